// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_LABEL_KINDS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_LABEL_KINDS_HPP

#include <boost/graph/spprc/detail/call/stock_label.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>

#include <cstddef>
#include <utility>

// What a label is to the topological sweep and to the pulse. Both kinds offer:
//
//     first(), child(from, edge, head)   a new label; a child starts as a copy of `from`
//     may_enter(from, edge, head_index)  false if a child is not even worth making
//     allows(trail)                      whether a path that was completed without labels counts
//     extend(to, from, edge)             whether the child is feasible
//     resources(label)
//     take_turn(label, waiting, goes_on) whether the label goes on; `goes_on()` says if it would
//     review(candidates, filter, keep)   calls `keep` for each survivor

namespace boost::spprc::detail
{

// The members that do nothing in a kind that has no use for them.
struct unrestricted_labels
{
    template < class Label, class Edge >
    static constexpr bool may_enter(const Label&, const Edge&, id) noexcept
    {
        return true;
    }

    static constexpr bool allows(const void*) noexcept { return true; }

    template < class Label, class GoesOn >
    BOOST_FORCEINLINE static bool take_turn(const Label&, std::size_t, GoesOn goes_on)
    {
        return goes_on();
    }
};

// The resource container alone.
template < class Model > class bare_labels : public unrestricted_labels
{
public:
    using label = typename Model::resources;
    static constexpr bool thread_safe = true;

    explicit bare_labels(const Model& model) noexcept : model_(model) { }

    const label& first() const noexcept { return model_.initial; }
    static const label& child(
        const label& from, const typename Model::edge&, const typename Model::vertex&) noexcept
    {
        return from;
    }
    BOOST_FORCEINLINE bool extend(label& to, label& from, const typename Model::edge& e) const
    {
        return model_.extend(to, from, e);
    }
    static label& resources(label& l) noexcept { return l; }

    template < class Candidate, class Filter, class Keep >
    static void review(buffer< Candidate >&, const Filter& filter, Keep keep)
    {
        for (std::size_t i = 0; i < filter.size(); ++i)
            keep(filter[i]);
    }

private:
    const Model& model_;
};

// For the pulse, which moves its labels about and remembers them: a container that is costly to
// copy, in a box.
template < class Model > class boxed_labels : public bare_labels< Model >
{
    using container = typename Model::resources;

public:
    using label = box< container >;

    boxed_labels(const Model& model, arena& memory) noexcept
        : bare_labels< Model >(model), memory_(memory)
    {
    }

    label first() const { return { memory_, bare_labels< Model >::first() }; }
    label child(const label& from, const typename Model::edge&, const typename Model::vertex&) const
    {
        return { memory_, from.get() };
    }
    BOOST_FORCEINLINE bool extend(label& to, label& from, const typename Model::edge& e) const
    {
        return bare_labels< Model >::extend(to.get(), from.get(), e);
    }
    static container& resources(const label& l) noexcept { return l.get(); }

private:
    arena& memory_;
};

// The labels of r_c_shortest_paths under the eyes of a visitor.
template < class Model, class Allocator, class Visitor >
class visitor_labels : public unrestricted_labels
{
    using factory = stock_label_factory< Model, Allocator, Visitor >;

public:
    using label = typename factory::handle;
    static constexpr bool thread_safe = false;

    visitor_labels(const Model& model, const Allocator& allocator, Visitor& visitor, budget& limits)
        : model_(model), visitor_(visitor), limits_(limits),
          factory_(model, allocator, visitor, limits.memory())
    {
    }

    label first() { return factory_.first(); }
    label child(
        const label& from, const typename Model::edge& e, const typename Model::vertex& head)
    {
        return factory_.child(from, e, head);
    }
    static typename Model::resources& resources(const label& l) noexcept
    {
        return l->cumulated_resource_consumption;
    }

    // A visitor hears nothing after the search has been stopped.
    bool extend(const label& to, const label& from, const typename Model::edge& e)
    {
        return limits_.stopped() ? model_.extend(resources(to), resources(from), e)
                                 : factory_.extend(to);
    }

    // Shows the label to the visitor as if it were leaving the queue of r_c_shortest_paths, ahead
    // of `waiting` more.
    template < class GoesOn > bool take_turn(const label& l, std::size_t waiting, GoesOn goes_on)
    {
        if (queue_view queue { l, waiting + 1 }; !visitor_.on_enter_loop(queue, model_.g))
        {
            limits_.stop(status::stopped_by_visitor);
            return false;
        }
        visitor_.on_label_popped(*l, model_.g);
        l->b_is_dominated = l->b_is_dominated || !goes_on();
        l->b_is_processed = !l->b_is_dominated;
        if (l->b_is_dominated)
            visitor_.on_label_dominated(*l, model_.g);
        else
            visitor_.on_label_not_dominated(*l, model_.g);
        return l->b_is_processed;
    }

    // Each label at the vertex takes its turn, oldest first.
    template < class Candidate, class Filter, class Keep >
    void review(buffer< Candidate >& candidates, const Filter& filter, Keep keep)
    {
        buffer< bool > survives(limits_.memory(), candidates.size(), false);
        for (std::size_t i = 0; i < filter.size(); ++i)
            survives[static_cast< std::size_t >(&filter[i] - candidates.begin())] = true;
        meter work(limits_);
        for (std::size_t i = 0;
             i < candidates.size() && !limits_.stopped() && work.proceed(meter::extension_work);
             ++i)
            take_turn(
                candidates[i].label(), candidates.size() - i - 1, [&] { return survives[i]; });
        for (std::size_t i = 0; i < filter.size(); ++i)
            if (!filter[i].label()->b_is_dominated)
                keep(filter[i]);
    }

private:
    // What a visitor can read of a std::priority_queue.
    struct queue_view
    {
        using value_type = typename label::pointer;
        using const_reference = const value_type&;
        using size_type = std::size_t;

        const label& next;
        std::size_t count;

        static bool empty() noexcept { return false; }
        size_type size() const noexcept { return count; }
        const_reference top() const noexcept { return next.shared(); }
    };

    const Model& model_;
    Visitor& visitor_;
    budget& limits_;
    factory factory_;
};

// Calls `solve` with the kind of labels that this visitor needs.
template < bool OftenMoved = false, class Model, class Allocator, class Visitor, class Solve >
void with_labels(const Model& model, [[maybe_unused]] const Allocator& allocator,
    [[maybe_unused]] Visitor& visitor, [[maybe_unused]] budget& limits, Solve solve)
{
    using container = typename Model::resources;
    if constexpr (is_default_visitor< Visitor > && OftenMoved
        && !std::is_trivially_destructible_v< container >)
        solve(boxed_labels< Model >(model, limits.memory()));
    else if constexpr (is_default_visitor< Visitor >)
        solve(bare_labels< Model >(model));
    else
        solve(visitor_labels< Model, Allocator, Visitor >(model, allocator, visitor, limits));
}

} // namespace boost::spprc::detail

#endif

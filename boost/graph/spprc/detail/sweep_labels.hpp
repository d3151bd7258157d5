// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_SWEEP_LABELS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_SWEEP_LABELS_HPP

#include <boost/graph/spprc/detail/budget.hpp>
#include <boost/graph/spprc/detail/buffer.hpp>
#include <boost/graph/spprc/detail/stock_label.hpp>

#include <cstddef>
#include <utility>

// What a label is during a topological sweep. Both kinds offer:
//
//     first(), child(from, edge, head)   a new label; a child starts as a copy of `from`
//     extend(to, from, edge)             whether the child is feasible
//     resources(label)
//     review(candidates, filter, keep)   calls `keep` for each survivor

namespace boost::spprc::detail
{

// The resource container alone.
template < class Model > class bare_labels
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
    bool extend(label& to, label& from, const typename Model::edge& e) const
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

// Stock labels under the eyes of a visitor.
template < class Model, class Allocator, class Visitor > class visited_labels
{
    using factory = stock_label_factory< Model, Allocator, Visitor >;

public:
    using label = typename factory::handle;
    static constexpr bool thread_safe = false;

    visited_labels(const Model& model, const Allocator& allocator, Visitor& visitor, budget& limits)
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

    // Each label at the vertex takes its turn, oldest first, as if it had left stock's queue.
    template < class Candidate, class Filter, class Keep >
    void review(buffer< Candidate >& candidates, const Filter& filter, Keep keep)
    {
        buffer< bool > survives(limits_.memory(), candidates.size(), false);
        for (std::size_t i = 0; i < filter.size(); ++i)
            survives[static_cast< std::size_t >(&filter[i] - candidates.begin())] = true;
        meter work(limits_);
        for (queue_view< Candidate > queue { { candidates.begin(), candidates.end() } };
             !queue.empty(); ++queue.waiting.first)
        {
            if (!visitor_.on_enter_loop(queue, model_.g))
            {
                limits_.stop(status::stopped_by_visitor);
                break;
            }
            auto& current = *queue.top();
            current.b_is_dominated |= !survives[candidates.size() - queue.size()];
            visitor_.on_label_popped(current, model_.g);
            current.b_is_processed = !current.b_is_dominated;
            if (current.b_is_dominated)
                visitor_.on_label_dominated(current, model_.g);
            else
                visitor_.on_label_not_dominated(current, model_.g);
            if (!work.proceed(meter::extension_work))
                break;
        }
        for (std::size_t i = 0; i < filter.size(); ++i)
            if (!filter[i].label->b_is_dominated)
                keep(filter[i]);
    }

private:
    // What a visitor can read of a std::priority_queue.
    template < class Candidate > struct queue_view
    {
        using value_type = typename label::pointer;
        using const_reference = const value_type&;
        using size_type = std::size_t;

        span< Candidate > waiting;

        bool empty() const noexcept { return waiting.empty(); }
        size_type size() const noexcept { return waiting.size(); }
        const_reference top() const noexcept { return waiting.first->label.shared(); }
    };

    const Model& model_;
    Visitor& visitor_;
    budget& limits_;
    factory factory_;
};

} // namespace boost::spprc::detail

#endif

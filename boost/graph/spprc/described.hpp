// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DESCRIBED_HPP
#define BOOST_GRAPH_SPPRC_DESCRIBED_HPP

#include <boost/graph/spprc/detail/bounds/walk_bounds.hpp>
#include <boost/graph/spprc/detail/call/strategy_list.hpp>
#include <boost/graph/spprc/detail/described/described_graph.hpp>
#include <boost/graph/spprc/detail/pulse/best_first.hpp>
#include <boost/graph/spprc/warm_start.hpp>

#include <memory>
#include <utility>

namespace boost::spprc
{
namespace detail
{

// A description in numbers, and the bounds that follow from it. A warm_start keeps them for the
// next call.
struct described_tables
{
    described_graph g;
    walk_bounds bounds;
    bool is_known = false; // and not interrupted by a limit

    // Takes the graph of a new call. What its new costs do not change stays.
    void update(described_graph fresh, meter& work)
    {
        is_known = is_known && fresh.differs_only_in_costs(g);
        fresh.first_in = std::move(g.first_in);
        fresh.in_arcs = std::move(g.in_arcs);
        g = std::move(fresh);
        is_known = is_known
            || (g.target != no_id && bounds.find_order(g, work) && bounds.bound_resources(work));
        if (is_known)
            bounds.bound_cost(work);
    }
};

// To every search but the route engine, a description is a strategy that makes its own bounds.
template < class Description > class described_strategy : public described_part
{
public:
    explicit described_strategy(Description d) : description_(std::move(d)) { }

    const Description& description() const noexcept { return description_; }

    // `warm` may be null.
    void prepare(warm_state* warm, bool frees_ties) noexcept
    {
        warm_ = warm;
        frees_ties_ = frees_ties;
    }

    template < class Search > void start(const Search& search)
    {
        meter& work = search.work();
        tables_ = nullptr;
        target_ = static_cast< id >(search.target_index());
        work.shared().note_unused("described", target_ == no_id);
        described_graph g;
        description_reader reader(g, search.model(), description_, target_, work);
        if (target_ == no_id || !reader.read())
            return;
        states_ = std::make_shared< decltype(reader.states) >(std::move(reader.states));

        // An exception must not leave half a table to the next call.
        tables_ = warm_ != nullptr && warm_->tables ? std::move(warm_->tables)
                                                    : std::make_shared< described_tables >();
        tables_->bounds.frees_ties = frees_ties_;
        tables_->update(std::move(g), work);
        if (warm_ != nullptr)
            warm_->tables = tables_;
        work.shared().note_unused(
            "between", tables_->is_known && tables_->bounds.ignores_a_minimum());
        if (!tables_->is_known && tables_->g.target != no_id)
            tables_ = nullptr;
    }

    void sharpen(std::uint64_t labels, const proceeding& proceed) const
    {
        if (tables_ && tables_->is_known)
            tables_->bounds.sharpen(labels, proceed);
    }

    void keep_pace(double strictness) const
    {
        if (tables_ && tables_->is_known)
            tables_->bounds.keep_pace(strictness);
    }

    template < class Model, class Container >
    BOOST_FORCEINLINE void require_kept(const Model& model, const Container& from,
        const Container& to, const typename Model::edge& e) const
    {
        description_.require_kept(model, from, to, e, target_);
    }

    template < class Label > BOOST_FORCEINLINE bool prune(const Label& label) const
    {
        if (!tables_)
            return false;
        const id v = number_of(label);
        return v == no_id || tables_->bounds.is_infeasible(v, numbers_of(label.resources()));
    }

    template < class Label > BOOST_FORCEINLINE double bound(const Label& label) const
    {
        const id v = tables_ ? number_of(label) : no_id;
        return v == no_id ? bottom< double >
                          : tables_->bounds.bound(v,
                              static_cast< double >(description_.cost_of(label.resources())),
                              numbers_of(label.resources()));
    }

protected:
    Description description_;
    std::shared_ptr< described_tables >
        tables_; // of the search that has this copy; null if nothing is known

private:
    // no_id off the way to the target.
    template < class Label > BOOST_FORCEINLINE id number_of(const Label& label) const
    {
        id v = tables_->is_known ? tables_->g.number_of_index[label.index()] : no_id;
        if constexpr (Description::has_state)
        {
            const auto state = description_.state_of(label.resources());
            v = v == no_id ? v
                           : static_cast< const state_table< std::decay_t< decltype(state) > >* >(
                               states_.get())
                                 ->find(v, state);
        }
        return v != no_id && tables_->bounds.is_between(v) ? v : no_id;
    }

    template < class Container > BOOST_FORCEINLINE auto numbers_of(const Container& resources) const
    {
        return [&](auto visit) BOOST_SPPRC_INLINED
        {
            description_.for_each_number(resources,
                [&](const auto&, std::size_t, std::size_t slot, auto x) BOOST_SPPRC_INLINED
                { visit(slot, rounded_down< double >(x)); });
        };
    }

    warm_state* warm_ = nullptr;
    bool frees_ties_ = false;
    id target_ = no_id;
    std::shared_ptr< const void >
        states_; // a state_table, whose type shows only with the container
};

} // namespace detail

/// A part of a description, for a rule about sequences. `field` projects the container to a small
/// value that has == and <. `next(state, edge)` gives a std::optional of the state after the edge,
/// which is empty if the edge is forbidden. It is a promise that every feasible extension agrees.
///
/// Bounds are then made on the pairs of vertex and state, and a map of the edges may be a function
/// of `(state, edge)`, with the state before the edge.
template < class Field, class Next > auto finite_state(Field field, Next next)
{
    return detail::state_rule< Field, Next >(std::move(field), std::move(next));
}

/// For `options.with(...)` in any of the five algorithms: a promise that the extension adds at
/// least this much to each field and keeps at least these limits. `cost` is `summed(field, map)`,
/// on the goal's cost. Each resource is `summed` with a limit or `windowed`, and one of them may be
/// a `finite_state`.
///
/// The extension remains the truth. It may add more and forbid more, and every path that comes back
/// has been through it. The search derives its own bounds and order from the description, on any
/// graph, and reads the maps afresh in every call. If it sees an extension break the promise, it
/// throws `input_error`.
template < class Cost, class... Resources > auto described(Cost cost, Resources... resources)
{
    return detail::described_strategy(
        detail::description< Cost, Resources... >(std::move(cost), std::move(resources)...));
}

} // namespace boost::spprc

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DESCRIBED_HPP
#define BOOST_GRAPH_SPPRC_DESCRIBED_HPP

#include <boost/graph/spprc/detail/bounds/walk_bounds.hpp>
#include <boost/graph/spprc/detail/call/strategy_list.hpp>
#include <boost/graph/spprc/detail/described/described_graph.hpp>
#include <boost/graph/spprc/warm_start.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

namespace boost::spprc
{

namespace detail
{

// The bounds that follow from a description. A warm_start keeps them for the next call.
struct described_tables
{
    walk_bounds bounds;
    std::vector< id > numbers; // by index; no_id off the way to the target; or empty

    // What they were made from.
    std::optional< described_graph > graph;
    arena memory;
    s_t_subgraph between { memory };
};

// To every search but the route engine, a description is a strategy that makes its own bounds.
template < class Description > class described_strategy : public described_part
{
public:
    explicit described_strategy(Description d) : description_(std::move(d)) { }

    const Description& description() const noexcept { return description_; }

    void keep_tables_in(const warm_start& warm) noexcept { warm_ = &state_of(warm); }

    template < class Search > void start(const Search& search)
    {
        const auto nothing = [](const auto&) {};
        meter& work = search.work();
        described_graph g;
        const std::shared_ptr< described_tables > kept
            = warm_ == nullptr ? nullptr : std::move(warm_->tables);
        work.shared().note_unused("described", search.target_index() == no_id);
        const bool is_read = search.target_index() != no_id
            && g.read(search.model(), description_, static_cast< id >(search.target_index()), work,
                nothing, nothing);
        const bool is_known = is_read && kept && g.target != no_id
            && g.index_of == kept->graph->index_of
            && g.number_of_index.size() == kept->numbers.size()
            && g.differs_only_in_costs(*kept->graph);
        tables_ = is_known ? kept : std::make_shared< described_tables >();
        described_tables& made = *tables_;
        if (is_known)
        {
            g.first_in = std::move(made.graph->first_in);
            g.in_arcs = std::move(made.graph->in_arcs);
            made.bounds.bound_cost(g, made.between, work);
        }
        else if (is_read)
        {
            made.bounds.compute(g, made.between, work);
            made.numbers = made.bounds.is_known() ? g.number_of_index : std::vector< id >();
            for (id v = 0; v < g.size() && made.bounds.is_known(); ++v)
                if (!made.bounds.is_between(v))
                    made.numbers[g.index_of[v]] = no_id;
        }
        if (warm_ != nullptr && is_read && !work.shared().stopped())
        {
            made.graph = std::move(g);
            warm_->tables = tables_;
        }
    }

    template < class Proceed > void sharpen(std::uint64_t labels, Proceed proceed)
    {
        tables_->bounds.sharpen(labels, proceed);
    }

    template < class Label > BOOST_FORCEINLINE bool prune(const Label& label) const
    {
        if (tables_->numbers.empty())
            return false;
        const id v = tables_->numbers[label.index()];
        return v == no_id || tables_->bounds.is_infeasible(v, numbers_of(label.resources()));
    }

    template < class Label > BOOST_FORCEINLINE double bound(const Label& label) const
    {
        const id v = tables_->numbers.empty() ? no_id : tables_->numbers[label.index()];
        return v == no_id ? bottom< double >
                          : tables_->bounds.bound(v,
                              static_cast< double >(description_.cost_of(label.resources())),
                              numbers_of(label.resources()));
    }

private:
    template < class Container > BOOST_FORCEINLINE auto numbers_of(const Container& resources) const
    {
        return [&](auto visit)
        {
            description_.for_each_number(resources,
                [&](const auto&, std::size_t, std::size_t slot, auto x)
                { visit(slot, rounded_down< double >(x)); });
        };
    }

    Description description_;
    warm_state* warm_ = nullptr;
    std::shared_ptr< described_tables > tables_; // of the search that has this copy
};

} // namespace detail

/// For `options.with(...)` in any of the five algorithms: a promise that the extension adds at
/// least this much to each field and keeps at least these limits. `cost` is `summed(field, map)`,
/// on the goal's cost, and each resource is `summed` with a limit or `windowed`.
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

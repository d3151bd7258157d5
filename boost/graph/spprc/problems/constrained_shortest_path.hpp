// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_CONSTRAINED_SHORTEST_PATH_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_CONSTRAINED_SHORTEST_PATH_HPP

#include <boost/graph/spprc/prepared_graph.hpp>
#include <boost/graph/spprc/problems/detail/cheapest_feasible.hpp>
#include <boost/graph/spprc/problems/detail/distinct_feasible.hpp>
#include <boost/graph/spprc/problems/detail/query.hpp>
#include <boost/graph/spprc/problems/limit.hpp>
#include <boost/graph/spprc/problems/pulse_settings.hpp>
#include <boost/graph/spprc/problems/solution.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace boost::spprc
{
namespace detail
{

template < class Csr, class Options >
csr_paths< typename Csr::sum > solve_constrained(const Csr& g, id s, id t,
    const std::vector< limit >& limits, const Options& settings, budget& shared)
{
    const auto solve = [&](bool with_lower_limits) -> csr_paths< typename Csr::sum >
    {
        meter work(shared);
        additive_problem< Csr, false > problem(g, s, t, work);
        for (const limit& given : limits)
        {
            if (!problem.add_signed_resource(given))
                return {};
            if (!with_lower_limits && !problem.rules.back().can_fall)
                problem.rules.back().lower = 0;
        }
        return detail::solve_additive(problem, settings);
    };
    detail::require_a_limit_each(g, limits.size());
    // Lower limits can make the search far harder, and often do not bind.
    auto relaxed = solve(wants_distinct< Options >);
    for (std::size_t k = 0; !wants_distinct< Options > && !relaxed.empty() && k < limits.size();
         ++k)
        if ((g.heads.empty() || g.facts[k + 1].least >= 0)
            && relaxed[0].resources[k]
                < limits[k].lower.template as_lower< typename Csr::sum >(g.tolerance_of(k + 1)))
            return solve(true);
    return relaxed;
}

// The commonest case, one resource and no option parts, is in src.hpp for each type of weight.
#define BOOST_SPPRC_CONSTRAINED_INSTANCE(Weight)                                                   \
    template csr_paths< sum_of< Weight > > solve_constrained(const weighted_csr< Weight, 2 >&, id, \
        id, const std::vector< limit >&, const options&, budget&)
#ifdef BOOST_SPPRC_SEPARATE_COMPILATION
extern BOOST_SPPRC_CONSTRAINED_INSTANCE(std::int32_t);
extern BOOST_SPPRC_CONSTRAINED_INSTANCE(std::int64_t);
extern BOOST_SPPRC_CONSTRAINED_INSTANCE(double);
#endif

template < class Options > struct constrained_problem
{
    const std::vector< limit >& limits;
    const Options& settings;

    static constexpr unsigned facts = fact::constrained_problem
        | (wants_distinct< Options > ? fact::distinct : fact::none)
        | (count_parts< Options, pulse_settings > != 0 ? fact::pulse_parts : fact::none);
    reach needs() const
    {
        reach found = detail::reach_within(limits.data(), limits.data() + limits.size());
        found.takes_the_cheapest = !wants_distinct< Options > && limits.size() == 1
            && !(limits[0].lower.template as_value< double >() > 0);
        return found;
    }

    bool needs_only_totals() const
    {
        if constexpr (wants_distinct< Options >)
            if (detail::part_or< goal_part >(settings, nullptr).by_sets)
                return false;
        return std::all_of(
            limits.begin(), limits.end(), [](const limit& l) { return l.windows.empty(); });
    }

    template < class Csr >
    csr_paths< typename Csr::sum > operator()(const Csr& g, id s, id t, budget& shared) const
    {
        return detail::solve_constrained(g, s, t, limits, settings, shared);
    }
};

} // namespace detail

/// The cheapest path from s to t that keeps every resource within its limit and visits no vertex
/// twice. The graph's first column is the cost, and there is one limit for each of the others.
///
/// Costs and resources may be negative, and a limit holds at every vertex. A cycle of negative cost
/// between s and t throws `negative_cycle_error`, and one that lowers a resource
/// `resource_cycle_error`. Whole sums that could pass 2^61 throw `std::overflow_error`.
template < class Graph, class Storage, class Options = options >
auto constrained_shortest_path(const prepared_graph< Graph, Storage >& graph,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, const std::vector< limit >& limits,
    const Options& settings = {})
{
    return detail::query_prepared(
        graph, s, t, settings, detail::constrained_problem< Options > { limits, settings });
}

/// The same, for one query. `resources` gives each edge a number, or a range of them.
template < class Graph, class CostMap, class ResourceMap, class Options = options >
auto constrained_shortest_path(const Graph& g, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, const CostMap& cost,
    const ResourceMap& resources, const std::vector< limit >& limits, const Options& settings = {})
{
    return detail::query_nearby(g, s, t, settings,
        detail::constrained_problem< Options > { limits, settings }, cost, resources);
}

} // namespace boost::spprc

#endif

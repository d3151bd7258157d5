// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_REPLENISHMENT_SHORTEST_PATH_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_REPLENISHMENT_SHORTEST_PATH_HPP

#include <boost/graph/spprc/prepared_graph.hpp>
#include <boost/graph/spprc/problems/detail/cheapest_feasible.hpp>
#include <boost/graph/spprc/problems/detail/distinct_feasible.hpp>
#include <boost/graph/spprc/problems/pulse_settings.hpp>
#include <boost/graph/spprc/problems/solution.hpp>

namespace boost::spprc
{
namespace detail
{

template < class Options > struct replenishment_problem
{
    limit_value weight_limit;
    const Options& settings;

    static constexpr unsigned facts = fact::road_problem;

    template < class Csr >
    csr_paths< typename Csr::sum > operator()(const Csr& g, id s, id t, budget& shared) const
    {
        if (g.columns() != 3 && !g.heads.empty())
            reject("replenishment needs three weights an edge: the cost, the weight, and whether "
                   "it replenishes");
        g.require_non_negative(0, "a cost");
        meter work(shared);
        additive_problem< Csr, true > problem(g, s, t, work);
        problem.add_resource(at_most(weight_limit), wants_distinct< Options >);
        return detail::solve_additive(problem, settings);
    }
};

} // namespace detail

/// The cheapest walk from s to t whose weight never exceeds `weight_limit`, where a replenishment
/// edge resets the weight to zero just before it is travelled (Bolivar, Lozano and Medaglia, 2014).
/// The walk may revisit a vertex to reach such an edge. Its resource is the most weight it carries.
///
/// The graph's columns are the cost, the weight, and a flag. Neither of the first may be negative.
template < class Graph, class Storage, class Options = options >
auto replenishment_shortest_path(const prepared_graph< Graph, Storage >& graph,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, limit_value weight_limit,
    const Options& settings = {})
{
    return detail::query_prepared(
        graph, s, t, settings, detail::replenishment_problem< Options > { weight_limit, settings });
}

/// The same, for one query.
template < class Graph, class CostMap, class WeightMap, class ReplenishesMap,
    class Options = options >
auto replenishment_shortest_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, const CostMap& cost,
    const WeightMap& weight, const ReplenishesMap& replenishes, limit_value weight_limit,
    const Options& settings = {})
{
    return detail::query_graph(g, s, t, settings,
        detail::replenishment_problem< Options > { weight_limit, settings }, cost, weight,
        replenishes);
}

} // namespace boost::spprc

#endif

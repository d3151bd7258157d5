// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_ELEMENTARY_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_ELEMENTARY_SHORTEST_PATHS_HPP

#include <boost/graph/spprc/goals.hpp>
#include <boost/graph/spprc/items.hpp>
#include <boost/graph/spprc/prepared_graph.hpp>
#include <boost/graph/spprc/problems/detail/route_query.hpp>
#include <boost/graph/spprc/problems/elementary_settings.hpp>
#include <boost/graph/spprc/problems/limit.hpp>
#include <boost/graph/spprc/problems/pulse_settings.hpp>
#include <boost/graph/spprc/problems/solution.hpp>

#include <string>
#include <utility>
#include <vector>

namespace boost::spprc
{
namespace detail
{

template < class Options > struct elementary_problem
{
    static_assert(has_only_parts< Options, elementary_settings, goal_part, item_part,
                      edge_filter_part, subset_row_cuts, item_pairs, warm_start, effort >,
        "elementary_shortest_paths: options.with(...) takes an elementary_settings, a goal, items, "
        "forbid_edges, cuts, pairs, a warm_start and an effort");

    const std::vector< limit >& limits;
    const Options& settings;
    route_marks marks {};

    static constexpr unsigned facts = fact::routing_problem | fact::goal | fact::described;

    template < class Prepared > void look_at(const Prepared& graph) { marks.read(graph, settings); }

    template < class Csr >
    csr_paths< typename Csr::sum > operator()(const Csr& g, id s, id t, budget& shared) const
    {
        const auto goal = detail::part_or< goal_part >(settings, spprc::best(objective));
        return detail::solve_route_query(
            g, s, t, limits, marks, [&](id a) { return g.weight(a, 0); },
            detail::route_goal_of(goal, goal.threshold), settings, shared);
    }
};

} // namespace detail

/// The cheapest path from s to t that visits no vertex twice; negative cycles do no harm. If s is
/// t, it is a round trip through at least one other vertex.
///
/// The graph's first column is the cost. The others are resources, each with its limit; put a
/// vertex's demand and service time on its edges. A goal such as `best(10, objective).below(0)`
/// asks for more of the front of cost and resources.
template < class Graph, class Storage, class Options = options >
auto elementary_shortest_paths(const prepared_graph< Graph, Storage >& graph,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, const std::vector< limit >& limits,
    const Options& settings = {})
{
    return detail::query_prepared(
        graph, s, t, settings, detail::elementary_problem< Options > { limits, settings });
}

/// The same, for one query. `resources` gives each edge a number, or a range of them.
template < class Graph, class CostMap, class ResourceMap, class Options = options >
auto elementary_shortest_paths(const Graph& g, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, const CostMap& cost,
    const ResourceMap& resources, const std::vector< limit >& limits, const Options& settings = {})
{
    return detail::query_graph(g, s, t, settings,
        detail::elementary_problem< Options > { limits, settings }, cost, resources);
}

} // namespace boost::spprc

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_FIXABLE_EDGES_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_FIXABLE_EDGES_HPP

#include <boost/graph/spprc/problems/detail/query.hpp>
#include <boost/graph/spprc/problems/detail/route_query.hpp>

#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::spprc
{

/// The answer of fixable_edges. After a stop it holds those that had been proved by then.
template < class Edge > struct edge_report : result
{
    std::vector< Edge > edges;
};

namespace detail
{

// Its one "path" is the list of arcs.
template < class Options > struct fixing_problem
{
    static_assert(has_only_parts< Options, item_part, edge_filter_part, subset_row_cuts, item_pairs,
                      warm_start >,
        "fixable_edges: options.with(...) takes items, forbid_edges, cuts, pairs and a warm_start");

    const std::vector< limit >& limits;
    double gap;
    const Options& settings;
    route_marks marks {};

    static constexpr unsigned facts = fact::routing_problem | fact::goal | fact::described;

    template < class Prepared > void look_at(const Prepared& graph) { marks.read(graph, settings); }

    template < class Csr >
    csr_paths< typename Csr::sum > operator()(const Csr& g, id s, id t, budget& shared) const
    {
        if (std::isnan(gap))
            reject("fixable_edges: the gap is NaN");
        routing_query query = detail::read_routing_query(
            g, s, t, limits, marks, [&](id a) { return g.weight(a, 0); }, shared);
        csr_paths< typename Csr::sum > answer(1);
        if (shared.stopped())
            return answer;
        const auto request = detail::request_for(
            settings, route_goal(), marks.items.exists ? most_items : g.size());
        const auto useful = query.target == no_id
            ? std::vector< id >()
            : detail::find_useful_arcs< lazy< Csr > >(query, gap, request, shared);
        std::vector< bool > is_useful(g.heads.size(), !useful);
        for (const id a : useful.value_or(std::vector< id >()))
            is_useful[query.arcs[a]] = true;
        for (id a = 0; a < is_useful.size(); ++a)
            if (!is_useful[a])
                answer[0].edges.push_back(a);
        return answer;
    }
};

template < class Edge, class Number >
edge_report< Edge > report_edges(solution< Edge, Number > found)
{
    return { found, found.paths.empty() ? std::vector< Edge >() : std::move(found.paths[0].edges) };
}

} // namespace detail

/// Edges that lie on no path of elementary_shortest_paths that costs at most `gap`. With reduced
/// costs, and the gap between the best known solution and the dual bound, no better solution takes
/// them.
///
/// Some such edges may be missing, since the proof is a relaxation. On an acyclic graph with one
/// resource none is. For a model of your own, pass the maps and limits of its description.
template < class Graph, class Storage, class Options = options >
auto fixable_edges(const prepared_graph< Graph, Storage >& graph,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, const std::vector< limit >& limits,
    double gap, const Options& settings = {})
{
    return detail::report_edges(detail::query_prepared(
        graph, s, t, settings, detail::fixing_problem< Options > { limits, gap, settings }));
}

/// The same, for one query. `resources` gives each edge a number, or a range of them.
template < class Graph, class CostMap, class ResourceMap, class Options = options >
auto fixable_edges(const Graph& g, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, const CostMap& cost,
    const ResourceMap& resources, const std::vector< limit >& limits, double gap,
    const Options& settings = {})
{
    return detail::report_edges(detail::query_graph(g, s, t, settings,
        detail::fixing_problem< Options > { limits, gap, settings }, cost, resources));
}

} // namespace boost::spprc

#endif

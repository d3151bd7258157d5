// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_NEARBY_GRAPH_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_NEARBY_GRAPH_HPP

#include <boost/graph/spprc/detail/csr/distance_tree.hpp>
#include <boost/graph/spprc/problems/detail/query.hpp>
#include <boost/graph/spprc/problems/limit.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

template < class Visit, class Edge, class... Maps >
BOOST_FORCEINLINE void for_each_weight(Visit visit, const Edge& e, const Maps&... maps)
{
    std::size_t column = 0;
    const auto read = [&](const auto& value)
    {
        using value_type = std::decay_t< decltype(value) >;
        if constexpr (std::is_arithmetic_v< value_type >)
            visit(column++, static_cast< double >(value));
        else
            for (const typename map_columns< value_type >::number x : value)
                visit(column++, static_cast< double >(x));
    };
    (read(detail::value_at(maps, e)), ...);
}

// Dijkstra's algorithm on a caller's graph. It gives up where the whole graph is the better choice:
// it has found a good part of it, or a weight that needs a closer look.
template < class IndexedGraph > struct nearby_search
{
    using vertex = typename IndexedGraph::vertex;

    const IndexedGraph& graph;
    meter& work;
    buffer< id > number { work.memory() }; // by index
    std::vector< vertex > found {}; // by number
    distance_tree< double > tree { work.memory() }; // along: column 1

    static bool is_plain(double weight) noexcept { return weight >= 0 && weight < 1e15; }

    // Goes as far as `radius` in one column, or without one as far as t. Returns the number of t,
    // or no_id if it gave up or did not get there.
    template < class... Maps >
    id run(
        vertex s, vertex t, std::size_t column, std::optional< double > radius, const Maps&... maps)
    {
        const id n = graph.size();
        if (!number.try_assign(n, no_id) || !tree.start(1, 0, 0, 0))
            return no_id;
        found.assign(1, s);
        number[graph.index(s, n, "the source")] = 0;
        const id& target = number[graph.index(t, n, "the target")];
        const double most = radius.value_or(top< double >);
        bool is_promising = true;
        const auto expand = [&](id v, const auto& here)
        {
            graph.for_each_out_edge(vertex(found[v]),
                [&](const auto& e, const auto& head)
                {
                    auto next = here;
                    detail::for_each_weight(
                        [&](std::size_t c, double x)
                        {
                            next.distance += c == column ? x : 0;
                            next.along += c == 1 ? x : 0;
                            is_promising = is_promising && is_plain(x);
                        },
                        e, maps...);
                    id& u = number[graph.index(head, n)];
                    if (next.distance <= most && u == no_id)
                    {
                        u = static_cast< id >(found.size());
                        found.push_back(head);
                        tree.add_vertex();
                    }
                    if (next.distance <= most && tree.improves(u, next.distance))
                        tree.improve(u, next);
                    return true;
                });
            is_promising = is_promising && found.size() <= n / (radius ? 6 : 12);
        };
        tree.grow(work, expand,
            [&] {
                return !is_promising            ? -1
                    : radius || target == no_id ? most
                                                : tree.distance(target);
            });
        return is_promising && !work.shared().stopped() ? target : no_id;
    }

    // No point of the front of two objectives has more of the second than a cheapest path. That
    // needs all edges to be plain, the far ones too.
    template < class... Maps >
    std::optional< double > heaviest_point(vertex s, vertex t, const Maps&... maps)
    {
        graph.index(s, graph.size(), "the source"); // before its edges are read
        std::size_t columns = 0;
        graph.for_each_out_edge(s,
            [&](const auto& e, const auto&) {
                return detail::for_each_weight([&](std::size_t, double) { ++columns; }, e, maps...),
                       false;
            });
        const id target = columns == 2 ? run(s, t, 0, std::nullopt, maps...) : no_id;
        const auto has_two_plain_weights = [&](const auto& e, const auto&)
        {
            std::size_t plain = 0;
            detail::for_each_weight(
                [&](std::size_t, double x) { plain += is_plain(x) ? 1U : 3U; }, e, maps...);
            return plain == 2;
        };
        if (target == no_id || !is_plain(tree.distance(target)))
            return std::nullopt;
        for (auto [next, last] = vertices(graph.g); next != last; ++next)
            if (!graph.for_each_out_edge(*next, has_two_plain_weights) || !work.proceed(4))
                return std::nullopt;
        return tree[target].along;
    }
};

// The part of a caller's graph that a path from the source can reach within one limit, as a graph
// of its own. It lets a short trip cost less than a copy of the whole map.
template < class Graph > struct nearby_graph : csr_graph
{
    std::vector< edge_of< Graph > > edges; // by arc
    id target = no_id;

    // `bounds` are on the columns after the first. False where the whole graph is the better
    // choice.
    template < class IndexedGraph, class... Maps >
    bool explore(const IndexedGraph& graph, vertex_of< Graph > s, vertex_of< Graph > t,
        const std::vector< limit >& bounds, bool is_for_a_front, budget& limits,
        const Maps&... maps)
    {
        meter work(limits);
        nearby_search< IndexedGraph > search { graph, work };

        const auto finite = std::find_if(bounds.begin(), bounds.end(),
            [](const limit& l) { return l.upper.as_value< double >() < 1e15; });
        const bool is_limited = finite != bounds.end();
        const std::optional< double > radius = is_limited
            ? finite->upper.template as_value< double >()
            : is_for_a_front ? search.heaviest_point(s, t, maps...)
                             : std::nullopt;
        if (radius)
            target = search.run(s, t,
                is_limited ? static_cast< std::size_t >(finite - bounds.begin()) + 1 : 1,
                *radius * (1 + 1e-6) + 1e-6, maps...);
        if (target == no_id)
            return false;

        for (const auto& v : search.found)
        {
            graph.for_each_out_edge(v,
                [&](const auto& e, const auto& head)
                {
                    if (const id u = search.number[graph.index(head, graph.size())]; u != no_id)
                    {
                        heads.push_back(u);
                        edges.push_back(e);
                    }
                    return true;
                });
            first_out.push_back(to_id(heads.size(), "edges"));
        }
        return !heads.empty(); // else it would not show how many columns there are
    }
};

// query_graph for a problem with limits on the columns after the first. A large graph gets its
// junctions, or is cut down to what the first finite limit allows, or to what a front of two
// objectives needs.
template < class Graph, class Options, class Problem, class... Maps >
auto query_nearby(const Graph& g, vertex_of< Graph > s, vertex_of< Graph > t,
    const std::vector< limit >& bounds, const Options& settings, const Problem& problem,
    const Maps&... maps)
{
    arena memory;
    budget limits(settings, memory);
    const auto& index = get(vertex_index, g);
    const indexed_graph< Graph, std::decay_t< decltype(index) > > graph { g, index };
    const bool is_large = graph.size() > 4096 && problem.needs_only_totals();
    const auto solve = [&](auto&& prepared, auto from, auto to)
    {
        if (is_large && !limits.stopped())
            prepared_access::find_junctions(prepared);
        return detail::answer_query(prepared, from, to, limits, problem);
    };

    nearby_graph< Graph > part;
    if (!is_large || !part.explore(graph, s, t, bounds, Problem::seeks_a_front, limits, maps...))
        return solve(prepared_access::build(limits, g, index, maps...), s, t);
    auto found = solve(
        prepared_access::build(limits, static_cast< const csr_graph& >(part), identity_index(),
            make_function_property_map< id >([&, map = &maps](id arc) -> decltype(auto)
                { return detail::value_at(*map, part.edges[arc]); })...),
        id(0), part.target);
    solution< edge_of< Graph >, typename csr_for< Graph, Maps... >::sum > answer { found, {} };
    for (auto& path : found.paths)
    {
        answer.paths.push_back({ path.objective, std::move(path.resources), {} });
        for (const id arc : path.edges)
            answer.paths.back().edges.push_back(part.edges[arc]);
    }
    return answer;
}

} // namespace boost::spprc::detail

#endif

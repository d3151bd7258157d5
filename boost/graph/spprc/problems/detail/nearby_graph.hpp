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
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// The part of a caller's graph that a path from the source can reach within one limit, as a graph
// of its own. It lets a short trip cost less than a copy of the whole map.
template < class Graph > struct nearby_graph : csr_graph
{
    std::vector< edge_of< Graph > > edges; // by arc
    id target = no_id;

    // False where the whole graph is the better choice: the part is large, the target lies outside
    // it, or it has weights that need a closer look.
    template < class IndexedGraph, class... Maps >
    bool explore(const IndexedGraph& graph, vertex_of< Graph > s, vertex_of< Graph > t,
        std::size_t column, double radius, meter& work, const Maps&... maps)
    {
        const id n = graph.size();
        buffer< id > number(work.memory());
        distance_tree< double > tree(work.memory());
        if (!number.try_assign(n, no_id) || !tree.start(1, 0, 0, 0))
            return false;
        std::vector< vertex_of< Graph > > found { s };
        number[graph.index(s, n, "the source")] = 0;
        bool is_promising = true;
        tree.grow(
            work,
            [&](id v, const auto& here)
            {
                graph.for_each_out_edge(found[v],
                    [&](const auto& e, const auto& head)
                    {
                        std::size_t c = 0;
                        double distance = here.distance;
                        (for_each_weight(detail::value_at(maps, e),
                             [&](double x)
                             {
                                 distance += c++ == column ? x : 0;
                                 is_promising = is_promising && x >= 0 && x < 1e15;
                             }),
                            ...);
                        id& u = number[graph.index(head, n)];
                        if (distance <= radius && u == no_id)
                        {
                            u = static_cast< id >(found.size());
                            found.push_back(head);
                            tree.add_vertex();
                        }
                        if (distance <= radius && tree.improves(u, distance))
                            tree.improve(u, { distance, 0, 0 });
                        return true;
                    });
                is_promising = is_promising && found.size() <= n / 4;
            },
            [&] { return is_promising ? radius : -1; });
        target = number[graph.index(t, n, "the target")];
        if (!is_promising || target == no_id || work.shared().stopped())
            return false;

        for (const auto& v : found)
        {
            graph.for_each_out_edge(v,
                [&](const auto& e, const auto& head)
                {
                    if (const id u = number[graph.index(head, n)]; u != no_id)
                    {
                        heads.push_back(u);
                        edges.push_back(e);
                    }
                    return true;
                });
            first_out.push_back(to_id(heads.size(), "edges"));
        }
        return true;
    }

private:
    template < class Value, class Visit >
    static void for_each_weight(const Value& value, Visit visit)
    {
        if constexpr (std::is_arithmetic_v< Value >)
            visit(static_cast< double >(value));
        else
            for (const typename map_columns< Value >::number x : value)
                visit(static_cast< double >(x));
    }
};

// query_graph for a problem with limits on the columns after the first. A large graph gets its
// junctions, or is cut down to what the first finite limit allows.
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
    const auto finite = std::find_if(bounds.begin(), bounds.end(),
        [](const limit& l) { return l.upper.as_value< double >() < 1e15; });
    const auto solve = [&](auto&& prepared, auto from, auto to)
    {
        if (is_large && !limits.stopped() && settings.memory_limit == options().memory_limit)
            prepared_access::find_junctions(prepared);
        return detail::answer_query(prepared, from, to, limits, problem);
    };

    nearby_graph< Graph > part;
    if (meter work(limits); !is_large || finite == bounds.end()
        || !part.explore(graph, s, t, static_cast< std::size_t >(finite - bounds.begin()) + 1,
            finite->upper.template as_value< double >() * (1 + 1e-6) + 1e-6, work, maps...))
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

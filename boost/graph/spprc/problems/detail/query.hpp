// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_QUERY_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_QUERY_HPP

#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/option_parts.hpp>
#include <boost/graph/spprc/prepared_graph.hpp>
#include <boost/graph/spprc/problems/solution.hpp>
#include <boost/graph/spprc/warm_start.hpp>

#include <type_traits>
#include <utility>
#include <vector>

// The plumbing that the ready-made problems share. A problem is a callable
// `(csr, source, target, budget)` that returns paths over the csr's arc numbers. If it
// `needs_only_totals()`, it may be given a graph in which chains of arcs have become one arc. If it
// can `look_at(prepared_graph)`, it first sees the caller's descriptors.

namespace boost::spprc::detail
{

template < class Sum > using csr_paths = std::vector< solution_path< id, Sum > >;

template < class Prepared, class Problem >
csr_paths< typename Prepared::number > solve_on_csr(
    const Prepared& graph, id s, id t, budget& limits, const Problem& problem)
{
    const auto& whole = prepared_access::csr(graph);
    const auto& junctions = prepared_access::junctions(graph);
    if (!junctions.exists() || !problem.needs_only_totals())
        return problem(whole, s, t, limits);
    const auto reduced = junctions.with_ends(whole, s, t, limits);
    if (limits.stopped())
        return {};
    auto paths = problem(reduced.csr, reduced.source, reduced.target, limits);
    for (auto& path : paths)
        path.edges = junctions.expand(whole, reduced, path.edges);
    return paths;
}

template < class Problem, class Prepared >
using look_call = decltype(std::declval< Problem& >().look_at(std::declval< const Prepared& >()));

template < class Prepared, class Problem >
auto answer_query(const Prepared& graph, typename Prepared::vertex_descriptor s,
    typename Prepared::vertex_descriptor t, budget& limits, Problem problem)
{
    limits.plan(Problem::facts);
    if constexpr (is_valid< look_call, Problem, Prepared >)
        if (!limits.stopped())
            problem.look_at(graph);
    solution< typename Prepared::edge_descriptor, typename Prepared::number > answer;
    if (!limits.stopped())
        for (auto& found :
            detail::solve_on_csr(graph, prepared_access::index(graph, s, "the source"),
                prepared_access::index(graph, t, "the target"), limits, problem))
        {
            auto& path = answer.paths.emplace_back();
            path.objective = found.objective;
            path.resources = std::move(found.resources);
            path.edges.reserve(found.edges.size());
            for (const id arc : found.edges)
                path.edges.push_back(prepared_access::edges(graph)[arc]);
        }
    static_cast< result& >(answer) = limits.report();
    return answer;
}

template < class Options > arena arena_for([[maybe_unused]] const Options& settings)
{
    if constexpr (count_parts< Options, warm_start > == 0)
        return {};
    else
        return arena(state_of(detail::part_or< warm_start >(settings, nullptr)).memory);
}

template < class Prepared, class Options, class Problem >
auto query_prepared(const Prepared& graph, typename Prepared::vertex_descriptor s,
    typename Prepared::vertex_descriptor t, const Options& settings, const Problem& problem)
{
    arena memory = detail::arena_for(settings);
    budget limits(settings, memory);
    return detail::answer_query(graph, s, t, limits, problem);
}

// The preparation counts against the limits too.
template < class Graph, class Options, class Problem, class... Maps >
auto query_graph(const Graph& g, vertex_of< Graph > s, vertex_of< Graph > t,
    const Options& settings, const Problem& problem, const Maps&... maps)
{
    arena memory = detail::arena_for(settings);
    budget limits(settings, memory);
    return detail::answer_query(
        prepared_access::build(limits, g, get(vertex_index, g), maps...), s, t, limits, problem);
}

} // namespace boost::spprc::detail

#endif

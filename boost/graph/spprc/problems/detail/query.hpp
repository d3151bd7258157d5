// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_QUERY_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_QUERY_HPP

#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/option_parts.hpp>
#include <boost/graph/spprc/detail/csr/map_view.hpp>
#include <boost/graph/spprc/detail/csr/nearby_graph.hpp>
#include <boost/graph/spprc/prepared_graph.hpp>
#include <boost/graph/spprc/problems/limit.hpp>
#include <boost/graph/spprc/problems/solution.hpp>
#include <boost/graph/spprc/warm_start.hpp>

#include <algorithm>
#include <type_traits>
#include <utility>
#include <vector>

// The plumbing that the ready-made problems share. A problem is a callable
// `(csr, source, target, budget)` that returns paths over the csr's arc numbers. If it can
// `look_at(prepared_graph)`, it first sees the caller's descriptors.
//
// A road problem says what it `needs()` of a map. While it `needs_only_totals()`, it may be given
// just that part, and a graph in which chains of arcs have become one arc.

namespace boost::spprc::detail
{

template < class Sum > using csr_paths = std::vector< solution_path< id, Sum > >;

// Below this many vertices, a pass over all of them costs next to nothing.
inline constexpr id large_graph = 4096;

// By the first of these limits that is finite. They are on the columns after the cost.
inline reach reach_within(const limit* first, const limit* last)
{
    const limit* const finite = std::find_if(first, last,
        [](const limit& l) { return l.upper.as_value< double >() < exact_in_a_double; });
    return finite == last ? reach()
                          : reach { static_cast< std::size_t >(finite - first) + 1,
                                finite->upper.as_value< double >() };
}

template < class Problem > using needs_call = decltype(std::declval< const Problem& >().needs());

template < class Csr >
std::optional< graph_part< Csr > > nearby_part(
    const Csr& whole, const map_view< Csr >& view, reach needs, meter& work)
{
    using explorer = nearby_graph< map_view< Csr > >;
    needs.is_a_front = needs.is_a_front && whole.columns() == 2;
    const auto is_plain = [](const auto& facts)
    { return facts.least == 0 && explorer::is_plain(facts.longest_path); };
    explorer nearby(view, work);
    if (needs.column >= whole.columns()
        || !std::all_of(whole.facts.begin(), whole.facts.end(), is_plain)
        || !nearby.explore(
            view.source, view.target, needs, [] { return true; },
            [](const auto& e) { return e.weights; }))
        return std::nullopt;
    graph_part< Csr > part { {}, {}, 0, nearby.target };
    part.csr.facts = whole.facts;
    part.csr.weights.reserve(nearby.edges.size() * whole.columns());
    part.first_arcs.reserve(nearby.edges.size());
    for (const auto& e : nearby.edges)
    {
        for (std::size_t c = 0; c < whole.columns(); ++c)
            part.csr.weights.push_back(e.weights[c]);
        part.first_arcs.push_back(e.first_arc);
    }
    static_cast< csr_graph& >(part.csr) = std::move(nearby);
    if (work.memory().claim(
            part.first_arcs.size() * (8 * sizeof(id) + whole.columns() * sizeof(double))))
        part.csr.list_in_arcs(work);
    return part;
}

template < class Prepared, class Problem >
csr_paths< typename Prepared::number > solve_on_csr(const Prepared& graph, id s, id t,
    [[maybe_unused]] bool looks_nearby, budget& limits, const Problem& problem)
{
    const auto& whole = prepared_access::csr(graph);
    if constexpr (is_valid< needs_call, Problem >)
        if (problem.needs_only_totals())
        {
            meter work(limits);
            const auto& junctions = prepared_access::junctions(graph);
            const map_view view(whole, junctions, s, t, work);
            auto part = looks_nearby && whole.size() > large_graph && !limits.stopped()
                ? detail::nearby_part(whole, view, problem.needs(), work)
                : std::nullopt;
            if (!part && junctions.exists() && !limits.stopped())
                part = view.copy(work);
            if (limits.stopped())
                return {};
            if (part)
            {
                auto paths = problem(part->csr, part->source, part->target, limits);
                for (auto& path : paths)
                    path.edges = view.expand(*part, path.edges);
                return paths;
            }
        }
    return problem(whole, s, t, limits);
}

template < class Problem, class Prepared >
using look_call = decltype(std::declval< Problem& >().look_at(std::declval< const Prepared& >()));

template < class Prepared, class Problem >
auto answer_query(const Prepared& graph, typename Prepared::vertex_descriptor s,
    typename Prepared::vertex_descriptor t, budget& limits, Problem problem,
    bool looks_nearby = false)
{
    limits.plan(Problem::facts);
    if constexpr (is_valid< look_call, Problem, Prepared >)
        if (!limits.stopped())
            problem.look_at(graph);
    solution< typename Prepared::edge_descriptor, typename Prepared::number > answer;
    if (!limits.stopped())
        for (auto& found :
            detail::solve_on_csr(graph, prepared_access::index(graph, s, "the source"),
                prepared_access::index(graph, t, "the target"), looks_nearby, limits, problem))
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
    return detail::answer_query(graph, s, t, limits, problem, true);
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

// query_graph for a problem that has a `needs()`. A large graph is cut down to that, or else gets
// its junctions.
template < class Graph, class Options, class Problem, class... Maps >
auto query_nearby(const Graph& g, vertex_of< Graph > s, vertex_of< Graph > t,
    const Options& settings, const Problem& problem, const Maps&... maps)
{
    arena memory;
    budget limits(settings, memory);
    const auto& index = get(vertex_index, g);
    const indexed_graph< Graph, std::decay_t< decltype(index) > > graph { g, index };
    const bool is_large = graph.size() > large_graph && problem.needs_only_totals();
    const auto solve = [&](auto&& prepared, auto from, auto to)
    {
        if (is_large && !limits.stopped())
            prepared_access::find_junctions(prepared);
        return detail::answer_query(prepared, from, to, limits, problem);
    };

    meter work(limits);
    nearby_graph part(graph, work);
    reach needs = problem.needs();
    needs.takes_the_cheapest = false; // that would take a look at every weight
    const auto all_are_plain = [&]
    {
        const auto has_two_plain_weights = [&](const auto& e, const auto&)
        {
            std::size_t plain = 0;
            detail::for_each_weight(
                [&](std::size_t, double x) { plain += part.is_plain(x) ? 1U : 3U; }, e, maps...);
            return plain == 2;
        };
        for (auto [next, last] = vertices(g); next != last; ++next)
            if (!graph.for_each_out_edge(*next, has_two_plain_weights) || !work.proceed(4))
                return false;
        return true;
    };
    if (!is_large || !part.explore(s, graph.target_index(t), needs, all_are_plain, maps...))
        return solve(prepared_access::build(limits, g, index, maps...), s, t);
    auto found = solve(
        prepared_access::build(limits, static_cast< const csr_graph& >(part), identity_index(),
            [&, map = &maps](id arc) -> decltype(auto)
            { return detail::value_at(*map, part.edges[arc]); }...),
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

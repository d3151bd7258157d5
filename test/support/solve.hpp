// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_SUPPORT_SOLVE_HPP
#define BOOST_SPPRC_TEST_SUPPORT_SOLVE_HPP

// One call of an algorithm on an instance, with its outputs in a struct.

#include "callers.hpp"
#include "graph_kinds.hpp"
#include <boost/graph/r_c_shortest_paths.hpp>
#include <boost/graph/spprc/result.hpp>

#include <vector>

// An algorithm as an object, so that tests can pass it around.
#define SPPRC_TEST_ALGORITHM(name, function)                                                       \
    struct name                                                                                    \
    {                                                                                              \
        template < class... Args > auto operator()(Args&&... args) const                           \
        {                                                                                          \
            return function(std::forward< Args >(args)...);                                        \
        }                                                                                          \
    }

namespace test
{

struct stock
{
    template < class... Args > boost::spprc::result operator()(Args&&... args) const
    {
        boost::r_c_shortest_paths(std::forward< Args >(args)...);
        return {};
    }
};

template < class Kind, class Container > struct answer
{
    std::vector< std::vector< typename boost::graph_traits< decltype(Kind::g) >::edge_descriptor > >
        paths;
    std::vector< Container > front;
    boost::spprc::result result;
};

template < class Algorithm, class Kind, class Container, class Extend, class Dominance,
    class... Rest >
answer< Kind, Container > solve(Algorithm algorithm, const instance& problem, const Kind& kind,
    const Container& initial, const Extend& extension, const Dominance& dominance,
    const Rest&... rest)
{
    answer< Kind, Container > out;
    out.result = algorithm(kind.g, kind.index(), nullptr, kind.vertex(problem.source),
        kind.vertex(problem.target), out.paths, out.front, initial, extension, dominance, rest...);
    return out;
}

// What a goal should return: the start of stock's front, by cost.
inline values cheap_end(const instance& problem, std::size_t count, int threshold)
{
    values front = sorted(values_of(
        solve(stock(), problem, vector_kind(problem), amounts(), extend { problem }, dominates())
            .front));
    while (!front.empty() && (front.size() > count || front.back()[0] >= threshold))
        front.pop_back();
    return front;
}

// The sorted front of all paths without a cycle that stay away from `closed`, by brute force.
inline values elementary_front(const instance& problem, std::size_t closed = ~std::size_t(0))
{
    const graph g = make_graph(problem.size(), problem.arcs);
    std::vector< amounts > all;
    std::vector< edge > walk;
    for_each_walk(g, problem.source, walk,
        [&](std::size_t v, const std::vector< edge >& path)
        {
            amounts reached;
            if (v == closed
                || !std::all_of(path.begin(), path.end(),
                    [&](edge e) { return source(e, g) != v && advance(problem, reached, g[e]); }))
                return false;
            if (v == problem.target)
                all.push_back(reached);
            return true;
        });
    std::sort(all.begin(), all.end());
    std::vector< amounts > front;
    for (const amounts& a : all)
        if (std::none_of(
                front.begin(), front.end(), [&](const amounts& kept) { return kept.covers(a); }))
            front.push_back(a);
    return values_of(front);
}

// Whether `found` is complete, has the front that stock has, and has the right path for each.
template < class Kind, class Container >
bool has_stock_front(
    const answer< Kind, Container >& found, const instance& problem, const Kind& kind)
{
    const auto expected
        = solve(stock(), problem, vector_kind(problem), amounts(), extend { problem }, dominates());
    return found.result.complete()
        && sorted(values_of(found.front)) == sorted(values_of(expected.front))
        && paths_match(problem, kind.g, found.paths, found.front, problem.target);
}

} // namespace test

#endif

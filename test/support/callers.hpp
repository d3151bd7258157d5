// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_SUPPORT_CALLERS_HPP
#define BOOST_SPPRC_TEST_SUPPORT_CALLERS_HPP

// The containers and callbacks that programs pass to r_c_shortest_paths, odd ones included.

#include "random_instance.hpp"

#include <array>
#include <ostream>
#include <set>
#include <tuple>
#include <vector>

namespace test
{

enum class order
{
    lexicographic,
    time_first,
    cost_only,
    dominance_itself,
    reversed,
    load_descending,
    never,
    always
};
inline constexpr std::uint32_t order_count = 8;

enum class rule
{
    exact,
    strict,
    tolerant,
    cost_alone,
    erratic
};
inline constexpr std::uint32_t rule_count = 5;

struct amounts
{
    int cost = 0, time = 0, load = 0;
    order ordering = order::lexicographic;

    std::array< int, 3 > values() const { return { cost, time, load }; }
    bool covers(const amounts& b) const
    {
        return cost <= b.cost && time <= b.time && load <= b.load;
    }

    friend bool operator<(const amounts& a, const amounts& b)
    {
        switch (a.ordering)
        {
        case order::lexicographic:
            return a.values() < b.values();
        case order::time_first:
            return std::tie(a.time, a.load, a.cost) < std::tie(b.time, b.load, b.cost);
        case order::cost_only:
            return a.cost < b.cost;
        case order::dominance_itself:
            return a.covers(b);
        case order::reversed:
            return b.values() < a.values();
        case order::load_descending:
            return std::tie(b.load, a.cost, a.time) < std::tie(a.load, b.cost, b.time);
        case order::never:
            return false;
        case order::always:
            break;
        }
        return true;
    }
};

inline amounts start_with(std::uint32_t seed)
{
    return { 0, 0, 0, static_cast< order >(seed % order_count) };
}

// Relies on `to` being a copy of `from`.
inline bool advance(const instance& problem, amounts& to, std::size_t arc_number)
{
    const arc& a = problem.arcs[arc_number];
    to.cost += a.cost;
    to.load += a.load;
    to.time = std::max(to.time + a.time, problem.windows[a.head].opens);
    return to.time <= problem.windows[a.head].closes && to.load <= problem.capacity;
}

struct extend
{
    const instance& problem;

    template < class Graph, class Edge >
    bool operator()(const Graph& g, amounts& to, const amounts&, const Edge& e) const
    {
        return advance(problem, to, g[e]);
    }
};

struct dominates
{
    rule kind = rule::exact;

    bool operator()(const amounts& a, const amounts& b) const
    {
        switch (kind)
        {
        case rule::exact:
            return a.covers(b);
        case rule::strict:
            return a.covers(b) && a.values() != b.values();
        case rule::tolerant:
            return a.cost <= b.cost + 1 && a.time <= b.time + 1 && a.load <= b.load + 1;
        case rule::cost_alone:
            return a.cost <= b.cost;
        case rule::erratic:
            break;
        }
        return (a.cost * 7 + a.time * 3 + b.load * 5 + b.cost) % 3 == 0;
    }
};

// Owns a vector and a set, has a reference member, and lacks assignment, moves, == and a default.
struct awkward : amounts
{
    const instance& problem;
    std::vector< std::size_t > arcs;
    std::set< std::size_t > visited;

    awkward(const instance& p, const amounts& start) : amounts(start), problem(p) { }
    awkward(const awkward&) = default;
    awkward& operator=(const awkward&) = delete;
};

// A plain function, and one that takes the old container as non-const, which stock allows.
inline bool extend_awkward(const graph& g, awkward& to, awkward& from, edge e)
{
    to.arcs.push_back(g[e]);
    to.visited.insert(target(e, g));
    return advance(from.problem, to, g[e]);
}

struct uncopyable_dominance
{
    dominates inner;

    explicit uncopyable_dominance(rule kind) : inner { kind } { }
    uncopyable_dominance(const uncopyable_dominance&) = delete;

    bool operator()(awkward& a, awkward& b) const { return inner(a, b); }
};

using values = std::vector< std::array< int, 3 > >;

template < class Container > values values_of(const std::vector< Container >& front)
{
    values out;
    for (const amounts& a : front)
        out.push_back(a.values());
    return out;
}

template < class T > std::vector< T > sorted(std::vector< T > items)
{
    std::sort(items.begin(), items.end());
    return items;
}

// Whether each path leads from the source to `target` and gives its container.
template < class Graph, class Edge, class Container >
bool paths_match(const instance& problem, const Graph& g,
    const std::vector< std::vector< Edge > >& found, const std::vector< Container >& front,
    std::size_t target)
{
    bool right = found.size() == front.size();
    for (std::size_t i = 0; right && i < found.size(); ++i)
    {
        amounts replayed;
        std::size_t at = problem.source;
        for (auto e = found[i].rbegin(); e != found[i].rend(); ++e)
        {
            right = right && problem.arcs[g[*e]].tail == at && advance(problem, replayed, g[*e]);
            at = problem.arcs[g[*e]].head;
        }
        right = right && at == target && replayed.values() == front[i].values();
    }
    return right;
}

} // namespace test

#endif

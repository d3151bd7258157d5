// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef EXAMPLE_TUTORIAL_SHIFTS_HPP
#define EXAMPLE_TUTORIAL_SHIFTS_HPP

// The model of the tutorial: a shift is a path through tasks, within limits on time and strain.

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <iostream>
#include <random>
#include <tuple>
#include <vector>

struct shift
{
    int cost = 0, time = 0, strain = 0;

    bool operator<(const shift& b) const
    {
        return std::tie(time, cost, strain) < std::tie(b.time, b.cost, b.strain);
    }
};

// An edge holds what it adds to a shift.
using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, boost::no_property,
    shift >;
using edge = graph::edge_descriptor;
constexpr std::size_t first = 0, last = 49;

inline bool extend(const graph& g, shift& to, const shift& from, edge e)
{
    to = { from.cost + g[e].cost, from.time + g[e].time, from.strain + g[e].strain };
    return to.time <= 500 && to.strain <= 500;
}

inline bool dominates(const shift& a, const shift& b)
{
    return a.cost <= b.cost && a.time <= b.time && a.strain <= b.strain;
}

inline graph tasks(unsigned seed = 1)
{
    std::mt19937 random(seed);
    const auto draw = [&] { return static_cast< int >(random() % 100); };
    graph g(last + 1);
    for (std::size_t u = first; u < last; ++u)
        for (std::size_t v = u + 1; v <= std::min(u + 6, last); ++v)
            add_edge(u, v, { draw() - 70, draw(), draw() }, g);
    return g;
}

inline void print(const char* name, const std::vector< shift >& front)
{
    int least = 0;
    for (const shift& s : front)
        least = std::min(least, s.cost);
    std::cout << name << ": " << front.size() << " found, least cost " << least << '\n';
}

#endif

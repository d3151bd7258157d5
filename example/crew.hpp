// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_CREW_HPP
#define BOOST_SPPRC_EXAMPLE_CREW_HPP

// Crew-pairing pricing: flights in time order, joined by legal connections.
// Written against the concepts of r_c_shortest_paths only. The same seed gives the
// same network with every compiler and standard library.

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>
#include <fstream>
#include <map>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

namespace crew
{

// Reduced cost, flying minutes, duty minutes, fatigue, night minutes, legs.
using amounts = std::array< int, 6 >;

struct connection
{
    int index;
    amounts use;
    bool starts_duty = false;
    int dual = 0; // of the flight that it boards
};

using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::bidirectionalS,
    boost::no_property, connection >;
using edge = graph::edge_descriptor;

struct network
{
    graph g;
    graph::vertex_descriptor source, sink;
    amounts limit;
};

// The first K amounts. operator< is lexicographic from slot Lead: 0 (cost) is what callers
// usually write, 1 (flying, which only grows) suits r_c_shortest_paths best.
template < std::size_t K, std::size_t Lead = 1 > struct resources
{
    std::array< int, K > used {};

    friend bool operator==(const resources& a, const resources& b) { return a.used == b.used; }
    friend bool operator<(const resources& a, const resources& b)
    {
        for (std::size_t i = 0; i < K; ++i)
            if (const std::size_t k = (Lead + i) % K; a.used[k] != b.used[k])
                return a.used[k] < b.used[k];
        return false;
    }
};

// Additive, so it serves as the forward and the backward extension alike.
struct extend
{
    amounts limit;

    template < class Resources >
    bool operator()(const graph& g, Resources& to, const Resources& from, edge e) const
    {
        bool feasible = true;
        for (std::size_t k = 0; k < to.used.size(); ++k)
        {
            to.used[k] = from.used[k] + g[e].use[k];
            feasible &= k == 0 || to.used[k] <= limit[k];
        }
        return feasible;
    }
};

struct dominates
{
    template < class Resources > bool operator()(const Resources& a, const Resources& b) const
    {
        for (std::size_t k = 0; k < a.used.size(); ++k)
            if (a.used[k] > b.used[k])
                return false;
        return true;
    }
};

constexpr int day = 1440;
constexpr int base = 0;

struct flight
{
    int from, to, departs, arrives;
};

inline int between(std::mt19937& random, int low, int high)
{
    return low + static_cast< int >(random() % static_cast< unsigned >(high - low + 1));
}

inline std::vector< flight > random_flights(std::size_t count, int days, std::uint32_t seed)
{
    constexpr int airports = 8;
    std::mt19937 random(seed);
    std::vector< flight > flights(count);
    for (flight& f : flights)
    {
        f.from = between(random, 0, airports - 1);
        f.to = (f.from + between(random, 1, airports - 1)) % airports;
        f.departs = between(random, 0, days - 1) * day;
        f.departs += between(random, 300, 1380);
        f.arrives = f.departs + between(random, 50, 260);
    }
    return flights;
}

// The first `days` days of a schedule under data/flights/, for crews based at BASE1.
inline std::vector< flight > real_flights(const std::string& folder, int days)
{
    std::map< std::string, int > airports { { "BASE1", base } };
    const auto airport = [&](const char* name)
    { return airports.emplace(name, static_cast< int >(airports.size())).first->second; };

    std::vector< flight > flights;
    for (int d = 1; d <= days; ++d)
    {
        const std::string path = folder + "/day_" + std::to_string(d) + ".csv";
        std::ifstream file(path);
        if (!file)
            throw std::runtime_error("cannot open " + path);
        for (std::string line; std::getline(file, line);)
        {
            char from[32], to[32];
            int h0, m0, h1, m1;
            if (line.empty() || line[0] == '#')
                continue;
            if (std::sscanf(line.c_str(), "%*s , %31s , %*s , %d:%d , %31s , %*s , %d:%d", from,
                    &h0, &m0, to, &h1, &m1)
                != 6)
                throw std::runtime_error(path + ": not a flight: " + line);
            const int departs = (d - 1) * day + h0 * 60 + m0;
            const int flying = ((h1 - h0) * 60 + m1 - m0 + day) % day;
            flights.push_back({ airport(from), airport(to), departs, departs + flying });
        }
    }
    return flights;
}

// Duals and fatigue scores are drawn from `seed`; limits grow with `days`.
inline network make_network(std::vector< flight > flights, int days, std::uint32_t seed)
{
    constexpr int min_sit = 40, max_sit = 240, min_rest = 600, max_rest = 900;
    constexpr int briefing = 60, hotel = 300, night_starts = 1200;
    std::stable_sort(flights.begin(), flights.end(),
        [](const flight& a, const flight& b) { return a.departs < b.departs; });

    const std::size_t n = flights.size();
    std::mt19937 random(seed);
    std::vector< int > dual(n), fatigue(n);
    for (std::size_t i = 0; i < n; ++i)
    {
        dual[i] = (flights[i].arrives - flights[i].departs) * between(random, 6, 14);
        fatigue[i] = between(random, 10, 200);
    }

    network net { graph(n + 2), n, n + 1,
        { 0, 480 * days, 720 * days, 330 * days, 200 * days, 4 * days } };
    int index = 0;
    const auto board = [&](std::size_t tail, std::size_t head, int wait, int expense)
    {
        const flight& f = flights[head];
        const int flying = f.arrives - f.departs;
        const int night = std::max(0, f.departs % day + flying - night_starts);
        const amounts use { wait + expense - dual[head], flying, flying + wait, fatigue[head],
            night, 1 };
        add_edge(
            tail, head, { index++, use, tail == net.source || expense != 0, dual[head] }, net.g);
    };
    for (std::size_t i = 0; i < n; ++i)
    {
        if (flights[i].from == base)
            board(net.source, i, briefing, 0);
        if (flights[i].to == base)
            add_edge(i, net.sink, { index++, {} }, net.g);
        for (std::size_t j = i + 1; j < n; ++j)
        {
            const int gap = flights[j].departs - flights[i].arrives;
            if (flights[j].from != flights[i].to)
                continue;
            if (gap >= min_sit && gap <= max_sit)
                board(i, j, gap, 0);
            else if (gap >= min_rest && gap <= max_rest)
                board(i, j, briefing, hotel);
        }
    }
    return net;
}

} // namespace crew

#endif

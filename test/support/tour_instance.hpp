// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_SUPPORT_TOUR_INSTANCE_HPP
#define BOOST_SPPRC_TEST_SUPPORT_TOUR_INSTANCE_HPP

// Pricing problems in the plane that are too large for brute force, for tests that count labels.

#include "random_instance.hpp"
#include <boost/graph/spprc.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <vector>

namespace test
{

struct tour_instance
{
    struct tour
    {
        double cost = 0, time = 0;

        bool operator<(const tour& b) const
        {
            return std::tie(time, cost) < std::tie(b.time, b.cost);
        }
    };

    using network = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, tour >;
    using leg = network::edge_descriptor;

    // Vertex 0 is the depot, and so is t.
    network g;
    std::size_t t;
    double horizon;
    double toll = 0; // for each leg, by the time that has gone by; it is never described

    std::vector< std::vector< leg > > paths;
    std::vector< tour > ends;

    tour_instance(std::uint32_t seed, std::size_t sites, double hours, bool is_acyclic = false)
        : g(sites + 2), t(sites + 1), horizon(hours)
    {
        dice roll(seed);
        std::vector< std::array< int, 3 > > at { { 50, 50, 0 } };
        while (at.size() <= sites)
            at.push_back({ roll(0, 100), roll(0, 100), roll(10, 30) });
        at.push_back(at[0]);
        for (std::size_t u = 0; u < t; ++u)
            for (std::size_t v = is_acyclic ? u + 1 : 1; v <= t; ++v)
                if (const double length
                    = std::ceil(std::hypot(at[u][0] - at[v][0], at[u][1] - at[v][1]));
                    u != v)
                    add_edge(u, v, { length - at[v][2], length + 10 }, g);
    }

    auto description() const
    {
        return boost::spprc::described(boost::spprc::summed(&tour::cost, get(&tour::cost, g)),
            boost::spprc::summed(&tour::time, get(&tour::time, g), horizon));
    }

    auto extension() const
    {
        return [this](const network&, tour& to, const tour& from, leg e)
        {
            to = { from.cost + g[e].cost + toll * from.time, from.time + g[e].time };
            return to.time <= horizon;
        };
    }

    static bool dominates(const tour& a, const tour& b)
    {
        return a.cost <= b.cost && a.time <= b.time;
    }

    // Calls one of the five algorithms.
    template < class Algorithm, class... Rest >
    boost::spprc::result solve(Algorithm algorithm, Rest... rest)
    {
        return algorithm(g, get(boost::vertex_index, g), nullptr, std::size_t(0), t, paths, ends,
            tour(), extension(), &dominates, rest...);
    }

    template < class Options > auto ready_made(const Options& options) const
    {
        return boost::spprc::elementary_shortest_paths(g, 0, t, get(&tour::cost, g),
            get(&tour::time, g), { boost::spprc::at_most(horizon) }, options);
    }

    std::vector< std::size_t > vertices_of_best() const
    {
        std::vector< std::size_t > vertices { 0 };
        for (auto e = paths.at(0).rbegin(); e != paths[0].rend(); ++e)
            vertices.push_back(target(*e, g));
        return vertices;
    }
};

} // namespace test

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Each step of the tutorial on small and easy models, where set-up could outweigh the
// search.

#include "harness.hpp"
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/spprc.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <random>
#include <string>
#include <tuple>
#include <vector>

namespace
{

using namespace bench;
namespace spprc = boost::spprc;

struct trip
{
    double cost = 0;
    int time = 0;
    std::uint64_t visited = 0;

    bool operator<(const trip& b) const { return std::tie(time, cost) < std::tie(b.time, b.cost); }
};

struct leg
{
    double cost;
    int time;
    bool is_refused = false; // by the extension, unknown to the description
};

using graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, boost::no_property, leg >;
using edge = graph::edge_descriptor;

enum class shape
{
    map,
    acyclic,
    tour
};

struct ladder
{
    std::minstd_rand random;
    double worst_step = 1e9, worst_gain = 1e9;

    int below(unsigned n) { return static_cast< int >(random() % n); }

    template < shape Shape >
    void climb(const std::string& name, const graph& g, std::size_t t, int limit)
    {
        const auto extend = [&](const graph&, trip& to, const trip&, edge e)
        { return to.cost += g[e].cost, (to.time += g[e].time) <= limit && !g[e].is_refused; };
        const auto extend_once = [&](const graph&, trip& to, const trip& from, edge e)
        {
            const std::uint64_t bit = Shape == shape::tour ? std::uint64_t(1) << target(e, g) : 0;
            to.visited = target(e, g) == t ? 0 : from.visited | bit;
            return (from.visited & bit) == 0 && extend(g, to, from, e);
        };
        const auto dominates = [](const trip& a, const trip& b)
        {
            return a.cost <= b.cost && a.time <= b.time
                && (Shape != shape::tour || (a.visited & ~b.visited) == 0);
        };
        const auto declared = spprc::componentwise(&trip::cost, &trip::time);
        const auto third = [](auto&&... args)
        {
            if constexpr (Shape == shape::map)
                boost::pulse_search(args...);
            else if constexpr (Shape == shape::acyclic)
                boost::dag_spprc(args...);
            else
                boost::elementary_spprc(args...);
        };
        const auto fast = [](auto&&... args) { boost::fast_r_c_shortest_paths(args...); };
        std::vector< double > seconds;
        std::vector< double > optima;
        const auto step = [&](auto algorithm, const auto&... rest)
        {
            std::vector< std::vector< edge > > paths;
            std::vector< trip > ends;
            seconds.push_back(measure(
                [&]
                {
                    algorithm(g, get(boost::vertex_index, g), nullptr, std::size_t(0), t, paths,
                        ends, trip(), rest...);
                }).seconds);
            double& least = optima.emplace_back(1e9);
            for (const trip& end : ends)
                least = std::min(least, end.cost);
            require(least == optima[0], name);
        };
        step([](auto&&... args) { boost::r_c_shortest_paths(args...); }, extend_once, dominates);
        step(fast, extend_once, dominates);
        if constexpr (Shape == shape::tour)
            step(fast, extend_once,
                spprc::componentwise(&trip::cost, &trip::time, spprc::subset(&trip::visited)));
        else
            step(fast, extend_once, declared);
        step(third, extend, declared);
        step(third, extend, declared,
            spprc::options().with(spprc::best(&trip::cost),
                spprc::described(spprc::summed(&trip::cost, &leg::cost),
                    spprc::summed(&trip::time, &leg::time, limit))));
        std::vector< double > figures { 1e6 * seconds[0] };
        for (std::size_t i = 1; i < seconds.size(); ++i)
        {
            worst_gain = std::min(worst_gain, figures.emplace_back(seconds[0] / seconds[i]));
            worst_step = std::min(worst_step, seconds[i - 1] / seconds[i]);
        }
        row(name + ", " + std::to_string(num_vertices(g)) + " vertices", figures);
    }

    void streets(std::size_t side, std::size_t blocks)
    {
        graph g(side * side);
        for (std::size_t v = 0; v < side * side; ++v)
            for (const std::size_t u :
                { v % side + 1 < side ? v + 1 : v, v + side < side * side ? v + side : v })
                if (const leg l { 1.0 + below(20), 1 + below(20) }; u != v)
                {
                    add_edge(v, u, l, g);
                    add_edge(u, v, l, g);
                }
        climb< shape::map >(blocks + 1 == side ? "across a map" : "a short trip", g,
            blocks * (side + 1), 21 * static_cast< int >(blocks));
    }

    void timetable(std::size_t n, int refused)
    {
        graph g(n);
        for (std::size_t u = 0; u < n; ++u)
            for (std::size_t v = u + 1; v < std::min(n, u + 9); ++v)
                add_edge(u, v,
                    { below(40) - 25.0, 1 + below(20), v != u + 1 && below(100) < refused }, g);
        climb< shape::acyclic >("acyclic, " + std::to_string(refused) + "% refused", g, n - 1,
            4 * static_cast< int >(n));
    }

    void tours(std::size_t n, int refused, int limit)
    {
        graph g(n);
        for (std::size_t u = 0; u + 1 < n; ++u)
            for (std::size_t v = 1; v < n; ++v)
                if (u != v)
                    add_edge(u, v,
                        { below(60) - 30.0, 10 + below(15),
                            v + 1 != n && below(u == 0 ? 125 : 100) < refused },
                        g);
        climb< shape::tour >("tours, " + std::to_string(refused) + "% refused", g, n - 1, limit);
    }
};

void small_models(context& report)
{
    heading("Small and easy models: times as fast as r_c_shortest_paths",
        { "Model", "r_c_shortest_paths, microseconds", "Renamed", "componentwise", "Step 3",
            "Goal and description" });
    ladder all;
    for (const std::size_t side : { 3U, 6U, 15U })
        all.streets(side, side - 1);
    all.streets(100, 3);
    for (const int refused : { 0, 50 })
    {
        for (const std::size_t n : { 8U, 40U, 100U })
            all.timetable(n, refused);
        for (const std::size_t n : { 8U, 14U, 20U })
            all.tours(n, refused, 80);
    }
    all.tours(25, 95, 150);
    all.tours(60, 95, 150);
    report.record("the worst step / the step before", all.worst_step, 1 / 1.2);
    report.record("the worst step / r_c_shortest_paths", all.worst_gain, 1);
}

const suite registered("ladder", small_models);

} // namespace

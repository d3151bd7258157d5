// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Replenishment on a generated network the size of the western United States, and many scenarios.

#include "../../../example/crew.hpp"
#include "road_graph.hpp"
#include <boost/graph/spprc/problems/replenishment_shortest_path.hpp>
#include <boost/graph/spprc/problems/robust_shortest_path.hpp>

#include <fstream>
#include <random>
#include <string>

namespace
{

using namespace bench;
namespace spprc = boost::spprc;

// A grid with three roads in eight missing, which gives the degree of a road map. Cost is length
// and weight is time; every 32nd row and column is a fast road. One arc in 20 replenishes.
road_graph generate(std::uint32_t side)
{
    std::mt19937 random(1);
    std::vector< std::pair< std::uint32_t, std::uint32_t > > ends;
    std::vector< road > roads;
    const auto join = [&](std::uint32_t a, std::uint32_t b, bool fast)
    {
        if (!fast && crew::between(random, 1, 1000) > 613)
            return;
        const int length = crew::between(random, 200, 2000);
        const int time = length * crew::between(random, fast ? 8 : 15, fast ? 10 : 25) / 10;
        ends.insert(ends.end(), { { a, b }, { b, a } });
        for (int i = 0; i < 2; ++i)
            roads.push_back({ length, time, random() % 20 == 0 });
    };
    for (std::uint32_t y = 0; y < side; ++y)
        for (std::uint32_t x = 0; x < side; ++x)
        {
            if (x + 1 < side)
                join(y * side + x, y * side + x + 1, y % 32 == 0);
            if (y + 1 < side)
                join(y * side + x, (y + 1) * side + x, x % 32 == 0);
        }
    return { boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), roads.begin(),
        side * side };
}

double resident_peak_gigabytes()
{
    std::ifstream status("/proc/self/status");
    for (std::string word; status >> word;)
        if (double kilobytes = 0; word == "VmHWM:" && status >> kilobytes)
            return kilobytes * 1024 / 1e9;
    return 0;
}

void replenishment(context& report)
{
    constexpr std::uint32_t side = 2450;
    const road_graph g = generate(side);
    const std::uint32_t s = 320 * side + 320;
    const std::uint32_t t = 2112 * side + 1920;
    const auto prepared = spprc::prepare(g, get(boost::vertex_index, g), get(&road::cost, g),
        get(&road::weight, g), get(&road::replenishes, g));

    // The paper's W+ lets the cheapest path through, and its W- is the least that lets any.
    const auto cheapest = spprc::replenishment_shortest_path(prepared, s, t, 1e18).paths.at(0);
    const std::int64_t loosest = cheapest.resources[0];
    std::int64_t tightest = loosest;
    spprc::options bounds_only;
    bounds_only.label_limit = 0;
    for (std::int64_t infeasible = 0; tightest - infeasible > 1;)
    {
        const std::int64_t middle = (infeasible + tightest) / 2;
        const auto found = spprc::replenishment_shortest_path(prepared, s, t, middle, bounds_only);
        (found.complete() && found.paths.empty() ? infeasible : tightest) = middle;
    }

    const double dijkstra = dijkstra_seconds(g, s);
    heading("Replenishment: " + std::to_string(num_vertices(g)) + " vertices, "
            + std::to_string(num_edges(g)) + " arcs, BGL Dijkstra " + figure(dijkstra) + " s",
        { "Tightness", "Limit", "Cost", "Seconds", "Dijkstras", "Labels", "Query MB" });
    std::int64_t looser_cost = cheapest.objective;
    for (const double alpha : { 0.1, 0.5, 0.9, 1.0 })
    {
        const double limit = std::floor(alpha * double(tightest) + (1 - alpha) * double(loosest));
        decltype(spprc::replenishment_shortest_path(prepared, s, t, 0)) found;
        const measurement run
            = measure([&] { found = spprc::replenishment_shortest_path(prepared, s, t, limit); });
        const auto& path = found.paths.at(0);
        require(found.complete() && double(path.resources[0]) <= limit
                && std::exchange(looser_cost, path.objective) <= path.objective,
            "replenishment");
        row(figure(alpha),
            { limit, double(path.objective), run.seconds, run.seconds / dijkstra,
                double(found.labels_created), run.peak_megabytes });
    }
    if (const double used = resident_peak_gigabytes(); used > 0)
        report.record(
            "4 GB / the process's peak, replenishment on 6 million vertices", 4 / used, 1);
}

// The size of the robust paper's largest case, with its gamma-distributed costs.
void scenarios(context&)
{
    using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, std::vector< int > >;
    heading("Robust paths: 500 vertices, 5000 arcs, in seconds",
        { "Scenarios", "Within b", "Labels", "Widest vectors", "Portable" });
    for (const std::size_t count : { 10U, 100U, 1000U, 10000U })
    {
        std::mt19937 random(1);
        std::mt19937 noise(2);
        graph g(500);
        for (int a = 0; a < 5000; ++a)
        {
            const int mean = crew::between(random, 100, 1000);
            std::vector< int > costs(count);
            for (int& c : costs)
                c = static_cast< int >(-mean / 2.0
                    * std::log(crew::between(noise, 1, 10000) / 1e4 * crew::between(noise, 1, 10000)
                        / 1e4));
            const auto tail = static_cast< std::size_t >(a / 10);
            add_edge(tail,
                (tail + static_cast< std::size_t >(crew::between(random, 470, 560))) % 500, costs,
                g);
        }
        const auto prepared
            = spprc::prepare(g, get(boost::vertex_index, g), get(boost::edge_bundle, g));
        std::array< decltype(spprc::robust_shortest_path(prepared, 0, 0, 0, 0)), 2 > found;
        spprc::options portable;
        portable.widest_instruction_set = spprc::instruction_set::portable;
        const double wide = measure(
            [&] {
                found[0] = spprc::robust_shortest_path(prepared, 0, 250, 1800, 9000);
            }).seconds;
        const double narrow = measure(
            [&] {
                found[1] = spprc::robust_shortest_path(prepared, 0, 250, 1800, 9000, portable);
            }).seconds;
        require(found[0].paths.at(0).objective == found[1].paths.at(0).objective, "robust");
        row(std::to_string(count),
            { double(found[0].paths[0].objective), double(found[0].labels_created), wide, narrow });
    }
}

const suite continent("continent", replenishment);
const suite robust("robust", scenarios);

} // namespace

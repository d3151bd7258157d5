// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "../../example/crew.hpp"
#include "../support/weighted_instance.hpp"

#include <boost/graph/spprc.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

// Problems that are easy, however they are spelled. The bounds are on labels, so that no test
// depends on the clock.

BOOST_AUTO_TEST_SUITE(cliffs_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

spprc::options at_most_labels(std::uint64_t count)
{
    spprc::options options;
    options.label_limit = count;
    return options;
}

template < class Row >
weighted_instance< double > two_way_ring(std::size_t n, bool is_closed, Row row)
{
    weighted_instance< double > q(0, 2);
    q.arcs.clear();
    for (std::size_t v = 0; v + (is_closed ? 0 : 1) < n; ++v)
    {
        q.arcs.push_back({ v, (v + 1) % n, row(q.roll) });
        q.arcs.push_back({ (v + 1) % n, v, row(q.roll) });
    }
    q.g = make_graph(n, q.arcs);
    return q;
}

BOOST_AUTO_TEST_CASE(every_call_uses_bounds_on_an_acyclic_network)
{
    const crew::network net = crew::make_network(crew::random_flights(500, 3, 1), 3, 1);
    using totals = crew::resources< 3 >;
    std::vector< std::vector< crew::edge > > found;
    std::vector< totals > ends;
    const auto index = get(boost::vertex_index, net.g);
    const auto whole = boost::dag_spprc(net.g, index, nullptr, net.source, net.sink, found, ends,
        totals(), crew::extend { net.limit }, crew::dominates());
    int least = 0;
    for (const totals& end : ends)
        least = std::min(least, end.used[0]);

    const auto cost = boost::make_function_property_map< crew::edge >(
        [&](crew::edge e) { return net.g[e].use[0]; });
    const auto uses = boost::make_function_property_map< crew::edge >(
        [&](crew::edge e) {
            return std::vector { net.g[e].use[1], net.g[e].use[2] };
        });
    const std::vector< spprc::limit > limits { spprc::at_most(net.limit[1]),
        spprc::at_most(net.limit[2]) };
    const spprc::options few = at_most_labels(whole.labels_created / 10);
    for (const auto& best :
        { spprc::constrained_shortest_path(net.g, net.source, net.sink, cost, uses, limits, few),
            spprc::elementary_shortest_paths(
                net.g, net.source, net.sink, cost, uses, limits, few) })
        BOOST_TEST((best.proved() && best.paths.at(0).objective == least));
    const auto first = [](const totals& r) { return r.used[0]; };
    const auto described = boost::elementary_spprc(net.g, index, nullptr, net.source, net.sink,
        found, ends, totals(), crew::extend { net.limit }, crew::dominates(),
        few.with(spprc::best(first),
            spprc::described(spprc::summed(first, cost),
                spprc::summed(
                    [](const totals& r) {
                        return std::array { r.used[1], r.used[2] };
                    },
                    uses, std::array { net.limit[1], net.limit[2] }))));
    BOOST_TEST((described.proved() && ends.at(0).used[0] == least));
}

BOOST_AUTO_TEST_CASE(an_infinite_cost_does_not_blur_the_bounds)
{
    struct trip
    {
        double cost = 0, time = 0;
        bool operator<(const trip& b) const { return time < b.time; }
    };
    using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, trip >;
    constexpr std::size_t t = 60;
    constexpr double limit = 300;
    for (const bool has_cycles : { false, true })
    {
        dice roll(1);
        graph g(t + 2);
        for (std::size_t v = 0; v < t; ++v)
            for (std::size_t u = has_cycles ? 1 : v + 1; u <= t; ++u)
                add_edge(v, u, { 1.0 * roll(-99, 99), 1.0 * roll(5, 60) }, g);
        const auto solve = [&]
        {
            std::vector< std::vector< graph::edge_descriptor > > found;
            std::vector< trip > ends;
            const auto result = boost::pulse_search(
                g, get(boost::vertex_index, g), nullptr, 0, t, found, ends, trip(),
                [](const graph& h, trip& to, const trip&, graph::edge_descriptor e)
                { return to.cost += h[e].cost, (to.time += h[e].time) <= limit; },
                spprc::componentwise(&trip::cost, &trip::time),
                spprc::options().with(spprc::best(&trip::cost),
                    spprc::described(spprc::summed(&trip::cost, get(&trip::cost, g)),
                        spprc::summed(&trip::time, get(&trip::time, g), limit))));
            return std::pair(ends.at(0).cost, result.labels_created);
        };
        const auto before = solve();
        add_edge(0, t + 1, { 0, 1 }, g);
        add_edge(t + 1, t, { std::numeric_limits< double >::infinity(), 1 }, g);
        const auto after = solve();
        BOOST_TEST(after.first == before.first);
        BOOST_TEST(after.second <= before.second + before.second / 10 + 2);
    }
}

BOOST_AUTO_TEST_CASE(a_long_line_takes_linear_work)
{
    const auto q = two_way_ring(20000, false, [](dice&) { return std::vector { 1.0, 1.0 }; });
    const auto found = spprc::elementary_shortest_paths(spprc::prepare(q.g, q.index(), q.rows()), 0,
        19999, { spprc::at_most(20000) }, at_most_labels(400000));
    BOOST_TEST((found.proved() && found.paths.at(0).objective == 19999));
}

BOOST_AUTO_TEST_CASE(a_lower_limit_finds_the_long_way_round_a_ring)
{
    const auto q = two_way_ring(64, true,
        [](dice& roll) {
            return std::vector { roll(100, 999) / 100.0, roll(500, 600) / 100.0 };
        });
    const auto found = spprc::constrained_shortest_path(spprc::prepare(q.g, q.index(), q.rows()), 0,
        16, { spprc::between(200, 300) }, at_most_labels(10000));
    BOOST_TEST((found.proved() && found.paths.at(0).edges.size() == 48));
}

BOOST_AUTO_TEST_CASE(a_loop_of_a_given_length_is_found_on_a_street_grid)
{
    constexpr std::size_t side = 20;
    weighted_instance< double > q(0, 2);
    q.arcs.clear();
    for (std::size_t v = 0; v < side * side; ++v)
        for (const std::size_t u : { v % side == side - 1 ? side * side : v + 1, v + side })
            if (const double length = q.roll(600, 1300) / 10.0; u < side * side)
            {
                q.arcs.push_back({ v, u, { length, length } });
                q.arcs.push_back({ u, v, { length, length } });
            }
    q.g = make_graph(side * side, q.arcs);
    const auto found = spprc::elementary_shortest_paths(spprc::prepare(q.g, q.index(), q.rows()),
        210, 210, { spprc::between(2400, 2600) }, at_most_labels(200000));
    BOOST_TEST(found.paths.at(0).objective >= 2400);
}

BOOST_AUTO_TEST_CASE(every_spelling_of_the_same_limits_takes_much_the_same_work)
{
    constexpr std::size_t n = 25;
    weighted_instance< double > q(0, 2);
    std::vector< std::array< double, 3 > > sites;
    while (sites.size() < n)
        sites.push_back(
            { double(q.roll(0, 50)), double(q.roll(0, 50)), sites.empty() ? 0.0 : q.roll(20, 40) });
    const auto distance = [&](std::size_t i, std::size_t j)
    { return std::hypot(sites[i][0] - sites[j][0], sites[i][1] - sites[j][1]); };
    const std::vector< double > zeros(n, 0);
    std::optional< spprc::solution< edge, double > > first;
    // The order of load, time and stops, and which of them are written as windows.
    for (std::size_t spelling = 0; spelling < 24; ++spelling)
    {
        q.arcs.clear();
        for (std::size_t i = 0; i < n; ++i)
            for (std::size_t j = 0; j < n; ++j)
                if (i != j)
                {
                    std::vector row { distance(i, j) - 2 * distance(0, j), sites[j][2],
                        distance(i, j) + 10, 1.0 };
                    std::rotate(row.begin() + 1,
                        row.begin() + 1 + static_cast< std::ptrdiff_t >(spelling % 3), row.end());
                    q.arcs.push_back({ i, j, row });
                }
        q.g = make_graph(n, q.arcs);
        std::vector< spprc::limit > limits;
        for (std::size_t k = 0; k < 3; ++k)
        {
            const std::vector< double > closes(n, (k + spelling) % 3 == 0 ? 100 : 1000);
            limits.push_back((spelling / 3 >> k & 1U) != 0
                    ? spprc::time_windows(q.g, q.index(), by_vertex(zeros), by_vertex(closes))
                    : spprc::at_most(closes[0]));
        }
        const auto found
            = spprc::elementary_shortest_paths(spprc::prepare(q.g, q.index(), q.rows()), 0, 0,
                limits, at_most_labels(first ? 3 * first->labels_created : 100000));
        BOOST_TEST_REQUIRE(found.proved(), "spelling " << spelling);
        BOOST_TEST(std::abs(found.paths.at(0).objective
                       - (first ? *first : first.emplace(found)).paths[0].objective)
            < 1e-9);
    }
}

} // namespace

BOOST_AUTO_TEST_SUITE_END()

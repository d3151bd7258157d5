// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The ways to write a description, and what a search reads and keeps of one.

#include "../support/solve.hpp"
#include "../support/tour_instance.hpp"
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

BOOST_AUTO_TEST_SUITE(descriptions_test)

namespace
{

namespace spprc = boost::spprc;
using test::tour_instance;
using tour = tour_instance::tour;
using leg = tour_instance::leg;

SPPRC_TEST_ALGORITHM(dag, boost::dag_spprc);
SPPRC_TEST_ALGORITHM(pulse, boost::pulse_search);

// Streets in both directions. The target is a few blocks from the source.
tour_instance street_map(std::uint32_t seed, std::size_t side)
{
    tour_instance p(seed, 0, 0);
    test::dice roll(seed);
    p.g = tour_instance::network(side * side);
    for (std::size_t v = 0; v < side * side; ++v)
        for (const std::size_t u :
            { v % side + 1 < side ? v + 1 : v, v + side < side * side ? v + side : v })
            if (u != v)
            {
                add_edge(v, u, { 1.0 * roll(-3, 9), roll(1, 9) / 10.0 }, p.g);
                add_edge(u, v, { 1.0 * roll(0, 9), roll(1, 9) / 10.0 }, p.g);
            }
    p.t = roll.below(3) * side + roll.below(4);
    p.horizon = roll(10, 40) / 10.0;
    return p;
}

std::vector< double > costs_in(const tour_instance& p)
{
    std::vector< double > costs;
    costs.reserve(p.ends.size());
    for (const tour& end : p.ends)
        costs.push_back(end.cost);
    return costs;
}

} // namespace

BOOST_AUTO_TEST_CASE(functions_members_and_numbers_mean_what_maps_do)
{
    tour_instance p(1, 40, 200, true);
    const auto goal = spprc::options().with(spprc::best(&tour::cost));
    const std::uint64_t labels = p.solve(dag(), goal.with(p.description())).labels_created;
    const double optimum = p.ends.at(0).cost;
    const auto check = [&](const auto& part)
    {
        BOOST_TEST(p.solve(dag(), goal.with(part)).labels_created == labels);
        BOOST_TEST(p.ends.at(0).cost == optimum);
    };
    const auto cost = spprc::summed(&tour::cost, [&](leg e) { return p.g[e].cost; });
    const auto time = spprc::windowed(&tour::time, &tour::time, 0, p.horizon);
    check(spprc::described(cost, time));
    check(spprc::completion_bounds(
        spprc::prepared_dag(p.g, get(boost::vertex_index, p.g), 0, p.t), cost, time));
    const auto time_left
        = [&](const tour& t) { return static_cast< unsigned >(p.horizon - t.time + 7); };
    check(spprc::described(cost, spprc::summed(spprc::more(time_left), &tour::time, 7U)));
    BOOST_CHECK_THROW(
        p.solve(dag(),
            goal.with(spprc::described(cost,
                spprc::summed(
                    spprc::more(time_left), [&](leg e) { return p.g[e].time + 1; }, 7)))),
        spprc::input_error);

    BOOST_TEST(spprc::constrained_shortest_path(p.g, 0, p.t, cost.use, 1, { spprc::at_most(1) })
                   .paths.at(0)
                   .edges.size()
        == 1U);
}

BOOST_AUTO_TEST_CASE(a_short_trip_reads_little_of_a_large_map)
{
    for (std::uint32_t seed = 0; seed < test::seeds(100); ++seed)
    {
        tour_instance p = street_map(seed, seed % 2 == 0 ? 16 + seed % 3 : 40);
        const auto goal = spprc::options().with(spprc::best(3, &tour::cost));
        p.solve(pulse(), goal);
        const std::vector< double > expected = costs_in(p);
        std::vector< bool > is_read(num_vertices(p.g));
        const auto cost = [&](leg e) { return is_read[source(e, p.g)] = true, p.g[e].cost; };
        p.solve(pulse(),
            goal.with(spprc::described(spprc::summed(&tour::cost, cost),
                spprc::summed(&tour::time, &tour::time, p.horizon))));
        BOOST_TEST_REQUIRE(costs_in(p) == expected, "seed " << seed);
        BOOST_TEST((seed % 2 == 0 || expected.empty()
            || std::count(is_read.begin(), is_read.end(), true) < 400));
    }
}

BOOST_AUTO_TEST_CASE(a_warm_start_keeps_the_tables_until_more_than_costs_changes)
{
    const spprc::warm_start warm;
    for (std::uint32_t seed = 0; seed < test::seeds(100); ++seed)
    {
        tour_instance p = seed % 2 == 0 ? street_map(seed, 5) : tour_instance(seed, 12, 200, true);
        test::dice roll(seed);
        for (int call = 0; call < 6; ++call)
        {
            for (const leg e : boost::make_iterator_range(edges(p.g)))
            {
                p.g[e].cost = roll(call % 2 == 0 ? -5 : 0, 9);
                p.g[e].time *= call == 4 ? 0.75 : 1;
            }
            // The in-arcs are among the tables that new costs do not change.
            const auto& tables = state_of(warm).tables;
            if (tables)
                tables->g.in_arcs.reserve(100000);
            const auto options
                = spprc::options().with(spprc::best(2, &tour::cost), p.description());
            const std::uint64_t labels = p.solve(pulse(), options).labels_created;
            const std::vector< double > expected = costs_in(p);
            const spprc::result result = p.solve(pulse(), options.with(warm));
            BOOST_TEST_REQUIRE((costs_in(p) == expected && result.labels_created <= 2 * labels
                                   && result.unused.empty()),
                "seed " << seed);
            BOOST_TEST((call % 4 == 0 || tables->g.in_arcs.capacity() >= 100000));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Goals, completion bounds and reuse in the labeling algorithms.

#include <boost/graph/bidirectional_dag_spprc.hpp>
#include <boost/graph/fast_r_c_shortest_paths.hpp>
#include <boost/graph/pulse_search.hpp>
#include <boost/graph/spprc/described.hpp>

#include "../../example/crew_pricing_model.hpp"
#include "../support/descriptions.hpp"
#include "../support/solve.hpp"
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <vector>

BOOST_AUTO_TEST_SUITE(pricing_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

SPPRC_TEST_ALGORITHM(dag, boost::dag_spprc);
SPPRC_TEST_ALGORITHM(both_ways, boost::bidirectional_dag_spprc);
SPPRC_TEST_ALGORITHM(fast, boost::fast_r_c_shortest_paths);
SPPRC_TEST_ALGORITHM(pulse, boost::pulse_search);

} // namespace

BOOST_AUTO_TEST_CASE(goals_give_the_cheap_end_of_the_front_as_the_duals_change)
{
    for (std::uint32_t seed = 0; seed < seeds(1500); ++seed)
    {
        instance problem(seed, shape::acyclic);
        const vector_kind kind(problem);
        const descriptions described(problem, kind.g);
        const spprc::prepared_dag order(kind.g, kind.index(), problem.source, problem.target);
        const spprc::completion_bounds bounds(
            order, described.cost(), described.time(), described.load());
        const spprc::additive_model model(
            amounts(), described.cost(), described.time(), described.load());
        dice roll(seed);
        for (int round = 0; round < 3; ++round)
        {
            const std::size_t count = roll.one_in(4) ? ~std::size_t(0) : 1 + roll.below(3);
            const int threshold = roll.one_in(2) ? 1000 : roll(-12, 4);
            const auto goal = spprc::best(count, &amounts::cost).below(threshold);
            const values expected = cheap_end(problem, count, threshold);
            const auto agrees = [&](auto algorithm, const auto&... rest)
            {
                const auto found = solve(
                    algorithm, problem, kind, amounts(), extend { problem }, dominates(), rest...);
                return found.result.proved() && values_of(found.front) == expected
                    && paths_match(problem, kind.g, found.paths, found.front, problem.target);
            };
            spprc::options options;
            options.threads = roll.one_in(6) ? 2 : 1;
            BOOST_TEST_CONTEXT("seed " << seed << ", round " << round)
            {
                BOOST_TEST_REQUIRE(agrees(dag(), options.with(goal)));
                BOOST_TEST_REQUIRE(agrees(dag(), options.with(order, bounds, goal)));
                BOOST_TEST_REQUIRE(agrees(both_ways(), model, options.with(order, bounds, goal)));
                BOOST_TEST_REQUIRE(agrees(fast(), options.with(bounds, goal)));
                BOOST_TEST_REQUIRE(agrees(pulse(), options.with(bounds, goal)));
            }
            for (arc& a : problem.arcs)
                a.cost += roll(-4, 3);
        }
    }
}

BOOST_AUTO_TEST_CASE(bounds_spare_labels_of_a_crew_network_and_lose_nothing)
{
    using resources = crew::resources< 6, 0 >;
    for (std::uint32_t seed = 1; seed <= seeds(6); ++seed)
    {
        const crew::network net = crew::make_network(crew::random_flights(600, 3, seed), 3, seed);
        const spprc::prepared_dag order(
            net.g, get(boost::vertex_index, net.g), net.source, net.sink);
        std::vector< std::vector< crew::edge > > found;
        std::vector< resources > whole;
        std::vector< resources > cheapest;
        const auto run = [&](std::vector< resources >& front, const auto& options)
        {
            return boost::dag_spprc(net.g, get(boost::vertex_index, net.g), nullptr, net.source,
                net.sink, found, front, resources(), crew::extend { net.limit },
                spprc::componentwise(&resources::used), options);
        };
        const auto unbounded = run(whole, spprc::options());
        const auto bounded = run(cheapest,
            spprc::options().with(
                crew::bounds_for< resources >(net, order), spprc::best(3, crew::reduced_cost)));
        whole.resize(3);
        BOOST_TEST((cheapest == whole));
        BOOST_TEST(bounded.labels_pruned > 0U);
        BOOST_TEST(bounded.labels_created < unbounded.labels_created);
    }
}

BOOST_AUTO_TEST_CASE(what_was_prepared_for_another_query_is_refused)
{
    instance problem(5, shape::acyclic);
    const vector_kind kind(problem);
    const descriptions described(problem, kind.g);
    const spprc::prepared_dag order(kind.g, kind.index(), problem.source, problem.target);
    const auto run = [&](const vector_kind& on, const auto& options)
    { solve(dag(), problem, on, amounts(), extend { problem }, dominates(), options); };
    const auto goal = spprc::best(&amounts::cost);
    const spprc::completion_bounds bounds(
        order, described.cost(), described.time(), described.load());
    BOOST_CHECK_THROW(
        run(vector_kind(problem), spprc::options().with(order, bounds, goal)), spprc::input_error);
    problem.target = (problem.target + 1) % problem.size();
    BOOST_CHECK_THROW(run(kind, spprc::options().with(order, bounds, goal)), spprc::input_error);
    BOOST_CHECK_THROW(spprc::best(0, &amounts::cost), spprc::input_error);
}

namespace
{

struct filling
{
    double cost = 0;
    std::array< double, 2 > used {};

    bool operator<(const filling& b) const
    {
        return std::tie(cost, used) < std::tie(b.cost, b.used);
    }
};

using layers = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS,
    boost::no_property, filling >;

template < class... Parts >
boost::spprc::result fill(const layers& g, std::array< double, 2 > most, std::size_t count,
    std::vector< double >& costs, const Parts&... parts)
{
    namespace spprc = boost::spprc;
    std::vector< std::vector< layers::edge_descriptor > > found;
    std::vector< filling > ends;
    const spprc::result result = boost::dag_spprc(
        g, get(boost::vertex_index, g), nullptr, 0, num_vertices(g) - 1, found, ends, filling(),
        [&](const layers&, filling& to, const filling&, layers::edge_descriptor e)
        {
            to = { to.cost + g[e].cost, { to.used[0] + g[e].used[0], to.used[1] + g[e].used[1] } };
            return to.used[0] <= most[0] && to.used[1] <= most[1];
        },
        spprc::componentwise(&filling::cost, &filling::used),
        spprc::options().with(spprc::best(count, &filling::cost), parts...));
    costs.clear();
    for (const filling& end : ends)
        costs.push_back(end.cost);
    return result;
}

template < class Bounds > struct never_sharpened : Bounds
{
    template < class Proceed > static void sharpen(std::uint64_t, Proceed) { }
};

} // namespace

// As near the end of a column generation: only filling both limits well pays, so Lagrangian bounds
// cut next to nothing and the tables by the resource left are made.
BOOST_AUTO_TEST_CASE(bounds_by_the_resource_left_lose_no_path)
{
    namespace spprc = boost::spprc;
    for (std::uint32_t seed = 0; seed < test::seeds(40); ++seed)
    {
        test::dice roll(seed);
        layers g(10);
        const double unit = std::array { 1.0, 0.1, 777.7 }[seed % 3];
        for (std::size_t i = 0; i < 27; ++i)
        {
            const std::array used { unit * roll(0, 99), unit * roll(0, 99) };
            add_edge(i / 3, i / 3 + 1, { unit * roll(0, 3) - used[0] - used[1], used }, g);
        }
        const std::array most { unit * roll(350, 450), unit * roll(350, 450) };
        const auto costs = [&](const auto&... parts)
        {
            std::vector< double > all;
            fill(g, most, 1 + seed % 9, all, parts...);
            return all;
        };
        const auto cost = spprc::summed(&filling::cost, get(&filling::cost, g));
        const auto used = spprc::summed(&filling::used, get(&filling::used, g), most);
        BOOST_TEST(costs(spprc::described(cost, used)) == costs(), "seed " << seed);
        BOOST_TEST(costs(spprc::completion_bounds(
                       spprc::prepared_dag(g, get(boost::vertex_index, g), 0, 9), cost, used))
                == costs(),
            "seed " << seed);
    }
}

// No path can use the last 19 of the first limit, which a Lagrangian bound cannot know.
BOOST_AUTO_TEST_CASE(bounds_by_the_resource_left_save_labels)
{
    namespace spprc = boost::spprc;
    test::dice roll(1);
    layers g(21);
    for (std::size_t i = 0; i < 80; ++i)
    {
        const std::array used { 20.0 * roll(0, 4), 1.0 * roll(0, 99) };
        add_edge(i / 4, i / 4 + 1, { -used[0] - used[1] / 8, used }, g);
    }
    const std::array most { 819.0, 1e4 };
    const auto cost = spprc::summed(&filling::cost, get(&filling::cost, g));
    const auto used = spprc::summed(&filling::used, get(&filling::used, g), most);
    const spprc::completion_bounds bounds(
        spprc::prepared_dag(g, get(boost::vertex_index, g), 0, 20), cost, used);
    std::vector< double > costs;
    const std::uint64_t lagrangian
        = fill(g, most, 1, costs, never_sharpened< std::decay_t< decltype(bounds) > > { bounds })
              .labels_created;
    BOOST_TEST(4 * fill(g, most, 1, costs, bounds).labels_created < lagrangian);
    BOOST_TEST(
        4 * fill(g, most, 1, costs, spprc::described(cost, used)).labels_created < lagrangian);
}

// These have passes that are abandoned, and goals for which the bounds are given up.
BOOST_AUTO_TEST_CASE(long_series_of_passes_lose_no_path)
{
    namespace spprc = boost::spprc;
    for (std::uint32_t seed = 0; seed < test::seeds(6); ++seed)
    {
        test::dice roll(seed);
        layers g(17);
        for (std::size_t i = 0; i < 64; ++i)
        {
            const std::array used { 20.0 * roll(0, 4), 1.0 * roll(0, 99) };
            add_edge(i / 4, i / 4 + 1, { -used[0] - used[1] / 64, used }, g);
        }
        const std::array most { 659.0, seed % 2 == 0 ? 900 : 1e4 };
        std::vector< double > all;
        fill(g, most, std::size_t(1) << 30U, all);
        for (const std::size_t count : { std::size_t(1), std::size_t(20), all.size() / 2 })
        {
            std::vector< double > costs;
            const spprc::result result = fill(g, most, count, costs,
                spprc::described(spprc::summed(&filling::cost, get(&filling::cost, g)),
                    spprc::summed(&filling::used, get(&filling::used, g), most)));
            BOOST_TEST((costs.size() == count && std::equal(costs.begin(), costs.end(), all.begin())
                           && result.lower_bound <= all[0]),
                "seed " << seed);
        }
    }
}

// Each detour saves as much as it costs, so no path dominates another. A cutoff that seems to let
// in a few more detours lets in millions of their combinations.
BOOST_AUTO_TEST_CASE(a_pass_whose_labels_multiply_is_abandoned)
{
    namespace spprc = boost::spprc;
    test::dice roll(1);
    layers g(41);
    double least = 1e12;
    for (std::size_t v = 0; v < 40; ++v)
    {
        const double detour = std::pow(roll(1, 9999), 3);
        least = std::min(least, detour);
        add_edge(v, v + 1, { 0, { 1e12, 0 } }, g);
        add_edge(v, v + 1, { detour, { 1e12 - detour, 0 } }, g);
    }
    std::vector< double > costs;
    const spprc::result result = fill(g, { 1e15, 1e15 }, 2, costs,
        spprc::described(spprc::summed(&filling::cost, get(&filling::cost, g))));
    BOOST_TEST((costs == std::vector { 0.0, least }));
    BOOST_TEST(result.labels_created < 500000U);
}

BOOST_AUTO_TEST_SUITE_END()

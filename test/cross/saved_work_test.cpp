// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// What only saves work, or only finds good paths sooner, must be seen to do so. The tests count
// labels, so none depends on the clock.

#include "../support/solve.hpp"
#include "../support/tour_instance.hpp"
#include <boost/test/unit_test.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <vector>

BOOST_AUTO_TEST_SUITE(saved_work_test)

namespace
{

namespace spprc = boost::spprc;

using test::tour_instance;
using tour = tour_instance::tour;

SPPRC_TEST_ALGORITHM(pulse, boost::pulse_search);
SPPRC_TEST_ALGORITHM(elementary, boost::elementary_spprc);

// One type, so that the tests which use it share their engines.
using any_extension
    = std::function< bool(const tour_instance::network&, tour&, const tour&, tour_instance::leg) >;

// The cheapest walk to t, by trying them all.
double cheapest_walk(const tour_instance& p, std::size_t v, const tour& here)
{
    double least = v == p.t ? here.cost : 1e9;
    for (const auto e : boost::make_iterator_range(out_edges(v, p.g)))
        if (tour next; p.extension()(p.g, next, here, e))
            least = std::min(least, cheapest_walk(p, target(e, p.g), next));
    return least;
}

std::uint64_t labels_for_best(tour_instance& p, const spprc::elementary_settings& settings,
    const spprc::warm_start& warm = {}, double threshold = 1e9)
{
    const spprc::result result = p.solve(elementary(),
        spprc::options().with(
            spprc::best(&tour::cost).below(threshold), p.description(), settings, warm));
    BOOST_TEST(result.proved());
    return result.labels_created;
}

} // namespace

BOOST_AUTO_TEST_CASE(a_description_bounds_the_pulse_on_every_kind_of_graph)
{
    for (std::uint32_t seed = 0; seed < test::seeds(200); ++seed)
    {
        tour_instance p(seed, 3 + seed % 9, 130, seed % 2 == 0);
        p.toll = seed % 3 == 0 ? 0.125 : 0;
        p.solve(pulse(), spprc::options().with(spprc::best(&tour::cost), p.description()));
        BOOST_TEST_REQUIRE(p.ends.at(0).cost == cheapest_walk(p, 0, {}), "seed " << seed);
    }
    // Lagrangian bounds, those by the resource left, and distances.
    for (const int kind : { 0, 1, 2 })
    {
        tour_instance p(1, 80, 300, kind == 0);
        for (const auto e : boost::make_iterator_range(edges(p.g)))
            p.g[e].cost
                = kind == 2 ? 1e4 / p.g[e].time + (target(e, p.g) == p.t ? 1e3 : 0) : p.g[e].cost;
        const auto goal = spprc::options().with(spprc::best(&tour::cost));
        BOOST_TEST(4 * p.solve(pulse(), goal.with(p.description())).labels_created
                < p.solve(pulse(), goal).labels_created,
            "kind " << kind);
    }
}

BOOST_AUTO_TEST_CASE(a_few_prizes_are_remembered_everywhere)
{
    // Vertices on a line, so the best tour goes straight to the last prize and back.
    constexpr int size = 80;
    const auto prize = [](int v) { return v % 15 == 7 ? 200.0 : 0.0; };
    for (const double on_leaving : { 0.0, 0.5, 1.0 })
    {
        tour_instance::network g(size);
        for (int u = 0; u < size; ++u)
            for (int v = 0; v < size; ++v)
                if (u != v)
                    add_edge(std::size_t(u), std::size_t(v),
                        { std::abs(u - v) - on_leaving * prize(u) - (1 - on_leaving) * prize(v),
                            1 },
                        g);
        spprc::options options;
        options.label_limit = 1000000;
        const auto found = spprc::elementary_shortest_paths(
            g, 0, 0, get(&tour::cost, g), get(&tour::time, g), { spprc::at_most(1000) }, options);
        BOOST_TEST(found.proved());
        BOOST_TEST(found.paths.at(0).objective == 2 * 67 - 5 * 200);
    }
}

BOOST_AUTO_TEST_CASE(backward_labels_bound_the_relaxation_and_the_model)
{
    for (const double toll : { 0.0, 0x1p-8 })
    {
        tour_instance p(1, 40, 350);
        p.toll = toll;
        spprc::elementary_settings without;
        without.completion_bounds = without.bidirectional = false;
        BOOST_TEST(2 * labels_for_best(p, {}) < labels_for_best(p, without), "toll " << toll);
    }
}

BOOST_AUTO_TEST_CASE(a_warm_start_and_a_start_path_save_labels)
{
    std::array< std::uint64_t, 4 > labels {};
    for (std::uint32_t seed = 0; seed < 4; ++seed)
    {
        tour_instance p(seed, 30, 500);
        labels[0] += labels_for_best(p, {});
        spprc::elementary_settings settings;
        settings.start_paths = { p.vertices_of_best() };
        labels[1] += labels_for_best(p, settings);

        // The proof that nothing improves, as at the end of a column generation.
        const double optimum = p.ends.at(0).cost;
        const spprc::warm_start warm;
        labels[2] += labels_for_best(p, {}, warm, optimum);
        labels[3] += labels_for_best(p, {}, warm, optimum);
    }
    BOOST_TEST(labels[1] < labels[0] - labels[0] / 20);
    BOOST_TEST(labels[3] < labels[2] - labels[2] / 20);
}

BOOST_AUTO_TEST_CASE(an_improving_path_under_a_rule_costs_little_more_than_without)
{
    tour_instance p(1, 60, 600);
    spprc::elementary_settings settings;
    settings.effort = spprc::effort::any_improvement;
    settings.extra_paths = 20;
    p.toll = 0x1p-4;
    const spprc::result result = p.solve(elementary(),
        spprc::options().with(spprc::best(&tour::cost).below(0), p.description(), settings));
    BOOST_TEST((result.complete() && !p.ends.empty()));
    BOOST_TEST(result.labels_created < 50000U);
}

BOOST_AUTO_TEST_CASE(items_that_many_vertices_share_are_soon_remembered_everywhere)
{
    tour_instance p(1, 96, 700, true);
    std::vector< int > port(p.t + 1, -1);
    for (std::size_t v = 1; v < p.t; ++v)
        port[v] = static_cast< int >(v % 6);
    for (const auto e : boost::make_iterator_range(edges(p.g)))
        p.g[e].cost -= 30;
    const auto labels = [&](bool is_decremental)
    {
        spprc::visited_sets sets;
        sets.decremental = is_decremental;
        return p
            .solve(elementary(),
                spprc::options().with(spprc::vertex_items(test::by_vertex(port)), sets))
            .labels_created;
    };
    BOOST_TEST(labels(true) < 3 * labels(false));
}

BOOST_AUTO_TEST_CASE(a_model_that_refuses_most_edges_is_labeled_before_any_relaxation)
{
    tour_instance p(1, 60, 400);
    const any_extension few_edges
        = [&](const auto& g, tour& to, const tour& from, tour_instance::leg e)
    {
        const std::size_t v = target(e, g);
        return (v == p.t || (source(e, g) * 7 + v * v) % 19 == 1) && p.extension()(g, to, from, e);
    };
    const auto solve = [&](const auto&... parts)
    {
        return boost::elementary_spprc(p.g, get(boost::vertex_index, p.g), nullptr, std::size_t(0),
            p.t, p.paths, p.ends, tour(), few_edges, &tour_instance::dominates,
            spprc::options().with(spprc::best(&tour::cost), parts...))
            .labels_created;
    };
    const std::uint64_t undescribed = solve();
    const double optimum = p.ends.at(0).cost;
    BOOST_TEST(solve(p.description()) <= 2 * undescribed);
    BOOST_TEST(p.ends.at(0).cost == optimum);
}

BOOST_AUTO_TEST_CASE(a_description_that_is_far_harder_than_its_model_costs_a_bounded_factor)
{
    // The model allows a tenth of the time that the description does.
    tour_instance p(2, 30, 2100);
    for (const auto e : boost::make_iterator_range(edges(p.g)))
        p.g[e].cost -= 40;
    const any_extension short_days
        = [&](const auto& g, tour& to, const tour& from, tour_instance::leg e)
    { return p.extension()(g, to, from, e) && to.time <= 200; };
    const auto solve = [&](const spprc::options& options, const auto&... parts)
    {
        return boost::elementary_spprc(p.g, get(boost::vertex_index, p.g), nullptr, std::size_t(0),
            p.t, p.paths, p.ends, tour(), short_days, &tour_instance::dominates,
            options.with(spprc::best(&tour::cost), parts...));
    };
    spprc::options options;
    options.label_limit = 40 * solve(options).labels_created;
    const double optimum = p.ends.at(0).cost;
    BOOST_TEST(solve(options, p.description()).proved());
    BOOST_TEST(p.ends.at(0).cost == optimum);
}

BOOST_AUTO_TEST_CASE(a_stopped_orienteering_beats_a_greedy_tour_and_never_gets_worse)
{
    const tour_instance p(1, 300, 1500);
    std::vector< bool > is_visited(p.t + 1);
    double greedy = 0;
    const auto time
        = [&](std::size_t u, std::size_t v) { return p.g[boost::edge(u, v, p.g).first].time; };
    for (auto [at, now] = std::pair(std::size_t(0), 0.0); at != p.t; is_visited[at] = true)
    {
        auto nearest = std::pair(1e9, p.t);
        for (const auto e : boost::make_iterator_range(out_edges(at, p.g)))
            if (const std::size_t v = target(e, p.g); v != p.t && !is_visited[v]
                && p.g[e].time < nearest.first && now + p.g[e].time + time(v, p.t) <= p.horizon)
                nearest = { p.g[e].time, v };
        now += nearest.first;
        at = nearest.second;
        greedy += at == p.t ? 0 : 1;
    }
    const auto score = boost::make_function_property_map< std::size_t >(
        [&](std::size_t v) { return v % p.t == 0 ? 0.0 : 1.0; });
    for (const std::uint64_t labels : { 10U, 3000U, 100000U })
    {
        spprc::options options;
        options.label_limit = labels;
        const auto found = spprc::orienteering_path(
            p.g, 0, p.t, score, get(&tour::time, p.g), spprc::at_most(p.horizon), options);
        BOOST_TEST(found.paths.at(0).objective >= greedy);
        greedy = found.paths[0].objective;
    }
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/spprc/problems/elementary_shortest_paths.hpp>
#include <boost/graph/spprc/problems/orienteering_path.hpp>

#include "../support/random_instance.hpp"
#include <boost/test/unit_test.hpp>

#include <cmath>
#include <set>

BOOST_AUTO_TEST_SUITE(elementary_problems_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

using point = std::array< int, 3 >; // cost, time and load, in tenths

// Customers in a plane, with zero demands, zero service times, truncated distances, missing and
// parallel arcs, and odd horizons.
struct routing
{
    dice roll;
    std::size_t size, source = 0, target;
    std::vector< arc > arcs;
    std::vector< double > opens, closes, scores;
    int capacity;
    graph g;

    routing(std::uint32_t seed, bool orienteering)
        : roll(seed), size(2 + roll.below(7)), target(roll.one_in(2) ? 0 : size - 1),
          capacity(roll(0, 25))
    {
        const int horizon = roll(11, 150);
        const bool has_service = roll.one_in(2);
        const bool is_complete = roll.one_in(2);
        std::vector< std::array< int, 4 > > sites; // x, y, service, demand
        for (std::size_t v = 0; v < size; ++v)
        {
            sites.push_back({ roll(0, 12), roll(0, 12), has_service ? roll(1, 6) : 0,
                roll.one_in(3) ? 0 : roll(0, 8) });
            const int start = v == 0 || roll.one_in(3) ? roll(0, 2) : roll(0, horizon);
            opens.push_back(start / 10.0);
            closes.push_back((v == target || v == 0 ? horizon : start + roll(0, horizon)) / 10.0);
            scores.push_back(roll(0, 25) / 10.0);
        }
        for (std::size_t i = 0; i < size; ++i)
            for (std::size_t j = 0; j < size; ++j)
                for (int copies = is_complete ? 1 : roll(0, 7) / 3 % 3; copies != 0; --copies)
                {
                    const int distance = static_cast< int >(std::hypot(
                                             sites[i][0] - sites[j][0], sites[i][1] - sites[j][1]))
                        + (copies - 1) * roll(0, 3);
                    arcs.push_back(
                        { i, j, (orienteering ? 0 : distance - roll(0, 3)) - tenths(scores[j]),
                            distance + sites[i][2], orienteering ? 0 : sites[j][3] });
                }
        g = make_graph(size, arcs);
    }

    static int tenths(double x) { return static_cast< int >(std::lround(10 * x)); }
    auto weights(int arc::*member) const
    {
        return boost::make_function_property_map< edge >(
            [this, member](edge e) { return arcs[g[e]].*member / 10.0; });
    }
    spprc::limit clock() const
    {
        return spprc::time_windows(
            g, get(boost::vertex_index, g), by_vertex(opens), by_vertex(closes));
    }

    std::optional< point > follow(
        const std::vector< edge >& path, bool timed = true, bool loaded = true) const
    {
        point at { 0, timed ? tenths(opens[source]) : 0, 0 };
        bool feasible = !timed || opens[source] <= closes[source];
        for (const edge e : path)
        {
            const arc& a = arcs[g[e]];
            at = { at[0] + a.cost, timed ? std::max(at[1] + a.time, tenths(opens[a.head])) : 0,
                loaded ? at[2] + a.load : 0 };
            feasible = feasible && (!timed || at[1] <= tenths(closes[a.head])) && at[2] <= capacity;
        }
        return feasible ? std::optional(at) : std::nullopt;
    }

    bool is_route(const std::vector< edge >& path) const
    {
        std::set< std::size_t > left;
        std::size_t at = source;
        for (const edge e : path)
            if (boost::source(e, g) != at
                || !left.insert(std::exchange(at, boost::target(e, g))).second)
                return false;
        return at == target && (source == target ? path.size() > 1 : left.count(target) == 0);
    }

    std::vector< point > front(bool timed = true, bool loaded = true) const
    {
        std::set< point > all;
        std::vector< edge > walk;
        for_each_walk(g, source, walk,
            [&](std::size_t v, const std::vector< edge >& path)
            {
                const auto end = follow(path, timed, loaded);
                if (end && v == target && is_route(path))
                    all.insert(*end);
                return end
                    && std::none_of(
                        path.begin(), path.end(), [&](edge e) { return boost::source(e, g) == v; });
            });
        std::vector< point > kept;
        for (const point& p : all)
            if (std::none_of(kept.begin(), kept.end(),
                    [&](const point& q) { return q[1] <= p[1] && q[2] <= p[2]; }))
                kept.push_back(p);
        return kept;
    }

    spprc::options_with< spprc::elementary_settings > random_settings()
    {
        spprc::options options;
        options.threads = roll.one_in(5) ? 2 : 1;
        options.widest_instruction_set = static_cast< spprc::instruction_set >(roll.below(3));
        spprc::elementary_settings settings;
        settings.method = static_cast< spprc::elementary_method >(roll.below(3));
        settings.matrix_step = roll.one_in(2) ? 0 : roll(1, 60) / 7.0;
        for (bool* rule :
            { &settings.bidirectional, &settings.completion_bounds, &settings.bounding_matrix,
                &settings.rollback, &settings.soft_dominance, &settings.detour })
            *rule = !roll.one_in(4);
        return options.with(settings);
    }

    template < class Goal >
    auto solve(const spprc::options_with< spprc::elementary_settings >& options, Goal goal,
        bool timed = true, bool loaded = true) const
    {
        std::vector< spprc::limit > limits;
        if (timed)
            limits.push_back(clock());
        if (loaded)
            limits.push_back(spprc::at_most(capacity / 10.0));
        const auto uses = boost::make_function_property_map< edge >(
            [&](edge e)
            {
                const std::vector< double > both { arcs[g[e]].time / 10.0, arcs[g[e]].load / 10.0 };
                return std::vector< double >(
                    both.begin() + (timed ? 0 : 1), both.end() - (loaded ? 0 : 1));
            });
        return spprc::elementary_shortest_paths(
            g, source, target, weights(&arc::cost), uses, limits, options.with(goal));
    }
};

} // namespace

BOOST_AUTO_TEST_CASE(every_method_and_rule_finds_the_optimum)
{
    for (std::uint32_t seed = 0; seed < seeds(8000); ++seed)
    {
        routing q(seed, false);
        const bool timed = seed % 4 != 0 && seed % 16 != 1;
        const bool loaded = seed % 4 != 1;
        const auto expected = q.front(timed, loaded);
        const auto found
            = q.solve(q.random_settings(), spprc::best(spprc::objective), timed, loaded);
        BOOST_TEST_REQUIRE(
            (found.proved() && found.paths.size() == std::min< std::size_t >(expected.size(), 1)),
            "seed " << seed);
        for (const auto& path : found.paths)
        {
            const auto end = q.follow(path.edges, timed, loaded);
            BOOST_TEST_REQUIRE((q.is_route(path.edges) && end && (*end)[0] == expected[0][0]
                                   && q.tenths(path.objective) == expected[0][0]),
                "seed " << seed);
            BOOST_TEST_REQUIRE(
                (path.resources.empty() || q.tenths(path.resources[0]) == (*end)[timed ? 1 : 2]),
                "seed " << seed);
        }
    }
}

BOOST_AUTO_TEST_CASE(goals_give_the_cheap_end_of_the_front)
{
    for (std::uint32_t seed = 0; seed < seeds(3000); ++seed)
    {
        routing q(seed, false);
        const std::size_t count = seed % 5 == 0 ? spprc::unlimited : 1 + seed % 4;
        const int threshold = seed % 3 == 0 ? 10000 : q.roll(-30, 5);
        std::vector< int > expected;
        for (const point& p : q.front())
            if (p[0] < threshold && expected.size() < count)
                expected.push_back(p[0]);

        // Whole weights, because rounding can keep a path on the front by a last digit.
        const auto whole = [&](int arc::*member)
        {
            return boost::make_function_property_map< edge >(
                [&q, member](edge e) { return q.arcs[q.g[e]].*member; });
        };
        spprc::limit clock = q.clock();
        for (std::size_t v = 0; v < q.size; ++v)
            clock.windows[v] = { q.tenths(q.opens[v]), q.tenths(q.closes[v]) };
        const auto prepared = spprc::prepare(q.g, get(boost::vertex_index, q.g), whole(&arc::cost),
            whole(&arc::time), whole(&arc::load));
        const auto found = spprc::elementary_shortest_paths(prepared, q.source, q.target,
            { clock, spprc::at_most(q.capacity) },
            q.random_settings().with(spprc::best(count, spprc::objective).below(threshold)));
        std::vector< int > costs;
        for (const auto& path : found.paths)
            costs.push_back(q.is_route(path.edges) ? q.follow(path.edges).value()[0] : 99999);
        BOOST_TEST_REQUIRE((found.proved() && costs == expected), "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(lesser_efforts_say_what_they_have_not_proved)
{
    for (std::uint32_t seed = 0; seed < seeds(1500); ++seed)
    {
        const routing q(seed, false);
        const auto expected = q.front();
        const bool can_improve = !expected.empty() && expected[0][0] < 0;
        const auto with_effort = [&](spprc::effort effort)
        {
            spprc::elementary_settings settings;
            settings.effort = effort;
            settings.extra_paths = 5;
            settings.ng_size = seed % 3;
            settings.start_paths = { { q.source, q.size == 2 ? q.source : 1, q.target } };
            return q.solve(
                spprc::options().with(settings), spprc::best(spprc::objective).below(-0.01));
        };
        const auto any = with_effort(spprc::effort::any_improvement);
        const auto quick = with_effort(spprc::effort::heuristic);
        const auto relaxed = with_effort(spprc::effort::ng_routes);
        BOOST_TEST_REQUIRE(
            (any.paths.empty() != can_improve && any.proved() != can_improve), "seed " << seed);
        BOOST_TEST_REQUIRE((quick.guarantee == spprc::guarantee::heuristic
            && relaxed.guarantee == spprc::guarantee::relaxation));
        BOOST_TEST_REQUIRE(
            (!can_improve || q.tenths(relaxed.paths.at(0).objective) <= expected[0][0]),
            "seed " << seed);
        for (const auto* found : { &any, &quick })
            for (const auto& path : found->paths)
                BOOST_TEST_REQUIRE((found->paths.size() <= 6 && q.is_route(path.edges)
                                       && q.follow(path.edges).value()[0] < 0),
                    "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(orienteering_agrees_with_brute_force)
{
    for (std::uint32_t seed = 0; seed < seeds(8000); ++seed)
    {
        routing q(seed, true);
        const int own = q.tenths(q.scores[q.source]);
        std::optional< int > expected = q.source == q.target ? std::optional(own) : std::nullopt;
        if (const auto front = q.front(); !front.empty())
            expected = (q.source == q.target ? 0 : own) - front[0][0];
        const auto found = spprc::orienteering_path(q.g, q.source, q.target, by_vertex(q.scores),
            q.weights(&arc::time), q.clock(), q.random_settings());
        BOOST_TEST_REQUIRE(
            (found.proved() && found.paths.size() == (expected ? 1U : 0U)), "seed " << seed);
        for (const auto& path : found.paths)
            BOOST_TEST_REQUIRE(
                (q.tenths(path.objective) == *expected
                    && (path.edges.empty() || q.is_route(path.edges)) && q.follow(path.edges)),
                "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(a_prohibitive_cost_does_not_blur_the_others)
{
    spprc::elementary_settings labeling;
    labeling.method = spprc::elementary_method::labeling;
    for (std::uint32_t seed = 0; seed < seeds(300); ++seed)
    {
        routing q(seed, false);
        const auto expected = q.front();
        q.arcs.push_back({ q.source, q.size - 1, 0, 0, 0 });
        q.g = make_graph(q.size, q.arcs);
        const auto cost = boost::make_function_property_map< edge >([&](edge e)
            { return q.g[e] + 1 == q.arcs.size() ? 1e14 : q.arcs[q.g[e]].cost / 10.0; });
        const auto prepared = spprc::prepare(
            q.g, get(boost::vertex_index, q.g), cost, q.weights(&arc::time), q.weights(&arc::load));
        const auto found = spprc::elementary_shortest_paths(prepared, q.source, q.target,
            { q.clock(), spprc::at_most(q.capacity / 10.0) }, spprc::options().with(labeling));
        BOOST_TEST_REQUIRE(
            (expected.empty() || q.tenths(found.paths.at(0).objective) == expected[0][0]),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(every_method_has_a_route_when_it_is_stopped_early)
{
    dice roll(1);
    std::vector< arc > arcs;
    for (std::size_t i = 0; i < 6400; ++i)
        arcs.push_back({ i / 80, i % 80, roll(-60, 20), 0, 1 });
    const graph g = make_graph(80, arcs);
    const auto rows = boost::make_function_property_map< edge >(
        [&](edge e) {
            return std::vector< int > { arcs[g[e]].cost, 1 };
        });
    for (const auto method :
        { spprc::elementary_method::pulse, spprc::elementary_method::labeling })
    {
        spprc::options options;
        options.label_limit = 3000;
        spprc::elementary_settings settings;
        settings.method = method;
        const auto found
            = spprc::elementary_shortest_paths(spprc::prepare(g, get(boost::vertex_index, g), rows),
                0, 0, { spprc::at_most(20) }, options.with(settings));
        BOOST_TEST((!found.complete() && found.paths.at(0).objective < 0));
    }
}

BOOST_AUTO_TEST_CASE(a_front_of_every_path_is_collected_whole)
{
    constexpr std::size_t stages = 14;
    std::vector< arc > arcs;
    for (std::size_t i = 0; i < stages; ++i)
        arcs.insert(arcs.end(), { { i, i + 1, -(1 << i), 1 << i, 0 }, { i, i + 1, 0, 0, 1 << i } });
    const graph g = make_graph(stages + 1, arcs);
    const auto rows = boost::make_function_property_map< edge >(
        [&](edge e) {
            return std::vector< int > { arcs[g[e]].cost, arcs[g[e]].time, arcs[g[e]].load };
        });
    const auto found
        = spprc::elementary_shortest_paths(spprc::prepare(g, get(boost::vertex_index, g), rows), 0,
            stages, { {}, {} }, spprc::options().with(spprc::below(1, spprc::objective)));
    BOOST_TEST((found.proved() && found.paths.size() == std::size_t(1) << stages));
}

// A ring whose only way round visits every vertex, so that each must remember more than 64 others.
BOOST_AUTO_TEST_CASE(items_that_no_ng_set_has_a_place_for_become_critical)
{
    constexpr std::size_t n = 80;
    std::vector< arc > arcs { { n - 2, n - 1, 0, 0, 0 } };
    for (std::size_t v = 1; v + 1 < n; ++v)
        arcs.insert(arcs.end(), { { v - 1, v, -1, 0, 0 }, { n - 2, v, -1, 0, 0 } });
    const graph g = make_graph(n, arcs);
    const auto cost
        = boost::make_function_property_map< edge >([&](edge e) { return arcs[g[e]].cost; });
    const auto found = spprc::elementary_shortest_paths(
        spprc::prepare(g, get(boost::vertex_index, g), cost), 0, n - 1, {});
    BOOST_TEST((found.proved() && found.paths.at(0).objective == -78));

    // With shortcuts, cuts and several paths. No elementary path can take an arc that leads back.
    for (std::uint32_t seed = 0; seed < seeds(20); ++seed)
    {
        dice roll(seed);
        std::vector< arc > more = arcs;
        for (int i = 0; i < 6; ++i)
            more.push_back({ roll.below(40), 40 + roll.below(39), roll(-60, 0), 0, 0 });
        const spprc::subset_row_cuts cuts { { { { 5, 30, 70 }, 1.0 * roll(0, 9) } } };
        const auto costs = [&](bool leads_back)
        {
            std::vector< arc > kept = more;
            for (arc& a : kept)
                a.head = a.head < a.tail && !leads_back ? a.tail : a.head;
            const graph h = make_graph(n, kept);
            const auto best = spprc::best(1 + seed % 4, spprc::objective).distinct();
            std::vector< std::int64_t > all;
            for (const auto& path :
                spprc::elementary_shortest_paths(spprc::prepare(h, get(boost::vertex_index, h),
                                                     boost::make_function_property_map< edge >(
                                                         [&](edge e) { return kept[h[e]].cost; })),
                    0, n - 1, {}, spprc::options().with(best, cuts))
                    .paths)
                all.push_back(path.objective);
            return all;
        };
        BOOST_TEST(costs(true) == costs(false), "seed " << seed);
    }
}

BOOST_AUTO_TEST_SUITE_END()

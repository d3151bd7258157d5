// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Replenishment, two objectives and robust paths against brute force.

#include <boost/graph/spprc/problems/biobjective_shortest_paths.hpp>
#include <boost/graph/spprc/problems/replenishment_shortest_path.hpp>
#include <boost/graph/spprc/problems/robust_shortest_path.hpp>

#include "../support/weighted_instance.hpp"
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <vector>

BOOST_AUTO_TEST_SUITE(road_problems_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

using weight_types = std::tuple< int, double >;

// All weights are whole tenths, so this undoes what rounding has done to their sums.
std::vector< std::pair< long, long > > front_up_to_rounding(
    const std::vector< std::pair< double, double > >& points)
{
    std::set< std::pair< long, long > > tenths;
    for (const auto& [cost, weight] : points)
        tenths.emplace(std::lround(10 * cost), std::lround(10 * weight));
    std::vector< std::pair< long, long > > front;
    for (const auto& point : tenths)
        if (front.empty() || point.second < front.back().second)
            front.push_back(point);
    return front;
}

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(
    two_objectives_give_the_front_of_all_simple_paths, Weight, weight_types)
{
    for (std::uint32_t seed = 0; seed < seeds(5000); ++seed)
    {
        weighted_instance< Weight > q(seed, 2);
        std::vector< std::pair< double, double > > points;
        for (const auto& path : q.simple_paths())
            points.emplace_back(q.total(path, 0), q.total(path, 1));
        const auto expected = front_up_to_rounding(points);

        const auto front_of = [&](const auto& found)
        {
            std::vector< std::pair< double, double > > front;
            for (const auto& path : found.paths)
            {
                front.emplace_back(path.objective, path.resources.at(0));
                BOOST_TEST_REQUIRE((front.back()
                    == std::pair< double, double >(
                        q.total(path.edges, 0), q.total(path.edges, 1))));
            }
            BOOST_TEST_REQUIRE((std::is_sorted(front.begin(), front.end())
                && (!std::is_integral_v< Weight > || front.size() == expected.size())));
            return front_up_to_rounding(front);
        };
        const auto prepared = spprc::prepare(q.g, q.index(), q.column(0), q.column(1));
        BOOST_TEST_REQUIRE(
            (front_of(spprc::biobjective_shortest_paths(prepared, q.source, q.target)) == expected),
            "seed " << seed);
        BOOST_TEST_REQUIRE((front_of(spprc::biobjective_shortest_paths(q.g, q.source, q.target,
                                q.column(0), q.column(1), q.random_settings()))
                               == expected),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(distinct_walks_with_replenishment_agree_with_brute_force)
{
    for (std::uint32_t seed = 0; seed < seeds(1000); ++seed)
    {
        weighted_instance< int > q(seed, 3);
        for (auto& a : q.arcs)
            a.row = { 6 + a.row[0] % 7, a.row[1], q.roll.one_in(4) ? 1 : 0 };
        const int limit = q.roll(0, 35);
        std::vector< std::int64_t > wanted;
        std::vector< edge > walk;
        for_each_walk(q.g, q.source, walk,
            [&](std::size_t v, const std::vector< edge >& path)
            {
                int used = 0;
                for (const edge e : path)
                    used = (q.row(e)[2] != 0 ? 0 : used) + q.row(e)[1];
                const bool is_wanted = used <= limit && q.total(path, 0) < 40;
                if (is_wanted && v == q.target)
                    wanted.push_back(q.total(path, 0));
                return is_wanted;
            });
        std::sort(wanted.begin(), wanted.end());
        wanted.resize(std::min(wanted.size(), std::size_t(7)));
        std::vector< std::int64_t > costs;
        for (const auto& path : spprc::replenishment_shortest_path(
                 spprc::prepare(q.g, q.index(), q.rows()), q.source, q.target, limit,
                 spprc::options().with(spprc::best(7, spprc::objective).below(40).distinct()))
                                    .paths)
            costs.push_back(path.objective);
        BOOST_TEST_REQUIRE(costs == wanted, "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    replenishment_agrees_with_a_search_over_all_states, Weight, weight_types)
{
    for (std::uint32_t seed = 0; seed < seeds(10000); ++seed)
    {
        weighted_instance< Weight > q(seed, 3);
        for (auto& a : q.arcs)
            a.row[2] = q.roll.one_in(4) ? 1 : 0;
        const Weight limit = q.in_units(q.roll(0, q.roll.one_in(3) ? 4 : 35));
        const auto after = [&](Weight used, const std::vector< Weight >& row)
        { return (row[2] != 0 ? 0 : used) + row[1]; };

        std::map< std::pair< std::size_t, Weight >, Weight > cost { { { q.source, 0 }, 0 } };
        for (bool changed = true; std::exchange(changed, false);)
            for (const auto& [state, so_far] : cost)
                for (const auto& a : q.arcs)
                    if (const Weight used = after(state.second, a.row);
                        a.tail == state.first && used <= limit + 1e-9)
                    {
                        Weight& known = cost.try_emplace({ a.head, used }, 100000).first->second;
                        changed |= so_far + a.row[0] < known;
                        known = std::min(known, so_far + a.row[0]);
                    }
        Weight best = 100000;
        for (const auto& [state, total] : cost)
            best = state.first == q.target ? std::min(best, total) : best;

        const auto prepared = spprc::prepare(q.g, q.index(), q.column(0), q.column(1), q.column(2));
        for (const auto& found : { spprc::replenishment_shortest_path(q.g, q.source, q.target,
                                       q.column(0), q.column(1), q.column(2), limit),
                 spprc::replenishment_shortest_path(
                     prepared, q.source, q.target, limit, q.random_settings()) })
        {
            BOOST_TEST_REQUIRE(
                (found.complete() && found.paths.empty() == (best == 100000)), "seed " << seed);
            if (found.paths.empty())
                continue;
            std::vector< std::size_t > visited { q.source };
            Weight used = 0;
            for (const edge e : found.paths[0].edges)
            {
                BOOST_TEST_REQUIRE((source(e, q.g) == visited.back()
                    && (used = after(used, q.row(e))) <= found.paths[0].resources[0]));

                visited.push_back(target(e, q.g));
            }
            BOOST_TEST_REQUIRE(
                (visited.back() == q.target && double(found.paths[0].resources[0]) <= limit + 1e-9
                    && std::abs(double(q.total(found.paths[0].edges, 0) - best)) < 1e-9),
                "seed " << seed);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_best_walk_revisits_a_vertex_to_replenish)
{
    weighted_instance< int > q(0, 3);
    q.arcs = { { 0, 1, { 1, 3, 0 } }, { 1, 2, { 1, 1, 1 } }, { 2, 1, { 1, 0, 0 } },
        { 1, 3, { 1, 3, 0 } }, { 0, 3, { 9, 4, 0 } } };
    q.g = make_graph(4, q.arcs);
    const auto walk
        = spprc::replenishment_shortest_path(q.g, 0, 3, q.column(0), q.column(1), q.column(2), 4)
              .paths.at(0);
    BOOST_TEST((walk.objective == 4 && walk.edges.size() == 4 && walk.resources.at(0) == 4));
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    robust_paths_agree_with_brute_force_on_every_vector_path, Weight, weight_types)
{
    for (std::uint32_t seed = 0; seed < seeds(2400); ++seed)
    {
        const std::size_t scenarios = seed % 200 == 7
            ? 10000
            : std::array< std::size_t, 7 > { 1, 2, 5, 16, 17, 64, 150 }[seed % 7];
        weighted_instance< Weight > q(seed, scenarios);
        if (seed % 5 == 0) // too heavy for 32-bit lanes
            q.arcs[0].row[0] = 2000000000;
        const Weight b = q.in_units(q.roll(-1, 40));
        const Weight w = seed % 10 == 0 ? 1000000000 : q.in_units(q.roll(0, 90));
        const auto score = [&](const std::vector< edge >& path)
        {
            int within = 0;
            for (std::size_t k = 0; k < scenarios && within >= 0; ++k)
            {
                double total = 0;
                for (const edge e : path)
                    total += q.row(e)[k];
                within = total > w + 1e-9 ? -1 : within + (total <= b + 1e-9 ? 1 : 0);
            }
            return within;
        };
        int best = -1;
        const paths all = q.simple_paths();
        for (const auto& path : all)
            best = std::max(best, score(path));

        spprc::options options;
        options.widest_instruction_set = static_cast< spprc::instruction_set >(seed % 3);
        options.threads = seed % 11 == 0 ? 2 : 1;
        const auto found
            = spprc::robust_shortest_path(q.g, q.source, q.target, q.rows(), b, w, options);
        BOOST_TEST_REQUIRE(
            (found.complete() && found.paths.empty() == (best < 0)), "seed " << seed);
        if (best >= 0)
            BOOST_TEST_REQUIRE(
                (found.paths[0].objective == best && score(found.paths[0].edges) == best
                    && std::count(all.begin(), all.end(), found.paths[0].edges) == 1),
                "seed " << seed);
    }
}

BOOST_AUTO_TEST_SUITE_END()

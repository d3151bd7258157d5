// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "../support/weighted_instance.hpp"

#include <boost/graph/spprc.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <tuple>
#include <type_traits>
#include <vector>

// Fronts of any number of objectives, resources that fall, and one query on a large graph.

BOOST_AUTO_TEST_SUITE(many_objectives_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

using weight_types = std::tuple< int, double >;

// In whole units, which undoes what rounding has done to sums of tenths.
using point = std::vector< long >;

template < class Weight >
point point_of(
    const weighted_instance< Weight >& q, const std::vector< edge >& path, std::size_t columns)
{
    point p;
    for (std::size_t c = 0; c < columns; ++c)
        p.push_back(std::lround(q.total(path, c) / double(q.in_units(1))));
    return p;
}

bool covers(const point& a, const point& b, double factor = 1)
{
    return std::equal(a.begin(), a.end(), b.begin(),
        [=](long x, long y) { return double(x) <= factor * double(y) + 1e-9; });
}

std::set< point > front_of(const std::vector< point >& points)
{
    std::set< point > front;
    for (const point& p : points)
        if (std::none_of(points.begin(), points.end(),
                [&](const point& other) { return other != p && covers(other, p); }))
            front.insert(p);
    return front;
}

// Adds the difference of two heights to a column, which makes weights negative but no cycle.
template < class Weight > void tilt(weighted_instance< Weight >& q, std::size_t column)
{
    std::vector< int > height;
    while (height.size() < q.size)
        height.push_back(q.roll(0, 12));
    for (auto& a : q.arcs)
        a.row[column]
            = q.in_units(static_cast< int >(std::lround(a.row[column] / double(q.in_units(1))))
                + height[a.head] - height[a.tail]);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(fronts_agree_with_brute_force, Weight, weight_types)
{
    for (std::uint32_t seed = 0; seed < seeds(4000); ++seed)
    {
        const std::size_t columns = 1 + seed / 2 % 7;
        weighted_instance< Weight > q(seed, columns);
        const double epsilon = q.roll.one_in(3) ? q.roll(1, 10) / 10.0 : 0;
        if (epsilon == 0 && q.roll.one_in(3))
            tilt(q, 0);
        point most(columns, 100000);
        std::vector< spprc::limit > limits;
        for (const bool has_limits = q.roll.one_in(2); has_limits && limits.size() < columns;)
            limits.push_back(q.roll.one_in(2) ? spprc::limit()
                                              : spprc::at_most(q.in_units(static_cast< int >(
                                                  most[limits.size()] = q.roll(1, 50)))));
        const paths all = q.simple_paths();
        std::vector< point > feasible;
        for (const auto& path : all)
            if (const point p = point_of(q, path, columns); covers(p, most))
                feasible.push_back(p);
        const std::set< point > exact = front_of(feasible);

        const auto found = spprc::pareto_shortest_paths(spprc::prepare(q.g, q.index(), q.rows()),
            q.source, q.target, limits, spprc::options().with(spprc::approximate(epsilon)));
        std::vector< point > points;
        for (const auto& path : found.paths)
        {
            points.push_back(point_of(q, path.edges, columns));
            BOOST_TEST_REQUIRE(
                (std::count(all.begin(), all.end(), path.edges) == 1 && covers(points.back(), most)
                    && path.objective == q.total(path.edges, 0)
                    && path.resources.size() == columns - 1),
                "seed " << seed);
        }
        BOOST_TEST_REQUIRE(
            (found.complete() && found.proved() == (epsilon == 0) && found.factor == 1 + epsilon),
            "seed " << seed);
        for (const point& p : exact)
            BOOST_TEST_REQUIRE(std::any_of(points.begin(), points.end(),
                                   [&](const point& a) { return covers(a, p, 1 + epsilon); }),
                "seed " << seed);
        if (epsilon == 0 && std::is_integral_v< Weight >)
            BOOST_TEST_REQUIRE(
                (points == std::vector< point >(exact.begin(), exact.end())), "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    a_limit_on_a_resource_that_falls_holds_at_every_vertex, Weight, weight_types)
{
    for (std::uint32_t seed = 0; seed < seeds(6000); ++seed)
    {
        const std::size_t columns = 2 + seed / 2 % 3;
        weighted_instance< Weight > q(
            seed, columns, seed % 5 == 0 ? shape::acyclic : shape::cyclic);
        point most(columns, 100000);
        std::vector< spprc::limit > limits;
        for (std::size_t c = 1; c < columns; ++c)
        {
            if (c == 1 || q.roll.one_in(2))
                tilt(q, c);
            limits.push_back(
                spprc::at_most(q.in_units(static_cast< int >(most[c] = q.roll(1, 30)))));
        }
        const auto is_feasible = [&](std::vector< edge > path)
        {
            while (!path.empty() && covers(point_of(q, path, columns), most))
                path.pop_back();
            return path.empty();
        };
        std::optional< long > best;
        for (const auto& path : q.simple_paths())
            if (is_feasible(path))
                best = std::min(best.value_or(100000), point_of(q, path, 1)[0]);
        const auto found = spprc::constrained_shortest_path(
            spprc::prepare(q.g, q.index(), q.rows()), q.source, q.target, limits);
        BOOST_TEST_REQUIRE((found.proved() && found.paths.empty() == !best), "seed " << seed);
        if (best)
            BOOST_TEST_REQUIRE(
                (is_feasible(found.paths[0].edges)
                    && point_of(q, found.paths[0].edges, 1)[0] == *best
                    && found.paths[0].resources[0] == q.total(found.paths[0].edges, 1)),
                "seed " << seed);
    }
}

weighted_instance< int > streets(std::size_t side, std::size_t columns)
{
    weighted_instance< int > q(1, columns);
    q.arcs.clear();
    for (std::size_t v = 0; v + side < side * side; ++v)
        for (const std::size_t u : { v + 1, v + side })
            if (!q.roll.one_in(4))
                for (const bool back : { false, true })
                {
                    q.arcs.push_back({ back ? u : v, back ? v : u, {} });
                    for (std::size_t c = 0; c < columns; ++c)
                        q.arcs.back().row.push_back(q.roll(1, 30));
                }
    q.g = make_graph(side * side, q.arcs);
    return q;
}

BOOST_AUTO_TEST_CASE(one_query_on_a_large_graph_agrees_with_a_prepared_one)
{
    constexpr std::size_t side = 90;
    weighted_instance< int > q = streets(side, 3);
    const auto prepared = spprc::prepare(q.g, q.index(), q.rows());
    const auto resources = boost::make_function_property_map< edge >(
        [&](edge e) { return std::vector< int >(q.row(e).begin() + 1, q.row(e).end()); });
    std::size_t smaller = 0;
    for (std::uint32_t trip = 0; trip < 30; ++trip)
    {
        const std::size_t steps = 1 + q.roll.below(14);
        const std::size_t s = q.roll.below(side * (side - 16));
        const std::size_t t = s + steps * (side + 1);
        const std::vector< spprc::limit > limits { spprc::at_most(30 * steps),
            spprc::at_most(32 * steps) };
        spprc::options two;
        two.threads = 1 + trip % 2;
        const auto once
            = spprc::constrained_shortest_path(q.g, s, t, q.column(0), resources, limits, two);
        const auto front
            = spprc::pareto_shortest_paths(q.g, s, t, q.rows(), { {}, limits[0], limits[1] });
        const auto expected = spprc::constrained_shortest_path(prepared, s, t, limits);
        BOOST_TEST_REQUIRE((once.paths.size() == expected.paths.size()
            && front.paths.empty() == once.paths.empty()));
        if (once.paths.empty())
            continue;
        BOOST_TEST((q.total(once.paths[0].edges, 0) == expected.paths[0].objective
            && front.paths[0].objective == expected.paths[0].objective
            && source(once.paths[0].edges[0], q.g) == s));
        smaller += once.peak_memory < 8 * q.arcs.size() * sizeof(edge) / 3 ? 1U : 0U;
    }
    BOOST_TEST(smaller > 5U);
}

BOOST_AUTO_TEST_CASE(a_short_trip_has_the_front_of_the_whole_graph)
{
    constexpr std::size_t side = 90;
    weighted_instance< int > q = streets(side, 2);
    const auto points = [](const auto& found)
    {
        std::vector< std::pair< std::int64_t, std::int64_t > > all;
        all.reserve(found.paths.size());
        for (const auto& path : found.paths)
            all.emplace_back(path.objective, path.resources.at(0));
        return all;
    };
    const auto prepared = spprc::prepare(q.g, q.index(), q.rows());
    std::size_t smaller = 0;
    for (std::uint32_t trip = 0; trip < 40; ++trip)
    {
        const std::size_t s = q.roll.below(side * (side - 16));
        const std::size_t t = s + q.roll.below(12) * (side + 1);
        const auto once = spprc::pareto_shortest_paths(q.g, s, t, q.rows());
        BOOST_TEST_REQUIRE((points(once) == points(spprc::pareto_shortest_paths(prepared, s, t))));
        smaller += once.peak_memory < 8 * q.arcs.size() * sizeof(edge) / 3 ? 1U : 0U;
    }
    BOOST_TEST(smaller > 5U);

    // A reward far away belongs to the front too.
    const std::size_t s = side * side;
    q.arcs.insert(q.arcs.end(),
        { { s, s + 1, { 1, 1 } }, { s, s + 2, { 900, 900 } }, { s + 2, s + 1, { -999, 0 } } });
    q.g = make_graph(s + 3, q.arcs);
    BOOST_TEST(spprc::pareto_shortest_paths(q.g, s, s + 1, q.rows()).paths.size() == 2U);
}

} // namespace

BOOST_AUTO_TEST_CASE(a_front_has_no_point_that_is_dominated_within_the_tolerance)
{
    for (std::size_t decimal = 0; decimal < 3; ++decimal)
    {
        test::weighted_instance< double > q(0, 3);
        q.arcs = { { 0, 2, { 9, 9, 9 } }, { 0, 1, { 1, 1, 1 } }, { 1, 2, { 1, 1, 1 } } };
        for (std::size_t a = 0; a < 3; ++a)
            q.arcs[a].row[decimal] = std::array { 0.3, 0.1, 0.2 }[a];
        q.g = test::make_graph(3, q.arcs);
        const auto front = boost::spprc::pareto_shortest_paths(q.g, 0, 2, q.rows(), {});
        BOOST_TEST((front.paths.size() == 1 && front.paths[0].edges.size() == 2));
    }
}

BOOST_AUTO_TEST_SUITE_END()

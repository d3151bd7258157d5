// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/spprc/problems/constrained_shortest_path.hpp>

#include "../support/weighted_instance.hpp"
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

BOOST_AUTO_TEST_SUITE(constrained_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

template < class Weight > struct query : weighted_instance< Weight >
{
    using base = weighted_instance< Weight >;

    std::vector< Weight > lower, upper, opens, closes; // the windows are for the first resource
    std::vector< spprc::limit > limits;

    query(std::uint32_t seed, std::size_t resources, shape kind, int least_cost)
        : base(seed, resources + 1, kind, least_cost)
    {
        // Limits that some path meets exactly are the ones that catch rounding and off-by-one
        // faults.
        dice& die = this->roll;
        const paths all = this->simple_paths();
        const std::vector< edge > sample
            = all.empty() ? std::vector< edge >() : all[die.below(all.size())];
        for (std::size_t k = 1; k <= resources; ++k)
        {
            upper.push_back(
                this->total(sample, k) + base::in_units(die.one_in(2) ? 0 : die(-1, 20)));
            lower.push_back(seed % 5 == 0 && die.one_in(2)
                    ? this->total(sample, k) - base::in_units(die(0, 3))
                    : 0);
            limits.push_back(spprc::between(lower.back(), upper.back()));
        }
        if (resources == 0 || seed % 7 >= 2)
            return;
        for (std::size_t v = 0; v < this->size; ++v)
        {
            opens.push_back(base::in_units(die(0, 15)));
            closes.push_back(opens.back() + base::in_units(die(0, 60)));
        }
        limits[0].windows
            = spprc::time_windows(this->g, this->index(), by_vertex(opens), by_vertex(closes))
                  .windows;
    }

    bool is_feasible(const std::vector< edge >& path) const
    {
        for (std::size_t k = 0; k < limits.size(); ++k)
        {
            Weight used = 0;
            for (std::size_t i = 0; i <= path.size(); ++i)
            {
                const std::size_t v = i == 0 ? this->source : boost::target(path[i - 1], this->g);
                used += i == 0 ? 0 : this->row(path[i - 1])[k + 1];
                if (k == 0 && !opens.empty()
                    && (used = std::max(used, opens[v])) > closes[v] + 1e-9)
                    return false;
            }
            if (used < lower[k] - 1e-9 || used > upper[k] + 1e-9)
                return false;
        }
        return true;
    }

    template < class Solution > bool is_solved_by(const Solution& found) const
    {
        std::optional< Weight > best;
        bool listed = false;
        for (const auto& path : this->simple_paths())
            if (is_feasible(path))
            {
                best = std::min(best.value_or(this->total(path, 0)), this->total(path, 0));
                listed |= !found.paths.empty() && path == found.paths[0].edges;
            }
        if (!best || !listed)
            return found.complete() && !best && found.paths.empty();
        return found.complete() && found.paths[0].objective == this->total(found.paths[0].edges, 0)
            && std::abs(double(found.paths[0].objective - *best)) < 1e-9;
    }
};

using whole_and_real = std::tuple< int, double >;

graph line_of(std::size_t arcs)
{
    graph g(arcs + 1);
    for (std::size_t a = 0; a < arcs; ++a)
        add_edge(a, a + 1, a, g);
    return g;
}

template < class Weight > auto by_number(const graph& g, const std::vector< Weight >& weights)
{
    return boost::make_iterator_property_map(weights.begin(), get(boost::edge_bundle, g));
}

auto says(const char* words)
{
    return [=](const std::exception& error)
    { return std::string(error.what()).find(words) != std::string::npos; };
}

} // namespace

BOOST_AUTO_TEST_CASE(distinct_paths_are_the_cheapest_simple_ones)
{
    for (std::uint32_t seed = 0; seed < seeds(3000); ++seed)
    {
        const bool is_acyclic = seed % 3 == 0;
        query< int > q(seed, 1 + seed % 4 / 2, is_acyclic ? shape::acyclic : shape::cyclic,
            is_acyclic ? -9 : 0);
        const std::size_t count = q.roll.one_in(4) ? spprc::unlimited : 1 + q.roll.below(6);
        const int threshold = q.roll(0, 120);
        std::vector< std::int64_t > wanted;
        const paths all = q.simple_paths();
        for (const auto& path : all)
            if (q.is_feasible(path) && q.total(path, 0) < threshold)
                wanted.push_back(q.total(path, 0));
        std::sort(wanted.begin(), wanted.end());
        wanted.resize(std::min(wanted.size(), count));
        const auto found = spprc::constrained_shortest_path(
            spprc::prepare(q.g, q.index(), q.rows()), q.source, q.target, q.limits,
            spprc::options().with(
                spprc::best(count, spprc::objective).below(threshold).distinct()));
        std::vector< std::int64_t > costs;
        paths left = all;
        for (const auto& path : found.paths)
        {
            const auto known = std::find(left.begin(), left.end(), path.edges);
            BOOST_TEST_REQUIRE((known != left.end() && q.is_feasible(path.edges)), "seed " << seed);
            left.erase(known);
            costs.push_back(path.objective);
        }
        BOOST_TEST_REQUIRE((found.proved() && costs == wanted), "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(any_number_of_whole_resources_agree_with_brute_force)
{
    std::size_t searched = 0;
    for (std::uint32_t seed = 0; seed < seeds(12000); ++seed)
    {
        const std::size_t resources
            = std::array< std::size_t, 9 > { 1, 1, 1, 0, 2, 2, 3, 7, 13 }[seed / 2 % 9];
        query< int > q(seed, resources, seed % 11 < 3 ? shape::acyclic : shape::cyclic,
            seed % 11 < 3 ? -10 : 0);
        const auto prepared = spprc::prepare(q.g, q.index(), q.rows());
        spprc::options options;
        options.threads = seed % 13 == 0 ? 2 : 1;
        const auto found
            = spprc::constrained_shortest_path(prepared, q.source, q.target, q.limits, options);
        BOOST_TEST_REQUIRE(q.is_solved_by(found), "seed " << seed);
        BOOST_TEST_REQUIRE(q.is_solved_by(spprc::constrained_shortest_path(
                               prepared, q.source, q.target, q.limits, q.random_settings())),
            "seed " << seed);
        searched += found.labels_created > 1 ? 1 : 0;
    }
    BOOST_TEST(searched > seeds(12000) / 20);
}

BOOST_AUTO_TEST_CASE(floating_weights_agree_with_brute_force)
{
    for (std::uint32_t seed = 0; seed < seeds(6000); ++seed)
    {
        const query< double > q(
            seed, 1, seed % 11 < 3 ? shape::acyclic : shape::cyclic, seed % 11 < 3 ? -10 : 0);
        BOOST_TEST_REQUIRE(q.is_solved_by(spprc::constrained_shortest_path(
                               q.g, q.source, q.target, q.column(0), q.column(1), q.limits)),
            "seed " << seed);
    }
}

// Searches long enough to price the limits, against the front of all weights, which prices nothing.
BOOST_AUTO_TEST_CASE_TEMPLATE(
    prices_on_several_limits_save_labels_and_lose_nothing, Weight, whole_and_real)
{
    std::uint64_t priced = 0, plain = 0, infeasible = 0;
    for (std::uint32_t seed = 0; seed < seeds(4); ++seed)
    {
        dice roll(seed);
        const std::size_t side = 16 - 5 * (seed % 2), resources = 2 + seed % 2, t = side * side - 1;
        graph g(t + 1);
        std::vector< std::vector< Weight > > rows;
        for (std::size_t v = 0; v <= t; ++v)
            for (const std::size_t u :
                { v % side + 1 < side ? v + 1 : v, v + side <= t ? v + side : v })
                for (std::size_t back = 0; back < 2 && u != v; ++back)
                {
                    add_edge(back != 0 ? u : v, back != 0 ? v : u, rows.size(), g);
                    for (rows.emplace_back(); rows.back().size() <= resources;)
                        rows.back().push_back(weighted_instance< Weight >::in_units(roll(1, 99)));
                }
        const auto prepared = spprc::prepare(g, get(boost::vertex_index, g), by_number(g, rows));
        const auto front = spprc::pareto_shortest_paths(prepared, 0, t).paths;
        for (int trial = 0; trial < 12; ++trial)
        {
            auto most = front[roll.below(front.size())].resources;
            std::vector< spprc::limit > limits;
            limits.reserve(most.size());
            for (auto& each : most)
                limits.push_back(
                    spprc::at_most(each -= weighted_instance< Weight >::in_units(trial % 3 * 15)));
            double least = 1e9;
            for (const auto& path : front)
                if (std::equal(most.begin(), most.end(), path.resources.begin(),
                        [](auto limit, auto used) { return double(used) <= double(limit) + 1e-9; }))
                    least = std::min(least, double(path.objective));
            const auto found = spprc::constrained_shortest_path(prepared, 0, t, limits);
            BOOST_TEST_REQUIRE(
                std::abs((found.paths.empty() ? 1e9 : double(found.paths[0].objective)) - least)
                    < 1e-9,
                "seed " << seed);
            infeasible += found.paths.empty() ? 1U : 0U;
            priced += found.labels_created;
            plain += spprc::constrained_shortest_path(
                prepared, 0, t, limits, spprc::options().with(spprc::pulse_settings()))
                         .labels_created;
        }
    }
    BOOST_TEST(infeasible > 0U);
    BOOST_TEST(4 * priced < 3 * plain);
}

BOOST_AUTO_TEST_CASE(negative_costs_on_cyclic_graphs_are_solved_or_refused_by_name)
{
    std::size_t refused = 0;
    for (std::uint32_t seed = 0; seed < seeds(4000); ++seed)
    {
        const query< int > q(seed, 1, shape::cyclic, -2);
        constexpr std::int64_t remote = std::int64_t(1) << 50;
        std::vector< std::vector< std::int64_t > > d(
            q.size, std::vector< std::int64_t >(q.size, remote));
        for (const auto& a : q.arcs)
            d[a.tail][a.head] = std::min< std::int64_t >(d[a.tail][a.head], a.row[0]);
        for (std::size_t k = 0; k < q.size; ++k)
            for (auto& from : d)
                for (std::size_t j = 0; j < q.size; ++j)
                    if (from[k] != remote && d[k][j] != remote)
                        from[j] = std::max(std::min(from[j], from[k] + d[k][j]), -remote);
        bool has_cycle = false;
        for (std::size_t v = 0; v < q.size; ++v)
            has_cycle |= d[v][v] < 0 && d[q.source][v] != remote && d[v][q.target] != remote;
        const auto solve = [&]
        {
            return spprc::constrained_shortest_path(
                spprc::prepare(q.g, q.index(), q.rows()), q.source, q.target, q.limits);
        };
        if (has_cycle)
            BOOST_REQUIRE_EXCEPTION(
                solve(), spprc::negative_cycle_error, says("elementary_shortest_paths"));
        else
            BOOST_TEST_REQUIRE(q.is_solved_by(solve()), "seed " << seed);
        refused += has_cycle ? 1 : 0;
    }
    BOOST_TEST(refused > 0U);
}

BOOST_AUTO_TEST_CASE(sums_are_wide_and_never_overflow_silently)
{
    const graph g = line_of(4);
    const auto solve = [&](const auto& weights)
    {
        return spprc::constrained_shortest_path(spprc::prepare(g, get(boost::vertex_index, g),
                                                    by_number(g, weights), by_number(g, weights)),
            0, 4, { spprc::limit() });
    };
    constexpr int most = std::numeric_limits< int >::max();
    BOOST_TEST(solve(std::vector< int >(4, most)).paths.at(0).objective == 4 * std::int64_t(most));
    BOOST_CHECK_THROW(
        solve(std::vector< std::int64_t >(4, std::numeric_limits< std::int64_t >::max() / 3)),
        std::overflow_error);
    BOOST_CHECK_THROW(
        solve(std::vector< std::uint64_t >(4, ~std::uint64_t(0))), std::overflow_error);
    BOOST_CHECK_THROW(solve(std::vector< double >(4, 1e308)), std::overflow_error);
    BOOST_CHECK_EXCEPTION(solve(std::vector< double > { 1, std::nan(""), 1, 1 }),
        spprc::input_error, says("from vertex 1 to vertex 2"));
    BOOST_TEST(solve(std::vector< int > { 1, -1, 1, 1 }).proved());
}

BOOST_AUTO_TEST_CASE(bad_queries_name_their_cause)
{
    const graph g = line_of(2);
    const auto index = get(boost::vertex_index, g);
    std::vector< std::vector< int > > rows { { 1, 2 }, { 3, 4 } };
    const auto prepared = spprc::prepare(g, index, by_number(g, rows));
    BOOST_CHECK_EXCEPTION(
        spprc::constrained_shortest_path(prepared, 0, 2, {}), spprc::input_error, says("0 limits"));
    BOOST_CHECK_EXCEPTION(spprc::constrained_shortest_path(prepared, 0, 3, { spprc::at_most(1) }),
        spprc::input_error, says("the target has index 3"));
    BOOST_CHECK_EXCEPTION(spprc::at_most(std::nan("")), spprc::input_error, says("NaN"));
    BOOST_TEST(
        spprc::constrained_shortest_path(prepared, 0, 2, { spprc::at_most(5.9) }).paths.empty());
    rows[1].pop_back();
    BOOST_CHECK_EXCEPTION(spprc::prepare(g, index, by_number(g, rows)), spprc::input_error,
        says("does not have 2 weights"));
}

BOOST_AUTO_TEST_SUITE_END()

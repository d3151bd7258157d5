// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The ready-made problems on weights and limits of every type, against brute force in exact tenths.

#include "../support/weighted_instance.hpp"
#include <boost/graph/spprc.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <tuple>
#include <type_traits>
#include <vector>

BOOST_AUTO_TEST_SUITE(arithmetic_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

// Whole weights in tenths, shown to the library as `Weight`s.
template < class Weight > struct typed_query : weighted_instance< int >
{
    std::vector< int > upper, opens,
        closes; // -1 is no limit; the windows are for the first resource
    std::vector< spprc::limit > limits;

    static constexpr bool is_real = std::is_floating_point_v< Weight >;
    static Weight typed(int tenths)
    {
        return static_cast< Weight >(is_real ? tenths / 10.0 : tenths);
    }

    // "No limit" in every spelling.
    spprc::limit at_most(int tenths)
    {
        if (tenths >= 0)
            return roll.one_in(2) ? spprc::at_most(typed(tenths))
                                  : spprc::at_most(is_real ? tenths / 10.0 : tenths * 0.1 * 10);
        return std::array { spprc::at_most(std::numeric_limits< Weight >::max()),
            spprc::at_most(~std::uint64_t(0)),
            spprc::at_most(std::numeric_limits< signed char >::max()),
            spprc::at_most(std::numeric_limits< float >::infinity()) }[roll.below(4)];
    }

    explicit typed_query(std::uint32_t seed) : weighted_instance< int >(seed, 3)
    {
        const paths all = simple_paths();
        const auto sample = all.empty() ? std::vector< edge >() : all[roll.below(all.size())];
        for (std::size_t c = 1; c <= 2; ++c)
        {
            upper.push_back(roll.one_in(4) ? -1 : std::max(total(sample, c) - roll(0, 2) / 2, 0));
            limits.push_back(at_most(upper.back()));
        }
        // Differences of heights, so that cycles cost what they did, which is often nothing.
        std::vector< int > height(size);
        for (int& h : height)
            h = std::is_signed_v< Weight > ? roll(0, 200) : 0;
        const bool is_level = roll.one_in(3);
        for (link& a : arcs)
            a.row[0] = (is_level ? 0 : a.row[0]) + height[a.head] - height[a.tail];
        if (roll.one_in(2))
        {
            for (std::size_t v = 0; v < size; ++v)
            {
                opens.push_back(roll(0, 10));
                closes.push_back(roll.one_in(3) ? -1 : opens.back() + roll(0, 40));
                limits[0].windows.push_back({ typed(opens.back()), at_most(closes.back()).upper });
            }
            // An edge that takes an age must not loosen any window.
            arcs[0].row[1] = 2000000000;
        }
    }

    auto prepared() const
    {
        return spprc::prepare(g, index(),
            boost::make_function_property_map< edge >(
                [this](edge e) {
                    return std::vector< Weight > { typed(row(e)[0]), typed(row(e)[1]),
                        typed(row(e)[2]) };
                }));
    }

    bool is_feasible(const std::vector< edge >& path) const
    {
        for (std::size_t k = 0; k < 2; ++k)
        {
            std::int64_t used = 0;
            for (std::size_t i = 0; i <= path.size(); ++i)
            {
                const std::size_t v = i == 0 ? source : boost::target(path[i - 1], g);
                used += i == 0 ? 0 : row(path[i - 1])[k + 1];
                if (k == 0 && !opens.empty()
                    && (used = std::max< std::int64_t >(used, opens[v])) > closes[v]
                    && closes[v] >= 0)
                    return false;
            }
            if (used > upper[k] && upper[k] >= 0)
                return false;
        }
        return true;
    }

    template < class Solution > bool is_solved_by(const Solution& found) const
    {
        std::optional< int > best;
        bool listed = false;
        for (const auto& path : simple_paths())
            if (is_feasible(path))
            {
                best = std::min(best.value_or(total(path, 0)), total(path, 0));
                listed |= !found.paths.empty() && path == found.paths[0].edges;
            }
        return found.proved()
            && (best ? listed && total(found.paths[0].edges, 0) == *best : found.paths.empty());
    }
};

#ifdef SPPRC_TEST_THOROUGH
using weight_types = std::tuple< int, std::uint64_t, float, double >;
#else
using weight_types = std::tuple< int, double >;
#endif

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(limits_mean_the_same_in_every_problem_and_type, Weight, weight_types)
{
    for (std::uint32_t seed = 0; seed < seeds(3000); ++seed)
    {
        typed_query< Weight > q(seed);
        const auto prepared = q.prepared();
        BOOST_TEST_REQUIRE(q.is_solved_by(spprc::constrained_shortest_path(
                               prepared, q.source, q.target, q.limits)),
            "seed " << seed);
        spprc::elementary_settings settings;
        settings.method
            = seed % 3 == 0 ? spprc::elementary_method::pulse : spprc::elementary_method::labeling;
        BOOST_TEST_REQUIRE((q.source == q.target
                               || q.is_solved_by(spprc::elementary_shortest_paths(prepared,
                                   q.source, q.target, q.limits, spprc::options().with(settings)))),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(the_tolerance_is_a_share_of_the_limit_and_less_than_one)
{
    const auto meets = [](double first, double second, double limit)
    {
        weighted_instance< double > q(0, 3);
        q.arcs = { { 0, 1, { 0, first, 0 } }, { 1, 2, { 0, second, 0 } } };
        q.g = make_graph(3, q.arcs);
        const auto prepared = spprc::prepare(q.g, q.index(), q.rows());
        const std::vector< spprc::limit > limits { spprc::at_most(limit), {} };
        const std::size_t found
            = spprc::constrained_shortest_path(prepared, 0, 2, limits).paths.size();
        BOOST_TEST(spprc::elementary_shortest_paths(prepared, 0, 2, limits).paths.size() == found);
        BOOST_TEST(spprc::replenishment_shortest_path(prepared, 0, 2, limit).paths.size() == found);
        BOOST_TEST(spprc::robust_shortest_path(prepared, 0, 2, limit, limit).paths.size() == found);
        return found == 1;
    };
    BOOST_TEST(meets(0.1, 0.2, 0.3));
    BOOST_TEST(!meets(0.1, 0.2 + 1e-12, 0.3));
    BOOST_TEST(meets(1e14, 1, 1e14 + 1));
    BOOST_TEST(!meets(1e14, 2, 1e14 + 1));
}

BOOST_AUTO_TEST_CASE(a_huge_reward_elsewhere_does_not_blur_the_costs)
{
    spprc::elementary_settings labeling;
    labeling.method = spprc::elementary_method::labeling;
    for (std::uint32_t seed = 0; seed < seeds(300); ++seed)
    {
        weighted_instance< double > q(2 * seed, 1, shape::cyclic, -10);
        double best = 1e9;
        for (const auto& path : q.simple_paths())
            best = std::min(best, q.total(path, 0));
        q.arcs.push_back({ q.size, q.size + 1, { -1e15 } });
        q.g = make_graph(q.size + 2, q.arcs);
        const auto found
            = spprc::elementary_shortest_paths(spprc::prepare(q.g, q.index(), q.rows()), q.source,
                q.target, {}, spprc::options().with(labeling));
        BOOST_TEST_REQUIRE(
            (q.source == q.target
                || std::abs((found.paths.empty() ? 1e9 : found.paths[0].objective) - best) < 1e-9),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(numbers_of_different_types_compare_and_round_exactly)
{
    using namespace spprc::detail;
    constexpr std::int64_t odd = (std::int64_t(1) << 53) + 1;
    BOOST_TEST((is_less(0x1p53, odd) && !is_less(odd, 0x1p53) && is_less(-1, ~std::uint64_t(0))
        && !is_less(1U, -1)));
    BOOST_TEST((is_less(top< std::int64_t >, 0x1p63) && !is_less(0x1p63, top< std::int64_t >)));
    BOOST_TEST((rounded_down< double >(odd) == 0x1p53 && rounded_up< double >(odd) == 0x1p53 + 2));
    BOOST_TEST((rounded_down< int >(-2.5) == -3 && rounded_up< int >(-2.5) == -2
        && rounded_down< unsigned >(-7) == 0U));
    BOOST_TEST((rounded_down< int >(top< double >)
            == top< int > && rounded_down< float >(1e300) == std::numeric_limits< float >::max()));
    BOOST_TEST((saturated_sum(top< std::int64_t >, 1)
            == top< std::
                    int64_t > && saturated_sum(bottom< std::int64_t >, -1) == bottom< std::int64_t >));
}

BOOST_AUTO_TEST_SUITE_END()

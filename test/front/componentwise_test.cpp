// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Every tuned front, on every vector path, against a nested loop over the plain comparison.

#include <boost/graph/dag_spprc.hpp>
#include <boost/graph/fast_r_c_shortest_paths.hpp>

#include "../support/instruction_sets.hpp"
#include "../support/random_instance.hpp"
#include <boost/test/unit_test.hpp>

#include <bitset>
#include <cmath>
#include <limits>
#include <string>

BOOST_AUTO_TEST_SUITE(componentwise_test)

using namespace test;
namespace spprc = boost::spprc;
using spprc::componentwise;

namespace
{

enum class colour : unsigned char
{
    red,
    green
};

struct point
{
    std::size_t number = 0;
    std::array< int, 5 > whole {};
    std::array< double, 3 > real {};
    float single = 0;
    std::int64_t wide = 0;
    std::uint64_t wide_unsigned = 0;
    unsigned narrow_unsigned = 0;
    long double extended = 0;
    colour kind = colour::red;
    std::array< std::uint16_t, 2 > bits {};
    std::bitset< 200 > many_bits;

    friend bool operator<(const point& a, const point& b) { return a.number < b.number; }
};

// Values from a narrow or a wide range, sometimes with the extremes of the type among them.
template < class T > T draw(dice& roll, int range, bool extremes)
{
    using limits = std::numeric_limits< T >;
    if (extremes && roll.one_in(10))
    {
        const std::array< T, 5 > odd { limits::lowest(), limits::max(), limits::infinity(),
            static_cast< T >(-limits::infinity()), limits::denorm_min() };
        return odd[roll.below(odd.size())];
    }
    if constexpr (std::is_floating_point_v< T >)
        return static_cast< T >(roll(0, range)) * static_cast< T >(roll.one_in(2) ? 0.1 : -0.1);
    else
        return static_cast< T >(roll(std::is_signed_v< T > ? -range : 0, range));
}

std::vector< point > random_points(std::uint32_t seed)
{
    dice roll(seed);
    const int range = std::array< int, 4 > { 1, 6, 1000, 1000000000 }[seed % 4];
    const bool extremes = roll.one_in(3);
    std::vector< point > points(1 + roll.below(500));
    for (std::size_t i = 0; i < points.size(); ++i)
    {
        point& p = points[i];
        p.number = i;
        for (int& x : p.whole)
            x = draw< int >(roll, range, extremes);
        for (double& x : p.real)
            x = draw< double >(roll, range, extremes);
        if (seed % 3 == 0) // large fronts
            p.whole[1] = ~p.whole[0];
        p.single = draw< float >(roll, range, extremes);
        p.wide = draw< std::int64_t >(roll, range, extremes) / 2 + (std::int64_t(1) << 55);
        p.wide_unsigned = draw< std::uint64_t >(roll, range, extremes);
        p.narrow_unsigned = draw< unsigned >(roll, range, extremes);
        p.extended = draw< long double >(roll, range, extremes);
        p.kind = roll.one_in(2) ? colour::red : colour::green;
        for (int k = roll(0, 2); k != 0; --k)
        {
            p.bits[roll.below(2)] |= static_cast< std::uint16_t >(1U << (5 * roll.below(4)));
            p.many_bits.set(64 * roll.below(4) + roll.below(2));
        }
    }
    return points;
}

// Two vertices, with an arc for each point.
struct fan
{
    const std::vector< point >& points;
    graph g = graph(2);

    explicit fan(const std::vector< point >& p) : points(p)
    {
        for (std::size_t i = 0; i < points.size(); ++i)
            add_edge(0, 1, i, g);
    }

    bool operator()(const graph&, point& to, const point&, edge e) const
    {
        to = points[g[e]];
        return true;
    }

    template < class Dominance >
    std::vector< std::size_t > survivors(
        bool swept, const Dominance& dominance, const spprc::options& options = {}) const
    {
        paths found;
        std::vector< point > front;
        if (swept)
            boost::dag_spprc(g, get(boost::vertex_index, g), nullptr, 0, 1, found, front, point(),
                *this, dominance, options);
        else
            boost::fast_r_c_shortest_paths(g, get(boost::vertex_index, g), nullptr, 0, 1, found,
                front, point(), *this, dominance, options);
        std::vector< std::size_t > numbers(front.size());
        std::transform(
            front.begin(), front.end(), numbers.begin(), [](const point& p) { return p.number; });
        return numbers;
    }
};

template < class Dominance, class Plain > void agrees_with(const Dominance& dominance, Plain plain)
{
    for (std::uint32_t seed = 0; seed < seeds(60); ++seed)
    {
        const auto points = random_points(seed);
        std::vector< std::size_t > expected;
        for (const point& p : points)
        {
            BOOST_TEST_REQUIRE(
                dominance(p, points[p.number / 2]) == plain(p, points[p.number / 2]));
            const auto beats_p = [&](const point& q)
            { return plain(q, p) && (q.number < p.number || !plain(p, q)); };
            if (std::none_of(points.begin(), points.end(), beats_p))
                expected.push_back(p.number);
        }
        const fan problem(points);
        for (const auto isa : instruction_sets())
        {
            spprc::options options;
            options.widest_instruction_set = isa;
            for (const bool swept : { true, false })
                BOOST_TEST_REQUIRE((problem.survivors(swept, dominance, options) == expected),
                    "seed " << seed << ", path " << int(isa) << ", swept " << swept);
        }
    }
}

template < class Array > bool all_at_most(const Array& a, const Array& b)
{
    return std::equal(a.begin(), a.end(), b.begin(), std::less_equal<>());
}

using ref = const point&;

} // namespace

BOOST_AUTO_TEST_CASE(one_key)
{
    agrees_with(componentwise(spprc::more(&point::narrow_unsigned)),
        [](ref a, ref b) { return a.narrow_unsigned >= b.narrow_unsigned; });
}

BOOST_AUTO_TEST_CASE(two_keys)
{
    agrees_with(componentwise(&point::single, [](ref p) { return p.whole[0]; }),
        [](ref a, ref b) { return a.single <= b.single && a.whole[0] <= b.whole[0]; });
}

BOOST_AUTO_TEST_CASE(three_doubles)
{
    agrees_with(
        componentwise(&point::real), [](ref a, ref b) { return all_at_most(a.real, b.real); });
}

BOOST_AUTO_TEST_CASE(five_integers)
{
    agrees_with(
        componentwise(&point::whole), [](ref a, ref b) { return all_at_most(a.whole, b.whole); });
}

BOOST_AUTO_TEST_CASE(mixed_wide_types)
{
    agrees_with(componentwise(&point::wide_unsigned, spprc::more(&point::real), &point::wide,
                    spprc::equal(&point::kind), spprc::more(&point::narrow_unsigned)),
        [](ref a, ref b)
        {
            return a.wide_unsigned <= b.wide_unsigned && all_at_most(b.real, a.real)
                && a.wide <= b.wide && a.kind == b.kind && a.narrow_unsigned >= b.narrow_unsigned;
        });
}

BOOST_AUTO_TEST_CASE(subsets)
{
    agrees_with(componentwise(spprc::subset(&point::bits), &point::single),
        [](ref a, ref b) {
            return (a.bits[0] & ~b.bits[0]) == 0 && (a.bits[1] & ~b.bits[1]) == 0
                && a.single <= b.single;
        });
    agrees_with(componentwise(&point::whole, spprc::subset(&point::many_bits)),
        [](ref a, ref b)
        { return (a.many_bits & ~b.many_bits).none() && all_at_most(a.whole, b.whole); });
}

BOOST_AUTO_TEST_CASE(a_type_too_wide_for_keys)
{
    agrees_with(componentwise(&point::extended, &point::single),
        [](ref a, ref b) { return a.extended <= b.extended && a.single <= b.single; });
}

BOOST_AUTO_TEST_CASE(nan_is_an_error_that_names_the_projection)
{
    std::vector< point > points(1);
    points[0].single = std::nanf("");
    const auto names_second = [](const spprc::input_error& e)
    { return std::string(e.what()).find("projection 2 of componentwise(...) gave NaN") == 0; };
    const auto dominance = componentwise(&point::extended, &point::single);
    BOOST_CHECK_EXCEPTION(dominance(points[0], points[0]), spprc::input_error, names_second);
    points[0].real[1] = std::nan("");
    for (const bool swept : { true, false })
    {
        BOOST_CHECK_EXCEPTION(
            fan(points).survivors(swept, dominance), spprc::input_error, names_second);
        BOOST_CHECK_THROW(
            fan(points).survivors(swept, componentwise(&point::real)), spprc::input_error);
    }
}

BOOST_AUTO_TEST_SUITE_END()

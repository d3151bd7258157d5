// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_COMPONENT_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_COMPONENT_HPP

#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/front/keys.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

enum class relation
{
    less,
    more,
    equal,
    subset,
    superset,
    condition
};

struct no_tolerance
{
};

// A projection and what "better" means for its values.
template < relation Relation, class Projection, class Tolerance = no_tolerance > struct component
{
    static constexpr relation kind = Relation;
    static constexpr bool is_tolerant = !std::is_same_v< Tolerance, no_tolerance >;

    Projection projection;
    Tolerance tolerance {};
};

template < class Projection > constexpr auto as_component(Projection projection)
{
    return component< relation::less, Projection > { std::move(projection) };
}

template < relation Relation, class Projection, class Tolerance >
constexpr auto as_component(component< Relation, Projection, Tolerance > given)
{
    return given;
}

// The same projection and tolerance under another relation.
template < relation Relation, class Projection > constexpr auto with_relation(Projection projection)
{
    auto given = detail::as_component(std::move(projection));
    static_assert(
        decltype(given)::kind == relation::less, "componentwise: a projection is wrapped twice");
    return component< Relation, decltype(given.projection), decltype(given.tolerance) > {
        std::move(given.projection), given.tolerance
    };
}

template < class Number >
void check_number([[maybe_unused]] Number x, [[maybe_unused]] std::size_t position)
{
    if constexpr (std::is_floating_point_v< Number >)
        if (BOOST_UNLIKELY(std::isnan(x)))
            reject_nan(position);
}

[[noreturn]] BOOST_NOINLINE inline void reject_lengths(
    std::size_t projection, std::size_t a, std::size_t b)
{
    reject("projection " + std::to_string(projection + 1)
        + " of componentwise(...) gave ranges of different lengths, " + std::to_string(a) + " and "
        + std::to_string(b));
}

// a <= b + tolerance, without overflow.
template < class Component, class Number >
BOOST_FORCEINLINE bool at_most([[maybe_unused]] const Component& c, Number a, Number b) noexcept
{
    if constexpr (!Component::is_tolerant)
        return a <= b;
    else if constexpr (std::is_floating_point_v< Number >)
        return a
            <= b + static_cast< std::common_type_t< Number, decltype(c.tolerance) > >(c.tolerance);
    else
        return a <= b
            || !is_less(
                c.tolerance, static_cast< std::uint64_t >(a) - static_cast< std::uint64_t >(b));
}

template < class Component, class Number >
BOOST_FORCEINLINE bool number_no_worse(
    [[maybe_unused]] const Component& c, Number a, Number b) noexcept
{
    constexpr relation kind = Component::kind;
    if constexpr (kind == relation::subset || kind == relation::superset)
        return (a | b) == (kind == relation::subset ? b : a);
    else if constexpr (kind == relation::more && Component::is_tolerant
        && std::is_floating_point_v< Number >)
        return detail::at_most(c, -a, -b); // a >= b - tolerance, to the last digit
    else
        return all_hold(kind == relation::more || detail::at_most(c, a, b),
            kind == relation::less || detail::at_most(c, b, a));
}

// A component that keys cannot express still has 32-bit lanes, which screen pairs of labels: if a
// dominates b, the lanes of a cover those of b. With a tolerance, b's must be made more `lenient`.
using screen_lane = std::int32_t;

// Where a component writes its lanes.
struct lane_cursor
{
    screen_lane* ordered;
    screen_lane* masks;
    int leniency; // 1 to be covered, -1 to cover, 0 to be stored
};

inline screen_lane lane_of(double x) noexcept
{
    return to_key< screen_lane >(static_cast< float >(std::clamp(x, -1e38, 1e38)));
}

// x as a double of which less is better, moved by the tolerance and by what rounding could add to
// it.
template < class Component, class Number >
BOOST_FORCEINLINE double screened_value([[maybe_unused]] const Component& c, Number x,
    bool more_is_better, [[maybe_unused]] int leniency) noexcept
{
    const double value = std::clamp(
        more_is_better ? -static_cast< double >(x) : static_cast< double >(x), -1e36, 1e36);
    if constexpr (Component::is_tolerant)
        return value
            + leniency * (1.000001 * static_cast< double >(c.tolerance) + 3e-7 * std::abs(value));
    else
        return value;
}

} // namespace boost::spprc::detail

#endif

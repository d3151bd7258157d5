// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_COMPONENT_TRAITS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_COMPONENT_TRAITS_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/front/component.hpp>
#include <boost/graph/spprc/detail/front/numbers.hpp>

#include <algorithm>
#include <array>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <type_traits>
#include <utility>

// One component applied to one container type. Each kind of value has its traits, with
//
//     no_worse(c, a, b, position)     the comparison
//     check(c, resources, position)   throws if the value is unfit for it
//     length(c, resources)            what must agree between two labels; 0 if nothing
//     ordered_lanes(length), mask_lanes, write_lanes(c, resources, position, cursor)
//
// Only a fixed number of plain numbers `has_keys`, which say everything.

namespace boost::spprc::detail
{

template < class Component, class Resources >
using component_value = std::remove_cv_t< std::remove_reference_t<
    std::invoke_result_t< const decltype(Component::projection)&, const Resources& > > >;

template < class Component >
inline constexpr bool compares_sets
    = Component::kind == relation::subset || Component::kind == relation::superset;

struct keyless_traits
{
    using number = char;
    static constexpr bool has_keys = false;
    static constexpr bool can_lower = false;
    static constexpr bool is_float = false;
    static constexpr std::size_t ordered_keys = 0;
    static constexpr std::size_t mask_keys = 0;
};

// Up to this many numbers of a component have a lane each. Beyond it a lane is the sum of several.
inline constexpr std::size_t most_number_lanes = 16;
// A set's signature has 128 bits.
inline constexpr std::size_t signature_lanes = 4;

constexpr std::size_t number_lanes(relation kind, std::size_t count) noexcept
{
    // Equality is "no more and no less", so it takes two.
    return (std::min)(count, most_number_lanes) * (kind == relation::equal ? 2 : 1);
}

// `at(i)` gives number i of `count`, each once and in order.
template < class Component, class At >
BOOST_FORCEINLINE void write_number_lanes(
    const Component& c, std::size_t count, At at, std::size_t position, lane_cursor& out)
{
    constexpr std::size_t sides = Component::kind == relation::equal ? 2 : 1;
    std::array< double, sides * most_number_lanes > sums;
    for (std::size_t i = 0; i < count; ++i)
    {
        const auto x = at(i);
        detail::check_number(x, position);
        for (std::size_t s = 0; s < sides; ++s)
        {
            const double value = detail::screened_value(
                c, x, Component::kind == relation::more || s == 1, out.leniency);
            double& sum = sums[i % most_number_lanes * sides + s];
            sum = i < most_number_lanes ? value : sum + value;
        }
    }
    for (std::size_t i = 0; i < number_lanes(Component::kind, count); ++i)
        *out.ordered++ = lane_of(sums[i]);
}

// A number, an enumeration, an array of them, or a std::bitset.
template < class Component, class Resources > struct fixed_traits
{
    using value = component_value< Component, Resources >;
    using view = numbers< value >;
    using number = typename view::type;
    static constexpr relation kind = Component::kind;
    static constexpr bool is_set = compares_sets< Component >;

    static_assert(std::is_arithmetic_v< number >,
        "componentwise: a projection must yield a number, a range of numbers, or a set");
    static_assert(!is_set || std::is_integral_v< number >,
        "componentwise: subset() and superset() need integers, bits or a set");
    static_assert(!is_bitset< value > || is_set || kind == relation::equal,
        "componentwise: wrap a std::bitset in subset(), superset() or equal()");

    static constexpr bool has_keys = !Component::is_tolerant && sizeof(number) <= 8;
    static constexpr std::size_t ordered_keys
        = is_set ? 0 : view::count * (kind == relation::equal ? 2 : 1);
    static constexpr std::size_t mask_keys = is_set ? view::count : 0;
    static constexpr bool is_float = std::is_floating_point_v< number >;

    static void check(const Component& c, const Resources& resources, std::size_t position)
    {
        const auto& values = std::invoke(c.projection, resources);
        for (std::size_t i = 0; is_float && i != view::count; ++i)
            detail::check_number(view::at(values, i), position);
    }

    static bool no_worse(
        const Component& c, const Resources& a, const Resources& b, std::size_t position)
    {
        const auto& x = std::invoke(c.projection, a);
        const auto& y = std::invoke(c.projection, b);
        bool all = true;
        BOOST_SPPRC_UNROLL
        for (std::size_t i = 0; i != view::count; ++i)
        {
            detail::check_number(view::at(x, i), position);
            detail::check_number(view::at(y, i), position);
            all &= detail::number_no_worse(c, view::at(x, i), view::at(y, i));
        }
        return all;
    }

    // Whether `lower` can write to the projected values.
    static constexpr bool is_writable = std::is_same_v<
        std::invoke_result_t< const decltype(Component::projection)&, Resources& >, value& >;
    static constexpr bool can_lower = is_writable && kind != relation::equal && !is_bitset< value >;

    static void lower(const Component& c, Resources& bound, const Resources& other)
    {
        const auto& theirs = std::invoke(c.projection, other);
        auto& ours = std::invoke(c.projection, bound);
        BOOST_SPPRC_UNROLL
        for (std::size_t i = 0; i != view::count; ++i)
        {
            const number a = view::at(ours, i);
            const number b = view::at(theirs, i);
            if constexpr (is_set)
                view::set(ours, i, static_cast< number >(kind == relation::subset ? a & b : a | b));
            else
                view::set(ours, i, detail::number_no_worse(c, a, b) ? a : b);
        }
    }

    template < class Key >
    static void write_keys(const Component& c, const Resources& resources, std::size_t position,
        Key*& ordered, Key*& masks)
    {
        const auto& values = std::invoke(c.projection, resources);
        BOOST_SPPRC_UNROLL
        for (std::size_t i = 0; i != view::count; ++i)
        {
            const number x = view::at(values, i);
            detail::check_number(x, position);
            if constexpr (is_set)
                *masks++
                    = kind == relation::subset ? static_cast< Key >(x) : ~static_cast< Key >(x);
            if constexpr (kind == relation::less || kind == relation::equal)
                *ordered++ = to_key< Key >(x);
            if constexpr (kind == relation::more || kind == relation::equal)
                *ordered++ = ~to_key< Key >(x);
        }
    }

    static constexpr std::size_t pieces = (sizeof(number) + 3) / 4;
    static constexpr std::size_t mask_lanes = (std::min)(mask_keys * pieces, signature_lanes);
    static constexpr std::size_t length(const Component&, const Resources&) noexcept { return 0; }
    static constexpr std::size_t ordered_lanes(std::size_t) noexcept
    {
        return is_set ? 0 : number_lanes(kind, view::count);
    }

    static void write_lanes(
        const Component& c, const Resources& resources, std::size_t position, lane_cursor& out)
    {
        const auto& values = std::invoke(c.projection, resources);
        if constexpr (is_set)
        {
            std::array< std::uint32_t, signature_lanes > folded {};
            for (std::size_t i = 0; i != view::count * pieces; ++i)
                folded[i % signature_lanes] |= static_cast< std::uint32_t >(
                    static_cast< std::uint64_t >(view::at(values, i / pieces))
                    >> (i % pieces % 2 * 32));
            for (std::size_t i = 0; i != mask_lanes; ++i)
                *out.masks++
                    = static_cast< screen_lane >(kind == relation::subset ? folded[i] : ~folded[i]);
        }
        else
            detail::write_number_lanes(
                c, view::count, [&](std::size_t i) { return view::at(values, i); }, position, out);
    }
};

// Numbers of run-time length.
template < class Component, class Resources > struct range_traits : keyless_traits
{
    using value = component_value< Component, Resources >;
    using element = std::decay_t< decltype(std::declval< const value& >()[0]) >;
    static_assert(std::is_convertible_v< element, double > || std::is_enum_v< element >,
        "componentwise: a range must hold numbers");

    static auto at(const value& values, std::size_t i) { return detail::as_number(values[i]); }

    static std::size_t length(const Component& c, const Resources& resources)
    {
        return static_cast< std::size_t >(std::invoke(c.projection, resources).size());
    }

    static void check(const Component& c, const Resources& resources, std::size_t position)
    {
        const auto& values = std::invoke(c.projection, resources);
        for (std::size_t i = 0; i != static_cast< std::size_t >(values.size()); ++i)
            detail::check_number(at(values, i), position);
    }

    static bool no_worse(
        const Component& c, const Resources& a, const Resources& b, std::size_t position)
    {
        const auto& x = std::invoke(c.projection, a);
        const auto& y = std::invoke(c.projection, b);
        const auto n = static_cast< std::size_t >(x.size());
        if (x.size() != y.size())
            reject_lengths(position, n, static_cast< std::size_t >(y.size()));
        for (std::size_t i = 0; i != n; ++i)
            if (!detail::number_no_worse(c, at(x, i), at(y, i)))
                return detail::check_number(at(x, i), position),
                       detail::check_number(at(y, i), position), false;
        return true;
    }

    static constexpr std::size_t mask_lanes = 0;
    static constexpr std::size_t ordered_lanes(std::size_t n) noexcept
    {
        return number_lanes(Component::kind, n);
    }

    static void write_lanes(
        const Component& c, const Resources& resources, std::size_t position, lane_cursor& out)
    {
        const auto& values = std::invoke(c.projection, resources);
        detail::write_number_lanes(
            c, static_cast< std::size_t >(values.size()),
            [&](std::size_t i) { return at(values, i); }, position, out);
    }
};

// A hand-written part of the dominance.
template < class Component, class Resources > struct condition_traits : keyless_traits
{
    static_assert(std::is_invocable_r_v< bool, const decltype(Component::projection)&,
                      const Resources&, const Resources& >,
        "componentwise: where() takes a callable bool(container, container)");

    static bool no_worse(const Component& c, const Resources& a, const Resources& b, std::size_t)
    {
        return std::invoke(c.projection, a, b);
    }

    static constexpr std::size_t mask_lanes = 0;
    static constexpr std::size_t ordered_lanes(std::size_t) noexcept { return 0; }
    static constexpr std::size_t length(const Component&, const Resources&) noexcept { return 0; }
    static void check(const Component&, const Resources&, std::size_t) noexcept { }
    static void write_lanes(const Component&, const Resources&, std::size_t, lane_cursor&) noexcept
    {
    }
};

} // namespace boost::spprc::detail

#endif

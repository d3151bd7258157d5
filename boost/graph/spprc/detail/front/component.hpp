// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_COMPONENT_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_COMPONENT_HPP

#include <boost/graph/spprc/detail/front/keys.hpp>

#include <array>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

enum class relation
{
    less,
    more,
    equal,
    subset
};

// A projection and what "better" means for its values.
template < relation Relation, class Projection > struct component
{
    static constexpr relation kind = Relation;
    Projection projection;
};

template < class Projection > struct component_for
{
    using type = component< relation::less, Projection >;
};

template < relation Relation, class Projection >
struct component_for< component< Relation, Projection > >
{
    using type = component< Relation, Projection >;
};

// A projected value seen as `count` numbers.
template < class T, class = void > struct numbers
{
    using type = T;
    static constexpr std::size_t count = 1;
    static T at(const T& value, std::size_t) noexcept { return value; }
    static void set(T& value, std::size_t, T x) noexcept { value = x; }
};

template < class T > struct numbers< T, std::enable_if_t< std::is_enum_v< T > > >
{
    using type = std::underlying_type_t< T >;
    static constexpr std::size_t count = 1;
    static type at(T value, std::size_t) noexcept { return static_cast< type >(value); }
    static void set(T& value, std::size_t, type x) noexcept { value = static_cast< T >(x); }
};

template < class T, std::size_t N > struct numbers< T[N] >
{
    using type = typename numbers< T >::type;
    static constexpr std::size_t count = N * numbers< T >::count;

    template < class Array > static type at(const Array& values, std::size_t i) noexcept
    {
        return numbers< T >::at(values[i / numbers< T >::count], i % numbers< T >::count);
    }

    template < class Array > static void set(Array& values, std::size_t i, type x) noexcept
    {
        numbers< T >::set(values[i / numbers< T >::count], i % numbers< T >::count, x);
    }
};

template < class T, std::size_t N > struct numbers< std::array< T, N > > : numbers< T[N] >
{
};

template < class T > struct numbers< std::array< T, 0 > >
{
    using type = typename numbers< T >::type;
    static constexpr std::size_t count = 0;
    static type at(const std::array< T, 0 >&, std::size_t) noexcept { return type(); }
    static void set(std::array< T, 0 >&, std::size_t, type) noexcept { }
};

template < std::size_t N > struct numbers< std::bitset< N > >
{
    using type = std::uint64_t;
    static constexpr std::size_t count = (N + 63) / 64;

    static type at(const std::bitset< N >& bits, std::size_t i)
    {
        return ((bits >> (64 * i)) & std::bitset< N >(~0ULL)).to_ullong();
    }
};

template < class T > inline constexpr bool is_bitset = false;
template < std::size_t N > inline constexpr bool is_bitset< std::bitset< N > > = true;

// One component applied to one container type: how to compare it, and how to make its keys.
template < class Component, class Resources > struct component_traits
{
    static_assert(std::is_invocable_v< const decltype(Component::projection)&, const Resources& >,
        "componentwise: a projection must be a member pointer or a callable that takes the "
        "resource container");

    using value = std::remove_cv_t< std::remove_reference_t<
        std::invoke_result_t< const decltype(Component::projection)&, const Resources& > > >;
    using view = numbers< value >;
    using number = typename view::type;
    static constexpr relation kind = Component::kind;

    static_assert(std::is_arithmetic_v< number >,
        "componentwise: a projection must yield a number or a std::array of numbers");
    static_assert(kind != relation::subset || std::is_integral_v< number >,
        "componentwise: subset() needs integers or a std::bitset");
    static_assert(!is_bitset< value > || kind == relation::subset || kind == relation::equal,
        "componentwise: wrap a std::bitset in subset() or equal()");

    // Equality is "no more and no less", so it takes two keys.
    static constexpr std::size_t ordered_keys
        = kind == relation::subset ? 0 : view::count * (kind == relation::equal ? 2 : 1);
    static constexpr std::size_t mask_keys = kind == relation::subset ? view::count : 0;
    static constexpr bool is_float = std::is_floating_point_v< number >;

    static void check([[maybe_unused]] number x, [[maybe_unused]] std::size_t position)
    {
        if constexpr (is_float)
            if (BOOST_UNLIKELY(std::isnan(x)))
                reject_nan(position);
    }

    static void check(const Component& c, const Resources& resources, std::size_t position)
    {
        const auto& values = std::invoke(c.projection, resources);
        for (std::size_t i = 0; i != view::count; ++i)
            check(view::at(values, i), position);
    }

    static bool no_worse(number a, number b) noexcept
    {
        if constexpr (kind == relation::subset)
            return (a | b) == b;
        else
            return kind == relation::less ? a <= b : kind == relation::more ? a >= b : a == b;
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
            check(view::at(x, i), position);
            check(view::at(y, i), position);
            all &= no_worse(view::at(x, i), view::at(y, i));
        }
        return all;
    }

    // Whether `lower` can write to the projected values.
    static constexpr bool can_lower = kind != relation::equal
        && !is_bitset<
            value > && std::is_same_v< std::invoke_result_t< const decltype(Component::projection)&, Resources& >, value& >;

    static void lower(const Component& c, Resources& bound, const Resources& other)
    {
        const auto& theirs = std::invoke(c.projection, other);
        auto& ours = std::invoke(c.projection, bound);
        BOOST_SPPRC_UNROLL
        for (std::size_t i = 0; i != view::count; ++i)
        {
            const number a = view::at(ours, i);
            const number b = view::at(theirs, i);
            if constexpr (kind == relation::subset)
                view::set(ours, i, static_cast< number >(a & b));
            else
                view::set(ours, i, no_worse(a, b) ? a : b);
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
            check(x, position);
            if constexpr (kind == relation::subset)
                *masks++ = static_cast< Key >(x);
            if constexpr (kind == relation::less || kind == relation::equal)
                *ordered++ = to_key< Key >(x);
            if constexpr (kind == relation::more || kind == relation::equal)
                *ordered++ = ~to_key< Key >(x);
        }
    }
};

// The row of keys that a list of component_traits makes.
template < class... Traits > struct key_layout
{
    static constexpr std::size_t ordered = (Traits::ordered_keys + ...);
    static constexpr bool fits_keys
        = ordered > 0 && ((sizeof(typename Traits::number) <= 8) && ...);

    static constexpr bool can_lower = (Traits::can_lower && ...);

    static constexpr std::uint64_t float_keys()
    {
        std::uint64_t keys = 0;
        std::size_t next = 0;
        for (const auto& [count, is_float] :
            { std::pair(Traits::ordered_keys, Traits::is_float)... })
            for (const std::size_t end = next + count; next < end; ++next)
                keys |= is_float && next < 64 ? std::uint64_t(1) << next : 0;
        return keys;
    }

    using key = std::conditional_t< ((sizeof(typename Traits::number) <= 4) && ...), std::int32_t,
        std::int64_t >;
    using shape = key_shape< key, ordered, (Traits::mask_keys + ...), float_keys() >;
};

} // namespace boost::spprc::detail

#endif

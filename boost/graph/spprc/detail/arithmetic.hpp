// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ARITHMETIC_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ARITHMETIC_HPP

#include <boost/graph/spprc/detail/keys.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace boost::spprc::detail
{

// The type in which the library adds up numbers of these types.
template < class... Numbers >
using sum_of
    = std::conditional_t< (std::is_floating_point_v< Numbers > || ...), double, std::int64_t >;

template < class Projection, class Resources >
using projected = std::decay_t< std::invoke_result_t< const Projection&, const Resources& > >;

// Whole sums stay within this, so that adding two or three of them cannot overflow.
inline constexpr std::int64_t largest_sum = std::int64_t(1) << 61U;

template < class Sum > inline constexpr Sum unreachable = std::numeric_limits< Sum >::infinity();
template <> inline constexpr std::int64_t unreachable< std::int64_t > = 2 * largest_sum;

[[noreturn]] BOOST_NOINLINE inline void overflow(const std::string& what)
{
    BOOST_THROW_EXCEPTION(std::overflow_error(
        what + " can exceed the largest sum (2^61 for whole numbers); scale the weights down"));
}

// What has been used plus a bound on what is to come. The bound was added up in another order than
// a path will be, so in floating point the total gives way by more than the rounding can differ.
template < class Used, class Rest >
BOOST_FORCEINLINE sum_of< Used, Rest > optimistic_sum(Used used, Rest rest) noexcept
{
    using sum = sum_of< Used, Rest >;
    const auto a = static_cast< sum >(used);
    const auto b = static_cast< sum >(rest);
    if constexpr (std::is_floating_point_v< sum >)
        return a + b
            - (std::is_same_v< Used, float > ? 1e-4 : 1e-10)
            * (std::min)(std::abs(a) + std::abs(b), 1e300);
    else
        return a + b;
}

// The least `Sum` that is not below x; for whole numbers, kept within their range.
template < class Sum > Sum ceiling_as(double x) noexcept
{
    using limits = std::numeric_limits< Sum >;
    if constexpr (std::is_floating_point_v< Sum >)
        return x;
    else
        return x >= 0x1p63 ? (limits::max)()
            : x <= -0x1p63 ? (limits::min)()
                           : static_cast< Sum >(std::ceil(x));
}

// The least `Sum` above x, if there is one.
template < class Sum > Sum just_above(Sum x) noexcept
{
    if constexpr (std::is_floating_point_v< Sum >)
        return std::nextafter(x, unreachable< Sum >);
    else
        return x == (std::numeric_limits< Sum >::max)() ? x : x + 1;
}

// a >= b, for any mixture of the two sum types.
template < class A, class B > BOOST_FORCEINLINE bool at_least(A a, B b) noexcept
{
    return static_cast< sum_of< A, B > >(a) >= static_cast< sum_of< A, B > >(b);
}

// An unsigned number that orders as x does.
template < class Sum > std::uint64_t sort_key(Sum x) noexcept
{
    return static_cast< std::uint64_t >(to_key< std::int64_t >(x)) ^ std::uint64_t(1) << 63U;
}

} // namespace boost::spprc::detail

#endif

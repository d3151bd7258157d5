// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_ARITHMETIC_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_ARITHMETIC_HPP

#include <boost/graph/spprc/detail/core/bits.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>

// The library's one arithmetic: how numbers of different types compare and convert, what "no
// limit" is, and how far a sum gives way to rounding. There are two regimes.
//
// With the caller's functors, their extension decides what is feasible. Our sums are only bounds,
// so they err towards keeping a label: they saturate, round down, and leave `slack`.
//
// In the ready-made problems our sums are the truth. Whole sums are exact or refused, and others
// meet a limit within its `tolerance`.

namespace boost::spprc::detail
{

// The type in which the library adds up numbers of these types.
template < class... Numbers >
using sum_of
    = std::conditional_t< (std::is_floating_point_v< Numbers > || ...), double, std::int64_t >;

// Whole sums stay within this, so that adding two or three of them cannot overflow.
inline constexpr std::int64_t largest_sum = std::int64_t(1) << 61U;

// Below this, a double holds whole numbers exactly, and the sum of a few of them too.
inline constexpr double exact_in_a_double = 0x1p50;

// Whole numbers up to this are doubles.
inline constexpr double most_whole_in_a_double = 0x1p53;

// Below this, bounds and thresholds that are made from a few whole sums are still exact.
inline constexpr double safely_exact = exact_in_a_double / 4;

// The size at which sums of this type are refused.
template < class Sum >
inline constexpr double too_large
    = std::is_integral_v< Sum > ? static_cast< double >(largest_sum) : 1e300;

template < class Sum > inline constexpr Sum unreachable = std::numeric_limits< Sum >::infinity();
template <> inline constexpr std::int64_t unreachable< std::int64_t > = 2 * largest_sum;

// What bounds put in the place of an infinite weight, so that their sums stay finite. A weight or a
// limit of this size or more counts as infinite, and so does a sum that holds such a weight.
inline constexpr double infinite_weight = 1e100;

inline constexpr bool counts_as_infinite(double sum) noexcept
{
    return sum >= infinite_weight / 10;
}

// The ends of a type's range, which are infinite if it has an infinity.
template < class T >
inline constexpr T top
    = std::numeric_limits< T >::has_infinity ? std::numeric_limits< T >::infinity()
                                             : (std::numeric_limits< T >::max)();
template < class T >
inline constexpr T bottom = std::numeric_limits< T >::has_infinity
    ? static_cast< T >(-std::numeric_limits< T >::infinity())
    : std::numeric_limits< T >::lowest();

[[noreturn]] BOOST_NOINLINE inline void overflow(const std::string& what)
{
    BOOST_THROW_EXCEPTION(std::overflow_error(
        what + " can exceed the largest sum (2^61 for whole numbers); scale the weights down"));
}

// An enumeration's value, or a class that converts to a number, as a built-in number.
template < class T > constexpr auto as_number(const T& x)
{
    if constexpr (std::is_arithmetic_v< T >)
        return x;
    else if constexpr (std::is_enum_v< T >)
        return static_cast< std::underlying_type_t< T > >(x);
    else
        return static_cast< double >(x);
}

// As a limit, a type's maximum or infinity means that there is none.
template < class T > constexpr bool is_no_limit(T x) noexcept
{
    return !std::is_same_v< T, bool > && x >= (std::numeric_limits< T >::max)();
}

// Whether every `From` is also a `To`.
template < class To, class From >
inline constexpr bool holds_every
    = std::numeric_limits< To >::digits >= std::numeric_limits< From >::digits
    && (std::is_floating_point_v< To > || std::is_integral_v< From >)&&(
        std::is_signed_v< To > || !std::is_signed_v< From >);

// The first power of two above a whole type's range.
template < class Whole, class Real >
inline constexpr Real past_the_end = static_cast< Real >((top< Whole > >> 1) + 1) * 2;

// a < b, exactly, for any two types. False if either is NaN.
template < class A, class B > BOOST_FORCEINLINE bool is_less(A a, B b) noexcept
{
    if constexpr (holds_every< A, B >)
        return a < static_cast< A >(b);
    else if constexpr (holds_every< B, A >)
        return static_cast< B >(a) < b;
    else if constexpr (std::is_floating_point_v< A >)
    {
        // Rounding keeps order, so only a tie needs a closer look.
        const auto rounded = static_cast< A >(b);
        return a != rounded ? a < rounded : a < past_the_end< B, A > && static_cast< B >(a) < b;
    }
    else if constexpr (std::is_floating_point_v< B >)
    {
        const auto rounded = static_cast< B >(a);
        return rounded != b ? rounded < b : b >= past_the_end< A, B > || a < static_cast< A >(b);
    }
    else if constexpr (std::is_signed_v< A >)
        return a < 0 || static_cast< B >(a) < b;
    else
        return b >= 0 && a < static_cast< A >(b);
}

// The `To` next to x on the side of `end`; if x is beyond the range, the end of the range.
template < class To, class From > To rounded_towards(From x, To end) noexcept
{
    using range = std::numeric_limits< To >;
    if (is_less(x, range::lowest()) || is_less((range::max)(), x))
    {
        const bool is_high = is_less(0, x);
        if (std::is_floating_point_v<
                To > && x != top< From > && x != bottom< From > && is_high != (end > 0))
            return is_high ? (range::max)() : range::lowest();
        return is_high ? top< To > : bottom< To >;
    }
    const auto nearest = static_cast< To >(x);
    if (!(end > 0 ? is_less(nearest, x) : is_less(x, nearest)))
        return nearest;
    if constexpr (std::is_floating_point_v< To >)
        return std::nextafter(nearest, end);
    else
        return static_cast< To >(end > 0 ? nearest + 1 : nearest - 1);
}

// The greatest `To` that is not above x, as far as its range goes.
template < class To, class From > BOOST_FORCEINLINE To rounded_down(From x) noexcept
{
    if constexpr (holds_every< To, From >)
        return static_cast< To >(x);
    else if constexpr (std::is_integral_v<
                           To > && holds_every< From, To > && std::is_integral_v< From >)
        return static_cast< To >(std::clamp< From >(x, bottom< To >, top< To >));
    else
        return detail::rounded_towards(x, bottom< To >);
}

// The least `To` that is not below x, as far as its range goes.
template < class To, class From > BOOST_FORCEINLINE To rounded_up(From x) noexcept
{
    if constexpr (holds_every< To, From >)
        return static_cast< To >(x);
    else
        return detail::rounded_towards(x, top< To >);
}

// A caller's limit as a `To` that admits all that the limit does.
template < class To, class Limit > To upper_limit(const Limit& limit) noexcept
{
    const auto x = detail::as_number(limit);
    return is_no_limit(x)          ? top< To >
        : std::is_integral_v< To > ? rounded_down< To >(x)
                                   : rounded_up< To >(x);
}

inline double just_above(double x) noexcept
{
    return std::nextafter(x, top< double >);
}

inline double just_below(double x) noexcept
{
    return std::nextafter(x, bottom< double >);
}

// a + b, or the end of the range that it passes.
BOOST_FORCEINLINE std::int64_t saturated_sum(std::int64_t a, std::int64_t b) noexcept
{
    const auto sum = static_cast< std::int64_t >(
        static_cast< std::uint64_t >(a) + static_cast< std::uint64_t >(b));
    if (BOOST_UNLIKELY(((a ^ sum) & (b ^ sum)) < 0))
        return a < 0 ? bottom< std::int64_t > : top< std::int64_t >;
    return sum;
}

// The size of some numbers, kept finite so that a share of it can be taken from an infinity.
template < class... Numbers > BOOST_FORCEINLINE double magnitude(Numbers... x) noexcept
{
    return (std::min)((std::abs(static_cast< double >(x)) + ...), 1e300);
}

// By what share of their magnitude two sums of the same terms may differ, if one is made in `T` and
// the other by us in another order. At worst that holds for 16,000 terms in a float, and for
// 900,000 in a double.
template < class T >
inline constexpr double slack = std::is_same_v< std::decay_t< T >, float > ? 1e-3 : 1e-10;

// A `Sum` that no sum of terms which come to `total` exceeds, in whatever order they are added.
template < class Sum > Sum more_than(double total) noexcept
{
    return rounded_up< Sum >(total + 10 * slack< double > * magnitude(total));
}

// The slack for a single addition.
template < class T >
inline constexpr double step_slack = std::is_same_v< std::decay_t< T >, float > ? 0x1p-22 : 0x1p-51;

// An extension may add terms that cancel, such as a cost and then minus a dual value, where its
// description has only their sum. These are the rounding errors allowed for that, in one step and
// along a path. They cover terms of some millions in a double, and of a thousand in a float.
template < class T >
inline constexpr double step_drift = std::is_integral_v< T > ? 0
    : std::is_same_v< std::decay_t< T >, float >             ? 0x1p-12
                                                             : 0x1p-28;

template < class T >
inline constexpr double drift
    = (std::is_same_v< std::decay_t< T >, float > ? 16 : 64) * step_drift< T >;

// No more than what has been used will come to, once at least `rest` has been added to it. If terms
// can cancel, `cancelling` is the size of the largest negative part.
template < class Used, class Rest >
BOOST_FORCEINLINE sum_of< Used, Rest > optimistic_sum(
    Used used, Rest rest, [[maybe_unused]] double cancelling = 0) noexcept
{
    if constexpr (std::is_floating_point_v< sum_of< Used, Rest > >)
        return static_cast< double >(used) + static_cast< double >(rest)
            - slack< Used > * magnitude(used, rest, cancelling);
    else
        return saturated_sum(
            rounded_down< std::int64_t >(used), rounded_down< std::int64_t >(rest));
}

// That size for a tree of distances, if it tells.
template < class Tree, class = void > inline constexpr bool tells_cancelling = false;
template < class Tree >
inline constexpr bool
    tells_cancelling< Tree, std::void_t< decltype(&Tree::most_negative) > > = true;

template < class Tree >
BOOST_FORCEINLINE double cancelling_in([[maybe_unused]] const Tree& tree) noexcept
{
    if constexpr (tells_cancelling< Tree >)
        return static_cast< double >(tree.most_negative());
    else
        return 0;
}

// The share of a limit by which a sum of `T`s may pass it in a ready-made problem. Floats are added
// up as doubles, so theirs only has to cover how far each is from the decimal that it stands for.
template < class T >
inline constexpr double tolerance = std::is_integral_v< T > ? 0
    : std::is_same_v< T, float >                            ? 2e-7
                                                            : 1e-12;

// That share as an amount. It is never enough to let a whole number pass another.
inline double grace(double limit, double share) noexcept
{
    return (std::min)(share * magnitude(limit), 0.25);
}

// An unsigned number that orders as x does.
template < class Sum > std::uint64_t sort_key(Sum x) noexcept
{
    return static_cast< std::uint64_t >(to_key< std::int64_t >(x)) ^ std::uint64_t(1) << 63U;
}

} // namespace boost::spprc::detail

#endif

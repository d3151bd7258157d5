// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_BITS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_BITS_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/config.hpp>

#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>

namespace boost::spprc::detail
{

BOOST_FORCEINLINE void prefetch([[maybe_unused]] const void* address) noexcept
{
#if defined(__GNUC__) || defined(__clang__)
    __builtin_prefetch(address);
#endif
}

// a && b && ..., with one branch at most: for tests that no processor could predict one by one.
template < class... Conditions >
BOOST_FORCEINLINE constexpr bool all_hold(Conditions... conditions) noexcept
{
    return (static_cast< unsigned >(conditions) & ...) != 0;
}

// Hides where a condition came from, so that the compiler computes with it and does not branch.
BOOST_FORCEINLINE bool as_data(bool condition) noexcept
{
#if defined(__GNUC__) || defined(__clang__)
    __asm__("" : "+r"(condition));
#endif
    return condition;
}

// The position of the lowest set bit. `word` is not zero.
inline unsigned lowest_bit(std::uint64_t word) noexcept
{
    BOOST_ASSERT(word != 0);
#if defined(__GNUC__) || defined(__clang__)
    return static_cast< unsigned >(__builtin_ctzll(word));
#else
    unsigned position = 0;
    for (; (word & 1U) == 0; word >>= 1U)
        ++position;
    return position;
#endif
}

// The position of the highest set bit. `word` is not zero.
inline unsigned highest_bit(std::uint64_t word) noexcept
{
    BOOST_ASSERT(word != 0);
#if defined(__GNUC__) || defined(__clang__)
    return 63U - static_cast< unsigned >(__builtin_clzll(word));
#else
    unsigned position = 0;
    while (word >>= 1U)
        ++position;
    return position;
#endif
}

template < class Key > using float_of = std::conditional_t< sizeof(Key) == 4, float, double >;

// IEEE numbers order like their bits once the negative ones are mirrored. It is its own inverse.
template < class Key > Key mirror_negative(Key bits) noexcept
{
    return bits < 0 ? bits ^ (std::numeric_limits< Key >::max)() : bits;
}

template < class Key, class T > Key to_key(T value) noexcept
{
    if constexpr (std::is_floating_point_v< T >)
    {
        const float_of< Key > number = value == 0 ? T(0) : value; // -0 equals +0
        Key bits = 0;
        std::memcpy(&bits, &number, sizeof bits);
        return mirror_negative(bits);
    }
    else if constexpr (std::is_unsigned_v< T > && sizeof(T) == sizeof(Key))
        return static_cast< Key >(value) ^ (std::numeric_limits< Key >::min)();
    else
        return static_cast< Key >(value);
}

} // namespace boost::spprc::detail

#endif

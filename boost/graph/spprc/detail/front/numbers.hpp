// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_NUMBERS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_NUMBERS_HPP

#include <boost/graph/spprc/detail/core/config.hpp>

#include <array>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace boost::spprc::detail
{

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

} // namespace boost::spprc::detail

#endif

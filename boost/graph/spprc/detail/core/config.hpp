// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_CONFIG_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_CONFIG_HPP

#include <boost/config.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>

// Loops over the resources of a label have a small constant length, but GCC's -O2 keeps them.
#if defined(__GNUC__) && !defined(__clang__)
#define BOOST_SPPRC_UNROLL _Pragma("GCC unroll 16")
#else
#define BOOST_SPPRC_UNROLL
#endif

// The wide kernels need per-function targets and run-time processor checks.
#if (defined(__GNUC__) || defined(__clang__)) && defined(__x86_64__) && !defined(_MSC_VER)
#define BOOST_SPPRC_HAS_X86_KERNELS
#define BOOST_SPPRC_TARGET_AVX2 __attribute__((target("avx2")))
#define BOOST_SPPRC_TARGET_AVX512 __attribute__((target("avx512f,avx512bw")))
#endif

namespace boost::spprc::detail
{

// Vertices, arcs and labels are numbered in 32 bits, which halves the bookkeeping.
using id = std::uint32_t;
inline constexpr id no_id = 0xffffffffU;

[[noreturn]] BOOST_NOINLINE inline void too_many(const char* what)
{
    BOOST_THROW_EXCEPTION(std::length_error(std::string("more than 2^32 - 3 ") + what));
}

inline id to_id(std::size_t n, const char* what)
{
    if (BOOST_UNLIKELY(n >= no_id - 1))
        too_many(what);
    return static_cast< id >(n);
}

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
#if defined(__GNUC__) || defined(__clang__)
    return 63U - static_cast< unsigned >(__builtin_clzll(word));
#else
    unsigned position = 0;
    while (word >>= 1U)
        ++position;
    return position;
#endif
}

} // namespace boost::spprc::detail

#endif

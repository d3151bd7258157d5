// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_COLUMN_KERNELS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_COLUMN_KERNELS_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/bits.hpp>
#include <boost/graph/spprc/detail/core/config.hpp>
#include <boost/graph/spprc/options.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

// The vector code. It uses compiler built-ins in place of <immintrin.h>, which alone would take
// about as long to compile as the rest of an algorithm's header.

namespace boost::spprc::detail
{

inline instruction_set usable_instruction_set([[maybe_unused]] instruction_set widest) noexcept
{
#ifdef BOOST_SPPRC_HAS_X86_KERNELS
    if (widest >= instruction_set::avx512 && __builtin_cpu_supports("avx512bw"))
        return instruction_set::avx512;
    if (widest >= instruction_set::avx2 && __builtin_cpu_supports("avx2"))
        return instruction_set::avx2;
#endif
    return instruction_set::portable;
}

// A block of labels is one cache line for each column, and lane j of every line belongs to the same
// label. A layout says how many columns there are: first the `ordered` ones, where less is better,
// and then those where a subset is.
template < class Lane > struct alignas(64) column_line
{
    static constexpr std::size_t width = 64 / sizeof(Lane);

    Lane lanes[width];
};

template < std::size_t Ordered, std::size_t Masks > struct fixed_layout
{
    static constexpr std::size_t ordered = Ordered;
    static constexpr std::size_t columns = Ordered + Masks;
};

struct run_time_layout
{
    std::uint32_t ordered = 0;
    std::uint32_t columns = 0;
};

// Which labels a scan looks for: those that cover the probe, or those that the probe covers.
enum class side
{
    covering,
    covered
};

// Bit j of `lanes` is set if label j of block `block` matches. No bit is set if none does.
struct column_hits
{
    std::size_t block;
    std::uint32_t lanes;
};

template < side Side, class Lane, class Layout > struct portable_kernel
{
    static constexpr std::size_t width = column_line< Lane >::width;

    static column_hits scan(const column_line< Lane >* lines, Layout layout, std::size_t first,
        std::size_t last, const Lane* probe) noexcept
    {
        while (last-- != first)
        {
            // Branch-free loops of constant length, which compilers vectorise for any target.
            const column_line< Lane >* const block = lines + last * layout.columns;
            Lane miss[width] = {};
            BOOST_SPPRC_UNROLL
            for (std::size_t c = 0; c < layout.ordered; ++c)
                for (std::size_t j = 0; j < width; ++j)
                    miss[j] = static_cast< Lane >(miss[j]
                        | -Lane(Side == side::covering ? block[c].lanes[j] > probe[c]
                                                       : probe[c] > block[c].lanes[j]));
            BOOST_SPPRC_UNROLL
            for (std::size_t c = layout.ordered; c < layout.columns; ++c)
                for (std::size_t j = 0; j < width; ++j)
                    miss[j] = static_cast< Lane >(miss[j]
                        | (Side == side::covering ? block[c].lanes[j] & ~probe[c]
                                                  : probe[c] & ~block[c].lanes[j]));
            Lane any = 0;
            for (std::size_t j = 0; j < width; ++j)
                any = static_cast< Lane >(any | Lane(miss[j] == 0));
            if (any == 0)
                continue;
            std::uint32_t lanes = 0;
            for (std::size_t j = 0; j < width; ++j)
                lanes |= static_cast< std::uint32_t >(miss[j] == 0) << j;
            return { last, lanes };
        }
        return { first, 0 };
    }
};

#ifdef BOOST_SPPRC_HAS_X86_KERNELS

template < class Lane, std::size_t Bytes > struct vector_of
{
    typedef Lane type __attribute__((vector_size(Bytes), may_alias));
};

template < class Lane > using vector256 = typename vector_of< Lane, 32 >::type;
template < class Lane > using vector512 = typename vector_of< Lane, 64 >::type;

// One bit a lane, from two vectors whose lanes are all ones or all zeros.
BOOST_SPPRC_TARGET_AVX2 inline std::uint32_t lane_bits(
    vector256< std::int32_t > low, vector256< std::int32_t > high) noexcept
{
    return static_cast< std::uint32_t >(__builtin_ia32_movmskps256(vector256< float >(low))
        | __builtin_ia32_movmskps256(vector256< float >(high)) << 8);
}

BOOST_SPPRC_TARGET_AVX2 inline std::uint32_t lane_bits(
    vector256< std::int16_t > low, vector256< std::int16_t > high) noexcept
{
    // Packing interleaves the 128-bit halves, so the two middle bytes of the mask change places.
    const auto bits = static_cast< std::uint32_t >(
        __builtin_ia32_pmovmskb256(__builtin_ia32_packsswb256(low, high)));
    return (bits & 0xff0000ffU) | (bits & 0xff00U) << 8U | (bits >> 8U & 0xff00U);
}

template < side Side, class Lane, class Layout > struct avx2_kernel
{
    using vector = vector256< Lane >;

    BOOST_SPPRC_TARGET_AVX2 static column_hits scan(const column_line< Lane >* lines, Layout layout,
        std::size_t first, std::size_t last, const Lane* probe) noexcept
    {
        while (last-- != first)
        {
            const column_line< Lane >* const block = lines + last * layout.columns;
            if (const std::uint32_t lanes = lane_bits(match(block, layout, 0, probe),
                    match(block, layout, column_line< Lane >::width / 2, probe)))
                return { last, lanes };
        }
        return { first, 0 };
    }

    BOOST_SPPRC_TARGET_AVX2 BOOST_FORCEINLINE static vector match(const column_line< Lane >* block,
        Layout layout, std::size_t offset, const Lane* probe) noexcept
    {
        vector miss {};
        BOOST_SPPRC_UNROLL
        for (std::size_t c = 0; c < layout.columns; ++c)
        {
            vector stored;
            std::memcpy(&stored, block[c].lanes + offset, sizeof stored);
            const vector wanted = vector {} + probe[c];
            const vector a = Side == side::covering ? stored : wanted;
            const vector b = Side == side::covering ? wanted : stored;
            miss |= c < layout.ordered ? vector(a > b) : a & ~b;
        }
        return miss == 0;
    }
};

// Those of `lanes` in which a compares to b as `Predicate` says.
template < int Predicate >
BOOST_SPPRC_TARGET_AVX512 inline std::uint32_t compare_lanes(
    vector512< std::int32_t > a, vector512< std::int32_t > b, std::uint32_t lanes) noexcept
{
    return __builtin_ia32_cmpd512_mask(a, b, Predicate, static_cast< std::uint16_t >(lanes));
}

template < int Predicate >
BOOST_SPPRC_TARGET_AVX512 inline std::uint32_t compare_lanes(
    vector512< std::int16_t > a, vector512< std::int16_t > b, std::uint32_t lanes) noexcept
{
    return __builtin_ia32_cmpw512_mask(a, b, Predicate, lanes);
}

template < side Side, class Lane, class Layout > struct avx512_kernel
{
    using vector = vector512< Lane >;
    static constexpr int is_equal = 0;
    static constexpr int no_worse = Side == side::covering ? 5 : 2; // probe >= or <= the lane

    BOOST_SPPRC_TARGET_AVX512 static column_hits scan(const column_line< Lane >* lines,
        Layout layout, std::size_t first, std::size_t last, const Lane* probe) noexcept
    {
        while (last-- != first)
        {
            const column_line< Lane >* const block = lines + last * layout.columns;
            std::uint32_t lanes = ~0U;
            vector stored;
            vector extra_bits {};
            BOOST_SPPRC_UNROLL
            for (std::size_t c = 0; c < layout.ordered; ++c)
            {
                std::memcpy(&stored, block[c].lanes, sizeof stored);
                lanes = compare_lanes< no_worse >(vector {} + probe[c], stored, lanes);
            }
            BOOST_SPPRC_UNROLL
            for (std::size_t c = layout.ordered; c < layout.columns; ++c)
            {
                std::memcpy(&stored, block[c].lanes, sizeof stored);
                const vector wanted = vector {} + probe[c];
                extra_bits |= Side == side::covering ? stored & ~wanted : wanted & ~stored;
            }
            if (layout.columns > layout.ordered)
                lanes = compare_lanes< is_equal >(extra_bits, vector {}, lanes);
            if (lanes != 0)
                return { last, lanes };
        }
        return { first, 0 };
    }
};

#endif

// The last of blocks [first, last) that has a match.
template < side Side, class Lane, class Layout >
BOOST_FORCEINLINE column_hits scan_columns([[maybe_unused]] instruction_set isa,
    const column_line< Lane >* lines, Layout layout, std::size_t first, std::size_t last,
    const Lane* probe) noexcept
{
    BOOST_ASSERT(layout.columns != 0 && first <= last);
#ifdef BOOST_SPPRC_HAS_X86_KERNELS
    if (isa == instruction_set::avx512)
        return avx512_kernel< Side, Lane, Layout >::scan(lines, layout, first, last, probe);
    if (isa == instruction_set::avx2)
        return avx2_kernel< Side, Lane, Layout >::scan(lines, layout, first, last, probe);
#endif
    return portable_kernel< Side, Lane, Layout >::scan(lines, layout, first, last, probe);
}

} // namespace boost::spprc::detail

#endif

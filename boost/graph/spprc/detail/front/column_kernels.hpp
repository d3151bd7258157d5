// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_COLUMN_KERNELS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_COLUMN_KERNELS_HPP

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

// One cache line for each column: `Ordered` columns where less is better, then `Masks` where a
// subset is. Lane j of every column belongs to the same label.
template < class Lane, std::size_t Ordered, std::size_t Masks > struct alignas(64) column_block
{
    using lane = Lane;
    using probe = std::array< Lane, Ordered + Masks >;
    static constexpr std::size_t ordered = Ordered;
    static constexpr std::size_t columns = Ordered + Masks;
    static constexpr std::size_t width = 64 / sizeof(Lane);

    Lane lanes[columns][width];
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

template < side Side, class Block > struct portable_kernel
{
    static column_hits scan(const Block* blocks, std::size_t first, std::size_t last,
        const typename Block::probe& probe) noexcept
    {
        using lane = typename Block::lane;
        while (last-- != first)
        {
            // Branch-free loops of constant length, which compilers vectorise for any target.
            lane hit[Block::width];
            lane any = 0;
            for (std::size_t j = 0; j < Block::width; ++j)
            {
                lane miss = 0;
                BOOST_SPPRC_UNROLL
                for (std::size_t c = 0; c < Block::columns; ++c)
                {
                    const lane a = Side == side::covering ? blocks[last].lanes[c][j] : probe[c];
                    const lane b = Side == side::covering ? probe[c] : blocks[last].lanes[c][j];
                    miss = static_cast< lane >(miss | (c < Block::ordered ? -lane(a > b) : a & ~b));
                }
                hit[j] = static_cast< lane >(miss == 0);
                any = static_cast< lane >(any | hit[j]);
            }
            if (any == 0)
                continue;
            std::uint32_t lanes = 0;
            for (std::size_t j = 0; j < Block::width; ++j)
                lanes |= static_cast< std::uint32_t >(hit[j]) << j;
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

template < side Side, class Block > struct avx2_kernel
{
    using vector = vector256< typename Block::lane >;

    BOOST_SPPRC_TARGET_AVX2 static column_hits scan(const Block* blocks, std::size_t first,
        std::size_t last, const typename Block::probe& probe) noexcept
    {
        while (last-- != first)
            if (const std::uint32_t lanes = lane_bits(
                    match(blocks[last], 0, probe), match(blocks[last], Block::width / 2, probe)))
                return { last, lanes };
        return { first, 0 };
    }

    BOOST_SPPRC_TARGET_AVX2 BOOST_FORCEINLINE static vector match(
        const Block& block, std::size_t offset, const typename Block::probe& probe) noexcept
    {
        vector miss {};
        BOOST_SPPRC_UNROLL
        for (std::size_t c = 0; c < Block::columns; ++c)
        {
            vector stored;
            std::memcpy(&stored, block.lanes[c] + offset, sizeof stored);
            const vector wanted = vector {} + probe[c];
            const vector a = Side == side::covering ? stored : wanted;
            const vector b = Side == side::covering ? wanted : stored;
            miss |= c < Block::ordered ? vector(a > b) : a & ~b;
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

template < side Side, class Block > struct avx512_kernel
{
    using vector = vector512< typename Block::lane >;
    static constexpr int is_equal = 0;
    static constexpr int no_worse = Side == side::covering ? 5 : 2; // probe >= or <= the lane

    BOOST_SPPRC_TARGET_AVX512 static column_hits scan(const Block* blocks, std::size_t first,
        std::size_t last, const typename Block::probe& probe) noexcept
    {
        while (last-- != first)
        {
            std::uint32_t lanes = ~0U;
            vector extra_bits {};
            BOOST_SPPRC_UNROLL
            for (std::size_t c = 0; c < Block::columns; ++c)
            {
                vector stored;
                std::memcpy(&stored, blocks[last].lanes[c], sizeof stored);
                const vector wanted = vector {} + probe[c];
                if (c < Block::ordered)
                    lanes = compare_lanes< no_worse >(wanted, stored, lanes);
                else
                    extra_bits |= Side == side::covering ? stored & ~wanted : wanted & ~stored;
            }
            if constexpr (Block::columns > Block::ordered)
                lanes = compare_lanes< is_equal >(extra_bits, vector {}, lanes);
            if (lanes != 0)
                return { last, lanes };
        }
        return { first, 0 };
    }
};

#endif

// The last of blocks [first, last) that has a match.
template < side Side, class Block >
BOOST_FORCEINLINE column_hits scan_columns([[maybe_unused]] instruction_set isa,
    const Block* blocks, std::size_t first, std::size_t last,
    const typename Block::probe& probe) noexcept
{
#ifdef BOOST_SPPRC_HAS_X86_KERNELS
    if (isa == instruction_set::avx512)
        return avx512_kernel< Side, Block >::scan(blocks, first, last, probe);
    if (isa == instruction_set::avx2)
        return avx2_kernel< Side, Block >::scan(blocks, first, last, probe);
#endif
    return portable_kernel< Side, Block >::scan(blocks, first, last, probe);
}

} // namespace boost::spprc::detail

#endif

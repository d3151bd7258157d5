// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_CUTOFF_HISTOGRAM_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_CUTOFF_HISTOGRAM_HPP

#include <boost/graph/spprc/detail/core/config.hpp>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>

namespace boost::spprc::detail
{

// How many labels a pass let in, and how far above the cutoff the bounds of the others were, on a
// logarithmic scale. The counts do not depend on the order in which threads add to them.
class cutoff_histogram
{
public:
    // For labels that no cutoff would let in.
    static constexpr float never = std::numeric_limits< float >::infinity();

    struct summary
    {
        std::uint64_t admitted = 0, pruned = 0;
        // Raising the cutoff by this lets in twice as many more as were admitted, or all that can
        // come in. It is 0 if none can.
        double rise = 0;
        double least_rise = 0; // that lets in any
        std::uint64_t below_guess = 0; // pruned labels that `guess` would let in
    };

    explicit cutoff_histogram(bool concurrent) noexcept : concurrent_(concurrent) { }

    // Returns how many there are now, or with threads about a quarter of that.
    BOOST_FORCEINLINE std::uint64_t add_admitted(std::size_t vertex_index) noexcept
    {
        return count(admitted, vertex_index);
    }

    BOOST_FORCEINLINE void add(float excess, std::size_t vertex_index) noexcept
    {
        count(bucket_of(excess), vertex_index);
    }

    // Empties the histogram.
    summary take(double guess = 0) noexcept
    {
        summary out;
        out.admitted = take(admitted);
        const std::uint64_t wanted = 2 * out.admitted + 4;
        for (std::uint32_t bucket = 0; bucket < buckets; ++bucket)
        {
            const std::uint64_t labels = take(bucket);
            if (const std::uint32_t top = (bucket + 1) << shift;
                labels != 0 && out.pruned < wanted && top <= 0x7f800000U)
            {
                float rise = 0;
                std::memcpy(&rise, &top, sizeof rise);
                out.rise = rise;
                out.least_rise = out.pruned == 0 ? rise : out.least_rise;
            }
            out.pruned += labels;
            out.below_guess += bucket < bucket_of(static_cast< float >(guess)) ? labels : 0;
        }
        return out;
    }

private:
    static constexpr unsigned shift = 22; // keeps the exponent and one more bit
    static constexpr std::uint32_t buckets = 512;
    static constexpr std::uint32_t admitted = buckets;
    static constexpr std::size_t rows = 4;

    BOOST_FORCEINLINE static std::uint32_t bucket_of(float excess) noexcept
    {
        std::uint32_t bits = 0;
        std::memcpy(&bits, &excess, sizeof bits);
        return bits >> shift & (buckets - 1);
    }

    // Threads work at different vertices, so rows chosen by vertex keep them apart.
    BOOST_FORCEINLINE std::uint64_t count(std::uint32_t bucket, std::size_t vertex_index) noexcept
    {
        std::atomic< std::uint64_t >& counter
            = counts_[concurrent_ ? vertex_index % rows : 0][bucket];
        if (concurrent_)
            return ++counter;
        const std::uint64_t now = counter.load(std::memory_order_relaxed) + 1;
        counter.store(now, std::memory_order_relaxed);
        return now;
    }

    std::uint64_t take(std::uint32_t bucket) noexcept
    {
        std::uint64_t total = 0;
        for (std::size_t row = 0; row < (concurrent_ ? rows : 1); ++row)
        {
            total += counts_[row][bucket];
            counts_[row][bucket].store(0, std::memory_order_relaxed);
        }
        return total;
    }

    bool concurrent_;
    std::array< std::array< std::atomic< std::uint64_t >, buckets + 1 >, rows > counts_ {};
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_SIMD_COLUMNS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_SIMD_COLUMNS_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/front/column_kernels.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>

namespace boost::spprc::detail
{

// Labels stored column by column, in blocks that one vector instruction compares.
//
// A lane may be a coarse image of a key, as long as the mapping keeps order. A scan then finds
// every true match and a few false ones, and the caller confirms each against the exact keys.
template < class Lane, class Layout > class basic_columns : Layout
{
public:
    static constexpr std::size_t width = column_line< Lane >::width;

    explicit basic_columns(arena& memory) : lines_(memory) { }

    std::size_t size() const noexcept { return size_; }
    const Layout& layout() const noexcept { return *this; }

    void clear(Layout layout = {}) noexcept
    {
        static_cast< Layout& >(*this) = layout;
        lines_.clear();
        size_ = 0;
    }

    void release() noexcept
    {
        clear();
        lines_.release();
    }

    // `values` has a lane for each column, here and below.
    template < class Probe > void push_back(const Probe& values)
    {
        // Unused lanes hold the worst label, so that they rarely interrupt a scan.
        if (size_ * this->columns == lines_.size() * width)
        {
            if (lines_.empty())
                lines_.reserve(this->columns);
            for (std::size_t c = 0; c < this->columns; ++c)
                std::fill_n(lines_.emplace_back().lanes, width, worst(c));
        }
        BOOST_SPPRC_UNROLL
        for (std::size_t c = 0; c < this->columns; ++c)
            lane(c, size_) = values[c];
        ++size_;
    }

    // Puts the last label in the place of label i.
    void remove(std::size_t i) noexcept
    {
        BOOST_ASSERT(i < size_);
        --size_;
        BOOST_SPPRC_UNROLL
        for (std::size_t c = 0; c < this->columns; ++c)
        {
            lane(c, i) = lane(c, size_);
            lane(c, size_) = worst(c);
        }
    }

    Lane& lane(std::size_t column, std::size_t i) noexcept
    {
        return lines_[i / width * this->columns + column].lanes[i % width];
    }

    // Calls `accept(i)` for the matching labels, last first, until it returns true. Labels before
    // `first` may be skipped. `accept` may remove the label that it is given.
    template < side Side, class Probe, class Accept >
    BOOST_FORCEINLINE bool find(
        instruction_set isa, const Probe& values, std::size_t first, Accept accept) const
    {
        return find< Side >(isa, values, first, size_, accept);
    }

    // The same; labels from `end` on may be skipped too.
    template < side Side, class Probe, class Accept >
    BOOST_FORCEINLINE bool find(instruction_set isa, const Probe& values, std::size_t first,
        std::size_t end, Accept accept) const
    {
        std::size_t last = (end + width - 1) / width;
        for (;;)
        {
            const column_hits hits = scan_columns< Side >(
                isa, lines_.begin(), layout(), first / width, last, values.data());
            if (hits.lanes == 0)
                return false;
            last = hits.block;
            const std::size_t base = last * width;
            std::uint64_t lanes
                = hits.lanes & ((std::uint64_t(1) << (std::min)(size_ - base, width)) - 1);
            while (lanes != 0)
            {
                const unsigned j = highest_bit(lanes);
                if (accept(base + j))
                    return true;
                lanes ^= std::uint64_t(1) << j;
            }
        }
    }

private:
    Lane worst(std::size_t column) const noexcept
    {
        return column < this->ordered ? (std::numeric_limits< Lane >::max)() : Lane(-1);
    }

    buffer< column_line< Lane > > lines_;
    std::size_t size_ = 0;
};

template < class Lane, std::size_t Ordered, std::size_t Masks >
struct simd_columns : basic_columns< Lane, fixed_layout< Ordered, Masks > >
{
    using probe = std::array< Lane, Ordered + Masks >;
    using simd_columns::basic_columns::basic_columns;
};

// How many lanes stand for the mask keys of a shape. Longer sets are folded.
template < class Lane, class Shape >
inline constexpr std::size_t mask_lanes
    = (std::min)(Shape::masks*(sizeof(typename Shape::key) / sizeof(Lane)), 16 / sizeof(Lane));

// ORs the mask keys of a row into `lanes`, which start as zero. A subset stays a subset.
template < class Shape, class Lane >
void fold_masks(
    [[maybe_unused]] const typename Shape::row& row, [[maybe_unused]] Lane* lanes) noexcept
{
    constexpr std::size_t pieces = sizeof(typename Shape::key) / sizeof(Lane);
    if constexpr (Shape::masks > 0)
    {
        BOOST_SPPRC_UNROLL
        for (std::size_t i = 0; i < Shape::masks * pieces; ++i)
        {
            const auto word = static_cast< std::uint64_t >(row[Shape::ordered + i / pieces]);
            Lane& lane = lanes[i % mask_lanes< Lane, Shape >];
            lane = static_cast< Lane >(
                lane | static_cast< Lane >(word >> (i % pieces * 8 * sizeof(Lane))));
        }
    }
}

} // namespace boost::spprc::detail

#endif

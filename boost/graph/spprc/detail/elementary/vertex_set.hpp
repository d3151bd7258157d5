// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_VERTEX_SET_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_VERTEX_SET_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/arena.hpp>
#include <boost/graph/spprc/detail/core/bits.hpp>
#include <boost/graph/spprc/detail/core/id.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost::spprc::detail
{

// A set of small numbers. The first 256 are held in place; any more spill into a block of an arena
// that is as long as the largest member needs.
class vertex_set
{
public:
    vertex_set() = default;
    vertex_set(const vertex_set& other) : first_(other.first_)
    {
        if (BOOST_UNLIKELY(other.more_ != nullptr))
            more_ = make_block(other.more_->size, other.more_, *other.more_->memory);
    }
    vertex_set(vertex_set&& other) noexcept
        : first_(other.first_), more_(std::exchange(other.more_, nullptr))
    {
    }
    vertex_set& operator=(const vertex_set&) = delete;
    ~vertex_set()
    {
        if (BOOST_UNLIKELY(more_ != nullptr))
            free_block(more_);
    }

    bool contains(id i) const noexcept { return (word(i / 64) >> i % 64 & 1U) != 0; }

    BOOST_FORCEINLINE void insert(id i, arena& memory)
    {
        (BOOST_LIKELY(i / 64 < in_place) ? first_[i / 64] : spilled(i / 64 - in_place, memory))
            |= std::uint64_t(1) << i % 64;
    }

    // Makes an empty set the intersection of two others.
    BOOST_FORCEINLINE void assign_common(const vertex_set& a, const vertex_set& b)
    {
        BOOST_ASSERT(more_ == nullptr);
        BOOST_SPPRC_UNROLL
        for (std::size_t w = 0; w < in_place; ++w)
            first_[w] = a.first_[w] & b.first_[w];
        for (std::size_t w = (std::min)(a.words(), b.words()); w-- != in_place;)
            if (const std::uint64_t common = a.word(w) & b.word(w); common != 0)
                spilled(w - in_place, *a.more_->memory) = common;
    }

    BOOST_FORCEINLINE bool is_subset_of(const vertex_set& other) const noexcept
    {
        std::uint64_t extra = 0;
        BOOST_SPPRC_UNROLL
        for (std::size_t w = 0; w < in_place; ++w)
            extra |= first_[w] & ~other.first_[w];
        for (std::size_t w = in_place; extra == 0 && w < words(); ++w)
            extra = word(w) & ~other.word(w);
        return extra == 0;
    }

    // The least member that is at least `from`, or no_id.
    id next(id from) const noexcept
    {
        for (std::size_t w = from / 64; w < words(); ++w)
            if (const std::uint64_t bits
                = word(w) & (w == from / 64 ? ~std::uint64_t(0) << from % 64 : ~std::uint64_t(0));
                bits != 0)
                return static_cast< id >(64 * w + lowest_bit(bits));
        return no_id;
    }

    // All words ORed into one. That of a subset is a subset.
    std::uint64_t signature() const noexcept
    {
        std::uint64_t bits = 0;
        BOOST_SPPRC_UNROLL
        for (const std::uint64_t w : first_)
            bits |= w;
        for (std::size_t w = in_place; w < words(); ++w)
            bits |= word(w);
        return bits;
    }

private:
    static constexpr std::size_t in_place = 4;

    // Its words follow it.
    struct alignas(std::uint64_t) block
    {
        arena* memory;
        std::size_t size;

        std::uint64_t* words() noexcept { return reinterpret_cast< std::uint64_t* >(this + 1); }
    };

    BOOST_NOINLINE static block* make_block(std::size_t size, block* start, arena& memory)
    {
        auto* made = ::new (memory.allocate(sizeof(block) + 8 * size, alignof(block)))
            block { &memory, size };
        std::uninitialized_fill_n(made->words(), size, 0);
        if (start != nullptr)
            std::copy_n(start->words(), start->size, made->words());
        return made;
    }

    static void free_block(block* b) noexcept
    {
        b->memory->deallocate(b, sizeof(block) + 8 * b->size, alignof(block));
    }

    BOOST_NOINLINE std::uint64_t& spilled(std::size_t w, arena& memory)
    {
        if (w + in_place >= words())
            if (block* const old = std::exchange(more_, make_block(w + 1, more_, memory)))
                free_block(old);
        return more_->words()[w];
    }

    std::size_t words() const noexcept { return in_place + (more_ != nullptr ? more_->size : 0); }
    std::uint64_t word(std::size_t w) const noexcept
    {
        return w < in_place ? first_[w] : w < words() ? more_->words()[w - in_place] : 0;
    }

    std::array< std::uint64_t, in_place > first_ {};
    block* more_ = nullptr;
};

} // namespace boost::spprc::detail

#endif

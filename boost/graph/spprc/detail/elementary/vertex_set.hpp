// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_VERTEX_SET_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_VERTEX_SET_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/arena.hpp>
#include <boost/graph/spprc/detail/core/bits.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/core/id.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost::spprc::detail
{

// A set of small numbers. Those below 256 are bits that are held in place. Any others are a sorted
// list in a block of an arena, so that a few members cost little however large they are.
class vertex_set
{
public:
    vertex_set() = default;
    vertex_set(const vertex_set& other) : first_(other.first_)
    {
        if (BOOST_UNLIKELY(other.more_ != nullptr))
            more_ = copy_of(other.listed(), other.more_->size, *other.more_->memory);
    }
    vertex_set(vertex_set&& other) noexcept
        : first_(other.first_), more_(std::exchange(other.more_, nullptr))
    {
    }
    vertex_set& operator=(const vertex_set&) = delete;
    ~vertex_set()
    {
        if (BOOST_UNLIKELY(more_ != nullptr))
            release(more_);
    }

    BOOST_FORCEINLINE bool contains(id i) const noexcept
    {
        return BOOST_LIKELY(i < in_place) ? (first_[i / 64] >> i % 64 & 1U) != 0
                                          : std::binary_search(listed().begin(), listed().end(), i);
    }

    BOOST_FORCEINLINE void insert(id i, arena& memory)
    {
        if (BOOST_LIKELY(i < in_place))
            first_[i / 64] |= std::uint64_t(1) << i % 64;
        else if (!contains(i))
            insert_listed(i, memory);
    }

    // Makes an empty set the intersection of two others.
    BOOST_FORCEINLINE void assign_common(const vertex_set& a, const vertex_set& b)
    {
        BOOST_ASSERT(more_ == nullptr);
        BOOST_SPPRC_UNROLL
        for (std::size_t w = 0; w < words; ++w)
            first_[w] = a.first_[w] & b.first_[w];
        if (BOOST_UNLIKELY(a.more_ != nullptr && b.more_ != nullptr))
            assign_common_listed(a, b);
    }

    BOOST_FORCEINLINE bool is_subset_of(const vertex_set& other) const noexcept
    {
        std::uint64_t extra = 0;
        BOOST_SPPRC_UNROLL
        for (std::size_t w = 0; w < words; ++w)
            extra |= first_[w] & ~other.first_[w];
        return extra == 0
            && (more_ == nullptr
                || std::includes(other.listed().begin(), other.listed().end(), listed().begin(),
                    listed().end()));
    }

    // The least member that is at least `from`, or no_id.
    id next(id from) const noexcept
    {
        for (std::size_t w = from / 64; w < words; ++w)
            if (const std::uint64_t bits
                = first_[w] & (~std::uint64_t(0) << (w == from / 64 ? from % 64 : 0));
                bits != 0)
                return static_cast< id >(64 * w + lowest_bit(bits));
        const id* const found = std::lower_bound(listed().begin(), listed().end(), from);
        return found == listed().end() ? no_id : *found;
    }

    // A bit for each member. That of a subset is a subset.
    std::uint64_t signature() const noexcept
    {
        std::uint64_t bits = 0;
        BOOST_SPPRC_UNROLL
        for (const std::uint64_t w : first_)
            bits |= w;
        for (const id member : listed())
            bits |= std::uint64_t(1) << member % 64;
        return bits;
    }

private:
    static constexpr std::size_t words = 4;
    static constexpr id in_place = 64 * words;

    // Its members follow it.
    struct block
    {
        arena* memory;
        std::size_t size, capacity;

        id* members() noexcept { return reinterpret_cast< id* >(this + 1); }
    };

    span< const id > listed() const noexcept
    {
        return more_ == nullptr
            ? span< const id >()
            : span< const id > { more_->members(), more_->members() + more_->size };
    }

    BOOST_NOINLINE static block* copy_of(
        span< const id > members, std::size_t capacity, arena& memory)
    {
        auto* made = ::new (memory.allocate(sizeof(block) + capacity * sizeof(id), alignof(block)))
            block { &memory, members.size(), capacity };
        std::uninitialized_copy(members.begin(), members.end(), made->members());
        return made;
    }

    static void release(block* b) noexcept
    {
        b->memory->deallocate(b, sizeof(block) + b->capacity * sizeof(id), alignof(block));
    }

    BOOST_NOINLINE void insert_listed(id i, arena& memory)
    {
        if (more_ == nullptr || more_->size == more_->capacity)
            if (block* const old
                = std::exchange(more_, copy_of(listed(), listed().size() * 3 / 2 + 2, memory)))
                release(old);
        id* place = more_->members() + more_->size++;
        for (; place != more_->members() && place[-1] > i; --place)
            *place = place[-1];
        *place = i;
    }

    // With room for the member that usually follows.
    BOOST_NOINLINE void assign_common_listed(const vertex_set& a, const vertex_set& b)
    {
        more_ = copy_of({}, (std::min)(a.more_->size, b.more_->size) + 1, *a.more_->memory);
        more_->size
            = static_cast< std::size_t >(std::set_intersection(a.listed().begin(), a.listed().end(),
                                             b.listed().begin(), b.listed().end(), more_->members())
                - more_->members());
    }

    std::array< std::uint64_t, words > first_ {};
    block* more_ = nullptr;
};

} // namespace boost::spprc::detail

#endif

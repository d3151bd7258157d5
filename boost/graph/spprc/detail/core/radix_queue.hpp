// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_RADIX_QUEUE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_RADIX_QUEUE_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost::spprc::detail
{

// A priority queue for keys that never fall below the last one taken: a radix heap (Ahuja,
// Mehlhorn, Orlin and Tarjan, 1990) with 12-bit digits. An item waits in the bucket of the highest
// digit in which its key differs from that floor, and moves down when the bucket's turn comes.
// The order is exact for any range of keys, yet most items move once or not at all.
//
// Buckets are linked lists in one array, newest first, and two levels of bitmaps find the lowest.
template < class T > class radix_queue
{
public:
    explicit radix_queue(arena& memory) : nodes_(memory), heads_(memory) { }

    bool empty() const noexcept { return size_ == 0; }
    std::size_t size() const noexcept { return size_; }
    std::uint64_t floor() const noexcept { return floor_; }

    // For an empty queue: any key may come again.
    void restart() noexcept { floor_ = 0; }

    // A key below the floor counts as the floor. False if the memory limit forbids it.
    [[nodiscard]] BOOST_FORCEINLINE bool push(std::uint64_t key, const T& value)
    {
        if (BOOST_UNLIKELY(idle_ == no_id) && !add_nodes())
            return false;
        const id i = idle_;
        idle_ = nodes_[i].next;
        nodes_[i].key = (std::max)(key, floor_);
        nodes_[i].value = value;
        link(i);
        ++size_;
        return true;
    }

    // Takes an item of the least key, which is floor() afterwards.
    BOOST_FORCEINLINE T pop() noexcept
    {
        BOOST_ASSERT(!empty());
        if (used_words_[0] == 0)
            move_down();
        const std::size_t bucket = lowest_bucket(0);
        const id i = heads_[bucket];
        heads_[bucket] = nodes_[i].next;
        if (nodes_[i].next == no_id)
            mark_empty(bucket);
        floor_ = nodes_[i].key;
        nodes_[i].next = idle_;
        idle_ = i;
        --size_;
        return nodes_[i].value;
    }

private:
    static constexpr unsigned digit_bits = 12;
    static constexpr std::size_t buckets_per_level = std::size_t(1) << digit_bits;
    static constexpr std::size_t levels = 6;

    struct node
    {
        std::uint64_t key;
        id next;
        T value;
    };

    BOOST_NOINLINE bool add_nodes()
    {
        constexpr id batch = 64;
        if ((heads_.empty() && !heads_.try_overwrite(levels * buckets_per_level))
            || !nodes_.make_room(batch))
            return false;
        const id first = to_id(nodes_.size() + batch, "waiting labels") - batch;
        for (id i = 1; i <= batch; ++i)
            nodes_.push_back({ 0, i == batch ? no_id : first + i, T() });
        idle_ = first;
        return true;
    }

    // The head of an empty bucket is never read, so the heads need no initial value.
    BOOST_FORCEINLINE void link(id i) noexcept
    {
        const std::uint64_t key = nodes_[i].key;
        BOOST_ASSERT(key >= floor_);
        const unsigned level = highest_bit((key ^ floor_) | 1U) / digit_bits;
        const std::size_t bucket
            = level * buckets_per_level + (key >> (level * digit_bits)) % buckets_per_level;
        const std::uint64_t bit = std::uint64_t(1) << bucket % 64;
        nodes_[i].next = (used_[bucket / 64] & bit) != 0 ? heads_[bucket] : no_id;
        heads_[bucket] = i;
        used_[bucket / 64] |= bit;
        used_words_[level] |= std::uint64_t(1) << bucket / 64 % 64;
    }

    std::size_t lowest_bucket(std::size_t level) const noexcept
    {
        const std::size_t word = level * 64 + lowest_bit(used_words_[level]);
        return word * 64 + lowest_bit(used_[word]);
    }

    void mark_empty(std::size_t bucket) noexcept
    {
        used_[bucket / 64] ^= std::uint64_t(1) << bucket % 64;
        used_words_[bucket / buckets_per_level] ^= std::uint64_t(used_[bucket / 64] == 0)
            << bucket / 64 % 64;
    }

    BOOST_NOINLINE void move_down() noexcept
    {
        std::size_t level = 1;
        while (used_words_[level] == 0)
            ++level;
        const std::size_t bucket = lowest_bucket(level);
        mark_empty(bucket);
        floor_ = nodes_[heads_[bucket]].key;
        if (level == 1)
            floor_ -= floor_ % buckets_per_level;
        else
            for (id i = heads_[bucket]; i != no_id; i = nodes_[i].next)
                floor_ = (std::min)(floor_, nodes_[i].key);
        for (id i = heads_[bucket]; i != no_id;)
            link(std::exchange(i, nodes_[i].next));
    }

    buffer< node > nodes_;
    buffer< id > heads_;
    std::uint64_t used_[levels * 64] = {};
    std::uint64_t used_words_[levels] = {};
    std::uint64_t floor_ = 0;
    std::size_t size_ = 0;
    id idle_ = no_id;
};

} // namespace boost::spprc::detail

#endif

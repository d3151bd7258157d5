// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_QUEUE_STOCK_HEAP_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_QUEUE_STOCK_HEAP_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/queue/prefetching_pop_heap.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace boost::spprc::detail
{

// A binary heap that ends up, after every operation, as std::priority_queue would. Its order of
// ties is part of the output of r_c_shortest_paths, and `comes_later` need not be an order at all.
// `T` is a few bytes that can be copied as such, and `key()` gives what the comparison reads.
#if defined(__GLIBCXX__)

// libstdc++ lets the hole at the top sink to a leaf, towards the earlier child each time, and the
// last element rise from there. Each step down waits for a comparison, and that for memory. Here
// each node remembers which of its children is earlier, so the way down is known at once. The
// comparisons that bring those notes up to date are as many, but none waits for another.
//
// Nodes are numbered from 1, so that the children of i are 2i and 2i + 1.
template < class T, class ComesLater > class stock_heap
{
public:
    explicit stock_heap(arena& memory) : nodes_(memory), takes_right_(memory) { }

    bool empty() const noexcept { return nodes_.size() <= 1; }
    const T& top() const noexcept { return nodes_[1]; }

    [[nodiscard]] bool make_room() { return nodes_.make_room(2) && takes_right_.make_room(2); }

    BOOST_FORCEINLINE void push(const T& value)
    {
        if (BOOST_UNLIKELY(nodes_.empty()))
            nodes_.push_back(value);
        const std::size_t last = nodes_.size();
        nodes_.push_back(value);
        if (last / 2 == takes_right_.size())
            takes_right_.push_back(choice::left);
        T* const nodes = nodes_.begin();
        std::size_t hole = last;
        for (; hole != 1 && ComesLater()(nodes[hole / 2], value); hole /= 2)
            nodes[hole] = nodes[hole / 2];
        nodes[hole] = value;
        for (std::size_t i = last % 2 == 0 ? last / 2 : last; i >= hole && i > 1; i /= 2)
            note_choice(nodes, takes_right_.begin(), i / 2);
    }

    BOOST_FORCEINLINE void pop()
    {
        BOOST_ASSERT(!empty());
        const T value = nodes_.back();
        nodes_.pop_back();
        const std::size_t last = nodes_.size() - 1;
        if (last == 0)
            return;
        T* const nodes = nodes_.begin();
        choice* const choices = takes_right_.begin();
        std::size_t place = 1;
        while (2 * place < last)
        {
            if (last > cached_nodes)
            {
                prefetch(choices + (std::min)(64 * place, last / 2));
                prefetch(nodes + 2 * place);
            }
            place = 2 * place + static_cast< std::size_t >(choices[place]);
        }
        place *= 2 * place == last ? 2 : 1;
        while (place != 1 && ComesLater()(nodes[place], value))
            place /= 2;

        // Everything on the way to that place moves up one level.
        T rising = std::exchange(nodes[place], value);
        if (place == last && place % 2 == 0) // it has no sibling
            rising = std::exchange(nodes[place /= 2], rising);
        for (; place != 1; place /= 2)
        {
            note_choice(nodes, choices, place / 2);
            rising = std::exchange(nodes[place / 2], rising);
        }
    }

private:
    // Not a char, which the compiler would have to suspect of changing everything else.
    enum class choice : std::uint8_t
    {
        left,
        right
    };

    static constexpr std::size_t cached_nodes = 16384;

    BOOST_FORCEINLINE static void note_choice(const T* nodes, choice* choices, std::size_t parent)
    {
        choices[parent]
            = static_cast< choice >(!ComesLater()(nodes[2 * parent + 1], nodes[2 * parent]));
    }

    buffer< T > nodes_;
    buffer< choice > takes_right_; // of the nodes that have two children
};

#else

template < class T, class ComesLater > class stock_heap
{
public:
    explicit stock_heap(arena& memory) : nodes_(memory) { }

    bool empty() const noexcept { return nodes_.empty(); }
    const T& top() const noexcept { return nodes_[0]; }

    [[nodiscard]] bool make_room() { return nodes_.make_room(1); }

    void push(const T& value)
    {
        nodes_.push_back(value);
        std::push_heap(nodes_.begin(), nodes_.end(), ComesLater());
    }

    void pop()
    {
        detail::pop_heap_fetching_ahead(nodes_.begin(), nodes_.size(), ComesLater(),
            [](const T& x) { return std::addressof(x.key()); });
        nodes_.pop_back();
    }

private:
    buffer< T > nodes_;
};

#endif

} // namespace boost::spprc::detail

#endif

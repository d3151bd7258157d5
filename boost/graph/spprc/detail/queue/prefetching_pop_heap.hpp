// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_QUEUE_PREFETCHING_POP_HEAP_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_QUEUE_PREFETCHING_POP_HEAP_HPP

#include <boost/graph/spprc/detail/core/bits.hpp>
#include <boost/graph/spprc/detail/core/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost::spprc::detail
{

// std::pop_heap, with the very same result, since the order of ties is part of the output of
// r_c_shortest_paths.
//
// Going down a large heap is otherwise a chain of cache misses and wrong guesses. The comparison
// learns from the address of its argument where the walk has got to, and fetches what `key_of`
// points to for the entries two levels further down.
template < class T, class Compare, class KeyOf >
void pop_heap_fetching_ahead(T* heap, std::size_t size, Compare compare, KeyOf key_of)
{
    std::pop_heap(heap, heap + size,
        [=](const T& a, const T& b)
        {
            const std::size_t left = (reinterpret_cast< std::uintptr_t >(&b)
                                         - reinterpret_cast< std::uintptr_t >(heap))
                / sizeof(T);
            if (left < size && 4 * left + 11 <= size)
            {
                BOOST_SPPRC_UNROLL
                for (std::size_t i = 3; i < 11; ++i)
                    prefetch(key_of(heap[4 * left + i]));
            }
            return as_data(compare(a, b));
        });
}

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_SUPPORT_COUNTING_ALLOCATOR_HPP
#define BOOST_SPPRC_TEST_SUPPORT_COUNTING_ALLOCATOR_HPP

#include <algorithm>
#include <cstddef>
#include <limits>
#include <memory>
#include <new>

namespace test
{

struct allocation_ledger
{
    std::size_t calls = 0;
    std::size_t bytes_held = 0;
    std::size_t most_bytes_held = 0;
    std::size_t failing_call = std::numeric_limits< std::size_t >::max();
};

// Has state and no default, so that only the instance that was passed can work.
template < class T > struct counting_allocator
{
    using value_type = T;

    allocation_ledger* ledger;

    explicit counting_allocator(allocation_ledger& l) : ledger(&l) { }
    template < class U >
    counting_allocator(const counting_allocator< U >& other) : ledger(other.ledger)
    {
    }

    T* allocate(std::size_t n)
    {
        if (ledger->calls++ == ledger->failing_call)
            throw std::bad_alloc();
        ledger->bytes_held += n * sizeof(T);
        ledger->most_bytes_held = std::max(ledger->most_bytes_held, ledger->bytes_held);
        return std::allocator< T >().allocate(n);
    }

    void deallocate(T* p, std::size_t n)
    {
        ledger->bytes_held -= n * sizeof(T);
        std::allocator< T >().deallocate(p, n);
    }

    template < class U > bool operator==(const counting_allocator< U >& other) const
    {
        return ledger == other.ledger;
    }
    template < class U > bool operator!=(const counting_allocator< U >& other) const
    {
        return ledger != other.ledger;
    }
};

} // namespace test

#endif

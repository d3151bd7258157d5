// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_PULSE_HEAP_CHOICE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_PULSE_HEAP_CHOICE_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/arena.hpp>

#include <boost/heap/policies.hpp>
#include <boost/heap/priority_queue.hpp>

#include <cstddef>
#include <utility>

namespace boost::spprc::detail
{

// A standard allocator over an arena. A Boost.Heap container makes its own allocator and takes no
// instance, so the arena is left for it in a slot of this thread while the container is
// constructed.
class arena_handover
{
public:
    explicit arena_handover(arena& memory) noexcept : before_(std::exchange(slot(), &memory)) { }
    arena_handover(const arena_handover&) = delete;
    arena_handover& operator=(const arena_handover&) = delete;
    ~arena_handover() { slot() = before_; }

    static arena*& slot() noexcept
    {
        static thread_local arena* memory = nullptr;
        return memory;
    }

private:
    arena* before_;
};

template < class T > struct arena_allocator
{
    using value_type = T;

    arena* memory = arena_handover::slot();

    arena_allocator() = default;
    template < class U >
    arena_allocator(const arena_allocator< U >& other) noexcept : memory(other.memory)
    {
    }

    T* allocate(std::size_t n)
    {
        BOOST_ASSERT(memory != nullptr);
        return static_cast< T* >(memory->allocate(n * sizeof(T), alignof(T)));
    }
    void deallocate(T* p, std::size_t n) noexcept
    {
        memory->deallocate(p, n * sizeof(T), alignof(T));
    }

    // Older versions of Boost.Heap call these directly.
    template < class U, class... Args > void construct(U* p, Args&&... args)
    {
        ::new (static_cast< void* >(p)) U(std::forward< Args >(args)...);
    }
    template < class U > void destroy(U* p) noexcept { p->~U(); }

    template < class U > bool operator==(const arena_allocator< U >& other) const noexcept
    {
        return memory == other.memory;
    }
    template < class U > bool operator!=(const arena_allocator< U >& other) const noexcept
    {
        return memory != other.memory;
    }
};

struct heap_part
{
    static constexpr const char* part_name = "pulse_heap";
};

template < template < class... > class Heap, class... HeapOptions > struct heap_choice : heap_part
{
    template < class T, class Compare >
    using type = Heap< T, heap::compare< Compare >, heap::allocator< arena_allocator< T > >,
        HeapOptions... >;

    template < class T, class Compare > static type< T, Compare > make(arena& memory)
    {
        const arena_handover handover(memory);
        return type< T, Compare >();
    }
};

// The fastest on most rows of the benchmark's suite `heaps`.
using default_heap = heap_choice< heap::priority_queue >;

} // namespace boost::spprc::detail

#endif

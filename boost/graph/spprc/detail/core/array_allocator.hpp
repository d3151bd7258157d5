// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_ARRAY_ALLOCATOR_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_ARRAY_ALLOCATOR_HPP

#include <boost/pool/poolfwd.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <memory>
#include <new>

namespace boost::spprc::detail
{

// The allocator of arrays of T that stands for a caller's allocator, and is made from it.
template < class Allocator, class T > struct array_allocator
{
    using type = typename std::allocator_traits< Allocator >::template rebind_alloc< T >;
};

// Boost.Pool's allocators suit single objects. They find an array by walking a free list that
// lasts as long as the process, so each search would be slower than the one before. Arrays
// therefore come from where the pool gets its own memory.
template < class Source, class T > struct pool_source
{
    using value_type = T;

    template < class Pool > explicit pool_source(const Pool&) { }

    T* allocate(std::size_t n)
    {
        void* const block = (Source::malloc)(n * sizeof(T));
        if (block == nullptr)
            BOOST_THROW_EXCEPTION(std::bad_alloc());
        return static_cast< T* >(block);
    }

    void deallocate(T* p, std::size_t) { (Source::free)(reinterpret_cast< char* >(p)); }
};

template < class U, class Source, class Mutex, unsigned Next, unsigned Max, class T >
struct array_allocator< pool_allocator< U, Source, Mutex, Next, Max >, T >
{
    using type = pool_source< Source, T >;
};

template < class U, class Source, class Mutex, unsigned Next, unsigned Max, class T >
struct array_allocator< fast_pool_allocator< U, Source, Mutex, Next, Max >, T >
{
    using type = pool_source< Source, T >;
};

} // namespace boost::spprc::detail

#endif

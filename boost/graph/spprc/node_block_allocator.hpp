// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_NODE_BLOCK_ALLOCATOR_HPP
#define BOOST_GRAPH_SPPRC_NODE_BLOCK_ALLOCATOR_HPP

#include <boost/graph/spprc/detail/core/bits.hpp>
#include <boost/graph/spprc/detail/core/config.hpp>
#include <boost/throw_exception.hpp>

// Some versions of Boost.Pool do not survive the macro of <windows.h>.
#pragma push_macro("max")
#undef max
#include <boost/pool/pool.hpp>
#pragma pop_macro("max")

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <new>
#include <type_traits>

namespace boost::spprc
{
namespace detail
{

// One Boost.Pool for each block size, made on first use. Sizes step by a quarter of a power of
// two, so that a block wastes at most a fifth of itself and suits many later requests.
class block_pools
{
public:
    static constexpr std::size_t largest_block = std::size_t(1) << 24U;

    void* allocate(std::size_t bytes)
    {
        const size_class c = classify(bytes);
        auto& pool = pools_[c.index];
        if (!pool)
            pool = std::make_unique< boost::pool<> >(
                c.bytes, blocks_in(4096, c), blocks_in(65536, c));
        void* block = (pool->malloc)();
        if (block == nullptr)
            BOOST_THROW_EXCEPTION(std::bad_alloc());
        return block;
    }

    void deallocate(void* block, std::size_t bytes) noexcept
    {
        (pools_[classify(bytes).index]->free)(block);
    }

private:
    struct size_class
    {
        std::size_t index;
        std::size_t bytes;
    };

    static size_class classify(std::size_t bytes) noexcept
    {
        const std::size_t below = (std::max)(bytes, std::size_t(1)) - 1;
        const unsigned step = highest_bit(below | 64U) - 2;
        return { std::size_t(4) * (step - 4) + (below >> step), ((below >> step) + 1) << step };
    }

    static std::size_t blocks_in(std::size_t bytes, size_class c) noexcept
    {
        return (std::max)(bytes / c.bytes, std::size_t(1));
    }

    std::array< std::unique_ptr< boost::pool<> >, 80 > pools_;
};

} // namespace detail

/// A label allocator that keeps the blocks it has handed out and reuses them.
///
/// The DAG algorithms ask for one block a vertex, which holds just the labels that survived there,
/// and return it as soon as the vertex's successors are done; eight bytes a label remain for the
/// paths. This allocator serves those blocks from pools, so a returned block becomes a later
/// vertex's, or a later call's. Copies share the pools, and the last copy frees them.
///
/// It meets the standard's Allocator requirements. Concurrent calls must not share one.
template < class T = int > class node_block_allocator
{
public:
    using value_type = T;
    using propagate_on_container_move_assignment = std::true_type;
    using propagate_on_container_swap = std::true_type;

    node_block_allocator() : pools_(std::make_shared< detail::block_pools >()) { }

    // Declared so that there is no move, which would leave an allocator without pools.
    node_block_allocator(const node_block_allocator&) noexcept = default;
    node_block_allocator& operator=(const node_block_allocator&) noexcept = default;

    template < class U >
    node_block_allocator(const node_block_allocator< U >& other) noexcept : pools_(other.pools_)
    {
    }

    [[nodiscard]] T* allocate(std::size_t n)
    {
        return pooled(n) ? static_cast< T* >(pools_->allocate(n * sizeof(T)))
                         : std::allocator< T >().allocate(n);
    }

    void deallocate(T* p, std::size_t n) noexcept
    {
        if (pooled(n))
            pools_->deallocate(p, n * sizeof(T));
        else
            std::allocator< T >().deallocate(p, n);
    }

    template < class U > bool operator==(const node_block_allocator< U >& other) const noexcept
    {
        return pools_ == other.pools_;
    }
    template < class U > bool operator!=(const node_block_allocator< U >& other) const noexcept
    {
        return pools_ != other.pools_;
    }

private:
    template < class > friend class node_block_allocator;

    static bool pooled(std::size_t n) noexcept
    {
        return alignof(T) <= alignof(std::max_align_t)
            && n <= detail::block_pools::largest_block / sizeof(T);
    }

    std::shared_ptr< detail::block_pools > pools_;
};

} // namespace boost::spprc

#endif

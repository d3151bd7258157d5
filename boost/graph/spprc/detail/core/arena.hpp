// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_ARENA_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_ARENA_HPP

#include <boost/assert.hpp>
#include <boost/core/pointer_traits.hpp>
#include <boost/graph/spprc/detail/core/config.hpp>
#include <boost/pool/poolfwd.hpp>
#include <boost/throw_exception.hpp>

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <functional>
#include <limits>
#include <memory>
#include <mutex>
#include <type_traits>
#include <utility>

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

// A search on one thread pays for no locks.
inline std::unique_lock< std::mutex > lock_if(bool concurrent, std::mutex& mutex)
{
    return concurrent ? std::unique_lock< std::mutex >(mutex) : std::unique_lock< std::mutex >();
}

// Where a search gets all of its memory. It hides the caller's allocator behind two function
// pointers, so that no data structure depends on its type, and counts bytes against the limit.
//
// With std::allocator, the first few small requests come from a buffer inside this object. That
// is what lets a search on a tiny graph finish without calling malloc.
class arena
{
public:
    arena() = default;

    // `allocator` must outlive this object.
    template < class Allocator > explicit arena(Allocator& allocator)
    {
        using rebound = typename array_allocator< std::remove_cv_t< Allocator >, unit >::type;
        using traits = std::allocator_traits< rebound >;
        if constexpr (!std::is_same_v< rebound, std::allocator< unit > >)
        {
            local_used_ = local_units;
            allocator_ = std::addressof(allocator);
            take_ = [](void* source, std::size_t n) -> unit*
            {
                rebound units(*static_cast< Allocator* >(source));
                return boost::to_address(traits::allocate(units, n));
            };
            give_ = [](void* source, unit* p, std::size_t n)
            {
                rebound units(*static_cast< Allocator* >(source));
                traits::deallocate(
                    units, std::pointer_traits< typename traits::pointer >::pointer_to(*p), n);
            };
        }
    }

    arena(const arena&) = delete;
    arena& operator=(const arena&) = delete;

    ~arena()
    {
        while (idle_ != nullptr)
            deallocate(std::exchange(idle_, idle_->next), idle_bytes_, alignof(unit));
    }

    void set_limit(std::size_t bytes) noexcept { limit_ = bytes; }

    // From here on several threads may call. The allocator still sees one call at a time.
    void share() noexcept { shared_ = true; }

    // Never fails on account of the limit: it only records that the limit has been passed.
    void* allocate(std::size_t bytes, std::size_t alignment)
    {
        BOOST_ASSERT((alignment & (alignment - 1)) == 0);
        if (alignment <= alignof(unit))
            return allocate_units(units_for(bytes));
        // The distance back to the start of the block is kept just before the aligned address.
        auto* start
            = reinterpret_cast< unsigned char* >(allocate_units(units_for(bytes + alignment)));
        const std::size_t shift = alignment - reinterpret_cast< std::uintptr_t >(start) % alignment;
        std::memcpy(start + shift - sizeof shift, &shift, sizeof shift);
        return start + shift;
    }

    void deallocate(void* p, std::size_t bytes, std::size_t alignment) noexcept
    {
        if (alignment > alignof(unit))
        {
            std::size_t shift = 0;
            std::memcpy(&shift, static_cast< unsigned char* >(p) - sizeof shift, sizeof shift);
            p = static_cast< unsigned char* >(p) - shift;
            bytes += alignment;
        }
        const auto lock = guard();
        auto* units = static_cast< unit* >(p);
        BOOST_ASSERT(units_for(bytes) * sizeof(unit) <= used_);
        used_ -= units_for(bytes) * sizeof(unit);
        if (std::less<>()(units, +local_) || !std::less<>()(units, local_ + local_units))
            give_(allocator_, units, units_for(bytes));
    }

    // `allocate` and `deallocate` for the blocks of one size that come and go all the time. On one
    // thread they wait in a list.
    BOOST_FORCEINLINE void* reuse(std::size_t bytes, std::size_t alignment)
    {
        if (!shared_ && idle_ != nullptr && bytes == idle_bytes_ && alignment <= alignof(unit))
            return std::exchange(idle_, idle_->next);
        return allocate(bytes, alignment);
    }

    BOOST_FORCEINLINE void recycle(void* p, std::size_t bytes, std::size_t alignment) noexcept
    {
        if (shared_ || alignment > alignof(unit) || (idle_ != nullptr && bytes != idle_bytes_))
            return deallocate(p, bytes, alignment);
        idle_ = ::new (p) idle_block { idle_ };
        idle_bytes_ = bytes;
    }

    // Asked before a large request. A refusal counts as having reached the limit.
    [[nodiscard]] bool grants(std::size_t bytes) noexcept
    {
        const auto lock = guard();
        if (used_ > limit_ || bytes > limit_ - used_)
            exhausted_.store(true, std::memory_order_relaxed);
        return !exhausted();
    }

    // Counts memory that the search holds but got elsewhere.
    void charge(std::size_t bytes) noexcept
    {
        const auto lock = guard();
        count(bytes);
    }

    // `charge`, unless the limit forbids it.
    [[nodiscard]] bool claim(std::size_t bytes) noexcept
    {
        return grants(bytes) && (charge(bytes), true);
    }

    void refund(std::size_t bytes) noexcept
    {
        const auto lock = guard();
        BOOST_ASSERT(bytes <= used_);
        used_ -= bytes;
    }

    [[nodiscard]] bool exhausted() const noexcept
    {
        return exhausted_.load(std::memory_order_relaxed);
    }
    [[nodiscard]] std::size_t peak() noexcept
    {
        const auto lock = guard();
        return peak_;
    }

private:
    struct alignas(std::max_align_t) unit
    {
        unsigned char bytes[alignof(std::max_align_t)];
    };

    struct idle_block
    {
        idle_block* next;
    };

    static constexpr std::size_t local_units = 8192 / sizeof(unit);

    static std::size_t units_for(std::size_t bytes) noexcept
    {
        return (bytes + sizeof(unit) - 1) / sizeof(unit);
    }

    std::unique_lock< std::mutex > guard() noexcept { return lock_if(shared_, mutex_); }

    void count(std::size_t bytes) noexcept
    {
        used_ += bytes;
        if (used_ > peak_)
            peak_ = used_;
        if (used_ > limit_)
            exhausted_.store(true, std::memory_order_relaxed);
    }

    unit* allocate_units(std::size_t n)
    {
        const auto lock = guard();
        const bool local = n <= local_units / 4 && local_used_ + n < local_units;
        unit* p = local ? local_ + local_used_ : take_(allocator_, n);
        local_used_ += local ? n : 0;
        count(n * sizeof(unit));
        return p;
    }

    void* allocator_ = nullptr;
    unit* (*take_)(void*, std::size_t)
        = [](void*, std::size_t n) { return std::allocator< unit >().allocate(n); };
    void (*give_)(void*, unit*, std::size_t)
        = [](void*, unit* p, std::size_t n) { std::allocator< unit >().deallocate(p, n); };
    std::size_t used_ = 0;
    std::size_t peak_ = 0;
    std::size_t limit_ = (std::numeric_limits< std::size_t >::max)();
    std::size_t local_used_ = 0;
    idle_block* idle_ = nullptr;
    std::size_t idle_bytes_ = 0;
    bool shared_ = false;
    std::atomic< bool > exhausted_ { false };
    std::mutex mutex_;
    unit local_[local_units];
};

// What standard containers hold, counted in an arena for as long as this lasts. Passing the limit
// stops the budget.
class loan
{
public:
    explicit loan(arena& memory) noexcept : memory_(memory) { }
    loan(const loan&) = delete;
    ~loan() { memory_.refund(bytes_); }

    void add(std::size_t bytes) noexcept
    {
        memory_.charge(bytes);
        bytes_ += bytes;
    }

    void repay(std::size_t bytes) noexcept
    {
        memory_.refund(bytes);
        bytes_ -= bytes;
    }

private:
    arena& memory_;
    std::size_t bytes_ = 0;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_BUFFER_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_BUFFER_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/arena.hpp>
#include <boost/graph/spprc/detail/core/bits.hpp>
#include <boost/graph/spprc/detail/core/holders.hpp>
#include <boost/graph/spprc/detail/core/id.hpp>

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <memory>
#include <new>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Consecutive elements that belong to someone else.
template < class T > struct span
{
    T* first = nullptr;
    T* last = nullptr;

    T* begin() const noexcept { return first; }
    T* end() const noexcept { return last; }
    std::size_t size() const noexcept { return static_cast< std::size_t >(last - first); }
    bool empty() const noexcept { return first == last; }
    T& operator[](std::size_t i) const noexcept { return first[i]; }
};

// A growable array in arena. It differs from std::vector where the engines need it to: it
// never assigns elements, can grow without initialising, and can ask the memory limit first.
template < class T > class buffer
{
public:
    using value_type = T;

    explicit buffer(arena& memory) noexcept : memory_(&memory) { }

    buffer(arena& memory, std::size_t n, const T& value) : buffer(memory) { assign(n, value); }

    buffer(buffer&& other) noexcept : memory_(other.memory_) { swap(other); }

    buffer& operator=(buffer&& other) noexcept
    {
        swap(other);
        return *this;
    }

    ~buffer() { release(); }

    void swap(buffer& other) noexcept
    {
        std::swap(memory_, other.memory_);
        std::swap(data_, other.data_);
        std::swap(size_, other.size_);
        std::swap(capacity_, other.capacity_);
    }

    T* begin() noexcept { return data_; }
    T* end() noexcept { return data_ + size_; }
    const T* begin() const noexcept { return data_; }
    const T* end() const noexcept { return data_ + size_; }
    std::size_t size() const noexcept { return size_; }
    bool empty() const noexcept { return size_ == 0; }
    arena& memory() const noexcept { return *memory_; }

    T& operator[](std::size_t i) noexcept { return BOOST_ASSERT(i < size_), data_[i]; }
    const T& operator[](std::size_t i) const noexcept { return BOOST_ASSERT(i < size_), data_[i]; }
    T& back() noexcept { return (*this)[size_ - 1]; }
    const T& back() const noexcept { return (*this)[size_ - 1]; }

    void reserve(std::size_t n)
    {
        if (n > capacity_)
            reallocate(n);
    }

    // Makes sure that `extra` more elements fit, unless the memory limit forbids it.
    [[nodiscard]] bool make_room(std::size_t extra)
    {
        return BOOST_LIKELY(extra <= capacity_ - size_) || grow_within_limit(size_ + extra);
    }

    // The arguments must not refer to an element.
    template < class... Args > T& emplace_back(Args&&... args)
    {
        if (BOOST_UNLIKELY(size_ == capacity_))
            reallocate(grown(size_ + 1));
        T* element = ::new (static_cast< void* >(end())) T(std::forward< Args >(args)...);
        ++size_;
        return *element;
    }

    void push_back(T value) { emplace_back(std::move(value)); }
    void pop_back() noexcept { truncate(size_ - 1); }
    void clear() noexcept { truncate(0); }

    void truncate(std::size_t n) noexcept
    {
        BOOST_ASSERT(n <= size_);
        std::destroy(data_ + n, end());
        size_ = n;
    }

    // Adopts the elements that the caller has constructed from end() up to `new_end`.
    void adopt(T* new_end) noexcept
    {
        size_ = static_cast< std::size_t >(new_end - data_);
        BOOST_ASSERT(size_ <= capacity_);
    }

    void assign(std::size_t n, const T& value)
    {
        clear();
        reserve(n);
        std::uninitialized_fill_n(data_, n, value);
        size_ = n;
    }

    // As assign, unless the memory limit forbids it.
    [[nodiscard]] bool try_assign(std::size_t n, const T& value)
    {
        if (n > capacity_ && !memory_->grants(n * sizeof(T)))
            return false;
        assign(n, value);
        return true;
    }

    // `n` elements of unspecified value, unless the memory limit forbids it.
    [[nodiscard]] bool try_overwrite(std::size_t n)
    {
        static_assert(
            std::is_trivially_copy_constructible_v< T > && std::is_trivially_destructible_v< T >);
        size_ = 0;
        if (!make_room(n))
            return false;
        size_ = n;
        return true;
    }

    void release() noexcept
    {
        if (data_ == nullptr)
            return;
        clear();
        memory_->deallocate(data_, capacity_ * sizeof(T), alignof(T));
        data_ = nullptr;
        capacity_ = 0;
    }

private:
    std::size_t grown(std::size_t needed) const noexcept
    {
        constexpr std::size_t smallest = (64 + sizeof(T) - 1) / sizeof(T);
        return (std::max)({ needed, 2 * capacity_, smallest });
    }

    BOOST_NOINLINE bool grow_within_limit(std::size_t needed)
    {
        if (!memory_->grants(grown(needed) * sizeof(T)))
            return false;
        reallocate(grown(needed));
        return true;
    }

    BOOST_NOINLINE void reallocate(std::size_t n)
    {
        buffer larger(*memory_);
        larger.data_ = static_cast< T* >(memory_->allocate(n * sizeof(T), alignof(T)));
        larger.capacity_ = n;
        if constexpr (std::is_trivially_copyable_v< T >)
        {
            if (size_ != 0)
                std::memcpy(static_cast< void* >(larger.data_), data_, size_ * sizeof(T));
            larger.size_ = size_;
        }
        else
            for (; larger.size_ < size_; ++larger.size_)
                ::new (static_cast< void* >(larger.end()))
                    T(std::move_if_noexcept(data_[larger.size_]));
        swap(larger);
    }

    arena* memory_;
    T* data_ = nullptr;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

// As in C++20, for the elements from number `first` on.
template < class T, class Predicate >
void erase_if(std::vector< T >& elements, Predicate predicate, std::size_t first = 0)
{
    elements.erase(std::remove_if(elements.begin() + static_cast< std::ptrdiff_t >(first),
                       elements.end(), predicate),
        elements.end());
}

} // namespace boost::spprc::detail

#endif

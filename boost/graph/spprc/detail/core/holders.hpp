// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_HOLDERS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_HOLDERS_HPP

#include <boost/graph/spprc/detail/core/arena.hpp>

#include <atomic>
#include <memory>
#include <new>
#include <optional>
#include <type_traits>
#include <utility>

// Ways to hold a caller's container that never call its operator=. r_c_shortest_paths does not call
// it either, so a faulty one must not change a result.

namespace boost::spprc::detail
{

// Values that are cheaper to copy into an array than to reach through pointers.
template < class T >
inline constexpr bool is_compact
    = std::is_trivially_copy_constructible_v< T >&& std::is_trivially_destructible_v< T >&&
          std::is_copy_assignable_v< T > && sizeof(T) <= 64;

template < class T >
inline constexpr bool has_plain_assignment
    = std::is_trivially_copyable_v< T >&& std::is_trivially_copy_assignable_v< T >&&
        std::is_trivially_move_assignable_v< T >&& std::is_trivially_move_constructible_v< T >;

// A T, which if it is compact can be assigned, by constructing another in its place.
template < class T, bool HasOwnAssignment = is_compact< T > && !has_plain_assignment< T > >
class held
{
public:
    template < class From > held(std::in_place_t, From&& from) : value_(std::forward< From >(from))
    {
    }

    T& get() noexcept { return value_; }
    const T& get() const noexcept { return value_; }

private:
    T value_;
};

template < class T > class held< T, true >
{
public:
    held(std::in_place_t, const T& from) noexcept : value_(from) { }
    held(const held&) = default;
    held& operator=(const held& other) noexcept
    {
        const T copy(other.value_);
        ::new (static_cast< void* >(std::addressof(value_))) T(copy);
        return *this;
    }

    T& get() noexcept { return value_; }
    const T& get() const noexcept { return value_; }

private:
    T value_;
};

// A container in a block of its own, which all copies of the box share.
template < class T > class box
{
public:
    template < class From > box(arena& memory, From&& from)
    {
        const auto give_back
            = [&](void* block) { memory.recycle(block, sizeof(content), alignof(content)); };
        std::unique_ptr< void, decltype(give_back) > block(
            memory.reuse(sizeof(content), alignof(content)), give_back);
        content_ = ::new (block.get()) content { T(std::forward< From >(from)), memory, { 1 } };
        static_cast< void >(block.release());
    }
    box(const box& other) noexcept : content_(other.content_)
    {
        content_->owners.fetch_add(1, std::memory_order_relaxed);
    }
    box(box&& other) noexcept : content_(std::exchange(other.content_, nullptr)) { }
    box& operator=(box other) noexcept
    {
        std::swap(content_, other.content_);
        return *this;
    }

    ~box()
    {
        if (content_ == nullptr
            || (content_->owners.load(std::memory_order_acquire) != 1
                && content_->owners.fetch_sub(1, std::memory_order_acq_rel) != 1))
            return;
        arena& memory = content_->memory;
        content_->~content();
        memory.recycle(content_, sizeof(content), alignof(content));
    }

    T& get() const noexcept { return content_->value; }

private:
    struct content
    {
        T value;
        arena& memory;
        std::atomic< unsigned > owners;
    };

    content* content_ = nullptr;
};

// A box with the container of a label: the label's own, if it is in one.
template < class T, class Label >
box< T > box_of(const Label& label, const T& resources, arena& memory)
{
    if constexpr (std::is_same_v< Label, box< T > >)
        return label;
    else
        return { memory, resources };
}

} // namespace boost::spprc::detail

#endif

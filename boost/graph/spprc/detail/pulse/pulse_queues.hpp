// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_PULSE_PULSE_QUEUES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_PULSE_PULSE_QUEUES_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/core/object_pool.hpp>
#include <boost/graph/spprc/detail/core/option_parts.hpp>
#include <boost/graph/spprc/detail/core/radix_queue.hpp>
#include <boost/graph/spprc/detail/pulse/heap_choice.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

// Where paused pulses wait. An order has a `depth_limit`, and a `queue< Pulse >` with
//
//     push(pulse, label)   `label` is the strategies' view of it; false at the memory limit
//     pop(), empty(), size()
//     sorted_by_bound      whether a pulse that the goal excludes ends the search

namespace boost::spprc::detail
{

struct order_part
{
    static constexpr const char* part_name = "pulse_queue";
};

// A heap of keys and pointers, so that containers need no assignment. Of equal keys the
// newest comes first, which takes a tied pulse on to the target.
template < class Pulse, class Order, class Heap = default_heap > class heap_queue
{
public:
    static constexpr bool sorted_by_bound = false;

    heap_queue(const Order& order, arena& memory)
        : order_(order), pool_(memory), memory_(memory),
          heap_(Heap::template make< entry, comes_later >(memory))
    {
    }

    bool empty() const noexcept { return heap_.empty(); }
    std::size_t size() const noexcept { return heap_.size(); }
    double least_key() const noexcept { return heap_.top().key; }

    template < class Label > bool push(Pulse& pulse, const Label& label)
    {
        const double key = order_.key(label);
        std::optional< Pulse >* slot = may_grow() ? pool_.take() : nullptr;
        if (slot == nullptr)
            return false;
        slot->emplace(std::move_if_noexcept(pulse));
        heap_.push({ key, pushes_++, slot });
        return true;
    }

    Pulse pop()
    {
        BOOST_ASSERT(!empty());
        std::optional< Pulse >* slot = heap_.top().slot;
        heap_.pop();
        Pulse pulse(std::move_if_noexcept(**slot));
        slot->reset();
        pool_.give_back(slot);
        return pulse;
    }

private:
    struct entry
    {
        double key;
        std::uint64_t number;
        std::optional< Pulse >* slot;
    };

    struct comes_later
    {
        bool operator()(const entry& a, const entry& b) const
        {
            if (a.key != b.key)
                return a.key > b.key;
            if constexpr (Order::uses_operator_less)
                return std::as_const((*b.slot)->resources())
                    < std::as_const((*a.slot)->resources());
            else
                return a.number < b.number;
        }
    };

    // A heap in an array doubles when its size reaches a new power of two.
    bool may_grow()
    {
        if (BOOST_LIKELY(heap_.size() < next_growth_))
            return true;
        next_growth_ *= 2;
        return memory_.grants(next_growth_ * sizeof(entry));
    }

    const Order& order_;
    object_pool< std::optional< Pulse > > pool_;
    arena& memory_;
    typename Heap::template type< entry, comes_later > heap_;
    std::size_t next_growth_ = 64;
    std::uint64_t pushes_ = 0;
};

struct order_by_operator_less : order_part
{
    static constexpr bool uses_operator_less = true;
    template < class Pulse > using queue = heap_queue< Pulse, order_by_operator_less >;

    std::size_t depth_limit = 1;

    template < class Label > static double key(const Label&) noexcept { return 0; }
};

// The least bound first. Where there is none, by operator<.
struct order_by_promise : order_part
{
    static constexpr bool uses_operator_less = true;
    template < class Pulse > using queue = heap_queue< Pulse, order_by_promise >;
    static constexpr std::size_t depth_limit = 1;

    template < class Label > static double key(const Label& label)
    {
        return static_cast< double >(label.bound());
    }
};

// An order on a heap of the caller's choice.
template < class Order, class Heap > struct order_on_heap : Order
{
    template < class Pulse > using queue = heap_queue< Pulse, Order, Heap >;
};

// The order that a call's options ask for, or `fallback`.
template < class Options, class Fallback > auto order_of(const Options& settings, Fallback fallback)
{
    auto order = detail::part_or< order_part >(settings, fallback);
    if constexpr (count_parts< Options, heap_part > == 0)
        return order;
    else
        return order_on_heap< decltype(order),
            decltype(detail::part_or< heap_part >(settings, nullptr)) > { order };
}

// Best promise first, pausing after every arc, where the promise never falls along a path. This is
// A* on labels, as in BOA* (Hernandez Ulloa et al., 2020) and WC-A* (Ahmadi, Tack, Harabor and
// Kilby).
struct order_by_rising_bound : order_part
{
    static constexpr std::size_t depth_limit = 1;

    template < class Pulse > struct queue : radix_queue< Pulse >
    {
        static constexpr bool sorted_by_bound = true;

        queue(const order_by_rising_bound&, arena& memory) : radix_queue< Pulse >(memory) { }

        template < class Label > BOOST_FORCEINLINE bool push(const Pulse& pulse, const Label& label)
        {
            return radix_queue< Pulse >::push(sort_key(label.bound()), pulse);
        }
    };
};

} // namespace boost::spprc::detail

#endif

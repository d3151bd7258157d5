// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_STRATEGIES_PULSE_QUEUE_HPP
#define BOOST_GRAPH_SPPRC_STRATEGIES_PULSE_QUEUE_HPP

#include <boost/graph/spprc/detail/pulse/pulse_queues.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <cstddef>
#include <functional>
#include <limits>
#include <utility>

namespace boost::spprc
{

/// No limit on depth, or on the labels that a vertex remembers.
inline constexpr std::size_t unlimited = (std::numeric_limits< std::size_t >::max)();

/// Which paused pulse goes next (Bolivar, Lozano and Medaglia, 2014).
enum class queue_order
{
    least_cost,
    most_cost,
    least_weight,
    most_weight,
    /// The least bound of the strategies; without one, the least cost.
    best_promise
};

namespace detail
{

template < class Key > struct order_by_key : order_part
{
    static constexpr bool uses_operator_less = false;
    template < class Pulse > using queue = heap_queue< Pulse, order_by_key >;

    std::size_t depth_limit;
    Key key;
};

inline std::size_t checked_depth(std::size_t depth_limit)
{
    if (depth_limit == 0)
        reject("the depth limit of the pulse queue must be at least 1");
    return depth_limit;
}

} // namespace detail

/// For the pulse: pause after `depth_limit` arcs, and resume the least under operator<. The default
/// is a limit of 1; `unlimited` is the original depth-first pulse.
inline auto pulse_queue(std::size_t depth_limit)
{
    return detail::order_by_operator_less { {}, detail::checked_depth(depth_limit) };
}

/// For the pulse: keeps the paused pulses in this Boost.Heap container, with these of its options,
/// as in `pulse_heap< boost::heap::d_ary_heap, boost::heap::arity< 8 > >()`. The library gives it
/// the element type, the comparison and the allocator.
template < template < class... > class Heap, class... HeapOptions > auto pulse_heap()
{
    return detail::heap_choice< Heap, HeapOptions... >();
}

/// Resumes the pulse of the least `key(label)`, a double.
template < class Key > auto pulse_queue(std::size_t depth_limit, Key key)
{
    return detail::order_by_key< Key > { {}, detail::checked_depth(depth_limit), std::move(key) };
}

/// Resumes in one of the published orders. `cost` and `weight` are projections.
template < class Cost, class Weight >
auto pulse_queue(std::size_t depth_limit, queue_order order, Cost cost, Weight weight)
{
    return spprc::pulse_queue(depth_limit,
        [=](const auto& label)
        {
            if constexpr (std::decay_t< decltype(label) >::has_bound())
                if (order == queue_order::best_promise)
                    return static_cast< double >(label.bound());
            const bool by_weight
                = order == queue_order::least_weight || order == queue_order::most_weight;
            const double value = by_weight
                ? static_cast< double >(std::invoke(weight, label.resources()))
                : static_cast< double >(std::invoke(cost, label.resources()));
            return order == queue_order::most_cost || order == queue_order::most_weight ? -value
                                                                                        : value;
        });
}

} // namespace boost::spprc

#endif

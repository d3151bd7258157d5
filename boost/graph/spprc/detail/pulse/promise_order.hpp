// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_PULSE_PROMISE_ORDER_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_PULSE_PROMISE_ORDER_HPP

#include <boost/graph/spprc/detail/pulse/pulse_queues.hpp>

#include <array>
#include <functional>
#include <optional>

namespace boost::spprc::detail
{

// The least bound first, and of tied labels the newest, which takes one of them on to the target.
// It is for one thread, and can end a search early in two ways.
//
// With a `width` it is a beam: paths with fewer arcs go first, and only so many of each length
// leave their vertex. Otherwise only so many `departures` are made in all.
struct promise_order
{
    static constexpr std::size_t depth_limit = 1;
    static constexpr bool uses_operator_less = false;

    std::size_t width = 0, departures = ~std::size_t(0);
    std::function< bool(double) > excludes; // whether the goal has no use for this bound

    mutable bool is_cut = false; // a label that the goal may need was dropped
    mutable double proved = bottom< double >; // no label that waits has a lower bound

    mutable std::uint64_t pruned = 0;

    // The strategies, as the engine is to see them. Bounds are dear, so only the queue asks for
    // them.
    template < class Strategies > struct without_bounds : Strategies
    {
        template < class Label > static constexpr bool has_bound = false;
    };

    double key(double bound) const
    {
        if (bound
            == bottom< double >) // then the oldest goes first, since depth first would be slow
            return -1e300 * (1 + 1 / ++unbounded_);
        return width == 0 && bound <= proved + rounding * magnitude(bound) ? proved : bound;
    }

    template < class Pulse > class queue
    {
    public:
        static constexpr bool sorted_by_bound = false;

        queue(const promise_order& order, arena& memory)
            : order_(order), memory_(memory), left_(order.departures)
        {
            heaps_[0].emplace(order, memory);
            heaps_[1].emplace(order, memory);
        }

        std::size_t size() const noexcept { return heaps_[0]->size() + heaps_[1]->size(); }

        template < class Label > bool push(Pulse& pulse, const Label& label)
        {
            left_ -= std::exchange(has_popped_, false) ? 1U : 0U;
            const auto bound = label.bound();
            if (!label.goal_excludes(bound))
                return heaps_[order_.width == 0 ? now_ : 1 - now_]->push(
                    pulse, rounded_down< double >(bound));
            ++order_.pruned;
            return true;
        }

        bool empty()
        {
            if (is_spent() && order_.width != 0)
            {
                heaps_[now_].emplace(order_, memory_);
                now_ = 1 - now_;
                left_ = order_.width;
            }
            return is_spent();
        }

        Pulse pop()
        {
            has_popped_ = true;
            return heaps_[now_]->pop();
        }

    private:
        bool is_spent()
        {
            if (heaps_[now_]->empty() || order_.excludes(heaps_[now_]->least_key()))
                return true;
            if (order_.width == 0 || order_.proved == bottom< double >)
                order_.proved = heaps_[now_]->least_key();
            order_.is_cut = order_.is_cut || left_ == 0;
            return left_ == 0;
        }

        const promise_order& order_;
        arena& memory_;
        std::array< std::optional< heap_queue< Pulse, promise_order > >, 2 >
            heaps_; // this length, and the next
        std::size_t now_ = 0, left_;
        bool has_popped_ = false; // and nothing has come of that label yet
    };

private:
    static constexpr double rounding = 1e-11; // of a bound, in proportion

    mutable double unbounded_ = 0;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_PULSE_INCUMBENT_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_PULSE_INCUMBENT_HPP

#include <boost/graph/spprc/detail/core/arithmetic.hpp>

#include <atomic>
#include <cstddef>
#include <mutex>
#include <optional>

namespace boost::spprc::detail
{

// One path of the least `cost` member; the first found of several.
template < class Sum, class Path > class incumbent
{
public:
    // Only paths that cost less than `to_beat` count.
    explicit incumbent(Sum to_beat, bool prunes = true) noexcept : cost_(to_beat), prunes_(prunes)
    {
    }

    template < class Bound > bool excludes(Bound bound) const noexcept
    {
        return prunes_ && !improved_by(bound);
    }
    template < class Bound > bool improved_by(Bound cost) const noexcept
    {
        return is_less(cost, cost_.load(std::memory_order_relaxed));
    }

    template < class Resources, class MakePath >
    void offer(const Resources& resources, MakePath make_path, std::size_t&)
    {
        if (!improved_by(resources.cost))
            return;
        const std::lock_guard< std::mutex > lock(mutex_);
        if (!improved_by(resources.cost))
            return;
        path_ = make_path();
        cost_.store(resources.cost, std::memory_order_relaxed);
    }

    Sum cost() const noexcept { return cost_.load(std::memory_order_relaxed); }
    const std::optional< Path >& path() const noexcept { return path_; }

private:
    std::atomic< Sum > cost_;
    bool prunes_;
    std::optional< Path > path_;
    std::mutex mutex_;
};

} // namespace boost::spprc::detail

#endif

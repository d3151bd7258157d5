// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_POOL_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_POOL_HPP

#include <boost/graph/spprc/detail/route/route_problem.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <set>
#include <vector>

namespace boost::spprc::detail
{

// What is wanted of a route_problem: the `count` cheapest paths of the front below `threshold`.
struct route_goal
{
    std::size_t count = 1;
    double threshold = std::numeric_limits< double >::infinity();
};

// The cheapest distinct feasible routes that a search has met, named by the caller's arcs.
class route_pool
{
public:
    explicit route_pool(std::size_t capacity) : capacity_(capacity) { }

    bool empty() const noexcept { return routes_.empty(); }
    std::size_t capacity() const noexcept { return capacity_; }
    const route& best() const noexcept { return *routes_.begin(); }
    double best_cost() const noexcept
    {
        return empty() ? unreachable< double > : routes_.begin()->end.cost;
    }
    bool has_room_for(double cost) const noexcept
    {
        return routes_.size() < capacity_ || cost < routes_.rbegin()->end.cost;
    }

    void add(route r)
    {
        routes_.insert(std::move(r));
        if (routes_.size() > capacity_)
            routes_.erase(std::prev(routes_.end()));
    }

    // Appends those that `out` lacks, until it has `size`.
    void top_up(std::vector< route >& out, std::size_t size) const
    {
        const std::set< route, cheaper > present(out.begin(), out.end());
        for (auto r = routes_.begin(); r != routes_.end() && out.size() < size; ++r)
            if (present.count(*r) == 0)
                out.push_back(*r);
    }

private:
    struct cheaper
    {
        bool operator()(const route& a, const route& b) const
        {
            return a.end < b.end || (!(b.end < a.end) && a.arcs < b.arcs);
        }
    };

    std::size_t capacity_;
    std::set< route, cheaper > routes_;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_POOL_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_POOL_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/buckets/route_problem.hpp>
#include <boost/graph/spprc/detail/route/route_request.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <limits>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// When the true costs of two routes differ by more than rounding.
struct cost_resolution
{
    bool is_whole = false;
    double share = tolerance< double >; // of the sum of a route's absolute costs
    double start = 0; // what a path costs before its first arc
    double drift = 0;
    // The costs are whole numbers that doubles cannot tell apart, so only the model can rank paths.
    bool is_coarse = false;
};

// The cheapest distinct feasible routes below a threshold that a search has met.
class route_pool
{
public:
    route_pool(const route_problem& problem, std::size_t capacity, double threshold,
        cost_resolution resolution)
        : p_(problem), capacity_(capacity), threshold_(threshold), to_beat_(threshold),
          resolution_(resolution)
    {
    }

    bool empty() const noexcept { return routes_.empty(); }
    std::size_t size() const noexcept { return routes_.size(); }
    std::size_t capacity() const noexcept { return capacity_; }
    const route& best() const noexcept { return *routes_.begin(); }

    // A route is an improvement if it costs less than this, and worth adding if less than
    // `to_enter()`.
    double to_beat() const noexcept { return to_beat_; }
    double to_enter() const noexcept
    {
        return routes_.size() < capacity_ ? threshold_ : routes_.rbegin()->end.cost;
    }
    bool wants(double cost) const noexcept { return cost < to_enter(); }

    double resolution(const route& r) const noexcept
    {
        double size = std::abs(resolution_.start) + std::abs(r.end.cost);
        for (const id a : r.arcs)
            size += std::abs(p_.arcs[a].cost);
        return resolution_.is_whole ? 0.5 : resolution_.share * magnitude(size);
    }

    // By how much a true cost may round below a described one, in a path of this size.
    double slack_for(double size) const noexcept
    {
        return resolution_.is_whole
            ? 0
            : 100 * resolution_.share * magnitude(size, resolution_.start) + resolution_.drift;
    }

    void add(route r)
    {
        BOOST_ASSERT(wants(r.end.cost));
        to_beat_ = (std::min)(to_beat_, r.end.cost - resolution(r));
        routes_.insert(std::move(r));
        if (routes_.size() > capacity_)
            routes_.erase(std::prev(routes_.end()));
    }

    // Appends those that `out` lacks, until it has `size`.
    void top_up(std::vector< route >& out, std::size_t size) const
    {
        if (out.size() >= size)
            return;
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
            return std::tie(a.end.cost, a.arcs) < std::tie(b.end.cost, b.arcs);
        }
    };

    const route_problem& p_;
    std::size_t capacity_;
    double threshold_, to_beat_;
    cost_resolution resolution_;
    std::set< route, cheaper > routes_;
};

} // namespace boost::spprc::detail

#endif

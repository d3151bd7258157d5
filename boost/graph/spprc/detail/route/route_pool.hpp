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
    bool has_whole_field = false;
    bool is_coarse = false; // as far as the description shows
    double gap = 0; // a route that saves no more than this is no improvement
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

    // Whether the costs are whole numbers that doubles cannot tell apart, so that only the model
    // can rank paths. The description does not settle that, since the model may add any amount.
    bool is_coarse() const noexcept
    {
        return resolution_.is_coarse
            || (resolution_.has_whole_field
                && to_beat_ != top< double > && std::abs(to_beat_) >= exact_in_a_double);
    }

    // By how much a true cost may round below a described one, in a path of this size.
    double slack_for(double size) const noexcept
    {
        return resolution_.is_whole && !is_coarse()
            ? 0
            : 100 * resolution_.share * magnitude(size, resolution_.start) + resolution_.drift;
    }

    // A route is known by its arcs, since two searches may round its cost differently.
    void add(route r)
    {
        BOOST_ASSERT(wants(r.end.cost));
        if (!known_.insert(r.arcs).second)
            return;
        to_beat_ = (std::min)(to_beat_,
            r.end.cost - resolution(r)
                - (resolution_.is_whole ? std::floor(resolution_.gap) : resolution_.gap));
        routes_.insert(std::move(r));
        if (routes_.size() > capacity_)
            known_.erase(routes_.extract(std::prev(routes_.end())).value().arcs);
    }

    // Appends those that `out` lacks, until it has `size`.
    void top_up(std::vector< route >& out, std::size_t size) const
    {
        if (out.size() >= size)
            return;
        std::set< std::vector< id > > present;
        for (const route& r : out)
            present.insert(r.arcs);
        for (auto r = routes_.begin(); r != routes_.end() && out.size() < size; ++r)
            if (present.count(r->arcs) == 0)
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
    std::set< std::vector< id > > known_; // the arcs of each
};

} // namespace boost::spprc::detail

#endif

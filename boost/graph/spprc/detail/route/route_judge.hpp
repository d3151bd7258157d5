// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_JUDGE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_JUDGE_HPP

#include <boost/graph/spprc/detail/route/route_bounds.hpp>
#include <boost/graph/spprc/detail/route/route_pool.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace boost::spprc::detail
{

// The true model behind a route_model that leaves some of its rules out. Every true path is a path
// of the route_model, and costs at least as much. Costs are counted from the start of the path.
class route_judge
{
public:
    // What the relaxation has learnt.
    struct hints
    {
        std::optional< route_bounds > bounds;
        const ng_sets& ng;
        bool watches_both; // whether the bounds know of the second resource
        bool are_final; // then paths may repeat what the ng forget
    };

    // Nothing if the path is infeasible.
    virtual std::optional< double > cost_of(const std::vector< id >& arcs) = 0;

    // A heuristic that lets about `width` labels leave each vertex.
    virtual void search_beam(const hints& known, std::size_t width, route_pool& pool) = 0;

    // Improves the pool's best route until it is optimal, or only once. False if that would take
    // more than about `allowance` labels.
    virtual bool search_best(
        const hints& known, std::uint64_t allowance, bool only_once, route_pool& pool)
        = 0;

    // The goal's paths among those that cost less than `band`, in the goal's order. Bounds give way
    // by `margin`.
    virtual std::vector< route > search_front(const hints& known, double band, double margin) = 0;

protected:
    ~route_judge() = default;
};

} // namespace boost::spprc::detail

#endif

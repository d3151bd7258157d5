// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CSR_NUMERIC_PROBLEM_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CSR_NUMERIC_PROBLEM_HPP

#include <boost/graph/spprc/detail/csr/weighted_csr.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// What a path may use only once: nothing for each vertex being its own item, or an item for each
// vertex or for each arc. Items are numbered from 0, and no_id is none.
struct item_table
{
    std::vector< id > items;
    bool by_arc = false;
    bool exists = false;
};

// A problem in numbers, which knows none of the caller's types: a graph with the cost as its one
// column of weights, any number of resources with a window at each vertex, and items. A description
// is read into it, and a ready-made problem fills it. Bounds and loops index it in their own ways.
//
// An arc into v sets a resource to `max(value + use, opens[v])`, which must not pass `closes[v]`.
// The source's window does not hold at the start.
struct numeric_problem : weighted_csr< double, 1 >
{
    struct resource
    {
        double start = 0;
        bool is_whole = false; // then sums are exact
        // How far the true sums may be from ours; see arithmetic.hpp.
        double slack = detail::slack< double >, step_slack = detail::step_slack< double >,
               drift = 0;
        // What the route engine counts from. Clocks there are never negative.
        double origin = 0;
        bool is_limited = false;
        bool can_fall = false;
        double least_at_target = bottom< double >;
        std::vector< double > uses {}, opens {}, closes {}; // by arc, and by vertex
    };

    id source = 0, target = no_id;
    std::vector< resource > resources;
    item_table items;

    double start_cost = 0;
    double cost_slack = slack< double >, cost_drift = 0;
    bool has_whole_costs = false; // the true ones too
    bool has_infinite_costs = false;

    // In a round trip, loops at the source count as paths. Then arc 0 may be one that stands for
    // the empty path.
    bool allows_loops = false;

    bool differs_only_in_costs(const numeric_problem& other) const
    {
        const auto same = [](const resource& a, const resource& b)
        {
            return a.start == b.start && a.is_whole == b.is_whole && a.step_slack == b.step_slack
                && a.uses == b.uses && a.opens == b.opens && a.closes == b.closes;
        };
        return source == other.source && target == other.target && first_out == other.first_out
            && heads == other.heads
            && std::equal(resources.begin(), resources.end(), other.resources.begin(),
                other.resources.end(), same);
    }

    // Charges what has been added since the last call. False if the memory limit forbids it.
    bool claim_growth(arena& memory)
    {
        const std::size_t bytes
            = (heads.size() + 2 * std::size_t(size())) * (32 + resources.size() * sizeof(double));
        return memory.claim(bytes - std::exchange(claimed_, bytes));
    }

private:
    std::size_t claimed_ = 0;
};

} // namespace boost::spprc::detail

#endif

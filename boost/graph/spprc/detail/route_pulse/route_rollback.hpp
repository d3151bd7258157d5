// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_PULSE_ROUTE_ROLLBACK_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_PULSE_ROUTE_ROLLBACK_HPP

#include <boost/graph/spprc/detail/buckets/route_problem.hpp>
#include <boost/graph/spprc/strategy.hpp>

namespace boost::spprc::detail
{

// A pulse on a route_problem, with where it stood one and two arcs ago.
struct route_pulse_label : route_problem::state
{
    route_problem::state one_ago, two_ago;
};

// Rollback (Lozano, Duque and Medaglia, 2016): a pulse that went i, j, k is pruned if going from i
// straight to k is no worse. That path has fewer vertices, so it can go wherever this one can.
//
// The paper compares costs only, and trusts that the direct arc exists and is no slower. Here the
// arc is looked up and followed, so neither branching nor a broken triangle inequality matters.
struct route_rollback : strategy
{
    const route_problem& problem;
    bool enabled;

    template < class Label > bool prune(const Label& label) const
    {
        const auto* const middle = label.last_step().previous;
        if (!enabled || middle == nullptr || middle->previous == nullptr)
            return false;
        const auto* const direct = problem.find(middle->previous->index, label.last_step().index);
        const route_pulse_label& here = label.resources();
        route_problem::state shortcut = here.two_ago;
        return direct != nullptr && problem.advance(shortcut, *direct) && shortcut.covers(here);
    }
};

} // namespace boost::spprc::detail

#endif

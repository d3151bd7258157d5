// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_PULSE_SOFT_DOMINANCE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_PULSE_SOFT_DOMINANCE_HPP

#include <boost/graph/spprc/detail/buckets/route_problem.hpp>
#include <boost/graph/spprc/strategy.hpp>

#include <array>
#include <cstddef>

namespace boost::spprc::detail
{

// Soft dominance (Duque, Lozano and Medaglia, 2015): a pulse is pruned if exchanging its last inner
// vertex with an earlier one gives a feasible path through the same vertices that is better.
//
// The other order must be strictly cheaper or strictly earlier. The published rule also accepts a
// tie, and then each of two orders can prune the other.
struct soft_dominance : strategy
{
    const route_problem& problem;
    route_problem::state start;
    bool enabled;

    template < class Label > bool prune_on_leaving(const Label& label) const
    {
        // From the end back, so that position 1 is the last inner vertex.
        std::array< id, 64 > vertices;
        std::size_t n = 0;
        const auto* step = &label.last_step();
        for (; enabled && step != nullptr && n < vertices.size(); step = step->previous)
            vertices[n++] = step->index;
        if (step != nullptr)
            return false;
        label.report_work(n * n);

        route_problem::state prefix = start;
        for (std::size_t i = n - 1; i > 2; --i)
        {
            std::swap(vertices[i - 1], vertices[1]);
            route_problem::state other = prefix;
            std::size_t at = i;
            while (at != 0 && step_to(other, vertices[at], vertices[at - 1]))
                --at;
            if (at == 0 && is_better(other, label.resources()))
                return true;
            std::swap(vertices[i - 1], vertices[1]);
            // With parallel arcs this may not be the pulse's own prefix, but any real one will do.
            if (!step_to(prefix, vertices[i], vertices[i - 1]))
                return false;
        }
        return false;
    }

private:
    bool step_to(route_problem::state& s, id tail, id head) const noexcept
    {
        const auto* const a = problem.find(tail, head);
        return a != nullptr && problem.advance(s, *a);
    }

    bool is_better(const route_problem::state& a, const route_problem::state& b) const noexcept
    {
        return a.covers(b)
            && (a.cost < b.cost - slack< double > * problem.longest
                || a.used[0] < b.used[0] - problem.margin[0]);
    }
};

} // namespace boost::spprc::detail

#endif

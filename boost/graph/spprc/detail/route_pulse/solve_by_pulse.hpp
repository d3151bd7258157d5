// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_PULSE_SOLVE_BY_PULSE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_PULSE_SOLVE_BY_PULSE_HPP

#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/csr/numeric_problem.hpp>
#include <boost/graph/spprc/detail/route/route_request.hpp>

#include <algorithm>
#include <vector>

namespace boost::spprc::detail
{

// The pulse knows two resources and their upper limits, and no items or cuts.
inline bool asks_for_the_pulse(const numeric_problem& problem, const route_request& request)
{
    return request.settings.method == elementary_method::pulse && problem.resources.size() <= 2
        && !problem.has_minimum() && !problem.items.exists && !request.goal.is_distinct
        && request.cuts.cuts.empty() && request.pairs.together.empty()
        && request.pairs.apart.empty();
}

template < class Lazy >
std::vector< found_route > solve_by_pulse(
    const numeric_problem& problem, const route_request& request, budget& limits);

} // namespace boost::spprc::detail

#ifndef BOOST_SPPRC_SEPARATE_COMPILATION
#include <boost/graph/spprc/detail/route_pulse/route_pulse.hpp>
#endif

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DRIVER_SOLVE_ROUTES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DRIVER_SOLVE_ROUTES_HPP

#include <boost/graph/spprc/detail/buckets/label_model.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/csr/numeric_problem.hpp>
#include <boost/graph/spprc/detail/route/route_request.hpp>

#include <optional>
#include <vector>

namespace boost::spprc::detail
{

// The goal's paths, of which the last may have reached its threshold, and then the extra ones.
// `model` is the truth, and `problem` a relaxation of it.
template < class Lazy >
std::vector< found_route > solve_routes(
    numeric_problem& problem, label_model& model, const route_request& request, budget& limits);

// The arcs that may lie on a path that costs at most `gap`; nothing if a limit struck before any
// was ruled out.
template < class Lazy >
std::optional< std::vector< id > > find_useful_arcs(
    const numeric_problem& problem, double gap, const route_request& request, budget& limits);

} // namespace boost::spprc::detail

#ifndef BOOST_SPPRC_SEPARATE_COMPILATION
#include <boost/graph/spprc/detail/driver/fixable_arcs.hpp>
#include <boost/graph/spprc/detail/driver/route_engine.hpp>
#endif

#endif

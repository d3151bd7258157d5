// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_SRC_HPP
#define BOOST_GRAPH_SPPRC_SRC_HPP

// The code that knows none of a caller's types, compiled once. Define
// BOOST_SPPRC_SEPARATE_COMPILATION in every source file of a program, and include this header in
// one of them.

#include <boost/graph/spprc/detail/driver/fixable_arcs.hpp>
#include <boost/graph/spprc/detail/driver/route_engine.hpp>
#include <boost/graph/spprc/detail/driver/solve_routes.hpp>
#include <boost/graph/spprc/detail/route_pulse/route_pulse.hpp>
#include <boost/graph/spprc/detail/route_pulse/solve_by_pulse.hpp>
#include <boost/graph/spprc/problems/constrained_shortest_path.hpp>

#include <vector>

namespace boost::spprc::detail
{

template std::vector< found_route > solve_routes< void >(
    numeric_problem&, label_model&, const route_request&, budget&);
template std::vector< found_route > solve_by_pulse< void >(
    const numeric_problem&, const route_request&, budget&);
template std::optional< std::vector< id > > find_useful_arcs< void >(
    const numeric_problem&, double, const route_request&, budget&);

BOOST_SPPRC_CONSTRAINED_INSTANCE(std::int32_t);
BOOST_SPPRC_CONSTRAINED_INSTANCE(std::int64_t);
BOOST_SPPRC_CONSTRAINED_INSTANCE(double);

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_COMPLETION_BOUND_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_COMPLETION_BOUND_HPP

#include <boost/graph/spprc/detail/core/arithmetic.hpp>

namespace boost::spprc::detail
{

// What each method of bounding tells about a label: no completion of it costs less than `cost`.
// Every method offers
//
//     completion_bound at(vertex, for_each_number) const
//
// where `for_each_number(visit)` calls `visit(slot, value)` for the label's resources. The bodies
// are lagrangian_bounds and resource_staircases. Backward labels also need a label's memory, so
// bucket labeling asks those itself.
struct completion_bound
{
    double cost = bottom< double >;
    double size = 0; // of the terms that it is made of, for a margin against rounding
};

} // namespace boost::spprc::detail

#endif

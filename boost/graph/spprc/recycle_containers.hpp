// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_RECYCLE_CONTAINERS_HPP
#define BOOST_GRAPH_SPPRC_RECYCLE_CONTAINERS_HPP

#include <boost/graph/spprc/detail/core/config.hpp>

namespace boost::spprc
{

/// For `options.with(...)` in fast_r_c_shortest_paths: a new label is assigned to a container that
/// is no longer needed, so that a container which owns memory need not allocate it again.
///
/// You promise that `operator=` gives what the copy constructor does. r_c_shortest_paths never
/// relies on that, and so neither does this library unless it is told.
struct recycle_containers
{
    static constexpr const char* part_name = "recycle_containers";
};

} // namespace boost::spprc

#endif

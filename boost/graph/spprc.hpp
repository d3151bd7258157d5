// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_HPP
#define BOOST_GRAPH_SPPRC_HPP

// Shortest paths with resource constraints: the whole library.

#include <boost/graph/dag_spprc.hpp>
#include <boost/graph/fast_r_c_shortest_paths.hpp>
#include <boost/graph/spprc/check_model.hpp>
#include <boost/graph/spprc/check_path.hpp>
#include <boost/graph/spprc/node_block_allocator.hpp>

#endif

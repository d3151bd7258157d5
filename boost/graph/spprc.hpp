// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_HPP
#define BOOST_GRAPH_SPPRC_HPP

#include <boost/graph/spprc/version.hpp>
#ifdef BOOST_SPPRC_HAS_CXX17

// Shortest paths with resource constraints: the whole library.

#include <boost/graph/bidirectional_dag_spprc.hpp>
#include <boost/graph/dag_spprc.hpp>
#include <boost/graph/elementary_spprc.hpp>
#include <boost/graph/fast_r_c_shortest_paths.hpp>
#include <boost/graph/pulse_search.hpp>
#include <boost/graph/spprc/additive_model.hpp>
#include <boost/graph/spprc/check_model.hpp>
#include <boost/graph/spprc/check_path.hpp>
#include <boost/graph/spprc/cuts.hpp>
#include <boost/graph/spprc/described.hpp>
#include <boost/graph/spprc/distances_to.hpp>
#include <boost/graph/spprc/forbid_edges.hpp>
#include <boost/graph/spprc/items.hpp>
#include <boost/graph/spprc/node_block_allocator.hpp>
#include <boost/graph/spprc/problems/biobjective_shortest_paths.hpp>
#include <boost/graph/spprc/problems/constrained_shortest_path.hpp>
#include <boost/graph/spprc/problems/elementary_shortest_paths.hpp>
#include <boost/graph/spprc/problems/fixable_edges.hpp>
#include <boost/graph/spprc/problems/orienteering_path.hpp>
#include <boost/graph/spprc/problems/pareto_shortest_paths.hpp>
#include <boost/graph/spprc/problems/replenishment_shortest_path.hpp>
#include <boost/graph/spprc/problems/robust_shortest_path.hpp>
#include <boost/graph/spprc/strategies/bounding_matrix.hpp>
#include <boost/graph/spprc/strategies/completion_bounds.hpp>
#include <boost/graph/spprc/strategies/forbid_cycles.hpp>
#include <boost/graph/spprc/strategies/limited_memory.hpp>
#include <boost/graph/spprc/strategies/path_completion.hpp>
#include <boost/graph/spprc/strategies/prune_by_bound.hpp>
#include <boost/graph/spprc/strategies/prune_by_front.hpp>
#include <boost/graph/spprc/strategies/prune_infeasible.hpp>
#include <boost/graph/spprc/strategies/pulse_queue.hpp>
#include <boost/graph/spprc/strategies/rollback.hpp>
#include <boost/graph/spprc/strategies/unreachable.hpp>
#include <boost/graph/spprc/warm_start.hpp>

#endif
#endif

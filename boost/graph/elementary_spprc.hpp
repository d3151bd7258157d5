// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_ELEMENTARY_SPPRC_HPP
#define BOOST_GRAPH_ELEMENTARY_SPPRC_HPP

#include <boost/graph/spprc/version.hpp>
#ifdef BOOST_SPPRC_HAS_CXX17

#include <boost/graph/spprc/componentwise.hpp>
#include <boost/graph/spprc/detail/elementary/elementary_call.hpp>
#include <boost/graph/spprc/errors.hpp>
#include <boost/graph/spprc/goals.hpp>
#include <boost/graph/spprc/options.hpp>
#include <boost/graph/spprc/result.hpp>
#include <boost/graph/spprc/strategy.hpp>
#include <boost/graph/spprc/visited_sets.hpp>

#include <vector>

namespace boost
{

/// The Pareto-optimal paths from s to t among those that visit no vertex twice. Negative cycles do
/// no harm. If s is t, round trips compete with the empty path.
///
/// The arguments are those of r_c_shortest_paths, but the container and the dominance need no set
/// of visited vertices: the library keeps one for each label, and lets a label dominate only if its
/// set is a subset of the other's. At t the sets no longer matter, and the dominance alone decides.
///
/// `rest` is nothing, or a label allocator and a visitor; either may be followed by spprc::options,
/// whose `with(...)` takes strategies, a goal, visited_sets, ng_routes and unreachable_if. Results
/// come in ascending order of operator<, and each path lists its edges from t back to s.
template < class Graph, class VertexIndexMap, class EdgeIndexMap, class ResourceContainer,
    class ResourceExtensionFunction, class DominanceFunction, class... Rest >
spprc::result elementary_spprc(const Graph& g, const VertexIndexMap& vertex_index,
    const EdgeIndexMap& /*edge_index*/, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    std::vector< std::vector< typename graph_traits< Graph >::edge_descriptor > >& paths,
    std::vector< ResourceContainer >& front, const ResourceContainer& initial,
    const ResourceExtensionFunction& extend, const DominanceFunction& dominance, Rest... rest)
{
    namespace impl = spprc::detail;
    return impl::stock_call(impl::elementary_call(),
        impl::make_model(g, vertex_index, s, initial, extend, dominance),
        impl::all_paths_output< Graph, ResourceContainer >(t, paths, front), rest...);
}

/// The first path of the goal or, without one, the least under operator<. Without a path, the
/// outputs are not touched.
template < class Graph, class VertexIndexMap, class EdgeIndexMap, class ResourceContainer,
    class ResourceExtensionFunction, class DominanceFunction, class... Rest >
spprc::result elementary_spprc(const Graph& g, const VertexIndexMap& vertex_index,
    const EdgeIndexMap& /*edge_index*/, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    std::vector< typename graph_traits< Graph >::edge_descriptor >& path,
    ResourceContainer& resources, const ResourceContainer& initial,
    const ResourceExtensionFunction& extend, const DominanceFunction& dominance, Rest... rest)
{
    namespace impl = spprc::detail;
    return impl::stock_call(impl::elementary_call(),
        impl::make_model(g, vertex_index, s, initial, extend, dominance),
        impl::one_path_output< Graph, ResourceContainer >(t, path, resources), rest...);
}

} // namespace boost

#endif
#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_DAG_SPPRC_HPP
#define BOOST_GRAPH_DAG_SPPRC_HPP

#include <boost/graph/spprc/version.hpp>
#ifdef BOOST_SPPRC_HAS_CXX17

#include <boost/graph/spprc/componentwise.hpp>
#include <boost/graph/spprc/detail/dag/dag_labeling.hpp>
#include <boost/graph/spprc/errors.hpp>
#include <boost/graph/spprc/fronts.hpp>
#include <boost/graph/spprc/goals.hpp>
#include <boost/graph/spprc/options.hpp>
#include <boost/graph/spprc/prepared_dag.hpp>
#include <boost/graph/spprc/result.hpp>
#include <boost/graph/spprc/skyline.hpp>
#include <boost/graph/spprc/strategy.hpp>

#include <vector>

namespace boost
{

/// All Pareto-optimal paths from s to t, where no cycle lies between the two.
///
/// The arguments are those of r_c_shortest_paths. `rest` is nothing, or a label allocator and a
/// visitor; either may be followed by spprc::options, whose `with(...)` takes a skyline policy,
/// strategies, a goal and a prepared_dag.
///
/// The front is that of r_c_shortest_paths if the dominance is transitive and survives extension.
/// Any operator< will do. Results come in ascending order of operator<, and each path lists its
/// edges from t back to s. Throws spprc::cycle_error, a not_a_dag, if a vertex between s and t is
/// on a cycle.
template < class Graph, class VertexIndexMap, class EdgeIndexMap, class ResourceContainer,
    class ResourceExtensionFunction, class DominanceFunction, class... Rest >
spprc::result dag_spprc(const Graph& g, const VertexIndexMap& vertex_index,
    const EdgeIndexMap& /*edge_index*/, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    std::vector< std::vector< typename graph_traits< Graph >::edge_descriptor > >& paths,
    std::vector< ResourceContainer >& front, const ResourceContainer& initial,
    const ResourceExtensionFunction& extend, const DominanceFunction& dominance, Rest... rest)
{
    namespace impl = spprc::detail;
    return impl::stock_call(impl::dag_labeling(),
        impl::make_model(g, vertex_index, s, initial, extend, dominance),
        impl::all_paths_output< Graph, ResourceContainer >(t, paths, front), rest...);
}

/// The first path of the goal or, without one, the least under operator<. Without a path, the
/// outputs are not touched.
template < class Graph, class VertexIndexMap, class EdgeIndexMap, class ResourceContainer,
    class ResourceExtensionFunction, class DominanceFunction, class... Rest >
spprc::result dag_spprc(const Graph& g, const VertexIndexMap& vertex_index,
    const EdgeIndexMap& /*edge_index*/, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    std::vector< typename graph_traits< Graph >::edge_descriptor >& path,
    ResourceContainer& resources, const ResourceContainer& initial,
    const ResourceExtensionFunction& extend, const DominanceFunction& dominance, Rest... rest)
{
    namespace impl = spprc::detail;
    return impl::stock_call(impl::dag_labeling(),
        impl::make_model(g, vertex_index, s, initial, extend, dominance),
        impl::one_path_output< Graph, ResourceContainer >(t, path, resources), rest...);
}

/// The fronts at a range of sinks, from one sweep. `vertices(g)` asks for every vertex.
template < class Graph, class VertexIndexMap, class EdgeIndexMap, class VertexRange,
    class ResourceContainer, class ResourceExtensionFunction, class DominanceFunction,
    class... Rest >
spprc::result dag_spprc(const Graph& g, const VertexIndexMap& vertex_index,
    const EdgeIndexMap& /*edge_index*/, typename graph_traits< Graph >::vertex_descriptor s,
    const VertexRange& sinks, spprc::fronts< Graph, ResourceContainer >& fronts,
    const ResourceContainer& initial, const ResourceExtensionFunction& extend,
    const DominanceFunction& dominance, Rest... rest)
{
    namespace impl = spprc::detail;
    return impl::stock_call(impl::dag_labeling(),
        impl::make_model(g, vertex_index, s, initial, extend, dominance),
        impl::fronts_output< Graph, ResourceContainer >(sinks, fronts), rest...);
}

} // namespace boost

#endif
#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BIDIRECTIONAL_DAG_SPPRC_HPP
#define BOOST_GRAPH_BIDIRECTIONAL_DAG_SPPRC_HPP

#include <boost/graph/spprc/version.hpp>
#ifdef BOOST_SPPRC_HAS_CXX17

#include <boost/graph/dag_spprc.hpp>
#include <boost/graph/spprc/additive_model.hpp>
#include <boost/graph/spprc/detail/dag/bidirectional_call.hpp>
#include <boost/graph/spprc/detail/dag/bidirectional_labeling.hpp>

#include <vector>

namespace boost
{
namespace spprc
{

/// For `options.with(...)`: the forward sweep stops before this vertex. Without it, or if the
/// vertex is on no path from s to t, the milestone moves so as to balance the two sides.
template < class Vertex > auto milestone(Vertex v)
{
    return detail::fixed_milestone< Vertex > { {}, v };
}

} // namespace spprc

/// The front of dag_spprc, from a forward and a backward sweep that meet at a milestone.
///
/// `rest` is, in this order: an allocator and a visitor, or neither; an spprc::additive_model, or
///
///     the backward container at t, which may be of another type
///     bool extend_backward(g, new_container, old_container, edge), from the edge's target to its
///     source bool dominates_backward(a, b) bool join(g, joined, forward, backward, vertex), where
///     `joined` starts as a copy of `forward`
///
/// and optionally spprc::options. The join must give what extending `forward` to t would, and both
/// dominances must survive it. The graph need not store in-edges.
template < class Graph, class VertexIndexMap, class EdgeIndexMap, class ResourceContainer,
    class ResourceExtensionFunction, class DominanceFunction, class... Rest >
spprc::result bidirectional_dag_spprc(const Graph& g, const VertexIndexMap& vertex_index,
    const EdgeIndexMap& /*edge_index*/, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    std::vector< std::vector< typename graph_traits< Graph >::edge_descriptor > >& paths,
    std::vector< ResourceContainer >& front, const ResourceContainer& initial,
    const ResourceExtensionFunction& extend, const DominanceFunction& dominance,
    const Rest&... rest)
{
    namespace impl = spprc::detail;
    return impl::bidirectional_call::call(
        impl::make_model(g, vertex_index, s, initial, extend, dominance),
        impl::all_paths_output< Graph, ResourceContainer >(t, paths, front), rest...);
}

/// The first path of the goal or, without one, the least under operator<. Without a path, the
/// outputs are not touched.
template < class Graph, class VertexIndexMap, class EdgeIndexMap, class ResourceContainer,
    class ResourceExtensionFunction, class DominanceFunction, class... Rest >
spprc::result bidirectional_dag_spprc(const Graph& g, const VertexIndexMap& vertex_index,
    const EdgeIndexMap& /*edge_index*/, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    std::vector< typename graph_traits< Graph >::edge_descriptor >& path,
    ResourceContainer& resources, const ResourceContainer& initial,
    const ResourceExtensionFunction& extend, const DominanceFunction& dominance,
    const Rest&... rest)
{
    namespace impl = spprc::detail;
    return impl::bidirectional_call::call(
        impl::make_model(g, vertex_index, s, initial, extend, dominance),
        impl::one_path_output< Graph, ResourceContainer >(t, path, resources), rest...);
}

} // namespace boost

#endif
#endif

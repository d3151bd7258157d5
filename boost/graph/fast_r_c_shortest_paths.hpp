// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_FAST_R_C_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_FAST_R_C_SHORTEST_PATHS_HPP

#include <boost/graph/spprc/version.hpp>
#ifdef BOOST_SPPRC_HAS_CXX17

#include <boost/graph/spprc/componentwise.hpp>
#include <boost/graph/spprc/detail/pulse/distinct_pulse.hpp>
#include <boost/graph/spprc/detail/queue/queue_labeling.hpp>
#include <boost/graph/spprc/errors.hpp>
#include <boost/graph/spprc/fronts.hpp>
#include <boost/graph/spprc/goals.hpp>
#include <boost/graph/spprc/options.hpp>
#include <boost/graph/spprc/result.hpp>
#include <boost/graph/spprc/strategy.hpp>

#include <vector>

namespace boost
{

namespace spprc::detail
{

// The queue frees its labels in the order of r_c_shortest_paths, so a ranking takes the pulse's.
struct fast_labeling
{
    static constexpr unsigned facts = fact::fast_call;
    template < class Model, class Output, class Allocator, class Visitor, class Options >
    static void run(const Model& model, Output& output, Allocator& allocator, Visitor& visitor,
        const Options& settings, budget& limits)
    {
        if constexpr (queue_labeling::takes< Options >()
            && detail::goes_best_first< Options, Output >(facts))
            best_first< lazy< Model > >::run(model, output, allocator, visitor, settings, limits);
        else if constexpr (queue_labeling::takes< Options >()
            && choose_plan(facts | facts_about_parts< Options >).loop == search_loop::pulse)
            detail::search_distinct(model, all_walks< Model > { model, limits }, output, allocator,
                visitor, settings, limits);
        else
            queue_labeling::run(model, output, allocator, visitor, settings, limits);
    }
};

} // namespace spprc::detail

/// r_c_shortest_paths, faster: the same paths in the same order, on any graph and for any
/// callbacks whose answers depend only on their arguments. A visitor sees the same events.
///
/// `rest` is nothing, or a label allocator and a visitor; either may be followed by spprc::options.
/// A goal or a strategy in its `with(...)` asks a new question, and assumes what dag_spprc does.
template < class Graph, class VertexIndexMap, class EdgeIndexMap, class ResourceContainer,
    class ResourceExtensionFunction, class DominanceFunction, class... Rest >
spprc::result fast_r_c_shortest_paths(const Graph& g, const VertexIndexMap& vertex_index,
    const EdgeIndexMap& /*edge_index*/, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    std::vector< std::vector< typename graph_traits< Graph >::edge_descriptor > >& paths,
    std::vector< ResourceContainer >& front, const ResourceContainer& initial,
    const ResourceExtensionFunction& extend, const DominanceFunction& dominance, Rest... rest)
{
    namespace impl = spprc::detail;
    return impl::stock_call(impl::fast_labeling(),
        impl::make_model(g, vertex_index, s, initial, extend, dominance),
        impl::all_paths_output< Graph, ResourceContainer >(t, paths, front), rest...);
}

/// One path: the least at t under operator< when the first label there leaves the queue, as in
/// Boost 1.86. If an extension has lowered a label by then, the search runs to its end and gives
/// the least of the front. A lowering edge that has not been met yet can still hide a better path,
/// so after an early stop the result is `complete()` but not `proved()`. Without a path, the
/// outputs are not touched.
template < class Graph, class VertexIndexMap, class EdgeIndexMap, class ResourceContainer,
    class ResourceExtensionFunction, class DominanceFunction, class... Rest >
spprc::result fast_r_c_shortest_paths(const Graph& g, const VertexIndexMap& vertex_index,
    const EdgeIndexMap& /*edge_index*/, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    std::vector< typename graph_traits< Graph >::edge_descriptor >& path,
    ResourceContainer& resources, const ResourceContainer& initial,
    const ResourceExtensionFunction& extend, const DominanceFunction& dominance, Rest... rest)
{
    namespace impl = spprc::detail;
    return impl::stock_call(impl::fast_labeling(),
        impl::make_model(g, vertex_index, s, initial, extend, dominance),
        impl::one_path_output< Graph, ResourceContainer >(t, path, resources), rest...);
}

/// The fronts at a range of sinks, from one search, each as r_c_shortest_paths would return it.
/// `vertices(g)` asks for every vertex.
template < class Graph, class VertexIndexMap, class EdgeIndexMap, class VertexRange,
    class ResourceContainer, class ResourceExtensionFunction, class DominanceFunction,
    class... Rest >
spprc::result fast_r_c_shortest_paths(const Graph& g, const VertexIndexMap& vertex_index,
    const EdgeIndexMap& /*edge_index*/, typename graph_traits< Graph >::vertex_descriptor s,
    const VertexRange& sinks, spprc::fronts< Graph, ResourceContainer >& fronts,
    const ResourceContainer& initial, const ResourceExtensionFunction& extend,
    const DominanceFunction& dominance, Rest... rest)
{
    namespace impl = spprc::detail;
    return impl::stock_call(impl::fast_labeling(),
        impl::make_model(g, vertex_index, s, initial, extend, dominance),
        impl::fronts_output< Graph, ResourceContainer >(sinks, fronts), rest...);
}

} // namespace boost

#endif
#endif

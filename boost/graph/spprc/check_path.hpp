// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_CHECK_PATH_HPP
#define BOOST_GRAPH_SPPRC_CHECK_PATH_HPP

#include <boost/graph/spprc/concepts.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace boost::spprc
{

/// The order in which a path lists its edges. r_c_shortest_paths and this library's labelers give
/// `target_to_source`.
enum class edge_order
{
    source_to_target,
    target_to_source
};

/// What check_path found.
template < class ResourceContainer > struct path_check
{
    /// The edges lead from s to t.
    bool connected = true;
    /// They do, and every extension along them is feasible.
    bool feasible = true;
    /// Where in the vector the first fault is; its size if there is none or only the end is wrong.
    std::size_t position = 0;
    /// The resources after the last edge that could be taken.
    std::optional< ResourceContainer > resources;

    explicit operator bool() const noexcept { return feasible; }
};

/// Replays a path. Unlike check_r_c_path it is told the order of the edges, so it accepts walks
/// that revisit a vertex. The graph must offer `source(e, g)`.
template < class Graph, class ResourceContainer, class ResourceExtensionFunction >
path_check< ResourceContainer > check_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    const std::vector< typename graph_traits< Graph >::edge_descriptor >& path, edge_order order,
    const ResourceContainer& initial, const ResourceExtensionFunction& extend)
{
    static_assert(
        is_resource_extension_function_v< ResourceExtensionFunction, Graph, ResourceContainer >,
        "the resource extension function must be callable, when const, as bool(graph, "
        "new_container, old_container, edge)");
    path_check< ResourceContainer > check;
    check.position = path.size();
    check.resources.emplace(initial);
    auto at = s;
    for (std::size_t step = 0; step < path.size() && check.connected; ++step)
    {
        const std::size_t i = order == edge_order::source_to_target ? step : path.size() - 1 - step;
        check.connected = source(path[i], g) == at;
        at = target(path[i], g);
        if (!check.feasible)
            continue;
        ResourceContainer next(std::as_const(*check.resources));
        check.feasible = check.connected && extend(g, next, *check.resources, path[i]);
        if (check.feasible)
            check.resources.emplace(std::as_const(next));
        else
            check.position = i;
    }
    check.connected = check.connected && at == t;
    check.feasible = check.feasible && check.connected;
    return check;
}

} // namespace boost::spprc

#endif

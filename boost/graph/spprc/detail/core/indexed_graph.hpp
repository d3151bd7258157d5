// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_INDEXED_GRAPH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_INDEXED_GRAPH_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/core/id.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <cstddef>
#include <string>

namespace boost::spprc::detail
{

[[noreturn]] BOOST_NOINLINE inline void reject_index(
    const char* role, std::size_t i, std::size_t count)
{
    reject(std::string(role) + " has index " + std::to_string(i) + ", but the graph has "
        + std::to_string(count) + " vertices");
}

// A graph with its vertex numbering.
template < class Graph, class VertexIndexMap > struct indexed_graph
{
    using graph = Graph;
    using vertex = vertex_of< Graph >;
    using edge = edge_of< Graph >;

    const Graph& g;
    const VertexIndexMap& index_map;

    id size() const { return to_id(static_cast< std::size_t >(num_vertices(g)), "vertices"); }

    // The index of v, checked against `count`, which is size().
    id index(vertex v, std::size_t count, const char* role = "a vertex") const
    {
        const auto i = static_cast< std::size_t >(get(index_map, v));
        if (BOOST_UNLIKELY(i >= count))
            reject_index(role, i, count);
        return static_cast< id >(i);
    }

    id target_index(vertex t) const { return index(t, size(), "the target"); }

    bool has_out_edges(vertex v) const
    {
        const auto [first, last] = out_edges(v, g);
        return first != last;
    }

    // Calls `visit(edge, head)` for each edge out of v, until it returns false.
    template < class Visit > bool for_each_out_edge(vertex v, Visit visit) const
    {
        for (auto [next, last] = out_edges(v, g); next != last; ++next)
            if (const edge e = *next; !visit(e, vertex(target(e, g))))
                return false;
        return true;
    }
};

} // namespace boost::spprc::detail

#endif

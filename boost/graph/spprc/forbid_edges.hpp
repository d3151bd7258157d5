// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_FORBID_EDGES_HPP
#define BOOST_GRAPH_SPPRC_FORBID_EDGES_HPP

#include <boost/graph/spprc/concepts.hpp>

#include <utility>

namespace boost::spprc
{

namespace detail
{

struct edge_filter_part
{
    static constexpr const char* part_name = "forbid_edges";
};

template < class Map > struct edge_filter : edge_filter_part
{
    Map map;

    explicit edge_filter(Map m) : map(std::move(m)) { }

    template < class Edge > bool forbids(const Edge& e) const
    {
        return static_cast< bool >(detail::value_at(map, e));
    }
};

} // namespace detail

/// For `options.with(...)` in the five algorithms and elementary_shortest_paths: no path of this
/// call takes an edge for which `is_forbidden`, an edge property map, is true. Prepared graphs,
/// orders and bounds stay valid.
template < class EdgeMap > auto forbid_edges(EdgeMap is_forbidden)
{
    return detail::edge_filter< EdgeMap >(std::move(is_forbidden));
}

} // namespace boost::spprc

#endif

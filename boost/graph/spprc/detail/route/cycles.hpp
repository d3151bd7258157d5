// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_CYCLES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_CYCLES_HPP

#include <boost/graph/spprc/detail/core/config.hpp>
#include <boost/graph/spprc/detail/core/id.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Calls `visit(first, last)` with the two positions of each cycle in a sequence of vertex indices,
// from one visit of a vertex to its next. `last_seen` has no_id for every vertex, and is left so.
template < class Table, class Visit >
void for_each_cycle(const std::vector< id >& vertices, Table& last_seen, Visit visit)
{
    for (std::size_t i = 0; i < vertices.size(); ++i)
        if (const id before = std::exchange(last_seen[vertices[i]], static_cast< id >(i));
            before != no_id)
            visit(std::size_t(before), i);
    for (const id v : vertices)
        last_seen[v] = no_id;
}

} // namespace boost::spprc::detail

#endif

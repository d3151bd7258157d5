// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_CYCLES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_CYCLES_HPP

#include <boost/graph/spprc/detail/core/id.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// A step of a path: the vertex that it reaches, and the item that it uses up there, or no_id.
// Unless the caller says otherwise, each vertex is its own item.
struct visit
{
    id vertex, item;
};

// Whether some item is used twice. If so, calls `remember(vertex, item)` for the vertices that lie
// between its two uses. `last_seen` has no_id for every item, and is left so.
template < class Table, class Remember >
bool find_cycles(const std::vector< visit >& path, Table& last_seen, Remember remember)
{
    bool found = false;
    for (std::size_t last = 0; last < path.size(); ++last)
    {
        const id item = path[last].item;
        const id first
            = item == no_id ? no_id : std::exchange(last_seen[item], static_cast< id >(last));
        found = found || first != no_id;
        if constexpr (!std::is_null_pointer_v< Remember >)
            for (std::size_t i = first; first != no_id && i < last; ++i)
                remember(path[i].vertex, item);
    }
    for (const visit& step : path)
        if (step.item != no_id)
            last_seen[step.item] = no_id;
    return found;
}

} // namespace boost::spprc::detail

#endif

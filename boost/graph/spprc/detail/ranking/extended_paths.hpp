// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_RANKING_EXTENDED_PATHS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_RANKING_EXTENDED_PATHS_HPP

#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/core/id.hpp>

namespace boost::spprc::detail
{

// The partial paths that a labeling has extended. Node 0 is the empty path, and a parent comes
// before its children.
template < class Vertex, class Edge > class extended_paths
{
public:
    struct node
    {
        id parent;
        id index;
        Vertex vertex;
        Edge edge;
    };

    explicit extended_paths(arena& memory) : nodes_(memory) { }

    id size() const noexcept { return static_cast< id >(nodes_.size()); }
    const node& operator[](id n) const noexcept { return nodes_[n]; }

    // Returns its number. A refusal of memory stops the budget.
    id add(const node& n)
    {
        if (!nodes_.make_room(1))
            return no_id;
        nodes_.push_back(n);
        return to_id(nodes_.size() - 1, "labels");
    }

private:
    buffer< node > nodes_;
};

} // namespace boost::spprc::detail

#endif

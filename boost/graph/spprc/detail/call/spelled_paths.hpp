// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_SPELLED_PATHS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_SPELLED_PATHS_HPP

#include <boost/graph/spprc/detail/core/buffer.hpp>

#include <cstddef>
#include <cstdint>
#include <list>
#include <vector>

namespace boost::spprc::detail
{

// Paths that are written out in full, as a tree that outputs can read. No limit counts them.
template < class Resources, class Edge > class spelled_paths
{
public:
    struct path
    {
        Resources end;
        std::vector< Edge > edges; // from the target back
    };

    struct handle
    {
        const path* whole;
        std::size_t step;
    };

private:
    arena unlimited_;
    std::list< path > paths_;

public:
    buffer< handle > front { unlimited_ };

    // Returns the edges, to be filled in.
    std::vector< Edge >& add(const Resources& end)
    {
        paths_.push_back({ end, {} });
        front.push_back({ &paths_.back(), 0 });
        return paths_.back().edges;
    }

    static const Resources& resources(handle h) noexcept { return h.whole->end; }
    static bool is_root(handle h) noexcept { return h.step == h.whole->edges.size(); }
    static const Edge& edge(handle h) noexcept { return h.whole->edges[h.step]; }
    static handle parent(handle h) noexcept { return { h.whole, h.step + 1 }; }
    static std::uint64_t number(handle h) noexcept
    {
        return reinterpret_cast< std::uintptr_t >(&edge(h));
    }
};

} // namespace boost::spprc::detail

#endif

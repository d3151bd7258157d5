// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_PATH_STEP_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_PATH_STEP_HPP

#include <boost/graph/spprc/detail/core/buffer.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost::spprc::detail
{

// The last step of a path. Paths share their beginnings; the empty path has no `previous`.
template < class Edge > struct path_step
{
    const path_step* previous;
    Edge edge;
    id index; // of the vertex that it reaches
};

template < class Edge > std::vector< Edge > edges_from_source(const path_step< Edge >* last)
{
    std::size_t length = 0;
    for (const auto* step = last; step->previous != nullptr; step = step->previous)
        ++length;
    std::vector< Edge > edges(length);
    for (; length != 0; last = last->previous)
        edges[--length] = last->edge;
    return edges;
}

// Containers with their trails, as outputs read them.
template < class Resources, class Edge > struct trail_tree
{
    struct handle
    {
        const Resources* end;
        const path_step< Edge >* step;
    };

    static const Resources& resources(handle h) noexcept { return *h.end; }
    static bool is_root(handle h) noexcept { return h.step->previous == nullptr; }
    static const Edge& edge(handle h) noexcept { return h.step->edge; }
    static handle parent(handle h) noexcept { return { h.end, h.step->previous }; }
};

// One thread's steps, as a stack whose elements never move. Backtracking takes steps off again,
// unless they were pinned because a waiting pulse or a solution leads through them.
template < class Edge > class trail_stack
{
public:
    explicit trail_stack(arena& memory) : chunks_(memory) { }

    std::size_t size() const noexcept { return size_; }

    BOOST_FORCEINLINE const path_step< Edge >* push(const path_step< Edge >& step)
    {
        if (BOOST_UNLIKELY(size_ == chunks_.size() * chunk_size))
            add_chunk();
        path_step< Edge >& slot = chunks_[size_ / chunk_size][size_ % chunk_size];
        ++size_;
        return &(slot = step);
    }

    void pin() noexcept { pinned_ = size_; }
    void back_to(std::size_t earlier_size) noexcept { size_ = (std::max)(earlier_size, pinned_); }

private:
    static constexpr std::size_t chunk_size = 256;

    BOOST_NOINLINE void add_chunk()
    {
        chunks_.push_back(
            buffer< path_step< Edge > >(chunks_.memory(), chunk_size, { nullptr, Edge(), 0 }));
    }

    buffer< buffer< path_step< Edge > > > chunks_;
    std::size_t size_ = 0;
    std::size_t pinned_ = 0;
};

} // namespace boost::spprc::detail

#endif

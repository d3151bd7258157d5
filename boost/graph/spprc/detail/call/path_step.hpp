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

template < class Edge > std::vector< Edge > edges_back(const path_step< Edge >* last)
{
    std::vector< Edge > edges;
    for (; last->previous != nullptr; last = last->previous)
        edges.push_back(last->edge);
    return edges;
}

template < class Edge > std::vector< Edge > edges_from_source(const path_step< Edge >* last)
{
    std::vector< Edge > edges = detail::edges_back(last);
    std::reverse(edges.begin(), edges.end());
    return edges;
}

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

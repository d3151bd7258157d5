// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_BEAM_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_BEAM_HPP

#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/core/id.hpp>

#include <algorithm>
#include <cstddef>

namespace boost::spprc::detail
{

// The few lowest scores in each of many cells. A beam search lets a label go on only while its
// score is among those of its cell.
class beam
{
public:
    // A refusal of memory stops the budget.
    beam(std::size_t cells, std::size_t width, arena& memory)
        : width_(width), worst_(memory), counts_(memory), heaps_(memory)
    {
        static_cast< void >(worst_.try_assign(cells, top< double >) && counts_.try_assign(cells, 0)
            && heaps_.try_overwrite(cells * width));
    }

    // Infinite until the cell is full.
    double worst(std::size_t cell) const noexcept { return worst_[cell]; }

    bool enter(std::size_t cell, double score) noexcept
    {
        if (!(score < worst(cell)))
            return false;
        double* const heap = &heaps_[cell * width_];
        if (counts_[cell] == width_)
            std::pop_heap(heap, heap + counts_[cell]--);
        heap[counts_[cell]++] = score;
        std::push_heap(heap, heap + counts_[cell]);
        worst_[cell] = counts_[cell] == width_ ? heap[0] : top< double >;
        return true;
    }

private:
    std::size_t width_;
    buffer< double > worst_;
    buffer< id > counts_;
    buffer< double > heaps_; // most of a wide beam's are never touched
};

} // namespace boost::spprc::detail

#endif

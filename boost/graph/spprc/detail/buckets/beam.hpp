// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_BEAM_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_BEAM_HPP

#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>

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
    beam(std::size_t cells, std::size_t width, arena& memory) : width_(width), heaps_(memory)
    {
        static_cast< void >(heaps_.try_assign(cells * width, top< double >));
    }

    // Infinite until the cell is full.
    double worst(std::size_t cell) const noexcept { return heaps_[cell * width_]; }

    bool enter(std::size_t cell, double score) noexcept
    {
        if (!(score < worst(cell)))
            return false;
        double* const heap = &heaps_[cell * width_];
        std::pop_heap(heap, heap + width_);
        heap[width_ - 1] = score;
        std::push_heap(heap, heap + width_);
        return true;
    }

private:
    std::size_t width_;
    buffer< double > heaps_;
};

} // namespace boost::spprc::detail

#endif

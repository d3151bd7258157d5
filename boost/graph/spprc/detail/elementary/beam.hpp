// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_BEAM_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_BEAM_HPP

#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>

#include <algorithm>
#include <cstddef>

namespace boost::spprc::detail
{

// A heuristic for labels that leave in the order of a resource. A label goes on if it is among the
// `width` cheapest that have left its vertex. Where later labels are always cheaper that holds none
// back, so it must also be among the cheapest few that arrived in its slice of the resource's
// range.
class beam
{
public:
    static constexpr std::size_t slices = 32;

    // With a width of 0 there is no beam.
    beam(std::size_t width, arena& memory)
        : width_(width), slice_width_((width + 1) / 2), left_(memory), arrived_(memory)
    {
    }

    bool exists() const noexcept { return width_ != 0; }

    bool reset(std::size_t vertex_count)
    {
        return left_.try_assign(vertex_count * width_, top< double >)
            && arrived_.try_assign(vertex_count * slices * slice_width_, top< double >);
    }

    bool lets_arrive(id v, std::size_t slice, double cost) noexcept
    {
        return cost < left_[v * width_] && enter(arrivals(v, slice), slice_width_, cost);
    }

    bool lets_leave(id v, std::size_t slice, double cost) noexcept
    {
        return cost <= *arrivals(v, slice) && enter(&left_[v * width_], width_, cost);
    }

private:
    double* arrivals(id v, std::size_t slice) noexcept
    {
        return &arrived_[(v * slices + slice % slices) * slice_width_];
    }

    static bool enter(double* heap, std::size_t size, double cost) noexcept
    {
        if (!(cost < *heap))
            return false;
        std::pop_heap(heap, heap + size);
        heap[size - 1] = cost;
        std::push_heap(heap, heap + size);
        return true;
    }

    std::size_t width_, slice_width_;
    buffer< double > left_, arrived_; // heaps with the dearest on top
};

} // namespace boost::spprc::detail

#endif

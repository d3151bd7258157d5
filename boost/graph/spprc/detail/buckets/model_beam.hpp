// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_MODEL_BEAM_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_MODEL_BEAM_HPP

#include <boost/graph/spprc/detail/buckets/beam.hpp>
#include <boost/graph/spprc/detail/buckets/route_labels.hpp>

#include <cstddef>

namespace boost::spprc::detail
{

// Which labels of a model a beam search keeps, on a graph with cycles.
//
// A label must be among the cheapest that have left its vertex with a like load. Where later labels
// are always cheaper that holds none back, so it must also be among the cheapest that arrive at a
// like time. Under a minimum an earlier label is no better for being cheaper, and only the second
// rule applies.
class model_beam
{
public:
    // A refusal of memory stops the budget.
    model_beam(const route_problem& p, bucket_scale scale, std::size_t width, arena& memory)
        : p_(p), scale_(scale), arrived_(p.size() * times * loads, (width + 1) / 2, memory),
          left_(p.size() * loads, width, memory)
    {
    }

    // Whether it could take a label that costs this much or more.
    BOOST_FORCEINLINE bool may_arrive(id v, const route_problem::state& least) const noexcept
    {
        return least.cost < left_.worst(cell(v, least)) || v == p_.target;
    }

    BOOST_FORCEINLINE bool arrive(id v, const route_problem::state& s) noexcept
    {
        return may_arrive(v, s) && arrived_.enter(arrival_cell(v, s), s.cost);
    }

    // Whether cheaper labels have arrived since this one did.
    bool has_displaced(id v, const route_problem::state& s) const noexcept
    {
        return s.cost > arrived_.worst(arrival_cell(v, s));
    }

    bool leave(id v, const route_problem::state& s) noexcept
    {
        return p_.has_minimum || left_.enter(cell(v, s), s.cost);
    }

private:
    static constexpr std::size_t times = 32, loads = 4;

    std::size_t cell(id v, const route_problem::state& s) const noexcept
    {
        return v * loads + p_.load_slice(s, loads);
    }

    std::size_t arrival_cell(id v, const route_problem::state& s) const noexcept
    {
        return cell(v, s) * times + scale_(s.used[0]) * times / scale_.count;
    }

    const route_problem& p_;
    bucket_scale scale_;
    beam arrived_, left_;
};

} // namespace boost::spprc::detail

#endif

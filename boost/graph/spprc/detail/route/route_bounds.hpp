// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_BOUNDS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_BOUNDS_HPP

#include <boost/graph/spprc/detail/buckets/ng_sets.hpp>
#include <boost/graph/spprc/detail/buckets/route_labels.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace boost::spprc::detail
{

// What a pass of the relaxation knows about the ways on to the target, for a search that has labels
// of its own. It holds for every path whose described cost is within that pass's cutoff.
struct route_bounds
{
    // The backward labels. One of the two is set.
    const settled_side< 1 >* narrow = nullptr;
    const settled_side< 8 >* wide = nullptr;
    const route_problem* problem
        = nullptr; // with the arcs that are left, and the resources that count
    bucket_scale scale;

    // No way on from v costs less.
    BOOST_FORCEINLINE double least(id v, double used) const noexcept
    {
        return v == problem->target ? 0
            : narrow != nullptr     ? narrow->least(v, bucket(used))
                                    : wide->least(v, bucket(used));
    }

    // Whether some way on fits a label that may still spend `state.cost`, and `remembers(i)` member
    // i.
    template < class Remembers >
    bool completes(id v, const route_problem::state& state, std::size_t members,
        Remembers remembers, const cut_counters::word* free_counters, std::size_t& work) const
    {
        const auto ask = [&](const auto& side)
        {
            typename std::decay_t< decltype(side) >::label question {
                { state.cost,
                    { problem->horizon[0] - state.used[0], problem->horizon[1] - state.used[1] } },
                {}
            };
            for (std::size_t i = 0; i < members; ++i)
                if (remembers(i))
                    question.remember(i);
            for (std::uint64_t& word : question.memory)
                word = ~word;
            return side.covers(v, bucket(state.used[0]), question, free_counters, work);
        };
        return v == problem->target || (narrow != nullptr ? ask(*narrow) : ask(*wide));
    }

private:
    std::size_t bucket(double used) const noexcept
    {
        return (std::min)(scale(problem->horizon[0] - (std::max)(used, 0.0)), scale.count - 1);
    }
};

} // namespace boost::spprc::detail

#endif

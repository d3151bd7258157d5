// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_STRATEGIES_PRUNE_BY_BOUND_HPP
#define BOOST_GRAPH_SPPRC_STRATEGIES_PRUNE_BY_BOUND_HPP

#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/strategy.hpp>

#include <functional>
#include <utility>

namespace boost::spprc
{

/// Bounds a label by its `cost` plus the cheapest way on, so that a goal can prune it.
///
/// `cheapest` comes from distances_to and must outlive the search. Sound if no edge adds less to
/// the cost than the weight that the tree was built from.
template < class Cost, class Tree > class prune_by_bound : public strategy
{
public:
    prune_by_bound(Cost cost, const Tree& cheapest) : cost_(std::move(cost)), cheapest_(&cheapest)
    {
    }
    prune_by_bound(Cost, const Tree&&) = delete;

    template < class Label > BOOST_FORCEINLINE bool prune(const Label& label) const
    {
        return !cheapest_->reaches(label.index());
    }

    template < class Label > BOOST_FORCEINLINE auto bound(const Label& label) const
    {
        return detail::optimistic_sum(detail::as_number(std::invoke(cost_, label.resources())),
            cheapest_->distance(label.index()), detail::cancelling_in(*cheapest_));
    }

private:
    Cost cost_;
    const Tree* cheapest_;
};

} // namespace boost::spprc

#endif

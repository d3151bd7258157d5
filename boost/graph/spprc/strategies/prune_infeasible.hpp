// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_STRATEGIES_PRUNE_INFEASIBLE_HPP
#define BOOST_GRAPH_SPPRC_STRATEGIES_PRUNE_INFEASIBLE_HPP

#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/strategy.hpp>

#include <functional>
#include <utility>

namespace boost::spprc
{

/// Prunes a label whose `resource`, plus the least that is still needed, exceeds `limit`.
///
/// `needed` comes from distances_to and must outlive the search. Sound if no edge adds less to the
/// resource than the weight that the tree was built from, and the limit holds at the target.
template < class Resource, class Tree, class Limit > class prune_infeasible : public strategy
{
public:
    prune_infeasible(Resource resource, const Tree& needed, Limit limit)
        : resource_(std::move(resource)), needed_(&needed),
          limit_(detail::upper_limit< limit_type >(limit))
    {
    }
    prune_infeasible(Resource, const Tree&&, Limit) = delete;

    template < class Label > BOOST_FORCEINLINE bool prune(const Label& label) const
    {
        const auto used = detail::as_number(std::invoke(resource_, label.resources()));
        auto total = detail::optimistic_sum(
            used, needed_->distance(label.index()), detail::cancelling_in(*needed_));
        if constexpr (std::is_floating_point_v< decltype(used) >)
            total -= detail::drift< std::decay_t< decltype(used) > >;
        return !needed_->reaches(label.index())
            || (detail::is_less(limit_, total) && limit_ != detail::top< limit_type >);
    }

private:
    using limit_type = detail::sum_of< decltype(detail::as_number(std::declval< Limit >())) >;

    Resource resource_;
    const Tree* needed_;
    limit_type limit_;
};

} // namespace boost::spprc

#endif

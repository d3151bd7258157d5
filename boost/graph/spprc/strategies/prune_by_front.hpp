// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_STRATEGIES_PRUNE_BY_FRONT_HPP
#define BOOST_GRAPH_SPPRC_STRATEGIES_PRUNE_BY_FRONT_HPP

#include <boost/config.hpp>
#include <boost/graph/spprc/strategy.hpp>

#include <utility>

namespace boost::spprc
{

/// Efficient-set pruning (Duque, Lozano and Medaglia, 2015), for the pulse: drops a label if a
/// path already found dominates the best that it could become.
///
/// `best_case(label)` returns a container that dominates every completion of the label.
template < class BestCase > class prune_by_front : public detail::front_strategy
{
public:
    using rule_type = prune_by_front;
    static constexpr const char* part_name = "prune_by_front";

    explicit prune_by_front(BestCase best_case) : best_case_(std::move(best_case)) { }

    template < class Label > BOOST_FORCEINLINE bool prune(const Label& label) const
    {
        auto at_target = best_case_(label);
        return label.front_covers(at_target);
    }

    template < class Label > BOOST_FORCEINLINE bool prune_on_leaving(const Label& label) const
    {
        return prune(label);
    }

private:
    BestCase best_case_;
};

} // namespace boost::spprc

#endif

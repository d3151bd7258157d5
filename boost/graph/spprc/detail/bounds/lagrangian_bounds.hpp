// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_LAGRANGIAN_BOUNDS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_LAGRANGIAN_BOUNDS_HPP

#include <boost/graph/spprc/detail/bounds/completion_bound.hpp>
#include <boost/graph/spprc/detail/bounds/lagrangian_tables.hpp>
#include <boost/graph/spprc/detail/bounds/resource_tables.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Completion bounds on an acyclic graph: Lagrangian ones at first, and those by the resource left
// once a search has turned out to be long.
class lagrangian_bounds
{
public:
    struct limit
    {
        std::size_t slot;
        double start, most; // at the source, and at the target
    };

    // The owner fills in the graph, with the uses in the order of the limits.
    lagrangian_tables tables;

    // False if `proceed` said so.
    template < class Proceed > bool compute(std::vector< limit > limits, Proceed proceed)
    {
        limits_ = std::move(limits);
        capacities_.clear();
        by_resource_.clear();
        for (const limit& l : limits_)
            capacities_.push_back(l.most - l.start);
        if (!tables.compute(capacities_, proceed))
            return false;
        prices_.assign(limits_.empty() ? 0 : limits_.back().slot + 1, 0);
        credit_ = 0;
        size_ = tables.magnitude();
        for (std::size_t k = 0; k < limits_.size(); ++k)
            if (const double price = prices_[limits_[k].slot] = tables.multiplier(k); price != 0)
            {
                credit_ += price * limits_[k].most;
                size_ += price * std::abs(limits_[k].most);
            }
        return true;
    }

    // Hears how many labels the last pass has made.
    template < class Proceed > void sharpen(std::uint64_t labels, Proceed proceed)
    {
        by_resource_.compute(tables, capacities_, labels, proceed);
    }

    template < class Numbers >
    BOOST_FORCEINLINE completion_bound at(id rank, Numbers for_each_number) const
    {
        double spent = 0;
        for_each_number([&](std::size_t slot, double used)
            { spent += slot < prices_.size() && prices_[slot] != 0 ? prices_[slot] * used : 0; });
        const auto residual = [&](std::size_t k)
        {
            double left = limits_[k].most;
            for_each_number(
                [&](std::size_t slot, double used) { left -= slot == limits_[k].slot ? used : 0; });
            return left;
        };
        return { (std::max)(tables.bound(rank, credit_ - spent),
                     by_resource_.bound(rank, credit_ - spent, residual)),
            magnitude(size_, spent) };
    }

private:
    std::vector< limit > limits_; // by rising slot
    std::vector< double > capacities_; // what a whole path may use of each
    std::vector< double > prices_; // by slot
    double credit_ = 0, size_ = 0;
    resource_tables by_resource_;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_LAGRANGIAN_BOUNDS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_LAGRANGIAN_BOUNDS_HPP

#include <boost/graph/spprc/detail/bounds/completion_bound.hpp>
#include <boost/graph/spprc/detail/bounds/multiplier_lp.hpp>
#include <boost/graph/spprc/detail/bounds/pace.hpp>
#include <boost/graph/spprc/detail/bounds/resource_tables.hpp>

#include <array>
#include <optional>
#include <vector>

namespace boost::spprc::detail
{

// Lagrangian bounds on the cost from each vertex of an acyclic graph to its target.
//
// With multipliers m >= 0 for the limits, a feasible way on from v costs at least
//
//     cheapest_m(v) - m . (what is left of the limits)
//
// where cheapest_m adds m . use to each arc. That is a plane under the true cost, as a function of
// what a label has used. One m is best for the source, but a label that has spent more or less than
// its share is better served by another. The search for the best m tries others all round it, so
// the planes of its last rounds are kept side by side.
//
// The multipliers are rough at first. A search that turns out to be long gets exact ones, and then
// the resource_tables.
class lagrangian_bounds
{
public:
    // Both arguments must outlive the bounds. The last multipliers are the first guess. False at a
    // limit.
    bool compute(const numeric_problem& g, const s_t_subgraph& between,
        std::vector< signed_limit > limits, const proceeding& proceed)
    {
        dag_ = { &g, &between };
        limits_ = std::move(limits);
        by_resource_.clear();
        std::vector< double > capacities;
        for (const signed_limit& l : limits_)
            capacities.push_back(l.most - l.sign * g.resources[l.slot].start);

        // An infinite cost must not set the scale, unless a reward can cancel it.
        can_cancel_ = g.facts[0].least < -1e50;
        double dearest = 0;
        for (const double cost : g.weights)
            dearest = (std::max)(dearest, size_of(cost));
        search_ = multiplier_search(capacities, dearest, search_.best);

        paths_.clear();
        values_.fill(bottom< double >);
        rests_.assign(g.size(), values_);
        prices_.assign(g.resources.size(), lanes());
        is_free_.resize(g.resources.size());
        sizes_.fill(0);
        while (!search_.is_rough())
            if (!add_plane(proceed))
                return false;
        return true;
    }

    // Hears how many labels a search has made.
    void sharpen(std::uint64_t labels, const proceeding& proceed)
    {
        while (labels * arcs_a_label > dag_.g->heads.size() && !search_.is_exact())
            if (!add_plane(proceed))
                return;
        by_resource_.compute(dag_, limits_, search_.best, labels, proceed);
    }

    pace find_pace(double strictness) const
    {
        std::vector< std::pair< double, const std::vector< id >* > > mixture;
        for (std::size_t round = 0; round < paths_.size(); ++round)
            if (search_.share(round) > 0)
                mixture.emplace_back(search_.share(round), &paths_[round]);
        pace found;
        found.compute(dag_, limits_, search_.best, mixture, strictness);
        return found;
    }

    template < class Numbers >
    BOOST_FORCEINLINE completion_bound at(id v, Numbers for_each_number) const
    {
        lanes rest = rests_[v];
        for_each_number(
            [&](std::size_t slot, double used) BOOST_SPPRC_INLINED
            {
                if (slot >= prices_.size() || is_free_[slot] != 0)
                    return;
                BOOST_SPPRC_UNROLL
                for (std::size_t i = 0; i < planes; ++i)
                    rest[i] += prices_[slot][i] * used;
            });
        double highest = by_resource_.bound(v, for_each_number);
        BOOST_SPPRC_UNROLL
        for (const double plane : rest)
            highest = (std::max)(highest, plane);
        return { v == dag_.g->target ? 0 : highest, size_ };
    }

private:
    static constexpr std::size_t planes = 8;
    static constexpr std::size_t arcs_a_label = 64; // about as many are relaxed in a label's time
    using lanes = std::array< double, planes >;

    double size_of(double x) const noexcept
    {
        return counts_as_infinite(x) && !can_cancel_ ? 0 : std::abs(x);
    }

    // One round of the search for multipliers. False at a limit.
    bool add_plane(const proceeding& proceed)
    {
        const numeric_problem& g = *dag_.g;
        std::vector< double > prices(g.resources.size());
        double credit = 0, size = 0;
        for (std::size_t k = 0; k < limits_.size(); ++k)
        {
            prices[limits_[k].slot] += search_.trial[k] * limits_[k].sign;
            credit += search_.trial[k] * limits_[k].most;
            size += search_.trial[k]
                * magnitude(limits_[k].most, g.resources[limits_[k].slot].start);
        }
        dag_.charge(prices);
        if (!dag_.find_rests(scratch_, proceed))
            return false;

        double cost = 0;
        std::vector< double > used(limits_.size());
        std::vector< id >& path = paths_.emplace_back();
        for (id v = g.source; v != g.target;)
        {
            const id a = path.emplace_back(dag_.cheapest_arc(v, scratch_));
            cost += g.weights[a];
            for (std::size_t k = 0; k < limits_.size(); ++k)
                used[k] += limits_[k].sign * g.use(limits_[k].slot, a);
            v = g.heads[a];
        }
        const double value = search_.report(cost, used);

        // It takes the place of the plane that is lowest at the source.
        const auto i = static_cast< std::size_t >(
            std::min_element(values_.begin(), values_.end()) - values_.begin());
        values_[i] = value;
        for (std::size_t slot = 0; slot < prices.size(); ++slot)
        {
            prices_[slot][i] = prices[slot];
            is_free_[slot] = prices_[slot] == lanes() ? 1 : 0;
        }
        double longest = 0;
        for (const id v : dag_.between->from_target())
        {
            rests_[v][i] = scratch_[v] - credit;
            longest = (std::max)(longest, size_of(scratch_[v]));
        }
        sizes_[i] = size + longest;
        size_ = *std::max_element(sizes_.begin(), sizes_.end());
        return true;
    }

    priced_dag dag_;
    std::vector< signed_limit > limits_;
    multiplier_search search_ { {}, 0 };
    bool can_cancel_ = false;
    std::vector< std::vector< id > > paths_; // the cheapest of each round
    std::vector< double > scratch_;

    // Each lane is one plane.
    std::vector< lanes > rests_; // by vertex, less the price of the limits
    std::vector< lanes > prices_; // by slot
    std::vector< char > is_free_; // by slot: it has no price in any plane
    lanes values_ {}; // at the source
    lanes sizes_ {}; // of the terms, for a margin against rounding
    double size_ = 0;

    resource_tables by_resource_;
};

} // namespace boost::spprc::detail

#endif

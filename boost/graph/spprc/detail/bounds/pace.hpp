// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_PACE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_PACE_HPP

#include <boost/graph/spprc/detail/bounds/priced_dag.hpp>

#include <vector>

namespace boost::spprc::detail
{

// How fast the best mixture of paths spends each limit. Many labels tie in their Lagrangian bounds,
// and of those the ones that keep this pace are the most likely to end within all limits. It only
// orders a beam, and is no bound.
//
// Progress is measured in stages: a vertex's stage is the most arcs that can follow it.
class pace
{
public:
    // `paths` are arcs from the source, each with its share in the mixture. To be one arc's use
    // off the pace counts as `strictness` times the mean cost of an arc.
    void compute(const priced_dag& dag, const std::vector< signed_limit >& limits,
        const std::vector< double >& multipliers,
        const std::vector< std::pair< double, const std::vector< id >* > >& paths,
        double strictness)
    {
        const numeric_problem& g = *dag.g;
        stages_.assign(g.size(), 0);
        for (const id v : dag.between->from_target())
            for (const auto& in : g.into(v))
                stages_[in.tail] = (std::max)(stages_[in.tail], stages_[v] + 1);

        slots_ = g.resources.size();
        corridor_.assign((stages_[g.source] + 1) * slots_, { bottom< double >, top< double > });
        weights_.assign(slots_, 0);
        double cost = 0;
        for (const auto& [share, arcs] : paths)
            for (const id a : *arcs)
                cost += share * std::abs(g.weights[a]) / static_cast< double >(arcs->size());

        for (std::size_t k = 0; k < limits.size(); ++k)
        {
            const signed_limit& limit = limits[k];
            std::vector< double > used(stages_[g.source] + 1); // in each stage, and then by its end
            double unit = 0;
            for (const auto& [share, arcs] : paths)
                for (const id a : *arcs)
                {
                    used[stages_[g.heads[a]]] += share * g.use(limit.slot, a);
                    unit = (std::max)(unit, std::abs(g.use(limit.slot, a)));
                }
            used.back() = g.resources[limit.slot].start;
            std::partial_sum(used.rbegin(), used.rend(), used.rbegin());
            weights_[limit.slot] = unit == 0 ? 0 : strictness * cost / (unit * unit);

            // A limit that the mixture keeps with room to spare leaves half of that room. One that
            // has a price should be used up.
            const double room = (limit.sign * limit.most - used[0]) / 2;
            for (std::size_t stage = 0; stage + 1 < used.size(); ++stage)
            {
                auto& range = corridor_[stage * slots_ + limit.slot];
                if (multipliers[k] > 0)
                    range = { used[stage], used[stage] };
                else if (range[0] != range[1])
                    range[limit.sign > 0 ? 1 : 0] = used[stage] + room;
            }
        }
    }

    // What to add to the bound of a label that is off the pace.
    template < class Numbers > BOOST_FORCEINLINE double penalty(id v, Numbers for_each_number) const
    {
        if (slots_ == 0)
            return 0;
        double total = 0;
        for_each_number(
            [&](std::size_t slot, double used) BOOST_SPPRC_INLINED
            {
                if (slot >= slots_ || weights_[slot] == 0)
                    return;
                const auto& range = corridor_[stages_[v] * slots_ + slot];
                const double off = (std::max)({ range[0] - used, used - range[1], 0.0 });
                total += weights_[slot] * off * off;
            });
        return total;
    }

private:
    std::vector< id > stages_; // by vertex
    std::size_t slots_ = 0;
    std::vector< std::array< double, 2 > >
        corridor_; // by stage and slot: the least and the most that cost nothing
    std::vector< double > weights_; // by slot
};

} // namespace boost::spprc::detail

#endif

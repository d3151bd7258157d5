// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DRIVER_FIXABLE_ARCS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DRIVER_FIXABLE_ARCS_HPP

#include <boost/graph/spprc/detail/buckets/route_builder.hpp>
#include <boost/graph/spprc/detail/route/relaxed_state_space.hpp>
#include <boost/graph/spprc/detail/route/route_request.hpp>

#include <cstddef>
#include <vector>

namespace boost::spprc::detail
{

// Marks the arcs that no relaxed path up to `cutoff` takes. The passes go on while they pay.
template < class Lazy >
void drop_arcs(const route_model& model, relaxed_state_space< Lazy >& known, double cutoff)
{
    const route_problem& p = model.problem;
    std::vector< bool > has_had_turn(model.relaxed.size() + 2); // by resource
    known.is_dropped.assign(p.arcs.size(), false);
    known.refine(
        [&]
        {
            known.current().checks_arcs = true;
            const auto& left = known.current().forward.arcs;
            const std::size_t before = left.size();
            std::vector< std::vector< id > > cheapest;
            if (!known.pass(cutoff,
                    [&](std::size_t rank, double, const std::vector< id >& path)
                    {
                        cheapest.push_back(path);
                        known.ng.note_cycles(path);
                        return rank < tuning::cycles_a_pass;
                    }))
                return known.ng.faults.empty();
            known.is_dropped.assign(p.arcs.size(), true);
            for (const auto& a : left)
                known.is_dropped[a.number] = false;

            // Each resource that is seen to bind has one turn in the second place.
            for (const auto& path : cheapest)
            {
                const std::size_t broken
                    = p.follow(path) ? model.first_violated(path) : model.relaxed.size();
                if (broken == model.relaxed.size() && (known.watches_both || p.follow(path)))
                    continue;
                const std::size_t number
                    = (broken == model.relaxed.size() ? model.watched[1]
                                                      : model.relaxed[broken].origin)
                          .number;
                known.second_binds = has_had_turn[number];
                has_had_turn[number] = true;
                if (known.watch(broken))
                    return false;
            }
            return known.ng.faults.empty()
                || (!known.ng.has_cycle(cheapest[0]) && 4 * left.size() > before);
        });
}

template < class Lazy >
std::optional< std::vector< id > > find_useful_arcs(
    const numeric_problem& problem, double gap, const route_request& request, budget& limits)
{
    meter work(limits);
    route_model model = route_builder(problem).build(work);
    route_problem& p = model.problem;
    if (limits.stopped())
        return std::nullopt;
    const cut_counters cuts(request.cuts, request.pairs, p.no_item, request.item_limit, false);
    p.count(cuts);
    relaxed_state_space< Lazy > known(model, request.settings, false, request.warm, limits);
    known.remember_neighbours(tuning::first_neighbours);
    detail::drop_arcs< Lazy >(
        model, known, gap + (p.has_whole_costs ? 0 : slack< double > * magnitude(p.longest)));

    std::vector< id > useful;
    for (const auto& a : p.arcs)
        if (!known.is_dropped[a.number])
            useful.push_back(model.numeric_arcs[a.number]);
    return useful;
}

} // namespace boost::spprc::detail

#endif

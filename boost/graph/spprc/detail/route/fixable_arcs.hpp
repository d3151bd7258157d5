// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_FIXABLE_ARCS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_FIXABLE_ARCS_HPP

#include <boost/graph/spprc/detail/buckets/route_builder.hpp>
#include <boost/graph/spprc/detail/route/relaxed_state_space.hpp>
#include <boost/graph/spprc/detail/route/route_request.hpp>

#include <cstddef>
#include <vector>

namespace boost::spprc::detail
{

// Marks the arcs that no relaxed path up to `cutoff` takes. The passes go on while they pay.
template < class Lazy >
void drop_arcs(const route_model& model, relaxed_state_space& known, double cutoff)
{
    const route_problem& p = model.problem;
    std::vector< bool > has_had_turn(model.relaxed.size() + 2); // by resource
    known.is_dropped.assign(p.arcs.size(), false);
    known.with_relaxation< Lazy >(
        [&](auto& relaxation)
        {
            relaxation.checks_arcs = true;
            while (known.still_fits())
            {
                const std::size_t before = relaxation.arcs().size();
                std::vector< id > runaway;
                std::vector< std::vector< id > > cheapest;
                const bool passed = relaxation.pass(cutoff, runaway,
                    [&](std::size_t rank, double, const std::vector< id >& path)
                    { return cheapest.push_back(path), rank < 60; });
                if (!passed && !known.ng.forbid_cycles(runaway))
                    return true;
                if (!passed)
                    continue;
                known.is_dropped.assign(p.arcs.size(), true);
                for (const auto& a : relaxation.arcs())
                    known.is_dropped[a.original] = false;

                const bool best_has_cycle = !cheapest.empty() && known.ng.has_cycle(cheapest[0]);
                bool has_cycles = false;
                for (const auto& path : cheapest)
                    has_cycles = known.ng.forbid_cycles(path) || has_cycles;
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
                if (!best_has_cycle && (!has_cycles || 4 * relaxation.arcs().size() > before))
                    return true;
            }
            return false;
        });
}

template < class Lazy >
std::vector< id > find_fixable_arcs(
    const numeric_problem& problem, double gap, const route_request& request, budget& limits)
{
    meter work(limits);
    route_model model = route_builder(problem).build(work);
    route_problem& p = model.problem;
    if (limits.stopped())
        return {};
    const cut_counters cuts(request.cuts, request.pairs, p.no_item, request.item_limit, false);
    p.count(cuts);
    relaxed_state_space known(model, request.settings, false, request.warm, limits);
    known.remember_neighbours(4);
    detail::drop_arcs< Lazy >(
        model, known, gap + (p.has_whole_costs ? 0 : slack< double > * magnitude(p.longest)));

    std::vector< bool > is_useful(problem.heads.size());
    for (const auto& a : p.arcs)
        is_useful[a.original] = !known.is_dropped[p.number(a)];
    std::vector< id > fixable;
    for (id a = 0; a < is_useful.size(); ++a)
        if (!is_useful[a])
            fixable.push_back(a);
    return fixable;
}

} // namespace boost::spprc::detail

#endif

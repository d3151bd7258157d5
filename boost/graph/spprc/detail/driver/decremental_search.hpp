// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DRIVER_DECREMENTAL_SEARCH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DRIVER_DECREMENTAL_SEARCH_HPP

#include <boost/graph/spprc/detail/driver/front_search.hpp>
#include <boost/graph/spprc/detail/driver/heuristic_search.hpp>
#include <boost/graph/spprc/detail/driver/model_beams.hpp>
#include <boost/graph/spprc/detail/driver/model_passes.hpp>
#include <boost/graph/spprc/detail/driver/relaxed_beam.hpp>
#include <boost/graph/spprc/detail/driver/relaxed_passes.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

namespace boost::spprc::detail
{

// The search for the optimum, by decremental state-space relaxation (Righini and Salani, 2008):
// label a relaxation, forbid what its best paths do wrong, and label again until they do nothing
// wrong.
//
// The first stage that is due takes a step, which may improve the incumbent, raise the lower bound
// or note cycles. The relaxed passes set the pace: each of their steps may settle half as many
// labels as all before it, and the local search and the passes on the model earn their budgets by
// those.
template < class Lazy > void search_best(route_state< Lazy >& s)
{
    relaxed_beam< Lazy > first_beam { s };
    model_beams< Lazy > beams { s };
    model_passes< Lazy > exact { s };
    relaxed_passes< Lazy > relaxed { s };
    s.space.refine(
        [&]
        {
            if (exact.has_earned_a_turn())
                exact.step(); // NOLINT(bugprone-branch-clone): it has two places
            else if (first_beam.is_due())
                first_beam.step();
            else if (s.wanted == effort::heuristic)
            {
                search_heuristically(s);
                return true;
            }
            else if (beams.is_due())
                beams.step();
            else if (s.relaxation_is_spent)
                exact.step();
            else
                relaxed.step();
            return s.is_done();
        });
}

// The incumbents and the ng-sets that a search begins with.
template < class Lazy > void start_search(route_state< Lazy >& s)
{
    for (const auto& vertices : s.request.starts)
    {
        s.found.offer_vertices(vertices);
        s.found.improve(vertices, 1 + s.beam_width);
    }
    // A first test of the relaxation against the model. On a large graph it is the first incumbent
    // too, since a beam loses its way on long paths.
    if (s.relaxes && s.wanted != effort::any_improvement)
    {
        s.found.offer_greedy_path();
        s.found.improve_best(s.problem.size() > tuning::look_back ? 2 : 0);
    }
    if (s.relaxes && !s.allows_cycles)
        s.space.remember_few_prizes();
    if (s.base.rank == nullptr)
        s.space.remember_neighbours(s.allows_cycles ? s.request.settings.ng_size
                : s.relaxes                         ? tuning::first_neighbours
                                                    : s.problem.size());
}

struct route_answer
{
    std::vector< route > routes;
    std::size_t goal_paths; // the others are extra
    double lower_bound;
};

// The elementary engine: the optimum, then the rest of the goal's paths, then the extra ones.
template < class Lazy > route_answer decremental_search(route_state< Lazy >& s)
{
    const route_problem& p = s.problem;
    // Cuts then count with full memories, under which the best path is nearly as hard to find as
    // all.
    const bool lists_sets_with_cuts = s.goal.by_sets && p.cuts != nullptr;
    start_search(s);
    if (!lists_sets_with_cuts || !s.goal.wants_all() || s.wanted != effort::optimum)
        search_best(s);
    if (s.limits.stopped() && s.pool.empty())
        s.found.offer_greedy_path();

    const bool settles
        = s.wanted == effort::heuristic || (s.wanted == effort::any_improvement && !s.pool.empty());
    if (settles || s.allows_cycles)
        s.limits.settle_for(s.allows_cycles ? guarantee::relaxation : guarantee::heuristic);
    else if (s.goal.gap > 0 && !s.pool.empty())
        s.limits.settle_for(guarantee::approximation);

    // Only the model knows the threshold to the last digit.
    const bool is_sharp
        = s.resolution.is_whole || (s.resolution.start == 0 && s.resolution.drift == 0);
    std::vector< route > routes;
    if (!settles
        && (s.pool.is_coarse()
            || (s.goal.count != 1 && (!s.pool.empty() || !is_sharp || lists_sets_with_cuts))))
        routes = search_front(s);
    s.space.save_warm_start();

    double bound = s.limits.stopped() || settles ? s.lower_bound
        : !routes.empty()                        ? (std::min)(routes[0].end.cost, s.goal.threshold)
        : s.pool.empty()                         ? s.goal.threshold
                                                 : s.pool.best().end.cost - s.goal.gap;
    double by_cheapest_arcs = 0;
    for (id v = 0; v < p.size(); ++v)
        by_cheapest_arcs += std::accumulate(p.out(v).begin(), p.out(v).end(), 0.0,
            [](double least, const auto& a) { return (std::min)(least, a.cost); });
    if (p.has_own_items && !s.allows_cycles)
        bound = (std::max)(bound, by_cheapest_arcs);

    // The best incumbent stands in for a front that is missing, or that a limit has cut short.
    const bool is_cut_short = s.limits.stopped() && s.limits.report().status != status::path_limit;
    if (is_cut_short && !s.pool.empty() && !routes.empty()
        && s.pool.best().end.cost < routes[0].end.cost)
        routes.clear();
    s.pool.top_up(routes, s.goal.count == 1 || settles || is_cut_short ? 1 : 0);
    const std::size_t goal_paths = routes.size();
    s.pool.top_up(routes, goal_paths + s.pool.capacity() - 1);
    return { std::move(routes), goal_paths, bound };
}

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DRIVER_FRONT_SEARCH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DRIVER_FRONT_SEARCH_HPP

#include <boost/graph/spprc/detail/route/route_state.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

// The paths of a goal that asks for more than the optimum. Each listing is one pass on the model,
// for the paths below `end`; those up to `most` may round to that. It is false if it has noted
// cycles that must be forbidden first.
namespace boost::spprc::detail
{

template < class Lazy >
bool list_front(route_state< Lazy >& s, double end, double most, std::vector< route >& routes)
{
    auto pass = s.on_model(most);
    pass.run();
    for (route& r : pass.front(s.goal.count))
        if (end != s.goal.threshold && !(r.end.cost < end))
            break;
        else if (s.allows_cycles || !s.space.ng.note_cycles(r.arcs))
            routes.push_back(std::move(r));
    return s.space.ng.faults.empty();
}

template < class Lazy >
bool list_distinct(route_state< Lazy >& s, double end, double most, std::vector< route >& routes)
{
    auto goal = spprc::best(s.goal.count, own_value()).below(end).distinct();
    goal.by_sets = s.goal.by_sets;
    ranked_routes found(goal, s.limits);

    // For all sets of vertices, a ranking would meet every order of each.
    const bool enumerates
        = s.goal.by_sets && s.goal.wants_all() && s.problem.has_own_items && !s.allows_cycles;
    auto pass = s.on_model(most, 0, enumerates);
    const bool is_done
        = pass.run() == progress::complete && (enumerates || pass.rank(s.allows_cycles, found));
    if (enumerates)
        pass.hand_over(
            [&](std::size_t, double cost, const std::vector< id >& path)
            {
                found.add(cost, { path.rbegin(), path.rend() }, s.found.vertices_of(path));
                return !s.limits.stopped();
            });

    ranked_routes::tree paths;
    found.list(paths);
    for (const auto& [path, step] : paths.front)
        routes.push_back({ { path->end, {} }, { path->edges.rbegin(), path->edges.rend() } });
    return is_done;
}

// A few passes of a new relaxation, for its bounds.
template < class Lazy > void bound_listing(route_state< Lazy >& s, double most)
{
    const auto take = [&](std::size_t rank, double, const std::vector< id >& path)
    {
        if (s.found.offer(path) == verdict::has_cycle)
            s.space.ng.faults.push_back(path);
        return rank < tuning::cycles_a_pass;
    };
    std::size_t passes = 0;
    s.space.relaxation.reset();
    s.space.refine(
        [&]
        {
            passes += s.space.pass(s.relaxed_below(most), take) ? 1U : 0U;
            return s.space.ng.faults.empty() || passes == tuning::passes_a_gap;
        });
}

// The paths lie within a gap above the optimum, which widens until it holds enough.
template < class Lazy > std::vector< route > search_front(route_state< Lazy >& s)
{
    const double longest = s.problem.longest;
    const bool is_blind = s.pool.empty();
    const double best = is_blind ? 0 : s.pool.best().end.cost;
    std::vector< route > front;
    for (double gap = 0.01 * std::abs(best) + 1e-4 * longest + 1e-30; !s.limits.stopped(); gap *= 4)
    {
        const double end = s.goal.wants_all() || is_blind || gap >= 4 * (longest + std::abs(best))
            ? s.goal.threshold
            : (std::min)(best + gap, s.goal.threshold);
        // The model may add far more than the longest described path costs.
        const double most = end + s.pool.slack_for(magnitude(longest, end));
        if (s.relaxes)
            bound_listing(s, most);
        s.space.refine(
            [&]
            {
                std::vector< route > routes;
                const bool is_complete = s.goal.is_distinct ? list_distinct(s, end, most, routes)
                                                            : list_front(s, end, most, routes);
                if (s.limits.stopped() ? routes.size() > front.size() : is_complete)
                    front = std::move(routes);
                return is_complete;
            });
        if (front.size() == s.goal.count || end == s.goal.threshold)
            break;
    }
    return front;
}

} // namespace boost::spprc::detail

#endif

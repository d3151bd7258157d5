// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_STATE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_STATE_HPP

#include <boost/graph/spprc/detail/route/forward_labeling.hpp>
#include <boost/graph/spprc/detail/route/incumbents.hpp>
#include <boost/graph/spprc/detail/route/relaxed_state_space.hpp>
#include <boost/graph/spprc/detail/route/route_request.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <vector>

namespace boost::spprc::detail
{

// The best paths of a pass, whose cycles are forbidden in the next.
inline constexpr std::size_t cycles_a_pass = 60;

// One call of the elementary engine: what is asked, what the relaxations have learnt, and the
// incumbents. The search for the optimum and that for more of the front share it.
struct route_state
{
    route_model& routes;
    const route_problem& problem = routes.problem;
    const cut_counters* true_cuts;
    label_model& model;
    route_goal goal;
    const elementary_settings& settings;
    cost_resolution resolution;
    bool relaxes; // if not, all passes are on the model, with the bounds that `base` may have
    model_pass base;
    budget& limits;
    bool allows_cycles = settings.effort == effort::ng_routes;
    relaxed_state_space space;
    incumbents found;

    route_state(route_model& relaxed, const cut_counters* cuts, label_model& whole,
        const route_request& request, cost_resolution digits, bool with_relaxation,
        const model_pass& how, budget& shared)
        : routes(relaxed), true_cuts(cuts), model(whole), goal(request.goal),
          settings(request.settings), resolution(digits), relaxes(with_relaxation), base(how),
          limits(shared),
          space(routes, settings,
              allows_cycles || settings.effort == effort::heuristic || goal.count != 1,
              request.warm, limits),
          found(routes, true_cuts, space.ng, model,
              { problem, 1 + (std::min)(settings.extra_paths, std::size_t(1) << 30U),
                  goal.threshold, resolution },
              allows_cycles, limits)
    {
    }

    // The most that a path can cost, in the relaxation or in the model, if it is to cost less than
    // x.
    double relaxed_below(double x) const noexcept
    {
        return problem.has_whole_costs ? std::ceil(x) - 1 : just_below(x);
    }
    double truly_below(double x) const noexcept
    {
        return resolution.is_whole ? std::ceil(x) - 1 : just_below(x);
    }

    bool wants_all() const noexcept
    {
        return goal.count == (std::numeric_limits< std::size_t >::max)();
    }

    // Calls `search(relaxation)` until it returns true. It is false if it needs a new relaxation.
    template < class Lazy, class Search > void until_done(Search search)
    {
        if (relaxes || !space.still_fits()
            || !search(static_cast< ng_relaxation< Lazy >* >(nullptr)))
            space.with_relaxation< Lazy >([&](auto& relaxation) { return search(&relaxation); });
    }

    template < class Lazy >
    forward_labeling< Lazy > on_model(const ng_relaxation< Lazy >* relaxation)
    {
        return { routes, true_cuts, space.ng, model, relaxation, base, limits };
    }

    void forbid_cycles(const std::vector< std::vector< id > >& paths)
    {
        for (const auto& path : paths)
            space.ng.forbid_cycles(path);
    }
};

} // namespace boost::spprc::detail

#endif

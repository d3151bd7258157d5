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
#include <vector>

namespace boost::spprc::detail
{

// The cheapest path of a pass.
struct pass_report
{
    double cost = top< double >;
    verdict best = verdict::accepted;
    std::size_t violated = 0; // if it is over a limit
};

// One call of the elementary engine: what is asked, what the relaxations have learnt, and the
// incumbents. All stages of the search share it.
template < class Lazy > struct route_state
{
    route_model& routes;
    const cut_counters* true_cuts;
    label_model& model;
    const route_request& request;
    cost_resolution resolution;
    bool relaxes; // if not, all passes are on the model, with the bounds that `base` may have
    model_pass base;
    budget& limits;

    const route_problem& problem = routes.problem;
    const route_goal& goal = request.goal;
    const effort wanted = request.settings.effort;
    const bool allows_cycles = wanted == effort::ng_routes;
    const std::size_t beam_width
        = std::clamp(request.settings.beam_width, std::size_t(1), std::size_t(1) << 16U);

    relaxed_state_space< Lazy > space { routes, request.settings,
        allows_cycles || wanted == effort::heuristic || goal.count != 1, request.warm, limits };
    incumbents found { routes, true_cuts, space.ng, model,
        { problem, 1 + (std::min)(request.settings.extra_paths, std::size_t(1) << 30U),
            goal.threshold, resolution },
        allows_cycles, limits };
    route_pool& pool = found.pool;

    double lower_bound = bottom< double >;
    bool is_proved = false;
    bool relaxation_is_spent = !relaxes; // more passes of it would not repay their time

    bool is_done() const noexcept
    {
        return is_proved || limits.stopped()
            || (wanted == effort::any_improvement && !pool.empty());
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

    // A labeling for the paths that cost less than `end`. With a `width` it is a beam.
    forward_labeling< Lazy > on_model(double end, std::size_t width = 0, bool by_sets = false)
    {
        model_pass how = base;
        how.width = width;
        how.by_sets = by_sets;
        return { routes, true_cuts, space.ng, model,
            space.relaxation ? &*space.relaxation : nullptr, how, truly_below(end), limits };
    }

    // Takes the paths of a pass. It offers them as incumbents and, unless the best is one, notes
    // the cycles of the first few.
    path_taker reporter(pass_report& report, bool is_on_model)
    {
        return [this, &report, is_on_model](
                   std::size_t rank, double cost, const std::vector< id >& path)
        {
            const verdict said = is_on_model ? found.keep(cost, path) : found.offer(path);
            if (report.cost == top< double >)
                report = { cost, said, found.violated };
            if (said == verdict::has_cycle && rank < tuning::cycles_a_pass
                && report.best != verdict::accepted)
                space.ng.faults.push_back(path);
            return rank < tuning::cycles_a_pass + 4 * pool.capacity() + 100
                || (is_on_model && pool.empty());
        };
    }

    // After a complete pass, whose paths cost at most `cutoff` if they could improve on the
    // incumbent.
    void conclude(const pass_report& report, double cutoff)
    {
        lower_bound = (std::max)(lower_bound, (std::min)(report.cost, pool.to_beat()));
        is_proved = report.cost == top< double > || report.cost > cutoff;
    }
};

} // namespace boost::spprc::detail

#endif

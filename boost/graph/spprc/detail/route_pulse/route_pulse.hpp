// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_PULSE_ROUTE_PULSE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_PULSE_ROUTE_PULSE_HPP

#include <boost/graph/spprc/detail/buckets/route_builder.hpp>
#include <boost/graph/spprc/detail/call/outputs.hpp>
#include <boost/graph/spprc/detail/call/scout.hpp>
#include <boost/graph/spprc/detail/pulse/incumbent.hpp>
#include <boost/graph/spprc/detail/route/route_pool.hpp>
#include <boost/graph/spprc/detail/route_pulse/detour.hpp>
#include <boost/graph/spprc/detail/route_pulse/route_matrix.hpp>
#include <boost/graph/spprc/detail/route_pulse/route_rollback.hpp>
#include <boost/graph/spprc/detail/route_pulse/soft_dominance.hpp>
#include <boost/graph/spprc/problems/elementary_settings.hpp>
#include <boost/graph/spprc/strategies/forbid_cycles.hpp>
#include <boost/graph/spprc/strategies/pulse_queue.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace boost::spprc::detail
{

// The pulse on a route_problem.
//
// Three of its rules prune a path in favour of another, so they must not go round in a circle.
// They do not: order paths by cost, then by number of vertices, then by their times from the last
// vertex back. Each rule's other path, with the same rest, comes strictly earlier in that order, so
// the first optimal path in it is pruned by none.
template < class Lazy > class route_pulse
{
    using label = route_pulse_label;
    using path = const path_step< id >*;

public:
    route_pulse(const route_problem& problem, const route_goal& goal,
        const elementary_settings& settings, budget& limits)
        : p_(problem), goal_(goal), settings_(settings), limits_(limits), work_(limits),
          matrix_(problem,
              settings.matrix_step > 0 ? settings.matrix_step : problem.horizon[0] / 40,
              limits.memory()),
          detours_(problem, settings.detour && goal.count == 1, work_)
    {
        graph_.first_out = p_.first_arc;
        for (const auto& a : p_.arcs)
            graph_.heads.push_back(a.head);
    }

    // Fills the matrix, which then bounds the elementary paths of the problem.
    const route_matrix& bound()
    {
        matrix_.fill(
            [this](id v, const route_problem::state& start, double to_beat)
            {
                incumbent< double, path > found(to_beat);
                run(v, start, found, 1, [] {});
                return found.cost();
            },
            limits_);
        return matrix_;
    }

    // The goal's routes. A stopped search that has none gives the scout's.
    std::vector< route > solve()
    {
        const auto goal = spprc::best(goal_.count, objective).below(goal_.threshold);
        const label first { p_.start(), p_.start(), p_.start() };
        const auto model = model_from(p_.source, first);
        best_so_far scouted(model, goal);
        if (limits_.can_stop())
            detail::scout(model, strategy_list<>(), p_.target, any_path, scouted, limits_);
        std::vector< route > routes = search(goal);
        if (limits_.stopped() && !scouted.empty()
            && (routes.empty() || scouted.end->cost < routes[0].end.cost))
            return { { *scouted.end, { scouted.edges.rbegin(), scouted.edges.rend() } } };
        return routes;
    }

private:
    template < class Goal > std::vector< route > search(const Goal& goal)
    {
        if (settings_.bounding_matrix)
            bound();
        const unsigned threads = thread_count(limits_.settings());
        std::vector< route > routes;
        const auto keep = [&](path last)
        {
            std::vector< id > arcs = detail::edges_from_source(last);
            routes.push_back({ *p_.follow(arcs), std::move(arcs) });
        };
        if (goal_.count == 1)
        {
            incumbent< double, path > found(goal_.threshold);
            run(p_.source, p_.start(), found, threads,
                [&] { found.path() ? keep(*found.path()) : void(); });
            return routes;
        }
        for (std::size_t surplus = 1;; surplus *= 2)
        {
            solution_set< label, dominance, path, Goal > found(
                dominates_, goal, limits_, threads > 1, surplus);

            routes.clear();
            run(p_.source, p_.start(), found, threads,
                [&] { found.for_each_listed([&](const auto* s) { keep(s->path); }); });
            if (limits_.stopped() || found.is_conclusive())
                return routes;
        }
    }

    struct dominance
    {
        bool operator()(const label& a, const label& b) const noexcept { return a.covers(b); }
    };

    struct extension
    {
        const route_problem& p;

        bool operator()(const csr_graph&, label& to, const label& before, id arc) const noexcept
        {
            to.two_ago = before.one_ago;
            to.one_ago = before;
            return p.advance(to, p.arcs[arc]);
        }
    };

    stock_model< csr_graph, identity_index, label, extension, dominance > model_from(
        id v, const label& first) const
    {
        return detail::make_model(graph_, index_, v, first, extend_, dominates_);
    }

    template < class Solutions, class Done >
    void run(id from, const route_problem::state& start, Solutions& solutions, unsigned threads,
        Done done)
    {
        const label first { start, start, start };
        const auto model = model_from(from, first);

        strategy_list< forbid_cycles, prune_by_matrix, detour, route_rollback, soft_dominance >
            strategies { { {}, { {}, matrix_ }, { {}, detours_ }, { {}, p_, settings_.rollback },
                { {}, p_, start, settings_.soft_dominance } } };
        detail::run_pulse(model, bare_labels(model), pulse_queue(unlimited), no_memory(),
            strategies, solutions, { p_.target, false, threads }, limits_, done);
    }

    const route_problem& p_;
    route_goal goal_;
    const elementary_settings& settings_;
    budget& limits_;
    meter work_;
    route_matrix matrix_;
    detour_table detours_;
    csr_graph graph_;
    identity_index index_;
    extension extend_ { p_ };
    dominance dominates_;
};

template < class Lazy >
std::vector< found_route > solve_by_pulse(
    const numeric_problem& problem, const route_request& request, budget& limits)
{
    limits.note_unused("warm_start", request.warm != nullptr);
    meter work(limits);
    if (problem.target == no_id)
        return {};
    const route_model routes = route_builder(problem).build(work);
    if (limits.stopped())
        return {};
    auto found = routes.in_numeric_arcs(
        route_pulse< Lazy >(routes.problem, request.goal, request.settings, limits).solve());
    if (!limits.stopped())
        limits.raise_lower_bound(found.empty() ? request.goal.threshold : found.front().cost);
    return found;
}

} // namespace boost::spprc::detail

#endif

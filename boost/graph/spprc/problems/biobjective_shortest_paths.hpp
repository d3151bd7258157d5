// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_BIOBJECTIVE_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_BIOBJECTIVE_SHORTEST_PATHS_HPP

#include <boost/graph/spprc/prepared_graph.hpp>
#include <boost/graph/spprc/problems/detail/additive_pulse.hpp>
#include <boost/graph/spprc/problems/detail/query.hpp>
#include <boost/graph/spprc/problems/pareto_shortest_paths.hpp>
#include <boost/graph/spprc/problems/pulse_settings.hpp>
#include <boost/graph/spprc/problems/solution.hpp>
#include <boost/graph/spprc/strategies/path_completion.hpp>
#include <boost/graph/spprc/strategies/prune_by_bound.hpp>
#include <boost/graph/spprc/strategies/prune_by_front.hpp>
#include <boost/graph/spprc/strategies/prune_infeasible.hpp>

namespace boost::spprc
{
namespace detail
{

// The second objective is a resource whose limit is the weight of the cheapest path, and the cost
// is limited by that of the lightest path. These two make the nadir point.
template < class Options > struct biobjective_problem
{
    static_assert(has_only_parts< Options, pulse_settings >,
        "for this problem, options.with(...) takes a pulse_settings");

    const Options& settings;

    static constexpr unsigned facts = fact::road_problem;
    static reach needs() noexcept { return { 0, top< double >, false, true }; }
    static bool needs_only_totals() noexcept { return true; }

    template < class Csr >
    csr_paths< typename Csr::sum > operator()(const Csr& g, id s, id t, budget& shared) const
    {
        if (g.columns() != 2 && !g.heads.empty())
            reject("two objectives need two weights an edge, not " + std::to_string(g.columns()));
        g.require_non_negative(0, "a cost");
        if constexpr (count_parts< Options, pulse_settings > != 0)
            return by_the_published_pulse(g, s, t, shared);
        else
            return pareto_problem< options > { std::vector< limit >(2), settings }(g, s, t, shared);
    }

    template < class Csr >
    csr_paths< typename Csr::sum > by_the_published_pulse(
        const Csr& g, id s, id t, budget& shared) const
    {
        meter work(shared);
        additive_problem< Csr, false > p(g, s, t, work);
        p.add_resource(limit());
        if (!p.start_cheapest() || !p.grow_cheapest_to_source() || !p.cheapest.reaches(s))
            return {};
        const auto cheapest = p.follow(p.cheapest);
        p.rules[0].upper = cheapest->resources[0];
        if (s == t || !p.grow_lightest())
            return { *cheapest };
        const auto lightest = p.follow(p.lightest[0]);
        // Eased, because the tree adds up the same arcs in the other order.
        const auto nadir_cost = lightest ? -optimistic_sum(-lightest->objective, 0)
                                         : unreachable< typename Csr::sum >;
        auto front = p.grow_cheapest_within_limit(nadir_cost) ? search(p, nadir_cost)
                                                              : csr_paths< typename Csr::sum >();
        if (front.empty()) // stopped early
            front.push_back(*cheapest);
        return front;
    }

    template < class Problem, class Sum >
    csr_paths< Sum > search(const Problem& p, Sum nadir_cost) const
    {
        const pulse_settings tuning = detail::part_or< pulse_settings >(settings, nullptr);
        const unsigned threads = thread_count(settings);
        const additive_pulse< 1, Problem > engine(p);
        using label = totals< Sum, 1 >;
        const auto dominance = componentwise(&label::cost, &label::used);

        using solution_set_type = solution_set< label, std::decay_t< decltype(dominance) >,
            const path_step< id >*, whole_front >;
        const whole_front goal;
        solution_set_type found(dominance, goal, p.work.shared(), threads > 1);

        csr_paths< Sum > front;
        const auto done = [&]
        {
            // The staircase holds them by rising cost.
            found.for_each(
                [&](const auto* s)
                {
                    front.push_back({ s->resources->cost, { s->resources->used[0] },
                        detail::edges_from_source(s->path) });
                });
        };
        const auto with_weight = [&](const auto& l, Sum onward)
        {
            return label { optimistic_sum(l.resources().cost, p.cheapest.distance(l.index())),
                { optimistic_sum(l.resources().used[0], onward) } };
        };
        const auto best_case = [&](const auto& l)
        {
            return !tuning.bounds ? label { -1, { -1 } }
                                  : with_weight(l, p.lightest[0].distance(l.index()));
        };
        const auto cheapest_is_new = [&](const auto& l)
        {
            label completed = with_weight(l, p.cheapest[l.index()].along);
            return tuning.path_completion && completed.used[0] <= p.rules[0].upper
                && !l.front_covers(completed);
        };
        const prune_infeasible nadir_by_weight(
            first_weight, p.lightest[0], tuning.bounds ? p.rules[0].upper : unreachable< Sum >);
        const prune_infeasible nadir_by_cost(
            objective, p.cheapest, tuning.bounds ? nadir_cost : unreachable< Sum >);
        const prune_by_bound promise(objective, p.cheapest);
        const path_completion along_cheapest(p.cheapest, completion::tentative, cheapest_is_new);
        const prune_by_front efficient_set(best_case);
        engine.run_as_set(tuning, true, found, threads, done, nadir_by_weight, nadir_by_cost,
            promise, along_cheapest, efficient_set);
        return front;
    }
};

} // namespace detail

/// One path for each point of the Pareto front of two objectives, by rising cost (Duque, Lozano
/// and Medaglia, 2015). The second objective is each path's resource. Neither may be negative.
template < class Graph, class Storage, class Options = options >
auto biobjective_shortest_paths(const prepared_graph< Graph, Storage >& graph,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, const Options& settings = {})
{
    return detail::query_prepared(
        graph, s, t, settings, detail::biobjective_problem< Options > { settings });
}

/// The same, for one query.
template < class Graph, class CostMap, class WeightMap, class Options = options >
auto biobjective_shortest_paths(const Graph& g, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, const CostMap& cost,
    const WeightMap& weight, const Options& settings = {})
{
    return detail::query_nearby(
        g, s, t, settings, detail::biobjective_problem< Options > { settings }, cost, weight);
}

} // namespace boost::spprc

#endif

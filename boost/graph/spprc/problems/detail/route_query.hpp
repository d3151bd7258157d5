// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ROUTE_QUERY_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ROUTE_QUERY_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/buckets/route_builder.hpp>
#include <boost/graph/spprc/detail/elementary/exact_routes.hpp>
#include <boost/graph/spprc/detail/elementary/route_search.hpp>
#include <boost/graph/spprc/detail/route_pulse/route_pulse.hpp>
#include <boost/graph/spprc/problems/detail/additive_problem.hpp>
#include <boost/graph/spprc/problems/detail/query.hpp>
#include <boost/graph/spprc/problems/detail/weighted_routes.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// What the parts of a call say about the vertices and edges of a prepared graph.
struct route_marks
{
    item_table items;
    std::vector< bool > is_forbidden; // by arc, or empty

    template < class Prepared, class Options >
    void read([[maybe_unused]] const Prepared& graph, [[maybe_unused]] const Options& settings)
    {
        if constexpr (count_parts< Options, item_part > != 0)
        {
            const auto item_of = detail::part_or< item_part >(settings, nullptr);
            items = { {}, item_of.by_edge, true };
            if constexpr (decltype(item_of)::by_edge)
                for (const auto& e : prepared_access::edges(graph))
                    items.items.push_back(item_of(e));
            else
                for (const auto& v : prepared_access::vertices(graph))
                    items.items.push_back(item_of(v));
        }
        if constexpr (count_parts< Options, edge_filter_part > != 0)
        {
            const auto filter = detail::part_or< edge_filter_part >(settings, nullptr);
            for (const auto& e : prepared_access::edges(graph))
                is_forbidden.push_back(filter.forbids(e));
        }
    }
};

// Column 0, and infinity for a forbidden arc.
template < class Csr > struct marked_costs
{
    const Csr& g;
    const route_marks& marks;

    double operator()(id a) const
    {
        return !marks.is_forbidden.empty() && marks.is_forbidden[a]
            ? top< double >
            : static_cast< double >(g.weight(a, 0));
    }
};

// The pulse knows two resources and their upper limits. It is for those who ask, and for graphs so
// small that setting up the labeling would take longer.
inline std::optional< std::vector< route > > solve_by_pulse(const route_problem& problem,
    const route_goal& goal, elementary_settings settings, budget& limits)
{
    const bool is_tiny = settings.method == elementary_method::automatic && problem.size() <= 7
        && settings.effort == effort::optimum && settings.extra_paths == 0;
    if (!is_tiny && settings.method != elementary_method::pulse)
        return std::nullopt;
    if (is_tiny)
        settings.bounding_matrix = settings.detour = false;
    return route_pulse(problem, goal, settings, limits).solve();
}

template < class Csr, class Cost, class Options >
csr_paths< typename Csr::sum > solve_route_query(const Csr& g, id s, id t,
    const std::vector< limit >& limits, const item_table& items, Cost cost, const route_goal& goal,
    const Options& options, budget& shared)
{
    using sum = typename Csr::sum;
    const weighted_routes< Csr, Cost > query(g, s, t, limits, cost, goal, items.exists);
    const auto settings = detail::part_or< elementary_settings >(options, elementary_settings());
    check_settings(settings);
    meter work(shared);
    route_model model = route_builder(query, items, s, t).build(work);
    const route_problem& problem = model.problem;
    query.require_exact(problem.longest, "the costs");
    if (shared.stopped())
        return {};

    if constexpr (std::is_integral_v< sum > && count_parts< Options, subset_row_cuts > != 0)
        for (const auto& cut : detail::part_or< subset_row_cuts >(options, nullptr).cuts)
            if (cut.penalty != std::floor(cut.penalty))
                reject("a cut's penalty is a fraction, but all weights are integers");

    const bool needs_judge
        = !model.relaxed.empty() || query.has_lower_limits() || !problem.has_own_items;
    auto routes = needs_judge || items.exists || has_tallies< Options > || goal.is_distinct
        ? std::nullopt
        : solve_by_pulse(problem, goal, settings, shared);
    if (!routes)
    {
        route_search search { model, goal, { problem.has_whole_costs },
            detail::start_paths_of(settings, problem, s, t, g.size(),
                [](std::size_t v) { return static_cast< id >(v); }),
            items.exists ? most_items : g.size(), needs_judge, shared };
        search.run(static_cast< const weighted_truth& >(query), options);
        routes = std::move(search.routes);
        shared.raise_lower_bound(search.lower_bound);
    }
    else if (!shared.stopped())
        shared.raise_lower_bound(routes->empty() ? goal.threshold : routes->front().end.cost);

    csr_paths< sum > paths;
    for (const route& found : *routes)
    {
        auto end = query.initial();
        auto& path = paths.emplace_back();
        for (const id a : found.arcs)
        {
            [[maybe_unused]] const bool feasible
                = query.extend(end, end, path.edges.emplace_back(problem.arcs[a].original));
            BOOST_ASSERT(feasible);
        }
        path.objective = static_cast< sum >(has_tallies< Options > ? found.end.cost : end.cost);
        for (const double used : end.used)
            path.resources.push_back(static_cast< sum >(used));
    }
    return paths;
}

} // namespace boost::spprc::detail

#endif

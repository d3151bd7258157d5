// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ROUTE_QUERY_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ROUTE_QUERY_HPP

#include <boost/graph/spprc/detail/route/route_builder.hpp>
#include <boost/graph/spprc/detail/route/route_labeling.hpp>
#include <boost/graph/spprc/detail/route_pulse/route_pulse.hpp>

#include <cmath>
#include <vector>

namespace boost::spprc::detail
{

inline std::vector< route > solve_routes(const route_problem& problem, const route_goal& goal,
    const elementary_settings& settings, budget& limits)
{
    if (settings.ng_size > 64)
        reject("elementary_settings.ng_size must be at most 64");
    if (!(settings.matrix_step >= 0 && std::isfinite(settings.matrix_step)))
        reject("elementary_settings.matrix_step must be a finite number that is not negative");
    const bool needs_labeling = settings.effort != effort::optimum || settings.extra_paths != 0;
    if (needs_labeling && settings.method == elementary_method::pulse)
        reject("elementary_settings: the pulse offers only effort::optimum, and no extra paths");
    if (limits.stopped())
        return {};
    if (settings.method == elementary_method::pulse)
        return route_pulse(problem, goal, settings, limits).solve();
    if (settings.method == elementary_method::labeling || needs_labeling || problem.size() > 7)
        return route_labeling(problem, goal, settings, limits).solve();
    elementary_settings bare = settings;
    bare.bounding_matrix = bare.detour = false;
    return route_pulse(problem, goal, bare, limits).solve();
}

// Solves for the resources in the columns from `first_column` on, and the costs `cost(arc)`.
template < class Csr, class Cost, class Options >
csr_paths< typename Csr::sum > solve_route_query(const Csr& g, id s, id t,
    const std::vector< limit >& limits, std::size_t first_column, Cost cost, const route_goal& goal,
    const Options& settings, budget& shared)
{
    using sum = typename Csr::sum;
    route_builder< Csr > builder(g, s, t, limits, first_column);
    meter work(shared);
    const route_problem problem = builder.build(cost, work);
    csr_paths< sum > paths;
    for (const route& found : detail::solve_routes(problem, goal,
             detail::part_or< elementary_settings >(settings, elementary_settings()), shared))
    {
        auto& path = paths.emplace_back();
        path.objective = static_cast< sum >(found.end.cost);
        for (std::size_t k = 0; k < limits.size(); ++k)
            path.resources.push_back(static_cast< sum >(found.end.used[builder.slot(k)]));
        for (const id a : found.arcs)
            path.edges.push_back(problem.arcs[a].original);
    }
    return paths;
}

} // namespace boost::spprc::detail

#endif

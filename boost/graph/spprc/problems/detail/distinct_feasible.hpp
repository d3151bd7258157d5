// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_DISTINCT_FEASIBLE_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_DISTINCT_FEASIBLE_HPP

#include <boost/graph/spprc/detail/elementary/elementary_pulse.hpp>
#include <boost/graph/spprc/detail/pulse/pulse_search_impl.hpp>
#include <boost/graph/spprc/problems/detail/cheapest_feasible.hpp>

#include <cstddef>
#include <type_traits>
#include <vector>

namespace boost::spprc::detail
{

// A distinct goal on an additive_problem. Paths repeat no vertex, unless the problem replenishes.
template < class Problem, class Goal >
csr_paths< typename Problem::sum > solve_distinct(Problem& p, const Goal& goal)
{
    using sum = typename Problem::sum;
    if (!p.start_cheapest() || !p.grow_cheapest_between() || !p.cheapest.reaches(p.source))
        return {};
    if (p.source == p.target && !Problem::replenishes)
    {
        const auto empty = p.evaluate({});
        return empty && detail::is_below_threshold(goal, sum(0)) ? csr_paths< sum > { *empty }
                                                                 : csr_paths< sum >();
    }
    if (!p.grow_lightest())
        return {};

    const auto settings = p.work.shared().settings().with(goal,
        prune_by_needs< dynamic, Problem > { {}, p, true }, prune_by_bound(objective, p.cheapest));
    using algorithm
        = std::conditional_t< Problem::replenishes, pulse_search_impl, elementary_pulse >;
    csr_paths< sum > paths;
    for (const auto& arcs : additive_pulse< dynamic, Problem >(p).paths(
             settings, [](auto&... arguments) { algorithm::run(arguments...); }))
        paths.push_back(p.evaluate(arcs).value());
    return paths;
}

// The cheapest path of an additive_problem, or those of a distinct goal.
template < class Problem, class Options >
auto solve_additive(Problem& problem, const Options& settings)
{
    static_assert(
        has_only_parts< Options, pulse_settings > || has_only_parts< Options, distinct_part >,
        "for this problem, options.with(...) takes a pulse_settings or a distinct goal");
    if constexpr (wants_distinct< Options >)
        return detail::solve_distinct(problem, detail::part_or< goal_part >(settings, nullptr));
    else
        return cheapest_feasible< Problem >(
            problem, detail::part_or< pulse_settings >(settings, pulse_settings()))
            .template solve< count_parts< Options, pulse_settings > != 0 >();
}

} // namespace boost::spprc::detail

#endif

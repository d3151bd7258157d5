// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ROUTE_SEARCH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ROUTE_SEARCH_HPP

#include <boost/graph/spprc/detail/elementary/distinct_routes.hpp>
#include <boost/graph/spprc/detail/elementary/tallied_truth.hpp>
#include <boost/graph/spprc/detail/route/decremental_search.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// The start paths of the settings, with `number(index)` for each vertex; no_id if it is of no use.
template < class Number >
std::vector< std::vector< id > > start_paths_of(const elementary_settings& settings,
    const route_problem& p, std::size_t s, std::size_t t, std::size_t vertex_count, Number number)
{
    std::vector< std::vector< id > > starts;
    for (const auto& indices : settings.start_paths)
    {
        if (indices.size() < 2 || indices.front() != s || indices.back() != t
            || std::any_of(indices.begin() + 1, indices.end() - 1,
                [&](std::size_t v) { return v >= vertex_count || (v == t && s != t); }))
            reject("elementary_settings.start_paths has a path that does not lead from the source "
                   "to the target");
        std::vector< id > vertices(indices.size());
        std::transform(indices.begin(), indices.end(), vertices.begin(), number);
        vertices.back() = p.target;
        if (std::count(vertices.begin(), vertices.end(), no_id) == 0)
            starts.push_back(std::move(vertices));
    }
    return starts;
}

inline bool asks_only_for_the_optimum(const elementary_settings& settings) noexcept
{
    return settings.method == elementary_method::automatic && settings.effort == effort::optimum
        && settings.extra_paths == 0 && settings.start_paths.empty();
}

inline void check_settings(const elementary_settings& settings)
{
    if (settings.ng_size > 64)
        reject("elementary_settings.ng_size must be at most 64");
    if (!(settings.matrix_step >= 0 && std::isfinite(settings.matrix_step)))
        reject("elementary_settings.matrix_step must be a finite number that is not negative");
    if (settings.method == elementary_method::pulse
        && (settings.effort != effort::optimum || settings.extra_paths != 0))
        reject("elementary_settings: the pulse offers only effort::optimum, and no extra paths");
}

template < class Options >
inline constexpr bool has_tallies
    = count_parts< Options, subset_row_cuts > + count_parts< Options, item_pairs > != 0;

template < class Options >
cut_counters tally_for(
    const Options& options, const route_problem& p, std::size_t item_limit, bool remembers_all)
{
    return { detail::part_or< subset_row_cuts >(options, subset_row_cuts()),
        detail::part_or< item_pairs >(options, item_pairs()), p.no_item, item_limit,
        remembers_all };
}

// The tally must outlive the problem's use.
inline void keep_tally(route_problem& p, const cut_counters& tally) noexcept
{
    p.cuts = tally.words() == 0 ? nullptr : &tally;
    p.longest += tally.most_paid();
    p.has_whole_costs = p.has_whole_costs && tally.is_whole() && p.longest < 0x1p50;
}

// Null without a warm_start.
template < class Options > warm_state* lessons_in([[maybe_unused]] const Options& options)
{
    if constexpr (count_parts< Options, warm_start > == 0)
        return nullptr;
    else
        return &state_of(detail::part_or< warm_start >(options, nullptr));
}

template < class Goal > route_goal route_goal_of(const Goal& goal, double threshold)
{
    if constexpr (std::is_base_of_v< distinct_part, Goal >)
        return { goal.count, threshold, goal.count != 1 || goal.by_sets, goal.by_sets };
    else
        return { goal.count, threshold };
}

// One call of the route engine, as both elementary calls make it.
struct route_search
{
    route_model& model;
    route_goal goal;
    cost_resolution resolution;
    std::vector< std::vector< id > > starts;
    std::size_t item_limit; // of the caller's numbers
    bool needs_judge;
    budget& limits;

    std::vector< route > routes {};
    std::size_t goal_routes = 0; // those after are extra ones
    double lower_bound = bottom< double >;
    bool has_seen_infinity = false;

    template < class Truth, class Options > void run(const Truth& truth, const Options& options)
    {
        if constexpr (has_tallies< Options >)
        {
            const cut_counters tally = detail::tally_for(options, model.problem, item_limit, false);
            keep_tally(model.problem, tally);
            resolution.is_whole = resolution.is_whole && model.problem.has_whole_costs;
            // What a set of vertices pays must not depend on their order.
            std::optional< cut_counters > full;
            if (goal.by_sets)
                full.emplace(detail::tally_for(options, model.problem, item_limit, true));
            judge_by(tallied_truth< Truth >(truth, model.problem, full ? *full : tally, goal.count),
                options);
            model.problem.cuts = nullptr;
        }
        else
            judge_by(truth, options);
    }

private:
    template < class Truth, class Options >
    void judge_by(const Truth& truth, const Options& options)
    {
        auto judge = [&]
        {
            if constexpr (wants_distinct< Options >)
                return distinct_routes< Truth >(model, truth, goal, limits);
            else
                return exact_routes< Truth >(model, truth, limits);
        }();
        const auto settings
            = detail::part_or< elementary_settings >(options, elementary_settings());
        decremental_search labeling(model, goal, settings,
            needs_judge || goal.is_distinct ? &judge : nullptr, resolution,
            detail::lessons_in(options), limits);
        routes = labeling.solve(starts);
        goal_routes = labeling.goal_routes();
        lower_bound = labeling.lower_bound();
        has_seen_infinity = judge.has_seen_infinity();
    }
};

} // namespace boost::spprc::detail

#endif

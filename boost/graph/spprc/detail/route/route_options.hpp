// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_OPTIONS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_OPTIONS_HPP

#include <boost/graph/spprc/detail/call/strategy_list.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/option_parts.hpp>
#include <boost/graph/spprc/detail/route/route_request.hpp>
#include <boost/graph/spprc/goals.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <type_traits>
#include <vector>

namespace boost::spprc::detail
{

template < class Options >
inline constexpr bool has_cuts
    = count_parts< Options, subset_row_cuts > + count_parts< Options, item_pairs > != 0;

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

// Those that differ from their defaults, and that this plan does not read.
inline void note_unused_settings(const elementary_settings& given, budget& limits)
{
    const elementary_settings usual;
    const plan chosen = limits.plan();
    const bool labels = chosen.loop == search_loop::buckets;
    const bool relaxes = chosen.bounds == bounding::backward_labels;
    const bool has_rules = chosen.bounds == bounding::bounding_matrix;
    limits.note_unused("method",
        given.method == (labels ? elementary_method::pulse : elementary_method::labeling));
    limits.note_unused("effort", !labels && given.effort != usual.effort);
    limits.note_unused("extra_paths", !labels && given.extra_paths != 0);
    limits.note_unused("start_paths", !labels && !given.start_paths.empty());
    limits.note_unused("ng_size",
        (!labels || given.effort != effort::ng_routes) && given.ng_size != usual.ng_size);
    limits.note_unused("beam_width",
        (!labels || chosen.bounds == bounding::none) && given.beam_width != usual.beam_width);
    limits.note_unused("bidirectional", !relaxes && !given.bidirectional);
    limits.note_unused("completion_bounds", !relaxes && !given.completion_bounds);
    limits.note_unused(
        "matrix_step", !(has_rules && given.bounding_matrix) && given.matrix_step != 0);
    limits.note_unused("bounding_matrix", !has_rules && !given.bounding_matrix);
    limits.note_unused("rollback", !has_rules && !given.rollback);
    limits.note_unused("soft_dominance", !has_rules && !given.soft_dominance);
    limits.note_unused("detour", !has_rules && !given.detour);
    limits.note_unused("threads", labels && !relaxes && limits.settings().threads != 1);
}

// The start paths of the settings. `numbers` has the problem's number for each index, or no_id; if
// it is empty, they are the same.
inline std::vector< std::vector< id > > start_paths_of(const elementary_settings& settings,
    std::size_t s, std::size_t t, std::size_t vertex_count, const std::vector< id >& numbers)
{
    std::vector< std::vector< id > > starts;
    for (const auto& indices : settings.start_paths)
    {
        bool is_valid = indices.size() >= 2 && indices.front() == s && indices.back() == t;
        bool is_reached = true;
        std::vector< id > vertices;
        for (std::size_t i = 0; is_valid && i < indices.size(); ++i)
        {
            const std::size_t v = indices[i];
            is_valid = v < vertex_count && (v != t || s == t || i + 1 == indices.size());
            vertices.push_back(numbers.empty() || !is_valid ? static_cast< id >(v) : numbers[v]);
            is_reached = is_reached && vertices.back() != no_id;
        }
        if (!is_valid)
            reject("elementary_settings.start_paths has a path that does not lead from the source "
                   "to the target");
        if (is_reached)
            starts.push_back(std::move(vertices));
    }
    return starts;
}

template < class Goal > route_goal route_goal_of(const Goal& goal, double threshold)
{
    if constexpr (std::is_base_of_v< distinct_part, Goal >)
        return { goal.count, threshold, goal.count != 1 || goal.by_sets, goal.by_sets };
    else
        return { goal.count, threshold, false, false, goal.count == 1 ? detail::gap_of(&goal) : 0 };
}

template < class Options >
route_request request_for(const Options& options, const route_goal& goal, std::size_t item_limit)
{
    route_request request { goal,
        detail::part_or< elementary_settings >(options, elementary_settings()), {},
        detail::part_or< subset_row_cuts >(options, subset_row_cuts()),
        detail::part_or< item_pairs >(options, item_pairs()), item_limit };
    request.settings.effort = detail::part_or< effort >(options, request.settings.effort);
    check_settings(request.settings);
    request.warm = detail::warm_state_of(options);
    return request;
}

} // namespace boost::spprc::detail

#endif

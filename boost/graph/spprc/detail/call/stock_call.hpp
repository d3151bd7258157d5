// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_STOCK_CALL_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_STOCK_CALL_HPP

#include <boost/graph/r_c_shortest_paths.hpp>
#include <boost/graph/spprc/detail/call/stock_label.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/recycle_containers.hpp>

#include <boost/graph/spprc/detail/call/outputs.hpp>
#include <boost/graph/spprc/detail/call/stock_model.hpp>
#include <boost/graph/spprc/detail/call/strategy_list.hpp>
#include <boost/graph/spprc/detail/core/option_parts.hpp>

#include <memory>
#include <type_traits>

// The plumbing behind every algorithm's overloads. What follows the dominance is one of
//
//     (nothing)    options    allocator, visitor    allocator, visitor, options
//
// and an `Algorithm` supplies the `facts` that name it in the plan, and
// `run(model, output, allocator, visitor, options, budget)`.

namespace boost::spprc::detail
{

// What the plan that ran has no use for, in any algorithm.
template < class Visitor, class Options >
void note_unused_parts(const Options& settings, budget& limits)
{
    constexpr bool is_distinct = count_parts< Options, distinct_part > != 0;
    constexpr bool is_watched = !is_default_visitor< Visitor >;
    const search_loop loop = limits.plan().loop;
    if (loop != search_loop::pulse && loop != search_loop::best_first)
        detail::note_unused_pulse_rules(settings, limits);
    if (loop != search_loop::buckets && loop != search_loop::best_first)
        detail::note_unused_kinds< effort >(settings, limits);
    limits.note_unused("recycle_containers",
        count_parts< Options, recycle_containers > != 0
            && (is_watched || loop != search_loop::priority_queue));
    limits.note_unused("threads",
        settings.threads != 1 && loop != search_loop::buckets
            && (loop == search_loop::priority_queue || loop == search_loop::best_first || is_watched
                || (is_distinct && loop == search_loop::pulse)));
    limits.note_unused("warm_start",
        count_parts< Options, warm_start > != 0 && count_parts< Options, described_part > == 0);
    limits.note_unused("path_limit", !is_distinct && settings.path_limit != options().path_limit);
}

template < class Algorithm, class Model, class Output, class Allocator, class Visitor,
    class Options = options >
result stock_call(const Algorithm& algorithm, const Model& model, Output&& output,
    Allocator& allocator, Visitor& visitor, const Options& settings = Options())
{
    constexpr bool options_ok = std::is_base_of_v< options, Options >;
    constexpr bool allocator_ok = !std::is_base_of_v< options, Allocator >;
    static_assert(options_ok && allocator_ok,
        "after the dominance come an allocator and a visitor, or spprc::options, or all three in "
        "that order");
    constexpr bool goal_ok = count_parts< Options, distinct_part > == 0
        || !is_valid< several_targets, std::decay_t< Output > >;
    static_assert(goal_ok, "a distinct goal needs one target");
    if constexpr (Model::check() && options_ok && allocator_ok && goal_ok
        && detail::description_fits< Model, Options >())
    {
        detail::require_same_cost(settings);
        if constexpr (std::decay_t< Output >::single)
            output.has_goal = count_parts< Options, goal_part > != 0;
        arena memory(allocator);
        budget limits(settings, memory);
        limits.plan(Algorithm::facts
            | facts_about_parts<
                Options > | (is_valid< several_targets, std::decay_t< Output > > ? fact::pulse_parts : fact::none));
        algorithm.run(detail::without_forbidden_edges(model, settings), output, allocator, visitor,
            settings, limits);
        detail::note_unused_parts< Visitor >(settings, limits);
        output.commit(model.size());
        return limits.report();
    }
    else
        return {};
}

template < class Algorithm, class Model, class Output, class Options = options >
result stock_call(const Algorithm& algorithm, const Model& model, Output&& output,
    const Options& settings = Options())
{
    default_r_c_shortest_paths_allocator allocator;
    default_r_c_shortest_paths_visitor visitor;
    return detail::stock_call(algorithm, model, output, allocator, visitor, settings);
}

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_PULSE_PULSE_SEARCH_IMPL_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_PULSE_PULSE_SEARCH_IMPL_HPP

#include <boost/graph/spprc/detail/call/scout.hpp>
#include <boost/graph/spprc/detail/call/stock_call.hpp>
#include <boost/graph/spprc/detail/call/strategy_list.hpp>
#include <boost/graph/spprc/detail/core/option_parts.hpp>
#include <boost/graph/spprc/detail/pulse/distinct_pulse.hpp>
#include <boost/graph/spprc/detail/pulse/dominance_store.hpp>
#include <boost/graph/spprc/detail/pulse/recorded_solutions.hpp>
#include <boost/graph/spprc/detail/pulse/solution_set.hpp>

#include <cstddef>
#include <memory>
#include <type_traits>

namespace boost::spprc::detail
{

// Hands on the paths of a pulse for which `is_valid(trail)`, and the best so far if it `may_lead`.
template < class Model, class Goal, class Solutions, class Output, class IsValid >
void deliver_pulse(const Solutions& solutions, best_so_far< Model, Goal >& best, id target,
    Output& output, bool may_lead, IsValid is_valid)
{
    spelled_paths< typename Model::resources, typename Model::edge > paths;
    solutions.for_each_listed(
        [&](const auto* found)
        {
            if (is_valid(found->path))
                paths.add(*found->resources) = detail::edges_back(found->path);
        });
    best.deliver(target, paths.front, paths, may_lead, output);
}

template < class Model, class Goal >
using pulse_solutions = solution_set< typename Model::resources, typename Model::dominance_function,
    const path_step< typename Model::edge >*, Goal >;

// A front or its cheap end, of the paths of a `Kind`; see distinct_pulse.hpp. It searches again
// while the best paths have faults, or the goal's cutoff has turned out to be too low.
template < class Model, class Kind, class Order, class MakeMemory, class Output, class Allocator,
    class Visitor, class Options >
void search_by_pulse(const Model& model, Kind& kind, const Order& order, MakeMemory make_memory,
    Output& output, Allocator& allocator, Visitor& visitor, const Options& settings, budget& limits)
{
    constexpr bool is_watched = !is_default_visitor< Visitor >;
    const auto goal = detail::part_or< goal_part >(settings, whole_front());
    const id target = model.target_index(output.targets()[0]);
    // A visitor has to see labels leave the target.
    const bool leaves_target = Kind::passes_target ? model.has_out_edges(output.targets()[0])
                                                   : target == model.source_index();
    const pulse_setup setup { target, is_watched || leaves_target,
        is_watched ? 1 : thread_count(settings), !Kind::passes_target };
    const auto is_valid
        = [&](const auto* last) { return Kind::is_relaxation || kind.is_valid(last); };

    best_so_far best(model, goal);
    auto started = detail::strategies_of(settings);
    started.start(model, target, limits);
    if (!is_watched && limits.can_stop())
        detail::scout(model, started, target, is_valid, best, limits);

    detail::with_labels< true >(model, allocator, visitor, limits,
        [&](auto&& inner)
        {
            for (std::size_t surplus = 1;;)
            {
                pulse_solutions< Model, std::decay_t< decltype(goal) > > solutions(
                    model.dominance, goal, limits, setup.threads > 1, surplus);
                const auto conclude = [&]
                {
                    if (!limits.stopped())
                    {
                        if constexpr (!Kind::passes_target)
                            solutions.for_each_listed(
                                [&](const auto* found) { kind.check(found->path); });
                        if (kind.tighten())
                            return false;
                        surplus *= 2;
                        if (!solutions.is_conclusive())
                            return false;
                    }
                    if (!Kind::is_relaxation)
                        solutions.note_guarantee(limits);
                    detail::deliver_pulse(
                        solutions, best, target, output, limits.stopped(), is_valid);
                    return true;
                };
                if (detail::run_pulse(model, kind.labels(model, inner), order, make_memory(),
                        detail::make_strategy_list(std::tuple_cat(kind.rules(), started.items)),
                        recorded_solutions(
                            solutions, limits.can_stop() || is_watched ? &best : nullptr, is_valid),
                        setup, limits, conclude))
                    return;
            }
        });
}

// pulse_search, behind its overloads.
struct pulse_search_impl
{
    static constexpr unsigned facts = fact::pulse_call;
    template < class Model, class Output, class Allocator, class Visitor, class Options >
    static void run(const Model& model, Output& output, Allocator& allocator, Visitor& visitor,
        const Options& settings, budget& limits)
    {
        static_assert(has_only_parts< Options, strategy, goal_part, order_part, heap_part,
                          memory_part, edge_filter_part, warm_start, effort >,
            "pulse_search: options.with(...) takes strategies, a goal, forbid_edges, a "
            "pulse_queue, a pulse_heap, a limited_memory, a warm_start and an effort");
        constexpr unsigned own_parts
            = count_parts< Options,
                  order_part > + count_parts< Options, heap_part > + count_parts< Options, memory_part > + count_parts< Options, elementary_strategy > != 0
            ? fact::pulse_parts
            : fact::none;
        limits.plan(own_parts);
        if constexpr (detail::goes_best_first< Options, Output >(facts | own_parts))
            best_first< lazy< Model > >::run(model, output, allocator, visitor, settings, limits);
        else if constexpr (wants_distinct< Options >)
            detail::search_distinct(model, all_walks< Model > { model, limits }, output, allocator,
                visitor, settings, limits);
        else
            search(model, output, allocator, visitor, settings, limits);
    }

    template < class Model, class Output, class Allocator, class Visitor, class Options >
    static void search(const Model& model, Output& output, Allocator& allocator, Visitor& visitor,
        const Options& settings, budget& limits)
    {
        constexpr bool is_best_first
            = count_parts< Options, described_part > != 0 && count_parts< Options, goal_part > != 0;
        constexpr bool costs_rise = is_best_first && count_parts< Options, order_part > == 0
            && rising_slot< typename Model::resources, typename Model::dominance_function,
                false >::is_reduced;
        using default_memory = std::conditional_t< count_parts< Options, elementary_strategy > != 0,
            remember_nothing,
            std::conditional_t< costs_rise, remember_rising< false >, remember_all< true > > >;
        // With a description and a goal, the label with the best promise is the one to go on with.
        using default_order
            = std::conditional_t< is_best_first, order_by_promise, order_by_operator_less >;
        const auto memory = detail::part_or< memory_part >(settings, default_memory());
        all_walks< Model > kind { model, limits };
        detail::search_by_pulse(
            model, kind, detail::order_of(settings, default_order()),
            [&]
            { return memory.template make< typename Model::resources >(model.dominance, limits); },
            output, allocator, visitor, settings, limits);
    }
};

} // namespace boost::spprc::detail

#endif

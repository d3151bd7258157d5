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
    using tree = trail_tree< typename Model::resources, typename Model::edge >;
    arena unlimited;
    buffer< typename tree::handle > front(unlimited);
    solutions.for_each_listed(
        [&](const auto* found)
        {
            if (is_valid(found->path))
                front.push_back({ std::addressof(*found->resources), found->path });
        });
    best.deliver(target, front, tree(), may_lead, output);
}

template < class Model, class Goal >
using pulse_solutions = solution_set< typename Model::resources, typename Model::dominance_function,
    const path_step< typename Model::edge >*, Goal >;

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
        {
            all_walks kind { limits };
            detail::search_distinct(model, kind, output, allocator, visitor, settings, limits);
        }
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
        const auto order = detail::order_of(settings, default_order());
        auto goal = detail::part_or< goal_part >(settings, whole_front());
        const auto memory_kind = detail::part_or< memory_part >(settings, default_memory());
        const id target = model.index(output.targets()[0], model.size(), "the target");
        const pulse_setup setup { target,
            !is_default_visitor< Visitor > || model.has_out_edges(output.targets()[0]),
            is_default_visitor< Visitor > ? thread_count(settings) : 1 };
        best_so_far best(model, goal);
        auto started = detail::strategies_of(settings);
        started.start(model, target, limits);
        if (is_default_visitor< Visitor > && limits.can_stop())
            detail::scout(model, started, target, any_path, best, limits);
        auto* const record = limits.can_stop() || !is_default_visitor< Visitor > ? &best : nullptr;

        detail::with_labels< true >(model, allocator, visitor, limits,
            [&](auto&& labels)
            {
                for (std::size_t surplus = 1;; surplus *= 2)
                {
                    auto strategies = started;
                    pulse_solutions< Model, decltype(goal) > solutions(
                        model.dominance, goal, limits, setup.threads > 1, surplus);
                    const auto conclude = [&]
                    {
                        if (!limits.stopped() && !solutions.is_conclusive())
                            return false;
                        solutions.note_guarantee(limits);
                        detail::deliver_pulse(
                            solutions, best, setup.target, output, limits.stopped(), any_path);
                        return true;
                    };
                    if (detail::run_pulse(model, labels, order,
                            memory_kind.template make< typename Model::resources >(
                                model.dominance, limits),
                            strategies, recorded_solutions(solutions, record, any_path), setup,
                            limits, conclude))
                        return;
                }
            });
    }
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_STOCK_PULSE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_STOCK_PULSE_HPP

#include <boost/graph/spprc/detail/label_kinds.hpp>
#include <boost/graph/spprc/detail/pulse_engine.hpp>
#include <boost/graph/spprc/detail/pulse_memory.hpp>
#include <boost/graph/spprc/detail/pulse_queues.hpp>
#include <boost/graph/spprc/detail/solution_set.hpp>
#include <boost/graph/spprc/detail/stock_call.hpp>

#include <cstdint>
#include <type_traits>

namespace boost::spprc::detail
{

// A strategy that allows no cycles. Dominance that ignores the visited vertices is then unsound
// wherever a cycle could pay, so it switches the default memory off.
struct elementary_strategy : strategy
{
};

// Solutions and their trails, as outputs read them.
template < class Solutions, class Edge > struct trail_tree
{
    struct handle
    {
        const typename Solutions::solution* found;
        const trail< Edge >* step;
    };

    static const auto& resources(handle h) noexcept { return *h.found->resources; }
    static bool is_root(handle h) noexcept { return h.step->previous == nullptr; }
    static const Edge& edge(handle h) noexcept { return h.step->edge; }
    static handle parent(handle h) noexcept { return { h.found, h.step->previous }; }

    // Hands on those for which `is_valid(path)`.
    template < class Output, class IsValid >
    static void deliver(const Solutions& solutions, id target, Output& output, IsValid is_valid)
    {
        label_memory unlimited;
        buffer< const typename Solutions::solution* > listed(unlimited);
        solutions.list(listed);
        buffer< handle > front(unlimited);
        for (const auto* found : listed)
            if (is_valid(found->path))
                front.push_back({ found, found->path });
        output.add(target, front, trail_tree());
    }
};

// pulse_search, behind its overloads.
struct stock_pulse
{
    template < class Model, class Output, class Allocator, class Visitor, class Options >
    static void run(const Model& model, Output& output, Allocator& allocator, Visitor& visitor,
        const Options& settings, budget& limits)
    {
        static_assert(has_only_parts< Options, strategy, goal_part, order_part, memory_part >,
            "pulse_search: options.with(...) takes strategies, a goal, a pulse_queue and a "
            "limited_memory");
        using default_memory = std::conditional_t< count_parts< Options, elementary_strategy > == 0,
            remember_all, remember_nothing >;
        const auto order = detail::part_or< order_part >(settings, order_by_operator_less());
        const auto goal = detail::part_or< goal_part >(settings, whole_front());
        const auto memory_kind = detail::part_or< memory_part >(settings, default_memory());
        const id target = model.index(output.targets()[0], model.size(), "the target");
        using solution_set_type
            = solution_set< typename Model::resources, typename Model::dominance_function,
                const trail< typename Model::edge >*, std::decay_t< decltype(goal) > >;

        detail::with_labels(model, allocator, visitor, limits,
            [&](auto&& labels)
            {
                const unsigned threads
                    = std::decay_t< decltype(labels) >::thread_safe ? thread_count(settings) : 1;
                for (std::size_t patience = 1;; patience *= 2)
                {
                    auto memory = memory_kind.template make< typename Model::resources >(
                        model.dominance, limits);
                    auto strategies
                        = detail::make_strategy_list(detail::parts_of_kind< strategy >(settings));
                    strategies.start(model, target, limits);
                    if (limits.stopped())
                        return;
                    solution_set_type solutions(
                        model.dominance, goal, limits, threads > 1, patience);
                    pulse_engine engine(model, labels, order, memory, strategies, solutions, target,
                        true, threads, limits);
                    engine.run();
                    if (limits.stopped() || solutions.is_conclusive())
                        return trail_tree< solution_set_type, typename Model::edge >::deliver(
                            solutions, target, output, [](const auto*) { return true; });
                }
            });
    }
};

} // namespace boost::spprc::detail

#endif

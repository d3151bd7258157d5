// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_PULSE_BEST_FIRST_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_PULSE_BEST_FIRST_HPP

#include <boost/graph/spprc/detail/pulse/promise_order.hpp>
#include <boost/graph/spprc/detail/pulse/pulse_search_impl.hpp>

namespace boost::spprc::detail
{

// A goal on a described graph, by the pulse in the order of the bounds.
//
// Two searches take turns, and each gets a few times as many labels as in its last turn. A beam
// supplies an incumbent. A best-first search raises the lower bound, and ends the call if it runs
// out of labels that could beat the incumbent. Before each turn the bounds may get stronger.
template < class Lazy > struct best_first
{
    static constexpr std::size_t growth = 4; // of the labels, from turn to turn
    static constexpr std::size_t departures_a_width = 1024; // of the exact search, after a beam
    static constexpr std::size_t heuristic_width = 64; // of the last beam under effort::heuristic

    template < class Model, class Output, class Allocator, class Visitor, class Options >
    static void run(const Model& model, Output& output, Allocator& allocator, Visitor& visitor,
        const Options& settings, budget& limits)
    {
        const auto goal = detail::part_or< goal_part >(settings, nullptr);
        const effort wanted = detail::part_or< effort >(settings, effort::optimum);
        const id target = model.target_index(output.targets()[0]);
        const pulse_setup setup { target,
            !is_default_visitor< Visitor > || model.has_out_edges(output.targets()[0]) };
        auto strategies = detail::strategies_of(settings);
        strategies.start(model, target, limits);
        best_so_far best(model, goal);
        const auto is_satisfied
            = [&] { return wanted == effort::any_improvement && !best.empty(); };

        std::size_t surplus = 1;
        // True if the output has its answer.
        const auto take_turn = [&](auto& labels, promise_order order)
        {
            pulse_solutions< Model, std::decay_t< decltype(goal) > > solutions(
                model.dominance, goal, limits, false, surplus);
            if (goal.count == 1 && !best.empty())
                solutions.expect(detail::cost_for(goal, *best.end));
            strategies.sharpen(limits.labels_created(), limits);
            strategies.keep_pace(order.width == 0 ? 0 : best.empty() ? strict_pace : loose_pace);
            order.is_cut = order.width != 0;
            order.excludes
                = [&](double bound) { return is_satisfied() || solutions.excludes(bound); };
            const auto conclude = [&]
            {
                const bool is_exact = !limits.stopped() && !order.is_cut && !is_satisfied();
                const bool settles = !is_exact
                    && (is_satisfied()
                        || (wanted == effort::heuristic && order.width >= heuristic_width));
                limits.raise_lower_bound(
                    (std::min)(is_exact ? top< double > : order.proved, solutions.lower_bound()));
                limits.count_pruned(order.pruned);
                surplus *= is_exact ? 2U : 1U;
                if (!limits.stopped() && !settles
                    && !(is_exact && (goal.count == 1 || solutions.is_conclusive())))
                    return false;
                solutions.note_guarantee(limits);
                if (settles || wanted == effort::heuristic)
                    limits.settle_for(guarantee::heuristic);
                detail::deliver_pulse(
                    solutions, best, target, output, !is_exact || goal.count == 1, any_path);
                return true;
            };
            return detail::run_pulse(model, labels, order,
                remember_all< false >::template make< typename Model::resources >(
                    model.dominance, limits),
                promise_order::without_bounds< decltype(strategies) > { strategies },
                recorded_solutions(solutions, &best, any_path), setup, limits, conclude);
        };

        detail::with_labels< true >(model, allocator, visitor, limits,
            [&](auto&& labels)
            {
                for (std::size_t width = 1;; width *= growth)
                {
                    promise_order beam, exact;
                    beam.width = width;
                    exact.departures = width * departures_a_width;
                    if (take_turn(labels, beam)
                        || (wanted != effort::heuristic && take_turn(labels, exact)))
                        return;
                }
            });

        limits.note_unused("effort", wanted == effort::ng_routes);
    }
};

} // namespace boost::spprc::detail

#endif

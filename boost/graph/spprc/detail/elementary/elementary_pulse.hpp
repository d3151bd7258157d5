// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ELEMENTARY_PULSE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ELEMENTARY_PULSE_HPP

#include <boost/graph/spprc/detail/elementary/labels_with_sets.hpp>
#include <boost/graph/spprc/detail/elementary/set_store.hpp>
#include <boost/graph/spprc/detail/elementary/set_trie.hpp>
#include <boost/graph/spprc/detail/elementary/state_space.hpp>
#include <boost/graph/spprc/detail/pulse/pulse_search_impl.hpp>
#include <boost/graph/spprc/visited_sets.hpp>

#include <atomic>
#include <limits>
#include <type_traits>
#include <vector>

namespace boost::spprc::detail
{

// The first path of a pass that has more arcs than there are vertices. It is a copy, because
// backtracking frees the steps of a trail.
struct runaway_path
{
    std::atomic< bool > exists { false };
    std::vector< id > vertices; // written by the thread that set `exists`
};

// Paths end at the target. And a relaxed pass is given up at a runaway path, since its cycles might
// never end.
struct elementary_rules : strategy
{
    id longest;
    runaway_path& runaway;

    template < class Label > bool prune_on_leaving(const Label& label) const
    {
        if (label.stored().length > longest + 1ULL && !runaway.exists.exchange(true))
            runaway.vertices = detail::indices_from_source(&label.last_step());
        return (label.at_target() && label.stored().length != 0)
            || runaway.exists.load(std::memory_order_relaxed);
    }
};

// elementary_spprc, behind its overloads: the pulse engine, pausing after every arc.
struct elementary_pulse
{
    template < class Model, class Output, class Allocator, class Visitor, class Options >
    static void run(const Model& model, Output& output, Allocator& allocator, Visitor& visitor,
        const Options& settings, budget& limits)
    {
        static_assert(has_only_parts< Options, strategy, goal_part, visited_sets, ng_routes,
                          unreachable_part, order_part, heap_part >,
            "elementary_spprc: options.with(...) takes strategies, a goal, a pulse_queue, a "
            "pulse_heap, "
            "visited_sets, ng_routes and a rule for unreachable vertices");
        const auto goal = detail::part_or< goal_part >(settings, whole_front());
        best_so_far best(model, goal);
        const id target = model.index(output.targets()[0], model.size(), "the target");
        const pulse_course course { target,
            !is_default_visitor<
                Visitor > || target == model.index(model.source, model.size(), "the source"),
            is_default_visitor< Visitor > ? thread_count(settings) : 1 };
        if constexpr (is_default_visitor< Visitor >)
            detail::scout(model, detail::strategies_of(settings), course.target, best, limits);
        auto* const record = limits.can_stop() || !is_default_visitor< Visitor > ? &best : nullptr;

        // A strategy that forbids cycles keeps a label from vertices that only full sets show.
        constexpr bool is_relaxation = count_parts< Options, ng_routes > != 0;
        const bool full_sets = count_parts< Options, elementary_strategy > != 0
            || (!is_relaxation
                && !detail::part_or< visited_sets >(settings, visited_sets()).decremental);
        state_space space(model.size(), full_sets, limits.memory());
        if constexpr (is_relaxation)
        {
            if (!full_sets && !limits.stopped())
                space.remember(detail::part_or< ng_routes >(settings, nullptr).neighbours());
            limits.settle_for(guarantee::relaxation);
        }
        detail::with_labels< true >(model, allocator, visitor, limits,
            [&](auto&& inner)
            {
                for (std::size_t patience = 1; !pass< is_relaxation >(model, inner, space, course,
                         patience, best, record, output, settings, limits);)
                    continue;
            });
    }

    static std::size_t burst_threshold(const visited_sets& sets) noexcept
    {
        return sets.index == set_index::list ? (std::numeric_limits< std::size_t >::max)()
            : sets.index == set_index::trie  ? 0
                                             : sets.burst_threshold;
    }

    // True if the output has its answer.
    template < bool IsRelaxation, class Model, class Inner, class Goal, class Output,
        class Options >
    static bool pass(const Model& model, Inner& inner, state_space& space, pulse_course course,
        std::size_t& patience, best_so_far< Model, Goal >& best, best_so_far< Model, Goal >* record,
        Output& output, const Options& settings, budget& limits)
    {
        const id source = model.index(model.source, model.size(), "the source");
        const auto unreachable_rule
            = detail::part_or< unreachable_part >(settings, nothing_unreachable());
        runaway_path runaway;
        auto strategies = detail::make_strategy_list(std::tuple_cat(
            std::tuple(elementary_rules { {}, IsRelaxation ? no_id : model.size(), runaway }),
            detail::parts_of_kind< strategy >(settings)));
        strategies.start(model, course.target, limits);
        set_memory< typename Model::resources, typename Model::dominance_function,
            std::decay_t< decltype(unreachable_rule) > >
            memory(model.dominance,
                burst_threshold(detail::part_or< visited_sets >(settings, visited_sets())), space,
                unreachable_rule, limits);
        pulse_solutions< Model, Goal > solutions(
            model.dominance, best.goal(), limits, course.threads > 1, patience);

        const auto conclude = [&]
        {
            if (!limits.stopped())
            {
                bool has_cycles = runaway.exists;
                if (has_cycles)
                    space.forbid_cycles(runaway.vertices);
                arena unlimited;
                buffer< const typename pulse_solutions< Model, Goal >::solution* > listed(
                    unlimited);
                solutions.list(listed);
                for (const auto* found : listed)
                    has_cycles
                        = (!IsRelaxation
                              && space.forbid_cycles(detail::indices_from_source(found->path)))
                        || has_cycles;
                if (has_cycles || !solutions.is_conclusive())
                    return patience *= has_cycles ? 1 : 2, false;
            }
            detail::deliver_pulse(solutions, best, course.target, output, limits,
                [&](const auto* path) { return IsRelaxation || !detail::repeats_a_vertex(path); });
            return true;
        };
        return detail::run_pulse(model,
            labels_with_sets< Model, Inner >(model, inner, space, source, course.target),
            detail::order_of(settings, order_by_lowerings()), memory, strategies,
            recorded_solutions(solutions, record, !IsRelaxation), course, limits, conclude);
    }
};

} // namespace boost::spprc::detail

#endif

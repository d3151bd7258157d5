// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ELEMENTARY_PULSE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ELEMENTARY_PULSE_HPP

#include <boost/graph/spprc/detail/elementary/elementary_paths.hpp>
#include <boost/graph/spprc/detail/elementary/labels_with_sets.hpp>
#include <boost/graph/spprc/detail/elementary/set_store.hpp>
#include <boost/graph/spprc/detail/elementary/set_trie.hpp>
#include <boost/graph/spprc/detail/elementary/state_space.hpp>
#include <boost/graph/spprc/detail/pulse/pulse_search_impl.hpp>
#include <boost/graph/spprc/visited_sets.hpp>

#include <atomic>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <vector>

namespace boost::spprc::detail
{

// Elementary paths by the pulse, pausing after every arc.
struct elementary_pulse
{
    template < class Model, class Output, class Allocator, class Visitor, class Options >
    static void run(const Model& model, Output& output, Allocator& allocator, Visitor& visitor,
        const Options& settings, budget& limits)
    {
        if constexpr (wants_distinct< Options >)
            rank(model, output, allocator, visitor, settings, limits);
        else
            label(model, output, allocator, visitor, settings, limits, [](state_space&) {});
    }

    template < class Model, class Output, class Allocator, class Visitor, class Options >
    static void rank(const Model& model, Output& output, Allocator& allocator, Visitor& visitor,
        const Options& settings, budget& limits)
    {
        const auto items = detail::part_or< item_part >(settings, nullptr);
        const item_usage< Model, std::decay_t< decltype(items) > > usage(
            model, items, output.targets()[0]);
        state_space space(model.size(),
            has_full_sets(settings)
                || (must_meet_every_path< Options > && count_parts< Options, ng_routes > == 0),
            limits.memory());
        remember_neighbours(space, model, settings, limits);
        elementary_paths kind(
            usage, space, model.size(), count_parts< Options, ng_routes > != 0, limits);
        detail::search_distinct(model, kind, output, allocator, visitor, settings, limits);
    }

    // A strategy that forbids cycles keeps a label from vertices that only full sets show.
    template < class Options > static bool has_full_sets(const Options& settings)
    {
        return count_parts< Options, elementary_strategy > != 0
            || (count_parts< Options, ng_routes > == 0
                && !detail::part_or< visited_sets >(settings, visited_sets()).decremental);
    }

    template < class Model, class Options >
    static void remember_neighbours([[maybe_unused]] state_space& space,
        [[maybe_unused]] const Model& model, [[maybe_unused]] const Options& settings,
        [[maybe_unused]] budget& limits)
    {
        if constexpr (count_parts< Options, ng_routes > != 0)
        {
            if (!has_full_sets(settings) && !limits.stopped())
                space.remember(detail::part_or< ng_routes >(settings, nullptr).neighbours(),
                    count_parts< Options, item_part > != 0 ? most_items : model.size());
            limits.settle_for(guarantee::relaxation);
        }
    }

    // `prepare(space)` may have some items remembered from the start.
    template < class Model, class Output, class Allocator, class Visitor, class Options,
        class Prepare >
    static void label(const Model& model, Output& output, Allocator& allocator, Visitor& visitor,
        const Options& settings, budget& limits, Prepare prepare)
    {
        const auto goal = detail::part_or< goal_part >(settings, whole_front());
        const auto items = detail::part_or< item_part >(settings, nullptr);
        const item_usage< Model, std::decay_t< decltype(items) > > usage(
            model, items, output.targets()[0]);
        const id target = model.index(output.targets()[0], model.size());
        auto strategies = detail::strategies_of(settings);
        strategies.start(model, target, limits);
        best_so_far best(model, goal);
        if (is_default_visitor< Visitor > && limits.can_stop())
            detail::scout(
                model, strategies, target,
                [&](const auto* last) { return detail::is_elementary(usage, last); }, best, limits);

        constexpr bool is_relaxation = count_parts< Options, ng_routes > != 0;
        state_space space(model.size(), has_full_sets(settings), limits.memory());
        if (!has_full_sets(settings) && !limits.stopped())
            prepare(space);
        remember_neighbours(space, model, settings, limits);
        detail::with_labels< true >(model, allocator, visitor, limits,
            [&](auto&& inner)
            {
                for (std::size_t surplus = 1; !pass< is_relaxation >(model, inner, space, usage,
                         strategies, surplus, best, output, settings, limits);)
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
    template < bool IsRelaxation, class Model, class Inner, class Usage, class Strategies,
        class Goal, class Output, class Options >
    static bool pass(const Model& model, Inner& inner, state_space& space, const Usage& usage,
        const Strategies& started, std::size_t& surplus, best_so_far< Model, Goal >& best,
        Output& output, const Options& settings, budget& limits)
    {
        // Only a visitor has to see labels leave the target.
        const id target = model.index(output.targets()[0], model.size());
        const pulse_setup run { target,
            !Inner::thread_safe || target == model.index(model.source, model.size()),
            Inner::thread_safe ? thread_count(settings) : 1, true };
        const auto unreachable_rule
            = detail::part_or< unreachable_part >(settings, nothing_unreachable());
        runaway_path runaway;
        // Items can be far fewer than vertices, so their first pass looks for cycles early.
        const bool looks_early
            = count_parts< Options, item_part > != 0 && space.remembers_nothing();
        const elementary_rules< Usage > rules { {}, usage,
            IsRelaxation      ? ~std::uint64_t(0)
                : looks_early ? 8
                              : model.size() + std::uint64_t(2),
            runaway };
        set_memory< typename Model::resources, typename Model::dominance_function,
            std::decay_t< decltype(unreachable_rule) > >
            memory(model.dominance,
                burst_threshold(detail::part_or< visited_sets >(settings, visited_sets())), space,
                unreachable_rule, limits);
        pulse_solutions< Model, Goal > solutions(
            model.dominance, best.goal(), limits, run.threads > 1, surplus);
        const auto is_valid
            = [&](const auto* last) { return IsRelaxation || detail::is_elementary(usage, last); };

        const auto conclude = [&]
        {
            if (!limits.stopped())
            {
                bool has_cycles = runaway.exists && space.forbid_cycles(runaway.visits);
                if (!IsRelaxation)
                    solutions.for_each_listed(
                        [&](const auto* found) {
                            has_cycles
                                |= space.forbid_cycles(detail::visits_of(usage, found->path));
                        });
                if (has_cycles || !solutions.is_conclusive())
                    return surplus *= has_cycles ? 1 : 2, false;
            }
            if (!IsRelaxation)
                solutions.note_guarantee(limits);
            detail::deliver_pulse(solutions, best, target, output, limits.stopped(), is_valid);
            return true;
        };
        return detail::run_pulse(model,
            labels_with_sets< Model, Inner, Usage >(model, inner, space, usage),
            detail::order_of(settings,
                std::conditional_t < count_parts< Options, described_part > != 0
                    && count_parts< Options, goal_part > != 0,
                order_by_promise, order_by_lowerings > ()),
            memory, detail::make_strategy_list(std::tuple_cat(std::tuple(rules), started.items)),
            recorded_solutions(
                solutions, limits.can_stop() || !Inner::thread_safe ? &best : nullptr, is_valid),
            run, limits, conclude);
    }
};

} // namespace boost::spprc::detail

#endif

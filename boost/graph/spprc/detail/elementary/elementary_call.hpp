// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ELEMENTARY_CALL_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ELEMENTARY_CALL_HPP

#include <boost/graph/spprc/detail/elementary/described_routes.hpp>
#include <boost/graph/spprc/detail/elementary/elementary_pulse.hpp>

#include <type_traits>

namespace boost::spprc::detail
{

// elementary_spprc, behind its overloads.
struct elementary_call
{
    static constexpr unsigned facts = fact::elementary_call;

    template < class Model, class Output, class Allocator, class Visitor, class Options >
    static void run(const Model& model, Output& output, Allocator& allocator, Visitor& visitor,
        const Options& settings, budget& limits)
    {
        static_assert(has_only_parts< Options, strategy, goal_part, visited_sets, ng_routes,
                          unreachable_part, order_part, heap_part, item_part, elementary_settings,
                          edge_filter_part, subset_row_cuts, item_pairs, warm_start, effort >,
            "elementary_spprc: options.with(...) takes a goal, a description with "
            "an effort, elementary_settings, cuts, pairs and a warm_start, items, forbid_edges, "
            "strategies, a "
            "pulse_queue, a pulse_heap, visited_sets, ng_routes and a rule for unreachable "
            "vertices");
        static_assert(
            (count_parts< Options, described_part > != 0 && count_parts< Options, goal_part > != 0)
                || count_parts< Options, elementary_settings > == 0,
            "elementary_spprc: elementary_settings needs a goal and described(...)");
        static_assert(count_parts< Options, item_part > == 0
                || count_parts< Options,
                        unreachable_part > + count_parts< Options, elementary_strategy > == 0,
            "elementary_spprc: items do not go with rules about vertices, such as unreachable_if "
            "or forbid_cycles");

        // A ranking extends labels whose parents it has let go, so it can show a strategy no path.
        using asked = decltype(detail::strategies_for_buckets(settings));
        constexpr bool needs_pulse = count_parts< Options, ng_routes > != 0
            || asked::needs_path_marks
            || (wants_distinct< Options > && count_parts < Options, strategy >> 1);
        constexpr unsigned known
            = facts | facts_about_parts< Options > | (needs_pulse ? fact::pulse_parts : fact::none);
        constexpr bool uses_buckets = choose_plan(known).loop == search_loop::buckets;
        static_assert(uses_buckets || !has_cuts< Options >,
            "elementary_spprc: cuts and pairs need a goal and described(...), and no ng_routes or "
            "strategy that needs the pulse");

        bool is_solved = false;
        if constexpr (uses_buckets)
            is_solved = detail::solve_described_routes(
                model, output, allocator, visitor, settings, limits);
        if (is_solved)
            detail::note_unused_kinds< visited_sets, unreachable_part, order_part, heap_part >(
                settings, limits);
        else if (has_cuts< Options >)
            reject("a distinct goal with cuts or pairs needs finite costs whose sums stay below "
                   "2^48, and for distinct sets no finite_state");
        else if constexpr (!has_cuts< Options > && (!uses_buckets || wants_distinct< Options >))
        {
            limits.plan(uses_buckets || needs_pulse ? fact::pulse_parts : fact::none);

            limits.note_unused("unreachable_if",
                count_parts< Options, unreachable_part > != 0 && wants_distinct< Options >);
            elementary_pulse::run(model, output, allocator, visitor, settings, limits);
        }
        if constexpr (count_parts< Options, elementary_settings > != 0)
            note_unused_settings(detail::part_or< elementary_settings >(settings, nullptr), limits);
    }
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_PULSE_DISTINCT_PULSE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_PULSE_DISTINCT_PULSE_HPP

#include <boost/graph/spprc/detail/call/cutoff_passes.hpp>
#include <boost/graph/spprc/detail/call/scout.hpp>
#include <boost/graph/spprc/detail/pulse/dominance_store.hpp>
#include <boost/graph/spprc/detail/pulse/pulse_engine.hpp>
#include <boost/graph/spprc/detail/pulse/pulse_queues.hpp>
#include <boost/graph/spprc/detail/ranking/path_ranking.hpp>

#include <cstddef>
#include <limits>
#include <optional>
#include <tuple>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

// Distinct goals on the pulse. A `Kind` of paths says what a path may do:
//
//     labels(model, inner), order(), memory(), rules()   the parts of a pulse
//     dominates(a, b)             on its labels
//     passes_target, is_relaxation
//     is_valid(last_step)
//     check(last_step)            the same, and a path that is not valid becomes a fault
//     faults(), has_overlong_path()
//     tighten()                   forbids what the faults have shown; false if there are none

namespace boost::spprc::detail
{

// The solutions of a pulse that is run for the sake of its labels.
template < class Vertex, class Edge > class departures
{
public:
    extended_paths< Vertex, Edge > kept;

    explicit departures(arena& memory) : kept(memory) { }

    void note_departure(const path_step< Edge >* step, const Vertex& at)
    {
        const id parent = step->previous == nullptr ? no_id : numbers_.at(step->previous);
        numbers_.emplace(step, kept.add({ parent, step->index, at, step->edge }));
    }

    template < class Bound > static bool excludes(Bound) noexcept { return false; }
    template < class... Args > static void offer(const Args&...) noexcept { }

private:
    std::unordered_map< const path_step< Edge >*, id > numbers_;
};

// The solutions of a pulse that meets every path itself.
template < class Found > struct every_arrival
{
    Found& found;

    template < class Bound > bool excludes(Bound bound) const { return found.excludes(bound); }
    template < class Resources > static bool covers(const Resources&) noexcept { return false; }

    template < class Resources, class MakePath >
    void offer(const Resources& end, MakePath make_path, std::size_t& work) const
    {
        if (!excludes(found.cost_of(end)))
            work += meter::extension_work * found.add(end, make_path());
    }
};

// Labels once by `pulse(solutions, done)`, and ranks the paths into `found`. False if the
// relaxation has to be tightened first.
template < class Model, class Kind, class Pulse, class Found >
bool rank_after_pulse(
    const Model& model, Kind& kind, id target, Pulse pulse, Found& found, budget& limits)
{
    departures< typename Model::vertex, typename Model::edge > seen(limits.memory());
    pulse(seen);
    if (kind.has_overlong_path())
        return false;
    bare_labels bare(model);
    auto&& labels = kind.labels(model, bare);
    // Passing over a faulty path costs far less than labeling again.
    return limits.stopped()
        || path_ranking(
            model, labels, [&](auto& a, auto& b) { return kind.dominates(a, b); }, seen.kept,
            target, Kind::passes_target, found, limits)
               .run([&](const auto* last) { return kind.check(last); },
                   [&] { return kind.faults() < 64 + 2 * found.size() + seen.kept.size() / 16; });
}

// Any feasible walk.
template < class Model > struct all_walks
{
    static constexpr bool passes_target = true, is_relaxation = false;

    const Model& model;
    budget& limits;

    template < class Searched, class Inner >
    static Inner& labels(const Searched&, Inner& inner) noexcept
    {
        return inner;
    }
    static order_by_operator_less order() noexcept { return {}; }
    auto memory() const
    {
        return remember_all< true >::make< typename Model::resources >(model.dominance, limits);
    }
    static std::tuple<> rules() noexcept { return {}; }
    template < class Label > bool dominates(Label& a, Label& b) const
    {
        return static_cast< bool >(model.dominance(a, b));
    }
    static bool is_valid(const void*) noexcept { return true; }
    static bool check(const void*) noexcept { return true; }
    static std::size_t faults() noexcept { return 0; }
    static bool has_overlong_path() noexcept { return false; }
    static bool tighten() noexcept { return false; }
};

template < class Strategy > using dropping_flag = decltype(Strategy::drops_dominated_paths);

// A ranking cannot follow rules that look at a pulse's path or its departure. With those, the pulse
// forgets its labels and meets every path itself.
template < class Options > inline constexpr bool must_meet_every_path = false;
template < class... Parts >
inline constexpr bool
    must_meet_every_path< options_with< Parts... > > = decltype(detail::strategies_of(
                                                           std::declval< const options_with<
                                                               Parts... >& >()))::needs_path_marks
    || ((std::is_base_of_v< strategy, Parts > && !is_valid< inherited_departure_rule, Parts >)
        || ...);

template < class Options > inline constexpr bool drops_dominated_paths = false;
template < class... Parts >
inline constexpr bool
    drops_dominated_paths< options_with< Parts... > > = (is_valid< dropping_flag, Parts > || ...);

template < class Model, class Kind, class Output, class Allocator, class Visitor, class Options >
void meet_every_path(const Model& model, Kind& kind, pulse_setup ends, Output& output,
    Allocator& allocator, Visitor& visitor, const Options& settings, budget& limits)
{
    const auto goal = detail::part_or< goal_part >(settings, nullptr);
    distinct_set< typename Model::resources, typename Model::edge, std::decay_t< decltype(goal) > >
        found(goal, limits);
    auto started = detail::strategies_of(settings);
    started.start(model, ends.target, limits);
    detail::with_labels< true >(model, allocator, visitor, limits,
        [&](auto&& inner)
        {
            order_by_operator_less depth_first;
            depth_first.depth_limit = (std::numeric_limits< std::size_t >::max)();
            detail::run_pulse(model, kind.labels(model, inner),
                detail::order_of(settings, depth_first), no_memory(),
                detail::make_strategy_list(std::tuple_cat(kind.rules(), started.items)),
                every_arrival< decltype(found) > { found }, ends, limits, [] {});
        });
    typename decltype(found)::tree paths;
    found.list(paths);
    detail::select_for_goal(paths.front, paths, goal);
    output.add(ends.target, paths.front, paths);
}

// A call with a distinct goal, on one thread.
template < class Model, class Kind, class Output, class Allocator, class Visitor, class Options >
void search_distinct(const Model& model, Kind&& kind, Output& output, Allocator& allocator,
    Visitor& visitor, const Options& settings, budget& limits)
{
    static_assert(!drops_dominated_paths< Options >,
        "a distinct goal does not go with rollback, prune_by_front or path_completion");
    const id target = model.target_index(output.targets()[0]);
    const pulse_setup ends { target, kind.passes_target || target == model.source_index(), 1,
        !kind.passes_target };
    limits.note_unused("limited_memory", count_parts< Options, memory_part > != 0);
    limits.note_unused(
        "pulse_queue", count_parts< Options, order_part > != 0 && !must_meet_every_path< Options >);
    limits.note_unused(
        "pulse_heap", count_parts< Options, heap_part > != 0 && !must_meet_every_path< Options >);
    if constexpr (must_meet_every_path< Options >)
        detail::meet_every_path(model, kind, ends, output, allocator, visitor, settings, limits);
    else
    {
        cutoff_passes passes(model, output, settings, limits);
        best_so_far best(model, passes.goal());
        if (is_default_visitor< Visitor > && limits.can_stop()
            && count_parts< Options, strategy > == count_parts< Options, described_part >)
            detail::scout(
                model, strategy_list<>(), target,
                [&](const auto* last) { return kind.is_valid(last); }, best, limits);
        const auto pulse = [&](auto& solutions)
        {
            detail::with_labels< true >(passes.model(), allocator, visitor, limits,
                [&](auto&& inner)
                {
                    detail::run_pulse(passes.model(), kind.labels(passes.model(), inner),
                        kind.order(), kind.memory(), detail::make_strategy_list(kind.rules()),
                        solutions, ends, limits, [] {});
                });
        };

        while (passes.needs_pass())
        {
            std::optional< distinct_set< typename Model::resources, typename Model::edge,
                typename decltype(passes)::goal_type > >
                found;
            while (!detail::rank_after_pulse(passes.model(), kind, target, pulse,
                       found.emplace(passes.goal(), limits), limits)
                && !limits.stopped())
                kind.tighten();
            if (limits.stopped() && found->size() == 0 && !best.empty())
                found->add(*best.end, best.edges, {});
            kind.tighten();
            detail::deliver_distinct(*found, passes, target, output);
        }
    }
}

} // namespace boost::spprc::detail

#endif

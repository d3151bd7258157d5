// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ELEMENTARY_PULSE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ELEMENTARY_PULSE_HPP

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

struct unreachable_part
{
};

struct nothing_unreachable : unreachable_part
{
    template < class Label > constexpr bool operator()(const Label&, std::size_t) const noexcept
    {
        return false;
    }
};

// Another kind of label (see label_kinds.hpp), with a visited set beside it.
template < class Model, class Inner > class labels_with_sets
{
public:
    struct label
    {
        typename Inner::label inner;
        vertex_set visited;
        id length;
        id lowerings; // arcs that made it less under operator<
        id ticket = no_id; // from its vertex's set_trie
    };

    static constexpr bool thread_safe = Inner::thread_safe;

    labels_with_sets(
        const Model& model, Inner& inner, const state_space& space, id source, id target)
        : model_(model), inner_(inner), space_(space), vertex_count_(model.size()),
          closed_(source == target ? no_id : source)
    {
    }

    label first() { return { inner_.first(), {}, 0, 0 }; }
    label child(
        const label& from, const typename Model::edge& e, const typename Model::vertex& head)
    {
        return { inner_.child(from.inner, e, head), {}, from.length + 1, from.lowerings };
    }
    bool may_enter(const label& from, id head) const noexcept
    {
        return head != closed_ && !space_.forbids(from.visited, head);
    }
    template < class Edge > static bool allows(const trail< Edge >* last)
    {
        return !detail::repeats_a_vertex(last);
    }
    static auto& resources(label& l) noexcept { return Inner::resources(l.inner); }
    template < class Verdict > bool take_turn(const label& l, std::size_t waiting, Verdict verdict)
    {
        return inner_.take_turn(l.inner, waiting, verdict);
    }

    BOOST_FORCEINLINE bool extend(label& to, label& from, const typename Model::edge& e)
    {
        if (!inner_.extend(to.inner, from.inner, e))
            return false;
        space_.enter(
            to.visited, from.visited, model_.index(detail::head_of(e, model_.g), vertex_count_));
        to.lowerings += std::as_const(resources(to)) < std::as_const(resources(from)) ? 1U : 0U;
        return true;
    }

private:
    const Model& model_;
    Inner& inner_;
    const state_space& space_;
    id vertex_count_;
    id closed_;
};

// By operator< while extension never lowers a label. Where it does, as with negative costs first,
// that order would dive down one path after another, so shorter paths go first.
struct order_by_lowerings : order_part
{
    static constexpr bool uses_operator_less = true;
    static constexpr std::size_t depth_limit = 1;
    template < class Pulse > using queue = heap_queue< Pulse, order_by_lowerings >;

    template < class Label > static double key(const Label& label) noexcept
    {
        return label.stored().lowerings == 0 ? 0 : label.stored().length;
    }
};

// A set_trie at each vertex. Unlike the other memories it takes a label in on arrival, which keeps
// most of the dominated ones out of the queue. Vertices that the label cannot reach join its set
// first.
template < class Resources, class Dominance, class Unreachable > class set_memory
{
    struct rule
    {
        const Dominance& dominates;
        std::size_t burst_threshold;
    };

public:
    static constexpr bool needs_path_marks = false;
    static constexpr bool is_cheap = false;

    set_memory(const Dominance& dominance, std::size_t burst_threshold, const state_space& space,
        const Unreachable& unreachable, label_memory& memory)
        : tries_({ dominance, burst_threshold }, memory), space_(space), unreachable_(unreachable)
    {
    }

    bool reset(std::size_t vertex_count, unsigned threads)
    {
        return tries_.reset(vertex_count, threads);
    }
    template < class Label > bool admit(const Label& label, std::size_t& work)
    {
        std::size_t none = 0;
        return label.stored().ticket == no_id ? !covers(label, work) : !tries_.covers(label, none);
    }

    template < class Label > bool covers(const Label& label, std::size_t& work)
    {
        if constexpr (!std::is_same_v< Unreachable, nothing_unreachable >)
        {
            vertex_set& visited = label.stored().visited;
            for (id bit = 0; bit < space_.tracked().size(); ++bit, ++work)
                if (space_.remembers(static_cast< id >(label.index()), bit)
                    && !visited.contains(bit)
                    && unreachable_(label, std::size_t(space_.tracked()[bit])))
                    visited.insert(bit);
        }
        return !tries_.admit(label, work);
    }

private:
    vertex_memory< set_trie< Resources >, rule > tries_;
    const state_space& space_;
    const Unreachable& unreachable_;
};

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
struct elementary_labeling
{
    template < class Model, class Output, class Allocator, class Visitor, class Options >
    static void run(const Model& model, Output& output, Allocator& allocator, Visitor& visitor,
        const Options& settings, budget& limits)
    {
        static_assert(has_only_parts< Options, strategy, goal_part, visited_sets, ng_routes,
                          unreachable_part, order_part >,
            "elementary_spprc: options.with(...) takes strategies, a goal, a pulse_queue, "
            "visited_sets, ng_routes and a rule for unreachable vertices");
        const auto goal = detail::part_or< goal_part >(settings, whole_front());
        best_so_far best(model, goal);
        const pulse_course course { model.index(output.targets()[0], model.size(), "the target"),
            true, is_default_visitor< Visitor > ? thread_count(settings) : 1 };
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
        detail::with_labels(model, allocator, visitor, limits,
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
                unreachable_rule, limits.memory());
        pulse_solutions< Model, Goal > solutions(
            model.dominance, best.goal(), limits, course.threads > 1, patience);

        const auto conclude = [&]
        {
            if (!limits.stopped())
            {
                bool has_cycles = runaway.exists;
                if (has_cycles)
                    space.forbid_cycles(runaway.vertices);
                label_memory unlimited;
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
            detail::part_or< order_part >(settings, order_by_lowerings()), memory, strategies,
            recorded_solutions(solutions, record, !IsRelaxation), course, limits, conclude);
    }
};

} // namespace boost::spprc::detail

#endif

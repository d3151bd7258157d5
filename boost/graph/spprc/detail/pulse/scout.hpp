// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_PULSE_SCOUT_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_PULSE_SCOUT_HPP

#include <boost/graph/spprc/detail/call/best_so_far.hpp>
#include <boost/graph/spprc/detail/call/label_kinds.hpp>
#include <boost/graph/spprc/detail/pulse/pulse_engine.hpp>
#include <boost/graph/spprc/detail/pulse/pulse_queues.hpp>

#include <cstddef>
#include <memory>
#include <mutex>
#include <utility>

// An exact search can run long before its first complete path, and its passes forget theirs. These
// parts see to it that a pulse which is stopped has a path to show.

namespace boost::spprc::detail
{

inline constexpr auto any_path = [](const auto*) { return true; };

// A set of solutions that also shows each path to a best_so_far.
template < class Solutions, class Best, class IsValid > class recorded_solutions
{
public:
    // With null for `best`, nothing is recorded. Only paths for which `is_valid(last_step)` are.
    recorded_solutions(Solutions& solutions, Best* best, IsValid is_valid) noexcept
        : solutions_(solutions), best_(best), is_valid_(is_valid)
    {
    }

    template < class Bound > bool excludes(Bound bound) const { return solutions_.excludes(bound); }
    template < class Resources > bool covers(Resources& resources)
    {
        return solutions_.covers(resources);
    }

    template < class Resources, class MakePath >
    void offer(Resources& resources, MakePath make_path, std::size_t& work)
    {
        if (best_ != nullptr)
            if (const std::lock_guard< std::mutex > lock(mutex_); best_->is_improved_by(resources))
                record(resources, make_path(), work);
        solutions_.offer(resources, make_path, work);
    }

private:
    template < class Resources, class Edge >
    void record(const Resources& resources, const path_step< Edge >* last, std::size_t& work)
    {
        using tree = trail_tree< Resources, Edge >;
        for (const auto* step = last; step != nullptr; step = step->previous)
            work += 4;
        if (is_valid_(last))
            best_->offer(typename tree::handle { std::addressof(resources), last }, tree());
    }

    Solutions& solutions_;
    Best* best_;
    IsValid is_valid_;
    std::mutex mutex_;
};

// A memory that lets one label leave each vertex, so that a search takes each arc at most once.
class leave_once
{
public:
    static constexpr bool needs_path_marks = false;
    static constexpr bool is_cheap = true;

    explicit leave_once(arena& memory) : has_left_(memory) { }

    bool reset(std::size_t vertex_count, unsigned)
    {
        return has_left_.try_assign(vertex_count, false);
    }
    template < class Label > bool covers(const Label& label, std::size_t&) const noexcept
    {
        return has_left_[label.index()] && !label.at_target();
    }
    template < class Label > bool admit(const Label& label, std::size_t&) noexcept
    {
        return !std::exchange(has_left_[label.index()], true);
    }

private:
    buffer< bool > has_left_;
};

// The cheapest label first, or the oldest; then by operator<.
template < class Goal > struct scouting_order
{
    static constexpr bool uses_operator_less = true;
    static constexpr std::size_t depth_limit = 1;
    template < class Pulse > using queue = heap_queue< Pulse, scouting_order >;

    const Goal& goal;
    bool is_greedy;
    mutable double arrivals = 0;

    template < class Label > double key(const Label& label) const
    {
        if (!is_greedy)
            return ++arrivals;
        if constexpr (Label::has_bound())
            return static_cast< double >(label.bound());
        else
            return static_cast< double >(detail::cost_for(goal, label.resources()));
    }
};

// What a scout prunes by. The paths themselves go to the best_so_far.
template < class Best > struct scouted_paths
{
    const Best& best;

    template < class Bound > bool excludes(Bound given) const
    {
        const auto bound = detail::as_number(given);
        return !detail::is_below_threshold(best.goal(), bound)
            || (!best.empty() && !is_less(bound, best.cost()));
    }
    template < class Resources > static bool covers(const Resources&) noexcept { return false; }
    template < class... Args > static void offer(const Args&...) noexcept { }
};

// If the call can be stopped, looks for a first path: greedily, and failing that breadth first.
// `strategies` have been started.
template < class Model, class Goal, class Strategies, class IsValid >
void scout(const Model& model, const Strategies& strategies, id target, IsValid is_valid,
    best_so_far< Model, Goal >& best, budget& limits)
{
    if (!limits.can_stop())
        return;

    const pulse_setup setup { target,
        model.index(model.source, model.size(), "the source") == target };
    scouted_paths< best_so_far< Model, Goal > > paths { best };
    limits.without_counting(
        [&]
        {
            for (const bool is_greedy : { true, false })
                if (best.empty() && !limits.stopped())
                    detail::run_pulse(model, bare_labels(model),
                        scouting_order< Goal > { best.goal(), is_greedy },
                        leave_once(limits.memory()), Strategies(strategies),
                        recorded_solutions(paths, &best, is_valid), setup, limits, [] {});
        });
}

} // namespace boost::spprc::detail

#endif

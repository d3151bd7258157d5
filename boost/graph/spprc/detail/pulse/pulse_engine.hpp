// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_PULSE_PULSE_ENGINE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_PULSE_PULSE_ENGINE_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/call/path_step.hpp>
#include <boost/graph/spprc/detail/call/strategy_list.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/threads.hpp>
#include <boost/graph/spprc/detail/front/keys.hpp>
#include <boost/graph/spprc/detail/pulse/work_pool.hpp>

#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

// Solutions that have this hear of every path that leaves its vertex.
template < class Solutions > using departure_call = decltype(&Solutions::note_departure);

struct pulse_setup
{
    id target;
    // Whether labels at the target go on, as those of r_c_shortest_paths do.
    bool passes_target = false;
    unsigned threads = 1;
    // Whether a path that returns to the source as its target counts as elementary.
    bool closes_round_trips = false;
};

// The pulse (Lozano and Medaglia, 2013) with the pulse queue (Bolivar, Lozano and Medaglia, 2014).
//
// A pulse goes depth first, on an explicit stack, until it is pruned or has gone `depth_limit`
// arcs; then it pauses in the queue. The engine knows nothing else. The order of the queue, the
// dominance memory, the strategies and the set of solutions are its parts.
//
// When another thread runs out of work, a pulse pauses all that it would have descended into. That
// unwinds its stack and shares the large subtrees near the source as well as the small ones.
template < class Model, class Labels, class Order, class Memory, class Strategies, class Solutions >
class pulse_engine
{
    using container = typename Model::resources;
    using vertex_type = typename Model::vertex;
    using edge_type = typename Model::edge;
    static constexpr bool keeps_marks = Strategies::needs_path_marks || Memory::needs_path_marks;

    struct pulse
    {
        typename Labels::label label;
        path_step< edge_type > step;
        vertex_type at;
        id ticket = no_id; // from a memory that takes labels in on arrival

        pulse() = default;
        template < class From >
        pulse(From&& from, const path_step< edge_type >& s, const vertex_type& v)
            : label(std::forward< From >(from)), step(s), at(v)
        {
        }
        container& resources() noexcept { return Labels::resources(label); }
    };

    using queue = typename Order::template queue< pulse >;
    using cursor = decltype(out_edges(
        std::declval< vertex_type& >(), std::declval< const typename Model::graph& >())
                                .first);

    struct frame
    {
        pulse from;
        cursor next, last;
        const path_step< edge_type >* step;
        std::size_t trail_size;
    };

    struct worker
    {
        meter work;
        trail_stack< edge_type >& trails;
        buffer< frame > stack { work.memory() };
        buffer< id > visits { work.memory() }; // how often the current path has left each vertex
        std::size_t effort = 0; // not yet reported to the meter

        worker(budget& limits, trail_stack< edge_type >& t) : work(limits), trails(t) { }
    };

public:
    // What a strategy sees of a pulse.
    class label_view
    {
    public:
        BOOST_FORCEINLINE label_view(pulse_engine& engine, worker& self, pulse& p) noexcept
            : engine_(engine), self_(self), pulse_(p)
        {
        }

        container& resources() const noexcept { return pulse_.resources(); }
        typename Labels::label& stored() const noexcept { return pulse_.label; }
        const Model& model() const noexcept { return engine_.model_; }
        id& ticket() const noexcept { return pulse_.ticket; }
        const vertex_type& vertex() const noexcept { return pulse_.at; }
        std::size_t index() const noexcept { return pulse_.step.index; }
        bool at_target() const noexcept { return pulse_.step.index == engine_.target_; }
        bool closes_round_trips() const noexcept { return engine_.closes_round_trips_; }
        const path_step< edge_type >& last_step() const noexcept { return pulse_.step; }

        bool path_visits(std::size_t vertex_index) const noexcept
        {
            static_assert(
                keeps_marks, "a strategy that calls path_visits must set needs_path_marks");
            return self_.visits[vertex_index] != 0;
        }

        static constexpr bool has_bound() noexcept
        {
            return Strategies::template has_bound< label_view >;
        }
        BOOST_FORCEINLINE auto bound() const { return engine_.strategies_.bound(*this); }
        template < class Number > bool goal_excludes(Number cost) const
        {
            return engine_.solutions_.excludes(cost);
        }
        bool front_covers(container& at_target) const
        {
            return engine_.solutions_.covers(at_target);
        }
        template < class Tree > bool complete_along(const Tree& tree) const
        {
            return engine_.complete(pulse_, tree, self_);
        }
        void report_work(std::size_t comparisons) const noexcept { self_.effort += comparisons; }

    private:
        pulse_engine& engine_;
        worker& self_;
        pulse& pulse_;
    };

    pulse_engine(const Model& model, Labels& labels, const Order& order, Memory& memory,
        Strategies& strategies, Solutions& solutions, pulse_setup setup, budget& limits)
        : model_(model), labels_(labels), order_(order), memory_(memory), strategies_(strategies),
          solutions_(solutions), vertex_count_(model.size()), target_(setup.target),
          passes_target_(setup.passes_target), closes_round_trips_(setup.closes_round_trips),
          threads_(setup.threads), limits_(limits),
          pool_(order, limits.memory(), setup.threads > 1), trails_(limits.memory())
    {
    }

    // The solutions' paths stay valid as long as the engine does.
    void run()
    {
        trails_.reserve(threads_);
        for (unsigned i = 0; i < threads_; ++i)
            trails_.emplace_back(limits_.memory());
        if (!limits_.stopped() && memory_.reset(vertex_count_, threads_))
            with_worker(0,
                [&](worker& self)
                {
                    pulse first(labels_.first(), { nullptr, edge_type(), model_.source_index() },
                        model_.source);
                    if (arrive(first, true, self))
                        pause(first, self);
                    static_cast< void >(self.work.extended(1, 1));
                });
        if (limits_.stopped())
            return;
        if (threads_ == 1)
            with_worker(0, [&](worker& self) { drain_alone(self); });
        else if constexpr (Labels::thread_safe)
            thread_team(limits_).run(threads_,
                [&](unsigned i) {
                    with_worker(i,
                        [&](worker& self)
                        { pool_.drain([&](pulse& p) { return resume(p, self); }); });
                });
    }

private:
    template < class Task > void with_worker(unsigned i, Task task)
    {
        worker self(limits_, trails_[i].stack);
        if (!keeps_marks || self.visits.try_assign(vertex_count_, 0))
            task(self);
    }

    void drain_alone(worker& self)
    {
        while (!pool_.queue().empty())
        {
            pulse next = pool_.queue().pop();
            if (queue::sorted_by_bound && is_excluded(label_view(*this, self, next)))
                return self.work.pruned(pool_.queue().size() + 1);
            if (!resume(next, self))
                return;
        }
    }

    // Explores from a paused pulse. False if the search has been stopped.
    BOOST_FORCEINLINE bool resume(pulse& p, worker& self)
    {
        const path_step< edge_type >* const before = p.step.previous;
        mark(before, 1, self);
        const std::size_t trail_size = self.trails.size();
        if (may_leave(p, self))
        {
            frame top = open(p, trail_size, self);
            if (!(order_.depth_limit == 1 ? pause_children(top, self) : descend(top, self)))
                return false;
        }
        mark(before, no_id, self);
        return self.work.proceed(std::exchange(self.effort, 0) + 1)
            && (Labels::thread_safe || !limits_.stopped());
    }

    // Not inlined, since it has three callers and most of the code.
    BOOST_NOINLINE bool pause_children(frame& top, worker& self)
    {
        while (top.next != top.last)
            if (!follow_next_arc(top, true, self, [&](pulse& child) { return pause(child, self); }))
                return false;
        close(top, self);
        return true;
    }

    BOOST_NOINLINE bool descend(frame& first, worker& self)
    {
        bool sharing = false;
        const auto go_deeper = [&](pulse& child)
        {
            if (const std::size_t trail_size = self.trails.size(); may_leave(child, self))
                self.stack.emplace_back(open(child, trail_size, self));
            return Labels::thread_safe || !limits_.stopped();
        };
        for (self.stack.emplace_back(std::move_if_noexcept(first)); !self.stack.empty();)
        {
            if (!self.stack.make_room(1))
                return false;
            frame& top = self.stack.back();
            sharing = sharing || pool_.hungry();
            if (sharing || self.stack.size() >= order_.depth_limit || top.next == top.last)
            {
                if (!pause_children(top, self))
                    return false;
                self.stack.pop_back();
            }
            else if (!follow_next_arc(top, false, self, go_deeper))
                return false;
        }
        return true;
    }

    // Extends along one arc, and hands the child to `next_step` if it survives its arrival.
    template < class NextStep >
    BOOST_FORCEINLINE bool follow_next_arc(
        frame& top, bool will_pause, worker& self, NextStep next_step)
    {
        const edge_type e = *top.next;
        ++top.next;
        const vertex_type head = target(e, model_.g);
        const id index = model_.index(head, vertex_count_);
        if (!labels_.may_enter(top.from.label, e, index))
            return self.work.proceed();
        pulse child(labels_.child(top.from.label, e, head), { top.step, e, index }, head);
        if (!labels_.extend(child.label, top.from.label, e))
            return self.work.extended(1, 0);
        strategies_.check_extension(model_, top.from.resources(), child.resources(), e);
        return (!arrive(child, will_pause, self) || next_step(child))
            && self.work.extended(1, 1, std::exchange(self.effort, 0));
    }

    BOOST_FORCEINLINE bool arrive(pulse& p, bool will_pause, worker& self)
    {
        detail::check_declared(model_.dominance, p.resources());
        const label_view label(*this, self, p);

        if (Memory::is_cheap && memory_.covers(label, self.effort))
            return self.work.dominated(1), false;
        if (strategies_.prune(label) || is_excluded(label))
            return self.work.pruned(1), false;
        // A pulse that leaves at once meets the memory then, and one that ends here meets the
        // solutions.
        if (!Memory::is_cheap && will_pause && (passes_target_ || !label.at_target())
            && memory_.covers(label, self.effort))
            return self.work.dominated(1), false;
        if (!label.at_target())
            return true;
        solutions_.offer(
            p.resources(), [&] { return keep_trail(self.trails.push(p.step), self); }, self.effort);
        return passes_target_;
    }

    BOOST_FORCEINLINE bool pause(pulse& p, worker& self)
    {
        self.trails.pin();
        return pool_.push(p, label_view(*this, self, p));
    }

    BOOST_FORCEINLINE bool may_leave(pulse& p, worker& self)
    {
        const std::size_t waiting = Labels::thread_safe ? 0 : pool_.queue().size();
        return labels_.take_turn(p.label, waiting,
            [&]
            {
                const label_view label(*this, self, p);
                const bool excluded = is_excluded(label);
                if (!excluded && !memory_.admit(label, self.effort))
                    return self.work.dominated(1), false;
                if (excluded || strategies_.prune_on_leaving(label))
                    return self.work.pruned(1), false;
                return true;
            });
    }

    BOOST_FORCEINLINE bool is_excluded([[maybe_unused]] const label_view& label)
    {
        if constexpr (label_view::has_bound())
            return solutions_.excludes(label.bound());
        else
            return false;
    }

    BOOST_FORCEINLINE frame open(pulse& p, std::size_t trail_size, worker& self)
    {
        if constexpr (keeps_marks)
            ++self.visits[p.step.index];
        const auto [first, last] = out_edges(p.at, model_.g);
        const path_step< edge_type >* const step = self.trails.push(p.step);
        if constexpr (is_valid< departure_call, Solutions >)
            solutions_.note_departure(keep_trail(step, self), p.at);
        return { std::move_if_noexcept(p), first, last, step, trail_size };
    }

    BOOST_FORCEINLINE static void close(const frame& top, worker& self) noexcept
    {
        if constexpr (keeps_marks)
            --self.visits[top.step->index];
        BOOST_ASSERT(top.next == top.last);
        self.trails.back_to(top.trail_size);
    }

    // Adds `change` to the mark of every vertex on a path; no_id is minus one.
    static void mark([[maybe_unused]] const path_step< edge_type >* step,
        [[maybe_unused]] id change, [[maybe_unused]] worker& self) noexcept
    {
        if constexpr (keeps_marks)
            for (; step != nullptr; step = step->previous, ++self.effort)
                self.visits[step->index] += change;
    }

    static const path_step< edge_type >* keep_trail(
        const path_step< edge_type >* last, worker& self) noexcept
    {
        self.trails.pin();
        return last;
    }

    // Follows a tree of paths to the target and offers the result. False if that is infeasible or,
    // where marks are kept, if it crosses the pulse's own path.
    template < class Tree > BOOST_NOINLINE bool complete(pulse& p, const Tree& tree, worker& self)
    {
        const std::size_t trail_size = self.trails.size();
        const path_step< edge_type >* last = self.trails.push(p.step);
        std::optional< container > reached(std::in_place, std::as_const(p.resources()));
        bool feasible = tree.reaches(last->index);
        while (feasible && last->index != target_)
        {
            const edge_type e = tree.next_edge(last->index);
            last = self.trails.push({ last, e, model_.index(target(e, model_.g), vertex_count_) });
            container next(std::as_const(*reached));
            feasible = model_.extend(next, *reached, e)
                && !(keeps_marks && self.visits[last->index] != 0);
            reached.emplace(std::move_if_noexcept(next));
            self.effort += meter::extension_work;
        }
        feasible = feasible && labels_.allows(last);
        if (feasible)
            solutions_.offer(
                *reached, [&] { return keep_trail(last, self); }, self.effort);
        self.trails.back_to(trail_size);
        return feasible;
    }

    // A cache line apart, because each is written all the time by its own thread.
    struct alignas(64) own_trails
    {
        trail_stack< edge_type > stack;

        explicit own_trails(arena& memory) : stack(memory) { }
    };

    const Model& model_;
    Labels& labels_;
    const Order& order_;
    Memory& memory_;
    Strategies& strategies_;
    Solutions& solutions_;
    id vertex_count_;
    id target_;
    bool passes_target_, closes_round_trips_;
    unsigned threads_;
    budget& limits_;
    work_pool< pulse, queue > pool_;
    buffer< own_trails > trails_;
};

// The one place where the engine is put together. `done()` is called while the solutions' paths are
// still valid, and its result is returned.
template < class Model, class Labels, class Order, class Memory, class Strategies, class Solutions,
    class Done >
auto run_pulse(const Model& model, Labels&& labels, const Order& order, Memory&& memory,
    Strategies&& strategies, Solutions&& solutions, pulse_setup setup, budget& limits, Done done)
{
    pulse_engine engine(model, labels, order, memory, strategies, solutions, setup, limits);
    engine.run();
    return done();
}

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DAG_SWEEP_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DAG_SWEEP_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/threads.hpp>
#include <boost/graph/spprc/detail/dag/acyclic_graph.hpp>
#include <boost/graph/spprc/detail/front/filters.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <new>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

// Labeling in topological order (Zeng and Zhao, "Improved Dynamic Programming for the Shortest
// Path Problem with Resource Constraints in DAG").
//
// A vertex pulls its candidates from the finished fronts before it, filters them in a scratch
// array, and stores only the survivors, side by side in a block of their exact size. When its last
// successor is done the block goes back, and all that stays of a label is the step that made it.
//
// Threads take the vertices in order and wait for the fronts that they need. A front depends on
// nothing but those, so the result is the same for any number of threads.
template < class Model, class Labels, class Skyline > class sweep
{
public:
    using graph = acyclic_graph< typename Model::vertex, typename Model::edge >;
    using label = typename Labels::label;

    // Label number `position` at the vertex of rank `vertex`.
    struct handle
    {
        id vertex;
        id position;
    };

    sweep(const Model& model, const graph& dag, Labels& labels, const Skyline& skyline,
        budget& limits)
        : model_(model), dag_(dag), labels_(labels), skyline_(skyline), limits_(limits),
          fronts_(limits.memory()), workers_(limits.memory())
    {
        const unsigned threads
            = Labels::thread_safe ? (std::min)(thread_count(limits.settings()), dag.size()) : 1;
        if (!fronts_.make_room(dag_.size()))
            return;
        for (id v = 0; v < dag_.size(); ++v)
            fronts_.emplace_back(limits_.memory(), dag_.out_degree(v));
        workers_.reserve(threads);
        while (workers_.size() < threads)
            workers_.emplace_back(*this, limits_);
    }

    // Finds the fronts of the vertices with ranks [first, last), from those of the vertices before
    // `horizon`. False if a limit interrupted it.
    bool run(thread_team& team, id first, id last, id horizon = no_id)
    {
        if (limits_.stopped() || first == last)
            return !limits_.stopped();
        std::atomic< std::size_t > next { first };
        team.run(static_cast< unsigned >((std::min)(workers_.size(), std::size_t(last - first))),
            [&](unsigned thread)
            {
                meter work(limits_);
                for (std::size_t v = next++;
                     v < last && settle(static_cast< id >(v), horizon, workers_[thread], work);)
                    v = workers_.size() == 1 ? v + 1 : next++;
            });
        return !limits_.stopped();
    }

    // After a stop, gives the unfinished targets some of the paths that were one arc away from
    // them. It makes few enough labels not to matter to a limit.
    void salvage()
    {
        if (fronts_.size() != dag_.size())
            return;
        unlimited_budget no_limits;
        worker self(*this, no_limits.get());
        meter work(no_limits.get());
        const result so_far = limits_.report();
        const std::uint64_t share
            = so_far.labels_created / (so_far.status == status::stopped_by_visitor ? 1 : 16);
        auto allowed = static_cast< std::size_t >((std::min)(share, std::uint64_t(256)));
        for (id v = 0; v < dag_.size() && allowed != 0; ++v)
        {
            if (!dag_.is_target(v) || fronts_[v].done.load())
                continue;
            self.candidates.clear();
            for (std::size_t depth = 0, before = 0; allowed != 0 && allowed != before; ++depth)
            {
                before = allowed;
                for (id a = dag_.first_arc(v); a != dag_.first_arc(v + 1) && allowed != 0; ++a)
                    if (depth < fronts_[dag_.arc_at(a).tail].labels.size()
                        && self.candidates.make_room(1))
                    {
                        extend_along(a, v, depth, depth + 1, self.candidates);
                        --allowed;
                    }
            }
            self.filter.apply(self.candidates, work);
            for (std::size_t i = 0; i < self.filter.size(); ++i)

                keep(self.filter[i], fronts_[v]);
        }
    }

    std::size_t front_size(id v) const noexcept
    {
        return v < fronts_.size() ? fronts_[v].labels.size() : 0;
    }

    // Adds every label that has been kept to an extended_paths.
    template < class Paths > void list_kept(Paths& kept) const
    {
        buffer< id > first(limits_.memory(), dag_.size(), 0);
        for (id v = 0; v < dag_.size() && !limits_.stopped(); ++v)
        {
            first[v] = kept.size();
            for (const step& s : fronts_[v].steps)
                if (v == 0)
                    kept.add({ no_id, dag_.index(v), dag_.vertex(v), typename Model::edge() });
                else
                    kept.add({ first[dag_.arc_at(s.arc).tail] + s.previous, dag_.index(v),
                        dag_.vertex(v), dag_.arc_at(s.arc).edge });
        }
    }

    // The tree of paths, as outputs read it.
    auto& resources(handle h) const noexcept
    {
        return Labels::resources(const_cast< label& >(fronts_[h.vertex].labels[h.position]));
    }
    static bool is_root(handle h) noexcept { return h.vertex == 0; }
    const typename Model::edge& edge(handle h) const noexcept
    {
        return dag_.arc_at(step_of(h).arc).edge;
    }
    handle parent(handle h) const noexcept
    {
        return { dag_.arc_at(step_of(h).arc).tail, step_of(h).previous };
    }
    static std::uint64_t number(handle h) noexcept
    {
        return std::uint64_t(h.vertex) << 32U | h.position;
    }

private:
    // A label extends label number `previous` at the tail of `arc`.
    struct step
    {
        id arc;
        id previous;
    };

    struct candidate
    {
        held< typename Labels::label > stored;
        step origin;

        template < class From >
        candidate(From&& from, step s)
            : stored(std::in_place, std::forward< From >(from)), origin(s)
        {
        }
        auto& label() noexcept { return stored.get(); }
        auto& resources() noexcept { return Labels::resources(label()); }
    };

    struct front
    {
        buffer< label > labels;
        buffer< step > steps;
        std::atomic< id > readers;
        std::atomic< bool > done { false };

        front(arena& memory, id successors) : labels(memory), steps(memory), readers(successors) { }
        front(front&& other) noexcept
            : labels(std::move(other.labels)), steps(std::move(other.steps)),
              readers(other.readers.load()), done(other.done.load())
        {
        }
    };

    // One thread's scratch space, a cache line apart from the next one's.
    struct alignas(64) worker
    {
        buffer< candidate > candidates;
        typename filter_for< candidate, typename Model::resources,
            typename Model::dominance_function, Skyline >::type filter;

        worker(const sweep& engine, budget& limits)
            : candidates(limits.memory()), filter(engine.model_.dominance, engine.skyline_, limits)
        {
        }
    };

    step step_of(handle h) const noexcept { return fronts_[h.vertex].steps[h.position]; }

    bool settle(id v, id horizon, worker& self, meter& work)
    {
        id last_arc = dag_.first_arc(v + 1);
        while (last_arc != dag_.first_arc(v) && dag_.arc_at(last_arc - 1).tail >= horizon)
            --last_arc;
        if (!gather(v, last_arc, self.candidates, work))
            return false;
        if (!self.candidates.empty()
            && !(self.filter.apply(self.candidates, work) && store(v, self, work)))
            return false;
        fronts_[v].done.store(true, std::memory_order_release);
        for (id a = dag_.first_arc(v); a != last_arc; ++a)
            finish_reading(dag_.arc_at(a).tail);
        return Labels::thread_safe || !limits_.stopped();
    }

    bool gather(id v, id last_arc, buffer< candidate >& candidates, meter& work)
    {
        candidates.clear();
        if (v == 0)
        {
            candidates.emplace_back(labels_.first(), step { no_id, no_id });
            return work.extended(1, 1);
        }
        for (id a = dag_.first_arc(v); a != last_arc; ++a)
        {
            BOOST_ASSERT(dag_.arc_at(a).tail < v);
            const front& from = fronts_[dag_.arc_at(a).tail];
            for (; !from.done.load(std::memory_order_acquire); std::this_thread::yield())
                if (limits_.stopped())
                    return false;
            for (std::size_t next = 0; next != from.steps.size();)
            {
                const std::size_t n = work.allowance(from.steps.size() - next);
                if (!candidates.make_room(n)
                    || !work.extended(n, extend_along(a, v, next, next + n, candidates)))
                    return false;
                next += n;
            }
        }
        to_id(candidates.size(), "labels at one vertex");
        return work.proceed(meter::extension_work + last_arc - dag_.first_arc(v));
    }

    void finish_reading(id v) noexcept
    {
        front& read = fronts_[v];
        if (read.steps.empty())
            return;
        const id readers = workers_.size() == 1
            ? read.readers.load(std::memory_order_relaxed)
            : read.readers.fetch_sub(1, std::memory_order_acq_rel);
        if (workers_.size() == 1)
            read.readers.store(readers - 1, std::memory_order_relaxed);
        BOOST_ASSERT(readers != 0);
        if (readers == 1 && !dag_.is_target(v))
            read.labels.release();
    }

    // Extends labels [first, last) at the tail of arc a, and returns how many were feasible.
    // `out` has room for all of them.
    std::size_t extend_along(
        id a, id v, std::size_t first, std::size_t last, buffer< candidate >& out)
    {
        const typename Model::edge e = dag_.arc_at(a).edge;
        label* const from = fronts_[dag_.arc_at(a).tail].labels.begin();
        const std::size_t before = out.size();
        candidate* slot = out.end();
        for (std::size_t i = first; i != last; ++i)
        {
            auto* to = ::new (static_cast< void* >(slot)) candidate(
                labels_.child(from[i], e, dag_.vertex(v)), step { a, static_cast< id >(i) });
            if constexpr (std::is_trivially_destructible_v< candidate >)
                slot += labels_.extend(to->label(), from[i], e);
            else
            {
                out.adopt(slot + 1);
                if (labels_.extend(to->label(), from[i], e))
                    ++slot;
                else
                    out.pop_back();
            }
        }
        out.adopt(slot);
        return out.size() - before;
    }

    bool store(id v, worker& self, meter& work)
    {
        BOOST_ASSERT(!fronts_[v].done.load());
        front& here = fronts_[v];
        const std::size_t n = self.filter.size();
        if (!limits_.memory().grants(n * (sizeof(label) + sizeof(step))))
            return false;
        here.labels.reserve(n);
        here.steps.reserve(n);
        labels_.review(self.candidates, self.filter, [&](candidate& c) { keep(c, here); });
        work.dominated(self.candidates.size() - here.labels.size());
        return true;
    }

    static void keep(candidate& c, front& into)
    {
        into.labels.emplace_back(std::move_if_noexcept(c.label()));
        into.steps.push_back(c.origin);
    }

    const Model& model_;
    const graph& dag_;
    Labels& labels_;
    const Skyline& skyline_;
    budget& limits_;
    buffer< front > fronts_;
    buffer< worker > workers_;
};

} // namespace boost::spprc::detail

#endif

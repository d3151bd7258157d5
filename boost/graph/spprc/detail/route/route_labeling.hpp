// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_LABELING_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_LABELING_HPP

#include <boost/graph/spprc/detail/route/route_improver.hpp>
#include <boost/graph/spprc/detail/route/route_pool.hpp>
#include <boost/graph/spprc/detail/route/route_relaxation.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <map>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Decremental state-space relaxation (Righini and Salani, 2008) for a route_problem: solve a
// relaxation, forbid what its best paths do wrong, and solve again until they do nothing wrong.
// The relaxation forgets most visits, and at first the second resource, which often does not bind.
class route_labeling
{
public:
    route_labeling(const route_problem& problem, const route_goal& goal,
        const elementary_settings& settings, budget& limits)
        : p_(problem), goal_(goal), settings_(settings), limits_(limits),
          memories_(problem.size(), limits.memory()),
          pool_(1 + (std::min)(settings.extra_paths, std::size_t(1) << 30U)),
          is_relaxation_(settings.effort == effort::ng_routes),
          watches_both_(is_relaxation_ || goal.count != 1)
    {
    }

    std::vector< route > solve()
    {
        remember_neighbours(is_relaxation_ ? settings_.ng_size : first_neighbours);
        for (const auto& indices : settings_.start_paths)
            improve_given(indices);
        // The most that a wanted path can cost.
        const double ceiling
            = p_.has_whole_costs ? std::ceil(goal_.threshold) - 1 : just_below(goal_.threshold);
        search(ceiling, false);
        const bool settles_for_less = settings_.effort == effort::heuristic
            || (settings_.effort == effort::any_improvement && !pool_.empty());
        if (settles_for_less || is_relaxation_)
            limits_.settle_for(is_relaxation_ ? guarantee::relaxation : guarantee::heuristic);

        if (goal_.count != 1 && !pool_.empty() && !settles_for_less)
            search_front(ceiling);
        if (limits_.stopped() && !is_settled_)
            front_.clear();
        pool_.top_up(front_, (std::max)(front_.size(), std::size_t(1)) + pool_.capacity() - 1);
        return std::move(front_);
    }

private:
    // Chosen by measurement; none of them can change an optimum.
    static constexpr std::size_t first_neighbours = 4;
    static constexpr std::size_t faults_a_pass = 60; // the best paths whose cycles are forbidden
    static constexpr std::size_t labels_per_try
        = 200; // of a pass, for each try of the local search
    static constexpr std::size_t labels_per_beam_slot = 100;

    std::size_t first_width() const noexcept
    {
        return std::clamp(settings_.beam_width, std::size_t(1), std::size_t(1) << 16U);
    }

    void improve_given(const std::vector< std::size_t >& indices)
    {
        if (indices.size() < 2 || indices.front() != p_.source
            || (indices.back() != p_.target && indices.back() != p_.source)
            || std::any_of(indices.begin() + 1, indices.end() - 1,
                [this](std::size_t v) { return v >= p_.size() || v == p_.target; }))
            reject("elementary_settings.start_paths has a path that does not lead from the source "
                   "to the target");
        std::vector< id > vertices(indices.begin(), indices.end());
        vertices.back() = p_.target;
        improve(vertices, 1 + first_width());
    }
    // The vertices with which v makes the cheapest round trips for the resource that they use.
    void remember_neighbours(std::size_t count)
    {
        std::vector< std::pair< double, id > > trips;
        meter work(limits_);
        for (id v = 0; v < p_.size() && work.proceed(8 * p_.out(v).size()); ++v)
        {
            trips.clear();
            for (const auto& out : p_.out(v))
                if (const auto* back = p_.find(out.head, v))
                    trips.emplace_back((out.cost + back->cost)
                            / (out.use[0] + back->use[0] + 1e-9 * p_.horizon[0] + 1e-30),
                        out.head);
            const auto last
                = trips.begin() + static_cast< std::ptrdiff_t >((std::min)(count, trips.size()));
            std::partial_sort(trips.begin(), last, trips.end());
            std::for_each(
                trips.begin(), last, [&](const auto& trip) { memories_.add(v, trip.second); });
        }
    }

    route_problem relaxed_problem() const
    {
        route_problem relaxed = p_;
        for (auto& a : relaxed.arcs)
        {
            a.original = relaxed.number(a);
            a.use[1] = watches_both_ ? a.use[1] : 0;
        }
        if (!watches_both_)
            for (auto& w : relaxed.windows)
                w = { { w.opens[0], 0 }, { w.closes[0], p_.horizon[1] - p_.margin[1] } };
        return relaxed;
    }

    // More of the front lies in a band above the optimum, which widens until it holds enough.
    void search_front(double ceiling)
    {
        const bool wants_all = goal_.count == (std::numeric_limits< std::size_t >::max)();
        double band = 0.01 * std::abs(pool_.best_cost()) + 1e-4 * p_.longest;
        for (bool enough = false; !enough && !limits_.stopped(); band *= 4)
        {
            const double cutoff = wants_all || band >= 4 * p_.longest
                ? ceiling
                : (std::min)(pool_.best_cost() + band, ceiling);
            search(cutoff, true);
            enough = front_.size() == goal_.count || cutoff == ceiling;
        }
    }

    // Starts again whenever the labels need wider memories or the second resource.
    void search(double ceiling, bool whole_front)
    {
        for (bool done = false; !done && !limits_.stopped();)
        {
            if (memories_.largest() > 512)
                BOOST_THROW_EXCEPTION(
                    std::length_error("a vertex would have to remember more than 512 others"));
            done = memories_.largest() <= 64 ? search_with< 1 >(ceiling, whole_front)
                                             : search_with< 8 >(ceiling, whole_front);
        }
    }

    template < std::size_t Words > bool search_with(double ceiling, bool whole_front)
    {
        watches_both_ = watches_both_ || settings_.effort == effort::heuristic;
        const bool watched_both = watches_both_;
        route_relaxation< Words > relaxation(relaxed_problem(), memories_, settings_, limits_);
        const auto cutoff = [&]
        {
            return whole_front || pool_.empty()
                ? ceiling
                : (std::min)(ceiling, pool_.best_cost() - p_.resolution(pool_.best().arcs));
        };
        const auto is_enough = [&] {
            return limits_.stopped()
                || (settings_.effort == effort::any_improvement && !pool_.empty());
        };
        for (std::size_t round = 0;
             memories_.largest() <= 64 * Words && watches_both_ == watched_both; ++round)
        {
            if (settings_.effort == effort::heuristic)
                return search_heuristically(relaxation), true;
            if (!whole_front)
            {
                const std::size_t width = round == 0 ? first_width()
                                                     : std::clamp(relaxation.labels_in_last_pass()
                                                             / (labels_per_beam_slot * p_.size()),
                                                         std::size_t(2), std::size_t(256));
                bool has_paths = false;
                relaxation.search_beam(cutoff(), width, round % 2 != 0,
                    [&](std::size_t rank, bool, const std::vector< id >& path)
                    { return has_paths = true, offer(path), rank < pool_.capacity() + 8; });
                // If the second resource refutes all of them, it binds.
                if (has_paths && pool_.empty() && !watches_both_)
                    return watches_both_ = true, false;
            }
            if (is_enough())
                return true;
            std::vector< id > runaway;
            front_.clear();
            uses_on_front_.clear();
            is_settled_ = true;
            const auto take = [&](std::size_t rank, bool backward, const std::vector< id >& path) {
                return whole_front ? take_for_front(backward, path)
                                   : take_for_best(rank, backward, path);
            };
            const bool passed = relaxation.pass(cutoff(), runaway, take);

            if (limits_.stopped())
                return true;
            if (!passed)
                faulty_.push_back(vertices_of(runaway));
            else if (is_settled_)
                return true;
            if (passed && !whole_front)
                improve_after_pass(relaxation.labels_in_last_pass() / labels_per_try);
            for (const auto& vertices : std::exchange(faulty_, {}))
                memories_.forbid_cycles(vertices);
            if (is_enough())
                return true;
        }
        return false;
    }

    // A beam from each end, then local search from good paths that share few vertices.
    template < class Relaxation > void search_heuristically(Relaxation& relaxation)
    {
        const std::size_t width = first_width();
        std::vector< std::vector< id > > starts;
        for (const bool backward : { false, true })
        {
            std::vector< bool > covered(p_.size());
            relaxation.search_beam(unreachable< double >, width, backward,
                [&](std::size_t rank, bool, const std::vector< id >& path)
                {
                    offer(path);
                    const auto is_covered = [&](id a) { return covered[p_.arcs[a].head]; };
                    if (4
                                * static_cast< std::size_t >(
                                    std::count_if(path.begin(), path.end(), is_covered))
                            < 3 * path.size()
                        && starts.size() < (backward ? 16U : 8U))
                        for (const id v : starts.emplace_back(vertices_of(path)))
                            covered[v] = true;
                    return rank < 2000;
                });
        }
        for (const auto& vertices : starts)
            improve(vertices, 20 * width);
    }

    void improve(const std::vector< id >& vertices, std::size_t tries)
    {
        meter work(limits_);
        improver_.improve(
            vertices, tries, work, [this](double cost) { return is_wanted(cost); },
            [this](const std::vector< id >& path) { offer(path); });
    }

    // Local search from the incumbent and from a few of the relaxation's best paths.
    void improve_after_pass(std::size_t tries)
    {
        for (std::size_t i = 0; i < faulty_.size(); i += faulty_.size() / 3 + 1)
            improve(faulty_[i], tries / 4);
        if (!pool_.empty())
            improve(vertices_of(pool_.best().arcs), tries / 4);
    }

    bool is_wanted(double cost) const noexcept
    {
        return cost < goal_.threshold && pool_.has_room_for(cost);
    }

    std::vector< id > vertices_of(const std::vector< id >& path) const
    {
        std::vector< id > vertices;
        vertices.reserve(path.size() + 1);
        for (const id a : path)
        {
            if (vertices.empty())
                vertices.push_back(p_.arcs[a].tail);
            vertices.push_back(p_.arcs[a].head);
        }
        return vertices;
    }

    // Whether the path is a solution. If so, the pool gets it.
    bool offer(const std::vector< id >& path)
    {
        const auto end = p_.follow(path);
        if (!end || (!is_relaxation_ && memories_.has_cycle(vertices_of(path))))
            return false;
        if (is_wanted(end->cost))
            pool_.add({ *end, path });
        return true;
    }

    void note_fault(const std::vector< id >& path)
    {
        faulty_.push_back(vertices_of(path));
        watches_both_ = watches_both_ || !memories_.has_cycle(faulty_.back());
    }

    bool take_for_best(std::size_t rank, bool backward, const std::vector< id >& path)
    {
        const bool is_solution = offer(path);
        if (rank == 0 && !backward)
            is_settled_ = is_solution;
        if (!is_solution && rank < faults_a_pass && !is_settled_
            && (rank == 0 || memories_.has_cycle(vertices_of(path))))
            note_fault(path);
        return rank < faults_a_pass + 4 * pool_.capacity() + 100;
    }

    // Paths come by rising cost, so one is on the front unless an earlier one uses no more.
    bool take_for_front(bool backward, const std::vector< id >& path)
    {
        if (backward)
            return false;
        const route found { *p_.follow(path), path };
        const auto [x, y] = found.end.used;
        auto after = uses_on_front_.upper_bound(x);
        if (after != uses_on_front_.begin() && std::prev(after)->second <= y)
            return true;
        while (after != uses_on_front_.end() && after->second >= y)
            after = uses_on_front_.erase(after);
        uses_on_front_[x] = y;
        front_.push_back(found);
        if (!offer(path))
        {
            is_settled_ = false;
            note_fault(path);
        }
        return front_.size() < goal_.count;
    }

    const route_problem& p_;
    route_goal goal_;
    const elementary_settings& settings_;
    budget& limits_;
    neighbourhoods memories_;
    route_improver improver_ { p_, limits_.memory() };
    route_pool pool_;
    bool is_relaxation_;
    bool watches_both_;
    bool is_settled_ = false; // the last pass's best paths were solutions
    std::vector< std::vector< id > > faulty_;
    std::vector< route > front_;
    std::map< double, double >
        uses_on_front_; // the undominated ones: a staircase that grows anywhere
};

} // namespace boost::spprc::detail

#endif

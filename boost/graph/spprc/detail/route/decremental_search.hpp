// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_DECREMENTAL_SEARCH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_DECREMENTAL_SEARCH_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/buckets/ng_relaxation.hpp>
#include <boost/graph/spprc/detail/route/incumbents.hpp>
#include <boost/graph/spprc/detail/route/relaxed_state_space.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// The elementary engine: decremental state-space relaxation (Righini and Salani, 2008). It solves a
// relaxation, forbids what its best paths do wrong, and solves again until they do nothing wrong.
//
// The relaxation forgets most visits, and all resources but the first. A cycle makes it remember
// more, and a broken limit makes it watch that resource as its second. What it cannot mend that
// way, a third limit or a rule that only the judge knows, it leaves to the judge's own labeling,
// which it bounds. Nobody can tell beforehand which of the two is better at the rest of the work.
// So once a path has been refuted they take turns, the judge with an allowance in proportion to the
// passes so far.
class decremental_search
{
public:
    // `judge` may be null if the model has no spare resources and is the whole truth, and the goal
    // is not distinct. `lessons` may be null.
    decremental_search(route_model& model, const route_goal& goal,
        const elementary_settings& settings, route_judge* judge, cost_resolution resolution,
        warm_state* warm, budget& limits)
        : m_(model), p_(model.problem), goal_(goal), settings_(settings), judge_(judge),
          limits_(limits), is_relaxation_(settings.effort == effort::ng_routes),
          known_(model, settings,
              is_relaxation_ || settings.effort == effort::heuristic
                  || (goal.count != 1 && judge == nullptr),
              is_relaxation_ || settings.effort == effort::heuristic ? nullptr : warm, limits),
          found_(model, ng_,
              { p_, 1 + (std::min)(settings.extra_paths, std::size_t(1) << 30U), goal.threshold,
                  resolution },
              judge, is_relaxation_, limits)
    {
        BOOST_ASSERT(judge != nullptr || (model.relaxed.empty() && !goal.is_distinct));
    }

    // `starts` are sequences of vertices for the local search.
    std::vector< route > solve(const std::vector< std::vector< id > >& starts)
    {
        known_.remember_neighbours(is_relaxation_ ? settings_.ng_size : first_neighbours);
        for (const auto& vertices : starts)
            found_.improve(vertices, 1 + first_width());
        // Under full memories the best path alone is nearly as hard to find as all.
        if (!(goal_.by_sets && p_.cuts != nullptr && wants_all()
                && settings_.effort == effort::optimum))
            known_.with_relaxation([this](auto& relaxation) { return search_best(relaxation); });
        const bool settles_for_less = settings_.effort == effort::heuristic
            || (settings_.effort == effort::any_improvement && !pool_.empty());
        if (settles_for_less || is_relaxation_)
            limits_.settle_for(is_relaxation_ ? guarantee::relaxation : guarantee::heuristic);

        // A judge knows the threshold to the last digit.
        if (goal_.count != 1 && (!pool_.empty() || judge_ != nullptr) && !settles_for_less)
            search_bands();
        known_.teach();
        if (!limits_.stopped() && !settles_for_less)
            lower_bound_ = !front_.empty() ? front_[0].end.cost
                : pool_.empty()            ? goal_.threshold
                                           : pool_.best().end.cost;

        const bool is_cut_short
            = limits_.stopped() && limits_.report().status != status::path_limit;
        if (is_cut_short && !pool_.empty()
            && (front_.empty() || pool_.best().end.cost < front_[0].end.cost))
            front_.clear();
        const std::size_t least = goal_.count == 1 || settles_for_less || is_cut_short ? 1 : 0;
        goal_routes_ = (std::max)(front_.size(), least);
        pool_.top_up(front_, goal_routes_ + pool_.capacity() - 1);
        return std::move(front_);
    }

    // The routes of the answer after this many are extra ones.
    std::size_t goal_routes() const noexcept { return goal_routes_; }

    // No route costs less.
    double lower_bound() const noexcept
    {
        double by_cheapest_arcs = 0;
        for (id v = 0; v < p_.size(); ++v)
            by_cheapest_arcs += std::accumulate(p_.out(v).begin(), p_.out(v).end(), 0.0,
                [](double least, const auto& a) { return (std::min)(least, a.cost); });
        return p_.has_own_items && !is_relaxation_ ? (std::max)(lower_bound_, by_cheapest_arcs)
                                                   : lower_bound_;
    }

private:
    // Chosen by measurement; none of them can change an optimum.
    static constexpr std::size_t first_neighbours = 4;
    static constexpr std::size_t faults_a_pass = 60; // the best paths whose cycles are forbidden
    static constexpr std::size_t labels_per_try
        = 200; // of a pass, for each try of the local search
    static constexpr std::size_t labels_per_beam_slot = 100;
    static constexpr std::size_t judge_beam_factor = 12;
    static constexpr std::size_t judge_label_cost = 8; // in labels of the relaxation
    static constexpr std::size_t passes_a_band = 3; // before a judge takes over
    static constexpr std::uint64_t no_allowance = ~std::uint64_t(0);

    std::size_t first_width() const noexcept
    {
        return std::clamp(settings_.beam_width, std::size_t(1), std::size_t(1) << 16U);
    }

    // The most that the relaxation's cost can be, of a path that truly costs less than x.
    double most_below(double x) const noexcept
    {
        return p_.has_whole_costs ? std::ceil(x) - 1 : just_below(x);
    }
    double cutoff() const noexcept { return most_below(pool_.to_beat()); }

    bool wants_all() const noexcept
    {
        return goal_.count == (std::numeric_limits< std::size_t >::max)();
    }

    bool is_enough() const noexcept
    {
        return limits_.stopped() || (settings_.effort == effort::any_improvement && !pool_.empty());
    }

    template < class Relaxation > route_judge::hints hints(const Relaxation& relaxation) const
    {
        return { relaxation.bounds(), ng_, known_.watches_both, is_relaxation_ };
    }

    // False if it needs a new relaxation.
    template < class Relaxation > bool search_best(Relaxation& relaxation)
    {
        if (settings_.effort == effort::heuristic)
            return search_heuristically(relaxation);
        for (std::size_t round = 0; known_.still_fits(); ++round)
        {
            if (search_beam(relaxation, round) && known_.watch(first_violated_))
                return false;
            if (is_enough() || (round != 0 && needs_judge() && consult_judge(relaxation, false)))
                return true;

            std::vector< id > runaway;
            std::vector< std::vector< id > > faulty;
            double least = top< double >; // of the relaxation
            verdict best = verdict::accepted;
            const auto take = [&](std::size_t rank, bool backward, const std::vector< id >& path)
            {
                const verdict said = found_.offer(path);
                if (rank == 0 && !backward)
                {
                    best = said;
                    first_violated_ = found_.violated;
                    least = described_cost(path);
                }
                if (said == verdict::has_cycle && rank < faults_a_pass && best != verdict::accepted)
                    faulty.push_back(path);
                return rank < faults_a_pass + 4 * pool_.capacity() + 100;
            };
            const double to_beat = pool_.to_beat();
            const bool passed = relaxation.pass(cutoff(), runaway, take);
            if (passed)
                lower_bound_ = (std::max)(lower_bound_, (std::min)(least, to_beat));
            if (is_enough() || (passed && (least == top< double > || least > cutoff())))
                return true;
            if (passed)
                found_.improve_after_pass(
                    faulty, relaxation.labels_in_last_pass() / labels_per_try);
            for (const auto& path : faulty)
                ng_.forbid_cycles(path);
            if (is_enough())
                return true;
            if (passed && best == verdict::over_a_limit && known_.watch(first_violated_))
                return false;
            if (passed ? best != verdict::has_cycle : !ng_.forbid_cycles(runaway))
                return judge_ == nullptr || consult_judge(relaxation, true);
        }
        return false;
    }

    double described_cost(const std::vector< id >& path) const
    {
        return std::accumulate(path.begin(), path.end(), p_.penalty_of(path),
            [this](double sum, id a) { return sum + p_.arcs[a].cost; });
    }

    // True if its best path broke a limit, which is then `first_violated_`.
    template < class Relaxation > bool search_beam(Relaxation& relaxation, std::size_t round)
    {
        const std::size_t width = round == 0
            ? first_width()
            : std::clamp(relaxation.labels_in_last_pass() / (labels_per_beam_slot * p_.size()),
                std::size_t(2), std::size_t(256));
        bool broke_a_limit = false;
        relaxation.search_beam(cutoff(), width, round % 2 != 0,
            [&](std::size_t rank, bool, const std::vector< id >& path)
            {
                if (found_.offer(path) == verdict::over_a_limit && rank == 0)
                {
                    broke_a_limit = true;
                    first_violated_ = found_.violated;
                }
                return rank < pool_.capacity() + 8;
            });
        has_third_limit_ = has_third_limit_
            || (broke_a_limit && known_.second_binds && first_violated_ != m_.relaxed.size());
        return broke_a_limit;
    }

    template < class Relaxation > bool search_heuristically(Relaxation& relaxation)
    {
        if (!m_.relaxed.empty() && search_beam(relaxation, 0) && known_.watch(first_violated_))
            return false;
        if (judge_ != nullptr && !needs_judge() && m_.relaxed.empty())
            search_beam(relaxation, 0);
        if (!needs_judge() || !pool_.empty())
            found_.search(relaxation, first_width());
        if (!needs_judge())
            return true;
        // One pass costs less than the judge's beam, and guides it.
        std::vector< id > runaway;
        if (settings_.completion_bounds)
            relaxation.pass(
                most_below(pool_.to_enter()), runaway, [](const auto&...) { return false; });
        judge_->search_beam(hints(relaxation), judge_beam_factor * first_width(), pool_);
        return true;
    }

    bool needs_judge() const noexcept
    {
        return judge_ != nullptr && (found_.has_been_refuted || has_third_limit_);
    }

    // True if the search is over. Unless the judge `must` finish it, it gets a turn each time that
    // the relaxation has doubled its work.
    template < class Relaxation > bool consult_judge(const Relaxation& relaxation, bool must)
    {
        const std::uint64_t own_labels = limits_.report().labels_created - judge_labels_;
        if (!must && own_labels < next_turn_)
            return false;
        next_turn_ = 2 * own_labels;
        const auto width = static_cast< std::size_t >(
            (std::min)(own_labels / (8 * judge_label_cost * p_.size()), std::uint64_t(1024)));
        judge_->search_beam(
            hints(relaxation), (std::max)(judge_beam_factor * first_width(), width), pool_);
        const bool is_over = is_enough()
            || judge_->search_best(hints(relaxation),
                must ? no_allowance : own_labels / judge_label_cost + p_.arcs.size(),
                settings_.effort == effort::any_improvement, pool_);
        judge_labels_ = limits_.report().labels_created - own_labels;
        return is_over;
    }

    // More of the front lies in a band above the optimum, which widens until it holds enough.
    void search_bands()
    {

        const bool is_blind = pool_.empty();
        const double best = is_blind ? 0 : pool_.best().end.cost;
        for (double band = 0.01 * std::abs(best) + 1e-4 * p_.longest; !limits_.stopped(); band *= 4)
        {
            const double end = wants_all() || is_blind || band >= 4 * (p_.longest + std::abs(best))
                ? goal_.threshold
                : (std::min)(best + band, goal_.threshold);
            known_.with_relaxation([&](auto& relaxation) { return search_front(relaxation, end); });
            if (front_.size() == goal_.count || end == goal_.threshold)
                return;
        }
    }

    // Finds the cheap end of the front below `end`. False if it needs a new relaxation.
    template < class Relaxation > bool search_front(Relaxation& relaxation, double end)
    {
        const double margin = judge_ == nullptr ? 0 : pool_.slack_for(p_.longest);
        for (std::size_t round = 1; known_.still_fits(); ++round)
        {
            std::vector< id > runaway;
            route_front front(goal_.count);
            std::vector< std::vector< id > > faulty;
            const auto take = [&](std::size_t rank, bool backward, const std::vector< id >& path)
            {
                if (judge_ == nullptr && (backward || !front.add({ *p_.follow(path), path })))
                    return !backward;
                if (found_.offer(path) == verdict::has_cycle)
                    faulty.push_back(path);
                return judge_ == nullptr ? !front.is_full() : rank < faults_a_pass;
            };
            const bool passed = relaxation.pass(most_below(end + margin), runaway, take);
            if (judge_ == nullptr && passed && faulty.empty()
                && (!limits_.stopped() || front.routes.size() > front_.size()))
                front_ = std::move(front.routes);
            if (limits_.stopped() || (judge_ == nullptr && passed && faulty.empty()))
                return true;
            const bool can_go_on
                = passed ? !faulty.empty() && round < passes_a_band : ng_.forbid_cycles(runaway);
            for (const auto& path : faulty)
                ng_.forbid_cycles(path);
            if (judge_ != nullptr && !can_go_on)
            {
                auto routes = judge_->search_front(hints(relaxation), end, margin);
                if (!limits_.stopped() || routes.size() > front_.size())
                    front_ = std::move(routes);
                return true;
            }
        }
        return false;
    }

    route_model& m_;
    const route_problem& p_;
    route_goal goal_;
    const elementary_settings& settings_;
    route_judge* judge_;
    budget& limits_;
    bool is_relaxation_;
    relaxed_state_space known_;
    ng_sets& ng_ = known_.ng;
    incumbents found_;
    route_pool& pool_ = found_.pool;
    double lower_bound_ = bottom< double >;
    bool has_third_limit_ = false;
    std::size_t first_violated_ = 0;
    std::uint64_t judge_labels_ = 0, next_turn_ = 0;
    std::vector< route > front_;
    std::size_t goal_routes_ = 0;
};

} // namespace boost::spprc::detail

#endif

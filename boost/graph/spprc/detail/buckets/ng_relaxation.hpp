// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_NG_RELAXATION_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_NG_RELAXATION_HPP

#include <boost/graph/spprc/detail/buckets/bucket_labeling.hpp>
#include <boost/graph/spprc/detail/core/threads.hpp>
#include <boost/graph/spprc/problems/elementary_settings.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Solves ever tighter ng-route relaxations of one problem, each with the help of the last.
//
//                  source              half-way point              target
//     first half     |---- forward ------->|<------ backward ------|   bounded by the last pass
//     the join       |<--- backward -------|------- forward ------>|   bounded by the first halves
//
// Only labels on a path below the cutoff survive the join. What is left bounds the next pass, and
// shows which arcs it can do without. So the cutoff must never rise.
//
// A pass is made in steps, between which the owner may lower the cutoff and grow the ng-sets.
template < class Lazy > class ng_relaxation
{
public:
    bool checks_arcs = false; // see bucket_labeling
    std::size_t labels_settled = 0; // by all passes
    route_problem forward; // with the arcs that the passes have left
    const bucket_scale scale = bucket_scale::of(forward);

    ng_relaxation(
        route_problem problem, ng_sets& ng, const elementary_settings& settings, budget& limits)
        : forward(std::move(problem)), ng_(ng), settings_(settings), limits_(limits)
    {
    }

    bool is_in_a_pass() const noexcept { return now_[0] != nullptr; }

    // Begins a pass, with these counters or with none.
    void begin_pass(const cut_counters* cuts)
    {
        BOOST_ASSERT(!is_in_a_pass());
        forward.cuts = backward_.cuts = cuts;
        const std::size_t middle = scale.count / 2;
        now_[0] = std::make_unique< direction >(
            *this, forward, settings_.bidirectional ? middle : scale.count);
        now_[1] = std::make_unique< direction >(*this, backward_,
            settings_.bidirectional ? (std::min)(scale.count - middle + 1, scale.count)
                                    : scale.count);
        is_joining_ = false;
    }

    // Settles about `labels` more. A pass that is complete hands over paths that cost at most
    // `cutoff`, which include the relaxation's whole front up to that cost.
    progress step(double cutoff, std::size_t labels, const path_taker& take)
    {
        BOOST_ASSERT(is_in_a_pass() && cutoff <= now_[0]->side.cutoff);
        if (!is_joining_)
        {
            if (const progress halves
                = run(cutoff, labels, settings_.bidirectional || settings_.completion_bounds);
                halves != progress::complete)
                return halves;
            is_joining_ = true;
            last_ = {};
        }
        if (const progress join = run(cutoff, labels, settings_.completion_bounds);
            join != progress::complete)
            return join;

        now_[0]->side.hand_over(limits_, take);
        if (settings_.completion_bounds)
        {
            now_[1]->side.hand_over(limits_, take);
            drop_unused_arcs();
            last_.swap(now_);
        }
        now_ = {};
        return progress::complete;
    }

    // A beam search for elementary paths, guided by the last pass if there was one.
    void search_beam(double cutoff, std::size_t width, bool is_backward, const path_taker& take)
    {
        const route_problem& p = is_backward ? backward_ : forward;
        beam_gate gate(p, scale.count, width, limits_.memory());
        bucket_labeling< beam_gate > side(p, ng_, scale, cutoff, gate, limits_.memory());
        meter work(limits_);
        side.run(scale.count, bounds(is_backward ? 0 : 1), scale.count, work);
        side.hand_over(limits_, take);
    }

    // The forward (0) or backward (1) labels of the last pass, or null. They bound every path that
    // costs no more than its cutoff, and last until the next step.
    const settled_side* bounds(std::size_t d) const noexcept
    {
        return last_[d] ? &last_[d]->settled : nullptr;
    }

private:
    struct direction
    {
        std::size_t halfway; // the buckets before it
        settled_side settled;
        exact_gate gate;
        bucket_labeling< exact_gate > side;

        direction(ng_relaxation& r, const route_problem& p, std::size_t near_buckets)
            : halfway(near_buckets), settled(p, r.scale.count, halfway, r.limits_),
              gate(p, r.ng_, r.scale.count, settled, r.limits_.memory()),
              side(p, r.ng_, r.scale, top< double >, gate, r.limits_.memory())
        {
            side.checks_arcs = r.checks_arcs;
        }
    };

    // Goes on with the first halves, or with the join.
    progress run(double cutoff, std::size_t labels, bool backward_too)
    {
        BOOST_ASSERT(is_in_a_pass() && now_[1] != nullptr && forward.cuts == backward_.cuts);
        const unsigned directions = backward_too ? 2 : 1;
        const unsigned threads = (std::min)(thread_count(limits_.settings()), directions);
        const auto settled
            = [this] { return now_[0]->side.labels_settled() + now_[1]->side.labels_settled(); };
        labels_settled -= settled();
        std::array< progress, 2 > ends { progress::complete, progress::complete };
        thread_team(limits_).run(threads,
            [&](unsigned thread)
            {
                meter work(limits_);
                for (std::size_t d = thread; d < directions; d += threads)
                {
                    direction& own = *now_[d];
                    const direction& other = *now_[1 - d];
                    own.side.cutoff = cutoff;
                    ends[d] = is_joining_
                        ? own.side.run(scale.count, other.halfway == 0 ? nullptr : &other.settled,
                            other.halfway, work, labels / directions)
                        : own.side.run(
                            own.halfway, bounds(1 - d), scale.count, work, labels / directions);
                }
            });
        labels_settled += settled();

        const progress both = (std::max)(ends[0], ends[1]);
        for (auto& each : now_)
            if (both == progress::abandoned)
                ng_.note_cycles(std::exchange(each, nullptr)->side.overlong_path());
        return both;
    }

    void drop_unused_arcs()
    {
        // Only a whole pass shows that an arc is on no path below the cutoff.
        BOOST_ASSERT(is_in_a_pass() && is_joining_);
        const auto is_unused
            = [this](const auto& a) { return !now_[0]->side.uses(a) || !now_[1]->side.uses(a); };
        forward.drop_arcs(is_unused);
        backward_ = forward.mirrored();
    }

    route_problem backward_ = forward.mirrored();
    ng_sets& ng_;
    const elementary_settings& settings_;
    budget& limits_;
    std::array< std::unique_ptr< direction >, 2 > now_, last_;
    bool is_joining_ = false;
};

} // namespace boost::spprc::detail

#endif

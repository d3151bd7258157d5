// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_NG_RELAXATION_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_NG_RELAXATION_HPP

#include <boost/graph/spprc/detail/buckets/bucket_labeling.hpp>
#include <boost/graph/spprc/detail/core/threads.hpp>
#include <boost/graph/spprc/problems/elementary_settings.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Hears of a pass's paths, cheapest first, while it returns true: `take(rank, cost, path)`. The
// rank starts again for those of the backward direction.
using path_taker = std::function< bool(std::size_t, double, const std::vector< id >&) >;

inline bool takes_none(std::size_t, double, const std::vector< id >&) noexcept
{
    return false;
}

// Solves ever tighter ng-route relaxations of one problem, each with the help of the last.
//
// A pass labels from both ends up to a midpoint, bounded by the last pass's labels of the opposite
// direction. Then each direction goes on to the far end, bounded by the other's fresh half; that is
// the join, and only labels on a path below the cutoff survive it. What is left bounds the next
// pass, and shows which arcs it can do without. The cutoff must never rise from pass to pass.
template < class Lazy > class ng_relaxation
{
    using exact_side = bucket_labeling< exact_gate >;

public:
    bool checks_arcs = false; // see bucket_labeling

    // Earlier searches may know of more that labels should remember. `recall` adds some of it.
    std::function< bool() > can_recall = [] { return false; };
    std::function< void() > recall = [] {};

    // Hears how many labels the forward direction of a pass or a beam has made since the last call.
    std::function< void(std::size_t) > meanwhile = [](std::size_t) {};

    // `problem` numbers its arcs in `original`, and paths come back in those numbers.
    ng_relaxation(route_problem problem, const ng_sets& ng, const elementary_settings& settings,
        double& midpoint, budget& limits)
        : forward_(std::move(problem)), backward_(forward_.mirrored()), ng_(ng),
          settings_(settings), limits_(limits), scale_(bucket_scale::of(forward_)),
          midpoint_share_(midpoint),
          midpoint_(
              (std::min)(static_cast< std::size_t >(midpoint * static_cast< double >(scale_.count)),
                  scale_.count - 1)),
          isa_(usable_instruction_set(limits.settings().widest_instruction_set))
    {
    }

    // Hands over paths that cost at most `cutoff`. They include the relaxation's whole front up to
    // that cost. False if a limit struck, or if `runaway` has been set to a path whose cycles must
    // be forbidden first.
    bool pass(double cutoff, std::vector< id >& runaway, const path_taker& take)
    {
        // Counters and long memories make far more labels, so the first bounds come from passes
        // without them.
        const cut_counters* const cuts = std::exchange(forward_.cuts, nullptr);
        backward_.cuts = nullptr;
        bool passed = true;
        for (; passed && settings_.completion_bounds && ng_.critical_count() == 0
             && (can_recall() || (cuts != nullptr && !bounds_[0]));
             recall())
            passed = label(cutoff, runaway, takes_none, false);
        forward_.cuts = backward_.cuts = cuts;
        return passed && label(cutoff, runaway, take, true);
    }

    // A beam search for elementary paths, guided by the last pass if there was one.
    void search_beam(double cutoff, std::size_t width, bool backward, const path_taker& take)
    {
        const route_problem& p = backward ? backward_ : forward_;
        beam_gate gate(p, scale_.count, width, limits_.memory());
        bucket_labeling< beam_gate > side(p, ng_, scale_, cutoff, gate, limits_.memory());
        report_batches(side);
        meter work(limits_);
        side.run(scale_.count, bounds_[backward ? 0 : 1].get(), scale_.count, work);
        hand_over(side, backward, take);
    }

    // The backward labels of the last pass, or null. They bound every path that costs no more than
    // its cutoff, and last until the next pass.
    const settled_side* backward_labels() const noexcept { return bounds_[1].get(); }
    bucket_scale scale() const noexcept { return scale_; }

    std::size_t labels_in_last_pass() const noexcept { return labels_; }

    // Those that the passes so far have left.
    const std::vector< route_problem::arc >& arcs() const noexcept { return forward_.arcs; }

private:
    bool label(double cutoff, std::vector< id >& runaway, const path_taker& take, bool is_typical)
    {
        const bool both_ways = settings_.bidirectional || settings_.completion_bounds;
        const std::array< std::size_t, 2 > halfway { settings_.bidirectional ? midpoint_
                                                                             : scale_.count,
            settings_.bidirectional ? (std::min)(scale_.count - midpoint_ + 1, scale_.count)
                                    : scale_.count };
        std::array< std::unique_ptr< settled_side >, 2 > settled;
        for (std::size_t d = 0; d < 2; ++d)
            if (settled[d] = std::make_unique< settled_side >(limits_.memory());
                !settled[d]->reset(forward_, scale_.count, halfway[d], isa_))
                return false;
        arena& memory = limits_.memory();
        std::array< exact_gate, 2 > gates { { { forward_, ng_, scale_.count, *settled[0], memory },
            { backward_, ng_, scale_.count, *settled[1], memory } } };
        std::array< exact_side, 2 > sides { { { forward_, ng_, scale_, cutoff, gates[0], memory },
            { backward_, ng_, scale_, cutoff, gates[1], memory } } };
        report_batches(sides[0]);
        sides[0].checks_arcs = sides[1].checks_arcs = checks_arcs;

        if (!in_both_directions(sides, both_ways, runaway,
                [&](std::size_t d, meter& work)
                { sides[d].run(halfway[d], bounds_[1 - d].get(), scale_.count, work); }))
            return false;
        if (is_typical)
            move_midpoint(sides[0].labels_settled(), sides[1].labels_settled());
        bounds_ = {};
        const auto go_on = [&](std::size_t d, meter& work)
        {
            sides[d].run(scale_.count, halfway[1 - d] == 0 ? nullptr : settled[1 - d].get(),
                halfway[1 - d], work);
        };
        if (!in_both_directions(sides, settings_.completion_bounds, runaway, go_on))
            return false;

        labels_ = sides[0].labels_settled() + sides[1].labels_settled();
        hand_over(sides[0], false, take);
        if (settings_.completion_bounds)
        {
            hand_over(sides[1], true, take);
            bounds_ = std::move(settled);
            drop_unused_arcs(sides);
        }
        return true;
    }

    template < class Run >
    bool in_both_directions(
        std::array< exact_side, 2 >& sides, bool backward_too, std::vector< id >& runaway, Run run)
    {
        const unsigned directions = backward_too ? 2 : 1;
        const unsigned threads = (std::min)(thread_count(limits_.settings()), directions);
        thread_team(limits_).run(threads,
            [&](unsigned thread)
            {
                meter work(limits_);
                for (std::size_t d = thread; d < directions; d += threads)
                    run(d, work);
            });
        for (std::size_t d = 0; d < 2; ++d)
            if (!sides[d].runaway().empty())
                runaway = in_original_arcs(sides[d].runaway(), d == 1);
        return runaway.empty() && !limits_.stopped();
    }

    void move_midpoint(std::size_t forward_labels, std::size_t backward_labels) noexcept
    {
        const std::size_t step = scale_.count / 32 + 1;
        if (4 * forward_labels > 5 * backward_labels && midpoint_ > step)
            midpoint_ -= step;
        else if (4 * backward_labels > 5 * forward_labels && midpoint_ + step < scale_.count)
            midpoint_ += step;
        midpoint_share_
            = (static_cast< double >(midpoint_) + 0.5) / static_cast< double >(scale_.count);
    }

    std::vector< id > in_original_arcs(std::vector< id > path, bool backward) const
    {
        if (backward)
            std::reverse(path.begin(), path.end());
        for (id& a : path)
            a = forward_.arcs[backward ? backward_.arcs[a].original : a].original;
        return path;
    }

    template < class Side > void report_batches(Side& side)
    {
        side.after_batch = [this, &side, seen = std::size_t(0)]() mutable {
            return meanwhile(side.labels_settled() - std::exchange(seen, side.labels_settled())),
                   true;
        };
    }

    template < class Side > void hand_over(Side& side, bool backward, const path_taker& take) const
    {
        side.hand_over(limits_,
            [&](std::size_t rank, double cost, std::vector< id > path)
            { return take(rank, cost, in_original_arcs(std::move(path), backward)); });
    }

    void drop_unused_arcs(const std::array< exact_side, 2 >& sides)
    {
        std::vector< route_problem::arc > kept;
        std::vector< bool > used_backward(forward_.arcs.size());
        for (const auto& a : backward_.arcs)
            used_backward[a.original] = sides[1].uses(backward_.number(a));
        std::copy_if(forward_.arcs.begin(), forward_.arcs.end(), std::back_inserter(kept),
            [&](const auto& a)
            { return used_backward[forward_.number(a)] && sides[0].uses(forward_.number(a)); });
        forward_.arcs = std::move(kept);
        forward_.index_arcs();
        backward_ = forward_.mirrored();
    }

    route_problem forward_, backward_;
    const ng_sets& ng_;
    const elementary_settings& settings_;
    budget& limits_;
    bucket_scale scale_;
    double& midpoint_share_;
    std::size_t midpoint_;
    instruction_set isa_;
    std::size_t labels_ = 0;
    std::array< std::unique_ptr< settled_side >, 2 > bounds_;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_NG_RELAXATION_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_NG_RELAXATION_HPP

#include <boost/graph/spprc/detail/buckets/bucket_labeling.hpp>
#include <boost/graph/spprc/detail/core/threads.hpp>
#include <boost/graph/spprc/detail/route/route_bounds.hpp>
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

// Solves ever tighter ng-route relaxations of one problem, each with the help of the last.
//
// A pass labels from both ends up to a midpoint, bounded by the last pass's labels of the opposite
// direction. Then each direction goes on to the far end, bounded by the other's fresh half; that is
// the join, and only labels on a path below the cutoff survive it. What is left bounds the next
// pass, and shows which arcs it can do without. The cutoff must never rise from pass to pass.
template < std::size_t Words > class ng_relaxation
{
    using exact_side = bucket_labeling< Words, exact_gate< Words > >;

public:
    bool checks_arcs = false; // see bucket_labeling

    // Earlier searches may know of more that labels should remember. `recall` adds some of it.
    std::function< bool() > can_recall = [] { return false; };
    std::function< void() > recall = [] {};

    // `problem` numbers its arcs in `original`, and paths come back in those numbers.
    ng_relaxation(route_problem problem, const ng_sets& ng, const elementary_settings& settings,
        double& midpoint, budget& limits)
        : forward_(std::move(problem)), backward_(forward_.mirrored()), ng_(ng),
          settings_(settings), limits_(limits), scale_(choose_buckets(forward_)),
          midpoint_share_(midpoint),
          midpoint_(
              (std::min)(static_cast< std::size_t >(midpoint * static_cast< double >(scale_.count)),
                  scale_.count - 1)),
          isa_(usable_instruction_set(limits.settings().widest_instruction_set))
    {
    }

    // Calls `take(rank, backward, path)` for paths that cost at most `cutoff`, cheapest first,
    // while it returns true. They include the relaxation's whole front up to that cost. False if a
    // limit struck, or if `runaway` has been set to a path whose cycles must be forbidden first.
    template < class Take > bool pass(double cutoff, std::vector< id >& runaway, Take take)
    {
        // Counters and long memories make far more labels, so the first bounds come from passes
        // without them.
        const cut_counters* const cuts = std::exchange(forward_.cuts, nullptr);
        backward_.cuts = nullptr;
        bool passed = true;
        for (; passed && settings_.completion_bounds
             && (can_recall() || (cuts != nullptr && !bounds_[0]));
             recall())
            passed = label(
                cutoff, runaway, [](std::size_t, bool, const std::vector< id >&) { return false; },
                false);
        forward_.cuts = backward_.cuts = cuts;
        return passed && label(cutoff, runaway, take, true);
    }

    // A beam search for elementary paths, guided by the last pass if there was one.
    template < class Take >
    void search_beam(double cutoff, std::size_t width, bool backward, Take take)
    {
        const route_problem& p = backward ? backward_ : forward_;
        bucket_labeling< Words, beam_gate< Words > > side(
            p, ng_, scale_, cutoff, { p, scale_.count, width, limits_.memory() }, limits_.memory());
        meter work(limits_);
        side.run(scale_.count, bounds_[backward ? 0 : 1].get(), scale_.count, work);
        hand_over(side, backward, take);
    }

    // Those of the last pass, if it left any. They last until the next.
    std::optional< route_bounds > bounds() const noexcept
    {
        if (!bounds_[1])
            return std::nullopt;
        route_bounds found { nullptr, nullptr, &forward_, scale_ };
        if constexpr (Words == 1)
            found.narrow = bounds_[1].get();
        else
            found.wide = bounds_[1].get();
        return found;
    }

    std::size_t labels_in_last_pass() const noexcept { return labels_; }

    // Those that the passes so far have left.
    const std::vector< route_problem::arc >& arcs() const noexcept { return forward_.arcs; }

private:
    bool label(double cutoff, std::vector< id >& runaway,
        const std::function< bool(std::size_t, bool, const std::vector< id >&) >& take,
        bool is_typical)
    {
        const bool both_ways = settings_.bidirectional || settings_.completion_bounds;
        const std::array< std::size_t, 2 > halfway { settings_.bidirectional ? midpoint_
                                                                             : scale_.count,
            settings_.bidirectional ? (std::min)(scale_.count - midpoint_ + 1, scale_.count)
                                    : scale_.count };
        std::array< std::unique_ptr< settled_side< Words > >, 2 > settled;
        for (std::size_t d = 0; d < 2; ++d)
            if (settled[d] = std::make_unique< settled_side< Words > >(limits_.memory());
                !settled[d]->reset(forward_, scale_.count, halfway[d], isa_))
                return false;
        const auto side = [&](const route_problem& p, std::size_t d)
        {
            return exact_side(p, ng_, scale_, cutoff,
                { p, ng_, scale_.count, *settled[d], limits_.memory() }, limits_.memory());
        };
        std::array< exact_side, 2 > sides { side(forward_, 0), side(backward_, 1) };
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

    // No wider than the shortest arc if that can be afforded, so that a bucket is settled in one
    // go.
    static bucket_scale choose_buckets(const route_problem& p)
    {
        double shortest = p.horizon[0];
        for (const auto& a : p.arcs)
            shortest = a.use[0] > 0 ? (std::min)(shortest, a.use[0]) : shortest;
        if (!(p.horizon[0] > 1e-290))
            return {};
        const double most = std::clamp(1e6 / p.size(), 4.0, 512.0);
        const double per_unit = (std::min)(1 / shortest, most / p.horizon[0]);
        return { static_cast< std::size_t >(p.horizon[0] * per_unit) + 1, per_unit };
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

    template < class Side, class Take > void hand_over(Side& side, bool backward, Take& take) const
    {
        auto& arrivals = side.arrivals();
        const auto dearer = [](const auto& a, const auto& b) { return b.state < a.state; };
        std::make_heap(arrivals.begin(), arrivals.end(), dearer);
        meter work(limits_);
        for (std::size_t rank = 0; !arrivals.empty(); ++rank, arrivals.pop_back())
        {
            std::pop_heap(arrivals.begin(), arrivals.end(), dearer);
            const std::vector< id > path = in_original_arcs(
                side.path(arrivals.back().previous, arrivals.back().arc), backward);
            // The best path is worth having even after a stop.
            if (!take(rank, backward, path)
                || !work.proceed(meter::extension_work * (path.size() + 4)))
                return;
        }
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
    std::array< std::unique_ptr< settled_side< Words > >, 2 > bounds_;
};

} // namespace boost::spprc::detail

#endif

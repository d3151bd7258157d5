// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_CUTOFF_PASSES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_CUTOFF_PASSES_HPP

#include <boost/graph/spprc/detail/call/best_so_far.hpp>
#include <boost/graph/spprc/detail/call/cutoff_histogram.hpp>
#include <boost/graph/spprc/detail/call/result_order.hpp>
#include <boost/graph/spprc/detail/call/scout.hpp>
#include <boost/graph/spprc/detail/call/strategy_list.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/option_parts.hpp>
#include <boost/graph/spprc/goals.hpp>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <functional>
#include <limits>
#include <optional>
#include <type_traits>

namespace boost::spprc::detail
{

// Brings goals and strategies to the labeling algorithms, which know nothing of them: to an engine,
// a pruned extension is an infeasible one.
//
// A labeling has no incumbent to prune by until it is all but done. So it runs in passes, under a
// cutoff that starts at the source's bound. A pass finds exactly the part of the front below its
// cutoff. If that is too little, the next cutoff lets in a few times as many labels, so that all
// passes together cost a small multiple of the last. Between passes the bounds may get stronger.
//
// The labels can multiply all at once above some cutoff, as they do at the end of a column
// generation. So each pass after the first has a budget. One that spends it is abandoned, and the
// next has a lower cutoff and twice the budget.
template < class Model, class Options > class cutoff_passes
{
public:
    using goal_type
        = decltype(detail::part_or< goal_part >(std::declval< const Options& >(), whole_front()));

private:
    using strategies = decltype(detail::strategies_of(std::declval< const Options& >()));
    using container = typename Model::resources;

    struct label_view
    {
        const container& end;
        const typename Model::vertex& at;
        id at_index;

        const container& resources() const noexcept { return end; }
        const auto& vertex() const noexcept { return at; }
        std::size_t index() const noexcept { return at_index; }
    };

    struct guided_model : Model
    {
        cutoff_passes& passes;

        BOOST_FORCEINLINE bool extend(
            container& to, container& from, const typename Model::edge& e) const
        {
            if (!Model::extend(to, from, e))
                return false;
            passes.strategies_.check_extension(*this, from, to, e);
            return passes.admits(passes.view_of(to, detail::head_of(e, this->g)));
        }
    };

    static_assert(!strategies::needs_path_marks,
        "this strategy looks at a pulse's path, so only pulse_search takes it");
    static constexpr bool has_strategies = count_parts< Options, strategy > != 0;

public:
    static constexpr bool has_goal = !std::is_same_v< goal_type, whole_front >;
    static constexpr bool is_distinct = std::is_base_of_v< distinct_part, goal_type >;
    static constexpr bool prunes_by_cost = has_goal && strategies::template has_bound< label_view >;

    template < class Output >
    cutoff_passes(const Model& model, const Output& output, const Options& settings, budget& limits)
        : model_ { model, *this }, goal_(detail::part_or< goal_part >(settings, whole_front())),
          strategies_(detail::strategies_of(settings)), limits_(limits), vertex_count_(model.size())
    {
        model.source_index();
        const label_view first = view_of(model.initial, model.source);
        for (const auto& t : output.targets())
            target_ = model.target_index(t);
        target_ = output.targets().size() == 1 ? target_ : no_id;
        strategies_.start(model, target_, limits);
        finished_ = limits.stopped() || strategies_.prune(first);
        if constexpr (has_strategies)
            pruned_.emplace(settings.threads != 1);
        if constexpr (prunes_by_cost)
        {
            cutoff_ = last_cutoff_ = threshold_above(goal_);
            if (!finished_ && target_ != no_id)
            {
                limits.raise_lower_bound(rounded_down< double >(strategies_.bound(first)));
                if (goal_.count != (std::numeric_limits< std::size_t >::max)())
                    cutoff_ = cutoff_at_source();
            }
            first_cutoff_ = cutoff_;
        }
    }

    cutoff_passes(const cutoff_passes&) = delete;
    cutoff_passes& operator=(const cutoff_passes&) = delete;

    ~cutoff_passes()
    {
        if constexpr (has_strategies)
            limits_.count_pruned(pruned_->take().pruned);
    }

    // The model for the engine to run on.
    const auto& model() const noexcept
    {
        if constexpr (has_strategies)
            return model_;
        else
            return static_cast< const Model& >(model_);
    }

    // An extension that heeds the strategies' rules, but no cutoff.
    bool replay(container& to, container& from, const typename Model::edge& e)
    {
        const typename Model::vertex head = detail::head_of(e, model_.g);
        return static_cast< const Model& >(model_).extend(to, from, e)
            && !strategies_.prune(view_of(to, head));
    }

    const goal_type& goal() const noexcept { return goal_; }

    // no_id if there are several.
    id target() const noexcept { return target_; }

    // True at first, and again after a `deliver` that held the front back.
    bool needs_pass() noexcept { return !std::exchange(finished_, true); }

    // Sorts and cuts a target's front, and hands it on unless another pass is needed.
    template < class Label, class Tree, class Output >
    void deliver(id index, buffer< Label >& front, const Tree& tree, Output& output)
    {
        detail::select_for_goal(front, tree, goal_);
        if constexpr (prunes_by_cost)
        {
            const auto cost = [&](std::size_t i)
            { return detail::cost_for(goal_, std::as_const(tree.resources(front[i]))); };
            if (!limits_.stopped() && !is_abandoned_ && target_ != no_id)
                limits_.raise_lower_bound(
                    front.empty() ? cutoff_ : (std::min)(cutoff_, rounded_down< double >(cost(0))));
            const bool is_enough = !is_abandoned_ && front.size() == goal_.count
                && is_less(cost(front.size() - 1), cutoff_);
            if constexpr (count_parts< Options, described_part > != 0 && !is_distinct)
                if (limits_.stopped() && front.empty())
                    scout_after_stop();
            if (is_enough || !raise_cutoff(guess_cutoff(front.size(), cost)))
                best_.deliver(index, front, tree, limits_.stopped(), output);
            else if (!front.empty())
                best_.offer(
                    tree.resources(front[0]), [&] { return detail::trace_back(tree, front[0]); });
        }
        else
            output.add(index, front, tree);
    }

private:
    BOOST_FORCEINLINE label_view view_of(
        const container& resources, const typename Model::vertex& v) const
    {
        return { resources, v, model_.index(v, vertex_count_) };
    }

    BOOST_FORCEINLINE bool admits(const label_view& label)
    {
        if (strategies_.prune(label))
            return pruned_->add(cutoff_histogram::never, label.index()), false;
        if constexpr (prunes_by_cost)
        {
            if (cutoff_ == top< double >)
                return true;
            if (const auto bound = strategies_.bound(label); !is_less(bound, cutoff_))
                return pruned_->add(excess_of(rounded_down< double >(bound)), label.index()), false;
            if (pruned_->add_admitted(label.index()) == most_labels_)
                is_abandoned_ = true;
            return !is_abandoned_;
        }
        return true;
    }

    // A pass meets its first path only near its end. The scout takes a small share of the time that
    // has gone by, and none from a call that is cancelled.
    void scout_after_stop()
    {
        const result so_far = limits_.report();
        if (target_ == no_id || so_far.status == status::cancelled
            || so_far.status == status::stopped_by_visitor)
            return;
        strategies_.keep_pace(strict_pace);
        detail::scout< Model >(model_, strategies_, target_, any_path, best_,
            unlimited_budget().get(), 21, so_far.labels_created / 8);
    }

    float excess_of(double bound) const noexcept
    {
        if (bound >= last_cutoff_ && last_cutoff_ != top< double >)
            return cutoff_histogram::never;
        return bound - cutoff_ < 1e38 ? static_cast< float >(bound - cutoff_) : 1e38F;
    }

    double cutoff_at_source()
    {
        const label_view first = view_of(model_.initial, model_.source);
        return (std::min)(last_cutoff_,
            just_above((std::max)(rounded_down< double >(strategies_.bound(first)), -1e300)));
    }

    // The labels that a higher cutoff lets in have descendants, which the histogram cannot count.
    // Their number grows like a power of the gap above the first cutoff, and the last two passes
    // show which.
    double rise_by_growth(std::uint64_t admitted) noexcept
    {
        const double gap = cutoff_ - first_cutoff_;
        const auto labels = static_cast< double >(admitted);
        if (last_gap_ > 0 && gap > last_gap_ && labels > last_labels_)
            power_ = std::log(labels / last_labels_) / std::log(gap / last_gap_);
        last_gap_ = gap;
        last_labels_ = (std::max)(labels, 1.0);
        return admitted < 256 || !(gap > 0 && gap < 1e37)
            ? top< double >
            : gap * (std::pow(5.0, 1 / (std::max)(power_, 0.1)) - 1);
    }

    // How far above the cutoff the goal's last path would lie, if the front went on as it begins.
    // It is 0 where there is no guess.
    template < class Cost > double guess_cutoff(std::size_t paths, Cost cost) const
    {
        if (is_distinct || paths < 4)
            return 0;
        const double span = cutoff_ - static_cast< double >(cost(0));
        const double half = static_cast< double >(cost(paths / 2)) - static_cast< double >(cost(0));
        const double power = half > 0 ? std::clamp(std::log2(span / half), 0.3, 1.0) : 0.3;
        const double rise = span
            * (std::pow(
                   1.2 * static_cast< double >(goal_.count) / static_cast< double >(paths), power)
                - 1);
        return rise > 0 && rise < 1e37 ? rise : 0;
    }

    double next_cutoff(const cutoff_histogram::summary& summary, double guess)
    {
        double rise = summary.admitted == 0
            ? summary.least_rise
            : std::clamp(rise_by_growth(summary.admitted), summary.least_rise, summary.rise);
        if (guess > 0 && guess < 3 * rise)
            rise = (std::max)(guess, summary.least_rise);
        // Bounds that would let in most labels cost more than they save.
        if (4 * summary.below_guess > 3 * summary.pruned)
            rise = top< double >;
        return (std::min)(rise > 1e37 ? last_cutoff_ : just_above(cutoff_ + rise), last_cutoff_);
    }

    bool raise_cutoff(double guess)
    {
        const auto summary = pruned_->take(guess);
        limits_.count_pruned(summary.pruned);
        if ((summary.rise == 0 && !is_abandoned_) || limits_.stopped())
            return false;
        if (is_abandoned_.exchange(false))
        {
            cutoff_ = complete_cutoff_ + (cutoff_ - complete_cutoff_) / 3;
            most_labels_ *= 2;
        }
        else
        {
            complete_cutoff_ = std::exchange(cutoff_, next_cutoff(summary, guess));
            most_labels_ = (std::max)(most_labels_, 32 * summary.admitted + 4096);
        }
        if (cutoff_ != top< double >)
            strategies_.sharpen(summary.pruned + summary.admitted, limits_);
        if (const double least = cutoff_at_source(); least > first_cutoff_)
        {
            first_cutoff_ = least;
            cutoff_ = (std::max)(cutoff_, least);
            complete_cutoff_ = (std::max)(complete_cutoff_, least);
            last_gap_ = 0;
        }
        finished_ = false;
        return true;
    }

    guided_model model_;
    goal_type goal_;
    best_so_far< Model, goal_type > best_ { model_, goal_ };
    strategies strategies_;
    budget& limits_;
    id vertex_count_;
    id target_ = no_id;
    bool finished_ = false;
    double cutoff_ = 0;
    double first_cutoff_ = 0, last_cutoff_ = 0;
    double last_gap_ = 0, last_labels_ = 1, power_ = 4; // see rise_by_growth
    double complete_cutoff_ = 0; // of the last pass that was not abandoned
    std::uint64_t most_labels_ = 0; // that this pass may let in; 0 for no limit
    std::atomic< bool > is_abandoned_ { false };

    std::optional< std::conditional_t< has_strategies, cutoff_histogram, char > > pruned_;
};

} // namespace boost::spprc::detail

#endif

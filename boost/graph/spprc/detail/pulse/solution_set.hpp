// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_PULSE_SOLUTION_SET_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_PULSE_SOLUTION_SET_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/call/result_order.hpp>
#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/object_pool.hpp>
#include <boost/graph/spprc/detail/front/live_fronts.hpp>
#include <boost/graph/spprc/goals.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <mutex>
#include <optional>
#include <type_traits>

// The complete paths that a search has found, shared by its threads.
//
//     offer(resources, make_path)   keeps it if the goal has a use for it
//     excludes(bound)               whether no path that costs at least this is wanted any more

namespace boost::spprc::detail
{

// The front, or its cheap end.
//
// Once it holds `count` paths, the dearest of the cheapest `count` becomes the cutoff. That is a
// guess: one new path can dominate many, and leave too few below the cutoff. `is_conclusive` tells;
// if not, search again with a larger `surplus`, which waits for that many times `count`.
template < class Resources, class Dominance, class Path, class Goal > class solution_set
{
    using cost_type = typename goal_cost< Goal, Resources >::type;
    using own_cost = typename goal_cost< Goal, Resources >::own;
    static constexpr bool has_goal = !std::is_same_v< Goal, whole_front >;

public:
    struct solution
    {
        std::optional< Resources > resources;
        Path path;
        std::uint64_t number;
    };

    solution_set(const Dominance& dominance, const Goal& goal, budget& limits, bool concurrent,
        std::size_t surplus = 1)
        : rule_(detail::make_rule(dominance, limits.settings())), goal_(goal),
          concurrent_(concurrent), surplus_(surplus), pool_(limits.memory()),
          front_(limits.memory()), costs_(limits.memory())
    {
        if constexpr (has_goal)
        {
            const auto most = rounded_up< cost_type >(threshold_above(goal));
            // The threshold itself is not wanted.
            if constexpr (std::is_integral_v< cost_type >)
                cutoff_ = is_below_threshold(goal, most) || most == bottom< cost_type > ? most
                                                                                        : most - 1;
            else
                cutoff_ = most == top< double > || !holds_every< double, own_cost >
                    ? most
                    : just_below(most);
        }
    }

    template < class Bound > bool excludes([[maybe_unused]] Bound bound) const noexcept
    {
        return has_goal
            && is_less(cutoff_.load(std::memory_order_relaxed), detail::as_number(bound));
    }

    bool covers(Resources& resources)
    {
        const auto lock = lock_if(concurrent_, mutex_);
        return front_.covers(resources, rule_);
    }

    template < class MakePath >
    void offer(Resources& resources, MakePath make_path, std::size_t& work)
    {
        if (excludes(cost_of(resources)) || !detail::is_below_threshold(goal_, cost_of(resources)))
            return;
        const auto lock = lock_if(concurrent_, mutex_);
        work += front_.work();
        solution* added = is_soon_dominated(resources) ? nullptr : pool_.take();
        if (added == nullptr)
            return;
        added->resources.emplace(std::as_const(resources));

        added->number = offers_++;
        const auto discard = [this](solution* s)
        {
            s->resources.reset();
            pool_.give_back(s);
            --size_;
        };
        ++size_;
        if (!front_.insert(*added->resources, added, rule_, discard))
            return discard(added);
        added->path = make_path();
        if constexpr (has_goal)
            if (size_ / surplus_ >= goal_.count)
                tighten(work);
    }

    template < class Visit > void for_each(Visit visit) const { front_.for_each(visit); }

    // Visits the answer, in its final order.
    template < class Visit > void for_each_listed(Visit visit) const
    {
        arena unlimited;
        buffer< const solution* > out(unlimited);
        front_.for_each([&](const solution* s) { out.push_back(s); });
        std::sort(out.begin(), out.end(),
            [](const solution* a, const solution* b) { return a->number < b->number; });
        detail::select_for_goal(out, *this, goal_);
        std::for_each(out.begin(), out.end(), visit);
    }

    // Takes it that the goal's last path costs no more than this.
    template < class Cost > void expect(Cost most)
    {
        const auto last = rounded_up< cost_type >(most);
        guess_ = (std::min)(last, guess_.value_or(last));

        // Without a gap ties stay in, since one of them may dominate a path that is already here.
        cost_type cutoff = last;
        if constexpr (std::is_base_of_v< gap_part, Goal > && std::is_integral_v< cost_type >)
        {
            const auto less
                = rounded_down< cost_type >((std::min)(goal_.gap, too_large< int >)) + 1;
            cutoff = last < bottom< cost_type > + less ? bottom< cost_type > : last - less;
        }
        else if constexpr (std::is_base_of_v< gap_part, Goal >)
            cutoff = last == top< double > ? last : just_below(last - goal_.gap);
        cutoff_.store(
            (std::min)(cutoff, cutoff_.load(std::memory_order_relaxed)), std::memory_order_relaxed);
    }

    // Of the paths that are here or have been excluded.
    double lower_bound() const
    {
        const double cutoff = rounded_down< double >(cutoff_.load(std::memory_order_relaxed));
        double least = std::is_integral_v< cost_type > && std::abs(cutoff) < exact_in_a_double
            ? cutoff + 1
            : cutoff;
        front_.for_each([&](const solution* s)
            { least = (std::min)(least, rounded_down< double >(cost_of(*s->resources))); });
        return (std::min)(least, guess_ ? rounded_down< double >(*guess_) : least);
    }

    void note_guarantee(budget& limits) const
    {
        if (guess_ && detail::gap_of(&goal_) > 0)
            limits.settle_for(guarantee::approximation);
    }

    bool is_conclusive() const
    {
        if constexpr (has_goal)
        {
            std::size_t enough = 0;
            front_.for_each([&](const solution* s)
                { enough += guess_ && is_less(*guess_, cost_of(*s->resources)) ? 0U : 1U; });
            return !guess_ || enough >= goal_.count;
        }
        else
            return true;
    }

    static const Resources& resources(const solution* s) noexcept { return *s->resources; }

private:
    // A cheap first test. A front that has to follow pointers is better scanned only once.
    bool is_soon_dominated(Resources& resources)
    {
        if constexpr (decltype(front_)::points_to_resources)
            return front_.likely_covers(resources, rule_);
        else
            return front_.covers(resources, rule_);
    }

    own_cost cost_of(const Resources& resources) const
    {
        return detail::cost_for(goal_, resources);
    }

    void tighten(std::size_t& work)
    {
        costs_.clear();
        front_.for_each([&](const solution* s)
            { costs_.push_back(rounded_up< cost_type >(cost_of(*s->resources))); });
        BOOST_ASSERT(costs_.size() == size_ && size_ >= goal_.count * surplus_);
        cost_type* last_wanted = costs_.begin() + (goal_.count * surplus_ - 1);
        std::nth_element(costs_.begin(), last_wanted, costs_.end());
        expect(*last_wanted);
        work += 4 * size_;
    }

    dominance_rule< Dominance > rule_;
    const Goal& goal_;
    bool concurrent_;
    std::optional< cost_type > guess_;
    std::size_t surplus_;
    std::size_t size_ = 0;
    std::uint64_t offers_ = 0;
    std::atomic< cost_type > cutoff_ { 0 }; // the most that a wanted path costs
    object_pool< solution > pool_;
    live_front< Resources, Dominance, solution* > front_;
    buffer< cost_type > costs_;
    std::mutex mutex_;
};

} // namespace boost::spprc::detail

#endif

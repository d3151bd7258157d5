// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_PRICED_LIMITS_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_PRICED_LIMITS_HPP

#include <boost/graph/spprc/detail/bounds/multiplier_lp.hpp>
#include <boost/graph/spprc/problems/detail/additive_problem.hpp>
#include <boost/graph/spprc/strategy.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

// Lagrangian bounds for an additive_problem: with a price on each resource, a feasible way on costs
// at least the cheapest priced one, less the price of what is left of the limits.

namespace boost::spprc::detail
{

// The prices of one problem.
struct limit_prices
{
    std::vector< double > prices;
    double of_limits = 0;
    double size = 0; // for a margin against rounding

    void set(std::vector< double > multipliers, const std::vector< double >& capacities)
    {
        prices = std::move(multipliers);
        for (std::size_t k = 0; k < prices.size(); ++k)
        {
            of_limits += prices[k] * capacities[k];
            size += prices[k] * std::abs(capacities[k]);
        }
    }

    template < class Totals >
    BOOST_FORCEINLINE double of_what_is_left(const Totals& label) const noexcept
    {
        double credit = of_limits;
        for (std::size_t k = 0; k < prices.size(); ++k)
            credit -= prices[k] * static_cast< double >(label.used[k]);
        return credit;
    }
};

// On any graph, where no weight is negative. The prices take a dozen shortest-path searches, so
// they are found only once the pulse has done as much work itself. The priced paths also serve as
// completions, which supply the incumbent that the bounds need.
template < class Problem > class priced_pulse
{
    using sum = typename Problem::sum;

public:
    struct rule : strategy
    {
        priced_pulse& known;

        template < class Label > BOOST_FORCEINLINE bool prune(const Label& label) const
        {
            return !known.rest_.empty() && known.excludes(label);
        }

        template < class Label > BOOST_FORCEINLINE bool prune_on_leaving(const Label& label) const
        {
            if (BOOST_UNLIKELY(++known.departures_ == known.departures_to_wait_))
                known.compute();
            return !known.rest_.empty()
                && (known.excludes(label) || (known.complete(label), false));
        }
    };

    explicit priced_pulse(const Problem& p)
        : p_(p), trees_(p.work.memory()), rest_(p.work.memory()), totals_(p.work.memory())
    {
        const bool applies = std::none_of(
            p.g.facts.begin(), p.g.facts.end(), [](const auto& facts) { return facts.least < 0; });
        departures_to_wait_ = applies ? std::size_t(p.g.size()) * 3 / 4 + 1 : 0;
    }

private:
    // A label that has spent more or less than its share is better served by other multiples of the
    // prices. The last tree ignores the cost, and shows where the limits cannot all be kept.
    static constexpr std::size_t count = 3;
    static constexpr double multiples[count + 1] = { 0.5, 1, 1.7, 1 };

    template < class Label > BOOST_FORCEINLINE bool excludes(const Label& label) const
    {
        const std::array< double, count + 1 >& rest = rest_[label.index()];
        const double credit = prices_.of_what_is_left(label.resources());
        double highest = 0;
        BOOST_SPPRC_UNROLL
        for (std::size_t i = 0; i < count; ++i)
            highest = (std::max)(highest, rest[i] - multiples[i] * credit);
        const auto cost = static_cast< double >(label.resources().cost);
        const double margin = slack< double > * magnitude(cost, 2 * prices_.size);
        return rest[count] > credit + margin
            || label.goal_excludes((cost + highest) * (1 - slack< double >)-margin);
    }

    template < class Label > void complete(const Label& label) const
    {
        const std::size_t columns = p_.rules.size() + 1;
        for (std::size_t i = 0; i < count; ++i)
        {
            const sum* const onward = &totals_[(label.index() * count + i) * columns];
            bool fits = !label.goal_excludes(label.resources().cost + onward[0]);
            for (std::size_t k = 1; fits && k < columns; ++k)
                fits = label.resources().used[k - 1] + onward[k] <= p_.rules[k - 1].upper;
            if (fits && !label.at_target())
                label.complete_along(trees_[i]);
        }
    }

    double priced(id arc, double cost_share, const std::vector< double >& prices,
        double multiple) const noexcept
    {
        double price = 0;
        for (std::size_t k = 0; k < prices.size(); ++k)
            price += prices[k] * static_cast< double >(p_.g.weight(arc, k + 1));
        return cost_share * static_cast< double >(p_.g.weight(arc, 0)) + multiple * price;
    }

    // By A* from the source, led by the problem's own trees. A miss would only make the prices
    // worse.
    double cheapest_path(const std::vector< double >& prices, std::vector< double >& used)
    {
        const auto& g = p_.g;
        const auto promise = [&](id v)
        {
            auto rest = static_cast< double >(
                p_.cheapest.reaches(v) ? p_.cheapest.distance(v) : p_.cheapest.distance(p_.source));
            for (std::size_t k = 0; k < prices.size(); ++k)
                rest += prices[k] * static_cast< double >(p_.lightest[k].distance(v));
            return rest;
        };
        auto& tree = trees_[0];
        used.assign(prices.size(), 0);
        double cost = 0;
        const auto expand = [&](id v, const auto& here)
        {
            const double own = promise(v);
            for (id a = g.first_out[v]; a != g.first_out[v + 1]; ++a)
                if (const id head = g.heads[a];
                    is_usable_[head] && tree.improves(head, here.distance))
                    if (const double distance = here.distance
                            + (std::max)(priced(a, 1, prices, 1) + promise(head) - own, 0.0);
                        tree.improves(head, distance))
                        tree.improve(head, { distance, static_cast< double >(v), a });
        };
        if (tree.start(g.size(), p_.source, 0, 0)
            && tree.grow(p_.work, expand, [&] { return tree.distance(p_.target); }))
            for (id v = p_.target; tree.next_edge(v) != no_id; v = static_cast< id >(tree[v].along))
            {
                cost += static_cast< double >(g.weight(tree.next_edge(v), 0));
                for (std::size_t k = 0; k < used.size(); ++k)
                    used[k] += static_cast< double >(g.weight(tree.next_edge(v), k + 1));
            }
        return cost;
    }

    // Calls `settled(v)` in the order of distance.
    template < class Settled > bool grow(std::size_t i, Settled settled)
    {
        auto& tree = trees_[i];
        return tree.start(p_.g.size(), p_.target, 0, 0)
            && tree.grow(p_.work,
                [&](id v, const auto& here)
                {
                    settled(v);
                    for (const auto& in : p_.g.into(v))
                        if (is_usable_[in.tail] && tree.improves(in.tail, here.distance))
                            if (const double distance = here.distance
                                    + priced(
                                        in.arc, i < count ? 1 : 0, prices_.prices, multiples[i]);
                                tree.improves(in.tail, distance))
                                tree.improve(in.tail, { distance, 0, in.arc });
                });
    }

    BOOST_NOINLINE void compute()
    {
        const auto& g = p_.g;
        is_usable_.resize(g.size());
        for (id v = 0; v < g.size(); ++v)
            is_usable_[v] = std::all_of(p_.lightest.begin(), p_.lightest.end(),
                [v](const auto& needs) { return needs.reaches(v); });
        trees_.reserve(count + 1);
        while (trees_.size() <= count)
            trees_.emplace_back(p_.work.memory());
        std::vector< double > capacities;
        for (const auto& each : p_.rules)
            capacities.push_back(static_cast< double >(each.upper));
        auto proceed = [&](std::size_t amount) { return p_.work.proceed(amount); };
        const auto cheapest = [&](const std::vector< double >& trial, std::vector< double >& used)
        { return cheapest_path(trial, used); };
        prices_.set(detail::choose_multipliers(
                        capacities, static_cast< double >(g.facts[0].most), proceed, cheapest),
            capacities);

        if (!totals_.try_assign(g.size() * count * g.columns(), 0))
            return;
        for (std::size_t i = 0; i <= count; ++i)
        {
            const auto add_up = [&](id v)
            {
                const id arc = trees_[i].next_edge(v);
                for (std::size_t c = 0; c < g.columns() && arc != no_id && i < count; ++c)
                    totals_[(v * count + i) * g.columns() + c]
                        = totals_[(g.heads[arc] * count + i) * g.columns() + c] + g.weight(arc, c);
            };
            if (!grow(i, add_up))
                return;
        }
        if (rest_.try_overwrite(g.size()))
            for (id v = 0; v < g.size(); ++v)
                for (std::size_t i = 0; i <= count; ++i)
                    rest_[v][i] = trees_[i].distance(v);
    }

    const Problem& p_;
    std::size_t departures_ = 0, departures_to_wait_;
    std::vector< bool > is_usable_;
    limit_prices prices_;
    buffer< distance_tree< double > > trees_;
    buffer< std::array< double, count + 1 > > rest_; // by vertex; empty until there are prices
    buffer< sum > totals_; // by vertex, tree and column
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_PRICED_TREES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_PRICED_TREES_HPP

#include <boost/graph/spprc/detail/bounds/multiplier_lp.hpp>
#include <boost/graph/spprc/detail/csr/distance_tree.hpp>
#include <boost/graph/spprc/strategy.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

// Lagrangian bounds for an additive_problem: with a price on each resource, a feasible way on costs
// at least the cheapest priced one, less the price of what is left of the limits.

namespace boost::spprc::detail
{

// On any graph, where no weight is negative. Each time that the pulse has done about as much work
// as a few shortest-path searches take, the label that is leaving gets the best prices for what it
// has left. A tree of the cheapest priced paths then bounds all labels, and best those that have
// spent their resources like that one. The trees also complete paths, and so supply the incumbent.
template < class Problem > class priced_trees
{
    using sum = typename Problem::sum;

public:
    struct rule : strategy
    {
        priced_trees& known;

        template < class Label > BOOST_FORCEINLINE bool prune(const Label& label) const
        {
            return !known.trees_.empty() && known.excludes(label);
        }

        template < class Label > BOOST_FORCEINLINE bool prune_on_leaving(const Label& label) const
        {
            if (prune(label)
                || (BOOST_UNLIKELY(--known.departures_to_wait_ == 0) && known.add_tree(label)))
                return true;
            return known.complete(label), false;
        }
    };

    explicit priced_trees(const Problem& p) : p_(p)
    {
        const bool applies = std::none_of(
            p.g.facts.begin(), p.g.facts.end(), [](const auto& facts) { return facts.least < 0; });
        departures_to_wait_ = applies ? p.g.size() / 3 + 64 : 0;
    }

private:
    static constexpr std::size_t most_trees = 16; // each label is tried on all of them

    // The cost has a price of 1, or of 0 in a tree that shows where the limits cannot all be kept.
    struct pricing
    {
        double of_cost;
        std::vector< double > of_uses;
    };

    struct priced_tree
    {
        pricing prices;
        double price_of_limits;
        distance_tree< double > paths;
        buffer< sum > totals; // by vertex and column
    };

    template < class Label > BOOST_FORCEINLINE bool excludes(const Label& label) const
    {
        const auto cost = static_cast< double >(label.resources().cost);
        for (std::size_t i = trees_.size(); i-- != 0;)
        {
            const priced_tree& tree = trees_[i];
            double rest = tree.paths.distance(label.index());
            for (std::size_t k = 0; k < p_.rules.size(); ++k)
                rest += tree.prices.of_uses[k] * static_cast< double >(label.resources().used[k]);
            const double credit = tree.price_of_limits * (1 + 2 * slack< double >);
            if (tree.prices.of_cost == 0
                    ? rest > credit
                    : label.goal_excludes((cost + rest) * (1 - slack< double >)-credit))
                return true;
        }
        return false;
    }

    template < class Label > BOOST_FORCEINLINE void complete(const Label& label) const
    {
        const std::size_t columns = p_.rules.size() + 1;
        for (const priced_tree& tree : trees_)
        {
            const sum* const onward = &tree.totals[label.index() * columns];
            bool fits = !label.goal_excludes(label.resources().cost + onward[0]);
            for (std::size_t k = 1; fits && k < columns; ++k)
                fits = label.resources().used[k - 1] + onward[k] <= p_.rules[k - 1].upper;
            if (fits && !label.at_target())
                label.complete_along(tree.paths);
        }
    }

    double priced(id arc, const pricing& prices) const noexcept
    {
        double price = prices.of_cost * static_cast< double >(p_.g.weight(arc, 0));
        for (std::size_t k = 0; k < prices.of_uses.size(); ++k)
            price += prices.of_uses[k] * static_cast< double >(p_.g.weight(arc, k + 1));
        return price;
    }

    // By A*, led by the problem's own trees. A miss would only make the prices worse.
    double cheapest_path(id from, const pricing& prices, std::vector< double >& used)
    {
        const auto& g = p_.g;
        const auto promise = [&](id v)
        {
            double rest = prices.of_cost
                * static_cast< double >(
                    p_.cheapest.distance(p_.cheapest.reaches(v) ? v : p_.source));
            for (std::size_t k = 0; k < used.size(); ++k)
                rest += prices.of_uses[k] * static_cast< double >(p_.lightest[k].distance(v));
            return rest;
        };
        used.assign(p_.rules.size(), 0);
        double cost = 0;
        const auto expand = [&](id v, const auto& here)
        {
            const double own = promise(v);
            ++settled_;
            for (id a = g.first_out[v]; a != g.first_out[v + 1]; ++a)
                if (const id head = g.heads[a];
                    is_usable_[head] && forward_.improves(head, here.distance))
                    if (const double distance
                        = here.distance + (std::max)(priced(a, prices) + promise(head) - own, 0.0);
                        forward_.improves(head, distance))
                        forward_.improve(head, { distance, static_cast< double >(v), a });
        };
        if (forward_.start(g.size(), from, 0, 0)
            && forward_.grow(p_.work, expand, [&] { return forward_.distance(p_.target); }))
            for (id v = p_.target; forward_.next_edge(v) != no_id;
                 v = static_cast< id >(forward_[v].along))
            {
                cost += static_cast< double >(g.weight(forward_.next_edge(v), 0));
                for (std::size_t k = 0; k < used.size(); ++k)
                    used[k] += static_cast< double >(g.weight(forward_.next_edge(v), k + 1));
            }
        return cost;
    }

    pricing prices_for(id from, const std::vector< double >& left)
    {
        multiplier_search search(left, static_cast< double >(p_.g.facts[0].most));
        std::vector< double > used;
        while (!search.is_rough() && p_.work.proceed())
        {
            const double cost = cheapest_path(from, { 1, search.trial }, used);
            search.report(cost, used);
        }
        pricing prices { 0, search.best };
        cheapest_path(from, prices, used);
        const auto price_of = [&](const std::vector< double >& uses)
        { return std::inner_product(uses.begin(), uses.end(), prices.of_uses.begin(), 0.0); };
        prices.of_cost = price_of(used) > price_of(left) ? 0 : 1;
        return prices;
    }

    // False at a limit.
    bool grow(priced_tree& tree)
    {
        const auto& g = p_.g;
        const auto expand = [&](id v, const auto& here)
        {
            for (std::size_t c = 0; c < g.columns() && here.arc != no_id; ++c)
                tree.totals[v * g.columns() + c]
                    = tree.totals[g.heads[here.arc] * g.columns() + c] + g.weight(here.arc, c);
            for (const auto& in : g.into(v))
                if (is_usable_[in.tail] && tree.paths.improves(in.tail, here.distance))
                    if (const double distance = here.distance + priced(in.arc, tree.prices);
                        tree.paths.improves(in.tail, distance))
                        tree.paths.improve(in.tail, { distance, 0, in.arc });
        };
        return tree.totals.try_assign(g.size() * g.columns(), 0)
            && tree.paths.start(g.size(), p_.target, 0, 0) && tree.paths.grow(p_.work, expand);
    }

    // True if the new tree excludes the label.
    template < class Label > BOOST_NOINLINE bool add_tree(const Label& label)
    {
        for (auto v = static_cast< id >(is_usable_.size()); v < p_.g.size(); ++v)
            is_usable_.push_back(std::all_of(p_.lightest.begin(), p_.lightest.end(),
                [v](const auto& needs) { return needs.reaches(v); }));
        std::vector< double > left;
        for (std::size_t k = 0; k < p_.rules.size(); ++k)
            left.push_back(static_cast< double >(p_.rules[k].upper - label.resources().used[k]));
        priced_tree tree { prices_for(static_cast< id >(label.index()), left), 0,
            distance_tree< double >(p_.work.memory()), buffer< sum >(p_.work.memory()) };
        for (std::size_t k = 0; k < p_.rules.size(); ++k)
            tree.price_of_limits
                += tree.prices.of_uses[k] * static_cast< double >(p_.rules[k].upper);
        if (!grow(tree))
            return false;
        trees_.push_back(std::move(tree));
        if (trees_.size() < most_trees)
            departures_to_wait_
                = (std::exchange(settled_, 0) + p_.g.size()) * (trees_.size() + 4) / 16 + 64;
        return excludes(label);
    }

    const Problem& p_;
    std::size_t departures_to_wait_; // wraps round for never
    std::size_t settled_ = 0; // by A*, since the last tree
    std::vector< bool > is_usable_;
    distance_tree< double > forward_ { p_.work.memory() };
    std::vector< priced_tree > trees_;
};

} // namespace boost::spprc::detail

#endif

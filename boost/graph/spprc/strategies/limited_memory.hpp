// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_STRATEGIES_LIMITED_MEMORY_HPP
#define BOOST_GRAPH_SPPRC_STRATEGIES_LIMITED_MEMORY_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/pulse/dominance_store.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <utility>
#include <vector>

namespace boost::spprc
{

/// Which label a full memory forgets (Lozano and Medaglia, 2013).
enum class memory_rule
{
    /// Any of the older ones.
    random,
    /// The one furthest from being the cheapest or the lightest.
    elitist,
    /// The one whose neighbours in cost are closest together.
    diversified,
    /// Any but the cheapest and the lightest. Lozano and Medaglia's setting has room for three.
    three_label
};

namespace detail
{

struct cost_and_weight
{
    double cost, weight;
    std::size_t position;
};

// `points` has at least two members, the newest last.
inline std::size_t choose_victim(
    memory_rule rule, std::vector< cost_and_weight >& points, std::uint32_t chance)
{
    BOOST_ASSERT(points.size() >= 2);
    const std::size_t n = points.size();
    if (rule == memory_rule::random)
        return chance % (n - 1);
    using point = const cost_and_weight&;
    std::sort(points.begin(), points.end(), [](point a, point b) { return a.cost < b.cost; });
    const auto by_weight = [](point a, point b) { return a.weight < b.weight; };
    const auto [lightest, heaviest] = std::minmax_element(points.begin(), points.end(), by_weight);
    const double cost_range = (std::max)(points.back().cost - points.front().cost, 1e-300);
    const double weight_range = (std::max)(heaviest->weight - lightest->weight, 1e-300);

    std::size_t victim = n - 1;
    double least_worth = std::numeric_limits< double >::infinity();
    for (std::size_t i = 1; i < n; ++i)
    {
        if (&points[i] == &*lightest)
            continue;
        double worth = 0;
        if (rule == memory_rule::three_label)
            worth = static_cast< double >((i + chance) % n);
        else if (rule == memory_rule::elitist)
            worth = -static_cast< double >((std::min)(i,
                static_cast< std::size_t >(std::count_if(points.begin(), points.end(),
                    [&](point p) { return by_weight(p, points[i]); }))));
        else
            worth = i + 1 == n ? 3
                               : (points[i + 1].cost - points[i - 1].cost) / cost_range
                    + std::abs(points[i + 1].weight - points[i - 1].weight) / weight_range;
        if (worth < least_worth)
        {
            least_worth = worth;
            victim = i;
        }
    }
    return points[victim].position;
}

// A label that comes back to a vertex of its own path is kept beyond the limit. Otherwise a cycle
// that changes nothing could be taken for ever.
template < class Resources > class limited_list
{
public:
    explicit limited_list(arena& memory) : kept_(memory), returned_(memory) { }

    std::size_t work() const noexcept { return kept_.size() + returned_.size(); }
    template < class Label, class Rule > bool covers(const Label& label, const Rule& rule)
    {
        return kept_.covers(label, rule) || returned_.covers(label, rule);
    }

    template < class Label, class Rule > bool admit(const Label& label, const Rule& rule)
    {
        if (label.path_visits(label.index()))
            return !kept_.covers(label, rule) && returned_.admit(label, rule);
        if (returned_.covers(label, rule))
            return false;
        if (rule.settings.size == 0)
            return true;
        if (!kept_.admit(label, rule))
            return false;
        if (kept_.size() > rule.settings.size)
            forget_one(rule.settings);
        return true;
    }

private:
    template < class Settings > void forget_one(const Settings& settings)
    {
        std::vector< cost_and_weight > points(kept_.size());
        for (std::size_t i = 0; i < points.size(); ++i)
            points[i] = { static_cast< double >(std::invoke(settings.cost, kept_[i])),
                static_cast< double >(std::invoke(settings.weight, kept_[i])), i };
        chance_ = chance_ * 1664525U + 1013904223U;
        kept_.remove(choose_victim(settings.rule, points, chance_ >> 16U));
    }

    owning_list< Resources > kept_;
    owning_list< Resources > returned_;
    std::uint32_t chance_ = 1;
};

template < class Cost, class Weight > struct remember_some : memory_part
{
    std::size_t size;
    memory_rule rule;
    Cost cost;
    Weight weight;

    template < class Dominance > struct rule_with_settings
    {
        const Dominance& dominates;
        const remember_some& settings;
    };

    template < class Resources, class Dominance >
    auto make(const Dominance& dominance, budget& limits) const
    {
        return vertex_memory< limited_list< Resources >, rule_with_settings< Dominance >, true >(
            { dominance, *this }, limits.memory());
    }
};

} // namespace detail

/// For the pulse: a vertex remembers at most `size` labels for dominance, where the default is all
/// of them. The front is the same for any size. `cost` and `weight` are projections.
template < class Cost, class Weight >
auto limited_memory(std::size_t size, memory_rule rule, Cost cost, Weight weight)
{
    return detail::remember_some< Cost, Weight > { {}, size, rule, std::move(cost),
        std::move(weight) };
}

} // namespace boost::spprc

#endif

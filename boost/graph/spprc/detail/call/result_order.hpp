// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_RESULT_ORDER_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_RESULT_ORDER_HPP

#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/merge_sort.hpp>
#include <boost/graph/spprc/goals.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

// What a goal says that a container costs.
template < class Goal, class Resources > auto cost_for(const Goal& goal, const Resources& resources)
{
    return detail::as_number(std::invoke(goal.cost, resources));
}

template < class Resources > int cost_for(const whole_front&, const Resources&) noexcept
{
    return 0;
}

// The type in which a goal's costs are kept. Only a long double has to be rounded to fit.
template < class Goal, class Resources > struct goal_cost
{
    using own = decltype(detail::cost_for(
        std::declval< const Goal& >(), std::declval< const Resources& >()));
    using type
        = std::conditional_t< holds_every< std::int64_t, own > || std::is_floating_point_v< own >,
            sum_of< own >, std::uint64_t >;
};

// The least double that is not below the goal's threshold.
template < class Goal > double threshold_above(const Goal& goal) noexcept
{
    return goal.threshold_remainder == 0 ? goal.threshold : just_above(goal.threshold);
}

template < class Goal, class Number >
bool is_below_threshold(const Goal& goal, Number cost) noexcept
{
    if (goal.threshold == top< double > || is_less(cost, goal.threshold))
        return true;
    if constexpr (std::is_integral_v< Number > && !holds_every< double, Number >)
        return is_less(cost, threshold_above(goal))
            && cost - rounded_down< Number >(goal.threshold) < goal.threshold_remainder;
    else
        return is_less(cost, threshold_above(goal));
}

template < class Number > bool is_below_threshold(const whole_front&, Number) noexcept
{
    return true;
}

// Whether a comes before b in the documented order of results.
template < class Goal, class Resources >
bool ranks_before(const Goal& goal, const Resources& a, const Resources& b)
{
    const auto cost_of_a = detail::cost_for(goal, a);
    const auto cost_of_b = detail::cost_for(goal, b);
    return cost_of_a != cost_of_b ? cost_of_a < cost_of_b : static_cast< bool >(a < b);
}

// Puts a front into the documented order, and cuts it to what the goal asks for.
template < class Label, class Tree, class Goal >
void select_for_goal(buffer< Label >& labels, const Tree& tree, const Goal& goal)
{
    const auto end = [&](const Label& l) -> const auto&
    {
        return tree.resources(l);
    };
    detail::merge_sort(labels,
        [&](const Label& a, const Label& b) { return detail::ranks_before(goal, end(a), end(b)); });
    if constexpr (!std::is_same_v< Goal, whole_front >)
    {
        std::size_t wanted = 0;
        while (wanted < (std::min)(labels.size(), goal.count)
            && detail::is_below_threshold(goal, detail::cost_for(goal, end(labels[wanted]))))
            ++wanted;
        labels.truncate(wanted);
    }
}

} // namespace boost::spprc::detail

#endif

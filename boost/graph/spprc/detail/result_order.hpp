// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_RESULT_ORDER_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_RESULT_ORDER_HPP

#include <boost/graph/spprc/detail/arithmetic.hpp>
#include <boost/graph/spprc/detail/budget.hpp>
#include <boost/graph/spprc/detail/merge_sort.hpp>
#include <boost/graph/spprc/goals.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

// The type in which a goal's costs are compared.
template < class Goal, class Resources > struct goal_cost
{
    using type = sum_of< projected< decltype(Goal::cost), Resources > >;
};

template < class Resources > struct goal_cost< whole_front, Resources >
{
    using type = double;
};

// Puts a front into the documented order, and cuts it to what the goal asks for.
template < class Label, class Tree, class Goal >
void select_for_goal(buffer< Label >& labels, const Tree& tree, [[maybe_unused]] const Goal& goal)
{
    unlimited_budget limits;
    meter work(limits.get());
    merge_sorter< Label > sorter(work.memory());
    sorter.sort(
        labels.begin(), labels.end(),
        [&](const Label& a, const Label& b) -> bool
        { return std::as_const(tree.resources(a)) < std::as_const(tree.resources(b)); },
        work);
    if constexpr (!std::is_same_v< Goal, whole_front >)
    {
        const auto cost = [&](const Label& l)
        { return std::invoke(goal.cost, std::as_const(tree.resources(l))); };
        sorter.sort(
            labels.begin(), labels.end(),
            [&](const Label& a, const Label& b) { return cost(a) < cost(b); }, work);
        std::size_t wanted = 0;
        while (wanted < (std::min)(labels.size(), goal.count)
            && static_cast< double >(cost(labels[wanted])) < goal.threshold)
            ++wanted;
        labels.truncate(wanted);
    }
}

} // namespace boost::spprc::detail

#endif

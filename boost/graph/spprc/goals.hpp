// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_GOALS_HPP
#define BOOST_GRAPH_SPPRC_GOALS_HPP

#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>

namespace boost::spprc
{
namespace detail
{

struct goal_part
{
    static constexpr const char* part_name = "goal";
};

struct distinct_part
{
};

struct gap_part
{
    double gap;
};

template < class Cost > struct nearly_cheapest;

// The goal of a call that names none.
struct whole_front : goal_part
{
};

} // namespace detail

template < class Cost > struct distinct_paths;

/// Asks for the cheap end of the front: of its paths that cost less than `threshold`, the `count`
/// cheapest, cheapest first. Ties go by operator<. Dominated paths are never among them, however
/// cheap; a dominating label must cost no more than the one that it dominates.
template < class Cost > struct cheapest_paths : detail::goal_part
{
    Cost cost;
    std::size_t count;
    double threshold;
    /// What a 64-bit threshold has beyond the double below it.
    std::uint16_t threshold_remainder = 0;

    /// The same goal, for paths that cost strictly less than `limit`. Infinity or a type's maximum
    /// means no threshold.
    [[nodiscard]] cheapest_paths below(double limit) const
    {
        if (std::isnan(limit))
            detail::reject("the threshold of a goal is NaN");
        return { {}, cost, count, detail::upper_limit< double >(limit) };
    }

    template < class Number, class = std::enable_if_t< std::is_arithmetic_v< Number > > >
    [[nodiscard]] cheapest_paths below(Number limit) const
    {
        if (detail::is_no_limit(limit))
            return below(detail::top< double >);
        cheapest_paths goal = below(detail::rounded_down< double >(limit));
        if constexpr (std::is_integral_v< Number >)
            goal.threshold_remainder
                = static_cast< std::uint16_t >(limit - static_cast< Number >(goal.threshold));
        return goal;
    }

    /// The same goal, where any paths may come back whose costs are within `gap` of the cheapest.
    /// With
    /// 0 the answer is still proved, up to the rounding of sums, and ties are free.
    [[nodiscard]] detail::nearly_cheapest< Cost > within(double gap) const
    {
        if (!(gap >= 0))
            detail::reject("within(gap) needs a gap that is not negative");
        return { *this, { gap } };
    }

    /// The same goal among all feasible paths, dominated or not.
    [[nodiscard]] distinct_paths< Cost > distinct() const { return { *this, {}, false }; }

    /// The same, but of the paths that visit the same set of vertices only the cheapest counts.
    [[nodiscard]] distinct_paths< Cost > distinct_sets() const { return { *this, {}, true }; }
};

/// A goal after `distinct()` or `distinct_sets()`. Where the count cuts through paths of equal
/// cost, any of them may come back. See also `options::path_limit`.
template < class Cost > struct distinct_paths : cheapest_paths< Cost >, detail::distinct_part
{
    bool by_sets;

    template < class Number > [[nodiscard]] distinct_paths below(Number limit) const
    {
        return { cheapest_paths< Cost >::below(limit), {}, by_sets };
    }

    /// A distinct goal is met exactly, and its ties are free anyway.
    [[nodiscard]] distinct_paths within(double gap) const
    {
        return { cheapest_paths< Cost >::within(gap), {}, by_sets };
    }
};

namespace detail
{

template < class Cost > struct nearly_cheapest : cheapest_paths< Cost >, gap_part
{
    template < class Number > [[nodiscard]] nearly_cheapest below(Number limit) const
    {
        return { cheapest_paths< Cost >::below(limit), { gap } };
    }
};

inline double gap_of(const gap_part* goal) noexcept
{
    return goal->gap;
}
inline double gap_of(const void*) noexcept
{
    return 0;
}

} // namespace detail

/// The cost to name in a goal for a ready-made problem, whose labels are the library's own.
inline constexpr auto objective = [](const auto& label) { return label.cost; };

/// The `count` cheapest paths of the front. `cost` is a projection, as for componentwise.
template < class Cost > cheapest_paths< Cost > best(std::size_t count, Cost cost)
{
    if (count == 0)
        detail::reject("best(count, cost) needs a count of at least 1");
    return { {}, std::move(cost), count, std::numeric_limits< double >::infinity() };
}

/// The cheapest path.
template < class Cost > cheapest_paths< Cost > best(Cost cost)
{
    return spprc::best(1, std::move(cost));
}

/// All paths of the front that cost strictly less than `threshold`.
template < class Cost, class Number = double >
cheapest_paths< Cost > below(Number threshold, Cost cost)
{
    return spprc::best((std::numeric_limits< std::size_t >::max)(), std::move(cost))
        .below(threshold);
}

} // namespace boost::spprc

#endif

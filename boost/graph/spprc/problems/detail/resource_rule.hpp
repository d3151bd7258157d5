// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_RESOURCE_RULE_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_RESOURCE_RULE_HPP

#include <boost/graph/spprc/detail/csr/weighted_csr.hpp>
#include <boost/graph/spprc/problems/limit.hpp>

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost::spprc::detail
{

template < class Csr > void require_a_limit_each(const Csr& g, std::size_t limits)
{
    if (g.columns() != limits + 1 && !g.heads.empty())
        reject("the edges have " + std::to_string(g.columns())
            + " weights, a cost and its resources, but there are " + std::to_string(limits)
            + " limits");
}

// One resource of a query: how it grows along an arc, and the reverse of that.
//
// The reverse works on "need": a label at v can reach the target only if what it has used plus
// need(v) is within `upper`. A window that closes early simply raises the need at its vertex.
template < class Sum > struct resource_rule
{
    struct window
    {
        Sum opens, closes;
    };

    Sum lower = 0;
    Sum upper = 0;
    std::vector< window > windows;
    bool can_fall = false;

    // For a column of g. An upper limit beyond what any path can add is lowered to that, unless it
    // is `for_walks`.
    template < class Csr >
    resource_rule(const limit& given, const Csr& g, std::size_t column, bool for_walks = false)
        : lower(given.lower.as_lower< Sum >(g.tolerance_of(column)))
    {
        const std::size_t vertex_count = g.size();
        const double most = column < g.facts.size() ? g.facts[column].longest_path : 0;
        if (!given.windows.empty() && given.windows.size() != vertex_count)
            reject("a limit has " + std::to_string(given.windows.size())
                + " time windows, but the graph has " + std::to_string(vertex_count) + " vertices");
        double last_opening = 0;
        for (const limit::window& w : given.windows)
        {
            if (std::is_integral_v< Sum > && !w.opens.is_whole())
                reject("a time window opens at a fraction, but all weights are integers");
            windows.push_back({ (std::max)(w.opens.as_value< Sum >(), Sum(0)),
                w.closes.as_upper< Sum >(g.tolerance_of(column)) });
            last_opening = (std::max)(last_opening, static_cast< double >(windows.back().opens));
        }
        if (most + last_opening >= too_large< Sum >)
            overflow("a time window's opening plus the travel times");
        upper = (std::min)(given.upper.as_upper< Sum >(g.tolerance_of(column)),
            for_walks ? top< Sum > : more_than< Sum >(most + last_opening));
        for (window& w : windows)
            w.closes = (std::min)(w.closes, upper);
        if (std::is_floating_point_v< Sum > && g.is_whole(column)
            && binds_beyond(most_whole_in_a_double, given, most + last_opening))
            BOOST_THROW_EXCEPTION(
                std::overflow_error("a whole resource is added up in a double, because other "
                                    "weights are real, and has a limit beyond 2^53"));
    }

    // Waits for v's window. False if it is too late, or over the limit.
    BOOST_FORCEINLINE bool arrive(Sum& used, id v) const noexcept
    {
        if (windows.empty())
            return used <= upper;
        used = (std::max)(used, windows[v].opens);
        return used <= windows[v].closes;
    }

    // The need at v, given what the way on from v needs.
    BOOST_FORCEINLINE Sum need_at(id v, Sum onward) const noexcept
    {
        // The limit holds here too, and a label may have used less than nothing.
        if (BOOST_UNLIKELY(can_fall))
        {
            onward = (std::max)(onward, Sum(0));
            if (windows.empty())
                return onward;
        }
        if (windows.empty())
            return optimistic_sum(Sum(0), onward) <= upper ? onward : unreachable< Sum >;
        onward = (std::max)(onward, upper - windows[v].closes);
        return optimistic_sum(windows[v].opens, onward) <= upper ? onward : unreachable< Sum >;
    }

private:
    bool binds_beyond(double size, const limit& given, double most) const
    {
        const auto binds = [&](double x) { return x >= size && x <= most; };
        return binds(given.upper.as_value< double >()) || binds(given.lower.as_value< double >())
            || std::any_of(windows.begin(), windows.end(),
                [&](const window& w) { return binds(static_cast< double >(w.closes)); });
    }
};

} // namespace boost::spprc::detail

#endif

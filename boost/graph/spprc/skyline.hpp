// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_SKYLINE_HPP
#define BOOST_GRAPH_SPPRC_SKYLINE_HPP

#include <boost/graph/spprc/detail/core/config.hpp>

#include <algorithm>
#include <cstddef>

namespace boost::spprc
{

/// The base of every skyline policy. A policy reduces the labels that reached one vertex to the
/// undominated ones, and is chosen with `options.with(policy)`. It has one member:
///
///     template < class Label, class Context >
///     Label* operator()(Label* first, Label* last, Context& context) const;
///
/// `[first, last)` holds cheap, assignable handles, oldest first. The policy moves those it keeps
/// to the front and returns their end. The context offers:
///
///     context.dominates(a, b)     the caller's dominance
///     context.less(a, b)          the container's operator<, which may be no order at all
///     context.resources(a)        the container
///     context.sort(first, last)   a stable sort by `less`, safe for any operator<
///     context.proceed(n)          reports n comparisons
///
/// `sort` and `proceed` return false once a limit is reached. The policy should then return at
/// once; what it returns is ignored.
struct skyline_policy
{
    static constexpr const char* part_name = "skyline";
};

/// Compares each label with every survivor so far, in both directions. It never uses operator<.
struct nested_loop_skyline : skyline_policy
{
    template < class Label, class Context >
    Label* operator()(Label* first, Label* last, Context& context) const
    {
        Label* kept_end = first;
        for (Label* next = first; next != last; ++next)
        {
            Label label = *next;
            const auto dominates_label
                = [&](Label& kept) { return context.dominates(kept, label); };
            const auto falls_to_label = [&](Label& kept) { return context.dominates(label, kept); };
            if (!context.proceed(static_cast< std::size_t >(kept_end - first) + 1))
                break;
            if (std::none_of(first, kept_end, dominates_label))
            {
                kept_end = std::remove_if(first, kept_end, falls_to_label);
                *kept_end++ = label;
            }
        }
        return kept_end;
    }
};

/// Sort-filter-skyline (Chomicki, Godfrey, Gryz and Liang, 2003); the default.
///
/// The published filter trusts that no label dominates one that sorts before it. Few operator<
/// promise that, so here a label that survives is also tried against the survivors before it. The
/// order decides only the speed, and the worst order costs what the nested loop does.
struct sort_filter_skyline : skyline_policy
{
    template < class Label, class Context >
    Label* operator()(Label* first, Label* last, Context& context) const
    {
        if (first == last || !context.sort(first, last))
            return first;
        Label* kept_end = first + 1;
        Label* last_dominator = first;
        for (Label* next = first + 1; next != last; ++next)
        {
            Label label = *next;
            if (context.dominates(*last_dominator, label))
            {
                if (!context.proceed(1))
                    break;
                continue;
            }
            // The newest survivors are the nearest in the order, and the likeliest to dominate.
            Label* untried_end = kept_end;
            bool evicts = false;
            for (; untried_end != first && !context.dominates(untried_end[-1], label);
                 --untried_end)
                if (context.dominates(label, untried_end[-1]))
                    evicts = true;
            if (!context.proceed(static_cast< std::size_t >(kept_end - untried_end) + 1))
                break;
            if (untried_end != first)
            {
                last_dominator = untried_end - 1;
                continue;
            }
            if (evicts)
                kept_end = std::remove_if(
                    first, kept_end, [&](Label& kept) { return context.dominates(label, kept); });
            last_dominator = kept_end;
            *kept_end++ = label;
        }
        return kept_end;
    }
};

} // namespace boost::spprc

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_PROBLEM_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_PROBLEM_HPP

#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/csr/weighted_csr.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numeric>
#include <optional>
#include <tuple>
#include <vector>

namespace boost::spprc::detail
{

// An elementary path problem with two resources, each a clock with a window at every vertex; a
// capacity is a clock whose windows are all [0, capacity]. Nothing enters the source or leaves the
// target. Numbers are doubles, in which whole weights are exact.
struct route_problem
{
    static constexpr std::size_t resources = 2;
    using amounts = std::array< double, resources >;

    struct arc
    {
        double cost;
        amounts use;
        id tail, head;
        id original; // the caller's number for it
    };

    struct window
    {
        amounts opens, closes;
    };

    // Where a path stands. It has waited for the windows to open.
    struct state
    {
        double cost;
        amounts used;

        bool covers(const state& other) const noexcept
        {
            return all_hold(cost <= other.cost, used[0] <= other.used[0], used[1] <= other.used[1]);
        }

        friend bool operator<(const state& a, const state& b) noexcept
        {
            return a.cost != b.cost ? a.cost < b.cost : a.used < b.used;
        }
    };

    std::vector< arc > arcs; // by tail, then by head
    std::vector< id > first_arc;
    std::vector< window > windows;
    id source = 0, target = 0;
    amounts horizon {}; // no window closes later
    // Clocks round differently when they run backward, so then they get this much of a start.
    amounts margin {};
    double longest = 0; // no elementary path costs more, in absolute value
    bool has_whole_costs = true;

    id size() const noexcept { return static_cast< id >(windows.size()); }
    span< const arc > out(id v) const noexcept
    {
        return { arcs.data() + first_arc[v], arcs.data() + first_arc[v + 1] };
    }
    id number(const arc& a) const noexcept { return static_cast< id >(&a - arcs.data()); }
    state start() const noexcept { return { 0, windows[source].opens }; }

    BOOST_FORCEINLINE bool advance(state& s, const arc& a) const noexcept
    {
        const window& w = windows[a.head];
        s.cost += a.cost;
        s.used = { (std::max)(s.used[0] + a.use[0], w.opens[0]),
            (std::max)(s.used[1] + a.use[1], w.opens[1]) };
        return all_hold(s.used[0] <= w.closes[0], s.used[1] <= w.closes[1]);
    }

    std::optional< state > follow(const std::vector< id >& path) const noexcept
    {
        state s = start();
        return std::all_of(path.begin(), path.end(), [&](id a) { return advance(s, arcs[a]); })
            ? std::optional(s)
            : std::nullopt;
    }

    // A path is cheaper than this one only if it saves at least so much; less may be rounding.
    double resolution(const std::vector< id >& path) const noexcept
    {
        double size = 0;
        for (const id a : path)
            size += std::abs(arcs[a].cost);
        return has_whole_costs ? 0.5 : tolerance< double > * size;
    }

    // The first arc from one vertex to another, or null.
    const arc* find(id tail, id head) const noexcept
    {
        const auto from = out(tail);
        const arc* a = std::lower_bound(
            from.begin(), from.end(), head, [](const arc& x, id v) { return x.head < v; });
        return a != from.end() && a->head == head ? a : nullptr;
    }

    void sort_arcs()
    {
        const auto before = [](const arc& a, const arc& b)
        { return std::tie(a.tail, a.head, a.original) < std::tie(b.tail, b.head, b.original); };
        if (!std::is_sorted(arcs.begin(), arcs.end(), before))
            std::sort(arcs.begin(), arcs.end(), before);
        first_arc.assign(std::size_t(size()) + 1, 0);
        for (const arc& a : arcs)
            ++first_arc[a.tail + 1];
        std::partial_sum(first_arc.begin(), first_arc.end(), first_arc.begin());
    }

    // The same problem from the target, with clocks that count what is left of the horizon. Two
    // halves of a path fit together if their clocks add up to no more than that. `original` becomes
    // the arc's number here.
    route_problem mirrored() const
    {
        route_problem back = *this;
        std::swap(back.source, back.target);
        for (window& w : back.windows)
            w = { { (std::max)(horizon[0] - w.closes[0] - margin[0], 0.0),
                      (std::max)(horizon[1] - w.closes[1] - margin[1], 0.0) },
                { horizon[0] - w.opens[0], horizon[1] - w.opens[1] } };
        std::vector< id > next(std::size_t(size()) + 1);
        for (const arc& a : arcs)
            ++next[a.head + 1];
        std::partial_sum(next.begin(), next.end(), next.begin());
        back.first_arc = next;
        for (const arc& a : arcs)
            back.arcs[next[a.head]++] = { a.cost, a.use, a.head, a.tail, number(a) };
        return back;
    }
};

// A feasible path of a route_problem, as the numbers of its arcs.
struct route
{
    route_problem::state end;
    std::vector< id > arcs;
};

} // namespace boost::spprc::detail

#endif

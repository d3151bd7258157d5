// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_ROUTE_PROBLEM_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_ROUTE_PROBLEM_HPP

#include <boost/graph/spprc/detail/buckets/cut_counters.hpp>
#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/csr/numeric_problem.hpp>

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
//
// What may be used only once is an item. It belongs to vertices or to arcs, and by default each
// vertex has its own.
struct route_problem
{
    static constexpr std::size_t resources = 2;
    using amounts = std::array< double, resources >;

    struct arc
    {
        double cost;
        amounts use;
        id tail, head;
        id number; // in the whole problem, of which a relaxation has a part; paths list these
        id item; // its own or its head's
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
    std::vector< id > item_at; // by vertex
    id no_item = 0; // one more than the last item
    bool has_arc_items = false;
    bool has_own_items = true; // each vertex between the ends has one that no other has
    id source = 0, target = 0;
    amounts horizon {}; // no window closes later
    // Clocks round differently when they run backward, so then they get this much of a start.
    amounts margin {};
    double longest = 0; // no elementary path costs more, in absolute value
    bool has_whole_costs = true;
    bool has_minimum = false; // which only the model enforces
    bool is_mirrored = false;
    std::size_t whole_size = 0; // the arcs of the whole problem
    const cut_counters* cuts = nullptr; // if there are cuts or pairs

    id size() const noexcept { return static_cast< id >(windows.size()); }
    span< const arc > out(id v) const noexcept
    {
        return { arcs.data() + first_arc[v], arcs.data() + first_arc[v + 1] };
    }
    id position(const arc& a) const noexcept { return static_cast< id >(&a - arcs.data()); }
    state start() const noexcept { return { 0, windows[source].opens }; }

    BOOST_FORCEINLINE bool advance(state& s, const arc& a) const noexcept
    {
        const window& w = windows[a.head];
        s.cost += a.cost;
        s.used = { (std::max)(s.used[0] + a.use[0], w.opens[0]),
            (std::max)(s.used[1] + a.use[1], w.opens[1]) };
        return all_hold(s.used[0] <= w.closes[0], s.used[1] <= w.closes[1]);
    }

    std::optional< state > follow(const std::vector< id >& path) const
    {
        state s = start();
        s.cost = penalty_of(path);
        if (s.cost == top< double >)
            return std::nullopt;
        for (const id a : path)
            if (!advance(s, arcs[a]))
                return std::nullopt;
        return s;
    }

    // The counters must outlive the problem's use.
    void count(const cut_counters& counters) noexcept
    {
        cuts = counters.words() == 0 ? nullptr : &counters;
        longest += counters.most_paid();
        has_whole_costs = has_whole_costs && counters.is_whole() && longest < exact_in_a_double;
    }

    double penalty_of(const std::vector< id >& path) const
    {
        return cuts == nullptr ? 0
                               : cuts->penalty_along(path, [this](id a) { return arcs[a].item; });
    }

    // The first arc from one vertex to another, or null.
    const arc* find(id tail, id head) const noexcept
    {
        const auto from = out(tail);
        const arc* a = std::lower_bound(
            from.begin(), from.end(), head, [](const arc& x, id v) { return x.head < v; });
        return a != from.end() && a->head == head ? a : nullptr;
    }

    // Which of some equal slices of the second resource a state lies in.
    std::size_t load_slice(const state& s, int slices) const noexcept
    {
        return static_cast< std::size_t >(
            static_cast< int >(s.used[1] * 0.999 * slices / (horizon[1] + 1e-290)));
    }

    template < class IsUnwanted > void drop_arcs(IsUnwanted is_unwanted)
    {
        detail::erase_if(arcs, is_unwanted);
        index_arcs();
    }

    // The arcs must be in order.
    void index_arcs()
    {
        first_arc.assign(std::size_t(size()) + 1, 0);
        for (const arc& a : arcs)
            ++first_arc[a.tail + 1];
        std::partial_sum(first_arc.begin(), first_arc.end(), first_arc.begin());
    }

    // The same problem from the target, with clocks that count what is left of the horizon. Two
    // halves of a path fit together if their clocks add up to no more than that.
    route_problem mirrored() const
    {
        route_problem back = *this;
        std::swap(back.source, back.target);
        back.is_mirrored = true;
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
            back.arcs[next[a.head]++] = { a.cost, a.use, a.head, a.tail, a.number,
                has_arc_items ? a.item : item_at[a.tail] };
        return back;
    }
};

// How a resource of a route_model relates to those of the numeric problem.
struct resource_origin
{
    std::size_t number = 0;
    // Where a limit is too far away to matter, the horizon is nearer: it leaves room for this much,
    // and then for any elementary path that adds just what is described. A model's labels count as
    // using no more than this. They may have added more, and the one that dominates may have come
    // by a longer way, so the near horizon must never stop them.
    double most_counted = 0;
    double zero = 0; // the value that it counts from
};

// A resource that labels do not carry, unless it turns out to bind.
struct relaxed_resource
{
    resource_origin origin;
    std::vector< double > uses, opens, closes;
    double horizon = 0, margin = 0;
};

// A feasible path of a route_problem, as the numbers of its arcs.
struct route
{
    route_problem::state end;
    std::vector< id > arcs;
};

// A route_problem with any number of resources: its own two, and relaxed ones.
struct route_model
{
    route_problem problem;
    std::array< resource_origin, route_problem::resources > watched;
    std::vector< relaxed_resource > relaxed;
    std::size_t resource_count = 0;
    std::vector< id > numeric_arcs; // each arc's number in the numeric problem

    std::vector< found_route > in_numeric_arcs(std::vector< route > routes) const
    {
        std::vector< found_route > found;
        for (route& r : routes)
        {
            for (id& a : r.arcs)
                a = numeric_arcs[a];
            found.push_back({ r.end.cost, std::move(r.arcs) });
        }
        return found;
    }

    // Exchanges a relaxed resource with one of the problem's.
    void watch(std::size_t number, std::size_t slot)
    {
        relaxed_resource& other = relaxed[number];
        for (std::size_t a = 0; a < problem.arcs.size(); ++a)
            std::swap(problem.arcs[a].use[slot], other.uses[a]);
        for (id v = 0; v < problem.size(); ++v)
        {
            std::swap(problem.windows[v].opens[slot], other.opens[v]);
            std::swap(problem.windows[v].closes[slot], other.closes[v]);
        }
        std::swap(problem.horizon[slot], other.horizon);
        std::swap(problem.margin[slot], other.margin);
        std::swap(watched[slot], other.origin);
    }

    // The first relaxed resource that a path has too much of, or their count.
    std::size_t first_violated(const std::vector< id >& path) const noexcept
    {
        const auto is_violated = [&](const relaxed_resource& r)
        {
            double used = r.opens[problem.source];
            return std::any_of(path.begin(), path.end(),
                [&](id a)
                {
                    return (used = (std::max)(used + r.uses[a], r.opens[problem.arcs[a].head]))
                        > r.closes[problem.arcs[a].head];
                });
        };
        return static_cast< std::size_t >(
            std::find_if(relaxed.begin(), relaxed.end(), is_violated) - relaxed.begin());
    }
};

} // namespace boost::spprc::detail

#endif

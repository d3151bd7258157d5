// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_SUPPORT_RULED_INSTANCE_HPP
#define BOOST_SPPRC_TEST_SUPPORT_RULED_INSTANCE_HPP

// Small dense pricing problems with rules that a description leaves out, and brute force on them.

#include "random_instance.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

namespace test
{

struct ruled_instance
{
    struct state
    {
        int cost = 0, time = 0;
        std::array< int, 3 > used {};
        int fuel = 0; // since the last station
        unsigned open = 0; // pairs that have been begun

        auto tied() const { return std::tie(cost, time, used, fuel, open); }
        bool covers(const state& b) const
        {
            return cost <= b.cost && time <= b.time && fuel <= b.fuel && open == b.open
                && std::equal(used.begin(), used.end(), b.used.begin(), std::less_equal<>());
        }
        friend bool operator<(const state& a, const state& b) { return a.tied() < b.tied(); }
        friend bool operator==(const state& a, const state& b) { return a.tied() == b.tied(); }
    };

    struct link
    {
        std::size_t tail, head;
        int cost, time;
        std::array< int, 3 > use;
    };

    enum class items
    {
        vertices_themselves,
        by_vertex,
        by_edge
    };

    dice roll;
    items kind;
    std::vector< link > arcs;
    std::vector< int > opens, closes, soft_closes, pair_of, item_of;
    std::vector< bool > is_station;
    std::array< int, 3 > most {}, least {};
    int toll = 0, tank = 1000;
    std::size_t s = 0, t = 0;
    graph g;

    ruled_instance(std::uint32_t seed, items item_kind, bool has_rules)
        : roll(seed), kind(item_kind)
    {
        // The plan changes at 8 vertices, and for acyclic graphs at 64.
        const bool is_acyclic = roll.one_in(6);
        const auto n = static_cast< std::size_t >(is_acyclic ? roll(62, 72) : roll(3, 11));
        const int horizon = roll(8, kind == items::vertices_themselves ? 26 : 15);
        const bool has_windows = roll.one_in(2);
        const bool has_soft_windows = has_rules && roll.one_in(3);
        const bool has_pairs = has_rules && roll.one_in(3);
        t = roll.one_in(3) && !is_acyclic ? 0 : n - 1;
        // Dead ends take the graph to either side of the sizes at which tables change.
        const std::size_t size = roll.one_in(40)
            ? (std::size_t(256) << (roll.one_in(8) ? 3 : roll.below(2))) + roll.below(3) - 1
            : n;
        for (std::size_t v = 0; v < size; ++v)
        {
            const bool is_end = v == s || v == t;
            opens.push_back(has_windows && !is_end ? roll(0, horizon / 2) : 0);
            closes.push_back(has_windows && !is_end ? roll(horizon / 2, horizon) : horizon);
            soft_closes.push_back(has_soft_windows ? roll(0, horizon) : horizon);
            pair_of.push_back(has_pairs && !is_end ? roll(-1, 2) : -1);
            is_station.push_back(roll.one_in(3));
        }
        for (std::size_t m = n * (2 + roll.below(4)); m != 0; --m)
            if (const std::size_t a = roll.below(n),
                b = is_acyclic ? std::min(a + 1 + roll.below(30), t) : roll.below(n);
                a != b || (a != s && !is_acyclic))
                arcs.push_back({ a, b, roll(-12, 6), roll(2, 4), { roll(0, 5), roll(0, 5), 1 } });
        for (std::size_t v = is_acyclic ? 1 : n; v < size; ++v)
            arcs.push_back({ s, v, roll(0, 30), 4, { 1, 1, 1 } });
        for (int& limit : most)
            limit = roll.one_in(3) ? 1000 : roll(4, 16);
        toll = has_rules && roll.one_in(3) ? 1 : 0;
        tank = has_rules && roll.one_in(3) ? roll(3, 9) : tank;
        for (std::size_t k = kind == items::by_edge ? arcs.size() : size; k != 0; --k)
            item_of.push_back(roll.one_in(4) ? -1 : roll(0, static_cast< int >(2 * n)));
        g = make_graph(size, arcs);
        for (int latest = horizon; has_too_many_paths(); latest -= 3)
            for (int& time : closes)
                time = std::min(time, latest - 3);
    }

    template < class T > auto by_edge(T link::*field) const
    {
        return boost::make_function_property_map< edge >(
            [this, field](edge e) { return arcs[g[e]].*field; });
    }
    auto edge_items() const
    {
        return boost::make_function_property_map< edge >([this](edge e) { return item_of[g[e]]; });
    }

    bool advance(state& to, std::size_t a) const
    {
        const link& l = arcs[a];
        to.time = std::max(to.time + l.time, opens[l.head]);
        to.cost += l.cost + toll * to.used[0] / 2 + std::max(to.time - soft_closes[l.head], 0);
        to.fuel = tank == 1000 ? 0 : (is_station[l.tail] ? 0 : to.fuel) + l.use[1];
        to.open ^= pair_of[l.head] < 0 ? 0 : 1U << pair_of[l.head];
        bool fits = to.time <= closes[l.head] && to.fuel <= tank && (l.head != t || to.open == 0);
        for (std::size_t k = 0; k < 3; ++k)
            fits = (to.used[k] += l.use[k]) <= most[k] && (l.head != t || to.used[k] >= least[k])
                && fits;
        return fits;
    }

    // Takes the arc's item. False if it may not be used.
    bool take(std::set< int >& taken, std::size_t a) const
    {
        const std::size_t head = arcs[a].head;
        if (head == s && s != t)
            return false;
        if (kind == items::by_edge)
            return item_of[a] < 0 || taken.insert(item_of[a]).second;
        const int item = kind == items::by_vertex ? item_of[head] : static_cast< int >(head);
        return head == t || item < 0
            || ((kind != items::by_vertex || (item != item_of[s] && item != item_of[t]))
                && taken.insert(item).second);
    }

    // Where a path ends, unless it is infeasible. Its edges are in order from the source.
    template < class Edges > std::optional< state > follow(const Edges& path, bool may_repeat) const
    {
        state here;
        std::set< int > taken;
        std::size_t at = s;
        for (const edge e : path)
            if (arcs[g[e]].tail != std::exchange(at, target(e, g)) || !advance(here, g[e])
                || (!take(taken, g[e]) && !may_repeat))
                return std::nullopt;
        return at == t ? std::optional(here) : std::nullopt;
    }

    // Calls `visit(arcs, end)` for every feasible path that has an arc.
    template < class Visit > void for_each_path(Visit visit) const
    {
        std::vector< std::size_t > path;
        search(s, {}, {}, path, visit);
    }

    // The sorted front.
    std::vector< state > front(bool counts_the_empty_path) const
    {
        std::set< state > ends;
        if (counts_the_empty_path && s == t)
            ends.insert(state());
        for_each_path([&](const auto&, const state& end) { ends.insert(end); });
        std::vector< state > kept;
        for (const state& end : ends)
            if (std::none_of(
                    kept.begin(), kept.end(), [&](const state& k) { return k.covers(end); }))
                kept.push_back(end);
        return kept;
    }

private:
    // For brute force. This counts walks, and heeds only the clock.
    bool has_too_many_paths() const
    {
        const auto horizon = static_cast< std::size_t >(closes[t]);
        std::vector< std::vector< double > > walks(
            horizon + 1, std::vector< double >(closes.size()));
        walks[0][s] = 1;
        double total = 0;
        for (std::size_t now = 0; now <= horizon; ++now)
            for (const link& l : arcs)
                if (const int then = std::max(static_cast< int >(now) + l.time, opens[l.head]);
                    then <= closes[l.head])
                    (l.head == t ? total : walks[static_cast< std::size_t >(then)][l.head])
                        += walks[now][l.tail];
        return total > 20000;
    }

    template < class Visit >
    void search(std::size_t v, const state& here, const std::set< int >& taken,
        std::vector< std::size_t >& path, Visit& visit) const
    {
        for (const edge e : boost::make_iterator_range(out_edges(v, g)))
        {
            state next = here;
            if (!advance(next, g[e]))
                continue;
            path.push_back(g[e]);
            if (std::set< int > more = taken; take(more, g[e]))
                target(e, g) == t ? visit(path, next)
                                  : search(target(e, g), next, more, path, visit);
            path.pop_back();
        }
    }
};

} // namespace test

#endif

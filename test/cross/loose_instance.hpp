// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_CROSS_LOOSE_INSTANCE_HPP
#define BOOST_SPPRC_TEST_CROSS_LOOSE_INSTANCE_HPP

// Small problems whose description is true but far below the model, and brute force on them. The
// model waits and charges tolls unannounced, most limits never bind, and a battery counts down and
// is charged again. Half of them also have a random automaton, and half a total with two limits.

#include "../support/random_instance.hpp"
#include <boost/graph/spprc.hpp>

#include <set>

namespace test
{

struct loose_instance
{
    struct state
    {
        std::int64_t cost = 0;
        int time = 0, load = 0;
        std::uint64_t charge = 0;

        int mode = 0, hours = 0;

        auto tied() const { return std::tuple(cost, time, load, ~charge, mode, hours); }
        bool covers(const state& b) const
        {
            return cost <= b.cost && time <= b.time && load <= b.load && charge >= b.charge
                && mode == b.mode && hours == b.hours;
        }
        friend bool operator<(const state& a, const state& b) { return a.tied() < b.tied(); }
        friend bool operator==(const state& a, const state& b) { return a.tied() == b.tied(); }
    };

    struct link
    {
        std::size_t tail, head;
        int cost, time, load, drain;
        int hours = 0;
        std::array< int, 4 > next_mode {}; // by mode; -1 forbids the arc
    };

    dice roll;
    bool is_acyclic = roll.one_in(2);
    std::vector< link > arcs;
    std::vector< int > opens, closes, hidden_opens;
    std::vector< std::int64_t > tolls;
    int capacity = roll(5, 8), told_capacity = roll.one_in(4) ? 1000 : capacity;
    std::uint64_t full = roll.one_in(8) ? ~std::uint64_t(0) - 100 : 8 + roll.below(20);
    state start { 0, 0, 0, full };
    int least_hours = 0, most_hours = 0;
    std::array< int, 4 > surcharges {}; // on each arc that is taken in this mode
    std::size_t s = 0, t = 0;
    graph g;

    explicit loose_instance(std::uint32_t seed) : roll(seed)
    {
        const auto n = static_cast< std::size_t >(roll(3, 11));
        t = roll.one_in(4) && !is_acyclic ? 0 : n - 1;
        const bool has_chargers = roll.one_in(3);
        for (std::size_t m = n * (2 + roll.below(2)); m != 0; --m)
            if (const std::size_t a = roll.below(n),
                b = is_acyclic ? std::min(a + 1 + roll.below(3), t) : roll.below(n);
                a != b || (a != s && !is_acyclic))
                arcs.push_back({ a, b, roll(-10, 6), roll.one_in(4) ? 100 : roll(1, 3), roll(1, 2),
                    has_chargers && roll.one_in(3) ? -roll(1, 9) : roll(0, 4) });

        // Other code runs above each of these sizes. The added vertices are dear detours, or
        // cannot be reached.
        const std::array< std::size_t, 5 > sizes { 64, 256, 512, 2048, 4096 };
        const std::size_t size
            = roll.one_in(8) ? sizes[roll.below(roll.one_in(4) ? 5 : 2)] + roll.below(3) : n;
        const bool are_reached = roll.one_in(2);
        for (std::size_t v = n; v < size; ++v)
        {
            if (are_reached)
                arcs.push_back({ s, v, roll(0, 30), 4, capacity - 1, 0 });
            arcs.push_back({ v, t, 9, 1, 1, 0 });
        }

        const int horizon = roll.one_in(4) ? roll(100, 400) : 100000;
        const std::int64_t dear = roll.one_in(10) ? std::int64_t(1) << 58U : 0;
        for (std::size_t v = 0; v < size; ++v)
        {
            opens.push_back(roll.one_in(6) ? roll(0, 20) : 0);
            closes.push_back(roll.one_in(10) ? roll(20, 300) : horizon);
            hidden_opens.push_back(roll.one_in(3) ? roll(0, 300) : 0);
            tolls.push_back((v == t ? dear : 0) + (roll.one_in(4) ? roll(1, 9) : 0));
        }
        if (roll.one_in(2))
            draw_automaton();
        if (roll.one_in(2))
            draw_hours();
        g = make_graph(size, arcs);
    }

    bool advance(state& to, std::size_t a) const
    {
        const link& l = arcs[a];
        to.cost += cost_in(to.mode, l) + tolls[l.head];
        to.mode = l.next_mode[static_cast< std::size_t >(to.mode)];
        to.hours += l.hours;
        if (to.mode < 0 || to.hours > most_hours || (l.head == t && to.hours < least_hours))
            return false;
        to.time = std::max({ to.time + l.time, opens[l.head], hidden_opens[l.head] });
        to.load += l.load;
        if (l.drain > 0 && to.charge < static_cast< std::uint64_t >(l.drain))
            return false;
        to.charge = std::min(to.charge - static_cast< std::uint64_t >(l.drain), full);
        return to.time <= closes[l.head] && to.load <= capacity;
    }

    auto by_edge(int link::*field) const
    {
        return [this, field](edge e) { return arcs[g[e]].*field; };
    }

    template < class Cost, class... More > auto description(Cost cost, More... more) const
    {
        namespace spprc = boost::spprc;
        return spprc::described(spprc::summed(&state::cost, cost),
            spprc::windowed(
                &state::time, by_edge(&link::time), by_vertex(opens), by_vertex(closes)),
            spprc::summed(&state::load, by_edge(&link::load), told_capacity),
            spprc::summed(spprc::more(&state::charge), by_edge(&link::drain), 0), more...);
    }

    // This one knows neither the automaton nor the hours.
    auto description() const { return description(by_edge(&link::cost)); }

    template < class Cost > auto full_description(Cost cost) const
    {
        namespace spprc = boost::spprc;
        const auto next = [this](int mode, edge e)
        {
            const int after = arcs[g[e]].next_mode[static_cast< std::size_t >(mode)];
            return after < 0 ? std::nullopt : std::optional(after);
        };
        return description(cost, spprc::finite_state(&state::mode, next),
            spprc::summed(
                &state::hours, by_edge(&link::hours), spprc::between(least_hours, most_hours)));
    }

    auto full_description() const { return full_description(by_edge(&link::cost)); }

    auto description_with_surcharges() const
    {
        return full_description([this](int mode, edge e) { return cost_in(mode, arcs[g[e]]); });
    }

    // Where a path ends, unless it is infeasible. Its edges run from the target back.
    std::optional< state > follow(const std::vector< edge >& path, bool is_elementary) const
    {
        state here = start;
        std::size_t at = s;
        std::set< std::size_t > left;
        for (auto e = path.rbegin(); e != path.rend(); at = target(*e++, g))
            if (arcs[g[*e]].tail != at || !advance(here, g[*e])
                || (!left.insert(at).second && is_elementary))
                return std::nullopt;
        return at == t && (!is_elementary || s == t || left.count(t) == 0) ? std::optional(here)
                                                                           : std::nullopt;
    }

    // The ends of all feasible paths, in ascending order.
    std::vector< state > all_ends(bool is_elementary) const
    {
        std::vector< state > ends;
        std::vector< bool > is_left(num_vertices(g));
        search(s, start, is_elementary, is_left, ends);
        std::sort(ends.begin(), ends.end());
        return ends;
    }

    static std::vector< state > front_of(const std::vector< state >& ends)
    {
        std::vector< state > kept;
        for (const state& end : ends)
            if (std::none_of(
                    kept.begin(), kept.end(), [&](const state& k) { return k.covers(end); }))
                kept.push_back(end);
        return kept;
    }

private:
    int cost_in(int mode, const link& l) const
    {
        return l.cost + surcharges[static_cast< std::size_t >(mode)];
    }

    void draw_automaton()
    {
        const int modes = roll(2, 4);
        for (link& l : arcs)
            for (int& next : l.next_mode)
                next = roll.one_in(6) ? -1 : roll(0, modes - 1);
        for (int& surcharge : surcharges)
            surcharge = roll(0, 5);
    }

    void draw_hours()
    {
        const int least_on_an_arc = roll.one_in(4) ? -2 : 0;
        for (link& l : arcs)
            l.hours = roll(least_on_an_arc, 4);
        least_hours = roll(least_on_an_arc, 8);
        most_hours = std::max(least_hours, 0) + (roll.one_in(4) ? 1000 : roll(0, 6));
    }

    void search(std::size_t v, const state& here, bool is_elementary, std::vector< bool >& is_left,
        std::vector< state >& ends) const
    {
        if (v == t)
            ends.push_back(here);
        if (is_elementary && (is_left[v] || (v == t && v != s)))
            return;
        is_left[v] = is_elementary;
        for (const edge e : boost::make_iterator_range(out_edges(v, g)))
            if (state next = here; advance(next, g[e]))
                search(target(e, g), next, is_elementary, is_left, ends);
        is_left[v] = false;
    }
};

} // namespace test

#endif

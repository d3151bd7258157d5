// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_CROSS_NUMBERED_INSTANCE_HPP
#define BOOST_SPPRC_TEST_CROSS_NUMBERED_INSTANCE_HPP

// A random instance in a caller's own number types, with the values that break arithmetic, and
// brute force on it.

#include "../support/random_instance.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <set>
#include <tuple>
#include <type_traits>
#include <vector>

namespace test
{

template < class Cost, class Time, class Load > struct numbered_instance
{
    using cost_type = Cost;
    using time_type = Time;
    using load_type = Load;

    struct totals
    {
        Cost cost;
        Time time;
        Load load;

        auto tied() const { return std::tie(cost, time, load); }
        bool covers(const totals& b) const
        {
            return cost <= b.cost && time <= b.time && load <= b.load;
        }
        friend bool operator<(const totals& a, const totals& b) { return a.tied() < b.tied(); }
        friend bool operator==(const totals& a, const totals& b) { return a.tied() == b.tied(); }
    };

    dice roll;
    bool is_acyclic;
    instance whole; // the same graph in small whole numbers
    bool has_small_costs = true;
    totals initial {};
    std::vector< totals > uses;
    std::vector< Time > opens, closes;
    Load capacity {};
    std::vector< bool > is_forbidden; // by the call, not by the extension

    explicit numbered_instance(std::uint32_t seed)
        : roll(seed ^ 0x5bd1e995U), is_acyclic(roll.one_in(2)),
          whole(seed, is_acyclic ? shape::acyclic : shape::cyclic,
              std::is_signed_v< Cost > && !roll.one_in(3))
    {
        if (!is_acyclic && roll.one_in(2)) // more cycles that pay
            for (std::size_t m = whole.size(); m != 0; --m)
                whole.arcs.push_back({ roll.below(whole.size()), roll.below(whole.size()),
                    roll(std::is_signed_v< Cost > ? -6 : 0, 2), roll(2, 4), roll(0, 2) });
        // No walk is long enough for its cost to overflow. The other two are tested before they are
        // added.
        const auto cost
            = choose_scale< Cost >(is_acyclic ? 220 : 1000, initial.cost, has_small_costs);
        bool is_small = true;
        const auto time = choose_scale< Time >(
            std::max(whole.windows[whole.target].closes, 4), initial.time, is_small);
        const auto load = choose_scale< Load >(std::max(whole.capacity, 9), initial.load, is_small);
        for (const arc& a : whole.arcs)
            uses.push_back({ sometimes_infinite(cost(a.cost)), sometimes_infinite(time(a.time)),
                load(a.load) });
        const bool has_open_ends = is_acyclic && roll.one_in(2);
        for (const window& w : whole.windows)
        {
            opens.push_back(w.opens == 0 && roll.one_in(2) ? std::numeric_limits< Time >::lowest()
                                                           : sum(initial.time, time(w.opens)));
            closes.push_back(has_open_ends && roll.one_in(2) ? no_limit< Time >()
                                                             : sum(initial.time, time(w.closes)));
        }
        capacity = roll.one_in(4) ? no_limit< Load >() : sum(initial.load, load(whole.capacity));
        for (const bool has_any = roll.one_in(2); is_forbidden.size() < uses.size();)
            is_forbidden.push_back(has_any && roll.one_in(6));
    }

    bool advance(totals& to, std::size_t a) const
    {
        const std::size_t head = whole.arcs[a].head;
        if (overflows(to.time, uses[a].time) || overflows(to.load, uses[a].load))
            return false;
        to = { static_cast< Cost >(to.cost + uses[a].cost),
            std::max(sum(to.time, uses[a].time), opens[head]), sum(to.load, uses[a].load) };
        return to.time <= closes[head] && to.load <= capacity;
    }

    // The sorted front of all walks, or of those that repeat no vertex. An elementary round trip
    // ends when it is back.
    std::vector< totals > front(bool elementary) const
    {
        std::set< totals > ends;
        std::set< std::tuple< std::size_t, totals, unsigned > > seen;
        std::vector< std::tuple< std::size_t, totals, unsigned > > open { { whole.source, initial,
            0U } };
        while (!open.empty())
        {
            const auto [v, here, entered] = open.back();
            open.pop_back();
            if (v == whole.target)
                ends.insert(here);
            for (std::size_t a = 0; a < uses.size() && !(entered != 0 && v == whole.target); ++a)
            {
                const std::size_t head = whole.arcs[a].head;
                const unsigned bit = elementary ? 1U << head : 0;
                if (totals next = here; whole.arcs[a].tail == v && !is_forbidden[a]
                    && (entered & bit) == 0
                    && !(elementary && head == whole.source && head != whole.target)
                    && advance(next, a) && seen.emplace(head, next, entered | bit).second)
                    open.emplace_back(head, next, entered | bit);
            }
        }
        std::vector< totals > kept;
        for (const totals& end : ends)
            if (std::none_of(
                    kept.begin(), kept.end(), [&](const totals& k) { return k.covers(end); }))
                kept.push_back(end);
        return kept;
    }

private:
    template < class T > static bool overflows(T a, T b)
    {
        return std::is_integral_v< T > && a > 0 && b > std::numeric_limits< T >::max() - a;
    }
    template < class T > static T sum(T a, T b)
    {
        return overflows(a, b) ? std::numeric_limits< T >::max() : static_cast< T >(a + b);
    }

    template < class T > T no_limit()
    {
        using range = std::numeric_limits< T >;
        return range::has_infinity && roll.one_in(2) ? range::infinity() : range::max();
    }
    template < class T > T sometimes_infinite(T x)
    {
        return std::is_floating_point_v< T > && roll.one_in(60)
            ? std::numeric_limits< T >::infinity()
            : x;
    }

    // Turns small whole numbers into tenths, or into multiples of a unit of which `most` fill the
    // type's range; or it leaves them, and moves the `start` to where a double cannot count.
    template < class T > auto choose_scale(int most, T& start, bool& is_small)
    {
        constexpr T largest = std::numeric_limits< T >::max();
        const std::size_t kind = roll.below(4);
        is_small = kind < 2;
        T unit = 1;
        if constexpr (std::is_integral_v< T >)
        {
            unit = kind == 2 ? static_cast< T >(largest / static_cast< T >(most) - 1) : 1;
            start = kind == 3 ? static_cast< T >(largest - 2000) : 0;
        }
        else
            start = kind == 3 ? static_cast< T >(roll(-9, 9) * 111.1) : 0;
        return [=](int n)
        {
            if constexpr (std::is_floating_point_v< T >)
                return static_cast< T >(kind == 0 ? n : kind == 2 ? n * 1e9 / 7 : n / 10.0);
            else if (kind == 2 && n > most)
                return largest;
            else
                return static_cast< T >(static_cast< T >(n) * unit);
        };
    }
};

} // namespace test

#endif

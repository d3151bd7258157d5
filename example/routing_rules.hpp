// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef EXAMPLE_ROUTING_RULES_HPP
#define EXAMPLE_ROUTING_RULES_HPP

// Vehicle routing with time windows and one more rule. The description is the same for all rules,
// and says nothing about any of them. Times and distances are in tenths.

#include "solomon.hpp"
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/elementary_spprc.hpp>
#include <boost/graph/spprc/described.hpp>

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <vector>

namespace routing_rules
{

struct customer
{
    int pickup, delivery, opens, closes;
};

struct leg
{
    int distance, time, pickup; // the time has the service at its start
    bool has_break;
    double cost; // the distance, less the dual of its end
};

struct truck
{
    double cost = 0;
    int time = 0, load = 0;
    int extra = 0; // for the rule

    auto fields() const { return std::tie(cost, time, load, extra); }
    bool operator<(const truck& b) const { return fields() < b.fields(); }
    bool operator==(const truck& b) const { return fields() == b.fields(); }
};

constexpr int capacity = 300;

// A rule sees the truck on its arrival, before it waits for the window.
struct no_rule
{
    static constexpr int grace = 0, break_time = 0;
    int day = 0; // its length

    static bool apply(truck&, const leg&, const customer&) { return true; }
};

//[rules_fuel
struct fuel_by_load : no_rule
{
    static bool apply(truck& t, const leg& l, const customer&)
    {
        const int surcharge = l.distance * (t.load - l.pickup) / (2 * capacity);
        t.cost += surcharge;
        return true;
    }
};
//]

struct soft_windows : no_rule
{
    static constexpr int grace = 600; // which is added to each customer's `closes`

    static bool apply(truck& t, const leg&, const customer& next)
    {
        const int penalty = std::max(t.time + grace - next.closes, 0) / 2;
        t.cost += next.pickup == 0 ? 0 : penalty;
        return true;
    }
};

struct rush_hours : no_rule
{
    bool apply(truck& t, const leg& l, const customer&) const
    {
        int leaves = t.time - l.distance;
        for (const int begins : { day / 5, 3 * day / 5 })
        {
            leaves = std::max(leaves, begins);
            const int at_half_speed
                = std::min((begins + day / 8 - leaves + 1) / 2, t.time - leaves);
            t.time += std::max(at_half_speed, 0);
        }
        return true;
    }
};

struct two_way_loads : no_rule
{
    static bool apply(truck& t, const leg&, const customer& next)
    {
        t.extra = std::max(t.load, t.extra + next.delivery); // the highest load on any leg so far
        return t.extra <= capacity;
    }
};

struct breaks : no_rule
{
    static constexpr int break_time = 300; // each leg has a parallel one that starts with a break

    static bool apply(truck& t, const leg& l, const customer&)
    {
        t.extra = (l.has_break ? 0 : t.extra) + l.distance; // driven since the last break
        return t.extra <= 900;
    }
};

using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, customer, leg >;
using edge = graph::edge_descriptor;

template < class Rule > struct model
{
    // Vertex 0 is the depot, and so is `end`.
    graph g;
    std::size_t end;
    Rule rule;

    std::vector< std::vector< edge > > paths;
    std::vector< truck > ends;

    explicit model(const solomon::instance& instance) : end(instance.sites.size())
    {
        const auto tenths = [](double x) { return static_cast< int >(10 * x + 1e-9); };
        for (std::size_t v = 0; v <= end; ++v)
        {
            const solomon::site& s = instance.sites[v % end];
            const bool is_depot = v % end == 0;
            add_vertex({ static_cast< int >(s.demand),
                           is_depot ? 0 : 1 + static_cast< int >(7 * s.x + 3 * s.y) % 30,
                           tenths(s.opens), tenths(s.closes) + (is_depot ? 0 : Rule::grace) },
                g);
        }
        rule.day = g[0].closes;
        for (std::size_t u = 0; u < end; ++u)
            for (std::size_t v = 1; v <= end; ++v)
            {
                leg l { tenths(instance.distance(u, v % end)), 0, g[v].pickup, false, 0 };
                l.time = tenths(instance.sites[u].service) + l.distance;
                connect(u, v, l);
                if (Rule::break_time != 0 && u != 0)
                    connect(u, v, { l.distance, l.time + Rule::break_time, l.pickup, true, 0 });
            }
    }

    // `dual(i)` belongs to customer i + 1.
    template < class Dual > void set_duals(Dual dual)
    {
        for (const edge e : boost::make_iterator_range(edges(g)))
            g[e].cost = g[e].distance - (target(e, g) == end ? 0 : dual(target(e, g) - 1));
    }

    //[rules_extension
    bool operator()(const graph&, truck& to, const truck& from, edge e) const
    {
        const customer& next = g[target(e, g)];
        to = { from.cost + g[e].cost, from.time + g[e].time, from.load + g[e].pickup, from.extra };
        const bool is_allowed = rule.apply(to, g[e], next);
        to.time = std::max(to.time, next.opens);
        return is_allowed && to.time <= next.closes && to.load <= capacity;
    }
    //]

    struct dominance
    {
        bool operator()(const truck& a, const truck& b) const
        {
            return a.cost <= b.cost && a.time <= b.time && a.load <= b.load && a.extra <= b.extra;
        }
    };

    template < class Dominance >
    boost::spprc::result price(const Dominance& dominates, const boost::spprc::options& options,
        const boost::spprc::elementary_settings& settings)
    {
        namespace spprc = boost::spprc;
        //[rules_call
        const auto description = spprc::described(spprc::summed(&truck::cost, get(&leg::cost, g)),
            spprc::summed(&truck::load, get(&leg::pickup, g), capacity),
            spprc::windowed(&truck::time, get(&leg::time, g), get(&customer::opens, g),
                get(&customer::closes, g)));
        return boost::elementary_spprc(g, get(boost::vertex_index, g), nullptr, 0, end, paths, ends,
            truck(), *this, dominates,
            options.with(spprc::best(&truck::cost).below(-1e-4), description, settings));
        //]
    }

private:
    void connect(std::size_t u, std::size_t v, const leg& l)
    {
        if (u != v % end && g[u].opens + l.time <= g[v].closes)
            add_edge(u, v, l, g);
    }
};

// Calls `visit(name, rule)` for each.
template < class Visit > void for_each_rule(Visit visit)
{
    visit("no rule", no_rule());
    visit("fuel by load", fuel_by_load());
    visit("soft windows", soft_windows());
    visit("rush hours", rush_hours());
    visit("two-way loads", two_way_loads());
    visit("breaks", breaks());
}

} // namespace routing_rules

#endif

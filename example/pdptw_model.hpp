// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_PDPTW_MODEL_HPP
#define BOOST_SPPRC_EXAMPLE_PDPTW_MODEL_HPP

// Pickup and delivery with time windows as a pricing problem: a graph, a container, an extension
// and a dominance that r_c_shortest_paths could take too, and their description.

#include "solomon.hpp"
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/spprc/componentwise.hpp>
#include <boost/graph/spprc/described.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <bitset>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <tuple>
#include <vector>

namespace pdptw
{

inline constexpr std::size_t most_requests = 128;
using requests = std::bitset< most_requests >;

struct stop : solomon::site
{
    std::size_t request = most_requests; // that many at the depot
    bool is_pickup = false;
};

struct leg
{
    double distance, time; // the time has the service at its start
    double cost = 0; // less half the dual of the request at its end
};

// Vertex 0 is the depot, and the last vertex is the depot again.
using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, stop, leg >;
using edge = graph::edge_descriptor;

struct vehicle
{
    // Each end of a request earns half of its dual, so that the description, which knows nothing of
    // pairs, has no reason to visit pickups only.
    double cost = 0;
    double time = 0;
    double load = 0;
    double owed = 0; // the halves that the open requests will earn
    requests open; // picked up and not yet delivered
    requests barred; // picked up, or too late for that

    friend bool operator<(const vehicle& a, const vehicle& b)
    {
        return std::tie(a.time, a.cost) < std::tie(b.time, b.cost);
    }
    friend bool operator==(const vehicle& a, const vehicle& b) { return !(a < b) && !(b < a); }
};

class model
{
public:
    graph g;
    std::vector< std::size_t > pickups; // by request

    explicit model(const solomon::instance& instance) : capacity_(instance.capacity)
    {
        for (const solomon::site& site : instance.sites)
            add_vertex({ site }, g);
        add_vertex({ instance.sites[0] }, g);
        pair_stops();
        for (std::size_t i = 0; i <= end(); ++i)
            for (std::size_t j = 0; j <= end(); ++j)
                times_.push_back(g[i].service + instance.distance(i % end(), j % end()));
        for (const std::size_t p : pickups)
        {
            const std::size_t d = g[p].delivery;
            if (!fits({ 0, p, d, end() }))
                throw std::runtime_error("no vehicle can serve the pickup " + std::to_string(p));
            g[d].closes = std::min(g[d].closes, g[end()].closes - time(d, end()) + rounding);
            g[p].closes = std::min(g[p].closes, g[d].closes - time(p, d) + rounding);
            g[p].opens = std::max(g[p].opens, g[0].opens + time(0, p) - rounding);
            g[d].opens = std::max(g[d].opens, g[p].opens + time(p, d) - rounding);
        }
        for (std::size_t i = 0; i < end(); ++i)
            for (std::size_t j = 1; j <= end(); ++j)
                if (can_follow(i, j))
                    add_edge(i, j, { instance.distance(i, j % end()), time(i, j) }, g);
    }

    std::size_t end() const { return num_vertices(g) - 1; }

    vehicle start() const
    {
        vehicle empty;
        empty.time = g[0].opens;
        return empty;
    }

    void set_duals(const std::vector< double >& duals)
    {
        halves_.assign(most_requests + 1, 0);
        std::transform(duals.begin(), duals.end(), halves_.begin(), [](double x) { return x / 2; });
        for (const edge e : boost::make_iterator_range(edges(g)))
            g[e].cost = g[e].distance - halves_[g[target(e, g)].request];
    }

    // The extension.
    bool operator()(const graph&, vehicle& to, const vehicle& from, const edge& e) const
    {
        const std::size_t v = target(e, g);
        const stop& next = g[v];
        to.cost = from.cost + g[e].cost;
        to.time = std::max(from.time + g[e].time, next.opens);
        to.load = from.load + next.demand;
        if (to.time > next.closes || to.load > capacity_)
            return false;
        if (v == end())
            return from.open.none();
        if (next.is_pickup ? from.barred[next.request] : !from.open[next.request])
            return false;
        to.open.flip(next.request);
        to.barred.set(next.request);
        to.owed = 0;
        for (std::size_t r = 0; r < pickups.size(); ++r)
            if (to.open[r])
            {
                to.owed += halves_[r];
                if (is_late(to.time, v, g[pickups[r]].delivery))
                    return false;
            }
            else if (!to.barred[r] && is_late(to.time, v, pickups[r]))
                to.barred.set(r);
        return true;
    }

    // Fewer open requests are better: the vehicle can take the other's way on and leave deliveries
    // out, which is no longer and no later (Ropke and Cordeau, 2009).
    static auto dominance()
    {
        namespace spprc = boost::spprc;
        return spprc::componentwise([](const vehicle& v) { return v.cost - v.owed; },
            &vehicle::time, spprc::subset(&vehicle::open), spprc::subset(&vehicle::barred));
    }

    // The cost and the clock. It says nothing of the load and the pairs.
    auto description() const
    {
        namespace spprc = boost::spprc;
        return spprc::described(spprc::summed(&vehicle::cost, get(&leg::cost, g)),
            spprc::windowed(&vehicle::time, get(&leg::time, g), get(&solomon::site::opens, g),
                get(&solomon::site::closes, g)));
    }

private:
    static constexpr double rounding = 1e-9;

    void pair_stops()
    {
        for (std::size_t v = 1; v < end(); ++v)
        {
            const std::size_t other = g[v].pickup + g[v].delivery;
            g[v].is_pickup = g[v].delivery != 0;
            if (other == 0 || other >= end() || g[other].demand != -g[v].demand
                || (g[v].is_pickup ? g[other].pickup : g[other].delivery) != v
                || (g[v].is_pickup && g[v].demand < 0))
                throw std::runtime_error(
                    "task " + std::to_string(v) + " is not one end of a request");
            if (!g[v].is_pickup)
                continue;
            g[v].request = g[other].request = pickups.size();
            pickups.push_back(v);
        }
        if (pickups.size() > most_requests)
            throw std::runtime_error("this example takes at most 128 requests");
    }

    double time(std::size_t i, std::size_t j) const { return times_[i * (end() + 1) + j]; }
    bool is_late(double now, std::size_t i, std::size_t j) const
    {
        return now + time(i, j) > g[j].closes + rounding;
    }

    bool fits(const std::vector< std::size_t >& stops) const
    {
        double now = g[stops[0]].opens;
        double load = g[stops[0]].demand;
        for (std::size_t k = 1; k < stops.size(); ++k)
        {
            if (is_late(now, stops[k - 1], stops[k]) || (load += g[stops[k]].demand) > capacity_)
                return false;
            now = std::max(now + time(stops[k - 1], stops[k]), g[stops[k]].opens);
        }
        return true;
    }

    // Whether the two requests alone allow j right after i (Dumas, Desrosiers and Soumis, 1991).
    bool can_follow(std::size_t i, std::size_t j) const
    {
        if (i == 0 || j == end())
            return i == 0 ? g[j].is_pickup : !g[i].is_pickup;
        if (g[i].request == g[j].request)
            return g[i].is_pickup && i != j;
        const std::size_t a = g[i].pickup + g[i].delivery; // their other ends
        const std::size_t b = g[j].pickup + g[j].delivery;
        if (g[i].is_pickup)
            return g[j].is_pickup ? fits({ i, j, a, b }) || fits({ i, j, b, a })
                                  : fits({ b, i, j, a });
        return g[j].is_pickup ? fits({ a, i, j, b }) : fits({ a, b, i, j }) || fits({ b, a, i, j });
    }

    double capacity_;
    std::vector< double > times_; // between every two vertices
    std::vector< double > halves_; // by request
};

} // namespace pdptw

#endif

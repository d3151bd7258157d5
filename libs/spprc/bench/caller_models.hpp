// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_BENCH_CALLER_MODELS_HPP
#define BOOST_SPPRC_BENCH_CALLER_MODELS_HPP

// Models in the shapes that programs really pass to r_c_shortest_paths: containers that own memory,
// an operator< that is no order, a hand-written operator=, a tolerance. Each has `g`, `source`,
// `target`, `initial`, `extend`, `dominates`, and `declared()`, the same dominance as a
// componentwise.

#include "../../../example/crew.hpp"
#include "../../../example/solomon.hpp"
#include "../io/network.hpp"
#include <boost/graph/spprc/componentwise.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <tuple>
#include <unordered_set>
#include <utility>
#include <vector>

namespace callers
{

namespace spprc = boost::spprc;

struct link
{
    double cost;
    std::vector< double > use;
    int flight = -1;
};

using graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, boost::no_property, link >;
using edge = graph::edge_descriptor;

// Any number of resources in vectors, with their limits carried along.
struct vector_model
{
    struct container
    {
        double cost = 0;
        std::vector< double > used, least, most;

        container(std::vector< double > lower, std::vector< double > upper)
            : used(upper.size()), least(std::move(lower)), most(std::move(upper))
        {
        }
        container(const container&) = default;
        container& operator=(const container&) = default; // and so no moves

        bool operator<(const container& b) const
        {
            return cost <= b.cost
                && std::equal(used.begin(), used.end(), b.used.begin(), std::less<>());
        }
    };

    graph g;
    std::size_t source, target;
    container initial;

    explicit vector_model(const spprc_io::network& net)
        : g(net.vertex_count), source(*net.source), target(*net.target),
          initial(std::vector< double >(net.upper_limits.size()), net.upper_limits)
    {
        for (std::size_t a = 0; a < net.arcs.size(); ++a)
        {
            link weights { net.weight(a, 0), {} };
            for (std::size_t c = 1; c < net.columns; ++c)
                weights.use.push_back(net.weight(a, c));
            add_edge(net.arcs[a].tail, net.arcs[a].head, weights, g);
        }
    }

    static bool extend(const graph& g, container& to, const container& from, edge e)
    {
        std::vector< double > sums(from.used.size());
        std::transform(
            from.used.begin(), from.used.end(), g[e].use.begin(), sums.begin(), std::plus<>());
        to.cost += g[e].cost;
        to.used = sums;
        for (std::size_t k = 0; k < sums.size(); ++k)
            if (sums[k] < to.least[k] || sums[k] > to.most[k])
                return false;
        return true;
    }

    static bool dominates(const container& a, const container& b)
    {
        return a.cost <= b.cost
            && std::equal(a.used.begin(), a.used.end(), b.used.begin(), std::less_equal<>());
    }
    static auto declared() { return spprc::componentwise(&container::cost, &container::used); }
};

// Crew pairings with a vector of resources and the set of their flights, or of some of them.
struct set_model
{
    struct container
    {
        double cost = 0;
        std::vector< double > used = std::vector< double >(2);
        std::unordered_set< int > flights;

        bool operator<(const container& b) const { return cost < b.cost; }
    };

    static constexpr double tolerance = 1e-9;

    graph g;
    std::size_t source, target;
    container initial;
    std::array< double, 2 > limits;

    // The set holds one flight in `stride`.
    set_model(const crew::network& net, double tightness, std::size_t stride)
        : g(num_vertices(net.g)), source(net.source),
          target(net.sink), limits { tightness * net.limit[1], tightness * net.limit[2] }
    {
        for (const auto e : boost::make_iterator_range(edges(net.g)))
        {
            const auto& use = net.g[e].use;
            const std::size_t head = boost::target(e, net.g);
            add_edge(boost::source(e, net.g), head,
                { static_cast< double >(use[0]),
                    { static_cast< double >(use[1]), static_cast< double >(use[2]) },
                    head == target || head % stride != 0 ? -1 : static_cast< int >(head) },
                g);
        }
    }

    bool extend(const graph&, container& to, const container&, edge e) const
    {
        to.cost += g[e].cost;
        for (std::size_t k = 0; k < limits.size(); ++k)
            if ((to.used[k] += g[e].use[k]) > limits[k])
                return false;
        return g[e].flight < 0 || to.flights.insert(g[e].flight).second;
    }

    static bool dominates(const container& a, const container& b)
    {
        return a.cost <= b.cost + tolerance
            && std::equal(a.used.begin(), a.used.end(), b.used.begin(),
                [](double x, double y) { return x <= y + tolerance; })
            && std::all_of(
                a.flights.begin(), a.flights.end(), [&](int f) { return b.flights.count(f) != 0; });
    }
    static auto declared()
    {
        return spprc::componentwise(spprc::within(tolerance, &container::cost),
            spprc::within(tolerance, &container::used), spprc::subset(&container::flights));
    }
};

// Pricing of vehicle routes that may repeat a customer, in three doubles with their own operator=.
struct window_model
{
    struct container
    {
        double cost = 0, time = 0, load = 0;

        container() = default;
        container(const container&) = default;
        container& operator=(const container& other) // NOLINT(modernize-use-equals-default)
        {
            std::tie(cost, time, load) = std::tie(other.cost, other.time, other.load);
            return *this;
        }

        bool operator<(const container& b) const
        {
            return cost < b.cost && time < b.time && load < b.load;
        }
    };

    solomon::instance sites;
    graph g;
    std::size_t source = 0, target;
    container initial;

    window_model(solomon::instance instance, const std::vector< double >& duals)
        : sites(std::move(instance)), target(sites.sites.size())
    {
        sites.sites.push_back(sites.sites[0]);
        for (std::size_t i = 0; i < target; ++i)
            for (std::size_t j = 1; j <= target; ++j)
                if (i != j)
                    add_edge(i, j,
                        { sites.distance(i, j) - duals[i],
                            { sites.sites[i].service + sites.distance(i, j) } },
                        g);
    }

    bool extend(const graph&, container& to, const container& from, edge e) const
    {
        const solomon::site& next = sites.sites[boost::target(e, g)];
        to.cost += g[e].cost;
        to.time = std::max(from.time + g[e].use[0], next.opens);
        to.load += next.demand;
        return to.time <= next.closes && to.load <= sites.capacity;
    }

    static bool dominates(const container& a, const container& b)
    {
        return a.cost <= b.cost && a.time <= b.time && a.load <= b.load;
    }
    static auto declared()
    {
        return spprc::componentwise(&container::cost, &container::time, &container::load);
    }
};

} // namespace callers

#endif

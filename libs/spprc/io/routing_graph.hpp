// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_ROUTING_GRAPH_HPP
#define BOOST_SPPRC_IO_ROUTING_GRAPH_HPP

// A routing instance as a complete graph, for the elementary problems.

#include "routing.hpp"
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/spprc/problems/limit.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <vector>

namespace spprc_io
{

struct leg
{
    double cost; // the distance less the prize of the head
    double distance;
    double time; // the service at the tail, and the distance
    double load;
};

struct routing_graph
{
    using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS,
        routing_instance::site, leg >;

    graph g;
    std::vector< boost::spprc::limit > limits; // time, then load, as far as the instance has them
    std::vector< double leg::* > resources; // in the same order

    routing_graph(const routing_instance& instance, std::optional< int > decimals)
    {
        using site = routing_instance::site;
        const std::vector< double > distances = instance.distances(decimals);
        const std::size_t n = instance.sites.size();
        for (const site& s : instance.sites)
            add_vertex(s, g);
        for (std::size_t i = 0; i < n; ++i)
            for (std::size_t j = 0; j < n; ++j)
                if (const double d = distances[i * n + j]; i != j)
                    add_edge(i, j, leg { d - g[j].prize, d, g[i].service + d, g[j].demand }, g);
        if (instance.has_windows)
        {
            limits.push_back(boost::spprc::time_windows(
                g, get(boost::vertex_index, g), get(&site::opens, g), get(&site::closes, g)));
            resources.push_back(&leg::time);
        }
        if (instance.capacity)
        {
            limits.push_back(boost::spprc::at_most(*instance.capacity));
            resources.push_back(&leg::load);
        }
    }

    struct row
    {
        std::array< double, 2 > values;
        std::size_t size;

        const double* begin() const { return values.data(); }
        const double* end() const { return values.data() + size; }
    };

    // An edge property map with a weight for each of `limits`.
    auto uses() const
    {
        return boost::make_function_property_map< graph::edge_descriptor >(
            [this](graph::edge_descriptor e) {
                return row { { g[e].*resources.front(), g[e].*resources.back() },
                    resources.size() };
            });
    }
};

} // namespace spprc_io

#endif

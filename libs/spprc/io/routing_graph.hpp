// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_ROUTING_GRAPH_HPP
#define BOOST_SPPRC_IO_ROUTING_GRAPH_HPP

#include "routing.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/spprc/problems/limit.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

// A routing instance as a graph, for the elementary problems.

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
    using site = routing_instance::site;
    using graph = boost::compressed_sparse_row_graph< boost::directedS, site, leg,
        boost::no_property, std::uint32_t, std::uint32_t >;

    graph g;
    std::vector< boost::spprc::limit > limits; // time, then load, as far as the instance has them
    std::vector< double leg::* > resources; // in the same order
    std::size_t possible_legs = 0;

    // It has the legs that the windows allow: all, or those at the instance's ends and the `most`
    // promising ones from each other site.
    routing_graph(const routing_instance& instance, std::optional< int > decimals,
        std::size_t most = most_sites)
    {
        const auto& sites = instance.sites;
        std::vector< std::pair< std::uint32_t, std::uint32_t > > ends;
        std::vector< leg > legs;
        std::vector< std::tuple< double, std::uint32_t, double > > ranked;
        for (std::uint32_t i = 0; i < sites.size(); ++i)
        {
            ranked.clear();
            for (std::uint32_t j = 0; j < sites.size(); ++j)
            {
                const double d = instance.distance(i, j, decimals);
                if (i == j || std::isinf(d)
                    || (instance.has_windows
                        && sites[i].opens + sites[i].service + d
                            > sites[j].closes * (1 + 1e-9) + 1e-9))
                    continue;
                const double wait = instance.has_windows
                    ? std::max(sites[j].opens - sites[i].closes - d, 0.0)
                    : 0;
                const double drawback = instance.collects_scores
                    ? (sites[i].service + d + wait) / (sites[j].prize + 1e-9)
                    : d + wait / 4 - sites[j].prize;
                ranked.emplace_back(j == instance.target ? -1e300 : drawback, j, d);
            }
            possible_legs += ranked.size();
            if (ranked.size() > most && i != instance.source)
            {
                std::nth_element(ranked.begin(),
                    ranked.begin() + static_cast< std::ptrdiff_t >(most), ranked.end());
                ranked.resize(most);
            }
            for (const auto& [drawback, j, d] : ranked)
            {
                ends.emplace_back(i, j);
                legs.push_back({ d - sites[j].prize, d, sites[i].service + d, sites[j].demand });
            }
        }
        g = { boost::edges_are_sorted, ends.begin(), ends.end(), legs.begin(),
            static_cast< std::uint32_t >(sites.size()), static_cast< std::uint32_t >(ends.size()) };
        for (std::uint32_t v = 0; v < sites.size(); ++v)
            g[v] = sites[v];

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
            [this](graph::edge_descriptor e)
            {
                return resources.empty()
                    ? row {}
                    : row { { g[e].*resources.front(), g[e].*resources.back() }, resources.size() };
            });
    }
};

} // namespace spprc_io

#endif

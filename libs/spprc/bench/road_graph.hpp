// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_BENCH_ROAD_GRAPH_HPP
#define BOOST_SPPRC_BENCH_ROAD_GRAPH_HPP

// A road network as BGL's CSR graph, and the Dijkstra search that serves as a yardstick.

#include "harness.hpp"
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <cstdint>
#include <vector>

namespace bench
{

struct road
{
    int cost, weight;
    bool replenishes;
};

using road_graph = boost::compressed_sparse_row_graph< boost::directedS, boost::no_property, road,
    boost::no_property, std::uint32_t, std::uint32_t >;

inline double dijkstra_seconds(const road_graph& g, std::uint32_t source)
{
    return measure(
        [&]
        {
            std::vector< std::int64_t > distance(num_vertices(g));
            boost::dijkstra_shortest_paths(g, source,
                boost::weight_map(get(&road::cost, g))
                    .distance_map(boost::make_iterator_property_map(
                        distance.begin(), get(boost::vertex_index, g))));
        })
        .seconds;
}

} // namespace bench

#endif

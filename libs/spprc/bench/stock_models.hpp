// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_BENCH_STOCK_MODELS_HPP
#define BOOST_SPPRC_BENCH_STOCK_MODELS_HPP

// The public instances as a user of r_c_shortest_paths would model them.

#include "../io/network.hpp"
#include <boost/graph/adjacency_list.hpp>

#include <array>
#include <cstddef>
#include <limits>
#include <vector>

namespace stock_models
{

// The edge's bundle is its number in the file.
using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, boost::no_property,
    std::size_t >;
using edge = graph::edge_descriptor;

inline graph make_graph(const spprc_io::network& net)
{
    graph g(net.vertex_count);
    for (std::size_t a = 0; a < net.arcs.size(); ++a)
        add_edge(net.arcs[a].tail, net.arcs[a].head, a, g);
    return g;
}

// The cost, then K - 1 resources.
template < std::size_t K > struct totals
{
    std::array< int, K > used {};

    friend bool operator==(const totals& a, const totals& b) { return a.used == b.used; }
    friend bool operator<(const totals& a, const totals& b) { return a.used < b.used; }
};

// Adds an arc's weights and what its head uses, within the file's upper limits.
template < std::size_t K > struct add_weights
{
    std::vector< std::array< int, K > > weights;
    std::array< int, K > limit {};

    explicit add_weights(const spprc_io::network& net) : weights(net.arcs.size())
    {
        limit.fill(std::numeric_limits< int >::max());
        for (std::size_t k = 0; k < net.upper_limits.size(); ++k)
            limit[k + 1] = static_cast< int >(net.upper_limits[k]);
        for (std::size_t a = 0; a < net.arcs.size(); ++a)
            for (std::size_t k = 0; k < K; ++k)
            {
                const bool at_head = k > 0 && !net.vertex_use.empty();
                weights[a][k] = static_cast< int >(net.weight(a, k)
                    + (at_head ? net.vertex_use[net.arcs[a].head * (K - 1) + k - 1] : 0));
            }
    }

    bool operator()(const graph& g, totals< K >& to, const totals< K >& from, const edge& e) const
    {
        for (std::size_t k = 0; k < K; ++k)
            if ((to.used[k] = from.used[k] + weights[g[e]][k]) > limit[k])
                return false;
        return true;
    }
};

} // namespace stock_models

#endif

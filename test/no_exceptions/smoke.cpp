// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Every algorithm and problem once, for a build with -fno-exceptions. Errors then go to the
// program's boost::throw_exception, as everywhere in Boost.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/spprc.hpp>

#include <cstdio>
#include <cstdlib>
#include <cstring>

#ifdef BOOST_NO_EXCEPTIONS
// The program's last step provokes this.
void boost::throw_exception(const std::exception& error)
{
    std::_Exit(std::strstr(error.what(), "is on a cycle") != nullptr ? 0 : 1);
}

void boost::throw_exception(const std::exception& error, const boost::source_location&)
{
    boost::throw_exception(error);
}
#endif

struct label
{
    int cost;

    bool operator<(const label& other) const { return cost < other.cost; }
};

int main()
{
    namespace spprc = boost::spprc;
    using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, label, label >;
    graph g(3);
    add_edge(0, 1, { 2 }, g);
    add_edge(1, 2, { 3 }, g);
    const auto index = get(boost::vertex_index, g);
    const auto cost = get(boost::edge_bundle, g);
    const auto weight = boost::make_function_property_map< graph::edge_descriptor >(
        [&](auto e) { return cost[e].cost; });
    const auto extend = [&](const graph&, label& to, const label&, graph::edge_descriptor e)
    { return (to.cost += g[e].cost) < 9; };
    const auto dominance = spprc::componentwise(&label::cost);
    spprc::options two;
    two.threads = 2;

    std::vector< graph::edge_descriptor > path;
    std::array< label, 5 > found {};
    boost::fast_r_c_shortest_paths(g, index, nullptr, 0, 2, path, found[0], {}, extend, dominance);
    boost::dag_spprc(g, index, nullptr, 0, 2, path, found[1], {}, extend, dominance,
        spprc::node_block_allocator<>(), boost::default_r_c_shortest_paths_visitor(), two);
    boost::pulse_search(g, index, nullptr, 0, 2, path, found[2], {}, extend, dominance, two);
    boost::elementary_spprc(g, index, nullptr, 0, 2, path, found[3], {}, extend, dominance);
    boost::bidirectional_dag_spprc(g, index, nullptr, 0, 2, path, found[4], {}, extend, dominance,
        spprc::additive_model(label {}, spprc::summed(&label::cost, weight)));
    const auto both = spprc::prepare(g, index, weight, weight);
    const bool right = std::all_of(found.begin(), found.end(), [](label l) { return l.cost == 5; })
        && spprc::constrained_shortest_path(both, 0, 2, { spprc::at_most(5) }).paths.at(0).objective
            == 5
        && spprc::biobjective_shortest_paths(both, 0, 2).paths.at(0).objective == 5
        && spprc::elementary_shortest_paths(both, 0, 2, { spprc::at_most(5) }).paths.at(0).objective
            == 5
        && spprc::robust_shortest_path(both, 0, 2, 5, 5).paths.at(0).objective == 2
        && spprc::replenishment_shortest_path(g, 0, 2, weight, weight, weight, 3)
                .paths.at(0)
                .objective
            == 5
        && spprc::orienteering_path(g, 0, 2, index, weight, spprc::at_most(5)).paths.at(0).objective
            == 3;
    add_edge(1, 0, { 1 }, g);
    if (right)
        boost::dag_spprc(g, index, nullptr, 0, 2, path, found[0], {}, extend, dominance);
    return 1;
}

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Each ready-made problem on one small graph. The marked parts are the listings of the manual.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/spprc.hpp>

#include <exception>
#include <iostream>
#include <vector>

namespace spprc = boost::spprc;

//[roads
struct town
{
    int score;
};

struct road
{
    int cost, time;
    bool has_rest_stop;
    std::vector< int > time_by_weather;
};

using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS, town, road >;
//]

namespace
{

template < class Solution > void show(const char* name, const graph& g, const Solution& found)
{
    for (const auto& path : found.paths)
    {
        std::cout << name << ": " << path.objective << " using " << path.resources.front()
                  << ", by 0";
        for (const auto e : path.edges)
            std::cout << ' ' << target(e, g);
        std::cout << '\n';
    }
}

} // namespace

int main()
try
{
    //[towns
    graph g;
    for (const int score : { 0, 5, 3, 4 })
        add_vertex({ score }, g);
    add_edge(0, 1, { 1, 6, false, { 5, 9, 12 } }, g);
    add_edge(1, 3, { 1, 7, true, { 4, 7, 9 } }, g);
    add_edge(0, 2, { 4, 4, false, { 4, 5, 9 } }, g);
    add_edge(2, 3, { 2, 4, false, { 4, 5, 6 } }, g);
    add_edge(0, 3, { 9, 3, false, { 11, 11, 11 } }, g);
    const auto cost = get(&road::cost, g);
    const auto time = get(&road::time, g);
    //]

    //[constrained
    const auto in_time
        = spprc::constrained_shortest_path(g, 0, 3, cost, time, { spprc::at_most(10) });
    //]
    show("constrained", g, in_time);

    //[biobjective
    const auto prepared = spprc::prepare(g, get(boost::vertex_index, g), cost, time);
    const auto front = spprc::biobjective_shortest_paths(prepared, 0, 3);
    //]
    show("biobjective", g, front);

    //[pareto
    const auto rough = spprc::pareto_shortest_paths(g, 0, 3, get(&road::time_by_weather, g), {},
        spprc::options().with(spprc::approximate(0.1)));
    //]
    for (const auto& path : rough.paths)
        std::cout << "pareto: " << path.objective << ", " << path.resources[0] << ", "
                  << path.resources[1] << '\n';

    //[fixable
    const auto useless = spprc::fixable_edges(prepared, 0, 3, { spprc::at_most(10) }, 8);
    //]
    std::cout << "fixable: " << useless.edges.size() << " of 10 directions\n";

    //[replenishment
    const auto rested
        = spprc::replenishment_shortest_path(g, 0, 3, cost, time, get(&road::has_rest_stop, g), 7);
    //]
    show("replenishment", g, rested);

    //[robust
    const auto robust
        = spprc::robust_shortest_path(g, 0, 3, get(&road::time_by_weather, g), 10, 20);
    //]
    show("robust", g, robust);

    //[elementary_problem
    const auto reduced_cost = boost::make_function_property_map< graph::edge_descriptor >(
        [&](graph::edge_descriptor e) { return g[e].cost - g[target(e, g)].score; });
    const auto columns = spprc::elementary_shortest_paths(g, 0, 0, reduced_cost, time,
        { spprc::at_most(21) }, spprc::options().with(spprc::best(2, spprc::objective).below(0)));
    //]
    for (const auto& path : columns.paths)
        std::cout << "elementary: " << path.objective << " using " << path.resources[0] << '\n';

    //[orienteering
    const auto tour
        = spprc::orienteering_path(g, 0, 3, get(&town::score, g), time, spprc::at_most(12));
    //]
    show("orienteering", g, tour);
}
catch (const std::exception& error)
{
    std::cerr << error.what() << '\n';
    return 2;
}

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

//[first
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/spprc.hpp>

#include <iostream>

namespace spprc = boost::spprc;

struct road
{
    int toll, minutes;
};

int main()
{
    boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, boost::no_property, road > g;
    add_edge(0, 1, { 1, 40 }, g);
    add_edge(1, 3, { 1, 35 }, g);
    add_edge(0, 2, { 4, 25 }, g);
    add_edge(2, 3, { 2, 20 }, g);

    // The least toll from 0 to 3 within an hour.
    const auto found = spprc::constrained_shortest_path(
        g, 0, 3, get(&road::toll, g), get(&road::minutes, g), { spprc::at_most(60) });
    for (const auto& path : found.paths)
        std::cout << "toll " << path.objective << " in " << path.resources[0] << " minutes\n";
}
//]

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// A trip on a street map: all trade-offs between time and length, and the quickest way within a
// length.
//
//     street_trip TIMES.gr LENGTHS.gr FROM TO LENGTH
//
// Both files list the same arcs in the same order, as lines "a tail head weight".

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/spprc/problems/biobjective_shortest_paths.hpp>
#include <boost/graph/spprc/problems/constrained_shortest_path.hpp>

#include <cstddef>
#include <exception>
#include <fstream>
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace spprc = boost::spprc;

namespace
{

struct street
{
    int time, length;
};

using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, boost::no_property,
    street >;

struct arc
{
    std::size_t tail = 0, head = 0;
    int weight = 0;
};

std::vector< arc > read_arcs(const std::string& name)
{
    std::ifstream file(name);
    if (!file)
        throw std::runtime_error("cannot read " + name);
    std::vector< arc > arcs;
    for (std::string line; std::getline(file, line);)
        if (arc a; line.rfind("a ", 0) == 0)
        {
            if (!(std::istringstream(line.substr(2)) >> a.tail >> a.head >> a.weight))
                throw std::runtime_error("not an arc: " + line);
            arcs.push_back(a);
        }
    return arcs;
}

graph read_map(const std::vector< arc >& times, const std::vector< arc >& lengths)
{
    if (times.size() != lengths.size())
        throw std::runtime_error("the two files have different numbers of arcs");
    graph g;
    for (std::size_t i = 0; i < times.size(); ++i)
        add_edge(times[i].tail, times[i].head, { times[i].weight, lengths[i].weight }, g);
    return g;
}

} // namespace

int main(int argc, char** argv)
try
{
    std::size_t from = 0;
    std::size_t to = 0;
    int longest = 0;
    if (argc != 6 || !(std::istringstream(argv[3]) >> from) || !(std::istringstream(argv[4]) >> to)
        || !(std::istringstream(argv[5]) >> longest))
        throw std::runtime_error("usage: street_trip TIMES.gr LENGTHS.gr FROM TO LENGTH");
    const graph g = read_map(read_arcs(argv[1]), read_arcs(argv[2]));

    const auto streets = spprc::prepare(
        g, get(boost::vertex_index, g), get(&street::time, g), get(&street::length, g));

    const auto front = spprc::biobjective_shortest_paths(streets, from, to);
    std::cout << front.paths.size() << " trade-offs\n";

    const auto found
        = spprc::constrained_shortest_path(streets, from, to, { spprc::at_most(longest) });
    for (const auto& path : found.paths)
        std::cout << "Time " << path.objective << ", length " << path.resources[0] << ", on "
                  << path.edges.size() << " streets\n";
    if (found.paths.empty())
        std::cout << "No way is that short\n";
}
catch (const std::exception& error)
{
    std::cerr << error.what() << '\n';
    return 2;
}

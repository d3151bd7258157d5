// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Prices a crew network twice, with r_c_shortest_paths and with dag_spprc, and compares the two.
//
//     crew_pricing [FOLDER [DAYS]]
//
// FOLDER holds a schedule as day_1.csv, day_2.csv and so on. Without it, flights are generated.

#include <boost/graph/dag_spprc.hpp>
#include <boost/graph/r_c_shortest_paths.hpp>

#include "schedule.hpp"

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <exception>

namespace
{

using pairing = crew::resources< 3 >; // reduced cost, flying minutes, duty minutes

struct priced
{
    std::vector< std::vector< crew::edge > > paths;
    std::vector< pairing > front;
    double seconds = 0;

    template < class Call > explicit priced(Call call)
    {
        const auto start = std::chrono::steady_clock::now();
        call(paths, front);
        seconds = std::chrono::duration< double >(std::chrono::steady_clock::now() - start).count();
    }
};

void print_best(
    const priced& found, const crew::network& net, const std::vector< crew::flight >& flights)
{
    const auto best = std::min_element(found.front.begin(), found.front.end(),
        [](const pairing& a, const pairing& b) { return a.used < b.used; });
    std::printf("Best pairing: reduced cost %d, %d minutes flying, %d on duty\n", best->used[0],
        best->used[1], best->used[2]);
    const auto& path = found.paths[static_cast< std::size_t >(best - found.front.begin())];
    for (auto e = path.rbegin(); target(*e, net.g) != net.sink; ++e)
    {
        const crew::flight& f = flights[target(*e, net.g)];
        std::printf("  day %d %02d:%02d  airport %2d -> %2d  %3d min\n", f.departs / crew::day + 1,
            f.departs % crew::day / 60, f.departs % 60, f.from, f.to, f.arrives - f.departs);
    }
}

} // namespace

int main(int argc, char** argv)
try
{
    const auto [flights, days] = schedule::from_arguments({ argv + 1, argv + argc }, 600, 4);
    const crew::network net = crew::make_network(flights, days, 1);
    std::printf(
        "%zu flights over %d days, %zu connections\n", flights.size(), days, num_edges(net.g));
    std::fflush(stdout);

    const auto index = get(boost::vertex_index, net.g);
    const auto edge_index = get(&crew::connection::index, net.g);
    const crew::extend extend { net.limit };
    const priced stock(
        [&](auto& paths, auto& front)
        {
            boost::r_c_shortest_paths(net.g, index, edge_index, net.source, net.sink, paths, front,
                pairing {}, extend, crew::dominates());
        });
    const priced ours(
        [&](auto& paths, auto& front)
        {
            boost::dag_spprc(net.g, index, edge_index, net.source, net.sink, paths, front,
                pairing {}, extend, boost::spprc::componentwise(&pairing::used));
        });

    if (ours.front.empty())
        std::printf("No legal pairing leaves the base and returns to it.\n");
    else
        print_best(ours, net, flights);
    const bool agree = std::is_permutation(
        stock.front.begin(), stock.front.end(), ours.front.begin(), ours.front.end());
    std::printf("r_c_shortest_paths  %9.4f s  %zu pairings\n", stock.seconds, stock.front.size());
    std::printf("dag_spprc           %9.4f s  %zu pairings\n", ours.seconds, ours.front.size());
    std::printf(
        "The fronts %s. Ratio: %.0fx\n", agree ? "agree" : "DIFFER", stock.seconds / ours.seconds);
    return agree ? 0 : 1;
}
catch (const std::exception& error)
{
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}

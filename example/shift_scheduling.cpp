// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Prices multi-activity shifts (Lozano and Medaglia, 2013, section 5.1) with
// constrained_shortest_path: negative costs on an acyclic graph, with lower and upper limits.
//
// A day has 32 half hours. A shift is 6 to 8 hours of work in blocks of 1 to 3 hours, one activity
// a block, with exactly one break of an hour and at most four blocks.

#include <boost/graph/spprc/problems/constrained_shortest_path.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <array>
#include <cstdio>
#include <exception>
#include <string>

namespace
{

constexpr int periods = 32;
constexpr int activities = 3;
constexpr int on_break = activities;

struct block
{
    int activity, from, to;
    int reduced_cost;
    std::array< int, 3 > use; // periods worked, breaks, blocks of work
};

using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, boost::no_property,
    block >;

// A vertex is a time and what has just ended then.
constexpr std::size_t vertex(int time, int ended)
{
    return static_cast< std::size_t >(time) * (activities + 1) + static_cast< std::size_t >(ended);
}

constexpr std::size_t source = vertex(periods + 1, 0);
constexpr std::size_t sink = source + 1;

// Stands in for the master problem's dual values: each activity is short of staff at its own hour.
int dual(int activity, int period)
{
    return std::max(0, 30 - 4 * std::abs(period - (9 + 7 * activity)));
}

graph make_day()
{
    constexpr int wage = 10;
    graph g(sink + 1);
    for (int from = 0; from < periods; ++from)
        for (int activity = 0; activity < activities; ++activity)
        {
            block work { activity, from, from, 0, { 0, 0, 1 } };
            while (work.to < std::min(from + 6, periods))
            {
                work.reduced_cost += wage - dual(activity, work.to++);
                if (++work.use[0] < 2)
                    continue;
                add_edge(source, vertex(work.to, activity), work, g);
                for (int before = 0; before <= on_break; ++before)
                    if (before != activity)
                        add_edge(vertex(from, before), vertex(work.to, activity), work, g);
            }
            if (from + 2 < periods)
                add_edge(vertex(from, activity), vertex(from + 2, on_break),
                    { on_break, from, from + 2, 0, { 0, 1, 0 } }, g);
            add_edge(vertex(from + 1, activity), sink, { activity, from + 1, from + 1, 0, {} }, g);
        }
    return g;
}

} // namespace

int main()
try
{
    namespace spprc = boost::spprc;
    const graph g = make_day();
    const auto found = spprc::constrained_shortest_path(g, source, sink,
        get(&block::reduced_cost, g), get(&block::use, g),
        { spprc::between(12, 16), spprc::between(1, 1), spprc::at_most(4) });

    const auto& shift = found.paths.at(0);
    std::printf("Best shift: reduced cost %d, %d half hours of work, %d break\n",
        int(shift.objective), int(shift.resources[0]), int(shift.resources[1]));
    for (const auto e : shift.edges)
        if (const block& b = g[e]; b.from != b.to)
            std::printf("  %02d:%02d to %02d:%02d  %s\n", 6 + b.from / 2, b.from % 2 * 30,
                6 + b.to / 2, b.to % 2 * 30,
                std::array { "till", "shelves", "deliveries", "break" }.at(
                    std::size_t(b.activity)));
}
catch (const std::exception& error)
{
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}

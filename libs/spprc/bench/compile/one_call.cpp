// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// One pricing call, for the suite `compile`. CALL chooses it, in the order of that suite's table.

#include <boost/graph/adjacency_list.hpp>
#if CALL == 0
#include <boost/graph/r_c_shortest_paths.hpp>
#else
#include <boost/graph/spprc.hpp>
#endif

#include <cstddef>
#include <tuple>
#include <vector>

struct totals
{
    double cost = 0;
    int load = 0, time = 0;

    auto fields() const { return std::tie(cost, load, time); }
    bool operator<(const totals& b) const { return fields() < b.fields(); }
    bool operator==(const totals& b) const { return fields() == b.fields(); }
};

using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, boost::no_property,
    totals >;

struct extend
{
    bool operator()(const graph& g, totals& to, const totals&, graph::edge_descriptor e) const
    {
        to.cost += g[e].cost;
        return (to.load += g[e].load) <= 100 && (to.time += g[e].time) <= 60;
    }
};

struct dominates
{
    bool operator()(const totals& a, const totals& b) const
    {
        return a.cost <= b.cost && a.load <= b.load && a.time <= b.time;
    }
};

std::size_t count_paths(const graph& g, std::size_t s, std::size_t t)
{
    std::vector< std::vector< graph::edge_descriptor > > paths;
    std::vector< totals > ends;
    [[maybe_unused]] const auto index = get(boost::vertex_index, g);
    [[maybe_unused]] const auto cost = get(&totals::cost, g);
    [[maybe_unused]] const auto time = get(&totals::time, g);
#if CALL == 0
    boost::r_c_shortest_paths(g, index, time, s, t, paths, ends, totals(), extend(), dominates());
#elif CALL == 1
    boost::fast_r_c_shortest_paths(
        g, index, time, s, t, paths, ends, totals(), extend(), dominates());
#elif CALL == 4
    return boost::spprc::constrained_shortest_path(
        g, s, t, cost, time, { boost::spprc::at_most(60) })
        .paths.size();
#elif CALL == 5
    return boost::spprc::elementary_shortest_paths(
        g, s, t, cost, time, { boost::spprc::at_most(60) })
        .paths.size();
#else
    using namespace boost::spprc;
    const auto parts = options().with(best(30, &totals::cost).below(0),
        described(summed(&totals::cost, cost), summed(&totals::load, get(&totals::load, g), 100),
            summed(&totals::time, time, 60)));
#if CALL == 2
    boost::dag_spprc(g, index, time, s, t, paths, ends, totals(), extend(), dominates(), parts);
#else
    boost::elementary_spprc(
        g, index, time, s, t, paths, ends, totals(), extend(), dominates(), parts);
#endif
#endif
    return paths.size();
}

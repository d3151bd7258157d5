// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// One small problem, solved at each step from r_c_shortest_paths on. The marked parts are the
// listings of the manual.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/r_c_shortest_paths.hpp>
#include <boost/graph/spprc.hpp>

#include <exception>
#include <iostream>
#include <set>
#include <tuple>
#include <vector>

namespace spprc = boost::spprc;

//[model
struct trip
{
    int cost = 0, time = 0;

    bool operator<(const trip& b) const { return std::tie(cost, time) < std::tie(b.cost, b.time); }
};

using graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, boost::no_property, trip >;
using edge = graph::edge_descriptor;

bool extend(const graph& g, trip& to, const trip& from, edge e)
{
    to = { from.cost + g[e].cost, from.time + g[e].time };
    return to.time <= 12;
}

bool dominates(const trip& a, const trip& b)
{
    return a.cost <= b.cost && a.time <= b.time;
}
//]

struct duty
{
    double cost;
    std::vector< double > hours;
    std::set< int > flights;
    int base;
};

bool first_duty_dominates()
{
    //[owning
    const auto dominance = spprc::componentwise(spprc::within(1e-9, &duty::cost), &duty::hours,
        spprc::subset(&duty::flights),
        spprc::where([](const duty& a, const duty& b) { return a.base == b.base; }));
    //]
    return dominance(duty { 5, { 1, 2 }, { 7 }, 0 }, duty { 5, { 1, 3 }, { 7, 9 }, 0 });
}

//[strategy
// Keeps paths away from a closed vertex.
struct avoid : spprc::strategy
{
    std::size_t closed;

    template < class Label > bool prune(const Label& label) const
    {
        return label.vertex() == closed;
    }
};
//]

int main()
try
{
    //[graph
    graph g(4);
    add_edge(0, 1, { 1, 6 }, g);
    add_edge(0, 2, { 4, 2 }, g);
    add_edge(1, 2, { 1, 3 }, g);
    add_edge(1, 3, { 1, 9 }, g);
    add_edge(2, 3, { 2, 2 }, g);
    add_edge(0, 3, { 9, 1 }, g);
    add_edge(0, 3, { 7, 5 }, g);
    const auto index = get(boost::vertex_index, g);
    std::vector< std::vector< edge > > paths;
    std::vector< trip > front;
    //]
    const auto show = [&](const char* name)
    {
        std::cout << name << ':';
        for (const trip& t : front)
            std::cout << " (cost " << t.cost << ", time " << t.time << ')';
        std::cout << '\n';
    };

    //[r_c_shortest_paths
    boost::r_c_shortest_paths(g, index, nullptr, 0, 3, paths, front, trip(), extend, dominates);
    //]
    show("r_c_shortest_paths");

    //[fast
    boost::fast_r_c_shortest_paths(
        g, index, nullptr, 0, 3, paths, front, trip(), extend, dominates);
    //]
    show("fast_r_c_shortest_paths");

    //[checks
    std::cout << spprc::check_model(g, index, 0, trip(), extend, dominates);
    const auto check
        = spprc::check_path(g, 0, 3, paths[0], spprc::edge_order::target_to_source, trip(), extend);
    std::cout << "feasible: " << check.feasible << ", cost " << check.resources->cost << '\n';
    //]

    //[dag
    boost::dag_spprc(g, index, nullptr, 0, 3, paths, front, trip(), extend, dominates);
    //]
    show("dag_spprc");

    //[fronts
    spprc::fronts< graph, trip > everywhere;
    boost::dag_spprc(g, index, nullptr, 0, vertices(g), everywhere, trip(), extend, dominates);
    std::cout << everywhere.resources(2).size() << " paths to vertex 2, the first of "
              << everywhere.path(2, 0).size() << " edges\n";
    //]

    //[componentwise
    const auto dominance = spprc::componentwise(&trip::cost, &trip::time);
    boost::fast_r_c_shortest_paths(
        g, index, nullptr, 0, 3, paths, front, trip(), extend, dominance);
    //]
    show(first_duty_dominates() ? "componentwise" : "wrong");

    //[options
    spprc::options options;
    options.threads = 2;
    options.time_limit = std::chrono::seconds(10);
    const spprc::result result = boost::dag_spprc(g, index, nullptr, 0, 3, paths, front, trip(),
        extend, dominance, options.with(spprc::best(2, &trip::cost)));
    //]
    show(result.proved() ? "the best two" : to_string(result.status));

    //[described
    const auto description = spprc::described(spprc::summed(&trip::cost, get(&trip::cost, g)),
        spprc::summed(&trip::time, get(&trip::time, g), 12));
    boost::pulse_search(g, index, nullptr, 0, 3, paths, front, trip(), extend, dominance,
        spprc::options().with(spprc::best(&trip::cost), description));
    //]
    show("described");

    //[distinct
    boost::pulse_search(g, index, nullptr, 0, 3, paths, front, trip(), extend, dominance,
        spprc::options().with(spprc::best(4, &trip::cost).distinct()));
    //]
    show("distinct");

    //[bidirectional
    const spprc::additive_model model(trip(), spprc::summed(&trip::cost, get(&trip::cost, g)),
        spprc::summed(&trip::time, get(&trip::time, g), 12));
    boost::bidirectional_dag_spprc(
        g, index, nullptr, 0, 3, paths, front, trip(), extend, dominance, model);
    //]
    show("bidirectional_dag_spprc");

    //[pulse
    const auto cheapest = spprc::distances_to(g, index, 3, get(&trip::cost, g));
    const auto quickest = spprc::distances_to(g, index, 3, get(&trip::time, g));
    boost::pulse_search(g, index, nullptr, 0, 3, paths, front, trip(), extend, dominance,
        spprc::options().with(spprc::best(&trip::cost),
            spprc::prune_by_bound(&trip::cost, cheapest),
            spprc::prune_infeasible(&trip::time, quickest, 12),
            spprc::pulse_queue(2, spprc::queue_order::best_promise, &trip::cost, &trip::time),
            spprc::limited_memory(3, spprc::memory_rule::three_label, &trip::cost, &trip::time)));
    //]
    show("pulse_search");

    //[use_strategy
    boost::dag_spprc(g, index, nullptr, 0, 3, paths, front, trip(), extend, dominance,
        spprc::options().with(avoid { {}, 1 }));
    //]
    show("without vertex 1");

    //[elementary
    add_edge(2, 1, { -9, 0 }, g); // closes a negative cycle
    add_edge(1, 3, { 2, 1 }, g);
    boost::elementary_spprc(g, index, nullptr, 0, 3, paths, front, trip(), extend, dominance);
    //]
    show("elementary_spprc");

    //[items
    const std::vector< int > port { -1, 0, 0, -1 }; // vertices 1 and 2 are calls at one port
    boost::elementary_spprc(g, index, nullptr, 0, 3, paths, front, trip(), extend, dominance,
        spprc::options().with(spprc::best(&trip::cost), description,
            spprc::vertex_items(boost::make_iterator_property_map(port.begin(), index))));
    //]
    show("each port once");
}
catch (const std::exception& error)
{
    std::cerr << error.what() << '\n';
    return 2;
}

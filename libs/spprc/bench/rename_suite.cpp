// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// fast_r_c_shortest_paths against stock. The outputs must be identical, order included.

#include "../io/routing.hpp"
#include "answers.hpp"
#include "crew_runs.hpp"
#include "stock_models.hpp"
#include <boost/graph/fast_r_c_shortest_paths.hpp>

#include <chrono>
#include <optional>

namespace
{

using namespace bench;

const auto fast = SPPRC_BENCH_CALL(boost::fast_r_c_shortest_paths);

struct clock_visitor : boost::default_r_c_shortest_paths_visitor
{
    std::chrono::steady_clock::time_point deadline
        = std::chrono::steady_clock::now() + std::chrono::hours(1);

    template < class Queue, class Graph > bool on_enter_loop(const Queue&, const Graph&) const
    {
        return std::chrono::steady_clock::now() < deadline;
    }
};

void crew_networks(context& report)
{
    heading("fast_r_c_shortest_paths on the small crew networks",
        { "Network", "r_c_shortest_paths s", "Renamed s", "With a visitor s", "componentwise s",
            "r_c_shortest_paths MB", "Renamed MB" });
    std::vector< double > unchanged;
    std::vector< double > visited;
    std::vector< double > declared;
    for_small_networks(
        [&](const std::string& name, const crew::network& net, auto k)
        {
            using resources = crew::resources< decltype(k)::value >;
            const auto stock = run_on< resources >(net, stock_labeler, crew::dominates());
            const auto ours = run_on< resources >(net, fast, crew::dominates());
            const auto watched = run_on< resources >(
                net, fast, crew::dominates(), std::allocator< int >(), clock_visitor());
            const auto tuned
                = run_on< resources >(net, fast, boost::spprc::componentwise(&resources::used));
            for (const auto* other : { &ours, &watched, &tuned })
                require(stock.paths == other->paths && stock.front == other->front, name);
            row(name,
                { stock.seconds, ours.seconds, watched.seconds, tuned.seconds, stock.peak_megabytes,
                    ours.peak_megabytes });
            unchanged.push_back(stock.seconds / ours.seconds);
            visited.push_back(stock.seconds / watched.seconds);
            declared.push_back(stock.seconds / tuned.seconds);
        });
    report.record(
        "fast_r_c_shortest_paths / r_c_shortest_paths, small", geometric_mean(unchanged), 12);
    report.record(
        "fast_r_c_shortest_paths, visitor / r_c_shortest_paths, small", geometric_mean(visited), 5);
    report.record("fast_r_c_shortest_paths, componentwise / r_c_shortest_paths, small",
        geometric_mean(declared), 30);
}

// Keeps the worst ratios of all the cyclic work.
struct cyclic_comparison
{
    double worst_time = 1e9;
    double worst_memory = 1e9;

    template < class Resources, class Extend, class Dominance >
    void run(const std::string& name, const stock_models::graph& g, std::size_t s, std::size_t t,
        const Resources& initial, const Extend& extend, const Dominance& dominance)
    {
        std::vector< std::vector< stock_models::edge > > paths;
        std::vector< Resources > front;
        const auto measure_with = [&](auto algorithm)
        {
            return measure(
                [&]
                {
                    algorithm(g, get(boost::vertex_index, g), nullptr, s, t, paths, front, initial,
                        extend, dominance);
                });
        };
        const measurement stock = measure_with(stock_labeler);
        const auto expected = std::exchange(paths, {});
        front = std::vector< Resources >();
        const measurement ours = measure_with(fast);
        require(paths == expected, name);
        row(name,
            { stock.seconds, ours.seconds, stock.seconds / ours.seconds, stock.peak_megabytes,
                ours.peak_megabytes });
        worst_time = std::min(worst_time, stock.seconds / ours.seconds);
        worst_memory = std::min(worst_memory, stock.peak_megabytes / ours.peak_megabytes);
    }

    template < std::size_t K > void run(const std::string& name, const spprc_io::network& net)
    {
        run(name, stock_models::make_graph(net), *net.source, *net.target,
            stock_models::totals< K >(), stock_models::add_weights< K >(net), crew::dominates());
    }
};

// Elementary pricing as it is usually written for stock.
struct route
{
    double cost = 0, time = 0, load = 0;
    std::vector< std::size_t > visited; // sorted

    friend bool operator<(const route& a, const route& b)
    {
        return std::tie(a.time, a.cost) < std::tie(b.time, b.cost);
    }
};

void solomon_pricing(
    cyclic_comparison& comparison, const std::string& data, const std::string& duals)
{
    auto instance = spprc_io::read_solomon(spprc_io::read_text(data + "/solomon/R101.txt"));
    spprc_io::read_duals(
        spprc_io::read_text(data + "/solomon/duals/R101/" + duals + ".txt"), instance);
    const std::size_t n = instance.sites.size();
    const std::vector< double > distance = instance.all_distances(std::nullopt);
    stock_models::graph g(n + 1);
    for (std::size_t i = 0; i < n; ++i)
        for (std::size_t j = 0; j < n; ++j)
            if (i != j)
                add_edge(i, j == 0 ? n : j, i * n + j, g);
    const auto extend
        = [&](const stock_models::graph&, route& to, const route& from, stock_models::edge e)
    {
        const std::size_t head = g[e] % n;
        const auto& site = instance.sites[head];
        to.cost += distance[g[e]] - site.prize;
        to.load += site.demand;
        to.time
            = std::max(from.time + instance.sites[g[e] / n].service + distance[g[e]], site.opens);
        const auto place = std::lower_bound(to.visited.begin(), to.visited.end(), head);
        if (to.time > site.closes || to.load > *instance.capacity
            || (place != to.visited.end() && *place == head))
            return false;
        to.visited.insert(place, head);
        return true;
    };
    const auto dominates = [](const route& a, const route& b)
    {
        return a.cost <= b.cost && a.time <= b.time && a.load <= b.load
            && std::includes(
                b.visited.begin(), b.visited.end(), a.visited.begin(), a.visited.end());
    };
    comparison.run("R101 pricing, " + duals, g, 0, n, route(), extend, dominates);
}

void cyclic_work(context& report)
{
    heading("fast_r_c_shortest_paths on cyclic graphs",
        { "Instance", "r_c_shortest_paths s", "Renamed s", "Ratio", "r_c_shortest_paths MB",
            "Renamed MB" });
    cyclic_comparison comparison;
    for (const auto& instance : answers::read_table(report.data + "/orlib/optima.tsv"))
    {
        if (answers::is_acyclic_instance(instance[0]))
            continue;
        const auto net = answers::or_library(report.data, instance[0]);
        net.columns == 2 ? comparison.run< 2 >(instance[0], net)
                         : comparison.run< 11 >(instance[0], net);
    }
    const auto queries = answers::road_queries(report.data);
    for (const std::size_t i : { 0U, 1U, 5U, 9U, 10U })
    {
        auto net = answers::road_network(report.data, queries[i].network);
        net.source = net.find(queries[i].source);
        net.target = net.find(queries[i].target);
        net.upper_limits = { static_cast< double >(queries[i].front.front().second) };
        comparison.run< 2 >(
            queries[i].network + " " + queries[i].source + " to " + queries[i].target, net);
    }
    solomon_pricing(comparison, report.data, "iter_129");
    report.record("fast_r_c_shortest_paths / r_c_shortest_paths, cyclic, worst time",
        comparison.worst_time, 1);
    report.record("fast_r_c_shortest_paths / r_c_shortest_paths, cyclic, worst memory",
        comparison.worst_memory, 1);
}

const suite registered("rename",
    [](context& report)
    {
        crew_networks(report);
        if (report.has_data("the rename on cyclic graphs"))
            cyclic_work(report);
    });

} // namespace

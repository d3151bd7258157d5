// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The ready-made problems on road networks and the OR-Library.

#include "../../../example/crew.hpp"
#include "answers.hpp"
#include "harness.hpp"
#include "road_graph.hpp"
#include "stock_models.hpp"
#include <boost/graph/spprc/problems/biobjective_shortest_paths.hpp>
#include <boost/graph/spprc/problems/constrained_shortest_path.hpp>

#include <map>

namespace
{

using namespace bench;
namespace spprc = boost::spprc;

road_graph load(const spprc_io::network& net)
{
    std::vector< std::pair< std::uint32_t, std::uint32_t > > ends;
    std::vector< road > roads;
    for (std::size_t a = 0; a < net.arcs.size(); ++a)
    {
        ends.emplace_back(net.arcs[a].tail, net.arcs[a].head);
        roads.push_back(
            { static_cast< int >(net.weight(a, 0)), static_cast< int >(net.weight(a, 1)), false });
    }
    return { boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), roads.begin(),
        static_cast< std::uint32_t >(net.vertex_count) };
}

struct bay_query : answers::road_query
{
    std::uint32_t s, t;
    std::int64_t limit; // halfway between the weights of the cheapest and the lightest path
    std::int64_t optimum;

    bay_query(const answers::road_query& query, const spprc_io::network& net)
        : road_query(query), s(*net.find(source)), t(*net.find(target)),
          limit((front.front().second + front.back().second) / 2),
          optimum(std::find_if(front.begin(), front.end(),
              [&](const auto& point) {
                  return point.second <= limit;
              })->first)
    {
    }
};

template < class Prepared >
void ablation(const Prepared& prepared, const std::vector< bay_query >& queries)
{
    heading("The pulse's strategies on the same limits, at most 2 s a query",
        { "Setting", "Proved", "Geometric mean ms", "Labels" });
    const auto run = [&](const std::string& name, auto options)
    {
        options.time_limit = std::chrono::seconds(2);
        std::vector< double > times;
        std::vector< double > labels;
        double proved = 0;
        for (const bay_query& q : queries)
        {
            decltype(spprc::constrained_shortest_path(prepared, 0, 0, {})) found;
            times.push_back(1e3
                * measure(
                    [&]
                    {
                        found = spprc::constrained_shortest_path(
                            prepared, q.s, q.t, { spprc::at_most(q.limit) }, options);
                    }).seconds);
            require(!found.complete() || found.paths.at(0).objective == q.optimum, name);
            labels.push_back(static_cast< double >(found.labels_created + 1));
            proved += found.complete() ? 1 : 0;
        }
        row(name, { proved, geometric_mean(times), geometric_mean(labels) });
    };
    const auto with = [&](const std::string& name, auto change)
    {
        spprc::pulse_settings settings;
        change(settings);
        run(name, spprc::options().with(settings));
    };
    run("default", spprc::options());
    with("pulse_settings as constructed", [](auto&) {});
    with("no infeasibility pruning", [](auto& s) { s.infeasibility = false; });
    with("no pruning by bounds", [](auto& s) { s.bounds = false; });
    with("no path completion", [](auto& s) { s.path_completion = false; });
    with("least cost first", [](auto& s) { s.order = spprc::queue_order::least_cost; });
    with("depth 2 (the 2014 paper)", [](auto& s) { s.depth_limit = 2; });
    with("memory of 3", [](auto& s) { s.memory_size = 3; });
    with("depth first, memory of 3 (the 2013 paper)",
        [](auto& s) { s.depth_limit = spprc::unlimited, s.memory_size = 3; });
}

void bay_queries(context& report, bool with_ablation)
{
    const auto net = answers::road_network(report.data, "BAY5.txt");
    const road_graph g = load(net);
    const auto prepare = [&]
    {
        return spprc::prepare(
            g, get(boost::vertex_index, g), get(&road::cost, g), get(&road::weight, g));
    };
    const auto prepared = prepare();
    std::vector< bay_query > queries;
    for (const auto& query : answers::road_queries(report.data))
        if (query.network == "BAY5.txt")
            queries.emplace_back(query, net);
    if (with_ablation)
        return ablation(prepared, queries);

    heading("BAY5, in milliseconds; prepare() takes " + figure(1e3 * measure(prepare).seconds)
            + " once",
        { "Query", "Front", "BGL Dijkstra", "Limit halfway", "Whole front", "Labels, limit",
            "Labels, front" });
    std::vector< double > limited;
    std::vector< double > whole;
    for (const bay_query& q : queries)
    {
        decltype(spprc::biobjective_shortest_paths(prepared, 0, 0)) one;
        decltype(one) all;
        const double dijkstra = dijkstra_seconds(g, q.s);
        const double limit_time = measure(
            [&] {
                one = spprc::constrained_shortest_path(
                    prepared, q.s, q.t, { spprc::at_most(q.limit) });
            }).seconds;
        const double front_time
            = measure([&] { all = spprc::biobjective_shortest_paths(prepared, q.s, q.t); }).seconds;
        require(one.paths.at(0).objective == q.optimum, "BAY5, limit");
        require(std::equal(all.paths.begin(), all.paths.end(), q.front.begin(), q.front.end(),
                    [](const auto& path, const auto& point)
                    { return std::pair(path.objective, path.resources[0]) == point; }),
            "BAY5, front");
        row(q.source + " to " + q.target,
            { double(q.front.size()), 1e3 * dijkstra, 1e3 * limit_time, 1e3 * front_time,
                double(one.labels_created), double(all.labels_created) });
        limited.push_back(dijkstra / limit_time);
        whole.push_back(dijkstra / front_time);
    }
    report.record(
        "constrained_shortest_path / one BGL Dijkstra, BAY5", geometric_mean(limited), 1.5 / 6);
    report.record(
        "biobjective_shortest_paths / one BGL Dijkstra, BAY5", geometric_mean(whole), 1.5 / 8);
}

void ten_resources(context& report)
{
    heading("OR-Library, 10 resources, in milliseconds, preparation included",
        { "Instance", "r_c_shortest_paths, single overload", "r_c_shortest_paths, all solutions",
            "constrained_shortest_path" });
    std::array< double, 3 > total {};
    for (const auto& instance : answers::read_table(report.data + "/orlib/optima.tsv"))
    {
        if (instance[3] != "10")
            continue;
        const auto net = answers::or_library(report.data, instance[0]);
        const auto g = stock_models::make_graph(net);
        const stock_models::add_weights< 11 > extend(net);
        const auto index = get(boost::vertex_index, g);
        std::vector< std::vector< stock_models::edge > > paths;
        std::vector< stock_models::totals< 11 > > front;
        std::vector< stock_models::edge > path;
        stock_models::totals< 11 > first;
        const double single = measure(
            [&]
            {
                r_c_shortest_paths(g, index, nullptr, *net.source, *net.target, path, first, {},
                    extend, crew::dominates());
            }).seconds;
        const double all = measure(
            [&]
            {
                r_c_shortest_paths(g, index, nullptr, *net.source, *net.target, paths, front, {},
                    extend, crew::dominates());
            }).seconds;

        std::vector< spprc::limit > limits(10);
        std::transform(net.upper_limits.begin(), net.upper_limits.end(), limits.begin(),
            [](double x) { return spprc::at_most(x); });
        const auto rows
            = boost::make_iterator_property_map(extend.weights.begin(), get(boost::edge_bundle, g));
        std::string optimum;
        const double ours = measure(
            [&]
            {
                const auto found = spprc::constrained_shortest_path(
                    spprc::prepare(g, index, rows), *net.source, *net.target, limits);
                optimum
                    = found.paths.empty() ? "infeasible" : std::to_string(found.paths[0].objective);
            }).seconds;
        require(optimum == instance[4]
                && optimum
                    == (front.empty() ? "infeasible"
                                      : std::to_string(
                                          std::min_element(front.begin(), front.end())->used[0])),
            instance[0]);
        row(instance[0], { 1e3 * single, 1e3 * all, 1e3 * ours });
        total = { total[0] + single, total[1] + all, total[2] + ours };
    }
    report.record("constrained_shortest_path / r_c_shortest_paths, all solutions, OR-Library",
        total[1] / total[2], 50);
    report.record("constrained_shortest_path / r_c_shortest_paths, single overload, OR-Library",
        total[0] / total[2]);
}

const suite roads("roads",
    [](context& report)
    {
        if (!report.has_data("road queries and the OR-Library"))
            return;
        bay_queries(report, false);
        ten_resources(report);
    });

const suite strategies("strategies",
    [](context& report)
    {
        if (report.has_data("the pulse's ablation"))
            bay_queries(report, true);
    });

} // namespace

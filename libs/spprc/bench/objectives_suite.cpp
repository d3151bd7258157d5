// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "../../../example/crew_pricing_model.hpp"
#include "answers.hpp"
#include "crew_runs.hpp"
#include "harness.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/spprc.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <set>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

// Many objectives and many limits on roads, and the ready-made calls on acyclic networks.

namespace
{

using namespace bench;
namespace spprc = boost::spprc;

struct weights
{
    std::vector< int > all;
};

using graph = boost::compressed_sparse_row_graph< boost::directedS, boost::no_property, weights,
    boost::no_property, std::uint32_t, std::uint32_t >;

// BAY5 without loops and parallel arcs. The columns are its own two (d, t), the degrees of the ends
// (g), 1 (u), and a random number (r).
graph with_columns(const spprc_io::network& net, const std::string& columns)
{
    std::set< std::pair< std::uint32_t, std::uint32_t > > seen;
    std::vector< std::pair< std::uint32_t, std::uint32_t > > ends;
    std::vector< std::size_t > kept;
    std::vector< int > degree(net.vertex_count);
    for (std::size_t a = 0; a < net.arcs.size(); ++a)
        if (const auto& arc = net.arcs[a];
            arc.tail != arc.head && seen.emplace(arc.tail, arc.head).second)
        {
            ends.emplace_back(arc.tail, arc.head);
            kept.push_back(a);
            ++degree[arc.tail];
        }
    std::vector< weights > rows(kept.size());
    std::uint64_t state = 1;
    for (std::size_t i = 0; i < kept.size(); ++i)
    {
        state = state * 6364136223846793005U + 1442695040888963407U;
        for (const char c : columns)
            rows[i].all.push_back(c == 'd' || c == 't'
                    ? static_cast< int >(net.weight(kept[i], c == 'd' ? 0 : 1))
                    : c == 'g' ? degree[ends[i].first] + degree[ends[i].second]
                    : c == 'u' ? 1
                               : 1 + static_cast< int >((state >> 33U) % 100));
    }
    return { boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), rows.begin(),
        static_cast< std::uint32_t >(net.vertex_count) };
}

const suite roads("objectives",
    [](context& report)
    {
        if (!report.has_data("many objectives and limits"))
            return;
        const spprc_io::network net = answers::road_network(report.data, "BAY5.txt");
        heading("Fronts on BAY5, preparation included",
            { "Query", "Points", "Seconds", "MB", "Points within 1%", "Seconds" });
        std::vector< double > gains;
        for (const auto& query : answers::read_table(report.data + "/roads/many_fronts.tsv"))
        {
            const graph g = with_columns(net, query[0]);
            std::vector< double > figures;
            for (const double epsilon : { 0.0, 0.01 })
            {
                std::size_t points = 0;
                const measurement cost = measure(
                    [&]
                    {
                        points = spprc::pareto_shortest_paths(
                            spprc::prepare(g, get(boost::vertex_index, g), get(&weights::all, g)),
                            *net.find(query[1]), *net.find(query[2]), {},
                            spprc::options().with(spprc::approximate(epsilon)))
                                     .paths.size();
                    });
                require(epsilon != 0 || points == std::stoul(query[3]), query[0]);
                figures.insert(figures.end(), { static_cast< double >(points), cost.seconds });
                if (epsilon == 0)
                    figures.push_back(cost.peak_megabytes);
            }
            row(query[0] + ' ' + query[1] + ' ' + query[2], figures);
            gains.push_back(figures[1] / figures[4]);
        }
        report.record("a front within 1% / the exact front", geometric_mean(gains));

        heading("Several limits on BAY5, prepared", { "Query", "Cost", "Seconds" });
        double slowest = 0;
        for (const auto& query : answers::read_table(report.data + "/roads/many_limits.tsv"))
        {
            const graph g = with_columns(net, query[0]);
            const auto prepared
                = spprc::prepare(g, get(boost::vertex_index, g), get(&weights::all, g));
            std::vector< spprc::limit > limits;
            std::istringstream list(query[4]);
            for (std::string limit; std::getline(list, limit, ',');)
                limits.push_back(spprc::at_most(std::stoll(limit)));
            std::string cost;
            const double seconds = seconds_of(
                [&]
                {
                    const auto found = spprc::constrained_shortest_path(
                        prepared, *net.find(query[1]), *net.find(query[2]), limits);
                    cost = found.paths.empty() ? "infeasible"
                                               : std::to_string(found.paths[0].objective);
                });
            require(cost == query[5] || query[5] == "unsolved", query[4]);
            row({ query[0] + ' ' + query[1] + ' ' + query[3] + '%', cost, figure(seconds) });
            slowest = std::max(slowest, seconds);
        }
        report.record("20 s / the slowest query with several limits", 20 / slowest, 1);
    });

const suite acyclic("acyclic",
    [](context& report)
    {
        heading("The best path on crew networks, set-up included, in milliseconds",
            { "Network", "dag_spprc with bounds", "constrained_shortest_path",
                "elementary_shortest_paths", "pulse_search, described", "100 best of the front",
                "100 best, distinct" });
        std::array< std::vector< double >, 4 > ratios;
        for_large_networks(
            [&](const std::string& name, const crew::network& net, auto k)
            {
                using resources = crew::resources< decltype(k)::value >;
                const auto declared = spprc::componentwise(&resources::used);
                const auto with_bounds = [&](auto goal)
                {
                    return run_on< resources >(
                        net,
                        [&](auto&&... args)
                        {
                            const spprc::prepared_dag order(
                                net.g, get(boost::vertex_index, net.g), net.source, net.sink);
                            return boost::dag_spprc(args...,
                                spprc::options().with(
                                    order, crew::bounds_for< resources >(net, order), goal));
                        },
                        declared);
                };
                const auto best = with_bounds(spprc::best(crew::reduced_cost));
                const auto front = with_bounds(spprc::best(100, crew::reduced_cost));
                const auto distinct = with_bounds(spprc::best(100, crew::reduced_cost).distinct());

                const auto cost = boost::make_function_property_map< crew::edge >(
                    [&](crew::edge e) { return net.g[e].use[0]; });
                const auto uses = boost::make_function_property_map< crew::edge >(
                    [&](crew::edge e)
                    {
                        std::array< int, decltype(k)::value - 1 > row {};
                        std::copy_n(net.g[e].use.begin() + 1, row.size(), row.begin());
                        return row;
                    });
                std::vector< spprc::limit > limits;
                for (std::size_t i = 1; i < k; ++i)
                    limits.push_back(spprc::at_most(net.limit[i]));
                const auto time = [&](auto solve)
                {
                    return measure(
                        [&]
                        {
                            require(solve(net.g, net.source, net.sink, cost, uses, limits)
                                        .paths.at(0)
                                        .objective
                                    == best.front.at(0).used[0],
                                name);
                        })
                        .seconds;
                };
                const double constrained = time(SPPRC_BENCH_CALL(spprc::constrained_shortest_path));
                const double elementary = time(SPPRC_BENCH_CALL(spprc::elementary_shortest_paths));
                std::array< int, decltype(k)::value - 1 > most {};
                std::copy_n(net.limit.begin() + 1, most.size(), most.begin());
                const auto rest = [](const resources& r)
                {
                    decltype(most) row {};
                    std::copy_n(r.used.begin() + 1, row.size(), row.begin());
                    return row;
                };
                const auto pulse
                    = run_on< resources >(net, SPPRC_BENCH_CALL(boost::pulse_search), declared,
                        spprc::options().with(spprc::best(crew::reduced_cost),
                            spprc::described(spprc::summed(crew::reduced_cost, cost),
                                spprc::summed(rest, uses, most))));
                require(pulse.front.at(0).used[0] == best.front[0].used[0]
                        && distinct.front.size() == 100,
                    name);
                row(name,
                    { 1e3 * best.seconds, 1e3 * constrained, 1e3 * elementary, 1e3 * pulse.seconds,
                        1e3 * front.seconds, 1e3 * distinct.seconds });
                for (std::size_t i = 0; i < 4; ++i)
                    ratios[i].push_back(best.seconds
                        / std::array {
                            constrained, elementary, front.seconds, distinct.seconds }[i]);
            });
        report.record(
            "constrained_shortest_path / dag_spprc with bounds", geometric_mean(ratios[0]), 0.5);
        report.record(
            "elementary_shortest_paths / dag_spprc with bounds", geometric_mean(ratios[1]));
        report.record("the 100 best of the front / the best path", geometric_mean(ratios[2]), 0.2);
        report.record(
            "the 100 best distinct paths / the best path", geometric_mean(ratios[3]), 0.2);
    });

} // namespace

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// dag_spprc against stock and the plain labeler.

#include "crew_runs.hpp"
#include <boost/graph/dag_spprc.hpp>

#include <map>

namespace
{

using namespace bench;
using boost::spprc::componentwise;

const auto dag = SPPRC_BENCH_CALL(boost::dag_spprc);

// Stock reports no counts, so its feasible extensions are counted on the way.
auto counting_stock()
{
    return [](const auto& g, auto index, auto edge_index, auto s, auto t, auto& paths, auto& front,
               const auto& initial, const crew::extend& extend, const auto& dominance)
    {
        boost::spprc::result result;
        const auto counted
            = [&](auto&&... args) { return extend(args...) && ++result.labels_created != 0; };
        boost::r_c_shortest_paths(
            g, index, edge_index, s, t, paths, front, initial, counted, dominance);
        ++result.labels_created;
        return result;
    };
}

template < std::size_t Lead > void small_networks(context& report)
{
    const std::string order = Lead == 1 ? "flying time first" : "cost first";
    heading("Small crew networks, " + order,
        { "Network", "Front", "r_c_shortest_paths s", "Plain s", "dag_spprc s", "componentwise s",
            "r_c_shortest_paths labels", "Our labels", "r_c_shortest_paths MB", "Plain MB",
            "Our MB" });
    std::map< std::string, std::vector< double > > ratios;
    for_small_networks(
        [&](const std::string& name, const crew::network& net, auto k)
        {
            using resources = crew::resources< decltype(k)::value, Lead >;
            // With cost first stock needs minutes, so it gets the networks of two and three
            // resources.
            if (Lead == 0 && k > 3)
                return;
            const auto stock = run_on< resources >(net, counting_stock(), crew::dominates());
            const auto plain = run_plain< resources >(net);
            const auto ours = run_on< resources >(net, dag, crew::dominates());
            const auto tuned = run_on< resources >(net, dag, componentwise(&resources::used));
            for (const auto* other : { &plain, &ours, &tuned })
                require_same_front(stock.front, other->front, name);
            row(name,
                { double(ours.front.size()), stock.seconds, plain.seconds, ours.seconds,
                    tuned.seconds, stock.labels, ours.labels, stock.peak_megabytes,
                    plain.peak_megabytes, ours.peak_megabytes });
            ratios["time"].push_back(stock.seconds / ours.seconds);
            ratios["tuned"].push_back(stock.seconds / tuned.seconds);
            ratios["memory"].push_back(stock.peak_megabytes / ours.peak_megabytes);
        });
    report.record("dag_spprc / r_c_shortest_paths, small, " + order, geometric_mean(ratios["time"]),
        Lead == 1 ? 60 : 0);
    if (Lead == 0)
        return;
    report.record(
        "dag_spprc / r_c_shortest_paths, small, peak memory", geometric_mean(ratios["memory"]), 2);
    report.record(
        "dag_spprc, componentwise / r_c_shortest_paths, small", geometric_mean(ratios["tuned"]));
}

template < std::size_t Lead > void large_networks(context& report)
{
    using boost::spprc::instruction_set;
    const std::string order = Lead == 1 ? "flying time first" : "cost first";
    heading("Large crew networks, " + order,
        { "Network", "Front", "Labels", "Plain s", "dag_spprc s", "componentwise s",
            "at most AVX2 s", "portable s", "Plain MB", "componentwise MB" });
    std::vector< double > unchanged;
    std::vector< double > declared;
    for_large_networks(
        [&](const std::string& name, const crew::network& net, auto k)
        {
            using resources = crew::resources< decltype(k)::value, Lead >;
            const auto tuned_with = [&](instruction_set widest)
            {
                boost::spprc::options options;
                options.widest_instruction_set = widest;
                return run_on< resources >(net, dag, componentwise(&resources::used), options);
            };
            const auto plain = run_plain< resources >(net);
            const auto ours = run_on< resources >(net, dag, crew::dominates());
            const auto tuned = tuned_with(instruction_set::avx512);
            const auto avx2 = tuned_with(instruction_set::avx2);
            const auto portable = tuned_with(instruction_set::portable);
            for (const auto* other : { &ours, &tuned, &avx2, &portable })
                require_same_front(plain.front, other->front, name);
            row(name,
                { double(ours.front.size()), ours.labels, plain.seconds, ours.seconds,
                    tuned.seconds, avx2.seconds, portable.seconds, plain.peak_megabytes,
                    tuned.peak_megabytes });
            unchanged.push_back(plain.seconds / ours.seconds);
            declared.push_back(plain.seconds / tuned.seconds);
        });
    report.record(
        "dag_spprc / plain, large, " + order, geometric_mean(unchanged), Lead == 1 ? 0.75 : 0);
    report.record("dag_spprc, componentwise / plain, large, " + order, geometric_mean(declared),
        Lead == 1 ? 4 : 0);
}

void tiny_graph(context& report)
{
    using resources = crew::resources< 3 >;
    crew::network net { crew::graph(10), 0, 9, { 0, 200, 200 } };
    std::mt19937 random(1);
    for (std::size_t v = 0; v < 10; ++v)
        for (std::size_t w = v + 1; w < std::min< std::size_t >(v + 3, 10); ++w)
            add_edge(v, w,
                { 0,
                    { crew::between(random, -20, 20), crew::between(random, 1, 30),
                        crew::between(random, 1, 30) } },
                net.g);
    const auto repeated = [](auto algorithm)
    {
        return [=](auto&&... args)
        {
            for (int i = 1; i < 100000; ++i)
                algorithm(args...);
            return algorithm(args...);
        };
    };
    const auto stock = run_on< resources >(net, repeated(stock_labeler), crew::dominates());
    const auto ours = run_on< resources >(net, repeated(dag), crew::dominates());
    const auto tuned = run_on< resources >(net, repeated(dag), componentwise(&resources::used));
    require_same_front(stock.front, ours.front, "tiny");
    require_same_front(stock.front, tuned.front, "tiny");
    heading("100,000 calls on 10 vertices",
        { "Graph", "Labels", "r_c_shortest_paths s", "dag_spprc s", "componentwise s" });
    row("17 arcs", { ours.labels, stock.seconds, ours.seconds, tuned.seconds });
    report.record("dag_spprc / r_c_shortest_paths, 10 vertices, the slower of both calls",
        stock.seconds / std::max(ours.seconds, tuned.seconds), 1);
}

const suite registered("dag",
    [](context& report)
    {
        small_networks< 1 >(report);
        small_networks< 0 >(report);
        large_networks< 1 >(report);
        large_networks< 0 >(report);
        tiny_graph(report);
    });

} // namespace

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Bidirectional labeling, threads, and the best path only.

#include "../../../example/crew_pricing_model.hpp"
#include "crew_runs.hpp"
#include <boost/graph/bidirectional_dag_spprc.hpp>

#include <map>

namespace
{

using namespace bench;
namespace spprc = boost::spprc;

const auto dag = SPPRC_BENCH_CALL(boost::dag_spprc);
const auto both_ways = SPPRC_BENCH_CALL(boost::bidirectional_dag_spprc);

void whole_front(context& report)
{
    heading("The whole front, in seconds",
        { "Network", "Functor", "Functor, bidirectional", "Functor, 2 threads", "componentwise",
            "Bidirectional", "2 threads", "Bidirectional, 2 threads" });
    std::map< std::string, std::vector< double > > ratios;
    for_large_and_real_networks(report,
        [&](const std::string& name, const crew::network& net, auto k)
        {
            using resources = crew::resources< decltype(k)::value >;
            const spprc::additive_model model(resources {}, crew::described< resources >(net));
            const auto declared = spprc::componentwise(&resources::used);
            spprc::options two;
            two.threads = 2;
            const std::array< crew_run< resources >, 7 > runs { run_on< resources >(
                                                                    net, dag, crew::dominates()),
                run_on< resources >(net, both_ways, crew::dominates(), model),
                run_on< resources >(net, dag, crew::dominates(), two),
                run_on< resources >(net, dag, declared),
                run_on< resources >(net, both_ways, declared, model),
                run_on< resources >(net, dag, declared, two),
                run_on< resources >(net, both_ways, declared, model, two) };
            std::vector< double > seconds;
            for (const auto& run : runs)
            {
                require(run.front == runs[0].front, name);
                seconds.push_back(run.seconds);
            }
            row(name, seconds);
            ratios["1 bidirectional / dag_spprc, functor"].push_back(seconds[0] / seconds[1]);
            ratios["2 bidirectional / dag_spprc, componentwise"].push_back(seconds[3] / seconds[4]);
            ratios["3 dag_spprc, two threads / one, functor"].push_back(seconds[0] / seconds[2]);
            ratios["4 dag_spprc, two threads / one, componentwise"].push_back(
                seconds[3] / seconds[5]);
            ratios["5 bidirectional, two threads / one, componentwise"].push_back(
                seconds[4] / seconds[6]);
        });
    for (const auto& [name, values] : ratios)
        report.record(name.substr(2), geometric_mean(values), name[0] <= '2' ? 1.3 : 1.6);
}

// A backward model of plain functors, about which the library knows nothing.
void opaque_join(context& report)
{
    heading("A hand-made backward model, in seconds", { "Network", "dag_spprc", "Bidirectional" });
    std::vector< double > ratios;
    for_large_and_real_networks(report,
        [&](const std::string& name, const crew::network& net, auto k)
        {
            using resources = crew::resources< decltype(k)::value >;
            const auto join = [&](const crew::graph&, resources& joined, const resources&,
                                  const resources& rest, std::size_t)
            {
                bool feasible = true;
                for (std::size_t i = 0; i < joined.used.size(); ++i)
                    feasible &= (joined.used[i] += rest.used[i]) <= net.limit[i] || i == 0;
                return feasible;
            };
            const auto forward = run_on< resources >(net, dag, crew::dominates());
            const auto both = run_on< resources >(net, both_ways, crew::dominates(), resources {},
                crew::extend { net.limit }, crew::dominates(), join);
            require(both.front == forward.front, name);
            row(name, { forward.seconds, both.seconds });
            ratios.push_back(forward.seconds / both.seconds);
        });
    report.record(
        "bidirectional / dag_spprc, hand-made backward model", geometric_mean(ratios), 1.3);
}

void best_path(context& report)
{
    heading("The best path only, in milliseconds",
        { "Network", "Plain labeler", "First call", "Later calls", "Labels",
            "100 best, later calls" });
    std::vector< double > first;
    std::vector< double > later;
    for_large_and_real_networks(report,
        [&](const std::string& name, const crew::network& net, auto k)
        {
            using resources = crew::resources< decltype(k)::value >;
            const auto prepare = [&]
            {
                const spprc::prepared_dag order(
                    net.g, get(boost::vertex_index, net.g), net.source, net.sink);
                return spprc::options().with(order, crew::bounds_for< resources >(net, order));
            };
            const auto declared = spprc::componentwise(&resources::used);
            const auto from_nothing = [&](auto&&... args)
            { return boost::dag_spprc(args..., prepare().with(spprc::best(crew::reduced_cost))); };
            auto plain = run_plain< resources >(net);
            const auto cold = run_on< resources >(net, from_nothing, declared);
            const auto warm = run_on< resources >(
                net, dag, declared, prepare().with(spprc::best(crew::reduced_cost)));
            const auto hundred = run_on< resources >(
                net, dag, declared, prepare().with(spprc::best(100, crew::reduced_cost)));
            std::sort(plain.front.begin(), plain.front.end(),
                [](const resources& a, const resources& b) { return a.used < b.used; });
            plain.front.resize(100);
            require(cold.front.at(0) == plain.front[0] && warm.front == cold.front
                    && hundred.front.back().used[0] == plain.front.back().used[0],
                name);
            row(name,
                { 1e3 * plain.seconds, 1e3 * cold.seconds, 1e3 * warm.seconds, warm.labels,
                    1e3 * hundred.seconds });
            first.push_back(plain.seconds / cold.seconds);
            later.push_back(plain.seconds / warm.seconds);
        });
    report.record("best path / plain, set-up included", geometric_mean(first), 100);
    report.record("best path / plain, later calls", geometric_mean(later));
}

const suite front_suite("bidirectional",
    [](context& report)
    {
        whole_front(report);
        opaque_join(report);
    });

const suite pricing_suite("pricing", best_path);

} // namespace

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// What the first steps gain on the containers that callers write, beside the most that they could.

#include "answers.hpp"
#include "caller_models.hpp"
#include "crew_runs.hpp"
#include <boost/graph/dag_spprc.hpp>
#include <boost/graph/fast_r_c_shortest_paths.hpp>
#include <boost/graph/pulse_search.hpp>

#include <array>
#include <cstddef>
#include <deque>
#include <fstream>
#include <string>
#include <utility>
#include <vector>

namespace
{

using namespace bench;
using callers::edge;
using callers::graph;
namespace spprc = boost::spprc;

const auto fast = SPPRC_BENCH_CALL(boost::fast_r_c_shortest_paths);

template < class Model > struct caller
{
    using container = typename Model::container;

    const Model& model;
    std::vector< std::vector< edge > > paths {};
    std::vector< container > front {};

    auto extension() const
    {
        return [this](const graph& g, container& to, const container& from, edge e)
        { return model.extend(g, to, from, e); };
    }
    static auto functor()
    {
        return [](const container& a, const container& b) { return Model::dominates(a, b); };
    }

    template < class Algorithm, class... Rest >
    double seconds(Algorithm algorithm, const Rest&... rest)
    {
        return measure(
            [&]
            {
                algorithm(model.g, get(boost::vertex_index, model.g), nullptr, model.source,
                    model.target, paths, front, model.initial, extension(), rest...);
            })
            .seconds;
    }

    // The time of the search's copies and extension calls alone, which no exact replacement can
    // avoid.
    double seconds_of_extensions()
    {
        std::deque< container > parents;
        std::vector< std::pair< const container*, edge > > calls;
        const auto noting = [&](const graph& g, container& to, const container& from, edge e)
        {
            if (e == *out_edges(source(e, g), g).first)
                parents.push_back(from);
            calls.emplace_back(&parents.back(), e);
            return model.extend(g, to, from, e);
        };
        fast(model.g, get(boost::vertex_index, model.g), nullptr, model.source, model.target, paths,
            front, model.initial, noting, functor());
        volatile double sink = 0;
        const auto repeat = [&]
        {
            double total = 0;
            for (const auto& [from, e] : calls)
                if (container to(*from); model.extend(model.g, to, *from, e))
                    total += to.cost;
            sink = total;
        };
        return measure(repeat).seconds;
    }
};

struct comparison
{
    std::array< std::vector< double >, 5 > gains;

    template < class Model > void add(const Model& model)
    {
        caller< Model > c { model };
        const double stock = c.seconds(stock_labeler, c.functor());
        const auto expected = c.paths;
        const auto gain = [&](std::size_t column, double seconds)
        {
            require(column == 3 ? c.paths.size() == expected.size() : c.paths == expected,
                "a caller's model");
            gains[column].push_back(stock / seconds);
        };
        gain(0, c.seconds(fast, c.functor()));
        gain(1, c.seconds(fast, Model::declared()));
        gain(2,
            c.seconds(fast, Model::declared(), spprc::options().with(spprc::recycle_containers())));
        gain(3, c.seconds(SPPRC_BENCH_CALL(boost::pulse_search), c.functor()));
        gain(4, c.seconds_of_extensions());
    }

    void print(context& report, const std::string& name)
    {
        std::vector< double > means;
        for (auto& column : gains)
            means.push_back(geometric_mean(std::exchange(column, {})));
        row(name, means);
        report.record("fast_r_c_shortest_paths / r_c_shortest_paths, " + name, means[0]);
        report.record("the same with componentwise, " + name, means[1]);
    }
};

void first_steps(context& report)
{
    heading("Callers' containers: times as fast as r_c_shortest_paths",
        { "Model", "Renamed", "componentwise", "and recycle_containers", "pulse_search",
            "The limit" });
    comparison all;
    for (const char* name : { "rcsp1", "rcsp3", "rcsp5", "rcsp8", "rcsp11", "rcsp13", "rcsp15",
             "rcsp17", "rcsp19", "rcsp21", "rcsp24" })
        all.add(callers::vector_model(answers::or_library(report.data, name)));
    all.print(report, "three vectors");
    for (const auto& [number, days] :
        { std::pair(1, 4), std::pair(2, 3), std::pair(3, 3), std::pair(4, 2) })
        all.add(callers::set_model(
            crew::make_network(
                crew::real_flights(
                    report.data + "/flights/instance" + std::to_string(number), days),
                days, 1),
            0.8, 1));
    all.print(report, "a vector and a set");
    const auto sites = solomon::read(report.data + "/solomon/R101.txt");
    for (const int round : { 0, 10, 60, 129 })
    {
        std::ifstream file(
            report.data + "/solomon/duals/R101/iter_" + std::to_string(round) + ".txt");
        std::vector< double > duals(sites.sites.size());
        for (std::size_t v = 0; file >> v;)
            file >> duals.at(v);
        all.add(callers::window_model(sites, duals));
    }
    all.print(report, "three doubles");
}

void sweeps(context& report)
{
    heading("dag_spprc on a vector and a set: times as fast as r_c_shortest_paths",
        { "Flights", "Front", "r_c_shortest_paths s", "Functor", "componentwise", "The limit" });
    std::vector< double > gains;
    for (const std::size_t flights : { 500U, 550U, 600U })
    {
        const callers::set_model model(
            crew::make_network(crew::random_flights(flights, 3, 1), 3, 1), 1, 8);
        caller< callers::set_model > c { model };
        const double stock = c.seconds(stock_labeler, c.functor());
        const std::size_t front = c.front.size();
        const auto gain = [&](const auto& dominance)
        {
            const double seconds = c.seconds(SPPRC_BENCH_CALL(boost::dag_spprc), dominance);
            require(c.front.size() == front, "a vector and a set");
            return stock / seconds;
        };
        const double with_functor = gain(c.functor());
        gains.push_back(gain(callers::set_model::declared()));
        row(std::to_string(flights),
            { static_cast< double >(front), stock, with_functor, gains.back(),
                stock / c.seconds_of_extensions() });
    }
    report.record("dag_spprc, componentwise / r_c_shortest_paths, a vector and a set",
        geometric_mean(gains), 60);
}

const suite registered("callers",
    [](context& report)
    {
        if (report.has_data("the callers' containers"))
            first_steps(report);
        sweeps(report);
    });

} // namespace

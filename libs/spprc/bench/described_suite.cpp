// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// A caller's own functors on the route engine, beside the ready-made solver, the same call without
// a description, and stock.

#include "../io/routing_graph.hpp"
#include "answers.hpp"
#include "harness.hpp"
#include <boost/container/static_vector.hpp>
#include <boost/graph/elementary_spprc.hpp>
#include <boost/graph/spprc/componentwise.hpp>
#include <boost/graph/spprc/described.hpp>
#include <boost/graph/spprc/problems/elementary_shortest_paths.hpp>
#include <boost/range/iterator_range.hpp>

#include <optional>
#include <random>

namespace
{

using namespace bench;
namespace spprc = boost::spprc;
using spprc_io::leg;
using graph = spprc_io::routing_graph::graph;
using site = spprc_io::routing_instance::site;

struct vehicle
{
    double cost = 0, time = 0, load = 0;
    int stops = 0;

    bool operator<(const vehicle& b) const
    {
        return std::tie(time, load, cost, stops) < std::tie(b.time, b.load, b.cost, b.stops);
    }
};

struct timed
{
    double seconds;
    std::optional< double > optimum; // if it was proved

    std::string cell() const { return optimum ? figure(seconds) : "cut"; }
    void must_match(const timed& other, const std::string& name) const
    {
        require(!optimum || !other.optimum || std::abs(*optimum - *other.optimum) < 1e-6, name);
    }
};

// Short runs are repeated.
template < class Solve > timed time_of(int limit, Solve solve)
{
    spprc::options options;
    options.time_limit = std::chrono::seconds(limit);
    timed best { std::numeric_limits< double >::max(), {} };
    for (double total = 0; total < 0.2;)
    {
        const double seconds = seconds_of([&] { best.optimum = solve(options); });
        best.seconds = std::min(best.seconds, seconds);
        total += seconds;
    }
    return best;
}

struct pricing
{
    spprc_io::routing_graph net;
    double capacity;
    bool has_windows;
    int most_stops = 0; // 0 for no limit
    double toll = 0; // for each unit of load and distance; it is never described

    explicit pricing(const spprc_io::routing_instance& instance)
        : net(instance, std::nullopt), capacity(instance.capacity.value()),
          has_windows(instance.has_windows)
    {
    }

    bool operator()(
        const graph& g, vehicle& to, const vehicle& from, graph::edge_descriptor e) const
    {
        const site& next = g[target(e, g)];
        to.cost += g[e].cost + toll * from.load * g[e].distance;
        to.time = has_windows ? std::max(from.time + g[e].time, next.opens) : 0;
        to.load += g[e].load;
        to.stops += most_stops == 0 ? 0 : 1;
        return to.load <= capacity && to.stops <= most_stops
            && (!has_windows || to.time <= next.closes);
    }

    auto cost() const { return spprc::summed(&vehicle::cost, get(&leg::cost, net.g)); }
    auto load() const { return spprc::summed(&vehicle::load, get(&leg::load, net.g), capacity); }
    auto time() const
    {
        return spprc::windowed(&vehicle::time, get(&leg::time, net.g), get(&site::opens, net.g),
            get(&site::closes, net.g));
    }
    auto stops() const
    {
        return spprc::summed(&vehicle::stops,
            boost::static_property_map< int >(most_stops == 0 ? 0 : 1), most_stops);
    }

    template < class... Parts > timed with_functors(int limit, const Parts&... parts) const
    {
        return time_of(limit,
            [&](const spprc::options& options)
            {
                std::vector< std::vector< graph::edge_descriptor > > paths;
                std::vector< vehicle > ends;
                const bool proved = boost::elementary_spprc(net.g, get(boost::vertex_index, net.g),
                    nullptr, 0, 0, paths, ends, vehicle(), *this,
                    spprc::componentwise(
                        &vehicle::cost, &vehicle::time, &vehicle::load, &vehicle::stops),
                    options.with(spprc::best(&vehicle::cost), parts...))
                                        .proved();
                return proved ? std::optional(ends.at(0).cost) : std::nullopt;
            });
    }

    // The spare limits are on the stops and the distance. No elementary path reaches the first, and
    // no good one the second.
    template < std::size_t Spares > timed ready_made(int limit) const
    {
        const graph& g = net.g;
        auto limits = net.limits;
        double longest = 0;
        for (const auto e : boost::make_iterator_range(edges(g)))
            longest = std::max(longest, g[e].distance);
        const auto n = static_cast< double >(num_vertices(g));
        if (Spares != 0)
            limits.insert(limits.end(), { spprc::at_most(n), spprc::at_most(n * longest / 4) });
        const auto uses = boost::make_function_property_map< graph::edge_descriptor >(
            [&](graph::edge_descriptor e)
            {
                boost::container::static_vector< double, 4 > row;
                for (const auto field : net.resources)
                    row.push_back(g[e].*field);
                if (Spares != 0)
                    row.insert(row.end(), { 1.0, g[e].distance });
                return row;
            });
        return time_of(limit,
            [&](const spprc::options& options)
            {
                const auto found = spprc::elementary_shortest_paths(
                    g, 0, 0, get(&leg::cost, g), uses, limits, options);
                return found.proved() ? std::optional(found.paths.at(0).objective) : std::nullopt;
            });
    }
};

const suite with_functors("described",
    [](context& report)
    {
        if (!report.has_data("SPPRCLIB with functors"))
            return;
        heading("SPPRCLIB, one thread, in seconds, cut at 20",
            { "Instance", "Ready-made", "Functors", "Two more limits" });
        std::vector< double > functors;
        std::vector< double > spares;
        for (const auto& instance : answers::read_table(report.data + "/spprclib/optima.tsv"))
        {
            const pricing problem(spprc_io::read_tsplib(
                spprc_io::read_text(report.data + "/spprclib/" + instance[0] + ".sppcc")));
            const timed plain = problem.ready_made< 0 >(20);
            const timed own
                = problem.with_functors(20, spprc::described(problem.cost(), problem.load()));
            const timed more = problem.ready_made< 2 >(20);
            own.must_match({ 0, std::min(std::stod(instance[1]), 0.0) }, instance[0]);
            more.must_match(plain, instance[0]);
            row({ instance[0], plain.cell(), own.cell(), more.cell() });
            functors.push_back(plain.seconds / own.seconds);
            spares.push_back(plain.seconds / more.seconds);
        }
        report.record(
            "SPPRCLIB, functors and a description / ready-made", geometric_mean(functors), 0.5);
        report.record("SPPRCLIB, two more limits / none", geometric_mean(spares), 1 / 3.0);
    });

// Each customer's dual is a random share of its distance from the depot.
const suite with_rules("rules",
    [](context& report)
    {
        if (!report.has_data("Solomon pricing with one rule more"))
            return;
        heading("Solomon pricing with one rule more, in seconds, cut at 5",
            { "Instance", "No rule", "Two more limits", "Eight stops", "Not described", "Toll",
                "Not described" });
        std::array< std::vector< double >, 3 > gains;
        for (const std::string name : { "R201", "R202", "R203", "R205", "R206", "R209", "R210",
                 "RC201", "RC202", "RC203", "RC205", "RC206" })
        {
            auto instance = spprc_io::read_solomon(
                spprc_io::read_text(report.data + "/solomon/" + name + ".txt"));
            const auto from_depot = instance.all_distances(std::nullopt);
            std::mt19937 random(1);
            for (std::size_t v = 1; v < instance.sites.size(); ++v)
                instance.sites[v].prize
                    = from_depot[v] * static_cast< double >(random() % 70) / 100;
            pricing problem(instance);
            const timed plain = problem.ready_made< 0 >(5);
            const timed more = problem.ready_made< 2 >(5);
            more.must_match(plain, name);
            gains[2].push_back(plain.seconds / more.seconds);
            std::vector< std::string > cells { name, plain.cell(), more.cell() };
            for (const std::size_t rule : { 0U, 1U })
            {
                problem.most_stops = rule == 0 ? 9 : 0;
                problem.toll = rule == 0 ? 0 : 1 / problem.capacity;
                const timed with = problem.with_functors(5,
                    spprc::described(
                        problem.cost(), problem.time(), problem.load(), problem.stops()));
                const timed without = problem.with_functors(5);
                with.must_match(without, name);
                gains[rule].push_back(without.seconds / with.seconds);
                cells.insert(cells.end(), { with.cell(), without.cell() });
            }
            row(cells);
        }
        report.record("Solomon, a limit on stops, described / not", geometric_mean(gains[0]), 10);
        report.record("Solomon, a toll, described / not", geometric_mean(gains[1]), 10);
        report.record("Solomon, two more limits / none", geometric_mean(gains[2]), 1 / 3.0);
    });

} // namespace

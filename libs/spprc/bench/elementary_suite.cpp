// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The elementary problems on the public instances.

#include "../io/routing_graph.hpp"
#include "answers.hpp"
#include "harness.hpp"
#include <boost/graph/spprc/problems/elementary_shortest_paths.hpp>
#include <boost/graph/spprc/problems/orienteering_path.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <filesystem>
#include <numeric>
#include <set>
#include <string>

#ifdef SPPRC_HAS_CLP
#include "../../../example/crew_generation.hpp"
#include "../../../example/vrptw/solver.hpp"
#endif

namespace
{

using namespace bench;
namespace spprc = boost::spprc;
using spprc_io::leg;

// Runs `solve(name, options)` for each row of a table of optima: by default for at most 20 s, and
// by the pulse for at most 1 s.
template < class Solve >
void prove_all(context& report, const std::string& folder, const std::string& title, double target,
    Solve solve)
{
    heading(title + ", one thread, in seconds",
        { "Instance", "Default", "Labels", "Pulse, cut at 1 s" });
    double proved = 0;
    for (const auto& instance : answers::read_table(report.data + "/" + folder + "/optima.tsv"))
    {
        std::vector< std::string > cells { instance[0] };
        for (const auto method :
            { spprc::elementary_method::automatic, spprc::elementary_method::pulse })
        {
            const bool is_default = method == spprc::elementary_method::automatic;
            spprc::options options;
            options.time_limit = std::chrono::seconds(is_default ? 20 : 1);
            spprc::elementary_settings settings;
            settings.method = method;
            const auto call = solve(report.data + "/" + folder + "/" + instance[0]);
            decltype(call(options.with(settings))) found;
            const double seconds = seconds_of([&] { found = call(options.with(settings)); });
            require(!found.complete()
                    || std::abs(found.paths.at(0).objective - std::stod(instance[1])) < 1e-6,
                instance[0]);
            cells.push_back(found.complete() ? figure(seconds) : "cut");
            if (is_default)
                cells.push_back(std::to_string(found.labels_created));
            proved += is_default && found.complete() ? 1 : 0;
        }
        row(cells);
    }
    report.record(title + " instances proved within 20 s", proved, target);
}

const suite pricing("spprclib",
    [](context& report)
    {
        if (report.has_data("SPPRCLIB"))
            prove_all(report, "spprclib", "SPPRCLIB", 45,
                [](const std::string& path)
                {
                    return [net = spprc_io::routing_graph(
                                spprc_io::read_tsplib(spprc_io::read_text(path + ".sppcc")),
                                std::nullopt)](const auto& options)
                    {
                        return spprc::elementary_shortest_paths(
                            net.g, 0, 0, get(&leg::cost, net.g), net.uses(), net.limits, options);
                    };
                });
    });

const suite orienteering("orienteering",
    [](context& report)
    {
        if (report.has_data("orienteering"))
            prove_all(report, "optw", "Orienteering", 39,
                [](const std::string& path)
                {
                    const auto instance
                        = spprc_io::read_orienteering(spprc_io::read_text(path + ".txt"));
                    return [net = spprc_io::routing_graph(instance,
                                instance.has_whole_coordinates() ? 1 : 6)](const auto& options)
                    {
                        return spprc::orienteering_path(net.g, 0, 0,
                            get(&spprc_io::routing_instance::site::prize, net.g),
                            get(&leg::time, net.g), net.limits[0], options);
                    };
                });
    });

#ifdef SPPRC_HAS_CLP

const suite roots("vrptw",
    [](context& report)
    {
        if (!report.has_data("the VRPTW root bounds"))
            return;
        heading("The VRPTW root, two threads",
            { "Instance", "Bound", "Published", "Seconds", "Rounds", "Columns" });
        double slowest = 0;
        for (const auto& instance : answers::read_table(report.data + "/solomon/root_bounds.tsv"))
        {
            const vrptw::network net(
                solomon::read(report.data + "/solomon/" + instance[0] + ".txt"));
            vrptw::solver search(net, 2, std::chrono::minutes(5));
            int rounds = 0;
            const double seconds = seconds_of(
                [&] { search.solve_root([&](const vrptw::progress& p) { rounds = p.round; }); });
            const double bound = search.current.bound;
            require(std::abs(bound - std::stod(instance[1])) <= 0.1,
                instance[0] + " gave " + std::to_string(bound));
            row({ instance[0], std::to_string(bound), instance[1], figure(seconds),
                std::to_string(rounds), std::to_string(search.current.lp.routes().size()) });
            slowest = std::max(slowest, seconds);
        }
        report.record("20 s / the slowest VRPTW root", 20 / slowest, 1);
    });

const suite large_roots("homberger",
    [](context& report)
    {
        if (!report.has_data("the roots of 200 customers"))
            return;
        const int cut = std::min(60, report.most_seconds);
        heading("The VRPTW root with 200 customers, two threads",
            { "Instance", "Seconds, cut at " + std::to_string(cut) });
        double solved = 0;
        const std::filesystem::directory_iterator files(report.data + "/solomon/homberger200");
        for (const std::filesystem::path& file :
            std::set< std::filesystem::path >(begin(files), end(files)))
        {
            const vrptw::network net(solomon::read(file.string()));
            vrptw::solver search(net, 2, std::chrono::seconds(cut));
            const bool is_solved = search.solve_root(nullptr);
            row({ file.stem().string(), is_solved ? figure(search.elapsed().count()) : "cut" });
            solved += is_solved ? 1 : 0;
        }
        report.record("roots of 200 customers within " + std::to_string(cut) + " s", solved, 20);
    });

const suite optima("integer",
    [](context& report)
    {
        if (!report.has_data("the VRPTW optima"))
            return;
        const int cut = std::min(300, report.most_seconds);
        heading("The VRPTW to optimality, two threads",
            { "Instance", "Seconds, cut at " + std::to_string(cut) });
        std::array< double, 2 > solved {};
        for (const auto& instance : answers::read_table(report.data + "/solomon/optima.tsv"))
        {
            const vrptw::network net(
                solomon::read(report.data + "/solomon/" + instance[0] + ".txt"));
            vrptw::solver search(net, 2, std::chrono::seconds(cut));
            const bool is_solved
                = search.solve_root(nullptr) && search.solve_integer([](const auto&) {});
            require(!is_solved || std::abs(search.upper_bound - std::stod(instance[1])) < 0.01,
                instance[0]);
            row({ instance[0], is_solved ? figure(search.elapsed().count()) : "cut" });
            solved[0] += is_solved ? 1 : 0;
            solved[1] += is_solved && search.elapsed().count() <= 30 ? 1 : 0;
        }
        report.record(
            "Solomon instances proved within " + std::to_string(cut) + " s", solved[0], 48);
        if (cut >= 30)
            report.record("Solomon instances proved within 30 s", solved[1], 36);
    });

// Stock would need hours for all calls, so it repeats evenly spaced ones, each for at most 10 s.
const suite crews("crew",
    [](context& report)
    {
        if (!report.has_data("crew pairing on a week of instance 7"))
            return;
        crew_generation generation(crew::real_flights(report.data + "/flights/instance7", 7), 7);
        heading("Crew pairing on a week of instance 7",
            { "Call", "Objective", "dag_spprc s", "r_c_shortest_paths s, cut at 10" });
        std::vector< double > stock;
        generation.after_call = [&](double seconds)
        {
            if (generation.calls % 307 != 153)
                return;
            stock.push_back(
                seconds_of([&] { generation.price_with_stock(std::chrono::seconds(10)); }));
            row(std::to_string(generation.calls), { generation.objective, seconds, stock.back() });
        };
        generation.solve(crew_generation::pricer::library, [](const crew_generation::progress&) {});
        const double mean = std::accumulate(stock.begin(), stock.end(), 0.0)
            / static_cast< double >(stock.size());
        row({ "mean of " + std::to_string(generation.calls), figure(generation.objective),
            figure(generation.pricing_seconds / generation.calls), figure(mean) });
        report.record("crew example / r_c_shortest_paths, sampled and cut",
            mean * generation.calls / generation.pricing_seconds);
    });

#endif

} // namespace

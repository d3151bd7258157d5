// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The pickup and delivery example on Li and Lim's instances, and its pricing beside stock's.

#ifdef SPPRC_HAS_CLP

#include "../../../example/pdptw_root.hpp"
#include "harness.hpp"
#include <algorithm>
#include <boost/graph/r_c_shortest_paths.hpp>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace
{

using namespace bench;
namespace spprc = boost::spprc;
using clock_type = std::chrono::steady_clock;

struct out_of_time
{
};

// The least reduced cost, or 0, at the model's duals; nothing after five seconds.
std::optional< double > price_with_stock(const pdptw::model& problem)
try
{
    std::vector< std::vector< pdptw::edge > > paths;
    std::vector< pdptw::vehicle > ends;
    std::size_t calls = 0;
    const auto end = clock_type::now() + std::chrono::seconds(5);
    const auto extend
        = [&](const pdptw::graph& g, pdptw::vehicle& to, const pdptw::vehicle& from, pdptw::edge e)
    {
        if (++calls % 1024 == 0 && clock_type::now() > end)
            throw out_of_time();
        return problem(g, to, from, e);
    };
    boost::r_c_shortest_paths(problem.g, get(boost::vertex_index, problem.g), nullptr, 0,
        problem.end(), paths, ends, problem.start(), extend, pdptw::model::dominance());
    double least = 0;
    for (const auto& found : ends)
        least = std::min(least, found.cost);
    return least;
}
catch (const out_of_time&)
{
    return std::nullopt;
}

double price(const pdptw::model& problem)
{
    std::vector< std::vector< pdptw::edge > > paths;
    std::vector< pdptw::vehicle > ends;
    boost::elementary_spprc(problem.g, get(boost::vertex_index, problem.g), nullptr, 0,
        problem.end(), paths, ends, problem.start(), problem, pdptw::model::dominance(),
        spprc::options().with(spprc::best(&pdptw::vehicle::cost).below(-1e-6),
            problem.description(), spprc::elementary_settings()));
    return ends.empty() ? 0 : ends[0].cost;
}

// Exact pricing is compared at the last duals.
void run_series(context& report, char series)
{
    if (!report.has_data("pickup and delivery"))
        return;
    std::set< std::string > names;
    for (const auto& file : std::filesystem::directory_iterator(report.data + "/lilim"))
        if (const std::string name = file.path().stem().string();
            name.size() > 3 && name[name.size() - 3] == series)
            names.insert(name);
    const int cut = std::min(60, report.most_seconds);
    heading(std::string("Li and Lim, series ") + series + ", one thread, in seconds",
        { "Instance", "Bound", "Root, cut at " + std::to_string(cut), "Exact pricing",
            "r_c_shortest_paths, cut at 5" });
    std::vector< double > gains;
    double slowest = 0;
    for (const std::string& name : names)
    {
        pdptw::root root(solomon::read(report.data + "/lilim/" + name + ".txt"));
        std::optional< double > bound;
        const double seconds = seconds_of(
            [&] { bound = root.solve(std::chrono::seconds(cut), [](const auto&) {}); });
        slowest = std::max(slowest, seconds);
        if (!bound)
        {
            row({ name, "", "cut", "", "" });
            continue;
        }
        double least = 0;
        std::optional< double > expected;
        const double own = measure([&] { least = price(root.problem); }).seconds;
        const double stock = seconds_of([&] { expected = price_with_stock(root.problem); });
        require(!expected || std::abs(least - *expected) < 1e-5, name);
        if (expected)
            gains.push_back(stock / own);
        row({ name, std::to_string(*bound), figure(seconds), figure(own),
            expected ? figure(stock) : "cut" });
    }
    if (series == '1')
        report.record("60 s / the slowest root of Li and Lim's series 1", 60 / slowest, 1);
    if (!gains.empty())
        report.record(
            std::string("pickup and delivery pricing / r_c_shortest_paths, series ") + series,
            geometric_mean(gains), series == '1' ? 30 : 0);
}

const suite short_routes("pdptw", [](context& report) { run_series(report, '1'); });
const suite long_routes("pdptw2", [](context& report) { run_series(report, '2'); });

} // namespace

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Staff rostering on the instances of Curtois and Qu, with the model of example/rostering.cpp.

#ifdef SPPRC_HAS_CLP

#include "../../../example/rostering/planner.hpp"
#include "harness.hpp"
#include "roster_baseline.hpp"

#include <fstream>
#include <map>

namespace
{

using namespace bench;
using namespace rostering;

ward read_ward(const context& report, int number)
{
    std::ifstream file(report.data + "/rostering/Instance" + std::to_string(number) + ".txt");
    return ward(file);
}

// Calls `call(pricer, employee, duals)` on an even sample of the recorded duals, for four employees
// in turn.
template < class Call >
void replay(const context& report, int number, const ward& w, std::size_t calls, Call call)
{
    std::ifstream file(report.data + "/rostering/duals/" + std::to_string(number),
        std::ios::binary | std::ios::ate);
    std::vector< double > duals(row_of(w, w.days, 1) + w.staff.size());
    const std::size_t bytes = duals.size() * sizeof(double);
    require(file.good(), "the recorded duals of instance " + std::to_string(number));
    const std::size_t rounds = static_cast< std::size_t >(file.tellg()) / bytes;
    for (std::size_t turn = 0; turn < 4; ++turn)
    {
        const std::size_t who = turn * w.staff.size() / 4;
        pricer p(w, w.staff[who]);
        for (std::size_t i = turn; i < calls; i += 4)
        {
            file.seekg(static_cast< std::streamoff >(i * rounds / calls * bytes));
            file.read(
                reinterpret_cast< char* >(duals.data()), static_cast< std::streamsize >(bytes));
            set_duals(p, w, who, duals.data());
            call(p, who, duals);
            require(p.best_line.empty() || w.allows(w.staff[who], p.best_line), "a legal line");
        }
    }
}

const auto improving = spprc::best(&pricer::label::cost).below(-planner::tolerance);

void exact_pricing(context& report)
{
    constexpr std::size_t calls = 60;
    heading("Exact pricing of a roster, in milliseconds a call",
        { "Instance", "Days", "Baseline", "within(0)", "Stopped", "best", "Stopped of 12" });
    std::vector< double > ratios;
    spprc::options options;
    options.time_limit = std::chrono::seconds(2);
    for (const int number : { 8, 12, 13, 14, 15, 18, 19, 20, 21 })
    {
        const ward w = read_ward(report, number);
        std::vector< std::string > cells { std::to_string(number), std::to_string(w.days) };

        // Its graphs are built before the clock starts.
        std::map< std::size_t, roster_baseline > baselines;
        std::map< std::pair< std::size_t, std::vector< double > >, double > optima;
        double baseline_seconds = 0;
        replay(report, number, w, calls,
            [&](pricer&, std::size_t who, const std::vector< double >& duals)
            {
                roster_baseline& baseline
                    = baselines.try_emplace(who, w, w.staff[who]).first->second;
                const auto reward
                    = [&](std::size_t day, std::size_t s) { return duals[row_of(w, day, s)]; };
                double& optimum = optima[{ who, duals }];
                baseline_seconds += seconds_of(
                    [&] {
                        optimum = baseline.solve(
                            reward, duals[row_of(w, w.days, 1) + who], -planner::tolerance);
                    });
            });
        cells.push_back(figure(1e3 * baseline_seconds / calls));

        // Makes every `step`-th call, and returns the mean time.
        const auto time = [&](const auto& goal, std::size_t step)
        {
            double seconds = 0;
            int stopped = 0;
            std::size_t turn = 0;
            replay(report, number, w, calls,
                [&](pricer& p, std::size_t who, const std::vector< double >& duals)
                {
                    if (turn++ % step != step / 2)
                        return;
                    bool is_proved = false;
                    seconds
                        += seconds_of([&] { is_proved = p.solve(options.with(goal)).proved(); });
                    stopped += is_proved ? 0 : 1;
                    const double least = p.best_line.empty() ? 0 : p.best_cost;
                    require(!is_proved || std::abs(least - optima.at({ who, duals })) < 1e-5,
                        "instance " + cells[0]);
                });
            const double mean = seconds * static_cast< double >(step) / calls;
            cells.insert(cells.end(), { figure(1e3 * mean), std::to_string(stopped) });
            return mean;
        };
        ratios.push_back(baseline_seconds / calls / time(improving.within(0), 1));
        time(improving, 5);
        row(cells);
    }
    report.record("the rostering example / a solver for rosters", geometric_mean(ratios), 1 / 3.0);
}

void heuristic_pricing(context& report)
{
    constexpr std::size_t calls = 20;
    heading("Heuristic pricing of a year's roster, 20 calls",
        { "Instance", "Milliseconds a call", "With a path", "Within 2% of the bound" });
    for (const int number : { 22, 23, 24 })
    {
        double seconds = 0;
        int found = 0;
        int near = 0;
        replay(report, number, read_ward(report, number), calls,
            [&](pricer& p, auto&&...)
            {
                double bound = 0;
                seconds += seconds_of(
                    [&]
                    {
                        bound = p.solve(spprc::options().with(
                                            improving.within(0), spprc::effort::heuristic))
                                    .lower_bound;
                    });
                found += p.best_line.empty() ? 0 : 1;
                near += !p.best_line.empty() && p.best_cost - bound <= 0.02 * std::abs(bound) ? 1
                                                                                              : 0;
            });
        row({ std::to_string(number), figure(1e3 * seconds / calls), std::to_string(found),
            std::to_string(near) });
    }
}

void whole_rosters(context& report)
{
    heading("Rosters by a dive",
        { "Instance", "Root bound", "Seconds", "Roster", "Best known", "Seconds in all" });
    const auto deadline = [&]
    { return planner::clock::now() + std::chrono::seconds(std::min(report.most_seconds, 30)); };
    std::ifstream values(report.data + "/rostering/values.tsv");
    std::string text;
    std::getline(values, text);
    while (std::getline(values, text))
    {
        int number = 0;
        int best_known = 0;
        double root_bound = 0;
        if (!(std::istringstream(text) >> number >> best_known >> root_bound))
            continue;
        const ward w = read_ward(report, number);
        planner p(w);
        bool is_solved = false;
        int cost = 0;
        const double root = seconds_of([&] { is_solved = p.solve_root(deadline()); });
        const double dive = seconds_of([&] { cost = w.cost_of(p.dive(deadline())); });
        require(p.bound < root_bound + 1e-2 && (!is_solved || p.bound > root_bound - 1e-2), text);
        row({ std::to_string(number),
            is_solved ? std::to_string(std::lround(std::ceil(p.bound - 1e-3))) : "unproved",
            figure(root), std::to_string(cost), std::to_string(best_known), figure(root + dive) });
    }
}

void rosters(context& report)
{
    if (!report.has_data("rostering"))
        return;
    exact_pricing(report);
    heuristic_pricing(report);
    whole_rosters(report);
}

const suite registered("rostering", rosters);

} // namespace

#endif

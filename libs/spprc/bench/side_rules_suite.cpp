// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Column generation to the root bound, with one rule that the description omits.

#ifdef SPPRC_HAS_CLP

#include "../../../example/covering_master.hpp"
#include "../../../example/routing_rules.hpp"
#include "harness.hpp"

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace
{

using namespace bench;
namespace spprc = boost::spprc;

struct root
{
    bool is_proved = false;
    double bound = 0, seconds = 0, slowest = 0, calls = 0;
};

template < class Model > root generate_columns(Model m, int most_seconds)
{
    covering_master master(std::vector< double >(m.end - 1, 1));
    for (std::size_t row = 0; row + 1 < m.end; ++row)
        master.add_column(3000, { static_cast< int >(row) }); // the price of leaving a customer out
    spprc::elementary_settings settings;
    settings.effort = spprc::effort::any_improvement;
    settings.extra_paths = 50;
    for (root r;; ++r.calls)
    {
        r.bound = master.solve() / 10;
        m.set_duals([&](std::size_t row) { return master.dual(row); });
        spprc::options options;
        options.time_limit = std::chrono::duration< double >(most_seconds - r.seconds);
        const double seconds = seconds_of(
            [&]
            {
                r.is_proved = m.price(typename Model::dominance(), options, settings).proved()
                    && m.paths.empty();
            });
        r.seconds += seconds;
        r.slowest = std::max(r.slowest, seconds);
        if (m.paths.empty() || r.seconds >= most_seconds)
            return r;
        for (std::size_t i = 0; i < m.paths.size(); ++i)
        {
            std::vector< int > rows;
            double cost = m.ends[i].cost;
            for (const auto e : m.paths[i])
                if (const std::size_t v = target(e, m.g); v != m.end)
                {
                    rows.push_back(static_cast< int >(v - 1));
                    cost += master.dual(v - 1);
                }
            master.add_column(cost, rows);
        }
    }
}

void side_rules(context& report)
{
    if (!report.has_data("column generation with one more rule"))
        return;
    const int cut = std::min(300, report.most_seconds);
    heading(
        "Pricing to the root bound with one more rule, in seconds, cut at " + std::to_string(cut),
        { "Instance and rule", "Bound", "Calls", "Pricing", "Slowest call", "Times no rule" });
    std::vector< double > ratios;
    for (const auto& each :
        { std::pair("R202", 100U), { "RC202", 100U }, { "C203", 50U }, { "RC203", 50U } })
    {
        solomon::instance instance = solomon::read(report.data + "/solomon/" + each.first + ".txt");
        instance.sites.resize(each.second + 1);
        double plain = 0;
        routing_rules::for_each_rule(
            [&](const std::string& name, auto rule)
            {
                const root r
                    = generate_columns(routing_rules::model< decltype(rule) >(instance), cut);
                if (plain == 0)
                    plain = r.seconds;
                else
                    ratios.push_back(plain / r.seconds);
                row({ each.first + (", " + name), r.is_proved ? std::to_string(r.bound) : "cut",
                    figure(r.calls), figure(r.seconds), figure(r.slowest),
                    figure(r.seconds / plain) });
            });
    }
    report.record("pricing with one more rule / without", geometric_mean(ratios), 1 / 5.0);
    report.record("the same at worst", *std::min_element(ratios.begin(), ratios.end()), 1 / 20.0);
}

const suite registered("side_rules", side_rules);

} // namespace

#endif

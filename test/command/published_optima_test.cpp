// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The command on the public instances. SPPRCLIB's and the orienteering set's slowest are left to
// the benchmark.

#include "../support/command.hpp"
#include "../support/data.hpp"

#include <cmath>

BOOST_AUTO_TEST_SUITE(published_optima_test)

using namespace test;

BOOST_AUTO_TEST_CASE(or_library, *needs_data())
{
    for (const auto& row : answers::read_table(data() + "/orlib/optima.tsv"))
        for (const char* algorithm : { "auto", "pulse-2013", "pulse-2014" })
        {
            const auto found
                = solve_json(data() + "/orlib/" + row[0] + ".txt --algorithm " + algorithm);
            BOOST_TEST(found.has(row[4] == "infeasible" ? "\"infeasible\""
                                                        : "\"objective\":" + row[4] + ","),
                row[0]);
        }
}

BOOST_AUTO_TEST_CASE(road_fronts_and_limits, *needs_data())
{
    for (const auto& query : answers::road_queries(data()))
    {
        const std::string arguments = data() + "/roads/" + query.network + " --from " + query.source
            + " --to " + query.target;
        const auto front = solve_json(arguments + " --problem pareto");
        const auto costs = front.objectives();
        const auto weights = front.numbers_after("\"resources\":[");
        std::vector< std::pair< std::int64_t, std::int64_t > > points;
        for (std::size_t i = 0; i < costs.size(); ++i)
            points.emplace_back(costs[i], weights.at(i));
        BOOST_TEST((points == query.front), arguments);
        const auto [cost, weight] = query.front[query.front.size() / 2];
        BOOST_TEST(solve_json(arguments + " --limit " + std::to_string(weight)).objectives().at(0)
                == double(cost),
            arguments);
    }
    BOOST_TEST(solve_json(
        data() + "/roads/bremen_dist.gr " + data() + "/roads/bremen_time.gr --from 0 --to 24021")
                   .has("\"resources\":[10320],\"vertices\":[0,24021]"));
}

BOOST_AUTO_TEST_CASE(solomon_pricing, *needs_data())
{
    for (const auto& row : answers::read_table(data() + "/solomon/duals/optima.tsv"))
        for (const char* algorithm : { "labeling", "pulse" })
        {
            const auto found = solve_json(data() + "/solomon/" + row[0]
                + ".txt --decimals exact --duals " + data() + "/solomon/duals/" + row[0] + "/"
                + row[1] + " --algorithm " + algorithm);
            BOOST_TEST(std::abs(found.objectives().at(0) - std::stod(row[2])) < 1e-8);
        }
}

BOOST_AUTO_TEST_CASE(spprclib, *needs_data())
{
    for (const auto& row : answers::read_table(data() + "/spprclib/optima.tsv"))
        if (row[0][0] != 'G' && row[0][0] != 'M' && row[0] != "B-n57-k7-20")
            BOOST_TEST(solve_json(data() + "/spprclib/" + row[0] + ".sppcc")
                           .has("\"objective\":" + row[1] + ","),
                row[0]);
}

BOOST_AUTO_TEST_CASE(robertis_pricing_problems, *needs_data())
{
    const auto row = answers::read_table(data() + "/cvrplib/optima.tsv").at(0);
    BOOST_TEST(std::abs(solve_json(data() + "/cvrplib/" + row[0] + ".vrp").objectives().at(0)
                   - std::stod(row[1]))
        < 1e-6);
    for (const char* name : { "A-n32-k5", "X-n101-k25" })
        BOOST_TEST(solve_json(data() + "/cvrplib/" + name + ".vrp").has("\"optimal\""), name);
}

BOOST_AUTO_TEST_CASE(orienteering, *needs_data())
{
    for (const auto& row : answers::read_table(data() + "/optw/optima.tsv"))
        if (row[0] < "pr04" || row[0] > "pr99")
            BOOST_TEST(solve_json(data() + "/optw/" + row[0] + ".txt")
                           .has("\"objective\":" + row[1] + ","),
                row[0]);
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "answers.hpp"
#include "harness.hpp"

#include <algorithm>
#include <fstream>
#include <iostream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace
{

constexpr const char* ratio_axis = "a / b is how many times better a is than b";

// Saved ratios let one chart show suites that were run at different times.
void load(const std::string& path, bench::context& context)
{
    std::ifstream file(path);
    for (bench::outcome o; file >> o.ratio >> o.target && std::getline(file >> std::ws, o.name);)
        context.record(o.name, o.ratio, o.target);
}

void save(const std::string& path, const bench::context& context)
{
    std::ofstream file(path);
    for (const bench::outcome& o : context.outcomes)
        file << bench::figure(o.ratio) << '\t' << o.target << '\t' << o.name << '\n';
    if (!file.flush())
        throw std::runtime_error("cannot write " + path);
}

// Replaces a suite's lines in a file of all figures.
void update_results(
    const std::string& path, const std::string& suite, const std::vector< bench::cell >& cells)
{
    std::string kept;
    std::ifstream old(path);
    for (std::string line; std::getline(old, line);)
        if (line.rfind(suite + '\t', 0) != 0)
            kept += line + '\n';
    std::ofstream file(path);
    file << (kept.empty() ? "suite\ttable\trow\tcolumn\tvalue\n" : kept);
    for (const bench::cell& c : cells)
        file << suite << '\t' << c[1] << '\t' << c[2] << '\t' << c[3] << '\t' << c[4] << '\n';
    if (!file.flush())
        throw std::runtime_error("cannot write " + path);
}

// The figures of the README, which are copied from summaries to rows of their own.
void draw_headlines(const std::string& results, const std::string& folder)
{
    std::vector< bench::outcome > outcomes;
    std::vector< bench::cell > cells;
    const auto table = answers::read_table(results);
    for (const auto& [caption, summary] :
        { std::pair("Renamed, with vectors in each label",
              "fast_r_c_shortest_paths / r_c_shortest_paths, three vectors"),
            { "Renamed, with a few numbers in each label",
                "fast_r_c_shortest_paths / r_c_shortest_paths, small" },
            { "dag_spprc on an acyclic graph",
                "dag_spprc / r_c_shortest_paths, small, flying time first" },
            { "With a goal and a description",
                "crew example / r_c_shortest_paths, sampled and cut" } })
        for (const auto& c : table)
            if (c.at(2) == summary)
            {
                outcomes.push_back({ caption, std::stod(c.at(4)), 0 });
                cells.push_back({ "", "Times as fast", caption, "Ratio", c[4] });
            }
    for (const auto& c : table)
        if (c.at(2) == "the rostering example / a solver for rosters")
            cells.push_back({ "", "Times as long", "Beside a solver for rosters", "Ratio",
                bench::figure(1 / std::stod(c.at(4))) });
    update_results(results, "readme", cells);
    bench::draw_chart(outcomes, "times as fast as r_c_shortest_paths", folder + "/speed.svg");
}

// One for each question of doc/benchmarks.md, from the summaries in that file.
void draw_charts(const std::string& results, const std::string& folder)
{
    for (const auto& [name, suites] : { std::pair("callers", " callers rename "),
             { "acyclic", " dag bidirectional " }, { "pricing", " pricing acyclic crew " },
             { "elementary", " described rules tries pdptw " },
             { "routing", " spprclib orienteering integer homberger " },
             { "roads", " roads objectives " } })
    {
        std::vector< bench::outcome > outcomes;
        for (const auto& c : answers::read_table(results))
            // Those that start with a time only say how far a target is.
            if (c.at(1) == "Summary"
                && std::string(suites).find(' ' + c[0] + ' ') != std::string::npos
                && c[2].find(" s / ") == std::string::npos)
                outcomes.push_back({ c[2], std::stod(c.at(4)), 0 });
        bench::draw_chart(outcomes, name == std::string("routing") ? "instances" : ratio_axis,
            folder + "/speed_" + name + ".svg");
    }
    draw_headlines(results, folder);
}

int usage(std::ostream& out, int status)
{
    out << "usage: spprc_bench [--data FOLDER] [--ratios FILE.tsv] [--chart FILE.svg]\n    "
           "[--results FILE.tsv [--charts FOLDER]] [--cut SECONDS] SUITE...\nsuites: all";
    for (const bench::suite* s : bench::suite::all())
        out << ' ' << s->name;
    out << '\n';
    return status;
}

int run(const std::vector< std::string >& words)
{
    bench::context context;
    std::string chart;
    std::string ratios;
    std::string results;
    std::string charts;
    std::vector< const bench::suite* > chosen;
    for (std::size_t i = 0; i < words.size(); ++i)
    {
        const std::size_t before = chosen.size();
        const auto& suites = bench::suite::all();
        std::copy_if(suites.begin(), suites.end(), std::back_inserter(chosen),
            [&](const bench::suite* s) { return words[i] == "all" || words[i] == s->name; });
        if (words[i] == "--help")
            return usage(std::cout, 0);
        if (words[i] == "--data" && i + 1 < words.size())
            context.data = words[++i];
        else if (words[i] == "--ratios" && i + 1 < words.size())
            load(ratios = words[++i], context);
        else if (words[i] == "--chart" && i + 1 < words.size())
            chart = words[++i];
        else if (words[i] == "--cut" && i + 1 < words.size())
            context.most_seconds = std::stoi(words[++i]);
        else if (words[i] == "--results" && i + 1 < words.size())
            results = words[++i];
        else if (words[i] == "--charts" && i + 1 < words.size())
            charts = words[++i];
        else if (chosen.size() == before)
            return usage(std::cerr << "not understood: " << words[i] << '\n', 2);
    }
    if ((chosen.empty() && ratios.empty() && charts.empty())
        || (!charts.empty() && results.empty()))
        return usage(std::cerr, 2);

    for (const bench::suite* s : chosen)
    {
        bench::context own { context.data, {}, context.most_seconds };
        s->run(own);
        std::vector< bench::cell > cells = bench::take_cells();
        for (const bench::outcome& o : own.outcomes)
        {
            context.record(o.name, o.ratio, o.target);
            cells.push_back({ "", "Summary", o.name, "Ratio", bench::figure(o.ratio) });
        }
        if (!results.empty() && !cells.empty())
            update_results(results, s->name, cells);
    }
    if (!charts.empty())
        draw_charts(results, charts);
    bench::heading("Summary", { "Comparison", "Ratio", "Target", "Met" });
    for (const bench::outcome& o : context.outcomes)
        bench::row({ o.name, bench::figure(o.ratio), o.target > 0 ? bench::figure(o.target) : "",
            o.target == 0             ? ""
                : o.ratio >= o.target ? "yes"
                                      : "**no**" });
    if (!ratios.empty())
        save(ratios, context);
    if (!chart.empty())
        bench::draw_chart(context.outcomes, ratio_axis, chart);
    return 0;
}

} // namespace

int main(int argc, char** argv)
try
{
    return run({ argv + 1, argv + argc });
}
catch (const std::exception& error)
{
    std::cerr << error.what() << '\n';
    return 1;
}

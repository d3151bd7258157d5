// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "harness.hpp"

#include <algorithm>
#include <fstream>
#include <iostream>
#include <stdexcept>

namespace
{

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

int usage(std::ostream& out, int status)
{
    out << "usage: spprc_bench [--data FOLDER] [--ratios FILE.tsv] [--chart FILE.svg] "
           "SUITE...\nsuites: all";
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
        else if (chosen.size() == before)
            return usage(std::cerr << "not understood: " << words[i] << '\n', 2);
    }
    if (chosen.empty() && ratios.empty())
        return usage(std::cerr, 2);

    for (const bench::suite* s : chosen)
        s->run(context);
    bench::heading("Summary", { "Comparison", "Ratio", "Target", "Met" });
    for (const bench::outcome& o : context.outcomes)
        bench::row({ o.name, bench::figure(o.ratio), o.target > 0 ? bench::figure(o.target) : "",
            o.target == 0             ? ""
                : o.ratio >= o.target ? "yes"
                                      : "**no**" });
    if (!ratios.empty())
        save(ratios, context);
    if (!chart.empty())
        bench::draw_chart(context.outcomes, chart);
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

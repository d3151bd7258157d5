// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "interrupt.hpp"
#include "malloc_tuning.hpp"
#include "request.hpp"
#include <boost/graph/spprc/version.hpp>

#include <CLI/CLI.hpp>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <iostream>
#include <limits>
#include <string>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace
{

std::vector< double > parse_limits(const std::string& list)
{
    std::vector< double > limits;
    for (std::size_t start = 0; start <= list.size();)
    {
        const std::size_t end = std::min(list.find(',', start), list.size());
        const std::string_view word
            = spprc_io::trimmed(std::string_view(list).substr(start, end - start));
        const auto value
            = word == "inf" ? std::numeric_limits< double >::infinity() : spprc_io::to_number(word);
        if (!value)
            throw cli::usage_error("--limit takes numbers or 'inf', separated by commas, not "
                + spprc_io::quoted(word));
        limits.push_back(*value);
        start = end + 1;
    }
    return limits;
}

double parse_number(const char* option, const std::string& word, double least)
{
    const auto value = spprc_io::to_number(word);
    if (!value || *value < least)
        throw cli::usage_error(std::string(option) + " takes a number"
            + (least == 0 ? " that is not negative" : "") + ", not " + spprc_io::quoted(word));
    return *value;
}

void describe(CLI::App& solve, cli::request& asked)
{
    const auto on = [&](const char* name, const char* value, const char* help, auto action)
    { solve.add_option_function< std::string >(name, action, help)->type_name(value); };
    solve
        .add_option("FILE", asked.files,
            "An edge list (CSV), DIMACS files, or an OR-Library, road, Solomon, SPPRCLIB or "
            "orienteering file")
        ->required()
        ->type_name("");
    solve.add_option("--problem", asked.problem, "Default: what the file describes, else shortest")
        ->check(CLI::IsMember({ "shortest", "pareto", "robust", "elementary", "orienteering" }))
        ->type_name("");
    on("--from", "ID", "The source, as the file names it",
        [&](const std::string& id) { asked.from = id; });
    on("--to", "ID", "The target", [&](const std::string& id) { asked.to = id; });
    on("--limit", "X[,X...]", "The most of each resource, or inf; for robust, w",
        [&](const std::string& list) { asked.limits = parse_limits(list); });
    on("--target", "X", "For robust, b: the cost to stay within in most scenarios",
        [&](const std::string& x) { asked.target = parse_number("--target", x, -1e308); });
    solve.add_option("--duals", asked.duals, "For Solomon files, lines of 'customer dual'")
        ->type_name("FILE");
    solve
        .add_option("--decimals", asked.decimals,
            "Truncates Euclidean distances. Default: 1 for whole coordinates, else exact")
        ->check(CLI::IsMember({ "exact", "0", "1", "2", "3", "4", "5", "6", "7", "8", "9" })
                    .description(""))
        ->type_name("N|exact");
    solve.add_option("--algorithm", asked.algorithm, "All give the optimum; auto is the fastest")
        ->check(CLI::IsMember({ "auto", "labeling", "pulse", "pulse-2013", "pulse-2014" }))
        ->type_name("");
    solve.add_option("--threads", asked.options.threads, "Default: 1; 0 is one a core")
        ->check(CLI::Range(0, 256).description(""))
        ->type_name("N");
    on("--time-limit", "SECONDS", "Stops with the best found so far",
        [&](const std::string& x)
        {
            asked.options.time_limit
                = std::chrono::duration< double >(parse_number("--time-limit", x, 0));
        });
    solve.add_flag("--json", asked.json, "Prints the answer as JSON");
}

cli::answer solve(cli::request asked)
{
    std::vector< spprc_io::text > texts(asked.files.size());
    std::transform(asked.files.begin(), asked.files.end(), texts.begin(), spprc_io::read_text);
    spprc_io::input input = spprc_io::read_input(texts);
    texts.clear();
    if (!asked.duals.empty() && input.kind != spprc_io::format::solomon)
        throw spprc_io::format_error(
            asked.files[0], 1, "--duals goes with a Solomon file, and this is not one");
    const auto duals
        = asked.duals.empty() ? std::nullopt : std::optional(spprc_io::read_text(asked.duals));

    const cli::stopwatch watch;
    bool shows_progress = false;
    if (!asked.json && isatty(2) != 0)
        asked.options.progress = [&](const boost::spprc::result& so_far)
        {
            if (watch.seconds() < 0.5)
                return;
            shows_progress = true;
            std::fprintf(stderr,
                "\r%.1f s, %llu labels, %zu MB. Ctrl-C prints the best so far.\033[K",
                watch.seconds(), static_cast< unsigned long long >(so_far.labels_created),
                so_far.peak_memory >> 20U);
        };
    asked.options.cancel = cli::catch_interrupts();

    cli::answer found = input.arcs
        ? cli::solve_network(*input.arcs, asked)
        : cli::solve_routing(std::move(*input.sites), input.kind, duals, asked);
    if (shows_progress)
        std::fputs("\r\033[K", stderr);
    return found;
}

int run(int argc, char** argv)
{
    CLI::App app("Shortest paths with resource constraints.", "spprc");
    app.set_version_flag("--version",
        "spprc " + std::to_string(BOOST_SPPRC_VERSION / 100000) + '.'
            + std::to_string(BOOST_SPPRC_VERSION / 100 % 1000) + '.'
            + std::to_string(BOOST_SPPRC_VERSION % 100));
    app.require_subcommand(1);
    cli::request asked;
    describe(*app.add_subcommand("solve", "Solves the problem in a file"), asked);
    try
    {
        app.parse(argc, argv);
    }
    catch (const CLI::ParseError& error)
    {
        return app.exit(error) == 0 ? 0 : 2;
    }
    const cli::answer found = solve(asked);
    asked.json ? cli::print_json(found) : cli::print_readable(found);
    if (!std::cout.flush())
        throw std::runtime_error("the answer could not be written");
    return 0;
}

} // namespace

int main(int argc, char** argv)
try
{
    cli::prefer_huge_pages();
    return run(argc, argv);
}
catch (const spprc_io::format_error& error)
{
    std::cerr << error.what() << '\n';
    return 2;
}
catch (const cli::usage_error& error)
{
    std::cerr << "spprc: " << error.what() << '\n';
    return 2;
}
catch (const std::bad_alloc&)
{
    std::cerr << "spprc: out of memory; --time-limit stops a search before it grows this far\n";
    return 1;
}
catch (const std::exception& error)
{
    std::cerr << "spprc: " << error.what() << '\n';
    return 1;
}

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "request.hpp"

#include <boost/graph/spprc/version.hpp>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

namespace cli
{

namespace
{

double parse_number(const char* option, const std::string& word, double least)
{
    const auto value = spprc_io::to_number(word);
    if (!value || *value < least)
        throw usage_error(std::string(option) + " takes a number"
            + (least == 0 ? " that is not negative" : "") + ", not " + spprc_io::quoted(word));
    return *value;
}

// In decimal digits, whatever it starts with.
std::size_t parse_count(
    const char* option, const std::string& word, std::size_t least, std::size_t most)
{
    const double value = spprc_io::to_number(word).value_or(-1);
    if (word.find_first_not_of("0123456789") != std::string::npos
        || value < static_cast< double >(least) || value > static_cast< double >(most))
        throw usage_error(std::string(option) + " takes a whole number from "
            + std::to_string(least) + " to " + std::to_string(most) + ", not "
            + spprc_io::quoted(word));
    return static_cast< std::size_t >(value);
}

std::vector< std::string > split_at_commas(const std::string& list)
{
    std::vector< std::string > parts(1);
    for (const char c : list)
        c == ',' ? void(parts.emplace_back()) : parts.back().push_back(c);
    return parts;
}

std::size_t parse_size(const std::string& word)
{
    const std::size_t end = std::min(word.find_first_not_of("0123456789."), word.size());
    const std::string unit = spprc_io::lower_case(spprc_io::trimmed(word.substr(end)));
    const auto number = spprc_io::to_number(word.substr(0, end));
    const std::size_t power = std::string_view("bkmgt").find(unit.empty() ? 'm' : unit[0]);
    if (!number || power == std::string_view::npos
        || (unit.size() > 1 && !spprc_io::is_among(unit.substr(1), "b ib")))
        throw usage_error(
            "--memory-limit takes a size such as 500 (MB) or 2G, not " + spprc_io::quoted(word));
    const double bytes = std::ldexp(*number, 10 * static_cast< int >(power));
    constexpr std::size_t most = std::numeric_limits< std::size_t >::max();
    return bytes < static_cast< double >(most) ? static_cast< std::size_t >(bytes) : most;
}

// [NAME=][LOW:]HIGH, [NAME]<=HIGH or [NAME]>=LOW
limit_request parse_limit(std::string_view entry)
{
    const usage_error misspelt("--limit takes numbers, 'inf' or LOW:HIGH, each perhaps after "
                               "NAME=, or NAME<=X or NAME>=X, "
                               "separated by commas, not "
        + spprc_io::quoted(entry));
    const auto number = [&](std::string_view word)
    {
        const auto value = spprc_io::trimmed(word) == "inf"
            ? infinity
            : spprc_io::to_number(spprc_io::trimmed(word));
        if (!value)
            throw usage_error(misspelt);
        return *value;
    };

    limit_request limit;
    const std::size_t equals = entry.find('=');
    const char relation = equals == std::string_view::npos || equals == 0 ? '=' : entry[equals - 1];
    const bool is_one_sided = relation == '<' || relation == '>';
    limit.name = equals == std::string_view::npos
        ? ""
        : spprc_io::trimmed(entry.substr(0, equals - (is_one_sided ? 1 : 0)));
    // A column's name is matched without its signs, so none may pass for an operator.
    if (const std::string_view signs = "<>!~+-*/^"; !limit.name.empty()
        && (signs.find(limit.name.front()) != signs.npos
            || signs.find(limit.name.back()) != signs.npos))
        throw usage_error(misspelt);

    const std::string_view range
        = entry.substr(limit.name.empty() && !is_one_sided ? 0 : equals + 1);
    const std::size_t colon = is_one_sided ? std::string_view::npos : range.find(':');
    if (relation == '>' || colon != std::string_view::npos)
        limit.lower = number(range.substr(0, colon));
    if (relation != '>' && !(limit.lower && colon + 1 == range.size()))
        limit.upper = number(range.substr(colon + 1));
    return limit;
}

void parse_limits(const std::string& list, request& asked)
{
    for (const std::string& entry : split_at_commas(list))
    {
        const limit_request limit = parse_limit(entry);
        if (!asked.limits.empty() && limit.name.empty() == asked.has_named_limits())
            throw usage_error("--limit takes a name for every limit, or for none");
        auto same = std::find_if(asked.limits.begin(), asked.limits.end(),
            [&](const limit_request& other)
            { return !limit.name.empty() && other.name == limit.name; });
        if (same == asked.limits.end())
        {
            same = asked.limits.insert(same, limit);
            if (!limit.name.empty())
                asked.columns.resources.push_back(limit.name);
        }
        else if (same->lower.has_value() == limit.lower.has_value()
            || (same->upper != infinity && limit.upper != infinity))
            throw usage_error("--limit names " + spprc_io::quoted(limit.name) + " twice");
        same->lower = std::max(same->lower, limit.lower);
        same->upper = std::min(same->upper, limit.upper);
        if (same->lower > same->upper || same->lower == infinity)
            throw usage_error("in --limit " + spprc_io::quoted(entry)
                + " the lower limit is infinite or above the upper one");
    }
}

void describe(CLI::App& solve, request& asked)
{
    const auto on = [&](const char* name, const char* value, const char* help,
                        const std::function< void(const std::string&) >& action)
    { return solve.add_option_function< std::string >(name, action, help)->type_name(value); };
    const auto word = [&](const char* name, const char* value, const char* help,
                          std::optional< std::string >& place)
    {
        on(name, value, help,
            [&place, name, value](const std::string& given)
            {
                if (given.empty())
                    throw usage_error(std::string(name) + " is empty: no "
                        + spprc_io::lower_case(value) + " is named");
                place = given;
            });
    };
    solve
        .add_option("FILE", asked.files,
            "An edge list, or a DIMACS, TNTP, GraphML, DOT, OR-Library, Solomon, TSPLIB or "
            "orienteering file; - is standard input")
        ->required()
        ->type_name("");
    solve.add_option("--problem", asked.problem, "Default: what the file describes, else shortest")
        ->check(CLI::IsMember({ "shortest", "pareto", "robust", "elementary", "orienteering" }))
        ->type_name("");
    word("--from", "VERTEX", "The source, as the file names it", asked.from);
    word("--to", "VERTEX", "The target", asked.to);
    solve
        .add_option("--limit",
            "The most of each resource, or inf; also NAME<=X and NAME>=X. It may be repeated. For "
            "robust, the worst cost allowed")
        ->type_name("[NAME=][LOW:]X[,...]")
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
        ->each([&](const std::string& list) { parse_limits(list, asked); });
    on("--paths", "K", "The K cheapest distinct paths",
        [&](const std::string& x) { asked.paths = parse_count("--paths", x, 1, 100000000); });
    word("--tail", "COLUMN", "Where an arc starts: a column's name or number", asked.columns.tail);
    word("--head", "COLUMN", "Where it ends", asked.columns.head);
    word("--cost", "COLUMN", "What to minimise", asked.columns.cost);
    solve.add_flag("--two-way", asked.columns.is_two_way, "Each row is an arc in both directions");
    on("--negative", "closed|cost", "What a negative cost means",
        [&](const std::string& meaning) { asked.columns.negative_is_closed = meaning == "closed"; })
        ->check(CLI::IsMember({ "closed", "cost" }).description(""));
    word(
        "--windows", "FILE", "A table of vertex, opens, closes and perhaps service", asked.windows);
    on("--window-columns", "VERTEX,OPENS,CLOSES[,SERVICE]",
        "Those columns of --windows, by name or number",
        [&](const std::string& list) { asked.window_columns = split_at_commas(list); });
    word("--clock", "COLUMN", "The travel time for --windows", asked.columns.clock);
    on("--target", "X", "For robust: the cost to stay within in most scenarios",
        [&](const std::string& x) { asked.target = parse_number("--target", x, -1e308); });
    on("--epsilon", "X", "For pareto: a smaller front, within a factor of 1 + X",
        [&](const std::string& x)
        { asked.epsilon = std::min(parse_number("--epsilon", x, 0), 1e99); });
    word("--duals", "FILE", "For routing files: rows of a customer and its dual", asked.duals);
    solve
        .add_option("--decimals", asked.decimals,
            "Truncates Euclidean distances. Default: as is usual for the format")
        ->check(CLI::IsMember({ "exact", "0", "1", "2", "3", "4", "5", "6", "7", "8", "9" })
                    .description(""))
        ->type_name("N|exact");
    solve.add_option("--algorithm", asked.algorithm, "All give the optimum; auto is the fastest")
        ->check(CLI::IsMember({ "auto", "labeling", "pulse", "pulse-2013", "pulse-2014" }))
        ->type_name("");
    on("--threads", "N", "Default: 1; 0 is one a core",
        [&](const std::string& x)
        { asked.options.threads = static_cast< unsigned >(parse_count("--threads", x, 0, 256)); });
    on("--time-limit", "SECONDS", "From the start; stops with the best found so far",
        [&](const std::string& x)
        {
            asked.options.time_limit
                = std::chrono::duration< double >(parse_number("--time-limit", x, 0));
        });
    on("--memory-limit", "SIZE",
        "In MB, or with k, M or G; stops with the best found so far. Default: as the machine "
        "allows",
        [&](const std::string& x) { asked.memory_limit = parse_size(x); });
    word("--svg", "FILE", "Draws the path, or the front of two objectives", asked.svg);
    solve.add_flag("--json", asked.json, "Prints the answer as JSON");
}

} // namespace

std::optional< int > parse_arguments(int argc, char** argv, request& asked)
{
    CLI::App app("Shortest paths with resource constraints.", "spprc");
    app.set_version_flag("--version",
        "spprc " + std::to_string(BOOST_SPPRC_VERSION / 100000) + '.'
            + std::to_string(BOOST_SPPRC_VERSION / 100 % 1000) + '.'
            + std::to_string(BOOST_SPPRC_VERSION % 100));
    app.require_subcommand(1);
    describe(*app.add_subcommand("solve", "Solves the problem in a file"), asked);
    try
    {
        app.parse(argc, argv);
    }
    catch (const CLI::ParseError& error)
    {
        return app.exit(error) == 0 ? 0 : 2;
    }
    asked.columns.needs_clock = asked.windows.has_value();
    asked.columns.are_scenarios = asked.problem == "robust";
    asked.columns.from = asked.from;
    asked.columns.to = asked.to;
    asked.columns.needs_only_the_cost
        = asked.limits.empty() && asked.problem != "pareto" && asked.problem != "robust";
    if ((asked.columns.clock || !asked.window_columns.empty()) && !asked.windows)
        throw usage_error("--clock and --window-columns go with --windows");
    if (const std::size_t count = asked.window_columns.size();
        count != 0 && count != 3 && count != 4)
        throw usage_error("--window-columns takes three or four columns");
    if (asked.columns.are_scenarios && asked.has_named_limits())
        throw usage_error("for --problem robust, --limit takes one number");
    if (std::count(asked.files.begin(), asked.files.end(), "-") + (asked.duals == "-" ? 1 : 0)
            + (asked.windows == "-" ? 1 : 0)
        > 1)
        throw usage_error("standard input can be read only once");
    return std::nullopt;
}

} // namespace cli

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "request.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <iostream>
#include <nlohmann/json.hpp>
#include <string>
#include <utility>

namespace cli
{

namespace
{

using json = nlohmann::ordered_json;
using spprc_io::escaped;

constexpr std::size_t most_resources = 12;

bool is_approximate(const answer& found)
{
    return found.result.guarantee == boost::spprc::guarantee::approximation;
}

const char* status_of(const answer& found)
{
    return !found.result.complete() ? "stopped"
        : found.paths.empty()       ? "infeasible"
        : is_approximate(found)     ? "approximate"
                                    : "optimal";
}

std::string in_words(const answer::limit& limit)
{
    const std::string range = limit.lower ? " from " + spelled(*limit.lower)
            + (limit.upper == infinity ? " on" : " to " + spelled(limit.upper))
        : limit.upper != infinity ? " at most " + spelled(limit.upper)
        : limit.has_windows       ? ""
                                  : " without a limit";
    return range + (limit.has_windows ? " within time windows" : "");
}

void add_rows(const answer& found, const answer::path& path, json& out)
{
    out["rows"] = json::array();
    out["lines"] = json::array();
    if (found.has_ids)
        out["ids"] = json::array();
    for (const answer::row& row : path.rows)
    {
        out["rows"].push_back(row.number);
        out["lines"].push_back(row.line);
        if (found.has_ids)
            out["ids"].push_back(found.numbered_ids ? json(std::stoll(row.id)) : json(row.id));
    }
}

void print_rows(const answer& found, const answer::path& path)
{
    if (path.rows.empty())
        return;
    for (const answer::row& row : path.rows)
        std::cout << (&row == path.rows.data() ? "  rows " : ", ") << row.number;
    for (std::size_t i = 0; found.has_ids && i < path.rows.size(); ++i)
        std::cout << (i == 0 ? "; ids " : ", ") << escaped(path.rows[i].id);
    std::cout << '\n';
}

void print_understanding(const answer& found)
{
    std::cout << "Read as: " << found.format << ". Sought: " << found.purpose << ' '
              << escaped(found.objective_name);
    for (std::size_t k = 0; k < std::min(found.limits.size(), most_resources); ++k)
        std::cout << (k == 0 ? ", with " : "; ") << escaped(found.resource_names[k])
                  << in_words(found.limits[k]);
    std::cout << (found.limits.size() > most_resources ? "; and more with --json.\n" : ".\n");
    for (const std::string& note : found.notes)
        std::cout << escaped(note) << ".\n";
}

} // namespace

std::string spelled(long double x)
{
    std::array< char, 64 > digits {};
    std::snprintf(digits.data(), digits.size(),
        x == std::floor(x) && std::abs(x) < 9e18L ? "%.0Lf" : "%.14Lg", x == 0 ? 0 : x);
    return digits.data();
}

void print_json(const answer& found)
{
    const auto number
        = [](long double x) { return std::isfinite(x) ? json::parse(spelled(x)) : json(); };
    json out { { "status", status_of(found) }, { "seconds", found.seconds } };
    if (!found.result.complete() || found.paths.empty())
        out["reason"] = !found.result.complete() ? to_string(found.result.status)
            : found.is_unreachable               ? "unreachable"
                                                 : "limits";
    if (is_approximate(found))
        out["factor"] = found.result.factor;
    out["method"] = std::string(found.result.method);
    out["format"] = found.format;
    out["objective_name"] = found.objective_name;
    out["resource_names"] = found.resource_names;
    out["limits"] = json::array();
    for (const answer::limit& limit : found.limits)
        out["limits"].push_back({ { "lower", number(limit.lower.value_or(-infinity)) },
            { "upper", number(limit.upper) }, { "windows", limit.has_windows } });
    out["notes"] = found.notes;
    out["warnings"] = found.warnings;
    out["paths"] = json::array();
    for (const answer::path& path : found.paths)
    {
        json resources = json::array();
        json vertices = json::array();
        for (const long double x : path.resources)
            resources.push_back(number(x));
        for (const std::string& name : path.vertices)
            vertices.push_back(found.numbered_vertices ? json(std::stoll(name)) : json(name));
        out["paths"].push_back({ { "objective", number(path.objective) },
            { "resources", std::move(resources) }, { "vertices", std::move(vertices) } });
        if (found.has_rows)
            add_rows(found, path, out["paths"].back());
    }

    // JSON lets DEL and the second block of control characters through, unless all but ASCII is
    // escaped.
    const std::string plain = out.dump(-1, ' ', false, json::error_handler_t::replace);
    std::cout << (escaped(plain) == plain ? plain
                                          : out.dump(-1, ' ', true, json::error_handler_t::replace))
              << '\n';
}

void print_readable(const answer& found)
{
    const std::string time = spelled(std::round(found.seconds * 1e4L) / 1e4L) + " s";
    if (!found.result.complete())
        std::cout << "Stopped (" << to_string(found.result.status) << ") after " << time
                  << (found.paths.empty() ? ", with no path so far.\n"
                                          : ". The best so far, not proved optimal:\n");
    else if (found.paths.empty())
        std::cout << (found.is_unreachable
                ? "Infeasible: the target is unreachable from the source, whatever the limits ("
                : "Infeasible: no path meets the limits (")
                  << time << ").\n";
    else
        std::cout << (is_approximate(found) ? "Within a factor of " + spelled(found.result.factor)
                                            : "Optimal")
                  << (found.paths.size() > 1 ? ", " + std::to_string(found.paths.size()) + " paths"
                                             : "")
                  << " (" << time << ").\n";
    for (const answer::path& path : found.paths)
    {
        std::cout << escaped(found.objective_name) << (found.purpose == "the most" ? ": " : " ")
                  << spelled(path.objective);
        for (std::size_t k = 0; k < std::min(path.resources.size(), most_resources); ++k)
            std::cout << ", " << escaped(found.resource_names[k]) << ' '
                      << spelled(path.resources[k]);
        std::cout << (path.resources.size() > most_resources ? ", and more with --json\n " : "\n ");
        for (const std::string& name : path.vertices)
            std::cout << (&name == path.vertices.data() ? " " : " -> ") << escaped(name);
        std::cout << '\n';
        print_rows(found, path);
    }
    if (!found.format.empty())
        print_understanding(found);
}

} // namespace cli

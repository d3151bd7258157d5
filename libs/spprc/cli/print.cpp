// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "request.hpp"

#include <nlohmann/json.hpp>

#include <array>
#include <cmath>
#include <cstdio>
#include <iostream>

namespace cli
{
namespace
{

// Whole numbers in full; others to 14 digits, which hides the rounding of their sums.
std::string spelled(long double x)
{
    std::array< char, 64 > digits {};
    std::snprintf(digits.data(), digits.size(),
        x == std::floor(x) && std::abs(x) < 9e18L ? "%.0Lf" : "%.14Lg", x == 0 ? 0 : x);
    return digits.data();
}

const char* status_of(const answer& found)
{
    return !found.result.complete() ? "stopped" : found.paths.empty() ? "infeasible" : "optimal";
}

} // namespace

void print_json(const answer& found)
{
    using json = nlohmann::ordered_json;
    json paths = json::array();
    for (const answer::path& path : found.paths)
    {
        json resources = json::array();
        json vertices = json::array();
        for (const long double x : path.resources)
            resources.push_back(json::parse(spelled(x)));
        for (const std::string& name : path.vertices)
            vertices.push_back(found.numbered_vertices ? json(std::stoll(name)) : json(name));
        paths.push_back({ { "objective", json::parse(spelled(path.objective)) },
            { "resources", std::move(resources) }, { "vertices", std::move(vertices) } });
    }
    std::cout << json { { "status", status_of(found) }, { "seconds", found.seconds },
        { "paths", std::move(paths) } }
              << '\n';
}

void print_readable(const answer& found)
{
    constexpr std::size_t most_resources = 12;
    const std::string time = spelled(std::round(found.seconds * 1e4L) / 1e4L) + " s";
    if (!found.result.complete())
        std::cout << "Stopped (" << to_string(found.result.status) << ") after " << time
                  << (found.paths.empty() ? ", with no path so far.\n"
                                          : ". The best so far, not proved optimal:\n");
    else if (found.paths.empty())
        std::cout << "Infeasible: no path meets the limits (" << time << ").\n";
    else
        std::cout << "Optimal"
                  << (found.paths.size() > 1 ? ", " + std::to_string(found.paths.size()) + " paths"
                                             : "")
                  << " (" << time << ").\n";

    for (const answer::path& path : found.paths)
    {
        std::cout << found.objective_name << ' ' << spelled(path.objective);
        for (std::size_t k = 0; k < std::min(path.resources.size(), most_resources); ++k)
            std::cout << ", " << found.resource_names[k] << ' ' << spelled(path.resources[k]);
        std::cout << (path.resources.size() > most_resources ? ", and more with --json\n " : "\n ");
        for (const std::string& name : path.vertices)
            std::cout << (&name == path.vertices.data() ? " " : " -> ") << name;
        std::cout << '\n';
    }
}

} // namespace cli

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "routing.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

namespace spprc_io
{
namespace
{

// Every pair of sites is an arc, so this already means 25 million of them.
constexpr std::int64_t most_sites = 5000;

double read_non_negative(scanner& in, const char* what)
{
    const double value = in.number(what);
    if (value < 0)
        in.fail(std::string(what) + " is negative");
    return value;
}

// The columns `id x y` with which both coordinate formats begin a row.
routing_instance::site& read_site(
    scanner& in, routing_instance& instance, std::set< std::string >& names)
{
    if (instance.sites.size() == most_sites)
        in.fail("more than " + std::to_string(most_sites) + " sites");
    auto& site = instance.sites.emplace_back();
    site.line = in.line();
    site.name = std::to_string(in.integer("the customer number", 0, 1000000000));
    if (!names.insert(site.name).second)
        in.fail("customer " + site.name + " is listed twice");
    site.x = in.number("the x coordinate");
    site.y = in.number("the y coordinate");
    return site;
}

void read_window(scanner& in, routing_instance::site& site)
{
    site.opens = read_non_negative(in, "the opening time");
    site.closes = read_non_negative(in, "the closing time");
    if (site.closes < site.opens)
        in.fail("the time window of customer " + site.name + " closes before it opens");
}

// "KEY : value" or "KEY", with the key in lower case.
std::pair< std::string, text > split_keyword(const scanner& in, const text& source)
{
    const std::string_view line = in.rest_of_line();
    const std::size_t colon = std::min(line.find(':'), line.size());
    const std::string_view value = trimmed(line.substr(std::min(colon + 1, line.size())));
    // Padded, so that a scanner over the value reports the right line.
    return { lower_case(trimmed(line.substr(0, colon))),
        text { source.name, std::string(in.line() - 1, '\n').append(value) } };
}

void read_demands(scanner& in, routing_instance& instance)
{
    const auto n = static_cast< std::int64_t >(instance.sites.size());
    std::vector< bool > seen(instance.sites.size());
    for (std::int64_t i = 0; i < n; ++i)
    {
        const auto v
            = static_cast< std::size_t >(in.onward("a demand").integer("the vertex", 1, n) - 1);
        if (seen[v])
            in.fail("vertex " + std::to_string(v + 1) + " has two demands");
        seen[v] = true;
        instance.sites[v].demand = read_non_negative(in, "the demand");
        instance.sites[v].line = in.line();
    }
}

void read_section(const std::string& key, scanner& in, routing_instance& instance)
{
    const std::size_t n = instance.sites.size();
    if (n == 0)
        in.fail("DIMENSION must come before the sections");
    in.next_line();
    if (key == "edge_weight_section")
        while (instance.matrix.size() < n * n)
            instance.matrix.push_back(in.onward("an edge weight").number("an edge weight"));
    else if (key == "node_weight_section")
        for (auto& site : instance.sites)
            site.prize = -in.onward("a vertex weight").number("a vertex weight");
    else
        read_demands(in, instance);
    in.end_line();
}

} // namespace

bool routing_instance::has_whole_coordinates() const
{
    return std::all_of(sites.begin(), sites.end(),
        [](const site& s) { return s.x == std::floor(s.x) && s.y == std::floor(s.y); });
}

std::vector< double > routing_instance::distances(std::optional< int > decimals) const
{
    if (!matrix.empty())
        return matrix;
    const double scale = std::pow(10.0, decimals.value_or(0));
    std::vector< double > all;
    all.reserve(sites.size() * sites.size());
    for (const site& a : sites)
        for (const site& b : sites)
        {
            const double exact = std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
            // The nudge keeps a distance such as 0.3 from being cut to 0.2 by rounding.
            all.push_back(decimals ? std::floor(exact * scale * (1 + 1e-14)) / scale : exact);
        }
    return all;
}

routing_instance read_solomon(const text& source)
{
    routing_instance instance;
    instance.file = source.name;
    instance.has_windows = true;
    std::set< std::string > names;
    bool in_vehicle_section = false;
    scanner in(source);
    while (in.next_line())
    {
        in_vehicle_section |= lower_case(in.peek()) == "vehicle";
        if (!in_vehicle_section || (instance.sites.empty() && !to_number(in.peek())))
            continue;
        if (!instance.capacity)
        {
            in.number("the number of vehicles");
            instance.capacity = read_non_negative(in, "the capacity");
        }
        else
        {
            auto& site = read_site(in, instance, names);
            site.demand = read_non_negative(in, "the demand");
            read_window(in, site);
            site.service = read_non_negative(in, "the service time");
        }
        in.end_line();
    }
    if (instance.sites.empty())
        in.fail("the file ends before the depot's row");
    return instance;
}

routing_instance read_spprclib(const text& source)
{
    routing_instance instance;
    instance.file = source.name;
    std::set< std::string > seen;
    scanner in(source);
    while (in.next_line())
    {
        const auto [key, value] = split_keyword(in, source);
        if (key == "eof")
            break;
        if (key != "comment" && !seen.insert(key).second)
            in.fail(quoted(key) + " appears twice");
        scanner field(value);
        field.next_line();
        if (key == "dimension")
        {
            instance.sites.resize(
                static_cast< std::size_t >(field.integer("DIMENSION", 1, most_sites)));
            for (std::size_t v = 0; v < instance.sites.size(); ++v)
                instance.sites[v].name = std::to_string(v + 1);
        }
        else if (key == "capacity")
            instance.capacity = read_non_negative(field, "CAPACITY");
        else if (key == "edge_weight_section" || key == "node_weight_section"
            || key == "demand_section")
            read_section(key, in, instance);
        else if (key == "edge_weight_type" || key == "edge_weight_format")
        {
            if (lower_case(field.peek())
                != (key == "edge_weight_type" ? "explicit" : "full_matrix"))
                in.fail("only EXPLICIT weights in a FULL_MATRIX can be read, not "
                    + quoted(field.peek()));
        }
        else if (key != "name" && key != "comment" && key != "type")
            in.fail("expected a keyword such as CAPACITY, not " + quoted(in.rest_of_line()));
    }
    for (const char* needed :
        { "DIMENSION", "EDGE_WEIGHT_SECTION", "NODE_WEIGHT_SECTION", "CAPACITY", "DEMAND_SECTION" })
        if (seen.count(lower_case(needed)) == 0)
            in.fail(std::string("the file has no ") + needed);
    return instance;
}

routing_instance read_orienteering(const text& source)
{
    routing_instance instance;
    instance.file = source.name;
    instance.has_windows = true;
    scanner in(source);
    in.onward("the header").number("the header's first number");
    in.number("the header's second number");
    const auto customers
        = static_cast< std::size_t >(in.integer("the number of customers", 0, most_sites - 1));
    in.next_line();
    std::set< std::string > names;
    while (in.next_line())
    {
        auto& site = read_site(in, instance, names);
        site.service = read_non_negative(in, "the service time");
        site.prize = read_non_negative(in, "the score");
        // A frequency, a count, and that many visit patterns: all unused, but they show a short
        // row.
        in.number("the visit frequency");
        for (auto patterns = in.integer("the number of visit patterns", 0, 1000000); patterns != 0;
             --patterns)
            in.number("a visit pattern");
        read_window(in, site);
        in.end_line();
    }
    if (instance.sites.size() != customers + 1)
        in.fail("the header promises a depot and " + std::to_string(customers)
            + " customers, but the file has " + std::to_string(instance.sites.size()) + " rows");
    return instance;
}

void read_duals(const text& source, routing_instance& instance)
{
    std::map< std::string, routing_instance::site* > unset;
    for (auto& site : instance.sites)
        unset[site.name] = &site;
    scanner in(source);
    while (in.next_line())
    {
        if (in.peek().front() == '#')
            continue;
        const std::string name = std::to_string(in.integer("the customer number", 0, 1000000000));
        const auto found = unset.find(name);
        if (found == unset.end())
            in.fail(instance.file + " has no customer " + name);
        if (found->second == nullptr)
            in.fail("customer " + name + " has two dual values");
        std::exchange(found->second, nullptr)->prize = in.number("the dual value");
        in.end_line();
    }
    if (in.line() == 0)
        in.fail("the file has no dual values");
}

} // namespace spprc_io

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "routing.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>

namespace spprc_io
{
double read_non_negative(scanner& in, const char* what)
{
    const double value = in.number(what);
    if (value < 0)
        in.fail(std::string(what) + " is negative");
    return value;
}

namespace
{

// TSPLIB writes degrees and minutes as DDD.MM, and fixes these values of pi and the earth's radius.
double geographical_distance(const routing_instance::site& a, const routing_instance::site& b)
{
    const auto radians
        = [](double x) { return 3.141592 * (std::trunc(x) + 5 * (x - std::trunc(x)) / 3) / 180; };
    const double across = std::cos(radians(a.y) - radians(b.y));
    const double cosine = ((1 + across) * std::cos(radians(a.x) - radians(b.x))
                              - (1 - across) * std::cos(radians(a.x) + radians(b.x)))
        / 2;
    return std::floor(6378.388 * std::acos(std::clamp(cosine, -1.0, 1.0)) + 1);
}

// Spreadsheets put these between the numbers. Among semicolons or tabs, a comma is a decimal mark.
text with_spaces(text source)
{
    const bool has_decimal_commas = source.content.find_first_of(";\t") != std::string::npos
        && source.content.find(",\t") == std::string::npos;
    for (char& c : source.content)
        c = c == ',' && has_decimal_commas                 ? '.'
            : c == ',' || c == ';' || c == '"' || c == ':' ? ' '
                                                           : c;
    return source;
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

} // namespace

bool routing_instance::has_whole_coordinates() const
{
    return std::all_of(sites.begin(), sites.end(),
        [](const site& s) { return s.x == std::floor(s.x) && s.y == std::floor(s.y); });
}

double routing_instance::distance(
    std::size_t from, std::size_t to, std::optional< int > decimals) const
{
    if (!matrix.empty())
        return matrix[from * sites.size() + to];
    const site& a = sites[from];
    const site& b = sites[to];
    const double x = std::abs(a.x - b.x);
    const double y = std::abs(a.y - b.y);
    const double z = std::abs(a.z - b.z);
    const double exact = std::sqrt(x * x + y * y + z * z);
    if (decimals)
    {
        double power = 1;
        for (int i = 0; i < *decimals; ++i)
            power *= 10;
        // The nudge keeps a distance such as 0.3 from being cut to 0.2 by rounding.
        return std::floor(exact * power * (1 + 1e-14)) / power;
    }
    switch (rule)
    {
    case distance_rule::nearest:
        return std::floor(exact * scale + 0.5) / scale;
    case distance_rule::ceiling:
        return std::ceil(exact * scale) / scale;
    case distance_rule::floor:
        return std::floor(exact * scale) / scale;
    case distance_rule::manhattan:
        return std::floor((x + y + z) * scale + 0.5) / scale;
    case distance_rule::maximum:
        return std::floor(std::max({ x, y, z }) * scale + 0.5) / scale;
    case distance_rule::geographical:
        return geographical_distance(a, b);
    case distance_rule::pseudo_euclidean:
        return std::ceil(std::sqrt((x * x + y * y) / 10) * scale) / scale;
    default:
        return exact;
    }
}

routing_instance read_solomon(const text& given)
{
    const text source = with_spaces(given);
    routing_instance instance;
    instance.file = source.name;
    instance.has_windows = true;
    std::set< std::string > names;
    bool expects_fleet = false;
    scanner in(source);
    while (in.next_line())
    {
        if (instance.sites.empty() && !to_number(in.peek()))
        {
            // The capacity stands after its word, or under it.
            while (!in.peek().empty())
            {
                const std::string word = lower_case(in.word(""));
                expects_fleet = expects_fleet || is_among(word, "vehicle capacity");
                if (word == "capacity" && to_number(in.peek()))
                    instance.capacity = read_non_negative(in, "the capacity");
            }
            continue;
        }
        if (instance.sites.empty() && in.words_left() == 1 && !instance.capacity && !expects_fleet)
            continue; // a name
        if (instance.sites.empty() && !instance.capacity && in.words_left() <= 2)
        {
            if (in.words_left() == 1
                && lower_case(
                       source.content.substr(
                           0, static_cast< std::size_t >(in.peek().data() - source.content.data())))
                        .find("capacity")
                    == std::string::npos)
                continue; // the fleet alone
            if (in.words_left() == 2)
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
    // The first copies end with this row.
    if (const std::size_t n = instance.sites.size(); n > 1 && n < 999
        && instance.sites.back().name == "999" && instance.sites.back().closes == 0)
        instance.sites.pop_back();
    if (instance.sites.empty())
        in.fail("the file ends before the depot's row");
    instance.needs_capacity = !instance.capacity;
    return instance;
}

routing_instance read_scored_points(const text& given)
{
    const text source = with_spaces(given);
    routing_instance instance;
    instance.file = source.name;
    instance.has_windows = instance.has_prizes = instance.collects_scores = true;
    instance.rule = distance_rule::exact;
    instance.clock_name = "length";
    scanner in(source);
    // The files for teams name their numbers, and have the target last.
    const bool is_named = lower_case(in.onward("the header").peek()) == "n";
    const auto field = [&](const char* what)
    {
        if (is_named)
            in.onward(what).word(what);
        return read_non_negative(in, what);
    };
    const double promised = is_named ? field("the number of points") : 0;
    const double first = field(is_named ? "the number of paths" : "the budget");
    const double second = field(is_named ? "the budget" : "the number of paths");
    in.end_line();
    if ((is_named ? first : second) != 1)
        in.fail("this is a team orienteering problem, for several paths, which this command does "
                "not solve");
    while (in.next_line())
    {
        if (instance.sites.size() == most_sites)
            in.fail("more than " + std::to_string(most_sites) + " sites");
        auto& site = instance.sites.emplace_back();
        site.name = std::to_string(instance.sites.size());
        site.line = in.line();
        site.x = in.number("the x coordinate");
        site.y = in.number("the y coordinate");
        site.prize = read_non_negative(in, "the score");
        site.closes = std::numeric_limits< double >::infinity();
        in.end_line();
    }
    if (instance.sites.size() < 2
        || (is_named && static_cast< double >(instance.sites.size()) != promised))
        in.fail("the file has " + std::to_string(instance.sites.size())
            + " points, which is too few or not what its header says");
    instance.target = is_named ? instance.sites.size() - 1 : 1;
    instance.sites[instance.target].closes = is_named ? second : first;
    return instance;
}

routing_instance read_orienteering(const text& source)
{
    routing_instance instance;
    instance.file = source.name;
    instance.has_windows = instance.has_prizes = instance.collects_scores = true;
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

} // namespace spprc_io

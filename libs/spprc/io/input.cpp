// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "input.hpp"
#include "column_names.hpp"
#include "dot_tokens.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace spprc_io
{
namespace
{

bool is_all_numbers(scanner in)
{
    while (!in.peek().empty())
        if (!to_number(in.word("")))
            return false;
    return true;
}

bool is_dimacs(scanner in)
{
    while (lower_case(in.peek().substr(0, 1)) == "c")
        if (!in.next_line())
            return false;
    const std::string kind = lower_case(in.word(""));
    if (kind == "p" && !in.peek().empty())
        return !to_number(in.word("")) && to_number(in.peek());
    return kind == "a" && to_number(in.peek()) && (in.line() == 1 || in.words_left() == 3);
}

// Whether all lines from here on are this wide, and are numbered in turn.
bool are_numbered_rows(scanner in, std::size_t width)
{
    std::size_t rows = 0;
    const double first = to_number(in.peek()).value_or(-1);
    do
    {
        if (in.words_left() != width
            || (to_number(in.peek()) != first + static_cast< double >(rows++)
                && in.peek() != "999"))
            return false;
    } while (in.next_line());
    return rows >= 2 && (first == 0 || first == 1);
}

// A file that starts with a line of numbers.
format detect_numeric(const text& source, scanner in)
{
    const std::size_t words = in.words_left();
    scanner second = in;
    second.next_line();
    scanner third = second;
    third.next_line();
    if (words <= 3 && are_numbered_rows(second, 9))
        source.fail(1,
            "this is a pickup and delivery problem in the format of Li and Lim, which this command "
            "does not solve; the example pdptw does");
    if (are_numbered_rows(in, 7) || (words == 2 && are_numbered_rows(second, 7)))
        return format::solomon;
    if (words == 2)
        return second.words_left() == 3 && third.words_left() == 3
                && (in.word(""), to_number(in.peek()) == 1)
            ? format::scored_points
            : format::road_list;
    if (words == 4 && second.words_left() == 2
        && (third.words_left() == 0 || third.words_left() >= 7))
        return format::orienteering;
    while (third.words_left() == 2)
        third.next_line();
    if (words == 4 && second.words_left() == 2 && third.words_left() >= 7
        && third.line() > second.line() + 1)
        source.fail(1,
            "this is a problem with several depots or days in Cordeau's format, which this command "
            "does not solve");
    return format::or_library;
}

bool is_dot(const text& source)
try
{
    dot_tokens in(source);
    in.accept("strict");
    if (!in.accept("graph") && !in.accept("digraph"))
        return false;
    for (int i = 0; i < 4 && !in.is("{") && in.type != dot_tokens::kind::end; ++i)
        in.next(); // the name, even if it is faulty
    return in.is("{");
}
catch (const format_error&)
{
    return false;
}

bool is_tntp(scanner in)
{
    for (; in.peek().substr(0, 1) == "~"; in.next_line())
        if (is_tntp_header(in.rest_of_line().substr(1)))
            return true;
    const std::string start = lower_case(in.rest_of_line().substr(0, 20));
    return is_among(
        start.substr(0, start.find_first_of(" \t>")), "<number <first <end <original <total");
}

// Formats that open with a mark of their own.
std::optional< format > detect_marked(const text& source, const scanner& in)
{
    const bool is_a_matrix = source.content.rfind("%%", 0) == 0
        && lower_case(source.content.substr(2, 12)) == "matrixmarket";
    const std::string start = is_a_matrix ? "%%" : lower_case(in.rest_of_line().substr(0, 40));
    const auto starts_with = [&](std::string_view mark) { return start.rfind(mark, 0) == 0; };
    if (starts_with("<?xml") || starts_with("<!")
        || (starts_with("<") && start.find("graphml") != std::string::npos))
    {
        if (source.content.find("<graphml") == std::string::npos
            && source.content.find(":graphml") == std::string::npos)
            source.fail(1, "this is XML, but not GraphML");
        return format::graphml;
    }
    if (is_tntp(in))
        return format::tntp;
    for (const auto& [mark, name] : { std::pair("%%", "Matrix Market"), { "*vertices", "Pajek" },
             { "{\"", "JSON" }, { "[{", "JSON" }, { "graph [", "GML" } })
        if (starts_with(mark) || start == "{" || start == "[")
            source.fail(1,
                std::string("this is a ") + (start.size() == 1 ? "JSON" : name)
                    + " file, which this command does not read; save it as a CSV edge list");
    return is_dot(source) ? std::optional(format::dot) : std::nullopt;
}

// A line such as "VEHICLE", "NUMBER CAPACITY" or the heading of the customers.
bool is_solomon_heading(const std::string& line)
{
    const std::string name = plain_name(line);
    return is_among(name, "vehicle number_capacity vehicle_number_capacity")
        || (name.find("xcoord") != std::string::npos && name.find("ready") != std::string::npos)
        || (name.rfind("vehicle_number_", 0) == 0 && to_number(name.substr(15)));
}

bool starts_with_numbers(const text& source)
{
    scanner in(source);
    return in.next_line() && is_all_numbers(in) && in.words_left() >= 2;
}

bool starts_with_a_comment(const text& source)
{
    const std::size_t first = source.content.find_first_not_of(" \t\n");
    return first != std::string::npos && is_comment(source.content.substr(first, 2));
}

input read_as(format kind, const std::vector< text >& sources, const column_choice& choice)
{
    const text& first = sources.front();
    switch (kind)
    {
    case format::dimacs:
        return { kind, read_dimacs(sources), {} };
    case format::road_list:
        return { kind, read_road_list(first), {} };
    case format::or_library:
        return { kind, read_or_library(first), {} };
    case format::tntp:
        return { kind, read_tntp(first, choice), {} };
    case format::graphml:
        return { kind, read_graphml(first, choice), {} };
    case format::dot:
        return { kind, read_dot(first, choice), {} };
    case format::solomon:
        return { kind, {}, read_solomon(first) };
    case format::tsplib:
        return { kind, {}, read_tsplib(first) };
    case format::orienteering:
        return { kind, {}, read_orienteering(first) };
    case format::scored_points:
        return { kind, {}, read_scored_points(first) };
    case format::edge_list:
        break;
    }
    return { format::edge_list, read_edge_list(first, choice), {} };
}

std::optional< input > read_as_numeric(const std::vector< text >& sources)
{
    scanner in(sources.front());
    if (!in.next_line() || !starts_with_numbers(sources.front()))
        return std::nullopt;
    const format kind = detect_numeric(sources.front(), in);
    try
    {
        return read_as(kind, sources, {});
    }
    catch (const format_error&)
    {
        return std::nullopt;
    }
}

} // namespace

const char* name_of(format kind)
{
    constexpr std::array names { "edge list", "DIMACS", "road list", "OR-Library", "Solomon",
        "TSPLIB", "orienteering with time windows", "Chao or Tsiligirides", "TNTP", "GraphML",
        "DOT" };
    return names.at(static_cast< std::size_t >(kind));
}

format detect(const text& source)
{
    scanner in(source);
    const bool has_words = in.next_line();
    if (const auto marked = detect_marked(source, in))
        return *marked;
    if (!has_words)
        return format::edge_list;
    if (starts_with_numbers(source))
        return starts_with_a_comment(source) ? format::edge_list : detect_numeric(source, in);
    if (scanner words = in; lower_case(words.word("")) == "sp" && lower_case(words.peek()) == "min")
        return format::road_list;
    if (is_dimacs(in))
        return format::dimacs;
    if (const std::string_view line = in.rest_of_line(); line.size() > 2 && line[0] == 'n'
        && !to_number(line.substr(1, 1)) && to_number(trimmed(line.substr(2)))
        && lower_case(source.content.substr(0, 100)).find("tmax") != std::string::npos)
        return format::scored_points;
    while (is_among(lower_case(in.peek()), "comment comment:") && in.next_line())
        continue;
    for (int line = 0; line < 12 && !in.peek().empty(); in.next_line())
    {
        const std::string start = lower_case(trimmed(in.rest_of_line().substr(
            0, std::min< std::size_t >(in.rest_of_line().find(':'), 200))));
        scanner rest = in;
        const std::string word = lower_case(rest.word(""));
        if (is_among(start, "dimension edge_weight_section edge_weight_type node_coord_section")
            || (word == "dimension" && rest.words_left() == 1 && to_number(rest.peek()))
            || (start == "type" && in.rest_of_line().size() > 4))
            return format::tsplib;
        if (start == "vehicle"
            || (is_solomon_heading(start)
                && (line != 0 || start.find("xcoord") != std::string::npos
                    || start.find_first_of(",;") == std::string::npos)
                && !to_number(word) && start.find("vehicle,") == std::string::npos))
            return format::solomon;
        if (line == 1 && rest.words_left() == 1 && is_all_numbers(in)
            && (rest.next_line(), are_numbered_rows(rest, 7)))
            return format::solomon;
        line += is_among(word, "comment comment:") ? 0 : 1;
    }
    return format::edge_list;
}

input read_input(const std::vector< text >& sources, const column_choice& choice)
{
    for (const text& source : sources)
        if (sources.size() > 1 && detect(source) != format::dimacs)
            source.fail(1, "only DIMACS .gr files can be given together, and this is not one");
    format kind = detect(sources.front());
    const bool could_lack_a_header = kind == format::or_library || kind == format::road_list;
    if (could_lack_a_header && choice.tail && choice.head)
        kind = format::edge_list;
    try
    {
        return read_as(kind, sources, choice);
    }
    catch (const format_error& error)
    {
        // Comments before rows of numbers may hold an edge list's header, but need not.
        if (const auto other
            = kind == format::edge_list && !choice.tail ? read_as_numeric(sources) : std::nullopt)
            return *other;
        throw format_error(error,
            std::string(" (read as: ") + name_of(kind)
                + (kind != format::edge_list && could_lack_a_header
                        ? "; if it is an edge list, its header is missing: add one such as 'tail "
                          "head cost', or give --tail 1 --head 2 --cost 3)"
                        : ")"));
    }
}

} // namespace spprc_io

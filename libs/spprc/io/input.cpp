// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "input.hpp"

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
    while (lower_case(in.peek()) == "c")
        if (!in.next_line())
            return false;
    const std::string kind = lower_case(in.word(""));
    if (kind == "p" && !in.peek().empty())
        return !to_number(in.word("")) && to_number(in.peek());
    return kind == "a" && to_number(in.peek());
}

} // namespace

format detect(const text& source)
{
    scanner in(source);
    if (!in.next_line())
        return format::edge_list;
    if (is_all_numbers(in) && in.words_left() >= 2)
    {
        // Only an orienteering file has a second header line of two numbers and then long rows.
        scanner ahead = in;
        const bool has_two_headers = ahead.next_line() && ahead.words_left() == 2
            && (!ahead.next_line() || ahead.words_left() >= 7);
        return in.words_left() == 2                   ? format::road_list
            : in.words_left() == 4 && has_two_headers ? format::orienteering
                                                      : format::or_library;
    }
    if (scanner words = in; lower_case(words.word("")) == "sp" && lower_case(words.peek()) == "min")
        return format::road_list;
    if (is_dimacs(in))
        return format::dimacs;
    for (int line = 0; line < 12; ++line, in.next_line())
    {
        const std::string start
            = lower_case(trimmed(in.rest_of_line().substr(0, in.rest_of_line().find(':'))));
        if (start == "dimension" || start == "edge_weight_section")
            return format::spprclib;
        if (start == "vehicle")
            return format::solomon;
    }
    return format::edge_list;
}

input read_input(const std::vector< text >& sources)
{
    const text& first = sources.front();
    for (const text& source : sources)
        if (sources.size() > 1 && detect(source) != format::dimacs)
            source.fail(1, "only DIMACS .gr files can be given together, and this is not one");
    switch (const format kind = detect(first))
    {
    case format::dimacs:
        return { kind, read_dimacs(sources), {} };
    case format::road_list:
        return { kind, read_road_list(first), {} };
    case format::or_library:
        return { kind, read_or_library(first), {} };
    case format::solomon:
        return { kind, {}, read_solomon(first) };
    case format::spprclib:
        return { kind, {}, read_spprclib(first) };
    case format::orienteering:
        return { kind, {}, read_orienteering(first) };
    case format::edge_list:
        break;
    }
    return { format::edge_list, read_edge_list(first), {} };
}

} // namespace spprc_io

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "directions.hpp"

#include "text.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace spprc_io
{
namespace
{

constexpr std::string_view yes = "true 1 1.0 t T yes y";
constexpr std::string_view no = "false 0 0.0 f F no n";
constexpr std::string_view one_way = "oneway one_way is_oneway is_one_way";
constexpr std::string_view vague_names = "type edge_type link_type dir direction";

constexpr std::array< direction_spelling, 9 > spellings { {
    // GMNS
    { "directed is_directed", yes, "", no, "", direction::forward },
    { "undirected is_undirected bidirectional is_bidirectional bidirected twoway two_way "
      "is_two_way both_ways both_directions",
        no, "", yes, "", direction::forward },
    // Gephi
    { vague_names, "directed", "", "undirected mutual", "", direction::forward },
    // OpenStreetMap and osm2pgrouting. The capitals F and T mean something else in the next.
    { one_way, "true 1 1.0 t yes y", "-1 -1.0 reverse reversed",
        "false 0 0.0 f no n 2 unknown 3 reversible alternating", "", direction::both },
    // Geofabrik
    { one_way, "F", "T", "b", "b", direction::both },
    // pgRouting's and ArcGIS's "from, to" and "to, from"
    { "oneway one_way dir direction", "ft forward oneway one-way", "tf backward reverse",
        "b both twoway two-way bidirectional", "", direction::both },
    // TransCAD and AequilibraE. In a timetable, 0 and 1 alone are the two ends of a line.
    { "dir direction", "1", "-1", "0", "-1", direction::forward },
    // osm2gmns. Its -1 turns the arc in some programs, and only its geometry in others.
    { "dir_flag", "1", "", "0 2", "", direction::forward },
    { "directed is_directed", "directed", "", "undirected", "", direction::forward },
} };

std::string as_flag(std::string_view cell)
{
    return cell == "F" || cell == "T" ? std::string(cell) : lower_case(cell);
}

bool has_any(const std::vector< std::string >& flags, std::string_view list)
{
    return std::any_of(
        flags.begin(), flags.end(), [&](const std::string& flag) { return is_among(flag, list); });
}

} // namespace

direction direction_spelling::read(std::string_view cell) const
{
    const std::string flag = as_flag(cell);
    return cell.empty()            ? if_empty
        : is_among(flag, both)     ? direction::both
        : is_among(flag, backward) ? direction::backward
                                   : direction::forward;
}

std::size_t direction_rank(const std::string& name)
{
    for (std::size_t i = 0; i < spellings.size(); ++i)
        if (is_among(name, spellings[i].column_names))
            return i;
    return no_direction_rank;
}

void note_flag(std::vector< std::string >& flags, std::string_view cell)
{
    if (const std::string flag = as_flag(cell); !cell.empty() && flags.size() < 32
        && std::find(flags.begin(), flags.end(), flag) == flags.end())
        flags.push_back(flag);
}

const direction_spelling* find_spelling(
    const std::string& name, const std::vector< std::string >& flags)
{
    for (const direction_spelling& s : spellings)
    {
        const auto is_known = [&](const std::string& flag) {
            return is_among(flag, s.forward) || is_among(flag, s.backward)
                || is_among(flag, s.both);
        };
        if (is_among(name, s.column_names) && std::all_of(flags.begin(), flags.end(), is_known)
            && (s.telltale.empty() || has_any(flags, s.telltale)))
            return &s;
    }
    return nullptr;
}

bool may_mean_both_ways(const std::string& name, const std::vector< std::string >& flags)
{
    return !is_among(name, vague_names)
        || std::any_of(spellings.begin(), spellings.end(),
            [&](const direction_spelling& s)
            { return is_among(name, s.column_names) && has_any(flags, s.both); });
}

} // namespace spprc_io

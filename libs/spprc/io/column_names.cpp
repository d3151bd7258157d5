// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "column_names.hpp"
#include "text.hpp"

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

std::vector< std::string > words_of(const std::string& name)
{
    std::vector< std::string > words(1);
    for (const char c : name)
        c == '_' ? void(words.emplace_back()) : words.back().push_back(c);
    return words;
}

// What is left of a name without the words that say "a vertex".
std::string role_of(const std::string& name)
{
    std::string role = name;
    role.erase(std::remove(role.begin(), role.end(), '_'), role.end());
    for (const std::string_view word :
        { "osmid", "id", "no", "number", "index", "idx", "name", "label", "code", "node", "vertex",
            "station", "stop", "city", "airport", "junction", "point", "location" })
        if (role.size() > word.size()
            && role.compare(role.size() - word.size(), word.size(), word) == 0)
            role.resize(role.size() - word.size());
        else if (role.size() > word.size() && word.size() > 3
            && role.compare(0, word.size(), word) == 0)
            role.erase(0, word.size());
    return role;
}

} // namespace

bool has_word(const std::string& name, std::string_view list)
{
    const auto words = words_of(name);
    return std::any_of(
        words.begin(), words.end(), [&](const std::string& w) { return is_among(w, list); });
}

std::string plain_name(std::string_view name)
{
    std::string out;
    const std::size_t bracket = name.find_first_of("([");
    char before = ' ';
    for (const char c : name.substr(0, bracket == 0 ? name.size() : bracket))
    {
        const auto is_lower = [](char x) { return x >= 'a' && x <= 'z'; };
        const auto is_part = [&](char x)
        {
            return is_lower(x) || (x >= 'A' && x <= 'Z') || (x >= '0' && x <= '9')
                || static_cast< unsigned char >(x) >= 0x80;
        };
        if (is_part(c) && !out.empty()
            && (!is_part(before) || (is_lower(before) && c >= 'A' && c <= 'Z')))
            out += '_';
        if (is_part(c))
            out += c;
        before = c;
    }
    return lower_case(out);
}

bool names_an_identifier(const std::string& name)
{
    const auto words = words_of(name);
    return is_among(words.back(),
               "id fid gid oid uid uuid osmid objectid rowid linkid edgeid arcid key idx")
        || words[0] == "unnamed"
        || is_among(name, "index row rownames row_names level_0 link edge arc no nr seq")
        || (words.size() == 2 && is_among(words[0], "link edge arc row road segment line record")
            && is_among(words[1], "no nr num number index"));
}

bool names_a_cost(const std::string& name)
{
    return has_word(
               name, "cost costs weight length distance dist km miles metres meters price fare")
        || names_a_clock(name);
}

bool names_a_clock(const std::string& name)
{
    return has_word(name, "time duration minutes min seconds hours traveltime");
}

bool names_an_attribute(const std::string& name)
{
    return has_word(name,
        "x1 y1 x2 y2 lat lon lng latitude longitude name label ref type class highway description "
        "comment geometry geom wkt oneway reversed directed color colour style pos");
}

bool names_a_coordinate(const std::string& name)
{
    return has_word(name,
        "x y z x0 y0 x1 y1 x2 y2 lat lon lng lat1 lon1 lat2 lon2 latitude longitude xcoord ycoord "
        "easting northing");
}

bool are_twins(const std::string& a, const std::string& b)
{
    return a.size() > 1 && a.size() == b.size() && a != b
        && a.compare(0, a.size() - 1, b, 0, b.size() - 1) == 0;
}

std::vector< reading > find_ends(const std::vector< std::string >& header)
{
    constexpr std::array< std::pair< std::string_view, std::string_view >, 14 > pairs {
        { { "tail", "head" }, { "from", "to" }, { "source src", "target tgt destination dest dst" },
            { "origin orig", "destination dest dst" }, { "init", "term" },
            // From here on they are doubtful.
            { "tail from source src origin orig init",
                "head to target tgt destination dest dst term" },
            { "u", "v" }, { "start", "end" }, { "i", "j" }, { "a", "b" }, { "1", "2" },
            { "f", "t" }, { "s", "t" }, { "von", "nach" } }
    };
    std::vector< std::string > roles, rests; // as "from" and "_node_id"
    for (const std::string& cell : header)
    {
        std::string name = plain_name(cell);
        roles.push_back(to_number(cell) ? "" : role_of(name));
        rests.push_back(
            name.erase(std::min(name.find(roles.back()), name.size()), roles.back().size()));
    }
    std::vector< reading > found;
    for (std::size_t k = 0; k < pairs.size(); ++k)
        for (std::size_t i = 0; i < header.size(); ++i)
            for (std::size_t j = 0;
                 j < header.size() && found.size() < 256 && is_among(roles[i], pairs[k].first); ++j)
                if (is_among(roles[j], pairs[k].second) && (k >= 5 || rests[i] == rests[j]))
                    found.push_back({ i, j, k < 5 ? 0 : 1 });
    return found;
}

} // namespace spprc_io

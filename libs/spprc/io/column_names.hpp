// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_COLUMN_NAMES_HPP
#define BOOST_SPPRC_IO_COLUMN_NAMES_HPP

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What a column's name says about its content.

namespace spprc_io
{

// In lower case, without a unit in brackets, and with one underscore between words: "LinkID" gives
// "link_id", and "Cost ($)" gives "cost".
std::string plain_name(std::string_view name);

// These take plain names.
bool names_an_identifier(const std::string& name);
bool names_a_cost(const std::string& name);
bool names_a_clock(const std::string& name);

bool has_word(const std::string& name, std::string_view list);

// Coordinates, flags and descriptions, which exports of maps bring along.
bool names_an_attribute(const std::string& name);

// Whether they differ only in a last number or letter, as stop1 and stop2 do.
bool are_twins(const std::string& a, const std::string& b);

// Whether it is a coordinate, which is no cost.
bool names_a_coordinate(const std::string& name);

// One or two columns that may play a role.
struct reading
{
    std::size_t first = ~std::size_t(0), second = ~std::size_t(0);
    int doubt = 0;
};

// The columns whose names may be those of a tail and a head. A pair such as from and to has no
// doubt. One such as u and v, or one name from each of two pairs, has a doubt of 1.
std::vector< reading > find_ends(const std::vector< std::string >& header);

} // namespace spprc_io

#endif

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

// Coordinates, flags and descriptions, which exports of maps bring along.
bool names_an_attribute(const std::string& name);

// Whether they differ only in a last number or letter, as stop1 and stop2 do.
bool are_twins(const std::string& a, const std::string& b);

struct end_columns
{
    std::size_t tail, head;
    bool is_certain; // names such as u and v can mean other things too
};

std::optional< end_columns > find_ends(const std::vector< std::string >& header);

} // namespace spprc_io

#endif

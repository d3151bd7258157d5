// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_DIRECTIONS_HPP
#define BOOST_SPPRC_IO_DIRECTIONS_HPP

// Columns that say which way a row goes, as various programs write them.

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace spprc_io
{

enum class direction : unsigned char
{
    forward,
    backward,
    both
};

// Each member but the last is a list of words.
struct direction_spelling
{
    std::string_view column_names;
    std::string_view forward, backward, both;
    std::string_view telltale; // if there are any, the column must have one of these values
    direction if_empty;

    direction read(std::string_view cell) const;
};

inline constexpr std::size_t no_direction_rank = ~std::size_t(0);

// These take plain names. Of several columns, that of the least rank decides.
std::size_t direction_rank(const std::string& name);

// Adds a cell to a column's distinct values, unless they are too many to be flags.
void note_flag(std::vector< std::string >& flags, std::string_view cell);

// The one that has all these values, or null.
const direction_spelling* find_spelling(
    const std::string& name, const std::vector< std::string >& flags);

// For a column that fits no spelling.
bool may_mean_both_ways(const std::string& name, const std::vector< std::string >& flags);

} // namespace spprc_io

#endif

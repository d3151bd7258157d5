// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_ARC_TABLE_HPP
#define BOOST_SPPRC_IO_ARC_TABLE_HPP

// What edge lists, TNTP, GraphML and DOT have in common: named columns, and a row for each link.

#include "network.hpp"

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace spprc_io
{

struct table_row
{
    const std::vector< std::string_view >& cells; // perhaps fewer than there are columns
    std::size_t line;

    // What a graph's file says outside the attributes.
    std::optional< direction > way {};
    std::string_view id {};
};

struct arc_table
{
    using row_visitor = std::function< void(const table_row&) >;

    std::vector< column_facts > columns; // of which the names are known
    std::size_t header_line = 1;
    char separator = ','; // it hints at the decimal mark
    std::function< void(const row_visitor&) > for_each_row;

    // If they are listed apart from the arcs, in a file whose rows say their own way.
    const std::vector< std::string >* vertices = nullptr;
};

network read_arcs(const text& source, const arc_table& table, const column_choice& choice);

} // namespace spprc_io

#endif

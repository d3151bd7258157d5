// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_TABLE_HPP
#define BOOST_SPPRC_IO_TABLE_HPP

// Named columns and their rows, and the one rule for what a column is.

#include "column_names.hpp"
#include "directions.hpp"
#include "spreadsheet.hpp"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace spprc_io
{

inline constexpr std::size_t absent = ~std::size_t(0);

// A column's name, and what one pass over the rows has shown of it.
struct column_facts
{
    std::string name;
    std::string plain = plain_name(name);
    std::size_t numbers = 0, texts = 0;
    bool counts_rows = true; // from 0 or from 1
    bool is_constant = true;
    bool has_minus_one = false, has_other_negatives = false;
    bool is_cosmetic = false; // it is read only if the user names it
    std::vector< std::string > flags {}; // its first few values, if its name speaks of directions
};

struct table_row
{
    const std::vector< std::string_view >& cells; // perhaps fewer than there are columns
    std::size_t line;

    // What a graph's file says outside the attributes.
    std::optional< direction > way {};
    std::string_view id {};

    // Empty if the row has no such cell.
    std::string_view operator[](std::size_t i) const { return i < cells.size() ? cells[i] : ""; }
};

// What edge lists, TNTP, GraphML, DOT and the tables of vertices have in common.
struct table
{
    using row_visitor = std::function< void(const table_row&) >;

    const text& source;
    std::vector< column_facts > columns {};
    std::size_t header_line = 1;
    char separator = ','; // it hints at the decimal mark
    std::function< void(const row_visitor&) > for_each_row {};

    // If they are listed apart from the arcs, in a file whose rows say their own way.
    const std::vector< std::string >* vertices = nullptr;

    std::string label(std::size_t i) const;
    [[noreturn]] void refuse(const std::string& cause, const std::string& remedy) const;

    // The column that the user means: by its very name, a looser spelling, or its number.
    std::size_t named(const std::string& given, const std::string& option) const;

    bool has_cell(std::size_t column, const std::function< bool(std::string_view) >& test) const;

    // A reading for each column whose plain name passes the test.
    std::vector< reading > columns_where(
        const std::function< bool(const std::string&) >& test, int doubt = 0) const;

    // The reading for the role `what`, or one of absent columns if there is none. The least
    // doubtful ones compete, and of them those that `fit` the query, if any does. If two of these
    // differ in a cell, it refuses and lists them.
    reading settle(std::vector< reading > readings, const std::string& what,
        const std::string& remedy,
        const std::function< bool(const reading&) >& fit = nullptr) const;
};

} // namespace spprc_io

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_SPREADSHEET_HPP
#define BOOST_SPPRC_IO_SPREADSHEET_HPP

// Tables as spreadsheets save them.

#include "text.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace spprc_io
{

struct table_row
{
    std::size_t line;
    std::vector< std::string > cells; // trimmed, and without empty ones at the end
};

struct table
{
    char separator = ',';
    std::vector< table_row > rows; // without empty rows, or empty columns on the left
};

// Finds the separator (comma, semicolon, tab or bar) and undoes the quoting.
table read_table(const text& source);

// Whether a cell is a number under any convention.
bool looks_numeric(const std::string& cell);

// Reads numbers under the one convention that a file shows: 1,234.5 or 1.234,5. A file must not mix
// them, and a number that could be either is read only if something else in the file decides.
class number_reader
{
public:
    number_reader(const text& source, char separator) : source_(source), separator_(separator) { }

    // Every cell should be shown here before any is read.
    void learn_from(const std::string& cell, std::size_t line);
    double read(const std::string& cell, std::size_t line, const std::string& column) const;

private:
    const text& source_;
    char separator_;
    char decimal_mark_ = 0;
    std::string evidence_; // the cell that decided, and its line
};

} // namespace spprc_io

#endif

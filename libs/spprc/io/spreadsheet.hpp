// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_SPREADSHEET_HPP
#define BOOST_SPPRC_IO_SPREADSHEET_HPP

// Tables as spreadsheets save them.

#include "text.hpp"

#include <cstddef>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace spprc_io
{

// Reads a table row by row, and undoes the quoting. Empty rows are passed over.
class row_reader
{
public:
    // Trimmed, and without empty ones at the end. They last until the next row is read.
    std::vector< std::string_view > cells;
    std::size_t line = 0;
    bool starts_with_a_quote = false;
    bool skips_comments = false; // it does anyway after the first line that is none

    // Finds the separator: comma, semicolon, tab, bar, or runs of spaces.
    // It starts after the leading comments, unless it `keeps_comments`.
    explicit row_reader(const text& source, bool keeps_comments);

    row_reader(const text& source, std::string_view part, std::size_t first_line, char separator)
        : source_(&source), rest_(part), separator_(separator), next_line_(first_line)
    {
    }

    char separator() const { return separator_; }
    bool next();

private:
    char find_separator() const;
    row_reader trial(char separator) const;
    bool names_ends();

    // False, with `line` set, at a misplaced quotation mark.
    bool split();
    bool read_quoted();
    std::string_view take_plain();

    const text* source_;
    std::string_view rest_;
    char separator_;
    std::size_t next_line_;
    std::deque< std::string > unquoted_;
};

// Whether a cell is a number under any convention.
bool looks_numeric(std::string_view cell);

// Reads numbers under the one convention that a file shows: 1,234.5 or 1.234,5. A file must not mix
// them, and a number that could be either is read only if something else in the file decides.
class number_reader
{
public:
    number_reader(const text& source, char separator) : source_(source), separator_(separator) { }

    // Every cell should be shown here before any is read.
    void learn_from(std::string_view cell, std::size_t line);
    double read(std::string_view cell, std::size_t line, const std::string& column) const;

private:
    const text& source_;
    char separator_;
    char decimal_mark_ = 0;
    std::string evidence_; // the cell that decided, and its line
};

} // namespace spprc_io

#endif

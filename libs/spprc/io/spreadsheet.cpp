// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "spreadsheet.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

namespace spprc_io
{
namespace
{

class row_splitter
{
public:
    row_splitter(std::string_view content, char separator) : rest_(content), separator_(separator)
    {
    }

    // Where a quotation mark was misplaced, if one was; reading stops there.
    std::optional< std::size_t > bad_line;

    std::optional< table_row > next()
    {
        while (!rest_.empty() && !bad_line)
        {
            table_row row { line_, {} };
            do
                row.cells.push_back(cell());
            while (take() == separator_);
            while (!row.cells.empty() && row.cells.back().empty())
                row.cells.pop_back();
            if (!row.cells.empty() && !bad_line)
                return row;
        }
        return std::nullopt;
    }

private:
    char take()
    {
        const char c = rest_.empty() ? '\n' : rest_.front();
        rest_.remove_prefix(rest_.empty() ? 0 : 1);
        line_ += c == '\n' ? 1 : 0;
        return c;
    }

    std::string_view up_to_end_of_cell() const
    {
        return rest_.substr(0, rest_.find_first_of(std::string { separator_, '\n' }));
    }

    std::string cell()
    {
        std::string value;
        if (trimmed(up_to_end_of_cell()).substr(0, 1) == "\"")
        {
            const std::size_t opened = line_;
            rest_.remove_prefix(rest_.find('"') + 1);
            for (;;)
            {
                if (rest_.empty())
                    return bad_line = opened, value;
                const char c = take();
                if (c == '"' && (rest_.empty() || rest_.front() != '"'))
                    break;
                value += c == '"' ? take() : c;
            }
            if (!trimmed(up_to_end_of_cell()).empty())
                bad_line = opened;
        }
        value += up_to_end_of_cell();
        rest_.remove_prefix(up_to_end_of_cell().size());
        return std::string(trimmed(value));
    }

    std::string_view rest_;
    char separator_;
    std::size_t line_ = 1;
};

// The one under which most of the first rows have the same three or more cells. Commas come last,
// because they also occur inside the cells of the other kinds.
char find_separator(std::string_view content)
{
    std::pair< std::size_t, char > best(0, ',');
    for (const char separator : { '\t', ';', '|', ',' })
    {
        row_splitter splitter(content.substr(0, 1U << 22U), separator);
        std::size_t wide_rows = 0;
        for (int i = 0; i < 200; ++i)
            if (const auto row = splitter.next())
                wide_rows += row->cells.size() >= 3 ? 1U : 0U;
        if (wide_rows > best.first + (separator == ',' && best.first > 1 ? 1 : 0))
            best = { wide_rows, separator };
    }
    return best.second;
}

void replace_all(std::string& s, std::string_view from, std::string_view to)
{
    for (std::size_t at = 0; (at = s.find(from, at)) != std::string::npos; at += to.size())
        s.replace(at, from.size(), to);
}

// The number if `mark` is the decimal mark. Any grouping must be in threes.
std::optional< double > with_decimal_mark(std::string cell, char mark)
{
    if (cell.find_first_not_of("0123456789") == std::string::npos)
        return to_number(cell);
    replace_all(cell, "\xe2\x88\x92", "-");
    for (const char* group :
        { "\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x99", "'", " ", mark == '.' ? "," : "." })
        replace_all(cell, group, "\n");
    const std::size_t first_digit = std::min(cell.find_first_not_of("+-"), cell.size());
    const std::size_t whole_end
        = std::min(cell.find_first_not_of("0123456789\n", first_digit), cell.size());
    if (const std::size_t first_group = cell.find('\n'); first_group != std::string::npos)
    {
        if (first_group == first_digit || first_group > first_digit + 3 || cell[first_digit] == '0'
            || cell.rfind('\n') >= whole_end)
            return std::nullopt;
        for (std::size_t i = first_group; i <= whole_end; ++i)
            if (((i - first_group) % 4 == 0) != (i == whole_end || cell[i] == '\n'))
                return std::nullopt;
        replace_all(cell, "\n", "");
    }
    std::replace(cell.begin(), cell.end(), mark, '.');
    return to_number(cell);
}

} // namespace

table read_table(const text& source)
{
    table out;
    // Excel's hint, on a line of its own.
    const bool has_hint
        = lower_case(source.content.substr(0, 4)) == "sep=" && source.content.find('\n') == 5;
    out.separator = has_hint ? source.content[4] : find_separator(source.content);
    row_splitter splitter(source.content, out.separator);
    std::size_t margin = std::string::npos;
    while (auto row = splitter.next())
    {
        const auto first = std::find_if(row->cells.begin(), row->cells.end(),
            [](const std::string& cell) { return !cell.empty(); });
        if (row->cells.end() - first >= 3)
            margin = std::min(margin, static_cast< std::size_t >(first - row->cells.begin()));
        out.rows.push_back(std::move(*row));
    }
    if (splitter.bad_line)
        source.fail(*splitter.bad_line,
            "a quotation mark opens here and is not closed at the end of a cell");
    for (table_row& row : out.rows)
        for (std::size_t i = 0;
             i < margin && margin != std::string::npos && row.cells.front().empty(); ++i)
            row.cells.erase(row.cells.begin());
    return out;
}

bool looks_numeric(const std::string& cell)
{
    return with_decimal_mark(cell, '.') || with_decimal_mark(cell, ',');
}

void number_reader::learn_from(const std::string& cell, std::size_t line)
{
    if (cell.find_first_of(".,") == std::string::npos)
        return;
    const bool with_point = with_decimal_mark(cell, '.').has_value();
    if (with_point == with_decimal_mark(cell, ',').has_value())
        return;
    const char mark = with_point ? '.' : ',';
    if (decimal_mark_ == 0)
    {
        decimal_mark_ = mark;
        evidence_ = quoted(cell) + " on line " + std::to_string(line);
    }
    else if (mark != decimal_mark_)
        source_.fail(line,
            quoted(cell) + " and " + evidence_
                + " disagree on whether the decimal mark is a point or a comma");
}

double number_reader::read(
    const std::string& cell, std::size_t line, const std::string& column) const
{
    // Without evidence, semicolons go with decimal commas and the other separators with points.
    const char usual = separator_ == ';' ? ',' : '.';
    const char other = usual == '.' ? ',' : '.';
    const auto value = with_decimal_mark(cell, decimal_mark_ != 0 ? decimal_mark_ : usual);
    if (!value)
        source_.fail(line,
            "column " + quoted(column)
                + (cell.empty() ? " is empty" : " should be a number, not " + quoted(cell)));
    if (decimal_mark_ == 0 && cell.find(other) != std::string::npos)
        source_.fail(line,
            quoted(cell)
                + " could have a decimal mark or a thousands separator; save it without the "
                  "separator, or with another number of decimals");
    if (std::abs(*value) > largest_exact)
        source_.fail(
            line, quoted(cell) + " is too large to be held exactly (the most is 2^53 - 1)");
    return *value;
}

} // namespace spprc_io

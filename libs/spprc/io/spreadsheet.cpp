// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "spreadsheet.hpp"

#include "column_names.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace spprc_io
{
namespace
{

// Digits, perhaps after a minus and with a point among them, which is nearly every number there is.
struct plain_number
{
    bool is_valid = false, has_point = false;
    double value = 0;

    explicit plain_number(std::string_view cell)
    {
        const bool is_negative = !cell.empty() && cell[0] == '-';
        cell.remove_prefix(is_negative ? 1 : 0);
        std::uint64_t digits = 0;
        double scale = 1;
        for (const char c : cell)
            if (c >= '0' && c <= '9')
            {
                digits = 10 * digits + static_cast< unsigned >(c - '0');
                scale *= has_point ? 10 : 1;
            }
            else if (c != '.' || std::exchange(has_point, true))
                return;
        // Both are exact in a double, so their quotient is rounded rightly.
        is_valid = cell.size() > (has_point ? 1U : 0U) && cell.size() <= 15;
        value = (is_negative ? -1 : 1) * (static_cast< double >(digits) / scale);
    }
};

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

row_reader::row_reader(const text& source, bool keeps_comments)
    : row_reader(source, source.content, 1, ',')
{
    if (scanner in(source); !keeps_comments && in.next_line())
    {
        next_line_ = in.line();
        rest_.remove_prefix(
            rest_.rfind('\n', static_cast< std::size_t >(in.rest_of_line().data() - rest_.data()))
            + 1);
    }
    separator_ = find_separator();
}

row_reader row_reader::trial(char separator) const
{
    return { *source_, rest_.substr(0, 1U << 22U), 1, separator };
}

// Whether the first row is a header that names an arc's ends, and the next has cells for them.
bool row_reader::names_ends()
{
    return split() && !find_ends({ cells.begin(), cells.end() }).empty() && split()
        && cells.size() >= 2;
}

// The one that makes a header of the first row, or else the one under which most of the first rows
// have three or more cells. Commas come late, because they also occur inside the cells of the other
// kinds.
char row_reader::find_separator() const
{
    // Excel's hint, on a line of its own.
    if (lower_case(rest_.substr(0, 4)) == "sep=" && rest_.find('\n') == 5)
        return rest_[4];
    for (const char separator : { '\t', ';', '|', ',' })
        if (trial(separator).names_ends())
            return separator;
    std::pair< std::size_t, char > best(0, ',');
    bool splits_first_row = false;
    for (const char separator : { '\t', ';', '|', ',', ' ' })
    {
        row_reader in = trial(separator);
        std::size_t wide_rows = 0;
        bool is_first_wide = false;
        for (int i = 0; i < 200 && in.split() && !in.cells.empty(); ++i)
        {
            wide_rows += in.cells.size() >= 3 ? 1U : 0U;
            is_first_wide = i == 0 ? wide_rows == 1 : is_first_wide;
        }
        // A title may have commas or spaces, so they need a lead.
        const bool needs_lead = separator == ' '
            ? best.first != 0
            : separator == ',' && best.first > 1 && (splits_first_row || !is_first_wide);
        if (wide_rows > best.first + (needs_lead ? 1 : 0) && (separator != ' ' || best.first < 2))
        {
            best = { wide_rows, separator };
            splits_first_row = is_first_wide;
        }
    }
    return best.second;
}

bool row_reader::next()
{
    if (!split())
        source_->fail(line, "a quotation mark opens here and is not closed at the end of a cell");
    return !cells.empty();
}

bool row_reader::split()
{
    for (cells.clear(); cells.empty() && !rest_.empty();)
    {
        line = next_line_;
        // A header may be written as one of the first comments, or have a column named "#".
        const std::string_view start
            = rest_.substr(std::min(rest_.find_first_not_of(' '), rest_.size()), 2);
        if (!is_comment(start) || (start.back() == separator_ && separator_ != ' '))
            skips_comments = true;
        else if (skips_comments)
        {
            rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size() - 1) + 1);
            ++next_line_;
            continue;
        }
        if (!unquoted_.empty())
            unquoted_.clear();
        for (char end = separator_; end != '\n';)
        {
            while (separator_ == ' ' && !rest_.empty() && (rest_[0] == ' ' || rest_[0] == '\t'))
                rest_.remove_prefix(1);
            const std::string_view before = rest_;
            cells.push_back(take_plain());
            const bool is_quoted = !cells.back().empty() && cells.back()[0] == '"';
            starts_with_a_quote = cells.size() == 1 ? is_quoted : starts_with_a_quote;
            if (is_quoted && (rest_ = before, !read_quoted()))
                return false;
            end = rest_.empty() ? '\n' : rest_[0];
            rest_.remove_prefix(rest_.empty() ? 0 : 1);
        }
        ++next_line_;
        while (!cells.empty() && cells.back().empty())
            cells.pop_back();
    }
    return true;
}

std::string_view row_reader::take_plain()
{
    const char also = separator_ == ' ' ? '\t' : separator_;
    std::size_t size = 0;
    while (size < rest_.size() && rest_[size] != separator_ && rest_[size] != '\n'
        && rest_[size] != also)
        ++size;
    const std::string_view cell = rest_.substr(0, size);
    rest_.remove_prefix(size);
    const auto is_solid = [](char c) { return c > ' ' && c < '\x7f'; };
    return size != 0 && is_solid(cell.front()) && is_solid(cell.back()) ? cell : trimmed(cell);
}

bool row_reader::read_quoted()
{
    const std::size_t opened = next_line_;
    std::string& value = unquoted_.emplace_back();
    rest_.remove_prefix(rest_.find('"') + 1);
    for (bool is_open = true; is_open;)
    {
        const std::size_t mark = rest_.find('"');
        if (mark == std::string_view::npos)
            return line = opened, false;
        is_open = rest_.substr(mark + 1, 1) == "\"";
        value += rest_.substr(0, mark + (is_open ? 1 : 0));
        rest_.remove_prefix(mark + (is_open ? 2 : 1));
    }
    next_line_ += static_cast< std::size_t >(std::count(value.begin(), value.end(), '\n'));
    cells.back() = trimmed(value);
    return take_plain().empty() || (line = opened, false);
}

bool looks_numeric(std::string_view cell)
{
    const auto could_be_part = [](char c)
    { return c < 'A' || c == 'e' || c == 'E' || static_cast< unsigned char >(c) >= 0x80; };
    return plain_number(cell).is_valid
        || (std::all_of(cell.begin(), cell.end(), could_be_part)
            && (to_number(cell) || with_decimal_mark(std::string(cell), '.')
                || with_decimal_mark(std::string(cell), ',')));
}

void number_reader::learn_from(std::string_view cell, std::size_t line)
{
    const bool has_comma = cell.find(',') != std::string::npos;
    if (!has_comma
        && (cell.find('.') == std::string::npos || (decimal_mark_ == '.' && to_number(cell))))
        return;
    // Three decimals could be a group of thousands.
    if (!has_comma && cell.size() >= 5 && cell.size() <= 7 && cell[0] > '0'
        && cell[cell.size() - 4] == '.' && plain_number(cell).is_valid)
        return;
    const bool with_point = with_decimal_mark(std::string(cell), '.').has_value();
    if (with_point == with_decimal_mark(std::string(cell), ',').has_value())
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

double number_reader::read(std::string_view cell, std::size_t line, const std::string& column) const
{
    // Without evidence, semicolons go with decimal commas and the other separators with points.
    const char usual = separator_ == ';' ? ',' : '.';
    const char other = usual == '.' ? ',' : '.';
    const char mark = decimal_mark_ != 0 ? decimal_mark_ : usual;
    if (const plain_number plain(cell); plain.is_valid && (mark == '.' || !plain.has_point))
        return plain.value;
    if (is_infinity(cell))
        return std::numeric_limits< double >::infinity();
    auto value = mark == '.' ? to_number(cell) : std::nullopt;
    value = value ? value : with_decimal_mark(std::string(cell), mark);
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

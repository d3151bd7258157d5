// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "network.hpp"

#include <algorithm>
#include <cstddef>

#include <optional>

#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Finds the header and the rows of a table that was saved as text.

namespace spprc_io
{

namespace
{

struct sample_row
{
    std::size_t line;
    std::vector< std::string > cells;
    bool starts_with_a_quote;
};

using sample = std::vector< sample_row >;

bool is_header(const sample_row& row)
{
    const auto ends = find_ends(row.cells);
    return row.cells.size() >= 3 && !ends.empty() && ends[0].doubt == 0;
}

bool is_data(const sample_row& row)
{
    return row.cells.size() >= 3
        && std::any_of(row.cells.begin() + 2, row.cells.end(), looks_numeric);
}

// Starts after the leading comments if a header follows them. Otherwise one of them may be it.
row_reader after_comments(const text& source)
{
    row_reader rest(source, false);
    if (row_reader first = rest; first.next())
        if (const sample_row row { 0, { first.cells.begin(), first.cells.end() }, false };
            !find_ends(row.cells).empty() && !is_data(row))
            return rest;
    return row_reader(source, true);
}

bool names_only_ends(const sample_row& row)
{
    std::vector< std::string > names = row.cells;
    if (const std::size_t space = names[0].find(' ');
        names.size() == 1 && space != std::string::npos)
        names = { row.cells[0].substr(0, space), row.cells[0].substr(space + 1) };
    return names.size() == 2 && !find_ends(names).empty();
}

class edge_list_reader
{
public:
    edge_list_reader(const text& source, const column_choice& choice)
        : source_(source), choice_(choice), start_(after_comments(source))
    {
    }

    network read()
    {
        find_header(first_rows());
        table_.separator = start_.separator();
        table_.for_each_row = [this](const table::row_visitor& visit) { for_each_row(visit); };
        return read_arcs(table_, choice_);
    }

private:
    // Without the empty columns on their left.
    sample first_rows()
    {
        sample rows;
        std::size_t margin = std::string::npos;
        for (row_reader in = start_; rows.size() < 1000 && in.next();)
        {
            const auto first = std::find_if(in.cells.begin(), in.cells.end(),
                [](std::string_view cell) { return !cell.empty(); });
            if (in.cells.end() - first >= 3)
                margin = std::min(margin, static_cast< std::size_t >(first - in.cells.begin()));
            rows.push_back(
                { in.line, { in.cells.begin(), in.cells.end() }, in.starts_with_a_quote });
        }
        margin_ = margin == std::string::npos ? 0 : margin;
        for (sample_row& row : rows)
        {
            for (std::size_t i = 0; i < margin_ && row.cells.front().empty(); ++i)
                row.cells.erase(row.cells.begin());
            // A header may be written as a comment.
            if (start_.separator() == ' ' && row.cells.size() > 1 && row.cells[0] == "#")
                row.cells.erase(row.cells.begin());
        }
        return rows;
    }

    // Title rows may come first. The header is the row that names its tail and head, or else the
    // first row that is as wide as the data.
    void find_header(const sample& rows)
    {
        const auto first = std::find_if(rows.begin(), rows.end(),
            [](const sample_row& row) { return is_header(row) || is_data(row); });
        if (const auto bare = std::find_if(rows.begin(), rows.end(), names_only_ends);
            first == rows.end() && bare != rows.end())
            source_.fail(bare->line,
                "the cost is missing: the table has only an arc's ends. Add a column named cost, "
                "with 1 in each row to count the arcs");
        if (first == rows.end())
            source_.fail(rows.empty() ? 1 : rows.front().line,
                rows.empty() ? "the file is empty"
                             : "no known format: an edge list needs a header such as "
                               "tail,head,cost and then one arc a row");

        // An arc may itself lead from "source" to "target", and a title may hold a number.
        const auto last = first + std::min< std::ptrdiff_t >(rows.end() - first, 5);
        auto header = std::find_if(
            first, last, [](const sample_row& row) { return is_header(row) && !is_data(row); });
        const bool is_named = header != last;
        if (!is_named)
            header = std::find_if(rows.begin(), first,
                [&](const sample_row& row) { return row.cells.size() >= first->cells.size(); });
        if (!is_named && header == first && first != rows.begin()
            && has_row_names(first - 1, rows.end()))
            --header;
        if (!is_header(*header) && !choice_.tail)
            refuse_matrix(header, rows.end());

        std::vector< std::string > names = header->cells;
        table_.header_line = last_line_before_arcs_ = header->line;
        if (!is_named && header == first
            && !(is_header(*first) && !is_among(lower_case(first->cells[0]), "source origin")))
        {
            if (!choice_.tail || !choice_.head)
                source_.fail(first->line,
                    "this row looks like an arc, but no header such as tail,head,cost comes before "
                    "it; add one, or give the columns' numbers, as in --tail 1 --head 2 --cost 3");
            for (std::size_t i = 0; i < names.size(); ++i)
                names[i] = "column " + std::to_string(i + 1);
            --last_line_before_arcs_;
        }
        else if (has_row_names(header, rows.end()))
            names.emplace(names.begin());
        for (std::string& name : names)
            table_.columns.push_back({ std::move(name) });
    }

    // R's write.table gives the column of row numbers no cell in the header.
    bool has_row_names(sample::const_iterator header, sample::const_iterator end) const
    {
        return header + 1 != end && header->cells.size() >= 3 && header[1].cells[0] == "1"
            && (header[1].starts_with_a_quote
                || (start_.separator() != ',' && end - header > 2 && header[2].cells[0] == "2"))
            && std::all_of(header + 1, end,
                [&](const sample_row& row)
                { return row.cells.size() == header->cells.size() + 1; });
    }

    // Its rows are named as its columns are, or it is square with nothing on its diagonal.
    void refuse_matrix(sample::const_iterator header, sample::const_iterator end) const
    {
        const std::size_t width = header->cells.size();
        const auto rows = static_cast< std::size_t >(end - header) - 1;
        const std::size_t labels = width > rows ? 1 : 0;
        bool has_same_names = rows >= 2 && (width == rows + 1 || width == rows || rows >= 900);
        bool has_empty_diagonal
            = rows >= 3 && width == rows + labels && !names_a_cost(plain_name(header->cells[2]));
        for (std::size_t i = 0; i < rows && i + labels < width; ++i)
        {
            const auto& cells = header[static_cast< std::ptrdiff_t >(i) + 1].cells;
            has_same_names
                = has_same_names && lower_case(cells[0]) == lower_case(header->cells[i + labels]);
            has_empty_diagonal = has_empty_diagonal
                && (i + labels >= cells.size() || to_number(cells[i + labels]).value_or(0) == 0)
                && (labels == 1 || looks_numeric(cells[0]) || i == 0);
        }
        if (has_same_names || has_empty_diagonal)
            source_.fail(header->line,
                "this is a matrix, not an edge list; write one arc a row, under a header such as "
                "tail,head,cost");
    }

    void for_each_row(const table::row_visitor& visit) const
    {
        for (row_reader in = start_; in.next();)
        {
            in.skips_comments |= in.line >= last_line_before_arcs_;
            if (in.line <= last_line_before_arcs_)
                continue;
            for (std::size_t i = 0; i < margin_ && in.cells.front().empty(); ++i)
                in.cells.erase(in.cells.begin());
            visit({ in.cells, in.line });
        }
    }

    const text& source_;
    const column_choice& choice_;
    const row_reader start_;
    std::size_t margin_ = 0, last_line_before_arcs_ = 0;
    table table_ { source_ };
};

} // namespace

network read_edge_list(const text& source, const column_choice& choice)
{
    return edge_list_reader(source, choice).read();
}

} // namespace spprc_io

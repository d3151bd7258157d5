// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "column_names.hpp"
#include "network.hpp"
#include "vertex_names.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Reads a table of arcs in two passes, so that no cell has to be kept: the first shows what the
// columns hold, and the second takes those that are chosen.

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
    const auto ends = row.cells.size() >= 3 ? find_ends(row.cells) : std::nullopt;
    return ends && ends->is_certain;
}

bool is_data(const sample_row& row)
{
    return row.cells.size() >= 3
        && std::any_of(row.cells.begin() + 2, row.cells.end(), looks_numeric);
}

bool read_flag(const text& source, std::string_view cell, std::size_t line)
{
    if (is_among(lower_case(cell), "1 1.0 1,0 1.00 1,00 true yes y x"))
        return true;
    if (!cell.empty() && !is_among(lower_case(cell), "0 0.0 0,0 0.00 0,00 false no n"))
        source.fail(line,
            "column 'replenish' should be 1 or 0, true or false, or yes or no, not "
                + quoted(cell));
    return false;
}

class edge_list_reader
{
public:
    edge_list_reader(const text& source, const column_choice& choice)
        : source_(source), choice_(choice), start_(source)
    {
    }

    network read()
    {
        find_header(first_rows());
        survey();
        const column_layout layout = choose_columns(source_, table_, choice_);
        network net;
        net.file = source_.name;
        net.columns = layout.weights.size();
        for (const std::size_t i : layout.weights)
            net.column_names.push_back(table_.columns[i].name);
        net.passed_over = layout.passed_over;
        net.has_chosen_columns = true;
        if (layout.clock != column_layout::absent)
            net.clock = layout.clock;
        net.is_two_way = !layout.reverse_weights.empty();
        read_arcs(layout, net);
        if (const auto warning = find_similar_names(net.names))
            net.warnings.push_back(*warning);
        return net;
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

    // Calls `visit(cells, line)` for each arc's row, with as many cells as it has.
    template < class Visit > void for_each_row(Visit visit) const
    {
        std::size_t count = 0;
        for (row_reader in = start_; in.next();)
        {
            if (in.line <= last_line_before_arcs_
                || (start_.separator() == ' ' && in.cells[0] == "#"))
                continue;
            for (std::size_t i = 0; i < margin_ && in.cells.front().empty(); ++i)
                in.cells.erase(in.cells.begin());
            visit(in.cells, in.line);
            if (++count % 65536 == 0 && choice_.tick)
                choice_.tick();
        }
    }

    void survey()
    {
        const std::size_t width = table_.columns.size();
        std::vector< std::size_t > first_count(width);
        needs_a_mark_.resize(width);
        for_each_row(
            [&](const std::vector< std::string_view >& cells, std::size_t line)
            {
                if (cells.size() > width)
                    source_.fail(line,
                        "this row has " + std::to_string(cells.size())
                            + " cells, but the header has " + std::to_string(width)
                            + (start_.separator() == ',' ? "; a name or a number with a comma in "
                                                           "it needs quotation marks"
                                                         : ""));
                for (std::size_t i = 0; i < cells.size(); ++i)
                {
                    column_facts& column = table_.columns[i];
                    const std::string_view cell = cells[i];
                    const bool is_digits = std::all_of(
                        cell.begin(), cell.end(), [](char c) { return c >= '0' && c <= '9'; });
                    if (!cell.empty())
                        ++(is_digits || looks_numeric(cell) ? column.numbers : column.texts);
                    if (!is_digits)
                        needs_a_mark_[i] = true;
                    if (table_.rows == 0)
                        first_count[i] = cell == "0" ? 0 : 1;
                    column.counts_rows = column.counts_rows
                        && cell == std::to_string(first_count[i] + table_.rows);
                    if (!is_digits && cell[0] == '-' && !column.has_other_negatives)
                        (to_number(cell) == -1 || cell == "-1,0" ? column.has_minus_one
                                                                 : column.has_other_negatives)
                            = true;
                }
                ++table_.rows;
            });
        if (table_.rows == 0)
            source_.fail(table_.header_line, "there are no arcs after the header");
    }

    number_reader learn_numbers(const column_layout& layout) const
    {
        std::set< std::size_t > columns;
        for (const auto& list :
            { layout.weights, layout.reverse_weights, { layout.closes, layout.closes_reverse } })
            for (const std::size_t i : list)
                if (i != column_layout::absent && needs_a_mark_[i])
                    columns.insert(i);
        number_reader numbers(source_, start_.separator());
        if (!columns.empty())
            for_each_row(
                [&, list = std::vector< std::size_t >(columns.begin(), columns.end())](
                    const auto& cells, std::size_t line)
                {
                    for (const std::size_t i : list)
                        if (i < cells.size())
                            numbers.learn_from(cells[i], line);
                });
        return numbers;
    }

    void read_arcs(const column_layout& layout, network& net) const
    {
        const number_reader numbers = learn_numbers(layout);
        vertex_names vertices(4 * table_.rows + 16);
        net.arcs.reserve(table_.rows * (net.is_two_way ? 2 : 1));
        net.weights.reserve(
            std::min(table_.rows * net.columns, source_.content.size()) * (net.is_two_way ? 2 : 1));
        for_each_row(
            [&](const std::vector< std::string_view >& cells, std::size_t line)
            {
                const auto cell = [&](std::size_t i)
                {
                    if (i >= cells.size())
                        source_.fail(line,
                            "this row has nothing in column " + quoted(table_.columns[i].name));
                    return cells[i];
                };
                const auto vertex = [&](std::size_t i)
                {
                    if (cell(i).empty())
                        source_.fail(
                            line, "column " + quoted(table_.columns[i].name) + " is empty");
                    return vertices.number(cells[i]);
                };
                const auto number = [&](std::size_t i)
                { return numbers.read(cell(i), line, table_.columns[i].name); };
                const auto add = [&](std::uint32_t from, std::uint32_t to,
                                     const std::vector< std::size_t >& weights, std::size_t closes)
                {
                    if (closes != column_layout::absent && number(closes) < 0)
                        return;
                    net.arcs.push_back({ from, to,
                        static_cast< std::uint32_t >(source_.has_own_lines ? line : 1) });
                    for (const std::size_t i : weights)
                        net.weights.push_back(number(i));
                    if (layout.replenish != column_layout::absent)
                        net.replenishes.push_back(layout.replenish < cells.size()
                            && read_flag(source_, cells[layout.replenish], line));
                };
                const std::uint32_t tail = vertex(layout.tail);
                const std::uint32_t head = vertex(layout.head);
                add(tail, head, layout.weights, layout.closes);
                if (net.is_two_way)
                    add(head, tail, layout.reverse_weights, layout.closes_reverse);
            });
        net.names = std::move(vertices.names);
        net.vertex_count = net.names.size();
    }

    const text& source_;
    const column_choice& choice_;
    const row_reader start_;
    std::size_t margin_ = 0, last_line_before_arcs_ = 0;
    table_facts table_;
    std::vector< bool > needs_a_mark_; // by column: it has more than digits
};

} // namespace

network read_edge_list(const text& source, const column_choice& choice)
{
    return edge_list_reader(source, choice).read();
}

} // namespace spprc_io

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "network.hpp"
#include "spreadsheet.hpp"

#include <algorithm>
#include <initializer_list>
#include <unordered_map>

namespace spprc_io
{
namespace
{

using names = std::initializer_list< std::string_view >;
constexpr std::size_t absent = std::string::npos;

bool is_one_of(const std::string& cell, names list)
{
    return std::find(list.begin(), list.end(), lower_case(cell)) != list.end();
}

std::size_t find_column(const table_row& header, names list)
{
    for (const std::string_view name : list)
        for (std::size_t i = 0; i < header.cells.size(); ++i)
            if (lower_case(header.cells[i]) == name)
                return i;
    return absent;
}

std::size_t tail_column(const table_row& row)
{
    return find_column(row, { "tail", "from", "source", "origin" });
}

std::size_t head_column(const table_row& row)
{
    return find_column(row, { "head", "to", "target", "destination" });
}

// Title rows may come first. The header is the row that names its tail and head, or else the first
// row that is as wide as the data.
std::size_t find_header(const text& source, const std::vector< table_row >& rows)
{
    const auto is_header = [](const table_row& row)
    { return row.cells.size() >= 3 && tail_column(row) != absent && head_column(row) != absent; };
    const auto is_data = [&](const table_row& row)
    {
        return row.cells.size() >= 3
            && std::any_of(row.cells.begin() + 2, row.cells.end(), looks_numeric);
    };
    const auto first = std::find_if(rows.begin(), rows.end(),
        [&](const table_row& row) { return is_header(row) || is_data(row); });
    if (first == rows.end())
        source.fail(rows.empty() ? 1 : rows.front().line,
            rows.empty() ? "the file is empty"
                         : "no known format: an edge list needs a header such as tail,head,cost "
                           "and then one arc a row");
    // An arc may itself lead from "source" to "target", and a title may hold a number.
    const auto named
        = std::find_if(first, first + std::min< std::ptrdiff_t >(rows.end() - first, 5),
            [&](const table_row& row) { return is_header(row) && !is_data(row); });
    if (named != rows.end() && is_header(*named) && !is_data(*named))
        return static_cast< std::size_t >(named - rows.begin());
    const auto header = std::find_if(rows.begin(), first,
        [&](const table_row& row) { return row.cells.size() >= first->cells.size(); });
    if (header == first
        && !(is_header(*first) && !is_one_of(first->cells[0], { "source", "origin" })))
        source.fail(first->line,
            "this row looks like an arc, but no header such as tail,head,cost comes before it");
    return static_cast< std::size_t >(header - rows.begin());
}

struct layout
{
    std::size_t tail = 0, head = 1, replenish = absent;
    std::vector< std::size_t > weights; // the cost first

    layout(const text& source, const table_row& header)
        : replenish(find_column(header, { "replenish" }))
    {
        if (tail_column(header) != absent && head_column(header) != absent)
        {
            tail = tail_column(header);
            head = head_column(header);
        }
        std::unordered_map< std::string, int > seen;
        for (std::size_t i = 0; i < header.cells.size(); ++i)
        {
            if (is_one_of(header.cells[i], { "tail", "head", "cost", "replenish" })
                && ++seen[lower_case(header.cells[i])] > 1)
                source.fail(header.line, "two columns are named " + quoted(header.cells[i]));
            if (i != tail && i != head && i != replenish)
                weights.insert(
                    is_one_of(header.cells[i], { "cost" }) ? weights.begin() : weights.end(), i);
        }
        if (weights.empty() || replenish == tail || replenish == head)
            source.fail(
                header.line, "the header needs columns for the tail, the head and the cost");
    }
};

bool read_flag(const text& source, const std::string& cell, std::size_t line)
{
    if (is_one_of(cell, { "1", "1.0", "1,0", "1.00", "1,00", "true", "yes", "y", "x" }))
        return true;
    if (!is_one_of(cell, { "", "0", "0.0", "0,0", "0.00", "0,00", "false", "no", "n" }))
        source.fail(line,
            "column 'replenish' should be 1 or 0, true or false, or yes or no, not "
                + quoted(cell));
    return false;
}

} // namespace

network read_edge_list(const text& source)
{
    table sheet = read_table(source);
    const std::size_t header_row = find_header(source, sheet.rows);
    const table_row header = sheet.rows[header_row];
    sheet.rows.erase(
        sheet.rows.begin(), sheet.rows.begin() + static_cast< std::ptrdiff_t >(header_row) + 1);
    if (sheet.rows.empty())
        source.fail(header.line, "there are no arcs after the header");
    layout columns(source, header);

    for (table_row& row : sheet.rows)
    {
        if (row.cells.size() > header.cells.size())
            source.fail(row.line,
                "this row has " + std::to_string(row.cells.size()) + " cells, but the header has "
                    + std::to_string(header.cells.size())
                    + (sheet.separator == ','
                            ? "; a name or a number with a comma in it needs quotation marks"
                            : ""));
        if (row.cells.size()
            < header.cells.size() - (columns.replenish + 1 == header.cells.size() ? 1 : 0))
            source.fail(row.line,
                "this row has nothing in column " + quoted(header.cells[row.cells.size()]));
        row.cells.resize(header.cells.size());
    }
    const auto is_spacer = [&](std::size_t i)
    {
        return header.cells[i].empty()
            && std::all_of(sheet.rows.begin(), sheet.rows.end(),
                [&](const table_row& row) { return row.cells[i].empty(); });
    };
    columns.weights.erase(
        std::remove_if(columns.weights.begin() + 1, columns.weights.end(), is_spacer),
        columns.weights.end());
    number_reader numbers(source, sheet.separator);
    for (const table_row& row : sheet.rows)
        for (const std::size_t i : columns.weights)
            numbers.learn_from(row.cells[i], row.line);

    network net;
    net.file = source.name;
    net.columns = columns.weights.size();
    for (const std::size_t i : columns.weights)
        net.column_names.push_back(header.cells[i]);
    std::unordered_map< std::string, std::uint32_t > vertices;
    const auto vertex = [&](const table_row& row, std::size_t i)
    {
        if (row.cells[i].empty())
            source.fail(row.line, "column " + quoted(header.cells[i]) + " is empty");
        const auto [place, is_new]
            = vertices.try_emplace(row.cells[i], static_cast< std::uint32_t >(vertices.size()));
        if (is_new)
            net.names.push_back(row.cells[i]);
        return place->second;
    };
    for (const table_row& row : sheet.rows)
    {
        net.arcs.push_back({ vertex(row, columns.tail), vertex(row, columns.head), row.line });
        for (const std::size_t i : columns.weights)
            net.weights.push_back(numbers.read(row.cells[i], row.line, header.cells[i]));
        if (columns.replenish != absent)
            net.replenishes.push_back(read_flag(source, row.cells[columns.replenish], row.line));
    }
    net.vertex_count = net.names.size();
    return net;
}

} // namespace spprc_io

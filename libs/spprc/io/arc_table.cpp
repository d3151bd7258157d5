// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "network.hpp"

#include "vertex_names.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Reads a table of arcs in passes, so that no cell has to be kept: the first shows what the columns
// hold, and the last takes those that are chosen.

namespace spprc_io
{
namespace
{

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

class table_reader
{
public:
    table_reader(const table& arcs, const column_choice& choice)
        : source_(arcs.source), table_(arcs), needs_a_mark_(arcs.columns.size()),
          numbers_(source_, arcs.separator)
    {
        survey();
        layout_ = choose_columns(table_, rows_, choice);
    }

    network read()
    {
        net_.file = source_.name;
        net_.columns = layout_.weights.size();
        for (const std::size_t i : layout_.weights)
            net_.column_names.push_back(name_of(i));
        net_.passed_over = layout_.passed_over;
        net_.warnings = layout_.warnings;
        net_.has_chosen_columns = true;
        if (layout_.clock != absent)
            net_.clock = layout_.clock;
        learn_numbers();
        if (layout_.spelling != nullptr)
            check_for_listed_opposites();
        read_rows();
        net_.drop_closed_arcs();
        if (const auto warning = find_similar_names(net_.names))
            net_.warnings.push_back(*warning);
        return std::move(net_);
    }

private:
    const std::string& name_of(std::size_t column) const { return table_.columns[column].name; }

    void survey()
    {
        const std::size_t width = table_.columns.size();

        std::vector< std::string > first_cells(width);
        std::vector< bool > may_be_flags;
        std::vector< bool > is_a_cost;
        for (const column_facts& column : table_.columns)
        {
            may_be_flags.push_back(
                table_.vertices == nullptr && direction_rank(column.plain) != no_direction_rank);
            is_a_cost.push_back(names_a_cost(column.plain));
        }
        table_.for_each_row(
            [&](const table_row& row)
            {
                if (row.cells.size() > width)
                    source_.fail(row.line,
                        "this row has " + std::to_string(row.cells.size())
                            + " cells, but the header has " + std::to_string(width)
                            + (table_.separator == ',' ? "; a name or a number with a comma in "
                                                         "it needs quotation marks"
                                                       : ""));
                for (std::size_t i = 0; i < row.cells.size(); ++i)
                {
                    column_facts& column = table_.columns[i];
                    const std::string_view cell = row.cells[i];
                    const bool is_digits = std::all_of(
                        cell.begin(), cell.end(), [](char c) { return c >= '0' && c <= '9'; });
                    // A capacity may be infinite, which must not make a weight of it.
                    if (!cell.empty())
                        ++(is_digits || looks_numeric(cell) || (is_a_cost[i] && is_infinity(cell))
                                ? column.numbers
                                : column.texts);
                    if (!is_digits)
                        needs_a_mark_[i] = true;
                    if (may_be_flags[i])
                        note_flag(column.flags, cell);
                    if (rows_ == 0)
                        first_cells[i] = cell;
                    column.is_constant = column.is_constant && cell == first_cells[i];
                    column.counts_rows = column.counts_rows
                        && cell == std::to_string(rows_ + (first_cells[i] == "0" ? 0 : 1));
                    if (!is_digits && cell[0] == '-' && !column.has_other_negatives)
                        (to_number(cell) == -1 || cell == "-1,0" ? column.has_minus_one
                                                                 : column.has_other_negatives)
                            = true;
                }
                ++rows_;
            });
        if (rows_ == 0)
            source_.fail(table_.header_line, "there are no arcs after the header");
    }

    void learn_numbers()
    {
        std::set< std::size_t > columns;
        for (const auto& list :
            { layout_.weights, layout_.reverse_weights, layout_.closes, layout_.closes_reverse })
            for (const std::size_t i : list)
                if (needs_a_mark_[i])
                    columns.insert(i);
        if (!columns.empty())
            table_.for_each_row(
                [&, list = std::vector< std::size_t >(columns.begin(), columns.end())](
                    const table_row& row)
                {
                    for (const std::size_t i : list)
                        numbers_.learn_from(row[i], row.line);
                });
    }

    std::string_view cell(const table_row& row, std::size_t i) const
    {
        if (i >= row.cells.size())
            source_.fail(row.line, "this row has nothing in column " + quoted(name_of(i)));
        if (row.cells[i].empty() && row.way && i >= 2)
            source_.fail(row.line,
                "the edge from " + quoted(row.cells[0]) + " to " + quoted(row.cells[1]) + " has no "
                    + quoted(name_of(i)));
        if (row.cells[i].empty())
            source_.fail(row.line, "column " + quoted(name_of(i)) + " is empty");
        return row.cells[i];
    }

    direction way_of(const table_row& row) const
    {
        if (layout_.spelling != nullptr)
            return layout_.spelling->read(row[layout_.direction_column]);
        return row.way && layout_.common_direction == direction::forward ? *row.way
                                                                         : layout_.common_direction;
    }

    // OSMnx and its like give a road that is not one-way a row for each direction.
    void check_for_listed_opposites()
    {
        const std::string& name = name_of(layout_.direction_column);
        if (plain_name(name).find("one") == std::string::npos)
            return;
        vertex_names vertices(4 * rows_ + 16);
        std::vector< std::pair< std::uint32_t, std::uint32_t > > ends;
        table_.for_each_row(
            [&](const table_row& row)
            {
                if (way_of(row) == direction::both)
                    ends.emplace_back(vertices.number(cell(row, layout_.tail)),
                        vertices.number(cell(row, layout_.head)));
            });
        std::sort(ends.begin(), ends.end());
        const auto lone = std::count_if(ends.begin(), ends.end(),
            [&](const auto& e) {
                return !std::binary_search(ends.begin(), ends.end(), std::pair(e.second, e.first));
            });
        const bool is_osmnx = name_of(layout_.tail) == "u"
            && std::any_of(table_.columns.begin(), table_.columns.end(),
                [](const column_facts& column) { return column.name == "osmid"; });
        if (is_osmnx && lone != 0)
            net_.warnings.push_back("each row is read as one arc, as OSMnx writes them, but "
                + std::to_string(lone) + " that " + quoted(name)
                + " calls two-way have no opposite row; rename column 'osmid' to have them added");
        if (is_osmnx || (lone == 0 && !ends.empty()))
            layout_.spelling = nullptr;
    }

    void add(const table_row& row, network::arc arc, const std::vector< std::size_t >& weights,
        const std::vector< std::size_t >& closes)
    {
        const auto number
            = [&](std::size_t i) { return numbers_.read(cell(row, i), row.line, name_of(i)); };
        if (std::any_of(closes.begin(), closes.end(),
                [&](std::size_t i) { return number(i) < 0 || number(i) > largest_exact; }))
            return;
        net_.arcs.push_back(arc);
        for (const std::size_t i : weights)
            net_.weights.push_back(number(i));
        if (layout_.replenish != absent)
            net_.replenishes.push_back(read_flag(source_, row[layout_.replenish], row.line));
    }

    void read_rows()
    {
        vertex_names vertices(4 * rows_ + 16);
        if (table_.vertices != nullptr)
            for (const std::string& name : *table_.vertices)
                if (!trimmed(name).empty())
                    vertices.number(trimmed(name));
        const std::size_t each = layout_.common_direction == direction::both ? 2 : 1;
        net_.arcs.reserve(each * rows_);
        net_.weights.reserve(each * std::min(rows_ * net_.columns, source_.content.size()));
        std::uint32_t count = 0;
        std::size_t two_way_rows = 0;
        table_.for_each_row(
            [&](const table_row& row)
            {
                const std::uint32_t tail = vertices.number(cell(row, layout_.tail));
                const std::uint32_t head = vertices.number(cell(row, layout_.head));
                const auto line = static_cast< std::uint32_t >(row.line);
                const direction way = way_of(row);
                ++count;
                if (way != direction::backward)
                    add(row, { tail, head, line, count }, layout_.weights, layout_.closes);
                if (way != direction::forward)
                    add(row, { head, tail, line, count }, layout_.reverse_weights,
                        layout_.closes_reverse);
                two_way_rows += way == direction::both ? 1 : 0;
                if (const std::string_view id = row.id.empty() ? row[layout_.id] : row.id;
                    !id.empty())
                {
                    net_.ids.resize(count);
                    net_.ids.back() = id;
                }
            });
        if (!net_.ids.empty())
            net_.ids.resize(count);
        net_.names = std::move(vertices.names);
        net_.vertex_count = net_.names.size();
        if (two_way_rows != 0)
            net_.notes.push_back(two_way_rows == count ? "Rows give arcs in both directions"
                                                       : "Rows that give arcs in both directions: "
                        + std::to_string(two_way_rows) + " of " + std::to_string(count));
    }

    const text& source_;
    table table_;
    std::size_t rows_ = 0;
    std::vector< bool > needs_a_mark_; // by column: it has more than digits
    number_reader numbers_;
    column_layout layout_;
    network net_;
};

} // namespace

network read_arcs(const table& arcs, column_choice choice)
try
{
    return table_reader(arcs, choice).read();
}
catch (const format_error& error)
{
    // If the query has no use for the column at fault, this reads the others.
    if (!choice.needs_only_the_cost)
        throw;
    choice.reads_only_named = true;
    network net = table_reader(arcs, choice).read();
    net.warnings.push_back(
        "columns without a limit are passed over, because of " + escaped(error.what()));
    return net;
}

} // namespace spprc_io

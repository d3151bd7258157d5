// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "network.hpp"
#include "routing.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <initializer_list>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

// Second files, with a row for each vertex.

namespace spprc_io
{

namespace
{

struct vertex_row
{
    std::size_t line;
    std::vector< std::string > cells;
};

// A table of two columns has no row from which row_reader could tell its separator.
std::vector< vertex_row > read_pairs(const text& source, char& separator)
{
    std::vector< vertex_row > rows;
    separator = ' ';
    for (scanner in(source); in.next_line();)
    {
        const std::string_view line = in.rest_of_line();
        if (lower_case(line.substr(0, 4)) == "sep=")
            continue;
        // In "7 1,5" the comma is a decimal mark.
        const std::size_t comma = line.find(',');
        const bool is_spaced = comma == std::string_view::npos
            || (to_number(in.peek()) && in.peek().size() < comma
                && !trimmed(line.substr(in.peek().size(), comma - in.peek().size())).empty());
        const char own = line.find(';') != std::string_view::npos    ? ';'
            : line.find('\t') != std::string_view::npos || is_spaced ? ' '
                                                                     : ',';
        separator = own == ' ' ? separator : own;
        if (row_reader cells(source, line, in.line(), own); cells.next())
            rows.push_back({ in.line(), { cells.cells.begin(), cells.cells.end() } });
    }
    return rows;
}

// The table under the first row of three or more cells that has a column for one of these words.
// That row may be a comment.
std::optional< table > find_table(const text& source, std::string_view words)
{
    for (const bool keeps_comments : { false, true })
        for (row_reader in(source, keeps_comments); in.line < 1000 && in.next();)
        {
            table found { source, {}, in.line, in.separator() };
            for (const std::string_view cell : in.cells)
                found.columns.push_back({ std::string(cell) });
            if (in.cells.size() < 3
                || (!words.empty()
                    && found.columns_where([&](const auto& name) { return has_word(name, words); })
                           .empty()))
                continue;
            in.skips_comments = true;
            found.for_each_row = [in](const table::row_visitor& visit)
            {
                for (row_reader rest = in; rest.next();)
                    visit({ rest.cells, rest.line });
            };
            return found;
        }
    return std::nullopt;
}

// The customer and the dual, if a header of three or more columns names both.
std::optional< std::vector< vertex_row > > read_named_pairs(const text& source, char& separator)
{
    const auto found = find_table(source, "dual duals pi price value");
    const auto column = [&](const char* what, std::string_view names, std::string_view doubtful)
    {
        auto readings
            = found->columns_where([&](const auto& name) { return is_among(name, names); });
        if (readings.empty())
            readings
                = found->columns_where([&](const auto& name) { return is_among(name, doubtful); });
        return found->settle(readings, what, "Rename all but one of them").first;
    };
    if (!found)
        return std::nullopt;
    const std::size_t customer
        = column("the customer", "customer customer_id node node_id vertex site", "id");
    const std::size_t dual = column("the dual value", "dual duals dual_value pi", "price value");
    if (std::max(customer, dual) == absent)
        return std::nullopt;
    separator = found->separator;
    std::vector< vertex_row > rows;
    found->for_each_row(
        [&](const table_row& row) {
            rows.push_back({ row.line, { std::string(row[customer]), std::string(row[dual]) } });
        });
    return rows;
}

// For the vertex, and for when its window opens and closes and how long its service takes.
constexpr std::array< std::string_view, 4 > window_words { "vertex node id name customer stop site",
    "opens open opening ready earliest start from",
    "closes close closing due latest end deadline to until", "service" };

// The seconds since midnight, for a cell such as 8:30 or 08:30:15.
std::optional< double > time_of_day(const std::string& cell)
{
    unsigned hours = 0, minutes = 0, seconds = 0;
    int length = 0;
    if (std::sscanf(cell.c_str(), "%3u:%2u%n:%2u%n", &hours, &minutes, &length, &seconds, &length)
            < 2
        || cell.find_first_not_of("0123456789:") != std::string::npos
        || std::size_t(length) != cell.size() || cell[cell.size() - 3] != ':' || minutes > 59
        || seconds > 59)
        return std::nullopt;
    return (hours * 60 + minutes) * 60 + seconds;
}

} // namespace

void read_duals(const text& source, routing_instance& instance)
{
    char separator = ' ';
    const auto named = read_named_pairs(source, separator);
    std::vector< vertex_row > rows = named ? *named : read_pairs(source, separator);
    const auto first = std::find_if(rows.begin(), rows.end(),
        [](const vertex_row& row)
        { return row.cells.size() > 1 && looks_numeric(row.cells[row.cells.size() - 2]); });
    std::size_t skipped = 0; // an index without a name
    if (first != rows.begin() && first != rows.end())
    {
        const auto& header = first[-1].cells;
        skipped = header.size() == 3 && header[0].empty() ? 1 : 0;
        if (header.size() == 2 + skipped
            && is_among(plain_name(header[skipped]), "dual duals pi price value"))
            for (auto row = first; row != rows.end(); ++row)
                std::reverse(
                    row->cells.begin() + static_cast< std::ptrdiff_t >(skipped), row->cells.end());
        if (const auto stray = std::find_if(rows.begin(), first,
                [](const vertex_row& row) { return looks_numeric(row.cells[0]); });
            stray != first)
            source.fail(stray->line, "expected a customer and its dual value");
    }
    if (first == rows.end())
        source.fail(1, "the file has no dual values: each row needs a customer and its dual value");
    rows.erase(rows.begin(), first);

    number_reader numbers(source, separator);
    for (const vertex_row& row : rows)
        numbers.learn_from(row.cells.back(), row.line);
    std::map< std::string, routing_instance::site* > unset;
    for (auto& site : instance.sites)
        unset[site.name] = &site;
    for (const vertex_row& row : rows)
    {
        if (row.cells.size() != 2 + skipped)
            source.fail(row.line, "expected a customer and its dual value");
        const double customer = to_number(row.cells[skipped]).value_or(-1);
        const auto found = customer >= 0 && customer <= 1e9 && customer == std::floor(customer)
            ? unset.find(std::to_string(static_cast< long >(customer)))
            : unset.end();
        if (found == unset.end())
            source.fail(row.line,
                instance.file + " has no customer " + escaped(row.cells[skipped].substr(0, 40)));
        if (found->second == nullptr)
            source.fail(row.line, "customer " + found->first + " has two dual values");
        if (is_infinity(row.cells.back()))
            source.fail(row.line, "a dual value cannot be infinite");
        std::exchange(found->second, nullptr)->prize
            = numbers.read(row.cells.back(), row.line, "dual");
    }
    instance.has_prizes = true;
}

void read_windows(const text& source, network& net, const std::vector< std::string >& chosen)
{
    std::unordered_map< std::string_view, std::uint32_t > by_name;
    for (std::uint32_t v = 0; v < net.names.size(); ++v)
        by_name.emplace(net.names[v], v);
    const auto found = find_table(source, chosen.empty() ? window_words[1] : "");

    std::array< std::size_t, 4 > columns { absent, absent, absent, absent };
    const auto is_taken
        = [&](std::size_t i) { return std::count(columns.begin(), columns.end(), i) != 0; };
    for (std::size_t k = 0; found && k < (chosen.empty() ? columns.size() : chosen.size()); ++k)
    {
        auto readings = found->columns_where(
            [&](const auto& name) { return has_word(name, window_words[k]); });
        readings.erase(std::remove_if(readings.begin(), readings.end(),
                           [&](const reading& r) { return is_taken(r.first); }),
            readings.end());
        const auto is_wrong = [&](std::string_view cell)
        {
            return k == 0 ? by_name.count(cell) == 0
                          : !cell.empty() && !looks_numeric(cell) && !is_infinity(cell)
                    && !time_of_day(std::string(cell));
        };
        columns[k] = !chosen.empty()
            ? found->named(chosen[k], "--window-columns")
            : found
                  ->settle(readings,
                      "the column " + quoted(window_words[k].substr(0, window_words[k].find(' '))),
                      "Choose them with --window-columns",
                      [&](const reading& r) { return !found->has_cell(r.first, is_wrong); })
                  .first;
    }
    if (std::max({ columns[0], columns[1], columns[2] }) == absent)
        source.fail(found ? found->header_line : 1,
            "a table of time windows needs a header with the columns vertex, opens and closes, and "
            "perhaps service; "
            "or choose them with --window-columns");
    for (const reading& r : found->columns_where([](const auto& name)
             { return names_a_clock(name) || has_word(name, "service dwell wait stay"); }))
        if (!is_taken(r.first) && chosen.empty())
            net.warnings.push_back("column " + quoted(found->label(r.first))
                + " of the windows is passed over; if it is the service time, see "
                  "--window-columns");

    number_reader numbers(source, found->separator);
    found->for_each_row(
        [&](const table_row& row)
        {
            for (std::size_t k = 1; k < columns.size(); ++k)
                numbers.learn_from(row[columns[k]], row.line);
        });

    // A time of day is counted in the unit that the clock's name gives.
    const std::string unit = lower_case(net.column_names[net.clock]);
    const auto says
        = [words = plain_name(unit) + '_'
                  + plain_name(unit.substr(std::min(unit.find_first_of("(["), unit.size())))](
              const char* list) { return has_word(words, list); };
    const double seconds = says("s sec secs second seconds") ? 1
        : says("h hr hrs hour hours")                        ? 3600
                                                             : 60;
    bool guesses_unit = false;

    net.windows.assign(net.vertex_count, {});
    std::vector< bool > is_listed(net.vertex_count);
    found->for_each_row(
        [&](const table_row& row)
        {
            if (row.cells.size() > found->columns.size())
                source.fail(row.line, "this row has more cells than the header");
            const auto v = by_name.find(row[columns[0]]);
            if (v == by_name.end())
                source.fail(row.line, net.file + " has no vertex " + quoted(row[columns[0]]));
            if (is_listed[v->second])
                source.fail(row.line, "vertex " + quoted(v->first) + " has two windows");
            is_listed[v->second] = true;
            network::window& w = net.windows[v->second];
            for (const auto& [i, value] : { std::pair(columns[1], &w.opens),
                     { columns[2], &w.closes }, { columns[3], &w.service } })
                if (const auto time = time_of_day(std::string(row[i])))
                {
                    *value = *time / seconds;
                    guesses_unit = seconds == 60 && !says("min mins minute minutes");
                }
                else if (!row[i].empty())
                    *value = numbers.read(row[i], row.line, found->label(i));
            if (std::isinf(w.opens + w.service))
                source.fail(row.line, "only the closing time can be infinite");
            if (w.opens < 0 || w.service < 0 || w.closes < w.opens)
                source.fail(row.line, "a time is negative, or the window closes before it opens");
        });
    if (guesses_unit)
        net.warnings.push_back("times of day are counted in minutes; if " + quoted(unit)
            + " is in seconds or hours, put that in its name");
}

} // namespace spprc_io

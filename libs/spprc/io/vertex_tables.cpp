// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "column_names.hpp"
#include "network.hpp"
#include "routing.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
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

// The customer and the dual, if a header of three or more columns names both.
std::optional< std::vector< vertex_row > > read_named_pairs(const text& source, char& separator)
{
    row_reader in(source);
    while (in.next() && (in.cells.size() < 3 || is_comment(in.cells[0])))
        continue;
    const auto column = [&](std::initializer_list< std::string_view > lists)
    {
        for (const std::string_view names : lists)
            for (std::size_t i = 0; i < in.cells.size(); ++i)
                if (is_among(plain_name(in.cells[i]), names))
                    return i;
        return in.cells.size();
    };
    const std::size_t customer = column({ "customer customer_id node node_id vertex site", "id" });
    const std::size_t dual = column({ "dual duals dual_value pi", "price value" });
    if (std::max(customer, dual) == in.cells.size())
        return std::nullopt;
    separator = in.separator();
    std::vector< vertex_row > rows;
    while (in.next())
    {
        if (is_comment(in.cells[0]))
            continue;
        if (std::max(customer, dual) >= in.cells.size())
            source.fail(in.line, "expected a customer and its dual value");
        rows.push_back(
            { in.line, { std::string(in.cells[customer]), std::string(in.cells[dual]) } });
    }
    return rows;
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

void read_windows(const text& source, network& net)
{
    const row_reader start(source);
    row_reader in = start;
    while (in.next() && in.cells.size() < 3)
        continue;
    std::vector< std::string > header;
    for (const std::string_view cell : in.cells)
        header.push_back(plain_name(cell));
    const auto column = [&](std::string_view words)
    {
        return static_cast< std::size_t >(
            std::find_if(header.begin(), header.end(),
                [&](const std::string& name)
                {
                    return is_among(name, words) || is_among(name.substr(0, name.find('_')), words)
                        || is_among(name.substr(name.rfind('_') + 1), words);
                })
            - header.begin());
    };
    const std::size_t vertex = column("vertex node id name customer stop site");
    const std::array< std::size_t, 3 > times { column(
                                                   "opens open opening ready earliest start from"),
        column("closes close closing due latest end deadline to until"), column("service") };
    if (std::max({ vertex, times[0], times[1] }) == header.size() || vertex == times[0]
        || vertex == times[1])
        source.fail(std::max< std::size_t >(in.line, 1),
            "a table of time windows needs a header with the columns vertex, opens and closes, and "
            "perhaps service");

    number_reader numbers(source, in.separator());
    for (row_reader ahead = start; ahead.next();)
        for (const std::size_t i : times)
            if (ahead.line > in.line && i < std::min(ahead.cells.size(), header.size()))
                numbers.learn_from(ahead.cells[i], ahead.line);
    std::unordered_map< std::string_view, std::uint32_t > by_name;
    for (std::uint32_t v = 0; v < net.names.size(); ++v)
        by_name.emplace(net.names[v], v);
    net.windows.assign(net.vertex_count, {});
    std::vector< bool > is_listed(net.vertex_count);
    while (in.next())
    {
        if (in.cells.size() > header.size())
            source.fail(in.line, "this row has more cells than the header");
        in.cells.resize(header.size() + 1);
        const auto known = by_name.find(in.cells[vertex]);
        const auto v = known != by_name.end() ? known->second
            : net.names.empty()               ? net.find(std::string(in.cells[vertex]))
                                              : std::nullopt;
        if (!v)
            source.fail(in.line, net.file + " has no vertex " + quoted(in.cells[vertex]));
        if (is_listed[*v])
            source.fail(in.line, "vertex " + quoted(in.cells[vertex]) + " has two windows");
        is_listed[*v] = true;
        network::window& w = net.windows[*v];
        for (const auto& [i, value] :
            { std::pair(times[0], &w.opens), { times[1], &w.closes }, { times[2], &w.service } })
            if (!in.cells[i].empty())
                *value = numbers.read(in.cells[i], in.line, header[i]);
        if (std::isinf(w.opens + w.service))
            source.fail(in.line, "only the closing time can be infinite");
        if (w.opens < 0 || w.service < 0 || w.closes < w.opens)
            source.fail(in.line, "a time is negative, or the window closes before it opens");
    }
}

} // namespace spprc_io

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "attributed_graph.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <string>
#include <string_view>
#include <vector>

namespace spprc_io
{

const std::string* attributed_graph::find(const attributes& values, std::uint32_t key)
{
    for (auto value = values.rbegin(); value != values.rend(); ++value)
        if (value->first == key)
            return &value->second;
    return nullptr;
}

network attributed_graph::read(const text& source, column_choice choice) const
{
    if (edges.empty())
        source.fail(1, "the graph has no edges");
    if (keys.names.empty())
        source.fail(1, "the edges have no attributes, so there is no cost");
    if (keys.names.size() * edges.size() > 64 * source.content.size() + (1U << 24U))
        source.fail(1, "the edges have too many different attributes");

    // The columns are in alphabetical order, since that of the attributes may vary.
    std::vector< std::size_t > order(keys.names.size());
    std::iota(order.begin(), order.end(), std::size_t(0));
    std::sort(order.begin(), order.end(),
        [&](std::size_t a, std::size_t b) { return keys.names[a] < keys.names[b]; });
    std::vector< std::size_t > column_of(order.size());
    spprc_io::table table { source, { { "tail" }, { "head" } } };
    for (const std::size_t key : order)
    {
        const std::string& name = keys.names[key];
        column_of[key] = table.columns.size();
        table.columns.push_back(
            { is_among(lower_case(name), "tail head") ? "edge " + name : name });
        table.columns.back().is_cosmetic = is_among(name, cosmetic_keys);
    }
    table.vertices = &vertices.names;
    table.for_each_row = [&](const auto& visit)
    {
        std::vector< std::string_view > cells;
        for (const edge& e : edges)
        {
            cells = { trimmed(vertices.names[e.tail]), trimmed(vertices.names[e.head]) };
            cells.resize(table.columns.size());
            for (const attributes* list : { &defaults, &e.values })
                for (const auto& [key, value] : *list)
                    cells[column_of[key]] = trimmed(value);
            visit({ cells, e.line, e.way, e.id });
        }
    };
    choice.is_unordered = true;
    network net = read_arcs(table, choice);
    for (const auto& [alias, v] : aliases)
        if (const auto found = alias == choice.from || alias == choice.to
                ? net.find(std::string(trimmed(vertices.names[v])))
                : std::nullopt)
            net.aliases.emplace_back(alias, *found);
    return net;
}

} // namespace spprc_io

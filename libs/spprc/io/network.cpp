// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "network.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace spprc_io
{
namespace
{

std::uint32_t read_vertex(scanner& in, const char* what, std::size_t vertex_count)
{
    return static_cast< std::uint32_t >(
        in.integer(what, 1, static_cast< std::int64_t >(vertex_count)) - 1);
}

void add_arc(
    std::vector< network::arc >& arcs, std::uint32_t tail, std::uint32_t head, const scanner& in)
{
    arcs.push_back({ tail, head, static_cast< std::uint32_t >(in.line()),
        static_cast< std::uint32_t >(arcs.size() + 1) });
}

std::size_t read_vertex_count(scanner& in)
{
    const std::size_t n = in.count("the number of vertices", 1);
    if (n == 0)
        in.fail("the header says that there are no vertices");
    return n;
}

// For the formats whose columns have no names.
void finish(network& net)
{
    net.column_names = { "cost" };
    for (std::size_t k = 1; k < net.columns; ++k)
        net.column_names.push_back(net.columns == 2 ? "resource" : "resource " + std::to_string(k));
    net.drop_closed_arcs();
}

void require_arc_count(const scanner& in, std::size_t promised, std::size_t found)
{
    if (promised != found)
        in.fail("the header promises " + std::to_string(promised) + " arcs, but the file has "
            + std::to_string(found));
}

// One file's arcs, with the vertices as the file numbers them.
struct dimacs_file
{
    std::optional< std::size_t > vertex_count;
    std::vector< network::arc > arcs;
    std::vector< double > weights;
    std::size_t last_line = 1;
};

dimacs_file read_one_dimacs(const text& source)
{
    dimacs_file file;
    std::size_t promised = 0;
    scanner in(source);
    while (in.next_line())
    {
        const std::string kind = lower_case(in.word("a line type"));
        if (kind[0] == 'c')
            continue;
        if (kind == "p" && !file.vertex_count && file.arcs.empty())
        {
            if (const std::string type = lower_case(in.word("the problem type"));
                is_among(type, "max min asn edge col cnf"))
                in.fail("this is a DIMACS " + quoted(type)
                    + " problem, which this command does not solve; it takes 'sp'");
            file.vertex_count = read_vertex_count(in);
            promised = in.count("the number of arcs", 7);
        }
        else if (kind == "a")
        {
            // Without a header, the size of the file bounds the numbers, as it would the header's.
            const auto highest = static_cast< std::int64_t >(file.vertex_count.value_or(
                std::max< std::size_t >(source.content.size(), 1U << 20U)));
            const auto tail = static_cast< std::uint32_t >(in.integer("the tail", 0, highest));
            const auto head = static_cast< std::uint32_t >(in.integer("the head", 0, highest));
            add_arc(file.arcs, tail, head, in);
            file.weights.push_back(in.weight("the weight"));
        }
        else
            in.fail(
                "expected a comment (c), an arc (a), or one problem line (p) before the arcs, not "
                + quoted(kind));
        in.end_line();
    }
    if (file.vertex_count)
        require_arc_count(in, promised, file.arcs.size());
    else if (file.arcs.empty())
        in.fail("the file has no arcs");
    file.last_line = in.line();
    return file;
}

} // namespace

std::optional< std::uint32_t > network::find(const std::string& vertex_name) const
{
    if (!names.empty())
    {
        const auto found = std::find(names.begin(), names.end(), vertex_name);
        return found == names.end()
            ? std::nullopt
            : std::optional(static_cast< std::uint32_t >(found - names.begin()));
    }
    const double v = to_number(vertex_name).value_or(-1) - static_cast< double >(first_number);
    if (v < 0 || v >= static_cast< double >(vertex_count) || v != std::floor(v))
        return std::nullopt;
    return static_cast< std::uint32_t >(v);
}

void network::drop_closed_arcs()
{
    std::vector< std::size_t > closed_by(columns);
    std::size_t kept = 0;
    for (std::size_t a = 0; a < arcs.size(); ++a)
    {
        std::size_t c = 0;
        while (c < columns && !std::isinf(weight(a, c)))
            ++c;
        if (c < columns)
        {
            ++closed_by[c];
            continue;
        }
        for (c = 0; c < columns; ++c)
            weights[kept * columns + c] = weight(a, c);
        if (!replenishes.empty())
            replenishes[kept] = replenishes[a];
        arcs[kept++] = arcs[a];
    }
    arcs.resize(kept);
    weights.resize(kept * columns);
    for (std::size_t c = 0; c < columns; ++c)
        if (closed_by[c] != 0)
            notes.push_back("Arcs closed by an infinite " + column_names[c] + ": "
                + std::to_string(closed_by[c]));
}

network read_or_library(const text& source)
{
    scanner in(source);
    network net;
    net.file = source.name;
    net.vertex_count = read_vertex_count(in.onward("the header"));
    const std::size_t arc_count = in.onward("the header").count("the number of arcs", 6);
    const std::size_t resources = in.onward("the header").count("the number of resources", 6);
    const auto read_numbers = [&](std::vector< double >& into, std::size_t n, const char* what)
    {
        for (std::size_t i = 0; i < n; ++i)
            into.push_back(in.onward(what).number(what));
    };
    net.columns = resources + 1;
    read_numbers(net.lower_limits, resources, "a lower limit");
    read_numbers(net.upper_limits, resources, "an upper limit");
    read_numbers(net.vertex_use, net.vertex_count * resources, "a vertex's use of a resource");
    while (net.arcs.size() < arc_count && in.skip_to_word())
    {
        const std::uint32_t tail = read_vertex(in, "the tail", net.vertex_count);
        add_arc(
            net.arcs, tail, read_vertex(in.onward("the head"), "the head", net.vertex_count), in);
        for (std::size_t c = 0; c < net.columns; ++c)
            net.weights.push_back(in.onward("an arc's weight").weight("an arc's weight"));
    }
    require_arc_count(in, arc_count, net.arcs.size());
    if (in.skip_to_word())
        in.fail("the header promises " + std::to_string(arc_count) + " arcs, but more follows");
    net.source = 0;
    net.target = static_cast< std::uint32_t >(net.vertex_count - 1);
    finish(net);
    return net;
}

network read_road_list(const text& source)
{
    scanner in(source);
    network net;
    net.file = source.name;
    const bool has_terminals = lower_case(in.onward("the header").peek()) == "sp";
    if (has_terminals)
    {
        in.word("sp");
        in.word("min");
    }
    net.vertex_count = read_vertex_count(in);
    const std::size_t arc_count = in.count("the number of arcs", 6);
    in.end_line();
    while (in.next_line())
    {
        const std::uint32_t tail = read_vertex(in, "the tail", net.vertex_count);
        if (has_terminals && net.arcs.empty() && in.words_left() == 1)
        {
            const std::int64_t supply
                = in.integer("the mark of the source (1) or target (-1)", -1, 1);
            if (supply != 0)
                (supply > 0 ? net.source : net.target) = tail;
            continue;
        }
        add_arc(net.arcs, tail, read_vertex(in, "the head", net.vertex_count), in);
        net.weights.push_back(in.weight("the cost"));
        net.weights.push_back(in.weight("the resource"));
        in.end_line();
    }
    require_arc_count(in, arc_count, net.arcs.size());
    net.columns = 2;
    finish(net);
    return net;
}

network read_dimacs(const std::vector< text >& sources)
{
    dimacs_file first = read_one_dimacs(sources.front());
    network net;
    net.file = sources.front().name;
    net.columns = sources.size();
    net.weights.resize(first.arcs.size() * net.columns);
    for (std::size_t column = 0; column < net.columns; ++column)
    {
        const dimacs_file other = column == 0 ? dimacs_file() : read_one_dimacs(sources[column]);
        const dimacs_file& file = column == 0 ? first : other;
        if (file.arcs.size() != first.arcs.size())
            sources[column].fail(file.last_line,
                "this file has " + std::to_string(file.arcs.size()) + " arcs, but " + net.file
                    + " has " + std::to_string(first.arcs.size()));
        for (std::size_t a = 0; a < file.arcs.size(); ++a)
        {
            if (file.arcs[a].tail != first.arcs[a].tail || file.arcs[a].head != first.arcs[a].head)
                sources[column].fail(file.arcs[a].line,
                    "this arc is not the one on line " + std::to_string(first.arcs[a].line) + " of "
                        + net.file + "; the files must list the same arcs in the same order");
            net.weights[a * net.columns + column] = file.weights[a];
        }
    }

    net.arcs = std::move(first.arcs);
    const bool uses_zero = std::any_of(net.arcs.begin(), net.arcs.end(),
        [](const network::arc& a) { return a.tail == 0 || a.head == 0; });
    const std::uint32_t base = uses_zero ? 0 : 1;
    net.first_number = base;
    net.vertex_count = first.vertex_count.value_or(0);
    for (network::arc& a : net.arcs)
    {
        const std::size_t needed = std::size_t(std::max(a.tail -= base, a.head -= base)) + 1;
        if (first.vertex_count && needed > net.vertex_count)
            sources.front().fail(a.line,
                "the file uses both vertex 0 and vertex " + std::to_string(net.vertex_count)
                    + ", one more than its header allows");
        net.vertex_count = std::max(net.vertex_count, needed);
    }
    finish(net);
    return net;
}

} // namespace spprc_io

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_NETWORK_HPP
#define BOOST_SPPRC_IO_NETWORK_HPP

#include "columns.hpp"
#include "text.hpp"

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace spprc_io
{

// A list of arcs with a cost and some resources each. Vertices are numbered from 0 here.
struct network
{
    struct arc
    {
        std::uint32_t tail, head, line;
        std::uint32_t row; // among the file's links, from 1
    };

    struct window
    {
        double opens = 0, closes = std::numeric_limits< double >::infinity(), service = 0;
    };

    std::string file;
    std::size_t vertex_count = 0;
    std::vector< arc > arcs;

    // `columns` numbers for each arc: its cost, then its resources.
    std::size_t columns = 0;
    std::vector< double > weights;
    std::vector< std::string > column_names;

    // Empty if the file has no such column.
    std::vector< bool > replenishes;

    // What the file says of the query, if anything. Limits are for the resources.
    std::optional< std::uint32_t > source, target;
    std::vector< double > lower_limits, upper_limits;
    // `columns - 1` numbers for each vertex, used by every visit; or empty.
    std::vector< double > vertex_use;

    // By vertex, or empty. They are for column `clock`.
    std::vector< window > windows;
    std::size_t clock = 1;

    // A path may start or end at such a vertex, but not pass through it. Empty if there are none.
    std::vector< bool > is_zone;

    // What the user should know about how the file was read.
    bool has_chosen_columns = false;
    std::vector< std::string > passed_over, notes, warnings;

    // What the file calls each row, or empty.
    std::vector< std::string > ids;

    // The file calls vertex v `names[v]` or, without names, `first_number + v`.
    std::vector< std::string > names;
    std::int64_t first_number = 1;

    // The vertices whose attribute `name` or `label` is one of the query's ends.
    std::vector< std::pair< std::string, std::uint32_t > > aliases;

    double weight(std::size_t a, std::size_t column) const { return weights[a * columns + column]; }
    std::string name(std::uint32_t v) const
    {
        return names.empty() ? std::to_string(first_number + v) : names[v];
    }
    std::optional< std::uint32_t > find(const std::string& vertex_name) const;

    // Those with an infinite weight.
    void drop_closed_arcs();
};

// Beasley and Christofides: `n m K`, limits, vertex use, arcs.
network read_or_library(const text& source);
// `sp min n m` or `n m`, then `tail head cost resource` lines.
network read_road_list(const text& source);
// The cost from the first file, and one resource from each of the others.
network read_dimacs(const std::vector< text >& sources);
// These are for a table with a row for each arc: one that has been found, or one that is text.
network read_arcs(const table& arcs, column_choice choice);
network read_edge_list(const text& source, const column_choice& choice);

// Whether a line, after its ~, names the columns of a TNTP network.
bool is_tntp_header(std::string_view line);

// These become tables, and are read as such.
network read_tntp(const text& source, column_choice choice);
network read_graphml(const text& source, column_choice choice);
network read_dot(const text& source, const column_choice& choice);

// A table with the columns vertex, opens, closes and perhaps service.
// The user may have named them, in that order.
void read_windows(const text& source, network& net, const std::vector< std::string >& chosen = {});

} // namespace spprc_io

#endif

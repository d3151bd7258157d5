// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_ATTRIBUTED_GRAPH_HPP
#define BOOST_SPPRC_IO_ATTRIBUTED_GRAPH_HPP

// A graph as GraphML and DOT describe it. Its edges' attributes become the columns of a table.

#include "network.hpp"
#include "vertex_names.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace spprc_io
{

struct attributed_graph
{
    // Each is the number of a key, and a value. A later one overrides an earlier.
    using attributes = std::vector< std::pair< std::uint32_t, std::string > >;

    struct edge
    {
        std::uint32_t tail, head;
        std::size_t line;
        direction way;
        attributes values {};
        std::string id {};
    };

    vertex_names vertices { 1U << 20U }, keys { 0 };
    std::vector< edge > edges;
    attributes defaults;
    std::vector< std::pair< std::string, std::uint32_t > > aliases; // names and labels of vertices
    std::string_view cosmetic_keys; // a list of those that are no weights

    // Null if the edge itself has none.
    static const std::string* find(const attributes& values, std::uint32_t key);

    network read(const text& source, column_choice choice) const;
};

} // namespace spprc_io

#endif

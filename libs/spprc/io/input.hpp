// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_INPUT_HPP
#define BOOST_SPPRC_IO_INPUT_HPP

// Any of the formats, told apart by content.

#include "network.hpp"
#include "routing.hpp"

#include <optional>
#include <vector>

namespace spprc_io
{

enum class format
{
    edge_list,
    dimacs,
    road_list,
    or_library,
    solomon,
    tsplib,
    orienteering,
    scored_points,
    tntp,
    graphml,
    dot
};

// As the answer and errors give it.
const char* name_of(format kind);

// Refuses by name the formats of problems that the command does not solve.
format detect(const text& source);

// It has either a network or a routing instance.
struct input
{
    format kind = format::edge_list;
    std::optional< network > arcs;
    std::optional< routing_instance > sites;
};

// Only DIMACS comes in several files.
input read_input(const std::vector< text >& sources, const column_choice& choice = {});

} // namespace spprc_io

#endif

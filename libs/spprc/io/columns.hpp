// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_COLUMNS_HPP
#define BOOST_SPPRC_IO_COLUMNS_HPP

#include "table.hpp"

#include <cstddef>

#include <optional>
#include <string>
#include <vector>

// Decides which columns of an edge list are what.

namespace spprc_io
{

// What the user has said about a table. A column is given by its name, or by its number from 1.
struct column_choice
{
    std::optional< std::string > tail, head, cost, clock;
    std::optional< std::string > from, to; // the vertices of the query
    bool needs_only_the_cost = false; // the other weights are only reported
    std::vector< std::string > resources; // if there are any, no other column is read
    bool needs_clock = false;
    bool are_scenarios = false; // all weights alike
    bool is_two_way = false;
    std::optional< bool > negative_is_closed;

    // Set by the readers of formats whose columns have no meaningful order.
    bool is_unordered = false;
    bool reads_only_named = false;
};

struct column_layout
{

    std::size_t tail = 0, head = 1, replenish = absent, id = absent;
    std::vector< std::size_t > weights; // the cost first
    std::size_t clock = absent; // among the weights
    std::vector< std::string > passed_over;

    // As in pgRouting: the columns in which a negative number closes the arc, or the opposite one.
    std::vector< std::size_t > closes, closes_reverse;
    std::vector< std::size_t > reverse_weights; // of a row's opposite arc

    // The way of each row is in this column, in that spelling, or else is the same for all.
    std::size_t direction_column = absent;
    const direction_spelling* spelling = nullptr;
    direction common_direction = direction::forward;

    std::vector< std::string > warnings;
};

// Refuses where the columns are not certain.
column_layout choose_columns(const table& arcs, std::size_t rows, const column_choice& choice);

} // namespace spprc_io

#endif

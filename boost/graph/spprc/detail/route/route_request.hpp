// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_REQUEST_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_REQUEST_HPP

#include <boost/graph/spprc/cuts.hpp>
#include <boost/graph/spprc/problems/elementary_settings.hpp>
#include <boost/graph/spprc/warm_start.hpp>

#include <cstddef>
#include <limits>
#include <vector>

namespace boost::spprc::detail
{

// What is wanted of a problem: the `count` cheapest paths of the front below `threshold`.
struct route_goal
{
    std::size_t count = 1;
    double threshold = std::numeric_limits< double >::infinity();
    bool is_distinct = false; // then dominated paths count too
    bool by_sets = false;
    double gap = 0; // by which the best path may miss the optimum, if it is the only one

    bool wants_all() const noexcept { return count == (std::numeric_limits< std::size_t >::max)(); }
};

// One call of the elementary engine, as all elementary calls make it.
struct route_request
{
    route_goal goal; // costs are counted from the start of the path
    elementary_settings settings;
    std::vector< std::vector< id > > starts {}; // the start paths, as vertices of the problem
    subset_row_cuts cuts {};
    item_pairs pairs {};
    std::size_t item_limit = 0; // of the numbers that the cuts and pairs may name
    warm_state* warm = nullptr;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_ROUTING_HPP
#define BOOST_SPPRC_IO_ROUTING_HPP

#include "text.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace spprc_io
{

// Customers around a depot, which is site 0. A route starts and ends there.
struct routing_instance
{
    struct site
    {
        std::string name;
        double x = 0, y = 0;
        double demand = 0, service = 0;
        double opens = 0, closes = 0;
        // Subtracted from the cost by a visit: a dual value, a score, or minus a vertex weight.
        double prize = 0;
        std::size_t line = 1;
    };

    std::string file;
    std::vector< site > sites;
    std::optional< double > capacity;
    bool has_windows = false;
    // Row by row, if the file gives it. Otherwise distances are Euclidean.
    std::vector< double > matrix;

    bool has_whole_coordinates() const;
    // The full matrix. Euclidean distances are truncated to `decimals` places, if given.
    std::vector< double > distances(std::optional< int > decimals) const;
};

routing_instance read_solomon(const text& source);
routing_instance read_spprclib(const text& source);
routing_instance read_orienteering(const text& source);

// Lines `customer dual`, which set the prizes. Customers that are not named keep 0.
void read_duals(const text& source, routing_instance& instance);

} // namespace spprc_io

#endif

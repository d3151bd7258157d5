// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_ROUTING_HPP
#define BOOST_SPPRC_IO_ROUTING_HPP

#include "text.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace spprc_io
{

// Every pair of sites is an arc, so this already means 25 million of them.
inline constexpr std::int64_t most_sites = 5000;

// How distances follow from coordinates. All but the first two are TSPLIB's, and whole.
enum class distance_rule
{
    truncated,
    exact,
    nearest,
    ceiling,
    floor,
    manhattan,
    maximum,
    geographical,
    pseudo_euclidean
};

// Customers around a depot. Unless the user says otherwise, a route leads from `source` to
// `target`.
struct routing_instance
{
    struct site
    {
        std::string name;
        double x = 0, y = 0, z = 0;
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
    bool has_coordinates = true;
    bool has_prizes = false;
    bool collects_scores = false; // then the budget is the closing time of the `target`
    bool is_a_tour = false; // the file asks for a visit to every site
    bool needs_capacity = false; // the file has demands, but does not say what a vehicle holds
    std::size_t source = 0, target = 0;
    std::string clock_name = "time";

    // Row by row, if the file gives it.
    std::vector< double > matrix;
    distance_rule rule = distance_rule::truncated;
    double scale = 1; // LKH's SCALE: the rule rounds to this fraction of a unit

    bool has_whole_coordinates() const;

    // A Euclidean distance is truncated to `decimals` places if they are given, and is otherwise as
    // the rule says.
    double distance(std::size_t from, std::size_t to, std::optional< int > decimals) const;

    // Row by row.
    std::vector< double > all_distances(std::optional< int > decimals) const
    {
        std::vector< double > all;
        for (std::size_t k = 0; k < sites.size() * sites.size(); ++k)
            all.push_back(distance(k / sites.size(), k % sites.size(), decimals));
        return all;
    }
};

routing_instance read_solomon(const text& source);
routing_instance read_tsplib(const text& source);
routing_instance read_orienteering(const text& source);

// Chao's and Tsiligirides': a budget, then rows of x, y and a score.
routing_instance read_scored_points(const text& source);

double read_non_negative(scanner& in, const char* what);

// Rows of a customer and its dual, which set the prizes. Customers that are not named keep 0.
void read_duals(const text& source, routing_instance& instance);

} // namespace spprc_io

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_VRPTW_NETWORK_HPP
#define BOOST_SPPRC_EXAMPLE_VRPTW_NETWORK_HPP

#include "../solomon.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <vector>

// The vehicle routing problem with time windows: serve every customer once, by routes of the least
// total length. The fleet is not limited.

namespace vrptw
{

// Customers in the order of their visits. The depot, 0, is left out.
using route = std::vector< std::size_t >;

struct network
{
    // Distances are truncated to one decimal, as is usual for Solomon's instances, so a better
    // solution is better by this much.
    static constexpr double step = 0.1;
    static constexpr double rounding = 1e-9;

    std::vector< solomon::site > sites;
    double capacity;
    std::vector< double > distances;

    explicit network(const solomon::instance& instance)
        : sites(instance.sites), capacity(instance.capacity)
    {
        for (std::size_t i = 0; i < size(); ++i)
            for (std::size_t j = 0; j < size(); ++j)
                distances.push_back(std::floor(10 * instance.distance(i, j) * (1 + 1e-14)) / 10);
        for (std::size_t v = 1; v < size(); ++v)
            if (!is_feasible({ v }))
                throw std::runtime_error("no vehicle can serve customer " + std::to_string(v));
    }

    std::size_t size() const { return sites.size(); }
    double distance(std::size_t i, std::size_t j) const { return distances[i * size() + j]; }

    // From the start of one service to the arrival for the next.
    double time(std::size_t i, std::size_t j) const { return sites[i].service + distance(i, j); }

    template < class Visit > static void for_each_leg(const route& r, Visit visit)
    {
        for (std::size_t k = 0; k <= r.size() && !r.empty(); ++k)
            visit(k == 0 ? 0 : r[k - 1], k == r.size() ? 0 : r[k]);
    }

    double length(const route& r) const
    {
        double total = 0;
        for_each_leg(r, [&](std::size_t i, std::size_t j) { total += distance(i, j); });
        return total;
    }

    double length(const std::vector< route >& routes) const
    {
        double total = 0;
        for (const route& r : routes)
            total += length(r);
        return total;
    }

    bool is_feasible(const route& r) const
    {
        double clock = sites[0].opens;
        double load = 0;
        bool is_in_time = true;
        for_each_leg(r,
            [&](std::size_t i, std::size_t j)
            {
                clock = std::max(clock + time(i, j), sites[j].opens);
                load += j == 0 ? 0 : sites[j].demand;
                is_in_time = is_in_time && clock <= sites[j].closes + rounding;
            });
        return is_in_time && load <= capacity + rounding;
    }

    bool is_solution(const std::vector< route >& routes) const
    {
        std::vector< int > visits(size());
        for (const route& r : routes)
            for (const std::size_t v : r)
                ++visits[v];
        return std::all_of(visits.begin() + 1, visits.end(), [](int n) { return n == 1; })
            && std::all_of(
                routes.begin(), routes.end(), [this](const route& r) { return is_feasible(r); });
    }
};

} // namespace vrptw

#endif

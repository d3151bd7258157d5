// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_SOLOMON_HPP
#define BOOST_SPPRC_EXAMPLE_SOLOMON_HPP

#include <cmath>
#include <cstddef>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

// Vehicle routing instances in the layouts of Solomon and of Li and Lim.

namespace solomon
{

struct site
{
    double x = 0, y = 0, demand = 0, opens = 0, closes = 0, service = 0;
    std::size_t pickup = 0, delivery = 0; // Li and Lim: the other end of its request
};

// Site 0 is the depot.
struct instance
{
    double capacity = 0;
    std::vector< site > sites;

    double distance(std::size_t a, std::size_t b) const
    {
        return std::hypot(sites[a].x - sites[b].x, sites[a].y - sites[b].y);
    }
};

// Lines of words are passed over. The first line of numbers has the fleet and its capacity, and the
// others are `id x y demand ready due service [pickup delivery]`.
inline instance read(const std::string& path)
{
    std::ifstream file(path);
    if (!file)
        throw std::runtime_error("cannot open " + path);
    instance read;
    std::size_t line_number = 0;
    bool has_capacity = false;
    for (std::string line; ++line_number, std::getline(file, line);)
    {
        std::istringstream words(line);
        std::vector< double > x;
        for (double number = 0; words >> number;)
            x.push_back(number);
        const auto is_site = [&](std::size_t i) { return x[i] >= 0 && x[i] < 1e6; };
        if (x.empty() || (!has_capacity && (!words.eof() || x.size() == 1)))
            continue;
        if (!std::exchange(has_capacity, true) && x.size() <= 3)
            read.capacity = x[1];
        else if (words.eof() && (x.size() == 7 || (x.size() == 9 && is_site(7) && is_site(8)))
            && read.capacity > 0)
        {
            x.resize(9);
            read.sites.push_back({ x[1], x[2], x[3], x[4], x[5], x[6],
                static_cast< std::size_t >(x[7]), static_cast< std::size_t >(x[8]) });
        }
        else
            throw std::runtime_error(path + ':' + std::to_string(line_number)
                + ": expected the fleet and its capacity, then rows of id x y demand ready due "
                  "service");
    }
    if (read.sites.size() < 2)
        throw std::runtime_error(path + ": expected a depot and at least one customer");
    return read;
}

} // namespace solomon

#endif

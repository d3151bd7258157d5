// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_BENCH_ANSWERS_HPP
#define BOOST_SPPRC_BENCH_ANSWERS_HPP

// The folder of public instances, and the tables of right answers in it.

#include "../io/network.hpp"

#include <cstdint>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace answers
{

// The rows of a tab-separated file, without its header.
inline std::vector< std::vector< std::string > > read_table(const std::string& path)
{
    std::istringstream lines(spprc_io::read_text(path).content);
    std::vector< std::vector< std::string > > rows;
    std::string line;
    for (std::getline(lines, line); std::getline(lines, line);)
    {
        std::istringstream cells(line);
        rows.emplace_back();
        for (std::string cell; std::getline(cells, cell, '\t');)
            rows.back().push_back(cell);
    }
    return rows;
}

struct road_query
{
    std::string network;
    std::string source, target;
    std::vector< std::pair< std::int64_t, std::int64_t > > front; // cost and resource, by cost
};

inline std::vector< road_query > road_queries(const std::string& data)
{
    std::vector< road_query > queries;
    for (const auto& row : read_table(data + "/roads/fronts.tsv"))
    {
        queries.push_back({ row[0], row[1], row[2], {} });
        std::istringstream points(row[3]);
        char colon = 0;
        for (std::int64_t cost = 0, resource = 0; points >> cost >> colon >> resource;)
            queries.back().front.emplace_back(cost, resource);
    }
    return queries;
}

inline spprc_io::network road_network(const std::string& data, const std::string& name)
{
    return spprc_io::read_road_list(spprc_io::read_text(data + "/roads/" + name));
}

inline spprc_io::network or_library(const std::string& data, const std::string& name)
{
    return spprc_io::read_or_library(spprc_io::read_text(data + "/orlib/" + name + ".txt"));
}

// The generator made every other pair of the 24 instances acyclic.
inline bool is_acyclic_instance(const std::string& name)
{
    return (std::stoi(name.substr(4)) - 1) % 4 >= 2;
}

} // namespace answers

#endif

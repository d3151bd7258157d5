// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_CLI_REQUEST_HPP
#define BOOST_SPPRC_CLI_REQUEST_HPP

// What `spprc solve` was asked, and what it found.

#include "../io/input.hpp"
#include <boost/graph/spprc/options.hpp>
#include <boost/graph/spprc/result.hpp>

#include <chrono>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace cli
{

// Arguments that do not fit together, whatever the files hold.
struct usage_error : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

struct request
{
    std::vector< std::string > files;
    std::string problem; // empty: what the file describes
    std::optional< std::string > from, to;
    std::vector< double > limits;
    std::optional< double > target;
    std::string duals;
    std::string decimals; // empty, "exact", or a digit
    std::string algorithm = "auto";
    bool json = false;
    boost::spprc::options options;
};

class stopwatch
{
public:
    double seconds() const
    {
        return std::chrono::duration< double >(std::chrono::steady_clock::now() - start_).count();
    }

private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

struct answer
{
    struct path
    {
        long double objective; // wide enough, where it can be, for any 64-bit sum
        std::vector< long double > resources;
        std::vector< std::string > vertices;
    };

    boost::spprc::result result;
    std::string objective_name = "cost";
    std::vector< std::string > resource_names;
    std::vector< path > paths;
    bool numbered_vertices = true;
    double seconds = 0; // from when the file had become a graph
};

answer solve_network(const spprc_io::network& net, const request& asked);
answer solve_routing(spprc_io::routing_instance instance, spprc_io::format kind,
    const std::optional< spprc_io::text >& duals, const request& asked);

void print_json(const answer& found);
void print_readable(const answer& found);

} // namespace cli

#endif

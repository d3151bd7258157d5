// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_CLI_REQUEST_HPP
#define BOOST_SPPRC_CLI_REQUEST_HPP

// What `spprc solve` was asked, and what it found.

#include "../io/columns.hpp"
#include "../io/input.hpp"
#include <boost/graph/spprc/options.hpp>
#include <boost/graph/spprc/result.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <limits>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace cli
{

// Arguments that do not fit together, whatever the files hold.
struct usage_error : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

inline constexpr double infinity = std::numeric_limits< double >::infinity();

struct bounds
{
    std::optional< double > lower;
    double upper = infinity;
};

// One entry of --limit.
struct limit_request : bounds
{
    std::string name; // empty if its position decides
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

// A share of what this process can still get.
std::size_t default_memory_limit();

struct request
{
    std::vector< std::string > files;
    std::string problem; // empty: what the file describes
    std::optional< std::string > from, to;
    std::vector< limit_request > limits;
    std::optional< double > target, epsilon;
    std::size_t paths = 1;
    spprc_io::column_choice columns;
    std::optional< std::string > duals, windows, svg;
    std::vector< std::string > window_columns;
    std::string decimals; // empty, "exact", or a digit
    std::string algorithm = "auto";
    bool json = false;
    std::optional< std::size_t > memory_limit;
    boost::spprc::options options;
    stopwatch since_start;

    bool has_named_limits() const { return !limits.empty() && !limits[0].name.empty(); }
    double seconds_left() const
    {
        return std::max(options.time_limit.count() - since_start.seconds(), 0.0);
    }

    // For a search that starts now.
    boost::spprc::options options_now() const
    {
        boost::spprc::options now = options;
        now.time_limit = std::chrono::duration< double >(seconds_left());
        now.memory_limit = memory_limit ? *memory_limit : default_memory_limit();
        return now;
    }
};

struct answer
{
    // Where the file has an arc.
    struct row
    {
        std::size_t number, line;
        std::string id;
    };

    struct path
    {
        long double objective; // wide enough, where it can be, for any 64-bit sum
        std::vector< long double > resources;
        std::vector< std::string > vertices;
        std::vector< std::size_t > sites {}; // their places in `coordinates`
        std::vector< row > rows {};
    };

    struct limit : bounds
    {
        bool has_windows = false;
    };

    boost::spprc::result result;
    std::string objective_name = "cost";
    std::vector< std::string > resource_names;
    std::vector< path > paths;
    bool numbered_vertices = true, numbered_ids = true;
    bool has_rows = false, has_ids = false;
    double seconds = 0; // from when the file had become a graph

    // What was understood.
    std::string format, purpose = "the least";
    std::vector< limit > limits; // by resource
    std::vector< std::string > notes, warnings;
    bool is_unreachable = false; // whatever the limits
    std::vector< std::pair< double, double > > coordinates;
};

// Returns the exit code if there is nothing more to do.
std::optional< int > parse_arguments(int argc, char** argv, request& asked);

answer solve_network(spprc_io::network net, const request& asked);
answer solve_routing(spprc_io::routing_instance instance, const request& asked);

void print_json(const answer& found);
void print_readable(const answer& found);

// Whole numbers in full; others to 14 digits, which hides the rounding of their sums.
std::string spelled(long double x);

// The paths among the sites if there are coordinates, and else the front.
void write_svg(const answer& found, const std::string& file);

} // namespace cli

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_BENCH_HARNESS_HPP
#define BOOST_SPPRC_BENCH_HARNESS_HPP

// Timing, heap measurement and reporting for the benchmark.

#include <array>
#include <cstddef>
#include <functional>
#include <limits>
#include <string>
#include <vector>

namespace bench
{

struct measurement
{
    double seconds;
    double peak_megabytes; // of the heap, above what was held before
};

// One run with the heap counted, then more without until about half a second has gone by. The
// time is the median of those; a run that takes longer than that is made once.
measurement measure(const std::function< void() >& work);
double seconds_of(const std::function< void() >& work);

// Ends the benchmark unless both sides gave the same answer.
void require(bool same, const std::string& what);

double geometric_mean(const std::vector< double >& values);
std::string figure(double value); // three significant digits

// A Markdown table, printed row by row.
void heading(const std::string& title, const std::vector< std::string >& columns);
void row(const std::string& name, const std::vector< double >& values);
void row(const std::vector< std::string >& cells);

struct outcome
{
    std::string name;
    double ratio;
    double target; // 0 if there is none
};

// A cell of a table: its suite, title, row, column and value.
using cell = std::array< std::string, 5 >;

// All that has been printed since the last call, without a suite.
std::vector< cell > take_cells();

struct context
{
    std::string data; // the folder of public instances, or empty
    std::vector< outcome > outcomes;
    int most_seconds
        = std::numeric_limits< int >::max(); // an instance, in the suites that take long

    void record(const std::string& name, double ratio, double target = 0);
    [[nodiscard]] bool has_data(const char* skipped) const;
};

// A bar for each outcome, on a logarithmic axis.
void draw_chart(const std::vector< outcome >& outcomes, const char* axis, const std::string& path);

struct suite
{
    const char* name;
    void (*run)(context&);

    // Each suite's source file registers itself with one static object.
    suite(const char* suite_name, void (*body)(context&)) noexcept;
    static std::vector< const suite* >& all();
};

} // namespace bench

#endif

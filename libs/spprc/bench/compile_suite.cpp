// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// How long the compiler takes for one call, beside the same file with r_c_shortest_paths.

#if defined(SPPRC_COMPILE_ONE_CALL) && __has_include(<sys/resource.h>)

#include "harness.hpp"
#include <sys/resource.h>

#include <algorithm>
#include <cstdlib>
#include <string>
#include <tuple>

namespace
{

using namespace bench;

double seconds_of_children()
{
    rusage used {};
    getrusage(RUSAGE_CHILDREN, &used);
    return static_cast< double >(used.ru_utime.tv_sec + used.ru_stime.tv_sec)
        + 1e-6 * static_cast< double >(used.ru_utime.tv_usec + used.ru_stime.tv_usec);
}

double seconds_to_compile(int call, const std::string& flags)
{
    const std::string command = SPPRC_COMPILE_ONE_CALL " -DCALL=" + std::to_string(call) + flags;
    const auto once = [&]
    {
        const double before = seconds_of_children();
        require(std::system(command.c_str()) == 0, command);
        return seconds_of_children() - before;
    };
    return std::min(once(), once());
}

void compile(context& report)
{
    heading("Processor time to compile one call at -O2, in seconds",
        { "Call", "Header-only", "Separately" });
    const double stock = seconds_to_compile(0, "");
    row({ "r_c_shortest_paths", figure(stock), "" });
    int call = 0;
    for (const auto& [name, most, most_separately] :
        { std::tuple(std::string("fast_r_c_shortest_paths"), 2.0, 2.0),
            { "dag_spprc, described", 3.5, 3 }, { "elementary_spprc, described", 7, 4 },
            { "constrained_shortest_path", 5, 3 }, { "elementary_shortest_paths", 7, 3 } })
    {
        const double whole = seconds_to_compile(++call, "");
        const double part = seconds_to_compile(call, " -DBOOST_SPPRC_SEPARATE_COMPILATION");
        row(name, { whole, part });
        report.record("compiling " + name + " / stock", stock / whole, 1 / most);
        report.record(
            "compiling " + name + " separately / stock", stock / part, 1 / most_separately);
    }
}

const suite registered("compile", compile);

} // namespace

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The root bound of pickup and delivery with time windows, by column generation with CLP.
//
//     pdptw [LI_AND_LIM_FILE]
//
// Without a file it solves a generated instance.

#include "pdptw_root.hpp"

#include <chrono>
#include <cstddef>
#include <cstdio>
#include <random>
#include <stdexcept>

namespace
{

solomon::instance generate()
{
    std::mt19937 random(1); // always the same instance
    const auto below = [&](unsigned n) { return static_cast< double >(random() % n); };
    solomon::instance instance { 50, { { 25, 25, 0, 0, 500, 0 } } };
    for (std::size_t p = 1; p < 40; p += 2)
    {
        const double opens = below(250);
        const double demand = 5 + below(20);
        instance.sites.push_back({ below(50), below(50), demand, opens, opens + 60, 10, 0, p + 1 });
        instance.sites.push_back(
            { below(50), below(50), -demand, opens + 40, opens + 140, 10, p, 0 });
    }
    return instance;
}

} // namespace

int main(int argc, char** argv)
try
{
    if (argc > 2 || (argc == 2 && argv[1][0] == '-'))
        throw std::invalid_argument("usage: pdptw [LI_AND_LIM_FILE]");
    pdptw::root root(argc == 2 ? solomon::read(argv[1]) : generate());
    const auto bound = root.solve(std::chrono::hours(1),
        [](const pdptw::root::progress& p)
        {
            std::printf("round %4d  objective %10.3f  columns %6zu  %-11s  reduced cost %9.3f\n",
                p.round, p.objective, p.columns, p.pricer, p.reduced_cost);
            std::fflush(stdout);
        });
    if (!bound)
        throw std::runtime_error("no bound within an hour and the memory");
    std::printf("Root bound %.2f, proved by exact pricing.\n", *bound);
}
catch (const std::exception& error)
{
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}

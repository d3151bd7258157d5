// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "vrptw/picture.hpp"
#include "vrptw/solver.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <random>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

// Vehicle routing with time windows, by column generation with CLP.
//
//     vrptw [SOLOMON_FILE] [--integer] [--time-limit SECONDS] [--svg FILE] [--threads N]
//
// It finds the root bound, or with --integer an optimal solution, by branch, cut and price. Without
// a file it solves a generated instance.

namespace
{

solomon::instance generate()
{
    std::mt19937 random(1); // always the same instance
    const auto below = [&](unsigned n) { return static_cast< double >(random() % n); };
    solomon::instance instance { 120, { { 35, 35, 0, 0, 400, 0 } } };
    while (instance.sites.size() <= 40)
    {
        const double opens = below(230);
        instance.sites.push_back({ below(70), below(70), 5 + below(20), opens, opens + 100, 10 });
    }
    return instance;
}

struct arguments
{
    std::string file, picture;
    bool is_integer = false;
    double threads = 2, time_limit = 1e9;

    explicit arguments(const std::vector< std::string >& words)
    {
        for (auto word = words.begin(); word != words.end(); ++word)
        {
            const bool has_value = word + 1 != words.end();
            if (*word == "--integer")
                is_integer = true;
            else if (*word == "--svg" && has_value)
                picture = *++word;
            else if (*word == "--threads" && has_value)
                threads = std::strtod((++word)->c_str(), nullptr);
            else if (*word == "--time-limit" && has_value)
                time_limit = std::strtod((++word)->c_str(), nullptr);
            else if (word->rfind('-', 0) == 0 || !std::exchange(file, *word).empty())
                threads = 0;
            if (!(threads >= 1 && threads <= 256 && time_limit > 0))
                throw std::invalid_argument("usage: vrptw [SOLOMON_FILE] [--integer] [--time-limit "
                                            "SECONDS] [--svg FILE] [--threads N]");
        }
    }
};

void print_round(const vrptw::progress& p)
{
    std::printf("round %4d  objective %10.3f  columns %6zu  %-11s  reduced cost %9.3f\n", p.round,
        p.objective, p.columns, p.pricer, p.reduced_cost);
    std::fflush(stdout);
}

void print_bounds(const vrptw::solver::state& s)
{
    std::printf("%7.1f s  node %4zu  lower bound %9.2f  upper bound %8.1f  cuts %4zu  %s %zu\n",
        s.elapsed, s.nodes, s.lower_bound, s.upper_bound, s.cuts,
        s.routes != 0 ? "routes" : "edges", s.routes != 0 ? s.routes : s.edges);
    std::fflush(stdout);
}

void print_solution(const vrptw::network& net, const vrptw::solver& search, bool is_optimal)
{
    if (!net.is_solution(search.best))
        throw std::logic_error("the routes are no solution");
    for (const vrptw::route& r : search.best)
    {
        std::printf("route of length %6.1f:", net.length(r));
        for (const std::size_t v : r)
            std::printf(" %zu", v);
        std::printf("\n");
    }
    const double length = net.length(search.best);
    if (is_optimal)
        std::printf(
            "Optimal %.1f with %zu routes, which have been checked.\n", length, search.best.size());
    else
        std::printf("Stopped at the time limit: best %.1f, lower bound %.2f, gap %.2f%%.\n", length,
            search.lower_bound(), 100 * (length - search.lower_bound()) / std::max(length, 1e-9));
}

} // namespace

int main(int argc, char** argv)
try
{
    const arguments asked({ argv + 1, argv + argc });
    const vrptw::network net(asked.file.empty() ? generate() : solomon::read(asked.file));
    vrptw::solver search(
        net, static_cast< unsigned >(asked.threads), vrptw::seconds(asked.time_limit));
    bool is_done = search.solve_root(print_round);
    if (is_done)
        std::printf("Root bound %.2f, proved by exact pricing.\n", search.current.bound);
    else
        std::printf("No root bound within the time limit.\n");

    std::vector< std::pair< vrptw::route, double > > shares;
    if (asked.is_integer)
    {
        is_done = is_done && search.solve_integer(print_bounds);
        print_solution(net, search, is_done);
        for (const vrptw::route& r : search.best)
            shares.emplace_back(r, 1);
    }
    else
        for (std::size_t r = 0; r < search.current.lp.routes().size() && is_done; ++r)
            if (search.current.lp.value(r) > 1e-6)
                shares.emplace_back(search.current.lp.routes()[r], search.current.lp.value(r));
    if (!asked.picture.empty())
        vrptw::draw(net, shares, asked.picture);
    return is_done ? 0 : 1;
}
catch (const std::exception& error)
{
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}

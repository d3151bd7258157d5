// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Crew pairing by column generation with CLP.
//
//     crew_pairing [--stock | --both] [FOLDER [DAYS]]
//
// It prices with this library unless told otherwise. FOLDER holds a schedule as day_1.csv,
// day_2.csv and so on. Without it, flights are generated.

#include "crew_generation.hpp"
#include "schedule.hpp"

#include <cmath>
#include <cstdio>
#include <exception>
#include <string>

namespace
{

double generate(const std::vector< crew::flight >& flights, int days, crew_generation::pricer kind)
{
    const char* name = kind == crew_generation::pricer::stock ? "r_c_shortest_paths" : "dag_spprc";
    crew_generation generation(flights, days);
    generation.solve(kind,
        [](const crew_generation::progress& p)
        {
            if (p.round % 10 == 1)
                std::printf("  round %4d  objective %12.2f  pricing %.4f s\n", p.round, p.objective,
                    p.pricing_seconds);
            std::fflush(stdout);
        });
    std::printf("%s: bound %.3f after %d rounds and %zu columns, %.3f s of pricing\n", name,
        generation.objective, generation.rounds, generation.columns(), generation.pricing_seconds);
    return generation.objective;
}

} // namespace

int main(int argc, char** argv)
try
{
    std::vector< std::string > words(argv + 1, argv + argc);
    const std::string mode
        = !words.empty() && (words[0] == "--stock" || words[0] == "--both") ? words[0] : "";
    words.erase(words.begin(), words.begin() + (mode.empty() ? 0 : 1));
    const auto [flights, days] = schedule::from_arguments(words, 250, 3);
    std::printf("%zu flights over %d days\n", flights.size(), days);

    const double bound = generate(flights, days,
        mode == "--stock" ? crew_generation::pricer::stock : crew_generation::pricer::library);
    if (mode != "--both")
        return 0;
    const bool agree
        = std::abs(generate(flights, days, crew_generation::pricer::stock) - bound) <= 1e-6 * bound;
    std::printf("The bounds %s.\n", agree ? "agree" : "DIFFER");
    return agree ? 0 : 1;
}
catch (const std::exception& error)
{
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}

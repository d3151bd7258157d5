// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Staff rostering by column generation: proves the root bound, dives to a roster, and prints it.
//
//   rostering [FILE [SECONDS]]
//
// FILE is in the format of Curtois and Qu (2014); without one, a small ward is planned. The root
// and the dive each make columns for at most SECONDS, 60 by default.

#include "rostering/planner.hpp"

#include <cstdio>
#include <exception>
#include <fstream>

namespace
{

// Six nurses, an early and a late shift, and two weeks.
rostering::ward small_ward()
{
    std::stringstream text;
    text << "SECTION_HORIZON\n14\nSECTION_SHIFTS\nE,480,\nL,480,E\nSECTION_STAFF\n";
    for (const char name : std::string("ABCDEF"))
        text << name << ",E=14|L=5,4320,3360,5,2,2,1\n";
    text << "SECTION_DAYS_OFF\nA,3\nD,8,9\nSECTION_SHIFT_ON_REQUESTS\nB,0,L,3\nC,6,E,2\nSECTION_"
            "COVER\n";
    for (int day = 0; day < 14; ++day)
        text << day << ",E,2,100,1\n" << day << ",L," << (day % 7 < 5 ? 2 : 1) << ",100,1\n";
    return rostering::ward(text);
}

rostering::ward read_ward(const std::string& name)
{
    std::ifstream file(name);
    if (!file)
        throw std::runtime_error("cannot read " + name);
    return rostering::ward(file);
}

void print(const rostering::ward& w, const std::vector< rostering::line >& roster)
{
    int width = 1;
    for (const rostering::shift& s : w.shifts)
        width = std::max(width, static_cast< int >(s.name.size()));
    std::printf("%4s", "");
    for (std::size_t day = 0; day < w.days; ++day)
        std::printf("%s%*c", day % 7 == 0 ? "  " : " ", width, "MTWTFSS"[day % 7]);
    for (std::size_t who = 0; who < roster.size(); ++who)
    {
        std::printf("\n%-4s", w.staff[who].name.c_str());
        for (std::size_t day = 0; day < w.days; ++day)
            std::printf(
                "%s%*s", day % 7 == 0 ? "  " : " ", width, w.shifts[roster[who][day]].name.c_str());
    }
    std::printf("\n");
}

} // namespace

int main(int argc, char** argv)
try
{
    const rostering::ward w = argc > 1 ? read_ward(argv[1]) : small_ward();
    int seconds = 60;
    if (argc > 3 || (argc == 3 && !(std::istringstream(argv[2]) >> seconds)))
        throw std::runtime_error("usage: rostering [FILE [SECONDS]]");
    const auto deadline
        = [&] { return rostering::planner::clock::now() + std::chrono::seconds(seconds); };

    rostering::planner planner(w);
    const bool is_solved = planner.solve_root(deadline());
    std::printf("%s %.2f, after %zu pricing calls of %.2f ms\n",
        is_solved ? "Root bound" : "The root ran out of time with the bound", planner.bound,
        planner.pricing_calls,
        1e3 * planner.pricing_time.count() / static_cast< double >(planner.pricing_calls));

    const std::vector< rostering::line > roster = planner.dive(deadline());
    for (std::size_t who = 0; who < roster.size(); ++who)
        if (!w.allows(w.staff[who], roster[who]))
            throw std::logic_error("the line of " + w.staff[who].name + " breaks a rule");
    std::printf("Roster of cost %d\n\n", w.cost_of(roster));
    print(w, roster);
}
catch (const std::exception& error)
{
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}

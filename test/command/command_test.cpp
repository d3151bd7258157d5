// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "../support/command.hpp"
#include <boost/test/unit_test.hpp>

#include <fstream>
#include <random>
#include <string>

BOOST_AUTO_TEST_SUITE(command_test)

using namespace test;

namespace
{

std::string roads()
{
    return file("roads.csv",
               "tail,head,cost,time\nA,B,1,0.2\nB,D,1,0.2\nA,C,2,0.1\nC,D,2,0.2\nA,D,9,0.1\n")
        + "--from A --to D ";
}

} // namespace

BOOST_AUTO_TEST_CASE(each_problem_on_an_edge_list)
{
    for (const char* algorithm : { "auto", "pulse-2013", "pulse-2014" })
    {
        const auto exact_limit = solve_json(roads() + "--limit 0.3 --algorithm " + algorithm);
        BOOST_TEST((exact_limit.status == 0 && exact_limit.has(R"({"status":"optimal","seconds":)")
            && exact_limit.has(
                R"("paths":[{"objective":4,"resources":[0.3],"vertices":["A","C","D"],)")));
    }
    const auto none = solve_json(roads() + "--limit 0.05");
    BOOST_TEST(
        (none.status == 0 && none.has(R"("status":"infeasible")") && none.has(R"("paths":[])")));
    BOOST_TEST((solve_json(roads() + "--problem pareto").objectives()
        == std::vector< double > { 2, 4, 9 }));
    BOOST_TEST((solve_json(roads() + "--problem pareto --limit 0.3").objectives()
        == std::vector< double > { 4, 9 }));
    BOOST_TEST(solve_json(roads() + "--problem robust --target 0.5 --limit 3")
                   .has(R"({"objective":1,"resources":[2,0.4],"vertices":["A","B","D"],)"));
    BOOST_TEST(solve_json(
        file("fuel.csv",
            "tail,head,cost,fuel,replenish\n1,2,1,3,0\n2,3,1,1,1\n3,2,1,0,0\n2,4,1,3,0\n")
        + "--from 1 --to 4 --limit 4")
                   .has(R"("vertices":[1,2,3,2,4])"));

    const std::string wide
        = file("wide.csv",
              "tail,head,cost,a,b,c\ns,x,1,1,0,0\nx,t,1,1,0,0\ns,t,3,0,1,0\ns,t,4,0,0,1\n")
        + "--from s --to t ";
    BOOST_TEST(
        (solve_json(wide + "--problem pareto").objectives() == std::vector< double > { 2, 3, 4 }));
    BOOST_TEST((solve_json(wide + "--problem elementary --limit 1,0,inf").objectives()
        == std::vector< double > { 4 }));
    BOOST_TEST(
        shell("\"$SPPRC_COMMAND\" solve " + roads()).has("cost 2, time 0.4\n  A -> B -> D\n"));
}

BOOST_AUTO_TEST_CASE(a_negative_cycle_names_the_elementary_solver)
{
    const std::string loop
        = file("loop.csv", "tail,head,cost\ns,a,1\na,b,-2\nb,a,1\nb,t,0\n") + "--from s --to t ";
    const auto refused = solve_json(loop);
    BOOST_TEST(
        (refused.status == 2 && refused.has("loop.csv:") && refused.has("--problem elementary")));
    BOOST_TEST(
        (solve_json(loop + "--problem elementary").objectives() == std::vector< double > { -1 }));
}

BOOST_AUTO_TEST_CASE(what_vertices_use_and_lower_limits_count)
{
    const auto found
        = solve_json(file("lower.txt", "3 3 1\n7\n9\n1\n2\n1\n1 3 1 1\n1 2 2 2\n2 3 2 1\n"));
    BOOST_TEST(found.has(R"({"objective":4,"resources":[7],"vertices":[1,2,3],)"));
}

BOOST_AUTO_TEST_CASE(bad_input_and_bad_arguments_exit_with_two)
{
    for (const auto& [arguments, message] : std::vector< std::pair< std::string, std::string > > {
             { "missing.csv", "missing.csv:1: cannot open" },
             { roads() + "--limit 1,2", "roads.csv:1: --limit has 2 numbers" },
             { roads() + "--limit x", "--limit takes numbers" },
             { "roads.csv --from A --to Z", "there is no vertex 'Z'" },
             { "roads.csv", "give --from" }, { roads() + "--problem robust", "needs --target" },
             { roads() + "--problem nothing", "--problem" },
             { roads() + "--time-limit -1", "--time-limit" },
             { roads() + "--memory-limit much", "--memory-limit takes a size" },
             { file("minus.csv", "tail,head,cost,time\na,b,1,1\nb,c,1,-1\n")
                     + "--from a --to c --problem pareto",
                 "minus.csv:3: 'time' is negative" } })
    {
        const auto refused = solve_json(arguments);
        BOOST_TEST(
            (refused.status == 2 && refused.has(message)), arguments << " gave " << refused.text);
    }
}

BOOST_AUTO_TEST_CASE(a_time_limit_or_ctrl_c_gives_the_best_so_far)
{
    // Orienteering among 400 customers without windows, which no search proves in seconds.
    std::string rows = "4 1 400 1\n0 0\n0 50 50 0 0 0 0 0 900\n";
    std::minstd_rand random(1);
    for (int v = 1; v <= 400; ++v)
        rows += std::to_string(v) + " " + std::to_string(random() % 100) + " "
            + std::to_string(random() % 100) + " 1 " + std::to_string(1 + random() % 30)
            + " 1 0 0 900\n";
    const std::string hard = file("hard.txt", rows);
    const auto late = solve_json(hard + "--time-limit 0.1");
    BOOST_TEST((late.status == 0 && late.has(R"("status":"stopped")")));
    BOOST_TEST(late.has(R"("method":"buckets, bounds by backward labels")"));
    const auto cramped = solve_json(hard + "--memory-limit 80M");
    BOOST_TEST((cramped.status == 0 && cramped.has(R"("reason":"memory limit")")
                   && cramped.objectives().at(0) > 0),
        cramped.text);
    // One interrupt can arrive more than once: timeout(1) signals the process and then its group.
    for (const std::string signal : { "INT", "TERM" })
    {
        const auto interrupted = shell(
            "timeout --preserve-status -s " + signal + " 1 \"$SPPRC_COMMAND\" solve " + hard);
        BOOST_TEST(
            (interrupted.status == 0 && interrupted.has("Stopped (cancelled)")), interrupted.text);
    }
    const auto ignoring = shell("{ trap '' INT; \"$SPPRC_COMMAND\" solve " + hard
        + "--time-limit 1 & sleep 0.5; kill -INT $!; wait $!; }");
    BOOST_TEST(ignoring.has("Stopped (time limit)"), ignoring.text);
}

BOOST_AUTO_TEST_SUITE_END()

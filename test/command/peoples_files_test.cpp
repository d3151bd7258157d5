// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "../support/command.hpp"

#include <boost/test/unit_test.hpp>

#include <string>
#include <vector>

// Files as people have them, and what the command says about them.

BOOST_AUTO_TEST_SUITE(peoples_files_test)

using namespace test;

namespace
{

void expect(
    const std::string& arguments, std::initializer_list< const char* > parts, int status = 0)
{
    const command_output out = solve_readably(arguments);
    BOOST_TEST(out.status == status, arguments << " gave " << out.text);
    for (const char* part : parts)
        BOOST_TEST(out.has(part), arguments << " gave " << out.text << ", not " << part);
}

std::string trips()
{
    return file("trips.csv",
               "id,from,to,road,km,minutes,toll\n1,A,B,A1,10,9,0\n2,B,D,A1,10,9,0\n3,A,C,M2,15,5,"
               "2\n4,C,D,M2,15,5,2\n5,A,D,ferry,50,30,1\n")
        + "--from A --to D ";
}

BOOST_AUTO_TEST_CASE(columns_are_chosen_by_name)
{
    expect(trips(),
        { "km 20, minutes 18, toll 0\n",
            "Read as: edge list. Sought: the least km, with minutes without a limit",
            "passed over: id, road" });
    expect(trips() + "--limit minutes=12", { "km 30, minutes 10\n", "minutes at most 12" });
    expect(trips() + "--cost Toll --limit km=25:60,minutes=inf --json",
        { R"("objective_name":"toll","resource_names":["km","minutes"],"limits":[{"lower":25,"upper":60,)",
            R"("objective":1,)", R"("format":"edge list")" });
    expect(trips() + "--tail to --head from", { "unreachable" });
    expect(trips() + "--tail to --head from --two-way", { "km 20" });
    expect(trips() + "--limit minutes=1", { "no path meets the limits" });
    expect(trips() + "--cost fuel",
        { "no column 'fuel'", "'km', 'minutes'", "(read as: edge list)" }, 2);
    expect(trips() + "--limit km=1,5", { "a name for every limit" }, 2);
    expect(file("bare.txt", "1 2 3.0\n2 3 4.0\n1 3 9.0\n") + "--from 1 --to 3 --tail 1 --head 2",
        { " 7\n  1 -> 2 -> 3" });
    expect(file("closed.csv", "id,source,target,cost\n1,1,2,1\n2,2,3,-1\n3,1,3,10\n")
            + "--from 1 --to 3 --negative closed",
        { "cost 10" });
}

BOOST_AUTO_TEST_CASE(paths_say_which_rows_they_use)
{
    const std::string parallel = file("parallel.csv", "id,from,to,cost\n\n11,a,b,4\n12,a,b,5\n")
        + "--from a --to b --paths 2";
    expect(parallel, { "a -> b\n  rows 1; ids 11\n", "a -> b\n  rows 2; ids 12\n" });
    expect(parallel + " --json", { R"("vertices":["a","b"],"rows":[2],"lines":[4],"ids":[12]})" });
    expect(file("rows.gr", "p sp 3 3\na 1 2 inf\na 2 3 1\na 1 2 1\n") + "--from 1 --to 3",
        { "  rows 3, 2\n", "closed by an infinite cost: 1" });
}

BOOST_AUTO_TEST_CASE(the_time_limit_holds_while_a_file_is_read)
{
    // The pipe is never closed, since the command itself holds its other end.
    shell("rm -f endless; mkfifo endless");
    expect("- --time-limit 0.1 <> endless", { "Stopped (time limit)" });
}

BOOST_AUTO_TEST_CASE(several_paths_windows_and_batteries)
{
    for (const std::string problem : { "shortest", "elementary" })
    {
        BOOST_TEST((solve_json(trips() + "--paths 5 --problem " + problem).objectives()
            == std::vector< double > { 20, 30, 50 }));
        expect(trips() + "--problem " + problem + " --windows "
                + file("windows.csv", "node,earliest,latest,service\nB,0,8,\nC,6.5,,1\n"),
            { "km 30, minutes 12.5", "minutes within time windows" });
    }
    expect(trips() + "--problem pareto --epsilon 1", { "Within a factor of 2" });
    const std::string hill = file("hill.csv", "from,to,km,kwh\na,top,1,8\ntop,b,1,-6\na,b,5,4\n")
        + "--from a --to b --limit ";
    expect(hill + "8", { "km 2, kwh 2" });
    expect(hill + "7", { "km 5, kwh 4" });
    expect(hill + "7 --two-way", { "a cycle that lowers 'kwh'" }, 2);
}

BOOST_AUTO_TEST_CASE(orienteering_keeps_both_the_budget_and_the_targets_window)
{
    const std::string sites = file("budget.txt",
        "4 1 2 1\n0 200\n0 0 0 0 0 0 0 0 12\n1 8 0 0 40 1 1 1 0 100\n2 0 6 0 1 1 1 1 0 17\n");
    expect(sites + "--to 2", { "score 1, time 6\n" });
    expect(sites + "--to 2 --limit 50", { "score 1, time 6\n", "time at most 17" });
    expect(sites + "--to 1 --limit 16", { "score 41, time 16\n" });
}

BOOST_AUTO_TEST_CASE(the_formats_of_the_field)
{
    const std::string points
        = "DIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0 4\n3 3 4\n";
    const std::string cvrp = "TYPE : CVRP\nCAPACITY : 9\n" + points
        + "DEMAND_SECTION\n1 0\n2 4\n3 5\nDEPOT_SECTION\n1\n-1\n";
    expect(file("profit.vrp", cvrp + "PROFIT_SECTION\n1 1\n2 9\n3 11\n"), { "cost -9, load 9" });
    expect(file("plain.vrp", cvrp + "EOF\n") + "--limit 5 --duals "
            + file("duals.csv", "node,dual\n2,9\n3,12\n"),
        { "reduced cost -2, load 5\n  1 -> 3 -> 1" });
    expect("plain.vrp --duals ''", { "no file is named" }, 2);
    expect(file("score.oplib",
               "TYPE : OP\nCOST_LIMIT : 11\n" + points + "NODE_SCORE_SECTION\n1 0\n2 7\n3 9\n"),
        { "score 9, length 10" });
    expect(file("tour.tsp", "TYPE : TSP\n" + points), { "travelling salesman" }, 2);
    expect("tour.tsp --from 2 --to 3", { "cost 3\n" });
    expect(file("chao.txt", "13\t1\n0 0 0\n10 0 0\n5 12 9\n5 0 2\n"),
        { "score 2, length 10\n  1 -> 4 -> 2" });
    expect(file("rows.txt", "0 0 0 0 0 100 0\n1 3 4 5 0 50 1\n"), { "no VEHICLE section" }, 2);
    expect("rows.txt --limit 5", { "cost 10" });
    // Zone 2 is no way through.
    expect(file("net.tntp",
               "<NUMBER OF LINKS> 3\n<FIRST THRU NODE> 3\n~ header ;\n1 2 9 1 1 ;\n2 3 9 1 1 ;\n1 "
               "3 9 7 8 ;\n")
            + "--from 1 --to 3 --cost length",
        { "length 7\n" });
}

BOOST_AUTO_TEST_CASE(standard_input_and_gzip)
{
    expect("- --from 1 --to 2 < " + file("piped.gr", "p sp 2 1\na 1 2 5\n"), { "cost 5" });
#ifdef SPPRC_HAS_ZLIB
    shell("{ head -n 1 piped.gr | gzip; tail -n 1 piped.gr | gzip; } > piped.gz; head -c 20 "
          "piped.gz > cut.gz");
    expect("piped.gz --from 1 --to 2", { "cost 5" });
    expect("cut.gz", { "damaged or cut short" }, 2);
#endif
    shell("dd if=/dev/null of=sparse.csv bs=1 seek=3000000000");
    expect("sparse.csv", { "2 GiB" }, 2);
    shell("rm sparse.csv");
}

BOOST_AUTO_TEST_CASE(names_are_escaped_and_lookalikes_are_reported)
{
    expect(file("control.csv",
               "from,to,cost\nA,\x1b[2Jx,1\n\x1b[2Jx,\"two\nlines\",1\n\"two\nlines\",B,1\n")
            + "--from A --to B",
        { "A -> \\x1b[2Jx -> two\\nlines -> B" });
    expect(file("floats.csv", "from,to,cost\n1,2.0,1\n2,3,1\n") + "--from 1 --to 3",
        { "warning: '2.0' and '2' are different" });
    expect(
        file("blanks.csv", "from,to,cost\nS,Old\xc2\xa0Town,1\nold town,Z,1\n") + "--from S --to Z",
        { "warning: " });
}

BOOST_AUTO_TEST_CASE(pictures_show_the_path_or_the_front)
{
    expect(trips() + "--problem pareto --limit minutes=inf --svg front.svg", { "2 paths" });
    BOOST_TEST(shell("grep -c '<circle' front.svg").text == "2\n");
    expect(file("drawn.txt", "13 1\n0 0 0\n10 0 0\n5 0 2\n") + "--svg path.svg", { "score 2" });
    BOOST_TEST(shell("cat path.svg").has("d='M110 720L430 720L750 720'"));
    expect(trips() + "--svg none.svg", { "needs coordinates" }, 2);
}

BOOST_AUTO_TEST_CASE(a_large_routing_file_gets_a_route_from_a_part_of_its_legs)
{
    std::string rows = "4 1 2999 1\n0 0\n0 250 250 0 0 0 0 0 1000\n";
    for (int v = 1; v < 3000; ++v)
        rows += std::to_string(v) + " " + std::to_string(v * 37 % 499) + " "
            + std::to_string(v * 91 % 503) + " 10 " + std::to_string(1 + v % 30) + " 1 0 0 900\n";
    const auto found = solve_json(file("large.txt", rows) + "--time-limit 3");
    BOOST_TEST((found.has("\"stopped\"") && found.objectives().at(0) > 0));
}

} // namespace

BOOST_AUTO_TEST_SUITE_END()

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

BOOST_AUTO_TEST_CASE(the_ends_come_from_one_pair_of_names_that_fits_the_query)
{
    const auto table
        = [](const char* content) { return file("ends.csv", content) + "--from 1 --to 3 "; };
    expect(table("origin,destination,km,source\n1,2,1,survey\n2,3,1,map\n"), { "km 2" });
    expect(table("from,to,length,head\n1,2,100,4\n2,3,100,2\n1,3,500,3\n"), { "length 200" });
    expect(table("name,highway,u,v,length\nMill Lane,minor,1,2,10\nRing,trunk,2,3,10\n"),
        { "length 20" });
    expect(table("from_name,from_id,to_id,to_name,km\nAsh,1,2,Elm,1\nElm,2,3,Oak,1\n"),
        { "1 -> 2 -> 3" });
    expect("ends.csv --from Ash --to Oak", { "Ash -> Elm -> Oak" });
    expect(table("source,target,from,to,km\n1,2,1,2,1\n2,3,2,3,1\n") + "--cost km", { "km 2" });
    expect(table("lanes,zone,u,v,length\n1,2,1,2,10\n1,3,2,3,10\n"),
        { "'u' and 'v', or 'lanes' and 'zone'", "--tail and --head" }, 2);
}

BOOST_AUTO_TEST_CASE(a_doubtful_cost_gets_a_warning_and_an_unasked_column_no_refusal)
{
    const auto table
        = [](const char* content) { return file("costs.csv", content) + "--from 1 --to 3 "; };
    expect(table("from,to,from_lat,from_lon,w\n1,2,50.1,8.1,5\n2,3,50.2,8.2,5\n"),
        { "warning: column 'from_lat'" });
    expect(table("from,to,length,cost\n1,2,2,0\n2,3,3,0\n"),
        { "warning: column 'cost'", "same in every row" });
    expect(table("from,to,cost,rcost\n1,2,1,-3\n2,3,2,2\n"), { "warning: column 'rcost'" });
    expect(table("u,v,length,grade\n1,2,100,0.02\n2,1,100,-0.02\n2,3,50,-0.03\n3,2,50,0.01\n"),
        { "length 150, grade -0.01" });
    expect(table("u,v,length,width\n1,2,100,\n2,3,50,4\n"), { "length 150\n", "column 'width'" });
    expect(table("u,v,length,width\n1,2,100,\n2,3,50,4\n") + "--limit width=9",
        { "column 'width'" }, 2);
}

BOOST_AUTO_TEST_CASE(an_argument_is_parsed_in_full)
{
    expect(trips() + "--limit 'minutes>=20'", { "km 50, minutes 30" });
    expect(trips() + "--limit 'minutes>=9' --limit 'minutes<=12' --limit toll=4",
        { "km 30, minutes 10, toll 4" });
    for (const char* wrong : { "'minutes>12'", "minutes==12", "'minutes!=12'", "'5<=minutes<=12'",
             "'minutes=>12'", "'minutes>=1:2'", "minutes=12s" })
        expect(trips() + "--limit " + wrong, { "--limit takes" }, 2);
    expect(trips() + "--limit minutes=12 --limit minutes=13", { "twice" }, 2);
    expect(trips() + "--paths 0x2", { "whole number" }, 2);
    std::string ways = "from,to,cost\n";
    for (int i = 1; i <= 12; ++i)
        ways += "a,b," + std::to_string(i) + '\n';
    expect(file("ways.csv", ways) + "--from a --to b --paths 010", { "10 paths" });
}

BOOST_AUTO_TEST_CASE(the_columns_of_windows_follow_the_same_rule)
{
    const auto windows
        = [](const char* content) { return trips() + "--windows " + file("windows.csv", content); };
    expect(windows("id,node,opens,closes\n1,B,0,5\n"), { "km 30" });
    expect(
        windows("id,node,opens,closes\nC,B,0,5\n"), { "'id', or 'node'", "--window-columns" }, 2);
    expect(windows("id,node,opens,closes\nC,B,0,5\n") + "--window-columns node,3,4", { "km 30" });
    expect(windows("node,service_start,service_end\nB,30,60\nD,0,50\n"), { "km 20, minutes 39" });
    expect(windows("node,earliest,latest,duration\nB,0,60,45\n"), { "warning: column 'duration'" });
    expect(
        windows("# hours, in minutes, from 0\nnode;opens;closes\n# \"first\nB;0;5\n"), { "km 30" });
    expect(
        windows("node,opens,closes,service\nB,08:00,9:30,0:00:30\n"), { "km 20, minutes 489.5" });
    expect(windows("node,opens,closes\nB,08:00,8:75\n"), { "'8:75'" }, 2);
    expect(file("slow.csv", "from,to,km,time (h)\nA,B,1,1\nB,D,2,1\n")
            + "--from A --to D --windows " + file("windows.csv", "node,opens,closes\nB,08:30,\n"),
        { " 9.5\n" });
}

BOOST_AUTO_TEST_CASE(vertices_are_found_by_their_names_too)
{
    const std::string dot = file("names.dot",
        "digraph { 0 [name=1] 1 [label=Elm] 2 [label=Oak] 3 [label=Oak] 0 -> 1 [weight=4] 1 -> 2 "
        "[weight=2] }");
    expect(dot + "--from 0 --to Elm", { "weight 4", "'Elm' (--to) is the name or label of '1'" });
    expect(dot + "--from 1 --to 2",
        { "weight 2", "warning: '1' (--from) is the name or label of '0'" });
    expect(dot + "--from 0 --to Oak", { "'2' and of '3'" }, 2);
#ifdef SPPRC_HAS_EXPAT
    expect(file("names.graphml",
               "<g:graphml xmlns:g='x'><g:key id='k' for='node' attr.name='name'/><g:graph><g:node "
               "id='a'><g:data key='k'>Ash</g:data></g:node>"
               "<g:edge source='a' target='b'><g:data "
               "key='weight'>7</g:data></g:edge></g:graph></g:graphml>")
            + "--from Ash --to b",
        { "weight 7" });
#endif
}

BOOST_AUTO_TEST_CASE(comments_stand_anywhere_and_repeats_are_no_fault)
{
    expect(
        file("noted.csv",
            "#,from,to,cost\n# main roads, surveyed in May\n1,a,b,1\n// \"open, quote\n2,b,c,2\n")
            + "--from a --to c",
        { "cost 3" });
    expect(file("tight.gr", "c-----\ncomment here\np sp 2 1\ncut\na 1 2 5\n") + "--from 1 --to 2",
        { "cost 5" });
    std::string strict = "strict digraph {";
    for (int i = 0; i < 4000; ++i)
        strict += "a -> b [weight=6]\n";
    expect(file("strict.dot", strict + '}') + "--from a --to b", { "weight 6" });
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
    expect(file("turned.csv", "from,to,c\xef\xbf\xbe,t\nA,\xe2\x80\xaeZ,1,1\n\xe2\x80\xaeZ,B,2,1\n")
            + "--from A --to B --problem pareto --svg turned.svg",
        { "A -> \\u202eZ -> B" });
    BOOST_TEST(shell("cat turned.svg").has("c\\ufffe"));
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

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"
#include <boost/test/unit_test.hpp>

#include <sstream>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(readers_test)

using namespace test::reading;
using namespace std::string_literals;

namespace
{

std::string utf16(const std::string& latin1, bool big_endian, bool mark)
{
    std::string out = !mark ? "" : big_endian ? "\xfe\xff" : "\xff\xfe";
    for (const char c : latin1)
        out += big_endian ? std::string { 0, c } : std::string { c, 0 };
    return out;
}

} // namespace

BOOST_AUTO_TEST_CASE(an_edge_list_reads_the_same_however_it_was_saved)
{
    const std::string latin1
        = "tail,head,cost,time\r\nK\xf6ln,Bonn,1.5,1200\r\nBonn,Trier,-2,0\r\n";
    const std::string plain = "tail,head,cost,time\nKöln,Bonn,1.5,1200\nBonn,Trier,-2,0";
    for (const std::string& bytes :
        { plain, latin1, "\xef\xbb\xbf" + plain, utf16(latin1, false, true),
            utf16(latin1, true, true), utf16(latin1, false, false),
            "TAIL;Head;COST;Time\rKöln;Bonn;1,5;1.200\rBonn;Trier;−2;0\r"s,
            "sep=;\nfrom;to;cost;time\nKöln;Bonn;1,5;1 200\nBonn;Trier;-2;0"s,
            "tail\thead\tcost\ttime\nKöln\tBonn\t1.5\t1,200\nBonn\tTrier\t-2\t0\t\n"s,
            "\"tail\",\"head\",cost,time\n\"Köln\", \"Bonn\" ,\"1,5\",12e2\n Bonn , Trier ,-2,+0"s,
            "Roads, 2024, 7\n\n,,,,\n,tail,head,cost,time\n,Köln,Bonn,1.5,1200\n,,,,\n,Bonn,Trier,-2,0\n\n"s,
            "Roads,,,\na,b,km,min\nKöln,Bonn,1.5,1200\nBonn,Trier,-2,0"s,
            "time,head,tail,cost\n1200,Bonn,Köln,1.5\n0,Trier,Bonn,-2"s })
        BOOST_TEST(arcs_of(bytes) == "Köln>Bonn:1.5 1200;Bonn>Trier:-2 0;");
    BOOST_TEST(arcs_of("tail,head,cost\n\"a,\"\"1\"\"\",\x80,3") == "a,\"1\">€:3;");
    BOOST_TEST(arcs_of("u,v,w\nsource,target,3") == "source>target:3;");
    BOOST_TEST(arcs_of("tail,head,1,2\n7,8,3,4") == "7>8:3 4;");
    BOOST_TEST(arcs_of("tail,head,cost,w,Replenish\na,b,1,2,TRUE\nb,c,3,4,\nc,d,5,6,0")
        == "a>b:1 2 R;b>c:3 4;c>d:5 6;");
}

BOOST_AUTO_TEST_CASE(the_numeric_formats_are_told_apart)
{
    BOOST_TEST(arcs_of("c roads\np sp 3 2\na 1 2 5\na 2 3 0\n") == "1>2:5;2>3:0;");
    BOOST_TEST(arcs_of("a 0 2 5\n") == "0>2:5;");
    BOOST_TEST(arcs_of("2 1\n1 2 7 8\n") == "1>2:7 8;");
    const network marked = read("sp min 3 1\n2 1\n3 -1\n2 3 7 8\n").arcs.value();
    BOOST_TEST((marked.source == 1U && marked.target == 2U));
    const network limited = read(" 2 1 1\n 3\n 9\n 1\n 2\n 1 2 7 8\n").arcs.value();
    BOOST_TEST((limited.lower_limits.at(0) == 3 && limited.upper_limits.at(0) == 9
        && limited.vertex_use.at(1) == 2 && limited.weight(0, 1) == 8));

    const auto solomon = read("X\n\nVEHICLE\nNUMBER CAPACITY\n 25 200\n\nCUSTOMER\nCUST NO. X\n0 0 "
                              "0 0 0 99 0\n7 1 1 5 2 9 3\n")
                             .sites.value();
    BOOST_TEST((solomon.capacity == 200 && solomon.sites.at(1).name == "7"
        && solomon.sites[1].service == 3 && solomon.distance(0, 1, 1) == 1.4));
    const auto scored
        = read("4 1 1 1\n0 0\n0 0 0 0 0 0 0 0 50\n1 3 4 2 9 1 2 1 2 6 8\n").sites.value();
    BOOST_TEST((scored.sites.at(1).prize == 9 && scored.sites[1].opens == 6
        && scored.distance(0, 1, {}) == 5));
    const auto matrix
        = read("NAME : x\nDIMENSION : 2\nEDGE_WEIGHT_SECTION\n0 1.5\n2 0\nNODE_WEIGHT_SECTION\n4 "
               "-9\nCAPACITY : 5\nDEMAND_SECTION\n1 0\n2 3\nEOF")
              .sites.value();
    BOOST_TEST((matrix.matrix.at(1) == 1.5 && matrix.sites.at(1).prize == 9
        && matrix.sites[1].demand == 3));
}

BOOST_AUTO_TEST_CASE(the_columns_of_exports_are_recognised)
{
    for (const char* bytes : { ",source,target,weight\n0,A,B,7\n1,B,C,8",
             "\"\",\"from\",\"to\",\"w\"\n\"1\",\"A\",\"B\",7\n\"2\",\"B\",\"C\",8",
             "\"from\" \"to\" \"w\"\n\"1\" \"A\" \"B\" 7\n\"2\" \"B\" \"C\" 8",
             "Unnamed: 0,u,v,key,length\n0,A,B,0,7\n1,B,C,0,8", ",x,y,km\n0,A,B,7\n1,B,C,8",
             "id,source,target,length\n5,A,B,7\n9,B,C,8",
             "LinkID,FromNodeId,ToNodeId,Length\n5,A,B,7\n9,B,C,8",
             "u,v,osmid,name,oneway,lanes,length\nA,B,31,High St,True,2,7\nB,C,32,,False,,8",
             "from,to,cost,name\nA,B,7,High St\nB,C,8,101", "from to cost\nA  B 7\nB C\t8",
             "# from to cost\nA B 7\nB C 8",
             "id,source,target,cost,reverse_cost\n1,A,B,7,-1\n2,C,B,-1,8" })
        BOOST_TEST(arcs_of(bytes) == "A>B:7;B>C:8;", bytes << " gave " << arcs_of(bytes));
    BOOST_TEST(arcs_of("from,to,time,Cost ($)\nA,B,1,10") == "A>B:10 1;");
    column_choice trip;
    trip.from = "A";
    trip.to = "B";
    BOOST_TEST(arcs_of("x,y,a,b\nA,B,1,2", trip) == "A>B:1 2;");
    BOOST_TEST(has(error_of("x,y,a,b\nA,B,1,2"), "could be 'a' and 'b', or 'x' and 'y'"));
    BOOST_TEST(arcs_of("id1,id2,c,t\n1,2,3,4") == "1>2:3 4;");
    BOOST_TEST(arcs_of("<NUMBER OF LINKS> 1\n<END OF METADATA>\n~ a b c d e ;\n\t1\t2\t90\t3\t4\t;")
        == "1>2:4;");
    for (const auto& [bytes, part] : { std::pair(",A,B,C\nA,0,1,9\nB,1,0,1\nC,9,1,0", "a matrix"),
             { "A,B,C\n0,1,9\n1,0,1\n9,1,0", "a matrix" },
             { "id,here,there,c\n1,2,3,5\n2,1,2,5", "--tail and --head" },
             { "id,source,target,cost\n1,1,2,-1", "--negative closed" },
             { "id,from,to,lanes,length,time\n1,1,2,2,5,6", "'lanes', 'length'" },
             { "from,to,price,time\na,b,$5,3", "'price' should be a number" },
             { "1 2 3.0\n2 3 4.0\n1 3 9.0", "header is missing" } })
        BOOST_TEST(
            error_of(bytes).find(part) != std::string::npos, bytes << " gave " << error_of(bytes));
}

BOOST_AUTO_TEST_CASE(every_layout_of_a_tsplib_matrix_gives_the_same)
{
    for (const auto& [layouts, numbers] :
        { std::pair("FULL_MATRIX", "0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0"),
            { "UPPER_ROW LOWER_COL", "1 2 3\n4 5\n6" }, { "LOWER_ROW UPPER_COL", "1 2 4 3 5 6" },
            { "UPPER_DIAG_ROW LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0" },
            { "LOWER_DIAG_ROW UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0" } })
    {
        std::istringstream names(layouts);
        for (std::string layout; names >> layout;)
            BOOST_TEST(
                (read("DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout
                     + "\nEDGE_WEIGHT_SECTION\n" + numbers + "\nEOF")
                        .sites.value()
                        .matrix
                    == std::vector< double > { 0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0 }),
                layout);
    }
}

BOOST_AUTO_TEST_CASE(tsplib_distances_follow_the_specification)
{
    // On the equator, 1 degree and 30 minutes are 166.99 km.
    for (const auto& [rule, place, distance] : { std::tuple("EUC_2D", "2 3", 4),
             { "EUC_3D", "2 3 6", 7 }, { "CEIL_2D", "1 2", 3 }, { "MAN_2D", "2 3.4", 5 },
             { "MAX_2D", "2 3.5", 4 }, { "ATT", "30 40", 16 }, { "GEO", "0 1.30", 167 } })
        BOOST_TEST(read("DIMENSION : 2\nEDGE_WEIGHT_TYPE : "s + rule
                       + "\nNODE_COORD_SECTION\n1 0 0\n2 " + place)
                       .sites.value()
                       .distance(0, 1, {})
                == distance,
            rule);
}

BOOST_AUTO_TEST_CASE(the_copies_of_solomons_files_read_alike)
{
    const std::string rows = "0 0 0 0 0 99 0\n1 3 4 5 2 9 3\n";
    for (const std::string& bytes :
        { "C1\nVEHICLE NUMBER 25\nCAPACITY 200\nCUST NO. XCOORD.\n" + rows,
            "C1\nNUMBER CAPACITY\n25 200\n" + rows, "25 200\n" + rows, "C1\n25 200\n" + rows,
            "VEHICLE\n25,200\n0,0,0,0,0,99,0\n1,3,4,5,2,9,3\n999,0,0,0,0,0,0"s })
    {
        const routing_instance instance = read(bytes).sites.value();
        BOOST_TEST((instance.capacity == 200 && instance.sites.size() == 2
                       && instance.sites[1].closes == 9),
            bytes);
    }
    for (const char* duals :
        { "1 12.5", "customer,dual\n1,12.5", "customer;dual\n1;12,5", ",customer,dual\n0,1,12.5",
            "dual\tcustomer\n12.5\t1", "# x\n\"1\",\"12.5\"", "1, 12.5", "1 12,5" })
    {
        routing_instance instance = read(rows).sites.value();
        read_duals(decode("d", duals), instance);
        BOOST_TEST((instance.needs_capacity && instance.sites[1].prize == 12.5), duals);
    }
}

BOOST_AUTO_TEST_CASE(other_problems_are_refused_by_name)
{
    for (const auto& [bytes, name] :
        { std::pair(
              "2 20 1\n0 0 0 0 0 99 0 0 0\n1 3 4 5 0 50 1 0 2\n2 6 8 -5 0 60 1 1 0", "Li and Lim"),
            { "n 2\nm 3\ntmax 5\n0 0 0\n1 1 0", "team orienteering" },
            { "TYPE : SOP\nDIMENSION : 2", "sequential ordering" },
            { "p max 2 1\na 1 2 3", "DIMACS 'max'" },
            { "2 1 1 2\n0 80\n0 80\n1 1 1 0 1 1 1 1", "Cordeau" },
            { "%%MatrixMarket matrix", "Matrix Market" } })
        BOOST_TEST(error_of(bytes).find(name) != std::string::npos, error_of(bytes));
}

BOOST_AUTO_TEST_CASE(a_column_that_says_which_way_a_row_goes_is_obeyed)
{
    for (const auto& [name, one_way, two_way] : { std::tuple("directed", "true", "false"),
             { "Directed", "1", "0" }, { "directed", "t", "f" }, { "directed", "", "FALSE" },
             { "Type", "Directed", "Undirected" }, { "bidirectional", "no", "yes" },
             { "oneway", "yes", "no" }, { "oneway", "yes", "" }, { "one_way", "1", "2" },
             { "oneway", "F", "B" }, { "dir", "FT", "B" }, { "dir_flag", "1", "0" } })
    {
        const std::string bytes
            = "from,to,"s + name + ",length\na,b," + one_way + ",1\nb,c," + two_way + ",2";
        BOOST_TEST(arcs_of(bytes) == "a>b:1;b>c:2;c>b:2;", bytes << " gave " << arcs_of(bytes));
        BOOST_TEST(warnings_of(bytes) == "");
    }
    BOOST_TEST(arcs_of("from,to,direction,km\na,b,-1,1\nb,c,0,2") == "b>a:1;b>c:2;c>b:2;");
    BOOST_TEST(arcs_of("from,to,dir_flag,directed,km\na,b,0,true,1") == "a>b:1;");
    BOOST_TEST(arcs_of("from,to,oneway,km\na,b,no,1\nb,a,no,2") == "a>b:1;b>a:2;");
    BOOST_TEST(arcs_of("from,to,type,km\na,b,ferry,1") == "a>b:1;");
    BOOST_TEST(arcs_of("gid,source,target,cost_s,reverse_cost_s\n1,a,b,7,3\n2,b,c,4,-4")
        == "a>b:7;b>a:3;b>c:4;");
    column_choice by_length;
    by_length.cost = "length";
    BOOST_TEST(arcs_of("gid,source,target,length,cost_s,reverse_cost_s\n1,a,b,9,-7,3", by_length)
        == "b>a:9 3;");
    for (const char* doubtful : { "from,to,oneway,km\na,b,F,1\nb,c,T,2",
             "from,to,direction,km\na,b,0,1\nb,c,1,2", "from,to,directed,km\na,b,maybe,1",
             "from,to,km,reverse_cost\na,b,1,2", "u,v,osmid,oneway,length\na,b,7,False,1" })
        BOOST_TEST(warnings_of(doubtful) != "", doubtful);
}

BOOST_AUTO_TEST_CASE(tntp_is_read_by_its_own_header)
{
    const std::string link = "\n1 2 9 3 4 .15 4 50 40 2 ;";
    const auto naming = [](const char* resource)
    {
        column_choice choice;
        choice.resources = { resource };
        return choice;
    };
    const std::string own = "<NUMBER OF LINKS> 1 ~ one\n~ init_node term_node capacity length "
                            "free_flow_time b power speed critical_speed lanes ;"
        + link;
    BOOST_TEST(arcs_of(own, naming("critical_speed")) == "1>2:4 40;");
    BOOST_TEST(has(error_of(own, naming("toll")), "f:2: there is no column 'toll'"));
    for (const char* header : { "~ links from A to B",
             "~\tInit node\tTerm node\tCapacity\tLength\tFree Flow Time\tB\tPower\tSpeed "
             "limit\tToll\tType\t;",
             "~ Tail Head Capacity (veh/h) Length (ft) Free Flow Time (min) B Power Speed (ft/min) "
             "Toll Type ;" })
        BOOST_TEST(
            arcs_of("<END OF METADATA>\n"s + header + link, naming("toll")) == "1>2:4 40;", header);
    BOOST_TEST(arcs_of("~ from to fftt length ;\n1 2 7 8 ;") == "1>2:7;");
    BOOST_TEST(
        read("~ a town\n<FIRST THRU NODE> 2 ~ 1 is a zone" + link).arcs.value().is_zone.at(0));
    BOOST_TEST(has(error_of("<FIRST THRU NODE> two" + link), "f:1: <FIRST THRU NODE> should be"));
}

BOOST_AUTO_TEST_CASE(comments_hide_no_format)
{
    for (const char* comment : { "# 2 nodes, 1 arc, 0 loops\n", "% a \"small one\n", "// x\n\n" })
    {
        std::string many;
        for (int i = 0; i < 1200; ++i)
            many += comment;
        for (const char* bytes : { "p sp 2 1\na 1 2 5", "from;to;cost\n1;2;5",
                 "from to cost\n1 2 5", "<NUMBER OF LINKS> 1\n1 2 0 0 5 ;" })
            BOOST_TEST(arcs_of(many + bytes) == "1>2:5;", comment << bytes);
        BOOST_TEST(arcs_of(comment + "2 1\n1 2 5 6"s) == "1>2:5 6;");
        BOOST_TEST((read(comment + "0 0 0 0 0 99 0\n1 3 4 5 2 9 3"s).kind == format::solomon));
    }
    std::string tsplib = "NAME : t\n";
    for (int i = 0; i < 50; ++i)
        tsplib += "COMMENT : line\n";
    BOOST_TEST((read(tsplib + "DIMENSION : 1\nEDGE_WEIGHT_SECTION\n0").kind == format::tsplib));
    BOOST_TEST(arcs_of("# x y w\n1 2 5\n2 3 6") == "1>2:5;2>3:6;");
    BOOST_TEST(arcs_of("from,to,cost\na,b,1\n# the rest\nb,c,2") == "a>b:1;b>c:2;");
    BOOST_TEST(arcs_of("x,y,cost,modes\na,b,1,p;q;r\nb,c,2,p;q;r") == "a>b:1;b>c:2;");
}

BOOST_AUTO_TEST_CASE(infinity_closes_a_link)
{
    for (const char* bytes : { "from,to,cost\n1,2,5\n1,3,inf", "from;to;km\n1;3;Infinity\n1;2;5",
             "p sp 3 2\na 1 3 +Inf\na 1 2 5", "<NUMBER OF LINKS> 2\n1 2 inf 1 5 ;\n1 3 9 1 inf ;",
             "digraph { 1 -> 2 [weight=5] 1 -> 3 [weight=inf] }",
             "from,to,cost,capacity\n1,2,5,inf" })
        BOOST_TEST(arcs_of(bytes) == "1>2:5;", bytes);
    BOOST_TEST(arcs_of("from,to,cost,time\na,b,1,inf\na,b,2,3") == "a>b:2 3;");
    BOOST_TEST(arcs_of("from,to,cost,reverse_cost\na,b,inf,3") == "b>a:3;");
}

BOOST_AUTO_TEST_CASE(tsplib_takes_a_scale_and_duals_take_more_columns)
{
    routing_instance instance = read("DIMENSION : 2\nSCALE : 10\nEDGE_WEIGHT_TYPE : FLOOR_2D\n"
                                     "NODE_COORD_SECTION\n1 0 0\n2 1 1")
                                    .sites.value();
    BOOST_TEST(instance.distance(0, 1, {}) == 1.4);
    read_duals(decode("d", "round,dual,customer,note\n7,30,2,x"), instance);
    BOOST_TEST(instance.sites.at(1).prize == 30);
}

BOOST_AUTO_TEST_CASE(what_is_broken_or_ambiguous_gets_its_line_and_cause)
{
    const std::vector< std::pair< std::string, std::string > > cases {
        { "", "f:1: the file is empty" }, { "a,b,1\nb,c,2", "f:1: this row looks like an arc" },
        { "tail,head,cost\n", "f:1: there are no arcs" },
        { "tail,head,cost\na,b,x\nb,c,2", "f:2: column 'cost' should be a number, not 'x'" },
        { "u,v,w\na,b,x\nb,c,2", "f:2: column 'w' should be a number" },
        { "tail,head,cost\na,b,nan", "f:2: column 'cost' should be a number" },
        { "tail,head,cost\n\na,b,1,5", "f:3: this row has 4 cells" },
        { "tail,head,cost,time\na,b,1", "f:2: this row has nothing in column 'time'" },
        { "tail,head,cost\n,b,1", "f:2: column 'tail' is empty" },
        { "tail,head,cost\n\"a,b,1\nb,c,2", "f:2: a quotation mark opens here" },
        { "tail;head;cost\na;b;1.234", "f:2: '1.234' could have a decimal mark" },
        { "tail,head,cost\na,b,\"1,234\"", "f:2: '1,234' could have a decimal mark" },
        { "tail;head;cost\na;b;1.5\nb;c;2,5", "f:3: '2,5' and '1.5' on line 2 disagree" },
        { "tail,head,cost\na,b,9007199254740993", "f:2: '9007199254740993' is too large" },
        { "tail,head,cost,w,replenish\na,b,1,1,2", "f:2: column 'replenish'" },
        { "PK\x03\x04\0\0"s, "f:1: this is not a text file" },
        { "\xff\xfex", "f:1: the UTF-16 text ends" },
        { "p sp 1000000000 1\na 1 2 3", "f:1: the number of vertices is given as 1000000000" },
        { "1000000000 1 1\n", "f:1: the number of vertices" },
        { "1000000000 1\n1 2 3 4", "f:1: the number of vertices" },
        { "a 1 1000000000 3", "f:1: the head should be a whole number" },
        { "DIMENSION : 1000000000", "f:1: DIMENSION should be" },
        { "DIMENSION : 2\nCAPACITY : 1 500", "f:2: there is more than one number in 'CAPACITY" },
        { "NAME: t\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0",
            "f:3: DIMENSION is missing" },
        { "Node\tX\tY\t;\n1\t10.5\t20.5\t;", "f:1: this is a table of nodes" },
        { "node_id,name,x_coord,y_coord\n1,a,2,3", "f:1: this is a table of nodes" },
        { "from,to\na,b", "f:1: the cost is missing" }, { "u v\na b", "f:1: the cost is missing" },
        { "p sp 2 2\na 1 2 3\n", "f:2: the header promises 2 arcs, but the file has 1" },
        { "p sp 2 1\na 1 3 3\n", "f:2: the head should be" },
        { "2 1 1\n0\n9\n0\n", "f:4: the file ends where" },
        { "VEHICLE\n1 9\n0 0 0 0 5 4 0",
            "f:3: the time window of customer 0 closes before it opens" },
        { "4 1 2 1\n0 0\n0 0 0 0 0 0 0 0 50", "f:3: the header promises a depot and 2" }
    };
    for (const auto& [bytes, start] : cases)
        BOOST_TEST(error_of(bytes).substr(0, start.size()) == start);
    BOOST_CHECK_THROW(read_input({ decode("f", "a 1 2 3"), decode("g", "a 2 1 3") }), format_error);
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"

#include <boost/test/unit_test.hpp>

#include <string>
#include <utility>

BOOST_AUTO_TEST_SUITE(graph_files_test)

using namespace test::reading;

BOOST_AUTO_TEST_CASE(dot_follows_its_grammar)
{
    for (const auto& [bytes, arcs] :
        { std::pair(
              "// roads\ndigraph G { x -> \"y z\" [time=1, weight=2, color=red]; }", "x>y z:2 1;"),
            { "graph { x -- y [label=3] }", "x>y:3;y>x:3;" },
            { "digraph { a -> {b c} -> d [weight=2] }", "a>b:2;a>c:2;b>d:2;c>d:2;" },
            { "digraph { a, b -> c:port:ne [weight=2] }", "a>c:2;b>c:2;" },
            { "digraph { subgraph s { a } subgraph s { b } -> c }", "a>c:1;b>c:1;" },
            { "digraph { a -> b; edge [weight=4]; { edge [weight=5] b -> c } c -> d }",
                "a>b:1;b>c:5;c>d:4;" },
            { "strict digraph { a -> b [weight=1]; b -> a; a -> b [weight=9] }", "a>b:9;b>a:1;" },
            { "STRICT Graph { a -- b [weight=1]; b -- a [weight=9] }", "a>b:9;b>a:9;" },
            { "digraph { a -> b [key=0, weight=1] a -> b [key=1] a -> b [key=0][weight=3] }",
                "a>b:3;a>b:1;" },
            { "digraph\n\n\"g\"\n{ a -> Köln [weight=1e-05]; rankdir=LR }", "a>Köln:1e-05;" },
            { "digraph { \"a\" + \"b\\\nc\" -> <<b>d</b>> /* } */ [weight=.5] }",
                "abc><b>d</b>:0.5;" },
            { "digraph { -1 -> 2.5 [weight=3, penwidth=2, fontsize=12pt] }", "-1>2.5:3;" },
            { "digraph { a -> b [dir=back] b -> c [dir=both] }", "b>a:1;b>c:1;c>b:1;" } })
        BOOST_TEST(arcs_of(bytes) == arcs, bytes << " gave " << arcs_of(bytes));
    BOOST_TEST(has(warnings_of("digraph { a -> b }"), "default of 1"));
    BOOST_TEST(read("digraph { a -> b; c }").arcs.value().vertex_count == 3U);
}

BOOST_AUTO_TEST_CASE(a_fault_in_dot_gets_its_line_and_cause)
{
    for (const auto& [bytes, part] : { std::pair("digraph { x -> y [km=1, toll=2] }", "--cost"),
             { "digraph { a -> b [label=\"9 km\", penwidth=1] }", "no column holds a cost" },
             { "digraph {\na -> b\nb -> c [weight=];\n}", "f:3: expected the attribute's value" },
             { "digraph {\na -> b [weight=1]\n/*\n*/ b -> c [weight=x] }", "f:4: column 'weight'" },
             { "digraph {\na -> b [km=1]\nb -> c }", "f:3: the edge from 'b' to 'c' has no 'km'" },
             { "digraph {\na -- b }", "f:2: a digraph's edges" },
             { "digraph {\na -> 2b }", "f:2: '2b' starts like a number" },
             { "digraph { a -> b }\ngraph { }", "f:2: the file must hold one graph" } })
        BOOST_TEST(has(error_of(bytes), part), bytes << " gave " << error_of(bytes));
    BOOST_TEST(has(error_of("digraph " + std::string(9999, '{')), "nests"));
}

#ifdef SPPRC_HAS_EXPAT

namespace
{

std::string graphml(const std::string& key, const std::string& body, const char* way = "directed")
{
    return "<graphml>" + key + "\n<graph edgedefault='" + way + "'>\n" + body
        + "</graph></graphml>";
}

const char* const length = "<key id='d' for='edge' attr.name='length' attr.type='double'/>";
const char* const plain_edge = "<edge source='x' target='y'><data key='d'>2.5</data></edge>";

} // namespace

BOOST_AUTO_TEST_CASE(graphml_follows_its_specification)
{
    BOOST_TEST(arcs_of(graphml(length, plain_edge)) == "x>y:2.5;");
    BOOST_TEST(arcs_of(graphml(length, plain_edge, "undirected")) == "x>y:2.5;y>x:2.5;");
    BOOST_TEST(arcs_of(graphml("<key id='d' for='edge'/>", plain_edge)) == "x>y:2.5;");
    const std::string by_default = "<key id='d' attr.name='weight'><default>7</default></key>";
    BOOST_TEST(arcs_of(graphml(by_default,
                   "<edge source='a' target='b' directed='false'/>" + std::string(plain_edge)))
        == "a>b:7;b>a:7;x>y:2.5;");
    BOOST_TEST(
        arcs_of(graphml(by_default,
            "<node id='n'><graph edgedefault='undirected'><edge source='a' "
            "target='b'/></graph></node>"
            "<edge source='b&amp;c' target='n'><data key='g'><y:edge>9</y:edge></data></edge>"))
        == "a>b:7;b>a:7;b&c>n:7;");
    const network net
        = read(graphml(by_default, "<node id='z'/><edge id='e1' source='a' target='b'/>"))
              .arcs.value();
    BOOST_TEST((net.vertex_count == 3 && net.ids.at(0) == "e1" && net.arcs.at(0).line == 3));
}

BOOST_AUTO_TEST_CASE(a_fault_in_graphml_gets_its_line_and_cause)
{
    for (const auto& [body, part] :
        { std::pair("\n<edge source='a'/>", "f:4: this element has no attribute 'target'"),
            { "\n<edge source='a' target='b'/>", "f:4: the edge from 'a' to 'b' has no 'length'" },
            { "\n\n<hyperedge/>", "f:5: a hyperedge" },
            { "\n<node id='a'>", "f:4: the XML is faulty" } })
        BOOST_TEST(has(error_of(graphml(length, plain_edge + std::string(body))), part), body);
}

BOOST_AUTO_TEST_CASE(a_declared_encoding_is_obeyed_or_refused)
{
    const std::string body
        = graphml(length, "<edge source='\xa3' target='y'><data key='d'>1</data></edge>");
    BOOST_TEST(arcs_of("<?xml version='1.0' encoding='ISO-8859-1'?>" + body) == "£>y:1;");
#ifdef __GLIBC__
    BOOST_TEST(arcs_of("<?xml version='1.0' encoding='ISO-8859-2'?>" + body) == "Ł>y:1;");
#endif
    BOOST_TEST(has(error_of("<?xml version='1.0' encoding='x-odd'?>" + body), "encoding 'x-odd'"));
}

#endif

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Every graph type and adaptor of the BGL that the crossing test does not have. One path is the
// cheapest and another the quickest in each.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/directed_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/labeled_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/spprc.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/graph/undirected_graph.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(graph_types_test)

namespace spprc = boost::spprc;

namespace
{

struct trip
{
    int cost = 0, time = 0;

    bool operator<(const trip& b) const { return std::tie(cost, time) < std::tie(b.cost, b.time); }
    bool operator==(const trip& b) const { return cost == b.cost && time == b.time; }
};

// g is a square of four vertices, numbered row by row, and the search goes from corner to corner.
template < class Graph, class Index > void crosses_the_square(const Graph& g, const Index& index)
{
    using traits = boost::graph_traits< Graph >;
    using edge = typename traits::edge_descriptor;
    std::array< typename traits::vertex_descriptor, 4 > corner {};
    for (const auto v : boost::make_iterator_range(vertices(g)))
        corner.at(static_cast< std::size_t >(get(index, v))) = v;
    const auto cost = boost::make_function_property_map< edge >(
        [&](const edge& e) { return get(index, target(e, g)) == 1 ? 1 : 3; });
    const auto time
        = boost::make_function_property_map< edge >([&](const edge& e) { return 5 - cost[e]; });
    const auto extend = [&](const Graph&, trip& to, const trip& from, const edge& e)
    {
        to = { from.cost + cost[e], from.time + time[e] };
        return true;
    };
    const auto dominance = spprc::componentwise(&trip::cost, &trip::time);
    const auto has_both = [&](auto algorithm)
    {
        std::vector< std::vector< edge > > paths;
        std::vector< trip > front;
        algorithm(g, index, nullptr, corner[0], corner[3], paths, front, trip(), extend, dominance);
        std::sort(front.begin(), front.end());
        return front == std::vector< trip > { { 4, 6 }, { 6, 4 } } && paths.at(1).size() == 2;
    };
    const auto cheapest = spprc::distances_to(g, index, corner[3], cost);
    BOOST_TEST(cheapest.distance(0) == 4);
    BOOST_TEST(has_both([](auto&&... args) { boost::fast_r_c_shortest_paths(args...); }));
    BOOST_TEST(has_both([](auto&&... args) { boost::pulse_search(args...); }));
    BOOST_TEST(has_both([](auto&&... args) { boost::elementary_spprc(args...); }));
    BOOST_TEST(spprc::check_model(g, index, corner[0], trip(), extend, dominance, 50)
                   .same_front_expected());
    if constexpr (boost::is_directed_graph< Graph >::value
        && !std::is_same_v< Graph, boost::grid_graph< 2 > >)
    {
        const spprc::additive_model model(
            trip(), spprc::summed(&trip::cost, cost), spprc::summed(&trip::time, time));
        BOOST_TEST(has_both([](auto&&... args) { boost::dag_spprc(args...); }));
        BOOST_TEST(
            has_both([&](auto&&... args) { boost::bidirectional_dag_spprc(args..., model); }));
    }
}

constexpr std::array< std::array< std::size_t, 2 >, 4 > sides { { { 0, 1 }, { 0, 2 }, { 1, 3 },
    { 2, 3 } } };

template < class Graph > void with_sides(Graph&& g)
{
    std::vector< typename boost::graph_traits< std::decay_t< Graph > >::vertex_descriptor > corner(
        vertices(g).first, vertices(g).second);
    std::sort(corner.begin(), corner.end(),
        [&](auto a, auto b)
        { return get(boost::vertex_index, g, a) < get(boost::vertex_index, g, b); });
    for (const auto& side : sides)
        add_edge(corner[side[0]], corner[side[1]], g);
    crosses_the_square(g, get(boost::vertex_index, std::as_const(g)));
}

} // namespace

BOOST_AUTO_TEST_CASE(adjacency_lists)
{
    with_sides(boost::adjacency_list< boost::setS, boost::vecS, boost::undirectedS >(4));
    with_sides(boost::adjacency_list< boost::hash_setS, boost::vecS, boost::directedS >(4));
}

BOOST_AUTO_TEST_CASE(a_matrix)
{
    with_sides(boost::adjacency_matrix< boost::directedS >(4));
}

BOOST_AUTO_TEST_CASE(the_simplified_graphs)
{
    with_sides(boost::directed_graph<>(4));
    with_sides(boost::undirected_graph<>(4));
}

BOOST_AUTO_TEST_CASE(a_subgraph)
{
    with_sides(boost::subgraph< boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS,
            boost::no_property, boost::property< boost::edge_index_t, int > > >(4));
}

BOOST_AUTO_TEST_CASE(a_labeled_graph)
{
    boost::labeled_graph< boost::adjacency_list<>, std::string > g;
    for (const char* name : { "0", "1", "2", "3" })
        g.add_vertex(name);
    for (const auto& side : sides)
        add_edge_by_label(std::to_string(side[0]), std::to_string(side[1]), g);
    crosses_the_square(g, get(boost::vertex_index, g.graph()));
}

BOOST_AUTO_TEST_CASE(a_grid)
{
    const boost::grid_graph< 2 > g(boost::array< std::size_t, 2 > { { 2, 2 } });
    crosses_the_square(g, get(boost::vertex_index, g));
}

BOOST_AUTO_TEST_CASE(a_property_map_may_give_a_proxy)
{
    boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, boost::no_property, int > g(
        3);
    add_edge(0, 1, 0, g);
    add_edge(1, 2, 1, g);
    std::vector< bool > flags { false, true };
    const auto rests = boost::make_iterator_property_map(flags.begin(), get(boost::edge_bundle, g));
    const auto prepared = spprc::prepare(g, get(boost::vertex_index, g), rests);
    static_assert(std::is_same_v< decltype(prepared)::number, std::int64_t >);
    BOOST_TEST(spprc::distances_to(g, get(boost::vertex_index, g), 2, rests).distance(0) == 1);
}

BOOST_AUTO_TEST_SUITE_END()

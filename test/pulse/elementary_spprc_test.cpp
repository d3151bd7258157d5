// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/elementary_spprc.hpp>

#include "../support/solve.hpp"
#include "../support/tracing_visitor.hpp"
#include <boost/graph/spprc/strategies/unreachable.hpp>
#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(elementary_spprc_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

SPPRC_TEST_ALGORITHM(elementary, boost::elementary_spprc);

// Denser than the usual instance and with more room, so that many cycles are worth taking. The
// padding gives the vertices high indices.
instance loose_instance(std::uint32_t seed, std::size_t padding = 0)
{
    instance problem(seed, shape::cyclic);
    dice roll(seed);
    for (std::size_t m = 2 * problem.size(); m != 0; --m)
        problem.arcs.push_back({ roll.below(problem.size()), roll.below(problem.size()),
            roll(-6, 2), roll(0, 3), roll(0, 2) });
    if (problem.source == problem.target)
        problem.target = (problem.target + 1) % problem.size();
    for (arc& a : problem.arcs)
        a = { a.tail + padding, a.head + padding, a.cost, a.time, a.load };
    problem.windows.insert(problem.windows.begin(), padding, { 0, 0 });
    problem.source += padding;
    problem.target += padding;
    return problem;
}

spprc::visited_sets random_sets(std::uint32_t seed)
{
    dice roll(seed + 5);
    return { static_cast< spprc::set_index >(roll.below(3)), roll.below(4), roll.one_in(2) };
}

} // namespace

BOOST_AUTO_TEST_CASE(every_index_agrees_with_brute_force)
{
    for (std::uint32_t seed = 0; seed < seeds(4000); ++seed)
    {
        const instance problem = loose_instance(seed, seed % 9 == 0 ? 253 : 0);
        const vector_kind kind(problem);
        spprc::options options;
        options.threads = seed % 5 == 0 ? 2 : 1;
        const auto found = solve(elementary(), problem, kind, start_with(seed), extend { problem },
            dominates(), options.with(random_sets(seed)));
        BOOST_TEST_REQUIRE(
            (found.result.proved() && sorted(values_of(found.front)) == elementary_front(problem)),
            "seed " << seed);
        BOOST_TEST_REQUIRE(paths_match(problem, kind.g, found.paths, found.front, problem.target));
    }
}

BOOST_AUTO_TEST_CASE(takes_awkward_containers_other_graphs_and_visitors)
{
    for (std::uint32_t seed = 0; seed < seeds(500); ++seed)
    {
        const instance problem = loose_instance(seed);
        const values expected = elementary_front(problem);
        const auto odd = solve(elementary(), problem, vector_kind(problem), awkward(problem, {}),
            extend_awkward, uncopyable_dominance(rule::exact),
            spprc::options().with(random_sets(seed)));
        BOOST_TEST_REQUIRE((values_of(odd.front) == expected), "seed " << seed);

        std::vector< long > trace;
        const tracing_visitor< list_kind::graph_type, amounts > watcher(trace);
        const auto watched = solve(elementary(), problem, list_kind(problem), amounts(),
            extend { problem }, dominates(), std::allocator< int >(), watcher);
        BOOST_TEST_REQUIRE(
            (values_of(watched.front) == expected && watcher.count(watcher.popped) > 0),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(goals_and_unreachable_vertices_change_nothing_without_a_triangle_inequality)
{
    for (std::uint32_t seed = 0; seed < seeds(3000); ++seed)
    {
        const instance problem = loose_instance(seed);
        const vector_kind kind(problem);
        const auto travel = boost::make_function_property_map< edge >(
            [&](edge e) { return problem.arcs[kind.g[e]].time; });
        const auto closes = boost::make_function_property_map< std::size_t >(
            [&](std::size_t v) { return problem.windows[v].closes; });
        const std::size_t count = 1 + seed % 4;
        const auto options = spprc::options().with(random_sets(seed),
            spprc::unreachable_in_time(kind.g, kind.index(), &amounts::time, travel, closes),
            spprc::best(count, &amounts::cost));
        values expected = elementary_front(problem);
        expected.resize(std::min(expected.size(), count));
        BOOST_TEST_REQUIRE((values_of(solve(elementary(), problem, kind, amounts(),
                                extend { problem }, dominates(), options)
                                          .front)
                               == expected),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(ng_routes_lie_between_stock_and_elementary_and_say_so)
{
    for (std::uint32_t seed = 0; seed < seeds(1000); ++seed)
    {
        instance problem(seed, shape::cyclic);
        problem.arcs.erase(std::remove_if(problem.arcs.begin(), problem.arcs.end(),
                               [&](const arc& a) {
                                   return a.head == problem.source || a.tail == problem.target
                                       || a.tail == a.head;
                               }),
            problem.arcs.end());
        const vector_kind kind(problem);
        const auto with_neighbours = [&](const std::vector< std::size_t >& each)
        {
            const spprc::ng_routes relaxation(
                std::vector< std::vector< std::size_t > >(problem.size(), each));
            return solve(elementary(), problem, kind, amounts(), extend { problem }, dominates(),
                spprc::options().with(relaxation));
        };
        const auto forgetful = with_neighbours({});
        BOOST_TEST_REQUIRE(
            (forgetful.result.guarantee == spprc::guarantee::relaxation
                && !forgetful.result.proved() && has_stock_front(forgetful, problem, kind)),
            "seed " << seed);
        BOOST_TEST_REQUIRE((values_of(with_neighbours(dice(1).permutation(problem.size())).front)
                               == elementary_front(problem)),
            "seed " << seed);
        BOOST_CHECK_THROW(with_neighbours({ problem.size() }), spprc::input_error);
    }
}

BOOST_AUTO_TEST_CASE(a_round_trip_competes_with_the_empty_path_and_free_cycles_end)
{
    instance problem(0, shape::cyclic);
    problem.windows.assign(3, { 0, 0 });
    problem.arcs = { { 0, 1, 1, 0, 1 }, { 1, 2, -2, 0, 0 }, { 2, 1, -2, 0, 0 }, { 2, 0, 0, 0, 0 },
        { 1, 0, 0, 0, 0 } };
    problem.source = problem.target = 0;
    const auto found = solve(
        elementary(), problem, vector_kind(problem), amounts(), extend { problem }, dominates());
    BOOST_TEST((values_of(found.front) == values { { -1, 0, 1 }, { 0, 0, 0 } }));
}

BOOST_AUTO_TEST_SUITE_END()

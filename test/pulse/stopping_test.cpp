// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// What a stopped search has to show.

#include "../support/solve.hpp"
#include <boost/graph/spprc.hpp>
#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <cstdint>
#include <set>

BOOST_AUTO_TEST_SUITE(stopping_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

SPPRC_TEST_ALGORITHM(dag, boost::dag_spprc);
SPPRC_TEST_ALGORITHM(pulse, boost::pulse_search);
SPPRC_TEST_ALGORITHM(elementary, boost::elementary_spprc);

// Sixty customers, of whom nearly any two make a route that pays. The target is the last vertex.
instance pricing(std::uint32_t seed)
{
    instance problem(0, shape::cyclic);
    dice roll(seed);
    constexpr std::size_t n = 62;
    problem.windows.assign(n, { 0, 1000 });
    problem.arcs.clear();
    for (std::size_t a = 0; a + 1 < n; ++a)
        for (std::size_t b = 1; b < n; ++b)
            if (a != b)
                problem.arcs.push_back(
                    { a, b, b + 1 == n ? 50 : roll(-60, 20), roll(1, 60), b + 1 == n ? 0 : 1 });
    problem.source = 0;
    problem.target = n - 1;
    problem.capacity = 20;
    return problem;
}

spprc::options with_label_limit(std::uint64_t labels)
{
    spprc::options options;
    options.label_limit = labels;
    return options;
}

} // namespace

BOOST_AUTO_TEST_CASE(the_pulses_have_a_good_route_long_before_their_proof)
{
    for (std::uint32_t seed = 0; seed < seeds(10); ++seed)
    {
        const instance problem = pricing(seed);
        const vector_kind kind(problem);
        const auto options = with_label_limit(500).with(spprc::best(&amounts::cost).below(-100));
        for (const auto& found : { solve(elementary(), problem, kind, amounts(), extend { problem },
                                       dominates(), options),
                 solve(pulse(), problem, kind, amounts(), extend { problem }, dominates(),
                     options.with(spprc::forbid_cycles())) })
        {
            BOOST_TEST_REQUIRE((
                !found.result.complete() && found.front.size() == 1 && found.front[0].cost < -100));
            BOOST_TEST(paths_match(problem, kind.g, found.paths, found.front, problem.target));
            std::set< std::size_t > heads;
            for (const edge e : found.paths[0])
                BOOST_TEST(heads.insert(target(e, kind.g)).second);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_later_pass_does_not_lose_the_best_path_of_an_earlier_one)
{
    std::size_t stopped_late = 0;
    for (std::uint32_t seed = 0; seed < seeds(300); ++seed)
    {
        instance problem(seed, shape::acyclic);
        problem.windows.assign(problem.size(), { 0, 1000 });
        problem.capacity = 1000;
        const vector_kind kind(problem);
        const auto cheapest = spprc::distances_to(kind.g, kind.index(), problem.target,
            boost::make_function_property_map< edge >(
                [&](edge e) { return problem.arcs[kind.g[e]].cost; }));
        const auto run = [&](std::size_t count, std::uint64_t labels)
        {
            return solve(dag(), problem, kind, amounts(), extend { problem }, dominates(),
                with_label_limit(labels).with(spprc::best(count, &amounts::cost),
                    spprc::prune_by_bound(&amounts::cost, cheapest)));
        };
        // The first pass is the whole search for one path.
        const auto first = run(1, 1000000);
        const auto late = run(50, first.result.labels_created);
        BOOST_TEST_REQUIRE(
            (first.front.empty() || late.front.at(0).values() == first.front[0].values()),
            "seed " << seed);
        BOOST_TEST_REQUIRE(paths_match(problem, kind.g, late.paths, late.front, problem.target));
        stopped_late += late.result.complete() ? 0U : 1U;
    }
    BOOST_TEST(stopped_late > 0U);
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/fast_r_c_shortest_paths.hpp>

#include "../support/solve.hpp"
#include "../support/tracing_visitor.hpp"
#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(fast_r_c_shortest_paths_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

SPPRC_TEST_ALGORITHM(fast, boost::fast_r_c_shortest_paths);

template < class Answer > bool identical(const Answer& a, const Answer& b)
{
    return a.paths == b.paths && values_of(a.front) == values_of(b.front);
}

rule rule_for(std::uint32_t seed)
{
    return static_cast< rule >(seed % rule_count);
}

instance instance_for(std::uint32_t seed)
{
    return { seed, seed % 3 == 0 ? shape::acyclic : shape::cyclic };
}

// Stock as of Boost 1.86 stops at the first pop at t; this visitor does so with any version.
struct stop_after_target : boost::default_r_c_shortest_paths_visitor
{
    std::size_t target;
    bool seen = false;

    template < class Label > void on_label_popped(const Label& l, const graph&)
    {
        seen = l.resident_vertex == target;
    }
    template < class Queue > bool on_enter_loop(const Queue&, const graph&) const { return !seen; }
};

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(output_and_visitor_trace_are_stocks, Kind, graph_kinds)
{
    std::size_t events = 0;
    for (std::uint32_t seed = 0; seed < seeds(4000); ++seed)
    {
        const instance problem = instance_for(seed);
        const Kind kind(problem);
        const auto run = [&](auto algorithm, const auto&... rest)
        {
            return solve(algorithm, problem, kind, start_with(seed), extend { problem },
                dominates { rule_for(seed) }, rest...);
        };
        const auto plain = run(fast());
        BOOST_TEST_REQUIRE(
            (plain.result.complete() && identical(plain, run(stock()))), "seed " << seed);

        std::vector< long > trace;
        tracing_visitor< decltype(Kind::g), amounts > watcher(trace);
        watcher.meddles = seed % 7 < 2;
        if (seed % 11 < 4)
            watcher.turns_left = static_cast< int >(seed % 13);
        const auto expected = run(stock(), std::allocator< int >(), watcher);
        const std::vector< long > expected_trace = std::exchange(trace, {});
        const auto watched = run(fast(), std::allocator< int >(), watcher);
        BOOST_TEST_REQUIRE(
            (identical(watched, expected) && trace == expected_trace), "seed " << seed);
        BOOST_TEST_REQUIRE(
            watched.result.complete() == (watcher.count(watcher.entered) <= watcher.turns_left));
        events += trace.size();
    }
    BOOST_TEST(events > 100 * seeds(4000));
}

BOOST_AUTO_TEST_CASE(takes_awkward_containers_and_callbacks)
{
    for (std::uint32_t seed = 0; seed < seeds(2000); ++seed)
    {
        const instance problem = instance_for(seed);
        const vector_kind kind(problem);
        const awkward start(problem, start_with(seed));
        const uncopyable_dominance dominance(rule_for(seed));
        const auto run = [&](auto algorithm, const auto&... rest)
        { return solve(algorithm, problem, kind, start, extend_awkward, dominance, rest...); };
        std::vector< long > trace;
        const tracing_visitor< graph, awkward > watcher(trace);
        const auto expected = run(stock(), std::allocator< int >(), watcher);
        const std::vector< long > expected_trace = std::exchange(trace, {});
        BOOST_TEST_REQUIRE(identical(run(fast()), expected), "seed " << seed);
        BOOST_TEST_REQUIRE((identical(run(fast(), std::allocator< int >(), watcher), expected)
                               && trace == expected_trace),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(the_fast_fronts_keep_stocks_order)
{
    for (std::uint32_t seed = 0; seed < seeds(4000); ++seed)
    {
        const instance problem = instance_for(seed);
        const vector_kind kind(problem);
        const auto agrees = [&](const auto& dominance)
        {
            return identical(
                solve(fast(), problem, kind, start_with(seed), extend { problem }, dominance),
                solve(stock(), problem, kind, start_with(seed), extend { problem }, dominance));
        };
        BOOST_TEST_REQUIRE(
            agrees(spprc::componentwise(&amounts::cost, &amounts::time)), "seed " << seed);
        BOOST_TEST_REQUIRE(agrees(spprc::componentwise(&amounts::values)), "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(the_single_overload_stops_early_only_while_no_extension_has_lowered_a_label)
{
    std::size_t ran_on = 0;
    for (std::uint32_t seed = 0; seed < seeds(4000); ++seed)
    {
        const instance problem(seed, shape::cyclic, seed % 2 == 0);
        const vector_kind kind(problem);
        const amounts start = start_with(seed % 3);
        bool lowered = false;
        bool past_target = false;
        const auto watching = [&](const graph& g, amounts& to, const amounts& from, edge e)
        {
            const bool feasible = advance(problem, to, g[e]);
            past_target |= source(e, g) == problem.target;
            lowered |= feasible && !past_target && to < from;
            return feasible;
        };
        // Labels that t's own first extension adds are not part of the rule.
        const auto early_extension = [&](const graph& g, amounts& to, const amounts& from, edge e)
        { return watching(g, to, from, e) && !past_target; };
        auto expected = solve(stock(), problem, kind, start, early_extension, dominates(),
            std::allocator< int >(), stop_after_target { {}, problem.target });
        if (lowered)
            expected = solve(stock(), problem, kind, start, extend { problem }, dominates());
        ran_on += lowered ? 1 : 0;

        std::vector< edge > path(7);
        amounts least;
        boost::fast_r_c_shortest_paths(kind.g, kind.index(), nullptr, problem.source,
            problem.target, path, least, start, extend { problem }, dominates());
        const auto best = static_cast< std::size_t >(
            std::min_element(expected.front.begin(), expected.front.end())
            - expected.front.begin());
        BOOST_TEST_REQUIRE((expected.front.empty() ? path.size() == 7
                                                   : path == expected.paths[best]
                                       && least.values() == expected.front[best].values()),
            "seed " << seed);
    }
    BOOST_TEST(ran_on > 0U);
}

BOOST_AUTO_TEST_CASE(the_single_overload_is_proved_only_if_it_is_the_least_of_the_front)
{
    std::size_t missed = 0;
    std::size_t proved = 0;
    for (std::uint32_t seed = 0; seed < seeds(4000); ++seed)
    {
        const instance problem = instance_for(seed);
        const vector_kind kind(problem);
        const values best = cheap_end(problem, 1, 1000);
        std::vector< edge > path;
        amounts least { 999, 0, 0 };
        const auto result
            = boost::fast_r_c_shortest_paths(kind.g, kind.index(), nullptr, problem.source,
                problem.target, path, least, amounts(), extend { problem }, dominates());
        const bool is_best = best.empty() ? least.cost == 999 : least.values() == best[0];
        BOOST_TEST_REQUIRE((result.complete() && (is_best || !result.proved())), "seed " << seed);
        missed += is_best ? 0U : 1U;
        proved += result.proved() ? 1U : 0U;
    }
    BOOST_TEST((missed > 0 && proved > 0));
}

BOOST_AUTO_TEST_CASE(stop_at_target_makes_the_extensions_of_stocks_single_overload)
{
    for (std::uint32_t seed = 0; seed < seeds(2000); ++seed)
    {
        const instance problem = instance_for(seed);
        const vector_kind kind(problem);
        std::vector< std::size_t > tried;
        const auto noting = [&](const graph& g, amounts& to, const amounts&, edge e)
        { return tried.push_back(g[e]), advance(problem, to, g[e]); };
        std::vector< edge > path;
        amounts theirs { 999, 0, 0 };
        amounts ours = theirs;
        boost::r_c_shortest_paths(kind.g, kind.index(), nullptr, problem.source, problem.target,
            path, theirs, amounts(), noting, dominates());
        const auto expected = std::exchange(tried, {});
        boost::fast_r_c_shortest_paths(kind.g, kind.index(), nullptr, problem.source,
            problem.target, path, ours, amounts(), noting, dominates(),
            spprc::options().with(spprc::stop_at_target()));
        BOOST_TEST_REQUIRE((tried == expected && !(theirs < ours)), "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(gives_stocks_output_for_every_vertex_from_one_search)
{
    for (std::uint32_t seed = 0; seed < seeds(500); ++seed)
    {
        instance problem = instance_for(seed);
        const vector_kind kind(problem);
        const dominates dominance { rule_for(seed) };
        spprc::fronts< graph, amounts > fronts;
        boost::fast_r_c_shortest_paths(kind.g, kind.index(), nullptr, problem.source,
            vertices(kind.g), fronts, start_with(seed), extend { problem }, dominance);
        for (problem.target = 0; problem.target < problem.size(); ++problem.target)
        {
            const answer< vector_kind, amounts > found { fronts.paths(problem.target),
                fronts.resources(problem.target), {} };
            BOOST_TEST_REQUIRE(
                identical(found,
                    solve(stock(), problem, kind, start_with(seed), extend { problem }, dominance)),
                "seed " << seed);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

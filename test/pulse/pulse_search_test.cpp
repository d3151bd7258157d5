// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/pulse_search.hpp>

#include "../support/solve.hpp"
#include "../support/tracing_visitor.hpp"
#include <boost/graph/spprc/distances_to.hpp>
#include <boost/graph/spprc/strategies/forbid_cycles.hpp>
#include <boost/graph/spprc/strategies/limited_memory.hpp>
#include <boost/graph/spprc/strategies/path_completion.hpp>
#include <boost/graph/spprc/strategies/prune_by_bound.hpp>
#include <boost/graph/spprc/strategies/prune_by_front.hpp>
#include <boost/graph/spprc/strategies/prune_infeasible.hpp>
#include <boost/graph/spprc/strategies/pulse_queue.hpp>
#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(pulse_search_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

SPPRC_TEST_ALGORITHM(pulse, boost::pulse_search);

// Any depth, order, memory and number of threads.
auto random_settings(std::uint32_t seed)
{
    dice roll(seed + 99);
    spprc::options options;
    options.threads = roll.one_in(4) ? 3 : 1;
    const auto depth = roll.one_in(3) ? spprc::unlimited : 1 + roll.below(3);
    const auto order = static_cast< spprc::queue_order >(roll.below(5));
    const auto size = roll.one_in(4) ? spprc::unlimited : roll.below(5);
    const auto rule = static_cast< spprc::memory_rule >(roll.below(4));
    return options.with(spprc::pulse_queue(depth, order, &amounts::cost, &amounts::time),
        spprc::limited_memory(size, rule, &amounts::cost, &amounts::time));
}

auto tree_of(const instance& problem, const vector_kind& kind, int arc::*weight)
{
    return spprc::distances_to(kind.g, kind.index(), problem.target,
        boost::make_function_property_map< edge >(
            [&](edge e) { return problem.arcs[kind.g[e]].*weight; }));
}

// A user's strategy.
struct avoid : spprc::strategy
{
    std::size_t closed;

    template < class Label > bool prune(const Label& label) const
    {
        return label.vertex() == closed;
    }
};

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(gives_stocks_front_on_cyclic_graphs, Kind, graph_kinds)
{
    for (std::uint32_t seed = 0; seed < seeds(2000); ++seed)
    {
        const instance problem(seed, shape::cyclic);
        const Kind kind(problem);
        BOOST_TEST_REQUIRE(has_stock_front(solve(pulse(), problem, kind, start_with(seed),
                                               extend { problem }, dominates()),
                               problem, kind),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(takes_awkward_containers_visitors_and_componentwise)
{
    for (std::uint32_t seed = 0; seed < seeds(1000); ++seed)
    {
        const instance problem(seed, shape::cyclic);
        const vector_kind kind(problem);
        spprc::options options;
        options.threads = 1 + seed % 2;
        const auto deeper = options.with(spprc::pulse_queue(1 + seed % 3));
        BOOST_TEST_REQUIRE(
            has_stock_front(solve(pulse(), problem, kind, awkward(problem, start_with(seed)),
                                extend_awkward, uncopyable_dominance(rule::exact), deeper),
                problem, kind),
            "seed " << seed);
        BOOST_TEST_REQUIRE(
            has_stock_front(solve(pulse(), problem, kind, start_with(seed), extend { problem },
                                spprc::componentwise(&amounts::values), options),
                problem, kind),
            "seed " << seed);

        std::vector< long > trace;
        tracing_visitor< graph, amounts > watcher(trace);
        const auto watch = [&]
        {
            return solve(pulse(), problem, kind, start_with(seed), extend { problem }, dominates(),
                std::allocator< int >(), watcher, deeper);
        };
        const auto watched = watch();
        BOOST_TEST_REQUIRE(has_stock_front(watched, problem, kind), "seed " << seed);
        BOOST_TEST_REQUIRE(watcher.count(watcher.feasible) + 1
            == static_cast< long >(watched.result.labels_created));
        watcher.turns_left = static_cast< int >(watcher.count(watcher.entered) / 2);
        trace.clear();
        BOOST_TEST_REQUIRE((watch().result.status == spprc::status::stopped_by_visitor
            && watcher.count(watcher.popped) == watcher.turns_left));
    }
}

BOOST_AUTO_TEST_CASE(every_queue_and_memory_gives_the_same_front)
{
    for (std::uint32_t seed = 0; seed < seeds(4000); ++seed)
    {
        instance problem(seed, shape::cyclic);
        problem.arcs.push_back(
            { problem.source, problem.source, 0, 0, 0 }); // a cycle that changes nothing
        const vector_kind kind(problem);
        BOOST_TEST_REQUIRE(
            has_stock_front(solve(pulse(), problem, kind, amounts(), extend { problem },
                                dominates(), random_settings(seed)),
                problem, kind),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(goals_with_bounds_and_completions_give_the_cheap_end_of_the_front)
{
    std::uint64_t pruned = 0;
    for (std::uint32_t seed = 0; seed < seeds(3000); ++seed)
    {
        const instance problem(seed, seed % 2 == 0 ? shape::cyclic : shape::acyclic, seed % 2 != 0);
        const vector_kind kind(problem);
        const auto cheapest = tree_of(problem, kind, &arc::cost);
        const auto lightest = tree_of(problem, kind, &arc::load);
        const auto best_case = [&](const auto& label)
        {
            const amounts& a = label.resources();
            return amounts { a.cost + static_cast< int >(cheapest.distance(label.index())), a.time,
                a.load + static_cast< int >(lightest.distance(label.index())) };
        };
        const std::size_t count = 1 + seed % 4;
        const int threshold = seed % 3 == 0 ? static_cast< int >(seed % 11) - 3 : 1000;
        const auto options
            = random_settings(seed).with(spprc::best(count, &amounts::cost).below(threshold),
                spprc::prune_infeasible(&amounts::load, lightest, problem.capacity),
                spprc::prune_by_bound(&amounts::cost, cheapest), spprc::prune_by_front(best_case),
                spprc::path_completion(lightest, spprc::completion::tentative));
        const auto found
            = solve(pulse(), problem, kind, amounts(), extend { problem }, dominates(), options);
        BOOST_TEST_REQUIRE(
            (values_of(found.front) == cheap_end(problem, count, threshold)), "seed " << seed);
        BOOST_TEST_REQUIRE(paths_match(problem, kind.g, found.paths, found.front, problem.target));
        pruned += found.result.labels_pruned;
    }
    BOOST_TEST(pruned > 0U);
}

BOOST_AUTO_TEST_CASE(forbidding_cycles_gives_the_elementary_front_despite_negative_cycles)
{
    for (std::uint32_t seed = 0; seed < seeds(2000); ++seed)
    {
        const instance problem(seed, shape::cyclic);
        const vector_kind kind(problem);
        spprc::options options;
        options.threads = 1 + seed % 2;
        const std::size_t closed = seed % 9;
        const auto found = solve(pulse(), problem, kind, amounts(), extend { problem }, dominates(),
            options.with(
                spprc::forbid_cycles(), avoid { {}, closed }, spprc::pulse_queue(1 + seed % 7)));
        BOOST_TEST_REQUIRE(
            (values_of(found.front) == elementary_front(problem, closed)), "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(each_memory_rule_forgets_the_label_that_it_should)
{
    using spprc::memory_rule;
    const auto victim = [](memory_rule rule, std::uint32_t chance)
    {
        std::vector< spprc::detail::cost_and_weight > points { { 50, 50, 0 }, { 0, 100, 1 },
            { 1, 99, 2 }, { 2, 98, 3 }, { 100, 0, 4 } };
        return spprc::detail::choose_victim(rule, points, chance);
    };
    BOOST_TEST(victim(memory_rule::elitist, 0) == 3U);
    BOOST_TEST(victim(memory_rule::diversified, 0) == 2U);
    std::set< std::size_t > by_chance;
    std::set< std::size_t > by_three_label;
    for (std::uint32_t chance = 0; chance < 20; ++chance)
    {
        by_chance.insert(victim(memory_rule::random, chance));
        by_three_label.insert(victim(memory_rule::three_label, chance));
    }
    BOOST_TEST((by_chance == std::set< std::size_t > { 0, 1, 2, 3 }));
    BOOST_TEST((by_three_label == std::set< std::size_t > { 0, 2, 3 }));
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/dag_spprc.hpp>

#include "../support/solve.hpp"
#include "../support/tracing_visitor.hpp"
#include <boost/graph/spprc/node_block_allocator.hpp>
#include <boost/pool/pool_alloc.hpp>
#include <boost/test/unit_test.hpp>

#include <functional>
#include <string>

BOOST_AUTO_TEST_SUITE(dag_spprc_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

SPPRC_TEST_ALGORITHM(dag, boost::dag_spprc);

// A user's policy, written against the documented interface.
struct cheapest_only : spprc::skyline_policy
{
    template < class Label, class Context >
    Label* operator()(Label* first, Label* last, Context& context) const
    {
        std::iter_swap(first,
            std::min_element(first, last,
                [&](const Label& a, const Label& b)
                { return context.resources(a).cost < context.resources(b).cost; }));
        return first + 1;
    }
};

// Where a Boost.Pool allocator gets its memory.
struct counted_source : boost::default_user_allocator_new_delete
{
    static inline int taken = 0;
    static inline int returned = 0;

    static char* malloc(size_type bytes)
    {
        ++taken;
        return default_user_allocator_new_delete::malloc(bytes);
    }
    static void free(char* block)
    {
        ++returned;
        default_user_allocator_new_delete::free(block);
    }
};

instance with_arcs(std::size_t n, std::vector< arc > arcs, std::size_t target)
{
    instance problem(0, shape::acyclic);
    problem.windows.assign(n, { 0, 1000 });
    problem.arcs = std::move(arcs);
    problem.source = 0;
    problem.target = target;
    problem.capacity = 1000;
    return problem;
}

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(gives_stocks_front_under_any_order, Kind, graph_kinds)
{
    std::size_t labels = 0;
    for (std::uint32_t seed = 0; seed < seeds(3000); ++seed)
    {
        const instance problem(seed, shape::acyclic);
        const Kind kind(problem);
        const auto found
            = solve(dag(), problem, kind, start_with(seed), extend { problem }, dominates());
        BOOST_TEST_REQUIRE(has_stock_front(found, problem, kind), "seed " << seed);
        labels += found.front.size();
    }
    BOOST_TEST(labels > seeds(3000));
}

BOOST_AUTO_TEST_CASE(policies_allocators_and_componentwise_agree_with_stock)
{
    const spprc::node_block_allocator<> blocks;
    const boost::default_r_c_shortest_paths_visitor quiet;
    const auto declared = spprc::componentwise(&amounts::cost, &amounts::time, &amounts::load);
    for (std::uint32_t seed = 0; seed < seeds(2000); ++seed)
    {
        const instance problem(seed, shape::acyclic);
        const vector_kind kind(problem);
        const auto agrees = [&](const auto&... args)
        {
            return has_stock_front(
                solve(dag(), problem, kind, start_with(seed), extend { problem }, args...), problem,
                kind);
        };
        BOOST_TEST_CONTEXT("seed " << seed)
        {
            BOOST_TEST_REQUIRE(
                agrees(dominates(), spprc::options().with(spprc::nested_loop_skyline())));
            BOOST_TEST_REQUIRE(agrees(dominates(), blocks, quiet));
            BOOST_TEST_REQUIRE(
                agrees(dominates(), boost::fast_pool_allocator< int >(), quiet, spprc::options()));
            BOOST_TEST_REQUIRE(agrees(declared));
        }
    }
}

// What stays in such a pool slows every later call.
BOOST_AUTO_TEST_CASE(leaves_no_arrays_in_a_boost_pool)
{
    const instance problem = with_arcs(2, { { 0, 1, 5, 1, 0 }, { 0, 1, 2, 9, 0 } }, 1);
    const auto check = [&](const auto& allocator)
    {
        counted_source::taken = counted_source::returned = 0;
        const auto found
            = solve(dag(), problem, vector_kind(problem), amounts(), extend { problem },
                dominates(), allocator, boost::default_r_c_shortest_paths_visitor());
        BOOST_TEST(found.front.size() == 2U);
        BOOST_TEST(counted_source::taken > 0);
        BOOST_TEST(counted_source::returned == counted_source::taken);
    };
    check(boost::pool_allocator< int, counted_source >());
    check(boost::fast_pool_allocator< int, counted_source >());
}

BOOST_AUTO_TEST_CASE(takes_awkward_containers_and_callbacks)
{
    const std::function< bool(const graph&, awkward&, awkward&, edge) > wrapped = extend_awkward;
    for (std::uint32_t seed = 0; seed < seeds(1000); ++seed)
    {
        const instance problem(seed, shape::acyclic);
        const vector_kind kind(problem);
        const awkward start(problem, start_with(seed));
        const auto found
            = solve(dag(), problem, kind, start, extend_awkward, uncopyable_dominance(rule::exact));
        BOOST_TEST_REQUIRE(has_stock_front(found, problem, kind), "seed " << seed);
        for (std::size_t i = 0; i < found.front.size(); ++i)
            BOOST_TEST_REQUIRE(found.front[i].arcs.size() == found.paths[i].size());
        const auto declared
            = solve(dag(), problem, kind, start, wrapped, spprc::componentwise(&awkward::values));
        BOOST_TEST_REQUIRE(has_stock_front(declared, problem, kind), "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(a_tolerant_dominance_leaves_only_real_paths)
{
    for (std::uint32_t seed = 0; seed < seeds(1000); ++seed)
    {
        const instance problem(seed, shape::acyclic);
        const vector_kind kind(problem);
        const auto found = solve(dag(), problem, kind, start_with(seed), extend { problem },
            dominates { static_cast< rule >(seed % rule_count) });
        BOOST_TEST_REQUIRE(paths_match(problem, kind.g, found.paths, found.front, problem.target),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(results_ascend_and_the_single_overload_gives_the_first)
{
    for (std::uint32_t seed = 0; seed < seeds(1000); ++seed)
    {
        const instance problem(seed, shape::acyclic);
        const vector_kind kind(problem);
        const amounts start = start_with(seed % 3);
        const auto all = solve(dag(), problem, kind, start, extend { problem }, dominates());
        BOOST_TEST_REQUIRE(std::is_sorted(all.front.begin(), all.front.end()));

        std::vector< edge > path(7);
        amounts least { -77, 0, 0 };
        boost::dag_spprc(kind.g, kind.index(), nullptr, problem.source, problem.target, path, least,
            start, extend { problem }, dominates());
        if (all.front.empty())
            BOOST_TEST_REQUIRE((path.size() == 7 && least.cost == -77));
        else
            BOOST_TEST_REQUIRE((path == all.paths[0] && least.values() == all.front[0].values()));
    }
}

BOOST_AUTO_TEST_CASE(a_stock_visitor_sees_every_label_once)
{
    using visitor = tracing_visitor< graph, amounts >;
    for (std::uint32_t seed = 0; seed < seeds(1000); ++seed)
    {
        const instance problem(seed, shape::acyclic);
        const vector_kind kind(problem);
        std::vector< long > trace;
        visitor watcher(trace);
        const auto found = solve(dag(), problem, kind, start_with(seed), extend { problem },
            dominates(), std::allocator< int >(), watcher);
        BOOST_TEST_REQUIRE(has_stock_front(found, problem, kind), "seed " << seed);
        const auto created = static_cast< long >(found.result.labels_created);
        BOOST_TEST_REQUIRE(watcher.count(visitor::popped) == created);
        BOOST_TEST_REQUIRE(watcher.count(visitor::feasible) == std::max(created - 1, 0L));
        BOOST_TEST_REQUIRE(watcher.count(visitor::dominated)
            == static_cast< long >(found.result.labels_dominated));
        BOOST_TEST_REQUIRE(
            watcher.count(visitor::dominated) + watcher.count(visitor::not_dominated) == created);

        watcher.turns_left = static_cast< int >(created - 1);
        const auto part = solve(dag(), problem, kind, start_with(seed), extend { problem },
            dominates(), std::allocator< int >(), watcher);
        BOOST_TEST_REQUIRE(
            (created == 0 || part.result.status == spprc::status::stopped_by_visitor));
        BOOST_TEST_REQUIRE(paths_match(problem, kind.g, part.paths, part.front, problem.target));
        BOOST_TEST_REQUIRE(part.front.size() == found.front.size());
    }
}

BOOST_AUTO_TEST_CASE(a_users_skyline_policy_is_used)
{
    const instance problem = with_arcs(2, { { 0, 1, 5, 1, 0 }, { 0, 1, 2, 9, 0 } }, 1);
    const auto found = solve(dag(), problem, vector_kind(problem), amounts(), extend { problem },
        dominates(), spprc::options().with(cheapest_only()));
    BOOST_TEST((values_of(found.front) == values { { 2, 9, 0 } }));
}

BOOST_AUTO_TEST_CASE(only_a_cycle_between_source_and_target_is_an_error)
{
    for (std::uint32_t seed = 0; seed < seeds(3000); ++seed)
    {
        const instance problem(seed, shape::cyclic);
        const std::size_t n = problem.size();
        std::vector< std::vector< bool > > reaches(n, std::vector< bool >(n));
        for (std::size_t round = 0; round < n; ++round)
            for (const arc& a : problem.arcs)
                for (std::size_t v = 0; v < n; ++v)
                    reaches[v][a.head] = reaches[v][a.head] || v == a.tail || reaches[v][a.tail];
        const auto is_bad = [&](std::size_t v)
        { return reaches[v][v] && reaches[problem.source][v] && reaches[v][problem.target]; };
        const vector_kind kind(problem);
        try
        {
            const auto found
                = solve(dag(), problem, kind, amounts(), extend { problem }, dominates());
            BOOST_TEST_REQUIRE(has_stock_front(found, problem, kind), "seed " << seed);
            for (std::size_t v = 0; v < n; ++v)
                BOOST_TEST_REQUIRE(!is_bad(v), "seed " << seed);
        }
        catch (const boost::not_a_dag& error)
        {
            BOOST_TEST_REQUIRE(
                is_bad(dynamic_cast< const spprc::cycle_error& >(error).vertex_index),
                "seed " << seed);
            BOOST_TEST_REQUIRE(
                std::string(error.what()).find("fast_r_c_shortest_paths") != std::string::npos);
        }
    }
}

BOOST_AUTO_TEST_CASE(no_order_makes_the_skyline_quadratic_in_dominated_labels)
{
    // Each arc dominates all before it: the worst case for a filter that looks one way.
    constexpr int parallel_arcs = 20000;
    std::vector< arc > arcs;
    arcs.reserve(parallel_arcs);
    for (int i = 0; i < parallel_arcs; ++i)
        arcs.push_back({ 0, 1, parallel_arcs - i, 0, 0 });
    const instance problem = with_arcs(2, arcs, 1);
    for (std::uint32_t ordering = 0; ordering < order_count; ++ordering)
    {
        int calls = 0;
        const auto counted
            = [&](const amounts& a, const amounts& b) { return ++calls != 0 && a.covers(b); };
        const auto found = solve(dag(), problem, vector_kind(problem), start_with(ordering),
            extend { problem }, counted);
        BOOST_TEST((values_of(found.front) == values { { 1, 0, 0 } }));
        BOOST_TEST(calls < 6 * parallel_arcs);
    }
}

BOOST_AUTO_TEST_CASE(gives_the_fronts_at_every_vertex_or_some)
{
    for (std::uint32_t seed = 0; seed < seeds(500); ++seed)
    {
        instance problem(seed, shape::acyclic);
        const vector_kind kind(problem);
        const std::vector< std::size_t > some { problem.target, 0, 0 };
        spprc::fronts< graph, amounts > everywhere;
        spprc::fronts< graph, amounts > at_some;
        boost::dag_spprc(kind.g, kind.index(), nullptr, problem.source, vertices(kind.g),
            everywhere, amounts(), extend { problem }, dominates());
        boost::dag_spprc(kind.g, kind.index(), nullptr, problem.source, some, at_some, amounts(),
            extend { problem }, dominates());
        for (problem.target = 0; problem.target < problem.size(); ++problem.target)
        {
            const std::size_t t = problem.target;
            BOOST_TEST_REQUIRE(has_stock_front(answer< vector_kind, amounts > { everywhere.paths(t),
                                                   everywhere.resources(t), {} },
                                   problem, kind),
                "seed " << seed);
            BOOST_TEST_REQUIRE((values_of(at_some.resources(t))
                == (t == some[0] || t == 0 ? values_of(everywhere.resources(t)) : values())));
        }
        BOOST_CHECK_THROW(
            static_cast< void >(everywhere.resources(problem.size())), spprc::input_error);
    }
}

BOOST_AUTO_TEST_SUITE_END()

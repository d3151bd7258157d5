// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/spprc/check_model.hpp>
#include <boost/graph/spprc/check_path.hpp>
#include <boost/graph/spprc/node_block_allocator.hpp>

#include "../support/solve.hpp"
#include <boost/test/unit_test.hpp>

#include <cstring>
#include <sstream>

BOOST_AUTO_TEST_SUITE(checks_test)

using namespace test;
namespace spprc = boost::spprc;
using spprc::model_fault;

namespace
{

// Layers of parallel arcs, so that many labels meet at each vertex.
instance layers(bool negative_costs)
{
    instance problem(0, shape::acyclic);
    problem.windows.assign(5, { 0, 100 });
    problem.arcs.clear();
    dice roll(3);
    for (std::size_t i = 0; i < 20; ++i)
        problem.arcs.push_back(
            { i % 4, i % 4 + 1, roll(negative_costs ? -4 : 0, 4), roll(0, 4), roll(0, 4) });
    problem.source = 0;
    problem.capacity = 9;
    return problem;
}

template < class Extend >
auto report_on(const instance& problem, order ordering, const Extend& extension, rule kind)
{
    const vector_kind network(problem);
    return spprc::check_model(network.g, network.index(), problem.source,
        amounts { 0, 0, 0, ordering }, extension, dominates { kind });
}

} // namespace

BOOST_AUTO_TEST_CASE(check_path_accepts_stocks_walks_and_locates_faults)
{
    for (std::uint32_t seed = 0; seed < seeds(500); ++seed)
    {
        instance problem(seed, shape::cyclic);
        const vector_kind kind(problem);
        const auto found
            = solve(stock(), problem, kind, amounts(), extend { problem }, dominates());
        const auto check = [&](const std::vector< edge >& path, spprc::edge_order order)
        {
            return spprc::check_path(
                kind.g, problem.source, problem.target, path, order, amounts(), extend { problem });
        };
        for (std::size_t i = 0; i < found.paths.size(); ++i)
        {
            std::vector< edge > path = found.paths[i];
            const auto backward = check(path, spprc::edge_order::target_to_source);
            BOOST_TEST_REQUIRE((backward && backward.position == path.size()
                && backward.resources->values() == found.front[i].values()));
            std::reverse(path.begin(), path.end());
            BOOST_TEST_REQUIRE(check(path, spprc::edge_order::source_to_target).feasible);
            if (path.empty() || source(path[0], kind.g) == target(path[0], kind.g))
                continue;

            const int capacity = std::exchange(problem.capacity, -1);
            const auto overloaded = check(path, spprc::edge_order::source_to_target);
            BOOST_TEST_REQUIRE((overloaded.connected && !overloaded && overloaded.position == 0));
            problem.capacity = capacity;
            path.insert(path.begin(), path[0]);
            const auto broken = check(path, spprc::edge_order::source_to_target);
            BOOST_TEST_REQUIRE((!broken.connected && !broken && broken.position == 1));
        }
    }
}

BOOST_AUTO_TEST_CASE(check_model_finds_nothing_in_sound_models)
{
    for (std::uint32_t seed = 0; seed < seeds(200); ++seed)
    {
        const instance problem(seed, shape::cyclic, false);
        BOOST_TEST_REQUIRE(report_on(problem, order::lexicographic, extend { problem }, rule::exact)
                               .findings.empty(),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(check_model_names_each_fault)
{
    const instance problem = layers(false);
    const instance negative = layers(true);
    const extend sound { problem };
    BOOST_TEST(report_on(problem, order::lexicographic, sound, rule::tolerant)
                   .has(model_fault::dominance_not_transitive));
    BOOST_TEST(report_on(problem, order::dominance_itself, sound, rule::exact)
                   .has(model_fault::less_not_an_order));
    BOOST_TEST(report_on(problem, order::load_descending, sound, rule::exact)
                   .has(model_fault::less_against_dominance));

    const auto lowering
        = report_on(negative, order::lexicographic, extend { negative }, rule::exact);
    BOOST_TEST(
        (lowering.has(model_fault::extension_lowers_label) && lowering.same_front_expected()));

    const auto heuristic = report_on(problem, order::lexicographic, sound, rule::cost_alone);
    BOOST_TEST_REQUIRE((heuristic.has(model_fault::dominance_lost_by_extension)
        && !heuristic.same_front_expected()));
    BOOST_TEST(heuristic.findings.back().witnesses.size() == 2U);
    std::ostringstream printed;
    printed << heuristic;
    BOOST_TEST(printed.str().find("error: a dominates b, but one edge later") != std::string::npos);

    int calls = 0;
    const auto drifting = [&](const graph& g, amounts& to, const amounts& from, edge e)
    {
        to.cost += ++calls;
        return sound(g, to, from, e);
    };
    BOOST_TEST(report_on(problem, order::lexicographic, drifting, rule::exact)
                   .has(model_fault::extension_not_repeatable));
}

BOOST_AUTO_TEST_CASE(check_model_finds_a_limit_that_only_long_paths_meet)
{
    for (std::uint32_t seed = 0; seed < seeds(10); ++seed)
    {
        instance problem(0, shape::cyclic);
        dice roll(seed);
        problem.windows.assign(200, { 0, 2000 });
        problem.arcs.clear();
        for (std::size_t i = 0; i < 800; ++i)
            problem.arcs.push_back({ i / 4, roll.below(200), roll(-3, 0), roll(3, 10), 0 });
        problem.source = 0;
        const auto report
            = report_on(problem, order::lexicographic, extend { problem }, rule::cost_alone);
        BOOST_TEST(
            (report.has(model_fault::dominance_lost_by_extension) && !report.saw_every_label));
        BOOST_TEST((report.labels_sampled >= 50000 && report.labels_at_a_limit > 0
            && report.longest_path >= 200));
    }
}

BOOST_AUTO_TEST_CASE(check_model_finds_a_tolerance_that_few_pairs_show)
{
    instance problem(0, shape::acyclic);
    problem.windows.assign(2, { 0, 0 });
    problem.arcs = { { 0, 1, 5001, 0, 0 } };
    for (int i = 0; i < 3000; ++i)
        problem.arcs.push_back({ 0, 1, 10 * i, 0, 0 });
    problem.source = 0;
    const auto report
        = report_on(problem, order::lexicographic, extend { problem }, rule::tolerant);
    BOOST_TEST((report.has(model_fault::dominance_has_tolerance) && !report.same_front_expected()));
    BOOST_TEST((report.saw_every_label && report.vertices_reached == 2));
}

BOOST_AUTO_TEST_CASE(node_blocks_do_not_overlap_and_are_reused)
{
    spprc::node_block_allocator< unsigned char > allocator;
    std::vector< std::pair< unsigned char*, std::size_t > > blocks;
    for (std::size_t size = 1; size < 20000000; size += size / (size < 100000 ? 16 : 2) + 1)
    {
        blocks.emplace_back(allocator.allocate(size), size);
        BOOST_TEST_REQUIRE(
            reinterpret_cast< std::uintptr_t >(blocks.back().first) % alignof(std::max_align_t)
            == 0U);
        std::memset(blocks.back().first, static_cast< int >(size % 251), size);
    }
    for (const auto& [block, size] : blocks)
    {
        BOOST_TEST_REQUIRE((block[0] == size % 251 && block[size - 1] == size % 251));
        allocator.deallocate(block, size);
    }
    unsigned char* first = allocator.allocate(1000);
    spprc::node_block_allocator< int > copy(allocator);
    allocator.deallocate(first, 1000);
    int* second = copy.allocate(250);
    BOOST_TEST((static_cast< void* >(second) == first && copy == allocator
        && copy != spprc::node_block_allocator< int >()));
    copy.deallocate(second, 250);
}

BOOST_AUTO_TEST_CASE(stock_accepts_the_node_block_allocator)
{
    instance problem = layers(true);
    problem.target = 4;
    const vector_kind kind(problem);
    const auto found = solve(stock(), problem, kind, amounts(), extend { problem }, dominates(),
        spprc::node_block_allocator<>(), boost::default_r_c_shortest_paths_visitor());
    BOOST_TEST((!found.front.empty() && has_stock_front(found, problem, kind)));
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The ready-made problems under limits, concurrent queries and failing allocations.

#include <boost/graph/spprc/problems/biobjective_shortest_paths.hpp>
#include <boost/graph/spprc/problems/constrained_shortest_path.hpp>
#include <boost/graph/spprc/problems/elementary_shortest_paths.hpp>
#include <boost/graph/spprc/problems/replenishment_shortest_path.hpp>
#include <boost/graph/spprc/problems/robust_shortest_path.hpp>

#include "../support/random_instance.hpp"
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <thread>

// Sanitizers bring their own operator new, and find the leaks themselves.
#ifndef SPPRC_TEST_SANITIZED

static std::atomic< long > blocks_held { 0 };
static std::atomic< long > allocations_left { -1 };

static std::atomic< std::size_t > bytes_held { 0 };
static std::atomic< std::size_t > most_bytes_held { 0 };

// Each block starts with its size.
constexpr std::size_t block_header = alignof(std::max_align_t);

void* operator new(std::size_t bytes)
{
    void* p = allocations_left-- == 0 ? nullptr : std::malloc(block_header + bytes);
    if (p == nullptr)
        throw std::bad_alloc();
    ++blocks_held;
    std::memcpy(p, &bytes, sizeof bytes);
    most_bytes_held = std::max(most_bytes_held.load(), bytes_held += bytes);
    return static_cast< char* >(p) + block_header;
}

BOOST_NOINLINE void operator delete(void* p) noexcept
{
    if (p == nullptr)
        return;
    void* const block = static_cast< char* >(p) - block_header;
    std::size_t bytes = 0;
    std::memcpy(&bytes, block, sizeof bytes);
    --blocks_held;
    bytes_held -= bytes;
    std::free(block);
}

void operator delete(void* p, std::size_t) noexcept
{
    operator delete(p);
}

#endif

BOOST_AUTO_TEST_SUITE(problem_limits_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

struct weights
{
    int cost, weight;
    bool replenishes;
};

using grid = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, boost::no_property,
    weights >;

grid make_grid(std::size_t side)
{
    dice roll(1);
    grid g(side * side);
    for (std::size_t v = 0; v < side * side; ++v)
        for (const std::size_t u :
            { v % side + 1 < side ? v + 1 : v, v + side < side * side ? v + side : v })
            for (const bool back : { false, true })
                if (const int cost = roll(1, 99); u != v)
                    add_edge(back ? u : v, back ? v : u,
                        { cost, 100 - cost + roll(0, 30), roll.one_in(60) }, g);
    return g;
}

using query = std::function< spprc::solution< grid::edge_descriptor, std::int64_t >(
    const spprc::options&) >;

std::vector< query > all_problems(const grid& g, int side)
{
    const auto cost = get(&weights::cost, g);
    const auto weight = get(&weights::weight, g);
    const std::size_t t = num_vertices(g) - 1;
    const auto both = spprc::prepare(g, get(boost::vertex_index, g), cost, weight);
    const int limit = 125 * (side - 1);
    return { [=, &g](const auto& o) {
                return spprc::constrained_shortest_path(
                    g, 0, t, cost, weight, { spprc::at_most(limit) }, o);
            },
        [=](const auto& o) { return spprc::biobjective_shortest_paths(both, 0, t, o); },
        [=, &g](const auto& o)
        {
            return spprc::replenishment_shortest_path(
                g, 0, t, cost, weight, get(&weights::replenishes, g), limit / 3 + 300, o);
        },
        [=](const auto& o)
        { return spprc::robust_shortest_path(both, 0, t, 90 * side, 130 * side, o); },
        [=](const auto& o)
        { return spprc::elementary_shortest_paths(both, 0, t, { spprc::at_most(limit) }, o); } };
}

} // namespace

#ifndef SPPRC_TEST_SANITIZED

BOOST_AUTO_TEST_CASE(a_failing_allocation_leaks_nothing)
{
    const grid g = make_grid(5);
    for (const query& solve : all_problems(g, 5))
        for (long point = 0;; ++point)
        {
            const long before = blocks_held;
            allocations_left = point;
            try
            {
                solve({});
            }
            catch (const std::bad_alloc&)
            {
                const long after = blocks_held;
                BOOST_TEST_REQUIRE(after == before, "point " << point);
                continue;
            }
            allocations_left = -1;
            BOOST_TEST(point > 0);
            break;
        }
}

BOOST_AUTO_TEST_CASE(the_memory_limit_holds_for_the_real_heap)
{
    const grid g = make_grid(40);
    for (const query& solve : all_problems(g, 40))
    {
        const auto heap_used = [&](const spprc::options& options)
        {
            const std::size_t before = most_bytes_held = bytes_held.load();
            solve(options);
            return most_bytes_held - before;
        };
        const std::size_t whole = heap_used({});
        for (const std::size_t tenths : { 1U, 3U, 5U, 8U })
        {
            spprc::options options;
            options.memory_limit = whole / 10 * tenths;
            BOOST_TEST(
                heap_used(options) <= options.memory_limit + options.memory_limit / 10 + 16384);
        }
    }
}

#endif

BOOST_AUTO_TEST_CASE(limits_stop_the_preparation_and_the_search)
{
    const grid g = make_grid(24);
    for (const query& solve : all_problems(g, 24))
    {
        const auto whole = solve({});
        BOOST_TEST_REQUIRE((whole.proved() && !whole.paths.empty() && whole.labels_created > 20));
        spprc::options options;
        options.label_limit = whole.labels_created / 2;
        const auto counted = solve(options);
        BOOST_TEST((counted.status == spprc::status::label_limit
            && counted.labels_created <= options.label_limit + options.label_limit / 10 + 4));

        for (const std::size_t tenths : { 0U, 1U, 3U, 5U, 8U })
        {
            options = {};
            options.memory_limit = whole.peak_memory / 10 * tenths;
            const auto weighed = solve(options);
            BOOST_TEST((weighed.status == spprc::status::memory_limit));
            BOOST_TEST(
                weighed.peak_memory <= options.memory_limit + options.memory_limit / 10 + 16384);
        }
        options = {};
        options.time_limit = std::chrono::seconds(0);
        const auto late = solve(options);
        BOOST_TEST((late.status == spprc::status::time_limit && late.labels_created == 0));
    }
}

BOOST_AUTO_TEST_CASE(concurrent_queries_share_one_prepared_graph)
{
    const grid g = make_grid(12);
    for (const query& solve : all_problems(g, 12))
    {
        std::int64_t theirs = -1;
        spprc::options two;
        two.threads = 2;
        std::thread other([&] { theirs = solve(two).paths.at(0).objective; });
        const std::int64_t ours = solve({}).paths.at(0).objective;
        other.join();
        BOOST_TEST(ours == theirs);
    }
}

BOOST_AUTO_TEST_SUITE_END()

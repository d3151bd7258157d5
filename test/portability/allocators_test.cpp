// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "../support/algorithms.hpp"
#include "../support/counting_allocator.hpp"
#include "../support/descriptions.hpp"
#include "../support/solve.hpp"
#include <boost/interprocess/offset_ptr.hpp>
#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <cstdint>

BOOST_AUTO_TEST_SUITE(allocators_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

template < class T > struct fancy_allocator : counting_allocator< T >
{
    using pointer = boost::interprocess::offset_ptr< T >;
    using counting_allocator< T >::counting_allocator;

    pointer allocate(std::size_t n) { return counting_allocator< T >::allocate(n); }
    void deallocate(pointer p, std::size_t n) { counting_allocator< T >::deallocate(p.get(), n); }
};

struct alignas(128) aligned : amounts
{
};

bool is_aligned(const aligned& a)
{
    return reinterpret_cast< std::uintptr_t >(&a) % alignof(aligned) == 0;
}

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(fancy_pointers_and_over_aligned_containers_work, Algorithm, ladder)
{
    for (std::uint32_t seed = 0; seed < seeds(100); ++seed)
    {
        const instance problem(seed, shape::acyclic);
        const vector_kind kind(problem);
        const descriptions described(problem, kind.g);
        const spprc::additive_model model(
            aligned(), described.cost(), described.time(), described.load());
        bool all_aligned = true;
        const auto extension = [&](const graph& g, aligned& to, const aligned& from, edge e)
        { return all_aligned &= is_aligned(to) && is_aligned(from), advance(problem, to, g[e]); };
        allocation_ledger ledger;
        const auto found
            = solve([&](auto&&... args) { return Algorithm()(model, spprc::options(), args...); },
                problem, kind, aligned(), extension, dominates(), fancy_allocator< int >(ledger),
                boost::default_r_c_shortest_paths_visitor());
        BOOST_TEST_REQUIRE((has_stock_front(found, problem, kind) && all_aligned), "seed " << seed);
        BOOST_TEST_REQUIRE(
            (ledger.bytes_held == 0 && ledger.most_bytes_held == found.result.peak_memory));
    }
}

BOOST_AUTO_TEST_CASE(the_tables_and_long_sets_of_elementary_spprc_come_from_the_allocator)
{
    constexpr std::size_t n = 20000;
    instance problem(0, shape::acyclic);
    problem.windows.assign(n, { 0, 9 });
    problem.arcs = { { 0, n - 1, 1, 1, 0 }, { n - 1, 1, 1, 1, 0 } };
    problem.source = 0;
    problem.target = 1;
    allocation_ledger ledger;
    spprc::visited_sets full;
    full.decremental = false;
    const auto found = solve([](auto&&... args) { return boost::elementary_spprc(args...); },
        problem, vector_kind(problem), amounts(), extend { problem }, dominates(),
        counting_allocator< int >(ledger), boost::default_r_c_shortest_paths_visitor(),
        spprc::options().with(full));
    // Four bytes for each vertex, and a bit for each in a set.
    BOOST_TEST((found.front.size() == 1 && ledger.most_bytes_held > 4 * n + n / 8
        && ledger.bytes_held == 0));
}

BOOST_AUTO_TEST_SUITE_END()

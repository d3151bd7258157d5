// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// r_c_shortest_paths never assigns a container, so a faulty operator= must not matter here either.

#include "../support/algorithms.hpp"
#include "../support/descriptions.hpp"
#include "../support/solve.hpp"
#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

BOOST_AUTO_TEST_SUITE(assignment_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

template < class Extra > struct forgetful : amounts
{
    Extra extra {};

    forgetful() = default;
    forgetful(const forgetful&) = default;
    forgetful(forgetful&&) noexcept = default;
    forgetful& operator=(const forgetful&) noexcept { return *this; }
    forgetful& operator=(forgetful&&) noexcept { return *this; }
};

struct owning : amounts
{
    std::vector< std::size_t > arcs;
};

template < class Algorithm, class Container > void ignores_assignment()
{
    for (std::uint32_t seed = 0; seed < seeds(300); ++seed)
    {
        const instance problem(seed, shape::acyclic);
        const vector_kind kind(problem);
        const descriptions described(problem, kind.g);
        const spprc::additive_model model(
            Container(), described.cost(), described.time(), described.load());
        const auto found
            = solve([&](auto&&... args) { return Algorithm()(model, spprc::options(), args...); },
                problem, kind, Container(), extend { problem }, dominates());
        BOOST_TEST_REQUIRE(has_stock_front(found, problem, kind), "seed " << seed);
    }
}

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(a_faulty_assignment_changes_nothing, Algorithm, ladder)
{
    static_assert(spprc::detail::is_compact< forgetful< int > >);
    ignores_assignment< Algorithm, forgetful< int > >();
    ignores_assignment< Algorithm, forgetful< std::vector< int > > >();
}

BOOST_AUTO_TEST_CASE(recycled_containers_give_stocks_output)
{
    for (std::uint32_t seed = 0; seed < seeds(1000); ++seed)
    {
        const instance problem(seed, shape::cyclic);
        const vector_kind kind(problem);
        const auto noting = [&](const graph& g, owning& to, const owning&, edge e)
        { return to.arcs.push_back(g[e]), advance(problem, to, g[e]); };
        const owning start { start_with(seed), {} };
        const auto found = solve(
            [](auto&&... args) { return boost::fast_r_c_shortest_paths(args...); }, problem, kind,
            start, noting, dominates(), spprc::options().with(spprc::recycle_containers()));
        const auto expected = solve(stock(), problem, kind, start, noting, dominates());
        BOOST_TEST_REQUIRE(
            (found.paths == expected.paths && values_of(found.front) == values_of(expected.front)),
            "seed " << seed);
        for (std::size_t i = 0; i < found.front.size(); ++i)
            BOOST_TEST_REQUIRE((found.front[i].arcs == expected.front[i].arcs));
    }
}

BOOST_AUTO_TEST_SUITE_END()

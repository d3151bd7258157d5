// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// A callback or the allocator fails at every point in turn. Nothing may leak, and the caller's
// outputs must stay as they were.

#include "../support/algorithms.hpp"
#include "../support/counting_allocator.hpp"
#include "../support/descriptions.hpp"
#include "../support/graph_kinds.hpp"
#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(exception_safety_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

struct fuse
{
    long left = -1;
    long alive = 0;

    void burn()
    {
        if (left-- == 0)
            throw std::domain_error("injected");
    }
};

// Copying and comparing can throw too.
struct tracked : amounts
{
    fuse* state;

    explicit tracked(fuse& f) : state(&f) { ++state->alive; }
    tracked(const tracked& other) : amounts(other), state(other.state)
    {
        state->burn();
        ++state->alive;
    }
    tracked& operator=(const tracked&) = delete;
    ~tracked() { --state->alive; }

    friend bool operator<(const tracked& a, const tracked& b)
    {
        return a.state->burn(), a.values() < b.values();
    }
};

struct failing_visitor : boost::default_r_c_shortest_paths_visitor
{
    template < class Label > void on_label_popped(const Label& l, const graph&) const
    {
        l.cumulated_resource_consumption.state->burn();
    }
    template < class Label > void on_label_feasible(const Label& l, const graph& g) const
    {
        on_label_popped(l, g);
    }
};

template < class Algorithm, class Visitor > void fail_everywhere(std::uint32_t seed)
{
    const instance problem(seed, shape::acyclic);
    const vector_kind kind(problem);
    const descriptions described(problem, kind.g);
    for (const bool in_allocator : { false, true })
        for (long point = 0;; ++point)
        {
            fuse state;
            allocation_ledger ledger;
            const tracked start(state);
            const spprc::additive_model model(
                start, described.cost(), described.time(), described.load());
            paths found(3);
            std::vector< tracked > front;
            in_allocator ? void(ledger.failing_call = static_cast< std::size_t >(point))
                         : void(state.left = point);
            const auto extension = [&](const graph& g, tracked& to, const tracked&, edge e)
            { return state.burn(), advance(problem, to, g[e]); };
            const auto dominance
                = [&](const tracked& a, const tracked& b) { return state.burn(), a.covers(b); };
            bool threw = false;
            try
            {
                Algorithm()(model, spprc::options(), kind.g, kind.index(), nullptr, problem.source,
                    problem.target, found, front, start, extension, dominance,
                    counting_allocator< int >(ledger), Visitor());
            }
            catch (const std::exception&)
            {
                threw = true;
            }
            BOOST_TEST_REQUIRE(
                (ledger.bytes_held == 0 && state.alive == 1 + static_cast< long >(front.size())),
                "seed " << seed << ", point " << point);
            if (!threw)
            {
                BOOST_TEST_REQUIRE((ledger.calls > 0 && found.size() == front.size()));
                break;
            }
            BOOST_TEST_REQUIRE((found.size() == 3 && front.empty()));
        }
}

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(nothing_leaks, Algorithm, ladder)
{
    for (std::uint32_t seed = 0; seed < seeds(40); ++seed)
    {
        fail_everywhere< Algorithm, boost::default_r_c_shortest_paths_visitor >(seed);
        fail_everywhere< Algorithm, failing_visitor >(seed);
    }
}

BOOST_AUTO_TEST_SUITE_END()

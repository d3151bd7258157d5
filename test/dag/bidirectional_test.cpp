// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/bidirectional_dag_spprc.hpp>

#include "../../example/crew_pricing_model.hpp"
#include "../support/descriptions.hpp"
#include "../support/solve.hpp"
#include "../support/tracing_visitor.hpp"
#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(bidirectional_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

SPPRC_TEST_ALGORITHM(dag, boost::dag_spprc);
SPPRC_TEST_ALGORITHM(both_ways, boost::bidirectional_dag_spprc);

// A hand-made backward model that is plainly right: it keeps the arcs, and the join replays them.
struct suffix
{
    std::vector< std::size_t > arcs;

    friend bool operator<(const suffix&, const suffix&) { return false; }
};

template < class Kind, class Container, class Extend, class Dominance, class Options >
auto solve_by_replay(const instance& problem, const Kind& kind, const Container& start,
    const Extend& extension, const Dominance& dominance, const Options& options)
{
    const auto prepend = [](const auto& g, suffix& to, const suffix&, const auto& e)
    { return to.arcs.insert(to.arcs.begin(), g[e]), true; };
    const auto never = [](const suffix&, const suffix&) { return false; };
    const auto replay
        = [&](const auto&, Container& joined, const Container&, const suffix& rest, const auto&)
    {
        return std::all_of(rest.arcs.begin(), rest.arcs.end(),
            [&](std::size_t a) { return advance(problem, joined, a); });
    };
    return solve(both_ways(), problem, kind, start, extension, dominance, suffix(), prepend, never,
        replay, options);
}

spprc::options on_threads(unsigned threads)
{
    spprc::options options;
    options.threads = threads;
    return options;
}

} // namespace

BOOST_AUTO_TEST_CASE(the_ready_made_model_gives_stocks_front_at_every_milestone)
{
    for (std::uint32_t seed = 0; seed < seeds(1000); ++seed)
    {
        const instance problem(seed, shape::acyclic);
        const vector_kind kind(problem);
        const descriptions described(problem, kind.g);
        const spprc::additive_model model(
            amounts(), described.cost(), described.time(), described.load());
        const auto run = [&](const auto& dominance, const auto&... rest)
        {
            return solve(both_ways(), problem, kind, start_with(seed), extend { problem },
                dominance, model, rest...);
        };
        BOOST_TEST_REQUIRE(has_stock_front(run(dominates()), problem, kind), "seed " << seed);
        for (std::size_t v = 0; v < problem.size(); ++v)
        {
            const auto options = on_threads(v % 5 == 0 ? 2 : 1).with(spprc::milestone(v));
            BOOST_TEST_REQUIRE(has_stock_front(run(spprc::componentwise(&amounts::values), options),
                                   problem, kind),
                "seed " << seed << ", milestone " << v);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_hand_made_model_works_on_any_graph_and_container)
{
    for (std::uint32_t seed = 0; seed < seeds(1000); ++seed)
    {
        const instance problem(seed, shape::acyclic);
        const csr_kind compressed(problem);
        const auto at_any
            = spprc::options().with(spprc::milestone(compressed.vertex(seed % problem.size())));
        BOOST_TEST_REQUIRE(has_stock_front(solve_by_replay(problem, compressed, start_with(seed),
                                               extend { problem }, dominates(), at_any),
                               problem, compressed),
            "seed " << seed);
        const vector_kind kind(problem);
        BOOST_TEST_REQUIRE(
            has_stock_front(solve_by_replay(problem, kind, awkward(problem, {}), extend_awkward,
                                uncopyable_dominance(rule::exact), on_threads(2)),
                problem, kind),
            "seed " << seed);

        // When nothing dominates anything, every feasible path must come back exactly once.
        const auto never = [](const amounts&, const amounts&) { return false; };
        const auto all
            = solve_by_replay(problem, compressed, amounts(), extend { problem }, never, at_any);
        BOOST_TEST_REQUIRE(
            (sorted(all.paths)
                == sorted(solve(stock(), problem, compressed, amounts(), extend { problem }, never)
                              .paths)),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(takes_an_allocator_a_visitor_and_the_single_overload)
{
    for (std::uint32_t seed = 0; seed < seeds(300); ++seed)
    {
        const instance problem(seed, shape::acyclic);
        const vector_kind kind(problem);
        const descriptions described(problem, kind.g);
        const spprc::additive_model model(
            amounts(), described.cost(), described.time(), described.load());
        std::vector< long > trace;
        const tracing_visitor< graph, amounts > watcher(trace);
        std::vector< edge > path;
        amounts least { 999, 0, 0 };
        boost::bidirectional_dag_spprc(kind.g, kind.index(), nullptr, problem.source,
            problem.target, path, least, amounts(), extend { problem }, dominates(),
            std::allocator< int >(), watcher, model.backward_initial(), model.backward_extension(),
            model.backward_dominance(), model.join());
        const values expected = cheap_end(problem, 1, 1000);
        BOOST_TEST_REQUIRE((expected.empty() ? least.cost == 999
                                             : least.values() == expected[0] && !trace.empty()),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(large_fronts_and_their_paths_do_not_depend_on_the_threads)
{
    using resources = crew::resources< 4 >;
    for (std::uint32_t seed = 1; seed <= seeds(3); ++seed)
    {
        const crew::network net = crew::make_network(crew::random_flights(450, 3, seed), 3, seed);
        const spprc::additive_model model(resources(), crew::described< resources >(net));
        const auto run = [&](auto algorithm, const auto&... rest)
        {
            std::pair< std::vector< std::vector< crew::edge > >, std::vector< resources > > out;
            algorithm(net.g, get(boost::vertex_index, net.g), nullptr, net.source, net.sink,
                out.first, out.second, resources(), crew::extend { net.limit }, rest...);
            return out;
        };
        const auto declared = spprc::componentwise(&resources::used);
        const auto forward = run(dag(), declared, on_threads(1));
        const auto joined = run(both_ways(), declared, model, on_threads(1));
        BOOST_TEST_REQUIRE((forward.second.size() > 100 && joined.second == forward.second
            && forward.second == sorted(run(stock(), crew::dominates()).second)));
        for (const unsigned threads : { 2U, 5U, 0U })
            BOOST_TEST_REQUIRE((run(dag(), declared, on_threads(threads)) == forward
                && run(both_ways(), declared, model, on_threads(threads)) == joined));
    }
}

BOOST_AUTO_TEST_SUITE_END()

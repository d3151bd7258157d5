// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Limits, cancellation, concurrent calls and very long paths, for every algorithm of the ladder.

#include "../../example/crew_pricing_model.hpp"
#include "../support/algorithms.hpp"
#include "../support/counting_allocator.hpp"
#include "../support/random_instance.hpp"
#include <boost/graph/grid_graph.hpp>
#include <boost/test/unit_test.hpp>

#include <thread>

BOOST_AUTO_TEST_SUITE(limits_test)

using namespace test;
namespace spprc = boost::spprc;

namespace
{

using resources = crew::resources< 3 >;

struct hooked_extension
{
    crew::extend inner;
    std::function< void() > hook;

    bool operator()(const crew::graph& g, resources& to, const resources& from, crew::edge e) const
    {
        if (hook)
            hook();
        return inner(g, to, from, e);
    }
};

struct outcome : spprc::result
{
    std::vector< std::vector< crew::edge > > paths;
    std::vector< resources > front;
    allocation_ledger memory; // counted outside the library
};

// The bidirectional search needs a larger one to make as many labels.
template < class Algorithm > const crew::network& schedule()
{
    constexpr std::size_t flights = std::is_same_v< Algorithm, joined > ? 500 : 360;
    static const crew::network net = crew::make_network(crew::random_flights(flights, 3, 1), 3, 1);
    return net;
}

template < class Algorithm >
outcome run(const spprc::options& options, std::function< void() > hook = {},
    const crew::network& net = schedule< Algorithm >())
{
    outcome out;
    static_cast< spprc::result& >(out)
        = Algorithm()(spprc::additive_model(resources(), crew::described< resources >(net)),
            options, net.g, get(boost::vertex_index, net.g), nullptr, net.source, net.sink,
            out.paths, out.front, resources(), hooked_extension { { net.limit }, std::move(hook) },
            spprc::componentwise(&resources::used), counting_allocator< int >(out.memory),
            boost::default_r_c_shortest_paths_visitor());
    // Whatever comes back, stopped or not, is a real path.
    for (std::size_t i = 0; i < out.paths.size(); ++i)
    {
        resources replayed;
        std::size_t at = net.source;
        for (auto e = out.paths[i].rbegin(); e != out.paths[i].rend(); at = target(*e++, net.g))
            if (source(*e, net.g) != at
                || !crew::extend { net.limit }(net.g, replayed, resources(replayed), *e))
                throw std::logic_error("not a feasible path");
        if (at != net.sink || !(replayed == out.front[i]))
            throw std::logic_error("not the path of its container");
    }
    return out;
}

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(label_and_memory_limits_hold_to_a_tenth, Algorithm, ladder)
{
    const outcome whole = run< Algorithm >({});
    BOOST_TEST_REQUIRE(
        (whole.proved() && whole.labels_created > 10000 && whole.labels_dominated > 0));
    BOOST_TEST(whole.peak_memory == whole.memory.most_bytes_held);
    for (const double share : { 0.0, 0.02, 0.3, 0.6, 0.85 })
        for (const unsigned threads : { 1U, 2U })
        {
            spprc::options few_labels;
            few_labels.threads = threads;
            spprc::options little_memory = few_labels;
            few_labels.label_limit
                = static_cast< std::uint64_t >(share * static_cast< double >(whole.labels_created));
            const outcome counted = run< Algorithm >(few_labels);
            BOOST_TEST((counted.status == spprc::status::label_limit && !counted.complete()
                && !counted.proved()));
            BOOST_TEST(
                counted.labels_created <= few_labels.label_limit + few_labels.label_limit / 10 + 2);

            little_memory.memory_limit
                = static_cast< std::size_t >(share * static_cast< double >(whole.peak_memory));
            const outcome weighed = run< Algorithm >(little_memory);
            BOOST_TEST((weighed.status == spprc::status::memory_limit));
            BOOST_TEST(weighed.memory.most_bytes_held
                <= little_memory.memory_limit + little_memory.memory_limit / 10 + 16384);
        }
    spprc::options just_enough;
    just_enough.label_limit = whole.labels_created;
    just_enough.memory_limit = whole.peak_memory + whole.peak_memory / 10;
    BOOST_TEST(run< Algorithm >(just_enough).complete());
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    cancelling_and_the_clock_stop_it_within_a_few_extensions, Algorithm, ladder)
{
    std::atomic< bool > cancel { false };
    spprc::options cancellable;
    cancellable.cancel = &cancel;
    int calls = 0;
    const outcome cancelled = run< Algorithm >(cancellable, [&] { cancel = ++calls >= 3000; });
    BOOST_TEST((cancelled.status == spprc::status::cancelled && calls < 3500));
    BOOST_TEST(run< Algorithm >(cancellable).labels_created <= 1U);

    spprc::options hurried;
    hurried.time_limit = std::chrono::milliseconds(110);
    int reports = 0;
    hurried.progress = [&](const spprc::result&) { ++reports; };
    calls = 0;
    const outcome late = run< Algorithm >(hurried,
        [&]
        {
            if (++calls == 1000)
                std::this_thread::sleep_for(hurried.time_limit);
        });
    BOOST_TEST((late.status == spprc::status::time_limit && calls < 1400 && reports > 0));
    hurried.time_limit = std::chrono::duration< double >(std::nan(""));
    BOOST_CHECK_THROW(run< Algorithm >(hurried), spprc::input_error);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(an_exception_in_any_thread_reaches_the_caller, Algorithm, ladder)
{
    spprc::options options;
    options.threads = 3;
    for (const int failing_call : { 1, 500, 2000 })
    {
        std::atomic< int > calls { 0 };
        BOOST_CHECK_THROW(run< Algorithm >(options,
                              [&]
                              {
                                  if (++calls == failing_call)
                                      throw std::domain_error("from the callback");
                              }),
            std::domain_error);
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(concurrent_calls_share_one_const_graph, Algorithm, ladder)
{
    const outcome expected = run< Algorithm >({});
    outcome theirs;
    std::thread other([&] { theirs = run< Algorithm >({}); });
    const outcome ours = run< Algorithm >({});
    other.join();
    BOOST_TEST((ours.paths == expected.paths && theirs.paths == expected.paths));
}

BOOST_AUTO_TEST_CASE_TEMPLATE(a_vertex_that_the_graph_lacks_is_named, Algorithm, ladder)
{
    crew::network net { crew::graph(2), 0, 2, {} };
    const auto says = [](const char* start)
    { return [=](const std::exception& e) { return std::string(e.what()).find(start) == 0; }; };
    BOOST_CHECK_EXCEPTION(
        run< Algorithm >({}, {}, net), spprc::input_error, says("the target has index 2"));
    std::swap(net.source, net.sink);
    BOOST_CHECK_EXCEPTION(
        run< Algorithm >({}, {}, net), spprc::input_error, says("the source has index 2"));
}

BOOST_AUTO_TEST_CASE(a_path_of_two_million_vertices_overflows_no_stack)
{
    struct watcher : boost::default_r_c_shortest_paths_visitor
    {
    };
    const std::size_t n = std::min(seeds(2000000), 2000000U); // shorter under the sanitizers
    const boost::grid_graph< 1 > line(boost::array< std::size_t, 1 > { n });
    const auto onward = [](const auto& g, int& to, int, const auto& e)
    { return ++to > 0 && target(e, g) > source(e, g); };
    std::vector< boost::grid_graph< 1 >::edge_descriptor > steps;
    int length = 0;
    boost::fast_r_c_shortest_paths(line, get(boost::vertex_index, line), nullptr, vertex(0, line),
        vertex(n - 1, line), steps, length, 0, onward, std::less_equal<>(), std::allocator< int >(),
        watcher());
    BOOST_TEST((steps.size() == n - 1 && length == int(n - 1)));

    crew::network net { crew::graph(n), 0, n - 1, {} };
    for (std::size_t v = 1; v < n; ++v)
        add_edge(v - 1, v, { 0, { 1 } }, net.g);
    std::apply(
        [&](auto... each)
        {
            for (const outcome& found : { run< decltype(each) >({}, {}, net)... })
                BOOST_TEST((found.proved() && found.paths.at(0).size() == n - 1));
        },
        ladder());
}

BOOST_AUTO_TEST_SUITE_END()

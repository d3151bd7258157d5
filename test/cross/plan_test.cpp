// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The plan: its table in the manual, and what a result says about it.

#include "../support/solve.hpp"
#include "../support/tour_instance.hpp"
#include <boost/test/unit_test.hpp>

#include <fstream>
#include <iterator>
#include <string>
#include <utility>

BOOST_AUTO_TEST_SUITE(plan_test)

namespace
{

namespace spprc = boost::spprc;

using test::tour_instance;
using tour = tour_instance::tour;

SPPRC_TEST_ALGORITHM(fast, boost::fast_r_c_shortest_paths);
SPPRC_TEST_ALGORITHM(dag, boost::dag_spprc);
SPPRC_TEST_ALGORITHM(pulse, boost::pulse_search);
SPPRC_TEST_ALGORITHM(elementary, boost::elementary_spprc);

std::string in_words(unsigned facts)
{
    using namespace spprc::detail::fact;
    std::string text;
    for (const auto& [fact, name] :
        { std::pair(fast_call, "fast"), { dag_call, "DAG" }, { pulse_call, "pulse" },
            { elementary_call, "elementary" }, { routing_problem, "routing" },
            { constrained_problem, "constrained" }, { road_problem, "road" }, { goal, "goal" },
            { distinct, "distinct" }, { described, "described" }, { strategies, "strategies" },
            { pulse_parts, "pulse parts" }, { acyclic, "acyclic" },
            { negative_cycle, "negative cycle" }, { tiny, "tiny" }, { lenient, "lenient" } })
        if ((facts & fact) != 0)
            text += (text.empty() ? " " : ", ") + std::string(name);
    return text + " |";
}

std::string unused_in(const spprc::result& result)
{
    std::string names;
    for (const std::string_view name : result.unused)
        names += (names.empty() ? "" : " ") + std::string(name);
    return names;
}

auto best_of(const tour_instance& p, const spprc::options& options = {})
{
    return options.with(spprc::best(&tour::cost), p.description());
}

struct counting_visitor : boost::default_r_c_shortest_paths_visitor
{
    std::size_t* count;

    template < class Label, class Graph > void on_label_popped(const Label&, const Graph&) const
    {
        ++*count;
    }
};

} // namespace

BOOST_AUTO_TEST_CASE(the_manual_has_the_rules_of_the_code)
{
    const std::string here = __FILE__;
    std::ifstream file(here.substr(0, here.find_last_of("/\\") + 1) + "../../doc/architecture.md");
    const std::string page(std::istreambuf_iterator< char >(file), {});
    std::string table = "| Calls | If | Unless | `result::method` |\n|---|---|---|---|\n";
    for (const auto& rule : spprc::detail::plan_rules)
        table += '|' + in_words(rule.calls) + in_words(rule.given) + in_words(rule.missing) + ' '
            + std::string(rule.chosen.method) + " |\n";
    BOOST_TEST(page.find(table + '\n') != std::string::npos,
        "doc/architecture.md should have\n"
            << table);
}

BOOST_AUTO_TEST_CASE(the_method_names_what_ran)
{
    tour_instance cyclic(1, 12, 150);
    tour_instance acyclic(1, 70, 100, true);
    tour_instance tiny(1, 4, 150);
    BOOST_TEST(cyclic.solve(fast()).method == "priority queue");
    BOOST_TEST(
        cyclic.solve(pulse(), best_of(cyclic)).method == "pulse, bounds by the resource left");
    BOOST_TEST(
        acyclic.solve(dag(), best_of(acyclic)).method == "topological sweep, Lagrangian bounds");
    for (const auto& [p, method] : { std::pair(&cyclic, "buckets, bounds by backward labels"),
             { &acyclic, "buckets, Lagrangian bounds" }, { &tiny, "buckets" } })
    {
        const spprc::result own = p->solve(elementary(), best_of(*p));
        BOOST_TEST(own.method == method);
        BOOST_TEST(unused_in(own) == "");
        BOOST_TEST(p->ready_made(spprc::options()).method == method);
    }
    spprc::elementary_settings settings;
    settings.method = spprc::elementary_method::pulse;
    BOOST_TEST(
        cyclic.ready_made(spprc::options().with(settings)).method == "pulse, bounding matrix");
}

BOOST_AUTO_TEST_CASE(parts_and_settings_without_effect_are_listed)
{
    tour_instance acyclic(1, 12, 150, true);
    const auto cheapest = spprc::distances_to(
        acyclic.g, get(boost::vertex_index, acyclic.g), acyclic.t, get(&tour::cost, acyclic.g));
    BOOST_TEST(unused_in(acyclic.solve(dag(),
                   spprc::options().with(spprc::best(&tour::cost),
                       spprc::path_completion(cheapest, spprc::completion::tentative))))
        == "path_completion");

    tour_instance p(1, 12, 150);
    BOOST_TEST(unused_in(p.solve(elementary(), spprc::options().with(spprc::warm_start())))
        == "warm_start");
    spprc::elementary_settings settings;
    settings.ng_size = 3;
    settings.detour = false;
    BOOST_TEST(unused_in(p.solve(elementary(), best_of(p).with(settings, spprc::visited_sets())))
        == "visited_sets ng_size detour");
    spprc::options two;
    two.threads = 2;
    BOOST_TEST(unused_in(p.solve(fast(), two)) == "threads");
}

BOOST_AUTO_TEST_CASE(an_option_that_changes_nothing_keeps_the_engine)
{
    for (const bool is_acyclic : { false, true })
    {
        const tour_instance p(2, 70, 200, is_acyclic);
        spprc::options roomy;
        roomy.memory_limit = std::size_t(1) << 30U;
        const auto plain = p.ready_made(spprc::options());
        const auto same = p.ready_made(roomy.with(
            spprc::warm_start(), spprc::forbid_edges(boost::static_property_map< bool >(false))));
        BOOST_TEST(same.method == plain.method);
        BOOST_TEST(same.labels_created == plain.labels_created);
    }
}

BOOST_AUTO_TEST_CASE(a_visitor_keeps_the_engine_and_its_settings)
{
    tour_instance p(3, 40, 300);
    std::size_t popped = 0;
    const auto watched
        = [&](const spprc::elementary_settings& settings, const spprc::options& options = {})
    {
        return p.solve(elementary(), boost::default_r_c_shortest_paths_allocator(),
            counting_visitor { {}, &popped }, best_of(p, options).with(settings));
    };
    spprc::elementary_settings settings;
    const spprc::result plain = p.solve(elementary(), best_of(p).with(settings));
    const double optimum = p.ends.at(0).cost;
    const spprc::result exact = watched(settings);
    BOOST_TEST((exact.method == plain.method && exact.labels_created == plain.labels_created));
    BOOST_TEST((popped > 0 && p.ends.at(0).cost == optimum));

    settings.start_paths = { p.vertices_of_best() };
    spprc::options stopped;
    stopped.label_limit = 1;
    BOOST_TEST((!watched(settings, stopped).complete() && p.ends.at(0).cost == optimum));

    settings.effort = spprc::effort::heuristic;
    BOOST_TEST((watched(settings).guarantee == spprc::guarantee::heuristic));
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/spprc.hpp>
#include <boost/test/unit_test.hpp>

#include <random>
#include <set>
#include <sstream>

// The smallest input of each fault that has been found. The crossing tests cover their kinds.

BOOST_AUTO_TEST_SUITE(regressions_test)

namespace
{

namespace spprc = boost::spprc;

struct trip
{
    double cost = 0, load = 0;

    bool operator<(const trip& b) const { return std::tie(load, cost) < std::tie(b.load, b.cost); }
};

// The extension adds `hidden` to each field, and takes it off again.
struct leg
{
    double cost, load, hidden = 0;
    bool is_forbidden = false;
};

using network
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, boost::no_property, leg >;
using link = network::edge_descriptor;

struct model
{
    network g;
    double capacity = 10, discount = 0;
    std::vector< std::vector< link > > paths;
    std::vector< trip > front;

    model(std::size_t n, std::initializer_list< std::tuple< std::size_t, std::size_t, leg > > legs)
        : g(n)
    {
        for (const auto& [tail, head, l] : legs)
            add_edge(tail, head, l, g);
    }

    bool operator()(const network&, trip& to, const trip& from, link e) const
    {
        to.cost = from.cost + (g[e].cost + g[e].hidden) - g[e].hidden - discount;
        to.load = from.load + g[e].hidden + g[e].load - g[e].hidden;
        return to.load <= capacity;
    }

    static bool dominates(const trip& a, const trip& b)
    {
        return a.cost <= b.cost && a.load <= b.load;
    }

    auto description() const
    {
        return spprc::described(spprc::summed(&trip::cost, get(&leg::cost, g)),
            spprc::summed(&trip::load, get(&leg::load, g), capacity));
    }

    template < class... Parts > double by_pulse(std::size_t t, trip start, Parts... parts)
    {
        boost::pulse_search(g, get(boost::vertex_index, g), nullptr, 0, t, paths, front, start,
            *this, &dominates,
            spprc::options().with(spprc::best(&trip::cost).below(1000), parts...));
        return front.empty() ? 1000 : front[0].cost;
    }
};

} // namespace

BOOST_AUTO_TEST_CASE(terms_that_cancel_are_no_breach_and_lose_no_optimum)
{
    for (unsigned seed = 0; seed < 400; ++seed)
    {
        std::mt19937 random(seed);
        const auto below = [&](unsigned n) { return static_cast< double >(random() % n); };
        model m(9, {});
        m.capacity = 1.2; // which many paths meet to the last digit
        for (std::size_t u = 0; u < 8; ++u)
            for (std::size_t v = seed % 2 == 0 ? u + 1 : 1; v < 9; ++v)
                add_edge(
                    u, v, { (below(21) - 12) / 10, (2 + below(4)) / 10, below(30000000) / 7 }, m.g);
        BOOST_TEST_REQUIRE(
            m.by_pulse(8, {}, m.description()) == m.by_pulse(8, {}), "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(a_breach_names_the_edge_and_both_values)
{
    model m(3, { { 0, 1, { 1, 1 } }, { 1, 2, { 1, 1 } } });
    m.discount = 0x1p-20;
    BOOST_CHECK_EXCEPTION(m.by_pulse(2, {}, m.description()), spprc::input_error,
        [](const auto& error)
        {
            return std::string(error.what())
                       .find("from the vertex with index 0 into the vertex with index 1: it adds "
                             "less to the cost: 0.999999046325684, where the description says 1")
                != std::string::npos;
        });
}

BOOST_AUTO_TEST_CASE(rollback_takes_no_forbidden_edge_for_its_shortcut_and_keeps_round_trips)
{
    model m(5,
        { { 0, 4, { 1, 1, 0, true } }, { 0, 1, { 1, 1 } }, { 0, 2, { 1, 10 } },
            { 0, 3, { 100, 1 } }, { 1, 2, { 1, 1 } }, { 2, 3, { 1, 1 } } });
    BOOST_TEST(m.by_pulse(3, {}, spprc::rollback(m.description()),
                   spprc::forbid_edges(get(&leg::is_forbidden, m.g)))
        == 3);

    model ring(3, { { 0, 1, { -5, 1 } }, { 1, 2, { -5, 1 } }, { 2, 0, { 1, 1 } } });
    boost::elementary_spprc(ring.g, get(boost::vertex_index, ring.g), nullptr, 0, 0, ring.paths,
        ring.front, trip(), ring, &model::dominates,
        spprc::options().with(spprc::best(&trip::cost), spprc::rollback(ring.description()),
            spprc::bounding_matrix(ring.description())));
    BOOST_TEST(ring.front.at(0).cost == -9);
}

BOOST_AUTO_TEST_CASE(the_empty_path_needs_to_keep_no_limit)
{
    model m(2, { { 0, 1, { -5, 1 } }, { 1, 0, { 1, 1 } } });
    BOOST_TEST(m.by_pulse(0, { 0, 11 }, m.description()) == 0);
}

BOOST_AUTO_TEST_CASE(the_single_overload_gives_the_first_path_of_its_goal)
{
    model m(2, { { 0, 1, { 1, 5 } }, { 0, 1, { 2, 1 } } });
    std::vector< link > path;
    trip end;
    boost::pulse_search(m.g, get(boost::vertex_index, m.g), nullptr, 0, 1, path, end, trip(), m,
        &model::dominates, spprc::options().with(spprc::best(2, &trip::cost)));
    BOOST_TEST(end.cost == 1);
}

BOOST_AUTO_TEST_CASE(check_model_dives_past_the_edges_to_a_sink)
{
    const auto forgets_the_load = [](const trip& a, const trip& b) { return a.cost <= b.cost; };
    for (const bool is_a_ring : { true, false })
    {
        const std::size_t n = is_a_ring ? 30 : 200;
        model m(n + 2, { { n, n + 1, { 0, 0 } } });
        for (std::size_t v = 0; v < n; ++v)
        {
            for (const std::size_t step : { 1U, 2U })
                if (is_a_ring || v + step < n)
                    add_edge(v, (v + step) % n, { -static_cast< double >(v * step % 7), 1 }, m.g);
            add_edge(v, n, { 0, 0 }, m.g);
        }
        const auto check = [&](double capacity)
        {
            m.capacity = capacity;
            return spprc::check_model(
                m.g, get(boost::vertex_index, m.g), 0, trip(), m, forgets_the_load);
        };
        BOOST_TEST(check(100).has(spprc::model_fault::dominance_lost_by_extension));
        std::ostringstream words;
        words << check(1e9);
        BOOST_TEST(words.str().find("no limit was reached") != std::string::npos);
    }
}

BOOST_AUTO_TEST_CASE(an_infinite_resource_stays_within_the_bounding_matrix)
{
    constexpr double infinity = std::numeric_limits< double >::infinity();
    model m(
        4, { { 0, 1, { -1, 1 } }, { 1, 2, { -1, 1 } }, { 2, 3, { -1, 1 } }, { 0, 3, { -2, 1 } } });
    m.capacity = infinity;
    // Only the first vertex has a window, and the model leaves the next with an infinite load.
    const auto description = spprc::described(spprc::summed(&trip::cost, &leg::cost),
        spprc::windowed(
            &trip::load, &leg::load, 0, [](std::size_t v) { return v == 1 ? 5 : infinity; }));
    const auto extend = [&](const network& g, trip& to, const trip& from, link e)
    {
        m(g, to, from, e);
        to.load = target(e, g) == 2 ? infinity : to.load;
        return true;
    };
    boost::pulse_search(m.g, get(boost::vertex_index, m.g), nullptr, 0, 3, m.paths, m.front, trip(),
        extend, &model::dominates,
        spprc::options().with(spprc::best(&trip::cost), spprc::bounding_matrix(description)));
    BOOST_TEST(m.front.at(0).cost == -3);

    // The row must not depend on what a cast makes of infinity.

    spprc::detail::route_problem p;
    p.windows.assign(3, { { 0, 0 }, { 40, 0 } });
    p.horizon = { 40, 0 };
    p.target = 2;
    spprc::detail::unlimited_budget limits;
    spprc::detail::route_matrix matrix(p, 1, limits.get().memory());
    matrix.fill([](auto, const auto& start, double) { return start.used[0]; }, limits.get());
    BOOST_TEST(matrix.rest(1, infinity) == 40);
}

BOOST_AUTO_TEST_CASE(a_cycle_that_charges_a_battery_ends_the_search_for_the_nearby_part)
{
    model m(5000, { { 0, 1, { 1, -2 } }, { 1, 1, { 4, -2 } }, { 1, 2, { 1, 5 } } });
    const auto extend = [&](const network& g, trip& to, const trip& from, link e)
    {
        const bool fits = m(g, to, from, e);
        to.load = std::max(to.load, -5.0);
        return fits;
    };
    boost::pulse_search(m.g, get(boost::vertex_index, m.g), nullptr, 0, 2, m.paths, m.front, trip(),
        extend, &model::dominates,
        spprc::options().with(spprc::best(&trip::cost), m.description()));
    BOOST_TEST(m.front.at(0).cost == 2);

    spprc::detail::unlimited_budget limits;
    spprc::detail::meter work(limits.get());
    const auto index = get(boost::vertex_index, m.g);
    const spprc::detail::indexed_graph< network, std::decay_t< decltype(index) > > whole { m.g,
        index };
    BOOST_TEST(
        !spprc::detail::nearby_graph(whole, work)
             .explore(
                 0, 2, { 1, 10 }, [] { return true; }, get(&leg::cost, m.g), get(&leg::load, m.g)));
}

BOOST_AUTO_TEST_CASE(extra_paths_neither_repeat_nor_displace_those_of_the_goal)
{
    spprc::elementary_settings settings;
    settings.extra_paths = 20;
    const auto solve
        = [&](model& m, std::size_t t, std::size_t count, const spprc::subset_row_cuts& cuts)
    {
        boost::elementary_spprc(m.g, get(boost::vertex_index, m.g), nullptr, 0, t, m.paths, m.front,
            trip(), m, &model::dominates,
            spprc::options().with(
                spprc::best(count, &trip::cost), m.description(), settings, cuts));
    };
    model dear(2, { { 0, 1, { 1, 5 } }, { 0, 1, { 2, 6 } }, { 0, 1, { HUGE_VAL, 1 } } });
    solve(dear, 1, 2, {});
    BOOST_TEST(dear.front.at(1).load == 1);

    for (unsigned seed = 0; seed < 30; ++seed)
    {
        std::mt19937 random(seed);
        const auto below = [&](unsigned n) { return static_cast< double >(random() % n); };
        model m(12, {});
        spprc::subset_row_cuts cuts;
        for (std::size_t u = 0; u < 12; ++u)
        {
            for (std::size_t v = 0; v < 12; ++v)
                if (u != v)
                    add_edge(u, v, { (below(1000) - 400) / 10, 1 + below(5) }, m.g);
            if (u != 0 && u < 10)
                cuts.cuts.push_back({ { u, u + 1, u + 2 }, below(100) / 10 });
        }
        solve(m, 0, 5, cuts);
        BOOST_TEST(std::set(m.paths.begin(), m.paths.end()).size() == m.paths.size());
    }
}

BOOST_AUTO_TEST_CASE(a_ranking_counts_its_labels)
{
    model m(41, {});
    for (std::size_t v = 0; v < 80; ++v)
        add_edge(v / 2, v / 2 + 1, { static_cast< double >(v % 5), 0 }, m.g);
    spprc::options options;
    options.label_limit = 1000;
    const spprc::result result
        = boost::dag_spprc(m.g, get(boost::vertex_index, m.g), nullptr, 0, 40, m.paths, m.front,
            trip(), m, &model::dominates, options.with(spprc::below(1000, &trip::cost).distinct()));
    BOOST_TEST((result.status == spprc::status::label_limit && result.labels_created < 1100));
}

BOOST_AUTO_TEST_CASE(parts_that_were_sliced_off_are_listed_as_unused)
{
    model m(2, { { 0, 1, { 1, 1, 0, true } } });
    const auto unused_by = [&](const auto& options)
    {
        const spprc::result result = boost::dag_spprc(m.g, get(boost::vertex_index, m.g), nullptr,
            0, 1, m.paths, m.front, trip(), m, &model::dominates, options);
        return std::vector< std::string_view >(result.unused.begin(), result.unused.end());
    };
    using names = std::vector< std::string_view >;
    const auto whole = spprc::options()
                           .with(spprc::forbid_edges(get(&leg::is_forbidden, m.g)))
                           .with(spprc::best(&trip::cost));
    const spprc::options& by_reference = whole;
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the copy is what is tested
    const spprc::options copied = by_reference;
    BOOST_TEST(unused_by(whole).empty());
    BOOST_TEST((unused_by(by_reference) == names { "forbid_edges", "goal" }));
    BOOST_TEST((unused_by(copied.with()) == names { "forbid_edges", "goal" }));
    static_assert(std::is_aggregate_v< spprc::options >);
}

BOOST_AUTO_TEST_SUITE_END()

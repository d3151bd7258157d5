// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/spprc.hpp>
#include <boost/test/unit_test.hpp>

#include <random>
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

BOOST_AUTO_TEST_SUITE_END()

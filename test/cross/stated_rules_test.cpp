// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// What `between`, `finite_state`, `within` and `effort` save, and how they fail. Their answers are
// checked against brute force in loose_descriptions_test.

#include "../support/solve.hpp"
#include <boost/graph/spprc.hpp>
#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(stated_rules_test)

namespace
{

namespace spprc = boost::spprc;

SPPRC_TEST_ALGORITHM(dag, boost::dag_spprc);
SPPRC_TEST_ALGORITHM(pulse, boost::pulse_search);
SPPRC_TEST_ALGORITHM(bidirectional, boost::bidirectional_dag_spprc);

// Each day offers rest, or one of three shifts. Work costs money, but there is a minimum of hours,
// and at most three days in a row may be worked.
struct rota
{
    struct label
    {
        int cost = 0, hours = 0, run = 0, nights = 0;

        auto tied() const { return std::tie(cost, hours, run, nights); }
        bool operator<(const label& b) const { return tied() < b.tied(); }
    };

    struct duty
    {
        std::size_t tail, head;
        int cost, hours, nights;
    };

    std::size_t days;
    std::vector< duty > duties;
    test::graph g;
    int least = 4 * static_cast< int >(days), most = least + 3,
        most_nights = static_cast< int >(days / 6);
    int longest_run = 3;

    // What the description says.
    int told_least = least, told_run = longest_run, told_step = 1, told_extra_hours = 0;

    test::paths paths;
    std::vector< label > ends;

    rota(std::size_t length, int spread) : days(length)
    {
        test::dice roll(1);
        for (std::size_t d = 0; d < days; ++d)
        {
            duties.push_back({ d, d + 1, 0, 0, 0 });
            for (const int hours : { 6, 7, 9 })
                duties.push_back({ d, d + 1, 10 * hours + roll(0, spread), hours, hours / 9 });
        }
        g = test::make_graph(days + 1, duties);
    }

    auto extension() const
    {
        return [this](const test::graph&, label& to, const label& from, test::edge e)
        {
            const duty& d = duties[g[e]];
            to = { from.cost + d.cost, from.hours + d.hours, d.hours == 0 ? 0 : from.run + 1,
                from.nights + d.nights };
            return to.run <= longest_run && to.hours <= most && to.nights <= most_nights
                && (d.head != days || to.hours >= least);
        };
    }

    static auto dominance()
    {
        return spprc::componentwise(
            &label::cost, spprc::equal(&label::hours), &label::run, &label::nights);
    }

    auto description() const
    {
        const auto next = [this](int run, test::edge e) -> std::optional< int >
        {
            const int after = duties[g[e]].hours == 0 ? 0 : run + told_step;
            return after <= told_run ? std::optional(after) : std::nullopt;
        };
        const auto of = [this](int duty::*field, int more)
        { return [this, field, more](test::edge e) { return duties[g[e]].*field + more; }; };
        return spprc::described(spprc::summed(&label::cost, of(&duty::cost, 0)),
            spprc::summed(&label::hours, of(&duty::hours, told_extra_hours),
                spprc::between(told_least, most)),
            spprc::summed(&label::nights, of(&duty::nights, 0), most_nights),
            spprc::finite_state(&label::run, next));
    }

    template < class Algorithm, class... Rest >
    spprc::result call(Algorithm algorithm, const Rest&... rest)
    {
        return algorithm(g, get(boost::vertex_index, g), nullptr, 0U, days, paths, ends, label(),
            extension(), dominance(), rest...);
    }

    spprc::result first_of_ties(const spprc::options& options = {})
    {
        return call(dag(), options.with(spprc::best(&label::cost), description()));
    }

    spprc::result within(double gap, spprc::effort effort = spprc::effort::optimum,
        const spprc::options& options = {})
    {
        return call(
            dag(), options.with(spprc::best(&label::cost).within(gap), description(), effort));
    }
};

bool says(const spprc::input_error& error, const char* words)
{
    return std::string(error.what()).find(words) != std::string::npos;
}

} // namespace

BOOST_AUTO_TEST_CASE(each_rule_in_the_description_saves_labels)
{
    rota p(60, 40);
    // The cheap days come in long runs.
    for (auto& d : p.duties)
        d.cost += d.hours != 0 && d.tail % 12 >= 7 ? 50 : 0;
    const std::uint64_t stated = p.first_of_ties().labels_created;
    const int optimum = p.ends.at(0).cost;
    for (const auto& [told_least, told_run] : { std::pair(0, 3), { p.least, 60 } })
    {
        p.told_least = told_least;
        p.told_run = told_run;
        BOOST_TEST(p.first_of_ties().labels_created > 2 * stated);
        BOOST_TEST(p.ends.at(0).cost == optimum);
    }
}

// The cheap ways on miss the narrow range, so the longer of these searches get tables.
BOOST_AUTO_TEST_CASE(tables_keep_both_limits_of_a_total)
{
    std::uint64_t described = 0;
    std::uint64_t plain = 0;
    for (std::uint32_t seed = 0; seed < 24; ++seed)
    {
        test::dice roll(seed);
        rota p(static_cast< std::size_t >(roll(12, 30)), 0);
        const int unit = roll.one_in(2) ? 1 : roll(2, 900);
        const int rate = roll(-2, 2);
        // With an odd hour, the uses of a large unit share no slice.
        const int odd = roll.one_in(4) ? 1 : 0;
        for (auto& d : p.duties)
        {
            d.cost = rate * d.hours + (d.hours == 6 ? roll(0, 3) : d.hours == 0 ? 0 : roll(40, 90));
            d.hours = d.hours * unit + (d.hours == 7 ? odd : 0);
        }
        p.least = (roll(2, 4) * static_cast< int >(p.days) + roll(0, 5)) * unit;
        p.most = p.least + roll(0, unit);
        p.told_least = p.least -= roll(0, unit / 2);
        const auto cost = [&] { return p.ends.empty() ? 1 << 30 : p.ends[0].cost; };

        plain
            += p.call(dag(), spprc::options().with(spprc::best(&rota::label::cost))).labels_created;
        const int optimum = cost();
        const spprc::result first = p.first_of_ties();
        BOOST_TEST((first.proved() && cost() == optimum), "seed " << seed);
        BOOST_TEST((p.within(0).proved() && cost() == optimum), "seed " << seed);
        described += first.labels_created;
    }
    // The share is 26.6%, and 29.4% if the tables only put a price on the lower limit.
    BOOST_TEST(100 * described < 28 * plain);
}

BOOST_AUTO_TEST_CASE(free_ties_and_less_effort_save_labels)
{
    rota tied(90, 0);
    const spprc::result all = tied.first_of_ties();
    const spprc::result any = tied.within(0);
    BOOST_TEST((any.proved() && tied.ends.at(0).cost == 10 * tied.least));
    BOOST_TEST(10 * any.labels_created < all.labels_created);
    BOOST_TEST(any.method == "best first, Lagrangian bounds");

    rota p(200, 40);
    const spprc::result exact = p.within(0);
    const int optimum = p.ends.at(0).cost;
    const spprc::result near = p.within(500);
    BOOST_TEST(
        (near.guarantee == spprc::guarantee::approximation && p.ends.at(0).cost <= optimum + 500));
    BOOST_TEST(near.labels_created < exact.labels_created);
    const spprc::result first = p.within(0, spprc::effort::any_improvement);
    BOOST_TEST((!first.proved() && p.ends.size() == 1));
    BOOST_TEST(first.labels_created < exact.labels_created);

    spprc::options stopped;
    stopped.label_limit = (first.labels_created + exact.labels_created) / 2;
    const spprc::result cut = p.within(0, spprc::effort::optimum, stopped);
    BOOST_TEST((!cut.complete() && p.ends.size() == 1));
    BOOST_TEST((cut.lower_bound <= optimum && cut.lower_bound > 0.99 * optimum));
}

BOOST_AUTO_TEST_CASE(a_stopped_call_has_an_incumbent)
{
    rota tied(200, 0);
    spprc::options stopped;
    stopped.label_limit = 20000;
    BOOST_TEST(!tied.first_of_ties(stopped).complete());
    BOOST_TEST(tied.ends.size() == 1U);
}

BOOST_AUTO_TEST_CASE(both_directions_take_the_rules)
{
    using label = rota::label;
    rota p(24, 40);
    p.first_of_ties();
    const int optimum = p.ends.at(0).cost;
    // The backward model and the join know nothing of runs, so the join is refuted at times.
    const auto back = [&](const test::graph& g, label& to, const label& from, test::edge e)
    {
        const rota::duty& d = p.duties[g[e]];
        to = { from.cost + d.cost, from.hours + d.hours, 0, from.nights + d.nights };
        return to.hours <= p.most && to.nights <= p.most_nights;
    };
    const auto join
        = [&](const test::graph&, label& to, const label& a, const label& b, std::size_t)
    {
        to = { a.cost + b.cost, a.hours + b.hours, 0, a.nights + b.nights };
        return p.least <= to.hours && to.hours <= p.most && to.nights <= p.most_nights;
    };
    const auto result = p.call(bidirectional(), label(), back, rota::dominance(), join,
        spprc::options().with(spprc::best(&label::cost), p.description()));
    BOOST_TEST((result.proved() && p.ends.at(0).cost == optimum));
}

BOOST_AUTO_TEST_CASE(a_broken_promise_is_an_error_that_check_model_finds)
{
    const auto check = [](int rota::*told, int value, const char* words)
    {
        rota p(12, 40);
        const auto is_sound = [&]
        {
            return spprc::check_model(p.g, get(boost::vertex_index, p.g), 0, rota::label(),
                p.extension(), rota::dominance(), p.description(), 2000)
                .same_front_expected();
        };
        BOOST_TEST(is_sound());
        p.*told = value;
        BOOST_TEST(!is_sound());
        BOOST_CHECK_EXCEPTION(p.first_of_ties(), spprc::input_error,
            [=](const auto& error) { return says(error, words); });
    };
    check(&rota::told_run, 2, "an edge that finite_state forbids");
    check(&rota::told_step, 0, "another state than finite_state");
    check(&rota::told_extra_hours, -1, "adds more to");
}

BOOST_AUTO_TEST_CASE(too_many_states_are_an_error_and_limits_hold_meanwhile)
{
    rota p(4, 0);
    p.duties.push_back({ 1, 1, 0, 1, 0 });
    p.g = test::make_graph(5, p.duties);
    p.told_run = 1 << 30;
    const auto solve = [&](const spprc::options& options)
    { return p.call(pulse(), options.with(p.description())); };
    BOOST_CHECK_EXCEPTION(solve({}), spprc::input_error,
        [](const auto& error) { return says(error, "too many states"); });
    spprc::options small;
    small.memory_limit = 100000;
    BOOST_TEST((solve(small).status == spprc::status::memory_limit));
}

BOOST_AUTO_TEST_SUITE_END()

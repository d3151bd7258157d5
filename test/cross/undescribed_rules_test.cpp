// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The route engine against brute force, where tolls, resets, pairs and soft windows are not
// described, and with more resources, lower limits and items than its relaxation holds.

#include "../support/ruled_calls.hpp"
#include "../support/ruled_instance.hpp"
#include <boost/graph/spprc.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(undescribed_rules_test)

namespace
{

namespace spprc = boost::spprc;
using test::ruled_instance;
using state = ruled_instance::state;
using link = ruled_instance::link;
using items = ruled_instance::items;

// One draw of a goal, settings and limits, and the check of an answer to it.
struct request
{
    std::vector< state > wanted;
    std::size_t count;
    int threshold;
    spprc::elementary_settings settings;
    spprc::options options;

    request(ruled_instance& p, const std::vector< state >& front)
        : count(p.roll.one_in(2)   ? 1
                : p.roll.one_in(2) ? spprc::unlimited
                                   : 2 + p.roll.below(4)),
          threshold(front.empty() || p.roll.one_in(2)
                  ? 1000
                  : front[p.roll.below(front.size())].cost + p.roll(0, 1))
    {
        std::copy_if(front.begin(), front.end(), std::back_inserter(wanted),
            [&](const state& end) { return end.cost < threshold && wanted.size() < count; });
        if (p.roll.one_in(3))
            settings.effort = static_cast< spprc::effort >(p.roll.below(4));
        settings.method = p.roll.one_in(2) ? spprc::elementary_method::labeling
                                           : spprc::elementary_method::automatic;
        settings.extra_paths = p.roll.one_in(3) ? p.roll.below(6) : 0;
        settings.beam_width = 1 + p.roll.below(3);
        settings.ng_size = p.roll.below(4);
        settings.bidirectional = !p.roll.one_in(4);
        settings.completion_bounds = !p.roll.one_in(4);
        if (p.roll.one_in(4))
            settings.start_paths = { { p.s, 1, p.t } };
        options.threads = p.roll.one_in(12) ? 2 : 1;
        test::draw_limits(p.roll, options, 200);
    }

    bool may_repeat() const { return settings.effort == spprc::effort::ng_routes; }

    bool is_met_by(const spprc::result& result, const std::vector< state >& ends) const
    {
        if (std::any_of(
                ends.begin(), ends.end(), [&](const state& e) { return e.cost >= threshold; })
            || (ends.size() > count && ends.size() - count > settings.extra_paths))
            return false;
        if (!result.complete())
            return test::is_stopped_by(options, result);
        if (may_repeat())
            return wanted.empty()
                || (!result.proved() && !ends.empty() && ends[0].cost <= wanted[0].cost);
        if (!result.proved())
            return settings.effort == spprc::effort::heuristic
                || (settings.effort == spprc::effort::any_improvement && !ends.empty());
        if (wanted.empty() || ends.size() < wanted.size())
            return wanted.empty() && ends.empty();
        return count == 1 ? ends[0].cost == wanted[0].cost
                          : std::equal(wanted.begin(), wanted.end(), ends.begin());
    }
};

template < items Kind, bool IsDescribed > void check_functors()
{
    for (std::uint32_t seed = 0; seed < test::seeds(1500); ++seed)
    {
        ruled_instance p(seed, Kind, true);
        request asked(p, p.front(true));
        const auto options = test::with_items< Kind >(
            p, asked.options.with(spprc::best(asked.count, &state::cost).below(asked.threshold)));
        test::paths found;
        std::vector< state > ends;
        spprc::result result;
        if constexpr (IsDescribed)
            result = test::solve_by_rules(
                p, found, ends, options.with(description_of(p), asked.settings));
        else
        {
            asked.settings = {};
            result = test::solve_by_rules(p, found, ends,
                options.with(spprc::visited_sets { spprc::set_index::trie, 0, !p.roll.one_in(3) }));
        }
        for (std::size_t i = 0; i < found.size(); ++i)
            BOOST_TEST_REQUIRE(
                (p.follow(boost::make_iterator_range(found[i].rbegin(), found[i].rend()),
                     asked.may_repeat())
                    == ends[i]),
                "seed " << seed);
        BOOST_TEST_REQUIRE(asked.is_met_by(result, ends), "seed " << seed);
    }
}

template < items Kind > void check_ready_made()
{
    for (std::uint32_t seed = 0; seed < test::seeds(1500); ++seed)
    {
        ruled_instance p(seed, Kind, false);
        for (int& least : p.least)
            least = p.roll.one_in(5) ? p.roll(1, 4) : 0;
        const request asked(p, p.front(false));

        const auto found = spprc::elementary_shortest_paths(p.g, p.s, p.t, p.by_edge(&link::cost),
            test::uses_of(p), test::limits_of(p),
            test::with_items< Kind >(p,
                asked.options.with(asked.settings,
                    spprc::best(asked.count, spprc::objective).below(asked.threshold))));
        std::vector< state > ends;
        for (const auto& path : found.paths)
        {
            const auto end = p.follow(path.edges, asked.may_repeat());
            BOOST_TEST_REQUIRE(
                (end && end->cost == path.objective && end->used[2] == path.resources[3]),
                "seed " << seed);
            ends.push_back(*end);
        }
        BOOST_TEST_REQUIRE(asked.is_met_by(found, ends), "seed " << seed);
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(a_described_model_agrees_with_brute_force)
{
    check_functors< items::vertices_themselves, true >();
    check_functors< items::by_vertex, true >();
    check_functors< items::by_edge, true >();
}

BOOST_AUTO_TEST_CASE(items_need_no_description)
{
    check_functors< items::by_vertex, false >();
    check_functors< items::by_edge, false >();
}

BOOST_AUTO_TEST_CASE(the_ready_made_problem_takes_any_limits_and_items)
{
    check_ready_made< items::vertices_themselves >();
    check_ready_made< items::by_vertex >();
    check_ready_made< items::by_edge >();
}

BOOST_AUTO_TEST_CASE(a_broken_description_is_reported)
{
    std::size_t reported = 0;
    for (std::uint32_t seed = 0; seed < 100; ++seed)
    {
        const ruled_instance promised(seed, items::vertices_themselves, false);
        ruled_instance p(seed, items::vertices_themselves, false);
        const auto check = [&]
        {
            return spprc::check_model(p.g, get(boost::vertex_index, p.g), p.s, state(),
                test::extend_by_rules { p }, &test::covers_by_rules, description_of(promised), 500);
        };
        BOOST_TEST(!check().has(spprc::model_fault::description_broken));
        for (link& l : p.arcs)
            --(seed % 2 == 0 ? l.cost : l.use[2]);
        const auto front = promised.front(false);
        if (front.empty() || front[0].cost >= 0)
            continue;
        ++reported;
        BOOST_TEST(check().has(spprc::model_fault::description_broken));
        test::paths found;
        std::vector< state > ends;
        BOOST_CHECK_EXCEPTION(test::solve_by_rules(p, found, ends,
                                  spprc::options().with(spprc::best(1, &state::cost).below(0),
                                      description_of(promised), spprc::elementary_settings())),
            spprc::input_error,
            [&](const auto& error)
            {
                return std::string(error.what())
                           .find(seed % 2 == 0 ? "less to the cost" : "less to resource 1")
                    != std::string::npos;
            });
    }
    BOOST_TEST(reported > 30U);
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The algorithms against brute force, where the model lies far above its description. Goals,
// settings and limits are drawn together, and one warm start serves all instances in turn.

#include "../support/solve.hpp"
#include "loose_instance.hpp"
#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(loose_descriptions_test)

namespace
{

namespace spprc = boost::spprc;
using test::loose_instance;
using state = loose_instance::state;

SPPRC_TEST_ALGORITHM(fast, boost::fast_r_c_shortest_paths);
SPPRC_TEST_ALGORITHM(dag, boost::dag_spprc);
SPPRC_TEST_ALGORITHM(pulse, boost::pulse_search);
SPPRC_TEST_ALGORITHM(elementary, boost::elementary_spprc);

// One draw of a goal and of limits, and the check of an answer to it.
class trial
{
public:
    std::size_t extra_paths = 0;
    int gap = -1; // of goal.within, if there is one
    spprc::effort effort = spprc::effort::optimum;

    trial(loose_instance& p, bool is_elementary, bool is_distinct)
        : p_(p), is_elementary_(is_elementary), is_distinct_(is_distinct),
          wanted_(p.all_ends(is_elementary))
    {
        if (!is_distinct)
            wanted_ = loose_instance::front_of(wanted_);
        count_ = p.roll.one_in(2)              ? 1
            : p.roll.one_in(3) && !is_distinct ? spprc::unlimited
                                               : 2 + p.roll.below(4);
        if (!wanted_.empty() && p.roll.one_in(3))
            threshold_ = wanted_[p.roll.below(wanted_.size())].cost + p.roll(0, 1);
        while (!wanted_.empty() && (wanted_.size() > count_ || wanted_.back().cost >= threshold_))
            wanted_.pop_back();
        options_.threads = p.roll.one_in(12) ? 2 : 1;
        test::draw_limits(p.roll, options_, 100);
    }

    auto goal() const { return spprc::best(count_, &state::cost).below(threshold_); }

    // Names what is wrong with the answer, if anything.
    template < class Algorithm, class... Parts >
    std::string fault_of(Algorithm algorithm, Parts... parts) const
    {
        const auto extend = [this](const test::graph& g, state& to, const state&, test::edge e)
        { return p_.advance(to, g[e]); };
        test::paths found;
        std::vector< state > ends;
        const spprc::result result = algorithm(p_.g, get(boost::vertex_index, p_.g), nullptr, p_.s,
            p_.t, found, ends, p_.start, extend,
            spprc::componentwise(&state::cost, &state::time, &state::load,
                spprc::more(&state::charge), spprc::equal(&state::mode),
                spprc::equal(&state::hours)),
            options_.with(parts...));

        for (std::size_t i = 0; i < found.size(); ++i)
            if (!(p_.follow(found[i], is_elementary_) == ends[i]) || ends[i].cost >= threshold_)
                return "a path that is infeasible, unwanted or not its container's";
        if (std::set< std::vector< test::edge > >(found.begin(), found.end()).size()
            != found.size())
            return "the same path twice";
        if (ends.size() - std::min(ends.size(), extra_paths) > count_)
            return "too many paths";
        if (!wanted_.empty() && result.lower_bound > static_cast< double >(wanted_[0].cost))
            return "a lower bound above the optimum";
        // A search may finish the vertex that it is at.
        if (result.labels_created - std::min(result.labels_created, num_edges(p_.g) + 16)
            > options_.label_limit)
            return "more labels than the limit allows";
        if (!result.complete())
            return test::is_stopped_by(options_, result) ? "" : "a stop for no reason";
        if (effort == spprc::effort::any_improvement && ends.empty() != wanted_.empty())
            return "no improvement, though there is one";
        if (effort != spprc::effort::optimum && !result.proved())
            return "";
        if (gap >= 0)
            return (gap > 0 || result.proved()) && is_within(ends, result.proved() ? 0 : gap)
                ? ""
                : "paths that are too dear";
        return result.proved() && has_wanted(ends) ? "" : "the wrong paths";
    }

private:
    bool is_within(const std::vector< state >& ends, int allowed) const
    {
        return std::equal(wanted_.begin(), wanted_.end(), ends.begin(), ends.end(),
            [=](const state& wanted, const state& end)
            { return end.cost <= wanted.cost + allowed; });
    }

    bool has_wanted(const std::vector< state >& ends) const
    {
        const auto same = [this](const state& a, const state& b)
        { return is_distinct_ || (is_elementary_ && count_ == 1) ? a.cost == b.cost : a == b; };
        return ends.size() >= wanted_.size() && ends.size() <= wanted_.size() + extra_paths
            && std::equal(wanted_.begin(), wanted_.end(), ends.begin(), same);
    }

    const loose_instance& p_;
    bool is_elementary_, is_distinct_;
    std::vector< state > wanted_;
    std::size_t count_;
    std::int64_t threshold_ = std::numeric_limits< std::int64_t >::max();
    spprc::options options_;
};

// Calls `check(instance, warm_start)`, which names a fault.
template < class Check > void for_each_instance(Check check)
{
    const spprc::warm_start shared;
    for (std::uint32_t seed = 0; seed < test::seeds(3000); ++seed)
    {
        loose_instance p(seed);
        const spprc::warm_start warm = p.roll.one_in(2) ? shared : spprc::warm_start();
        for (int round = 0; round < 2; ++round)
        {
            const std::string fault = check(p, warm);
            BOOST_TEST_REQUIRE(fault.empty(), fault << ", seed " << seed);
            for (auto& l : p.arcs)
                l.cost += p.roll(-2, 2);
        }
    }
}

spprc::elementary_settings draw_settings(test::dice& roll)
{
    spprc::elementary_settings settings;
    settings.method
        = roll.one_in(2) ? spprc::elementary_method::labeling : spprc::elementary_method::automatic;
    settings.extra_paths = roll.one_in(2) ? roll.below(6) : 0;
    settings.bidirectional = !roll.one_in(4);
    settings.completion_bounds = !roll.one_in(4);
    return settings;
}

} // namespace

BOOST_AUTO_TEST_CASE(walks)
{
    for_each_instance(
        [](loose_instance& p, const spprc::warm_start& warm)
        {
            const trial one(p, false, false);
            return one.fault_of(fast(), one.goal(), warm, p.description_with_surcharges())
                + one.fault_of(pulse(), one.goal(), warm, p.full_description())
                + (p.is_acyclic ? one.fault_of(dag(), one.goal(), warm, p.full_description()) : "");
        });
}

BOOST_AUTO_TEST_CASE(gaps_and_efforts)
{
    for_each_instance(
        [](loose_instance& p, const spprc::warm_start& warm)
        {
            trial one(p, false, false);
            one.gap = p.roll.one_in(2) ? 0 : p.roll(1, 6);
            if (p.roll.one_in(3))
                one.effort
                    = p.roll.one_in(2) ? spprc::effort::heuristic : spprc::effort::any_improvement;
            return one.fault_of(pulse(), one.goal().within(one.gap), one.effort, warm,
                p.description_with_surcharges());
        });
}

BOOST_AUTO_TEST_CASE(elementary_paths)
{
    for_each_instance(
        [](loose_instance& p, const spprc::warm_start& warm)
        {
            const auto settings = draw_settings(p.roll);
            trial one(p, true, false);
            one.extra_paths = settings.extra_paths;
            return one.fault_of(elementary(), one.goal(), warm, settings, p.description())
                + one.fault_of(
                    elementary(), one.goal(), warm, settings, p.description_with_surcharges());
        });
}

BOOST_AUTO_TEST_CASE(distinct_paths)
{
    for_each_instance(
        [](loose_instance& p, const spprc::warm_start& warm)
        {
            const auto settings = draw_settings(p.roll);
            trial one(p, true, true);
            std::string fault = p.is_acyclic
                ? one.fault_of(dag(), one.goal().distinct(), warm, p.full_description())
                : "";
            one.extra_paths = settings.extra_paths;
            return fault
                + one.fault_of(elementary(), one.goal().distinct(), warm, settings,
                    p.description_with_surcharges());
        });
}

BOOST_AUTO_TEST_SUITE_END()

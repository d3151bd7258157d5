// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "../support/ruled_calls.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <vector>

// Cuts, pairs, forbidden edges, warm starts, distinct goals and edge fixing, drawn together with
// items, efforts and limits, against brute force.

BOOST_AUTO_TEST_SUITE(past_the_root_test)

namespace
{

namespace spprc = boost::spprc;
using test::ruled_instance;
using state = ruled_instance::state;
using items = ruled_instance::items;
using arcs = std::vector< std::size_t >;

// A node of a search tree, and every path that is feasible there.
struct tree_node
{
    struct priced
    {
        int total;
        state end;
    };

    ruled_instance p;
    spprc::subset_row_cuts cuts;
    spprc::item_pairs pairs;
    std::vector< bool > is_forbidden;
    spprc::options options;
    spprc::elementary_settings settings;
    bool by_sets = false;
    std::size_t count = 1;
    int threshold = 1000;
    std::map< arcs, priced > all;

    tree_node(std::uint32_t seed, items kind, bool has_rules, bool is_distinct)
        : p(seed, kind, has_rules)
    {
        test::dice& roll = p.roll;
        if (roll.one_in(2))
            p.most = { 1000, 1000, 1000 };
        const std::size_t n = std::min< std::size_t >(num_vertices(p.g), 72)
            * (kind == items::vertices_themselves ? 1 : 2);
        const auto some = [&](std::size_t tries)
        {
            std::set< std::size_t > chosen;
            while (tries-- != 0)
                chosen.insert(roll.below(n));
            return arcs(chosen.begin(), chosen.end());
        };
        for (std::size_t k = roll.one_in(8) ? 70 : roll.below(8); k != 0; --k)
        {
            auto& cut = cuts.cuts.emplace_back(spprc::subset_row_cut {
                some(2 + roll.below(6)), static_cast< double >(roll(0, k > 8 ? 1 : 9)) });
            cut.denominator = roll.one_in(2) ? 2 : static_cast< unsigned >(roll(3, 6));
            if (!roll.one_in(4))
                cut.memory = some(roll.below(n));
            if (roll.one_in(2))
                for (std::size_t i = 0; i < cut.members.size(); ++i)
                    cut.numerators.push_back(static_cast< unsigned >(roll.below(cut.denominator)));
        }
        for (auto* list : { &pairs.together, &pairs.apart })
            while (roll.one_in(3))
                if (const arcs two = some(2); two.size() == 2)
                    list->emplace_back(two[0], two[1]);
        for (const bool has_any = roll.one_in(2); is_forbidden.size() < p.arcs.size();)
            is_forbidden.push_back(has_any && roll.one_in(6));

        by_sets = is_distinct && roll.one_in(2);
        count = roll.one_in(3) ? 1 : roll.one_in(2) ? spprc::unlimited : 2 + roll.below(12);
        threshold = roll.one_in(3) ? 1000 : roll(-25, 5);
        settings.bidirectional = !roll.one_in(4);
        settings.completion_bounds = !roll.one_in(4);
        settings.effort
            = roll.one_in(6) ? static_cast< spprc::effort >(roll.below(3)) : spprc::effort::optimum;
        options.threads = roll.one_in(12) ? 2 : 1;
        test::draw_limits(roll, options, 400);
        if (roll.one_in(6))
            options.path_limit = 1 + roll.below(8);
        p.for_each_path([&](const arcs& path, const state& end) { price(path, end); });
    }

    void price(const arcs& path, const state& end)
    {
        arcs used;
        for (const std::size_t a : path)
        {
            const std::size_t head = p.arcs[a].head;
            const int item = p.kind == items::by_edge ? p.item_of[a]
                : head == p.t                         ? -1
                : p.kind == items::by_vertex          ? p.item_of[head]
                                                      : static_cast< int >(head);
            if (is_forbidden[a])
                return;
            if (item >= 0)
                used.push_back(static_cast< std::size_t >(item));
        }
        const auto has
            = [&](std::size_t item) { return std::count(used.begin(), used.end(), item) != 0; };
        for (const auto& [i, j] : pairs.together)
            if (has(i) != has(j))
                return;
        for (const auto& [i, j] : pairs.apart)
            if (has(i) && has(j))
                return;
        int total = end.cost;
        for (spprc::subset_row_cut cut : cuts.cuts)
        {
            if (by_sets)
                cut.memory.reset();
            total += static_cast< int >(cut.penalty * cut.coefficient(used));
        }
        all[path] = { total, end };
    }

    // One warm start serves all seeds, so what it recalls is mostly of other graphs.
    template < items Kind > auto parts(const spprc::warm_start& warm) const
    {
        return test::with_items< Kind >(
            p, options.with(cuts, pairs, warm, spprc::forbid_edges(forbidden())));
    }

    struct forbidden_map
    {
        const tree_node* node;

        bool operator()(test::edge e) const { return node->is_forbidden[node->p.g[e]]; }
    };

    boost::function_property_map< forbidden_map, test::edge > forbidden() const
    {
        return { forbidden_map { this } };
    }

    template < bool IsDistinct, class Cost > auto goal(Cost cost) const
    {
        const auto front = spprc::best(count, cost).below(threshold);
        if constexpr (IsDistinct)
            return by_sets ? front.distinct_sets() : front.distinct();
        else
            return front;
    }

    template < class Edges > arcs arcs_of(const Edges& edges) const
    {
        arcs path;
        for (const test::edge e : edges)
            path.push_back(p.g[e]);
        return path;
    }

    std::set< std::size_t > set_of(const arcs& path) const
    {
        std::set< std::size_t > set { p.s };
        for (const std::size_t a : path)
            set.insert(p.arcs[a].head);
        return set;
    }

    std::vector< int > wanted_costs() const
    {
        std::map< std::set< std::size_t >, int > by_set;
        std::vector< int > costs;
        for (const auto& [path, value] : all)
            if (value.total < threshold)
            {
                int& least = by_set.try_emplace(set_of(path), value.total).first->second;
                least = std::min(least, value.total);
                costs.push_back(value.total);
            }
        if (by_sets)
        {
            costs.clear();
            for (const auto& each : by_set)
                costs.push_back(each.second);
        }
        std::sort(costs.begin(), costs.end());
        costs.resize(std::min(costs.size(), count));
        return costs;
    }

    std::string fault_of(
        const spprc::result& result, const std::vector< arcs >& found, bool is_distinct) const
    {
        const std::vector< int > wanted = wanted_costs();
        std::vector< int > costs;
        std::set< std::set< std::size_t > > sets;
        for (const arcs& path : found)
        {
            if (all.count(path) == 0 || all.at(path).total >= threshold
                || std::count(found.begin(), found.end(), path) != 1)
                return "a wrong path";
            costs.push_back(all.at(path).total);
            sets.insert(set_of(path));
        }
        if (!wanted.empty() && result.lower_bound > wanted[0])
            return "a lower bound that is too high";
        if (result.status == spprc::status::path_limit)
            return is_distinct && found.size() == options.path_limit && wanted.size() > found.size()
                ? ""
                : "a wrong stop";
        if (!result.proved())
            return test::is_stopped_by(options, result) || settings.effort != spprc::effort::optimum
                ? ""
                : "no proof";
        if (is_distinct)
            return costs == wanted && (!by_sets || sets.size() == found.size())
                    && found.size() <= options.path_limit
                ? ""
                : "the wrong distinct paths";
        if (wanted.empty() || costs.empty() || costs[0] != wanted[0])
            return wanted.empty() && costs.empty() ? "" : "the wrong optimum";
        for (const auto& [path, other] : all)
        {
            state rival = other.end;
            rival.cost = other.total;
            const auto is_as_good = [&](const arcs& kept)
            {
                state end = all.at(kept).end;
                end.cost = all.at(kept).total;
                return end.covers(rival);
            };
            if (other.total < (found.size() == count ? costs.back() : threshold)
                && std::none_of(found.begin(), found.end(), is_as_good))
                return "a gap in the front";
        }
        return std::is_sorted(costs.begin(), costs.end()) && result.lower_bound == wanted[0]
            ? ""
            : "the wrong order or bound";
    }
};

template < items Kind, bool IsDistinct > void check_functors()
{
    const spprc::warm_start warm;
    for (std::uint32_t seed = 0; seed < test::seeds(1000); ++seed)
    {
        tree_node node(seed, Kind, true, IsDistinct);
        if (node.p.s == node.p.t)
            node.all[{}] = {};
        test::paths found;
        std::vector< state > ends;
        const auto result = test::solve_by_rules(node.p, found, ends,
            node.parts< Kind >(warm).with(node.goal< IsDistinct >(&state::cost),
                test::description_of(node.p), node.settings));
        std::vector< arcs > paths;
        for (const auto& path : found)
            paths.push_back(node.arcs_of(boost::make_iterator_range(path.rbegin(), path.rend())));
        BOOST_TEST_REQUIRE(node.fault_of(result, paths, IsDistinct) == "",
            "seed " << seed << ": " << node.fault_of(result, paths, IsDistinct));
        for (std::size_t i = 0; i < paths.size(); ++i)
            BOOST_TEST_REQUIRE((ends[i] == node.all.at(paths[i]).end));
        if constexpr (Kind == items::vertices_themselves && !IsDistinct)
            if (result.proved() && node.options.threads == 1)
            {
                std::vector< test::edge > first;
                state end;
                const auto single = boost::elementary_spprc(node.p.g,
                    get(boost::vertex_index, node.p.g), nullptr, node.p.s, node.p.t, first, end,
                    state(), test::extend_by_rules { node.p }, &test::covers_by_rules,
                    node.parts< Kind >(warm).with(node.goal< IsDistinct >(&state::cost),
                        test::description_of(node.p), node.settings));
                std::reverse(first.begin(), first.end());
                BOOST_TEST_REQUIRE(
                    (paths.empty() || !single.proved()
                        || node.all.at(node.arcs_of(first)).total == node.all.at(paths[0]).total),
                    "seed " << seed);
            }
    }
}

template < items Kind, bool IsDistinct > void check_ready_made()
{
    const spprc::warm_start warm;
    for (std::uint32_t seed = 0; seed < test::seeds(1000); ++seed)
    {
        tree_node node(seed, Kind, false, IsDistinct);
        const ruled_instance& p = node.p;
        auto prepared = spprc::prepare(p.g, get(boost::vertex_index, p.g),
            p.by_edge(&ruled_instance::link::time), test::uses_of(p));
        spprc::set_costs(prepared, p.by_edge(&ruled_instance::link::cost));
        const auto found = spprc::elementary_shortest_paths(prepared, p.s, p.t, test::limits_of(p),
            node.parts< Kind >(warm).with(
                node.goal< IsDistinct >(spprc::objective), node.settings));
        std::vector< arcs > paths;
        for (const auto& path : found.paths)
            paths.push_back(node.arcs_of(path.edges));
        BOOST_TEST_REQUIRE(node.fault_of(found, paths, IsDistinct) == "",
            "seed " << seed << ": " << node.fault_of(found, paths, IsDistinct));
        for (std::size_t i = 0; i < paths.size(); ++i)
            BOOST_TEST_REQUIRE(found.paths[i].objective == node.all.at(paths[i]).total);
    }
}

// With only a clock, the relaxation is the whole problem, and counts the cuts alone.
void check_one_resource()
{
    const spprc::warm_start warm;
    for (std::uint32_t seed = 0; seed < test::seeds(1500); ++seed)
    {
        tree_node node(seed, items::vertices_themselves, false, false);
        const ruled_instance& p = node.p;
        if (p.most != std::array { 1000, 1000, 1000 })
            continue;
        for (auto& each : node.all)
            each.second.end.used = {};
        const auto clock = boost::make_function_property_map< test::edge >(
            [&](test::edge e) { return std::vector { p.arcs[p.g[e]].time }; });
        const auto found = spprc::elementary_shortest_paths(p.g, p.s, p.t,
            p.by_edge(&ruled_instance::link::cost), clock, { test::limits_of(p)[0] },
            node.parts< items::vertices_themselves >(warm).with(
                node.goal< false >(spprc::objective), node.settings));
        std::vector< arcs > paths;
        for (const auto& path : found.paths)
            paths.push_back(node.arcs_of(path.edges));
        BOOST_TEST_REQUIRE(node.fault_of(found, paths, false) == "",
            "seed " << seed << ": " << node.fault_of(found, paths, false));
    }
}

template < items Kind > void check_fixing()
{
    const spprc::warm_start warm;
    std::size_t fixed = 0;
    std::size_t useless = 0;
    for (std::uint32_t seed = 0; seed < test::seeds(1000); ++seed)
    {
        const tree_node node(seed, Kind, false, false);
        const ruled_instance& p = node.p;
        const auto report
            = spprc::fixable_edges(p.g, p.s, p.t, p.by_edge(&ruled_instance::link::cost),
                test::uses_of(p), test::limits_of(p), node.threshold, node.parts< Kind >(warm));
        std::set< std::size_t > needed;
        for (const auto& [path, value] : node.all)
            if (value.total <= node.threshold)
                needed.insert(path.begin(), path.end());
        for (const std::size_t a : node.arcs_of(report.edges))
            BOOST_TEST_REQUIRE(needed.count(a) == 0U, "seed " << seed);
        fixed += report.complete() ? report.edges.size() : 0;
        useless += report.complete() ? p.arcs.size() - needed.size() : 0;
    }
    BOOST_TEST(10 * fixed > 8 * useless);
}

BOOST_AUTO_TEST_CASE(functors_agree_with_brute_force)
{
    check_functors< items::vertices_themselves, false >();
    check_functors< items::vertices_themselves, true >();
    check_functors< items::by_vertex, true >();
    check_functors< items::by_edge, false >();
}

BOOST_AUTO_TEST_CASE(the_ready_made_problem_agrees_with_brute_force)
{
    check_ready_made< items::vertices_themselves, false >();
    check_ready_made< items::vertices_themselves, true >();
    check_ready_made< items::by_vertex, false >();
    check_ready_made< items::by_edge, true >();
    check_one_resource();
}

BOOST_AUTO_TEST_CASE(no_fixed_edge_lies_on_a_path_within_the_gap)
{
    check_fixing< items::vertices_themselves >();
    check_fixing< items::by_vertex >();
    check_fixing< items::by_edge >();
}

BOOST_AUTO_TEST_CASE(a_cut_forgets_outside_its_memory)
{
    spprc::subset_row_cut cut { { 1, 2, 3 } };
    BOOST_TEST(cut.coefficient(std::array { 1, 7, 2 }) == 1U);
    cut.memory = { 8 };
    BOOST_TEST(cut.coefficient(std::array { 1, 7, 2 }) == 0U);
    BOOST_TEST(cut.coefficient(std::array { 1, 7, 2, 8, 3 }) == 1U);
}

BOOST_AUTO_TEST_CASE(faulty_cuts_and_pairs_are_refused)
{
    tree_node node(1, items::vertices_themselves, false, false);
    node.options = {};
    const auto solve = [&]
    {
        const ruled_instance& p = node.p;
        spprc::elementary_shortest_paths(p.g, p.s, p.t, p.by_edge(&ruled_instance::link::cost),
            test::uses_of(p), test::limits_of(p),
            node.parts< items::vertices_themselves >({}).with(
                node.goal< false >(spprc::objective), node.settings));
    };
    for (const spprc::subset_row_cut& cut : std::vector< spprc::subset_row_cut > { { { 1, 2 }, -1 },
             { { 1, 2 }, 0.5 }, { { 1, 1 }, 1 }, { { 1, 99 }, 1 }, { { 1, 2 }, 1, {}, { 1 } },
             { { 1, 2 }, 1, {}, { 1, 2 } }, { { 1, 2 }, 1, {}, {}, 1 } })
    {
        node.cuts = { { cut } };
        BOOST_CHECK_THROW(solve(), spprc::input_error);
    }
    node.cuts = {};
    node.pairs.apart = { { 1, 1 } };
    BOOST_CHECK_THROW(solve(), spprc::input_error);
}

} // namespace

BOOST_AUTO_TEST_SUITE_END()

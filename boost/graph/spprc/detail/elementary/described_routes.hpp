// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_DESCRIBED_ROUTES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_DESCRIBED_ROUTES_HPP

#include <boost/graph/spprc/detail/driver/solve_routes.hpp>
#include <boost/graph/spprc/detail/elementary/caller_model.hpp>
#include <boost/graph/spprc/detail/ranking/distinct_set.hpp>
#include <boost/graph/spprc/detail/route/route_options.hpp>
#include <boost/graph/spprc/items.hpp>

#include <cmath>
#include <cstddef>
#include <tuple>
#include <type_traits>
#include <vector>

namespace boost::spprc::detail
{

// The strategies that the bucket engine asks. The others are the description, whose place the
// numeric problem takes, and the library's rules for the pulse, which only save work.
template < class Part >
using is_asked_by_buckets = std::bool_constant<
    std::is_base_of_v< strategy,
        Part > && !std::is_base_of_v< described_part, Part > && !is_pulse_rule< Part > >;

template < class Options > auto strategies_for_buckets(const Options& options)
{
    return detail::make_strategy_list(detail::parts_that< is_asked_by_buckets >(options));
}

// Reads the description and the items into `g`, and the edge of each arc. False at a limit.
template < class Model, class Description, class Options >
bool read_routes(const Model& model, const Description& described, id target_index,
    const Options& options, described_graph& g, std::vector< typename Model::edge >& edges,
    budget& limits)
{
    constexpr bool has_items = count_parts< Options, item_part > != 0;
    [[maybe_unused]] const auto item_of = detail::part_or< item_part >(options, nullptr);
    const auto note_item = [&]([[maybe_unused]] const auto& key, [[maybe_unused]] auto by_edge)
    {
        if constexpr (has_items)
            if constexpr (std::decay_t< decltype(item_of) >::by_edge == decltype(by_edge)::value)
                g.items.items.push_back(item_of(key));
    };
    if constexpr (has_items)
        g.items.by_arc = std::decay_t< decltype(item_of) >::by_edge;
    g.items.exists = g.has_plain_ends = true;
    g.allows_loops = model.source_index() == target_index;
    if (g.allows_loops)
    {
        edges.emplace_back();
        g.items.items.assign(g.items.by_arc ? 1 : 0, no_id);
    }
    meter work(limits);
    if (!description_reader(g, model, described, target_index, work)
             .read([&](const auto& v) { note_item(v, std::false_type()); },
                 [&](const auto& e) { note_item(edges.emplace_back(e), std::true_type()); }))
        return false;
    // Cuts and warm starts name vertices by the caller's indices.
    if (!has_items)
        g.items.items = g.index_of;
    return true;
}

// elementary_spprc with a description and a goal: read the description into a numeric problem, hide
// the caller's types in a label_model, solve, and spell the routes out. False, with nothing
// delivered, for a distinct goal whose costs doubles cannot rank.
template < class Model, class Output, class Allocator, class Visitor, class Options >
bool solve_described_routes(const Model& model, Output& output, Allocator& allocator,
    Visitor& visitor, const Options& options, budget& limits)
{
    using edge = typename Model::edge;
    const auto part = detail::part_or< described_part >(options, nullptr);
    const auto goal = detail::part_or< goal_part >(options, nullptr);
    const id target_index = model.target_index(output.targets()[0]);
    route_request request = detail::request_for(
        options, route_goal(), count_parts< Options, item_part > != 0 ? most_items : model.size());

    described_graph g;
    std::vector< edge > edges;
    if (!detail::read_routes(model, part.description(), target_index, options, g, edges, limits))
        return true;
    // Neither the described costs nor the true ones, which show only later, may be too large.
    const auto is_too_large = [&](double cost)
    {
        return wants_distinct<
                   Options > && !(magnitude(cost, g.start_cost) < (g.has_whole_costs ? safely_exact : infinite_weight / 10));
    };
    bool is_ranked
        = !is_too_large(g.has_infinite_costs ? infinite_weight : g.facts[0].longest_path);
    constexpr bool has_state = std::decay_t< decltype(part.description()) >::has_state;
    // The engine would take two pairs of vertex and state for two vertices of a set.
    if (!is_ranked || (has_state && detail::route_goal_of(goal, 0).by_sets))
        return false;
    limits.note_unused("start_paths", has_state && !request.settings.start_paths.empty());

    // A cost just below a large threshold may round up to it. The container has the last word.
    const double threshold = threshold_above(goal) - g.start_cost;
    request.goal = detail::route_goal_of(
        goal, std::abs(threshold) < exact_in_a_double ? threshold : just_above(threshold));
    request.starts = start_paths_of(
        request.settings, g.index_of[0], target_index, model.size(), g.number_of_index);
    auto strategies = detail::strategies_for_buckets(options);
    strategies.start(model, target_index, limits);

    spelled_paths< typename Model::resources, edge > paths;
    detail::with_labels(model, allocator, visitor, limits,
        [&](auto&& labels)
        {
            caller_model hidden(
                model, labels, part.description(), goal, strategies, g, edges, limits);
            for (const found_route& found :
                detail::solve_routes< lazy< Model > >(g, hidden, request, limits))
            {
                is_ranked = is_ranked && !is_too_large(found.cost);
                const auto end = hidden.follow(found.arcs);
                if (!end || !detail::is_below_threshold(goal, detail::cost_for(goal, *end))
                    || (has_cuts< Options > && !(found.cost < request.goal.threshold)))
                    continue;
                std::vector< edge >& path = paths.add(*end);
                for (auto a = found.arcs.rbegin(); a != found.arcs.rend(); ++a)
                    if (!hidden.is_empty_path(*a))
                        path.push_back(edges[*a]);
            }
        });
    if (!is_ranked && !limits.stopped())
        return false;

    limits.note_unused("between", g.has_minimum() && limits.plan().bounds != bounding::lagrangian);

    output.add(target_index, paths.front, paths);
    return true;
}

} // namespace boost::spprc::detail

#endif

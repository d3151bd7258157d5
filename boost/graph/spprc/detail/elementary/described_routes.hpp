// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_DESCRIBED_ROUTES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_DESCRIBED_ROUTES_HPP

#include <boost/graph/spprc/detail/described/described_query.hpp>
#include <boost/graph/spprc/detail/elementary/exact_routes.hpp>
#include <boost/graph/spprc/detail/elementary/route_search.hpp>
#include <boost/graph/spprc/detail/route/route_builder.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <deque>
#include <optional>
#include <type_traits>
#include <vector>

namespace boost::spprc::detail
{

// A caller's model as the truth for exact_routes.
template < class Model, class Description, class Goal > struct described_truth
{
    using resources = typename Model::resources;
    using dominance_function = typename Model::dominance_function;

    const Model& model;
    const Description& described;
    const Goal& goal;
    const described_graph& g;
    const described_query& query;
    const std::vector< typename Model::edge >& edges;
    // If s is t, the empty path takes the place of the round trips that it dominates.
    mutable std::optional< resources > empty_path;

    const resources& initial() const noexcept { return model.initial; }
    const dominance_function& dominance() const noexcept { return model.dominance; }

    BOOST_FORCEINLINE bool extend(resources& to, resources& from, id a) const
    {
        if (!model.extend(to, from, edges[a]))
            return false;
        described.require_kept(model, from, to, edges[a]);
        return !empty_path || g.heads[a] != 0 || !model.dominance(*empty_path, to);
    }

    BOOST_FORCEINLINE double cost(const resources& r) const
    {
        return static_cast< double >(described.cost_of(r)) - g.start_cost;
    }

    BOOST_FORCEINLINE double used(const resources& r, std::size_t k) const
    {
        double value = 0;
        described.for_each_number(r,
            [&, wanted = query.slot(k)](const auto&, std::size_t, std::size_t slot, auto x)
            { value = slot == wanted ? static_cast< double >(x) : value; });
        return query.counted(k, value);
    }

    double threshold() const noexcept { return threshold_above(goal) - g.start_cost; }
    Goal goal_below(double band) const
    {
        return band < threshold() && band + g.start_cost < goal.threshold
            ? goal.below(band + g.start_cost)
            : goal;
    }
};

// Containers with the edges of their paths, as outputs read them.
template < class Resources, class Edge > struct spelled_paths
{
    struct path
    {
        Resources end;
        std::vector< Edge > edges; // from the source
    };

    struct handle
    {
        const path* whole;
        std::size_t length;
    };

    static const Resources& resources(handle h) noexcept { return h.whole->end; }
    static bool is_root(handle h) noexcept { return h.length == 0; }
    static const Edge& edge(handle h) noexcept { return h.whole->edges[h.length - 1]; }
    static handle parent(handle h) noexcept { return { h.whole, h.length - 1 }; }
};

// The routes as the output's paths. If s is t, the empty path competes with the first
// `goal_routes`.
template < class Truth, class Output >
void deliver_routes(const Truth& truth, const route_problem& problem,
    const exact_routes< Truth >& judge, const std::vector< route >& routes, std::size_t goal_routes,
    id target_index, Output& output)
{
    using tree = spelled_paths< typename Truth::resources,
        typename std::decay_t< decltype(truth.edges) >::value_type >;
    const auto is_wanted = [&](const auto& end)
    { return detail::is_below_threshold(truth.goal, detail::cost_for(truth.goal, end)); };
    std::deque< typename tree::path > paths;
    arena unlimited;
    buffer< typename tree::handle > front(unlimited);
    const auto list = [&](std::size_t first, std::size_t last)
    {
        for (std::size_t i = first; i < (std::min)(last, routes.size()); ++i)
            if (const auto end = judge.replay(routes[i].arcs); end && is_wanted(*end))
            {
                paths.push_back({ *end, {} });
                for (const id a : routes[i].arcs)
                    paths.back().edges.push_back(truth.edges[problem.arcs[a].original]);
                front.push_back({ &paths.back(), routes[i].arcs.size() });
            }
    };
    list(0, goal_routes);
    if (truth.empty_path && is_wanted(*truth.empty_path)
        && std::none_of(paths.begin(), paths.end(),
            [&](auto& trip) { return truth.dominance()(trip.end, *truth.empty_path); }))
    {
        paths.push_back({ *truth.empty_path, {} });
        front.push_back({ &paths.back(), 0 });
        detail::select_for_goal(front, tree(), truth.goal);
    }
    list(goal_routes, routes.size());
    output.add(target_index, front, tree());
}

// elementary_spprc with a description and a goal, on the route engine. False, with nothing
// delivered, where doubles cannot hold the costs well enough for that.
template < class Model, class Output, class Options >
bool solve_described_routes(
    const Model& model, Output& output, const Options& options, budget& limits)
{

    const auto part = detail::part_or< described_part >(options, nullptr);
    const auto goal = detail::part_or< goal_part >(options, nullptr);
    const auto settings = detail::part_or< elementary_settings >(options, elementary_settings());
    check_settings(settings);
    const id target_index = model.index(output.targets()[0], model.size(), "the target");
    const id source_index = model.index(model.source, model.size(), "the source");
    const bool is_round_trip = source_index == target_index;

    meter work(limits);
    described_graph g;
    std::vector< typename Model::edge > edges;
    item_table items;
    [[maybe_unused]] const auto item_of = detail::part_or< item_part >(options, nullptr);
    const auto note_item = [&]([[maybe_unused]] const auto& key, [[maybe_unused]] auto by_edge)
    {
        if constexpr (count_parts< Options, item_part > != 0)
        {
            items.exists = true;
            items.by_arc = item_of.by_edge;
            if constexpr (decltype(item_of)::by_edge == decltype(by_edge)::value)
                items.items.push_back(item_of(key));
        }
    };
    if (!g.read(
            model, part.description(), work,
            [&](const auto& v) { note_item(v, std::false_type()); },
            [&](const auto& e) { note_item(edges.emplace_back(e), std::true_type()); }))
        return true;
    const double size = g.facts[0].longest_path + std::abs(g.start_cost);
    if (!(size < (g.has_whole_costs ? 0x1p48 : 1e99)))
        return false;
    const id target = g.number_of_index[target_index];
    if (target == no_id)
        return true;

    const described_query query(g);
    route_builder builder(query, items, 0, target);
    builder.allows_loop = true;
    route_model routes = builder.build(work);
    if (limits.stopped())
        return true;
    const described_truth< Model, std::decay_t< decltype(part.description()) >,
        std::decay_t< decltype(goal) > >
        truth { model, part.description(), goal, g, query, edges,
            is_round_trip ? std::optional(model.initial) : std::nullopt };
    const route_goal wanted { goal.count,
        is_round_trip && goal.count == 1 ? (std::min)(truth.threshold(), 0.0) : truth.threshold() };
    exact_routes judge(routes, truth, limits);
    const cost_resolution resolution { g.has_whole_costs,
        g.cost_slack > slack< double > ? 1e-6 : tolerance< double >, g.start_cost };
    route_labeling search(routes, wanted, settings, &judge, resolution, limits);
    const auto found = search.solve(detail::start_paths_of(settings, routes.problem, source_index,
        target_index, model.size(), [&](std::size_t index) { return g.number_of_index[index]; }));
    // Paths of infinite cost were left out.
    if (!limits.stopped() && settings.effort == effort::optimum && found.size() < wanted.count
        && wanted.threshold == top< double > && (g.has_infinite_costs || judge.has_seen_infinity()))
        return false;

    detail::deliver_routes(
        truth, routes.problem, judge, found, search.goal_routes(), target_index, output);
    return true;
}

} // namespace boost::spprc::detail

#endif

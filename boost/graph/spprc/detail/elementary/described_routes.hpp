// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_DESCRIBED_ROUTES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_DESCRIBED_ROUTES_HPP

#include <boost/graph/spprc/detail/buckets/route_builder.hpp>
#include <boost/graph/spprc/detail/csr/s_t_subgraph.hpp>
#include <boost/graph/spprc/detail/described/described_query.hpp>
#include <boost/graph/spprc/detail/elementary/exact_routes.hpp>
#include <boost/graph/spprc/detail/elementary/route_search.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <deque>
#include <list>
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
        return std::is_base_of_v< distinct_part, Goal > || !empty_path || g.heads[a] != 0
            || !model.dominance(*empty_path, to);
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

    static bool absorbs(resources&, double) noexcept { return false; }
    static const cut_counters::word* free_counters(const resources&) noexcept { return nullptr; }

    double threshold() const noexcept { return threshold_above(goal) - g.start_cost; }
    Goal goal_below(double band) const
    {
        return band < threshold() && band + g.start_cost < goal.threshold
            ? goal.below(band + g.start_cost)
            : goal;
    }
};

// Puts the empty path of a round trip in its place among the goal's `paths`, if it has one. `pays`
// has what each of them pays for cuts.
template < class Truth, class Path >
void add_empty_path(const Truth& truth, const route_search& search, std::list< Path >& paths,
    const std::vector< double >& pays)
{
    auto& empty = *truth.empty_path;
    auto place = paths.end();
    auto loop = paths.end();
    auto paid = pays.begin();
    for (auto trip = paths.begin(); trip != paths.end(); ++trip, ++paid)
    {
        const bool costs_more = *paid != 0 && truth.cost(trip->end) + *paid > 0;
        const bool comes_after = costs_more || detail::ranks_before(truth.goal, empty, trip->end);
        const bool has_same_set = search.goal.by_sets && trip->edges.size() == 1;
        if (has_same_set
                ? !comes_after
                : !search.goal.is_distinct && !costs_more && truth.dominance()(trip->end, empty))
            return;
        loop = has_same_set ? trip : loop;
        place = comes_after && place == paths.end() ? trip : place;
    }
    paths.insert(place, { empty, {} });
    if (loop != paths.end())
        paths.erase(loop);
    const bool is_over_limit = search.goal.is_distinct && paths.size() <= search.goal.count
        && paths.size() > search.limits.settings().path_limit;
    if (is_over_limit)
        search.limits.stop(status::path_limit);
    if (is_over_limit || paths.size() > search.goal.count)
        paths.pop_back();
}

// The routes as the output's paths.
template < bool HasTallies, class Truth, class Output >
void deliver_routes(const Truth& truth, const route_search& search, id target_index, Output& output)
{
    using tree = spelled_paths< typename Truth::resources,
        typename std::decay_t< decltype(truth.edges) >::value_type >;
    const auto is_wanted = [&](const auto& end)
    { return detail::is_below_threshold(truth.goal, detail::cost_for(truth.goal, end)); };
    const auto original = [&](id a) { return search.model.problem.arcs[a].original; };
    std::list< typename tree::path > paths;
    std::vector< double > pays;
    const auto list = [&](std::size_t first, std::size_t last)
    {
        for (std::size_t i = first; i < (std::min)(last, search.routes.size()); ++i)
        {
            const route& found = search.routes[i];
            const auto end = detail::extended_along(truth.initial(), found.arcs,
                [&](auto& to, auto& from, id a) { return truth.extend(to, from, original(a)); });
            if (!end || !is_wanted(*end))
                continue;
            paths.push_back({ *end, {} });
            pays.push_back(HasTallies ? found.end.cost - truth.cost(*end) : 0);
            for (const id a : found.arcs)
                paths.back().edges.push_back(truth.edges[original(a)]);
        }
    };
    list(0, search.goal_routes);
    if (truth.empty_path && is_wanted(*truth.empty_path))
        detail::add_empty_path(truth, search, paths, pays);
    list(search.goal_routes, search.routes.size());

    arena unlimited;
    buffer< typename tree::handle > front(unlimited);
    for (const auto& path : paths)
        front.push_back({ &path, path.edges.size() });
    output.add(target_index, front, tree());
}

// elementary_spprc with a description and a goal, on the route engine. False, with nothing
// delivered, where doubles cannot hold the costs well enough for that, or the pulse is better.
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
            items.by_arc = std::decay_t< decltype(item_of) >::by_edge;
            if constexpr (std::decay_t< decltype(item_of) >::by_edge == decltype(by_edge)::value)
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

    // Without a cycle the pulse has Lagrangian bounds, which are far better.
    if (s_t_subgraph between(limits.memory()); !has_tallies< Options > && !items.exists
        && !is_round_trip && g.size() >= 64 && asks_only_for_the_optimum(settings)
        && g.list_in_arcs(work) && between.find(g, 0, target, work) && between.is_acyclic())
        return false;

    // Cuts and lessons name vertices by the caller's indices.
    if (!items.exists)
        items = { g.index_of, false, true };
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
    route_search search { routes,
        detail::route_goal_of(goal,
            is_round_trip && goal.count == 1 ? (std::min)(truth.threshold(), 0.0)
                                             : truth.threshold()),
        { g.has_whole_costs, g.cost_slack > slack< double > ? 1e-6 : tolerance< double >,
            g.start_cost, g.cost_drift },
        detail::start_paths_of(settings, routes.problem, source_index, target_index, model.size(),
            [&](std::size_t index) { return g.number_of_index[index]; }),
        count_parts< Options, item_part > != 0 ? most_items : model.size(), true, limits };
    search.run(truth, options);

    // Paths of infinite cost were left out.
    if (!has_tallies< Options > && !limits.stopped() && settings.effort == effort::optimum
        && search.routes.size() < goal.count
        && search.goal.threshold
            == top< double > && (g.has_infinite_costs || search.has_seen_infinity))
        return false;
    limits.raise_lower_bound(
        g.start_cost + (std::min)(search.lower_bound, is_round_trip ? 0 : top< double >));
    detail::deliver_routes< has_tallies< Options > >(truth, search, target_index, output);
    return true;
}

} // namespace boost::spprc::detail

#endif

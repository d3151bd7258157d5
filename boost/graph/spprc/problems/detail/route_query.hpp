// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ROUTE_QUERY_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ROUTE_QUERY_HPP

#include <boost/assert.hpp>
#include <boost/container/small_vector.hpp>
#include <boost/graph/spprc/componentwise.hpp>
#include <boost/graph/spprc/detail/elementary/exact_routes.hpp>
#include <boost/graph/spprc/detail/elementary/route_search.hpp>
#include <boost/graph/spprc/detail/route/route_builder.hpp>
#include <boost/graph/spprc/detail/route_pulse/route_pulse.hpp>
#include <boost/graph/spprc/problems/detail/additive_problem.hpp>
#include <boost/graph/spprc/problems/detail/query.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// An elementary ready-made problem, as a query for route_builder and as the truth for exact_routes.
// The resources are the columns from the second on, and the costs `cost(arc)`.
template < class Csr, class Cost > class weighted_routes
{
    using sum = typename Csr::sum;

public:
    struct resources
    {
        double cost;
        container::small_vector< double, 4 > used;

        friend bool operator<(const resources& a, const resources& b)
        {
            return std::tie(a.cost, a.used) < std::tie(b.cost, b.used);
        }
    };

    // Less is better, but only once a resource has met its lower limit.
    struct meets_lower_limits
    {
        const weighted_routes* routes;

        bool operator()(const resources& a, const resources& b) const noexcept
        {
            for (std::size_t k = 0; k < a.used.size(); ++k)
                if (a.used[k] != b.used[k]
                    && a.used[k] < static_cast< double >(routes->rules_[k].lower))
                    return false;
            return true;
        }
    };

    using dominance_function
        = decltype(componentwise(&resources::cost, &resources::used, where(meets_lower_limits())));

    weighted_routes(const Csr& g, id s, id t, const std::vector< limit >& limits, Cost cost,
        const route_goal& goal, bool allows_walks)
        : g_(g), cost_(cost), goal_(goal), target_(t), initial_ { 0, {} },
          dominance_(
              componentwise(&resources::cost, &resources::used, where(meets_lower_limits { this })))
    {
        for (std::size_t k = 0; k < limits.size(); ++k)
        {
            g.require_non_negative(k + 1, "a resource");
            require_exact(static_cast< double >(rules_.emplace_back(limits[k], g, k + 1).upper),
                "a resource");
            if (allows_walks)
                rules_.back() = resource_rule< sum >(limits[k], g, k + 1, true);
            initial_.used.push_back(opens(k, s, true));
        }
    }
    weighted_routes(const weighted_routes&) = delete;

    static void require_exact(double most, const char* what)
    {
        if (most >= (std::is_integral_v< sum > ? 0x1p50 : 1e300))
            BOOST_THROW_EXCEPTION(std::overflow_error(std::string("the sum of ") + what
                + " along a path can exceed what the elementary problems hold exactly (2^50)"));
    }

    bool has_lower_limits() const noexcept
    {
        return std::any_of(
            rules_.begin(), rules_.end(), [](const auto& rule) { return rule.lower > 0; });
    }

    const csr_graph& graph() const noexcept { return g_; }
    double cost(id a) const { return cost_(a); }
    std::size_t resource_count() const noexcept { return rules_.size(); }
    double use(std::size_t k, id a) const noexcept
    {
        return static_cast< double >(g_.weight(a, k + 1));
    }
    static bool is_whole(std::size_t) noexcept { return std::is_integral_v< sum >; }
    double opens(std::size_t k, id v, bool) const noexcept
    {
        return rules_[k].windows.empty() ? 0 : static_cast< double >(rules_[k].windows[v].opens);
    }
    double closes(std::size_t k, id v, bool) const noexcept
    {
        return static_cast< double >(
            rules_[k].windows.empty() ? rules_[k].upper : rules_[k].windows[v].closes);
    }

    const resources& initial() const noexcept { return initial_; }
    const dominance_function& dominance() const noexcept { return dominance_; }
    static double cost(const resources& r) noexcept { return r.cost; }
    static double used(const resources& r, std::size_t k) noexcept { return r.used[k]; }
    static bool absorbs(resources& r, double penalty) noexcept { return r.cost += penalty, true; }
    static const route_tally::word* free_counters(const resources&) noexcept { return nullptr; }

    auto goal_below(double band) const
    {
        return spprc::best(goal_.count, &resources::cost).below(band);
    }

    bool extend(resources& to, const resources&, id a) const
    {
        const id head = g_.heads[a];
        to.cost += cost_(a);
        for (std::size_t k = 0; k < rules_.size(); ++k)
        {
            to.used[k] = (std::max)(to.used[k] + use(k, a), opens(k, head, false));
            if (to.used[k] > closes(k, head, false)
                || (head == target_ && to.used[k] < static_cast< double >(rules_[k].lower)))
                return false;
        }
        return true;
    }

private:
    const Csr& g_;
    Cost cost_;
    route_goal goal_;
    id target_;
    std::vector< resource_rule< sum > > rules_;
    resources initial_;
    dominance_function dominance_;
};

// What the parts of a call say about the vertices and edges of a prepared graph.
struct route_marks
{
    item_table items;
    std::vector< bool > is_forbidden; // by arc, or empty

    template < class Prepared, class Options >
    void read([[maybe_unused]] const Prepared& graph, [[maybe_unused]] const Options& settings)
    {
        if constexpr (count_parts< Options, item_part > != 0)
        {
            const auto item_of = detail::part_or< item_part >(settings, nullptr);
            items = { {}, item_of.by_edge, true };
            if constexpr (decltype(item_of)::by_edge)
                for (const auto& e : prepared_access::edges(graph))
                    items.items.push_back(item_of(e));
            else
                for (const auto& v : prepared_access::vertices(graph))
                    items.items.push_back(item_of(v));
        }
        if constexpr (count_parts< Options, edge_filter_part > != 0)
        {
            const auto filter = detail::part_or< edge_filter_part >(settings, nullptr);
            for (const auto& e : prepared_access::edges(graph))
                is_forbidden.push_back(filter.forbids(e));
        }
    }
};

// Column 0, and infinity for a forbidden arc.
template < class Csr > struct marked_costs
{
    const Csr& g;
    const route_marks& marks;

    double operator()(id a) const
    {
        return !marks.is_forbidden.empty() && marks.is_forbidden[a]
            ? top< double >
            : static_cast< double >(g.weight(a, 0));
    }
};

// The pulse knows two resources and their upper limits. It is for those who ask, and for graphs so
// small that setting up the labeling would take longer.
inline std::optional< std::vector< route > > solve_by_pulse(const route_problem& problem,
    const route_goal& goal, elementary_settings settings, budget& limits)
{
    const bool is_tiny = settings.method == elementary_method::automatic && problem.size() <= 7
        && settings.effort == effort::optimum && settings.extra_paths == 0;
    if (!is_tiny && settings.method != elementary_method::pulse)
        return std::nullopt;
    if (is_tiny)
        settings.bounding_matrix = settings.detour = false;
    return route_pulse(problem, goal, settings, limits).solve();
}

template < class Csr, class Cost, class Options >
csr_paths< typename Csr::sum > solve_route_query(const Csr& g, id s, id t,
    const std::vector< limit >& limits, const item_table& items, Cost cost, const route_goal& goal,
    const Options& options, budget& shared)
{
    using sum = typename Csr::sum;
    const weighted_routes< Csr, Cost > query(g, s, t, limits, cost, goal, items.exists);
    const auto settings = detail::part_or< elementary_settings >(options, elementary_settings());
    check_settings(settings);
    meter work(shared);
    route_model model = route_builder(query, items, s, t).build(work);
    const route_problem& problem = model.problem;
    query.require_exact(problem.longest, "the costs");
    if (shared.stopped())
        return {};

    if constexpr (std::is_integral_v< sum > && count_parts< Options, subset_row_cuts > != 0)
        for (const auto& cut : detail::part_or< subset_row_cuts >(options, nullptr).cuts)
            if (cut.penalty != std::floor(cut.penalty))
                reject("a cut's penalty is a fraction, but all weights are integers");

    const bool needs_judge
        = !model.spares.empty() || query.has_lower_limits() || !problem.has_own_items;
    auto routes = needs_judge || items.exists || has_tallies< Options > || goal.is_distinct
        ? std::nullopt
        : solve_by_pulse(problem, goal, settings, shared);
    if (!routes)
    {
        route_search search { model, goal, { problem.has_whole_costs },
            detail::start_paths_of(settings, problem, s, t, g.size(),
                [](std::size_t v) { return static_cast< id >(v); }),
            items.exists ? most_items : g.size(), needs_judge, shared };
        search.run(query, options);
        routes = std::move(search.routes);
        shared.raise_lower_bound(search.lower_bound);
    }
    else if (!shared.stopped())
        shared.raise_lower_bound(routes->empty() ? goal.threshold : routes->front().end.cost);

    csr_paths< sum > paths;
    for (const route& found : *routes)
    {
        auto end = query.initial();
        auto& path = paths.emplace_back();
        for (const id a : found.arcs)
        {
            [[maybe_unused]] const bool feasible
                = query.extend(end, end, path.edges.emplace_back(problem.arcs[a].original));
            BOOST_ASSERT(feasible);
        }
        path.objective = static_cast< sum >(has_tallies< Options > ? found.end.cost : end.cost);
        for (const double used : end.used)
            path.resources.push_back(static_cast< sum >(used));
    }
    return paths;
}

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ROUTE_QUERY_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ROUTE_QUERY_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/driver/solve_routes.hpp>
#include <boost/graph/spprc/detail/route/numeric_model.hpp>
#include <boost/graph/spprc/detail/route/route_options.hpp>
#include <boost/graph/spprc/detail/route_pulse/solve_by_pulse.hpp>
#include <boost/graph/spprc/forbid_edges.hpp>
#include <boost/graph/spprc/items.hpp>
#include <boost/graph/spprc/problems/detail/query.hpp>
#include <boost/graph/spprc/problems/detail/resource_rule.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost::spprc::detail
{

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

// An elementary ready-made problem in numbers. It has the vertices of the prepared graph, and the
// arcs that are not forbidden.
struct routing_query : numeric_problem
{
    std::vector< id > arcs; // their numbers there
};

template < class Sum > void require_exact(double most, const char* what)
{
    if (most >= (std::is_integral_v< Sum > ? exact_in_a_double : 1e300))
        BOOST_THROW_EXCEPTION(std::overflow_error(std::string("the sum of ") + what
            + " along a path can exceed what the elementary problems hold exactly (2^50)"));
}

// The resources are the columns from the second on. The result is unusable at a limit, and has no
// target if a clock cannot even start.
template < class Csr, class Cost >
routing_query read_routing_query(const Csr& g, id s, id t, const std::vector< limit >& limits,
    const route_marks& marks, Cost cost, budget& shared)
{
    using sum = typename Csr::sum;
    detail::require_a_limit_each(g, limits.size());
    routing_query q;
    q.source = s;
    q.target = t;
    q.items = { {}, marks.items.by_arc, marks.items.exists };
    q.has_whole_costs = true;
    q.facts.resize(1);
    meter work(shared);
    q.arcs.reserve(g.heads.size());
    q.heads.reserve(g.heads.size());
    q.weights.reserve(g.heads.size());
    for (id v = 0; v < g.size() && work.proceed(4 * (g.first_out[v + 1] - g.first_out[v])); ++v)
    {
        for (id a = g.first_out[v]; a != g.first_out[v + 1]; ++a)
            if (marks.is_forbidden.empty() || !marks.is_forbidden[a])
            {
                q.arcs.push_back(a);
                q.heads.push_back(g.heads[a]);
                const double c = q.weights.emplace_back(static_cast< double >(cost(a)));
                q.has_whole_costs
                    = q.has_whole_costs && (std::is_integral_v< sum > || c == std::floor(c));
            }
        q.first_out.push_back(static_cast< id >(q.heads.size()));
        q.note_facts(v, 0);
    }
    detail::require_exact< sum >(q.facts[0].longest_path, "the costs");
    q.has_whole_costs = q.has_whole_costs && q.facts[0].longest_path < safely_exact;
    if (!marks.items.by_arc)
        q.items.items = marks.items.items;
    for (std::size_t i = 0; marks.items.by_arc && i < q.arcs.size(); ++i)
        q.items.items.push_back(marks.items.items[q.arcs[i]]);

    q.resources.resize(limits.size());
    for (std::size_t k = 0;
         k < limits.size() && q.claim_growth(work.memory()) && work.proceed(q.arcs.size()); ++k)
    {
        g.require_non_negative(k + 1, "a resource");
        resource_rule< sum > rule(limits[k], g, k + 1);
        detail::require_exact< sum >(static_cast< double >(rule.upper), "a resource");
        if (marks.items.exists) // then a path may be a walk
            rule = resource_rule< sum >(limits[k], g, k + 1, true);
        numeric_problem::resource& r = q.resources[k];
        r.is_whole = std::is_integral_v< sum >;
        r.is_limited = true;
        r.least_at_target = static_cast< double >(rule.lower);
        r.grows_exactly = rule.windows.empty();
        r.opens.assign(g.size(), 0);
        r.closes.assign(g.size(), static_cast< double >(rule.upper));
        for (std::size_t v = 0; v < rule.windows.size(); ++v)
        {
            r.opens[v] = static_cast< double >(rule.windows[v].opens);
            r.closes[v] = static_cast< double >(rule.windows[v].closes);
        }
        r.start = r.opens[s];
        q.target = r.start <= r.closes[s] ? q.target : no_id;
        r.uses.reserve(q.arcs.size());
        for (const id a : q.arcs)
            r.uses.push_back(static_cast< double >(g.weight(a, k + 1)));
    }
    return q;
}

template < class Csr, class Cost, class Options >
csr_paths< typename Csr::sum > solve_route_query(const Csr& g, id s, id t,
    const std::vector< limit >& limits, const route_marks& marks, Cost cost, const route_goal& goal,
    const Options& options, budget& shared)
{
    using sum = typename Csr::sum;
    routing_query query = detail::read_routing_query(g, s, t, limits, marks, cost, shared);
    route_request request
        = detail::request_for(options, goal, marks.items.exists ? most_items : g.size());
    request.starts = start_paths_of(request.settings, s, t, g.size(), {});
    for (const auto& cut : request.cuts.cuts)
        if (std::is_integral_v< sum > && cut.penalty != std::floor(cut.penalty))
            reject("a cut's penalty is a fraction, but all weights are integers");
    if (shared.stopped())
        return {};

    numeric_model model(query, shared.memory());
    std::vector< found_route > routes;
    if (shared.plan(asks_for_the_pulse(query, request) ? fact::pulse_parts : fact::none).loop
        == search_loop::buckets)
        routes = detail::solve_routes< lazy< Csr > >(query, model, request, shared);
    else if constexpr (count_parts< Options, elementary_settings > != 0)
        routes = detail::solve_by_pulse< lazy< Csr > >(query, request, shared);
    note_unused_settings(request.settings, shared);

    csr_paths< sum > paths;
    for (const found_route& found : routes)
    {
        if (!(found.cost < goal.threshold))
            continue;
        auto& path = paths.emplace_back();
        std::vector< double > used(limits.size());
        model.start(used.data());
        for (const id a : found.arcs)
        {
            [[maybe_unused]] const bool feasible = model.advance(used.data(), a);
            BOOST_ASSERT(feasible);
            path.edges.push_back(query.arcs[a]);
        }
        path.objective = static_cast< sum >(found.cost);
        for (const double x : used)
            path.resources.push_back(static_cast< sum >(x));
    }
    return paths;
}

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_ORIENTEERING_PATH_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_ORIENTEERING_PATH_HPP

#include <boost/graph/spprc/prepared_graph.hpp>
#include <boost/graph/spprc/problems/detail/route_query.hpp>
#include <boost/graph/spprc/problems/elementary_settings.hpp>
#include <boost/graph/spprc/problems/limit.hpp>
#include <boost/graph/spprc/problems/solution.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <cmath>
#include <type_traits>

namespace boost::spprc
{
namespace detail
{

// Column 0 is the score of an arc's head, and column 1 its travel time.
template < class Options > struct orienteering_problem
{
    static_assert(has_only_parts< Options, elementary_settings >,
        "orienteering_path: options.with(...) takes an elementary_settings");

    const limit& clock;
    any_number source_score;
    const Options& settings;

    static constexpr unsigned facts = fact::routing_problem | fact::goal | fact::described;

    template < class Csr >
    csr_paths< typename Csr::sum > operator()(const Csr& g, id s, id t, budget& shared) const
    {
        using sum = typename Csr::sum;
        if (std::is_integral_v<
                sum > && std::abs(source_score.as_value< double >()) >= too_large< int >)
            overflow("the source's score");
        const auto cost
            = [&](id a) { return g.heads[a] == s ? 0 : -static_cast< double >(g.weight(a, 0)); };
        // Staying at home is a round trip too, so another has to score something.
        const resource_rule< sum > rule(clock, g, 1);
        sum start = 0;
        const bool can_stay = s == t && rule.arrive(start, s) && start >= rule.lower;
        const route_goal goal { 1, can_stay ? 0 : unreachable< double > };
        auto paths
            = detail::solve_route_query(g, s, t, { clock }, {}, cost, goal, settings, shared);
        if (can_stay && paths.empty())
            paths.push_back({ 0, { start }, {} });
        for (auto& path : paths)
            path.objective = source_score.as_value< sum >() - path.objective;
        return paths;
    }
};

} // namespace detail

/// The path from s to t that collects the highest score and visits no vertex twice. Every vertex on
/// it counts once, its ends included. If s is t it is a round trip, which may be empty.
///
/// `score` is a vertex property map. `travel` is an edge property map, which should include the
/// time spent at the edge's source. `clock` is at_most(budget) or time_windows(...).
template < class Graph, class ScoreMap, class TravelMap, class Options = options >
auto orienteering_path(const Graph& g, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, const ScoreMap& score,
    const TravelMap& travel, const limit& clock, const Options& settings = {})
{
    using edge = typename graph_traits< Graph >::edge_descriptor;
    const auto& index = get(vertex_index, g);
    const auto graph = detail::indexed_graph< Graph, std::decay_t< decltype(index) > > { g, index };
    graph.index(s, graph.size(), "the source");
    const auto score_of = [&](const auto& v, const char* whose)
    {
        const auto x = detail::as_number(detail::value_at(score, v));
        if (!std::isfinite(static_cast< double >(x)))
            detail::reject(std::string(whose) + " score is NaN or infinite");
        return x;
    };
    const auto own_score = score_of(s, "the source's");
    const auto head_score = make_function_property_map< edge >(
        [&](const edge& e) { return score_of(detail::head_of(e, g), "a vertex's"); });
    auto found = detail::query_graph(g, s, t, settings,
        detail::orienteering_problem< Options > { clock, own_score, settings }, head_score, travel);
    found.lower_bound = result().lower_bound; // a score is no cost
    return found;
}

} // namespace boost::spprc

#endif

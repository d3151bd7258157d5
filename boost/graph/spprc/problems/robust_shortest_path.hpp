// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_ROBUST_SHORTEST_PATH_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_ROBUST_SHORTEST_PATH_HPP

#include <boost/graph/spprc/prepared_graph.hpp>
#include <boost/graph/spprc/problems/detail/robust_search.hpp>
#include <boost/graph/spprc/problems/limit.hpp>
#include <boost/graph/spprc/problems/solution.hpp>

#include <algorithm>
#include <cstdint>
#include <type_traits>

namespace boost::spprc
{
namespace detail
{

struct robust_problem
{
    template < class Options > static const options& checked(const Options& settings) noexcept
    {
        static_assert(has_only_parts< Options >, "robust_shortest_path takes no options.with(...)");
        return settings;
    }
    any_number b, w;

    static constexpr unsigned facts = fact::road_problem;

    template < class Csr >
    csr_paths< typename Csr::sum > operator()(const Csr& g, id s, id t, budget& shared) const
    {
        using sum = typename Csr::sum;
        if (g.columns() == 0 && !g.heads.empty())
            reject("the edges have no scenarios");
        double longest = 0;
        double share = 0;
        sum heaviest = 0;
        for (std::size_t k = 0; k < g.facts.size(); ++k)
        {
            g.require_non_negative(k, "a scenario's cost");
            g.require_safe_sums(k, "a scenario's costs");
            share = (std::max)(share, g.tolerance_of(k));
            longest = (std::max)(longest, g.facts[k].longest_path);
            heaviest = (std::max)(heaviest, sum(g.facts[k].most));
        }
        const sum limit = (std::min)(w.as_upper< sum >(share), more_than< sum >(longest));
        const sum target = std::clamp(b.as_upper< sum >(share), sum(-1), (std::max)(limit, sum(0)));
        if (limit < 0)
            return {};
        // A sum so far, an arc and a distance must fit in a lane together.
        if constexpr (std::is_same_v< typename Csr::weight_type, std::int32_t >)
            if (2 * limit + heaviest < (std::numeric_limits< std::int32_t >::max)())
                return robust_search< Csr, std::int32_t >(g, s, t,
                    static_cast< std::int32_t >(target), static_cast< std::int32_t >(limit), shared)
                    .solve();
        return robust_search< Csr, sum >(g, s, t, target, limit, shared).solve();
    }
};

} // namespace detail

/// The bw-robust path (Roy, 2010): it costs at most w in every scenario, and at most b in as many
/// as possible. That number is its objective, and its resources are its cost in each scenario.
///
/// Each of the graph's columns is a scenario. No cost may be negative.
template < class Graph, class Storage, class Options = options >
auto robust_shortest_path(const prepared_graph< Graph, Storage >& graph,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, limit_value b, limit_value w,
    const Options& settings = {})
{
    return detail::query_prepared(
        graph, s, t, detail::robust_problem::checked(settings), detail::robust_problem { b, w });
}

/// The same, for one query. `scenarios` gives each edge a range of costs.
template < class Graph, class ScenarioMap, class Options = options >
auto robust_shortest_path(const Graph& g, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, const ScenarioMap& scenarios,
    limit_value b, limit_value w, const Options& settings = {})
{
    return detail::query_graph(g, s, t, detail::robust_problem::checked(settings),
        detail::robust_problem { b, w }, scenarios);
}

} // namespace boost::spprc

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_FIXABLE_EDGES_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_FIXABLE_EDGES_HPP

#include <boost/graph/spprc/problems/detail/query.hpp>
#include <boost/graph/spprc/problems/detail/route_query.hpp>

#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::spprc
{

/// The answer of fixable_edges. After a stop it holds those that had been proved by then.
template < class Edge > struct edge_report : result
{
    std::vector< Edge > edges;
};

namespace detail
{

// Marks the arcs that no relaxed path up to `cutoff` takes. The passes go on while they pay.
inline void drop_arcs(const route_model& model, relaxed_state_space& known, double cutoff)
{
    const route_problem& p = model.problem;
    std::vector< bool > has_had_turn(model.relaxed.size() + 2); // by resource
    known.is_dropped.assign(p.arcs.size(), false);
    known.with_relaxation(
        [&](auto& relaxation)
        {
            relaxation.checks_arcs = true;
            while (known.still_fits())
            {
                const std::size_t before = relaxation.arcs().size();
                std::vector< id > runaway;
                std::vector< std::vector< id > > cheapest;
                const bool passed = relaxation.pass(cutoff, runaway,
                    [&](std::size_t rank, bool, const std::vector< id >& path)
                    { return cheapest.push_back(path), rank < 60; });
                if (!passed && !known.ng.forbid_cycles(runaway))
                    return true;
                if (!passed)
                    continue;
                known.is_dropped.assign(p.arcs.size(), true);
                for (const auto& a : relaxation.arcs())
                    known.is_dropped[a.original] = false;

                const bool best_has_cycle = !cheapest.empty() && known.ng.has_cycle(cheapest[0]);
                bool has_cycles = false;
                for (const auto& path : cheapest)
                    has_cycles = known.ng.forbid_cycles(path) || has_cycles;
                // Each resource that is seen to bind has one turn in the second place.
                for (const auto& path : cheapest)
                {
                    const std::size_t broken
                        = p.follow(path) ? model.first_violated(path) : model.relaxed.size();
                    if (broken == model.relaxed.size() && (known.watches_both || p.follow(path)))
                        continue;
                    const std::size_t number
                        = (broken == model.relaxed.size() ? model.watched[1]
                                                          : model.relaxed[broken].origin)
                              .number;
                    known.second_binds = has_had_turn[number];
                    has_had_turn[number] = true;
                    if (known.watch(broken))
                        return false;
                }
                if (!best_has_cycle && (!has_cycles || 4 * relaxation.arcs().size() > before))
                    return true;
            }
            return false;
        });
}

// Its one "path" is the list of arcs.
template < class Options > struct fixing_problem
{
    static_assert(has_only_parts< Options, item_part, edge_filter_part, subset_row_cuts, item_pairs,
                      warm_start >,
        "fixable_edges: options.with(...) takes items, forbid_edges, cuts, pairs and a warm_start");

    const std::vector< limit >& limits;
    double gap;
    const Options& settings;
    route_marks marks {};

    template < class Prepared > void look_at(const Prepared& graph) { marks.read(graph, settings); }

    static bool needs_only_totals() noexcept { return false; }

    template < class Csr >
    csr_paths< typename Csr::sum > operator()(const Csr& g, id s, id t, budget& shared) const
    {
        if (std::isnan(gap))
            reject("fixable_edges: the gap is NaN");
        detail::require_a_limit_each(g, limits.size());
        const weighted_routes query(
            g, s, t, limits, marked_costs< Csr > { g, marks }, {}, marks.items.exists);
        meter work(shared);
        route_model model = route_builder(query, marks.items, s, t).build(work);
        route_problem& p = model.problem;
        query.require_exact(p.longest, "the costs");
        if (shared.stopped())
            return {};
        const cut_counters cuts
            = detail::tally_for(settings, p, marks.items.exists ? most_items : g.size(), false);
        keep_tally(p, cuts);

        const elementary_settings defaults;
        relaxed_state_space known(model, defaults, false, detail::lessons_in(settings), shared);
        known.remember_neighbours(4);
        drop_arcs(
            model, known, gap + (p.has_whole_costs ? 0 : slack< double > * magnitude(p.longest)));

        std::vector< bool > is_useful(g.heads.size());
        for (const auto& a : p.arcs)
            is_useful[a.original] = !known.is_dropped[p.number(a)];
        csr_paths< typename Csr::sum > answer(1);
        for (id a = 0; a < is_useful.size(); ++a)
            if (!is_useful[a])
                answer[0].edges.push_back(a);
        return answer;
    }
};

template < class Edge, class Number >
edge_report< Edge > report_edges(solution< Edge, Number > found)
{
    return { found, found.paths.empty() ? std::vector< Edge >() : std::move(found.paths[0].edges) };
}

} // namespace detail

/// Edges that lie on no path of elementary_shortest_paths that costs at most `gap`. With reduced
/// costs, and the gap between the best known solution and the dual bound, no better solution takes
/// them.
///
/// Some such edges may be missing, since the proof is a relaxation. On an acyclic graph with one
/// resource none is. For a model of your own, pass the maps and limits of its description.
template < class Graph, class Storage, class Options = options >
auto fixable_edges(const prepared_graph< Graph, Storage >& graph,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, const std::vector< limit >& limits,
    double gap, const Options& settings = {})
{
    return detail::report_edges(detail::query_prepared(
        graph, s, t, settings, detail::fixing_problem< Options > { limits, gap, settings }));
}

/// The same, for one query. `resources` gives each edge a number, or a range of them.
template < class Graph, class CostMap, class ResourceMap, class Options = options >
auto fixable_edges(const Graph& g, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, const CostMap& cost,
    const ResourceMap& resources, const std::vector< limit >& limits, double gap,
    const Options& settings = {})
{
    return detail::report_edges(detail::query_graph(g, s, t, settings,
        detail::fixing_problem< Options > { limits, gap, settings }, cost, resources));
}

} // namespace boost::spprc

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DAG_DAG_LABELING_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DAG_DAG_LABELING_HPP

#include <boost/graph/spprc/detail/call/cutoff_passes.hpp>
#include <boost/graph/spprc/detail/call/label_kinds.hpp>
#include <boost/graph/spprc/detail/call/stock_call.hpp>
#include <boost/graph/spprc/detail/dag/sweep.hpp>
#include <boost/graph/spprc/detail/ranking/path_ranking.hpp>
#include <boost/graph/spprc/prepared_dag.hpp>

#include <type_traits>

namespace boost::spprc::detail
{

// Calls `solve` with the caller's prepared order, or with one that it makes now.
template < class Model, class Output, class Options, class Solve >
void with_acyclic_graph(const Model& model, const Output& output,
    [[maybe_unused]] const Options& settings, [[maybe_unused]] budget& limits, Solve solve)
{
    if constexpr (count_parts< Options, prepared_dag_part > != 0)
    {
        const prepared_dag< typename Model::graph > prepared
            = detail::part_or< prepared_dag_part >(settings, nullptr);
        dag_access::require_graph(prepared, model.g);
        dag_access::require_ends(prepared, model.source_index(),
            output.targets().size() == 1 ? model.target_index(output.targets()[0]) : no_id);
        solve(dag_access::order(prepared));
    }
    else
    {
        acyclic_graph< typename Model::vertex, typename Model::edge > dag(limits.memory());
        if (meter work(limits); !dag.build(model, model.source, output.targets(), work))
            return;
        solve(dag);
    }
}

// Hands on the fronts that a sweep has at the targets, or what can be saved of them after a stop.
template < class Sweep, class Passes, class Output >
void deliver_targets(Sweep& search, const typename Sweep::graph& dag, Passes& passes,
    Output& output, const budget& limits)
{
    if (limits.stopped())
        search.salvage();
    arena unlimited;
    buffer< typename Sweep::handle > front(unlimited);
    for (id v = 0; v < dag.size(); ++v)
    {
        if (!dag.is_target(v))
            continue;
        front.clear();
        for (id i = 0; i < search.front_size(v); ++i)
            front.push_back({ v, i });
        passes.deliver(dag.index(v), front, search, output);
    }
}

// One pass over the whole graph.
template < class Passes, class Labels, class Dag, class Skyline, class Output >
void sweep_forward(Passes& passes, Labels& labels, const Dag& dag, const Skyline& skyline,
    Output& output, budget& limits)
{
    sweep search(passes.model(), dag, labels, skyline, limits);
    thread_team team(limits);
    search.run(team, 0, dag.size());
    if constexpr (Passes::is_distinct)
        if (!limits.stopped() && dag.size() != 0)
        {
            using model = std::decay_t< decltype(passes.model()) >;
            extended_paths< typename model::vertex, typename model::edge > kept(limits.memory());
            search.list_kept(kept);
            distinct_set< typename model::resources, typename model::edge,
                typename Passes::goal_type >
                found(passes.goal(), limits);
            detail::rank_plain_paths(passes.model(), kept, passes.target(), found, limits);
            if (found.size() != 0 || !limits.stopped()
                || limits.report().status == status::path_limit)
                return detail::deliver_distinct(found, passes, passes.target(), output);
        }
    detail::deliver_targets(search, dag, passes, output, limits);
}

// dag_spprc, behind its overloads.
struct dag_labeling
{
    static constexpr unsigned facts = fact::dag_call;
    template < class Model, class Output, class Allocator, class Visitor, class Options >
    static void run(const Model& model, Output& output, Allocator& allocator, Visitor& visitor,
        const Options& settings, budget& limits)
    {
        static_assert(has_only_parts< Options, skyline_policy, strategy, goal_part,
                          prepared_dag_part, edge_filter_part, warm_start, effort >,
            "dag_spprc: options.with(...) takes a skyline policy, strategies, a goal, "
            "forbid_edges, a prepared_dag, a warm_start and an effort");
        detail::with_acyclic_graph(model, output, settings, limits,
            [&]([[maybe_unused]] const auto& dag)
            {
                if constexpr (detail::goes_best_first< Options, Output >(facts))
                {
                    best_first< lazy< decltype(dag) > >::run(
                        model, output, allocator, visitor, settings, limits);
                    detail::note_unused_kinds< skyline_policy >(settings, limits);
                }
                else
                {
                    const auto skyline
                        = detail::part_or< skyline_policy >(settings, default_skyline());
                    cutoff_passes passes(model, output, settings, limits);
                    detail::with_labels(passes.model(), allocator, visitor, limits,
                        [&](auto&& labels)
                        {
                            while (passes.needs_pass())
                                detail::sweep_forward(passes, labels, dag, skyline, output, limits);
                        });
                }
            });
    }
};

} // namespace boost::spprc::detail

#endif

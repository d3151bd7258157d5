// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DAG_BIDIRECTIONAL_LABELING_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DAG_BIDIRECTIONAL_LABELING_HPP

#include <boost/graph/spprc/detail/dag/dag_labeling.hpp>
#include <boost/graph/spprc/detail/dag/sweep_join.hpp>

#include <algorithm>
#include <cstdint>
#include <type_traits>

namespace boost::spprc::detail
{

struct milestone_part
{
    static constexpr const char* part_name = "milestone";
};

template < class Vertex > struct fixed_milestone : milestone_part
{
    Vertex vertex;
};

template < class Join, class Graph, class Forward, class Backward >
using join_call
    = predicate_call< Join, const Graph, Forward, Forward, Backward, const vertex_of< Graph > >;

// bidirectional_dag_spprc, behind its overloads (Zeng and Zhao, section III.C).
template < class Container, class Extend, class Dominance, class Join >
struct bidirectional_labeling
{
    const Container& initial;
    const Extend& extend;
    const Dominance& dominance;
    const Join& join;

    static constexpr unsigned facts = fact::dag_call;

    template < class Model, class Output, class Allocator, class Visitor, class Options >
    void run(const Model& model, Output& output, Allocator& allocator, Visitor& visitor,
        const Options& settings, budget& limits) const
    {
        static_assert(has_only_parts< Options, skyline_policy, strategy, goal_part,
                          prepared_dag_part, milestone_part, edge_filter_part, warm_start, effort >,
            "bidirectional_dag_spprc: options.with(...) takes a milestone, a skyline policy, "
            "strategies, a goal, forbid_edges, a prepared_dag, a warm_start and an effort");
        constexpr bool join_ok = is_valid< join_call, Join, typename Model::graph,
            typename Model::resources, Container >;
        static_assert(join_ok,
            "the join must be callable, when const, as bool(graph, joined, forward, backward, "
            "vertex)");
        [[maybe_unused]] const auto backward_model
            = detail::without_forbidden_edges(detail::make_model(model.g, model.index_map,
                                                  output.targets()[0], initial, extend, dominance),
                settings);
        if constexpr (detail::goes_best_first< Options, Output >(facts))
        {
            detail::with_acyclic_graph(model, output, settings, limits,
                [&](const auto&) {
                    best_first< lazy< Model > >::run(
                        model, output, allocator, visitor, settings, limits);
                });
            detail::note_unused_kinds< skyline_policy, milestone_part >(settings, limits);
        }
        else if constexpr (decltype(backward_model)::check() && join_ok)
            detail::with_acyclic_graph(model, output, settings, limits,
                [&](const auto& dag)
                {
                    std::decay_t< decltype(dag) > reversed(limits.memory());
                    if (meter work(limits); dag.size() == 0 || !reversed.reverse(dag, work))
                        return;
                    id milestone = no_id;
                    if constexpr (count_parts< Options, milestone_part > != 0)
                        milestone = dag.rank(model.index(
                            static_cast< typename Model::vertex >(
                                detail::part_or< milestone_part >(settings, nullptr).vertex),
                            model.size(), "the milestone"));
                    cutoff_passes passes(model, output, settings, limits);
                    detail::with_labels(passes.model(), allocator, visitor, limits,
                        [&](auto&& labels)
                        {
                            const auto skyline
                                = detail::part_or< skyline_policy >(settings, default_skyline());
                            // Dominated paths are ranked from a whole forward sweep.
                            for (bool joins_hold = !wants_distinct< Options >; passes.needs_pass();)
                            {
                                if constexpr (!wants_distinct< Options >)
                                    joins_hold = joins_hold
                                        && this->pass(passes, labels, backward_model, dag, reversed,
                                            milestone, skyline, output, limits);
                                if (!joins_hold)
                                    detail::sweep_forward(
                                        passes, labels, dag, skyline, output, limits);
                            }
                        });
                });
    }

    // False, with nothing delivered, if the extension refutes a path of the joined front. The
    // backward label of that path may have dominated one that would have passed, so only a forward
    // sweep can tell the answer.
    template < class Passes, class Labels, class BackwardModel, class Dag, class Skyline,
        class Output >
    bool pass(Passes& passes, Labels& labels, const BackwardModel& backward_model, const Dag& dag,
        const Dag& reversed, id milestone, const Skyline& skyline, Output& output,
        budget& limits) const
    {
        bare_labels backward_labels(backward_model);
        sweep forward(passes.model(), dag, labels, skyline, limits);
        sweep backward(backward_model, reversed, backward_labels, skyline, limits);
        sweep_join joins(
            passes.model(), dag, forward, backward, backward_model, join, skyline, limits);
        thread_team team(limits);
        // A join that must form every pair is cheap only while one side is small.
        milestone = meet(team, forward, backward, dag.size(), milestone,
            decltype(joins)::prunes_pairs ? 1 : 16, limits);
        if (!forward.run(team, milestone, dag.size(), milestone))
            return detail::deliver_targets(forward, dag, passes, output, limits), true;

        joins.run(team, milestone);
        if (!joins.confirm(
                [&](auto& to, auto& from, const auto& e) { return passes.replay(to, from, e); })
            && !limits.stopped())
            return false;
        spelled_paths< typename std::decay_t< decltype(passes.model()) >::resources,
            typename BackwardModel::edge >
            paths;
        joins.list(paths);
        passes.deliver(dag.index(dag.size() - 1), paths.front, paths, output);
        return true;
    }

    // Sweeps forward over the ranks before the milestone and backward over the rest. Unless it is
    // given, the side whose last stretch made fewer labels takes the next.
    template < class Forward, class Backward >
    static id meet(thread_team& team, Forward& forward, Backward& backward, id n, id milestone,
        std::uint64_t backward_weight, budget& limits)
    {
        if (milestone != no_id)
            return forward.run(team, 0, milestone), backward.run(team, 0, n - milestone), milestone;
        id ahead = 0;
        id behind = 1;
        backward.run(team, 0, 1);
        for (std::uint64_t forward_labels = 0, backward_labels = 1;
             ahead + behind < n && !limits.stopped();)
        {
            const id stretch = (std::min)(n / 48 + 1, n - ahead - behind);
            const std::uint64_t before = limits.labels_created();
            const bool goes_forward = forward_labels <= backward_labels * backward_weight;
            id& done = goes_forward ? ahead : behind;
            goes_forward ? forward.run(team, done, done + stretch)
                         : backward.run(team, done, done + stretch);
            done += stretch;
            (goes_forward ? forward_labels : backward_labels) = limits.labels_created() - before;
        }
        return ahead;
    }
};

} // namespace boost::spprc::detail

#endif

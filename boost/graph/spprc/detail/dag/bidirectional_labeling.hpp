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

    template < class Model, class Output, class Allocator, class Visitor, class Options >
    void run(const Model& model, Output& output, Allocator& allocator, Visitor& visitor,
        const Options& settings, budget& limits) const
    {
        static_assert(has_only_parts< Options, skyline_policy, strategy, goal_part,
                          prepared_dag_part, milestone_part >,
            "bidirectional_dag_spprc: options.with(...) takes a milestone, a skyline policy, "
            "strategies, a goal and a prepared_dag");
        constexpr bool join_ok = is_valid< join_call, Join, typename Model::graph,
            typename Model::resources, Container >;
        static_assert(join_ok,
            "the join must be callable, when const, as bool(graph, joined, forward, backward, "
            "vertex)");
        const auto backward_model = detail::make_model(
            model.g, model.index_map, output.targets()[0], initial, extend, dominance);
        if constexpr (decltype(backward_model)::check() && join_ok)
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
                    guide pilot(model, output, settings, limits);
                    detail::with_labels(pilot.model(), allocator, visitor, limits,
                        [&](auto&& labels)
                        {
                            const auto skyline
                                = detail::part_or< skyline_policy >(settings, default_skyline());
                            for (bool joins_hold = true; pilot.needs_pass();)
                            {
                                joins_hold = joins_hold
                                    && this->pass(pilot, labels, backward_model, dag, reversed,
                                        milestone, skyline, output, limits);
                                if (!joins_hold)
                                    detail::sweep_forward(
                                        pilot, labels, dag, skyline, output, limits);
                            }
                        });
                });
    }

    // False, with nothing delivered, if the extension refutes a path of the joined front. The
    // backward label of that path may have dominated one that would have passed, so only a forward
    // sweep can tell the answer.
    template < class Guide, class Labels, class BackwardModel, class Dag, class Skyline,
        class Output >
    bool pass(Guide& pilot, Labels& labels, const BackwardModel& backward_model, const Dag& dag,
        const Dag& reversed, id milestone, const Skyline& skyline, Output& output,
        budget& limits) const
    {
        bare_labels backward_labels(backward_model);
        sweep forward(pilot.model(), dag, labels, skyline, limits);
        sweep backward(backward_model, reversed, backward_labels, skyline, limits);
        sweep_join joins(
            pilot.model(), dag, forward, backward, backward_model, join, skyline, limits);
        thread_team team(limits);
        // A join that must form every pair is cheap only while one side is small.
        milestone = meet(team, forward, backward, dag.size(), milestone,
            decltype(joins)::prunes_pairs ? 1 : 16, limits);
        if (!forward.run(team, milestone, dag.size(), milestone))
            return detail::deliver_targets(forward, dag, pilot, output, limits), true;

        joins.run(team, milestone);
        if (!joins.confirm(
                [&](auto& to, auto& from, const auto& e) { return pilot.replay(to, from, e); })
            && !limits.stopped())
            return false;
        label_memory unlimited;
        buffer< typename decltype(joins)::handle > front(unlimited);
        joins.list(front);
        pilot.deliver(dag.index(dag.size() - 1), front, joins, output);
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
            const std::uint64_t before = limits.report().labels_created;
            const bool goes_forward = forward_labels <= backward_labels * backward_weight;
            id& done = goes_forward ? ahead : behind;
            goes_forward ? forward.run(team, done, done + stretch)
                         : backward.run(team, done, done + stretch);
            done += stretch;
            (goes_forward ? forward_labels : backward_labels)
                = limits.report().labels_created - before;
        }
        return ahead;
    }
};

template < class T >
using backward_model_call = decltype(std::declval< const T& >().backward_initial());

// What follows the dominance: an allocator and a visitor or neither, then the backward container,
// extension, dominance and the join, or one object that has all four, then options or none.
struct bidirectional_call
{
    template < class Model, class Output, class... Rest >
    static result call(const Model& model, Output&& output, Rest&... rest)
    {
        constexpr std::size_t n = sizeof...(Rest);
        constexpr std::size_t given = n - (std::is_base_of_v< options, Rest > || ...);
        constexpr bool ready_made = (is_valid< backward_model_call, Rest > || ...);
        constexpr std::size_t backward_arguments = ready_made ? 1 : 4;
        constexpr bool well_formed = given == backward_arguments || given == backward_arguments + 2;
        static_assert(well_formed,
            "bidirectional_dag_spprc: after the stock arguments come the backward container, "
            "extension and dominance and a join, or an additive_model, then optionally "
            "spprc::options");
        if constexpr (well_formed)
        {
            constexpr std::size_t first = given - backward_arguments;
            const std::tuple< Rest&... > args(rest...);
            const auto run = [&](const auto& initial, const auto& extend, const auto& dominance,
                                 const auto& join)
            {
                const bidirectional_labeling<
                    std::remove_cv_t< std::remove_reference_t< decltype(initial) > >,
                    std::remove_reference_t< decltype(extend) >,
                    std::remove_cv_t< std::remove_reference_t< decltype(dominance) > >,
                    std::remove_reference_t< decltype(join) > >
                    algorithm { initial, extend, dominance, join };
                return without_backward< first, given >(algorithm, model, output, args,
                    std::make_index_sequence< first + n - given >());
            };
            if constexpr (ready_made)
            {
                const auto& parts = std::get< first >(args);
                return run(parts.backward_initial(), parts.backward_extension(),
                    parts.backward_dominance(), parts.join());
            }
            else
                return run(std::get< first >(args), std::get< first + 1 >(args),
                    std::get< first + 2 >(args), std::get< first + 3 >(args));
        }
        else
            return {};
    }

    // The allocator and the visitor are taken by value, as stock takes them.
    template < std::size_t First, std::size_t Given, class Algorithm, class Model, class Output,
        class Args, std::size_t... I >
    static result without_backward(const Algorithm& algorithm, const Model& model, Output& output,
        [[maybe_unused]] const Args& args, std::index_sequence< I... >)
    {
        return [&](auto... copies) {
            return detail::stock_call(algorithm, model, output, copies...);
        }(std::get< (I < First ? I : Given) >(args)...);
    }
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DAG_LABELING_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DAG_LABELING_HPP

#include <boost/graph/spprc/detail/label_kinds.hpp>
#include <boost/graph/spprc/detail/result_order.hpp>
#include <boost/graph/spprc/detail/stock_call.hpp>
#include <boost/graph/spprc/detail/sweep.hpp>

namespace boost::spprc::detail
{

// dag_spprc, behind its overloads.
struct dag_labeling
{
    template < class Model, class Output, class Allocator, class Visitor, class Options >
    static void run(const Model& model, Output& output, [[maybe_unused]] Allocator& allocator,
        [[maybe_unused]] Visitor& visitor, const Options& settings, budget& limits)
    {
        static_assert(has_only_parts< Options, skyline_policy >,
            "dag_spprc: options.with(...) takes a skyline policy");
        acyclic_graph< typename Model::vertex, typename Model::edge > dag(limits.memory());
        if (meter work(limits); !dag.build(model, model.source, output.targets(), work))
            return;
        const auto skyline = detail::part_or< skyline_policy >(settings, default_skyline());
        if constexpr (is_default_visitor< Visitor >)
            solve(model, dag, bare_labels< Model >(model), skyline, output, limits);
        else
            solve(model, dag,
                visited_labels< Model, Allocator, Visitor >(model, allocator, visitor, limits),
                skyline, output, limits);
    }

    template < class Model, class Dag, class Labels, class Skyline, class Output >
    static void solve(const Model& model, const Dag& dag, Labels labels, const Skyline& skyline,
        Output& output, budget& limits)
    {
        using engine = sweep< Model, Labels, Skyline >;
        engine search(model, dag, labels, skyline, limits);
        search.run();
        if (limits.stopped())
            search.salvage();

        label_memory unlimited;
        buffer< typename engine::handle > front(unlimited);
        for (id v = 0; v < dag.size(); ++v)
        {
            if (!dag.is_target(v))
                continue;
            front.clear();
            for (id i = 0; i < search.front_size(v); ++i)
                front.push_back({ v, i });
            detail::select_for_goal(front, search, whole_front());
            output.add(dag.index(v), front, search);
        }
    }
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_QUEUE_QUEUE_LABELING_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_QUEUE_QUEUE_LABELING_HPP

#include <boost/graph/spprc/detail/call/cutoff_passes.hpp>
#include <boost/graph/spprc/detail/call/stock_call.hpp>
#include <boost/graph/spprc/detail/queue/pooled_labels.hpp>
#include <boost/graph/spprc/detail/queue/queue_visitor_labels.hpp>
#include <boost/graph/spprc/recycle_containers.hpp>
#include <boost/graph/spprc/stop_at_target.hpp>

namespace boost::spprc::detail
{

// fast_r_c_shortest_paths, behind its overloads: labeling with a priority queue.
//
// The output of r_c_shortest_paths depends only on the sequence of heap operations and on the order
// in which each pair of labels is compared. Both are kept; everything around them is free to
// change. `Labels` holds the queue and the fronts:
//
//     start(), has_next(), pop(), is_empty()
//     accept(label)                  false if it is dominated
//     extend(label, edge, head, f)   calls f(new, old) on a feasible extension; false at a limit
//     finish(label)                  the popped label is done with
//     list(index, out)               the labels at a vertex, oldest first
struct queue_labeling
{
    enum class stopping
    {
        never,
        at_target_unless_lowered,
        at_target
    };

    template < class Options > static constexpr bool takes() noexcept
    {
        return has_only_parts< Options, strategy, goal_part, stop_at_target, recycle_containers,
            edge_filter_part, warm_start, effort >;
    }
    template < class Model, class Output, class Allocator, class Visitor, class Options >
    static void run(const Model& model, Output& output, [[maybe_unused]] Allocator& allocator,
        [[maybe_unused]] Visitor& visitor, const Options& settings, budget& limits)
    {
        static_assert(takes< Options >(),
            "fast_r_c_shortest_paths: options.with(...) takes strategies, a goal, forbid_edges, "
            "stop_at_target, recycle_containers, a warm_start and an effort");
        constexpr bool must_stop = count_parts< Options, stop_at_target > != 0;
        static_assert(!must_stop || (Output::single && count_parts< Options, goal_part > == 0),
            "fast_r_c_shortest_paths: stop_at_target is for the single-solution overload, without "
            "a goal");
        // Unasked, the single overload stops early only in a call that r_c_shortest_paths could
        // take too.
        constexpr stopping rule = must_stop ? stopping::at_target
            : Output::single && has_only_parts< Options, recycle_containers >
            ? stopping::at_target_unless_lowered
            : stopping::never;
        cutoff_passes passes(model, output, settings, limits);
        using guided = std::decay_t< decltype(passes.model()) >;
        while (passes.needs_pass())
        {
            meter work(limits);
            if constexpr (is_default_visitor< Visitor >)
                solve< rule >(passes,
                    pooled_labels< guided, count_parts< Options, recycle_containers > != 0 >(
                        passes.model(), rule != stopping::never ? passes.target() : no_id, work),
                    output, work);
            else
                solve< rule >(passes,
                    queue_visitor_labels< guided, Allocator, Visitor >(
                        passes.model(), allocator, visitor, work),
                    output, work);
        }
    }

    template < stopping Rule, class Passes, class Labels, class Output >
    static void solve(Passes& passes, Labels&& labels, Output& output, meter& work)
    {
        if (labels.start())
            search< Rule >(passes.model(), labels, output, work.shared());
        work.publish();
        arena unlimited;
        buffer< typename Labels::label > front(unlimited);
        for (const auto& t : output.targets())
        {
            const id index = passes.model().index(t, passes.model().size());
            front.clear();
            labels.list(index, front);
            if constexpr (Passes::has_goal)
                passes.deliver(index, front, labels, output);
            else
                output.add(index, front, labels);
        }
    }

    template < stopping Rule, class Model, class Labels, class Output >
    static void search(const Model& model, Labels& labels, const Output& output, budget& limits)
    {
        // The first label to leave the queue at t is the least only while extension never lowers
        // one.
        bool stops = Rule != stopping::never;
        const auto watch
            = [&]([[maybe_unused]] const auto& after, [[maybe_unused]] const auto& before)
        {
            if constexpr (Rule == stopping::at_target_unless_lowered)
                stops = stops && !(after < before);
        };

        while (labels.has_next())
        {
            const auto current = labels.pop();
            if (limits.stopped())
                return;
            if (stops && labels.is_at(current, output.targets()[0]))
            {
                // Nothing is known of the edges that have not been tried.
                if (!labels.is_empty() || model.has_out_edges(output.targets()[0]))
                    limits.settle_for(guarantee::heuristic);
                return;
            }
            const auto extend = [&](const auto& e, const auto& head)
            { return labels.extend(current, e, head, watch); };
            if (labels.accept(current)
                && !model.for_each_out_edge(labels.vertex_of(current), extend))
                return;
            labels.finish(current);
        }
    }
};

} // namespace boost::spprc::detail

#endif

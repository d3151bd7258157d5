// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_SUPPORT_TRACING_VISITOR_HPP
#define BOOST_SPPRC_TEST_SUPPORT_TRACING_VISITOR_HPP

#include "callers.hpp"
#include <boost/graph/r_c_shortest_paths.hpp>

#include <limits>
#include <vector>

namespace test
{

// Writes down all that a visitor can see. It names the stock label type, takes it as non-const,
// walks its chain, reads the queue, can stop the loop, can change labels, and cannot be moved.
template < class Graph, class Container > struct tracing_visitor
{
    using label = boost::r_c_shortest_paths_label< Graph, Container >;

    enum event
    {
        entered,
        popped,
        dominated,
        not_dominated,
        feasible,
        not_feasible
    };

    std::vector< long >* trace;
    int turns_left = std::numeric_limits< int >::max();
    bool meddles = false;

    explicit tracing_visitor(std::vector< long >& t) : trace(&t) { }
    tracing_visitor(const tracing_visitor&) = default;
    tracing_visitor(tracing_visitor&&) = delete;

    void note(event kind, const label& l, const Graph& g) const
    {
        const amounts& a = l.cumulated_resource_consumption;
        trace->insert(trace->end(),
            { -1000L - kind, a.cost, a.time, a.load, l.b_is_dominated, l.b_is_processed });
        for (const label* at = &l; at->p_pred_label; at = at->p_pred_label.get())
            trace->insert(trace->end(),
                { static_cast< long >(at->num), static_cast< long >(g[at->pred_edge]) });
    }

    template < class Queue > bool on_enter_loop(const Queue& queue, const Graph& g)
    {
        note(entered, *queue.top(), g);
        trace->push_back(static_cast< long >(queue.size()));
        return turns_left-- > 0;
    }

    void on_label_popped(label& l, const Graph& g) const
    {
        note(popped, l, g);
        if (meddles && l.num % 7 == 6)
            l.b_is_dominated = true;
        if (meddles && l.num % 5 == 4)
            --l.p_pred_label->cumulated_resource_consumption.cost;
    }

    void on_label_feasible(label& l, const Graph& g) const
    {
        note(feasible, l, g);
        if (meddles && l.num % 3 == 0)
            ++l.cumulated_resource_consumption.load;
    }

    void on_label_dominated(label& l, const Graph& g) const { note(dominated, l, g); }
    void on_label_not_dominated(label& l, const Graph& g) const { note(not_dominated, l, g); }
    void on_label_not_feasible(label& l, const Graph& g) const { note(not_feasible, l, g); }

    long count(event kind) const { return std::count(trace->begin(), trace->end(), -1000L - kind); }
};

} // namespace test

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PREPARED_DAG_HPP
#define BOOST_GRAPH_SPPRC_PREPARED_DAG_HPP

#include <boost/graph/spprc/detail/call/stock_model.hpp>
#include <boost/graph/spprc/detail/dag/acyclic_graph.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <cstddef>
#include <memory>

namespace boost::spprc
{
namespace detail
{

struct dag_access;

struct prepared_dag_part
{
    static constexpr const char* part_name = "prepared_dag";
};

} // namespace detail

/// The topological order of the vertices between s and t, found once for many calls. Give it to
/// `options.with(...)` and to completion_bounds. Copies share it, and concurrent calls may too.
///
/// Weights may change between calls. After adding or removing a vertex or an edge, make a new one.
/// Throws `cycle_error` as dag_spprc would.
template < class Graph > class prepared_dag : public detail::prepared_dag_part
{
public:
    template < class VertexIndexMap >
    prepared_dag(const Graph& g, const VertexIndexMap& vertex_index,
        typename graph_traits< Graph >::vertex_descriptor s,
        typename graph_traits< Graph >::vertex_descriptor t)
    {
        static_assert(is_searchable_graph_v< Graph >,
            "the graph must offer num_vertices(g), out_edges(v, g) and target(e, g)");
        const detail::indexed_graph< Graph, VertexIndexMap > graph { g, vertex_index };
        auto built = std::make_shared< state >();
        built->graph = &g;
        built->vertex_count = graph.size();
        built->source = graph.index(s, graph.size(), "the source");
        built->target = graph.target_index(t);
        detail::meter work(built->limits.get());
        built->order.build(graph, s, { &t, &t + 1 }, work);
        state_ = std::move(built);
    }

private:
    friend struct detail::dag_access;

    struct state
    {
        detail::unlimited_budget limits;
        detail::acyclic_graph< detail::vertex_of< Graph >, detail::edge_of< Graph > > order {
            limits.get().memory()
        };
        const Graph* graph = nullptr;
        std::size_t vertex_count = 0, source = 0, target = 0;
    };

    std::shared_ptr< const state > state_;
};

namespace detail
{

struct dag_access
{
    template < class Graph > static const auto& order(const prepared_dag< Graph >& dag) noexcept
    {
        return dag.state_->order;
    }

    template < class Graph >
    static void require_ends(
        const prepared_dag< Graph >& dag, std::size_t source, std::size_t target)
    {
        if (source != dag.state_->source || target != dag.state_->target)
            reject("the prepared_dag was made for another source or target than this call's");
    }

    template < class Graph >
    static void require_graph(const prepared_dag< Graph >& dag, const Graph& g)
    {
        if (&g != dag.state_->graph
            || static_cast< std::size_t >(num_vertices(g)) != dag.state_->vertex_count)
            reject("the prepared_dag was made for another graph, or the graph has changed since");
    }
};

} // namespace detail

} // namespace boost::spprc

#endif

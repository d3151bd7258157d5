// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_STOCK_MODEL_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_STOCK_MODEL_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/core/config.hpp>
#include <boost/graph/spprc/detail/core/indexed_graph.hpp>
#include <boost/graph/spprc/detail/core/option_parts.hpp>
#include <boost/graph/spprc/errors.hpp>
#include <boost/graph/spprc/forbid_edges.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// A container after `extend(to, from, step)` for each step, or nothing if one is infeasible.
template < class Resources, class Steps, class Extend >
std::optional< Resources > extended_along(const Resources& start, const Steps& steps, Extend extend)
{
    std::optional< Resources > reached(std::in_place, start);
    for (const auto& step : steps)
    {
        Resources next(std::as_const(*reached));
        if (!extend(next, *reached, step))
            return std::nullopt;
        reached.emplace(std::move_if_noexcept(next));
    }
    return reached;
}

// The arguments of an r_c_shortest_paths call that describe the problem.
template < class Graph, class VertexIndexMap, class Resources, class Extend, class Dominance >
struct stock_model : indexed_graph< Graph, VertexIndexMap >
{
    using resources = Resources;
    using dominance_function = Dominance;

    vertex_of< Graph > source;
    const Resources& initial;
    const Extend& extension;
    const Dominance& dominance;

    id source_index() const { return this->index(source, this->size(), "the source"); }

    // `to` starts as a copy of `from`.
    bool extend(Resources& to, Resources& from, const edge_of< Graph >& e) const
    {
        return static_cast< bool >(extension(this->g, to, from, e));
    }

    // The container at the end of these edges from the source, if they are feasible.
    std::optional< Resources > follow(const std::vector< edge_of< Graph > >& edges) const
    {
        return detail::extended_along(initial, edges,
            [this](Resources& to, Resources& from, const auto& e)
            { return this->extend(to, from, e); });
    }

    // Each assertion stands alone and nothing else is compiled after a failure, so that a wrong
    // argument gives one short message.
    static constexpr bool check()
    {
        constexpr bool graph_ok = is_searchable_graph_v< Graph >;
        constexpr bool index_ok = is_vertex_index_map_v< VertexIndexMap, Graph >;
        constexpr bool container_ok = is_resource_container_v< Resources >;
        constexpr bool extend_ok = is_resource_extension_function_v< Extend, Graph, Resources >;
        constexpr bool dominance_ok = is_dominance_function_v< Dominance, Resources >;
        static_assert(
            graph_ok, "the graph must offer num_vertices(g), out_edges(v, g) and target(e, g)");
        static_assert(
            index_ok, "the vertex index map must offer get(map, vertex) and give an integer");
        static_assert(container_ok,
            "the resource container must be copy-constructible and have an operator<");
        static_assert(extend_ok,
            "the resource extension function must be callable, when const, as bool(graph, "
            "new_container, old_container, edge)");
        static_assert(dominance_ok,
            "the dominance function must be callable, when const, as bool(container, container)");
        return graph_ok && index_ok && container_ok && extend_ok && dominance_ok;
    }
};

// A model without the edges of a forbid_edges.
template < class Model, class Filter > struct filtered_model : Model
{
    using typename Model::edge;
    using typename Model::resources;
    using typename Model::vertex;

    Filter filter;

    bool extend(resources& to, resources& from, const edge& e) const
    {
        return !filter.forbids(e) && Model::extend(to, from, e);
    }

    std::optional< resources > follow(const std::vector< edge >& edges) const
    {
        return detail::extended_along(this->initial, edges,
            [this](resources& to, resources& from, const edge& e)
            { return this->extend(to, from, e); });
    }

    template < class Visit > bool for_each_out_edge(vertex v, Visit visit) const
    {
        return Model::for_each_out_edge(v,
            [&](const edge& e, const vertex& head) { return filter.forbids(e) || visit(e, head); });
    }
};

template < class Model, class Options >
auto without_forbidden_edges(const Model& model, [[maybe_unused]] const Options& settings)
{
    if constexpr (count_parts< Options, edge_filter_part > == 0)
        return model;
    else
    {
        auto filter = detail::part_or< edge_filter_part >(settings, nullptr);
        return filtered_model< Model, decltype(filter) > { model, std::move(filter) };
    }
}

template < class Graph, class VertexIndexMap, class Resources, class Extend, class Dominance >
stock_model< Graph, VertexIndexMap, Resources, Extend, Dominance > make_model(const Graph& g,
    const VertexIndexMap& index_map, vertex_of< Graph > source, const Resources& initial,
    const Extend& extend, const Dominance& dominance)
{
    return { { g, index_map }, source, initial, extend, dominance };
}

} // namespace boost::spprc::detail

#endif

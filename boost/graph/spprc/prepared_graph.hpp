// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PREPARED_GRAPH_HPP
#define BOOST_GRAPH_SPPRC_PREPARED_GRAPH_HPP

#include <boost/graph/properties.hpp>
#include <boost/graph/spprc/detail/csr/csr_builder.hpp>
#include <boost/graph/spprc/detail/csr/junction_graph.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::spprc
{
namespace detail
{
struct prepared_access;
}

/// A compact copy of a graph and its weights, for any number of queries, concurrent ones included.
/// It keeps a copy of the vertex index map and the graph's descriptors.
///
/// Each edge has a row of weights; what a column means is up to the problem. `Storage` follows
/// from the weight maps, so name the type with `auto` or `decltype`.
template < class Graph, class Storage > class prepared_graph
{
public:
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;
    /// std::int64_t if all weights are integers, else double.
    using number = typename Storage::sum;

private:
    friend struct detail::prepared_access;

    prepared_graph() = default;

    Storage csr_;
    detail::junction_graph< Storage > junctions_;
    std::vector< edge_descriptor > edges_;
    std::vector< vertex_descriptor > vertices_;
    // With the edges that an infinite weight closes, if there are any.
    std::optional< std::pair< Storage, std::vector< edge_descriptor > > > unclosed_;
    std::function< std::size_t(vertex_descriptor) > index_;
};

namespace detail
{

struct prepared_access
{
    // The result is unusable if the budget has been stopped.
    template < class Graph, class VertexIndexMap, class... Maps >
    static auto build(
        budget& limits, const Graph& g, const VertexIndexMap& vertex_index, const Maps&... maps)
    {
        static_assert(is_searchable_graph_v< Graph >,
            "the graph must offer num_vertices(g), out_edges(v, g) and target(e, g)");
        static_assert(is_vertex_index_map_v< VertexIndexMap, Graph >,
            "the vertex index map must offer get(map, vertex) and give an integer");
        prepared_graph< Graph, csr_for< Graph, Maps... > > prepared;
        prepared.index_ = [vertex_index](vertex_of< Graph > v)
        { return static_cast< std::size_t >(get(vertex_index, v)); };
        const indexed_graph< Graph, VertexIndexMap > graph { g, vertex_index };
        meter work(limits);
        csr_builder(graph, prepared.csr_, prepared.vertices_, prepared.edges_, work).build(maps...);
        if (!limits.stopped())
            close_edges(prepared, work);
        return prepared;
    }

    template < class Prepared > static void close_edges(Prepared& prepared, meter& work)
    {
        const auto is_infinite = [](auto x) { return static_cast< double >(x) == top< double >; };
        auto& csr = prepared.csr_;
        if (std::none_of(csr.facts.begin(), csr.facts.end(),
                [&](const auto& facts) { return is_infinite(facts.most); }))
            return;
        const auto& [all, edges] = prepared.unclosed_.emplace(
            std::exchange(csr, {}), std::exchange(prepared.edges_, {}));
        for (const auto& facts : all.facts)
            csr.facts.push_back({ 0, 0, 0, facts.tolerance });
        for (id v = 0; v < all.size(); ++v)
        {
            for (id a = all.first_out[v]; a != all.first_out[v + 1]; ++a)
                if (std::none_of(all.row(a), all.row(a + 1), is_infinite))
                {
                    csr.heads.push_back(all.heads[a]);
                    csr.weights.insert(csr.weights.end(), all.row(a), all.row(a + 1));
                    prepared.edges_.push_back(edges[a]);
                }
            csr.first_out.push_back(static_cast< id >(csr.heads.size()));
            for (std::size_t c = 0; c < csr.columns(); ++c)
                csr.note_facts(v, c);
        }
        csr.list_in_arcs(work);
    }

    template < class Prepared > static bool has_closed_edges(const Prepared& prepared) noexcept
    {
        return prepared.unclosed_.has_value();
    }

    template < class Prepared > static const auto& all_edges(const Prepared& prepared) noexcept
    {
        return prepared.unclosed_ ? prepared.unclosed_->second : prepared.edges_;
    }

    template < class Prepared, class Weight >
    static void set_costs(Prepared& prepared, const std::vector< Weight >& costs, double tolerance)
    {
        auto& csr = prepared.csr_;
        if (costs.empty())
            return;
        if (prepared.unclosed_)
            std::tie(csr, prepared.edges_) = *std::exchange(prepared.unclosed_, std::nullopt);
        csr.facts[0] = { 0, 0, 0, tolerance };
        for (std::size_t a = 0; a < costs.size(); ++a)
            csr.weights[a * csr.columns()] = costs[a];
        for (id v = 0; v < csr.size(); ++v)
            csr.note_facts(v, 0);
        unlimited_budget limits;
        meter work(limits.get());
        close_edges(prepared, work);
        prepared.junctions_ = {};
        find_junctions(prepared);
    }

    template < class Prepared > static const auto& csr(const Prepared& prepared) noexcept
    {
        return prepared.csr_;
    }
    template < class Prepared > static const auto& junctions(const Prepared& prepared) noexcept
    {
        return prepared.junctions_;
    }
    template < class Prepared > static void find_junctions(Prepared& prepared)
    {
        prepared.junctions_.build(prepared.csr_);
    }
    template < class Prepared > static const auto& vertices(const Prepared& prepared) noexcept
    {
        return prepared.vertices_;
    }
    template < class Prepared > static const auto& edges(const Prepared& prepared) noexcept
    {
        return prepared.edges_;
    }

    template < class Prepared >
    static id index(
        const Prepared& prepared, typename Prepared::vertex_descriptor v, const char* role)
    {
        const std::size_t i = prepared.index_(v);
        if (i >= prepared.csr_.size())
            reject_index(role, i, prepared.csr_.size());
        return static_cast< id >(i);
    }
};

} // namespace detail

/// Each map gives an edge a number or a range of numbers; together, in order, they make its row.
/// An infinite weight closes its edge. Throws `input_error` for a weight that is NaN or minus
/// infinity, or for rows of different lengths.
template < class Graph, class VertexIndexMap, class... WeightMaps >
auto prepare(const Graph& g, const VertexIndexMap& vertex_index, const WeightMaps&... weights)
{
    detail::unlimited_budget limits;
    auto prepared = detail::prepared_access::build(limits.get(), g, vertex_index, weights...);
    detail::prepared_access::find_junctions(prepared);
    return prepared;
}

/// Gives every edge of a prepared graph a new first weight, while no query runs. Throws
/// `input_error`, and changes nothing, for a cost that is NaN or minus infinity.
template < class Graph, class Storage, class CostMap >
void set_costs(prepared_graph< Graph, Storage >& graph, const CostMap& cost)
{
    using weight = typename Storage::weight_type;
    using given = detail::map_value< CostMap, detail::edge_of< Graph > >;
    static_assert(
        std::is_arithmetic_v<
            given > && (std::is_floating_point_v< weight > || detail::holds_every< weight, given >),
        "set_costs: the graph was prepared with whole weights, which cannot hold these costs");
    std::vector< weight > costs;
    for (const auto& e : detail::prepared_access::all_edges(graph))
        if (!(static_cast< double >(
                  costs.emplace_back(static_cast< weight >(detail::value_at(cost, e))))
                > detail::bottom< double >))
            detail::reject("set_costs: a cost is NaN or minus infinity");
    detail::prepared_access::set_costs(graph, costs, detail::tolerance< given >);
}

} // namespace boost::spprc

#endif

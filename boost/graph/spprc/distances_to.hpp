// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DISTANCES_TO_HPP
#define BOOST_GRAPH_SPPRC_DISTANCES_TO_HPP

#include <boost/graph/spprc/detail/csr/negative_costs.hpp>
#include <boost/graph/spprc/prepared_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::spprc
{

/// The shortest path from every vertex to one target. Vertices are named by their index.
template < class Edge, class Number > class path_tree
{
public:
    struct entry
    {
        Number distance;
        Edge next_edge;
    };

    explicit path_tree(std::vector< entry > entries) : entries_(std::move(entries))
    {
        for (const entry& e : entries_)
            most_negative_ = (std::min)(most_negative_, e.distance);
    }

    /// The least distance, or 0 if none is negative. Bounds allow for terms of that size
    /// cancelling.
    [[nodiscard]] Number most_negative() const noexcept { return most_negative_; }

    [[nodiscard]] bool reaches(std::size_t index) const
    {
        return entries_[index].distance != detail::unreachable< Number >;
    }
    /// More than any path's length if the vertex does not reach the target.
    [[nodiscard]] Number distance(std::size_t index) const { return entries_[index].distance; }
    /// The first edge of the path, for a vertex that reaches the target and is not the target.
    [[nodiscard]] const Edge& next_edge(std::size_t index) const
    {
        return entries_[index].next_edge;
    }

private:
    std::vector< entry > entries_;
    Number most_negative_ = 0;
};

/// The tree that the bounding strategies take. The graph need not store in-edges. Weights may be
/// negative; a negative cycle that reaches t throws `negative_cycle_error`. If none is, a distance
/// beyond 2^61, or 1e300, is given as that.
template < class Graph, class VertexIndexMap, class WeightMap >
auto distances_to(const Graph& g, const VertexIndexMap& vertex_index,
    typename graph_traits< Graph >::vertex_descriptor t, const WeightMap& weight)
{
    using access = detail::prepared_access;
    detail::unlimited_budget limits;
    const auto prepared = access::build(limits.get(), g, vertex_index, weight);
    const auto& csr = access::csr(prepared);
    using number = typename decltype(prepared)::number;
    static_assert(std::decay_t< decltype(csr) >::static_columns == 1,
        "distances_to needs a map that gives one number for each edge");
    // To a caller's extension, an edge of infinite weight need not be closed.
    if (access::has_closed_edges(prepared))
        detail::reject("distances_to: an edge has a weight that is infinite");
    if (csr.facts[0].least < 0)
        csr.require_safe_sums(0, "the weights");

    detail::meter work(limits.get());
    const detail::id target = access::index(prepared, t, "the target");
    detail::s_t_subgraph usable(work.memory());
    detail::distance_tree< number > tree(work.memory());
    if (usable.find(csr, detail::no_id, target, work) && tree.start(csr.size(), target, 0, 0))
        detail::grow_with_negative_costs(
            csr, usable, tree, [](const auto&, detail::id, detail::id) { return number(); }, work);

    using tree_type = path_tree< detail::edge_of< Graph >, number >;
    std::vector< typename tree_type::entry > entries(csr.size());
    for (std::size_t v = 0; v < entries.size(); ++v)
        entries[v] = { tree.distance(v),
            tree.next_edge(v) == detail::no_id ? detail::edge_of< Graph >()
                                               : access::edges(prepared)[tree.next_edge(v)] };
    return tree_type(std::move(entries));
}

} // namespace boost::spprc

#endif

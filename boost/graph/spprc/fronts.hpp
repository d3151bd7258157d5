// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_FRONTS_HPP
#define BOOST_GRAPH_SPPRC_FRONTS_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/core/config.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace boost::spprc
{
namespace detail
{
template < class Graph, class Resources > class fronts_output;
}

/// The fronts at several sinks, from one search. Vertices are named by their index.
///
/// Paths share their common beginnings and are spelled out on request, so the fronts at every
/// vertex take memory in proportion to their labels, however long the paths are.
template < class Graph, class ResourceContainer > class fronts
{
public:
    using path_type = std::vector< typename graph_traits< Graph >::edge_descriptor >;

    /// The number of vertices of the graph that was searched.
    [[nodiscard]] std::size_t size() const noexcept { return sinks_.size(); }

    /// The front at a vertex. It is empty if the vertex was no sink or has no feasible path.
    [[nodiscard]] const std::vector< ResourceContainer >& resources(std::size_t vertex_index) const
    {
        return at(vertex_index).resources;
    }

    /// The path of `resources(vertex_index)[k]`, with its edges from the sink back to the source.
    [[nodiscard]] path_type path(std::size_t vertex_index, std::size_t k) const
    {
        const sink& found = at(vertex_index);
        if (k >= found.last_steps.size())
            detail::reject("the front at vertex " + std::to_string(vertex_index) + " has no path "
                + std::to_string(k));
        path_type edges;
        for (std::size_t i = found.last_steps[k]; i != no_step; i = steps_[i].previous)
            edges.push_back(steps_[i].edge);
        return edges;
    }

    /// All paths of `resources(vertex_index)`, in the same order.
    [[nodiscard]] std::vector< path_type > paths(std::size_t vertex_index) const
    {
        std::vector< path_type > all(resources(vertex_index).size());
        for (std::size_t k = 0; k < all.size(); ++k)
            all[k] = path(vertex_index, k);
        return all;
    }

private:
    friend class detail::fronts_output< Graph, ResourceContainer >;

    static constexpr std::size_t no_step = ~std::size_t(0);

    struct step
    {
        typename graph_traits< Graph >::edge_descriptor edge;
        std::size_t previous;
    };

    struct sink
    {
        std::vector< ResourceContainer > resources;
        std::vector< std::size_t > last_steps;
    };

    const sink& at(std::size_t vertex_index) const
    {
        if (vertex_index >= sinks_.size())
            detail::reject("there is no vertex with index " + std::to_string(vertex_index)
                + " in these fronts");
        return sinks_[vertex_index];
    }

    std::vector< sink > sinks_;
    std::vector< step > steps_;
};

} // namespace boost::spprc

#endif

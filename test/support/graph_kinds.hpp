// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_SUPPORT_GRAPH_KINDS_HPP
#define BOOST_SPPRC_TEST_SUPPORT_GRAPH_KINDS_HPP

// One instance as each kind of graph that programs pass to r_c_shortest_paths. Every kind has
// `g`, `index()` and `vertex(v)`, and `g[e]` is the number of an arc.

#include "random_instance.hpp"
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/r_c_shortest_paths.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>

namespace own
{

// Stock finds its own helper only by argument-dependent lookup.
using boost::detail::r_c_shortest_paths_dispatch;

// A user's compressed graph, with only what stock calls: no source(), no out_degree().
struct csr
{
    using vertex_descriptor = unsigned;
    using edge_descriptor = std::size_t;
    using vertex_iterator = boost::counting_iterator< unsigned >;
    using out_edge_iterator = boost::counting_iterator< std::size_t >;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using traversal_category = boost::incidence_graph_tag;

    std::vector< std::size_t > first, number;
    std::vector< unsigned > head;

    std::size_t operator[](std::size_t e) const { return number[e]; }
};

inline unsigned num_vertices(const csr& g)
{
    return static_cast< unsigned >(g.first.size() - 1);
}
inline unsigned target(std::size_t e, const csr& g)
{
    return g.head[e];
}
inline std::pair< csr::vertex_iterator, csr::vertex_iterator > vertices(const csr& g)
{
    return { 0U, num_vertices(g) };
}
inline std::pair< csr::out_edge_iterator, csr::out_edge_iterator > out_edges(
    unsigned v, const csr& g)
{
    return { g.first[v], g.first[v + 1] };
}

} // namespace own

namespace test
{

struct vector_kind
{
    graph g;

    explicit vector_kind(const instance& problem) : g(make_graph(problem.size(), problem.arcs)) { }
    auto index() const { return get(boost::vertex_index, g); }
    static std::size_t vertex(std::size_t v) { return v; }
};

// listS, with a functor for an index map.
struct list_kind
{
    using graph_type = boost::adjacency_list< boost::listS, boost::listS, boost::bidirectionalS,
        std::size_t, std::size_t >;

    graph_type g;
    std::vector< graph_type::vertex_descriptor > descriptors;

    explicit list_kind(const instance& problem)
    {
        for (std::size_t v = 0; v < problem.size(); ++v)
            descriptors.push_back(add_vertex(v, g));
        for (std::size_t a = 0; a < problem.arcs.size(); ++a)
            add_edge(vertex(problem.arcs[a].tail), vertex(problem.arcs[a].head), a, g);
    }

    auto index() const
    {
        return boost::make_function_property_map< graph_type::vertex_descriptor >(
            [this](graph_type::vertex_descriptor v) { return g[v]; });
    }

    graph_type::vertex_descriptor vertex(std::size_t v) const { return descriptors[v]; }
};

// The user's own type, with an index that is not the identity.
struct csr_kind
{
    own::csr g;
    std::vector< std::size_t > shuffled;

    explicit csr_kind(const instance& problem) : shuffled(dice(7).permutation(problem.size()))
    {
        for (std::size_t v = 0; v <= problem.size(); ++v)
        {
            g.first.push_back(g.head.size());
            for (std::size_t a = 0; a < problem.arcs.size(); ++a)
                if (problem.arcs[a].tail == v)
                {
                    g.number.push_back(a);
                    g.head.push_back(vertex(problem.arcs[a].head));
                }
        }
    }

    auto index() const
    {
        return boost::make_iterator_property_map(
            shuffled.begin(), boost::typed_identity_property_map< unsigned >());
    }
    static unsigned vertex(std::size_t v) { return static_cast< unsigned >(v); }
};

// The reverse of a graph that was stored backwards.
struct reversed_kind
{
    using stored_type = boost::adjacency_list< boost::vecS, boost::vecS, boost::bidirectionalS,
        boost::no_property, std::size_t >;

    stored_type stored;
    boost::reverse_graph< stored_type, stored_type& > g { stored };

    explicit reversed_kind(const instance& problem) : stored(problem.size())
    {
        for (std::size_t a = 0; a < problem.arcs.size(); ++a)
            add_edge(problem.arcs[a].head, problem.arcs[a].tail, a, stored);
    }
    reversed_kind(const reversed_kind&) = delete;
    auto index() const { return get(boost::vertex_index, g); }
    static std::size_t vertex(std::size_t v) { return v; }
};

// A view that hides an edge from the source to the target.
struct filtered_kind
{
    struct is_real
    {
        const graph* stored = nullptr;

        bool operator()(const edge& e) const { return (*stored)[e] != ~std::size_t(0); }
    };

    graph stored;
    boost::filtered_graph< graph, is_real > g { stored, is_real { &stored } };

    explicit filtered_kind(const instance& problem)
        : stored(make_graph(problem.size(), problem.arcs))
    {
        add_edge(problem.source, problem.target, ~std::size_t(0), stored);
    }
    filtered_kind(const filtered_kind&) = delete;
    auto index() const { return get(boost::vertex_index, g); }
    static std::size_t vertex(std::size_t v) { return v; }
};

struct compressed_kind
{
    boost::compressed_sparse_row_graph< boost::directedS, boost::no_property, std::size_t > g;

    explicit compressed_kind(const instance& problem)
    {
        std::vector< std::pair< std::size_t, std::size_t > > ends;
        std::vector< std::size_t > numbers;
        for (const arc& a : problem.arcs)
        {
            numbers.push_back(ends.size());
            ends.emplace_back(a.tail, a.head);
        }
        g = { boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), numbers.begin(),
            problem.size() };
    }
    auto index() const { return get(boost::vertex_index, g); }
    static std::size_t vertex(std::size_t v) { return v; }
};

using graph_kinds = std::tuple< vector_kind, list_kind, csr_kind >;

} // namespace test

#endif

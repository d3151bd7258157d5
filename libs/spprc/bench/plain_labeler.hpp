// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_BENCH_PLAIN_LABELER_HPP
#define BOOST_SPPRC_BENCH_PLAIN_LABELER_HPP

// The labeler a competent user writes in an hour: topological order, sort, filter one way.
// It keeps no paths and trusts operator<. The second baseline, beside the stock labeler.

#include <boost/graph/topological_sort.hpp>
#include <boost/range/iterator_range.hpp>

#include <algorithm>
#include <iterator>
#include <vector>

template < class Graph, class Resources, class Extend, class Dominates >
std::vector< Resources > plain_labeler(const Graph& g, std::size_t source_vertex, std::size_t sink,
    const Resources& start, const Extend& extend, const Dominates& dominates)
{
    std::vector< std::size_t > order;
    boost::topological_sort(g, std::back_inserter(order));
    std::vector< std::vector< Resources > > front(num_vertices(g));
    front[source_vertex].push_back(start);

    std::vector< Resources > candidates;
    for (auto v = order.rbegin(); v != order.rend(); ++v)
    {
        candidates.clear();
        for (const auto e : boost::make_iterator_range(in_edges(*v, g)))
            for (const Resources& from : front[source(e, g)])
                if (Resources to = from; extend(g, to, from, e))
                    candidates.push_back(to);
        std::sort(candidates.begin(), candidates.end());
        auto& kept = front[*v];
        for (const Resources& candidate : candidates)
            if (std::none_of(kept.rbegin(), kept.rend(),
                    [&](const Resources& other) { return dominates(other, candidate); }))
                kept.push_back(candidate);
    }
    return front[sink];
}

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_LIMIT_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_LIMIT_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/csr/any_number.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <vector>

namespace boost::spprc
{

/// What one resource may come to. Make it with at_most, between or time_windows.
struct limit
{
    struct window
    {
        detail::any_number opens, closes;
    };

    detail::any_number lower = 0;
    detail::any_number upper = std::numeric_limits< double >::infinity();
    /// By vertex index, or empty.
    std::vector< window > windows;
};

inline limit at_most(detail::any_number upper)
{
    return { 0, upper, {} };
}

/// The lower limit holds at the target only.
inline limit between(detail::any_number lower, detail::any_number upper)
{
    return { lower, upper, {} };
}

/// The resource is a clock that starts at 0. It waits at each vertex, the source included, until
/// `opens`, and may reach `closes` but not pass it. Both are vertex property maps.
template < class Graph, class VertexIndexMap, class OpensMap, class ClosesMap >
limit time_windows(const Graph& g, const VertexIndexMap& vertex_index, const OpensMap& opens,
    const ClosesMap& closes)
{
    limit clock;
    clock.windows.assign(static_cast< std::size_t >(num_vertices(g)), { 0, 0 });
    for (auto [next, last] = vertices(g); next != last; ++next)
        clock.windows.at(static_cast< std::size_t >(get(vertex_index, *next)))
            = { get(opens, *next), get(closes, *next) };
    return clock;
}

} // namespace boost::spprc

#endif

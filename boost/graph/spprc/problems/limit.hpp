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

/// A limit of any arithmetic type, held exactly. Infinity or the type's maximum means no limit.
struct limit_value : detail::any_number
{
    using any_number::any_number;
};

/// What one resource may come to. Make it with at_most, between or time_windows.
struct limit
{
    struct window
    {
        limit_value opens, closes;
    };

    limit_value lower = 0;
    limit_value upper = std::numeric_limits< double >::infinity();
    /// By vertex index, or empty.
    std::vector< window > windows;
    /// Whether it comes from `between`.
    bool is_two_sided = false;
};

inline limit at_most(limit_value upper)
{
    return { 0, upper, {} };
}

/// The lower limit holds at the target only.
inline limit between(limit_value lower, limit_value upper)
{
    return { lower, upper, {}, true };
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
            = { detail::value_at(opens, *next), detail::value_at(closes, *next) };
    return clock;
}

} // namespace boost::spprc

#endif

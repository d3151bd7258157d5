// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_PYTHON_SRC_ROUTE_PARTS_HPP
#define BOOST_SPPRC_PYTHON_SRC_ROUTE_PARTS_HPP

#include "network.hpp"
#include <boost/graph/spprc/forbid_edges.hpp>
#include <boost/graph/spprc/items.hpp>

#include <cstdint>

namespace spprc_python
{

inline auto without_forbidden(const network& net, const query& q, const spprc::options& options)
{
    const auto is_forbidden
        = [&](network::edge e) { return !q.forbidden.empty() && q.forbidden[net.g[e].value] != 0; };
    return options.with(spprc::forbid_edges(is_forbidden));
}

// The option parts that all elementary calls take.
inline auto with_branching(const network& net, const query& q, const spprc::options& options)
{
    return without_forbidden(net, q, options).with(q.cuts, q.pairs);
}

// Without items of its own, each vertex is one.
inline auto items_of(const query& q)
{
    return spprc::vertex_items(
        [&](number v) { return q.items.empty() ? std::int64_t(v) : q.items[v]; });
}

} // namespace spprc_python

#endif

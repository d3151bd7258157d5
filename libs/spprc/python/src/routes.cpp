// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "route_parts.hpp"
#include <boost/graph/spprc/problems/elementary_shortest_paths.hpp>
#include <boost/graph/spprc/problems/fixable_edges.hpp>
#include <boost/graph/spprc/problems/orienteering_path.hpp>

namespace spprc_python
{

answer elementary(network& net, const query& q, const spprc::options& options)
{
    const auto solve = [&](const auto&... parts)
    {
        const auto all
            = with_branching(net, q, options)
                  .with(q.settings,
                      spprc::best(q.paths, spprc::objective).below(q.below).distinct(), parts...);
        const auto run = [&](const auto& given)
        {
            return answer::from(net,
                spprc::elementary_shortest_paths(
                    net.prepared(), q.source, q.target, q.limits(), given));
        };
        return q.is_warm ? run(all.with(net.warm)) : run(all);
    };
    return q.items.empty() ? solve() : solve(items_of(q));
}

answer orienteering(network& net, const query& q, const spprc::options& options)
{
    return answer::from(net,
        spprc::orienteering_path(
            net.g, q.source, q.target, [&](number v) { return q.scores[v]; },
            [rows = net.rows()](network::edge e) { return rows(e)[0]; }, q.limits().at(0),
            options));
}

answer fixable(network& net, const query& q, const spprc::options& options)
{
    const auto found = spprc::fixable_edges(net.prepared(), q.source, q.target, q.limits(), q.gap,
        with_branching(net, q, options).with(items_of(q)));
    return { found, { { 0, {}, answer::arcs_of(net, found.edges) } } };
}

} // namespace spprc_python

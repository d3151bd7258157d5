// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "network.hpp"
#include <boost/graph/spprc/problems/constrained_shortest_path.hpp>
#include <boost/graph/spprc/problems/pareto_shortest_paths.hpp>
#include <boost/graph/spprc/problems/replenishment_shortest_path.hpp>
#include <boost/graph/spprc/problems/robust_shortest_path.hpp>

namespace spprc_python
{

namespace
{

template < class Solve >
answer one_or_more(const network& net, const query& q, const spprc::options& options, Solve solve)
{
    return answer::from(net,
        q.paths == 1 ? solve(options)
                     : solve(options.with(
                         spprc::best(q.paths, spprc::objective).below(q.below).distinct())));
}

} // namespace

answer constrained(network& net, const query& q, const spprc::options& options)
{
    return one_or_more(net, q, options,
        [&](const auto& parts)
        {
            return spprc::constrained_shortest_path(
                net.prepared(), q.source, q.target, q.limits(), parts);
        });
}

answer replenishment(network& net, const query& q, const spprc::options& options)
{
    return one_or_more(net, q, options,
        [&](const auto& parts)
        {
            return spprc::replenishment_shortest_path(
                net.prepared(), q.source, q.target, q.limits().at(0).upper, parts);
        });
}

answer pareto(network& net, const query& q, const spprc::options& options)
{
    return answer::from(net,
        spprc::pareto_shortest_paths(net.prepared(), q.source, q.target, q.limits(),
            options.with(spprc::approximate(q.epsilon))));
}

answer robust(network& net, const query& q, const spprc::options& options)
{
    return answer::from(net,
        spprc::robust_shortest_path(net.prepared(), q.source, q.target,
            q.ranges.at(0).eased(q.goal), q.limits().at(0).upper, options));
}

} // namespace spprc_python

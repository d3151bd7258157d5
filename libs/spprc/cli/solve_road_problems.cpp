// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "network_query.hpp"
#include <boost/graph/spprc/problems/biobjective_shortest_paths.hpp>
#include <boost/graph/spprc/problems/pareto_shortest_paths.hpp>
#include <boost/graph/spprc/problems/replenishment_shortest_path.hpp>
#include <boost/graph/spprc/problems/robust_shortest_path.hpp>

#include <algorithm>
#include <vector>

namespace cli
{

network_answer solve_replenishment(const network_query& q)
{
    return with_weights(q,
        [&](auto zero)
        {
            return with_settings(q,
                [&](const auto& options)
                {
                    return boost::spprc::replenishment_shortest_path(q.prepare< decltype(zero) >(),
                        q.source, q.target, q.limits[0].upper, options);
                });
        });
}

network_answer solve_pareto(const network_query& q)
{
    namespace spprc = boost::spprc;
    std::vector< spprc::limit > limits(1);
    limits.insert(limits.end(), q.limits.begin(), q.limits.end());
    return with_weights(q,
        [&](auto zero)
        {
            using weight = decltype(zero);
            if (!q.paper)
                return network_answer(
                    spprc::pareto_shortest_paths(q.g, q.source, q.target, q.rows< weight >(),
                        limits, q.options.with(spprc::approximate(q.epsilon))),
                    q);
            auto front = spprc::biobjective_shortest_paths(
                q.prepare< weight >(), q.source, q.target, q.options.with(*q.paper));
            const auto too_heavy = [&](const auto& path)
            { return path.resources[0] > q.limits[0].upper.as_upper< weight >(0); };
            front.paths.erase(std::remove_if(front.paths.begin(), front.paths.end(), too_heavy),
                front.paths.end());
            return network_answer(front, q);
        });
}

network_answer solve_robust(const network_query& q)
{
    return with_weights(q,
        [&](auto zero)
        {
            return network_answer(boost::spprc::robust_shortest_path(q.prepare< decltype(zero) >(),
                                      q.source, q.target, q.target_cost, q.worst_cost, q.options),
                q);
        });
}

} // namespace cli

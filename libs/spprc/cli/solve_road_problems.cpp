// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "network_query.hpp"
#include <boost/graph/spprc/problems/biobjective_shortest_paths.hpp>
#include <boost/graph/spprc/problems/replenishment_shortest_path.hpp>
#include <boost/graph/spprc/problems/robust_shortest_path.hpp>

namespace cli
{

network_answer solve_replenishment(const network_query& q)
{
    return with_prepared(q,
        [&](const auto& prepared)
        {
            return with_settings(q,
                [&](const auto& options)
                {
                    return boost::spprc::replenishment_shortest_path(
                        prepared, q.source, q.target, q.upper[0], options);
                });
        });
}

network_answer solve_biobjective(const network_query& q)
{
    network_answer front = with_prepared(q,
        [&](const auto& prepared)
        {
            return with_settings(q,
                [&](const auto& options) {
                    return boost::spprc::biobjective_shortest_paths(
                        prepared, q.source, q.target, options);
                });
        });
    const auto too_heavy = [&](const network_answer::path& path)
    { return path.resources[0] > q.most_within(q.upper[0]); };
    front.paths.erase(
        std::remove_if(front.paths.begin(), front.paths.end(), too_heavy), front.paths.end());
    return front;
}

network_answer solve_robust(const network_query& q)
{
    return with_prepared(q,
        [&](const auto& prepared)
        {
            return network_answer(boost::spprc::robust_shortest_path(prepared, q.source, q.target,
                                      q.lower[0], q.upper[0], q.options),
                q);
        });
}

} // namespace cli

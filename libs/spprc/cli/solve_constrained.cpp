// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "network_query.hpp"
#include <boost/graph/spprc/problems/constrained_shortest_path.hpp>

cli::network_answer cli::solve_constrained(const network_query& q)
{
    return with_weights(q,
        [&](auto zero)
        {
            return with_settings(q,
                [&](const auto& options)
                {
                    return boost::spprc::constrained_shortest_path(q.g, q.source, q.target,
                        q.costs< decltype(zero) >(), q.rows< decltype(zero) >(1), q.limits,
                        options);
                });
        });
}

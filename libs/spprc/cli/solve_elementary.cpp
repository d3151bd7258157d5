// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "network_query.hpp"

#include <boost/graph/spprc/problems/elementary_shortest_paths.hpp>

cli::network_answer cli::solve_elementary(const network_query& q)
{
    namespace spprc = boost::spprc;
    spprc::elementary_settings settings;
    settings.method
        = q.by_pulse ? spprc::elementary_method::pulse : spprc::elementary_method::automatic;
    return with_weights(q,
        [&](auto zero)
        {
            return network_answer(
                spprc::elementary_shortest_paths(q.prepare< decltype(zero) >(), q.source, q.target,
                    q.limits, q.options.with(settings, q.goal())),
                q);
        });
}

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_PULSE_SETTINGS_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_PULSE_SETTINGS_HPP

#include <boost/graph/spprc/strategies/limited_memory.hpp>
#include <boost/graph/spprc/strategies/pulse_queue.hpp>

#include <cstddef>

namespace boost::spprc
{

/// Give this to `options.with(...)` to run a ready-made problem with the published settings, or
/// with some rules off. The optimum is the same for all. A call without it is the fastest.
struct pulse_settings
{
    static constexpr const char* part_name = "pulse_settings";

    std::size_t depth_limit = 1;
    queue_order order = queue_order::best_promise;
    /// The labels that a vertex remembers for dominance.
    std::size_t memory_size = unlimited;
    memory_rule rule = memory_rule::three_label;

    bool infeasibility = true;
    /// Pruning by the incumbent; for two objectives, by the nadir point and the efficient set.
    bool bounds = true;
    bool path_completion = true;
};

} // namespace boost::spprc

#endif

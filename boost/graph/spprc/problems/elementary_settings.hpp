// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_ELEMENTARY_SETTINGS_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_ELEMENTARY_SETTINGS_HPP

#include <boost/graph/spprc/options.hpp>

#include <cstddef>
#include <vector>

namespace boost::spprc
{

enum class elementary_method
{
    /// Labeling, unless the graph is so small that setting it up would take longer than the pulse.
    automatic,
    labeling,
    pulse
};

/// Give this to `options.with(...)` for elementary_shortest_paths or orienteering_path.
struct elementary_settings
{
    static constexpr const char* part_name = "elementary_settings";

    elementary_method method = elementary_method::automatic;
    spprc::effort effort = spprc::effort::optimum;
    /// Also return up to this many other paths below the threshold that labeling happened to meet.
    /// They follow the goal's paths, cheapest first, and need not be the next best.
    std::size_t extra_paths = 0;

    /// Labeling: paths from s to t, as vertex indices, from which a local search starts. In column
    /// generation the master's basic columns are good ones. Infeasible ones are passed over.
    std::vector< std::vector< std::size_t > > start_paths;
    /// Labeling: the neighbours that a vertex remembers for `ng_routes`, at most 64.
    std::size_t ng_size = 8;
    /// Labeling: the labels that the first beam search keeps at a vertex. The local searches get
    /// longer in proportion.
    std::size_t beam_width = 1;
    bool bidirectional = true;
    bool completion_bounds = true;

    /// Pulse: the distance between rows of the bounding matrix; 0 chooses it.
    double matrix_step = 0;
    /// Pulse: each rule switches itself off wherever its conditions do not hold.
    bool bounding_matrix = true;
    bool rollback = true;
    bool soft_dominance = true;
    bool detour = true;
};

} // namespace boost::spprc

#endif

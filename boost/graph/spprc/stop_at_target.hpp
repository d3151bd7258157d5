// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_STOP_AT_TARGET_HPP
#define BOOST_GRAPH_SPPRC_STOP_AT_TARGET_HPP

#include <boost/graph/spprc/detail/core/config.hpp>

namespace boost::spprc
{

/// For `options.with(...)` in the single-solution overload of fast_r_c_shortest_paths: stop when
/// the first label at t leaves the queue, as r_c_shortest_paths does, even if an extension has
/// lowered a label. With negative costs a better path may then be missed.
struct stop_at_target
{
    static constexpr const char* part_name = "stop_at_target";
};

} // namespace boost::spprc

#endif

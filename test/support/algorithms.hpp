// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_SUPPORT_ALGORITHMS_HPP
#define BOOST_SPPRC_TEST_SUPPORT_ALGORITHMS_HPP

// The five algorithms of the ladder behind one signature, for what they all must do.

#include <boost/graph/bidirectional_dag_spprc.hpp>
#include <boost/graph/elementary_spprc.hpp>
#include <boost/graph/fast_r_c_shortest_paths.hpp>
#include <boost/graph/pulse_search.hpp>

#include <tuple>

namespace test
{

// `backward` is the backward model, which only one of them uses.
#define SPPRC_TEST_LADDER_STEP(name, ...)                                                          \
    struct name                                                                                    \
    {                                                                                              \
        template < class Backward, class Options, class... Args >                                  \
        boost::spprc::result operator()([[maybe_unused]] const Backward& backward,                 \
            const Options& options, Args&&... args) const                                          \
        {                                                                                          \
            return __VA_ARGS__;                                                                    \
        }                                                                                          \
    }

SPPRC_TEST_LADDER_STEP(renamed, boost::fast_r_c_shortest_paths(args..., options));
SPPRC_TEST_LADDER_STEP(swept, boost::dag_spprc(args..., options));
SPPRC_TEST_LADDER_STEP(pulsed, boost::pulse_search(args..., options));
SPPRC_TEST_LADDER_STEP(joined, boost::bidirectional_dag_spprc(args..., backward, options));
SPPRC_TEST_LADDER_STEP(elementary, boost::elementary_spprc(args..., options));

using ladder = std::tuple< renamed, swept, pulsed, joined, elementary >;

} // namespace test

#endif

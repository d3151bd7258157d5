// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_SUPPORT_DESCRIPTIONS_HPP
#define BOOST_SPPRC_TEST_SUPPORT_DESCRIPTIONS_HPP

// What test::extend does, in the library's terms.

#include "callers.hpp"
#include <boost/graph/spprc/resources.hpp>
#include <boost/property_map/function_property_map.hpp>

namespace test
{

class descriptions
{
    const instance& problem_;
    const graph& g_;

    auto by_edge(int arc::*member) const
    {
        return boost::make_function_property_map< edge >(
            [&problem = problem_, &g = g_, member](edge e) { return problem.arcs[g[e]].*member; });
    }
    auto by_vertex(int window::*member) const
    {
        return boost::make_function_property_map< std::size_t >(
            [&problem = problem_, member](std::size_t v) { return problem.windows[v].*member; });
    }

public:
    descriptions(const instance& problem, const graph& g) : problem_(problem), g_(g) { }

    auto cost() const { return boost::spprc::summed(&amounts::cost, by_edge(&arc::cost)); }
    auto load() const
    {
        return boost::spprc::summed(&amounts::load, by_edge(&arc::load), problem_.capacity);
    }
    auto time() const
    {
        return boost::spprc::windowed(&amounts::time, by_edge(&arc::time),
            by_vertex(&window::opens), by_vertex(&window::closes));
    }
};

} // namespace test

#endif

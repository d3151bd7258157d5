// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_CREW_PRICING_MODEL_HPP
#define BOOST_SPPRC_EXAMPLE_CREW_PRICING_MODEL_HPP

// The crew networks described to the library, for its backward model and its bounds.

#include "crew.hpp"
#include <boost/graph/spprc/additive_model.hpp>
#include <boost/graph/spprc/strategies/completion_bounds.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <limits>

namespace crew
{

inline constexpr auto reduced_cost = [](const auto& label) { return label.used[0]; };

template < class Resources > auto described(const network& net)
{
    amounts limit = net.limit;
    limit[0] = std::numeric_limits< int >::max();
    return boost::spprc::summed(&Resources::used, get(&connection::use, net.g), limit);
}

template < class Resources >
auto bounds_for(const network& net, const boost::spprc::prepared_dag< graph >& dag)
{
    const auto costs
        = boost::make_function_property_map< edge >([&net](edge e) { return net.g[e].use[0]; });
    return boost::spprc::completion_bounds(
        dag, boost::spprc::summed(reduced_cost, costs), described< Resources >(net));
}

} // namespace crew

#endif

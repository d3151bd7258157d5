// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_CHECK_MODEL_HPP
#define BOOST_GRAPH_SPPRC_CHECK_MODEL_HPP

#include <boost/graph/spprc/detail/call/model_sampler.hpp>
#include <boost/graph/spprc/detail/call/stock_model.hpp>
#include <boost/graph/spprc/detail/call/strategy_list.hpp>
#include <boost/graph/spprc/model_report.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace boost::spprc
{

/// A debugging aid. It samples about `sample_size` feasible labels of the caller's model and
/// reports an operator<, a dominance or an extension that breaks what dag_spprc and pulse_search
/// assume. It ends on any graph, and the same seed gives the same report.
template < class Graph, class VertexIndexMap, class ResourceContainer,
    class ResourceExtensionFunction, class DominanceFunction >
model_report< Graph > check_model(const Graph& g, const VertexIndexMap& vertex_index,
    typename graph_traits< Graph >::vertex_descriptor s, const ResourceContainer& initial,
    const ResourceExtensionFunction& extend, const DominanceFunction& dominance,
    std::size_t sample_size = 50000, std::uint32_t seed = 1)
{
    const auto model = detail::make_model(g, vertex_index, s, initial, extend, dominance);
    if constexpr (decltype(model)::check())
        return detail::model_sampler(model, seed).run(sample_size);
    else
        return {};
}

/// The same, and it tests the result of described(...) against the extension.
template < class Graph, class VertexIndexMap, class ResourceContainer,
    class ResourceExtensionFunction, class DominanceFunction, class Described,
    class = std::enable_if_t< std::is_base_of_v< strategy, Described > > >
model_report< Graph > check_model(const Graph& g, const VertexIndexMap& vertex_index,
    typename graph_traits< Graph >::vertex_descriptor s, const ResourceContainer& initial,
    const ResourceExtensionFunction& extend, const DominanceFunction& dominance,
    const Described& description, std::size_t sample_size = 50000, std::uint32_t seed = 1)
{
    const auto model = detail::make_model(g, vertex_index, s, initial, extend, dominance);
    if constexpr (decltype(model)::check())
        return detail::model_sampler(model, seed)
            .against(description.description())
            .run(sample_size);
    else
        return {};
}

} // namespace boost::spprc

#endif

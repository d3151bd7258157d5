// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_CONCEPTS_HPP
#define BOOST_GRAPH_SPPRC_CONCEPTS_HPP

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/spprc/detail/core/config.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

// What the algorithms ask of their arguments. It is no more than r_c_shortest_paths uses, which is
// less than the BGL's graph concepts demand; hence traits in place of those concept checks.

namespace boost::spprc
{
namespace detail
{

template < class, template < class... > class Expression, class... Args >
inline constexpr bool detect = false;
template < template < class... > class Expression, class... Args >
inline constexpr bool detect< std::void_t< Expression< Args... > >, Expression, Args... > = true;

template < template < class... > class Expression, class... Args >
inline constexpr bool is_valid = detect< void, Expression, Args... >;

template < class Graph > using vertex_of = typename graph_traits< Graph >::vertex_descriptor;
template < class Graph > using edge_of = typename graph_traits< Graph >::edge_descriptor;

// target(e, g), for scopes in which that name means something else.
template < class Graph > vertex_of< Graph > head_of(const edge_of< Graph >& e, const Graph& g)
{
    return target(e, g);
}

template < class Graph >
using graph_calls = decltype(num_vertices(std::declval< const Graph& >()),
    void(target(
        *out_edges(std::declval< vertex_of< Graph >& >(), std::declval< const Graph& >()).first,
        std::declval< const Graph& >())));

template < class Map, class Key >
using get_result
    = std::decay_t< decltype(get(std::declval< const Map& >(), std::declval< Key& >())) >;
template < class Map > using declared_value = typename property_traits< Map >::value_type;

template < class Map, class Result > constexpr bool gives_a_proxy() noexcept
{
    if constexpr (std::is_class_v< Result > && is_valid< declared_value, Map >)
        return !std::is_same_v< Result, std::decay_t< declared_value< Map > > >;
    else
        return false;
}

// Besides a Readable Property Map, a map may be a function of the key, or one number for all keys.
template < class Map, class Key > constexpr bool is_map() noexcept
{
    if constexpr (std::is_arithmetic_v< Map > || std::is_member_pointer_v< Map >)
        return std::is_arithmetic_v< Map >;
    else
        return std::is_invocable_v< const Map&,
                   const Key& > || is_valid< get_result, Map, const Key >;
}

// A map's value, as its value_type where it gives a proxy.
template < class Map, class Key >
BOOST_FORCEINLINE decltype(auto) value_at(const Map& map, [[maybe_unused]] const Key& key)
{
    if constexpr (std::is_arithmetic_v< Map >)
        return Map(map);
    else if constexpr (std::is_function_v< std::remove_pointer_t<
                           Map > > || !is_valid< get_result, Map, const Key >)
        return map(key);
    else if constexpr (detail::gives_a_proxy< Map, get_result< Map, const Key > >())
        return static_cast< declared_value< Map > >(get(map, key));
    else
        return get(map, key);
}

template < class Graph, class Map, class Key >
using bundled_member
    = decltype(std::declval< const Graph& >()[std::declval< const Key& >()].*std::declval< Map >());

// In a description, a map may also be a pointer to a member of the graph's bundled properties.
template < class Graph, class Map, class Key >
BOOST_FORCEINLINE decltype(auto) value_in(
    [[maybe_unused]] const Graph& g, const Map& map, const Key& key)
{
    if constexpr (std::is_member_object_pointer_v< Map >)
        return g[key].*map;
    else
        return detail::value_at(map, key);
}

template < class Map, class Key >
using map_value = std::decay_t< decltype(detail::value_at(
    std::declval< const Map& >(), std::declval< Key& >())) >;
template < class Map, class Graph >
using index_call
    = decltype(static_cast< std::size_t >(std::declval< get_result< Map, vertex_of< Graph > > >()));
template < class T >
using less_call
    = decltype(static_cast< bool >(std::declval< const T& >() < std::declval< const T& >()));
template < class F, class... Args >
using predicate_call
    = decltype(static_cast< bool >(std::declval< const F& >()(std::declval< Args& >()...)));

} // namespace detail

/// `num_vertices(g)`, `out_edges(v, g)` and `target(e, g)` are valid.
template < class Graph >
inline constexpr bool is_searchable_graph_v = detail::is_valid< detail::graph_calls, Graph >;

/// `get(map, v)` gives a number below `num_vertices(g)`.
template < class Map, class Graph >
inline constexpr bool is_vertex_index_map_v = detail::is_valid< detail::index_call, Map, Graph >;

/// It can be copy-constructed and has an operator<.
template < class Resources >
inline constexpr bool is_resource_container_v
    = std::is_copy_constructible_v< Resources >&& detail::is_valid< detail::less_call, Resources >;

/// `extend(g, new_container, old_container, edge)` on a const object gives a bool.
template < class Function, class Graph, class Resources >
inline constexpr bool is_resource_extension_function_v = detail::is_valid< detail::predicate_call,
    Function, const Graph, Resources, Resources, const detail::edge_of< Graph > >;

/// `dominates(a, b)` on a const object gives a bool.
template < class Function, class Resources >
inline constexpr bool is_dominance_function_v
    = detail::is_valid< detail::predicate_call, Function, Resources, Resources >;

} // namespace boost::spprc

#endif

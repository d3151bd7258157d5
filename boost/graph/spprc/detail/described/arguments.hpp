// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_ARGUMENTS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_ARGUMENTS_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/resources.hpp>

#include <cstddef>
#include <functional>
#include <optional>
#include <type_traits>
#include <utility>

// What the arguments of described(...) may be, and how their numbers are read.

namespace boost::spprc::detail
{

// The numbers of a field, a use or a limit: one, a fixed array, or a range of run-time length.
template < class T >
inline constexpr bool has_fixed_size = std::is_arithmetic_v< typename numbers< T >::type >;

template < class T >
using indexed_number = decltype(static_cast< double >(
    std::declval< const T& >()[std::declval< const T& >().size()]));

template < class T > constexpr bool are_numbers() noexcept
{
    return has_fixed_size<
               T > || is_valid< indexed_number, T > || std::is_constructible_v< double, T >;
}

template < class T > std::size_t count_in([[maybe_unused]] const T& values) noexcept
{
    if constexpr (has_fixed_size< T >)
        return numbers< T >::count;
    else
        return static_cast< std::size_t >(values.size());
}

// Some ranges, such as boost::iterator_range, have a signed index.
#ifdef __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wsign-conversion"
#endif
template < class T > BOOST_FORCEINLINE auto number_in(const T& values, std::size_t i)
{
    if constexpr (has_fixed_size< T >)
        return numbers< T >::at(values, i);
    else
        return detail::as_number(values[i]);
}
#ifdef __clang__
#pragma clang diagnostic pop
#endif

template < class Field, class Next > struct state_rule
{
    Field field;
    Next next;

    state_rule(Field f, Next n) : field(std::move(f)), next(std::move(n)) { }
};

template < class Part > using next_member = decltype(Part::next);
template < class Part >
inline constexpr bool is_state_rule = is_valid< next_member, std::decay_t< Part > >;

// Whether a map is none of the edges alone.
template < class Graph, class Map >
inline constexpr bool needs_state = !is_valid< bundled_member, Graph, Map,
                                        edge_of< Graph > > && !is_map< Map, edge_of< Graph > >();

template < class Graph, class Map, class State >
BOOST_FORCEINLINE decltype(auto) value_on(
    const Graph& g, const Map& map, [[maybe_unused]] const State& state, const edge_of< Graph >& e)
{
    if constexpr (needs_state< Graph, Map >)
        return map(state, e);
    else
        return detail::value_in(g, map, e);
}

template < class Resource > using window_flag = decltype(Resource::has_windows);
template < class Resource > using two_limits = decltype(Resource::limit.pairs);

template < class Graph, class Map, class Key, class State = void >
constexpr bool gives_numbers() noexcept
{
    if constexpr (is_valid< bundled_member, Graph, Map, Key > || is_map< Map, Key >())
        return are_numbers< std::remove_cv_t<
            std::remove_reference_t< decltype(detail::value_in(std::declval< const Graph& >(),
                std::declval< const Map& >(), std::declval< const Key& >())) > > >();
    else if constexpr (std::is_invocable_v< const Map&, State,
                           const Key& > && !std::is_member_pointer_v< Map >)
        return are_numbers<
            std::decay_t< std::invoke_result_t< const Map&, State, const Key& > > >();
    else
        return false;
}

// Whether an argument of described(...) is one. If not, one assertion says why.
template < class Graph, class Container, class State, class Resource >
constexpr bool describes() noexcept
{
    constexpr bool is_resource = is_valid< window_flag, Resource >;
    static_assert(is_resource || is_state_rule< Resource >,
        "described: each argument must come from summed(...), windowed(...) or finite_state(...)");
    if constexpr (is_state_rule< Resource >)
    {
        constexpr bool state_ok
            = is_valid< less_call,
                  std::decay_t<
                      State > > && is_valid< predicate_call, std::equal_to<>, State, State > && std::is_invocable_r_v< std::optional< std::decay_t< State > >, const decltype(Resource::next)&, State, const edge_of< Graph >& >;
        static_assert(state_ok,
            "finite_state: the state needs == and <, and next(state, edge) must give a "
            "std::optional of it");
        return state_ok;
    }
    else if constexpr (!is_resource)
        return false;
    else if constexpr (constexpr bool reads
                       = std::is_invocable_v< const decltype(Resource::field)&, const Container& >;
                       !reads)
    {
        static_assert(reads,
            "described: a field must be a pointer to a member of the container, or a function of "
            "the container; only summed with a limit takes more(field)");
        return false;
    }
    else
    {
        constexpr bool field_ok = are_numbers< std::remove_cv_t< std::remove_reference_t<
            std::invoke_result_t< const decltype(Resource::field)&, const Container& > > > >();
        constexpr bool use_ok
            = gives_numbers< Graph, decltype(Resource::use), edge_of< Graph >, State >();
        constexpr bool limits_ok = []
        {
            if constexpr (Resource::has_windows)
                return gives_numbers< Graph, decltype(Resource::opens), vertex_of< Graph > >()
                    && gives_numbers< Graph, decltype(Resource::closes), vertex_of< Graph > >();
            else
                return std::is_same_v< decltype(Resource::limit),
                           no_limit > || std::is_same_v< decltype(Resource::limit), limit_pairs > || are_numbers< decltype(Resource::limit) >();
        }();
        static_assert(field_ok, "described: a field must be a number or a range of numbers");
        static_assert(!field_ok || use_ok,
            "described: after a field comes what an edge adds to it: a property map, a function of "
            "the edge, a pointer to a member of its bundle, or a number");
        static_assert(!field_ok || !use_ok || limits_ok,
            "described: a limit must be a number or a range of numbers, and each end of a window a "
            "number or a map of the vertices");
        return field_ok && use_ok && limits_ok;
    }
}

} // namespace boost::spprc::detail

#endif

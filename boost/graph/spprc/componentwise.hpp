// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_COMPONENTWISE_HPP
#define BOOST_GRAPH_SPPRC_COMPONENTWISE_HPP

#include <boost/graph/spprc/detail/front/component.hpp>

#include <cstddef>
#include <tuple>
#include <utility>

namespace boost::spprc
{
namespace detail
{

template < class Positions, class... Components > class componentwise_dominance;

template < std::size_t... I, class... Components >
class componentwise_dominance< std::index_sequence< I... >, Components... >
{
public:
    using componentwise_tag = void;
    template < class Resources >
    using layout = key_layout< component_traits< Components, Resources >... >;

    explicit constexpr componentwise_dominance(Components... components)
        : components_(std::move(components)...)
    {
    }

    template < class Resources > bool operator()(const Resources& a, const Resources& b) const
    {
        return (
            component_traits< Components, Resources >::no_worse(std::get< I >(components_), a, b, I)
            && ...);
    }

    template < class Resources > void check(const Resources& resources) const
    {
        (component_traits< Components, Resources >::check(std::get< I >(components_), resources, I),
            ...);
    }

    template < class Resources >
    BOOST_FORCEINLINE void write_keys(
        const Resources& resources, typename layout< Resources >::shape::row& row) const
    {
        auto* ordered = row.data();
        auto* masks = ordered + layout< Resources >::ordered;
        (component_traits< Components, Resources >::write_keys(
             std::get< I >(components_), resources, I, ordered, masks),
            ...);
    }

    // Makes `bound` dominate `other` as well as all that it dominated before.
    template < class Resources > void lower(Resources& bound, const Resources& other) const
    {
        (component_traits< Components, Resources >::lower(std::get< I >(components_), bound, other),
            ...);
    }

private:
    std::tuple< Components... > components_;
};

} // namespace detail

/// Marks a projection of which more is better.
template < class Projection > constexpr auto more(Projection projection)
{
    return detail::component< detail::relation::more, Projection > { std::move(projection) };
}

/// Marks a projection in which two labels must agree before either can dominate.
template < class Projection > constexpr auto equal(Projection projection)
{
    return detail::component< detail::relation::equal, Projection > { std::move(projection) };
}

/// Marks a projection that yields bits (integers or a std::bitset), of which a subset is better.
template < class Projection > constexpr auto subset(Projection projection)
{
    return detail::component< detail::relation::subset, Projection > { std::move(projection) };
}

/// The dominance "no worse in any of these". A projection is a member pointer or a callable that
/// yields a number or a std::array of numbers; less is better unless it is wrapped.
///
/// The result is an ordinary DominanceFunction, which r_c_shortest_paths accepts too. The
/// algorithms of this library recognise it and compare many labels at a time. A NaN in a projected
/// value throws `input_error`.
template < class... Projections > constexpr auto componentwise(Projections... projections)
{
    static_assert(sizeof...(Projections) > 0, "componentwise needs at least one projection");
    return detail::componentwise_dominance< std::index_sequence_for< Projections... >,
        typename detail::component_for< Projections >::type... >(
        typename detail::component_for< Projections >::type { std::move(projections) }...);
}

} // namespace boost::spprc

#endif

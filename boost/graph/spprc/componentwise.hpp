// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_COMPONENTWISE_HPP
#define BOOST_GRAPH_SPPRC_COMPONENTWISE_HPP

#include <boost/graph/spprc/detail/front/componentwise_dominance.hpp>

#include <type_traits>
#include <utility>

namespace boost::spprc
{

/// Marks a projection of which more is better.
template < class Projection > constexpr auto more(Projection projection)
{
    return detail::with_relation< detail::relation::more >(std::move(projection));
}

/// Marks a projection in which two labels must agree before either can dominate.
template < class Projection > constexpr auto equal(Projection projection)
{
    return detail::with_relation< detail::relation::equal >(std::move(projection));
}

/// Marks a projection that yields a set, of which a subset is better. A set is the bits of
/// integers, of a std::bitset, a std::vector<bool> or a dynamic_bitset; a std::set or an unordered
/// set; or a range of run-time length that is sorted.
template < class Projection > constexpr auto subset(Projection projection)
{
    return detail::with_relation< detail::relation::subset >(std::move(projection));
}

/// Marks a projection that yields a set, of which a superset is better.
template < class Projection > constexpr auto superset(Projection projection)
{
    return detail::with_relation< detail::relation::superset >(std::move(projection));
}

/// Gives the numbers of a projection a tolerance: a is no worse than b if `a <= b + tolerance`. It
/// may be wrapped in, or wrap, `more` and `equal`. Such a dominance is not transitive.
template < class Number, class Projection > auto within(Number tolerance, Projection projection)
{
    static_assert(
        std::is_arithmetic_v< Number >, "within(tolerance, projection) takes the number first");
    if (!(static_cast< double >(tolerance) >= 0 && static_cast< double >(tolerance) < 1e30))
        detail::reject("the tolerance in within(...) must be from 0 to 1e30");
    auto given = detail::as_component(std::move(projection));
    return detail::component< decltype(given)::kind, decltype(given.projection), Number > {
        std::move(given.projection), tolerance
    };
}

/// Adds a condition of your own: a dominates b only if `condition(a, b)` too. It is asked only
/// about pairs that the other projections allow, or nearly so.
template < class Condition > constexpr auto where(Condition condition)
{
    return detail::component< detail::relation::condition, Condition > { std::move(condition) };
}

/// The dominance "no worse in any of these". A projection is a member pointer or a callable that
/// yields a number, a std::array of numbers, or a range of them such as a std::vector; less is
/// better unless it is wrapped.
///
/// The result is an ordinary DominanceFunction, which r_c_shortest_paths accepts too. The
/// algorithms of this library recognise it and compare many labels at a time. A NaN in a projected
/// value throws `input_error`, as do ranges of different lengths.
template < class... Projections > constexpr auto componentwise(Projections... projections)
{
    static_assert(sizeof...(Projections) > 0, "componentwise needs at least one projection");
    return detail::componentwise_dominance< std::index_sequence_for< Projections... >,
        decltype(detail::as_component(std::move(projections)))... >(
        detail::as_component(std::move(projections))...);
}

} // namespace boost::spprc

#endif

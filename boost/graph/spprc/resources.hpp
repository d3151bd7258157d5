// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_RESOURCES_HPP
#define BOOST_GRAPH_SPPRC_RESOURCES_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/front/component.hpp>
#include <boost/graph/spprc/detail/front/numbers.hpp>
#include <boost/graph/spprc/problems/limit.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <tuple>
#include <type_traits>
#include <utility>

// Descriptions of what an extension function does, from which the library derives backward models
// and bounds. The search still calls the caller's function; these must agree with it.
//
// Each map is a Readable Property Map, a function of the edge or vertex, a pointer to a member of
// its bundled properties, or one number.

namespace boost::spprc
{
namespace detail
{

struct no_limit
{
};

// The least and the most for each number of a field, or one pair for all.
struct limit_pairs
{
    std::vector< std::array< double, 2 > > pairs;

    explicit limit_pairs(const std::vector< limit >& limits)
    {
        for (const limit& l : limits)
        {
            if (!l.windows.empty())
                reject("summed takes no time_windows; describe a clock with windowed");
            // A whole limit that is large has been rounded.
            const auto widened = [](double x, double end)
            { return std::abs(x) < exact_in_a_double ? x : std::nextafter(x, end); };
            pairs.push_back(
                { l.is_two_sided ? widened(l.lower.as_value< double >(), bottom< double >)
                                 : bottom< double >,
                    widened(l.upper.as_upper< double >(0), top< double >) });
        }
    }

    const std::array< double, 2 >& operator[](std::size_t i) const
    {
        if (BOOST_UNLIKELY(pairs.size() != 1 && i >= pairs.size()))
            reject("described: a field has more numbers than limits");
        return pairs[pairs.size() == 1 ? 0 : i];
    }
};

template < class Field, class UseMap, class Limit > struct summed_resource
{
    static constexpr bool has_windows = false;

    Field field;
    UseMap use;
    Limit limit;

    // With no default constructor to ask about, std::tuple does not try those of the maps.
    summed_resource(Field f, UseMap u, Limit l)
        : field(std::move(f)), use(std::move(u)), limit(std::move(l))
    {
    }

    // Number i of the limit, as a `To`.
    template < class To > To limit_at([[maybe_unused]] std::size_t i) const noexcept
    {
        static_assert(
            !std::is_same_v< Limit, limit_pairs >, "additive_model takes no between(...)");
        if constexpr (std::is_same_v< Limit, no_limit >)
            return top< To >;
        else
            return detail::upper_limit< To >(numbers< Limit >::at(limit, i));
    }
};

template < class Field, class UseMap, class OpensMap, class ClosesMap > struct windowed_resource
{
    static constexpr bool has_windows = true;

    Field field;
    UseMap use;
    OpensMap opens;
    ClosesMap closes;

    windowed_resource(Field f, UseMap u, OpensMap o, ClosesMap c)
        : field(std::move(f)), use(std::move(u)), opens(std::move(o)), closes(std::move(c))
    {
    }
};

// The numbers that a description covers in a container.
template < class Description, class Resources >
using field_numbers = numbers<
    std::decay_t< std::invoke_result_t< const decltype(Description::field)&, Resources& > > >;

template < class Description, class Resources >
auto field_at(const Description& d, const Resources& resources, std::size_t i)
{
    return field_numbers< Description, Resources >::at(std::invoke(d.field, resources), i);
}

template < class Graph, class Description, class Edge >
auto use_at(const Graph& g, const Description& d, const Edge& e, std::size_t i)
{
    const auto& uses = detail::value_in(g, d.use, e);
    return numbers< std::remove_cv_t< std::remove_reference_t< decltype(uses) > > >::at(uses, i);
}

// No whole type holds minus every number of 64 bits. Those become doubles, to which a description
// allows its usual slack.
template < class Number > auto negated(Number x) noexcept
{
    static_assert(std::is_arithmetic_v< Number >,
        "summed(more(field), ...) takes a field and a limit of one number each");
    if constexpr (std::is_floating_point_v< Number >)
        return -x;
    else
        return -rounded_down < std::conditional_t< sizeof x< 8, std::int64_t, double > >(x);
}

// A field that counts down, as one that counts up.
template < class Field > struct negated_field
{
    Field field;

    template < class Resources, class = std::invoke_result_t< const Field&, const Resources& > >
    auto operator()(const Resources& resources) const
    {
        return detail::negated(std::invoke(field, resources));
    }
};

// Calls `visit(description, i, slot)` for each number i of each description. `slot` counts them
// all; a time window takes `WindowSlots` places.
template < class Resources, std::size_t WindowSlots, class... Descriptions, class Visit >
BOOST_FORCEINLINE void for_each_number(
    const std::tuple< Descriptions... >& descriptions, Visit visit)
{
    [[maybe_unused]] std::size_t slot = 0;
    [[maybe_unused]] const auto each = [&](const auto& d)
    {
        using description = std::decay_t< decltype(d) >;
        BOOST_SPPRC_UNROLL
        for (std::size_t i = 0; i != field_numbers< description, Resources >::count;
             ++i, slot += description::has_windows ? WindowSlots : 1)
            visit(d, i, slot);
    };
    std::apply([&](const Descriptions&... d) { (each(d), ...); }, descriptions);
}

} // namespace detail

/// Each edge adds `get(use, edge)` to `field`, which is a projection as for componentwise. It may
/// yield a std::array; `use` then gives an array at least as long.
template < class Field, class UseMap > auto summed(Field field, UseMap use)
{
    return detail::summed_resource< Field, UseMap, detail::no_limit > { std::move(field),
        std::move(use), {} };
}

/// The same, and a label is infeasible if the field exceeds `limit`. No edge may lower a limited
/// field. For an array the limit is an array too, where the type's maximum means no limit.
template < class Field, class UseMap, class Limit >
auto summed(Field field, UseMap use, Limit limit)
{
    return detail::summed_resource< Field, UseMap, Limit > { std::move(field), std::move(use),
        std::move(limit) };
}

/// With `between(least, most)`, the field grows by exactly the edge's value, never passes `most`,
/// and is at least `least` at the target. For an array, one limit holds for all numbers, or a
/// vector has one for each.
template < class Field, class UseMap >
auto summed(Field field, UseMap use, std::vector< limit > limits)
{
    return spprc::summed(std::move(field), std::move(use), detail::limit_pairs(limits));
}

template < class Field, class UseMap > auto summed(Field field, UseMap use, limit both)
{
    return spprc::summed(
        std::move(field), std::move(use), std::vector< limit > { std::move(both) });
}

/// A resource that counts down: each edge takes `get(use, edge)` from the field, and a label is
/// infeasible if the field falls below `least`.
template < class Field, class UseMap, class Limit >
auto summed(detail::component< detail::relation::more, Field > field, UseMap use, Limit least)
{
    return spprc::summed(detail::negated_field< Field > { std::move(field.projection) },
        std::move(use), detail::negated(least));
}

/// A clock. An edge e into v sets it to `max(field + get(travel, e), get(opens, v))`, and is
/// infeasible if that exceeds `get(closes, v)`.
template < class Field, class TravelMap, class OpensMap, class ClosesMap >
auto windowed(Field field, TravelMap travel, OpensMap opens, ClosesMap closes)
{
    return detail::windowed_resource< Field, TravelMap, OpensMap, ClosesMap > { std::move(field),
        std::move(travel), std::move(opens), std::move(closes) };
}

} // namespace boost::spprc

#endif

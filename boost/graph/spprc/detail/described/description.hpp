// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_DESCRIPTION_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_DESCRIPTION_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/errors.hpp>
#include <boost/graph/spprc/resources.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

// The numbers of a field, a use or a limit: one, a fixed array, or a range of run-time length.
template < class T >
inline constexpr bool has_fixed_size = std::is_arithmetic_v< typename numbers< T >::type >;

template < class T > std::size_t count_in([[maybe_unused]] const T& values) noexcept
{
    if constexpr (has_fixed_size< T >)
        return numbers< T >::count;
    else
        return static_cast< std::size_t >(values.size());
}

template < class T > BOOST_FORCEINLINE auto number_in(const T& values, std::size_t i)
{
    if constexpr (has_fixed_size< T >)
        return numbers< T >::at(values, i);
    else
        return detail::as_number(values[i]);
}

// What described(...) says about an extension. Each number of each resource has a slot, in order.
template < class Cost, class... Resources > struct description
{
    static_assert(!Cost::has_windows, "described: describe the cost with summed(field, map)");

    Cost cost;
    std::tuple< Resources... > resources;

    description(Cost c, Resources... r) : cost(std::move(c)), resources(std::move(r)...) { }

    template < class Container > BOOST_FORCEINLINE auto cost_of(const Container& c) const
    {
        return detail::number_in(std::invoke(cost.field, c), 0);
    }
    template < class Edge > BOOST_FORCEINLINE auto cost_at(const Edge& e) const
    {
        return detail::number_in(detail::value_at(cost.use, e), 0);
    }

    // Calls `visit(resource, i, slot, value)` for number i of each resource in a container.
    template < class Container, class Visit >
    BOOST_FORCEINLINE void for_each_number(const Container& c, Visit visit) const
    {
        [[maybe_unused]] std::size_t slot = 0;
        [[maybe_unused]] const auto each = [&](const auto& d)
        {
            const auto& values = std::invoke(d.field, c);
            for (std::size_t i = 0; i != detail::count_in(values); ++i)
                visit(d, i, slot++, detail::number_in(values, i));
        };
        std::apply([&](const Resources&... d) { (each(d), ...); }, resources);
    }

    template < class Resource, class Edge >
    BOOST_FORCEINLINE static auto use_at(const Resource& d, const Edge& e, std::size_t i)
    {
        const auto& uses = detail::value_at(d.use, e);
        if (BOOST_UNLIKELY(i >= detail::count_in(uses)))
            reject("described: an edge has fewer weights than its field has numbers");
        return detail::number_in(uses, i);
    }

    template < class Resource, class Vertex >
    static auto opens_at([[maybe_unused]] const Resource& d, [[maybe_unused]] const Vertex& v)
    {
        if constexpr (Resource::has_windows)
            return detail::as_number(detail::value_at(d.opens, v));
        else
            return bottom< double >;
    }

    template < class Resource, class Vertex >
    BOOST_FORCEINLINE static auto closes_at([[maybe_unused]] const Resource& d,
        [[maybe_unused]] const Vertex& v, [[maybe_unused]] std::size_t i)
    {
        if constexpr (Resource::has_windows)
            return detail::as_number(detail::value_at(d.closes, v));
        else if constexpr (std::is_same_v< decltype(d.limit), no_limit >)
            return top< double >;
        else
        {
            // One limit holds for every number of a field.
            if (BOOST_UNLIKELY(
                    i >= detail::count_in(d.limit) && !std::is_arithmetic_v< decltype(d.limit) >))
                reject("described: a field has more numbers than limits");
            return detail::number_in(d.limit, i);
        }
    }

    // What a feasible extension into `head` has broken: 0 for nothing, 1 for the cost, and 2 for
    // the first resource.
    template < class Container, class Edge, class Vertex >
    BOOST_FORCEINLINE std::size_t find_breach(
        const Container& from, const Container& to, const Edge& e, const Vertex& head) const
    {
        if (BOOST_UNLIKELY(adds_less(cost_of(from), cost_of(to), cost_at(e))))
            return 1;
        std::size_t breach = 0;
        [[maybe_unused]] std::size_t position = 1;
        [[maybe_unused]] const auto each = [&](const auto& d)
        {
            const auto& before = std::invoke(d.field, from);
            const auto& after = std::invoke(d.field, to);
            bool broken = detail::count_in(before) != detail::count_in(after);
            for (std::size_t i = 0; !broken && i != detail::count_in(after); ++i)
            {
                const auto x = detail::number_in(after, i);
                const auto closes = closes_at(d, head, i);
                broken = adds_less(detail::number_in(before, i), x, use_at(d, e, i))
                    || (is_less(closes, x) && !is_no_limit(closes) && differ(x, closes))
                    || (is_less(x, opens_at(d, head)) && differ(x, opens_at(d, head)));
            }
            ++position;
            breach = broken ? position : breach;
        };
        std::apply([&](const Resources&... d) { (each(d), ...); }, resources);
        return breach;
    }

    template < class Model, class Container >
    BOOST_FORCEINLINE void require_kept(const Model& model, const Container& from,
        const Container& to, const typename Model::edge& e) const
    {
        const typename Model::vertex head = detail::head_of(e, model.g);
        if (const std::size_t breach = find_breach(from, to, e, head); BOOST_UNLIKELY(breach != 0))
            reject_breach(breach, model.index(head, model.size()));
    }

private:
    template < class Field, class Other > static bool differ(Field x, Other y) noexcept
    {
        return std::is_integral_v<
                   Field > || !(std::abs(static_cast< double >(x) - static_cast< double >(y)) <= step_slack< Field > * magnitude(x, y));
    }

    template < class Field, class Use >
    BOOST_FORCEINLINE static bool adds_less(Field before, Field after, Use use) noexcept
    {
        if constexpr (std::is_floating_point_v< Field >)
            return static_cast< double >(after) < static_cast< double >(before)
                + static_cast< double >(use) - 8 * step_slack< Field > * magnitude(before, use);
        else if (before <= after) // then the difference fits, whatever the type
            return is_less(
                static_cast< std::uint64_t >(after) - static_cast< std::uint64_t >(before), use);
        else
            return is_less(saturated_sum(rounded_down< std::int64_t >(after),
                               -rounded_down< std::int64_t >(before)),
                       use)
                && (holds_every< std::int64_t, Field > || !is_less(use, 0));
    }

    [[noreturn]] BOOST_NOINLINE static void reject_breach(std::size_t breach, std::size_t head)
    {
        reject("the extension breaks its description on an edge into the vertex with index "
            + std::to_string(head)
            + (breach == 1 ? ": it adds less to the cost"
                           : ": it adds less to resource " + std::to_string(breach - 1)
                        + ", or allows it outside its limits"));
    }
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_DESCRIPTION_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_DESCRIPTION_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/errors.hpp>
#include <boost/graph/spprc/resources.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdio>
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

// no_id if the graph does not offer source(e, g), which no search needs.
template < class Model >
auto index_of_tail(const Model& model, const typename Model::edge& e, int)
    -> decltype(model.index(source(e, model.g), 0))
{
    return model.index(source(e, model.g), model.size());
}

template < class Model > id index_of_tail(const Model&, const typename Model::edge&, long)
{
    return no_id;
}

[[noreturn]] BOOST_NOINLINE inline void reject_breach(id tail, std::size_t head,
    std::size_t position, const char* what, double actual, double promised)
{
    std::array< char, 96 > values {};
    std::snprintf(values.data(), values.size(), ": %.15g, where the description says %.15g", actual,
        promised);
    reject("the extension breaks its description on an edge"
        + (tail == no_id ? "" : " from the vertex with index " + std::to_string(tail))
        + " into the vertex with index " + std::to_string(head) + ": it " + what
        + (position == 0 ? " the cost" : " resource " + std::to_string(position)) + values.data());
}

template < class Resource > using window_flag = decltype(Resource::has_windows);

template < class Graph, class Map, class Key > constexpr bool gives_numbers() noexcept
{
    if constexpr (is_valid< bundled_member, Graph, Map, Key > || is_map< Map, Key >())
        return are_numbers< std::remove_cv_t<
            std::remove_reference_t< decltype(detail::value_in(std::declval< const Graph& >(),
                std::declval< const Map& >(), std::declval< const Key& >())) > > >();
    else
        return false;
}

// Whether an argument of described(...) is one. If not, one assertion says why.
template < class Graph, class Container, class Resource > constexpr bool describes() noexcept
{
    constexpr bool is_resource = is_valid< window_flag, Resource >;
    static_assert(
        is_resource, "described: each argument must come from summed(...) or windowed(...)");
    if constexpr (!is_resource)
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
        constexpr bool use_ok = gives_numbers< Graph, decltype(Resource::use), edge_of< Graph > >();
        constexpr bool limits_ok = []
        {
            if constexpr (Resource::has_windows)
                return gives_numbers< Graph, decltype(Resource::opens), vertex_of< Graph > >()
                    && gives_numbers< Graph, decltype(Resource::closes), vertex_of< Graph > >();
            else
                return std::is_same_v< decltype(Resource::limit),
                           no_limit > || are_numbers< decltype(Resource::limit) >();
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

// What described(...) says about an extension. Each number of each resource has a slot, in order.
template < class Cost, class... Resources > struct description
{
    Cost cost;
    std::tuple< Resources... > resources;

    description(Cost c, Resources... r) : cost(std::move(c)), resources(std::move(r)...) { }

    template < class Graph, class Container > static constexpr bool check() noexcept
    {
        if constexpr (describes< Graph, Container, Cost >())
        {
            static_assert(
                !Cost::has_windows, "described: describe the cost with summed(field, map)");
            return !Cost::has_windows && (describes< Graph, Container, Resources >() && ...);
        }
        else
            return false;
    }

    template < class Container > BOOST_FORCEINLINE auto cost_of(const Container& c) const
    {
        return detail::number_in(std::invoke(cost.field, c), 0);
    }
    template < class Graph, class Edge >
    BOOST_FORCEINLINE auto cost_at(const Graph& g, const Edge& e) const
    {
        return detail::number_in(detail::value_in(g, cost.use, e), 0);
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

    template < class Graph, class Resource, class Edge >
    BOOST_FORCEINLINE static auto use_at(
        const Graph& g, const Resource& d, const Edge& e, std::size_t i)
    {
        const auto& uses = detail::value_in(g, d.use, e);
        if (BOOST_UNLIKELY(i >= detail::count_in(uses)))
            reject("described: an edge has fewer weights than its field has numbers");
        return detail::number_in(uses, i);
    }

    template < class Graph, class Resource, class Vertex >
    static auto opens_at([[maybe_unused]] const Graph& g, [[maybe_unused]] const Resource& d,
        [[maybe_unused]] const Vertex& v)
    {
        if constexpr (Resource::has_windows)
            return detail::as_number(detail::value_in(g, d.opens, v));
        else
            return bottom< double >;
    }

    template < class Graph, class Resource, class Vertex >
    BOOST_FORCEINLINE static auto closes_at([[maybe_unused]] const Graph& g,
        [[maybe_unused]] const Resource& d, [[maybe_unused]] const Vertex& v,
        [[maybe_unused]] std::size_t i)
    {
        if constexpr (Resource::has_windows)
            return detail::as_number(detail::value_in(g, d.closes, v));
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

    // Whether a feasible extension into `head` breaks the promise. If so, it has called
    // `report(position, what, actual, promised)`, where the cost has position 0.
    template < class Graph, class Container, class Report >
    BOOST_FORCEINLINE bool is_broken(const Graph& g, const Container& from, const Container& to,
        const edge_of< Graph >& e, Report report) const
    {
        const vertex_of< Graph > head = detail::head_of(e, g);
        bool broken = false;
        std::size_t position = 0;
        const auto require = [&](bool is_wrong, const char* what, auto actual, auto promised)
        {
            if (BOOST_UNLIKELY(is_wrong))
                report(
                    position, what, static_cast< double >(actual), static_cast< double >(promised));
            broken = broken || is_wrong;
        };
        const auto require_growth = [&](auto before, auto after, auto use)
        {
            require(adds_less(before, after, use), "adds less to",
                static_cast< double >(after) - static_cast< double >(before), use);
        };
        require_growth(cost_of(from), cost_of(to), cost_at(g, e));
        [[maybe_unused]] const auto each = [&](const auto& d)
        {
            const auto& before = std::invoke(d.field, from);
            const auto& after = std::invoke(d.field, to);
            ++position;
            require(detail::count_in(before) != detail::count_in(after), "changes the length of",
                detail::count_in(after), detail::count_in(before));
            for (std::size_t i = 0; !broken && i != detail::count_in(after); ++i)
            {
                const auto x = detail::number_in(after, i);
                const auto opens = opens_at(g, d, head);
                const auto closes = closes_at(g, d, head, i);
                require_growth(detail::number_in(before, i), x, use_at(g, d, e, i));
                require(is_less(closes, x) && !is_no_limit(closes) && differ(x, closes),
                    "passes the limit of", x, closes);
                require(
                    is_less(x, opens) && differ(x, opens), "comes before the window of", x, opens);
            }
        };
        std::apply([&](const Resources&... d) { (each(d), ...); }, resources);
        return broken;
    }

    template < class Model, class Container >
    BOOST_FORCEINLINE void require_kept(const Model& model, const Container& from,
        const Container& to, const typename Model::edge& e) const
    {
        is_broken(model.g, from, to, e,
            [&](std::size_t position, const char* what, double actual, double promised)
            {
                reject_breach(detail::index_of_tail(model, e, 0),
                    model.index(detail::head_of(e, model.g), model.size()), position, what, actual,
                    promised);
            });
    }

private:
    template < class Field, class Other > static bool differ(Field x, Other y) noexcept
    {
        const double gap = std::abs(static_cast< double >(x) - static_cast< double >(y));
        return std::is_integral_v<
                   Field > || !(gap <= step_slack< Field > * magnitude(x, y) + step_drift< Field >);
    }

    template < class Field, class Use >
    BOOST_FORCEINLINE static bool adds_less(Field before, Field after, Use use) noexcept
    {
        if constexpr (std::is_floating_point_v< Field >)
            return static_cast< double >(after) < static_cast< double >(before)
                + static_cast< double >(use) - 8 * step_slack< Field > * magnitude(before, use)
                - step_drift< Field >;
        else if (before <= after) // then the difference fits, whatever the type
            return is_less(
                static_cast< std::uint64_t >(after) - static_cast< std::uint64_t >(before), use);
        else
            return is_less(saturated_sum(rounded_down< std::int64_t >(after),
                               -rounded_down< std::int64_t >(before)),
                       use)
                && (holds_every< std::int64_t, Field > || !is_less(use, 0));
    }
};

} // namespace boost::spprc::detail

#endif

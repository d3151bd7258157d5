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
#include <optional>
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

// A weight as bounds use it.
template < class Number > BOOST_FORCEINLINE double described_weight(Number x)
{
    const double weight = rounded_down< double >(x);
    if (BOOST_UNLIKELY(!(weight > -infinite_weight)))
        reject("described: an edge has a weight that is NaN or below -1e100");
    return (std::min)(weight, infinite_weight);
}

// What an extension did wrong to the cost, at position 0, or to a resource.
struct breach
{
    const char* what = nullptr; // null for nothing
    std::size_t position = 0;
    double actual = 0, promised = 0;

    static constexpr std::size_t of_the_state = ~std::size_t(0);

    [[noreturn]] BOOST_NOINLINE void reject_at(id tail, std::size_t head) const
    {
        std::array< char, 96 > values {};
        std::snprintf(values.data(), values.size(), ": %.15g, where the description says %.15g",
            actual, promised);
        reject("the extension breaks its description on an edge"
            + (tail == no_id ? "" : " from the vertex with index " + std::to_string(tail))
            + " into the vertex with index " + std::to_string(head) + ": it " + what
            + (position == of_the_state
                    ? ""
                    : (position == 0 ? " the cost" : " resource " + std::to_string(position))
                        + values.data()));
    }
};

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

// What described(...) says about an extension. Each number of each resource has a slot, in order.
template < class Cost, class... Resources > struct description
{
    Cost cost;
    std::tuple< Resources... > resources;

    description(Cost c, Resources... r) : cost(std::move(c)), resources(std::move(r)...) { }

    static constexpr bool has_state = (is_state_rule< Resources > || ...);
    static_assert((0 + ... + int(is_state_rule< Resources >)) <= 1,
        "described: join two finite states into one");

    // The finite state. Without one, all labels are in the state 0.
    template < std::size_t I = 0 > decltype(auto) rule() const noexcept
    {
        if constexpr (!has_state)
            return state_rule([](const auto&) { return 0; }, [](int, const auto&) { return 0; });
        else if constexpr (is_state_rule< std::tuple_element_t< I, decltype(resources) > >)
            return std::get< I >(resources);
        else
            return rule< I + 1 >();
    }

    template < class Container > BOOST_FORCEINLINE auto state_of(const Container& c) const
    {
        return std::invoke(rule().field, c);
    }

    template < class State, class Edge >
    BOOST_FORCEINLINE std::optional< State > next_state(const State& state, const Edge& e) const
    {
        return rule().next(state, e);
    }

    template < class Graph > static constexpr bool has_map_of_states() noexcept
    {
        [[maybe_unused]] const auto has_one = [](const auto* d)
        {
            if constexpr (is_state_rule< decltype(*d) >)
                return false;
            else
                return needs_state< Graph, decltype(d->use) >;
        };
        return (needs_state< Graph, decltype(Cost::use) > || ...
            || has_one(static_cast< Resources* >(nullptr)));
    }

    template < class Graph, class Container > static constexpr bool check() noexcept
    {
        using state = std::conditional_t< has_state,
            const decltype(std::declval< description >().state_of(std::declval< Container >()))&,
            void >;
        if constexpr (describes< Graph, Container, state, Cost >())
        {
            static_assert(
                !Cost::has_windows, "described: describe the cost with summed(field, map)");
            return !Cost::has_windows && (describes< Graph, Container, state, Resources >() && ...);
        }
        else
            return false;
    }

    template < class Container > BOOST_FORCEINLINE auto cost_of(const Container& c) const
    {
        return detail::number_in(std::invoke(cost.field, c), 0);
    }
    template < class Graph, class State >
    BOOST_FORCEINLINE auto cost_at(
        const Graph& g, const State& state, const edge_of< Graph >& e) const
    {
        return use_at(g, cost, state, e, 0);
    }

    template < std::size_t I = 0, class Visit >
    BOOST_FORCEINLINE void for_each_resource([[maybe_unused]] Visit visit) const
    {
        if constexpr (I != sizeof...(Resources))
        {
            if constexpr (!is_state_rule< decltype(std::get< I >(resources)) >)
                visit(std::get< I >(resources));
            for_each_resource< I + 1 >(visit);
        }
    }

    // Calls `visit(resource, i, slot, value)` for number i of each resource in a container.
    template < class Container, class Visit >
    BOOST_FORCEINLINE void for_each_number(const Container& c, Visit visit) const
    {
        std::size_t slot = 0;
        for_each_resource(
            [&](const auto& d) BOOST_SPPRC_INLINED
            {
                const auto& values = std::invoke(d.field, c);
                for (std::size_t i = 0; i != detail::count_in(values); ++i)
                    visit(d, i, slot++, detail::number_in(values, i));
            });
    }

    template < class Graph, class Resource, class State >
    BOOST_FORCEINLINE static auto use_at(const Graph& g, const Resource& d, const State& state,
        const edge_of< Graph >& e, std::size_t i)
    {
        const auto& uses = detail::value_on(g, d.use, state, e);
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
        else if constexpr (std::is_same_v< decltype(d.limit), limit_pairs >)
            return d.limit[i][1];
        else
        {
            // One limit holds for every number of a field.
            if (BOOST_UNLIKELY(
                    i >= detail::count_in(d.limit) && !std::is_arithmetic_v< decltype(d.limit) >))
                reject("described: a field has more numbers than limits");
            return detail::number_in(d.limit, i);
        }
    }

    // Minus infinity, unless the resource has two limits.
    template < class Resource >
    BOOST_FORCEINLINE static double least_at(
        [[maybe_unused]] const Resource& d, [[maybe_unused]] std::size_t i)
    {
        if constexpr (is_valid< two_limits, Resource >)
            return d.limit[i][0];
        else
            return bottom< double >;
    }

    // The first way in which a feasible extension breaks the promise. `at_target()` says where it
    // ends.
    template < class Graph, class Container, class AtTarget >
    BOOST_FORCEINLINE breach find_breach(const Graph& g, const Container& from, const Container& to,
        const edge_of< Graph >& e, AtTarget at_target) const
    {
        const auto state = state_of(from);
        if (const auto promised = next_state(state, e);
            BOOST_UNLIKELY(!promised || !(*promised == state_of(to))))
            return { promised ? "gives another state than finite_state does"
                              : "takes an edge that finite_state forbids",
                breach::of_the_state };

        const vertex_of< Graph > head = detail::head_of(e, g);
        breach found;
        std::size_t position = 0;
        const auto require
            = [&](bool is_wrong, const char* what, auto actual, auto promised) BOOST_SPPRC_INLINED
        {
            if (BOOST_UNLIKELY(is_wrong) && found.what == nullptr)
                found = { what, position, static_cast< double >(actual),
                    static_cast< double >(promised) };
        };
        const auto require_growth
            = [&](auto before, auto after, auto use, bool is_exact) BOOST_SPPRC_INLINED
        {
            const double growth = static_cast< double >(after) - static_cast< double >(before);
            require(adds_less(before, after, use), "adds less to", growth, use);
            require(is_exact && growth > static_cast< double >(use) + rounding_in(before, use),
                "adds more to", growth, use);
        };
        require_growth(cost_of(from), cost_of(to), cost_at(g, state, e), false);
        for_each_resource(
            [&](const auto& d) BOOST_SPPRC_INLINED
            {
                const auto& before = std::invoke(d.field, from);
                const auto& after = std::invoke(d.field, to);
                ++position;
                require(detail::count_in(before) != detail::count_in(after),
                    "changes the length of", detail::count_in(after), detail::count_in(before));
                for (std::size_t i = 0; found.what == nullptr && i != detail::count_in(after); ++i)
                {
                    const auto x = detail::number_in(after, i);
                    const auto opens = opens_at(g, d, head);
                    const auto closes = closes_at(g, d, head, i);
                    const double least = least_at(d, i);
                    require_growth(detail::number_in(before, i), x, use_at(g, d, state, e, i),
                        least != bottom< double >);
                    require(is_less(closes, x) && !is_no_limit(closes) && differ(x, closes),
                        "passes the limit of", x, closes);
                    require(is_less(x, opens) && differ(x, opens), "comes before the window of", x,
                        opens);
                    require(is_less(x, least) && at_target() && differ(x, least),
                        "ends below the minimum of", x, least);
                }
            });
        return found;
    }

    // `target` is an index, or no_id.
    template < class Model, class Container >
    BOOST_FORCEINLINE void require_kept(const Model& model, const Container& from,
        const Container& to, const typename Model::edge& e, id target) const
    {
        const auto head = [&] { return model.index(detail::head_of(e, model.g), no_id); };
        if (const breach found
            = find_breach(model.g, from, to, e, [&] { return head() == target; });
            BOOST_UNLIKELY(found.what != nullptr))
            found.reject_at(detail::index_of_tail(model, e, 0), head());
    }

private:
    template < class Field, class Other > static bool differ(Field x, Other y) noexcept
    {
        const double gap = std::abs(static_cast< double >(x) - static_cast< double >(y));
        return std::is_integral_v<
                   Field > || !(gap <= step_slack< Field > * magnitude(x, y) + step_drift< Field >);
    }

    template < class Field, class Use >
    BOOST_FORCEINLINE static double rounding_in(Field before, Use use) noexcept
    {
        return 8 * step_slack< Field > * magnitude(before, use) + step_drift< Field >;
    }

    template < class Field, class Use >
    BOOST_FORCEINLINE static bool adds_less(Field before, Field after, Use use) noexcept
    {
        if constexpr (std::is_floating_point_v< Field >)
            return static_cast< double >(after) < static_cast< double >(before)
                + static_cast< double >(use) - rounding_in(before, use);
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

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_DESCRIPTION_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_DESCRIPTION_HPP

#include <boost/graph/spprc/detail/described/arguments.hpp>
#include <boost/graph/spprc/detail/described/breach.hpp>

#include <cstddef>
#include <functional>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

// A weight as bounds use it.
template < class Number > BOOST_FORCEINLINE double described_weight(Number x)
{
    const double weight = rounded_down< double >(x);
    if (BOOST_UNLIKELY(!(weight > -infinite_weight)))
        reject("described: an edge has a weight that is NaN or below -1e100");
    return (std::min)(weight, infinite_weight);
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
};

} // namespace boost::spprc::detail

#endif

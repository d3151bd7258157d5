// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_ADDITIVE_MODEL_HPP
#define BOOST_GRAPH_SPPRC_ADDITIVE_MODEL_HPP

#include <boost/graph/spprc/componentwise.hpp>
#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/errors.hpp>
#include <boost/graph/spprc/resources.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <tuple>
#include <type_traits>

namespace boost::spprc
{

/// The backward container, extension, dominance and join for resources that are `summed` or
/// `windowed`. Give it to bidirectional_dag_spprc in the place of those four.
///
/// Describe every field that the extension function changes, by a member pointer or a callable that
/// returns a reference. Less must be better in each.
///
/// Its sums are grouped differently from the extension's, so they are only optimistic: they
/// saturate where they would overflow, and give way at a limit where they round. The search
/// confirms each path of its answer with the extension.
template < class ResourceContainer, class... Descriptions > class additive_model
{
    template < class Description >
    using view = detail::field_numbers< Description, ResourceContainer >;

    static_assert(
        (std::is_lvalue_reference_v< std::invoke_result_t< const decltype(Descriptions::field)&,
                ResourceContainer& > > && ...),
        "additive_model: a field must be a member pointer or a callable that returns a reference");
    static_assert(((!Descriptions::has_windows || view< Descriptions >::count == 1) && ...),
        "additive_model: a windowed field must be one number");

    using number
        = std::conditional_t< (std::is_same_v< typename view< Descriptions >::type, int > && ...),
            int, detail::sum_of< typename view< Descriptions >::type... > >;
    static constexpr std::size_t slots
        = ((view< Descriptions >::count * (Descriptions::has_windows ? 3 : 1)) + ...);
    // Sums of ints are made in this, and cut back when they are stored.
    using wide = detail::sum_of< number >;

    static constexpr number bottom = detail::bottom< number >;

public:
    /// The rest of a path, from a vertex to the target. Less is better in every slot. A sum takes
    /// one. A clock takes three: the travel time, the earliest possible end, and minus the latest
    /// start. The end for a start at time T is the later of T plus the first, and the second.
    struct backward_container
    {
        std::array< number, slots > rest;

        friend bool operator<(const backward_container& a, const backward_container& b)
        {
            return a.rest < b.rest;
        }
    };

    /// `initial` is the forward container at the source. The model keeps copies of the maps.
    explicit additive_model(const ResourceContainer& initial, Descriptions... descriptions)
        : descriptions_(std::move(descriptions)...)
    {
        for_each_number(
            [&](const auto& d, std::size_t i, std::size_t slot)
            {
                if constexpr (std::decay_t< decltype(d) >::has_windows)
                    at_target_.rest[slot + 1] = at_target_.rest[slot + 2] = bottom;
                else
                {
                    starts_[slot] = detail::rounded_down< wide >(detail::field_at(d, initial, i));
                    limits_[slot] = eased< std::decay_t< decltype(d) > >(
                        d.template limit_at< wide >(i), starts_[slot]);
                }
            });
    }

    [[nodiscard]] backward_container backward_initial() const { return at_target_; }
    [[nodiscard]] static auto backward_dominance()
    {
        return componentwise(&backward_container::rest);
    }

    /// This and `join()` refer to the model.
    [[nodiscard]] auto backward_extension() const
    {
        return [this](const auto& g, backward_container& to, const backward_container&,
                   const auto& e) { return this->extend(g, to, e, detail::head_of(e, g)); };
    }

    [[nodiscard]] auto join() const { return joiner { *this }; }

private:
    struct joiner
    {
        const additive_model& model;

        template < class Graph, class Vertex >
        BOOST_FORCEINLINE bool operator()(const Graph&, ResourceContainer& joined,
            const ResourceContainer&, const backward_container& backward, const Vertex&) const
        {
            bool feasible = true;
            model.for_each_number(
                [&](const auto& d, std::size_t i, std::size_t slot)
                {
                    using description = std::decay_t< decltype(d) >;
                    const auto start = detail::rounded_down< wide >(detail::field_at(d, joined, i));
                    wide total = plus< description >(backward.rest[slot], start);
                    if constexpr (description::has_windows)
                    {
                        feasible &= plus< description >(backward.rest[slot + 2], start)
                            <= eased< description >(0, start);
                        total = (std::max)(total, wide(backward.rest[slot + 1]));
                    }
                    else
                        feasible &= total <= model.limits_[slot];
                    view< description >::set(std::invoke(d.field, joined), i,
                        detail::rounded_down< typename view< description >::type >(total));
                });
            return feasible;
        }

        // Whether the extension made of `forward` what the join did, up to rounding.
        bool confirms(const ResourceContainer& forward, const ResourceContainer& joined,
            const ResourceContainer& replayed) const
        {
            bool same = true;
            model.for_each_number(
                [&](const auto& d, std::size_t i, std::size_t)
                {
                    const auto a = detail::field_at(d, joined, i);
                    const auto b = detail::field_at(d, replayed, i);
                    if constexpr (std::is_floating_point_v< decltype(a) >)
                        same &= a == b
                            || std::abs(a - b) <= rounding< std::decay_t< decltype(d) > >(
                                   detail::magnitude(b, detail::field_at(d, forward, i)));
                    else
                        same &= a == b;
                });
            return same;
        }

        // Lets the join index its front when the caller's dominance is a plain functor.
        auto forward_fields() const
        {
            return std::apply(
                [](const auto&... d) { return componentwise(d.field...); }, model.descriptions_);
        }
    };

    template < class Visit > BOOST_FORCEINLINE void for_each_number(Visit visit) const
    {
        detail::for_each_number< ResourceContainer, 3 >(descriptions_, visit);
    }

    template < class Description >
    static constexpr bool is_whole = std::is_integral_v< typename view< Description >::type >;

    // A whole field that shares its row with real ones is exact only while it is small.
    template < class Description > static double rounding(double size) noexcept
    {
        using field = typename view< Description >::type;
        return is_whole< Description > && size < detail::exact_in_a_double
            ? 0
            : detail::slack< field > * size + detail::drift< field >;
    }

    // A limit, raised by what rounding can do to sums between it and `other`.
    template < class Description >
    BOOST_FORCEINLINE static wide eased(wide limit, [[maybe_unused]] wide other) noexcept
    {
        if constexpr (std::is_floating_point_v< wide >)
            return limit + rounding< Description >(detail::magnitude(limit, other));
        else
            return limit;
    }

    // No more than rest + x. A rest at the bottom of its range may stand for anything lower.
    template < class Description > BOOST_FORCEINLINE static wide plus(number rest, wide x) noexcept
    {
        if (rest == bottom)
            return detail::bottom< wide >;
        if constexpr (std::is_same_v< number, int >)
            return rest + x;
        else if constexpr (std::is_integral_v< number >)
            return detail::saturated_sum(rest, x);
        else if constexpr (is_whole< Description >)
            return rest + x - rounding< Description >(detail::magnitude(rest, x));
        else
            return x == bottom ? x : rest + x;
    }

    // No more than what x is worth in a field.
    template < class Description, class Number >
    BOOST_FORCEINLINE static wide in_field(const Number& given) noexcept
    {
        const auto x = detail::as_number(given);
        if constexpr (std::is_same_v< number,
                          int > && !detail::holds_every< int, std::decay_t< decltype(x) > >)
            return std::clamp(
                detail::rounded_down< wide >(x), -detail::largest_sum, detail::largest_sum);
        else if constexpr (is_whole< Description > && std::is_floating_point_v< wide >)
            return std::floor(detail::rounded_down< wide >(x));
        else
            return detail::rounded_down< wide >(x);
    }

    template < class Graph, class Edge, class Vertex >
    BOOST_FORCEINLINE bool extend(
        const Graph& g, backward_container& to, const Edge& e, const Vertex& head) const
    {
        bool feasible = true;
        for_each_number(
            [&](const auto& d, std::size_t i, std::size_t slot)
            {
                using description = std::decay_t< decltype(d) >;
                const auto store = [&](std::size_t k, wide x)
                { to.rest[slot + k] = detail::rounded_down< number >(x); };
                const wide use = in_field< description >(detail::use_at(g, d, e, i));
                if constexpr (description::has_windows)
                {
                    const wide opens = in_field< description >(detail::value_in(g, d.opens, head));
                    const wide closes = eased< description >(
                        detail::upper_limit< wide >(detail::value_in(g, d.closes, head)), 0);
                    const number not_after = (std::max)(to.rest[slot + 2],
                        closes == detail::top< wide > ? bottom
                                                      : detail::rounded_down< number >(-(std::max)(
                                                          closes, -detail::top< wide >)));
                    feasible &= plus< description >(not_after, opens) <= 0;
                    store(1,
                        (std::max)(
                            wide(to.rest[slot + 1]), plus< description >(to.rest[slot], opens)));
                    store(2, plus< description >(not_after, use));
                }
                else
                {
                    if (BOOST_UNLIKELY(use < 0 && limits_[slot] != detail::top< wide >))
                        detail::reject(
                            "additive_model: an edge lowers a resource that has a limit");
                }
                store(0, plus< description >(to.rest[slot], use));
                if constexpr (!description::has_windows)
                    feasible &= plus< description >(to.rest[slot], starts_[slot]) <= limits_[slot];
            });
        return feasible;
    }

    std::tuple< Descriptions... > descriptions_;
    backward_container at_target_ {};
    std::array< wide, slots > limits_ {};
    std::array< wide, slots > starts_ {};
};

} // namespace boost::spprc

#endif

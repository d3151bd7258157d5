// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_ADDITIVE_MODEL_HPP
#define BOOST_GRAPH_SPPRC_ADDITIVE_MODEL_HPP

#include <boost/graph/spprc/componentwise.hpp>
#include <boost/graph/spprc/detail/arithmetic.hpp>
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
/// returns a reference. Less must be better in each. Floating-point sums are grouped differently
/// from a forward sweep's, so they can differ from its by rounding.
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
    static constexpr number far = std::is_integral_v< number >
        ? (std::numeric_limits< number >::max)()
        : std::numeric_limits< number >::infinity();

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
                    at_target_.rest[slot + 1] = at_target_.rest[slot + 2] = -far;
                else
                {
                    const double limit
                        = std::is_integral_v< number > ? std::floor(d.limit_at(i)) : d.limit_at(i);
                    limits_[slot]
                        = limit >= static_cast< double >(far) ? far : static_cast< number >(limit);
                    starts_[slot] = static_cast< number >(detail::field_at(d, initial, i));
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
                   const auto& e) { return this->extend(to, e, detail::head_of(e, g)); };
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
                    const auto start = static_cast< number >(detail::field_at(d, joined, i));
                    number total = start + backward.rest[slot];
                    if constexpr (description::has_windows)
                    {
                        feasible &= start <= -backward.rest[slot + 2];
                        total = (std::max)(total, backward.rest[slot + 1]);
                    }
                    else
                        feasible &= total <= model.limits_[slot];
                    view< description >::set(std::invoke(d.field, joined), i,
                        static_cast< typename view< description >::type >(total));
                });
            return feasible;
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

    template < class Edge, class Vertex >
    BOOST_FORCEINLINE bool extend(backward_container& to, const Edge& e, const Vertex& head) const
    {
        bool feasible = true;
        for_each_number(
            [&](const auto& d, std::size_t i, std::size_t slot)
            {
                const auto use = static_cast< number >(detail::use_at(d, e, i));
                if constexpr (std::decay_t< decltype(d) >::has_windows)
                {
                    const auto opens = static_cast< number >(get(d.opens, head));
                    const number latest = (std::min)(
                        number(-to.rest[slot + 2]), static_cast< number >(get(d.closes, head)));
                    feasible &= opens <= latest;
                    to.rest[slot + 1]
                        = (std::max)(to.rest[slot + 1], number(opens + to.rest[slot]));
                    to.rest[slot + 2] = latest == far ? -far : use - latest;
                }
                else
                {
                    if (BOOST_UNLIKELY(use < 0 && limits_[slot] != far))
                        detail::reject(
                            "additive_model: an edge lowers a resource that has a limit");
                    feasible &= starts_[slot] + to.rest[slot] + use <= limits_[slot];
                }
                to.rest[slot] += use;
            });
        return feasible;
    }

    std::tuple< Descriptions... > descriptions_;
    backward_container at_target_ {};
    std::array< number, slots > limits_ {};
    std::array< number, slots > starts_ {};
};

} // namespace boost::spprc

#endif

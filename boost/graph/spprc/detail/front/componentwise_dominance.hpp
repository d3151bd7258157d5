// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_COMPONENTWISE_DOMINANCE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_COMPONENTWISE_DOMINANCE_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/front/column_kernels.hpp>
#include <boost/graph/spprc/detail/front/set_traits.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

// The row of keys that a list of component_traits makes.
template < class... Traits > struct key_layout
{
    static constexpr std::size_t ordered = (Traits::ordered_keys + ...);
    static constexpr bool fits_keys = ordered > 0 && (Traits::has_keys && ...);
    static constexpr bool can_lower = (Traits::can_lower && ...);
    static constexpr std::size_t most_lanes
        = ((Traits::ordered_lanes(most_number_lanes) + Traits::mask_lanes) + ...);

    static constexpr std::uint64_t float_keys()
    {
        std::uint64_t keys = 0;
        std::size_t next = 0;
        for (const auto& [count, is_float] :
            { std::pair(Traits::ordered_keys, Traits::is_float)... })
            for (const std::size_t end = next + count; next < end; ++next)
                keys |= is_float && next < 64 ? std::uint64_t(1) << next : 0;
        return keys;
    }

    using key = std::conditional_t< ((sizeof(typename Traits::number) <= 4) && ...), std::int32_t,
        std::int64_t >;
    using shape = key_shape< key, ordered, (Traits::mask_keys + ...), float_keys() >;
};

template < class Positions, class... Components > class componentwise_dominance;

template < std::size_t... I, class... Components >
class componentwise_dominance< std::index_sequence< I... >, Components... >
{
public:
    using componentwise_tag = void;
    template < class Resources >
    using layout = key_layout< component_traits< Components, Resources >... >;

    static constexpr bool is_tolerant = (Components::is_tolerant || ...);
    static constexpr bool is_surely_transitive
        = !is_tolerant && ((Components::kind != relation::condition) && ...);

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

    template < class Resources >
    std::array< std::size_t, sizeof...(I) > lengths(const Resources& resources) const
    {
        return { component_traits< Components, Resources >::length(
            std::get< I >(components_), resources)... };
    }

    template < class Resources >
    run_time_layout write_lanes(const Resources& resources, int leniency, screen_lane* lanes) const
    {
        const auto sizes = lengths(resources);
        const std::size_t ordered
            = (component_traits< Components, Resources >::ordered_lanes(sizes[I]) + ...);
        lane_cursor out { lanes, lanes + ordered, leniency };
        (component_traits< Components, Resources >::write_lanes(
             std::get< I >(components_), resources, I, out),
            ...);
        BOOST_ASSERT(out.ordered == lanes + ordered);
        return { static_cast< std::uint32_t >(ordered),
            static_cast< std::uint32_t >(out.masks - lanes) };
    }

private:
    std::tuple< Components... > components_;
};

} // namespace boost::spprc::detail

#endif

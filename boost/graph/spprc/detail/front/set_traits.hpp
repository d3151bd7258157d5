// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_SET_TRAITS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_SET_TRAITS_HPP

#include <boost/graph/spprc/detail/front/component_traits.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <string>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

template < class T > using size_call = decltype(std::declval< const T& >().size());
template < class T > using key_type_of = typename T::key_type;
template < class T > using hasher_of = typename T::hasher;
template < class T > using find_first_call = decltype(std::declval< const T& >().find_first());
template < class T > using hash_call = decltype(std::hash< T >()(std::declval< const T& >()));
template < class T >
using bool_range = std::enable_if_t<
    std::is_same_v< typename T::value_type, bool > && !is_valid< key_type_of, T > >;

// The traits of a set of run-time size: a set or an unordered set, a sorted range, a range of
// bools, or a dynamic_bitset. Its lanes are a signature, in which each member sets one bit.
template < class Component, class Resources > struct set_traits : keyless_traits
{
    using value = component_value< Component, Resources >;
    static constexpr relation kind = Component::kind;
    static constexpr bool is_dynamic_bitset = is_valid< find_first_call, value >;
    static constexpr bool is_bits = is_dynamic_bitset || is_valid< bool_range, value >;

    static_assert(compares_sets< Component > || kind == relation::equal,
        "componentwise: wrap a set in subset(), superset() or equal()");

    static std::size_t length(
        [[maybe_unused]] const Component& c, [[maybe_unused]] const Resources& resources)
    {
        if constexpr (is_bits)
            return std::invoke(c.projection, resources).size();
        else
            return 0;
    }

    static void check(const Component& c, const Resources& resources, std::size_t position)
    {
        require_sorted(std::invoke(c.projection, resources), position);
    }

    static bool no_worse(
        const Component& c, const Resources& a, const Resources& b, std::size_t position)
    {
        const auto& x = std::invoke(c.projection, a);
        const auto& y = std::invoke(c.projection, b);
        if (is_bits && x.size() != y.size())
            reject_lengths(position, x.size(), y.size());
        if constexpr (kind == relation::equal)
            return x == y;
        else
            return kind == relation::subset ? is_subset(x, y) : is_subset(y, x);
    }

    static constexpr std::size_t mask_lanes = signature_lanes * (kind == relation::equal ? 2 : 1);
    static constexpr std::size_t ordered_lanes(std::size_t) noexcept { return 0; }

    static void write_lanes(
        const Component& c, const Resources& resources, std::size_t position, lane_cursor& out)
    {
        const auto& set = std::invoke(c.projection, resources);
        require_sorted(set, position);
        std::array< std::uint32_t, signature_lanes > bits {};
        // Members below 128 have a bit each.
        const auto add = [&](std::uint64_t member)
        {
            member += (member >> 7U) * 0x9e3779b97f4a7c15ULL >> 57U;
            bits[member / 32 % signature_lanes] |= std::uint32_t(1) << member % 32;
        };
        if constexpr (is_dynamic_bitset)
            for (auto i = set.find_first(); i != value::npos; i = set.find_next(i))
                add(i);
        else if constexpr (is_bits)
        {
            for (std::size_t i = 0; i < set.size(); ++i)
                if (set[i])
                    add(i);
        }
        else if constexpr (has_signature())
            for (const auto& member : set)
                add(hash_of(set, member));
        for (const bool complement : { false, true })
            for (std::size_t i = 0; i != signature_lanes
                 && kind != (complement ? relation::subset : relation::superset);
                 ++i)
                *out.masks++ = static_cast< screen_lane >(complement ? ~bits[i] : bits[i]);
    }

private:
    // Members that the set takes for the same must hash alike, which its own order need not
    // promise.
    static constexpr bool has_signature()
    {
        using member = typename value::value_type;
        if constexpr (is_valid< hasher_of, value >)
            return true;
        else if constexpr (is_valid< key_type_of, value >)
        {
            using order = typename value::key_compare;
            return is_valid< hash_call,
                       member > && (std::is_same_v< order, std::less< member > > || std::is_same_v< order, std::less<> > || std::is_same_v< order, std::greater< member > >)&&is_plain< member >;
        }
        else
            return is_valid< hash_call, member > && is_plain< member >;
    }

    template < class Member >
    static constexpr bool is_plain
        = std::is_scalar_v< Member > || std::is_same_v< Member, std::string >;

    template < class Member >
    static std::uint64_t hash_of([[maybe_unused]] const value& set, const Member& member)
    {
        if constexpr (is_valid< hasher_of, value >)
            return set.hash_function()(member);
        else
            return std::hash< Member >()(member);
    }

    static void require_sorted(
        [[maybe_unused]] const value& set, [[maybe_unused]] std::size_t position)
    {
        if constexpr (!is_bits && !is_valid< key_type_of, value >)
            if (!std::is_sorted(std::begin(set), std::end(set)))
                reject("projection " + std::to_string(position + 1)
                    + " of componentwise(...) gave a range that is not sorted, where a set is "
                      "needed");
    }

    static bool is_subset(const value& a, const value& b)
    {
        if constexpr (is_dynamic_bitset)
            return a.is_subset_of(b);
        else if constexpr (is_bits)
            return std::equal(
                std::begin(a), std::end(a), std::begin(b), [](bool x, bool y) { return !x || y; });
        else if constexpr (is_valid< hasher_of, value >)
            return a.size() <= b.size()
                && std::all_of(a.begin(), a.end(),
                    [&](const auto& member) { return b.find(member) != b.end(); });
        else if constexpr (is_valid< key_type_of, value >)
            return a.size() <= b.size()
                && std::includes(b.begin(), b.end(), a.begin(), a.end(), a.key_comp());
        else
            return a.size() <= b.size()
                && std::includes(std::begin(b), std::end(b), std::begin(a), std::end(a));
    }
};

template < class Component, class Resources > constexpr auto choose_traits()
{
    if constexpr (Component::kind == relation::condition)
        return condition_traits< Component, Resources >();
    else
    {
        static_assert(
            std::is_invocable_v< const decltype(Component::projection)&, const Resources& >,
            "componentwise: a projection must be a member pointer or a callable that takes the "
            "resource container");
        static_assert(!compares_sets< Component > || !Component::is_tolerant,
            "componentwise: a set has no tolerance");
        using value = component_value< Component, Resources >;
        if constexpr (std::is_arithmetic_v<
                          typename numbers< value >::type > || !is_valid< size_call, value >)
            return fixed_traits< Component, Resources >();
        else if constexpr (
            compares_sets<
                Component > || is_valid< key_type_of, value > || is_valid< find_first_call, value >)
            return set_traits< Component, Resources >();
        else
            return range_traits< Component, Resources >();
    }
}

template < class Component, class Resources >
using component_traits = decltype(detail::choose_traits< Component, Resources >());

} // namespace boost::spprc::detail

#endif

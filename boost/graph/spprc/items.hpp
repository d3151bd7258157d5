// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_ITEMS_HPP
#define BOOST_GRAPH_SPPRC_ITEMS_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/core/id.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <cstddef>
#include <string>
#include <type_traits>
#include <utility>

namespace boost::spprc
{

namespace detail
{

struct item_part
{
    static constexpr const char* part_name = "items";
};

inline constexpr std::size_t most_items = std::size_t(1) << 24U;

template < class Map, bool ByEdge > struct item_map : item_part
{
    static constexpr bool by_edge = ByEdge;

    Map map;

    explicit item_map(Map m) : map(std::move(m)) { }

    // no_id for none.
    template < class Key > id operator()(const Key& key) const
    {
        const auto item = detail::as_number(detail::value_at(map, key));
        static_assert(
            std::is_integral_v< decltype(item) >, "an item must be an integer or an enumeration");
        if (is_less(item, 0) || is_no_limit(item))
            return no_id;
        if (BOOST_UNLIKELY(!is_less(item, most_items)))
            reject("item " + std::to_string(item)
                + " is too large: number the items from 0, below 2^24");
        return static_cast< id >(item);
    }
};

} // namespace detail

/// For `options.with(...)` in both elementary calls: a path may use each item once, where by
/// default it may visit each vertex once. `items` is a vertex property map of small whole numbers,
/// which several vertices may share. A negative number, or the type's maximum, is no item; such a
/// vertex may be visited again.
///
/// A path still leaves s once and ends when it reaches t, and no vertex between them may have the
/// item of either.
template < class ItemMap > auto vertex_items(ItemMap items)
{
    return detail::item_map< ItemMap, false >(std::move(items));
}

/// The same, where items belong to edges.
template < class ItemMap > auto edge_items(ItemMap items)
{
    return detail::item_map< ItemMap, true >(std::move(items));
}

} // namespace boost::spprc

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_STRATEGY_LIST_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_STRATEGY_LIST_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/arithmetic.hpp>
#include <boost/graph/spprc/strategy.hpp>

#include <algorithm>
#include <limits>
#include <tuple>
#include <type_traits>

namespace boost::spprc::detail
{

template < class Strategy, class Label >
using bound_call = decltype(std::declval< Strategy& >().bound(std::declval< const Label& >()));

// Several strategies, asked in turn.
template < class... Strategies > struct strategy_list
{
    static constexpr bool needs_path_marks = (Strategies::needs_path_marks || ...);
    template < class Label >
    static constexpr bool has_bound = (is_valid< bound_call, Strategies, Label > || ...);

    std::tuple< Strategies... > items;

    template < class Label > BOOST_FORCEINLINE bool prune(const Label& label)
    {
        return prune(label, positions());
    }
    template < class Label > BOOST_FORCEINLINE bool prune_on_leaving(const Label& label)
    {
        return prune_on_leaving(label, positions());
    }
    template < class Label > BOOST_FORCEINLINE auto bound(const Label& label)
    {
        return bound(label, positions());
    }

private:
    using positions = std::index_sequence_for< Strategies... >;

    template < class Label, std::size_t... I >
    BOOST_FORCEINLINE bool prune([[maybe_unused]] const Label& label, std::index_sequence< I... >)
    {
        return (std::get< I >(items).prune(label) || ...);
    }
    template < class Label, std::size_t... I >
    BOOST_FORCEINLINE bool prune_on_leaving(
        [[maybe_unused]] const Label& label, std::index_sequence< I... >)
    {
        return (std::get< I >(items).prune_on_leaving(label) || ...);
    }

    template < class Label, std::size_t... I >
    BOOST_FORCEINLINE auto bound([[maybe_unused]] const Label& label, std::index_sequence< I... >)
    {
        using sum = sum_of< decltype(bound_of(std::get< I >(items), label))... >;
        sum highest = std::numeric_limits< sum >::lowest();
        ((highest = is_valid< bound_call, Strategies, Label >
                 ? (std::max)(highest, static_cast< sum >(bound_of(std::get< I >(items), label)))
                 : highest),
            ...);
        return highest;
    }

    template < class Strategy, class Label >
    BOOST_FORCEINLINE static auto bound_of(
        [[maybe_unused]] Strategy& s, [[maybe_unused]] const Label& label)
    {
        if constexpr (is_valid< bound_call, Strategy, Label >)
            return s.bound(label);
        else
            return 0;
    }
};

template < class... Strategies >
strategy_list< Strategies... > make_strategy_list(std::tuple< Strategies... > items)
{
    return { std::move(items) };
}

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_OPTION_PARTS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_OPTION_PARTS_HPP

#include <boost/graph/spprc/options.hpp>

#include <cstddef>
#include <tuple>
#include <type_traits>

// Finding things among the parts given to options.with(). A part's kind is its base class.

namespace boost::spprc::detail
{

inline std::tuple<> parts_of(const options&) noexcept
{
    return {};
}

template < class... Parts >
const std::tuple< Parts... >& parts_of(const options_with< Parts... >& settings) noexcept
{
    return settings.parts;
}

template < class Kind, class Part >
inline constexpr bool is_of_kind = std::is_base_of_v< Kind, Part > || std::is_same_v< Kind, Part >;

template < class Options, class Kind > inline constexpr std::size_t count_parts = 0;
template < class Kind, class... Parts >
inline constexpr std::size_t count_parts< options_with< Parts... >, Kind > = (std::size_t(0) + ...
    + std::size_t(is_of_kind< Kind, Parts >));

// Whether every part is of one of these kinds.
template < class Options, class... Kinds >
inline constexpr bool has_only_parts = (std::size_t(0) + ... + count_parts< Options, Kinds >)
    == std::tuple_size_v<
        std::decay_t< decltype(detail::parts_of(std::declval< const Options& >())) > >;

// A tuple with copies of all the parts for which `Wanted< Part >::value` is true.
template < template < class > class Wanted, class Options > auto parts_that(const Options& settings)
{
    [[maybe_unused]] const auto pick = [](const auto& part)
    {
        if constexpr (Wanted< std::decay_t< decltype(part) > >::value)
            return std::make_tuple(part);
        else
            return std::tuple<>();
    };
    return std::apply([&](const auto&... parts) { return std::tuple_cat(pick(parts)...); },
        detail::parts_of(settings));
}

// A copy of the part of this kind, or `fallback` if there is none.
template < class Kind, std::size_t I = 0, class Options, class Fallback >
auto part_or([[maybe_unused]] const Options& settings, [[maybe_unused]] Fallback fallback)
{
    static_assert(count_parts< Options, Kind > <= 1,
        "options.with(...) was given two parts of a kind that allows one");
    if constexpr (count_parts< Options, Kind > == 0)
        return fallback;
    else if constexpr (is_of_kind< Kind, std::tuple_element_t< I, decltype(settings.parts) > >)
        return std::get< I >(settings.parts);
    else
        return detail::part_or< Kind, I + 1 >(settings, fallback);
}

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ELEMENTARY_PULSE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ELEMENTARY_PULSE_HPP

#include <boost/graph/spprc/detail/elementary/elementary_paths.hpp>
#include <boost/graph/spprc/detail/pulse/pulse_search_impl.hpp>

#include <cstddef>
#include <type_traits>

namespace boost::spprc::detail
{

// Elementary paths by the pulse, pausing after every arc.
struct elementary_pulse
{
    // `prepare(space)` may have some items remembered from the start.
    template < class Model, class Output, class Allocator, class Visitor, class Options,
        class Prepare = void (*)(state_space&) >
    static void run(
        const Model& model, Output& output, Allocator& allocator, Visitor& visitor,
        const Options& settings, budget& limits, Prepare prepare = [](state_space&) {})
    {
        elementary_paths kind(model, output.targets()[0], settings, limits);
        if (!kind.has_full_sets && !limits.stopped())
            prepare(kind.space);
        if constexpr (wants_distinct< Options >)
            detail::search_distinct(model, kind, output, allocator, visitor, settings, limits);
        else
        {
            using order = std::conditional_t< count_parts< Options, described_part > != 0
                    && count_parts< Options, goal_part > != 0,
                order_by_promise, order_by_less_or_length >;
            const auto unreachable
                = detail::part_or< unreachable_part >(settings, nothing_unreachable());
            detail::search_by_pulse(
                model, kind, detail::order_of(settings, order()),
                [&] { return kind.memory(unreachable); }, output, allocator, visitor, settings,
                limits);
        }
    }
};

} // namespace boost::spprc::detail

#endif

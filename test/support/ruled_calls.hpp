// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_SUPPORT_RULED_CALLS_HPP
#define BOOST_SPPRC_TEST_SUPPORT_RULED_CALLS_HPP

#include "ruled_instance.hpp"

#include <boost/graph/spprc.hpp>

#include <array>
#include <cstddef>
#include <vector>

// A ruled_instance as the arguments of the two elementary calls.

namespace test
{

template < ruled_instance::items Kind, class Options >
auto with_items(const ruled_instance& p, const Options& options)
{
    if constexpr (Kind == ruled_instance::items::by_vertex)
        return options.with(boost::spprc::vertex_items(by_vertex(p.item_of)));
    else if constexpr (Kind == ruled_instance::items::by_edge)
        return options.with(boost::spprc::edge_items(p.edge_items()));
    else
        return options;
}

inline auto description_of(const ruled_instance& p)
{
    namespace spprc = boost::spprc;
    using state = ruled_instance::state;
    using link = ruled_instance::link;
    return spprc::described(spprc::summed(&state::cost, p.by_edge(&link::cost)),
        spprc::summed(&state::used, p.by_edge(&link::use), p.most),
        spprc::windowed(
            &state::time, p.by_edge(&link::time), by_vertex(p.opens), by_vertex(p.closes)));
}

struct extend_by_rules
{
    const ruled_instance& p;

    bool operator()(
        const graph& g, ruled_instance::state& to, const ruled_instance::state&, edge e) const
    {
        return p.advance(to, g[e]);
    }
};

inline bool covers_by_rules(const ruled_instance::state& a, const ruled_instance::state& b)
{
    return a.covers(b);
}

template < class Options >
boost::spprc::result solve_by_rules(const ruled_instance& p, paths& found,
    std::vector< ruled_instance::state >& ends, const Options& options)
{
    return boost::elementary_spprc(p.g, get(boost::vertex_index, p.g), nullptr, p.s, p.t, found,
        ends, ruled_instance::state(), extend_by_rules { p }, &covers_by_rules, options);
}

// The clock, and then the three others.
inline auto uses_of(const ruled_instance& p)
{
    return boost::make_function_property_map< edge >(
        [&p](edge e)
        {
            const auto& l = p.arcs[p.g[e]];
            return std::array { l.time, l.use[0], l.use[1], l.use[2] };
        });
}

inline std::vector< boost::spprc::limit > limits_of(const ruled_instance& p)
{
    std::vector< boost::spprc::limit > limits { boost::spprc::time_windows(
        p.g, get(boost::vertex_index, p.g), by_vertex(p.opens), by_vertex(p.closes)) };
    for (std::size_t k = 0; k < 3; ++k)
        limits.push_back(boost::spprc::between(p.least[k], p.most[k]));
    return limits;
}

} // namespace test

#endif

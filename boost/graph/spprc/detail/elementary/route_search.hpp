// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ROUTE_SEARCH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ROUTE_SEARCH_HPP

#include <boost/graph/spprc/detail/route/route_labeling.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// The start paths of the settings, with `number(index)` for each vertex; no_id if it is of no use.
template < class Number >
std::vector< std::vector< id > > start_paths_of(const elementary_settings& settings,
    const route_problem& p, std::size_t s, std::size_t t, std::size_t vertex_count, Number number)
{
    std::vector< std::vector< id > > starts;
    for (const auto& indices : settings.start_paths)
    {
        if (indices.size() < 2 || indices.front() != s || indices.back() != t
            || std::any_of(indices.begin() + 1, indices.end() - 1,
                [&](std::size_t v) { return v >= vertex_count || (v == t && s != t); }))
            reject("elementary_settings.start_paths has a path that does not lead from the source "
                   "to the target");
        std::vector< id > vertices(indices.size());
        std::transform(indices.begin(), indices.end(), vertices.begin(), number);
        vertices.back() = p.target;
        if (std::count(vertices.begin(), vertices.end(), no_id) == 0)
            starts.push_back(std::move(vertices));
    }
    return starts;
}

inline void check_settings(const elementary_settings& settings)
{
    if (settings.ng_size > 64)
        reject("elementary_settings.ng_size must be at most 64");
    if (!(settings.matrix_step >= 0 && std::isfinite(settings.matrix_step)))
        reject("elementary_settings.matrix_step must be a finite number that is not negative");
    if (settings.method == elementary_method::pulse
        && (settings.effort != effort::optimum || settings.extra_paths != 0))
        reject("elementary_settings: the pulse offers only effort::optimum, and no extra paths");
}

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DRIVER_HEURISTIC_SEARCH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DRIVER_HEURISTIC_SEARCH_HPP

#include <boost/graph/spprc/detail/driver/model_beams.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost::spprc::detail
{

// What effort::heuristic does after the first beam: a beam from each end, then local search from
// good paths that share few vertices. If the model refutes their paths, one beam on it follows.
template < class Lazy > void search_heuristically(route_state< Lazy >& s)
{
    if (!s.relaxes)
        return void(search_model_beam(s, s.beam_width));

    std::vector< std::vector< id > > starts;
    for (const bool is_backward : { false, true })
    {
        std::vector< bool > is_covered(s.problem.size());
        const auto take = [&](std::size_t rank, double, const std::vector< id >& path)
        {
            s.found.offer(path);
            const auto shared = static_cast< std::size_t >(std::count_if(path.begin(), path.end(),
                [&](id a) { return is_covered[s.problem.arcs[a].head]; }));
            if (4 * shared < 3 * path.size() && starts.size() < (is_backward ? 16U : 8U))
                for (const id v : starts.emplace_back(s.found.vertices_of(path)))
                    is_covered[v] = true;
            return rank < 2000;
        };
        if (!s.found.has_refuted() || !s.pool.empty())
            s.space.current().search_beam(top< double >, s.beam_width, is_backward, take);
    }
    for (const auto& vertices : starts)
        s.found.improve(vertices, 20 * s.beam_width);
    if (!s.found.has_refuted())
        return;

    // One pass costs less than a beam on the model, and guides it.
    if (s.request.settings.completion_bounds)
        s.space.pass(s.relaxed_below(s.pool.to_enter()), takes_none);
    search_model_beam(s, 12 * s.beam_width);
}

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DRIVER_RELAXED_BEAM_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DRIVER_RELAXED_BEAM_HPP

#include <boost/graph/spprc/detail/route/route_state.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost::spprc::detail
{

// The stage that opens each new relaxation: a beam search on it for a first incumbent. If its best
// path breaks a limit, the relaxation takes that resource on before any pass has been spent on it.
template < class Lazy > struct relaxed_beam
{
    route_state< Lazy >& s;

    bool is_due() const noexcept { return s.relaxes && !s.space.relaxation; }

    void step()
    {
        pass_report report;
        s.space.current().search_beam(s.relaxed_below(s.pool.to_beat()), s.beam_width, false,
            [&](std::size_t rank, double cost, const std::vector< id >& path)
            {
                if (const verdict said = s.found.offer(path); rank == 0)
                    report = { cost, said, s.found.violated };
                return rank < s.pool.capacity() + 8;
            });
        // A limit that the relaxation has no place for is like a rule of the model.
        if (report.best == verdict::over_a_limit && !s.space.watch(report.violated)
            && report.violated != s.routes.relaxed.size())
            s.found.refute(report.cost);
    }
};

} // namespace boost::spprc::detail

#endif

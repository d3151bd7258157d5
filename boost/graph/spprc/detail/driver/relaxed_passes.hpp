// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DRIVER_RELAXED_PASSES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DRIVER_RELAXED_PASSES_HPP

#include <boost/graph/spprc/detail/route/route_state.hpp>

#include <algorithm>
#include <cstddef>

namespace boost::spprc::detail
{

// The stage that raises the lower bound: passes of the relaxation, which forgets most visits and
// all resources but one or two. A cycle makes it remember more, and a broken limit makes it watch
// that resource. Often its best path is then optimal in the model too.
//
// After each step the local search gets the tries that the step has earned.
template < class Lazy > struct relaxed_passes
{
    route_state< Lazy >& s;

    void step()
    {
        const std::size_t before = s.space.labels_settled;
        pass_report report;
        const progress end = s.space.step(s.relaxed_below(s.pool.to_beat()),
            (std::max)(before / 2, tuning::first_budget), s.reporter(report, false));
        if (end == progress::complete)
            s.conclude(report, s.relaxed_below(s.pool.to_beat()));
        if (s.is_done())
            return;

        // From the incumbent, and from three of the pass's paths.
        const auto& cyclic = s.space.ng.faults;
        const std::size_t tries = (s.space.labels_settled - before) / tuning::labels_a_try;
        for (std::size_t i = 0; end == progress::complete && i < cyclic.size();
             i += cyclic.size() / 3 + 1)
            s.found.improve(s.found.vertices_of(cyclic[i]), tries / 4);
        s.found.improve_best(end == progress::complete ? tries / 4 : tries / 2);

        if (end == progress::abandoned)
            s.relaxation_is_spent = cyclic.empty();
        else if (end == progress::complete
            && !(report.best == verdict::over_a_limit && s.space.watch(report.violated)))
            s.relaxation_is_spent = is_as_tight_as_it_gets(report);
    }

    // No relaxation can bound from higher than a path that the model has refuted. So more passes do
    // not pay once they could close less than half of the gap.
    bool is_as_tight_as_it_gets(const pass_report& report) const noexcept
    {
        const double refuted = s.found.least_refuted;
        return report.best != verdict::has_cycle
            || (s.found.has_refuted() && refuted - report.cost <= s.pool.to_beat() - refuted);
    }
};

} // namespace boost::spprc::detail

#endif

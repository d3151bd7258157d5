// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DRIVER_MODEL_PASSES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DRIVER_MODEL_PASSES_HPP

#include <boost/graph/spprc/detail/route/route_state.hpp>

#include <algorithm>
#include <cstddef>

namespace boost::spprc::detail
{

// The stage that has the last word: exact passes on the model, bounded by the relaxation's backward
// labels. They remember more visits from pass to pass, as the relaxation does.
//
// Once the relaxation is spent they have no budget. But a model that refutes the relaxation may be
// the easier of the two, so until then they get a share of the labels made. A pass that runs out is
// given up, and the next waits until it can have twice as many.
template < class Lazy > struct model_passes
{
    route_state< Lazy >& s;
    std::uint64_t spent = 0, needed = tuning::first_budget;

    bool has_earned_a_turn() const
    {
        return !s.relaxation_is_spent && s.wanted != effort::heuristic && s.found.has_refuted()
            && spent + needed
            <= tuning::first_budget + s.limits.labels_created() / tuning::labels_a_model_label;
    }

    void step()
    {
        auto pass = s.on_model(s.pool.to_beat());
        const std::uint64_t before = s.limits.labels_created();
        std::uint64_t most = s.relaxation_is_spent ? ~std::uint64_t(0) : needed;
        progress end = progress::paused;
        while (end == progress::paused && s.limits.labels_created() - before < most)
        {
            end = pass.run(1);
            // One improvement is enough, but a little more labeling may bring the extra paths.
            if (s.wanted == effort::any_improvement && pass.elementary_paths() != 0)
                most = pass.elementary_paths() < s.pool.capacity()
                    ? (std::min)(most, (s.limits.labels_created() - before) * 3 / 2)
                    : 0;
        }
        spent += s.limits.labels_created() - before;
        needed *= end == progress::paused ? 2U : 1U;

        pass_report report;
        pass.hand_over(s.reporter(report, true));
        if (end != progress::complete)
            return;
        s.conclude(report, s.truly_below(s.pool.to_beat()));
        s.is_proved = s.is_proved || report.best == verdict::accepted;
    }
};

} // namespace boost::spprc::detail

#endif

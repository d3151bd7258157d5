// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DRIVER_MODEL_BEAMS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DRIVER_MODEL_BEAMS_HPP

#include <boost/graph/spprc/detail/route/route_state.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// A beam search on the model, which returns whether it has turned no label away.
template < class Lazy > bool search_model_beam(route_state< Lazy >& s, std::size_t width)
{
    auto beam = s.on_model(s.pool.capacity() == 1 ? s.pool.to_beat() : s.pool.to_enter(), width);
    const bool is_exact = beam.run() == progress::complete && !beam.has_turned_away();
    beam.hand_over(
        [&](std::size_t rank, double cost, const std::vector< id >& path)
        {
            s.found.keep(cost, path);
            return rank + 1 < s.pool.capacity();
        });
    return is_exact;
}

// The stage that finds incumbents where the relaxation cannot: ever wider beams on the model. They
// begin at the first refutation, or at once on an acyclic graph, and come back under the last
// bounds of the relaxation. They end once an exact pass would cost little more, or a beam gains
// nothing.
template < class Lazy > struct model_beams
{
    route_state< Lazy >& s;
    const bool is_sweep = s.base.rank != nullptr;
    const std::size_t widest = is_sweep ? tuning::most_in_a_sweep / s.problem.size()
                                        : tuning::widest_beam * s.beam_width;
    std::size_t width = s.beam_width;
    std::uint64_t last_labels = 0;
    bool pays = true, has_last_bounds = false;

    bool is_due()
    {
        if (s.relaxation_is_spent && !std::exchange(has_last_bounds, true) && width > widest)
        {
            width = widest / tuning::beam_growth;
            last_labels = 0;
        }
        return pays && width <= widest && (is_sweep || (s.relaxes && s.found.has_refuted()));
    }

    void step()
    {
        const double to_beat = s.pool.to_beat();
        const std::uint64_t before = s.limits.labels_created();
        s.is_proved = search_model_beam(s, width);
        const std::uint64_t labels = s.limits.labels_created() - before;
        const bool is_worth_another = s.wanted == effort::any_improvement
            || to_beat == top< double > || s.pool.to_beat() < to_beat
            || (is_sweep && last_labels == 0);
        pays = is_worth_another && labels >= 2 * std::exchange(last_labels, labels);
        width *= tuning::beam_growth;
        if (meter work(s.limits); is_sweep && !s.is_done())
            s.base.bounds->sharpen(
                4 * labels, [&](std::size_t amount) { return work.proceed(amount); });
    }
};

} // namespace boost::spprc::detail

#endif

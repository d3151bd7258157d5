// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_STRATEGIES_FORBID_CYCLES_HPP
#define BOOST_GRAPH_SPPRC_STRATEGIES_FORBID_CYCLES_HPP

#include <boost/graph/pulse_search.hpp>

namespace boost::spprc
{

/// For the pulse: no path visits a vertex twice, so negative cycles do no harm. If s is t,
/// pulse_search then has only the empty path, and elementary_spprc keeps its round trips.
///
/// A dominating label may have used up a vertex that the other needs. So this switches the
/// dominance memory off, and the dominance only filters the paths at the target. Add a
/// limited_memory to switch it on again; that is sound if cutting a cycle out of a feasible path
/// always gives one that dominates it.
struct forbid_cycles : detail::elementary_strategy
{
    using rule_type = forbid_cycles;
    static constexpr const char* part_name = "forbid_cycles";

    static constexpr bool needs_path_marks = true;

    template < class Label > bool prune(const Label& label) const
    {
        return label.path_visits(label.index())
            && !(label.closes_round_trips() && label.at_target());
    }
    template < class Label > bool prune_on_leaving(const Label& label) const
    {
        return label.at_target()
            && !(label.closes_round_trips() && label.last_step().previous == nullptr);
    }
};

} // namespace boost::spprc

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_FRONT_SEARCH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_FRONT_SEARCH_HPP

#include <boost/graph/spprc/detail/route/route_state.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// The paths of a goal that asks for more than the optimum. They lie within a gap above it, which
// widens until it holds enough. Each gap is labeled on the model until no listed path has a cycle.
template < class Lazy > class front_search
{
    using relaxation_type = ng_relaxation< Lazy >;

public:
    explicit front_search(route_state& state) : s_(state) { }

    std::vector< route > solve()
    {
        const bool is_blind = pool_.empty();
        const double best = is_blind ? 0 : pool_.best().end.cost;
        for (double gap = 0.01 * std::abs(best) + 1e-4 * p_.longest + 1e-30; !limits_.stopped();
             gap *= 4)
        {
            const double end
                = s_.wants_all() || is_blind || gap >= 4 * (p_.longest + std::abs(best))
                ? s_.goal.threshold
                : (std::min)(best + gap, s_.goal.threshold);
            s_.until_done< Lazy >([&](auto* relaxation) { return search_front(relaxation, end); });
            if (front_.size() == s_.goal.count || end == s_.goal.threshold)
                break;
        }
        return std::move(front_);
    }

private:
    static constexpr std::size_t passes_a_gap = 3; // of the relaxation, for its bounds

    struct faults
    {
        std::vector< std::vector< id > > cyclic;
        std::vector< id > runaway;
    };

    // Finds the goal's paths below `end`.
    bool search_front(relaxation_type* relaxation, double end)
    {
        // The model may add far more than the longest described path costs.
        const double most = end + pool_.slack_for(magnitude(p_.longest, end));
        if (relaxation != nullptr && !tighten(*relaxation, s_.relaxed_below(most)))
            return limits_.stopped();
        for (auto labeling = s_.on_model(relaxation); s_.space.still_fits();)
        {
            std::vector< route > routes;
            faults report;
            const bool is_complete = s_.goal.is_distinct
                ? list_distinct(labeling, end, most, report, routes)
                : list_front(labeling, end, most, report, routes);
            if (limits_.stopped() ? routes.size() > front_.size() : is_complete)
                front_ = std::move(routes);
            if (limits_.stopped() || is_complete)
                return true;
            s_.forbid_cycles(report.cyclic);
            s_.space.ng.forbid_cycles(report.runaway);
        }
        return false;
    }

    // Passes of the relaxation, for its bounds. False if it needs a new one, or at a limit.
    bool tighten(relaxation_type& relaxation, double cutoff)
    {
        for (std::size_t round = 1; s_.space.still_fits() && !limits_.stopped(); ++round)
        {
            faults report;
            const auto take = [&](std::size_t rank, double, const std::vector< id >& path)
            {
                if (s_.found.offer(path) == path_check::has_cycle)
                    report.cyclic.push_back(path);
                return rank < cycles_a_pass;
            };
            const bool passed = relaxation.pass(cutoff, report.runaway, take);
            s_.forbid_cycles(report.cyclic);
            if (passed ? report.cyclic.empty() || round >= passes_a_gap
                       : !s_.space.ng.forbid_cycles(report.runaway))
                return s_.space.still_fits() && !limits_.stopped();
        }
        return false;
    }

    bool list_front(forward_labeling< Lazy >& labeling, double end, double most, faults& report,
        std::vector< route >& routes)
    {
        std::vector< route > listed;
        const bool passed
            = labeling.list_front(s_.truly_below(most), s_.goal.count, report.runaway, listed);
        for (route& r : listed)
            if (end != s_.goal.threshold && !(r.end.cost < end))
                break;
            else if (s_.allows_cycles || !s_.space.ng.has_cycle(r.arcs))
                routes.push_back(std::move(r));
            else
                report.cyclic.push_back(std::move(r.arcs));
        return passed && report.cyclic.empty();
    }

    bool list_distinct(forward_labeling< Lazy >& labeling, double end, double most, faults& report,
        std::vector< route >& routes)
    {
        auto goal = spprc::best(s_.goal.count, own_value()).below(end).distinct();
        goal.by_sets = s_.goal.by_sets;
        ranked_routes found(goal, limits_);
        bool is_done = true;
        if (s_.goal.by_sets && s_.wants_all() && p_.has_own_items && !s_.allows_cycles)
            labeling.list_sets(s_.truly_below(most), found);
        else
            is_done = labeling.list_distinct(
                s_.truly_below(most), s_.allows_cycles, found, report.runaway, report.cyclic);
        ranked_routes::tree paths;
        found.list(paths);
        for (const auto& [path, step] : paths.front)
            routes.push_back({ { path->end, {} },
                labeling.in_whole_arcs({ path->edges.rbegin(), path->edges.rend() }) });
        return is_done;
    }

    route_state& s_;
    const route_problem& p_ = s_.problem;
    route_pool& pool_ = s_.found.pool;
    budget& limits_ = s_.limits;
    std::vector< route > front_;
};

} // namespace boost::spprc::detail

#endif

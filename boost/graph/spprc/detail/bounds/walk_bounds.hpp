// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_WALK_BOUNDS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_WALK_BOUNDS_HPP

#include <boost/graph/spprc/detail/bounds/lagrangian_bounds.hpp>
#include <boost/graph/spprc/detail/bounds/resource_staircases.hpp>
#include <boost/graph/spprc/detail/csr/negative_costs.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// What a numeric problem tells about every walk from a vertex to the target: the most of each
// resource that a label there may have, and a bound on the cost to come.
//
// The bound is Lagrangian on an acyclic graph, a distance where no cycle pays, and otherwise a
// function of the resource that allows the fewest arcs.
class walk_bounds
{
public:
    // Stays without effect where a limit interrupts it.
    void compute(numeric_problem& g, s_t_subgraph& between, meter& work)
    {
        if (g.target == no_id)
            is_between_.assign(g.size(), false);
        else if (g.list_in_arcs(work) && between.find(g, g.source, g.target, work)
            && bound_resources(g, between, work))
            bound_cost(g, between, work);
    }

    // The first half of that, which new costs do not change. `g` has its in-arcs. False at a limit.
    bool bound_resources(const numeric_problem& g, const s_t_subgraph& between, meter& work)
    {
        slots_ = g.resources.size();
        most_.assign(std::size_t(g.size()) * slots_, top< double >);
        for (id v = 0; v < g.size(); ++v)
            is_between_.push_back(between.contains(v));
        distance_tree< double > tree(work.memory());
        for (std::size_t slot = 0; slot < slots_; ++slot)
            if (const auto& r = g.resources[slot]; r.is_limited
                && (!r.can_fall || between.is_acyclic())
                && !find_most(g, slot, g.target, between, tree, work))
                return false;
        return true;
    }

    // The second half. It may be repeated.
    void bound_cost(const numeric_problem& g, const s_t_subgraph& between, meter& work)
    {
        kind_ = kind::none;
        lagrangian_.tables = {};
        staircases_ = {};
        distances_.clear();
        cost_slack_ = g.cost_slack;
        cost_drift_ = g.cost_drift;
        distance_tree< double > tree(work.memory());
        if (work.shared().plan(between.is_acyclic() ? fact::acyclic : fact::none).bounds
            == bounding::lagrangian)
            price_limits(g, g.target, between, work);
        else
            find_distances(g, g.target, between, tree, work);
    }

    template < class Proceed > void sharpen(std::uint64_t labels, Proceed proceed)
    {
        if (kind_ == kind::lagrangian)
            lagrangian_.sharpen(labels, proceed);
    }

    bool is_known() const noexcept { return !is_between_.empty(); }

    // Whether some walk from the source to the target passes v. The next two need that.
    bool is_between(id v) const noexcept { return is_between_[v]; }

    // `for_each_number(visit)` calls `visit(slot, value)` for the label's resources.
    template < class Numbers >
    BOOST_FORCEINLINE bool is_infeasible(id v, Numbers for_each_number) const
    {
        const double* const most = most_.data() + v * slots_;
        bool too_much = false;
        for_each_number(
            [&](std::size_t slot, double used) { too_much |= slot < slots_ && used > most[slot]; });
        return too_much;
    }

    template < class Numbers >
    BOOST_FORCEINLINE double bound(id v, double cost, Numbers for_each_number) const
    {
        const completion_bound rest = kind_ == kind::lagrangian
            ? lagrangian_.at(rank_[v], for_each_number)
            : kind_ == kind::staircases ? staircases_.at(v, for_each_number)
            : kind_ == kind::distance   ? completion_bound { distances_[v], size_ }
                                        : completion_bound();
        return rest.after(cost, cost_slack_, cost_drift_);
    }

private:
    enum class kind
    {
        none,
        distance,
        lagrangian,
        staircases
    };

    // The tree's distance is minus the most. The source's own window does not hold at the start.
    bool find_most(const numeric_problem& g, std::size_t slot, id target,
        const s_t_subgraph& between, distance_tree< double >& tree, meter& work)
    {
        const auto& r = g.resources[slot];
        const auto closes = [&](id v) { return v == g.source ? top< double > : r.closes[v]; };
        const double least = r.can_fall ? bottom< double > : r.start;
        const auto relax = [&](id v, double most, auto improve)
        {
            most = v == g.source ? (std::min)(most, r.closes[v]) : most;
            if (most < r.opens[v])
                return;
            for (const auto& in : g.into(v))
            {
                if (!r.can_fall && !tree.improves(in.tail, -most))
                    continue;
                const double use = r.uses[in.arc];
                const double rounding = r.is_whole && magnitude(most, use) < 0x1p50
                    ? 0
                    : r.step_slack * magnitude(most, use);
                const double before
                    = (std::min)(most - use + (r.can_fall ? rounding : (std::min)(rounding, use)),
                        closes(in.tail));
                if (before >= least && tree.improves(in.tail, -before) && between.contains(in.tail))
                    improve(in.tail, { -before, 0, in.arc });
            }
        };
        using entry = distance_tree< double >::entry;
        if (!tree.start(g.size(), target, -closes(target), 0))
            return false;
        if (between.is_acyclic())
            for (const id v : between.from_target())
                relax(v, -tree.distance(v),
                    [&](id u, const entry& better) { tree.overwrite(u, better); });
        else if (!tree.grow(work,
                     [&](id v, const entry& here) {
                         relax(v, -here.distance,
                             [&](id u, const entry& better) { tree.improve(u, better); });
                     }))
            return false;
        for (id v = 0; v < g.size(); ++v)
            most_[v * slots_ + slot] = -tree.distance(v);
        return work.proceed(g.heads.size());
    }

    void price_limits(const numeric_problem& g, id target, const s_t_subgraph& between, meter& work)
    {
        std::vector< lagrangian_bounds::limit > limits;
        for (std::size_t slot = 0; slot < slots_ && target != g.source; ++slot)
            if (const auto& r = g.resources[slot];
                std::abs(r.closes[target] - r.start) < infinite_weight)
                limits.push_back({ slot, r.start, r.closes[target] });
        rank_ = lagrangian_.tables.read(
            g, between, [&](id a) { return g.weight(a, 0); }, limits.size(),
            [&](std::size_t k, id a) { return g.resources[limits[k].slot].uses[a]; });
        if (lagrangian_.compute(limits, [&](std::size_t amount) { return work.proceed(amount); }))
            kind_ = kind::lagrangian;
    }

    void find_distances(const numeric_problem& g, id target, const s_t_subgraph& between,
        distance_tree< double >& tree, meter& work)
    {
        bool has_cycle = false;
        if (tree.start(g.size(), target, 0, 0)
            && detail::grow_with_negative_costs(
                g, between, tree, [](const auto&, id, id) { return 0.0; }, work,
                [&](id) { has_cycle = true; }))
        {
            for (id v = 0; v < g.size(); ++v)
                distances_.push_back(tree.distance(v));
            size_ = -tree.most_negative();
            kind_ = kind::distance;
        }
        const bool by_resource = has_cycle
            && work.shared().plan(fact::negative_cycle).bounds == bounding::resource_left;
        if (const std::size_t slot = by_resource ? tightest(g) : slots_;
            slot != slots_ && staircases_.compute(g, slot, work))
            kind_ = kind::staircases;
    }

    // The resource of whose windows an arc takes the largest share, or the count of slots.
    std::size_t tightest(const numeric_problem& g) const
    {
        std::pair< double, std::size_t > best(0, slots_);
        for (std::size_t slot = 0; slot < slots_; ++slot)
        {
            const auto& r = g.resources[slot];
            double share = 0;
            for (id a = 0; a < g.heads.size() && !r.can_fall; ++a)
                if (r.uses[a] > 0)
                    share += r.uses[a]
                        / (std::max)(
                            r.closes[g.heads[a]] - (std::max)(r.opens[g.heads[a]], r.start),
                            r.uses[a]);
            best = share > best.first ? std::pair(share, slot) : best;
        }
        return best.second;
    }

    std::vector< bool > is_between_; // empty if nothing is known
    std::size_t slots_ = 0;
    std::vector< double > most_; // by vertex and then by slot
    kind kind_ = kind::none;
    double cost_slack_ = 0, cost_drift_ = 0;
    std::vector< double > distances_;
    double size_ = 0; // of those
    std::vector< id > rank_;
    lagrangian_bounds lagrangian_;
    resource_staircases staircases_;
};

} // namespace boost::spprc::detail

#endif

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
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// What a numeric problem tells about every walk from a vertex to the target: the most and the least
// of each resource that a label there may have, and a bound on the cost to come.
//
// The bound is Lagrangian on an acyclic graph, a distance where no cycle pays, and otherwise a
// function of the resource that allows the fewest arcs. Lower limits count only on an acyclic
// graph, since a walk round a cycle can add any amount.
//
// All of it holds for labels that have more than the described path to them would: it looks only at
// what a label has, and at the arcs ahead.
class walk_bounds
{
public:
    // Set this where a path need not be better than the incumbent by less than the rounding of its
    // sums. A bound then errs upward, so that it meets an incumbent which it ties with, and whole
    // costs round it up.
    bool frees_ties = false;

    // These two are the part that new costs do not change. `g` has a target, and must outlive the
    // bounds. False at a limit.
    bool find_order(numeric_problem& g, meter& work)
    {
        g_ = &g;
        return g.list_in_arcs(work) && between_.find(g, g.source, g.target, work);
    }

    bool bound_resources(meter& work)
    {
        const numeric_problem& g = *g_;
        limits_.clear();
        slots_ = g.resources.size();
        ranges_.assign(g.size() * slots_, { top< double >, top< double > });
        for (std::size_t slot = 0; slot < slots_; ++slot)
        {
            const numeric_problem::resource& r = g.resources[slot];
            const double least = r.before(-r.least_at_target, 0)
                + (r.is_whole ? 0 : r.slack * magnitude(r.least_at_target, r.start)) + 2 * r.drift;
            if (r.is_limited && (!r.can_fall || is_acyclic())
                && !find_most({ slot, 1, r.closes[g.target] }, work))
                return false;
            if (r.grows_exactly && (r.can_fall || r.least_at_target > r.start) && is_acyclic()
                && !find_most({ slot, -1, least }, work))
                return false;
        }
        return true;
    }

    // The rest. It may be repeated.
    void bound_cost(meter& work)
    {
        const numeric_problem& g = *g_;
        pace_ = {};
        kind_ = kind::none;
        has_whole_arcs_ = frees_ties
            && std::all_of(
                g.weights.begin(), g.weights.end(), [](double x) { return x == std::floor(x); });
        work.shared().plan(is_acyclic() ? fact::acyclic : fact::none);
        if (!is_acyclic())
            find_distances(work);
        else if (is_between(g.source)
            && lagrangian_.compute(
                g, between_, limits_, [&](std::size_t amount) { return work.proceed(amount); }))
            kind_ = kind::lagrangian;
    }

    void sharpen(std::uint64_t labels, const proceeding& proceed)
    {
        if (kind_ == kind::lagrangian)
            lagrangian_.sharpen(labels, proceed);
    }

    // Unless `strictness` is 0, `bound` then adds a penalty for being off the pace, and is only an
    // estimate.
    void keep_pace(double strictness)
    {
        pace_ = strictness != 0 && kind_ == kind::lagrangian ? lagrangian_.find_pace(strictness)
                                                             : pace();
    }

    bool ignores_a_minimum() const
    {
        return std::any_of(g_->resources.begin(), g_->resources.end(),
            [this](const auto& r)
            { return r.least_at_target > r.start && !(r.grows_exactly && is_acyclic()); });
    }

    bool is_acyclic() const noexcept { return between_.is_acyclic(); }
    const buffer< id >& from_target() const noexcept { return between_.from_target(); }

    // Whether some walk from the source to the target passes v. The next two need that.
    bool is_between(id v) const noexcept { return between_.contains(v); }

    // `for_each_number(visit)` calls `visit(slot, value)` for the label's resources.
    template < class Numbers >
    BOOST_FORCEINLINE bool is_infeasible(id v, Numbers for_each_number) const
    {
        const range* const allowed = ranges_.data() + v * slots_;
        bool is_outside = false;
        for_each_number(
            [&](std::size_t slot, double used) BOOST_SPPRC_INLINED {
                is_outside
                    |= slot < slots_ && (used > allowed[slot][0] || -used > allowed[slot][1]);
            });
        return is_outside;
    }

    // The least that a whole path can cost.
    template < class Numbers >
    BOOST_FORCEINLINE double bound(id v, double so_far, Numbers for_each_number) const
    {
        auto [rest, size] = kind_ == kind::lagrangian ? lagrangian_.at(v, for_each_number)
            : kind_ == kind::staircases               ? staircases_.at(v, for_each_number)
            : kind_ == kind::distance                 ? completion_bound { distances_[v], size_ }
                                                      : completion_bound();
        if (rest == bottom< double >)
            return rest;
        if (has_whole_arcs_)
            rest = std::ceil(rest - slack< double > * magnitude(rest, size));
        rest += pace_.penalty(v, for_each_number);
        if (frees_ties && !g_->has_whole_costs)
            return so_far + rest
                + (has_whole_arcs_ ? 0 : tolerance< double > * magnitude(so_far, rest));
        return so_far + rest - g_->cost_drift - g_->cost_slack * magnitude(so_far, rest, size);
    }

private:
    enum class kind
    {
        none,
        distance,
        lagrangian,
        staircases
    };

    // The most of a resource, and the most of its negative.
    using range = std::array< double, 2 >;

    // The source's own window does not hold at the start.
    bool find_most(const signed_limit& limit, meter& work)
    {
        const numeric_problem& g = *g_;
        const numeric_problem::resource& r = g.resources[limit.slot];
        const bool is_upper = limit.sign > 0;
        if (std::abs(limit.most - limit.sign * r.start) < infinite_weight && g.source != g.target)
            limits_.push_back(limit);
        const auto closes
            = [&](id v) { return v == g.source || !is_upper ? top< double > : r.closes[v]; };
        const double at_target = g.source == g.target ? top< double > : limit.most;

        if (is_acyclic())
        {
            std::vector< double > on_arrival(g.size(), bottom< double >);
            for (const id v : from_target())
            {
                double most = v == g.target ? at_target : bottom< double >;
                for (id a = g.first_out[v]; a != g.first_out[v + 1]; ++a)
                    most = (std::max)(
                        most, r.before(on_arrival[g.heads[a]], limit.sign * g.use(limit.slot, a)));
                ranges_[v * slots_ + limit.slot][is_upper ? 0 : 1] = most
                    = (std::min)(most, closes(v));
                on_arrival[v] = is_upper && most < r.opens[v] ? bottom< double > : most;
            }
            return work.proceed(g.heads.size());
        }

        // On cycles, by Dijkstra's algorithm. The tree's distance is minus the most.
        distance_tree< double > tree(work.memory());
        const auto expand = [&](id v, const auto& here)
        {
            const double most = (std::min)(-here.distance, r.closes[v]);
            for (const auto& in : most < r.opens[v] ? span< const csr_graph::in_arc >() : g.into(v))
                if (const double before = (std::min)(
                        { r.before(most, g.use(limit.slot, in.arc)), most, closes(in.tail) });
                    before >= r.start && tree.improves(in.tail, -before) && is_between(in.tail))
                    tree.improve(in.tail, { -before, 0, in.arc });
        };
        if (!tree.start(g.size(), g.target, -at_target, 0) || !tree.grow(work, expand))
            return false;
        for (id v = 0; v < g.size(); ++v)
            ranges_[v * slots_ + limit.slot][0] = -tree.distance(v);
        return true;
    }

    void find_distances(meter& work)
    {
        const numeric_problem& g = *g_;
        distance_tree< double > tree(work.memory());
        bool has_cycle = false;
        distances_.clear();
        if (tree.start(g.size(), g.target, 0, 0)
            && detail::grow_with_negative_costs(
                g, between_, tree, [](const auto&, id, id) { return 0.0; }, work,
                [&](id) { has_cycle = true; }))
        {
            for (id v = 0; v < g.size(); ++v)
                distances_.push_back(tree.distance(v));
            size_ = -tree.most_negative();
            kind_ = kind::distance;
        }
        work.shared().plan(has_cycle ? fact::negative_cycle : fact::none);
        staircases_ = {};
        if (const std::size_t slot = has_cycle ? tightest() : slots_;
            slot != slots_ && staircases_.compute(g, slot, work))
            kind_ = kind::staircases;
    }

    // The resource of whose windows an arc takes the largest share, or the count of slots.
    std::size_t tightest() const
    {
        std::pair< double, std::size_t > best(0, slots_);
        for (std::size_t slot = 0; slot < slots_; ++slot)
        {
            const auto& r = g_->resources[slot];
            double share = 0;
            for (id a = 0; a < g_->heads.size() && !r.can_fall; ++a)
                if (const double use = g_->use(slot, a); use > 0)
                    share += use
                        / (std::max)(
                            r.closes[g_->heads[a]] - (std::max)(r.opens[g_->heads[a]], r.start),
                            use);
            best = share > best.first ? std::pair(share, slot) : best;
        }
        return best.second;
    }

    const numeric_problem* g_ = nullptr;
    arena memory_;
    s_t_subgraph between_ { memory_ };
    std::size_t slots_ = 0;
    std::vector< range > ranges_; // by vertex and then by slot
    std::vector< signed_limit > limits_;

    kind kind_ = kind::none;
    bool has_whole_arcs_ = false;
    std::vector< double > distances_;
    double size_ = 0; // of those
    lagrangian_bounds lagrangian_;
    pace pace_;
    resource_staircases staircases_;
};

} // namespace boost::spprc::detail

#endif

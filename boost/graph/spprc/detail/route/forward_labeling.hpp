// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_FORWARD_LABELING_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_FORWARD_LABELING_HPP

#include <boost/graph/spprc/detail/buckets/model_gate.hpp>
#include <boost/graph/spprc/detail/buckets/ng_relaxation.hpp>
#include <boost/graph/spprc/detail/core/merge_sort.hpp>
#include <boost/graph/spprc/detail/route/route_ranking.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Passes of bucket labeling on the true model, from the source alone. A relaxation lends them its
// backward labels as bounds, and the arcs that it has left. Paths come back as arcs of the whole
// route_problem.
template < class Lazy > class forward_labeling
{
    using gate = model_gate;
    using labeling = bucket_labeling< gate >;

public:
    // `relaxation` may be null. `cuts` count for the true cost, and `base` may have bounds.
    forward_labeling(const route_model& routes, const cut_counters* cuts, const ng_sets& ng,
        label_model& model, const ng_relaxation< Lazy >* relaxation, const model_pass& base,
        budget& limits)
        : routes_(routes), ng_(ng), model_(model), base_(base), limits_(limits),
          backward_(relaxation == nullptr ? nullptr : relaxation->backward_labels()),
          scale_(relaxation != nullptr   ? relaxation->scale()
                  : base.rank != nullptr ? bucket_scale()
                                         : bucket_scale::of(routes.problem))
    {
        cuts = ng.counters(cuts, counters_);
        if (backward_ == nullptr && cuts == routes.problem.cuts)
            return;
        part_ = routes.problem;
        part_->cuts = cuts;
        if (backward_ == nullptr)
            return;
        part_->arcs.clear();
        // In the relaxation, an arc may stand for those that are parallel to it.
        const std::vector< route_problem::arc >& all = routes.problem.arcs;
        for (const auto& kept : relaxation->arcs())
        {
            const auto is_parallel = [&](id a)
            { return a < all.size() && all[a].head == kept.head && all[a].tail == kept.tail; };
            for (id a = (std::max)(kept.original, whole_arcs_.empty() ? 0 : whole_arcs_.back() + 1);
                 is_parallel(a); ++a)
                part_->arcs.push_back(all[whole_arcs_.emplace_back(a)]);
        }
        part_->index_arcs();
    }

    forward_labeling(const forward_labeling&) = delete;
    forward_labeling& operator=(const forward_labeling&) = delete;
    ~forward_labeling() = default;

    // As a pass of the relaxation. It may end once it has seen `enough` elementary paths, or has
    // seen one and then made half as many labels again. It also ends when the model's `steps` reach
    // `allowance`.
    bool pass(double cutoff, std::size_t enough, std::uint64_t allowance,
        std::vector< id >& runaway, const path_taker& take)
    {
        return label(
            cutoff, base_, runaway,
            [&](labeling& side)
            {
                side.after_batch = [&, seen = std::size_t(0), found = std::size_t(0),
                                       last = ~std::size_t(0)]() mutable
                {
                    for (; enough != 0 && seen < side.arrivals().size(); ++seen)
                        if (const auto& end = side.arrivals()[seen];
                            !ng_.has_cycle(side.path(end.previous, end.arc), problem())
                            && ++found == 1)
                            last = side.labels_settled() * 3 / 2;
                    return model_.steps < allowance
                        && (found == 0 || (found < enough && side.labels_settled() < last));
                };
            },
            [&](labeling& side, gate&) { hand_over(side, take); });
    }

    // True if it has turned out to be exact.
    bool search_beam(double cutoff, std::size_t width, const path_taker& take)
    {
        model_pass narrow = base_;
        narrow.labels = model_pass::kind::beam;
        narrow.width = width;
        std::vector< id > runaway;
        bool is_exact = base_.rank != nullptr;
        return label(
                   cutoff, narrow, runaway, [](labeling&) {},
                   [&](labeling& side, gate& beam)
                   {
                       is_exact = is_exact && !beam.has_turned_away();
                       hand_over(side, take);
                   })
            && is_exact;
    }

    // The first `count` paths of the front, in the order of the answer. They may have cycles.
    bool list_front(
        double cutoff, std::size_t count, std::vector< id >& runaway, std::vector< route >& front)
    {
        return label(
            cutoff, base_, runaway, [](labeling&) {},
            [&](labeling& side, gate& exact)
            {
                for (const auto* end : undominated(side.arrivals(), exact.settled, count))
                    front.push_back(
                        { end->state, in_whole_arcs(side.path(end->previous, end->arc)) });
            });
    }

    // The paths of a distinct goal. False if the cycles of `faulty` or `runaway` must be forbidden
    // first.
    bool list_distinct(double cutoff, bool allows_cycles, ranked_routes& found,
        std::vector< id >& runaway, std::vector< std::vector< id > >& faulty)
    {
        bool is_done = true;
        label(
            cutoff, base_, runaway, [](labeling&) {},
            [&](labeling& side, gate& exact)
            {
                const auto is_valid = [&](const std::vector< id >& path)
                {
                    return allows_cycles || !ng_.has_cycle(path, problem())
                        || (faulty.push_back(in_whole_arcs(path)), false);
                };
                // Passing over a faulty path costs far less than labeling again.
                const auto may_go_on = [&]
                { return faulty.size() < 64 + 2 * found.size() + side.labels_settled() / 16; };
                if (runaway.empty() && !limits_.stopped())
                    is_done = route_ranking< Lazy >(problem(), ng_, model_, exact, limits_)
                                  .run(side.steps(), found, is_valid, may_go_on);
            });
        return is_done && runaway.empty();
    }

    // The same for all sets of vertices, where a ranking would meet every order of each.
    void list_sets(double cutoff, ranked_routes& found)
    {
        model_pass by_sets = base_;
        by_sets.labels = model_pass::kind::by_sets;
        std::vector< id > runaway;
        label(
            cutoff, by_sets, runaway, [](labeling&) {},
            [&](labeling& side, gate&)
            {
                side.hand_over(limits_,
                    [&](std::size_t, double cost, std::vector< id > path)
                    {
                        std::vector< id > vertices;
                        vertices.reserve(path.size());
                        for (const id a : path)
                            vertices.push_back(problem().arcs[a].head);
                        found.add(cost, std::move(path), std::move(vertices));
                        return !limits_.stopped();
                    });
            });
    }

    std::vector< id > in_whole_arcs(std::vector< id > path) const
    {
        for (id& a : path)
            a = backward_ == nullptr ? a : whole_arcs_[a];
        return path;
    }

private:
    using arrival = typename labeling::arrival;

    const route_problem& problem() const noexcept { return part_ ? *part_ : routes_.problem; }

    // Calls `prepare(side)` before, and `finish(side, gate)` after. False if it was interrupted.
    bool label(double cutoff, const model_pass& how, std::vector< id >& runaway,
        const std::function< void(labeling&) >& prepare,
        const std::function< void(labeling&, gate&) >& finish)
    {
        gate rules(routes_, problem(), ng_, model_, how, scale_, cutoff, limits_);
        labeling side(problem(), ng_, scale_, cutoff, rules, limits_.memory());
        prepare(side);
        meter work(limits_);
        const bool passed = side.run(rules.buckets(), backward_, scale_.count, work);
        work.publish();
        runaway = in_whole_arcs(side.runaway());
        finish(side, rules);
        return passed && !limits_.stopped();
    }

    void hand_over(labeling& side, const path_taker& take) const
    {
        side.hand_over(limits_,
            [&](std::size_t rank, double cost, std::vector< id > path)
            { return take(rank, cost, in_whole_arcs(std::move(path))); });
    }

    // A path can be dominated by a later one only if they cost the same.
    std::vector< const arrival* > undominated(
        buffer< arrival >& ends, model_labels& settled, std::size_t count)
    {
        unlimited_budget anyway; // a stopped search shows some of what it has
        meter unmetered(anyway.get());
        merge_sorter< arrival >(unmetered.memory())
            .sort(
                ends.begin(), ends.end(),
                [&](const arrival& a, const arrival& b)
                {
                    return a.state.cost != b.state.cost ? a.state.cost < b.state.cost
                                                        : model_.precedes(*a.own, *b.own);
                },
                unmetered);
        std::vector< const arrival* > front;
        meter work(limits_);
        const id target = problem().target;
        for (std::size_t i = 0, first_tie = 0, effort = 0;
             i < ends.size() && (work.proceed(std::exchange(effort, 4)) || i < 256); ++i)
        {
            const arrival& end = ends[i];
            if (i != 0 && end.state.cost != ends[i - 1].state.cost
                && (first_tie = front.size()) >= count)
                break;
            if (settled.covers(target, 0, { end.state, {} }, nullptr, *end.own, effort))
                continue;
            effort += front.size() - first_tie;
            front.erase(
                std::remove_if(front.begin() + static_cast< std::ptrdiff_t >(first_tie),
                    front.end(),
                    [&](const arrival* tie) { return model_.dominates(*end.own, *tie->own); }),
                front.end());
            front.push_back(&end);
            if (!settled.add(target, { end.state, {} }, nullptr, *end.own))
                break;
        }
        front.resize((std::min)(front.size(), count));
        return front;
    }

    const route_model& routes_;
    const ng_sets& ng_;
    label_model& model_;
    model_pass base_;
    budget& limits_;
    const settled_side* backward_;
    bucket_scale scale_;
    std::optional< cut_counters > counters_;
    std::optional< route_problem > part_;
    std::vector< id > whole_arcs_; // for those of the part
};

} // namespace boost::spprc::detail

#endif

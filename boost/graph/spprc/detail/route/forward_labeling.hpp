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
#include <optional>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// One pass of bucket labeling on the true model, from the source alone. A relaxation lends it its
// backward labels as bounds, and the arcs that it has left. Only one may exist at a time, since the
// model's labels end with it.
template < class Lazy > class forward_labeling
{
    using labeling = bucket_labeling< model_gate >;
    using arrival = typename labeling::arrival;

public:
    // `relaxation` may be null. `cuts` count for the true cost.
    forward_labeling(const route_model& routes, const cut_counters* cuts, ng_sets& ng,
        label_model& model, const ng_relaxation< Lazy >* relaxation, const model_pass& how,
        double cutoff, budget& limits)
        : whole_(routes.problem), ng_(ng), model_(model), limits_(limits),
          backward_(relaxation == nullptr ? nullptr : relaxation->bounds(1)),
          p_(part_for(ng.counters(cuts, counters_), relaxation)),
          scale_(relaxation != nullptr  ? relaxation->scale
                  : how.rank != nullptr ? bucket_scale()
                                        : bucket_scale::of(whole_)),
          gate_(routes, p_, ng, model, how, scale_, cutoff, limits),
          side_(p_, ng, scale_, cutoff, gate_, limits.memory())
    {
    }

    // Settles about `labels` more.
    progress run(std::size_t labels = ~std::size_t(0))
    {
        meter work(limits_);
        const progress end = side_.run(gate_.buckets(), backward_, scale_.count, work, labels);
        ng_.note_cycles(side_.overlong_path());
        return end;
    }

    std::size_t labels_settled() const noexcept { return side_.labels_settled(); }
    bool has_turned_away() const noexcept { return gate_.has_turned_away(); }
    void hand_over(const path_taker& take) { side_.hand_over(limits_, take); }

    // How many of the paths so far have no cycle.
    std::size_t elementary_paths()
    {
        for (; checked_ < side_.arrivals().size(); ++checked_)
            elementary_ += ng_.has_cycle(side_.path(side_.arrivals()[checked_])) ? 0U : 1U;
        return elementary_;
    }

    // The first `count` paths of the front, in the order of the answer. They may have cycles. A
    // path can be dominated by a later one only if they cost the same.
    std::vector< route > front(std::size_t count)
    {
        buffer< arrival >& ends = side_.arrivals();
        // A stopped search shows some of what it has.
        detail::merge_sort(ends,
            [&](const arrival& a, const arrival& b)
            {
                return a.state.cost != b.state.cost ? a.state.cost < b.state.cost
                                                    : model_.precedes(*a.own, *b.own);
            });

        std::vector< const arrival* > kept;
        meter work(limits_);
        for (std::size_t i = 0, first_tie = 0, effort = 0;
             i < ends.size() && (work.proceed(std::exchange(effort, 4)) || i < 256); ++i)
        {
            const arrival& end = ends[i];
            if (i != 0 && end.state.cost != ends[i - 1].state.cost
                && (first_tie = kept.size()) >= count)
                break;
            if (gate_.settled.covers(p_.target, 0, { end.state, {} }, nullptr, *end.own, effort))
                continue;
            effort += kept.size() - first_tie;
            detail::erase_if(
                kept, [&](const arrival* tie) { return model_.dominates(*end.own, *tie->own); },
                first_tie);
            kept.push_back(&end);
            if (!gate_.settled.add(p_.target, { end.state, {} }, nullptr, *end.own))
                break;
        }
        std::vector< route > routes;
        for (std::size_t i = 0; i < (std::min)(kept.size(), count); ++i)
            routes.push_back({ kept[i]->state, side_.path(*kept[i]) });
        return routes;
    }

    // The paths of a distinct goal, after a complete run. False if the cycles that it has noted
    // must be forbidden first.
    bool rank(bool allows_cycles, ranked_routes& found)
    {
        const auto is_valid = [&](const std::vector< id >& path)
        { return allows_cycles || !ng_.note_cycles(path); };
        // Passing over a faulty path costs far less than labeling again.
        const auto may_go_on
            = [&] { return ng_.faults.size() < 64 + 2 * found.size() + labels_settled() / 16; };
        return route_ranking< Lazy >(whole_, p_, ng_, model_, gate_, limits_)
            .run(side_.steps(), found, is_valid, may_go_on);
    }

private:
    // In the relaxation, an arc may stand for those that are parallel to it.
    const route_problem& part_for(const cut_counters* cuts, const ng_relaxation< Lazy >* relaxation)
    {
        if (backward_ == nullptr && cuts == whole_.cuts)
            return whole_;
        part_.emplace(whole_).cuts = cuts;
        if (backward_ != nullptr)
            part_->drop_arcs(
                [&](const auto& a) { return relaxation->forward.find(a.tail, a.head) == nullptr; });
        return *part_;
    }

    const route_problem& whole_;
    ng_sets& ng_;
    label_model& model_;
    budget& limits_;
    const settled_side* backward_;
    std::optional< cut_counters > counters_;
    std::optional< route_problem > part_;
    const route_problem& p_;
    bucket_scale scale_;
    model_gate gate_;
    labeling side_;
    std::size_t checked_ = 0, elementary_ = 0; // of the arrivals
};

} // namespace boost::spprc::detail

#endif

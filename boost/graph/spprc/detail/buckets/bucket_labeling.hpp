// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_BUCKET_LABELING_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_BUCKET_LABELING_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/buckets/label_gates.hpp>
#include <boost/graph/spprc/detail/buckets/ng_sets.hpp>
#include <boost/graph/spprc/detail/buckets/route_labels.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/merge_sort.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// How a step of a labeling has ended. Of two, the greater holds for both.
enum class progress
{
    complete,
    paused, // its budget of labels has run out, and it can go on
    abandoned // at a limit, or at an overlong path
};

// Hears of a pass's paths, cheapest first, while it returns true: `take(rank, cost, path)`. The
// rank starts again for those of the backward direction.
using path_taker = std::function< bool(std::size_t, double, const std::vector< id >&) >;

inline bool takes_none(std::size_t, double, const std::vector< id >&) noexcept
{
    return false;
}

// One direction of a labeling over ng-routes, bucket by bucket of the first resource.
//
//     waiting_    [ settled | settled | bucket_ | candidates | candidates ... ]
//                                          |  a batch: grouped by vertex, screened, sorted,
//                                          admitted
//     steps_      one for each settled label: its parent's step, and its arc
//
// No resource falls along an arc, so a child never lands before `bucket_`. One that lands in it
// makes another batch.
//
// A label survives only if the other direction has a label that completes it below the cutoff. A
// table of least costs answers that roughly when the label is made; when its bucket's turn comes,
// the other side's labels answer it exactly, memories included.
//
// A label has not yet counted its own vertex for cuts and pairs; it does so on leaving. That way
// the two halves of a path count the vertex where they meet once.
//
// Which of the others go on is up to the `Gate`; see label_gates.hpp. A gate that has a model also
// puts each step through that.
template < class Gate > class bucket_labeling
{
public:
    using own_label = typename Gate::own_label;

    struct arrival : own_label
    {
        route_problem::state state;
        id previous, arc;
    };

    // Set this to count an arc as used only if the other side's labels complete it exactly.
    bool checks_arcs = false;

    // A path may cost this much. It may fall between runs.
    double cutoff;

    // A refusal of memory stops the budget.
    bucket_labeling(const route_problem& problem, const ng_sets& ng, bucket_scale scale,
        double most_cost, Gate& gate, arena& memory)
        : cutoff(most_cost), p_(problem), ng_(ng), scale_(scale), gate_(gate), waiting_(memory),
          batch_(memory), grouped_(memory), group_ends_(memory), steps_(memory), arrivals_(memory),
          on_path_(memory), arc_is_used_(memory), words_(p_.cuts == nullptr ? 0 : p_.cuts->words()),
          counters_(memory), arrived_(memory, words_, 0), left_(memory, words_, 0)
    {
        std::size_t buckets = scale.count;
        candidate first { {}, { p_.start(), {} }, p_.source, no_id, no_id, 0 };
        if constexpr (Gate::has_model)
        {
            buckets = gate.buckets();
            static_cast< own_label& >(first) = gate.first();
        }
        if (!arc_is_used_.try_assign(p_.whole_size, false)
            || !on_path_.try_assign(std::size_t(p_.no_item) + 1, no_id)
            || !waiting_.make_room(buckets))
            return;
        while (waiting_.size() < buckets)
            waiting_.emplace_back(memory);
        if (exists(first))
            waiting_[bucket_of(p_.source, p_.start())].push_back(first);
    }

    // Settles the buckets before `end`, or whole batches until `labels` more have been settled.
    // `other` is null if there are no bounds, and is read only in its first `other_buckets`.
    progress run(std::size_t end, const settled_side* other, std::size_t other_buckets, meter& work,
        std::size_t labels = ~std::size_t(0))
    {
        other_ = other;
        last_other_bucket_ = other_buckets - 1;
        for (const std::size_t before = steps_.size(); bucket_ < end && !work.shared().stopped();
             ++bucket_)
        {
            BOOST_ASSERT(end <= waiting_.size() && overlong_.empty());
            if (!std::exchange(is_paused_, false))
                gate_.open_bucket(bucket_);
            while (!waiting_[bucket_].empty())
                if ((is_paused_ = steps_.size() - before >= labels))
                    return progress::paused;
                else if (!settle_waiting(work))
                    return progress::abandoned;
            waiting_[bucket_].release();
        }
        return work.shared().stopped() ? progress::abandoned : progress::complete;
    }

    std::size_t labels_settled() const noexcept { return steps_.size(); }
    const buffer< route_step >& steps() const noexcept { return steps_; }
    buffer< arrival >& arrivals() noexcept { return arrivals_; }
    // An arc that is not used lies on no path below the cutoff.
    bool uses(const route_problem::arc& a) const noexcept { return arc_is_used_[a.number]; }
    // A path with more arcs than an elementary one is likely to have. Cycles that use next to
    // nothing can make a relaxation endless, so the search gives up on it at the first.
    const std::vector< id >& overlong_path() const noexcept { return overlong_; }

    // The path to a candidate or an arrival, in the direction of the whole problem.
    template < class Label > std::vector< id > path(const Label& l) const
    {
        std::vector< id > arcs;
        for (route_step step { l.previous, l.arc }; step.arc != no_id; step = steps_[step.previous])
            arcs.push_back(p_.arcs[step.arc].number);
        if (!p_.is_mirrored)
            std::reverse(arcs.begin(), arcs.end());
        return arcs;
    }

    // The paths to the target. The best is worth having even after a stop.
    void hand_over(budget& limits, const path_taker& take)
    {
        const auto dearer = [](const arrival& a, const arrival& b) { return b.state < a.state; };
        std::make_heap(arrivals_.begin(), arrivals_.end(), dearer);
        meter work(limits);
        for (std::size_t rank = 0; !arrivals_.empty(); ++rank, arrivals_.pop_back())
        {
            std::pop_heap(arrivals_.begin(), arrivals_.end(), dearer);
            const std::vector< id > arcs = path(arrivals_.back());
            if (!take(rank, arrivals_.back().state.cost, arcs)
                || !work.proceed(meter::extension_work * (arcs.size() + 4)))
                return;
        }
    }

private:
    using candidate = typename Gate::candidate;

    static bool exists([[maybe_unused]] const own_label& l) noexcept
    {
        if constexpr (Gate::has_model)
            return l.own != nullptr;
        else
            return true;
    }

    std::size_t bucket_of([[maybe_unused]] id v, const route_problem::state& s) const noexcept
    {
        if constexpr (Gate::has_model)
            return gate_.bucket_of(v, s);
        else
            return scale_(s.used[0]);
    }

    BOOST_FORCEINLINE void reject(
        [[maybe_unused]] const candidate& c, bool is_dominated, meter& work)
    {
        is_dominated ? work.dominated(1) : work.pruned(1);
        if constexpr (Gate::has_model)
            gate_.reject(c, is_dominated);
    }

    bool settle_waiting(meter& work)
    {
        BOOST_ASSERT(!is_paused_ && !waiting_[bucket_].empty());
        batch_.clear();
        batch_.swap(waiting_[bucket_]);
        if (16 * batch_.size() < p_.size())
            return settle_few(work);
        if (!grouped_.try_overwrite(batch_.size()) || !group_ends_.try_assign(p_.size(), 0))
            return false;
        for (const candidate& c : batch_)
            ++group_ends_[c.vertex];
        std::exclusive_scan(
            group_ends_.begin(), group_ends_.end(), group_ends_.begin(), std::size_t(0));
        for (const candidate& c : batch_)
            grouped_[group_ends_[c.vertex]++] = c;
        candidate* first = grouped_.begin();
        for (const std::size_t end : group_ends_)
            if (candidate* const last = grouped_.begin() + end;
                first != last && !settle_group(std::exchange(first, last), last, work))
                return false;
        return work.proceed(batch_.size() + p_.size());
    }

    // The same without a pass over all vertices, which on a long path would be made for every arc.
    bool settle_few(meter& work)
    {
        std::sort(batch_.begin(), batch_.end(),
            [](const candidate& a, const candidate& b) {
                return std::tie(a.vertex, a.previous, a.arc)
                    < std::tie(b.vertex, b.previous, b.arc);
            });
        for (candidate* first = batch_.begin(); first != batch_.end();)
        {
            candidate* const last = std::find_if(
                first, batch_.end(), [&](const candidate& c) { return c.vertex != first->vertex; });
            if (!settle_group(std::exchange(first, last), last, work))
                return false;
        }
        return true;
    }

    // Most candidates fall to the earlier buckets or to the bounds, before they have to be sorted.
    bool settle_group(candidate* first, candidate* last, meter& work)
    {
        BOOST_ASSERT(first < last && first->vertex == last[-1].vertex);
        const id v = first->vertex;
        candidate* kept = first;
        for (candidate* c = first; c != last; ++c)
        {
            std::size_t effort = 4;
            if (words_ != 0)
                c->value.state.cost += count_arrival(*c);
            if (gate_.screens_out(*c, arrived_.begin(), effort))
                reject(*c, true, work);
            else if (!can_complete(*c, effort))
                reject(*c, false, work);
            else
                *kept++ = *c;
            if (!work.proceed(effort))
                return false;
        }
        const auto before = [](const candidate& a, const candidate& b)
        {
            return a.value.state < b.value.state
                || (!(b.value.state < a.value.state) && a.value.memory < b.value.memory);
        };
        if (kept - first < 4096)
            std::sort(first, kept, before);
        else if (!merge_sorter< candidate >(work.memory()).sort(first, kept, before, work))
            return false;
        gate_.open_group(v);
        for (const candidate* c = first; c != kept; ++c)
        {
            std::size_t effort = 4;
            if (words_ != 0)
                count_arrival(*c);
            if (!gate_.admit(*c, arrived_.begin(), steps_, effort))
                reject(*c, true, work);
            else if (!extend(*c, work))
                return false;
            if (!work.proceed(effort))
                return false;
        }
        return true;
    }

    std::size_t other_bucket(double used) const noexcept
    {
        return (std::min)(scale_(p_.horizon[0] - used), last_other_bucket_);
    }

    // These two set `arrived_`, and from that `left_`. They return what the step costs.
    double count_arrival(const candidate& c) noexcept
    {
        if (c.arc == no_id)
            return 0;
        BOOST_ASSERT(
            p_.cuts != nullptr && (c.previous + std::size_t(1)) * words_ <= counters_.size());
        std::copy_n(&counters_[c.previous * words_], words_, arrived_.begin());
        p_.cuts->forget(arrived_.begin(), p_.arcs[c.arc].item);
        return p_.has_arc_items ? p_.cuts->count(arrived_.begin(), p_.arcs[c.arc].item) : 0;
    }

    double count_departure(const candidate& c) noexcept
    {
        std::copy_n(arrived_.begin(), words_, left_.begin());
        return p_.cuts->count(left_.begin(), p_.item_at[c.vertex]);
    }

    bool can_complete(const candidate& c, std::size_t& effort)
    {
        const auto& here = c.value.state;
        const double cost = words_ == 0 ? here.cost : here.cost + count_departure(c);
        if (cost == top< double > || other_ == nullptr || c.arc == no_id)
            return cost != top< double >;
        if (words_ != 0)
            p_.cuts->complement(left_.begin());
        const route_label question {
            { cutoff - cost, { p_.horizon[0] - here.used[0], p_.horizon[1] - here.used[1] } },
            ~c.value.memory
        };
        return other_->covers(
            c.vertex, other_bucket(here.used[0]), question, left_.begin(), effort);
    }

    // Whether a step that has passed the rough test lies on a path below the cutoff. It adds what
    // the last arc of a path costs in cuts.
    BOOST_NOINLINE bool confirm(candidate& c, std::size_t& effort)
    {
        candidate counted = c;
        counted.value.state.cost += words_ == 0 ? 0 : count_arrival(c);
        if (c.vertex != p_.target)
            return can_complete(counted, effort);
        c = counted;
        return c.value.state.cost <= cutoff
            && c.value.state.cost
            != top< double > && (words_ == 0 || p_.cuts->can_end(arrived_.begin()));
    }

    // The cheapest that the other side offers from v on, whatever its labels remember.
    BOOST_FORCEINLINE double least_rest(id v, const route_problem::state& s) const noexcept
    {
        return v == p_.target   ? 0
            : other_ == nullptr ? -unreachable< double >
                                : other_->least(v, other_bucket(s.used[0]));
    }

    // A model's own resources may bound a walk that uses up no item.
    bool is_overlong(const candidate& c)
    {
        const std::size_t most
            = p_.has_own_items ? p_.size() : 4 * (std::size_t(p_.size()) + p_.no_item);
        if (BOOST_LIKELY(c.length < most) || c.length % most != 0)
            return false;
        overlong_ = path(c);
        if (Gate::has_model && !ng_.has_cycle(overlong_))
            overlong_.clear();
        return !overlong_.empty();
    }

    bool extend(const candidate& c, meter& work)
    {
        if (is_overlong(c) || !steps_.make_room(1))
            return false;
        BOOST_ASSERT(c.vertex != p_.target && (c.arc == no_id || c.previous < steps_.size()));
        BOOST_ASSERT(counters_.size() == steps_.size() * words_);
        const id number = to_id(steps_.size(), "labels");
        steps_.push_back({ c.previous, c.arc });
        route_problem::state start = c.value.state;
        if (words_ != 0)
        {
            start.cost += count_departure(c);
            if (!p_.cuts->append(left_.begin(), counters_))
                return false;
        }
        if constexpr (Gate::has_model)
            if (!gate_.leaves(c))
                return work.pruned(1), !work.shared().stopped();

        ng_sets::item_list list;
        const span< const id > items = ng_.remembered(c.vertex, c.value, list);
        ++stamp_;
        gate_.mark(steps_, c, [this](id item) { on_path_[item] = stamp_; });
        for (const id item : items)
            on_path_[item] = stamp_;

        std::size_t made = 0;
        std::size_t effort = 2 * p_.out(c.vertex).size();
        for (const auto& a : p_.out(c.vertex))
        {
            route_problem::state next = start;
            const bool feasible = p_.advance(next, a);
            if (!all_hold(feasible, next.cost + least_rest(a.head, next) <= cutoff,
                    on_path_[a.item] != stamp_))
                continue;
            own_label own {};
            if constexpr (Gate::has_model)
            {
                if (!gate_.may_arrive(a.head, next))
                    continue;
                effort += meter::extension_work;
                if (own = gate_.extend(c, start, a, next); !exists(own))
                    continue;
            }
            const auto make_child = [&]
            {
                candidate child { own, { next, {} }, a.head, number, p_.position(a), c.length + 1 };
                ng_.pass_on(items, a, child.value);
                return child;
            };
            if (!place(a, next, own, make_child, made, effort))
                return false;
        }
        return work.extended(made, made, effort);
    }

    // Puts a feasible extension among the arrivals or into its bucket, or drops it. False if the
    // memory limit forbids it.
    template < class MakeChild >
    BOOST_FORCEINLINE bool place(const route_problem::arc& a, route_problem::state& next,
        own_label own, MakeChild make_child, std::size_t& made, std::size_t& effort)
    {
        bool is_wanted = !Gate::has_model || next.cost + least_rest(a.head, next) <= cutoff;
        if (BOOST_UNLIKELY(a.head == p_.target ? words_ != 0 : checks_arcs && !uses(a)))
        {
            candidate child = make_child();
            is_wanted = is_wanted && confirm(child, effort);
            next = child.value.state;
        }
        if (is_wanted)
            arc_is_used_[a.number] = true;
        if (is_wanted && a.head == p_.target)
            return arrivals_.push_back(
                       { own, next, to_id(steps_.size() - 1, "labels"), p_.position(a) }),
                   true;
        const std::size_t bucket = bucket_of(a.head, next);
        if constexpr (Gate::has_model)
        {
            if (!is_wanted || !gate_.may_wait(a.head, bucket, next, own))
                return gate_.drop(own), true;
        }
        else if (!is_wanted || !gate_.may_wait(a.head, bucket, next))
            return true;
        BOOST_ASSERT(bucket >= bucket_);
        if (!waiting_[bucket].make_room(1))
            return false;
        const candidate& child = waiting_[bucket].emplace_back(make_child());
        if constexpr (Gate::has_model)
            gate_.note_waiting(child, bucket);
        else
            gate_.note_waiting(a.head, bucket, child.value);
        return ++made, true;
    }

    const route_problem& p_;
    const ng_sets& ng_;
    bucket_scale scale_;
    Gate& gate_;
    const settled_side* other_ = nullptr;
    std::size_t last_other_bucket_ = 0;
    std::size_t bucket_ = 0;
    bool is_paused_ = false; // in that bucket
    buffer< buffer< candidate > > waiting_;
    buffer< candidate > batch_, grouped_;
    buffer< std::size_t > group_ends_;
    buffer< route_step > steps_;
    buffer< arrival > arrivals_;

    buffer< id > on_path_;
    id stamp_ = 0;
    buffer< bool > arc_is_used_;

    std::vector< id > overlong_;
    std::size_t words_; // of the cuts
    buffer< cut_counters::word > counters_; // by step, as it left
    buffer< cut_counters::word > arrived_, left_;
};

} // namespace boost::spprc::detail

#endif

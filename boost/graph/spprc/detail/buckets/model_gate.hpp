// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_MODEL_GATE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_MODEL_GATE_HPP

#include <boost/graph/spprc/detail/bounds/walk_bounds.hpp>
#include <boost/graph/spprc/detail/buckets/beam.hpp>
#include <boost/graph/spprc/detail/buckets/model_labels.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <vector>

namespace boost::spprc::detail
{

// How one pass labels with a label_model.
struct model_pass
{
    enum class kind
    {
        exact, // ng-routes
        beam, // a heuristic: elementary paths, whose dominance ignores where they have been
        by_sets // elementary paths, of which only those with the same items are compared
    };

    kind labels = kind::exact;
    std::size_t width = 0; // of the beam

    // Only on an acyclic graph. Then each vertex is a bucket, and a beam goes by these bounds.
    const walk_bounds* bounds = nullptr;
    const id* rank = nullptr;
    double start_cost = 0;
};

// The gate of a forward labeling whose candidates carry the labels of a label_model. The numeric
// problem rules out what it can. What is left goes through the model's extension, which gives the
// candidate its true cost and resources. Beyond what other gates have, it offers:
//
//     first(), extend(from, start, arc, next)   the model's label, or null
//     bucket_of(v, state)
//     drop(own), reject(own, is_dominated)      before and at its turn
//
// The model's labels last as long as the gate.
class model_gate
{
public:
    using own_label = model_label;
    using candidate = route_candidate< model_label >;

    static constexpr bool has_model = true;

    model_labels settled;
    unreachable_items unreachable;

    // `problem` has some of the arcs of `routes`. A refusal of memory stops the budget.
    model_gate(const route_model& routes, const route_problem& problem, const ng_sets& ng,
        label_model& model, const model_pass& pass, bucket_scale scale, double cutoff,
        budget& limits)
        : settled(routes, problem.cuts, model, limits), unreachable(problem, ng, limits.memory()),
          routes_(routes), p_(problem), model_(model), pass_(pass), scale_(scale), cutoff_(cutoff),
          is_beam_(pass.labels == model_pass::kind::beam), is_swept_(pass.rank != nullptr),
          has_rivals_(problem.cuts == nullptr && pass.labels != model_pass::kind::by_sets),
          per_load_(problem.horizon[1] > 1e-290 ? 0.999 / problem.horizon[1] : 0),
          waiting_rivals_(limits.memory()), settled_rivals_(limits.memory()),
          arrived_(is_beam_ ? p_.size() * (is_swept_ ? 1 : time_slices * beam_loads) : 0,
              is_swept_ ? pass.width : (pass.width + 1) / 2, limits.memory()),
          left_(is_beam_ && !is_swept_ ? p_.size() * beam_loads : 0, pass.width, limits.memory())
    {
        const rival nobody { { top< double >, {} }, nullptr };
        static_cast< void >(
            waiting_rivals_.try_assign(p_.size() * (is_swept_ ? 1 : scale.count), nobody)
            && settled_rivals_.try_assign(is_swept_ ? 0 : p_.size() * load_slices, nobody));
    }

    model_gate(const model_gate&) = delete;
    model_gate& operator=(const model_gate&) = delete;
    ~model_gate() { model_.release_all(); }

    // On an acyclic graph, a beam that has turned no label away is exact.
    bool has_turned_away() const noexcept { return has_turned_away_; }

    model_label first() { return { model_.first() }; }

    // Whether a beam could take a label that costs this much or more.
    BOOST_FORCEINLINE bool may_arrive(id v, const route_problem::state& least) const noexcept
    {
        return !is_beam_ || is_swept_ || least.cost < left_.worst(cell_of(v, least))
            || v == p_.target;
    }

    // `next` comes as the numeric problem has it, and leaves as the model has it.
    BOOST_FORCEINLINE model_label extend(model_label from, const route_problem::state& start,
        const route_problem::arc& a, route_problem::state& next)
    {
        if (is_swept_ && !pass_.bounds->is_between(a.head))
            return {};
        label_model::label* const own = model_.extend(*from.own, a.original);
        ++model_.steps;
        if (own == nullptr)
            return {};
        const double penalties = start.cost - from.own->cost;
        next.cost = own->cost + penalties;
        // The horizon leaves no room for what the model adds on the last arc.
        bool fits = true;
        for (std::size_t k = 0; k < 2 && a.head != p_.target; ++k)
            if (const resource_origin& origin = routes_.watched[k]; p_.horizon[k] != 0)
            {
                const double used = model_.resources[origin.number] - origin.zero;
                next.used[k] = (std::min)((std::max)(used, start.used[k]), origin.most_counted);
                fits = fits && next.used[k] <= p_.windows[a.head].closes[k];
            }
        promise_ = (is_swept_ ? (std::max)(model_.bound, promise(a.head, *own)) : model_.bound)
            + penalties;
        if (fits && promise_ <= cutoff_ && promise_ != top< double >)
            return { own };
        model_.release(own);
        return {};
    }

    std::size_t buckets() const noexcept { return is_swept_ ? p_.size() : scale_.count; }

    std::size_t bucket_of(id v, const route_problem::state& s) const noexcept
    {
        return is_swept_ ? pass_.rank[v] : scale_(s.used[0]);
    }

    void drop(model_label l) { model_.release(l.own); }

    void reject(model_label l, bool is_dominated)
    {
        if (model_.is_watched && is_dominated)
            model_.take_turn(*l.own, true);
        drop(l);
    }

    void open_bucket(std::size_t bucket) noexcept { bucket_ = bucket; }
    void open_group(id v) noexcept { earlier_ = settled.count(v); }

    BOOST_FORCEINLINE bool screens_out(
        const candidate& c, const cut_counters::word* counters, std::size_t& effort)
    {
        if (is_beam_ && !is_swept_ && c.arc != no_id
            && c.value.state.cost > arrived_.worst(arrival_cell(c.vertex, c.value.state)))
            return true;
        return pass_.labels != model_pass::kind::by_sets
            && settled.covers(c.vertex, 0, question(c), counters, *c.own, effort);
    }

    BOOST_FORCEINLINE bool admit(const candidate& c, const cut_counters::word* counters,
        const buffer< route_step >& steps, std::size_t& effort)
    {
        if (pass_.labels == model_pass::kind::by_sets)
            return admit_set(c, steps, effort);
        const route_problem::state& here = c.value.state;
        if (settled.covers(c.vertex, earlier_, question(c), counters, *c.own, effort)
            || (is_beam_ && !is_swept_ && !left_.enter(cell_of(c.vertex, here), here.cost)))
            return false;
        route_label stored = c.value;
        if (ignores_memories_)
            stored.memory = {};
        if (!settled.add(c.vertex, stored, counters, *c.own))
            return false;
        if (has_rivals_ && !is_swept_ && stored.memory == 0)
            for (std::size_t s = load_slice(here); s < load_slices
                 && here.cost < settled_rivals_[c.vertex * load_slices + s].state.cost;
                 ++s)
                settled_rivals_[c.vertex * load_slices + s] = { here, c.own };
        return true;
    }

    // A label that has been admitted may still be held back by the visitor or a strategy.
    bool leaves(const candidate& c)
    {
        return !model_.is_watched || model_.take_turn(*c.own, false);
    }

    template < class OnPath >
    void mark(const buffer< route_step >& steps, const candidate& c, OnPath on_path) const
    {
        if (pass_.labels != model_pass::kind::exact && !is_swept_)
            for_last_items(p_, steps, c, is_beam_ ? look_back : no_id, on_path);
    }

    BOOST_FORCEINLINE bool may_wait(
        id v, std::size_t bucket, const route_problem::state& s, model_label l)
    {
        const auto is_beaten_by
            = [&](const rival& r) { return r.state.covers(s) && model_.dominates(*r.own, *l.own); };
        if (has_rivals_)
        {
            // The rivals in the current bucket may have been released.
            if (bucket != bucket_ && is_beaten_by(waiting_rival(v, bucket)))
                return false;
            const std::size_t slice = load_slice(s);
            if (!is_swept_
                && (is_beaten_by(settled_rivals_[v * load_slices + slice])
                    || (slice != 0 && is_beaten_by(settled_rivals_[v * load_slices + slice - 1]))))
                return false;
        }
        if (!is_beam_)
            return true;
        const bool enters = is_swept_
            ? arrived_.enter(v, promise_)
            : may_arrive(v, s) && arrived_.enter(arrival_cell(v, s), s.cost);
        has_turned_away_ = has_turned_away_ || !enters;
        return enters;
    }

    BOOST_FORCEINLINE void note_waiting(const candidate& c, std::size_t bucket) noexcept
    {
        if (rival& r = waiting_rival(c.vertex, bucket);
            c.value.state.cost < r.state.cost && (ignores_memories_ || c.value.memory == 0))
            r = { c.value.state, c.own };
    }

private:
    static constexpr std::size_t load_slices = 16, time_slices = 32, beam_loads = 4;

    // A cheap label that remembers nothing. It dominates most of what comes along the long arcs,
    // which then need not be stored.
    struct rival
    {
        route_problem::state state;
        label_model::label* own;
    };

    struct same_set
    {
        double cost;
        label_model::label* own;
        id step;
    };

    route_label question(const candidate& c) const noexcept
    {
        return ignores_memories_ ? c.value : unreachable.added_to(c.vertex, c.value);
    }

    rival& waiting_rival(id v, std::size_t bucket) noexcept
    {
        return waiting_rivals_[(is_swept_ ? 0 : bucket * p_.size()) + v];
    }

    std::size_t slice_of(const route_problem::state& s, std::size_t slices) const noexcept
    {
        return static_cast< std::size_t >(
            static_cast< int >(s.used[1] * per_load_ * static_cast< double >(slices)));
    }

    std::size_t load_slice(const route_problem::state& s) const noexcept
    {
        return slice_of(s, load_slices);
    }

    std::size_t cell_of(id v, const route_problem::state& s) const noexcept
    {
        return v * beam_loads + slice_of(s, beam_loads);
    }

    std::size_t arrival_cell(id v, const route_problem::state& s) const noexcept
    {
        return cell_of(v, s) * time_slices + scale_(s.used[0]) * time_slices / scale_.count;
    }

    // The least that the label which was made last can cost at the target.
    double promise(id v, const label_model::label& own) const
    {
        const auto numbers = [this](auto visit)
        {
            for (std::size_t k = 0; k < model_.resources.size(); ++k)
                visit(k, model_.resources[k]);
        };
        return pass_.bounds->is_infeasible(v, numbers)
            ? top< double >
            : pass_.bounds->bound(v, own.cost + pass_.start_cost, numbers) - pass_.start_cost;
    }

    // Route enumeration (Baldacci, Christofides and Mingozzi, 2008). Paths with the same items have
    // the same counters, since for this the cuts forget nothing.
    BOOST_NOINLINE bool admit_set(
        const candidate& c, const buffer< route_step >& steps, std::size_t& effort)
    {
        const auto list_items = [&](id previous, id arc, std::vector< id >& items)
        {
            items.clear();
            for_last_items(p_, steps, candidate { {}, {}, c.vertex, previous, arc, c.length },
                no_id, [&](id item) { items.push_back(item); });
            std::sort(items.begin(), items.end());
        };
        std::uint64_t hash = c.vertex;
        for_last_items(p_, steps, c, no_id, [&](id item) { hash += hash_of_item(item); });
        effort += 4 * std::size_t(c.length);
        for (auto [same, end] = by_set_.equal_range(hash ^ std::uint64_t(c.length) << 40U);
             same != end; ++same)
            if (const route_step last = steps[same->second.step];
                same->second.cost <= c.value.state.cost && p_.arcs[last.arc].head == c.vertex
                && model_.dominates(*same->second.own, *c.own))
            {
                list_items(c.previous, c.arc, items_[0]);
                list_items(last.previous, last.arc, items_[1]);
                if (items_[0] == items_[1])
                    return false;
            }
        by_set_.emplace(hash ^ std::uint64_t(c.length) << 40U,
            same_set { c.value.state.cost, c.own, static_cast< id >(steps.size()) });
        return waiting_rivals_.memory().claim(64);
    }

    const route_model& routes_;
    const route_problem& p_;
    label_model& model_;
    model_pass pass_;
    bucket_scale scale_;
    double cutoff_;
    bool is_beam_, is_swept_, has_rivals_;
    bool ignores_memories_
        = is_beam_ && pass_.width < 4; // a wider beam has room for the differences
    double per_load_;
    std::size_t bucket_ = 0;
    std::size_t earlier_ = 0; // labels at the group's vertex before the group
    double promise_ = 0; // of the label that was made last
    bool has_turned_away_ = false;

    buffer< rival > waiting_rivals_; // by bucket and vertex
    buffer< rival > settled_rivals_; // by vertex and load

    // A label must be among the cheapest that have left its vertex with a like load. Where later
    // labels are always cheaper that holds none back, so it must also be among the cheapest that
    // arrive at a like time.
    beam arrived_, left_;

    std::unordered_multimap< std::uint64_t, same_set > by_set_;
    std::vector< id > items_[2];
};

} // namespace boost::spprc::detail

#endif

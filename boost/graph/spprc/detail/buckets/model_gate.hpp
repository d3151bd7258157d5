// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_MODEL_GATE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_MODEL_GATE_HPP

#include <boost/graph/spprc/detail/bounds/walk_bounds.hpp>
#include <boost/graph/spprc/detail/buckets/model_beam.hpp>
#include <boost/graph/spprc/detail/buckets/model_labels.hpp>
#include <boost/graph/spprc/detail/buckets/set_front.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>

namespace boost::spprc::detail
{

// How one pass labels with a label_model.
struct model_pass
{
    // By default it labels ng-routes exactly. With a width it is a beam, a heuristic for elementary
    // paths whose dominance ignores where they have been.
    std::size_t width = 0;

    // Elementary paths, of which only those with the same items are compared.
    bool by_sets = false;

    // Only on an acyclic graph. Then each vertex is a bucket, and a beam goes by these bounds.
    walk_bounds* bounds = nullptr;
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
          is_swept_(pass.rank != nullptr), has_sentries_(problem.cuts == nullptr && !pass.by_sets),
          waiting_sentries_(limits.memory())
    {
        if (pass.width != 0 && is_swept_)
            most_promising_.emplace(p_.size(), pass.width, limits.memory());
        else if (pass.width != 0)
            beam_.emplace(p_, scale, pass.width, limits.memory());
        const sentry nobody { { top< double >, {} }, nullptr };
        static_cast< void >(
            waiting_sentries_.try_assign(p_.size() * (is_swept_ ? 1 : scale.count), nobody));
    }

    model_gate(const model_gate&) = delete;
    model_gate& operator=(const model_gate&) = delete;
    ~model_gate() { model_.release_all(); }

    // A beam that has turned no label away is exact. Only one on an acyclic graph can tell.
    bool has_turned_away() const noexcept { return has_turned_away_ || !is_swept_; }

    model_label first() { return { model_.first() }; }

    // Whether a beam could take a label that costs this much or more.
    BOOST_FORCEINLINE bool may_arrive(id v, const route_problem::state& least) const noexcept
    {
        return !beam_ || beam_->may_arrive(v, least);
    }

    // `next` comes as the numeric problem has it, and leaves as the model has it.
    BOOST_FORCEINLINE model_label extend(model_label from, const route_problem::state& start,
        const route_problem::arc& a, route_problem::state& next)
    {
        if (is_swept_ && !pass_.bounds->is_between(a.head))
            return {};
        label_model::label* const own = model_.extend(*from.own, routes_.numeric_arcs[a.number]);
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
        if (beam_ && beam_->has_displaced(c.vertex, c.value.state))
            return true;
        return !pass_.by_sets && settled.covers(c.vertex, 0, question(c), counters, *c.own, effort);
    }

    BOOST_FORCEINLINE bool admit(const candidate& c, const cut_counters::word* counters,
        const buffer< route_step >& steps, std::size_t& effort)
    {
        if (pass_.by_sets)
            return sets_.admit(c, p_, steps, model_, effort);
        const route_problem::state& here = c.value.state;
        if (settled.covers(c.vertex, earlier_, question(c), counters, *c.own, effort)
            || (beam_ && !beam_->leave(c.vertex, here)))
            return false;
        route_label stored = c.value;
        if (ignores_memories_)
            stored.memory = {};
        return settled.add(c.vertex, stored, counters, *c.own);
    }

    // A label that has been admitted may still be held back by the visitor or a strategy.
    bool leaves(const candidate& c)
    {
        return !model_.is_watched || model_.take_turn(*c.own, false);
    }

    template < class OnPath >
    void mark(const buffer< route_step >& steps, const candidate& c, OnPath on_path) const
    {
        if (beam_ || (pass_.by_sets && !is_swept_))
            for_last_items(p_, steps, { c.previous, c.arc },
                beam_ ? (std::min)(c.length, tuning::look_back) : c.length, on_path);
    }

    BOOST_FORCEINLINE bool may_wait(
        id v, std::size_t bucket, const route_problem::state& s, model_label l)
    {
        // The sentries in the current bucket may have been released.
        if (const sentry& first = waiting_sentry(v, bucket); has_sentries_ && bucket != bucket_
            && first.state.covers(s) && model_.dominates(*first.own, *l.own))
            return false;
        if (!most_promising_ || most_promising_->enter(v, promise_))
            return !beam_ || beam_->arrive(v, s);
        has_turned_away_ = true;
        return false;
    }

    BOOST_FORCEINLINE void note_waiting(const candidate& c, std::size_t bucket) noexcept
    {
        if (sentry& r = waiting_sentry(c.vertex, bucket);
            c.value.state.cost < r.state.cost && (ignores_memories_ || c.value.memory == 0))
            r = { c.value.state, c.own };
    }

private:
    // A cheap label that remembers nothing. It dominates most of what comes along the long arcs,
    // which then need not be stored.
    struct sentry
    {
        route_problem::state state;
        label_model::label* own;
    };

    route_label question(const candidate& c) const noexcept
    {
        return ignores_memories_ ? c.value : unreachable.added_to(c.vertex, c.value);
    }

    sentry& waiting_sentry(id v, std::size_t bucket) noexcept
    {
        return waiting_sentries_[(is_swept_ ? 0 : bucket * p_.size()) + v];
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

    const route_model& routes_;
    const route_problem& p_;
    label_model& model_;
    model_pass pass_;
    bucket_scale scale_;
    double cutoff_;
    bool is_swept_, has_sentries_;
    bool ignores_memories_
        = pass_.width != 0 && pass_.width < 4; // a wider beam has room for the differences
    std::size_t bucket_ = 0;
    std::size_t earlier_ = 0; // labels at the group's vertex before the group
    double promise_ = 0; // of the label that was made last
    bool has_turned_away_ = false;

    buffer< sentry > waiting_sentries_; // by bucket and vertex

    // What a pass that is not exact, or is by sets, has instead of or beside `settled`.
    std::optional< model_beam > beam_;
    std::optional< beam > most_promising_; // by vertex, on an acyclic graph
    set_front sets_;
};

} // namespace boost::spprc::detail

#endif

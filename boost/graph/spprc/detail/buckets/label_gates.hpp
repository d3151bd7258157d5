// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_LABEL_GATES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_LABEL_GATES_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/buckets/ng_sets.hpp>
#include <boost/graph/spprc/detail/buckets/route_labels.hpp>
#include <boost/graph/spprc/detail/buckets/tuning.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

// A gate decides which candidates of a bucket_labeling go on. Each kind offers:
//
//     has_model                                   see model_gate.hpp for those that have
//     open_bucket(b), open_group(v)
//     screens_out(candidate, counters, effort)    a first test, in any order
//     admit(candidate, counters, steps, effort)   the second, cheapest first; keeps what it admits
//     mark(steps, candidate, on_path)             calls `on_path(item)` for items that it forbids
//                                                 beyond the candidate's memory
//     may_wait(v, bucket, state)                  whether a new label is worth storing
//     note_waiting(v, bucket, label)

namespace boost::spprc::detail
{

// What a candidate carries in a gate that has no model.
struct no_model_label
{
};

template < class Own = no_model_label > struct route_candidate : Own
{
    route_label value;
    id vertex, previous, arc, length;
};

// How a settled label came about.
struct route_step
{
    id previous, arc;
};

// Calls `visit(item)` for the last `count` steps of a path, which has at least as many.
template < class Visit >
void for_last_items(const route_problem& p, const buffer< route_step >& steps, route_step step,
    id count, Visit visit)
{
    for (; count != 0; --count, step = steps[step.previous])
        if (const id item = p.arcs[step.arc].item; item != p.no_item)
            visit(item);
}

// Their sum over a set of items is a hash of the set.
inline std::uint64_t hash_of_item(id item) noexcept
{
    const std::uint64_t mixed = (item + 1ULL) * 0x9e3779b97f4a7c15ULL;
    return mixed * (mixed >> 29U);
}

// What a label can no longer reach, a label that dominates it may remember (Feillet, Dejax,
// Gendreau and Gueguen, 2004). The shortest arc to an item bounds the time to get there without any
// triangle inequality.
class unreachable_items
{
public:
    // A refusal of memory stops the budget.
    unreachable_items(const route_problem& p, const ng_sets& ng, arena& memory)
        : ng_(ng), reach_(memory)
    {
        if (reach_.try_assign(std::size_t(p.no_item) + 1, { unreachable< double >, 0 }))
            for (const auto& a : p.arcs)
                reach_[a.item] = { (std::min)(reach_[a.item].shortest_arc, a.use[0]),
                    (std::max)(reach_[a.item].closes, p.windows[a.head].closes[0]) };
    }

    // A label at v, with those among its memories.
    route_label added_to(id v, route_label label) const noexcept
    {
        const auto& members = ng_.members(v);
        for (std::size_t i = 0; i < members.size(); ++i)
            label.memory |= std::uint64_t(label.state.used[0] + reach_[members[i]].shortest_arc
                                > reach_[members[i]].closes)
                << i;
        return label;
    }

private:
    struct reach
    {
        double shortest_arc, closes;
    };

    const ng_sets& ng_;
    buffer< reach > reach_; // by item
};

// Admits every label that no settled one dominates.
class exact_gate
{
    static constexpr double none = unreachable< double >;

public:
    using own_label = no_model_label;
    using candidate = route_candidate<>;
    static constexpr bool has_model = false;

    exact_gate(const route_problem& problem, const ng_sets& ng, std::size_t buckets,
        settled_side& settled, arena& memory)
        : p_(problem), settled_(settled), unreachable_(problem, ng, memory), sentries_(memory)
    {
        static_cast< void >(sentries_.try_assign(buckets * p_.size(), { none, { none, none } }));
    }

    void open_bucket(std::size_t bucket) noexcept { settled_.open_bucket(bucket_ = bucket); }
    void open_group(id v) noexcept { earlier_ = settled_.count(v, bucket_); }

    BOOST_FORCEINLINE bool screens_out(
        const candidate& c, const cut_counters::word* counters, std::size_t& effort) const
    {
        return settled_.covers(
            c.vertex, bucket_, unreachable_.added_to(c.vertex, c.value), counters, effort);
    }

    // A refusal of memory stops the budget.
    BOOST_FORCEINLINE bool admit(const candidate& c, const cut_counters::word* counters,
        const buffer< route_step >&, std::size_t& effort)
    {
        return !settled_.newly_covers(c.vertex, bucket_, earlier_,
                   unreachable_.added_to(c.vertex, c.value), counters, effort)
            && settled_.add(c.vertex, bucket_, c.value, counters);
    }

    template < class OnPath >
    static void mark(const buffer< route_step >&, const candidate&, OnPath) noexcept
    {
    }

    BOOST_FORCEINLINE bool may_wait(
        id v, std::size_t bucket, const route_problem::state& s) const noexcept
    {
        return !sentries_[bucket * p_.size() + v].covers(s);
    }

    BOOST_FORCEINLINE void note_waiting(id v, std::size_t bucket, const route_label& l) noexcept
    {
        route_problem::state& sentry = sentries_[bucket * p_.size() + v];
        if (l.state.cost < sentry.cost && l.memory == 0 && p_.cuts == nullptr)
            sentry = l.state;
    }

private:
    const route_problem& p_;
    settled_side& settled_;
    unreachable_items unreachable_;
    std::size_t bucket_ = 0;
    std::size_t earlier_ = 0; // labels at the group's vertex before the group
    // By bucket and vertex, the cheapest candidate that remembers nothing. It dominates most of
    // what comes along the long arcs, which then need not be stored.
    buffer< route_problem::state > sentries_;
};

// A heuristic: labels remember their last few hundred items, and a vertex takes a new one only if
// it is among the `width` cheapest that it has seen.
class beam_gate
{
    static constexpr double none = unreachable< double >;

public:
    using own_label = no_model_label;
    using candidate = route_candidate<>;
    static constexpr bool has_model = false;

    beam_gate(const route_problem& problem, std::size_t buckets, std::size_t width, arena& memory)
        : p_(problem), width_(width), beams_(memory), cheapest_(memory)
    {
        BOOST_ASSERT(width != 0);
        static_cast< void >(beams_.try_assign(p_.size() * width, { none, 0 })
            && cheapest_.try_assign(buckets * p_.size(), { none, none, none }));
    }

    static void open_bucket(std::size_t) noexcept { }
    static void open_group(id) noexcept { }

    bool screens_out(const candidate& c, const cut_counters::word*, std::size_t&) const noexcept
    {
        return c.value.state.cost >= worst(c.vertex);
    }

    // Of two orders of the same set, only the cheaper stays, since otherwise they would fill the
    // beam.
    bool admit(const candidate& c, const cut_counters::word*, const buffer< route_step >& steps,
        std::size_t& effort)
    {
        const double cost = c.value.state.cost;
        if (cost >= worst(c.vertex))
            return false;
        effort += (std::min)(c.length, tuning::look_back);
        std::uint64_t visited = 0;
        if (width_ > 1)
            mark(steps, c, [&](id item) { visited += hash_of_item(item); });
        entry* const first = &beams_[c.vertex * width_];
        entry* place = std::find_if(
            first, first + width_ - 1, [&](const entry& e) { return e.visited == visited; });
        if (cost >= place->cost)
            return false;
        for (; place != first && place[-1].cost > cost; --place)
            *place = place[-1];
        *place = { cost, visited };
        return true;
    }

    template < class OnPath >
    void mark(const buffer< route_step >& steps, const candidate& c, OnPath on_path) const
    {
        for_last_items(
            p_, steps, { c.previous, c.arc }, (std::min)(c.length, tuning::look_back), on_path);
    }

    // A narrow beam takes a candidate only if it is one of the three cheapest so far in its bucket.
    BOOST_FORCEINLINE bool may_wait(
        id v, std::size_t bucket, const route_problem::state& s) noexcept
    {
        if (s.cost >= worst(v))
            return false;
        auto& costs = cheapest_[bucket * p_.size() + v];
        if (s.cost >= costs[width_ == 1 ? 0 : width_ <= 4 ? 1 : 2])
            return width_ > 32;
        costs = { (std::min)(costs[0], s.cost), std::clamp(s.cost, costs[0], costs[1]),
            std::clamp(s.cost, costs[1], costs[2]) };
        return true;
    }

    static void note_waiting(id, std::size_t, const route_label&) noexcept { }

private:
    struct entry
    {
        double cost;
        std::uint64_t visited; // a hash of the set
    };

    double worst(id v) const noexcept { return beams_[(v + 1) * width_ - 1].cost; }

    const route_problem& p_;
    std::size_t width_;
    buffer< entry > beams_; // by vertex, cheapest first
    buffer< std::array< double, 3 > > cheapest_; // by bucket and vertex
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_LABEL_GATES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_LABEL_GATES_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/buckets/ng_sets.hpp>
#include <boost/graph/spprc/detail/buckets/route_labels.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

// A gate decides which candidates of a bucket_labeling go on. Both kinds offer:
//
//     open_bucket(b), open_group(v)
//     screens_out(candidate, counters, effort)    a first test, in any order
//     admit(candidate, counters, steps, effort)   the second, cheapest first; keeps what it admits
//     mark(steps, candidate, on_path)             calls `on_path(item)` for items that it forbids
//                                                 beyond the candidate's memory
//     may_wait(v, bucket, state)                  whether a new label is worth storing
//     note_waiting(v, bucket, label, risk)        its counters may cost it `risk` more than others

namespace boost::spprc::detail
{

template < std::size_t Words > struct route_candidate
{
    route_label< Words > value;
    id vertex, previous, arc, length;
};

// How a settled label came about.
struct route_step
{
    id previous, arc;
};

// Admits every label that no settled one dominates.
template < std::size_t Words > class exact_gate
{
    using candidate = route_candidate< Words >;
    static constexpr double none = unreachable< double >;

public:
    exact_gate(const route_problem& problem, const ng_sets& ng, std::size_t buckets,
        settled_side< Words >& settled, arena& memory)
        : p_(problem), ng_(ng), settled_(settled), reach_(memory), rivals_(memory)
    {
        if (!reach_.try_assign(std::size_t(p_.no_item) + 1, { none, 0 })
            || !rivals_.try_assign(buckets * p_.size(), { none, { none, none } }))
            return;
        for (const auto& a : p_.arcs)
            reach_[a.item] = { (std::min)(reach_[a.item].shortest_arc, a.use[0]),
                (std::max)(reach_[a.item].closes, p_.windows[a.head].closes[0]) };
    }

    void open_bucket(std::size_t bucket) noexcept { settled_.open_bucket(bucket_ = bucket); }
    void open_group(id v) noexcept { earlier_ = settled_.count(v, bucket_); }

    BOOST_FORCEINLINE bool screens_out(
        const candidate& c, const cut_counters::word* counters, std::size_t& effort) const
    {
        return settled_.covers(c.vertex, bucket_, with_unreachable(c), counters, effort);
    }

    // A refusal of memory stops the budget.
    BOOST_FORCEINLINE bool admit(const candidate& c, const cut_counters::word* counters,
        const buffer< route_step >&, std::size_t& effort)
    {
        return !settled_.newly_covers(
                   c.vertex, bucket_, earlier_, with_unreachable(c), counters, effort)
            && settled_.add(c.vertex, bucket_, c.value, counters);
    }

    template < class OnPath >
    static void mark(const buffer< route_step >&, const candidate&, OnPath) noexcept
    {
    }

    BOOST_FORCEINLINE bool may_wait(
        id v, std::size_t bucket, const route_problem::state& s) const noexcept
    {
        return !rivals_[bucket * p_.size() + v].covers(s);
    }

    BOOST_FORCEINLINE void note_waiting(
        id v, std::size_t bucket, const route_label< Words >& l, double risk) noexcept
    {
        route_problem::state& rival = rivals_[bucket * p_.size() + v];
        if (l.state.cost + risk < rival.cost
            && std::all_of(
                l.memory.begin(), l.memory.end(), [](std::uint64_t w) { return w == 0; }))
            rival = { l.state.cost + risk, l.state.used };
    }

private:
    struct reach
    {
        double shortest_arc, closes;
    };

    // What a label can no longer reach, a label that dominates it may remember. The shortest arc
    // to an item bounds the time to get there without any triangle inequality.
    route_label< Words > with_unreachable(const candidate& c) const noexcept
    {
        route_label< Words > question = c.value;
        const auto& members = ng_.members(c.vertex);
        for (std::size_t i = 0; i < members.size(); ++i)
            question.memory[i / 64 % Words]
                |= std::uint64_t(c.value.state.used[0] + reach_[members[i]].shortest_arc
                       > reach_[members[i]].closes)
                << i % 64;
        return question;
    }

    const route_problem& p_;
    const ng_sets& ng_;
    settled_side< Words >& settled_;
    std::size_t bucket_ = 0;
    std::size_t earlier_ = 0; // labels at the group's vertex before the group
    buffer< reach > reach_; // by item
    // By bucket and vertex, the cheapest candidate that remembers nothing. It dominates most of
    // what comes along the long arcs, which then need not be stored.
    buffer< route_problem::state > rivals_;
};

// A heuristic: labels remember their last few hundred items, and a vertex takes a new one only if
// it is among the `width` cheapest that it has seen.
template < std::size_t Words > class beam_gate
{
    using candidate = route_candidate< Words >;
    static constexpr double none = unreachable< double >;

public:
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
        effort += (std::min)(c.length, look_back);
        std::uint64_t visited = 0;
        if (width_ > 1)
            mark(steps, c,
                [&](id v)
                {
                    const std::uint64_t mixed = (v + 1ULL) * 0x9e3779b97f4a7c15ULL;
                    visited += mixed * (mixed >> 29U);
                });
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
        route_step step { c.previous, c.arc };
        for (id left = (std::min)(c.length, look_back); left != 0;
             --left, step = steps[step.previous])
            if (const id item = p_.arcs[step.arc].item; item != p_.no_item)
                on_path(item);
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

    static void note_waiting(id, std::size_t, const route_label< Words >&, double) noexcept { }

private:
    static constexpr id look_back = 256; // so that a long path does not take quadratic time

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

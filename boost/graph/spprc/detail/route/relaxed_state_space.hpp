// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_RELAXED_STATE_SPACE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_RELAXED_STATE_SPACE_HPP

#include <boost/graph/spprc/detail/buckets/ng_relaxation.hpp>
#include <boost/graph/spprc/detail/buckets/ng_sets.hpp>
#include <boost/graph/spprc/warm_start.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// What the relaxations of one route_model have learnt: the visits that labels remember, the second
// resource, and the arcs that are of no use.
class relaxed_state_space
{
public:
    ng_sets ng;
    bool watches_both;
    bool second_binds = false;
    std::vector< bool > is_dropped; // by arc; if it is empty, the dominated ones are

    // `warm` may be null.
    relaxed_state_space(route_model& model, const elementary_settings& settings,
        bool with_both_resources, warm_state* warm, budget& limits)
        : ng(model.problem, limits.memory()), watches_both(with_both_resources), m_(model),
          p_(model.problem), settings_(settings), warm_(warm), limits_(limits)
    {
    }

    // A cycle that pays has a negative arc. If a few items touch all of those, every vertex
    // remembers them, since any vertex could carry the next such cycle.
    void remember_few_prizes()
    {
        const std::size_t most = (std::min)(most_prizes, std::size_t(p_.size()) / 4);
        std::vector< std::array< id, 2 > > ends; // of the negative arcs that no prize touches yet
        for (const auto& a : p_.arcs)
            if (a.cost < 0 && a.tail != p_.source && a.head != p_.target)
            {
                ends.push_back({ p_.item_at[a.tail], a.item });
                if (ends.size() > 2 * most * p_.size())
                    return;
            }
        std::vector< id > prizes;
        while (!ends.empty())
        {
            std::vector< std::size_t > arcs_at(std::size_t(p_.no_item) + 1);
            for (const auto& [tail, head] : ends)
                ++arcs_at[tail], ++arcs_at[head];
            const auto busiest = std::max_element(arcs_at.begin(), arcs_at.end() - 1);
            if (ends.size() > *busiest * (most - prizes.size()))
                return;
            const id item = prizes.emplace_back(static_cast< id >(busiest - arcs_at.begin()));
            ends.erase(std::remove_if(ends.begin(), ends.end(),
                           [&](const auto& both) { return both[0] == item || both[1] == item; }),
                ends.end());
        }
        for (id v = 0; v < p_.size(); ++v)
            for (const id item : prizes)
                ng.add(v, item);
    }

    // The items with which v makes the cheapest round trips for the resource that they use, and
    // those of the warm start.
    void remember_neighbours(std::size_t count)
    {
        std::vector< std::pair< double, id > > trips;
        meter work(limits_);
        for (id v = 0; v < p_.size() && work.proceed(8 * p_.out(v).size()); ++v)
        {
            trips.clear();
            for (const auto& out : p_.out(v))
                if (const auto* back = out.item == p_.no_item ? nullptr : p_.find(out.head, v))
                    trips.emplace_back((out.cost + back->cost)
                            / (out.use[0] + back->use[0] + 1e-9 * p_.horizon[0] + 1e-30),
                        out.item);
            const auto last
                = trips.begin() + static_cast< std::ptrdiff_t >((std::min)(count, trips.size()));
            std::partial_sort(trips.begin(), last, trips.end());
            std::for_each(trips.begin(), last, [&](const auto& trip) { ng.add(v, trip.second); });
        }
        if (warm_ != nullptr)
            warm_->neighbours.resize(
                (std::max)(warm_->neighbours.size(), std::size_t(p_.no_item) + 1));
        for (id v = 0; v < p_.size() && warm_ != nullptr; ++v)
        {
            first_members_.push_back(ng.members(v).size());
            most_to_recall_ = (std::max)(most_to_recall_, warm_->neighbours[p_.item_at[v]].size());
        }
    }

    // Adds what has been learnt to the warm start, and drops its oldest.
    void save_warm_start()
    {
        if (warm_ == nullptr || !has_passed_)
            return;
        ++warm_->searches;
        for (id v = 0; v < p_.size(); ++v)
        {
            if (p_.item_at[v] == p_.no_item)
                continue;
            auto& known = warm_->neighbours[p_.item_at[v]];
            for (std::size_t i = first_members_[v]; i < ng.members(v).size(); ++i)
                if (const id item = ng.members(v)[i]; std::none_of(
                        known.begin(), known.end(), [&](const auto& n) { return n.item == item; }))
                    known.push_back({ item, warm_->searches });
            known.erase(
                std::remove_if(known.begin(), known.end(),
                    [&](const auto& n) { return warm_->searches - n.search > searches_kept; }),
                known.end());
        }
    }

    // Calls `search(relaxation)` with a new one until it returns true.
    template < class Lazy, class Search > void with_relaxation(Search search)
    {
        for (bool done = false; !done && !limits_.stopped();)
        {
            critical_count_ = ng.critical_count();
            std::optional< cut_counters > counters;
            route_problem problem = relaxed_problem();
            problem.cuts = ng.counters(problem.cuts, counters);
            ng_relaxation< Lazy > relaxation(std::move(problem), ng, settings_,
                warm_ != nullptr ? warm_->midpoint : midpoint_, limits_);
            relaxation.can_recall
                = [this] { return recalled_ < (std::min)(most_to_recall_, most_recalled); };
            relaxation.recall = [this] { recall(); };
            done = search(relaxation);
            has_passed_ = has_passed_ || relaxation.labels_in_last_pass() != 0;
        }
    }

    // Whether the labels of the current relaxation can hold all that they are to remember.
    bool still_fits() const noexcept { return ng.critical_count() == critical_count_; }

    // Takes on the resource that a path broke, if the second place is not held by one that binds. A
    // new relaxation is needed then.
    bool watch(std::size_t violated)
    {
        if (second_binds)
            return false;
        if (violated != m_.relaxed.size())
            m_.watch(violated, 1);
        else if (watches_both)
            return false;
        return second_binds = watches_both = true;
    }

private:
    static constexpr std::size_t searches_kept = 40; // more neighbours make more labels
    static constexpr std::size_t most_recalled = 28;
    static constexpr std::size_t most_prizes = 12; // each can double the labels

    // In instalments, the oldest first, so that each pass has good bounds from the last.
    void recall()
    {
        if (warm_ == nullptr)
            return;
        recalled_ = 2 * recalled_ + 4;
        for (id v = 0; v < p_.size(); ++v)
        {
            const auto& known = warm_->neighbours[p_.item_at[v]];
            for (std::size_t i = 0; i < (std::min)(known.size(), recalled_)
                 && ng.members(v).size() < most_recalled + 4;
                 ++i)
                if (known[i].item < p_.no_item)
                    ng.add(v, known[i].item);
        }
    }

    // By one of the last few arcs before it that are parallel to it. Such an arc matters only to a
    // rule that the relaxation does not know, as one that includes a break does.
    static bool is_dominated(const route_problem& p, const route_problem::arc& a) noexcept
    {
        for (id i = p.number(a); i-- != 0 && p.number(a) - i < 8 && p.arcs[i].head == a.head
             && p.arcs[i].tail == a.tail;)
            if (const auto& b = p.arcs[i]; b.item == a.item && b.cost <= a.cost
                && b.use[0] <= a.use[0] && b.use[1] <= a.use[1])
                return true;
        return false;
    }

    route_problem relaxed_problem() const
    {
        route_problem relaxed = p_;
        for (auto& a : relaxed.arcs)
        {
            a.original = relaxed.number(a);
            a.use[1] = watches_both ? a.use[1] : 0;
        }
        if (!watches_both)
            for (auto& w : relaxed.windows)
                w = { { w.opens[0], 0 }, { w.closes[0], p_.horizon[1] - p_.margin[1] } };
        const auto is_of_no_use = [&](const auto& a)
        { return is_dropped.empty() ? is_dominated(relaxed, a) : is_dropped[a.original]; };
        std::vector< route_problem::arc > kept;
        std::remove_copy_if(
            relaxed.arcs.begin(), relaxed.arcs.end(), std::back_inserter(kept), is_of_no_use);
        relaxed.arcs = std::move(kept);
        relaxed.index_arcs();
        return relaxed;
    }

    route_model& m_;
    const route_problem& p_;
    const elementary_settings& settings_;
    warm_state* warm_;
    budget& limits_;
    std::size_t critical_count_ = 0; // in the current relaxation
    double midpoint_ = 0.5;
    bool has_passed_ = false;
    std::vector< std::size_t > first_members_; // by vertex, how many it had at first
    std::size_t recalled_ = 0, most_to_recall_ = 0;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_RELAXED_STATE_SPACE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_RELAXED_STATE_SPACE_HPP

#include <boost/graph/spprc/detail/buckets/ng_relaxation.hpp>
#include <boost/graph/spprc/detail/buckets/ng_sets.hpp>
#include <boost/graph/spprc/warm_start.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// The relaxation of one route_model, and what it has learnt: the visits that labels remember, the
// second resource, and the arcs that are of no use.
template < class Lazy > class relaxed_state_space
{
public:
    ng_sets ng;
    bool watches_both;
    bool second_binds = false;
    std::vector< bool > is_dropped; // by arc; if it is empty, the dominated ones are
    std::size_t labels_settled = 0; // by all relaxed passes

    // Reset it before a pass with a higher cutoff. The next pass then starts afresh.
    std::optional< ng_relaxation< Lazy > > relaxation;

    // `warm` may be null.
    relaxed_state_space(route_model& model, const elementary_settings& settings,
        bool with_both_resources, warm_state* warm, budget& limits)
        : ng(model.problem, limits.memory()), watches_both(with_both_resources), m_(model),
          p_(model.problem), settings_(settings), warm_(warm), limits_(limits)
    {
    }

    // Decremental state-space relaxation: search, forbid the cycles that the search has noted, and
    // search again, until `search()` is true or a limit strikes.
    template < class Search > void refine(Search search)
    {
        for (bool is_done = false; !is_done && !limits_.stopped(); ng.forbid_cycles())
            is_done = search();
    }

    // Makes the relaxation, if there is none or its labels cannot hold all that they are to
    // remember.
    ng_relaxation< Lazy >& current()
    {
        if (relaxation && critical_count_ == ng.critical_count())
            return *relaxation;
        relaxation.reset();
        critical_count_ = ng.critical_count();
        route_problem relaxed = p_;
        relaxed.cuts = cuts_ = ng.counters(p_.cuts, counters_);
        if (!watches_both)
        {
            for (auto& a : relaxed.arcs)
                a.use[1] = 0;
            for (auto& w : relaxed.windows)
                w = { { w.opens[0], 0 }, { w.closes[0], p_.horizon[1] - p_.margin[1] } };
        }
        relaxed.drop_arcs([this](const auto& a)
            { return is_dropped.empty() ? is_dominated(a) : bool(is_dropped[a.number]); });
        return relaxation.emplace(std::move(relaxed), ng, settings_, limits_);
    }

    // A step of a pass, as in ng_relaxation. Counters and long memories make far more labels, so
    // the first bounds come from passes without them, which count as paused.
    progress step(double cutoff, std::size_t labels, const path_taker& take)
    {
        ng_relaxation< Lazy >& r = current();
        if (!r.is_in_a_pass())
        {
            is_preliminary_ = settings_.completion_bounds && critical_count_ == 0
                && (recalled_ < (std::min)(most_to_recall_, tuning::most_recalled)
                    || (cuts_ != nullptr && r.bounds(0) == nullptr));
            r.begin_pass(is_preliminary_ ? nullptr : cuts_);
        }
        const progress end = r.step(cutoff, labels, is_preliminary_ ? takes_none : take);
        labels_settled += std::exchange(r.labels_settled, 0);
        if (end != progress::complete || !is_preliminary_)
            return end;
        recall();
        return progress::paused;
    }

    // A whole pass. False if it was abandoned.
    bool pass(double cutoff, const path_taker& take)
    {
        progress end = progress::paused;
        while (end == progress::paused)
            end = step(cutoff, ~std::size_t(0), take);
        return end == progress::complete;
    }

    // A cycle that pays has a negative arc. If a few items touch all of those, every vertex
    // remembers them, since any vertex could carry the next such cycle.
    void remember_few_prizes()
    {
        std::vector< bool > is_prize(std::size_t(p_.no_item) + 1);
        for (std::size_t room = (std::min)(tuning::most_prizes, std::size_t(p_.size()) / 4);;
             --room)
        {
            std::vector< std::size_t > arcs_at(is_prize.size());
            std::size_t untouched = 0;
            for (const auto& a : p_.arcs)
                if (const id before = p_.item_at[a.tail]; a.cost < 0 && a.tail != p_.source
                    && a.head != p_.target && !is_prize[before] && !is_prize[a.item])
                {
                    ++untouched;
                    ++arcs_at[before];
                    ++arcs_at[a.item];
                }
            if (untouched == 0)
                break;
            const auto busiest = std::max_element(arcs_at.begin(), arcs_at.end() - 1);
            if (untouched > *busiest * room)
                return;
            is_prize[static_cast< std::size_t >(busiest - arcs_at.begin())] = true;
        }
        for (id item = 0; item < p_.no_item; ++item)
            for (id v = 0; is_prize[item] && v < p_.size(); ++v)
                ng.add(v, item);
    }

    // The items with which v makes the cheapest round trips for the resource that they use.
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
        if (warm_ == nullptr)
            return;
        warm_->neighbours.resize((std::max)(warm_->neighbours.size(), std::size_t(p_.no_item) + 1));
        for (id v = 0; v < p_.size(); ++v)
        {
            first_members_.push_back(ng.members(v).size());
            most_to_recall_ = (std::max)(most_to_recall_, warm_->neighbours[p_.item_at[v]].size());
        }
    }

    // Adds what has been learnt to the warm start, and drops its oldest.
    void save_warm_start()
    {
        if (warm_ == nullptr || labels_settled == 0)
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
            detail::erase_if(known,
                [&](const auto& n) { return warm_->searches - n.search > tuning::searches_kept; });
        }
    }

    // Takes on the resource that a path broke, if the second place is not held by one that binds.
    // That ends the relaxation.
    bool watch(std::size_t violated)
    {
        if (second_binds || (watches_both && violated == m_.relaxed.size()))
            return false;
        relaxation.reset();
        if (violated != m_.relaxed.size())
            m_.watch(violated, 1);
        return second_binds = watches_both = true;
    }

private:
    // From the warm start, in instalments and the oldest first, so that each pass has good bounds
    // from the last.
    void recall()
    {
        recalled_ = 2 * recalled_ + 4;
        for (id v = 0; v < p_.size() && warm_ != nullptr; ++v)
        {
            const auto& known = warm_->neighbours[p_.item_at[v]];
            for (std::size_t i = 0; i < (std::min)(known.size(), recalled_)
                 && ng.members(v).size() < tuning::most_recalled + tuning::first_neighbours;
                 ++i)
                if (known[i].item < p_.no_item)
                    ng.add(v, known[i].item);
        }
    }

    // By one of the last few arcs before it that are parallel to it. Such an arc matters only to a
    // rule that the relaxation does not know, as one that includes a break does.
    bool is_dominated(const route_problem::arc& a) const noexcept
    {
        for (id i = a.number; i-- != 0 && a.number - i < 8 && p_.arcs[i].head == a.head
             && p_.arcs[i].tail == a.tail;)
            if (const auto& b = p_.arcs[i]; b.item == a.item && b.cost <= a.cost
                && b.use[0] <= a.use[0] && (!watches_both || b.use[1] <= a.use[1]))
                return true;
        return false;
    }

    route_model& m_;
    const route_problem& p_;
    const elementary_settings& settings_;
    warm_state* warm_;
    budget& limits_;

    // Of the current relaxation.
    std::size_t critical_count_ = 0;
    std::optional< cut_counters > counters_;
    const cut_counters* cuts_ = nullptr;
    bool is_preliminary_ = false;

    std::vector< std::size_t > first_members_; // by vertex, how many it had at first
    std::size_t recalled_ = 0, most_to_recall_ = 0;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_DISTINCT_ROUTES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_DISTINCT_ROUTES_HPP

#include <boost/graph/spprc/detail/elementary/distinct_course.hpp>
#include <boost/graph/spprc/detail/elementary/exact_routes.hpp>

#include <cstddef>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// A memory in which a label dominates only those with the same vertex and the same visited set. It
// takes labels in on arrival.
template < class Resources, class Dominance > class same_set_memory
{
public:
    static constexpr bool needs_path_marks = false;
    static constexpr bool is_cheap = false;

    same_set_memory(const Dominance& dominance, arena& memory)
        : dominates_(dominance), entries_(memory), chains_(memory)
    {
    }

    bool reset(std::size_t, unsigned) { return chains_.try_assign(64, no_id); }

    template < class Label > bool covers(const Label& label, std::size_t& work)
    {
        const vertex_set& visited = label.stored().visited;
        const auto vertex = static_cast< id >(label.index());
        const auto hash = static_cast< id >(visited.hash() + vertex * 0x9e3779b9ULL);
        for (id i = chains_[hash & (chains_.size() - 1)]; i != no_id;
             i = entries_[i].next, work += 4)
        {
            entry& e = entries_[i];
            if (e.hash != hash || e.vertex != vertex || e.is_replaced
                || !e.visited.is_subset_of(visited) || !visited.is_subset_of(e.visited))
                continue;
            if (dominates_(e.copy.get(), label.resources()))
                return true;
            e.is_replaced = dominates_(label.resources(), e.copy.get());
        }
        if (!entries_.make_room(1) || (entries_.size() == chains_.size() && !grow()))
            return true;
        label.ticket() = to_id(entries_.size(), "labels");
        entries_.push_back({ detail::box_of(label.stored().inner, std::as_const(label.resources()),
                                 entries_.memory()),
            visited, hash, vertex,
            std::exchange(chains_[hash & (chains_.size() - 1)], label.ticket()), false });
        return false;
    }

    template < class Label > bool admit(const Label& label, std::size_t&) const noexcept
    {
        return label.ticket() == no_id || !entries_[label.ticket()].is_replaced;
    }

private:
    struct entry
    {
        box< Resources > copy;
        vertex_set visited;
        id hash, vertex, next;
        bool is_replaced;
    };

    bool grow()
    {
        if (!chains_.try_assign(2 * chains_.size(), no_id))
            return false;
        for (id i = 0; i < entries_.size(); ++i)
            entries_[i].next = std::exchange(chains_[entries_[i].hash & (chains_.size() - 1)], i);
        return true;
    }

    const Dominance& dominates_;
    buffer< entry > entries_;
    buffer< id > chains_;
};

// The judge for a distinct goal.
template < class Truth > class distinct_routes final : public exact_routes< Truth >
{
    using base = exact_routes< Truth >;
    using typename base::container;
    using typename base::course;

public:
    distinct_routes(
        const route_model& model, const Truth& truth, const route_goal& goal, budget& limits)
        : base(model, truth, limits), goal_(goal)
    {
    }

    std::vector< route > search_front(
        const route_judge::hints& known, double band, double margin) override
    {
        course way(*this, known);
        way.cutoff = band + margin;
        auto goal
            = spprc::best(goal_.count, [this](const container& r) { return this->truth_.cost(r); })
                  .below(band)
                  .distinct();
        goal.by_sets = goal_.by_sets;
        std::optional< distinct_set< container, id, decltype(goal) > > found(
            std::in_place, goal, this->limits_);
        if (goal_.by_sets && goal_.count == (std::numeric_limits< std::size_t >::max)()
            && this->p_.has_own_items && !known.are_final)
            enumerate_sets(way, *found);
        else
            while (!rank(way, this->learn(known), *found))
                found.emplace(goal, this->limits_);

        using tree = spelled_paths< container, id >;
        arena unlimited;
        buffer< typename tree::handle > listed(unlimited);
        found->list(listed);
        detail::select_for_goal(listed, tree(), goal);
        std::vector< route > routes;
        for (const auto& each : listed)
            for (id& a : routes
                             .emplace_back(route {
                                 { this->truth_.cost(each.whole->end), {} }, each.whole->edges })
                             .arcs)
                a = way.whole_arc(a);
        return routes;
    }

private:
    // Route enumeration (Baldacci, Christofides and Mingozzi, 2008), which unlike a ranking does
    // not meet every order of a set.
    template < class Found > void enumerate_sets(course& way, Found& found)
    {
        arena& memory = this->limits_.memory();
        const state_space everything(this->p_.size(), true, memory);
        runaway_path never;
        this->with_pulse(way, everything, 0, never,
            [&](const auto&, auto pulse)
            {
                pulse(same_set_memory< container, typename Truth::dominance_function >(
                          this->truth_.dominance(), memory),
                    every_arrival< Found > { found }, [] {});
            });
    }

    // False if it has to be repeated with what the space has learnt.
    template < class Found > bool rank(course& way, state_space& space, Found& found)
    {
        budget& limits = this->limits_;
        elementary_course rules(way, space, this->p_.size(), way.known.are_final, limits);
        bool is_done = true;
        this->with_pulse(way, space, 0, rules.runaway(),
            [&](const auto& model, auto pulse)
            {
                is_done = detail::rank_after_pulse(
                    model, rules, this->p_.target,
                    [&](auto& solutions) { pulse(rules.memory(model), solutions, [] {}); }, found,
                    limits);
            });
        if (is_done || limits.stopped())
            return true;
        rules.tighten();
        return false;
    }

    route_goal goal_;
};

} // namespace boost::spprc::detail

#endif

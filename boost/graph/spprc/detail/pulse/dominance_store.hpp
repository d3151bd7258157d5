// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_PULSE_DOMINANCE_STORE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_PULSE_DOMINANCE_STORE_HPP

#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/vertex_table.hpp>
#include <boost/graph/spprc/detail/front/live_fronts.hpp>
#include <boost/graph/spprc/detail/front/rising_front.hpp>

#include <algorithm>
#include <cstddef>
#include <mutex>
#include <optional>
#include <type_traits>
#include <utility>

// What the pulse remembers of the labels that have left each vertex. A memory offers:
//
//     is_cheap                       whether to ask it before the strategies
//     reset(vertex_count, threads)   false at the memory limit
//     covers(label, work)            whether one of them dominates this arrival
//     admit(label, work)             the same question for a departure, turned round; remembers it
//
// A label that has left is explored in full sooner or later, so whatever it dominates can go.
// Forgetting one costs time and never the optimum.

namespace boost::spprc::detail
{

struct memory_part
{
    static constexpr const char* part_name = "limited_memory";
};

struct no_memory
{
    static constexpr bool needs_path_marks = false;
    static constexpr bool is_cheap = true;

    static bool reset(std::size_t, unsigned) noexcept { return true; }
    template < class Label > static bool covers(const Label&, std::size_t&) noexcept
    {
        return false;
    }
    template < class Label > static bool admit(const Label&, std::size_t&) noexcept { return true; }
};

// Containers of any kind, in a list that owns them.
template < class Resources > class owning_list
{
public:
    explicit owning_list(arena& memory) : members_(memory) { }

    std::size_t size() const noexcept { return members_.size(); }
    std::size_t work() const noexcept { return size(); }
    const Resources& operator[](std::size_t i) const noexcept { return *members_[i]; }

    template < class Label, class Rule > bool covers(const Label& label, const Rule& rule)
    {
        for (std::size_t i = size(); i-- != 0;)
            if (rule.dominates(*members_[i], label.resources()))
                return true;
        return false;
    }

    template < class Label, class Rule > bool admit(const Label& label, const Rule& rule)
    {
        if (covers(label, rule))
            return false;
        for (std::size_t i = size(); i-- != 0;)
            if (rule.dominates(label.resources(), *members_[i]))
                remove(i);
        members_.emplace_back(std::in_place, std::as_const(label.resources()));
        return true;
    }

    void remove(std::size_t i)
    {
        if (i + 1 != size())
            members_[i].emplace(std::move_if_noexcept(*members_.back()));
        members_.pop_back();
    }

private:
    buffer< std::optional< Resources > > members_;
};

// The fastest front for a dominance, with copies of the containers. Each label that it takes gets
// a ticket, by which it can learn whether a later one has taken its place.
template < class Resources, class Dominance > class owning_front
{
    static constexpr bool needs_boxes = live_front< Resources, Dominance, id >::points_to_resources;

    struct boxed_item
    {
        box< Resources > copy;
        id ticket;
    };

public:
    explicit owning_front(arena& memory) : front_(memory), is_replaced_(memory) { }

    std::size_t work() const noexcept { return front_.work(); }
    bool is_replaced(id ticket) const noexcept { return is_replaced_[ticket]; }

    template < class Label, class Rule > bool covers(const Label& label, const Rule& rule)
    {
        return front_.covers(label.resources(), rule);
    }

    template < class Label, class Rule > bool admit(const Label& label, const Rule& rule)
    {
        const id ticket = to_id(is_replaced_.size(), "labels at one vertex");
        if constexpr (needs_boxes)
        {
            if (front_.likely_covers(label.resources(), rule))
                return false;
            const boxed_item item { detail::box_of(label.stored(), std::as_const(label.resources()),
                                        is_replaced_.memory()),
                ticket };
            if (!front_.insert(item.copy.get(), item, rule,
                    [this](const boxed_item& loser) { is_replaced_[loser.ticket] = true; }))
                return false;
        }
        else if (!front_.insert(label.resources(), ticket, rule,
                     [this](id loser) { is_replaced_[loser] = true; }))
            return false;
        is_replaced_.push_back(false);
        label.ticket() = ticket;
        return true;
    }

private:
    live_front< Resources, Dominance, std::conditional_t< needs_boxes, boxed_item, id > > front_;
    buffer< bool > is_replaced_;
};

// A `Slot` at each vertex. With threads, the vertices are dealt into stripes with a lock each.
template < class Slot, class Rule, bool NeedsPathMarks = false > class vertex_memory
{
public:
    static constexpr bool needs_path_marks = NeedsPathMarks;
    static constexpr bool is_cheap = false;

    vertex_memory(const Rule& rule, arena& memory) : rule_(rule), tables_(memory) { }

    bool reset(std::size_t vertex_count, unsigned threads)
    {
        shift_ = threads == 1 ? 0 : stripe_bits;
        tables_.clear();
        tables_.reserve(std::size_t(1) << shift_);
        while (tables_.size() >> shift_ == 0)
            if (!tables_.emplace_back(tables_.memory()).reset((vertex_count >> shift_) + 1))
                return false;
        return true;
    }

    template < class Label > bool covers(const Label& label, std::size_t& work)
    {
        const auto [lock, table, place] = open(label.index());
        Slot* const slot = table.find(place);
        work += slot != nullptr ? slot->work() : 0;
        return slot != nullptr && slot->covers(label, rule_);
    }

    template < class Label > bool admit(const Label& label, std::size_t& work)
    {
        const auto [lock, table, place] = open(label.index());
        Slot* const slot = table.touch(place);
        work += slot != nullptr ? 2 * slot->work() : 0;
        return slot != nullptr && slot->admit(label, rule_);
    }

    template < class Label > bool is_replaced(const Label& label)
    {
        const auto [lock, table, place] = open(label.index());
        return table.find(place)->is_replaced(label.ticket());
    }

private:
    static constexpr unsigned stripe_bits = 5;

    struct open_stripe
    {
        std::unique_lock< std::mutex > lock;
        vertex_table< Slot >& table;
        id place;
    };

    BOOST_FORCEINLINE open_stripe open(std::size_t index)
    {
        const std::size_t stripe = index & ((1U << shift_) - 1);
        return { lock_if(shift_ != 0, locks_[stripe]), tables_[stripe],
            static_cast< id >(index >> shift_) };
    }

    Rule rule_;
    unsigned shift_ = 0;
    buffer< vertex_table< Slot > > tables_;
    std::mutex locks_[1U << stripe_bits];
};

// A vertex_memory that takes a label in as soon as it arrives, which keeps most of the dominated
// ones out of the queue. That pays unless the queue is so well ordered that few of them get there.
template < class Slot, class Rule > class arrival_memory
{
public:
    static constexpr bool needs_path_marks = false;
    static constexpr bool is_cheap = false;

    arrival_memory(const Rule& rule, arena& memory) : slots_(rule, memory) { }

    bool reset(std::size_t vertex_count, unsigned threads)
    {
        return slots_.reset(vertex_count, threads);
    }
    template < class Label > bool covers(const Label& label, std::size_t& work)
    {
        return !slots_.admit(label, work);
    }
    template < class Label > bool admit(const Label& label, std::size_t& work)
    {
        return label.ticket() == no_id ? slots_.admit(label, work) : !slots_.is_replaced(label);
    }

private:
    vertex_memory< Slot, Rule > slots_;
};

// Remembers every undominated label, from when it leaves or from when it arrives.
template < bool OnArrival > struct remember_all : memory_part
{
    template < class Resources, class Dominance >
    static auto make(const Dominance& dominance, budget& limits)
    {
        using slot = owning_front< Resources, Dominance >;
        using rule = dominance_rule< Dominance >;
        return std::conditional_t< OnArrival, arrival_memory< slot, rule >,
            vertex_memory< slot, rule > >(
            detail::make_rule(dominance, limits.settings()), limits.memory());
    }
};

template < class Resources, class Dominance, bool IsCertain, class = void > struct rising_slot
{
    using type = owning_front< Resources, Dominance >;
    static constexpr bool is_reduced = false;
};

template < class Resources, class Dominance, bool IsCertain >
struct rising_slot< Resources, Dominance, IsCertain,
    std::enable_if_t< has_keys< Dominance, Resources >() > >
{
    using shape = shape_of< Dominance, Resources >;
    static constexpr bool is_reduced = shape::masks == 0 && shape::ordered >= (IsCertain ? 2 : 3);
    using type = std::conditional_t< is_reduced, rising_front< shape, IsCertain >,
        owning_front< Resources, Dominance > >;
};

// Remembers every undominated label, where they leave each vertex in the order of the dominance's
// first field: certainly, or mostly.
template < bool IsCertain > struct remember_rising : memory_part
{
    template < class Resources, class Dominance >
    static auto make(const Dominance& dominance, budget& limits)
    {
        return vertex_memory< typename rising_slot< Resources, Dominance, IsCertain >::type,
            dominance_rule< Dominance > >(
            detail::make_rule(dominance, limits.settings()), limits.memory());
    }
};

struct remember_nothing : memory_part
{
    template < class Resources, class Dominance >
    static no_memory make(const Dominance&, budget&) noexcept
    {
        return {};
    }
};

} // namespace boost::spprc::detail

#endif

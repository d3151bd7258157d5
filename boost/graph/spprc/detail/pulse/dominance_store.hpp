// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_PULSE_DOMINANCE_STORE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_PULSE_DOMINANCE_STORE_HPP

#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/vertex_table.hpp>
#include <boost/graph/spprc/detail/front/live_fronts.hpp>

#include <algorithm>
#include <cstddef>
#include <mutex>
#include <optional>
#include <type_traits>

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

// The fastest front that needs no pointers to the containers.
template < class Resources, class Dominance >
struct copying_front : live_front< Resources, Dominance, char >
{
    explicit copying_front(arena& memory) : live_front< Resources, Dominance, char >(memory) { }

    template < class Label, class Rule > bool covers(const Label& label, const Rule& rule)
    {
        return live_front< Resources, Dominance, char >::covers(label.resources(), rule);
    }

    template < class Label, class Rule > bool admit(const Label& label, const Rule& rule)
    {
        return this->insert(label.resources(), 0, rule, [](char) {});
    }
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
        const auto index = static_cast< id >(label.index());
        const auto lock = lock_if(shift_ != 0, locks_[stripe(index)]);
        Slot* slot = tables_[stripe(index)].find(index >> shift_);
        work += slot != nullptr ? slot->work() : 0;
        return slot != nullptr && slot->covers(label, rule_);
    }

    template < class Label > bool admit(const Label& label, std::size_t& work)
    {
        const auto index = static_cast< id >(label.index());
        const auto lock = lock_if(shift_ != 0, locks_[stripe(index)]);
        Slot* slot = tables_[stripe(index)].touch(index >> shift_);
        work += slot != nullptr ? 2 * slot->work() : 0;
        return slot != nullptr && slot->admit(label, rule_);
    }

private:
    static constexpr unsigned stripe_bits = 5;

    std::size_t stripe(id index) const noexcept { return index & ((1U << shift_) - 1); }

    Rule rule_;
    unsigned shift_ = 0;
    buffer< vertex_table< Slot > > tables_;
    std::mutex locks_[1U << stripe_bits];
};

// Remembers every undominated label.
struct remember_all : memory_part
{
    template < class Resources, class Dominance >
    static auto make(const Dominance& dominance, budget& limits)
    {
        using slot
            = std::conditional_t< live_front< Resources, Dominance, char >::points_to_resources,
                owning_list< Resources >, copying_front< Resources, Dominance > >;
        return vertex_memory< slot, dominance_rule< Dominance > >(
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

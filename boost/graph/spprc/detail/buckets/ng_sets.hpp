// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_NG_SETS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_NG_SETS_HPP

#include <boost/graph/spprc/detail/buckets/cycles.hpp>
#include <boost/graph/spprc/detail/buckets/route_problem.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Which earlier items a label still remembers at each vertex: the ng-sets of Baldacci, Mingozzi and
// Roberti (2011), grown on demand as by Martinelli, Pecin and Poggi (2014). A path cannot use an
// item that it remembers. A member keeps its position, which is its bit in a label. A vertex's own
// item is no member, since every label there has it.
//
// A label has 64 bits. An item that a full set has no place for becomes critical (Boland, Dethridge
// and Dumitrescu, 2006): all vertices remember it, in a counter beside those of the cuts.
class ng_sets
{
public:
    static constexpr std::size_t most_members = 64, absent = 0xff;

    using item_list = std::array< id, most_members + 1 >;

    // Paths whose cycles are to be forbidden next.
    std::vector< std::vector< id > > faults;

    ng_sets(const route_problem& problem, arena& memory)
        : p_(problem), members_(problem.size()), positions_(memory),
          last_seen_(problem.no_item, no_id)
    {
    }

    const std::vector< id >& members(id v) const noexcept { return members_[v]; }
    std::size_t critical_count() const noexcept { return critical_.size(); }

    // `cuts`, which may be null, or a copy in `extended` that counts the critical items too.
    const cut_counters* counters(
        const cut_counters* cuts, std::optional< cut_counters >& extended) const
    {
        if (critical_.empty())
            return cuts;
        extended = cuts != nullptr ? *cuts : cut_counters({}, {}, p_.no_item, p_.no_item, true);
        for (const id item : critical_)
            extended->forbid_repeating(item);
        return &*extended;
    }

    BOOST_FORCEINLINE std::size_t position(id v, id member) const noexcept
    {
        if (!positions_.empty())
            return positions_[member * members_.size() + v];
        const auto found = std::find(members_[v].begin(), members_[v].end(), member);
        return found == members_[v].end() ? absent
                                          : static_cast< std::size_t >(found - members_[v].begin());
    }

    void add(id v, id member)
    {
        if (member == p_.no_item || member == p_.item_at[v] || position(v, member) != absent)
            return;
        if (members_[v].size() == most_members)
        {
            if (std::find(critical_.begin(), critical_.end(), member) == critical_.end())
                critical_.push_back(member);
            return;
        }
        if (const std::size_t entries = (std::size_t(p_.no_item) + 1) * p_.size();
            std::exchange(is_empty_, false) && entries <= 2049 * 2048)
            static_cast< void >(
                positions_.try_assign(entries, absent)); // a refusal stops the budget
        if (!positions_.empty())
            positions_[member * members_.size() + v]
                = static_cast< std::uint8_t >(members_[v].size());
        members_[v].push_back(member);
        BOOST_ASSERT(position(v, member) == members_[v].size() - 1);
    }

    // One thread at a time.
    bool has_cycle(const std::vector< id >& path) const
    {
        return find_cycles(visits(path), last_seen_, nullptr);
    }

    // The same, and a path that has one becomes a fault.
    bool note_cycles(const std::vector< id >& path)
    {
        if (!has_cycle(path))
            return false;
        faults.push_back(path);
        return true;
    }

    // Makes every vertex of each cycle of the faults remember the item that is repeated.
    void forbid_cycles()
    {
        for (const auto& path : faults)
            find_cycles(visits(path), last_seen_, [this](id v, id item) { add(v, item); });
        faults.clear();
    }

    // Sets the bits, in a label at the arc's head, of the items that its parent had or remembered.
    template < class Label >
    BOOST_FORCEINLINE void pass_on(
        span< const id > remembered, const route_problem::arc& a, Label& child) const noexcept
    {
        for (const id item : remembered)
            child.remember(position(a.head, item));
        if (p_.has_arc_items)
            child.remember(position(a.head, a.item));
    }

    // The other way round.
    template < class Label >
    BOOST_FORCEINLINE span< const id > remembered(
        id v, const Label& label, item_list& out) const noexcept
    {
        id* last = out.data();
        if (p_.item_at[v] != p_.no_item)
            *last++ = p_.item_at[v];
        for (std::uint64_t bits = label.memory; bits != 0; bits &= bits - 1)
            *last++ = members_[v][lowest_bit(bits)];
        return { out.data(), last };
    }

private:
    const std::vector< visit >& visits(const std::vector< id >& path) const
    {
        visits_.clear();
        for (const id a : path)
            visits_.push_back(
                { p_.arcs[a].head, p_.arcs[a].item == p_.no_item ? no_id : p_.arcs[a].item });
        return visits_;
    }

    const route_problem& p_;
    std::vector< std::vector< id > > members_;
    buffer< std::uint8_t > positions_; // by member and then by vertex; empty for a large graph
    mutable std::vector< id > last_seen_;
    mutable std::vector< visit > visits_;
    std::vector< id > critical_;
    bool is_empty_ = true;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_NG_SETS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_NG_SETS_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/buckets/cycles.hpp>
#include <boost/graph/spprc/detail/buckets/route_problem.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost::spprc::detail
{

// Which earlier items a label still remembers at each vertex: the ng-sets of Baldacci, Mingozzi and
// Roberti (2011), grown on demand as by Martinelli, Pecin and Poggi (2014). A path cannot use an
// item that it remembers. A member keeps its position, which is its bit in a label. A vertex's own
// item is no member, since every label there has it.
class ng_sets
{
public:
    static constexpr std::size_t absent = 0xffff;

    ng_sets(const route_problem& problem, arena& memory)
        : p_(problem), members_(problem.size()), positions_(memory),
          last_seen_(problem.no_item, no_id)
    {
        if (const std::size_t entries = (std::size_t(p_.no_item) + 1) * p_.size();
            entries <= 2049 * 2048)
            static_cast< void >(
                positions_.try_assign(entries, absent)); // a refusal stops the budget
    }

    const std::vector< id >& members(id v) const noexcept { return members_[v]; }
    std::size_t largest() const noexcept { return largest_; }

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
        BOOST_ASSERT(members_[v].size() < absent);
        if (!positions_.empty())
            positions_[member * members_.size() + v]
                = static_cast< std::uint16_t >(members_[v].size());
        members_[v].push_back(member);
        largest_ = (std::max)(largest_, members_[v].size());
    }

    // These two take the numbers of a path's arcs.
    bool has_cycle(const std::vector< id >& path)
    {
        return find_cycles(visits(path), last_seen_, nullptr);
    }

    // Makes every vertex of each cycle remember the item that is repeated. False if there is none.
    bool forbid_cycles(const std::vector< id >& path)
    {
        return find_cycles(visits(path), last_seen_, [this](id v, id item) { add(v, item); });
    }

private:
    const std::vector< visit >& visits(const std::vector< id >& path)
    {
        visits_.clear();
        for (const id a : path)
            visits_.push_back(
                { p_.arcs[a].head, p_.arcs[a].item == p_.no_item ? no_id : p_.arcs[a].item });
        return visits_;
    }

    const route_problem& p_;
    std::vector< std::vector< id > > members_;
    buffer< std::uint16_t > positions_; // by member and then by vertex; empty for a large graph
    std::vector< id > last_seen_;
    std::vector< visit > visits_;
    std::size_t largest_ = 0;
};

} // namespace boost::spprc::detail

#endif

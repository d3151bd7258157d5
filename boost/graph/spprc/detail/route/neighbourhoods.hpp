// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_NEIGHBOURHOODS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_NEIGHBOURHOODS_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/core/config.hpp>
#include <boost/graph/spprc/detail/route/cycles.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost::spprc::detail
{

// Which earlier vertices a label still remembers at each vertex: the ng-sets of Baldacci, Mingozzi
// and Roberti (2011), grown on demand as by Martinelli, Pecin and Poggi (2014). A path cannot go
// to a vertex that it remembers. A member keeps its position, which is its bit in a label.
class neighbourhoods
{
public:
    static constexpr std::size_t absent = 0xffff;

    neighbourhoods(std::size_t vertex_count, arena& memory)
        : members_(vertex_count), positions_(memory), last_seen_(vertex_count, no_id)
    {
        if (vertex_count <= 2048)
            static_cast< void >(positions_.try_assign(
                vertex_count * vertex_count, absent)); // a refusal stops the budget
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
        if (v == member || position(v, member) != absent)
            return;
        if (!positions_.empty())
            positions_[member * members_.size() + v]
                = static_cast< std::uint16_t >(members_[v].size());
        BOOST_ASSERT(members_[v].size() < absent);
        members_[v].push_back(member);
        largest_ = (std::max)(largest_, members_[v].size());
    }

    bool has_cycle(const std::vector< id >& vertices)
    {
        bool found = false;
        for_each_cycle(vertices, last_seen_, [&](std::size_t, std::size_t) { found = true; });
        return found;
    }

    // Makes every vertex of each cycle remember the one that is repeated.
    void forbid_cycles(const std::vector< id >& vertices)
    {
        for_each_cycle(vertices, last_seen_,
            [&](std::size_t first, std::size_t last)
            {
                for (std::size_t i = first + 1; i < last; ++i)
                    add(vertices[i], vertices[first]);
            });
    }

private:
    std::vector< std::vector< id > > members_;
    buffer< std::uint16_t > positions_; // by member and then by vertex; empty for a large graph
    std::vector< id > last_seen_;
    std::size_t largest_ = 0;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_STATE_SPACE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_STATE_SPACE_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/elementary/vertex_set.hpp>
#include <boost/graph/spprc/detail/pulse/path_step.hpp>
#include <boost/graph/spprc/detail/route/cycles.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <cstddef>
#include <string>
#include <unordered_map>
#include <vector>

namespace boost::spprc::detail
{

// Which visits a label remembers at each vertex. Only a vertex that is remembered somewhere has a
// bit, so sets stay short on a large graph.
class state_space
{
public:
    // With `everything`, every visit is remembered everywhere; otherwise none is yet.
    state_space(id vertex_count, bool everything, arena& memory)
        : bit_of_(memory), tracked_(memory), mask_of_(memory), last_seen_(memory), masks_(memory),
          everything_(everything)
    {
        if (!bit_of_.try_assign(vertex_count, no_id)
            || !mask_of_.try_assign(everything ? 0 : vertex_count, 0)
            || !tracked_.make_room(everything ? vertex_count : 0))
            return; // and the budget has been stopped
        masks_.emplace_back();
        for (id v = 0; everything && v < vertex_count; ++v)
            bit(v);
    }

    arena& memory() const noexcept { return masks_.memory(); }

    // By bit.
    const buffer< id >& tracked() const noexcept { return tracked_; }

    bool forbids(const vertex_set& visited, id v) const noexcept
    {
        return bit_of_[v] != no_id && visited.contains(bit_of_[v]);
    }
    bool remembers(id v, id member_bit) const noexcept
    {
        return everything_ || masks_[mask_of_[v]].contains(member_bit);
    }

    // Fills an empty set with what is remembered after going on to v.
    BOOST_FORCEINLINE void enter(vertex_set& visited, const vertex_set& before, id v) const
    {
        BOOST_ASSERT(!forbids(before, v));
        visited.assign_common(before, everything_ ? before : masks_[mask_of_[v]]);
        if (bit_of_[v] != no_id)
            visited.insert(bit_of_[v], memory());
    }

    void remember(id v, id member)
    {
        if (mask_of_[v] == 0)
        {
            mask_of_[v] = static_cast< id >(masks_.size());
            masks_.emplace_back();
        }
        masks_[mask_of_[v]].insert(bit(member), memory());
    }

    void remember(const std::vector< std::vector< std::size_t > >& neighbours)
    {
        if (neighbours.size() != bit_of_.size())
            reject("ng_routes has " + std::to_string(neighbours.size())
                + " neighbourhoods, but the graph has " + std::to_string(bit_of_.size())
                + " vertices");
        for (id v = 0; v < neighbours.size(); ++v)
        {
            bit(v);
            for (const std::size_t member : neighbours[v])
                member < bit_of_.size()
                    ? remember(v, static_cast< id >(member))
                    : reject("ng_routes names a vertex with index " + std::to_string(member)
                        + ", which the graph does not have");
        }
    }

    // Makes the vertices of each cycle of a path remember the one that is repeated. The path's
    // first vertex is left out, since it is entered again only to close a round trip.
    bool forbid_cycles(std::vector< id > path)
    {
        if (last_seen_.empty())
            last_seen_.assign(bit_of_.size(), no_id);
        path.erase(path.begin());
        bool found = false;
        for_each_cycle(path, last_seen_,
            [&](std::size_t first, std::size_t last)
            {
                found = true;
                bit(path[first]);
                for (std::size_t i = first + 1; i < last; ++i)
                    remember(path[i], path[first]);
            });
        return found;
    }

private:
    id bit(id v)
    {
        if (bit_of_[v] == no_id)
        {
            bit_of_[v] = static_cast< id >(tracked_.size());
            tracked_.push_back(v);
        }
        return bit_of_[v];
    }

    buffer< id > bit_of_, tracked_, mask_of_, last_seen_;
    buffer< vertex_set > masks_; // the first is empty, and shared
    bool everything_;
};

} // namespace boost::spprc::detail

#endif

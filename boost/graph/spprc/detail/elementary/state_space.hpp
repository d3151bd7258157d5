// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_STATE_SPACE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_STATE_SPACE_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/buckets/cycles.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/elementary/vertex_set.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Which items a label remembers at each vertex. Only an item that is remembered somewhere has a
// bit, so sets stay short on a large graph.
class state_space
{
public:
    // With `everything`, every item is remembered everywhere; otherwise none is yet.
    state_space(id vertex_count, bool everything, arena& memory)
        : bit_of_(memory), tracked_(memory), mask_of_(memory), last_seen_(memory), masks_(memory),
          vertex_count_(vertex_count), everything_(everything)
    {
        if (mask_of_.try_assign(everything ? 0 : vertex_count, 0)) // a refusal stops the budget
            masks_.emplace_back();
    }

    bool remembers_nothing() const noexcept { return !everything_ && tracked_.empty(); }

    arena& memory() const noexcept { return masks_.memory(); }

    // no_id if it has none, as no_id itself has.
    id bit_of(id item) const noexcept
    {
        return everything_ ? item : item < bit_of_.size() ? bit_of_[item] : no_id;
    }

    bool forbids(const vertex_set& visited, id item) const noexcept
    {
        return bit_of(item) != no_id && visited.contains(bit_of(item));
    }

    // Calls `visit(bit, item)` for what is remembered at v, where vertices are their own items.
    template < class Visit > void for_each_remembered(id v, Visit visit) const
    {
        if (everything_)
            for (id item = 0; item < vertex_count_; ++item)
                visit(item, item);
        else
            for (id bit = masks_[mask_of_[v]].next(0); bit != no_id;
                 bit = masks_[mask_of_[v]].next(bit + 1))
                visit(bit, tracked_[bit]);
    }

    // Fills an empty set with what is remembered after this step.
    BOOST_FORCEINLINE void enter(vertex_set& visited, const vertex_set& before, visit step) const
    {
        BOOST_ASSERT(!forbids(before, step.item));
        visited.assign_common(before, everything_ ? before : masks_[mask_of_[step.vertex]]);
        if (bit_of(step.item) != no_id)
            visited.insert(bit_of(step.item), memory());
    }

    void remember(id v, id item)
    {
        BOOST_ASSERT(!everything_);
        if (mask_of_[v] == 0)
        {
            mask_of_[v] = static_cast< id >(masks_.size());
            masks_.emplace_back(vertex_set(masks_[0]));
        }
        masks_[mask_of_[v]].insert(track(item), memory());
    }

    // Items must be below `item_count`.
    void remember(
        const std::vector< std::vector< std::size_t > >& neighbours, std::size_t item_count)
    {
        if (neighbours.size() != vertex_count_)
            reject("ng_routes has " + std::to_string(neighbours.size())
                + " neighbourhoods, but the graph has " + std::to_string(vertex_count_)
                + " vertices");
        for (id v = 0; v < neighbours.size(); ++v)
        {
            track(v);
            for (const std::size_t member : neighbours[v])
                member < item_count
                    ? remember(v, static_cast< id >(member))
                    : reject("ng_routes names a vertex with index " + std::to_string(member)
                        + ", which the graph does not have");
        }
    }

    // Makes the vertices of each cycle of a path remember the item that is repeated.
    //
    // An item that several vertices share has a like cycle from each of them, so all vertices
    // remember it. If such items make up much of the path, its others would be next.
    void forbid_cycles(const std::vector< visit >& path)
    {
        std::vector< id > shared;
        for (const visit& step : path)
            if (step.item != no_id)
            {
                make_room(last_seen_, step.item);
                if (const id before = std::exchange(last_seen_[step.item], step.vertex);
                    before != no_id && before != step.vertex)
                    shared.push_back(step.item);
            }
        for (const visit& step : path)
            if (step.item != no_id)
            {
                last_seen_[step.item] = no_id;
                if (4 * shared.size() >= path.size())
                    shared.push_back(step.item);
            }
        for (const id item : shared)
            if (const id bit = track(item); !masks_[0].contains(bit))
                for (vertex_set& mask : masks_)
                    mask.insert(bit, memory());
        find_cycles(path, last_seen_, [this](id v, id item) { remember(v, item); });
    }

private:
    static void make_room(buffer< id >& by_item, id item)
    {
        while (by_item.size() <= item)
            by_item.push_back(no_id);
    }

    id track(id item)
    {
        make_room(bit_of_, item);
        if (bit_of_[item] == no_id)
        {
            bit_of_[item] = static_cast< id >(tracked_.size());
            tracked_.push_back(item);
        }
        return bit_of_[item];
    }

    buffer< id > bit_of_, tracked_, mask_of_, last_seen_;
    buffer< vertex_set > masks_; // the first has what all vertices remember
    id vertex_count_;
    bool everything_;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_STATE_SPACE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_STATE_SPACE_HPP

#include <boost/graph/spprc/detail/trail.hpp>
#include <boost/graph/spprc/detail/vertex_set.hpp>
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
    state_space(id vertex_count, bool everything)
        : bit_of_(vertex_count, no_id), mask_of_(everything ? 0 : vertex_count),
          everything_(everything)
    {
        for (id v = 0; everything && v < vertex_count; ++v)
            bit(v);
    }

    // By bit.
    const std::vector< id >& tracked() const noexcept { return tracked_; }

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
        visited.assign_common(before, everything_ ? before : masks_[mask_of_[v]]);
        if (bit_of_[v] != no_id)
            visited.insert(bit_of_[v]);
    }

    void remember(id v, id member)
    {
        if (mask_of_[v] == 0)
        {
            mask_of_[v] = static_cast< id >(masks_.size());
            masks_.emplace_back();
        }
        masks_[mask_of_[v]].insert(bit(member));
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
    template < class Edge > bool forbid_cycles(const trail< Edge >* last)
    {
        return for_each_cycle(last,
            [this](const trail< Edge >* end, const trail< Edge >* start)
            {
                bit(end->index);
                for (const auto* step = end->previous; step != start; step = step->previous)
                    remember(step->index, end->index);
            });
    }

    template < class Edge > static bool has_cycle(const trail< Edge >* last)
    {
        return for_each_cycle(last, [](const auto*, const auto*) {});
    }

private:
    template < class Edge, class Visit >
    static bool for_each_cycle(const trail< Edge >* last, Visit visit)
    {
        std::unordered_map< id, const trail< Edge >* > later;
        bool found = false;
        for (; last->previous != nullptr; last = last->previous)
            if (const auto* again = std::exchange(later[last->index], last))
            {
                visit(again, last);
                found = true;
            }
        return found;
    }

    id bit(id v)
    {
        if (bit_of_[v] == no_id)
        {
            bit_of_[v] = static_cast< id >(tracked_.size());
            tracked_.push_back(v);
        }
        return bit_of_[v];
    }

    std::vector< id > bit_of_, tracked_, mask_of_;
    std::vector< vertex_set > masks_ { 1 }; // the first is empty, and shared
    bool everything_;
};

} // namespace boost::spprc::detail

#endif

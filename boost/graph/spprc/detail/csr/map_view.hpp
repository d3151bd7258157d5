// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CSR_MAP_VIEW_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CSR_MAP_VIEW_HPP

#include <boost/graph/spprc/detail/csr/junction_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <unordered_map>
#include <vector>

namespace boost::spprc::detail
{

// A prepared graph as one query sees it: the junctions and all that lies between them and s or t,
// or the whole graph if it has no junction_graph. Only the few vertices whose arcs are not the
// stored ones are copied, so making it takes no pass over the map.
template < class Csr > class map_view
{
    using weight = typename Csr::weight_type;

public:
    using vertex = id;

    struct edge
    {
        span< const weight > weights;
        id first_arc; // of its stretch, in the whole graph
    };

    id source, target;

    map_view(const Csr& g, const junction_graph< Csr >& map, id s, id t, meter& work)
        : source(s), target(t), g_(g), map_(map), stored_(map.exists() ? map.junctions_.csr : g)
    {
        if (!map.exists())
            return;
        std::vector< id > restored;
        const auto restore = [&](id v)
        {
            if (map.number_[v] != no_id)
                changed_.push_back(map.number_[v]);
            else if (numbers_.try_emplace(v, size()).second)
            {
                changed_.push_back(size() - 1);
                restored.push_back(v);
            }
        };
        restore(s);
        restore(t);
        for (std::size_t i = 0; i < restored.size() && work.proceed(meter::extension_work); ++i)
            map.for_each_neighbour(g, restored[i], restore);
        std::sort(changed_.begin(), changed_.end());
        changed_.erase(std::unique(changed_.begin(), changed_.end()), changed_.end());
        // No stretch has grown, so all sums fit.
        for (const id v : changed_)
            map.add_arcs_of(g, v < stored_.size() ? map.vertices_[v] : restored[v - stored_.size()],
                patch_, [this](id u) { return number(u); });
        source = number(s);
        target = number(t);
    }

    id size() const noexcept { return stored_.size() + static_cast< id >(numbers_.size()); }
    static id index(id v, std::size_t, const char* = nullptr) noexcept { return v; }

    template < class Visit > BOOST_FORCEINLINE void for_each_out_edge(id v, Visit visit) const
    {
        const auto place = std::lower_bound(changed_.begin(), changed_.end(), v);
        const bool is_changed = place != changed_.end() && *place == v;
        const Csr& rows = is_changed ? patch_.csr : stored_;
        const std::vector< id >& first_arcs
            = is_changed ? patch_.first_arcs : map_.junctions_.first_arcs;
        const id row = is_changed ? static_cast< id >(place - changed_.begin()) : v;
        for (id a = rows.first_out[row]; a != rows.first_out[row + 1]; ++a)
        {
            const weight* const weights = rows.weights.data() + a * g_.columns();
            visit(edge { { weights, weights + g_.columns() },
                      first_arcs.empty() ? a : first_arcs[a] },
                rows.heads[a]);
        }
    }

    // All of it, where there are junctions. The result is unusable if the budget has been stopped.
    graph_part< Csr > copy(meter& work) const
    {
        graph_part< Csr > out { {}, {}, source, target };
        const std::size_t arcs = stored_.heads.size() + patch_.first_arcs.size();
        if (!work.memory().claim(
                arcs * (4 * sizeof(id) + g_.columns() * sizeof(weight)) + size() * 3 * sizeof(id)))
            return out;
        out.csr.facts = g_.facts;
        out.first_arcs.reserve(arcs);
        out.csr.heads.reserve(arcs);
        out.csr.weights.reserve(arcs * g_.columns());
        for (id i = 0; i < changed_.size(); ++i)
        {
            append(map_.junctions_, out.csr.size(), changed_[i], out);
            append(patch_, i, i + 1, out);
        }
        append(map_.junctions_, out.csr.size(), size(), out);
        out.csr.list_in_arcs(work);
        return out;
    }

    // The arcs of the whole graph, for a path in a part of this view.
    std::vector< id > expand(const graph_part< Csr >& part, const std::vector< id >& arcs) const
    {
        std::vector< id > whole;
        whole.reserve(3 * arcs.size());
        for (const id arc : arcs)
            for (whole.push_back(part.first_arcs[arc]);
                 map_.exists() && number(g_.heads[whole.back()]) == no_id;)
                whole.push_back(map_.onward_[whole.back()]);
        return whole;
    }

private:
    // no_id inside a stretch.
    id number(id v) const
    {
        const auto found = map_.number_[v] == no_id ? numbers_.find(v) : numbers_.end();
        return found == numbers_.end() ? map_.number_[v] : found->second;
    }

    void append(
        const graph_part< Csr >& from, id first_row, id last_row, graph_part< Csr >& out) const
    {
        if (first_row >= last_row)
            return;
        const id first = from.csr.first_out[first_row];
        const id last = from.csr.first_out[last_row];
        const id shift = static_cast< id >(out.csr.heads.size()) - first;
        for (id v = first_row; v != last_row; ++v)
            out.csr.first_out.push_back(from.csr.first_out[v + 1] + shift);
        out.csr.heads.insert(
            out.csr.heads.end(), from.csr.heads.data() + first, from.csr.heads.data() + last);
        out.csr.weights.insert(out.csr.weights.end(),
            from.csr.weights.data() + first * g_.columns(),
            from.csr.weights.data() + last * g_.columns());
        out.first_arcs.insert(
            out.first_arcs.end(), from.first_arcs.data() + first, from.first_arcs.data() + last);
    }

    const Csr& g_;
    const junction_graph< Csr >& map_;
    const Csr& stored_;
    std::unordered_map< id, id > numbers_; // of the vertices that have been put back
    std::vector< id > changed_; // vertices whose arcs are not the stored ones
    graph_part< Csr > patch_; // their arcs, in that order
};

} // namespace boost::spprc::detail

#endif

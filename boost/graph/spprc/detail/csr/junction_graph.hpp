// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CSR_JUNCTION_GRAPH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CSR_JUNCTION_GRAPH_HPP

#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/csr/weighted_csr.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <vector>

namespace boost::spprc::detail
{

// A graph whose arcs stand for stretches of a whole one.
template < class Csr > struct graph_part
{
    Csr csr;
    std::vector< id > first_arcs; // of each arc's stretch, in the whole graph
    id source = 0, target = 0;
};

template < class Csr > class map_view;

// A road map without its dead ends, and with each stretch between two junctions as one arc.
//
// Two thirds of the vertices of a DIMACS map are no junctions. A path without a cycle enters a dead
// end or stops inside a stretch only next to its own two ends, so a query's map_view puts back just
// those parts. Sums must come out the same in any grouping, so this is for whole weights only.
template < class Csr > class junction_graph
{
    friend class map_view< Csr >;
    using weight = typename Csr::weight_type;

public:
    bool exists() const noexcept { return !number_.empty(); }

    // Does nothing unless a good part of the graph can go.
    void build(const Csr& g)
    {
        const auto is_safe = [](const auto& facts)
        { return facts.least >= 0 && facts.longest_path < too_large< int >; };
        if (!std::is_integral_v< weight > || g.heads.empty() || g.columns() > 16
            || !std::all_of(g.facts.begin(), g.facts.end(), is_safe)
            || g.heads.size() / 4 > g.size())
            return;
        find_junctions(g);
        bool fits = 4 * vertices_.size() <= 3 * std::size_t(g.size());
        junctions_.csr.facts = g.facts;
        for (std::size_t v = 0; fits && v < vertices_.size(); ++v)
            fits = add_arcs_of(g, vertices_[v], junctions_, [this](id u) { return number_[u]; });
        if (!fits)
            *this = {};
    }

private:
    template < class Visit > static void for_each_neighbour(const Csr& g, id v, Visit visit)
    {
        for (id a = g.first_out[v]; a != g.first_out[v + 1]; ++a)
            visit(g.heads[a]);
        for (const auto& in : g.into(v))
            visit(in.tail);
    }

    // How many distinct neighbours each vertex has once the dead ends are gone; 0 in a dead end.
    static std::vector< id > degrees_without_dead_ends(const Csr& g)
    {
        std::vector< id > degree(g.size());
        std::vector< id > counted_by(g.size(), no_id);
        std::vector< id > neighbour_sum(g.size()); // names the last neighbour when one is left
        for (id v = 0; v < g.size(); ++v)
            for_each_neighbour(g, v,
                [&](id u)
                {
                    if (u != v && std::exchange(counted_by[u], v) != v)
                    {
                        ++degree[v];
                        neighbour_sum[v] += u;
                    }
                });
        for (id start = 0; start < g.size(); ++start)
            for (id v = start; degree[v] == 1; v = neighbour_sum[v])
            {
                degree[v] = 0;
                --degree[neighbour_sum[v]];
                neighbour_sum[neighbour_sum[v]] -= v;
            }
        return degree;
    }

    // A vertex is inside a stretch if it has two neighbours and no choice of arcs to either.
    void find_junctions(const Csr& g)
    {
        const std::vector< id > degree = degrees_without_dead_ends(g);
        number_.assign(g.size(), no_id);
        onward_.assign(g.heads.size(), no_id);
        std::vector< id > exits;
        for (id v = 0; v < g.size(); ++v)
        {
            exits.clear();
            for (id a = g.first_out[v]; a != g.first_out[v + 1]; ++a)
                if (g.heads[a] != v && degree[g.heads[a]] != 0)
                    exits.push_back(a);
            if (degree[v] == 2
                && (exits.size() < 2
                    || (exits.size() == 2 && g.heads[exits[0]] != g.heads[exits[1]])))
            {
                for (const auto& in : g.into(v))
                    for (const id exit : exits)
                        if (in.tail != v && degree[in.tail] != 0 && g.heads[exit] != in.tail)
                            onward_[in.arc] = exit;
            }
            else if (degree[v] != 0)
            {
                number_[v] = static_cast< id >(vertices_.size());
                vertices_.push_back(v);
            }
        }
    }

    // Adds v, with an arc for each stretch that leads to a numbered vertex. False on overflow.
    template < class Number >
    bool add_arcs_of(const Csr& g, id v, graph_part< Csr >& out, Number number) const
    {
        for (id first = g.first_out[v]; first != g.first_out[v + 1]; ++first)
        {
            id last = first;
            while (last != no_id && number(g.heads[last]) == no_id)
                last = onward_[last];
            if (last == no_id || g.heads[last] == v)
                continue;
            for (std::size_t c = 0; c < g.columns(); ++c)
            {
                typename Csr::sum total = g.weight(last, c);
                for (id a = first; a != last; a = onward_[a])
                    total += g.weight(a, c);
                if (total > (std::numeric_limits< weight >::max)())
                    return false;
                out.csr.weights.push_back(static_cast< weight >(total));
            }
            out.csr.heads.push_back(number(g.heads[last]));
            out.first_arcs.push_back(first);
        }
        out.csr.first_out.push_back(static_cast< id >(out.csr.heads.size()));
        return true;
    }

    std::vector< id > number_; // among the junctions, or no_id
    std::vector< id > onward_; // the arc after this one in its stretch, or no_id
    std::vector< id > vertices_; // of the junctions, in the whole graph
    graph_part< Csr > junctions_;
};

} // namespace boost::spprc::detail

#endif

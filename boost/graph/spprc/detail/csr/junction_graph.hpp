// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CSR_JUNCTION_GRAPH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CSR_JUNCTION_GRAPH_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/csr/weighted_csr.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <unordered_map>
#include <vector>

namespace boost::spprc::detail
{

// A road map without its dead ends, and with each stretch between two junctions as one arc.
//
// Two thirds of the vertices of a DIMACS map are no junctions. A path without a cycle enters a dead
// end or stops inside a stretch only next to its own two ends, so a query puts back just those
// parts. Sums must come out the same in any grouping, so this is for whole weights only.
template < class Csr > class junction_graph
{
    using weight = typename Csr::weight_type;

public:
    struct reduced_graph
    {
        Csr csr;
        std::vector< id > first_arcs; // of each arc's stretch, in the whole graph
        std::vector< id > vertices; // in the whole graph
        id source = 0, target = 0;
    };

    bool exists() const noexcept { return !number_.empty(); }

    // Does nothing unless a good part of the graph can go.
    void build(const Csr& g)
    {
        const auto is_safe
            = [](const auto& facts) { return facts.least >= 0 && facts.longest_path < 0x1p61; };
        if (!std::is_integral_v< weight > || g.heads.empty() || g.columns() > 16
            || !std::all_of(g.facts.begin(), g.facts.end(), is_safe)
            || g.heads.size() / 4 > g.size())
            return;
        find_junctions(g);
        bool fits = 4 * junctions_.vertices.size() <= 3 * std::size_t(g.size());
        junctions_.csr.facts = g.facts;
        for (std::size_t v = 0; fits && v < junctions_.vertices.size(); ++v)
            fits = add_arcs_of(
                g, junctions_.vertices[v], junctions_, [this](id u) { return number_[u]; });
        if (!fits)
            *this = {};
    }

    // The junctions, and all that lies between them and s or t.
    reduced_graph with_ends(const Csr& g, id s, id t, budget& limits) const
    {
        BOOST_ASSERT(exists());
        reduced_graph out;
        meter work(limits);
        const std::size_t bytes
            = junctions_.first_arcs.size() * (4 * sizeof(id) + g.columns() * sizeof(weight))
            + junctions_.vertices.size() * 3 * sizeof(id);
        if (!work.memory().claim(bytes))
            return out;
        out.vertices = junctions_.vertices;
        std::unordered_map< id, id > restored;
        std::vector< id > changed; // vertices whose arcs are not the stored ones
        const auto restore = [&](id v)
        {
            if (number_[v] != no_id)
                changed.push_back(number_[v]);
            else if (restored.try_emplace(v, static_cast< id >(out.vertices.size())).second)
            {
                changed.push_back(static_cast< id >(out.vertices.size()));
                out.vertices.push_back(v);
            }
        };
        restore(s);
        restore(t);
        for (std::size_t i = junctions_.vertices.size();
             i < out.vertices.size() && work.proceed(meter::extension_work); ++i)
            for_each_neighbour(g, out.vertices[i], restore);
        std::sort(changed.begin(), changed.end());
        changed.erase(std::unique(changed.begin(), changed.end()), changed.end());

        const auto number = [&](id v)
        {
            const auto found = number_[v] == no_id ? restored.find(v) : restored.end();
            return found == restored.end() ? number_[v] : found->second;
        };
        out.source = number(s);
        out.target = number(t);
        out.csr.facts = g.facts;
        const std::size_t likely_arcs = junctions_.first_arcs.size() + 4 * changed.size();
        out.first_arcs.reserve(likely_arcs);
        out.csr.heads.reserve(likely_arcs);
        out.csr.weights.reserve(likely_arcs * g.columns());
        for (std::size_t i = 0; i < changed.size() && work.proceed(meter::extension_work); ++i)
        {
            copy_stored_arcs(changed[i], out);
            add_arcs_of(
                g, out.vertices[changed[i]], out, number); // no stretch has grown, so all fit
        }
        if (!limits.stopped())
        {
            copy_stored_arcs(static_cast< id >(out.vertices.size()), out);
            out.csr.list_in_arcs(work);
        }
        return out;
    }

    std::vector< id > expand(
        const Csr& g, const reduced_graph& reduced, const std::vector< id >& arcs) const
    {
        std::vector< id > whole;
        whole.reserve(3 * arcs.size());
        for (const id arc : arcs)
            for (whole.push_back(reduced.first_arcs[arc]);
                 g.heads[whole.back()] != reduced.vertices[reduced.csr.heads[arc]];)
                whole.push_back(onward_[whole.back()]);
        return whole;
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
                number_[v] = static_cast< id >(junctions_.vertices.size());
                junctions_.vertices.push_back(v);
            }
        }
    }

    // Adds v, with an arc for each stretch that leads to a numbered vertex. False on overflow.
    template < class Number >
    bool add_arcs_of(const Csr& g, id v, reduced_graph& out, Number number) const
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

    // Adds the junctions that come before `end` and are not there yet, as they are stored.
    void copy_stored_arcs(id end, reduced_graph& out) const
    {
        const Csr& stored = junctions_.csr;
        if (out.csr.size() >= end)
            return;
        const id first = stored.first_out[out.csr.size()];
        const id last = stored.first_out[end];
        const id shift = static_cast< id >(out.csr.heads.size()) - first;
        for (id v = out.csr.size(); v != end; ++v)
            out.csr.first_out.push_back(stored.first_out[v + 1] + shift);
        out.csr.heads.insert(
            out.csr.heads.end(), stored.heads.data() + first, stored.heads.data() + last);
        out.csr.weights.insert(out.csr.weights.end(), stored.row(first), stored.row(last));
        out.first_arcs.insert(out.first_arcs.end(), junctions_.first_arcs.data() + first,
            junctions_.first_arcs.data() + last);
    }

    std::vector< id > number_; // among the junctions, or no_id
    std::vector< id > onward_; // the arc after this one in its stretch, or no_id
    reduced_graph junctions_;
};

} // namespace boost::spprc::detail

#endif

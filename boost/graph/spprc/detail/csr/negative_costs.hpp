// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CSR_NEGATIVE_COSTS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CSR_NEGATIVE_COSTS_HPP

#include <boost/graph/spprc/detail/csr/distance_tree.hpp>
#include <boost/graph/spprc/detail/csr/s_t_subgraph.hpp>
#include <boost/graph/spprc/detail/csr/weighted_csr.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace boost::spprc::detail
{

// A vertex on a cycle of the tree's arcs, or no_id. They close one only if its cost is negative.
template < class Sum >
id find_cycle(const csr_graph& g, const distance_tree< Sum >& tree, arena& memory)
{
    buffer< id > first_walk(memory, g.size(), no_id);
    for (id start = 0; start < g.size(); ++start)
    {
        id v = start;
        for (; first_walk[v] == no_id && tree.next_edge(v) != no_id; v = g.heads[tree.next_edge(v)])
            first_walk[v] = start;
        if (first_walk[v] == start)
            return v;
    }
    return no_id;
}

[[noreturn]] inline void reject_cycle(id v)
{
    BOOST_THROW_EXCEPTION(negative_cycle_error(v));
}

// Adds up the distances along the tree's arcs again, with `step(distance, arc)`.
template < class Sum, class Step >
void add_up_again(const csr_graph& g, distance_tree< Sum >& tree, Step step, arena& memory)
{
    buffer< bool > is_done(memory, g.size(), false);
    buffer< id > waiting(memory);
    for (id start = 0; start < g.size(); ++start)
    {
        for (id v = start; !is_done[v] && tree.next_edge(v) != no_id;
             v = g.heads[tree.next_edge(v)])
            waiting.push_back(v);
        for (; !waiting.empty(); waiting.pop_back())
        {
            auto entry = tree[waiting.back()];
            entry.distance = step(tree.distance(g.heads[entry.arc]), entry.arc);
            tree.overwrite(waiting.back(), entry);
            is_done[waiting.back()] = true;
        }
    }
}

// Finishes a tree of distances to the target by a column, which may be negative. `along(entry, arc,
// tail)` gives the second total. At a negative cycle it calls `on_cycle(vertex)`, and gives up as
// at a limit.
//
// Rounding can make a cycle that costs nothing look negative. So while the tree grows among cycles,
// each arc is made dearer by its tolerance and by what one addition can lose.
template < class Csr, class Along, class OnCycle = void (*)(id) >
bool grow_with_negative_costs(const Csr& g, const s_t_subgraph& usable,
    distance_tree< typename Csr::sum >& tree, Along along, meter& work,
    OnCycle on_cycle = reject_cycle, std::size_t column = 0)
{
    using sum = typename Csr::sum;
    using entry = typename distance_tree< sum >::entry;
    const auto& facts = g.facts[column];
    const auto plain = [&](sum distance, id arc)
    {
        constexpr auto most = static_cast< sum >(too_large< sum >);
        return (std::min)(distance + (std::min)(g.weight(arc, column), most), most);
    };
    const bool is_guarded
        = std::is_floating_point_v< sum > && facts.least < 0 && !usable.is_acyclic();
    const auto step = [&](sum distance, id arc)
    {
        if constexpr (std::is_floating_point_v< sum >)
            if (is_guarded)
                return plain(distance, arc)
                    + (g.tolerance_of(column) * std::abs(g.weight(arc, column))
                        + step_slack< sum > * std::abs(distance));
        return plain(distance, arc);
    };
    const auto relax = [&](id v, const entry& here, auto improve)
    {
        tree.note_negative(here.distance);
        for (const auto& in : g.into(v))
            if (const sum distance = step(here.distance, in.arc);
                usable.contains(in.tail) && tree.improves(in.tail, distance))
                improve(in.tail, { distance, along(here, in.arc, in.tail), in.arc });
    };
    if (usable.is_acyclic())
        return std::all_of(usable.from_target().begin(), usable.from_target().end(),
            [&](id v)
            {
                relax(v, tree[v], [&](id u, const entry& better) { tree.overwrite(u, better); });
                return work.proceed(meter::extension_work);
            });

    std::size_t settled = 0;
    id on_a_cycle = no_id;
    const auto expand = [&](id v, const entry& here)
    {
        if (facts.least < 0
            && (++settled % g.size() == 0
                || static_cast< double >(here.distance) < -facts.longest_path))
            on_a_cycle = detail::find_cycle(g, tree, work.memory());
        relax(v, here, [&](id u, const entry& better) { tree.improve(u, better); });
    };
    if (!tree.grow(
            work, expand, [&] { return on_a_cycle == no_id ? unreachable< sum > : bottom< sum >; }))
        return false;
    if (on_a_cycle == no_id && facts.least < 0)
        on_a_cycle = detail::find_cycle(g, tree, work.memory());
    if (on_a_cycle != no_id)
        return on_cycle(on_a_cycle), false;
    if (is_guarded)
        detail::add_up_again(g, tree, plain, work.memory());
    return true;
}

// Whether some cycle may cost nothing: one of arcs that all lie on cheapest paths, or nearly so.
// Going round it can lower a sum by rounding, again and again.
template < class Csr >
bool may_have_free_cycle(const Csr& g, const distance_tree< double >& tree, arena& memory)
{
    const auto is_tight = [&](id tail, id arc)
    {
        const double onward = tree.distance(g.heads[arc]);
        const double weight = static_cast< double >(g.weight(arc, 0));
        return tree.reaches(tail) && tree.reaches(g.heads[arc])
            && weight + onward - tree.distance(tail) <= 4 * g.tolerance_of(0) * g.size()
                * magnitude(weight, onward, tree.most_negative(), g.facts[0].least);
    };
    buffer< id > successors(memory, g.size(), 0);
    buffer< id > finished(memory);
    for (id v = 0; v < g.size(); ++v)
    {
        for (id a = g.first_out[v]; a != g.first_out[v + 1]; ++a)
            successors[v] += is_tight(v, a) ? 1U : 0U;
        if (successors[v] == 0)
            finished.push_back(v);
    }
    for (std::size_t i = 0; i < finished.size(); ++i)
        for (const auto& in : g.into(finished[i]))
            if (is_tight(in.tail, in.arc) && --successors[in.tail] == 0)
                finished.push_back(in.tail);
    return finished.size() != g.size();
}

} // namespace boost::spprc::detail

#endif

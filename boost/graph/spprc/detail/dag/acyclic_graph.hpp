// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DAG_ACYCLIC_GRAPH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DAG_ACYCLIC_GRAPH_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost::spprc::detail
{

// The vertices that lie between a source and its targets, numbered by their topological rank,
// each with the arcs that enter it. The source has rank 0.
//
// Ranks go by level, the number of arcs on the longest path from the source. Neighbours in that
// order rarely depend on each other, which suits threads, and fronts are not kept for long.
template < class Vertex, class Edge > class acyclic_graph
{
public:
    struct arc
    {
        id tail;
        Edge edge;
    };

    explicit acyclic_graph(arena& memory)
        : nodes_(memory), arcs_(memory), first_arc_(memory), rank_of_index_(memory)
    {
    }

    // Throws cycle_error. False if a limit interrupted it. Empty if no target can be reached.
    template < class IndexedGraph >
    bool build(const IndexedGraph& graph, Vertex source, span< const Vertex > targets, meter& work)
    {
        explorer< IndexedGraph > search(graph, work);
        return search.run(source, targets) && number(search, work);
    }

    // The same vertices and arcs with the target as the source. `forward` has one target.
    bool reverse(const acyclic_graph& forward, meter& work)
    {
        BOOST_ASSERT(forward.size() != 0 && forward.is_target(forward.size() - 1));
        const id n = forward.size();
        if (!nodes_.make_room(n) || !first_arc_.try_assign(std::size_t(n) + 2, 0)
            || !arcs_.try_assign(forward.arc_count(), arc { 0, Edge() }))
            return false;
        for (id v = 0; v < n; ++v)
        {
            const id old = n - 1 - v;
            nodes_.push_back({ forward.vertex(old), forward.index(old),
                forward.first_arc(old + 1) - forward.first_arc(old), old == 0 });
            first_arc_[v + 2] = first_arc_[v + 1] + forward.out_degree(old);
        }
        for (id v = 0; v < n && work.proceed(meter::extension_work); ++v)
            for (id a = forward.first_arc(n - 1 - v); a != forward.first_arc(n - v); ++a)
                arcs_[first_arc_[n - forward.arc_at(a).tail]++] = { v, forward.arc_at(a).edge };
        return !work.shared().stopped();
    }

    id size() const noexcept { return static_cast< id >(nodes_.size()); }
    std::size_t arc_count() const noexcept { return arcs_.size(); }
    const Vertex& vertex(id v) const noexcept { return nodes_[v].vertex; }
    id index(id v) const noexcept { return nodes_[v].index; }
    id out_degree(id v) const noexcept { return nodes_[v].out_degree; }
    bool is_target(id v) const noexcept { return nodes_[v].is_target; }

    // The arcs into v are numbered from first_arc(v) up to first_arc(v + 1), by rank of tail.
    id first_arc(id v) const noexcept { return first_arc_[v]; }
    const arc& arc_at(id a) const noexcept { return arcs_[a]; }

    // no_id for a vertex that is not between the source and a target.
    id rank(std::size_t index) const noexcept { return rank_of_index_[index]; }

private:
    struct node
    {
        Vertex vertex;
        id index;
        id out_degree;
        bool is_target;
    };

    // One depth-first search finds the order, the vertices that reach a target, and the cycles.
    // The first vertex found of a cyclic component is the head of a back arc and an ancestor of
    // the rest, so it learns whether the component reaches a target before it is finished.
    template < class IndexedGraph > struct explorer
    {
        struct found_vertex
        {
            Vertex vertex;
            id index;
            id first_arc, next_arc, last_arc;
            id level = 0;
            bool is_target = false, useful = false, finished = false, on_cycle = false;
        };

        struct found_arc
        {
            Vertex head;
            id head_id;
            Edge edge;
        };

        static constexpr id unseen_target = no_id - 1;

        const IndexedGraph& graph;
        meter& work;
        buffer< id > id_of_index { work.memory() };
        buffer< found_vertex > vertices { work.memory() };
        buffer< found_arc > arcs { work.memory() };
        buffer< id > stack { work.memory() };
        buffer< id > useful_in_postorder { work.memory() };

        explorer(const IndexedGraph& g, meter& w) : graph(g), work(w) { }

        bool run(Vertex source, span< const Vertex > targets)
        {
            const id n = graph.size();
            const id source_index = graph.index(source, n, "the source");
            if (!id_of_index.try_assign(n, no_id))
                return false;
            for (const Vertex& t : targets)
                id_of_index[graph.index(t, n, "the target")] = unseen_target;
            if (!discover(source, source_index))
                return false;
            while (!stack.empty())
                if (!advance(vertices[stack.back()]))
                    return false;
            return true;
        }

        bool discover(Vertex v, id index)
        {
            if (!vertices.make_room(1) || !stack.make_room(1)
                || !useful_in_postorder.make_room(stack.size() + 1))
                return false;
            const auto first = static_cast< id >(arcs.size());
            const bool listed = graph.for_each_out_edge(v,
                [&](const Edge& e, const Vertex& head)
                {
                    if (!arcs.make_room(1))
                        return false;
                    arcs.push_back({ head, no_id, e });
                    return true;
                });
            const bool is_target = id_of_index[index] == unseen_target;
            stack.push_back(id_of_index[index] = static_cast< id >(vertices.size()));
            vertices.push_back(
                { v, index, first, first, to_id(arcs.size(), "edges"), 0, is_target, is_target });
            return listed && work.proceed(4 * (arcs.size() - first + 1));
        }

        // Goes on with v's arcs until one leads to a new vertex, or finishes v.
        bool advance(found_vertex& v)
        {
            for (; v.next_arc != v.last_arc; ++v.next_arc)
            {
                found_arc& a = arcs[v.next_arc];
                const id index = graph.index(a.head, id_of_index.size());
                a.head_id = id_of_index[index];
                if (a.head_id >= unseen_target)
                    return discover(a.head, index);
                found_vertex& head = vertices[a.head_id];
                head.on_cycle |= !head.finished;
                v.useful |= head.useful;
            }
            if (v.useful && v.on_cycle)
                BOOST_THROW_EXCEPTION(cycle_error(v.index));
            v.finished = true;
            if (v.useful)
                useful_in_postorder.push_back(stack.back());
            stack.pop_back();
            return work.proceed(4);
        }

        // Calls `visit(arc, head)` for v's arcs to useful vertices.
        template < class Visit > bool for_each_useful_arc(const found_vertex& v, Visit visit)
        {
            for (id a = v.first_arc; a != v.last_arc; ++a)
                if (found_vertex& head = vertices[arcs[a].head_id]; head.useful)
                    visit(arcs[a], head);
            return work.proceed(2 * (v.last_arc - v.first_arc + 1));
        }
    };

    template < class Explorer > bool number(Explorer& search, meter& work)
    {
        using found_vertex = typename Explorer::found_vertex;
        using found_arc = typename Explorer::found_arc;
        const buffer< id >& postorder = search.useful_in_postorder;
        const std::size_t n = postorder.size();
        buffer< id > by_rank(work.memory());
        buffer< id > next(work.memory());
        if (!by_rank.try_overwrite(n) || !next.try_assign(n + 1, 0)
            || !first_arc_.try_assign(n + 1, 0) || !nodes_.make_room(n))
            return false;

        // From here on next_arc counts the arcs that enter a vertex.
        for (const id v : postorder)
            search.vertices[v].next_arc = 0;
        for (std::size_t i = n; i-- != 0;)
        {
            const found_vertex& v = search.vertices[postorder[i]];
            ++next[v.level + 1];
            const auto raise = [&](const found_arc&, found_vertex& head)
            {
                head.level = (std::max)(head.level, v.level + 1);
                ++head.next_arc;
            };
            if (!search.for_each_useful_arc(v, raise))
                return false;
        }
        for (std::size_t level = 1; level < n; ++level)
            next[level] += next[level - 1];
        for (std::size_t i = n; i-- != 0;)
            by_rank[next[search.vertices[postorder[i]].level]++] = postorder[i];

        rank_of_index_.swap(search.id_of_index);
        std::fill(rank_of_index_.begin(), rank_of_index_.end(), no_id);
        for (id rank = 0; rank < n; ++rank)
        {
            found_vertex& v = search.vertices[by_rank[rank]];
            rank_of_index_[v.index] = rank;
            first_arc_[rank + 1] = first_arc_[rank] + std::exchange(v.next_arc, first_arc_[rank]);
        }
        if (!arcs_.try_assign(first_arc_[n], arc { 0, Edge() }))
            return false;
        for (id rank = 0; rank < n; ++rank)
        {
            const found_vertex& v = search.vertices[by_rank[rank]];
            node& tail = nodes_.emplace_back(node { v.vertex, v.index, 0, v.is_target });
            const auto place = [&](const found_arc& a, found_vertex& head)
            {
                arcs_[head.next_arc++] = { rank, a.edge };
                ++tail.out_degree;
            };
            if (!search.for_each_useful_arc(v, place))
                return false;
        }
        return true;
    }

    buffer< node > nodes_;
    buffer< arc > arcs_;
    buffer< id > first_arc_;
    buffer< id > rank_of_index_;
};

} // namespace boost::spprc::detail

#endif

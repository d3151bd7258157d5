// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CSR_NEARBY_GRAPH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CSR_NEARBY_GRAPH_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/csr/csr_builder.hpp>
#include <boost/graph/spprc/detail/csr/distance_tree.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <vector>

namespace boost::spprc::detail
{

template < class Visit, class Edge, class... Maps >
BOOST_FORCEINLINE void for_each_weight(Visit visit, const Edge& e, const Maps&... maps)
{
    std::size_t column = 0;
    const auto read = [&](const auto& value)
    {
        using value_type = std::decay_t< decltype(value) >;
        if constexpr (std::is_arithmetic_v< value_type >)
            visit(column++, static_cast< double >(value));
        else
            for (const typename map_columns< value_type >::number x : value)
                visit(column++, static_cast< double >(x));
    };
    (read(detail::value_at(maps, e)), ...);
}

// What a problem says about the paths that it needs.
struct reach
{
    // They have at most `most` in this column. Column 0 stands for no limit.
    std::size_t column = 0;
    double most = top< double >;
    // The limit is the only rule, so a cheapest path that keeps it is the answer.
    bool takes_the_cheapest = false;
    // They are a front of two objectives, which has no point with more of the second than a
    // cheapest path.
    bool is_a_front = false;
};

// The part of a graph that the paths of a problem can touch, as a graph of its own. It lets a short
// trip cost in proportion to what it needs of a map.
template < class Graph > class nearby_graph : public csr_graph
{
    using vertex = typename Graph::vertex;

public:
    std::vector< typename Graph::edge > edges; // by arc
    id target = no_id; // the source is 0

    nearby_graph(const Graph& whole, meter& work) : graph_(whole), work_(work) { }

    // False where the whole graph is the better choice: the part is a good share of it, or has a
    // weight that needs a closer look. `all_are_plain()` tells whether no edge at all has such a
    // one. `t` is an index.
    template < class AllArePlain, class... Maps >
    bool explore(vertex s, id t, const reach& needs, AllArePlain all_are_plain, const Maps&... maps)
    {
        const auto within = [&](std::size_t column, double most, double detour)
        { return search(s, t, column, most * (1 + 1e-6) + 1e-6, detour, maps...); };
        const auto to_target
            = [&] { return search(s, t, 0, top< double >, 1, maps...) && all_are_plain(); };
        if (needs.column == 0)
            return needs.is_a_front && to_target() && within(1, tree_[target].along, top< double >)
                && copy();
        if (!within(needs.column, needs.most, needs.takes_the_cheapest ? loose : top< double >))
            return false;
        if (!needs.takes_the_cheapest
            || needs.most * (1 + 1e-5) + 1e-5 <= loose * tree_.distance(target))
            return copy();
        return ((to_target() && tree_[target].along * (1 + 1e-9) <= needs.most)
                   || within(1, needs.most, top< double >))
            && copy();
    }

    // The same for one weight and its limit, without a copy. After that, `contains` is valid.
    template < class Map > bool find_within(vertex s, id target_index, double most, const Map& map)
    {
        return search(s, target_index, 0, most, top< double >, map);
    }

    bool contains(const vertex& v) { return number_of(graph_.index(v, vertex_count_)) != no_id; }

    static bool is_plain(double weight) noexcept
    {
        return weight >= 0 && weight < exact_in_a_double;
    }

private:
    static constexpr double loose = 2; // a limit of this many times the least is likely not to bind
    static constexpr std::size_t page = 256;

    // The table has pages only where the search goes.
    BOOST_FORCEINLINE id& number_of(id index)
    {
        id& first = pages_[index / page];
        if (BOOST_UNLIKELY(first == no_id))
        {
            first = static_cast< id >(numbers_.size());
            numbers_.resize(numbers_.size() + page, no_id);
        }
        return numbers_[first + index % page];
    }

    // Dijkstra's algorithm in one column, as far as `most`, and as `detour` times the distance of
    // t. False if it gave up or did not get to t.
    template < class... Maps >
    bool search(vertex s, id t, std::size_t column, double most, double detour, const Maps&... maps)
    {
        pages_.assign(vertex_count_ / page + 1, no_id);
        numbers_.clear();
        found_.assign(1, s);
        number_of(graph_.index(s, vertex_count_, "the source")) = 0;
        target = number_of(t);

        bool is_promising = tree_.start(1, 0, 0, 0);
        const auto expand = [&](id v, const auto& here)
        {
            graph_.for_each_out_edge(vertex(found_[v]),
                [&](const auto& e, const vertex& head)
                {
                    auto next = here;
                    detail::for_each_weight(
                        [&](std::size_t c, double x)
                        {
                            next.distance += c == column ? x : 0;
                            next.along += c == 1 ? x : 0;
                            is_promising = is_promising && is_plain(x);
                        },
                        e, maps...);
                    if (!is_promising || !(next.distance <= most))
                        return true;
                    const id index = graph_.index(head, vertex_count_);
                    id& u = number_of(index);
                    if (u == no_id)
                    {
                        u = static_cast< id >(found_.size());
                        found_.push_back(head);
                        tree_.add_vertex();
                        target = index == t ? u : target;
                    }
                    if (tree_.improves(u, next.distance))
                        tree_.improve(u, next);
                    return true;
                });
            is_promising
                = is_promising && found_.size() <= vertex_count_ / (target == no_id ? 10 : 3);
        };
        const auto radius = [&]
        {
            return !is_promising                             ? bottom< double >
                : target == no_id || detour == top< double > ? most
                                                             : detour * tree_.distance(target);
        };
        return is_promising && tree_.grow(work_, expand, radius) && is_promising && target != no_id;
    }

    bool copy()
    {
        first_out.reserve(found_.size() + 1);
        heads.reserve(3 * found_.size());
        edges.reserve(3 * found_.size());
        for (const vertex& v : found_)
        {
            graph_.for_each_out_edge(v,
                [&](const auto& e, const vertex& head)
                {
                    if (const id u = number_of(graph_.index(head, vertex_count_)); u != no_id)
                    {
                        heads.push_back(u);
                        edges.push_back(e);
                    }
                    return true;
                });
            first_out.push_back(to_id(heads.size(), "edges"));
        }
        return !heads.empty(); // else it would not show how many columns there are
    }

    const Graph& graph_;
    meter& work_;
    id vertex_count_ = graph_.size();
    std::vector< id > pages_, numbers_;
    std::vector< vertex > found_; // by number
    distance_tree< double > tree_ { work_.memory() }; // along: column 1
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_RANKING_DISTINCT_SET_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_RANKING_DISTINCT_SET_HPP

#include <boost/container_hash/hash.hpp>
#include <boost/graph/spprc/detail/call/path_step.hpp>
#include <boost/graph/spprc/detail/call/result_order.hpp>
#include <boost/graph/spprc/detail/call/spelled_paths.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/core/option_parts.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

template < class Options >
inline constexpr bool wants_distinct = count_parts< Options, distinct_part > != 0;

// The answer to a distinct goal, from paths that come in any order and none of them twice.
template < class Resources, class Edge, class Goal > class distinct_set
{
public:
    using cost_type = typename goal_cost< Goal, Resources >::own;
    using tree = spelled_paths< Resources, Edge >;

    distinct_set(const Goal& goal, budget& limits) : goal_(goal), limits_(limits) { }

    std::size_t size() const noexcept { return paths_.size(); }
    cost_type cost_of(const Resources& end) const { return detail::cost_for(goal_, end); }

    // Whether no path that costs at least this is wanted any more.
    template < class Bound > bool excludes(Bound given) const
    {
        const auto bound = detail::as_number(given);
        return !detail::is_below_threshold(goal_, bound)
            || (size() == goal_.count && !is_less(bound, paths_.rbegin()->first));
    }

    // Returns the number of its edges.
    std::size_t add(const Resources& end, const path_step< Edge >* last)
    {
        std::vector< id > vertices;
        for (const auto* step = last; step != nullptr; step = step->previous)
            vertices.push_back(step->index);
        add(end, detail::edges_back(last), vertices);
        return vertices.size() - 1;
    }

    // The edges run from the target back. `vertices` are the indices of those on the path, in any
    // order. One path too many stops the budget.
    void add(const Resources& end, std::vector< Edge > edges, std::vector< id > vertices)
    {
        const cost_type cost = cost_of(end);
        if (excludes(cost))
            return;
        if (goal_.by_sets)
        {
            std::sort(vertices.begin(), vertices.end());
            vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
            if (const auto same_set = by_set_.find(vertices); same_set != by_set_.end())
            {
                if (!(cost < same_set->second->first))
                    return;
                erase(same_set->second);
            }
        }
        const auto added = paths_.emplace(cost, entry { { end, std::move(edges) }, nullptr });
        if (goal_.by_sets)
            added->second.set = &by_set_.emplace(std::move(vertices), added).first->first;
        charged_.add(bytes_of(added->second));
        if (size() > (std::min)(goal_.count, limits_.settings().path_limit))
        {
            if (size() <= goal_.count)
                limits_.stop(status::path_limit);
            erase(std::prev(paths_.end()));
        }
    }

    // Cheapest first. The paths stay where they are.
    void list(tree& out) const
    {
        for (const auto& each : paths_)
            out.front.push_back({ &each.second.path, 0 });
    }

private:
    struct entry
    {
        typename tree::path path;
        const std::vector< id >* set;
    };

    using place = typename std::multimap< cost_type, entry >::iterator;

    static std::size_t bytes_of(const entry& e) noexcept
    {
        return sizeof e + 64 + e.path.edges.size() * sizeof(Edge)
            + (e.set == nullptr ? 0 : 64 + e.set->size() * sizeof(id));
    }

    void erase(place at)
    {
        charged_.repay(bytes_of(at->second));
        if (at->second.set != nullptr)
            by_set_.erase(by_set_.find(*at->second.set));
        paths_.erase(at);
    }

    const Goal& goal_;
    budget& limits_;
    std::multimap< cost_type, entry > paths_;
    std::unordered_map< std::vector< id >, place, boost::hash< std::vector< id > > > by_set_;
    loan charged_ { limits_.memory() };
};

} // namespace boost::spprc::detail

#endif

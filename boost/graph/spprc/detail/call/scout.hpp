// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_SCOUT_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_SCOUT_HPP

#include <boost/graph/spprc/detail/call/best_so_far.hpp>
#include <boost/graph/spprc/detail/call/path_view.hpp>
#include <boost/graph/spprc/detail/core/object_pool.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <tuple>
#include <utility>

namespace boost::spprc::detail
{

inline constexpr auto any_path = [](const auto*) { return true; };

// An exact search can run long before its first complete path. A scout finds some path for a call
// that is stopped before then, among those for which `is_valid(last_step)`.
//
// It has no dominance. Instead only a few labels may leave each vertex. The first try lets one
// leave, and goes by the bounds. Later tries let 1, 5, 21 ... up to `widest` leave, and go breadth
// first. No try begins after `extensions` have been made. Its labels are no part of a call's
// counts.
template < class Model, class Goal, class Strategies, class IsValid >
void scout(const Model& model, Strategies strategies, id target, IsValid is_valid,
    best_so_far< Model, Goal >& best, budget& limits, id widest = 1,
    std::uint64_t extensions = ~std::uint64_t(0))
{
    using view = path_view< Model, Goal >;
    using step = path_step< typename Model::edge >;
    struct node
    {
        std::optional< typename Model::resources > resources;
        step last;
        id arcs;
    };

    meter work(limits);
    std::uint64_t made = 0;
    for (id width = 0; best.empty() && width <= widest && made <= extensions; width = 4 * width + 1)
    {
        object_pool< node > nodes(work.memory());
        buffer< std::tuple< id, double, std::uint64_t, node* > > waiting(work.memory());
        buffer< id > departures(work.memory());
        const auto is_closed = [&](id v) { return departures[v] >= (std::max)(width, id(1)); };
        const auto view_of = [&](node& n) {
            return view { model, best.goal(), target, *n.resources, n.last };
        };

        // Extends `from` along the last step, unless that is null. False at a limit.
        const auto arrive = [&](node* from, const step& by)
        {
            node* const n = nodes.take();
            if (n == nullptr || !waiting.make_room(1))
                return false;
            n->resources.emplace(from != nullptr ? std::as_const(*from->resources) : model.initial);
            n->last = by;
            n->arcs = from != nullptr && width != 0 ? from->arcs + 1 : 0;
            const view label = view_of(*n);
            bool is_wanted
                = (from == nullptr || model.extend(*n->resources, *from->resources, by.edge))
                && !strategies.prune(label);
            auto promise = static_cast< double >(detail::cost_for(best.goal(), *n->resources));
            if constexpr (Strategies::template has_bound< view >)
                is_wanted = is_wanted
                    && !label.goal_excludes(
                        promise = static_cast< double >(strategies.bound(label)));
            if (is_wanted && label.at_target() && is_valid(&n->last))
                best.offer(*n->resources, [&] { return detail::edges_back(&n->last); });
            if (is_wanted && (from == nullptr || !label.at_target()))
            {
                waiting.push_back({ n->arcs, promise, made, n });
                std::push_heap(waiting.begin(), waiting.end(), std::greater<>());
            }
            else
                nodes.give_back(n);
            ++made;
            return work.proceed(meter::extension_work);
        };

        bool goes_on = departures.try_assign(model.size(), 0)
            && arrive(nullptr, { nullptr, typename Model::edge(), model.source_index() });
        while (goes_on && !waiting.empty() && best.empty())
        {
            std::pop_heap(waiting.begin(), waiting.end(), std::greater<>());
            node& from = *std::get< 3 >(waiting.back());
            waiting.pop_back();
            if (is_closed(from.last.index) || strategies.prune_on_leaving(view_of(from)))
                continue;
            ++departures[from.last.index];
            goes_on = model.for_each_out_edge(view_of(from).vertex(),
                [&](const auto& e, const auto& head)
                {
                    const id v = model.index(head, departures.size());
                    return (v != target && is_closed(v)) || arrive(&from, { &from.last, e, v });
                });
        }
    }
}

} // namespace boost::spprc::detail

#endif

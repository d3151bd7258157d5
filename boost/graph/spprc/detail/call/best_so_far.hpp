// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_BEST_SO_FAR_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_BEST_SO_FAR_HPP

#include <boost/graph/spprc/detail/call/outputs.hpp>
#include <boost/graph/spprc/detail/call/result_order.hpp>
#include <boost/graph/spprc/detail/call/spelled_paths.hpp>

#include <algorithm>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// The best path that a call has met, spelled out so that it outlives the pass that found it. If the
// call is stopped, it goes before whatever the last pass has to show.
template < class Model, class Goal > class best_so_far
{
    using container = typename Model::resources;

public:
    std::optional< container > end;
    std::vector< typename Model::edge > edges; // from the target back

    best_so_far(const Model& model, const Goal& goal) noexcept : model_(model), goal_(goal) { }

    bool empty() const noexcept { return !end; }
    const Goal& goal() const noexcept { return goal_; }

    bool is_improved_by(const container& resources) const
    {
        return detail::is_below_threshold(goal_, detail::cost_for(goal_, resources))
            && (empty() || detail::ranks_before(goal_, resources, *end));
    }

    // `spell()` gives the path's edges, from the target back.
    template < class Spell > void offer(const container& resources, Spell spell)
    {
        if (!is_improved_by(resources))
            return;
        end.emplace(resources);
        edges = spell();
    }

    // Hands on a front that is in its final order, with this path first if it `may_lead` and is
    // better than all of them.
    template < class Label, class Tree, class Output >
    void deliver(
        id index, const buffer< Label >& front, const Tree& tree, bool may_lead, Output& output)
    {
        if (!may_lead || empty()
            || (!front.empty()
                && !detail::ranks_before(goal_, *end, std::as_const(tree.resources(front[0])))))
            return output.add(index, front, tree);

        spelled_paths< container, typename Model::edge > all;
        all.add(*end) = edges;
        for (const Label& label : front)
            if (!model_.dominance(*end, const_cast< container& >(tree.resources(label))))
                all.add(tree.resources(label)) = detail::trace_back(tree, label);
        if constexpr (!std::is_same_v< Goal, whole_front >)
            all.front.truncate((std::min)(all.front.size(), goal_.count));
        output.add(index, all.front, all);
    }

private:
    const Model& model_;
    const Goal& goal_;
};

} // namespace boost::spprc::detail

#endif

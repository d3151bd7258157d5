// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_BEST_SO_FAR_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_BEST_SO_FAR_HPP

#include <boost/graph/spprc/detail/call/result_order.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// The best path that a call has met, spelled out so that it outlives the pass that found it. It is
// used only if the call is stopped, to put it before whatever the last pass has to show.
template < class Model, class Goal > class best_so_far
{
    using container = typename Model::resources;
    using edge_type = typename Model::edge;

public:
    best_so_far(const Model& model, const Goal& goal) noexcept : model_(model), goal_(goal) { }

    bool empty() const noexcept { return !resources_; }
    auto cost() const { return detail::cost_for(goal_, *resources_); }
    const Goal& goal() const noexcept { return goal_; }
    const std::vector< edge_type >& edges() const noexcept { return edges_; }

    bool is_improved_by(const container& resources) const
    {
        return detail::is_below_threshold(goal_, detail::cost_for(goal_, resources))
            && (empty() || detail::ranks_before(goal_, resources, *resources_));
    }

    // `tree` explains the label, as for an output.
    template < class Label, class Tree > void offer(Label label, const Tree& tree)
    {
        if (!is_improved_by(tree.resources(label)))
            return;
        resources_.emplace(std::as_const(tree.resources(label)));
        for (edges_.clear(); !tree.is_root(label); label = tree.parent(label))
            edges_.push_back(tree.edge(label));
    }

    // Hands on a front that is in its final order, with this path first if `is_stopped` and it is
    // better than all of them.
    template < class Label, class Tree, class Output >
    void deliver(
        id index, const buffer< Label >& front, const Tree& tree, bool is_stopped, Output& output)
    {
        using both = with_own_path< Label, Tree >;
        buffer< typename both::handle > all(front.memory());
        const bool leads = is_stopped && !empty()
            && (front.empty()
                || detail::ranks_before(
                    goal_, *resources_, std::as_const(tree.resources(front[0]))));
        if (leads)
            all.push_back({ Label(), 0 });
        for (const Label& label : front)
            if (!leads
                || !model_.dominance(*resources_, const_cast< container& >(tree.resources(label))))
                all.push_back({ label, both::not_own });
        if constexpr (!std::is_same_v< Goal, whole_front >)
            all.truncate((std::min)(all.size(), goal_.count));
        output.add(index, all, both { *this, tree });
    }

private:
    // An engine's tree of paths, and this one beside it.
    template < class Label, class Tree > struct with_own_path
    {
        static constexpr std::size_t not_own = ~std::size_t(0);

        struct handle
        {
            Label label;
            std::size_t step;
        };

        const best_so_far& own;
        const Tree& tree;

        const container& resources(const handle& h) const
        {
            return h.step == not_own ? tree.resources(h.label) : *own.resources_;
        }
        bool is_root(const handle& h) const
        {
            return h.step == not_own ? tree.is_root(h.label) : h.step == own.edges_.size();
        }
        edge_type edge(const handle& h) const
        {
            return h.step == not_own ? tree.edge(h.label) : own.edges_[h.step];
        }
        handle parent(const handle& h) const
        {
            return h.step == not_own ? handle { tree.parent(h.label), not_own }
                                     : handle { h.label, h.step + 1 };
        }
        std::uint64_t number(const handle& h) const
        {
            return h.step == not_own ? tree.number(h.label) : ~std::uint64_t(h.step);
        }
    };

    const Model& model_;
    const Goal& goal_;
    std::optional< container > resources_;
    std::vector< edge_type > edges_; // from the target back
};

} // namespace boost::spprc::detail

#endif

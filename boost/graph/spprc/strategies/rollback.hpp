// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_STRATEGIES_ROLLBACK_HPP
#define BOOST_GRAPH_SPPRC_STRATEGIES_ROLLBACK_HPP

#include <boost/graph/spprc/described.hpp>
#include <boost/graph/spprc/strategies/forbid_cycles.hpp>

#include <algorithm>
#include <memory>
#include <numeric>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::spprc
{

namespace detail
{

template < class Description > class rollback_strategy : public forbid_cycles
{
public:
    using rule_type = rollback_strategy;
    static constexpr const char* part_name = "rollback";

    static constexpr bool drops_dominated_paths = true;

    explicit rollback_strategy(Description d) : description_(std::move(d)) { }

    template < class Search > void start(const Search& search)
    {
        const auto made = std::make_shared< tables >();
        tables_ = made;
        // A shortcut may end in another state.
        search.work().shared().note_unused(part_name, Description::has_state);
        if (Description::has_state
            || !description_reader(made->g, search.model(), description_,
                static_cast< id >(search.target_index()), search.work())
                    .read())
            return;
        made->by_head.resize(made->g.heads.size());
        std::iota(made->by_head.begin(), made->by_head.end(), id(0));
        for (id v = 0; v < made->g.size(); ++v)
            std::sort(made->by_head.data() + made->g.first_out[v],
                made->by_head.data() + made->g.first_out[v + 1],
                [&heads = made->g.heads](id a, id b)
                { return std::pair(heads[a], a) < std::pair(heads[b], b); });
    }

    template < class Label > bool prune(const Label& label) const
    {
        if (forbid_cycles::prune(label))
            return true;
        const auto* const middle = label.last_step().previous;
        if (Description::has_state || middle == nullptr || middle->previous == nullptr)
            return false;
        const described_graph& g = tables_->g;
        const id from = g.number_of_index[middle->previous->index];
        const id to = g.number_of_index[label.index()];
        const id* const end = tables_->by_head.data() + g.first_out[from + 1];
        const auto cost = [&](const auto& e)
        {
            return static_cast< double >(
                description_.cost_at(label.model().g, description_.state_of(label.resources()), e));
        };
        const double detour = cost(middle->edge) + cost(label.last_step().edge);
        for (const id* a = std::partition_point(tables_->by_head.data() + g.first_out[from], end,
                 [&](id arc) { return g.heads[arc] < to; });
             a != end && g.heads[*a] == to; ++a)
            if (g.weights[*a] <= detour
                && shortcut_dominates(label, *middle->previous, *a - g.first_out[from]))
                return true;
        return false;
    }

private:
    struct tables
    {
        described_graph g;
        std::vector< id > by_head; // each vertex's arcs
    };

    // Follows the path up to `before`, and then the out-edge with this number among those that are
    // allowed.
    template < class Label, class Step >
    static bool shortcut_dominates(const Label& label, const Step& before, id number)
    {
        const auto& model = label.model();

        auto edges = detail::edges_from_source(&before);
        model.for_each_out_edge(
            edges.empty() ? model.source : detail::head_of(edges.back(), model.g),
            [&](const auto& e, const auto&)
            { return number-- != 0 || (edges.push_back(e), false); });
        label.report_work(meter::extension_work * edges.size());
        auto end = model.follow(edges);

        return end && model.dominance(*end, label.resources());
    }

    Description description_;
    std::shared_ptr< const tables > tables_;
};

} // namespace detail

/// For the pulse (Lozano, Duque and Medaglia, 2016): drops a path that ends i, j, k if going from i
/// straight to k dominates it. It includes forbid_cycles.
///
/// `description` is the result of described(...), and only says where a shortcut is worth trying.
/// Your extension and dominance decide, so the rule needs no triangle inequality.
template < class Described > auto rollback(const Described& description)
{
    static_assert(std::is_base_of_v< detail::described_part, Described >,
        "rollback takes the result of described(...)");
    return detail::rollback_strategy(description.description());
}

} // namespace boost::spprc

#endif

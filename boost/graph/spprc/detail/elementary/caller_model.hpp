// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_CALLER_MODEL_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_CALLER_MODEL_HPP

#include <boost/graph/spprc/detail/buckets/label_model.hpp>
#include <boost/graph/spprc/detail/call/label_kinds.hpp>
#include <boost/graph/spprc/detail/call/path_view.hpp>
#include <boost/graph/spprc/detail/call/result_order.hpp>
#include <boost/graph/spprc/detail/call/strategy_list.hpp>
#include <boost/graph/spprc/detail/core/object_pool.hpp>
#include <boost/graph/spprc/detail/described/described_graph.hpp>
#include <boost/graph/spprc/detail/front/live_fronts.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <vector>

namespace boost::spprc::detail
{

// The arguments of an elementary_spprc call as a label_model. This is all of the elementary engine
// that is compiled for a caller's types. `Labels` is a kind of label_kinds.hpp, and `edges` has the
// edge of each arc of `g`.
template < class Model, class Labels, class Description, class Goal, class Strategies >
class caller_model final : public label_model
{
    using container = typename Model::resources;
    using edge = typename Model::edge;
    using dominance = typename Model::dominance_function;

    static constexpr bool has_strategies = !std::is_same_v< Strategies, strategy_list<> >;

    struct no_step
    {
    };

    struct own_label : label
    {
        std::optional< typename Labels::label > value;
        std::conditional_t< has_strategies, path_step< edge >, no_step > step;
    };

public:
    caller_model(const Model& model, Labels& labels, const Description& described, const Goal& goal,
        Strategies& strategies, const described_graph& g, const std::vector< edge >& edges,
        budget& limits)
        : model_(model), labels_(labels), described_(described), goal_(goal),
          strategies_(strategies), g_(g), edges_(edges), limits_(limits),
          pool_(std::in_place, limits.memory())
    {
        resources.resize(g.resources.size());
        is_watched = has_strategies || !Labels::thread_safe;
        if constexpr (is_componentwise< dominance >)
            most_lanes = dominance::template layout< container >::most_lanes + 1;
    }

    label* first() override
    {
        own_label* const to = pool_->take();
        if (to == nullptr)
            return nullptr;
        to->value.emplace(labels_.first());
        if constexpr (has_strategies)
            to->step = { nullptr, edge(), g_.index_of[0] };
        return arrive(*to);
    }

    label* extend(label& parent, id arc) override
    {
        auto& from = static_cast< own_label& >(parent);
        own_label* const to = pool_->take();
        if (to == nullptr)
            return nullptr;
        if (!step(to->value, *from.value, arc))
            return release(to), nullptr;
        if constexpr (has_strategies)
            to->step = is_empty_path(arc)
                ? from.step
                : path_step< edge > { &from.step, edges_[arc], g_.index_of[g_.heads[arc]] };
        return arrive(*to);
    }

    void release(label* l) override
    {
        static_cast< own_label* >(l)->value.reset();
        pool_->give_back(static_cast< own_label* >(l));
    }

    void release_all() override { pool_.emplace(limits_.memory()); }

    bool take_turn(label& l, bool is_dominated) override
    {
        auto& own = static_cast< own_label& >(l);
        const auto goes_on = [&]
        {
            if constexpr (has_strategies)
                return !is_dominated && !strategies_.prune_on_leaving(view_of(own));
            else
                return !is_dominated;
        };
        // A visitor hears nothing after the search has been stopped.
        return limits_.stopped() ? Labels::thread_safe && goes_on()
                                 : labels_.take_turn(*own.value, 0, goes_on);
    }

    bool dominates(label& a, label& b) override
    {
        return static_cast< bool >(model_.dominance(of(a), of(b)));
    }

    bool precedes(label& a, label& b) override
    {
        return detail::ranks_before(goal_, std::as_const(of(a)), std::as_const(of(b)));
    }

    run_time_layout write_lanes([[maybe_unused]] label& l, [[maybe_unused]] int leniency,
        [[maybe_unused]] screen_lane* lanes) override
    {
        if constexpr (is_componentwise< dominance >)
            return model_.dominance.write_lanes(std::as_const(of(l)), leniency, lanes);
        else
            return {};
    }

    bool is_empty_path(id arc) const noexcept { return arc == 0 && g_.allows_loops; }

    // The container at the end of these arcs. No limit keeps it from being made.
    std::optional< container > follow(const std::vector< id >& arcs)
    {
        std::optional< typename Labels::label > labels[2];
        labels[0].emplace(labels_.first());
        for (std::size_t i = 0; i < arcs.size(); ++i)
            if (!step(labels[(i + 1) % 2], *labels[i % 2], arcs[i]))
                return std::nullopt;
        return std::optional< container >(
            std::in_place, std::as_const(Labels::resources(*labels[arcs.size() % 2])));
    }

private:
    path_view< Model, Goal > view_of(own_label& own) const noexcept
    {
        return { model_, goal_, g_.index_of[g_.target], of(own), own.step };
    }

    static container& of(label& l) noexcept
    {
        return Labels::resources(*static_cast< own_label& >(l).value);
    }

    BOOST_FORCEINLINE bool step(
        std::optional< typename Labels::label >& to, typename Labels::label& from, id arc)
    {
        if (BOOST_UNLIKELY(is_empty_path(arc)))
            return to.emplace(std::as_const(from)), true;
        const edge& e = edges_[arc];
        to.emplace(labels_.child(from, e, detail::head_of(e, model_.g)));
        if (!labels_.extend(*to, from, e))
            return false;
        described_.require_kept(
            model_, Labels::resources(from), Labels::resources(*to), e, g_.index_of[g_.target]);
        return true;
    }

    // A cost that is infinite still has to be less than that of an infeasible path.
    double counted(double cost) const noexcept
    {
        return (std::min)(cost - g_.start_cost, infinite_weight * infinite_weight);
    }

    BOOST_FORCEINLINE label* arrive(own_label& own)
    {
        const container& here = Labels::resources(*own.value);
        detail::check_declared(model_.dominance, here);
        if constexpr (has_strategies)
        {
            const auto view = view_of(own);
            if (strategies_.prune(view))
                return release(&own), nullptr;
            if constexpr (Strategies::template has_bound< path_view< Model, Goal > >)
                bound = counted(rounded_down< double >(strategies_.bound(view)));
        }
        own.cost = counted(static_cast< double >(described_.cost_of(here)));
        described_.for_each_number(here,
            [this](const auto&, std::size_t, std::size_t slot, auto x)
            { resources[slot] = rounded_down< double >(x); });
        return &own;
    }

    const Model& model_;
    Labels& labels_;
    const Description& described_;
    const Goal& goal_;
    Strategies& strategies_;
    const described_graph& g_;
    const std::vector< edge >& edges_;
    budget& limits_;
    std::optional< object_pool< own_label > > pool_;
};

} // namespace boost::spprc::detail

#endif

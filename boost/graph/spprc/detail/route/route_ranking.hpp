// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_RANKING_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_RANKING_HPP

#include <boost/graph/spprc/detail/buckets/model_gate.hpp>
#include <boost/graph/spprc/detail/ranking/path_ranking.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <memory>
#include <vector>

namespace boost::spprc::detail
{

struct own_value
{
    double operator()(double cost) const noexcept { return cost; }
};

// The answer to a distinct goal, with a cost in the place of each container.
using ranked_routes = distinct_set< double, id, distinct_paths< own_value > >;

// Ranks the paths of a forward labeling that has ended. To path_ranking it is the model and the
// kind of label, whose steps and dominance must be exactly those of the labeling.
template < class Lazy > class route_ranking
{
    struct releaser
    {
        label_model* model;

        void operator()(label_model::label* l) const { model->release(l); }
    };

public:
    using vertex = id;
    using edge = id;

    struct label
    {
        route_label value;
        id at;
        std::vector< cut_counters::word > counters;
        std::unique_ptr< label_model::label, releaser > own;
    };

    // The labeling was on `problem`, which has some of the arcs of `whole`.
    route_ranking(const route_problem& whole, const route_problem& problem, const ng_sets& ng,
        label_model& model, model_gate& gate, budget& limits)
        : arcs_(whole.arcs), p_(problem), ng_(ng), model_(model), gate_(gate), limits_(limits)
    {
    }

    bool run(const buffer< route_step >& steps, ranked_routes& found,
        const std::function< bool(const std::vector< id >&) >& is_valid,
        const std::function< bool() >& may_go_on)
    {
        extended_paths< id, id > kept(limits_.memory());
        for (const route_step& step : steps)
        {
            const auto* const a = step.arc == no_id ? nullptr : &p_.arcs[step.arc];
            const id v = a == nullptr ? p_.source : a->head;
            if (kept.add({ step.previous, v, v, a == nullptr ? no_id : a->number }) == no_id)
                return true;
        }
        const auto dominates = [&](label& a, label& b)
        {
            return gate_.settled.dominates(a.value, a.counters.data(), *a.own,
                gate_.unreachable.added_to(b.at, b.value), b.counters.data(), *b.own);
        };
        return path_ranking(*this, *this, dominates, kept, p_.target, false, found, limits_)
            .run([&](const auto* last) { return is_valid(detail::edges_from_source(last)); },
                may_go_on);
    }

    id size() const noexcept { return p_.size(); }
    static id index(id v, std::size_t) noexcept { return v; }

    template < class Visit > void for_each_out_edge(id v, Visit visit) const
    {
        for (const auto& a : p_.out(v))
            if (!visit(a.number, a.head))
                return;
    }

    static double& resources(label& l) noexcept { return l.value.state.cost; }

    label first() const
    {
        return { { p_.start(), {} }, p_.source,
            std::vector< cut_counters::word >(p_.cuts == nullptr ? 0 : p_.cuts->words()),
            { model_.first(), { &model_ } } };
    }

    bool may_enter(const label& from, id arc, id head) const noexcept
    {
        const id item = arcs_[arc].item;
        return from.own && head != p_.source
            && (item == p_.no_item
                || (item != p_.item_at[from.at]
                    && !from.value.remembers(ng_.position(from.at, item))));
    }

    label child(const label& from, id, id head) const
    {
        return { { from.value.state, {} }, head, from.counters, { nullptr, { &model_ } } };
    }

    bool extend(label& to, label& from, id arc) const
    {
        const auto& a = arcs_[arc];
        route_problem::state& state = to.value.state;
        if (p_.cuts != nullptr)
            state.cost += p_.cuts->count(to.counters.data(), p_.item_at[from.at]);
        const route_problem::state start = state;
        if (state.cost == top< double > || !p_.advance(state, a))
            return false;
        to.own.reset(gate_.extend({ from.own.get() }, start, a, state).own);
        if (!to.own)
            return false;
        ng_sets::item_list list;
        ng_.pass_on(ng_.remembered(from.at, from.value, list), a, to.value);
        if (p_.cuts == nullptr)
            return true;
        p_.cuts->forget(to.counters.data(), a.item);
        state.cost += p_.has_arc_items ? p_.cuts->count(to.counters.data(), a.item) : 0;
        return state.cost
            != top< double > && (a.head != p_.target || p_.cuts->can_end(to.counters.data()));
    }

private:
    const std::vector< route_problem::arc >& arcs_;
    const route_problem& p_;
    const ng_sets& ng_;
    label_model& model_;
    model_gate& gate_;
    budget& limits_;
};

} // namespace boost::spprc::detail

#endif

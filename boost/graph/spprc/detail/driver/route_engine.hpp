// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DRIVER_ROUTE_ENGINE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DRIVER_ROUTE_ENGINE_HPP

#include <boost/graph/spprc/detail/buckets/route_builder.hpp>
#include <boost/graph/spprc/detail/csr/s_t_subgraph.hpp>
#include <boost/graph/spprc/detail/driver/decremental_search.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Prepares a numeric problem for the decremental search, as the plan says.
template < class Lazy > class route_engine
{
public:
    route_engine(
        numeric_problem& problem, label_model& model, const route_request& request, budget& limits)
        : g_(problem), model_(model), request_(request), settings_(request.settings),
          limits_(limits), work_(limits)
    {
    }

    std::vector< found_route > solve()
    {
        if (g_.target == no_id)
            return {};
        // Arcs of infinite cost would blur the bounds, and matter only if finite paths are too few.
        const bool has_huge_sums = counts_as_infinite(g_.facts[0].longest_path);
        search(has_huge_sums);
        if (g_.has_infinite_costs && !has_huge_sums && !limits_.stopped()
            && counts_as_infinite(request_.goal.threshold)
            && (goal_paths_ < (settings_.effort == effort::optimum ? request_.goal.count : 1)
                || counts_as_infinite(found_[goal_paths_ - 1].cost)))
            search(true);
        limits_.raise_lower_bound(g_.start_cost + lower_bound_);
        return std::move(found_);
    }

private:
    void search(bool keeps_infinite_costs)
    {
        route_model routes = route_builder(g_, keeps_infinite_costs).build(work_);
        route_problem& p = routes.problem;
        if (limits_.stopped())
            return;
        const cut_counters cuts(
            request_.cuts, request_.pairs, p.no_item, request_.item_limit, false);
        p.count(cuts);
        // What a set of vertices pays must not depend on their order.
        std::optional< cut_counters > full;
        if (request_.goal.by_sets && p.cuts != nullptr)
            full.emplace(request_.cuts, request_.pairs, p.no_item, request_.item_limit, true);

        const bounding bounds = limits_.plan(facts_about(p)).bounds;
        model_pass base;
        if (bounds == bounding::lagrangian && !prepare_sweep(base))
            return;
        route_request request = request_;
        if (bounds != bounding::backward_labels || settings_.effort == effort::heuristic
            || settings_.effort == effort::ng_routes)
            limits_.note_unused("warm_start", std::exchange(request.warm, nullptr) != nullptr);
        for (auto& vertices : request.starts)
            vertices.back() = p.target;

        route_state< Lazy > state { routes, full ? &*full : p.cuts, model_, request, resolution(p),
            bounds == bounding::backward_labels, base, limits_ };
        route_answer answer = detail::decremental_search(state);
        lower_bound_ = answer.lower_bound;
        if (limits_.stopped() && answer.routes.empty())
            return;
        BOOST_ASSERT(answer.goal_paths <= answer.routes.size());
        goal_paths_ = answer.goal_paths;
        found_ = routes.in_numeric_arcs(std::move(answer.routes));
    }

    unsigned facts_about(const route_problem& p)
    {
        if (settings_.method != elementary_method::automatic
            || settings_.effort == effort::ng_routes)
            return fact::none;
        if (p.size() <= tuning::most_for_tiny && settings_.effort == effort::optimum)
            return fact::tiny;
        const bool is_acyclic = g_.source != g_.target && p.size() >= tuning::fewest_for_a_sweep
            && p.has_own_items && !counts_as_infinite(g_.facts[0].longest_path)
            && bounds_.find_order(g_, work_) && bounds_.is_acyclic()
            && bounds_.is_between(g_.source);
        return is_acyclic ? fact::acyclic : fact::none;
    }

    bool prepare_sweep(model_pass& base)
    {
        if (bounds_.bound_resources(work_))
            bounds_.bound_cost(work_);
        rank_.assign(g_.size(), 0);
        const auto& order = bounds_.from_target();
        for (std::size_t i = 0; i < order.size(); ++i)
            rank_[order[i]] = static_cast< id >(order.size() - 1 - i);
        base.bounds = &bounds_;
        base.rank = rank_.data();
        base.start_cost = g_.start_cost;
        return !limits_.stopped();
    }

    cost_resolution resolution(const route_problem& p) const noexcept
    {
        const bool is_small = p.longest + std::abs(g_.start_cost) < exact_in_a_double;
        return { g_.has_whole_costs && p.has_whole_costs && is_small,
            g_.cost_slack > slack< double > ? 1e-6 : tolerance< double >, g_.start_cost,
            g_.cost_drift, g_.has_whole_costs, g_.has_whole_costs && !is_small, request_.goal.gap };
    }

    numeric_problem& g_;
    label_model& model_;
    const route_request& request_;
    const elementary_settings& settings_;
    budget& limits_;
    meter work_;

    walk_bounds bounds_;
    std::vector< id > rank_;

    std::vector< found_route > found_;
    std::size_t goal_paths_ = 0; // the others are extra
    double lower_bound_ = bottom< double >;
};

template < class Lazy >
std::vector< found_route > solve_routes(
    numeric_problem& problem, label_model& model, const route_request& request, budget& limits)
{
    return route_engine< Lazy >(problem, model, request, limits).solve();
}

} // namespace boost::spprc::detail

#endif

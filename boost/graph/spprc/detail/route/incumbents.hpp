// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_INCUMBENTS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_INCUMBENTS_HPP

#include <boost/graph/spprc/detail/buckets/label_model.hpp>
#include <boost/graph/spprc/detail/buckets/ng_sets.hpp>
#include <boost/graph/spprc/detail/route/local_search.hpp>
#include <boost/graph/spprc/detail/route/route_pool.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// What became of a path that was offered as a solution.
enum class verdict
{
    accepted,
    has_cycle,
    over_a_limit, // that the relaxation did not watch
    refuted // by the model, or it costs more there
};

// Checks paths against the model, keeps the best, and finds more of them by local search.
class incumbents
{
public:
    route_pool pool;

    // After over_a_limit: a relaxed resource, or their count for the second one.
    std::size_t violated = 0;

    // The least that a path which the model has refuted costs in the numeric problem. No relaxation
    // can bound the optimum from any higher.
    double least_refuted = top< double >;

    bool has_refuted() const noexcept { return least_refuted != top< double >; }
    void refute(double cost) noexcept { least_refuted = (std::min)(least_refuted, cost); }

    // `cuts` count for the true cost.
    incumbents(const route_model& routes, const cut_counters* cuts, const ng_sets& ng,
        label_model& model, route_pool empty, bool allows_cycles, budget& limits)
        : pool(std::move(empty)), m_(routes), p_(routes.problem), cuts_(cuts), ng_(ng),
          model_(model), allows_cycles_(allows_cycles), limits_(limits)
    {
    }

    // The pool gets it if it is feasible.
    verdict offer(const std::vector< id >& path)
    {
        if (!allows_cycles_ && ng_.has_cycle(path))
            return verdict::has_cycle;
        const auto end = p_.follow(path);
        violated = end ? m_.first_violated(path) : m_.relaxed.size();
        if (!end || violated != m_.relaxed.size())
            return verdict::over_a_limit;
        if (!pool.wants(end->cost))
            return verdict::accepted;
        route found { *end, path };
        const double margin = pool.resolution(found) / 2;
        found.end.cost = true_cost(path);
        const bool keeps_its_cost = found.end.cost <= end->cost + margin;
        if (pool.wants(found.end.cost))
            pool.add(std::move(found));
        if (!keeps_its_cost)
            refute(end->cost);
        return keeps_its_cost ? verdict::accepted : verdict::refuted;
    }

    // For a path that a labeling on the model has found.
    verdict keep(double cost, const std::vector< id >& path)
    {
        if (!allows_cycles_ && ng_.has_cycle(path))
            return verdict::has_cycle;
        if (pool.wants(cost))
            pool.add({ { cost, {} }, path });
        return verdict::accepted;
    }

    // Tries the ways along these vertices, of which there are several where arcs are parallel.
    void offer_vertices(const std::vector< id >& vertices)
    {
        std::vector< route > ways { { p_.start(), {} } };
        for (std::size_t i = 1; i < vertices.size(); ++i)
        {
            std::vector< route > longer;
            const auto* const last = p_.out(vertices[i - 1]).end();
            for (const auto* a = p_.find(vertices[i - 1], vertices[i]);
                 a != nullptr && a != last && a->head == vertices[i]; ++a)
                for (route way : ways)
                    if (way.arcs.push_back(a->number); p_.advance(way.end, *a))
                        longer.push_back(std::move(way));
            ways = promising(std::move(longer));
        }
        for (const route& way : ways)
            offer(way.arcs);
    }

    void offer_greedy_path()
    {
        if (const std::vector< id > path = search_.greedy_path(); !path.empty())
            offer(path);
    }

    std::vector< id > vertices_of(const std::vector< id >& path) const
    {
        std::vector< id > vertices { p_.source };
        for (const id a : path)
            vertices.push_back(p_.arcs[a].head);
        return vertices;
    }

    // The local search cannot see what cuts cost, so with those it would only be misled.
    void improve(const std::vector< id >& vertices, std::size_t tries)
    {
        if (p_.cuts != nullptr)
            return;
        meter work(limits_);
        search_.improve(
            vertices, tries, work, [this](double cost) { return pool.wants(cost); },
            [this](const std::vector< id >& path) { offer(path); });
    }

    void improve_best(std::size_t tries)
    {
        if (!pool.empty() && tries != 0)
            improve(vertices_of(pool.best().arcs), tries);
    }

private:
    // Infinite if the path is infeasible.
    double true_cost(const std::vector< id >& path)
    {
        const double cost = follow(path);
        if (cuts_ == nullptr || cost == top< double >)
            return cost;
        return cost + cuts_->penalty_along(path, [this](id a) { return p_.arcs[a].item; });
    }

    double follow(const std::vector< id >& path)
    {
        labels_.assign(1, model_.first());
        for (std::size_t i = 0; i < path.size() && labels_.back() != nullptr; ++i)
            labels_.push_back(!model_.is_watched || model_.take_turn(*labels_.back(), false)
                    ? model_.extend(*labels_.back(), m_.numeric_arcs[path[i]])
                    : nullptr);
        const double cost = labels_.back() == nullptr ? top< double > : labels_.back()->cost;
        for (label_model::label* const l : labels_)
            if (l != nullptr)
                model_.release(l);
        return cost;
    }

    // The cheapest few that the model allows.
    std::vector< route > promising(std::vector< route > ways)
    {
        if (ways.size() <= 1)
            return ways;
        std::vector< std::pair< double, std::size_t > > costs;
        for (std::size_t i = 0; i < ways.size(); ++i)
            costs.emplace_back(follow(ways[i].arcs), i);
        std::sort(costs.begin(), costs.end());
        std::vector< route > kept;
        for (const auto& [cost, i] : costs)
            if (cost != top< double > && kept.size() < 64)
                kept.push_back(std::move(ways[i]));
        return kept;
    }

    const route_model& m_;
    const route_problem& p_;
    const cut_counters* cuts_;
    const ng_sets& ng_;
    label_model& model_;
    bool allows_cycles_;
    budget& limits_;
    local_search search_ { p_, limits_.memory() };
    std::vector< label_model::label* > labels_;
};

} // namespace boost::spprc::detail

#endif

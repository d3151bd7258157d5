// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_VRPTW_NODE_HPP
#define BOOST_SPPRC_EXAMPLE_VRPTW_NODE_HPP

#include "pricing.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <limits>
#include <memory>
#include <set>
#include <utility>
#include <vector>

// One node of the search tree, and column generation there.

namespace vrptw
{

struct progress
{
    int round;
    double objective;
    std::size_t columns;
    const char* pricer;
    double reduced_cost;
};

struct node
{
    const network* net;
    master lp;
    edge_flags forbidden;
    double bound = 0;

    // Once the routes that matter have been enumerated, pricing is a look through these.
    std::shared_ptr< const std::vector< route > > enumerated;
    std::vector< const route* > pool;

    std::vector< double > centre; // of the box for the duals
    seconds proof_time {}; // of the last exact pricing

    explicit node(const network& n) : net(&n), lp(n), forbidden(n.distances.size()) { }

    // Until no route improves the master, or its bound is `enough`. It gives up, and returns false,
    // once a few rounds gain less than `stall`. `report` may be empty.
    bool generate_columns(pricing& pricer, double enough, double stall,
        const std::function< void(const progress&) >& report)
    {
        usual_dual_ = enough / static_cast< double >(net->size());
        double width = (bound == 0 ? 0.3 : 0.04) * usual_dual_ + 1e-3;
        lp.box_duals(centre, width);
        std::vector< double > blend = centre;
        std::vector< double > objectives;

        double tidied_at = std::numeric_limits< double >::max();
        for (int round = 1;; ++round)
        {
            if (pricer.time_left() <= seconds(0))
                throw out_of_time();
            lp.solve();
            progress now { round, lp.objective(), lp.routes().size(), "pool", 0 };
            const duals prices = lp.prices();
            const bool may_end = !lp.presses_on_the_box() || now.objective > enough;
            const std::vector< route > better = enumerated
                ? improving(prices, pool, now)
                : price(pricer, prices, blend, may_end, now);
            if (report)
                report(now);
            objectives.push_back(may_end ? now.objective : std::numeric_limits< double >::max());
            const bool has_stalled = may_end && round > 4
                && objectives.end()[-5] - now.objective < stall
                && now.objective < enough - network::step;
            if (may_end && (better.empty() || has_stalled))
                return centre = prices.at, better.empty();
            if (!may_end && now.reduced_cost > -0.3 * width)
            {
                lp.box_duals(centre = prices.at, width *= 1.2);
                tidied_at = std::numeric_limits< double >::max();
            }
            else if (lp.routes().size() > 20 * net->size() + 600
                && now.objective < tidied_at - 1e-6)
            {
                tidied_at = now.objective;
                keep_best_columns(10 * net->size() + 300);
            }
            lp.add_routes(better);
        }
    }

    void forbid_columns_on_forbidden_edges()
    {
        lp.forbid_routes(
            [&](std::size_t r)
            {
                bool takes_one = false;
                network::for_each_leg(lp.routes()[r],
                    [&](std::size_t i, std::size_t j)
                    { takes_one = takes_one || forbidden[i * net->size() + j]; });
                return takes_one;
            });
    }

private:
    struct attempt
    {
        const char* name;
        spprc::effort effort;
        std::size_t beam_width;
        double smoothing; // the share of the earlier duals, which keeps them from swinging
        bool keeps_to_known_edges;
    };

    // Cheap pricing first. Only the last, at the true duals, proves anything.
    static constexpr attempt attempts[]
        = { { "narrow beam", spprc::effort::heuristic, 1, 0.8, false },

              { "wide beam", spprc::effort::heuristic, 8, 0, false },
              { "known edges", spprc::effort::any_improvement, 1, 0, true },
              { "exact", spprc::effort::any_improvement, 1, 0, false } };

    std::vector< route > price(pricing& pricer, const duals& prices, std::vector< double >& blend,
        bool may_end, progress& now)
    {
        spprc::elementary_settings settings;
        settings.extra_paths = 150;
        const bool has_cuts = !prices.paid.cuts.empty();
        for (std::size_t r = 0; r < lp.routes().size() && !has_cuts; ++r)
            if (lp.is_basic(r))
            {
                route& closed = settings.start_paths.emplace_back(lp.routes()[r].size() + 2, 0);
                std::copy(lp.routes()[r].begin(), lp.routes()[r].end(), closed.begin() + 1);
            }
        for (const attempt& next : attempts)
        {
            // While the box still moves, the cheapest attempts will do.
            const bool is_worth_it = next.keeps_to_known_edges
                ? proof_time > seconds(0.02) && (may_end || has_cuts)
                : next.smoothing != 0
                ? !has_cuts
                : may_end || (has_cuts && next.effort == spprc::effort::heuristic);
            if (!is_worth_it)
                continue;
            for (std::size_t v = 0; v < blend.size(); ++v)
                blend[v] = next.smoothing * blend[v] + (1 - next.smoothing) * prices.at[v];
            settings.effort = next.effort;
            settings.beam_width = next.beam_width;
            now.pricer = next.name;
            const seconds before = pricer.elapsed();
            const std::vector< route > found = pricer.price({ blend, prices.paid },
                next.effort == spprc::effort::heuristic ? nearly_zero() : -pricing::tolerance,
                next.keeps_to_known_edges ? unknown_edges() : forbidden, settings);
            if (&next == std::end(attempts) - 1)
                proof_time = pricer.elapsed() - before;
            std::vector< const route* > candidates;
            candidates.reserve(found.size());
            for (const route& r : found)
                candidates.push_back(&r);
            if (auto better = improving(prices, candidates, now); !better.empty())
                return better;
        }
        return {};
    }

    // Those that no promising column takes.
    edge_flags unknown_edges() const
    {
        edge_flags unknown(forbidden.size(), true);
        for (std::size_t r = 0; r < lp.routes().size(); ++r)
            if (lp.reduced_cost(r) < usual_dual_ / 2)
                network::for_each_leg(lp.routes()[r],
                    [&](std::size_t i, std::size_t j)
                    { unknown[i * net->size() + j] = forbidden[i * net->size() + j]; });
        return unknown;
    }

    double nearly_zero() const { return usual_dual_ / 20; }

    // If any improves the master at its true duals: the best few, and those that soon may.
    std::vector< route > improving(
        const duals& prices, const std::vector< const route* >& candidates, progress& now) const
    {
        const std::vector< double > costs = prices.reduced_costs(*net, candidates);
        std::vector< std::pair< double, std::size_t > > negative;
        for (std::size_t i = 0; i < costs.size(); ++i)
            if (costs[i] < (enumerated ? 0 : nearly_zero())
                && std::abs(costs[i]) > pricing::tolerance / 2)
                negative.emplace_back(costs[i], i);
        std::sort(negative.begin(), negative.end());
        if (negative.empty() || negative[0].first > 0)
            return {};
        const std::set< route > known(lp.routes().begin(), lp.routes().end());
        negative.erase(std::remove_if(negative.begin(), negative.end(),
                           [&](const auto& each) {
                               return each.first > 0 && known.count(*candidates[each.second]) != 0;
                           }),
            negative.end());
        negative.resize(std::min(negative.size(), std::size_t(200)));
        std::vector< route > better;
        for (const auto& [cost, i] : negative)
        {
            better.push_back(*candidates[i]);
            now.reduced_cost = std::min(now.reduced_cost, cost);
        }
        return better;
    }

    void keep_best_columns(std::size_t count)
    {
        std::vector< double > costs;
        for (std::size_t r = 0; r < lp.routes().size(); ++r)
            costs.push_back(lp.reduced_cost(r));
        std::sort(costs.begin(), costs.end());
        lp.remove_routes([&](std::size_t r) { return lp.reduced_cost(r) > costs[count]; });
    }

    double usual_dual_ = 0;
};

} // namespace vrptw

#endif

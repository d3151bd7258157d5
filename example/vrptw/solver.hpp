// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_VRPTW_SOLVER_HPP
#define BOOST_SPPRC_EXAMPLE_VRPTW_SOLVER_HPP

#include "branching.hpp"
#include "heuristic.hpp"
#include "separation.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <future>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <stdexcept>
#include <utility>
#include <vector>

// Branch, cut and price. At each node, cuts raise the bound, edges that cannot be in a better
// solution go, and as soon as the routes that can are few, they are enumerated.

namespace vrptw
{

class solver
{
public:
    struct state
    {
        double elapsed, lower_bound, upper_bound;
        std::size_t nodes, cuts, edges, routes;
    };

    std::vector< route > best;
    double upper_bound = std::numeric_limits< double >::max();
    node current;

    solver(const network& net, unsigned threads, seconds allowed)
        : current(net), net_(net), pricer_(net, threads, allowed), threads_(threads)
    {
    }

    // The linear relaxation over elementary routes. False if the time ran out.
    bool solve_root(const std::function< void(const progress&) >& report)
    try
    {
        const std::set< route > met = anneal();
        std::vector< route > first(met.begin(), met.end());
        first.insert(first.end(), best.begin(), best.end());
        for (std::size_t v = 1; v < net_.size(); ++v)
            first.push_back({ v });
        current.lp.add_routes(first);
        // A first guess at a customer's dual is its share of the best solution's length.
        current.centre.assign(net_.size(), 0);
        for (const route& r : best)
        {
            const double from_depot
                = (net_.distance(0, r.front()) + net_.distance(r.back(), 0)) / 2;
            network::for_each_leg(r,
                [&](std::size_t i, std::size_t j)
                {
                    for (const std::size_t v : { i, j })
                        current.centre[v] += v == 0 ? 0
                                                    : net_.distance(i, j) / 2
                                + from_depot / 2 / static_cast< double >(r.size());
                });
        }
        current.generate_columns(pricer_, upper_bound + network::step, -1, report);
        current.bound = current.lp.objective();
        return true;
    }
    catch (const out_of_time&)
    {
        return false;
    }

    // After the root. True if `best` is optimal, and false if the time ran out.
    bool solve_integer(const std::function< void(const state&) >& report)
    try
    {
        current.lp.serve_once();
        report_ = report;
        explore(std::numeric_limits< std::size_t >::max());
        return true;
    }
    catch (const out_of_time&)
    {
        return false;
    }

    seconds elapsed() const { return pricer_.elapsed(); }

    double lower_bound() const
    {
        if (bound_outside_probe_)
            return std::min(*bound_outside_probe_, upper_bound);
        double least = std::min(current.bound, upper_bound);
        for (const node& n : waiting_)
            least = std::min(least, n.bound);
        return least;
    }

private:
    // No route of a better solution has a higher reduced cost. It allows for the pricing's
    // tolerance.
    double gap() const
    {
        return upper_bound - network::step - current.bound
            + 2 * pricing::tolerance * static_cast< double >(net_.size());
    }

    void offer(const std::vector< route >& routes)
    {
        if (net_.length(routes) < upper_bound && net_.is_solution(routes))
            upper_bound = net_.length(best = routes);
    }

    // Each call searches longer than the last.
    std::set< route > anneal()
    {
        const seconds before = pricer_.elapsed();
        std::vector< std::future< annealing > > runs;
        while (runs.size() < std::min(threads_, 4U))
            runs.push_back(std::async(std::launch::async,
                [this, seed = ++seed_]
                { return annealing(net_, seed, iterations_ * net_.size()); }));
        std::set< route > met;
        for (auto& run : runs)
        {
            annealing done = run.get();
            offer(done.best);
            met.merge(done.met);
        }
        iterations_ = std::min(2 * iterations_, std::size_t(3200));
        annealed_ += last_annealing_ = pricer_.elapsed() - before;
        return met;
    }

    // Depth first, from the current node.
    void explore(std::size_t most_nodes)
    {
        for (std::size_t nodes = 1;; current = waiting_.back(), waiting_.pop_back(), ++nodes)
        {
            nodes_ += bound_outside_probe_ ? 0U : 1U;
            if (tighten(nodes == 1))
            {
                const std::vector< question > open = open_questions(current);
                if (open.empty())
                    throw std::runtime_error("the master's solution is whole, but no solution");
                for (const node& child : branch(current, open, upper_bound))
                    waiting_.push_back(child);
            }
            if (waiting_.empty() || nodes == most_nodes)
                return;
        }
    }

    // Prices and cuts at the current node while that pays. False if the node is done with.
    bool tighten(bool is_first)
    {
        double fixed_at = std::numeric_limits< double >::max();
        double reached = current.bound;
        for (int slow_rounds = 0; gap() > 0;)
        {
            // The last digits take most of the time, and only a proof needs them.
            bool is_proved = price(current.enumerated ? -1 : 0.01 * (upper_bound - reached));
            const double room = upper_bound - current.lp.objective();
            const bool is_slow
                = current.lp.objective() - std::exchange(reached, current.lp.objective())
                < (current.enumerated ? 0.05 : 0.03) * room;
            slow_rounds += is_slow ? 1 : 0;
            const bool can_take_more = current.enumerated || current.proof_time < seconds(3);
            std::vector< cut > violated;
            if (gap() > 0 && slow_rounds <= (is_first ? 3 : 1) && can_take_more)
                violated = separate(slow_rounds == 0);
            const bool is_exhausted = violated.empty() && (slow_rounds != 0 || !can_take_more);
            if (!is_proved && (is_exhausted || room < 0.7 * fixed_at))
                is_proved = price(-1);
            if (gap() <= 0)
                break;
            if (is_proved && reduce(fixed_at))
                slow_rounds = 0;
            else if (is_exhausted)
                return gap() > 0;
            else
                add(violated);
        }
        return false;
    }

    // False if it stalled before it had proved a bound.
    bool price(double stall)
    {
        const bool is_proved = current.generate_columns(pricer_, upper_bound, stall, nullptr);
        if (is_proved)
            current.bound = std::max(current.bound, current.lp.objective());
        if (open_questions(current).empty() && !current.lp.presses_on_the_box())
            offer(routes_in_use());
        while (gap() > 0 && !current.enumerated
            && 8 * (annealed_ + 2 * last_annealing_) < pricer_.elapsed() + seconds(6)
            && 2 * last_annealing_ < pricer_.time_left())
            anneal();
        if (is_proved && !bound_outside_probe_)
            report_({ pricer_.elapsed().count(), lower_bound(), upper_bound, nodes_,
                current.lp.cuts().size(),
                static_cast< std::size_t >(
                    std::count(current.forbidden.begin(), current.forbidden.end(), false)),
                current.pool.size() });
        return is_proved;
    }

    // The reduced costs of a solution's routes add up to the gap, so most are far smaller. A short
    // search among those often finds the optimum.
    void probe(const duals& prices, double room, seconds allowed)
    {
        const seconds before = pricer_.elapsed();
        if (probed_ > before / 5)
            return;
        probe_gap_ = std::min(probe_gap_, room / 2);
        auto routes = pricer_.enumerate(prices, probe_gap_, current.forbidden, allowed);
        probe_gap_ *= !routes || routes->size() > 40000 ? 0.6 : routes->size() < 10000 ? 1.5 : 1;
        if (routes)
        {
            routes->resize(std::min(routes->size(), std::size_t(20000)));
            bound_outside_probe_ = lower_bound();
            const node real = current;
            const std::vector< node > others = std::exchange(waiting_, {});
            switch_to_pool(std::move(*routes));
            explore(8);
            current = real;
            waiting_ = others;
            bound_outside_probe_.reset();
        }
        probed_ += pricer_.elapsed() - before;
    }

    std::vector< route > routes_in_use() const
    {
        std::vector< route > routes;
        for (std::size_t r = 0; r < current.lp.routes().size(); ++r)
            if (current.lp.value(r) > 0.5)
                routes.push_back(current.lp.routes()[r]);
        return routes;
    }

    std::vector< cut > separate(bool is_going_well)
    {
        return separation(current.lp, net_.size(), ++seed_)
            .find(current.enumerated ? 100 : 50,
                is_going_well && !current.enumerated && current.lp.cuts().size() < 50);
    }

    // A new cut takes the place of one on the same members, with both memories.
    void add(std::vector< cut > violated)
    {
        const auto weights = [](const cut& c)
        {
            std::map< std::size_t, unsigned > by_member { { 0, c.denominator } };
            for (std::size_t m = 0; m < c.members.size(); ++m)
                by_member[c.members[m]] = c.numerators[m];
            return by_member;
        };
        std::map< std::map< std::size_t, unsigned >, cut* > fresh;
        for (cut& c : violated)
        {
            fresh[weights(c)] = &c;
            if (current.enumerated)
                c.memory.reset();
        }
        current.lp.remove_cuts(
            [&](std::size_t k)
            {
                const cut& old = current.lp.cuts()[k];
                const auto same = fresh.find(weights(old));
                if (same != fresh.end() && old.memory)
                {
                    std::set< std::size_t > both(old.memory->begin(), old.memory->end());
                    both.insert(same->second->memory->begin(), same->second->memory->end());
                    same->second->memory.emplace(both.begin(), both.end());
                }
                return same != fresh.end() || current.lp.is_slack(k);
            });
        current.lp.add_cuts(violated);
    }

    // Drops what cannot be in a better solution. True if that has just enumerated the routes.
    bool reduce(double& fixed_at)
    {
        const duals prices = current.lp.prices();
        const double room = gap() + current.bound - current.lp.objective();
        if (current.enumerated)
        {
            const std::vector< double > costs = prices.reduced_costs(net_, current.pool);
            std::size_t kept = 0;
            for (std::size_t i = 0; i < costs.size(); ++i)
                if (costs[i] <= room)
                    current.pool[kept++] = current.pool[i];
            current.pool.resize(kept);
            return false;
        }
        if (room > 0.85 * fixed_at)
            return false;
        fixed_at = room;
        const seconds allowed = seconds(0.3) + 2 * current.proof_time + pricer_.elapsed() / 15;
        pricer_.fix_edges(prices, room, current.forbidden, 3 * allowed);
        current.forbid_columns_on_forbidden_edges();
        auto routes = room < too_wide_
            ? pricer_.enumerate(prices, room, current.forbidden, std::min(allowed, seconds(6)))
            : std::nullopt;
        too_wide_ = routes ? 1.2 * too_wide_ : room < too_wide_ ? 0.75 * room : 1.02 * too_wide_;

        if (routes)
            switch_to_pool(std::move(*routes));
        else if (!current.lp.cuts().empty())
            probe(prices, room, std::min(allowed, seconds(6)));
        return routes.has_value();
    }

    // Among enumerated routes a memory saves nothing, so the cuts get their full strength.
    void switch_to_pool(std::vector< route > routes)
    {
        current.enumerated = std::make_shared< const std::vector< route > >(std::move(routes));
        for (const route& r : *current.enumerated)
            current.pool.push_back(&r);
        std::vector< cut > full = current.lp.cuts();
        for (cut& c : full)
            c.memory.reset();
        current.lp.remove_cuts([](std::size_t) { return true; });
        current.lp.forbid_routes([](std::size_t) { return true; });
        current.lp.add_cuts(full);
        current.lp.add_routes({ current.enumerated->begin(),
            current.enumerated->begin()
                + std::min(
                    static_cast< std::ptrdiff_t >(current.pool.size()), std::ptrdiff_t(1000)) });
    }

    const network& net_;
    pricing pricer_;
    unsigned threads_;
    std::vector< node > waiting_; // depth first
    std::size_t nodes_ = 0;
    unsigned seed_ = 0;
    std::size_t iterations_ = 200; // of the next annealing, for each customer
    seconds annealed_ {}, last_annealing_ {}, probed_ {};
    double probe_gap_ = 1e30;
    std::optional< double > bound_outside_probe_;
    std::function< void(const state&) > report_;
    double too_wide_ = 1e30; // a gap at which enumeration is likely to fail
};

} // namespace vrptw

#endif

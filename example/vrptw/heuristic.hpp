// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_VRPTW_HEURISTIC_HPP
#define BOOST_SPPRC_EXAMPLE_VRPTW_HEURISTIC_HPP

#include "network.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <random>
#include <set>
#include <utility>
#include <vector>

// Good solutions, by simulated annealing that removes strings of neighbouring customers and inserts
// them again (Christiaens and Vanden Berghe, 2020).

namespace vrptw
{

class annealing
{
public:
    std::vector< route > best;
    std::set< route > met; // the routes of good solutions on the way

    annealing(const network& net, unsigned seed, std::size_t iterations)
        : net_(net), random_(seed), nearest_(net.size())
    {
        route customers(net.size() - 1);
        std::iota(customers.begin(), customers.end(), 1);
        for (const std::size_t v : customers)
        {
            nearest_[v] = customers;
            std::sort(nearest_[v].begin(), nearest_[v].end(),
                [&](std::size_t a, std::size_t b)
                { return net.distance(v, a) < net.distance(v, b); });
            best.push_back({ v });
        }
        plan current { {}, std::vector< stop >(net.size()) };
        insert(current, customers);
        const double hottest = current.length / static_cast< double >(net.size());
        double least = net.length(best);
        plan next;
        for (std::size_t i = 0; i < iterations; ++i)
        {
            const double share = static_cast< double >(i) / static_cast< double >(iterations);
            next = current;
            insert(next, remove_strings(next));
            if (next.length
                >= current.length - hottest * std::pow(0.02, share) * std::log(uniform()))
                continue;
            std::swap(current, next);
            if (current.length < least - network::rounding && net.is_solution(routes_of(current)))
            {
                best = routes_of(current);
                least = current.length;
            }
            if (current.length < 1.01 * least && share > 0.3)
                for (const tour& t : current.tours)
                    if (!t.customers.empty() && met.count(t.customers) == 0
                        && net.is_feasible(t.customers))
                        met.insert(t.customers);
        }
    }

private:
    struct stop
    {
        std::size_t tour;
        double earliest, latest; // start of service
    };

    struct tour
    {
        route customers;
        double load = 0, length = 0;
    };

    struct plan
    {
        std::vector< tour > tours;
        std::vector< stop > stops;
        double length = 0;
    };

    double uniform() { return (static_cast< double >(random_()) + 0.5) / 4294967296.0; }
    std::size_t below(std::size_t n) { return random_() % n; }

    static std::vector< route > routes_of(const plan& p)
    {
        std::vector< route > routes;
        for (const tour& t : p.tours)
            if (!t.customers.empty())
                routes.push_back(t.customers);
        return routes;
    }

    void update(plan& p, std::size_t number) const
    {
        tour& t = p.tours[number];
        p.length -= t.length;
        p.length += t.length = net_.length(t.customers);
        t.load = 0;
        p.stops[0] = { 0, net_.sites[0].opens, net_.sites[0].closes };
        std::size_t before = 0;
        for (const std::size_t v : t.customers)
        {
            p.stops[v] = { number,
                std::max(p.stops[before].earliest + net_.time(before, v), net_.sites[v].opens), 0 };
            t.load += net_.sites[v].demand;
            before = v;
        }
        std::size_t after = 0;
        for (auto v = t.customers.rbegin(); v != t.customers.rend(); after = *v++)
            p.stops[*v].latest
                = std::min(p.stops[after].latest - net_.time(*v, after), net_.sites[*v].closes);
    }

    route remove_strings(plan& p)
    {
        route removed;
        std::vector< bool > is_ruined(p.tours.size());
        const std::size_t longest = below(8) == 0 ? 30 : 10;
        std::size_t strings = 1 + below(4);
        for (const std::size_t v : nearest_[1 + below(net_.size() - 1)])
        {
            const std::size_t number = p.stops[v].tour;
            if (is_ruined[number])
                continue;
            is_ruined[number] = true;
            route& r = p.tours[number].customers;
            const std::size_t length = 1 + below(std::min(r.size(), longest));
            // Half of the strings keep a stretch in their middle.
            const std::size_t kept = length > 1 && below(2) == 0 ? below(r.size() - length + 1) : 0;
            const std::size_t gap = below(length);
            const auto at
                = static_cast< std::size_t >(std::find(r.begin(), r.end(), v) - r.begin());
            const std::size_t first
                = std::min(at - std::min(at, below(length + kept)), r.size() - length - kept);
            for (std::size_t k = 0; k < length; ++k)
                removed.push_back(std::exchange(r[first + k + (k > gap ? kept : 0)], 0));
            r.erase(std::remove(r.begin(), r.end(), 0), r.end());
            update(p, number);
            if (--strings == 0)
                break;
        }
        return removed;
    }

    void insert(plan& p, route customers)
    {
        for (std::size_t i = customers.size(); i > 1; --i)
            std::swap(customers[i - 1], customers[below(i)]);
        const auto key = [&, order = below(8)](std::size_t v)
        {
            const solomon::site& s = net_.sites[v];
            return order == 0 ? -s.demand
                : order == 1  ? -net_.distance(0, v)
                : order == 2  ? s.closes - s.opens
                : order == 3  ? s.opens
                : order == 4  ? -s.closes
                              : 0;
        };
        std::stable_sort(customers.begin(), customers.end(),
            [&](std::size_t a, std::size_t b) { return key(a) < key(b); });
        // New routes seldom pay at once, so now and then one is forced.
        bool opens_a_route = below(32) == 0;
        for (const std::size_t v : customers)
        {
            auto spare = std::find_if(
                p.tours.begin(), p.tours.end(), [](const tour& t) { return t.customers.empty(); });
            if (spare == p.tours.end())
                spare = p.tours.emplace(spare);
            auto [number, position]
                = std::pair(static_cast< std::size_t >(spare - p.tours.begin()), std::size_t(0));
            if (!std::exchange(opens_a_route, false))
                find_place(p, v, number, position);
            route& r = p.tours[number].customers;
            r.insert(r.begin() + static_cast< std::ptrdiff_t >(position), v);
            update(p, number);
        }
    }

    // The cheapest feasible one, though it overlooks one in a hundred.
    void find_place(const plan& p, std::size_t v, std::size_t& number, std::size_t& position)
    {
        const solomon::site& site = net_.sites[v];
        double least = 2 * net_.distance(0, v);
        for (std::size_t t = 0; t < p.tours.size(); ++t)
        {
            const route& r = p.tours[t].customers;
            for (std::size_t k = 0;
                 k <= r.size() && !r.empty() && p.tours[t].load + site.demand <= net_.capacity; ++k)
            {
                const std::size_t i = k == 0 ? 0 : r[k - 1];
                const std::size_t j = k == r.size() ? 0 : r[k];
                const double extra
                    = net_.distance(v, i) + net_.distance(v, j) - net_.distance(i, j);
                if (extra >= least)
                    continue;
                const double served = std::max(p.stops[i].earliest + net_.time(i, v), site.opens);
                if (served <= site.closes + network::rounding
                    && served + net_.time(v, j) <= p.stops[j].latest + network::rounding
                    && below(100) != 0)
                {
                    least = extra;
                    number = t;
                    position = k;
                }
            }
        }
    }

    const network& net_;
    std::mt19937 random_;
    std::vector< route > nearest_;
};

} // namespace vrptw

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_VRPTW_SEPARATION_HPP
#define BOOST_SPPRC_EXAMPLE_VRPTW_SEPARATION_HPP

#include "master.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <random>
#include <set>
#include <utility>
#include <vector>

// Finds rank-1 cuts that the master's solution violates, by local search.

namespace vrptw
{

class separation
{
public:
    separation(const master& lp, std::size_t sites, unsigned seed) : through_(sites), random_(seed)
    {
        for (std::size_t r = 0; r < lp.routes().size(); ++r)
            if (lp.value(r) > 1e-6 && lp.value(r) < 1 - 1e-6)
            {
                for (const std::size_t v : lp.routes()[r])
                    through_[v].push_back(support_.size());
                support_.push_back({ lp.routes()[r], lp.value(r) });
            }
    }

    // At most `count`, spread over the customers, each with the least memory that keeps it
    // violated.
    std::vector< cut > find(std::size_t count, bool only_triples)
    {
        // The multipliers that Pecin, Pessoa, Poggi, Uchoa and Santos (2017) show to be the best
        // for up to five rows. The denominator comes first.
        static const std::vector< std::vector< unsigned > > patterns { { 2, 1, 1, 1 },
            { 3, 2, 1, 1, 1 }, { 3, 1, 1, 1, 1, 1 }, { 4, 2, 2, 1, 1, 1 }, { 4, 3, 1, 1, 1, 1 },
            { 5, 3, 2, 2, 1, 1 }, { 2, 1, 1, 1, 1, 1 }, { 3, 2, 2, 2, 1, 1 },
            { 4, 3, 3, 2, 2, 1 } };
        std::multimap< double, cut > found;
        std::set< route > seen;
        for (std::size_t p = 0; p < (only_triples ? 1 : patterns.size()) && !support_.empty(); ++p)
            for (std::size_t start = 0; start < through_.size() * (p == 0 ? 30 : 5); ++start)
            {
                cut c { {}, 0, route(), { patterns[p].begin() + 1, patterns[p].end() },
                    patterns[p][0] };
                const double violation = climb(c) - right_side(c);
                route sorted = c.members;
                std::sort(sorted.begin(), sorted.end());
                if (violation < 0.02 || !seen.insert(sorted).second)
                    continue;
                remember(c);
                // A large memory slows the pricing.
                found.emplace(
                    -violation / std::sqrt(static_cast< double >(c.memory->size() + 10)), c);
            }

        std::vector< cut > chosen;
        std::vector< std::size_t > uses(through_.size());
        for (const auto& [rank, c] : found)
            if (chosen.size() < count
                && std::all_of(c.members.begin(), c.members.end(),
                    [&](std::size_t v) { return uses[v] <= count / 12; }))
            {
                for (const std::size_t v : c.members)
                    ++uses[v];
                chosen.push_back(c);
            }
        return chosen;
    }

private:
    struct column
    {
        route customers;
        double value;
    };

    template < class T > const T& any_of(const std::vector< T >& list)
    {
        return list[random_() % list.size()];
    }

    // Draws members that share routes, and exchanges one at a time while that helps. Returns the
    // left side.
    double climb(cut& c)
    {
        std::vector< unsigned > sums(support_.size());
        std::size_t v = any_of(any_of(support_).customers);
        for (int tries = 0; c.members.size() < c.numerators.size(); ++tries)
        {
            if (tries == 30)
                return 0;
            if (std::count(c.members.begin(), c.members.end(), v) == 0)
            {
                for (const std::size_t r : through_[v])
                    sums[r] += c.numerators[c.members.size()];
                c.members.push_back(v);
            }
            const route& shared = support_[any_of(through_[any_of(c.members)])].customers;
            v = any_of(shared);
        }
        std::vector< double > gains;
        for (std::size_t m = c.members.size() - 1, idle = 0; idle < c.members.size();
             m = (m + 1) % c.members.size(), ++idle)
        {
            for (const std::size_t r : through_[c.members[m]])
                sums[r] -= c.numerators[m];
            gains.assign(through_.size(), 0);
            for (std::size_t r = 0; r < sums.size(); ++r)
                if (sums[r] != 0 && sums[r] % c.denominator + c.numerators[m] >= c.denominator)
                    for (const std::size_t u : support_[r].customers)
                        gains[u] += support_[r].value;
            const double now = gains[c.members[m]];
            for (const std::size_t member : c.members)
                gains[member] = 0;
            if (const auto best = std::max_element(gains.begin(), gains.end()); *best > now + 1e-6)
            {
                c.members[m] = static_cast< std::size_t >(best - gains.begin());
                idle = 0;
            }
            for (const std::size_t r : through_[c.members[m]])
                sums[r] += c.numerators[m];
        }
        double left = 0;
        for (std::size_t r = 0; r < sums.size(); ++r)
        {
            const unsigned coefficient = sums[r] / c.denominator;
            left += coefficient * support_[r].value;
        }
        return left;
    }

    // Each route keeps its coefficient, by the shortest stretch that earns it.
    void remember(cut& c) const
    {
        std::set< std::size_t > memory(c.members.begin(), c.members.end());
        for (const column& each : support_)
        {
            std::vector< std::pair< route::const_iterator, unsigned > > visits;
            unsigned total = 0;
            for (auto v = each.customers.begin(); v != each.customers.end(); ++v)
                if (const auto m = std::find(c.members.begin(), c.members.end(), *v);
                    m != c.members.end())
                    total
                        += visits
                               .emplace_back(v,
                                   c.numerators[static_cast< std::size_t >(m - c.members.begin())])
                               .second;
            std::pair< route::const_iterator, route::const_iterator > best;
            auto fewest = std::numeric_limits< std::ptrdiff_t >::max();
            for (std::size_t first = 0; first < visits.size() && total >= c.denominator; ++first)
            {
                unsigned sum = 0;
                std::size_t last = first;
                while (last < visits.size()
                    && (sum += visits[last].second) / c.denominator < total / c.denominator)
                    ++last;
                if (last == visits.size())
                    break;
                const auto added = std::count_if(visits[first].first, visits[last].first,
                    [&](std::size_t v) { return memory.count(v) == 0; });
                if (added < fewest)
                {
                    fewest = added;
                    best = { visits[first].first, visits[last].first };
                }
            }
            if (total >= c.denominator)
                memory.insert(best.first, best.second);
        }
        c.memory.emplace(memory.begin(), memory.end());
    }

    std::vector< column > support_; // the fractional routes
    std::vector< std::vector< std::size_t > > through_; // by customer
    std::mt19937 random_;
};

} // namespace vrptw

#endif

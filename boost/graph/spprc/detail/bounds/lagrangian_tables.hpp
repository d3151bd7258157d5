// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_LAGRANGIAN_TABLES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_LAGRANGIAN_TABLES_HPP

#include <boost/graph/spprc/detail/bounds/multiplier_lp.hpp>
#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/core/config.hpp>
#include <boost/graph/spprc/detail/core/id.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <vector>

namespace boost::spprc::detail
{

// Lagrangian bounds on the cost from each vertex of an acyclic graph to its target.
//
// With multipliers m >= 0 for the limits, a feasible way on from v costs at least
// cheapest_m(v) - m . (what is left of the limits), where cheapest_m adds m . use to each arc. One
// set of multipliers is best for the source; a label that has spent more or less than its share is
// better served by larger or smaller ones, so a few multiples of that set are kept side by side.
//
// Vertices are ranks and arcs are numbered as in acyclic_graph.
class lagrangian_tables
{
public:
    static constexpr std::size_t tables = 4;
    static constexpr double multiples[tables] = { 0, 0.6, 1, 1.6 };

    std::vector< id > first_arc, tails;
    std::vector< double > costs;
    std::vector< std::vector< double > > uses; // by limit, then by arc

    // Takes the arcs between two vertices of a csr_graph, with `cost(arc)` and `use(k, arc)`.
    // Returns the ranks of the vertices.
    template < class Csr, class Between, class Cost, class Use >
    std::vector< id > read(
        const Csr& g, const Between& between, Cost cost, std::size_t limits, Use use)
    {
        std::vector< id > rank(g.size());
        uses.resize(limits);
        tails.reserve(g.heads.size());
        costs.reserve(g.heads.size());
        for (auto& each : uses)
            each.reserve(g.heads.size());
        for (std::size_t i = between.from_target().size(); i-- != 0;)
        {
            const id v = between.from_target()[i];
            rank[v] = static_cast< id >(first_arc.size());
            first_arc.push_back(static_cast< id >(tails.size()));
            for (const auto& in : g.into(v))
                if (between.contains(in.tail))
                {
                    tails.push_back(rank[in.tail]);
                    costs.push_back(cost(in.arc));
                    for (std::size_t k = 0; k < limits; ++k)
                        uses[k].push_back(use(k, in.arc));
                }
        }
        first_arc.push_back(static_cast< id >(tails.size()));
        return rank;
    }

    // `capacities` is how much of each limit a whole path may use. False if `proceed` said so.
    template < class Proceed >
    bool compute(const std::vector< double >& capacities, Proceed proceed)
    {
        penalties_.assign(costs.size(), 0);
        // An infinite cost must not set the scale, unless a reward can cancel it.
        const bool can_cancel
            = std::any_of(costs.begin(), costs.end(), [](double c) { return c < -1e50; });
        const auto size_of
            = [=](double x) { return counts_as_infinite(x) && !can_cancel ? 0 : std::abs(x); };
        double dearest = 0;
        for (const double c : costs)
            dearest = (std::max)(dearest, size_of(c));
        multipliers_ = detail::choose_multipliers(capacities, dearest, proceed,
            [&](const std::vector< double >& trial, std::vector< double >& used)
            { return weigh(trial), cheapest_path(used, proceed); });
        if (!proceed(1))
            return false;
        weigh(multipliers_);
        const std::size_t n = first_arc.size() - 1;
        rest_.assign(n, { infinity, infinity, infinity, infinity });
        rest_.back().fill(0);
        for (std::size_t v = n; v-- > 1;)
        {
            const auto onward = rest_[v];
            for (id a = first_arc[v]; a != first_arc[v + 1]; ++a)
                for (std::size_t i = 0; i < tables; ++i)
                    rest_[tails[a]][i] = (std::min)(
                        rest_[tails[a]][i], onward[i] + costs[a] + multiples[i] * penalties_[a]);
            if (!proceed(first_arc[v + 1] - first_arc[v]))
                return false;
        }
        magnitude_ = 0;
        for (const auto& row : rest_)
            magnitude_ = (std::max)({ magnitude_, size_of(row.front()), size_of(row.back()) });
        return true;
    }

    double multiplier(std::size_t limit) const noexcept { return multipliers_[limit]; }
    // Of the numbers in the tables, for a margin against rounding.
    double magnitude() const noexcept { return magnitude_; }

    // `credit` is the sum of each multiplier times what is left of its limit.
    BOOST_FORCEINLINE double bound(id v, double credit) const noexcept
    {
        double highest = rest_[v][0];
        BOOST_SPPRC_UNROLL
        for (std::size_t i = 1; i < tables; ++i)
            highest = (std::max)(highest, rest_[v][i] - multiples[i] * credit);
        return highest;
    }

private:
    static constexpr double infinity = std::numeric_limits< double >::infinity();

    void weigh(const std::vector< double >& multipliers)
    {
        std::fill(penalties_.begin(), penalties_.end(), 0);
        for (std::size_t k = 0; k < uses.size(); ++k)
            if (multipliers[k] != 0)
                std::transform(penalties_.begin(), penalties_.end(), uses[k].begin(),
                    penalties_.begin(),
                    [m = multipliers[k]](double so_far, double use) { return so_far + m * use; });
    }

    // Finds the cheapest path under the penalties; returns its true cost, and its uses.
    template < class Proceed > double cheapest_path(std::vector< double >& used, Proceed& proceed)
    {
        const std::size_t n = first_arc.size() - 1;
        distances_.assign(n, 0);
        for (std::size_t v = 1; v < n && proceed(first_arc[v + 1] - first_arc[v]); ++v)
        {
            double least = infinity;
            for (id a = first_arc[v]; a != first_arc[v + 1]; ++a)
                least = (std::min)(least, through(a));
            distances_[v] = least;
        }
        used.assign(uses.size(), 0);
        double cost = 0;
        for (std::size_t v = n - 1; v != 0;)
        {
            id best = first_arc[v];
            for (id a = best + 1; a != first_arc[v + 1]; ++a)
                best = through(a) < through(best) ? a : best;
            cost += costs[best];
            for (std::size_t k = 0; k < uses.size(); ++k)
                used[k] += uses[k][best];
            v = tails[best];
        }
        return cost;
    }

    double through(id a) const noexcept
    {
        return distances_[tails[a]] + (costs[a] + penalties_[a]);
    }

    std::vector< double > multipliers_, penalties_, distances_;
    std::vector< std::array< double, tables > > rest_;
    double magnitude_ = 0;
};

} // namespace boost::spprc::detail

#endif

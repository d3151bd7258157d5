// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_MULTIPLIER_LP_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_MULTIPLIER_LP_HPP

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <vector>

namespace boost::spprc::detail
{

// The cheapest mixture of some paths that meets the limits on average. Its dual values are the next
// Lagrange multipliers to try: Kelley's cutting planes, or Handler and Zang's method for one limit.
//
// A dense revised simplex with a row for each limit and one for convexity. Any multipliers that are
// not negative give valid bounds, so rounding here can cost speed but never the optimum.
class multiplier_lp
{
public:
    // Uses are given as fractions of their limits. A made-up path that costs `worst` and uses
    // nothing starts the basis.
    multiplier_lp(std::size_t limits, double worst)
        : rows_(limits + 1), inverse_(rows_ * rows_), values_(rows_, 1), basis_costs_(rows_),
          duals_(rows_)
    {
        for (std::size_t i = 0; i < rows_; ++i)
        {
            inverse_[i * rows_ + i] = 1;
            columns_.emplace_back(rows_ + 1)[i] = 1;
        }
        columns_.back().back() = basis_costs_.back() = duals_.back() = worst;
    }

    void add(double cost, std::vector< double > uses)
    {
        BOOST_ASSERT(uses.size() + 1 == rows_);
        uses.insert(uses.end(), { 1, cost });
        columns_.push_back(std::move(uses));
        for (std::size_t pivots = 0; pivots < 20 * rows_ && pivot();)
            ++pivots;
    }

    double multiplier(std::size_t limit) const noexcept { return (std::max)(-duals_[limit], 0.0); }

    // No multipliers can give a higher bound.
    double objective() const noexcept { return dot(basis_costs_.data(), values_.data()); }

private:
    double dot(const double* a, const double* b) const noexcept
    {
        double total = 0;
        for (std::size_t i = 0; i < rows_; ++i)
            total += a[i] * b[i];
        return total;
    }

    bool pivot()
    {
        const auto reduced_cost = [this](const std::vector< double >& column)
        { return column.back() - dot(duals_.data(), column.data()); };
        const auto& entering = *std::min_element(columns_.begin(), columns_.end(),
            [&](const auto& a, const auto& b) { return reduced_cost(a) < reduced_cost(b); });
        if (!(reduced_cost(entering) < -1e-9 * std::abs(duals_.back())))
            return false;
        std::vector< double > direction(rows_);
        std::size_t leaving = rows_;
        for (std::size_t i = 0; i < rows_; ++i)
        {
            direction[i] = dot(&inverse_[i * rows_], entering.data());
            if (direction[i] > 1e-9
                && (leaving == rows_
                    || values_[i] * direction[leaving] < values_[leaving] * direction[i]))
                leaving = i;
        }
        if (leaving == rows_)
            return false;

        for (std::size_t j = 0; j < rows_; ++j)
            inverse_[leaving * rows_ + j] /= direction[leaving];
        values_[leaving] /= direction[leaving];
        basis_costs_[leaving] = entering.back();
        std::fill(duals_.begin(), duals_.end(), 0);
        for (std::size_t i = 0; i < rows_; ++i)
        {
            const double factor = i == leaving ? 0 : direction[i];
            values_[i] -= factor * values_[leaving];
            for (std::size_t j = 0; j < rows_; ++j)
                duals_[j] += basis_costs_[i]
                    * (inverse_[i * rows_ + j] -= factor * inverse_[leaving * rows_ + j]);
        }
        return true;
    }

    std::size_t rows_;
    std::vector< std::vector< double > > columns_; // the rows' entries, then the cost
    std::vector< double > inverse_, values_, basis_costs_, duals_;
};

// Good multipliers for limits of which a path may use `capacities`. `cheapest(multipliers, used)`
// finds the cheapest path under those, and returns its true cost and its uses. `dearest` is the
// largest cost of an arc.
template < class Proceed, class Cheapest >
std::vector< double > choose_multipliers(
    const std::vector< double >& capacities, double dearest, Proceed& proceed, Cheapest cheapest)
{
    std::vector< double > trial(capacities.size());
    std::vector< double > chosen = trial;
    if (capacities.empty())
        return chosen;
    std::vector< double > used;
    const auto scale = [&](std::size_t k) { return capacities[k] > 0 ? capacities[k] : 1; };
    double cost = cheapest(trial, used);
    const double unlimited = cost;
    const double typical = (std::max)(std::abs(cost), dearest);
    multiplier_lp master(capacities.size(), cost + 4 * typical);
    double best = -std::numeric_limits< double >::infinity();
    for (std::size_t round = 0; proceed(1); ++round)
    {
        double value = cost;
        for (std::size_t k = 0; k < capacities.size(); ++k)
        {
            value += trial[k] * (used[k] - capacities[k]);
            used[k] = 1 + (used[k] - capacities[k]) / scale(k);
        }
        if (value > best)
        {
            best = value;
            chosen = trial;
        }
        master.add(cost, used);
        if (master.objective() - best <= 0.02 * (best - unlimited) + 1e-9 * typical
            || round == 8 + 4 * capacities.size())
            break;
        for (std::size_t k = 0; k < capacities.size(); ++k)
            trial[k] = std::isfinite(master.multiplier(k)) ? master.multiplier(k) / scale(k) : 0;
        cost = cheapest(trial, used);
    }
    return chosen;
}

} // namespace boost::spprc::detail

#endif

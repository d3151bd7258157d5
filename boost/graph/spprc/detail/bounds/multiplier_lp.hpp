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
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// The cheapest mixture of some paths that meets the limits on average. Its dual values are the next
// Lagrange multipliers to try.
//
// A dense revised simplex with a row for each limit and one for convexity. Any multipliers that are
// not negative give valid bounds, so rounding here can cost speed but never the optimum.
class multiplier_lp
{
public:
    // Uses are given as fractions of their limits. The first columns are the slacks, and a made-up
    // path that uses nothing.
    explicit multiplier_lp(std::size_t limits)
        : rows_(limits + 1), inverse_(rows_ * rows_), values_(rows_, 1), duals_(rows_)
    {
        for (std::size_t i = 0; i < rows_; ++i)
        {
            inverse_[i * rows_ + i] = 1;
            columns_.emplace_back(rows_ + 1)[i] = 1;
            basis_.push_back(i);
        }
    }

    void add(double cost, std::vector< double > uses)
    {
        BOOST_ASSERT(uses.size() + 1 == rows_);
        uses.insert(uses.end(), { 1, cost });
        columns_.push_back(std::move(uses));
    }

    // Returns the least cost, if the made-up path costs `worst`. No multipliers that it allows can
    // give a higher bound.
    double solve(double worst)
    {
        columns_[rows_ - 1].back() = worst;
        for (std::size_t pivots = 0; pivots < 20 * rows_ && pivot();)
            ++pivots;
        return std::accumulate(duals_.begin(), duals_.end(), 0.0);
    }

    double multiplier(std::size_t limit) const noexcept { return (std::max)(-duals_[limit], 0.0); }

    // The share of a path in the mixture. The made-up one has the number 0.
    double share(std::size_t path) const noexcept
    {
        for (std::size_t i = 0; i < rows_; ++i)
            if (basis_[i] == rows_ - 1 + path)
                return values_[i];
        return 0;
    }

private:
    double dot(const double* a, const std::vector< double >& b) const noexcept
    {
        return std::inner_product(a, a + rows_, b.begin(), 0.0);
    }

    bool pivot()
    {
        std::fill(duals_.begin(), duals_.end(), 0);
        for (std::size_t i = 0; i < rows_; ++i)
            for (std::size_t j = 0; j < rows_; ++j)
                duals_[j] += columns_[basis_[i]].back() * inverse_[i * rows_ + j];

        std::pair< double, std::size_t > entering(0, 0); // its reduced cost, and its number
        for (std::size_t j = 0; j < columns_.size(); ++j)
            entering
                = (std::min)(entering, { columns_[j].back() - dot(duals_.data(), columns_[j]), j });
        if (!(entering.first < -1e-12 * std::abs(duals_.back())))
            return false;

        std::vector< double > direction(rows_);
        std::size_t leaving = rows_;
        for (std::size_t i = 0; i < rows_; ++i)
        {
            direction[i] = dot(&inverse_[i * rows_], columns_[entering.second]);
            if (direction[i] > 1e-9
                && (leaving == rows_
                    || values_[i] * direction[leaving] < values_[leaving] * direction[i]))
                leaving = i;
        }
        if (leaving == rows_)
            return false;

        basis_[leaving] = entering.second;
        values_[leaving] /= direction[leaving];
        for (std::size_t j = 0; j < rows_; ++j)
            inverse_[leaving * rows_ + j] /= direction[leaving];
        direction[leaving] = 0;
        for (std::size_t i = 0; i < rows_; ++i)
        {
            values_[i] -= direction[i] * values_[leaving];
            for (std::size_t j = 0; j < rows_; ++j)
                inverse_[i * rows_ + j] -= direction[i] * inverse_[leaving * rows_ + j];
        }
        return true;
    }

    std::size_t rows_;
    std::vector< std::vector< double > > columns_; // the rows' entries, then the cost
    std::vector< std::size_t > basis_;
    std::vector< double > inverse_, values_, duals_;
};

// Lagrange multipliers by cutting planes (Kelley, 1960), or for one limit by Handler and Zang's
// method. The owner finds the cheapest path under the `trial` multipliers and reports it, for as
// long as it likes. The first trial is 0.
class multiplier_search
{
public:
    std::vector< double > trial, best;

    // A path may use `capacities`. `dearest` is the largest cost of an arc. `guess` is tried
    // second, if it has a multiplier for each limit.
    multiplier_search(
        std::vector< double > capacities, double dearest, std::vector< double > guess = {})
        : trial(capacities.size()), best(trial), capacities_(std::move(capacities)),
          guess_(std::move(guess)), typical_(dearest), master_(trial.size())
    {
    }

    // Takes the path's true cost and its uses, and returns the bound that the trial gives.
    double report(double cost, std::vector< double > used)
    {
        double value = cost;
        for (std::size_t k = 0; k < used.size(); ++k)
        {
            value += trial[k] * (used[k] - capacities_[k]);
            used[k] = 1 + (used[k] - capacities_[k]) / scale(k);
        }
        if (rounds_++ == 0)
        {
            unlimited_ = highest_ = cost;
            typical_ = (std::max)({ typical_, std::abs(cost), 1e-100 });
            room_ = 4 * typical_;
        }
        if (value > highest_)
        {
            highest_ = value;
            best = trial;
        }

        // The made-up path keeps the multipliers small. It gets dearer whenever it is in their way.
        master_.add(cost, std::move(used));
        ceiling_ = master_.solve(unlimited_ + room_);
        if (master_.share(0) > 1e-9 && ceiling_ - highest_ < 1e-3 * room_ && room_ < 1e4 * typical_)
            ceiling_ = master_.solve(unlimited_ + (room_ *= 16));

        for (std::size_t k = 0; k < trial.size(); ++k)
        {
            const double multiplier = master_.multiplier(k) / scale(k);
            trial[k] = multiplier < 1e100 ? multiplier : 0;
        }
        if (rounds_ == 1 && guess_.size() == trial.size())
            trial = guess_;
        return value;
    }

    // The share of a round's path in the cheapest mixture that keeps the limits.
    double share(std::size_t round) const noexcept { return master_.share(round + 1); }

    // Whether more rounds could add little to the bound, or nothing.
    bool is_rough() const noexcept { return is_within(0.02, 8 + 4 * trial.size()); }
    bool is_exact() const noexcept { return is_within(0, 40 + 20 * trial.size()); }

private:
    double scale(std::size_t k) const noexcept
    {
        return capacities_[k] != 0 ? std::abs(capacities_[k]) : 1;
    }

    bool is_within(double share, std::size_t most_rounds) const noexcept
    {
        return rounds_ > most_rounds
            || (rounds_ != 0
                && !(ceiling_ - highest_ > share * (highest_ - unlimited_) + 1e-11 * typical_));
    }

    std::vector< double > capacities_, guess_;
    double typical_; // of the costs
    double room_ = 0; // what the made-up path costs more than the cheapest
    double unlimited_ = 0, highest_ = 0, ceiling_ = 0; // the first bound, the best, and one on all
    std::size_t rounds_ = 0;
    multiplier_lp master_;
};

} // namespace boost::spprc::detail

#endif

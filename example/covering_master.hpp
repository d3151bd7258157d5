// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_COVERING_MASTER_HPP
#define BOOST_SPPRC_EXAMPLE_COVERING_MASTER_HPP

// The master problem of the column-generation examples: the linear relaxation of set covering.

#include <ClpSimplex.hpp>

#include <cstddef>
#include <stdexcept>
#include <vector>

class covering_master
{
public:
    // Row i must be covered `demands[i]` times.
    explicit covering_master(const std::vector< double >& demands)
    {
        lp_.setLogLevel(0);
        lp_.setPerturbation(50);
        lp_.setDualTolerance(1e-9);
        lp_.resize(static_cast< int >(demands.size()), 0);
        for (std::size_t i = 0; i < demands.size(); ++i)
            lp_.setRowBounds(static_cast< int >(i), demands[i], COIN_DBL_MAX);
    }

    void add_column(double cost, const std::vector< int >& rows)
    {
        costs_.push_back(cost);
        rows_.insert(rows_.end(), rows.begin(), rows.end());
        starts_.push_back(static_cast< CoinBigIndex >(rows_.size()));
    }

    // Returns the objective.
    double solve()
    {
        const std::vector< double > ones(rows_.size(), 1);
        lp_.addColumns(static_cast< int >(costs_.size()), nullptr, nullptr, costs_.data(),
            starts_.data(), rows_.data(), ones.data());
        costs_.clear();
        rows_.clear();
        starts_.resize(1);
        lp_.primal();
        if (!lp_.isProvenOptimal())
            throw std::runtime_error("CLP could not solve the master problem");
        return lp_.objectiveValue();
    }

    double dual(std::size_t row) const { return lp_.getRowPrice()[row]; }
    double value(std::size_t column) const { return lp_.getColSolution()[column]; }
    bool is_basic(std::size_t column) const
    {
        return lp_.getColumnStatus(static_cast< int >(column)) == ClpSimplex::basic;
    }
    std::size_t columns() const { return static_cast< std::size_t >(lp_.getNumCols()); }

private:
    ClpSimplex lp_;
    // The columns added since the last solve.
    std::vector< double > costs_;
    std::vector< int > rows_;
    std::vector< CoinBigIndex > starts_ { 0 };
};

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Column generation for a roster. A column is one employee's line of work. The master problem has a
// row for each demand, which may be missed at a price, and then one for each employee.

#ifndef SPPRC_EXAMPLE_ROSTERING_PLANNER_HPP
#define SPPRC_EXAMPLE_ROSTERING_PLANNER_HPP

#include "pricer.hpp"
#include <ClpSimplex.hpp>

#include <chrono>
#include <cmath>
#include <deque>

namespace rostering
{

// The row of a demand.
inline std::size_t row_of(const ward& w, std::size_t day, std::size_t s)
{
    return day * (w.shifts.size() - 1) + s - 1;
}

// `duals` is by row.
inline void set_duals(pricer& p, const ward& w, std::size_t who, const double* duals)
{
    p.set_duals([&](std::size_t day, std::size_t s) { return duals[row_of(w, day, s)]; },
        duals[row_of(w, w.days, 1) + who]);
}

class planner
{
public:
    using clock = std::chrono::steady_clock;
    static constexpr double tolerance = 1e-6;

    double bound = 0; // no roster costs less
    std::size_t pricing_calls = 0;
    std::chrono::duration< double > pricing_time {};

    explicit planner(const ward& w) : ward_(w), roster_(w.staff.size())
    {
        lp_.setLogLevel(0);
        lp_.setPerturbation(50);
        for (std::size_t day = 0; day < w.days; ++day)
            for (std::size_t s = 1; s < w.shifts.size(); ++s)
            {
                const demand& wanted = w.demands[day][s];
                const int row = add_row(wanted.staff);
                add_column({ row }, 1, wanted.cost_of_lack);
                add_column({ row }, -1, wanted.cost_of_excess);
            }
        first_line_ = lp_.getNumCols();
        for (const employee& e : w.staff)
        {
            add_row(1);
            pricers_.emplace_back(w, e);
        }
        const std::vector< double > no_duals(static_cast< std::size_t >(lp_.getNumRows()));
        for (std::size_t who = 0; who < w.staff.size(); ++who)
            if (price(
                    who, no_duals, HUGE_VAL, spprc::options().with(spprc::effort::any_improvement));
                pricers_[who].best_line.empty())
                throw std::runtime_error(
                    "no line of work keeps all the rules of " + w.staff[who].name);
    }

    // Solves the linear relaxation. False if the deadline comes first.
    bool solve_root(clock::time_point deadline) { return generate_columns(deadline, true); }

    // Gives the employees their lines, those first of whom the relaxation is surest, and solves it
    // again after each step.
    std::vector< line > dive(clock::time_point deadline)
    {
        while (std::any_of(roster_.begin(), roster_.end(), [](const line& l) { return l.empty(); }))
        {
            const double* const solution = lp_.getColSolution() + first_line_;
            const std::vector< double > shares(solution, solution + lines_.size());
            std::pair< double, std::size_t > surest(0, 0);
            for (std::size_t c = 0; c < lines_.size(); ++c)
                if (shares[c] > 1 - tolerance)
                    fix(c);
                else if (roster_[lines_[c].first].empty())
                    surest = std::max(surest, { shares[c], c });
            if (surest.first > tolerance)
                fix(surest.second);
            generate_columns(deadline, false);
        }
        return roster_;
    }

private:
    int add_row(double sum)
    {
        lp_.addRow(0, nullptr, nullptr, sum, sum);
        return lp_.getNumRows() - 1;
    }

    void add_column(const std::vector< int >& rows, double entry, double cost)
    {
        const std::vector< double > entries(rows.size(), entry);
        lp_.addColumn(
            static_cast< int >(rows.size()), rows.data(), entries.data(), 0, COIN_DBL_MAX, cost);
    }

    void fix(std::size_t c)
    {
        roster_[lines_[c].first] = lines_[c].second;
        lp_.setColumnLower(first_line_ + static_cast< int >(c), 1);
    }

    // Adds the line that it finds.
    template < class Options >
    spprc::result price(std::size_t who, const std::vector< double >& duals, double threshold,
        const Options& options)
    {
        const clock::time_point began = clock::now();
        pricer& p = pricers_[who];
        set_duals(p, ward_, who, duals.data());
        const auto goal = spprc::best(&pricer::label::cost).below(threshold).within(0);
        spprc::result result = p.solve(options.with(goal));
        pricing_time += clock::now() - began;
        ++pricing_calls;
        if (!p.best_line.empty())
        {
            std::vector< int > rows { static_cast< int >(row_of(ward_, ward_.days, 1) + who) };
            for (std::size_t day = 0; day < ward_.days; ++day)
                if (p.best_line[day] != 0)
                    rows.push_back(static_cast< int >(row_of(ward_, day, p.best_line[day])));
            add_column(rows, 1, ward_.cost_of(ward_.staff[who], p.best_line));
            lines_.emplace_back(who, p.best_line);
        }
        return result;
    }

    // A call that is stopped still gives a good line and a bound, so calls get more labels only
    // when no line has been found.
    bool generate_columns(clock::time_point deadline, bool is_root)
    {
        spprc::options options;
        options.label_limit = 20000;
        while (true)
        {
            lp_.primal();
            if (!lp_.isProvenOptimal())
                throw std::runtime_error("CLP could not solve the master problem");
            if (clock::now() >= deadline)
                return false;
            const std::vector< double > duals(
                lp_.getRowPrice(), lp_.getRowPrice() + lp_.getNumRows());
            const std::size_t known = lines_.size();
            double lagrangian = lp_.objectiveValue();
            bool is_proved = true;
            for (std::size_t who = 0; who < roster_.size(); ++who)
                if (roster_[who].empty())
                {
                    const spprc::result result
                        = price(who, duals, -tolerance, options.with(spprc::effort::optimum));
                    lagrangian += std::min(result.lower_bound, 0.0);
                    is_proved = is_proved && result.proved();
                }
            if (is_root)
                bound = std::max(bound, lagrangian);
            if (lines_.size() == known && is_proved)
                return true;
            options.label_limit *= lines_.size() == known ? 4U : 1U;
        }
    }

    const ward& ward_;
    std::deque< pricer > pricers_;
    ClpSimplex lp_;
    int first_line_ = 0; // its column
    std::vector< std::pair< std::size_t, line > > lines_; // each with its employee
    std::vector< line > roster_; // empty where the dive has not chosen yet
};

} // namespace rostering

#endif

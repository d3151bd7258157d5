// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_VRPTW_MASTER_HPP
#define BOOST_SPPRC_EXAMPLE_VRPTW_MASTER_HPP

#include "network.hpp"

#include <boost/graph/spprc/cuts.hpp>

#include <ClpSimplex.hpp>
#include <algorithm>
#include <cstddef>
#include <map>
#include <numeric>
#include <stdexcept>
#include <utility>
#include <vector>

// The master problem: a linear program with a column for each route, and rows for the customers,
// the size of the fleet and the cuts.

namespace vrptw
{

using cut = boost::spprc::subset_row_cut;

// No solution's routes have more in a cut's row.
inline unsigned right_side(const cut& c)
{
    return std::accumulate(c.numerators.begin(), c.numerators.end(), 0U) / c.denominator;
}

// The coefficients of routes in many cuts at once.
class cut_index
{
public:
    cut_index(const std::vector< cut >& cuts, std::size_t sites)
        : cuts_(cuts), memberships_(sites), remembers_(cuts.size() * sites), sums_(cuts.size())
    {
        for (std::size_t c = 0; c < cuts.size(); ++c)
        {
            for (std::size_t m = 0; m < cuts[c].members.size(); ++m)
                memberships_[cuts[c].members[m]].emplace_back(c, cuts[c].numerators[m]);
            if (cuts[c].memory)
                for (const std::size_t v : *cuts[c].memory)
                    remembers_[c * sites + v] = true;
        }
    }

    // Calls `pay(c)` as often as the route's coefficient in cut c.
    template < class Pay > void for_each_payment(const route& r, Pay pay)
    {
        ++routes_;
        for (std::size_t k = 0; k < r.size(); ++k)
            for (const auto& [c, numerator] : memberships_[r[k]])
            {
                running_sum& s = sums_[c];
                s.sum = s.route_number == routes_ ? s.sum : 0;
                for (std::size_t between = s.position + 1;
                     s.sum != 0 && cuts_[c].memory && between < k; ++between)
                    s.sum = remembers_[c * memberships_.size() + r[between]] ? s.sum : 0;
                s = { routes_, k, s.sum + numerator };
                if (s.sum >= cuts_[c].denominator)
                {
                    s.sum -= cuts_[c].denominator;
                    pay(c);
                }
            }
    }

private:
    struct running_sum
    {
        std::size_t route_number, position;
        unsigned sum;
    };

    const std::vector< cut >& cuts_;
    std::vector< std::vector< std::pair< std::size_t, unsigned > > > memberships_; // by customer
    std::vector< bool > remembers_;
    std::vector< running_sum > sums_;
    std::size_t routes_ = 0;
};

struct duals
{
    std::vector< double > at; // by site; the depot has the fleet's
    boost::spprc::subset_row_cuts paid; // those with a penalty

    std::vector< double > reduced_costs(
        const network& net, const std::vector< const route* >& routes) const
    {
        cut_index index(paid.cuts, net.size());
        std::vector< double > costs;
        for (const route* r : routes)
        {
            double cost = 0;
            network::for_each_leg(
                *r, [&](std::size_t i, std::size_t j) { cost += net.distance(i, j) - at[j]; });
            index.for_each_payment(*r, [&](std::size_t c) { cost += paid.cuts[c].penalty; });
            costs.push_back(cost);
        }
        return costs;
    }
};

// Row 0 counts the routes, and row v is customer v's. Copies keep the basis.
class master
{
public:
    // At first a customer may be served more than once, which steadies the duals.
    explicit master(const network& net) : net_(&net), sites_(static_cast< int >(net.size()))
    {
        lp_.setLogLevel(0);
        lp_.setPerturbation(50);
        lp_.setDualTolerance(1e-8);
        lp_.scaling(0);
        lp_.resize(sites_, 0);
        // Two artificial columns for each row keep it feasible whatever is forbidden. Their costs
        // bound its dual.
        for (int row = 0; row < sites_; ++row)
        {
            for (const double sign : { 1.0, -1.0 })
                lp_.addColumn(1, &row, &sign, 0, sign > 0 ? COIN_DBL_MAX : row == 0 ? sites_ : 0.3);
            lp_.setRowBounds(row, row == 0 ? 0 : 1, COIN_DBL_MAX);
        }
    }

    // Keeps each dual within `width` of its centre (Marsten, Hogan and Blankenship, 1975), since
    // free ones swing wildly.
    void box_duals(const std::vector< double >& centre, double width)
    {
        for (int row = 0; row < sites_; ++row)
        {
            const double reach = row == 0 ? 10 * width : width;
            lp_.setObjectiveCoefficient(2 * row, centre[static_cast< std::size_t >(row)] + reach);
            lp_.setObjectiveCoefficient(
                2 * row + 1, reach - centre[static_cast< std::size_t >(row)]);
        }
    }

    // Then the objective is still a lower bound, but the solution is none of the master's.
    bool presses_on_the_box() const
    {
        return std::any_of(lp_.getColSolution(), lp_.getColSolution() + column(0),
            [](double x) { return x > 1e-8; });
    }

    const std::vector< route >& routes() const { return routes_; }
    const std::vector< cut >& cuts() const { return cuts_; }
    double objective() const { return lp_.objectiveValue(); }
    double value(std::size_t r) const { return lp_.getColSolution()[column(r)]; }
    bool is_basic(std::size_t r) const
    {
        return lp_.getColumnStatus(column(r)) == ClpSimplex::basic;
    }
    double reduced_cost(std::size_t r) const { return lp_.getReducedCost()[column(r)]; }
    double fleet() const { return lp_.getRowActivity()[0]; }

    duals prices() const
    {
        duals now { { lp_.getRowPrice(), lp_.getRowPrice() + sites_ }, {} };
        for (std::size_t c = 0; c < cuts_.size(); ++c)
            if (const double penalty = -lp_.getRowPrice()[row(c)]; penalty > 1e-9)
                now.paid.cuts.emplace_back(cuts_[c]).penalty = penalty;
        return now;
    }

    // Rows and bounds leave the basis dual feasible, and columns leave it primal feasible.
    void solve()
    {
        std::exchange(has_new_rows_, false) ? lp_.dual() : lp_.primal();
        if (!lp_.isProvenOptimal())
        {
            lp_.allSlackBasis(true);
            lp_.primal();
        }
        if (!lp_.isProvenOptimal())
            throw std::runtime_error("CLP could not solve the master problem");
    }

    // What some steps of the dual simplex make of the objective.
    double estimate()
    {
        lp_.setMaximumIterations(100);
        lp_.dual();
        return objective();
    }

    void serve_once()
    {
        for (int v = 1; v < sites_; ++v)
            lp_.setRowUpper(v, 1);
        has_new_rows_ = true;
    }

    void limit_fleet(double count, bool is_least)
    {
        is_least ? lp_.setRowLower(0, count) : lp_.setRowUpper(0, count);
        has_new_rows_ = true;
    }

    void add_routes(const std::vector< route >& more)
    {
        cut_index index(cuts_, net_->size());
        sparse_lines columns;
        std::vector< double > costs;
        for (const route& r : more)
        {
            std::map< int, double > entries { { 0, 1 } };
            for (const std::size_t v : r)
                entries[static_cast< int >(v)] = 1;
            index.for_each_payment(r, [&](std::size_t c) { ++entries[row(c)]; });
            columns.add(entries);
            costs.push_back(net_->length(routes_.emplace_back(r)));
        }
        lp_.addColumns(static_cast< int >(more.size()), nullptr, nullptr, costs.data(),
            columns.starts.data(), columns.indices.data(), columns.values.data());
    }

    void add_cuts(const std::vector< cut >& more)
    {
        cut_index index(more, net_->size());
        std::vector< std::map< int, double > > entries(more.size());
        for (std::size_t r = 0; r < routes_.size(); ++r)
            index.for_each_payment(routes_[r], [&](std::size_t c) { ++entries[c][column(r)]; });
        sparse_lines rows;
        std::vector< double > most;
        for (std::size_t c = 0; c < more.size(); ++c)
        {
            rows.add(entries[c]);
            most.push_back(right_side(cuts_.emplace_back(more[c])));
        }
        lp_.addRows(static_cast< int >(more.size()), nullptr, most.data(), rows.starts.data(),
            rows.indices.data(), rows.values.data());
        has_new_rows_ = true;
    }

    // These three take a test of a route's or a cut's number. A forbidden route stays, so that the
    // basis does.
    template < class Test > void forbid_routes(Test test)
    {
        for (std::size_t r = 0; r < routes_.size(); ++r)
            if (test(r))
                lp_.setColumnUpper(column(r), 0);
        has_new_rows_ = true;
    }

    template < class Test > void remove_routes(Test test)
    {
        const auto gone = erase(routes_, column(0),
            [&](std::size_t r)
            { return !is_basic(r) && (lp_.getColUpper()[column(r)] == 0 || test(r)); });
        lp_.deleteColumns(static_cast< int >(gone.size()), gone.data());
    }

    template < class Test > void remove_cuts(Test test)
    {
        const auto gone = erase(cuts_, row(0), test);
        lp_.deleteRows(static_cast< int >(gone.size()), gone.data());
    }

    bool is_slack(std::size_t c) const { return lp_.getRowStatus(row(c)) == ClpSimplex::basic; }

private:
    struct sparse_lines
    {
        std::vector< CoinBigIndex > starts { 0 };
        std::vector< int > indices;
        std::vector< double > values;

        void add(const std::map< int, double >& entries)
        {
            for (const auto& [index, value] : entries)
            {
                indices.push_back(index);
                values.push_back(value);
            }
            starts.push_back(static_cast< CoinBigIndex >(indices.size()));
        }
    };

    // Returns CLP's numbers for what has been erased.
    template < class T, class Test >
    static std::vector< int > erase(std::vector< T >& list, int first, Test test)
    {
        std::vector< int > gone;
        std::vector< T > kept;
        for (std::size_t i = 0; i < list.size(); ++i)
            test(i) ? gone.push_back(first + static_cast< int >(i)) : kept.push_back(list[i]);
        list = std::move(kept);
        return gone;
    }

    int column(std::size_t r) const { return 2 * sites_ + static_cast< int >(r); }
    int row(std::size_t c) const { return sites_ + static_cast< int >(c); }

    const network* net_;
    int sites_;
    ClpSimplex lp_;
    std::vector< route > routes_;
    std::vector< cut > cuts_;
    bool has_new_rows_ = false;
};

} // namespace vrptw

#endif

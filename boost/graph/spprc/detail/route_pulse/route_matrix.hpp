// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_PULSE_ROUTE_MATRIX_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_PULSE_ROUTE_MATRIX_HPP

#include <boost/graph/spprc/detail/buckets/route_problem.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/strategy.hpp>

#include <algorithm>
#include <cstddef>

namespace boost::spprc::detail
{

// The bounding matrix (Lozano, Duque and Medaglia, 2016). Row r holds, for each vertex, the cost of
// the best path to the target for a pulse that has used r steps of the first resource.
//
// A pulse reads the row at or before its own time, so the step need not divide the horizon. Rows
// are filled from the last, and one that is not finished gives no bound at all.
class route_matrix
{
public:
    route_matrix(const route_problem& p, double step, arena& memory)
        : p_(p), step_((std::max)(step, p.horizon[0] / 4096)),
          rows_(step_ > 0 ? static_cast< std::size_t >(p.horizon[0] / step_) + 1 : 1),
          first_final_(rows_), costs_(memory)
    {
    }

    // `solve(v, state, to_beat)` gives the best cost from there if it is less, else `to_beat`. The
    // first rows are as hard as the problem itself and help little, so they are left out.
    template < class Solve > void fill(Solve solve, const budget& limits)
    {
        if (!costs_.try_assign((rows_ + 1) * p_.size(), unreachable< double >))
            return;
        for (std::size_t row = rows_; row-- > rows_ / 8 + 1; first_final_ = row)
            for (id v = 0; v < p_.size(); ++v)
            {
                const auto& w = p_.windows[v];
                const route_problem::state start { 0,
                    { (std::max)(time_of(row), w.opens[0]), w.opens[1] } };
                const double later = costs_[(row + 1) * p_.size() + v];
                const bool is_new = v != p_.source && start.used[0] <= w.closes[0]
                    && (row + 1 == rows_ || time_of(row + 1) > w.opens[0]);
                costs_[row * p_.size() + v] = v == p_.target ? 0
                    : is_new                                 ? solve(v, start, later)
                                                             : later;
                if (limits.stopped())
                    return;
            }
    }

    double rest(std::size_t v, double used) const noexcept
    {
        // A resource without a limit may have become infinite.
        const auto last = static_cast< double >(rows_ - 1);
        auto row = static_cast< std::size_t >(step_ > 0 ? (std::min)(used / step_, last) : 0);
        row -= time_of(row) > used ? 1U : 0U;
        return row < first_final_ || v == p_.source ? -unreachable< double >
                                                    : costs_[row * p_.size() + v];
    }

private:
    double time_of(std::size_t row) const noexcept { return static_cast< double >(row) * step_; }

    const route_problem& p_;
    double step_;
    std::size_t rows_;
    std::size_t first_final_;
    buffer< double > costs_;
};

struct prune_by_matrix : strategy
{
    const route_matrix& matrix;

    template < class Label > double bound(const Label& label) const noexcept
    {
        return label.resources().cost + matrix.rest(label.index(), label.resources().used[0]);
    }
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ACYCLIC_PROBLEM_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ACYCLIC_PROBLEM_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/bounds/lagrangian_bounds.hpp>
#include <boost/graph/spprc/problems/detail/additive_pulse.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// prune_infeasible for every resource of an additive_problem.
template < std::size_t N, class Problem > struct prune_by_needs : strategy
{
    const Problem& problem;
    bool enabled;

    template < class Label > BOOST_FORCEINLINE bool prune(const Label& label) const
    {
        for (std::size_t k = 0; enabled && k < (N <= 2 ? N : problem.rules.size()); ++k)
            if (problem.is_over(k, label.resources().used[k], label.index()))
                return true;
        return false;
    }
};

// lagrangian_bounds, as a strategy for the labels of an additive_problem.
struct prune_by_prices : strategy
{
    lagrangian_bounds& bounds;
    const std::vector< id >& rank;

    template < class Proceed > void sharpen(std::uint64_t labels, Proceed proceed) const
    {
        bounds.sharpen(labels, proceed);
    }

    template < class Label > BOOST_FORCEINLINE double bound(const Label& label) const
    {
        const auto& here = label.resources();
        const auto numbers = [&](auto visit)
        {
            BOOST_SPPRC_UNROLL
            for (std::size_t k = 0; k < here.used.size(); ++k)
                visit(k, static_cast< double >(here.used[k]));
        };
        return bounds.at(rank[label.index()], numbers)
            .after(static_cast< double >(here.cost), slack< double >, 0);
    }
};

// The resources that a sweep's labels have room for.
template < class Csr >
inline constexpr std::size_t swept_resources
    = Csr::static_columns == dynamic ? 5 : (std::max)(Csr::static_columns, std::size_t(2)) - 1;

// The cheapest path below `to_beat`, by a sweep with completion bounds. No cycle lies between the
// ends, there are no lower limits, and the needs have been found.
template < class Csr >
std::optional< solution_path< id, typename Csr::sum > > sweep_for_cheapest(
    const additive_problem< Csr, false >& p, typename Csr::sum to_beat)
{
    using problem = additive_problem< Csr, false >;
    constexpr std::size_t width = swept_resources< Csr >;
    BOOST_ASSERT(p.between.is_acyclic() && p.rules.size() <= width);
    std::vector< lagrangian_bounds::limit > limits;
    for (const auto& rule : p.rules)
        limits.push_back({ limits.size(), 0, static_cast< double >(rule.upper) });
    const auto weight
        = [&](id a, std::size_t column) { return static_cast< double >(p.g.weight(a, column)); };
    lagrangian_bounds bounds;
    const std::vector< id > rank = bounds.tables.read(
        p.g, p.between, [&](id a) { return weight(a, 0); }, limits.size(),
        [&](std::size_t k, id a) { return weight(a, k + 1); });
    if (!bounds.compute(limits, [&](std::size_t amount) { return p.work.proceed(amount); }))
        return std::nullopt;
    auto arcs = additive_pulse< width, problem >(p).run_sweep(to_beat,
        prune_by_needs< width, problem > { {}, p, true }, prune_by_prices { {}, bounds, rank });
    return arcs ? p.evaluate(std::move(*arcs)) : std::nullopt;
}

} // namespace boost::spprc::detail

#endif

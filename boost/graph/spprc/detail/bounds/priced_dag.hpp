// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_PRICED_DAG_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_PRICED_DAG_HPP

#include <boost/graph/spprc/detail/csr/numeric_problem.hpp>
#include <boost/graph/spprc/detail/csr/s_t_subgraph.hpp>

#include <functional>
#include <vector>

namespace boost::spprc::detail
{

// Hears of work, and is false once a limit has struck.
using proceeding = std::function< bool(std::size_t) >;

// One limit at the target, as `sign * value <= most`. A lower limit has the sign -1.
struct signed_limit
{
    std::size_t slot;
    double sign, most;
};

// The acyclic part of a numeric problem, with a price on each resource.
struct priced_dag
{
    const numeric_problem* g = nullptr;
    const s_t_subgraph* between = nullptr;
    std::vector< double > charges {}; // by row of uses

    // `prices` is by slot.
    void charge(const std::vector< double >& prices)
    {
        charges.assign(g->row_count(), 0);
        for (std::size_t slot = 0; slot < prices.size(); ++slot)
            if (const double price = prices[slot]; price != 0)
                std::transform(charges.begin(), charges.end(), g->resources[slot].uses.begin(),
                    charges.begin(),
                    [=](double so_far, double use) { return so_far + price * use; });
    }

    BOOST_FORCEINLINE double cost(id arc) const noexcept
    {
        return g->weights[arc] + charges[g->row_of(arc)];
    }

    // The cheapest way on from each vertex. False at a limit.
    bool find_rests(std::vector< double >& rests, const proceeding& proceed) const
    {
        rests.assign(g->size(), top< double >);
        for (const id v : between->from_target())
        {
            double least = v == g->target ? 0 : top< double >;
            for (id a = g->first_out[v]; a != g->first_out[v + 1]; ++a)
                least = (std::min)(least, cost(a) + rests[g->heads[a]]);
            rests[v] = least;
            if (!proceed(g->first_out[v + 1] - g->first_out[v]))
                return false;
        }
        return true;
    }

    // The first arc of that way.
    id cheapest_arc(id v, const std::vector< double >& rests) const noexcept
    {
        std::pair< double, id > least(top< double >, no_id);
        for (id a = g->first_out[v]; a != g->first_out[v + 1]; ++a)
            if (between->contains(g->heads[a]))
                least = (std::min)(least, { cost(a) + rests[g->heads[a]], a });
        return least.second;
    }
};

} // namespace boost::spprc::detail

#endif

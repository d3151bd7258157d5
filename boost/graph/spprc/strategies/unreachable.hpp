// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_STRATEGIES_UNREACHABLE_HPP
#define BOOST_GRAPH_SPPRC_STRATEGIES_UNREACHABLE_HPP

#include <boost/graph/elementary_spprc.hpp>
#include <boost/graph/spprc/detail/csr/distance_tree.hpp>
#include <boost/graph/spprc/prepared_graph.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace boost::spprc
{

/// For elementary_spprc (Feillet, Dejax, Gendreau and Gueguen, 2004): a vertex for which
/// `is_unreachable(label, vertex_index)` joins the label's set, so that more labels dominate it.
///
/// It must be true only if no feasible path from the label visits that vertex. That the direct
/// edge is infeasible shows this only under the triangle inequality.
template < class Predicate > struct unreachable_if : detail::unreachable_part
{
    Predicate is_unreachable;

    explicit unreachable_if(Predicate predicate) : is_unreachable(std::move(predicate)) { }

    template < class Label > bool operator()(const Label& label, std::size_t vertex_index) const
    {
        return is_unreachable(label, vertex_index);
    }
};

/// unreachable_if for a clock: a vertex is out of reach if even the quickest way there, by any
/// edges, arrives after it closes. So it needs no triangle inequality. It takes a table with an
/// entry for every two vertices, which copies share.
///
/// `clock` is a projection, `travel` an edge map of at least what an edge adds to it, and `closes`
/// a vertex map.
template < class Graph, class VertexIndexMap, class Clock, class TravelMap, class ClosesMap >
auto unreachable_in_time(const Graph& g, const VertexIndexMap& vertex_index, Clock clock,
    const TravelMap& travel, const ClosesMap& closes)
{
    detail::unlimited_budget limits;
    const auto prepared = detail::prepared_access::build(limits.get(), g, vertex_index, travel);
    const auto& csr = detail::prepared_access::csr(prepared);
    csr.require_non_negative(0, "a travel time");
    const std::size_t n = csr.size();
    // By vertex: the least time to each vertex. After those rows, one of the deadlines.
    const auto table = std::make_shared< std::vector< double > >((n + 1) * n);
    detail::meter work(limits.get());
    detail::distance_tree< double > tree(work.memory());

    for (auto [next, last] = vertices(g); next != last; ++next)
    {
        const detail::id to = detail::prepared_access::index(prepared, *next, "a vertex");
        (*table)[n * n + to] = detail::upper_limit< double >(detail::value_at(closes, *next));
        static_cast< void >(tree.start(n, to, 0, 0));
        tree.grow(work,
            [&](detail::id v, const auto& here)
            {
                for (const auto& in : csr.into(v))
                    if (const double time
                        = here.distance + static_cast< double >(csr.weight(in.arc, 0));
                        tree.improves(in.tail, time))
                        tree.improve(in.tail, { time, 0, in.arc });
            });
        for (std::size_t from = 0; from < n; ++from)
            (*table)[from * n + to] = tree.distance(from);
    }
    return unreachable_if(
        [=](const auto& label, std::size_t to)
        {
            return detail::optimistic_sum(detail::as_number(std::invoke(clock, label.resources())),
                       (*table)[label.index() * n + to])
                > (*table)[n * n + to];
        });
}

} // namespace boost::spprc

#endif

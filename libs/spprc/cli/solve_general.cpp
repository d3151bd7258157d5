// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "network_query.hpp"
#include <boost/graph/pulse_search.hpp>
#include <boost/graph/spprc/distances_to.hpp>
#include <boost/graph/spprc/problems/elementary_shortest_paths.hpp>

namespace cli
{
namespace
{

namespace spprc = boost::spprc;
using totals = std::vector< double >;

// Keeps labels away from the parts of the graph that cannot reach the target.
struct must_reach : spprc::strategy
{
    const spprc::path_tree< network_query::graph::edge_descriptor, std::int64_t >& tree;

    template < class Label > bool prune(const Label& label) const
    {
        return !tree.reaches(label.index());
    }
};

} // namespace

network_answer solve_many_objectives(const network_query& q)
{
    const auto tree = spprc::distances_to(
        q.g, get(boost::vertex_index, q.g), q.target, boost::static_property_map< int >(0));
    using edge = network_query::graph::edge_descriptor;
    totals most;
    for (const double limit : q.upper)
        most.push_back(q.most_within(limit));
    const auto extend = [&](const network_query::graph&, totals& to, const totals&, edge e)
    {
        std::transform(to.begin(), to.end(), q.row(e).begin(), to.begin(), std::plus<>());
        return std::equal(most.begin(), most.end(), to.begin() + 1, std::greater_equal<>());
    };
    const auto dominates = [](const totals& a, const totals& b)
    { return std::equal(a.begin(), a.end(), b.begin(), std::less_equal<>()); };
    std::vector< std::vector< edge > > paths;
    std::vector< totals > front;
    network_answer found;
    found.result = boost::pulse_search(q.g, get(boost::vertex_index, q.g), nullptr, q.source,
        q.target, paths, front, totals(q.columns), extend, dominates,
        q.options.with(must_reach { {}, tree }));
    for (std::size_t i = 0; i < front.size(); ++i)
    {
        found.paths.push_back({ front[i][0], { front[i].begin() + 1, front[i].end() }, {} });
        for (auto e = paths[i].rbegin(); e != paths[i].rend(); ++e)
            found.paths.back().heads.push_back(target(*e, q.g));
    }
    return found;
}

network_answer solve_elementary(const network_query& q)
{
    spprc::elementary_settings settings;
    settings.method
        = q.by_pulse ? spprc::elementary_method::pulse : spprc::elementary_method::automatic;
    return with_prepared(q,
        [&](const auto& prepared)
        {
            return network_answer(spprc::elementary_shortest_paths(prepared, q.source, q.target,
                                      q.limits(), q.options.with(settings)),
                q);
        });
}

} // namespace cli

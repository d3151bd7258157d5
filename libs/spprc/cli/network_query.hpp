// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_CLI_NETWORK_QUERY_HPP
#define BOOST_SPPRC_CLI_NETWORK_QUERY_HPP

// A request on a network, checked and put in the library's terms. Each problem is compiled in a
// file of its own.

#include "request.hpp"
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/spprc/goals.hpp>
#include <boost/graph/spprc/prepared_graph.hpp>
#include <boost/graph/spprc/problems/limit.hpp>
#include <boost/graph/spprc/problems/pulse_settings.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/range/iterator_range.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace cli
{

struct network_query
{
    struct arc_number
    {
        std::uint32_t value;
    };

    using graph = boost::compressed_sparse_row_graph< boost::directedS, boost::no_property,
        arc_number, boost::no_property, std::uint32_t, std::uint32_t >;

    graph g;
    std::uint32_t source = 0, target = 0;
    // Decimal weights are multiplied up to whole numbers where they can be, so that 0.1 + 0.2 is
    // within a limit of 0.3. Limits and answers are in those units.
    std::size_t columns = 0;
    std::vector< double > weights;
    bool is_whole = true;
    std::vector< boost::spprc::limit > limits;
    double target_cost = 0, worst_cost = 0; // for robust
    double epsilon = 0;
    std::size_t paths = 1;
    std::optional< boost::spprc::pulse_settings > paper;
    bool by_pulse = false;
    boost::spprc::options options;

    auto goal() const { return boost::spprc::best(paths, boost::spprc::objective).distinct(); }

    template < class Weight > struct as
    {
        Weight operator()(double x) const { return static_cast< Weight >(x); }
    };

    // An edge property map of the columns from `first` on.
    template < class Weight > auto rows(std::size_t first = 0) const
    {
        return boost::make_function_property_map< graph::edge_descriptor >(
            [this, first](graph::edge_descriptor e)
            {
                const double* const row = weights.data() + g[e].value * columns;
                return boost::make_iterator_range(
                    boost::make_transform_iterator(row + first, as< Weight >()),
                    boost::make_transform_iterator(row + columns, as< Weight >()));
            });
    }

    template < class Weight > auto costs() const
    {
        return boost::make_function_property_map< graph::edge_descriptor >(
            [this](graph::edge_descriptor e)
            { return static_cast< Weight >(weights[g[e].value * columns]); });
    }

    template < class Weight > auto prepare() const
    {
        return boost::spprc::prepare(g, get(boost::vertex_index, g), rows< Weight >());
    }
};

struct network_answer
{
    struct path
    {
        long double objective;
        std::vector< long double > resources;
        std::vector< std::uint32_t > arcs; // by their numbers
    };

    boost::spprc::result result;
    std::vector< path > paths;

    network_answer() = default;

    template < class Solution >
    network_answer(const Solution& found, const network_query& q) : result(found)
    {
        for (const auto& p : found.paths)
        {
            paths.push_back({ static_cast< long double >(p.objective),
                { p.resources.begin(), p.resources.end() }, {} });
            for (const auto e : p.edges)
                paths.back().arcs.push_back(q.g[e].value);
        }
    }
};

network_answer solve_constrained(const network_query& q);
network_answer solve_replenishment(const network_query& q);
network_answer solve_pareto(const network_query& q);
network_answer solve_robust(const network_query& q);
network_answer solve_elementary(const network_query& q);
// Calls `solve(options)` with the goal, or the papers' settings, if they were asked for.
template < class Solve > network_answer with_settings(const network_query& q, Solve solve)
{
    return { q.paths != 1 ? solve(q.options.with(q.goal()))
            : q.paper     ? solve(q.options.with(*q.paper))
                          : solve(q.options),
        q };
}

// Calls `solve(zero)` with the type of the weights, which is whole if it can be.
template < class Solve > network_answer with_weights(const network_query& q, Solve solve)
{
    return q.is_whole ? solve(std::int64_t(0)) : solve(0.0);
}

} // namespace cli

#endif

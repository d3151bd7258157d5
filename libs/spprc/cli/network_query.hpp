// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_CLI_NETWORK_QUERY_HPP
#define BOOST_SPPRC_CLI_NETWORK_QUERY_HPP

// A request on a network, checked and put in the library's terms. Each problem is compiled in a
// file of its own.

#include "request.hpp"
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/spprc/prepared_graph.hpp>
#include <boost/graph/spprc/problems/limit.hpp>
#include <boost/graph/spprc/problems/pulse_settings.hpp>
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
        std::size_t value;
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
    std::vector< double > lower, upper; // for the resources; for robust, b and w
    std::optional< boost::spprc::pulse_settings > paper;
    bool by_pulse = false;
    boost::spprc::options options;

    std::vector< boost::spprc::limit > limits() const
    {
        std::vector< boost::spprc::limit > all;
        for (std::size_t k = 0; k < upper.size(); ++k)
            all.push_back(boost::spprc::between(lower[k], upper[k]));
        return all;
    }

    // The largest total that meets a limit, by the rule of the ready-made problems.
    double most_within(double limit) const
    {
        const boost::spprc::detail::any_number given(limit);
        return is_whole ? static_cast< double >(given.as_upper< std::int64_t >(0))
                        : given.as_upper< double >(0);
    }

    auto row(graph::edge_descriptor e) const
    {
        return boost::make_iterator_range_n(weights.data() + g[e].value * columns, columns);
    }

    template < class Weight > auto prepare() const
    {
        std::vector< Weight > converted;
        const auto rows = boost::make_function_property_map< graph::edge_descriptor >(
            [&](graph::edge_descriptor e) -> const std::vector< Weight >&
            {
                converted.resize(columns);
                std::transform(row(e).begin(), row(e).end(), converted.begin(),
                    [](double x) { return static_cast< Weight >(x); });
                return converted;
            });
        return boost::spprc::prepare(g, get(boost::vertex_index, g), rows);
    }
};

struct network_answer
{
    struct path
    {
        long double objective;
        std::vector< long double > resources;
        std::vector< std::uint32_t > heads;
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
                paths.back().heads.push_back(boost::target(e, q.g));
        }
    }
};

network_answer solve_constrained(const network_query& q);
network_answer solve_replenishment(const network_query& q);
network_answer solve_biobjective(const network_query& q);
network_answer solve_robust(const network_query& q);
network_answer solve_elementary(const network_query& q);
// For more columns than the ready-made problems take.
network_answer solve_many_objectives(const network_query& q);

// Calls `solve(options)` with the papers' settings if they were asked for.
template < class Solve > network_answer with_settings(const network_query& q, Solve solve)
{
    return { q.paper ? solve(q.options.with(*q.paper)) : solve(q.options), q };
}

// Calls `solve(prepared)` with whole weights if it can.
template < class Solve > network_answer with_prepared(const network_query& q, Solve solve)
{
    return q.is_whole ? solve(q.prepare< std::int64_t >()) : solve(q.prepare< double >());
}

} // namespace cli

#endif

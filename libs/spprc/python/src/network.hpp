// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_PYTHON_SRC_NETWORK_HPP
#define BOOST_SPPRC_PYTHON_SRC_NETWORK_HPP

// What the Python package hands to the library, and what it gets back. The Python side has checked
// the arguments and numbered the vertices and arcs.

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/spprc/cuts.hpp>
#include <boost/graph/spprc/prepared_graph.hpp>
#include <boost/graph/spprc/problems/elementary_settings.hpp>
#include <boost/graph/spprc/problems/limit.hpp>
#include <boost/graph/spprc/warm_start.hpp>
#include <boost/range/iterator_range.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <mutex>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace spprc_python
{

namespace spprc = boost::spprc;

using number = std::uint32_t;
inline constexpr double infinity = std::numeric_limits< double >::infinity();

struct network
{
    struct arc
    {
        number value;
    };

    using graph = boost::compressed_sparse_row_graph< boost::directedS, boost::no_property, arc,
        boost::no_property, number, number >;
    using edge = graph::edge_descriptor;

    struct row_map
    {
        const network& of;

        boost::iterator_range< const double* > operator()(edge e) const
        {
            const double* const first = of.weights.data() + of.g[e].value * of.columns;
            return { first, first + of.columns };
        }
    };

    using prepared_graph = decltype(spprc::prepare(
        graph(), get(boost::vertex_index, graph()), std::declval< row_map >()));

    graph g;
    std::vector< std::pair< number, number > > ends; // by arc
    std::size_t columns = 0;
    std::vector< double > weights; // by arc, with the cost first
    std::optional< prepared_graph > copy;
    spprc::warm_start warm;
    std::mutex mutex; // for the copy, since searches run without the interpreter's lock

    row_map rows() const { return { *this }; }

    prepared_graph& prepared()
    {
        const std::lock_guard< std::mutex > lock(mutex);
        return copy ? *copy : copy.emplace(spprc::prepare(g, get(boost::vertex_index, g), rows()));
    }
};

// Which values are better, as in componentwise.
enum class order
{
    less,
    more,
    equal,
    subset,
    superset
};

// Where a label keeps a value.
enum class storage
{
    real,
    whole, // in 64 bits, which may be a set
    object // as a pointer to an `interned`
};

// One resource's limits, or a further value of a rule.
struct range
{
    double lower = -infinity, upper = infinity; // the lower one holds at the target
    std::vector< double > opens, closes; // by vertex, or empty
    double tolerance = 0; // of the caller's numbers, if those are coarser than doubles

    // Only for a rule.
    double start = 0;
    double floor = -infinity; // holds at every vertex
    double equal_below = -infinity; // a smaller value dominates only an equal one
    bool may_be_lowered = false;
    order better = order::less;
    storage kept = storage::real;

    // The most and the least that meet a limit, by the library's arithmetic.
    double most_for(double limit) const
    {
        return spprc::limit_value(limit).as_upper< double >(tolerance);
    }
    double least_for(double limit) const
    {
        return spprc::limit_value(limit).as_lower< double >(tolerance);
    }

    // The library gives the tolerance of doubles itself.
    double eased(double limit) const { return tolerance == 0 ? limit : most_for(limit); }
};

// Each problem reads the members that it needs.
struct query
{
    number source = 0, target = 0;
    std::vector< range > ranges;
    std::size_t paths = 1;
    double below = infinity;
    double epsilon = 0, goal = 0, gap = 0;
    std::vector< double > scores; // by vertex

    std::vector< std::int64_t > items; // by vertex, or empty
    std::vector< std::uint8_t > forbidden; // by arc, or empty
    spprc::subset_row_cuts cuts;
    spprc::item_pairs pairs;
    spprc::elementary_settings settings;
    bool is_warm = false;

    // For a rule that is promised nothing.
    bool shows_paths = false, forbids_two_cycles = false;

    double time_limit = infinity;
    std::size_t memory_limit = std::numeric_limits< std::size_t >::max();
    unsigned threads = 1;

    std::vector< spprc::limit > limits() const
    {
        std::vector< spprc::limit > all;
        for (const range& r : ranges)
        {
            all.push_back(spprc::between(
                r.tolerance == 0 ? r.lower : r.least_for(r.lower), r.eased(r.upper)));
            for (std::size_t v = 0; v < r.opens.size(); ++v)
                all.back().windows.push_back({ r.opens[v], r.eased(r.closes[v]) });
        }
        return all;
    }
};

struct answer : spprc::result
{
    // The objective, the resources and the arcs.
    std::vector< std::tuple< double, std::vector< double >, std::vector< number > > > paths;

    template < class Edges >
    static std::vector< number > arcs_of(const network& net, const Edges& edges)
    {
        std::vector< number > arcs;
        arcs.reserve(edges.size());
        for (const network::edge e : edges)
            arcs.push_back(net.g[e].value);
        return arcs;
    }

    template < class Solution > static answer from(const network& net, Solution found)
    {
        answer out { found, {} };
        for (auto& path : found.paths)
            out.paths.emplace_back(
                path.objective, std::move(path.resources), arcs_of(net, path.edges));
        return out;
    }
};

answer constrained(network& net, const query& q, const spprc::options& options);
answer replenishment(network& net, const query& q, const spprc::options& options);
answer pareto(network& net, const query& q, const spprc::options& options);
answer robust(network& net, const query& q, const spprc::options& options);
answer elementary(network& net, const query& q, const spprc::options& options);
answer orienteering(network& net, const query& q, const spprc::options& options);
answer fixable(network& net, const query& q, const spprc::options& options);

} // namespace spprc_python

#endif

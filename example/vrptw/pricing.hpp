// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_VRPTW_PRICING_HPP
#define BOOST_SPPRC_EXAMPLE_VRPTW_PRICING_HPP

#include "master.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/spprc/problems/elementary_shortest_paths.hpp>
#include <boost/graph/spprc/problems/fixable_edges.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <optional>
#include <vector>

// All that the solver asks of the library: cheap routes, useless edges, and every route within a
// gap.

namespace vrptw
{

namespace spprc = boost::spprc;
using seconds = std::chrono::duration< double >;

struct out_of_time
{
};

// By tail * size + head.
using edge_flags = std::vector< bool >;

class pricing
{
public:
    static constexpr double tolerance = 1e-5;

    pricing(const network& net, unsigned threads, seconds allowed)
        : net_(net), g_(complete_graph(net)),
          prepared_(prepare(g_)), limits_ { spprc::time_windows(g_, get(boost::vertex_index, g_),
                                                get(&solomon::site::opens, g_),
                                                get(&solomon::site::closes, g_)),
              spprc::at_most(net.capacity) },
          threads_(threads), allowed_(allowed)
    {
    }

    seconds elapsed() const { return std::chrono::steady_clock::now() - start_; }
    seconds time_left() const { return allowed_ - elapsed(); }

    // Routes of a reduced cost below `threshold`. With `effort::any_improvement`, none means that
    // there are none.
    std::vector< route > price(const duals& prices, double threshold, const edge_flags& forbidden,
        const spprc::elementary_settings& settings)
    {
        //[vrptw_price
        const auto found = spprc::elementary_shortest_paths(prepared_, 0, 0, limits_,
            at_node(prices, forbidden, time_left())
                .with(spprc::best(spprc::objective).below(threshold), settings));
        //]
        if (!found.complete())
            throw out_of_time();
        return routes_of(found);
    }

    // Forbids the edges that no route within the gap takes.
    void fix_edges(const duals& prices, double gap, edge_flags& forbidden, seconds allowed)
    {
        //[vrptw_fix
        const auto useless = spprc::fixable_edges(
            prepared_, 0, 0, limits_, gap, at_node(prices, forbidden, allowed));
        for (const auto e : useless.edges)
            forbidden[g_[e].number] = true;
        //]
    }

    // For each set of customers that has a route within the gap, the shortest. Nothing if there are
    // too many.
    std::optional< std::vector< route > > enumerate(
        const duals& prices, double gap, const edge_flags& forbidden, seconds allowed)
    {
        //[vrptw_enumerate
        auto options = at_node(prices, forbidden, allowed)
                           .with(spprc::below(gap, spprc::objective).distinct_sets(),
                               spprc::elementary_settings());
        options.path_limit = 500000;
        const auto found = spprc::elementary_shortest_paths(prepared_, 0, 0, limits_, options);
        //]
        return found.proved() ? std::optional(routes_of(found)) : std::nullopt;
    }

private:
    struct leg
    {
        std::size_t number;
        double time, load;
    };

    using graph
        = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, solomon::site, leg >;
    using edge = graph::edge_descriptor;

    struct flagged
    {
        const graph* g;
        const edge_flags* flags;

        bool operator()(edge e) const { return (*flags)[(*g)[e].number]; }
    };

    static graph complete_graph(const network& net)
    {
        graph g;
        for (const solomon::site& site : net.sites)
            add_vertex(site, g);
        for (std::size_t i = 0; i < net.size(); ++i)
            for (std::size_t j = 0; j < net.size(); ++j)
                if (i != j)
                    add_edge(i, j,
                        { i * net.size() + j, net.time(i, j), j == 0 ? 0 : net.sites[j].demand },
                        g);
        return g;
    }

    // The first column is for the reduced costs.
    static constexpr auto prepare = [](const graph& g)
    {
        return spprc::prepare(g, get(boost::vertex_index, g), get(&leg::time, g),
            get(&leg::time, g), get(&leg::load, g));
    };

    using edge_filter
        = decltype(spprc::forbid_edges(boost::make_function_property_map< edge >(flagged())));

    spprc::options_with< spprc::subset_row_cuts, edge_filter, spprc::warm_start > at_node(
        const duals& prices, const edge_flags& forbidden, seconds allowed)
    {
        //[vrptw_node
        spprc::set_costs(prepared_,
            boost::make_function_property_map< edge >(
                [&](edge e) { return net_.distances[g_[e].number] - prices.at[target(e, g_)]; }));
        spprc::options options;
        options.threads = threads_;
        options.time_limit = std::min(allowed, time_left());
        return options.with(prices.paid,
            spprc::forbid_edges(
                boost::make_function_property_map< edge >(flagged { &g_, &forbidden })),
            lessons_);
        //]
    }

    std::vector< route > routes_of(const spprc::solution< edge, double >& found) const
    {
        std::vector< route > routes;
        for (const auto& path : found.paths)
        {
            route& r = routes.emplace_back();
            for (const edge e : path.edges)
                r.push_back(target(e, g_));
            r.pop_back();
        }
        return routes;
    }

    const network& net_;
    graph g_;
    std::invoke_result_t< decltype(prepare), const graph& > prepared_;
    std::vector< spprc::limit > limits_;
    spprc::warm_start lessons_;
    unsigned threads_;
    seconds allowed_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

} // namespace vrptw

#endif

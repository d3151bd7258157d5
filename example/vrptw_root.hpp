// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_VRPTW_ROOT_HPP
#define BOOST_SPPRC_EXAMPLE_VRPTW_ROOT_HPP

// The root relaxation of the vehicle routing problem with time windows, by column generation over
// elementary routes. The fleet is not limited.

#include "covering_master.hpp"
#include "solomon.hpp"
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/spprc/problems/elementary_shortest_paths.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

class vrptw_root
{
public:
    struct progress
    {
        int round;
        double objective;
        std::size_t columns;
        const char* pricer;
        double reduced_cost;
    };

    std::vector< std::vector< int > > routes; // the customers of each column, counted from 0
    covering_master master;

    // Distances are truncated to one decimal, as is usual for Solomon's instances.
    explicit vrptw_root(const solomon::instance& instance)
        : master(std::vector< double >(instance.sites.size() - 1, 1)),
          centre_(instance.sites.size())
    {
        const std::size_t n = instance.sites.size();
        for (const solomon::site& site : instance.sites)
            add_vertex(site, g_);
        for (std::size_t i = 0; i < n; ++i)
            for (std::size_t j = 0; j < n; ++j)
                if (const double d = std::floor(10 * instance.distance(i, j) * (1 + 1e-14)) / 10;
                    i != j)
                    add_edge(i, j, { d, { g_[i].service + d, g_[j].demand } }, g_);
        limits_ = { boost::spprc::time_windows(g_, get(boost::vertex_index, g_),
                        get(&solomon::site::opens, g_), get(&solomon::site::closes, g_)),
            boost::spprc::at_most(instance.capacity) };

        for (std::size_t v = 1; v < n; ++v)
        {
            const auto out = edge(0, v, g_).first;
            const auto back = edge(v, 0, g_).first;
            const double served = std::max(g_[0].opens + g_[out].use[0], g_[v].opens);
            if (served > g_[v].closes + 1e-9 || served + g_[back].use[0] > g_[0].closes + 1e-9
                || g_[v].demand > instance.capacity)
                throw std::runtime_error("no vehicle can serve customer " + std::to_string(v));
            add_route({ out, back });
        }
    }

    // Returns the bound.
    double solve(unsigned threads, const std::function< void(const progress&) >& report)
    {
        namespace spprc = boost::spprc;
        spprc::options options;
        options.threads = threads;
        spprc::elementary_settings settings;
        settings.extra_paths = 150;

        for (int round = 1;; ++round)
        {
            const double objective = master.solve();
            // Cheap pricing first. Duals swing wildly from round to round, so the first tries are
            // at a blend with the earlier ones. Only the last try, at the true duals, proves
            // anything.
            double best = 0;
            const char* pricer = nullptr;
            settings.start_paths = basic_routes();
            for (const attempt& next : attempts)
            {
                settings.effort = next.beam_width == 0 ? spprc::effort::any_improvement
                                                       : spprc::effort::heuristic;
                settings.beam_width = next.beam_width == 0 ? 32 : next.beam_width;
                best = price(round == 1 ? 0 : next.smoothing,
                    options.with(settings, spprc::best(spprc::objective).below(-tolerance)));
                pricer = next.name;
                if (best < 0)
                    break;
            }
            report({ round, objective, master.columns(), pricer, best });
            if (best == 0)
                return objective;
        }
    }

private:
    struct leg
    {
        double distance;
        std::array< double, 2 > use; // the time, with the service at its start, and the load
    };

    using graph
        = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, solomon::site, leg >;

    struct attempt
    {
        const char* name;
        std::size_t beam_width; // 0 for exact pricing
        double smoothing;
    };

    static constexpr double tolerance = 1e-5;
    static constexpr attempt attempts[] = { { "narrow beam", 1, 0.8 }, { "wide beam", 8, 0.5 },
        { "wide beam", 8, 0 }, { "exact", 0, 0 } };

    std::vector< std::vector< std::size_t > > basic_routes() const
    {
        std::vector< std::vector< std::size_t > > paths;
        for (std::size_t column = 0; column < master.columns(); ++column)
            if (master.is_basic(column))
            {
                auto& path = paths.emplace_back(routes[column].size() + 2, 0);
                std::transform(routes[column].begin(), routes[column].end(), path.begin() + 1,
                    [](int row) { return row + 1; });
            }
        return paths;
    }

    // Adds the routes that improve the master, and returns the least reduced cost; 0 if none does.
    template < class Options > double price(double smoothing, const Options& options)
    {
        const graph& g = g_;
        for (std::size_t v = 1; v < centre_.size(); ++v)
            centre_[v] = smoothing * centre_[v] + (1 - smoothing) * master.dual(v - 1);
        const auto reduced_cost = boost::make_function_property_map< graph::edge_descriptor >(
            [&](graph::edge_descriptor e) { return g[e].distance - centre_[target(e, g)]; });
        double least = 0;
        for (const auto& path : boost::spprc::elementary_shortest_paths(
                 g, 0, 0, reduced_cost, get(&leg::use, g), limits_, options)
                                    .paths)
        {
            double at_true_duals = 0;
            for (const auto e : path.edges)
                at_true_duals
                    += g[e].distance - (target(e, g) == 0 ? 0 : master.dual(target(e, g) - 1));
            if (at_true_duals > -tolerance / 2)
                continue;
            least = std::min(least, at_true_duals);
            add_route(path.edges);
        }
        return least;
    }

    void add_route(const std::vector< graph::edge_descriptor >& edges)
    {
        double length = 0;
        auto& customers = routes.emplace_back();
        for (const auto e : edges)
        {
            length += g_[e].distance;
            customers.push_back(static_cast< int >(target(e, g_)) - 1);
        }
        customers.pop_back();
        master.add_column(length, customers);
    }

    graph g_;
    std::vector< boost::spprc::limit > limits_;
    std::vector< double > centre_; // the duals of the last pricing, by vertex
};

#endif

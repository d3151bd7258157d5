// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_PDPTW_ROOT_HPP
#define BOOST_SPPRC_EXAMPLE_PDPTW_ROOT_HPP

// The root relaxation of pickup and delivery with time windows, by column generation over
// elementary routes. The fleet is not limited.

#include "covering_master.hpp"
#include "pdptw_model.hpp"
#include <boost/graph/elementary_spprc.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

namespace pdptw
{

class root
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

    model problem;
    covering_master master;

    explicit root(const solomon::instance& instance)
        : problem(instance), master(std::vector< double >(problem.pickups.size(), 1)),
          centre_(problem.pickups.size())
    {
        const graph& g = problem.g;
        for (const std::size_t p : problem.pickups)
            add_route({ boost::edge(0, p, g).first, boost::edge(p, g[p].delivery, g).first,
                boost::edge(g[p].delivery, problem.end(), g).first });
    }

    // Returns the bound, or nothing if the time or the memory ran out.
    std::optional< double > solve(
        std::chrono::seconds allowed, const std::function< void(const progress&) >& report)
    {
        namespace spprc = boost::spprc;
        const auto deadline = std::chrono::steady_clock::now() + allowed;
        for (int round = 1;; ++round)
        {
            const double objective = master.solve();
            double best = 0;
            const char* pricer = nullptr;
            for (const attempt& next : attempts)
            {
                const double smoothing = round == 1 ? 0 : next.smoothing;
                for (std::size_t r = 0; r < centre_.size(); ++r)
                    centre_[r] = smoothing * centre_[r] + (1 - smoothing) * master.dual(r);
                problem.set_duals(centre_);

                spprc::options options;
                options.time_limit = std::max(deadline - std::chrono::steady_clock::now(), {});
                spprc::elementary_settings settings;
                settings.effort = next.effort;
                settings.beam_width = next.beam_width;
                settings.extra_paths = 150;
                std::vector< std::vector< edge > > paths;
                std::vector< vehicle > ends;
                const spprc::result outcome = boost::elementary_spprc(problem.g,
                    get(boost::vertex_index, problem.g), nullptr, 0, problem.end(), paths, ends,
                    problem.start(), problem, model::dominance(),
                    options.with(spprc::best(&vehicle::cost).below(-tolerance),
                        problem.description(), settings));
                if (!outcome.complete())
                    return std::nullopt;
                best = add_improving(paths);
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
    struct attempt
    {
        const char* name;
        boost::spprc::effort effort;
        std::size_t beam_width;
        double smoothing; // the share of the earlier duals, which keeps them from swinging
    };

    static constexpr double tolerance = 1e-5;
    // Only the last, at the true duals, proves anything.
    static constexpr attempt attempts[]
        = { { "narrow beam", boost::spprc::effort::heuristic, 2, 0.7 },
              { "wide beam", boost::spprc::effort::heuristic, 16, 0.3 },
              { "exact", boost::spprc::effort::any_improvement, 16, 0 } };

    // Returns the least reduced cost at the true duals; 0 if no route improves the master.
    double add_improving(const std::vector< std::vector< edge > >& paths)
    {
        const graph& g = problem.g;
        double least = 0;
        for (const auto& path : paths)
        {
            double cost = 0;
            for (const edge e : path)
                cost += g[e].distance
                    - (g[target(e, g)].is_pickup ? master.dual(g[target(e, g)].request) : 0);
            if (cost > -tolerance / 2)
                continue;
            least = std::min(least, cost);
            add_route(path);
        }
        return least;
    }

    void add_route(const std::vector< edge >& path)
    {
        const graph& g = problem.g;
        double length = 0;
        std::vector< int > served;
        for (const edge e : path)
        {
            length += g[e].distance;
            if (const stop& here = g[target(e, g)]; here.is_pickup)
                served.push_back(static_cast< int >(here.request));
        }
        master.add_column(length, served);
    }

    std::vector< double > centre_; // the duals of the last pricing
};

} // namespace pdptw

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_CREW_GENERATION_HPP
#define BOOST_SPPRC_EXAMPLE_CREW_GENERATION_HPP

// Crew pairing by column generation: the linear relaxation of covering every flight with pairings
// that start and end at one base. The marked parts are the listings of doc/crew_pairing.md.

#include "covering_master.hpp"
#include "crew.hpp"
#include <boost/graph/dag_spprc.hpp>
#include <boost/graph/spprc/described.hpp>
#include <boost/graph/spprc/node_block_allocator.hpp>

#include <algorithm>
#include <chrono>
#include <functional>
#include <tuple>
#include <vector>

class crew_generation
{
    //[crew_model
    struct pairing
    {
        double cost = 0; // reduced
        int flying = 0, duty = 0;

        friend bool operator<(const pairing& a, const pairing& b)
        {
            return std::tie(a.flying, a.duty, a.cost) < std::tie(b.flying, b.duty, b.cost);
        }
    };

    struct connection
    {
        double cost, reduced_cost;
        int flying, duty;
    };

    using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, connection >;
    using paths = std::vector< std::vector< graph::edge_descriptor > >;

    struct extension
    {
        int most_flying, most_duty;

        bool operator()(
            const graph& g, pairing& to, const pairing& from, graph::edge_descriptor e) const
        {
            to = { from.cost + g[e].reduced_cost, from.flying + g[e].flying,
                from.duty + g[e].duty };
            return to.flying <= most_flying && to.duty <= most_duty;
        }
    };
    //]

public:
    enum class pricer
    {
        stock,
        library
    };

    struct progress
    {
        int round;
        double objective;
        double pricing_seconds;
    };

    int rounds = 0, calls = 0;
    double objective = 0;
    double pricing_seconds = 0;
    // Hears how long each call took, while the graph still has that call's duals.
    std::function< void(double) > after_call = [](double) {};

    // Vertex i is flight i, and the source and the sink come after the flights.
    crew_generation(std::vector< crew::flight > flights, int days)
        : source_(flights.size()), sink_(flights.size() + 1), g_(flights.size() + 2),
          master_(std::vector< double >(flights.size(), 1))
    {
        const crew::network net = crew::make_network(std::move(flights), days, 1);
        extend_ = { net.limit[1], net.limit[2] };
        for (std::size_t v = 0; v < num_vertices(net.g); ++v)
            for (const auto e : boost::make_iterator_range(out_edges(v, net.g)))
            {
                const crew::amounts& use = net.g[e].use;
                add_edge(v, target(e, net.g),
                    { (v == source_ ? call_out : 0) + use[2] - use[1], 0, use[1], use[2] }, g_);
            }
        for (std::size_t flight = 0; flight < source_; ++flight)
            master_.add_column(uncovered, { static_cast< int >(flight) });
    }

    void solve(pricer kind, const std::function< void(const progress&) >& report)
    {
        namespace spprc = boost::spprc;
        const auto index = get(boost::vertex_index, g_);
        //[crew_setup
        const spprc::prepared_dag order(g_, index, source_, sink_);
        const auto description
            = spprc::described(spprc::summed(&pairing::cost, get(&connection::reduced_cost, g_)),
                spprc::summed(&pairing::flying, get(&connection::flying, g_), extend_.most_flying),
                spprc::summed(&pairing::duty, get(&connection::duty, g_), extend_.most_duty));
        const auto options = spprc::options().with(order, description, spprc::warm_start(),
            spprc::best(columns_a_call, &pairing::cost).below(-tolerance));
        const auto dominance
            = spprc::componentwise(&pairing::cost, &pairing::flying, &pairing::duty);
        const spprc::node_block_allocator<> memory;
        //]
        //[crew_pricing
        const auto price = [&]
        {
            paths found;
            std::vector< pairing > front;
            boost::dag_spprc(g_, index, nullptr, source_, sink_, found, front, pairing(), extend_,
                dominance, memory, boost::default_r_c_shortest_paths_visitor(), options);
            return found;
        };
        //]
        for (bool improving = true; improving;)
        {
            objective = master_.solve();
            const double before = pricing_seconds;
            improving = add_columns(
                [&] {
                    return kind == pricer::library ? price()
                                                   : price_with_stock(std::chrono::hours(24 * 365));
                });
            report({ ++rounds, objective, pricing_seconds - before });
        }
    }

    // r_c_shortest_paths has no goals, so it finds the whole front and the cheapest are picked from
    // it.
    paths price_with_stock(std::chrono::seconds limit) const
    {
        paths all;
        std::vector< pairing > front;
        const auto dominates = [](const pairing& a, const pairing& b)
        { return a.cost <= b.cost && a.flying <= b.flying && a.duty <= b.duty; };
        r_c_shortest_paths(g_, get(boost::vertex_index, g_), nullptr, source_, sink_, all, front,
            pairing(), extend_, dominates, std::allocator< int >(),
            until { {}, std::chrono::steady_clock::now() + limit });
        std::vector< std::pair< double, std::size_t > > by_cost;
        for (std::size_t i = 0; i < front.size(); ++i)
            if (front[i].cost < -tolerance)
                by_cost.emplace_back(front[i].cost, i);
        std::sort(by_cost.begin(), by_cost.end());
        paths cheapest;
        for (std::size_t i = 0; i < std::min(by_cost.size(), columns_a_call); ++i)
            cheapest.push_back(all[by_cost[i].second]);
        return cheapest;
    }

    std::size_t columns() const { return master_.columns(); }

private:
    static constexpr double call_out = 600; // a pairing costs this, and its idle minutes on duty
    static constexpr double uncovered = 1000; // the price of a flight that another base must crew
    static constexpr double tolerance = 1e-4;
    static constexpr std::size_t columns_a_call = 10;
    static constexpr int calls_a_round = 30;

    struct until : boost::default_r_c_shortest_paths_visitor
    {
        std::chrono::steady_clock::time_point deadline;

        template < class Queue > bool on_enter_loop(const Queue&, const graph&) const
        {
            return std::chrono::steady_clock::now() < deadline;
        }
    };

    //[crew_duals
    void set_duals()
    {
        duals_.assign(sink_ + 1, 0);
        for (std::size_t flight = 0; flight < source_; ++flight)
            duals_[flight] = master_.dual(flight);
        apply_duals();
    }

    void apply_duals()
    {
        for (std::size_t v = 0; v <= sink_; ++v)
            for (const auto e : boost::make_iterator_range(out_edges(v, g_)))
                g_[e].reduced_cost = g_[e].cost - duals_[target(e, g_)];
    }
    //]

    // The best pairings of one call share most of their flights. So the flights of the best earn
    // nothing in the next call, which then finds pairings that complement it.
    template < class Price > bool add_columns(Price price)
    {
        set_duals();
        for (int call = 0; call < calls_a_round; ++call, apply_duals())
        {
            const auto start = std::chrono::steady_clock::now();
            const paths found = price();
            const std::chrono::duration< double > time = std::chrono::steady_clock::now() - start;
            pricing_seconds += time.count();
            ++calls;
            after_call(time.count());
            if (found.empty())
                return call != 0;
            for (const auto& path : found)
            {
                double cost = 0;
                std::vector< int > flights;
                for (const auto e : path)
                {
                    cost += g_[e].cost;
                    if (target(e, g_) != sink_)
                        flights.push_back(static_cast< int >(target(e, g_)));
                }
                master_.add_column(cost, flights);
            }
            for (const auto e : found.front())
                duals_[target(e, g_)] = 0;
        }
        return true;
    }

    std::size_t source_, sink_;
    graph g_;
    extension extend_ {};
    covering_master master_;
    std::vector< double > duals_;
};

#endif

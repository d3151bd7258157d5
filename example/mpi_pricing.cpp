// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Spreads a batch of independent pricing problems over MPI ranks, and checks the answers against a
// serial run on rank 0.
//
//     mpirun -n 2 mpi_pricing
//
// Every rank builds the same network and prepares it once, so only duals and answers travel.

#include "crew_pricing_model.hpp"
#include <boost/graph/dag_spprc.hpp>
#include <boost/mpi/collectives.hpp>
#include <boost/mpi/environment.hpp>
#include <boost/serialization/vector.hpp>

#include <cstdio>
#include <exception>
#include <random>

namespace
{

namespace spprc = boost::spprc;
using pairing = crew::resources< 4 >;
using batch = std::vector< std::vector< int > >;

// For each set of duals: the best pairing's reduced cost, then its flights.
batch price_all(const batch& duals)
{
    crew::network net
        = crew::make_network(crew::random_flights(duals.at(0).size() - 2, 4, 1), 4, 1);
    const auto index = get(boost::vertex_index, net.g);
    const spprc::prepared_dag order(net.g, index, net.source, net.sink);
    const auto options = spprc::options().with(
        order, crew::bounds_for< pairing >(net, order), spprc::best(crew::reduced_cost));
    batch answers;
    for (const std::vector< int >& dual : duals)
    {
        for (std::size_t v = 0; v < num_vertices(net.g); ++v)
            for (const auto e : boost::make_iterator_range(out_edges(v, net.g)))
                net.g[e].use[0] = net.g[e].use[2] - dual[target(e, net.g)];
        std::vector< crew::edge > path;
        pairing best;
        boost::dag_spprc(net.g, index, nullptr, net.source, net.sink, path, best, pairing(),
            crew::extend { net.limit }, spprc::componentwise(&pairing::used), options);
        auto& answer = answers.emplace_back(1, best.used[0]);
        for (auto e = path.rbegin(); e != path.rend(); ++e)
            answer.push_back(static_cast< int >(target(*e, net.g)));
    }
    return answers;
}

} // namespace

int main(int argc, char** argv)
try
{
    const boost::mpi::environment environment(argc, argv);
    const boost::mpi::communicator world;

    std::vector< batch > shares(static_cast< std::size_t >(world.size()));
    std::mt19937 random(1); // always the same batch
    for (std::size_t i = 0; world.rank() == 0 && i < 20 * shares.size(); ++i)
        for (int& dual : shares[i % shares.size()].emplace_back(802))
            dual = crew::between(random, 0, 2000);

    //[mpi
    batch mine;
    std::vector< batch > answers;
    boost::mpi::scatter(world, shares, mine, 0);
    boost::mpi::gather(world, price_all(mine), answers, 0);
    //]
    if (world.rank() != 0)
        return 0;

    const bool agree = std::equal(shares.begin(), shares.end(), answers.begin(),
        [](const batch& share, const batch& answer) { return price_all(share) == answer; });
    std::printf("%zu problems on %d ranks %s the serial answers.\n", 20 * shares.size(),
        world.size(), agree ? "match" : "DIFFER from");
    return agree ? 0 : 1;
}
catch (const std::exception& error)
{
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}

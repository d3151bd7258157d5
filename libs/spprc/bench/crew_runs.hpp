// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_BENCH_CREW_RUNS_HPP
#define BOOST_SPPRC_BENCH_CREW_RUNS_HPP

// The crew networks of the benchmark, and one measured call on one of them.

#include "../../../example/crew.hpp"
#include "harness.hpp"
#include "plain_labeler.hpp"
#include <boost/graph/r_c_shortest_paths.hpp>
#include <boost/graph/spprc/result.hpp>

#include <algorithm>
#include <string>
#include <type_traits>
#include <vector>

// A function template as an object, so that it can be passed around.
#define SPPRC_BENCH_CALL(function) [](auto&&... args) { return function(args...); }

namespace bench
{

template < std::size_t K > using count = std::integral_constant< std::size_t, K >;

template < std::size_t K, class Visit >
void visit_generated(std::size_t flights, int days, Visit& visit)
{
    const std::string name = "(" + std::to_string(K) + ", " + std::to_string(flights) + ", "
        + std::to_string(days) + ")";
    visit(name, crew::make_network(crew::random_flights(flights, days, 1), days, 1), count< K >());
}

// These call `visit(name, network, count<K>)`.
template < class Visit > void for_small_networks(Visit visit)
{
    visit_generated< 2 >(1000, 4, visit);
    visit_generated< 3 >(800, 4, visit);
    visit_generated< 4 >(600, 4, visit);
    visit_generated< 6 >(500, 3, visit);
}

template < class Visit > void for_large_networks(Visit visit)
{
    visit_generated< 2 >(3000, 5, visit);
    visit_generated< 3 >(2000, 5, visit);
    visit_generated< 4 >(1400, 4, visit);
    visit_generated< 6 >(900, 4, visit);
}

template < class Visit > void for_large_and_real_networks(const context& report, Visit visit)
{
    for_large_networks(visit);
    if (report.data.empty())
        return;
    const auto real = [&](int instance, int days, auto k)
    {
        const std::string folder = "instance" + std::to_string(instance);
        visit(folder + ", K = " + std::to_string(k) + ", " + std::to_string(days) + " days",
            crew::make_network(
                crew::real_flights(report.data + "/flights/" + folder, days), days, 1),
            k);
    };
    real(4, 4, count< 4 >());
    real(5, 7, count< 3 >());
    real(6, 5, count< 6 >());
    real(7, 7, count< 3 >());
}

inline const auto stock_labeler = [](auto&&... args)
{
    boost::r_c_shortest_paths(args...);
    return boost::spprc::result();
};

template < class Resources > struct crew_run : measurement
{
    std::vector< std::vector< crew::edge > > paths;
    std::vector< Resources > front;
    double labels = 0;
};

template < class Resources, class Algorithm, class... Rest >
crew_run< Resources > run_on(const crew::network& net, Algorithm algorithm, const Rest&... rest)
{
    crew_run< Resources > run {};
    static_cast< measurement& >(run) = measure(
        [&]
        {
            const auto result
                = algorithm(net.g, get(boost::vertex_index, net.g), nullptr, net.source, net.sink,
                    run.paths, run.front, Resources {}, crew::extend { net.limit }, rest...);
            run.labels = static_cast< double >(result.labels_created);
        });
    return run;
}

template < class Resources > crew_run< Resources > run_plain(const crew::network& net)
{
    crew_run< Resources > run {};
    static_cast< measurement& >(run) = measure(
        [&]
        {
            run.front = plain_labeler(net.g, net.source, net.sink, Resources {},
                crew::extend { net.limit }, crew::dominates());
        });
    return run;
}

template < class Resources >
void require_same_front(
    std::vector< Resources > a, std::vector< Resources > b, const std::string& name)
{
    std::sort(a.begin(), a.end());
    std::sort(b.begin(), b.end());
    require(a == b, name);
}

} // namespace bench

#endif

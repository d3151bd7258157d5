// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The pulse's queue on each container of Boost.Heap.

#include "crew_runs.hpp"

#include <boost/graph/pulse_search.hpp>
#include <boost/graph/spprc/componentwise.hpp>
#include <boost/graph/spprc/strategies/pulse_queue.hpp>
#include <boost/heap/binomial_heap.hpp>
#include <boost/heap/d_ary_heap.hpp>
#include <boost/heap/fibonacci_heap.hpp>
#include <boost/heap/pairing_heap.hpp>
#include <boost/heap/priority_queue.hpp>
#include <boost/heap/skew_heap.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace
{

using namespace bench;
using namespace boost::heap;
namespace spprc = boost::spprc;
using resources = crew::resources< 3 >;

template < class Algorithm, class Options >
void compare(
    const std::string& name, const crew::network& net, Algorithm algorithm, const Options& options)
{
    std::vector< double > times;
    std::vector< resources > first;
    const auto with = [&](auto heap)
    {
        const auto run = run_on< resources >(
            net, algorithm, spprc::componentwise(&resources::used), options.with(heap));
        first = times.empty() ? run.front : first;
        require_same_front(first, run.front, name);
        times.push_back(1000 * run.seconds);
    };
    with(spprc::pulse_heap< priority_queue >());
    with(spprc::pulse_heap< d_ary_heap, arity< 4 > >());
    with(spprc::pulse_heap< d_ary_heap, arity< 8 > >());
    with(spprc::pulse_heap< pairing_heap >());
    with(spprc::pulse_heap< skew_heap >());
    with(spprc::pulse_heap< fibonacci_heap >());
    with(spprc::pulse_heap< binomial_heap >());
    row(name, times);
}

const suite registered("heaps",
    [](context&)
    {
        heading("The pulse's heap, in milliseconds",
            { "Work", "priority_queue", "4-ary", "8-ary", "Pairing", "Skew", "Fibonacci",
                "Binomial" });
        for (const std::size_t flights : { 400U, 900U })
        {
            const crew::network net = crew::make_network(crew::random_flights(flights, 4, 1), 4, 1);
            const std::string name = std::to_string(flights) + " flights, ";
            const auto pulse = SPPRC_BENCH_CALL(boost::pulse_search);
            compare(name + "by operator<", net, pulse, spprc::options());
            compare(name + "by a key", net, pulse,
                spprc::options().with(spprc::pulse_queue(1,
                    [](const auto& label)
                    { return static_cast< double >(label.resources().used[2]); })));
        }
    });

} // namespace

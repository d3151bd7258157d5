// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Prices small random instances under each rule of routing_rules.hpp, and compares the best route
// with that of an enumeration.

#include "routing_rules.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <exception>
#include <iostream>
#include <random>
#include <stdexcept>
#include <string>

namespace
{

using routing_rules::truck;

template < class Model >
double enumerate(const Model& m, std::size_t v, const truck& here, unsigned visited)
{
    double least = v == m.end ? here.cost : 0;
    for (const auto e : boost::make_iterator_range(out_edges(v, m.g)))
        if (truck next; (visited >> target(e, m.g) & 1U) == 0 && m(m.g, next, here, e))
            least = std::min(
                least, enumerate(m, target(e, m.g), next, visited | 1U << target(e, m.g)));
    return least;
}

template < class Rule > void check(const std::string& name, Rule)
{
    for (unsigned seed = 0; seed < 20; ++seed)
    {
        std::mt19937 random(seed);
        const auto below = [&](unsigned n) { return static_cast< double >(random() % n); };
        solomon::instance instance { 0, { { 30, 30, 0, 0, 260, 0 } } };
        while (instance.sites.size() < 10)
        {
            const double opens = below(150);
            instance.sites.push_back(
                { below(60), below(60), 30 + below(60), opens, opens + 60, 10 });
        }
        routing_rules::model< Rule > m(instance);
        m.set_duals([&](std::size_t i) { return 15 * instance.distance(0, i + 1) + 100; });
        m.price(typename routing_rules::model< Rule >::dominance(), {}, {});
        if (std::abs((m.ends.empty() ? 0 : m.ends[0].cost) - enumerate(m, 0, truck(), 0)) > 1e-4)
            throw std::logic_error(name + ": the search missed the best route");
    }
}

} // namespace

int main()
try
{
    routing_rules::for_each_rule([](const char* name, auto rule) { check(name, rule); });
    std::cout << "Every rule kept the optimum.\n";
}
catch (const std::exception& error)
{
    std::cerr << error.what() << '\n';
    return 2;
}

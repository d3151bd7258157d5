// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_SUPPORT_RANDOM_INSTANCE_HPP
#define BOOST_SPPRC_TEST_SUPPORT_RANDOM_INSTANCE_HPP

// Small seeded problems with loops, parallel arcs, zero weights, ties and negative costs.

#include <boost/graph/adjacency_list.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <numeric>
#include <random>
#include <vector>

namespace test
{

// How many seeds a property test tries. SPPRC_TEST_SCALE multiplies it for a long run.
inline std::uint32_t seeds(std::uint32_t quick)
{
    const char* scale = std::getenv("SPPRC_TEST_SCALE");
    return scale == nullptr
        ? quick
        : static_cast< std::uint32_t >(std::max(1.0, quick * std::strtod(scale, nullptr)));
}

class dice
{
public:
    explicit dice(std::uint32_t seed) : engine_(seed) { }

    int operator()(int low, int high)
    {
        return low + static_cast< int >(engine_() % static_cast< unsigned >(high - low + 1));
    }
    std::size_t below(std::size_t n) { return engine_() % n; }
    bool one_in(std::size_t n) { return below(n) == 0; }

    std::vector< std::size_t > permutation(std::size_t n)
    {
        std::vector< std::size_t > order(n);
        std::iota(order.begin(), order.end(), 0);
        for (std::size_t i = n; i > 1; --i)
            std::swap(order[i - 1], order[below(i)]);
        return order;
    }

private:
    std::mt19937 engine_;
};

struct arc
{
    std::size_t tail, head;
    int cost, time, load;
};

struct window
{
    int opens, closes;
};

enum class shape
{
    acyclic,
    cyclic
};

// Every cycle takes time, and time is limited, so that any search ends.
struct instance
{
    std::vector< window > windows;
    std::vector< arc > arcs;
    std::size_t source = 0, target = 0;
    int capacity = 0;

    std::size_t size() const { return windows.size(); }

    instance(std::uint32_t seed, shape kind, bool negative_costs = true)
    {
        dice roll(seed);
        const bool acyclic = kind == shape::acyclic;
        const auto n = static_cast< std::size_t >(roll(2, acyclic ? 12 : 7));
        const int horizon = acyclic ? roll(6, 40) : roll(4, 13);
        const int spread = roll.one_in(3) ? 1 : 9;
        const bool has_windows = roll.one_in(2);
        for (std::size_t v = 0; v < n; ++v)
            windows.push_back(has_windows
                    ? window { roll(0, horizon / 3), roll(2 * horizon / 3, horizon) }
                    : window { 0, horizon });
        const auto name = roll.permutation(n);
        for (std::size_t m = n + roll.below((acyclic ? 4 : 2) * n); m != 0; --m)
        {
            std::size_t a = roll.below(n);
            std::size_t b = roll.below(n);
            if (acyclic && a == b)
                continue;
            if (acyclic && a > b)
                std::swap(a, b);
            arcs.push_back({ name[a], name[b], roll(negative_costs ? -spread : 0, spread),
                roll(a < b ? 0 : 2, 4), roll(0, spread) });
        }
        source = name[roll.one_in(8) ? roll.below(n) : 0];
        target = name[roll.one_in(4) ? roll.below(n) : n - 1];
        capacity = roll(spread, 6 * spread);
    }
};

// The usual graph. An edge's bundle is its number.
using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, boost::no_property,
    std::size_t >;
using edge = graph::edge_descriptor;
using paths = std::vector< std::vector< edge > >;

template < class Arcs > graph make_graph(std::size_t n, const Arcs& arcs)
{
    graph g(n);
    for (std::size_t a = 0; a < arcs.size(); ++a)
        add_edge(arcs[a].tail, arcs[a].head, a, g);
    return g;
}

template < class T > auto by_vertex(const std::vector< T >& values)
{
    return boost::make_function_property_map< std::size_t >(
        [&values](std::size_t v) { return values[v]; });
}

// Calls `visit(end, edges)` for every walk from v, in source-to-target order, while it returns
// true.
template < class Visit >
void for_each_walk(const graph& g, std::size_t v, std::vector< edge >& walk, Visit visit)
{
    if (!visit(v, walk))
        return;
    for (const edge e : boost::make_iterator_range(out_edges(v, g)))
    {
        walk.push_back(e);
        for_each_walk(g, target(e, g), walk, visit);
        walk.pop_back();
    }
}

// Limits that strike somewhere in a small search, or only could.
template < class Options > void draw_limits(dice& roll, Options& options, std::size_t most_labels)
{
    if (roll.one_in(6))
        options.label_limit = roll.one_in(4) ? 100000000 : roll.below(most_labels);
    if (roll.one_in(6))
        options.memory_limit = roll.below(std::size_t(1000) << roll.below(9));
}

template < class Options, class Result >
bool is_stopped_by(const Options& options, const Result& result)
{
    using status = decltype(result.status);
    return !result.proved()
        && (result.status == status::label_limit ? options.label_limit != Options().label_limit
                                                 : result.status == status::memory_limit
                    && options.memory_limit != Options().memory_limit);
}

} // namespace test

#endif

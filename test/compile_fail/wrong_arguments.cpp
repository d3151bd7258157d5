// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Each macro puts one mistake into a call that compiles without them.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dag_spprc.hpp>
#include <boost/graph/spprc/described.hpp>

using graph = boost::adjacency_list<>;

struct container
{
    int cost;
#ifndef NO_ORDER
    bool operator<(const container& other) const
    {
        return cost < other.cost;
    }
#endif
};

struct extension
{
#ifdef WRONG_EXTENSION
    bool operator()(container&, const container&) const
    {
        return true;
    }
#else
    bool operator()(const graph&, container&, const container&, graph::edge_descriptor) const
    {
        return true;
    }
#endif
};

struct dominance
{
#ifdef WRONG_DOMINANCE
    bool operator()(const container&) const
    {
        return true;
    }
#else
    bool operator()(const container& a, const container& b) const
    {
        return a.cost <= b.cost;
    }
#endif
};

#ifdef UNUSED_PART
#include <boost/graph/spprc/problems/robust_shortest_path.hpp>

auto robust(const graph& g)
{
    return boost::spprc::robust_shortest_path(
        g, 0, 1, boost::static_property_map< int >(1), 1, 1, boost::spprc::options().with(42));
}
#endif

bool has_path(const graph& g)
{
    std::vector< std::vector< graph::edge_descriptor > > paths;
    std::vector< container > front;
#ifdef WRONG_OPTIONS
    const int options = 2;
#elif defined(SLICED_OPTIONS)
#pragma GCC diagnostic error "-Wdeprecated-declarations"
    boost::spprc::options options;
    options = options.with(boost::spprc::best(&container::cost));
#elif defined(WRONG_RESOURCE)
    const auto options = boost::spprc::options().with(
        boost::spprc::described(boost::spprc::summed(&container::cost, 1), 5));
#elif defined(WRONG_FIELD)
    const auto options
        = boost::spprc::options().with(boost::spprc::described(boost::spprc::summed(5, 1)));
#elif defined(WRONG_MAP)
    const auto options = boost::spprc::options().with(
        boost::spprc::described(boost::spprc::summed(&container::cost, &container::cost)));
#elif defined(WRONG_WINDOW)
    const auto options = boost::spprc::options().with(
        boost::spprc::described(boost::spprc::summed(&container::cost, 1),
            boost::spprc::windowed(&container::cost, 1, 0, container())));
#else
    const boost::spprc::options options;
#endif
    boost::dag_spprc(g, get(boost::vertex_index, g), nullptr, 0, 1, paths, front, container {},
        extension(), dominance(), options);
    return !paths.empty();
}

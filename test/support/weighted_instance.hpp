// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_SUPPORT_WEIGHTED_INSTANCE_HPP
#define BOOST_SPPRC_TEST_SUPPORT_WEIGHTED_INSTANCE_HPP

// Small seeded graphs with rows of weights, and brute force on them.

#include "random_instance.hpp"
#include <boost/graph/spprc/problems/pulse_settings.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <vector>

namespace test
{

// Dense, or sparse with two-way roads so that it has stretches and dead ends.
template < class Weight > struct weighted_instance
{
    struct link
    {
        std::size_t tail, head;
        std::vector< Weight > row;
    };

    dice roll;
    std::size_t size;
    std::vector< link > arcs;
    graph g;
    std::size_t source, target;

    weighted_instance(
        std::uint32_t seed, std::size_t columns, shape kind = shape::cyclic, int least_cost = 0)
        : roll(seed), size(2 + roll.below(seed % 2 == 0 ? 7 : 16))
    {
        const int spread = roll.one_in(3) ? 2 : 20;
        const auto add = [&](std::size_t a, std::size_t b)
        {
            if (kind == shape::acyclic && a >= b)
                return;
            arcs.push_back({ a, b, {} });
            for (std::size_t c = 0; c < columns; ++c)
                arcs.back().row.push_back(in_units(roll(c == 0 ? least_cost : 0, spread)));
        };
        for (std::size_t i = 0; i < (seed % 2 == 0 ? 3 * size : size + 3); ++i)
        {
            const std::size_t b = i % size;
            const std::size_t a
                = seed % 2 != 0 && i != 0 && i < size && !roll.one_in(3) ? b - 1 : roll.below(size);
            add(a, b);
            if (kind == shape::acyclic || (seed % 2 != 0 && !roll.one_in(5)))
                add(b, a);
        }
        g = make_graph(size, arcs);
        source = kind == shape::acyclic ? 0 : roll.below(size);
        target = kind == shape::acyclic ? size - 1 : roll.below(size);
    }

    // Tenths, whose sums depend on the order in which they are added.
    static Weight in_units(int n)
    {
        return static_cast< Weight >(std::is_integral_v< Weight > ? n : n * 0.1);
    }

    auto index() const { return get(boost::vertex_index, g); }
    const std::vector< Weight >& row(edge e) const { return arcs[g[e]].row; }
    auto rows() const
    {
        return boost::make_function_property_map< edge >(
            [this](edge e) -> const std::vector< Weight >& { return row(e); });
    }
    auto column(std::size_t c) const
    {
        return boost::make_function_property_map< edge >([this, c](edge e) { return row(e)[c]; });
    }

    Weight total(const std::vector< edge >& path, std::size_t c) const
    {
        Weight sum = 0;
        for (const edge e : path)
            sum += row(e)[c];
        return sum;
    }

    paths simple_paths() const
    {
        paths all;
        std::vector< edge > walk;
        for_each_walk(g, source, walk,
            [&](std::size_t v, const std::vector< edge >& path)
            {
                if (std::any_of(
                        path.begin(), path.end(), [&](edge e) { return boost::source(e, g) == v; }))
                    return false;
                if (v == target)
                    all.push_back(path);
                return v != target;
            });
        return all;
    }

    boost::spprc::options_with< boost::spprc::pulse_settings > random_settings()
    {
        boost::spprc::options options;
        options.threads = roll.one_in(4) ? 3 : 1;
        boost::spprc::pulse_settings settings;
        settings.depth_limit = roll.one_in(3) ? boost::spprc::unlimited : 1 + roll.below(3);
        settings.order = static_cast< boost::spprc::queue_order >(roll.below(5));
        settings.memory_size = roll.one_in(3) ? boost::spprc::unlimited : roll.below(4);
        settings.rule = static_cast< boost::spprc::memory_rule >(roll.below(4));
        settings.infeasibility = !roll.one_in(4);
        settings.bounds = !roll.one_in(4);
        settings.path_completion = !roll.one_in(3);
        return options.with(settings);
    }
};

} // namespace test

#endif

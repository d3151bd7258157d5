// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_VRPTW_BRANCHING_HPP
#define BOOST_SPPRC_EXAMPLE_VRPTW_BRANCHING_HPP

#include "node.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <map>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

// Splits a node on the size of the fleet, on an edge, or, among enumerated routes, on whether two
// customers share one.

namespace vrptw
{

// With i equal to j it is about the fleet.
struct question
{
    std::size_t i, j;
    double value; // in the master's solution
};

// Narrows a node to one answer.
inline void answer(node& n, const question& q, bool yes)
{
    const std::size_t size = n.net->size();
    if (q.i == q.j)
        n.lp.limit_fleet(yes ? std::ceil(q.value) : std::floor(q.value), yes);
    else if (n.enumerated)
    {
        const auto disagrees = [&](const route& r)
        {
            const auto both
                = std::count(r.begin(), r.end(), q.i) + std::count(r.begin(), r.end(), q.j);
            return both == (yes ? 1 : 2);
        };
        n.pool.erase(std::remove_if(n.pool.begin(), n.pool.end(),
                         [&](const route* r) { return disagrees(*r); }),
            n.pool.end());
        n.lp.forbid_routes([&](std::size_t r) { return disagrees(n.lp.routes()[r]); });
    }
    else
    {
        for (std::size_t v = 0; v < size && yes; ++v)
        {
            if (v != q.j)
                n.forbidden[q.i * size + v] = true;
            if (v != q.i)
                n.forbidden[v * size + q.j] = true;
        }
        if (!yes)
            n.forbidden[q.i * size + q.j] = true;
        n.forbid_columns_on_forbidden_edges();
    }
}

// Those that the master answers least clearly come first. There are none if its solution is whole.
inline std::vector< question > open_questions(const node& n)
{
    std::map< std::pair< std::size_t, std::size_t >, double > values { { { 0, 0 }, n.lp.fleet() } };
    for (std::size_t r = 0; r < n.lp.routes().size(); ++r)
    {
        const route& customers = n.lp.routes()[r];
        for (std::size_t b = 1; b < customers.size() && n.lp.value(r) > 1e-9; ++b)
            if (!n.enumerated)
                values[{ customers[b - 1], customers[b] }] += n.lp.value(r);
            else
                for (std::size_t a = 0; a < b; ++a)
                    values[std::minmax(customers[a], customers[b])] += n.lp.value(r);
    }
    const auto doubt = [](double value) { return std::abs(value - std::round(value)); };
    std::vector< question > open;
    for (const auto& [ends, value] : values)
        if (doubt(value) > 1e-6)
            open.push_back({ ends.first, ends.second, value });
    std::stable_sort(open.begin(), open.end(),
        [&](const question& a, const question& b)
        { return doubt(a.value) + (a.i == a.j ? 1 : 0) > doubt(b.value) + (b.i == b.j ? 1 : 0); });
    return open;
}

// Strong branching: the question whose two answers raise the master most. The child with more
// promise comes last.
inline std::array< node, 2 > branch(
    const node& parent, const std::vector< question >& open, double upper_bound)
{
    node trial = parent;
    trial.pool.clear();
    std::tuple< double, std::size_t, bool > best { -1, 0, false };
    std::set< double > values_tried;
    std::size_t tries = parent.enumerated ? 12 : 30;
    for (std::size_t k = 0; k < open.size() && tries != 0; ++k)
    {
        // Questions with the same value are mostly the same question.
        if (!values_tried.insert(std::round(open[k].value * 1e7)).second && open.size() - k > tries)
            continue;
        --tries;
        std::array< double, 2 > gains {};
        for (const bool yes : { false, true })
        {
            node child = trial;
            answer(child, open[k], yes);
            gains[yes] = std::max(
                std::min(child.lp.estimate(), upper_bound) - parent.lp.objective(), 1e-4);
        }
        best = std::max(best, { gains[0] * gains[1], k, gains[1] < gains[0] });
    }
    std::array< node, 2 > children { parent, parent };
    answer(children[0], open[std::get< 1 >(best)], !std::get< 2 >(best));
    answer(children[1], open[std::get< 1 >(best)], std::get< 2 >(best));
    return children;
}

} // namespace vrptw

#endif

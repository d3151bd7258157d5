// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_VRPTW_PICTURE_HPP
#define BOOST_SPPRC_EXAMPLE_VRPTW_PICTURE_HPP

#include "network.hpp"

#include <algorithm>
#include <cstddef>
#include <fstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace vrptw
{

// Writes an SVG file with each route as strong as its share.
inline void draw(const network& net, const std::vector< std::pair< route, double > >& shares,
    const std::string& path)
{
    const auto& sites = net.sites;
    const auto [left, right] = std::minmax_element(
        sites.begin(), sites.end(), [](const auto& a, const auto& b) { return a.x < b.x; });
    const auto [low, high] = std::minmax_element(
        sites.begin(), sites.end(), [](const auto& a, const auto& b) { return a.y < b.y; });
    const double x0 = left->x;
    const double y0 = high->y;
    const double scale = 760 / std::max({ right->x - x0, y0 - low->y, 1.0 });
    const auto point = [&](std::size_t v)
    {
        return std::to_string(20 + (sites[v].x - x0) * scale) + ' '
            + std::to_string(20 + (y0 - sites[v].y) * scale);
    };

    std::ofstream svg(path);
    svg << "<svg xmlns='http://www.w3.org/2000/svg' width='800' height='800'>\n<rect width='100%' "
           "height='100%' fill='white'/>\n";
    for (std::size_t i = 0; i < shares.size(); ++i)
    {
        svg << "<path fill='none' stroke-width='2' stroke='hsl(" << 137 * i % 360
            << ",70%,40%)' stroke-opacity='" << shares[i].second << "' d='M" << point(0);
        for (const std::size_t customer : shares[i].first)
            svg << 'L' << point(customer);
        svg << "Z'/>\n";
    }
    for (std::size_t v = 0; v < sites.size(); ++v)
        svg << "<circle r='" << (v == 0 ? 8 : 3) << "' transform='translate(" << point(v)
            << ")'/>\n";
    if (!(svg << "</svg>\n").flush())
        throw std::runtime_error("cannot write " + path);
}

} // namespace vrptw

#endif

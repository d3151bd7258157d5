// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "request.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <fstream>
#include <string>
#include <utility>
#include <vector>

namespace cli
{

namespace
{

using point = std::pair< double, double >;

// Maps points into the middle of a picture of 800 by 800.
struct frame
{
    point low { infinity, infinity }, high { -infinity, -infinity }, scale;

    frame(const std::vector< point >& points, bool keeps_shape)
    {
        for (const auto& [x, y] : points)
        {
            low = { std::min(low.first, x), std::min(low.second, y) };
            high = { std::max(high.first, x), std::max(high.second, y) };
        }
        scale = { 640 / std::max(high.first - low.first, 1e-9),
            640 / std::max(high.second - low.second, 1e-9) };
        if (keeps_shape)
            scale.first = scale.second = std::min(scale.first, scale.second);
    }

    std::string at(const point& p) const
    {
        return spelled(std::round(110 + (p.first - low.first) * scale.first)) + ' '
            + spelled(std::round(720 - (p.second - low.second) * scale.second));
    }
};

std::string in_xml(const std::string& s)
{
    std::string out;
    for (const char c : spprc_io::escaped(s))
        out += c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : std::string(1, c);
    return out;
}

void dot(std::ostream& svg, const std::string& place, int radius, const char* colour)
{
    svg << "<circle r='" << radius << "' fill='" << colour << "' transform='translate(" << place
        << ")'/>\n";
}

void label(std::ostream& svg, int x, int y, const char* anchor, const std::string& words)
{
    svg << "<text x='" << x << "' y='" << y << "' text-anchor='" << anchor << "'>" << in_xml(words)
        << "</text>\n";
}

void draw_paths(std::ostream& svg, const answer& found)
{
    const frame view(found.coordinates, true);
    for (const point& site : found.coordinates)
        dot(svg, view.at(site), 3, "#999");
    for (auto path = found.paths.rbegin(); path != found.paths.rend(); ++path)
    {
        svg << "<path fill='none' stroke-width='2' stroke='"
            << (path + 1 == found.paths.rend() ? "#0b62a4" : "#b9d5ea") << "' d='";
        for (const std::size_t& v : path->sites)
            svg << (&v == path->sites.data() ? 'M' : 'L') << view.at(found.coordinates[v]);
        svg << "'/>\n";
    }
    if (found.paths.empty())
        return;
    for (const std::size_t& v : found.paths[0].sites)
        dot(svg, view.at(found.coordinates[v]), &v == found.paths[0].sites.data() ? 8 : 4,
            "#0b62a4");
    label(svg, 400, 40, "middle", found.objective_name + ' ' + spelled(found.paths[0].objective));
}

void draw_front(std::ostream& svg, const answer& found)
{
    std::vector< point > points;
    for (const answer::path& path : found.paths)
        points.emplace_back(path.objective, path.resources[0]);
    const frame view(points, false);
    svg << "<path fill='none' stroke='black' d='M100 70V730H760'/>\n";
    for (const point& p : points)
        dot(svg, view.at(p), 4, "#0b62a4");
    label(svg, 430, 775, "middle", found.objective_name);
    label(svg, 100, 55, "middle", found.resource_names[0]);
    label(svg, 110, 750, "middle", spelled(view.low.first));
    label(svg, 750, 750, "middle", spelled(view.high.first));
    label(svg, 94, 725, "end", spelled(view.low.second));
    label(svg, 94, 85, "end", spelled(view.high.second));
}

} // namespace

void write_svg(const answer& found, const std::string& file)
{
    std::ofstream svg(file);
    svg << "<svg xmlns='http://www.w3.org/2000/svg' width='800' height='800' "
           "font-family='sans-serif' font-size='15'>\n<rect width='100%' height='100%' "
           "fill='white'/>\n";
    if (!found.coordinates.empty())
        draw_paths(svg, found);
    else if (!found.paths.empty())
        draw_front(svg, found);
    if (!(svg << "</svg>\n").flush())
        throw usage_error("cannot write " + file);
}

} // namespace cli

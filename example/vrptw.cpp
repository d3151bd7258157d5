// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The root bound of a vehicle routing problem with time windows, by column generation with CLP.
//
//     vrptw [SOLOMON_FILE] [--svg FILE] [--threads N]
//
// Without a file it solves a generated instance. The picture shows the routes of the relaxation,
// each as strong as its share.

#include "vrptw_root.hpp"

#include <cstdio>
#include <exception>
#include <fstream>
#include <random>
#include <string>

namespace
{

solomon::instance generate()
{
    std::mt19937 random(1); // always the same instance
    const auto below = [&](unsigned n) { return static_cast< double >(random() % n); };
    solomon::instance instance { 120, { { 35, 35, 0, 0, 400, 0 } } };
    while (instance.sites.size() <= 40)
    {
        const double opens = below(230);
        instance.sites.push_back({ below(70), below(70), 5 + below(20), opens, opens + 100, 10 });
    }
    return instance;
}

void draw(const solomon::instance& instance, const vrptw_root& root, const std::string& path)
{
    const auto& sites = instance.sites;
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
    for (std::size_t column = 0, drawn = 0; column < root.master.columns(); ++column)
    {
        if (root.master.value(column) < 1e-6)
            continue;
        svg << "<path fill='none' stroke-width='2' stroke='hsl(" << 137 * drawn++ % 360
            << ",70%,40%)' stroke-opacity='" << root.master.value(column) << "' d='M" << point(0);
        for (const int customer : root.routes[column])
            svg << 'L' << point(static_cast< std::size_t >(customer) + 1);
        svg << "Z'/>\n";
    }
    for (std::size_t v = 0; v < sites.size(); ++v)
        svg << "<circle r='" << (v == 0 ? 8 : 3) << "' transform='translate(" << point(v)
            << ")'/>\n";
    if (!(svg << "</svg>\n").flush())
        throw std::runtime_error("cannot write " + path);
}

} // namespace

int main(int argc, char** argv)
try
{
    std::string file;
    std::string picture;
    double threads = 2;
    for (int i = 1; i < argc; ++i)
    {
        const std::string word = argv[i];
        if (word == "--svg" && i + 1 < argc)
            picture = argv[++i];
        else if (word == "--threads" && i + 1 < argc)
            threads = std::strtod(argv[++i], nullptr);
        else if (word.rfind('-', 0) == 0 || !std::exchange(file, word).empty())
            threads = 0;
        if (!(threads >= 1 && threads <= 256))
            throw std::invalid_argument("usage: vrptw [SOLOMON_FILE] [--svg FILE] [--threads N]");
    }

    const auto instance = file.empty() ? generate() : solomon::read(file);
    vrptw_root root(instance);
    const double bound = root.solve(static_cast< unsigned >(threads),
        [](const vrptw_root::progress& p)
        {
            std::printf("round %4d  objective %10.3f  columns %6zu  %-11s  reduced cost %9.3f\n",
                p.round, p.objective, p.columns, p.pricer, p.reduced_cost);
            std::fflush(stdout);
        });
    std::printf("Root bound %.2f, proved by exact pricing.\n", bound);
    if (!picture.empty())
        draw(instance, root, picture);
}
catch (const std::exception& error)
{
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "harness.hpp"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <stdexcept>

namespace bench
{

void draw_chart(const std::vector< outcome >& outcomes, const char* axis, const std::string& path)
{
    double left = 0; // room for the longest name
    for (const outcome& o : outcomes)
        left = std::max(left, 16 + 6.5 * static_cast< double >(o.name.size()));
    constexpr double decade = 80;
    constexpr std::size_t line = 22;
    const auto x_of
        = [=](double ratio) { return left + decade * (std::log10(std::fmax(ratio, 0.1)) + 1); };
    const std::size_t bottom = line * outcomes.size() + 10;

    std::ofstream svg(path);
    svg << "<svg xmlns='http://www.w3.org/2000/svg' width='" << x_of(50000) << "' height='"
        << bottom + 45 << "' font-family='sans-serif' font-size='12'>\n"
        << "<rect width='100%' height='100%' fill='white'/>\n";
    for (const double tick : { 0.1, 1.0, 10.0, 100.0, 1000.0, 10000.0 })
        svg << "<path d='M" << x_of(tick) << " 5V" << bottom << "' stroke='"
            << (tick == 1 ? "#444" : "#ddd") << "'/>"
            << "<text x='" << x_of(tick) << "' y='" << bottom + 15 << "' text-anchor='middle'>"
            << tick << "</text>\n";
    for (std::size_t i = 0; i < outcomes.size(); ++i)
    {
        const outcome& o = outcomes[i];
        const std::size_t y = line * i + 10;
        const char* colour = o.ratio < 1 ? "#d1793a" : "#3a76b0";
        svg << "<text x='" << left - 8 << "' y='" << y + 11 << "' text-anchor='end'>" << o.name
            << "</text>"
            << "<path d='M" << x_of(1) << ' ' << y + 7 << 'H' << x_of(o.ratio)
            << "' stroke-width='14' stroke='" << colour << "'/>"
            << "<text x='" << x_of(std::fmax(o.ratio, 1)) + 6 << "' y='" << y + 11 << "'>"
            << figure(o.ratio) << "</text>\n";
    }
    svg << "<text x='" << x_of(30) << "' y='" << bottom + 35 << "' text-anchor='middle'>" << axis
        << "</text>\n</svg>\n";
    if (!svg.flush())
        throw std::runtime_error("cannot write " + path);
}

} // namespace bench

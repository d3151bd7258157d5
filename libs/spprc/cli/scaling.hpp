// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_CLI_SCALING_HPP
#define BOOST_SPPRC_CLI_SCALING_HPP

#include "../io/network.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

// Decimal weights are multiplied up to whole numbers where they can be, so that 0.1 + 0.2 is within
// a limit of 0.3.

namespace cli
{

// For each column, the least power of ten that makes it whole.
class scaling
{
public:
    bool is_whole = true;

    // The scenarios of a robust problem share one.
    scaling(const spprc_io::network& net, bool is_shared) : scales_(net.columns, 1)
    {
        const auto for_each_number = [&](auto visit)
        {
            for (std::size_t a = 0; a < net.arcs.size(); ++a)
                for (std::size_t c = 0; c < net.columns; ++c)
                    visit(net.weight(a, c), scales_[is_shared ? 0 : c]);
            for (std::size_t i = 0; i < net.vertex_use.size(); ++i)
                visit(net.vertex_use[i], scales_[is_shared ? 0 : 1 + i % (net.columns - 1)]);
            for (const auto& w : net.windows)
                for (const double x : { w.opens, w.service })
                    visit(x, scales_[net.clock]);
        };
        for_each_number(
            [](double x, double& scale)
            {
                while (scale < 1e9 && !is_whole_at(x, scale))
                    scale *= 10;
            });
        const double most = std::min(1e15 / static_cast< double >(net.vertex_count), 1e15);
        for_each_number(
            [&](double x, double scale) {
                is_whole = is_whole && is_whole_at(x, scale)
                    && (scale == 1 || std::abs(x) * scale < most);
            });
        if (!is_whole || is_shared)
            scales_.assign(net.columns, is_whole ? scales_[0] : 1);
    }

    double up(double x, std::size_t column) const
    {
        return scales_[column] != 1 && is_whole_at(x, scales_[column])
            ? std::round(x * scales_[column])
            : x * scales_[column];
    }

    long double down(long double x, std::size_t column) const { return x / scales_[column]; }

private:
    static bool is_whole_at(double x, double scale)
    {
        if (std::abs(x) * scale >= 1e15)
            return scale == 1 && x == std::floor(x);
        return scale == 1 ? x == static_cast< double >(static_cast< std::int64_t >(x))
                          : std::round(x * scale) / scale == x;
    }

    std::vector< double > scales_;
};

} // namespace cli

#endif

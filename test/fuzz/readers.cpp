// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// A libFuzzer target for the file readers; scripts/fuzz builds and runs it. Any outcome but a
// consistent instance or a format_error is a fault.

#include "../../libs/spprc/io/input.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size)
{
    using namespace spprc_io;
    try
    {
        const text source
            = decode("fuzz", unpacked("fuzz", { reinterpret_cast< const char* >(bytes), size }));
        column_choice choice;
        choice.is_two_way = size % 3 == 0;
        choice.needs_clock = size % 5 == 0;
        if (size % 7 == 0)
        {
            choice.tail = "1";
            choice.head = "2";
        }
        input read = read_input({ source }, choice);
        if (read.sites)
        {
            const std::size_t n = read.sites->sites.size();
            if (n == 0 || std::max(read.sites->source, read.sites->target) >= n
                || read.sites->distance(n - 1, 0, std::nullopt) == 1e300)
                std::abort();
            read_duals(source, *read.sites);
            return 0;
        }
        network& net = *read.arcs;
        for (const network::arc& a : net.arcs)
            if (a.tail >= net.vertex_count || a.head >= net.vertex_count)
                std::abort();
        if (net.columns == 0 || net.weights.size() != net.arcs.size() * net.columns
            || net.column_names.size() != net.columns)
            std::abort();
        if (choice.needs_clock)
            read_windows(source, net);
    }
    catch (const format_error&)
    {
        return 0;
    }
    return 0;
}

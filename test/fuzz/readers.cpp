// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// A libFuzzer target for the file readers; scripts/fuzz builds and runs it. Any outcome but a
// consistent instance or a format_error is a fault.

#include "../../libs/spprc/io/input.hpp"

#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size)
{
    using namespace spprc_io;
    try
    {
        const text source = decode("fuzz", { reinterpret_cast< const char* >(bytes), size });
        input read = read_input({ source });
        if (read.sites)
        {
            const std::size_t n = read.sites->sites.size();
            if (n == 0 || read.sites->distances(1).size() != n * n)
                std::abort();
            read_duals(source, *read.sites);
            return 0;
        }
        const network& net = *read.arcs;
        for (const network::arc& a : net.arcs)
            if (a.tail >= net.vertex_count || a.head >= net.vertex_count)
                std::abort();
        if (net.columns == 0 || net.weights.size() != net.arcs.size() * net.columns
            || net.column_names.size() != net.columns)
            std::abort();
    }
    catch (const format_error&)
    {
        return 0;
    }
    return 0;
}

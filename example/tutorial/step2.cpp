// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "shifts.hpp"
#include <boost/graph/fast_r_c_shortest_paths.hpp>
#include <boost/graph/spprc/componentwise.hpp>

namespace spprc = boost::spprc;

int main()
{
    const graph g = tasks();
    std::vector< std::vector< edge > > paths;
    std::vector< shift > front;
    const auto dominance = spprc::componentwise(&shift::cost, &shift::time, &shift::strain);
    boost::fast_r_c_shortest_paths(g, get(boost::vertex_index, g), nullptr, first, last, paths,
        front, shift(), extend, dominance);
    print("step 2", front);
}

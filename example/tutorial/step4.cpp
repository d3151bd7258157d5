// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "shifts.hpp"
#include <boost/graph/dag_spprc.hpp>
#include <boost/graph/spprc/componentwise.hpp>
#include <boost/graph/spprc/described.hpp>

namespace spprc = boost::spprc;

int main()
{
    const graph g = tasks();
    std::vector< std::vector< edge > > paths;
    std::vector< shift > front;
    const auto dominance = spprc::componentwise(&shift::cost, &shift::time, &shift::strain);
    const auto description = spprc::described(spprc::summed(&shift::cost, get(&shift::cost, g)),
        spprc::summed(&shift::time, get(&shift::time, g), 500),
        spprc::summed(&shift::strain, get(&shift::strain, g), 500));
    const spprc::result result = boost::dag_spprc(g, get(boost::vertex_index, g), nullptr, first,
        last, paths, front, shift(), extend, dominance,
        spprc::options().with(spprc::best(&shift::cost), description));
    print("step 4", front);
    std::cout << "by " << std::string_view(result.method)
              << (result.proved() ? ", proved\n" : "\n");
}

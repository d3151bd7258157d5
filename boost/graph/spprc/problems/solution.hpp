// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_SOLUTION_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_SOLUTION_HPP

#include <boost/graph/spprc/result.hpp>

#include <vector>

namespace boost::spprc
{

/// One path of a ready-made problem's answer.
template < class Edge, class Number > struct solution_path
{
    /// The cost, the score, or the number of scenarios within the target.
    Number objective;
    /// Each problem's page says what these are.
    std::vector< Number > resources;
    /// From the source to the target.
    std::vector< Edge > edges;
};

/// The paths, best first, and the `result` that says whether they are proved. If the search was
/// complete and there are none, the problem is infeasible.
template < class Edge, class Number > struct solution : result
{
    std::vector< solution_path< Edge, Number > > paths;
};

} // namespace boost::spprc

#endif

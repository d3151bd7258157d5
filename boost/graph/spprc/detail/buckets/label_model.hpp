// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_LABEL_MODEL_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_LABEL_MODEL_HPP

#include <boost/graph/spprc/detail/core/id.hpp>
#include <boost/graph/spprc/detail/front/column_kernels.hpp>
#include <boost/graph/spprc/detail/front/component.hpp>

#include <cstddef>
#include <limits>
#include <vector>

namespace boost::spprc::detail
{

// The model that decides what is feasible and what a path costs, with its types hidden. For a
// caller it has their container, extension and dominance, and the visitor and the strategies.
//
// A numeric problem is a relaxation of it: each of its paths is a path there, and costs and uses at
// least as much. Arcs have the numbers that they have there.
class label_model
{
public:
    struct label
    {
        double cost; // counted from the start of the path, and finite
    };

    // More about the label that was made last: a bound on the cost of its completions, and the
    // value of each of the numeric problem's resources.
    double bound = -std::numeric_limits< double >::infinity();
    std::vector< double > resources;

    // What `write_lanes` needs room for. With 0 it is not called.
    std::size_t most_lanes = 0;
    // Labels can dominate one another only within a group. This is how many there are.
    std::size_t groups = 1;
    // Whether `take_turn` does anything.
    bool is_watched = false;

    // These give null if the label is infeasible, or the memory limit forbids it. Its parent must
    // last as long as it does.
    virtual label* first() = 0;
    virtual label* extend(label& from, id arc) = 0;

    virtual void release(label* l) = 0;
    virtual void release_all() = 0;

    // Whether a label goes on, which it does not if it `is_dominated`.
    virtual bool take_turn(label& l, bool is_dominated) = 0;

    // The engine compares the costs, with the penalties of cuts, before it asks this.
    virtual bool dominates(label& a, label& b) = 0;
    // The order of the answer, among paths of equal `cost`.
    virtual bool precedes(label& a, label& b) = 0;

    virtual std::size_t group_of(label&) { return 0; }

    // If a dominates b, the lanes of a with a leniency of 0 cover those of b with 1.
    virtual run_time_layout write_lanes(label& l, int leniency, screen_lane* lanes) = 0;

protected:
    ~label_model() = default;
};

} // namespace boost::spprc::detail

#endif

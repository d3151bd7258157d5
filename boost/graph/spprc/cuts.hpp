// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_CUTS_HPP
#define BOOST_GRAPH_SPPRC_CUTS_HPP

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost::spprc
{

/// A rank-1 cut of the master problem with limited memory (Jepsen et al., 2008; Pecin et al.,
/// 2017), as a path pays for it.
///
/// A path keeps a sum, which starts at 0. Each member that it visits adds its numerator. Whenever
/// the sum reaches the denominator, the path pays the penalty and the sum falls by the denominator.
/// Any other item sets the sum back to 0, unless it is in the memory.
///
/// Items are the indices of the vertices, unless the call has vertex_items or edge_items. The ends
/// of a path do not count, and a step with no item forgets nothing.
struct subset_row_cut
{
    std::vector< std::size_t > members;

    /// Minus the cut's dual value, so not negative.
    double penalty = 0;

    /// Without one, every item is in the memory.
    std::optional< std::vector< std::size_t > > memory {};

    /// One for each member, each below the denominator. If there are none, all are 1.
    std::vector< unsigned > numerators {};

    /// From 2 to 64.
    unsigned denominator = 2;

    /// How often a path with this range of items pays: its coefficient in the master's row.
    template < class Items > unsigned coefficient(const Items& items) const
    {
        unsigned sum = 0;
        unsigned paid = 0;
        for (const auto& each : items)
        {
            const auto item = static_cast< std::size_t >(each);
            if (const auto member = std::find(members.begin(), members.end(), item);
                member != members.end())
                sum += numerators.empty()
                    ? 1
                    : numerators.at(static_cast< std::size_t >(member - members.begin()));
            else if (sum != 0 && memory
                && std::find(memory->begin(), memory->end(), item) == memory->end())
                sum = 0;
            if (sum >= denominator)
            {
                sum -= denominator;
                ++paid;
            }
        }
        return paid;
    }
};

/// For `options.with(...)` in both elementary calls. Goals, thresholds and the order of the answer
/// go by the cost with the penalties.
struct subset_row_cuts
{
    static constexpr const char* part_name = "subset_row_cuts";

    std::vector< subset_row_cut > cuts;
};

/// For `options.with(...)` in both elementary calls: the branching rules of Ryan and Foster (1981).
/// Items are as for subset_row_cut.
struct item_pairs
{
    static constexpr const char* part_name = "item_pairs";

    /// A path has both of each pair, or neither.
    std::vector< std::pair< std::size_t, std::size_t > > together {};

    /// A path has at most one of each pair.
    std::vector< std::pair< std::size_t, std::size_t > > apart {};
};

} // namespace boost::spprc

#endif

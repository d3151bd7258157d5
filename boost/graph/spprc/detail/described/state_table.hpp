// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_STATE_TABLE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_STATE_TABLE_HPP

#include <boost/graph/spprc/detail/core/id.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// The number of each pair of a vertex and a state. A vertex goes by the number of its first pair,
// and keeps its states in order.
template < class State > class state_table
{
public:
    // no_id for a pair that has none.
    BOOST_FORCEINLINE id find(id first, const State& state) const
    {
        const std::size_t i = position(first, state);
        return i != states_[first].size() && states_[first][i].first == state
            ? states_[first][i].second
            : no_id;
    }

    // The pair's number, which is `next` if it had none. `index` names the vertex in an error.
    BOOST_FORCEINLINE id insert(id first, const State& state, id next, id index)
    {
        if (first >= states_.size())
            states_.resize(first + 1);
        const id known = find(first, state);
        return known != no_id ? known : add(first, state, next, index);
    }

private:
    static constexpr std::size_t most_states = 65536; // more would make `add` slow

    BOOST_FORCEINLINE std::size_t position(id first, const State& state) const
    {
        const auto& known = states_[first];
        return static_cast< std::size_t >(
            std::partition_point(
                known.begin(), known.end(), [&](const auto& other) { return other.first < state; })
            - known.begin());
    }

    BOOST_NOINLINE id add(id first, const State& state, id number, id index)
    {
        auto& known = states_[first];
        if (known.size() == most_states)
            reject("finite_state: too many states; the vertex with index " + std::to_string(index)
                + " has more than 65536");
        known.emplace(
            known.begin() + static_cast< std::ptrdiff_t >(position(first, state)), state, number);
        return number;
    }

    std::vector< std::vector< std::pair< State, id > > > states_;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_STATE_TABLE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_STATE_TABLE_HPP

#include <boost/container/flat_map.hpp>
#include <boost/graph/spprc/detail/core/id.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <cstddef>
#include <string>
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
        const auto found = states_[first].find(state);
        return found != states_[first].end() ? found->second : no_id;
    }

    // The pair's number, which is `next` if it had none. `index` names the vertex in an error.
    BOOST_FORCEINLINE id insert(id first, const State& state, id next, id index)
    {
        if (first >= states_.size())
            states_.resize(first + 1);
        const id number = states_[first].try_emplace(state, next).first->second;
        if (BOOST_UNLIKELY(states_[first].size() > most_states))
            reject("finite_state: too many states; the vertex with index " + std::to_string(index)
                + " has more than 65536");
        return number;
    }

private:
    static constexpr std::size_t most_states = 65536; // more would make `insert` slow

    std::vector< container::flat_map< State, id > > states_;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_WARM_START_HPP
#define BOOST_GRAPH_SPPRC_WARM_START_HPP

#include <boost/graph/spprc/detail/core/id.hpp>
#include <boost/graph/spprc/node_block_allocator.hpp>

#include <cstddef>
#include <memory>
#include <vector>

namespace boost::spprc
{

namespace detail
{

struct described_tables;

// What one search leaves to the next.
struct warm_state
{
    std::shared_ptr< described_tables > tables; // of the searches that do not label in buckets
    struct neighbour
    {
        id item;
        std::size_t search; // that learnt it
    };

    std::vector< std::vector< neighbour > > neighbours; // by item
    std::size_t searches = 0;
    node_block_allocator<> memory;
};

} // namespace detail

/// For `options.with(...)` in a series of calls on similar costs. An elementary call starts with
/// the neighbourhoods that the last few have learnt, and a ready-made one also
/// takes its memory from it. Any other call with a description keeps the tables that new costs do
/// not change. It changes no optimum, whatever has changed between the calls.
///
/// Copies share their state, so concurrent calls each need their own.
class warm_start
{
    friend detail::warm_state& state_of(const warm_start& w) noexcept { return *w.warm_; }

    std::shared_ptr< detail::warm_state > warm_ = std::make_shared< detail::warm_state >();

public:
    static constexpr const char* part_name = "warm_start";

    warm_start() = default;

    // Declared so that there is no move, which would leave one without a state.
    warm_start(const warm_start&) = default;
    warm_start& operator=(const warm_start&) = default;
};

} // namespace boost::spprc

#endif

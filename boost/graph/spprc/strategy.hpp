// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_STRATEGY_HPP
#define BOOST_GRAPH_SPPRC_STRATEGY_HPP

#include <boost/graph/spprc/detail/core/config.hpp>

namespace boost::spprc
{

/// The base of every pruning rule. Give any number to `options.with(...)`; the search works on
/// its own copies. A strategy hides those of these members that it has a use for, and may add
///
///     template < class Label > Number bound(const Label& label) const;
///
/// a lower bound on the cost of every complete path that begins with the label. The goal prunes by
/// the highest such bound, and `queue_order::best_promise` sorts by it.
///
/// In every algorithm a `Label` offers `resources()`, `vertex()` and `index()`. The pulse offers
/// more; see doc/pulse_search.md. With more than one thread, members are called concurrently.
struct strategy
{
    static constexpr const char* part_name = "strategy";

    /// Set this to use `label.path_visits(index)`, which makes the pulse keep marks.
    static constexpr bool needs_path_marks = false;

    /// Called once before the search. `search` offers `initial()`, the first container,
    /// `source_index()`, `target_index()`, and `proceed(work)`, which is false once a limit is hit.
    template < class Search > constexpr void start(const Search&) const noexcept { }

    /// True drops a label that has just reached a vertex.
    template < class Label > constexpr bool prune(const Label&) const noexcept { return false; }

    /// True drops a label that is about to be extended. Only the pulse and the buckets of
    /// elementary_spprc ask.
    template < class Label > constexpr bool prune_on_leaving(const Label&) const noexcept
    {
        return false;
    }
};

namespace detail
{

// A strategy that drops paths because others are better.
struct front_strategy : strategy
{
    static constexpr bool drops_dominated_paths = true;
};

} // namespace detail

} // namespace boost::spprc

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_PATH_VIEW_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_PATH_VIEW_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/call/path_step.hpp>
#include <boost/graph/spprc/detail/call/result_order.hpp>

#include <cstddef>

namespace boost::spprc::detail
{

// What a strategy sees of a label in a search that stands in for the pulse. It has the members that
// the pulse offers, but those that only save work there know nothing here.
template < class Model, class Goal > struct path_view
{
    const Model& searched;
    const Goal& goal;
    id target;
    typename Model::resources& end;
    const path_step< typename Model::edge >& last;

    auto& resources() const noexcept { return end; }
    const Model& model() const noexcept { return searched; }
    std::size_t index() const noexcept { return last.index; }
    bool at_target() const noexcept { return last.index == target; }
    const auto& last_step() const noexcept { return last; }

    typename Model::vertex vertex() const
    {
        return last.previous == nullptr ? searched.source : detail::head_of(last.edge, searched.g);
    }

    bool path_visits(std::size_t vertex_index) const noexcept
    {
        const auto* step = last.previous;
        while (step != nullptr && step->index != vertex_index)
            step = step->previous;
        return step != nullptr;
    }

    template < class Number > bool goal_excludes(Number cost) const
    {
        return !detail::is_below_threshold(goal, detail::as_number(cost));
    }

    bool closes_round_trips() const noexcept
    {
        return searched.index(searched.source, no_id) == target;
    }
    template < class Container > static bool front_covers(const Container&) noexcept
    {
        return false;
    }
    template < class Tree > static bool complete_along(const Tree&) noexcept { return false; }
    static void report_work(std::size_t) noexcept { }
};

} // namespace boost::spprc::detail

#endif

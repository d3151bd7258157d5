// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DAG_SWEEP_JOIN_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DAG_SWEEP_JOIN_HPP

#include <boost/graph/spprc/detail/call/outputs.hpp>
#include <boost/graph/spprc/detail/call/spelled_paths.hpp>
#include <boost/graph/spprc/detail/call/stock_model.hpp>
#include <boost/graph/spprc/detail/core/threads.hpp>
#include <boost/graph/spprc/detail/dag/joined_front.hpp>
#include <boost/graph/spprc/detail/dag/pair_search.hpp>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

template < class Join, class Resources >
using confirms_call
    = decltype(std::declval< const Join& >().confirms(std::declval< const Resources& >(),
        std::declval< const Resources& >(), std::declval< const Resources& >()));

// Joins a forward and a backward sweep that have met, into one front.
//
// A path is joined at its first vertex at or after the milestone, so each is formed once. The
// vertices are taken in rounds, each against the front that the last round left;
// rounds do not depend on the number of threads, so neither does the result.
template < class Model, class Forward, class Backward, class BackwardModel, class Join,
    class Skyline >
class sweep_join
{
    using container = typename Model::resources;
    using keys = decltype(detail::keys_for_join< container >(
        std::declval< const Model& >().dominance, std::declval< const Join& >()));
    using front = joined_front< container, typename Model::dominance_function, keys >;
    using label = joined_label< container >;
    using filter =
        typename filter_for< label, container, typename Model::dominance_function, Skyline >::type;

public:
    using backward_container = typename BackwardModel::resources;
    using backward_dominance = typename BackwardModel::dominance_function;

    // Whether a join is cheap enough for the two sides to meet in the middle.
    static constexpr bool prunes_pairs
        = front::is_indexed && has_envelopes< backward_dominance, backward_container >();

    sweep_join(const Model& model, const typename Forward::graph& dag, const Forward& forward,
        const Backward& backward, const BackwardModel& backward_model, const Join& join,
        const Skyline& skyline, budget& limits)
        : model_(model), dag_(dag), forward_(forward), backward_(backward),
          backward_model_(backward_model), join_(join), skyline_(skyline), limits_(limits),
          keys_(detail::keys_for_join< container >(model.dominance, join)),
          front_(model.dominance, keys_, limits.memory())
    {
    }

    void run(thread_team& team, id milestone)
    {
        buffer< id > meetings(limits_.memory());
        // Near the target there are few backward labels, so a first front comes cheaply.
        for (id v = dag_.size(); v-- > milestone;)
            if (forward_count(v) != 0 && backward_count(v) != 0)
                meetings.push_back(v);
        for (std::size_t first = 0, size = 2; first < meetings.size();
             first += size, size = (std::min)(size + size / 2, std::size_t(32)))
            if (!round({ meetings.begin() + first,
                           meetings.begin() + (std::min)(first + size, meetings.size()) },
                    team))
                return;
    }

    // Makes each path of the front again, with `extend(to, from, edge)` along its backward half,
    // and keeps those that pass. False if one was infeasible or not what the join had said.
    template < class Extend > bool confirm(Extend extend)
    {

        buffer< label > confirmed(limits_.memory());
        bool as_joined = true;
        bool has_moved = false;
        for (label& l : front_.labels)
        {
            const container& start = forward(l.vertex, l.forward);
            auto reached = detail::extended_along(start, second_half(l), extend);
            if constexpr (is_valid< confirms_call, Join, container >)
                as_joined = as_joined && reached && join_.confirms(start, l.resources(), *reached);
            as_joined = as_joined && reached;
            if (reached)
                confirmed.emplace_back(*reached, l.vertex, l.forward, l.backward);
            // Rounding can have moved it under another path.
            has_moved = has_moved
                || (reached
                    && !(model_.dominance(*reached, l.resources())
                        && model_.dominance(l.resources(), *reached)));
        }
        meter work(limits_);
        filter global(model_.dominance, skyline_, limits_);
        if (has_moved && !limits_.stopped())
            detail::reduce(confirmed, global, work);
        front_.labels.swap(confirmed);
        return as_joined;
    }

    void list(spelled_paths< container, typename Model::edge >& out) const
    {
        for (const label& l : front_.labels)
        {
            auto& edges = out.add(l.resources())
                = detail::trace_back(forward_, typename Forward::handle { l.vertex, l.forward });
            const auto rest = second_half(l);
            edges.insert(edges.begin(), rest.rbegin(), rest.rend());
        }
    }

    // The two sides, as pair_search reads them.
    std::size_t forward_count(id v) const noexcept { return forward_.front_size(v); }
    std::size_t backward_count(id v) const noexcept
    {
        return backward_.front_size(dag_.size() - 1 - v);
    }
    container& forward(id v, id i) const noexcept { return forward_.resources({ v, i }); }
    backward_container& backward(id v, id i) const noexcept
    {
        return backward_.resources(backward_handle(v, i));
    }
    const backward_dominance& dominance() const noexcept { return backward_model_.dominance; }
    bool join(container& whole, container& start, backward_container& rest, id v) const
    {
        return static_cast< bool >(join_(model_.g, whole, start, rest, dag_.vertex(v)));
    }

private:
    // From the join to the target.
    std::vector< typename Model::edge > second_half(const label& l) const
    {
        return detail::trace_back(backward_, backward_handle(l.vertex, l.backward));
    }

    typename Backward::handle backward_handle(id v, id i) const noexcept
    {
        return { dag_.size() - 1 - v, i };
    }

    bool round(span< const id > meetings, thread_team& team)
    {
        buffer< buffer< label > > found(limits_.memory());
        found.reserve(meetings.size());
        while (found.size() < meetings.size())
            found.emplace_back(limits_.memory());
        std::atomic< std::size_t > next { 0 };
        const std::size_t threads = thread_count(limits_.settings());
        team.run(static_cast< unsigned >((std::min)(threads, meetings.size())),
            [&](unsigned)
            {
                meter work(limits_);
                filter local(model_.dominance, skyline_, limits_);
                pair_search< sweep_join, front, filter > pairs(*this, front_, local, work);
                for (std::size_t i = next++;
                     i < meetings.size() && pairs.run(meetings[i], found[i]);)
                    i = next++;
            });
        return !limits_.stopped() && merge(found);
    }

    // The front is copied, so that it stays whole if a limit interrupts the filter.
    bool merge(buffer< buffer< label > >& found)
    {
        buffer< label > all(limits_.memory());
        std::size_t added = 0;
        for (const auto& labels : found)
            added += labels.size();
        if (added == 0 || !all.make_room(front_.labels.size() + added))
            return added == 0;
        for (const label& l : front_.labels)
            all.emplace_back(l);
        for (auto& labels : found)
            for (label& l : labels)
                all.emplace_back(std::move_if_noexcept(l));
        meter work(limits_);
        filter global(model_.dominance, skyline_, limits_);
        if (!detail::reduce(all, global, work))
            return false;
        front_.labels.swap(all);
        front_.reindex();
        return true;
    }

    const Model& model_;
    const typename Forward::graph& dag_;
    const Forward& forward_;
    const Backward& backward_;
    const BackwardModel& backward_model_;
    const Join& join_;
    const Skyline& skyline_;
    budget& limits_;
    keys keys_;
    front front_;
};

} // namespace boost::spprc::detail

#endif

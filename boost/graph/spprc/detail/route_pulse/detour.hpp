// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_PULSE_DETOUR_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_PULSE_DETOUR_HPP

#include <boost/graph/spprc/detail/buckets/route_problem.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/strategy.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Detour pruning (Duque, Lozano and Medaglia, 2015): a pulse that waits at j is pruned if it could
// have collected an unvisited vertex k on the way there and still arrived before j opens.
//
// If the rest of the path visits k, it must be able to leave k out instead. So the rule is on only
// if the cost of an arc depends on its head alone, there is no second resource, and every feasible
// i, k, j can be cut short to a direct arc that is no slower. Truncated distances without service
// times break the last.
class detour_table
{
public:
    struct option
    {
        double latest; // time at the arc's tail
        id via;
    };

    detour_table(const route_problem& p, bool enabled, meter& work) : first_(p.arcs.size() + 1)
    {
        if (!enabled || !costs_belong_to_vertices(p) || !collect(p, work))
            first_.assign(first_.size(), 0);
    }

    // Latest first.
    span< const option > options(id arc) const noexcept
    {
        return { options_.data() + first_[arc], options_.data() + first_[arc + 1] };
    }

private:
    // The few that a pulse can take latest.
    struct shortlist
    {
        std::array< option, 8 > options {};
        std::size_t size = 0;

        void add(option next) noexcept
        {
            for (std::size_t i = 0; i < size; ++i)
                if (next.latest > options[i].latest)
                    std::swap(next, options[i]);
            if (size < options.size())
                options[size++] = next;
        }
    };

    static bool costs_belong_to_vertices(const route_problem& p)
    {
        std::vector< const route_problem::arc* > first_in(p.size());
        return p.horizon[1] == 0
            && std::all_of(p.arcs.begin(), p.arcs.end(),
                [&](const route_problem::arc& a)
                {
                    first_in[a.head] = first_in[a.head] != nullptr ? first_in[a.head] : &a;
                    return first_in[a.head]->cost == a.cost;
                });
    }

    bool collect(const route_problem& p, meter& work)
    {
        std::vector< const route_problem::arc* > direct(p.size());
        std::vector< shortlist > by_head(p.size());
        for (id i = 0; i < p.size(); ++i)
        {
            for (const auto& a : p.out(i))
                direct[a.head] = direct[a.head] == nullptr || a.use[0] < direct[a.head]->use[0]
                    ? &a
                    : direct[a.head];
            for (const auto& in : p.out(i))
            {
                for (const auto& on : p.out(in.head))
                {
                    route_problem::state earliest { 0, p.windows[i].opens };
                    if (on.head == i || !p.advance(earliest, in) || !p.advance(earliest, on))
                        continue;
                    if (direct[on.head] == nullptr
                        || direct[on.head]->use[0] > in.use[0] + on.use[0])
                        return false;
                    const double latest_via = (std::min)(p.windows[on.head].opens[0] - on.use[0],
                                                  p.windows[in.head].closes[0])
                        - p.margin[0];
                    if (in.cost < 0 && on.use[0] > 0 && latest_via >= p.windows[in.head].opens[0])
                        by_head[on.head].add({ latest_via - in.use[0], in.head });
                }
                if (!work.proceed(4 * p.out(in.head).size()))
                    return false;
            }
            for (const auto& a : p.out(i))
            {
                auto& found = by_head[a.head];
                std::copy_n(found.options.begin(), std::exchange(found.size, 0),
                    std::back_inserter(options_));
                first_[a.number + 1] = options_.size();
                direct[a.head] = nullptr;
            }
        }
        return true;
    }

    std::vector< std::size_t > first_;
    std::vector< option > options_;
};

struct detour : strategy
{
    static constexpr bool needs_path_marks = true;

    const detour_table& table;

    template < class Label > bool prune(const Label& label) const
    {
        if (label.last_step().previous == nullptr)
            return false;
        for (const auto& option : table.options(label.last_step().edge))
        {
            if (option.latest < label.resources().one_ago.used[0])
                return false;
            if (!label.path_visits(option.via))
                return true;
        }
        return false;
    }
};

} // namespace boost::spprc::detail

#endif

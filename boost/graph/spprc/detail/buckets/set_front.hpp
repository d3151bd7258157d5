// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_SET_FRONT_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_SET_FRONT_HPP

#include <boost/graph/spprc/detail/buckets/label_gates.hpp>
#include <boost/graph/spprc/detail/buckets/model_labels.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <vector>

namespace boost::spprc::detail
{

// The dominance of route enumeration (Baldacci, Christofides and Mingozzi, 2008), which compares
// only paths with the same items. Those have the same counters, since for this the cuts forget
// nothing.
class set_front
{
public:
    // False if a settled label dominates the candidate. Otherwise it must become the next step.
    BOOST_NOINLINE bool admit(const route_candidate< model_label >& c, const route_problem& p,
        const buffer< route_step >& steps, label_model& model, std::size_t& effort)
    {
        const auto items_of = [&](route_step last)
        {
            std::vector< id > items;
            for_last_items(p, steps, last, c.length, [&](id item) { items.push_back(item); });
            std::sort(items.begin(), items.end());
            return items;
        };
        std::uint64_t hash = c.vertex + (std::uint64_t(c.length) << 40U);
        for_last_items(p, steps, { c.previous, c.arc }, c.length,
            [&](id item) { hash += hash_of_item(item); });
        effort += 4 * std::size_t(c.length);
        for (auto [same, end] = members_.equal_range(hash); same != end; ++same)
            if (const member& m = same->second; m.cost <= c.value.state.cost
                && p.arcs[steps[m.step].arc].head == c.vertex && model.dominates(*m.own, *c.own)
                && items_of(steps[m.step]) == items_of({ c.previous, c.arc }))
                return false;
        members_.emplace(
            hash, member { c.value.state.cost, c.own, static_cast< id >(steps.size()) });
        return steps.memory().claim(64);
    }

private:
    struct member
    {
        double cost;
        label_model::label* own;
        id step;
    };

    std::unordered_multimap< std::uint64_t, member >
        members_; // by a hash of the vertex and the items
};

} // namespace boost::spprc::detail

#endif

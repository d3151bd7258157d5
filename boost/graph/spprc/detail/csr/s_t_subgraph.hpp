// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CSR_S_T_SUBGRAPH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CSR_S_T_SUBGRAPH_HPP

#include <boost/graph/spprc/detail/csr/weighted_csr.hpp>

#include <cstddef>
#include <cstdint>

namespace boost::spprc::detail
{

// The vertices that lie between a source and a target, and whether a cycle does.
class s_t_subgraph
{
public:
    explicit s_t_subgraph(arena& memory) : state_(memory), order_(memory) { }

    // With no_id for a source, all that reach the target. False if a limit interrupted it.
    bool find(const csr_graph& g, id source, id target, meter& work)
    {
        if (!state_.try_assign(g.size(), source == no_id ? after_source : outside)
            || !order_.make_room(g.size()))
            return false;
        const auto spread = [&](id start, mark from, mark to, auto for_each_neighbour)
        {
            const auto take = [&](id v)
            {
                if (state_[v] == from)
                    state_[order_.emplace_back(v)] = to;
            };
            order_.clear();
            take(start);
            for (std::size_t i = 0; i < order_.size() && work.proceed(meter::extension_work); ++i)
                for_each_neighbour(order_[i], take);
        };
        if (source != no_id)
            spread(source, outside, after_source,
                [&](id v, auto take)
                {
                    for (id a = g.first_out[v]; a != g.first_out[v + 1]; ++a)
                        take(g.heads[a]);
                });
        spread(target, after_source, between,
            [&](id v, auto take)
            {
                for (const auto& in : g.into(v))
                    take(in.tail);
            });
        return !work.shared().stopped() && sort(g, target, work);
    }

    bool contains(id v) const noexcept { return state_[v] == between; }
    bool is_acyclic() const noexcept { return acyclic_; }
    // If it is: every vertex after all of its successors.
    const buffer< id >& from_target() const noexcept { return order_; }

private:
    enum mark : std::uint8_t
    {
        outside,
        after_source,
        between
    };

    bool sort(const csr_graph& g, id target, meter& work)
    {
        buffer< id > successors(work.memory());
        if (!successors.try_assign(g.size(), 0))
            return false;
        const std::size_t size = order_.size();
        for (std::size_t i = 0; i < size && work.proceed(meter::extension_work); ++i)
            for (const auto& in : g.into(order_[i]))
                ++successors[in.tail];
        order_.clear();
        if (size != 0 && successors[target] == 0)
            order_.push_back(target);
        for (std::size_t i = 0; i < order_.size() && work.proceed(meter::extension_work); ++i)
            for (const auto& in : g.into(order_[i]))
                if (contains(in.tail) && --successors[in.tail] == 0)
                    order_.push_back(in.tail);
        acyclic_ = order_.size() == size;
        return !work.shared().stopped();
    }

    buffer< mark > state_;
    buffer< id > order_;
    bool acyclic_ = true;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_DESCRIBED_QUERY_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_DESCRIBED_QUERY_HPP

#include <boost/graph/spprc/detail/described/described_graph.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace boost::spprc::detail
{

// A described_graph as a query for route_builder. Clocks are counted from their first values, and a
// resource that has no limit or that can fall is left out.
class described_query
{
public:
    explicit described_query(const described_graph& g) : g_(g)
    {
        for (std::size_t slot = 0; slot < g.resources.size(); ++slot)
            if (const auto& r = g.resources[slot];
                r.is_limited && !r.can_fall && std::abs(r.start) < 1e100)
                slots_.push_back(slot);
    }

    std::size_t slot(std::size_t k) const noexcept { return slots_[k]; }
    double counted(std::size_t k, double value) const noexcept { return value - of(k).start; }

    const csr_graph& graph() const noexcept { return g_; }
    double cost(id a) const noexcept
    {
        return g_.weights[a] >= 1e100 ? top< double > : g_.weights[a];
    }
    std::size_t resource_count() const noexcept { return slots_.size(); }
    double use(std::size_t k, id a) const noexcept { return of(k).uses[a]; }
    bool is_whole(std::size_t k) const noexcept
    {
        return of(k).is_whole && std::abs(of(k).start) < 0x1p50;
    }
    double opens(std::size_t k, id v, bool at_start) const noexcept
    {
        return at_start ? 0 : (std::max)(counted(k, of(k).opens[v]), 0.0);
    }
    double closes(std::size_t k, id v, bool at_start) const noexcept
    {
        return at_start ? 0 : counted(k, of(k).closes[v]);
    }

private:
    const described_graph::resource& of(std::size_t k) const noexcept
    {
        return g_.resources[slots_[k]];
    }

    const described_graph& g_;
    std::vector< std::size_t > slots_;
};

} // namespace boost::spprc::detail

#endif

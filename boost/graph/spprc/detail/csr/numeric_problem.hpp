// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CSR_NUMERIC_PROBLEM_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CSR_NUMERIC_PROBLEM_HPP

#include <boost/graph/spprc/detail/csr/weighted_csr.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// What a path may use only once: nothing for each vertex being its own item, or an item for each
// vertex or for each arc. Items are numbered from 0, and no_id is none.
struct item_table
{
    std::vector< id > items;
    bool by_arc = false;
    bool exists = false;
};

// A problem in numbers, which knows none of the caller's types: a graph with the cost as its one
// column of weights, any number of resources with a window at each vertex, and items. A description
// is read into it, and a ready-made problem fills it. Bounds and loops index it in their own ways.
//
// An arc into v sets a resource to `max(value + use, opens[v])`, which must not pass `closes[v]`.
// The source's window does not hold at the start.
struct numeric_problem : weighted_csr< double, 1 >
{
    struct resource
    {
        double start = 0;
        bool is_whole = false; // then sums are exact
        // How far the true sums may be from ours; see arithmetic.hpp.
        double slack = detail::slack< double >, step_slack = detail::step_slack< double >,
               drift = 0;
        // What the route engine counts from. Clocks there are never negative.
        double origin = 0;
        bool is_limited = false;
        bool can_fall = false;
        double least_at_target = bottom< double >;
        bool grows_exactly
            = false; // by no more than the uses, so that the lower limit gives bounds

        std::vector< double > uses {}; // by row
        std::vector< double > opens {}, closes {}; // by vertex

        // No less than the value from which adding `use` gives `after`.
        BOOST_FORCEINLINE double before(double after, double use) const noexcept
        {
            const double size = magnitude(after, use);
            return after - use + (is_whole && size < exact_in_a_double ? 0 : step_slack * size);
        }
    };

    id source = 0, target = no_id;
    std::vector< resource > resources;
    std::vector< id > rows; // by arc, where arcs share rows of uses; else each has its own
    item_table items;

    double start_cost = 0;
    double cost_slack = slack< double >, cost_drift = 0;
    bool has_whole_costs = false; // the true ones too
    bool has_infinite_costs = false;

    // In a round trip, loops at the source count as paths. Then arc 0 may be one that stands for
    // the empty path.
    bool allows_loops = false;

    BOOST_FORCEINLINE id row_of(id arc) const noexcept { return rows.empty() ? arc : rows[arc]; }
    double use(std::size_t slot, id arc) const noexcept
    {
        return resources[slot].uses[row_of(arc)];
    }
    std::size_t row_count() const noexcept
    {
        return resources.empty() ? heads.size() : resources[0].uses.size();
    }

    bool has_minimum() const noexcept
    {
        return std::any_of(resources.begin(), resources.end(),
            [](const resource& r) { return r.least_at_target > r.start; });
    }

    // Call this when the weights have been filled in or changed.
    void note_costs()
    {
        facts.assign(1, {});
        has_infinite_costs = false;
        for (id v = 0; v < size(); ++v)
        {
            double heaviest = 0;
            for (id a = first_out[v]; a != first_out[v + 1]; ++a)
            {
                facts[0].least = (std::min)(facts[0].least, weights[a]);
                has_infinite_costs = has_infinite_costs || weights[a] == infinite_weight;
                heaviest = (std::max)(
                    heaviest, weights[a] == infinite_weight ? 0 : std::abs(weights[a]));
            }
            facts[0].longest_path += heaviest;
        }
    }

    bool differs_only_in_costs(const numeric_problem& other) const
    {
        const auto same = [](const resource& a, const resource& b)
        {
            return a.start == b.start && a.is_whole == b.is_whole && a.step_slack == b.step_slack
                && a.least_at_target == b.least_at_target && a.grows_exactly == b.grows_exactly
                && a.uses == b.uses && a.opens == b.opens && a.closes == b.closes;
        };
        return source == other.source && target == other.target && first_out == other.first_out
            && heads == other.heads && rows == other.rows
            && std::equal(resources.begin(), resources.end(), other.resources.begin(),
                other.resources.end(), same);
    }

    // Charges what has been added since the last call. False if the memory limit forbids it.
    bool claim_growth(arena& memory)
    {
        const std::size_t bytes = (heads.size() + 2 * std::size_t(size())) * 32
            + (row_count() + 2 * std::size_t(size())) * resources.size() * sizeof(double);
        return memory.claim(bytes - std::exchange(claimed_, bytes));
    }

private:
    std::size_t claimed_ = 0;
};

// A path of a numeric problem.
struct found_route
{
    double cost; // with the penalties of cuts
    std::vector< id > arcs;
};

} // namespace boost::spprc::detail

#endif

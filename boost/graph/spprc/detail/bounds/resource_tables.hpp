// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_RESOURCE_TABLES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_RESOURCE_TABLES_HPP

#include <boost/graph/spprc/detail/bounds/priced_dag.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Stronger bounds than the Lagrangian ones, for searches that turn out to be long: coarse backward
// fronts (Parmentier, 2015). Each of the two dearest upper limits has a table of the cheapest way
// on from every vertex for every slice of what is left of it, with the other limits priced. Uses
// are rounded down to whole slices, so no feasible way is lost. If all uses are multiples of one
// slice, nothing is rounded, and the table keeps the resource's lower limit too.
//
// A Lagrangian bound lets a path mix fractions of ways on. Near the end of a column generation that
// is all that keeps most labels alive.
class resource_tables
{
public:
    void clear() noexcept { tables_.clear(); }

    // Makes the tables if a search has tried enough `labels` to pay for them.
    void compute(priced_dag dag, const std::vector< signed_limit >& limits,
        const std::vector< double >& multipliers, std::uint64_t labels, const proceeding& proceed)
    {
        const numeric_problem& g = *dag.g;
        const std::size_t most = (std::min)(most_slices, most_entries / g.size());
        if (!tables_.empty() || labels <= g.heads.size() || most < 64)
            return;

        std::vector< table > made;
        for (std::size_t k = 0; k < limits.size(); ++k)
        {
            const numeric_problem::resource& r = g.resources[limits[k].slot];
            const double capacity = limits[k].most - r.start;
            if (limits[k].sign < 0 || r.can_fall || !(capacity > 0))
                continue;
            const double finest = capacity / static_cast< double >(most - 1);
            table t { limits[k], common_unit(r.uses, finest) };
            t.slices = capacity / t.unit + 1;
            t.prices.resize(g.resources.size());
            for (std::size_t i = 0; i < limits.size(); ++i)
                if (const signed_limit& other = limits[i];
                    i != k && (other.slot != t.limit.slot || t.unit == finest))
                {
                    t.prices[other.slot] += multipliers[i] * other.sign;
                    t.credit += multipliers[i] * other.most;
                }
                else
                {
                    t.worth += multipliers[i] * capacity;
                    if (i != k)
                        t.spare = t.slice_of((std::min)(t.limit.most + other.most, capacity));
                }
            if (t.worth > 0)
                made.push_back(std::move(t));
        }
        std::sort(made.begin(), made.end(),
            [](const table& a, const table& b) { return a.worth > b.worth; });
        while (made.size() > 2)
            made.pop_back();
        const double slices = std::accumulate(made.begin(), made.end(), 0.0,
            [](double sum, const table& t) { return sum + t.slices; });
        if (static_cast< double >(labels) * 2000 > slices * static_cast< double >(g.heads.size())
            && std::all_of(
                made.begin(), made.end(), [&](table& t) { return fill(t, dag, proceed); }))
            tables_ = std::move(made);
    }

    template < class Numbers > BOOST_FORCEINLINE double bound(id v, Numbers for_each_number) const
    {
        double highest = bottom< double >;
        for (const table& t : tables_)
        {
            double left = t.limit.most, spent = 0;
            for_each_number(
                [&](std::size_t slot, double used) BOOST_SPPRC_INLINED
                {
                    left -= slot == t.limit.slot ? used : 0;
                    spent += slot < t.prices.size() && t.prices[slot] != 0 ? t.prices[slot] * used
                                                                           : 0;
                });
            if (!(left < t.slices * t.unit))
                continue;
            const row& r = t.rows[v];
            const float cost = t.costs[r.start
                + static_cast< std::size_t >(std::clamp(t.slice_of(left), r.low, r.high) - r.low)];
            highest = (std::max)(highest, static_cast< double >(cost) + spent - t.credit);
        }
        return highest;
    }

private:
    static constexpr std::int32_t block = 16; // so that compilers vectorise it for any target
    static constexpr std::size_t most_slices = 4096;
    static constexpr std::size_t most_entries = std::size_t(1) << 23U;
    static constexpr float no_way = 1e38F; // finite, since a bound loses a margin for its size

    // The slices of one vertex. No path to the target needs more than `high`. No path from the
    // source leaves less than `low`, unless the extension uses more than it is said to. Such a
    // label is bounded as if it had `low` left, which can only lower its bound.
    struct row
    {
        std::size_t start;
        std::int32_t low, high;
    };

    struct table
    {
        signed_limit limit;
        double unit, slices = 0, worth = 0;
        std::int32_t spare = -1; // the slices that a lower limit lets a path leave; -1 without one
        std::vector< double > prices {}; // of the other limits, by slot
        double credit = 0; // the price of those, and a margin against the rounding of floats
        std::vector< row > rows {};
        std::vector< float > costs {}; // each row has a block to spare

        std::int32_t slice_of(double left) const noexcept
        {
            return static_cast< std::int32_t >((std::max)(left / unit + 1e-6, 0.0));
        }
    };

    // The greatest common divisor of the uses, or `finest` if that is greater. Euclid's algorithm
    // rounds nothing on doubles.
    static double common_unit(const std::vector< double >& uses, double finest) noexcept
    {
        double unit = 0;
        for (double x : uses)
            while (x != 0)
            {
                if (!(x >= finest)) // or NaN, which an infinite use leaves
                    return finest;
                unit = std::exchange(x, std::fmod(unit, x));
            }
        return (std::max)(unit, finest);
    }

    static void lay_out(table& t, const priced_dag& dag)
    {
        const auto last = static_cast< std::int32_t >(t.slices);
        const buffer< id >& order = dag.between->from_target();
        t.rows.assign(dag.g->size(), { 0, last, 0 });
        t.rows[dag.g->source].low = last - 1;
        t.rows[dag.g->target].high = (std::max)(t.spare, 0);
        for (std::size_t i = order.size(); i-- != 0;)
            for (const auto& [tail, a] : dag.g->into(order[i]))
                if (dag.between->contains(tail))
                    t.rows[order[i]].low = std::clamp(
                        t.rows[tail].low - shift_of(t, dag, a), 0, t.rows[order[i]].low);
        std::size_t size = 0;
        for (const id v : order)
        {
            row& r = t.rows[v];
            for (const auto& [tail, a] : dag.g->into(v))
                t.rows[tail].high
                    = std::clamp(r.high + shift_of(t, dag, a), t.rows[tail].high, last);
            r.high = (std::max)(r.high, r.low);
            r.start = std::exchange(
                size, size + static_cast< std::size_t >(r.high - r.low + 1 + block));
        }
        t.costs.assign(size, no_way);
    }

    static bool fill(table& t, priced_dag& dag, const proceeding& proceed)
    {
        lay_out(t, dag);
        dag.charge(t.prices);
        const numeric_problem& g = *dag.g;
        std::fill_n(t.costs.begin(), t.rows[g.target].high - t.rows[g.target].low + 1, 0.0F);
        std::vector< float > onward(
            static_cast< std::size_t >(t.slices) + 1 + block); // one whole row
        std::vector< double > sizes(g.size()), errors(g.size()); // of the sums from each vertex
        for (const id v : dag.between->from_target())
        {
            const row& head = t.rows[v];
            const auto end = std::copy_n(
                &t.costs[head.start], head.high - head.low + 1, onward.begin() + head.low);
            std::fill(end, onward.end(), t.spare < 0 ? end[-1] : no_way);
            for (const auto& [tail, a] : g.into(v))
            {
                if (!dag.between->contains(tail))
                    continue;
                sizes[tail] = (std::max)(sizes[tail], sizes[v] + std::abs(dag.cost(a)));
                errors[tail]
                    = (std::max)(errors[tail], errors[v] + step_slack< float > * sizes[tail]);
                if (!(sizes[tail] < 1e30))
                    return false;
                const row& r = t.rows[tail];
                const std::int32_t shift = shift_of(t, dag, a);
                for (std::int32_t s = (std::max)(r.low, shift); s <= r.high; s += block)
                    lower(t.costs.data() + r.start + (s - r.low), onward.data() + (s - shift),
                        static_cast< float >(dag.cost(a)));
            }
            if (!proceed((g.into(v).size() + 1) * onward.size() / block))
                return false;
        }
        t.credit += errors[g.source];
        return true;
    }

    static std::int32_t shift_of(const table& t, const priced_dag& dag, id arc) noexcept
    {
        return static_cast< std::int32_t >(
            (std::min)(dag.g->use(t.limit.slot, arc) / t.unit, t.slices + 1));
    }

    BOOST_FORCEINLINE static void lower(
        float* BOOST_RESTRICT costs, const float* BOOST_RESTRICT onward, float weight) noexcept
    {
        for (std::int32_t j = 0; j < block; ++j)
            costs[j] = onward[j] + weight < costs[j] ? onward[j] + weight : costs[j];
    }

    std::vector< table > tables_;
};

} // namespace boost::spprc::detail

#endif

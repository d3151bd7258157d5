// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_RESOURCE_TABLES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_RESOURCE_TABLES_HPP

#include <boost/graph/spprc/detail/bounds/lagrangian_tables.hpp>
#include <boost/graph/spprc/detail/core/arithmetic.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Stronger bounds than lagrangian_tables give, for searches that turn out to be long: coarse
// backward fronts (Parmentier, 2015). Each of the two dearest limits has a table of the cheapest
// way on from every vertex for every slice of what is left of it, with the other limits priced.
// Uses are rounded down to whole slices, so no feasible way is lost.
//
// A Lagrangian bound lets a path mix fractions of ways on. Near the end of a column generation that
// is all that keeps most labels alive.
class resource_tables
{
public:
    void clear() noexcept { count_ = 0; }

    // Makes the tables if a pass has tried enough `labels` to pay for them. `capacities` is what a
    // whole path may use of each limit. Leaves none if `proceed` says no.
    template < class Proceed >
    void compute(const lagrangian_tables& priced, const std::vector< double >& capacities,
        std::uint64_t labels, Proceed proceed)
    {
        if (count_ != 0 || labels <= priced.costs.size())
            return;
        const std::size_t most
            = (std::min)(most_slices, most_entries / (priced.first_arc.size() - 1));
        std::vector< std::pair< double, std::size_t > > dearest;
        for (std::size_t k = 0; k < capacities.size(); ++k)
            if (capacities[k] > 0 && priced.multiplier(k) > 0
                && std::all_of(
                    priced.uses[k].begin(), priced.uses[k].end(), [](double x) { return x >= 0; }))
                dearest.emplace_back(-priced.multiplier(k) * capacities[k], k);
        std::sort(dearest.begin(), dearest.end());
        const std::size_t count = most < 64 ? 0 : (std::min)(dearest.size(), tables_.size());
        double slices = 0;
        for (std::size_t i = 0; i < count; ++i)
        {
            table& t = tables_[i];
            const std::vector< double >& uses = priced.uses[t.limit = dearest[i].second];
            t.per_unit = static_cast< double >(most - 1) / capacities[t.limit];
            if (t.per_unit > 1
                && std::all_of(
                    uses.begin(), uses.end(), [](double x) { return x == std::floor(x); }))
                t.per_unit = 1;
            slices += t.slices = t.per_unit * capacities[t.limit] + 1;
        }
        if (static_cast< double >(labels) * 2000
            <= slices * static_cast< double >(priced.costs.size()))
            return;
        for (std::size_t i = 0; i < count; ++i)
            if (!fill(tables_[i], priced, proceed))
                return;
        count_ = count;
    }

    // `residual(k)` is what is left of limit k, and `credit` the price of all that is left.
    template < class Residual >
    BOOST_FORCEINLINE double bound(id v, double credit, Residual residual) const noexcept
    {
        double highest = bottom< double >;
        for (std::size_t i = 0; i < count_; ++i)
        {
            const table& t = tables_[i];
            const double left = residual(t.limit);
            if (!(left * t.per_unit < t.slices))
                continue;
            const row& r = t.rows[v];
            const auto slice
                = static_cast< std::int32_t >((std::max)(left * t.per_unit + 1e-6, 0.0));
            const float cost = t.costs[r.start
                + static_cast< std::size_t >(std::clamp(slice - r.low, 0, r.high - r.low))];
            highest = (std::max)(
                highest, static_cast< double >(cost) - (credit - t.price * left) - t.margin);
        }
        return highest;
    }

private:
    static constexpr std::int32_t block = 16; // so that compilers vectorise it for any target
    static constexpr std::size_t most_slices = 4096;
    static constexpr std::size_t most_entries = std::size_t(1) << 23U;

    // The slices of one vertex. No path from the source leaves less than `low`, unless the
    // extension uses more than it is said to. No path to the target needs more than `high`.
    struct row
    {
        std::size_t start;
        std::int32_t low, high;
    };

    struct table
    {
        std::size_t limit = 0;
        double price = 0, per_unit = 0, slices = 0;
        double margin = 0; // against the rounding of floats
        std::vector< row > rows;
        std::vector< float > costs; // each row has a block to spare
    };

    static std::vector< std::int32_t > lay_out(table& t, const lagrangian_tables& priced)
    {
        const std::size_t n = priced.first_arc.size() - 1;
        const auto last = static_cast< std::int32_t >(t.slices);
        std::vector< std::int32_t > shifts;
        for (const double use : priced.uses[t.limit])
            shifts.push_back(
                static_cast< std::int32_t >((std::min)(use * t.per_unit, t.slices + 1)));
        t.rows.assign(n, { 0, last, 0 });
        t.rows[0].low = last - 1;
        for (std::size_t v = 1; v < n; ++v)
            for (id a = priced.first_arc[v]; a != priced.first_arc[v + 1]; ++a)
                t.rows[v].low
                    = std::clamp(t.rows[priced.tails[a]].low - shifts[a], 0, t.rows[v].low);
        std::size_t size = 0;
        for (std::size_t v = n; v-- != 0;)
        {
            row& r = t.rows[v];
            for (id a = priced.first_arc[v]; a != priced.first_arc[v + 1]; ++a)
                t.rows[priced.tails[a]].high
                    = std::clamp(r.high + shifts[a], t.rows[priced.tails[a]].high, last);
            r.high = (std::max)(r.high, r.low);
            r.start = std::exchange(
                size, size + static_cast< std::size_t >(r.high - r.low + 1 + block));
        }
        t.costs.assign(size, top< float >);
        return shifts;
    }

    template < class Proceed >
    static bool fill(table& t, const lagrangian_tables& priced, Proceed& proceed)
    {
        const std::size_t n = priced.first_arc.size() - 1;
        const std::vector< std::int32_t > shifts = lay_out(t, priced);
        t.price = priced.multiplier(t.limit);
        t.costs[t.rows[n - 1].start] = 0;
        std::vector< float > onward(
            static_cast< std::size_t >(t.slices) + 1 + block); // one whole row
        std::vector< double > sizes(n);
        std::vector< double > errors(n); // of the sums from each vertex
        for (std::size_t v = n; v-- > 1;)
        {
            const row& head = t.rows[v];
            const auto end = std::copy_n(
                &t.costs[head.start], head.high - head.low + 1, onward.begin() + head.low);
            std::fill(end, onward.end(), end[-1]);
            for (id a = priced.first_arc[v]; a != priced.first_arc[v + 1]; ++a)
            {
                double weight = priced.costs[a];
                for (std::size_t k = 0; k < priced.uses.size(); ++k)
                    weight += k == t.limit ? 0 : priced.multiplier(k) * priced.uses[k][a];
                const id tail = priced.tails[a];
                sizes[tail] = (std::max)(sizes[tail], sizes[v] + std::abs(weight));
                errors[tail]
                    = (std::max)(errors[tail], errors[v] + step_slack< float > * sizes[tail]);
                if (!(sizes[tail] < 1e30))
                    return false;
                const row& r = t.rows[tail];
                for (std::int32_t s = (std::max)(r.low, shifts[a]); s <= r.high; s += block)
                    lower(t.costs.data() + r.start + (s - r.low), onward.data() + (s - shifts[a]),
                        static_cast< float >(weight));
            }
            if (!proceed(
                    (priced.first_arc[v + 1] - priced.first_arc[v] + 1) * onward.size() / block))
                return false;
        }
        t.margin = errors[0];
        return true;
    }

    BOOST_FORCEINLINE static void lower(
        float* BOOST_RESTRICT costs, const float* BOOST_RESTRICT onward, float weight) noexcept
    {
        for (std::int32_t j = 0; j < block; ++j)
            costs[j] = onward[j] + weight < costs[j] ? onward[j] + weight : costs[j];
    }

    std::array< table, 2 > tables_;
    std::size_t count_ = 0;
};

} // namespace boost::spprc::detail

#endif

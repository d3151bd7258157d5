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
#include <cstring>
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
        if (count_ != 0 || labels <= 4 * priced.costs.size())
            return;
        const std::size_t n = priced.first_arc.size() - 1;
        slices_ = (std::min)(most_slices, most_entries / n / block * block);
        std::vector< std::pair< double, std::size_t > > dearest;
        for (std::size_t k = 0; k < capacities.size(); ++k)
            if (capacities[k] > 0 && priced.multiplier(k) > 0
                && std::all_of(
                    priced.uses[k].begin(), priced.uses[k].end(), [](double x) { return x >= 0; }))
                dearest.emplace_back(-priced.multiplier(k) * capacities[k], k);
        std::sort(dearest.begin(), dearest.end());
        const std::size_t count = slices_ < 64 ? 0 : (std::min)(dearest.size(), tables_.size());
        for (std::size_t i = 0; i < count; ++i)
            if (!fill(tables_[i], priced, dearest[i].second, capacities, proceed))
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
            if (!(left * t.per_unit < static_cast< double >(slices_)))
                continue;
            const auto slice = static_cast< std::size_t >(static_cast< std::int64_t >(
                std::clamp(left * t.per_unit + 1e-6, 0.0, static_cast< double >(slices_ - 1))));
            highest = (std::max)(highest,
                static_cast< double >(t.costs[v * (slices_ + block) + slice])
                    - (credit - t.price * left) - t.margin);
        }
        return highest;
    }

private:
    static constexpr std::size_t block = 8; // so that compilers vectorise it for any target
    static constexpr std::size_t most_slices = 1024;
    static constexpr std::size_t most_entries = std::size_t(1) << 22U;

    struct table
    {
        std::size_t limit = 0;
        double price = 0, per_unit = 0;
        double margin = 0; // against the rounding of floats
        std::vector< float > costs; // by vertex and slice, with a block to spare after each vertex
    };

    template < class Proceed >
    bool fill(table& t, const lagrangian_tables& priced, std::size_t limit,
        const std::vector< double >& capacities, Proceed& proceed) const
    {
        const std::size_t n = priced.first_arc.size() - 1;
        const std::size_t row = slices_ + block;
        t.limit = limit;
        t.price = priced.multiplier(limit);
        t.per_unit = static_cast< double >(slices_ - 1) / capacities[limit];
        if (t.per_unit > 1
            && std::all_of(priced.uses[limit].begin(), priced.uses[limit].end(),
                [](double x) { return x == std::floor(x); }))
            t.per_unit = 1;
        t.costs.assign(n * row, top< float >);
        std::fill_n(&t.costs[(n - 1) * row], row, 0.0F);
        std::vector< double > sizes(n);
        std::vector< double > errors(n); // of the sums from each vertex
        for (std::size_t v = n; v-- > 1;)
        {
            const float* const onward = &t.costs[v * row];
            const auto first
                = static_cast< std::size_t >(std::partition_point(onward, onward + slices_,
                                                 [](float x) { return x == top< float >; })
                    - onward);
            for (id a = priced.first_arc[v]; a != priced.first_arc[v + 1]; ++a)
            {
                double weight = priced.costs[a];
                for (std::size_t k = 0; k < capacities.size(); ++k)
                    weight += k == limit ? 0 : priced.multiplier(k) * priced.uses[k][a];
                const id tail = priced.tails[a];
                sizes[tail] = (std::max)(sizes[tail], sizes[v] + std::abs(weight));
                errors[tail]
                    = (std::max)(errors[tail], errors[v] + step_slack< float > * sizes[tail]);
                if (!(sizes[tail] < 1e30))
                    return false;
                const auto shift = static_cast< std::size_t >(
                    (std::min)(priced.uses[limit][a] * t.per_unit, static_cast< double >(slices_)));
                for (std::size_t b = first; b + shift < slices_; b += block)
                    lower(
                        &t.costs[tail * row + shift + b], onward + b, static_cast< float >(weight));
            }
            if (!proceed((priced.first_arc[v + 1] - priced.first_arc[v]) * slices_ / block))
                return false;
        }
        t.margin = errors[0];
        return true;
    }

    BOOST_FORCEINLINE static void lower(float* costs, const float* onward, float weight) noexcept
    {
        std::array< float, block > known;
        std::array< float, block > through;
        std::memcpy(known.data(), costs, sizeof known);
        std::memcpy(through.data(), onward, sizeof through);
        BOOST_SPPRC_UNROLL
        for (std::size_t j = 0; j < block; ++j)
            known[j] = through[j] + weight < known[j] ? through[j] + weight : known[j];
        std::memcpy(costs, known.data(), sizeof known);
    }

    std::array< table, 2 > tables_;
    std::size_t count_ = 0, slices_ = 0;
};

} // namespace boost::spprc::detail

#endif

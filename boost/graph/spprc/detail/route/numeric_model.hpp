// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_NUMERIC_MODEL_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_NUMERIC_MODEL_HPP

#include <boost/graph/spprc/detail/buckets/label_model.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/csr/numeric_problem.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <new>
#include <vector>

namespace boost::spprc::detail
{

// A numeric problem that is the whole truth, as a label_model. Less is better in each resource, but
// only once it has met its lower limit.
class numeric_model final : public label_model
{
public:
    numeric_model(const numeric_problem& problem, arena& memory)
        : g_(problem), count_(problem.resources.size()), chunks_(memory), idle_(memory)
    {
        resources.resize(count_);
        most_lanes = count_ + 1;
        if (problem.has_minimum())
            groups
                = std::clamp(std::size_t(16384) / problem.size(), std::size_t(4), std::size_t(256));
    }

    void start(double* used) const noexcept
    {
        for (std::size_t k = 0; k < count_; ++k)
            used[k] = g_.resources[k].start;
    }

    // False if the arc breaks a limit.
    bool advance(double* used, id arc) const noexcept
    {
        const id head = g_.heads[arc];
        for (std::size_t k = 0; k < count_; ++k)
        {
            const numeric_problem::resource& r = g_.resources[k];
            used[k] = (std::max)(used[k] + r.uses[arc], r.opens[head]);
            if (used[k] > r.closes[head] || (head == g_.target && used[k] < r.least_at_target))
                return false;
        }
        return true;
    }

    label* first() override { return start(resources.data()), make(0); }

    label* extend(label& from, id arc) override
    {
        std::copy_n(used(from), count_, resources.data());
        return advance(resources.data(), arc) ? make(from.cost + g_.weights[arc]) : nullptr;
    }

    void release(label* l) override { idle_.push_back(l); }

    void release_all() override
    {
        idle_.clear();
        chunks_.clear();
    }

    bool take_turn(label&, bool is_dominated) override { return !is_dominated; }

    bool dominates(label& a, label& b) override
    {
        for (std::size_t k = 0; k < count_; ++k)
            if (const double x = used(a)[k], y = used(b)[k];
                x != y && (x > y || x < g_.resources[k].least_at_target))
                return false;
        return true;
    }

    bool precedes(label& a, label& b) override
    {
        return std::lexicographical_compare(used(a), used(a) + count_, used(b), used(b) + count_);
    }

    // By a hash of the values that are short of their lower limits, which only equal ones dominate.
    std::size_t group_of(label& l) override
    {
        std::uint32_t hash = 0;
        for (std::size_t k = 0; k < count_; ++k)
            if (const double x = used(l)[k]; x < g_.resources[k].least_at_target)
                hash = (hash + static_cast< std::uint32_t >(lane_of(x)) + 1) * 0x9e3779b1U;
        return static_cast< std::size_t >(std::uint64_t(hash) * groups >> 32U);
    }

    run_time_layout write_lanes(label& l, int, screen_lane* lanes) override
    {
        std::transform(used(l), used(l) + count_, lanes, [](double x) { return lane_of(x); });
        return { static_cast< std::uint32_t >(count_), static_cast< std::uint32_t >(count_) };
    }

private:
    static constexpr std::size_t labels_a_chunk = 128;

    // A label is followed by its resources.
    static_assert(sizeof(label) == sizeof(double));
    static double* used(label& l) noexcept { return &l.cost + 1; }

    label* make(double cost)
    {
        if (idle_.empty())
        {
            buffer< double >& chunk = chunks_.emplace_back(chunks_.memory());
            if (!chunk.try_overwrite(labels_a_chunk * (count_ + 1)))
                return nullptr;
            for (std::size_t i = labels_a_chunk; i-- != 0;)
                idle_.push_back(::new (&chunk[i * (count_ + 1)]) label);
        }
        label* const l = idle_.back();
        idle_.pop_back();
        l->cost = cost;
        std::copy_n(resources.data(), count_, used(*l));
        return l;
    }

    const numeric_problem& g_;
    std::size_t count_;
    buffer< buffer< double > > chunks_;
    buffer< label* > idle_;
};

} // namespace boost::spprc::detail

#endif

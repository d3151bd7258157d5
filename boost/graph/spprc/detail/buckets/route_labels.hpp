// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_ROUTE_LABELS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_ROUTE_LABELS_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/buckets/route_problem.hpp>
#include <boost/graph/spprc/detail/front/component.hpp>
#include <boost/graph/spprc/detail/front/simd_columns.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace boost::spprc::detail
{

// A label with the vertices that it remembers, as bits at the positions of its own vertex's
// neighbourhood. As a question, it stands for the worst label that would do.
struct route_label
{
    route_problem::state state;
    std::uint64_t memory;

    bool remembers(std::size_t position) const noexcept
    {
        return position < 64 && (memory >> position & 1U) != 0;
    }

    void remember(std::size_t position) noexcept
    {
        memory |= std::uint64_t(position < 64) << position % 64;
    }

    bool covers(const route_label& other) const noexcept
    {
        return all_hold((memory & ~other.memory) == 0, state.covers(other.state));
    }
};

// The lanes of the labels that have been settled at one vertex, in the order of their buckets.
template < class Columns > class settled_lanes
{
public:
    Columns columns;

    explicit settled_lanes(arena& memory) : columns(memory), least_so_far_(memory) { }

    template < class Probe > void push_back(const Probe& lanes, double cost)
    {
        if (columns.size() % width == 0)
            least_so_far_.push_back(columns.size() == 0 ? cost : least_so_far_.back());
        least_so_far_.back() = (std::min)(least_so_far_.back(), cost);
        columns.push_back(lanes);
    }

    // Whether `accept(i)` is true for a label whose lanes cover `probe()`. Looks at those of
    // [first, last) that cost at most `cost`, and perhaps a few more.
    template < class Probe, class Accept >
    BOOST_FORCEINLINE bool find(double cost, Probe probe, std::size_t first, std::size_t last,
        instruction_set isa, std::size_t& work, Accept accept) const
    {
        if (first >= last || least_so_far_[(last - 1) / width] > cost)
            return false;
        // Costs tend to fall from bucket to bucket, so most early blocks have nothing cheap enough.
        std::size_t block = first / width;
        for (std::size_t n = (last - 1) / width + 1 - block; n > 1; n -= n / 2)
            block += least_so_far_[block + n / 2 - 1] > cost ? n / 2 : 0;
        work += 4 + (last / width - block) / 2;
        return columns.template find< side::covering >(isa, probe(), block * width, last, accept);
    }

private:
    static constexpr std::size_t width = Columns::width;

    buffer< double > least_so_far_; // the least cost up to the end of each block
};

// Those labels themselves. Both questions of the search are "does one of them cover this?": whether
// a new label is dominated, and whether a label of the other direction can be completed cheaply
// enough.
class settled_labels
{
public:
    settled_labels(const cut_counters* cuts, arena& memory)
        : cuts_(cuts), labels_(memory), lanes_(memory), counters_(memory)
    {
    }

    std::size_t size() const noexcept { return labels_.size(); }

    [[nodiscard]] bool add(const route_label& l, const cut_counters::word* counters)
    {
        if (!labels_.make_room(1) || (cuts_ != nullptr && !cuts_->append(counters, counters_)))
            return false;
        labels_.push_back(l);
        lanes_.push_back(narrow(l), l.state.cost);
        return true;
    }

    // Looks at labels [first, last), and perhaps a few more.
    BOOST_FORCEINLINE bool covers(const route_label& question, const cut_counters::word* counters,
        std::size_t first, std::size_t last, instruction_set isa, std::size_t& work) const
    {
        return lanes_.find(
            question.state.cost, [&] { return narrow(question); }, first, last, isa, work,
            [&](std::size_t i)
            {
                return (cuts_ == nullptr
                           || (++work,
                               cuts_->is_within(&counters_[i * cuts_->words()], counters,
                                   question.state.cost - labels_[i].state.cost)))
                    && labels_[i].covers(question);
            });
    }

private:
    using columns = simd_columns< screen_lane, 3, 2 >;

    static columns::probe narrow(const route_label& l) noexcept
    {
        return { lane_of(l.state.cost), lane_of(l.state.used[0]), lane_of(l.state.used[1]),
            static_cast< screen_lane >(l.memory), static_cast< screen_lane >(l.memory >> 32U) };
    }

    const cut_counters* cuts_;
    buffer< route_label > labels_;
    settled_lanes< columns > lanes_;
    buffer< cut_counters::word > counters_; // by label
};

// Equal slices of the first resource.
struct bucket_scale
{
    std::size_t count = 1;
    double per_unit = 0;

    // No wider than the shortest arc if that can be afforded, so that a bucket is settled in one
    // go.
    static bucket_scale of(const route_problem& p)
    {
        double shortest = p.horizon[0];
        for (const auto& a : p.arcs)
            shortest = a.use[0] > 0 ? (std::min)(shortest, a.use[0]) : shortest;
        if (!(p.horizon[0] > 1e-290))
            return {};
        const double most = std::clamp(
            (std::min)(1e6 / p.size(), 2.0 * static_cast< double >(p.arcs.size())), 4.0, 512.0);
        const double per_unit = (std::min)(1 / shortest, most / p.horizon[0]);
        return { static_cast< std::size_t >(p.horizon[0] * per_unit) + 1, per_unit };
    }

    std::size_t operator()(double used) const noexcept
    {
        return static_cast< std::size_t >(
            static_cast< std::int64_t >((std::max)(used * per_unit, 0.0)));
    }
};

// All that one direction has settled, kept as completion bounds for the other.
//
// The buckets before the midpoint are in a layer of their own, which no longer changes when the
// search goes past it. So each direction can read the other's while both go on.
//
//                         near layer          far layer
//     labels at v         [ 0 0 1 2 2 2 ]     [ 3 4 4 ]      in the order of their buckets
//     ends_ at v              2 3     6         1   3        of each bucket, within its layer
class settled_side
{
public:
    // A refusal of memory stops the budget.
    settled_side(
        const route_problem& problem, std::size_t buckets, std::size_t near_buckets, budget& limits)
        : layers_(limits.memory()), least_(limits.memory()), ends_(limits.memory()),
          vertices_(problem.size()), near_buckets_(near_buckets),
          isa_(usable_instruction_set(limits.settings().widest_instruction_set))
    {
        if (least_.try_overwrite(vertices_ * buckets) && ends_.try_overwrite(vertices_ * buckets)
            && layers_.make_room(2 * std::size_t(vertices_)))
            while (layers_.size() < 2 * std::size_t(vertices_))
                layers_.emplace_back(problem.cuts, layers_.memory());
    }

    void open_bucket(std::size_t bucket) noexcept
    {
        for (id v = 0; v < vertices_; ++v)
        {
            least_[bucket * vertices_ + v]
                = bucket == 0 ? unreachable< double > : least(v, bucket - 1);
            ends_[bucket * vertices_ + v] = static_cast< id >(layer(v, bucket).size());
        }
    }

    std::size_t count(id v, std::size_t bucket) const noexcept
    {
        return ends_[bucket * vertices_ + v];
    }
    // The least cost at v in this bucket or an earlier one.
    double least(id v, std::size_t bucket) const noexcept { return least_[bucket * vertices_ + v]; }

    [[nodiscard]] bool add(
        id v, std::size_t bucket, const route_label& l, const cut_counters::word* counters)
    {
        BOOST_ASSERT(count(v, bucket) == layer(v, bucket).size());
        if (!layers_[2 * v + (bucket >= near_buckets_)].add(l, counters))
            return false;
        least_[bucket * vertices_ + v] = (std::min)(least(v, bucket), l.state.cost);
        ++ends_[bucket * vertices_ + v];
        return true;
    }

    // Looks at this bucket and all before it.
    BOOST_FORCEINLINE bool covers(id v, std::size_t bucket, const route_label& question,
        const cut_counters::word* counters, std::size_t& work) const
    {
        return layer(v, bucket).covers(question, counters, 0, count(v, bucket), isa_, work)
            || (bucket >= near_buckets_
                && layers_[2 * v].covers(question, counters, 0, layers_[2 * v].size(), isa_, work));
    }

    // Looks at what has been added since `count` gave `earlier`.
    bool newly_covers(id v, std::size_t bucket, std::size_t earlier, const route_label& question,
        const cut_counters::word* counters, std::size_t& work) const
    {
        return layer(v, bucket).covers(question, counters, earlier, count(v, bucket), isa_, work);
    }

private:
    const settled_labels& layer(id v, std::size_t bucket) const noexcept
    {
        return layers_[2 * v + (bucket >= near_buckets_)];
    }

    buffer< settled_labels > layers_;
    buffer< double > least_;
    buffer< id > ends_;
    id vertices_;
    std::size_t near_buckets_;
    instruction_set isa_;
};

} // namespace boost::spprc::detail

#endif

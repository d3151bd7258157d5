// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CSR_DISTANCE_TREE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CSR_DISTANCE_TREE_HPP

#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/core/radix_queue.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost::spprc::detail
{

// Shortest distances, grown by Dijkstra's algorithm in as many instalments as the caller likes.
// The caller supplies the arcs, so it serves either direction and any rule for adding up.
//
// An offer below the distances that are being settled (a negative cost, a replenishment) waits for
// another round, which makes it a Bellman-Ford whose every pass is a Dijkstra.
template < class Sum > class distance_tree
{
public:
    struct entry
    {
        Sum distance;
        Sum along; // a second total on the same path, for the caller to use
        id arc; // the last one added, or no_id
    };

    explicit distance_tree(arena& memory) : entries_(memory), later_(memory), queue_(memory) { }

    [[nodiscard]] bool start(std::size_t vertex_count, id root, Sum distance, Sum along)
    {
        while (!queue_.empty())
            queue_.pop();
        queue_.restart();
        if (!entries_.try_assign(vertex_count, { unreachable< Sum >, unreachable< Sum >, no_id }))
            return false;
        if (improves(root, distance))
            improve(root, { distance, along, no_id });
        return true;
    }

    void add_vertex() { entries_.push_back({ unreachable< Sum >, unreachable< Sum >, no_id }); }

    const entry& operator[](std::size_t v) const noexcept { return entries_[v]; }
    Sum distance(std::size_t v) const noexcept { return entries_[v].distance; }
    bool reaches(std::size_t v) const noexcept
    {
        return entries_[v].distance != unreachable< Sum >;
    }
    id next_edge(std::size_t v) const noexcept { return entries_[v].arc; }

    // Kept by whoever adds negative weights; see path_tree.
    Sum most_negative() const noexcept { return most_negative_; }
    void note_negative(Sum x) noexcept { most_negative_ = (std::min)(most_negative_, x); }

    bool improves(id v, Sum distance) const noexcept { return distance < entries_[v].distance; }
    void overwrite(id v, const entry& better) noexcept { entries_[v] = better; }

    BOOST_FORCEINLINE void improve(id v, const entry& better)
    {
        entries_[v] = better;
        const std::uint64_t key = sort_key(better.distance);
        if (BOOST_UNLIKELY(key < queue_.floor()))
            later_.push_back(v);
        else
            static_cast< void >(queue_.push(key, v)); // a refusal stops the budget
    }

    // Calls `expand(v, entry)` for one vertex after another, until all are settled or the next is
    // further than `radius()`. False if a limit interrupted it.
    template < class Expand, class Radius > bool grow(meter& work, Expand expand, Radius radius)
    {
        while (!queue_.empty() || next_round())
        {
            const id v = queue_.pop();
            const entry here = entries_[v];
            if (sort_key(here.distance) != queue_.floor())
                continue;
            if (here.distance > radius())
                return queue_.push(queue_.floor(), v);
            expand(v, here);
            if (!work.proceed(meter::extension_work))
                return false;
        }
        return !work.shared().stopped();
    }

    template < class Expand > bool grow(meter& work, Expand expand)
    {
        return grow(work, expand, [] { return unreachable< Sum >; });
    }

private:
    bool next_round()
    {
        queue_.restart();
        std::sort(later_.begin(), later_.end());
        later_.adopt(std::unique(later_.begin(), later_.end()));
        for (const id v : later_)
            static_cast< void >(queue_.push(sort_key(distance(v)), v));
        later_.clear();
        return !queue_.empty();
    }

    buffer< entry > entries_;
    buffer< id > later_;
    radix_queue< id > queue_;
    Sum most_negative_ = 0;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_QUEUE_POOLED_LABELS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_QUEUE_POOLED_LABELS_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/object_pool.hpp>
#include <boost/graph/spprc/detail/core/vertex_table.hpp>
#include <boost/graph/spprc/detail/front/live_fronts.hpp>
#include <boost/graph/spprc/detail/queue/stock_heap.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

// The labels of a queue labeling that nobody watches; see queue_labeling.hpp for the interface.
//
// r_c_shortest_paths compares the labels at a vertex when one of them leaves the queue. Comparing
// each as it arrives asks about the same pairs and gives every label the same verdict by the time
// it is popped. A label that is dominated on arrival must still pass through the heap, because it
// shapes the heap and with it the order of ties. If its container is small, the heap's own copy is
// all that it leaves behind.
template < class Model, bool Recycles > class pooled_labels
{
    using container = typename Model::resources;
    using vertex = typename Model::vertex;

    struct record
    {
        bool queued;
        bool in_front;
        id children;
        record* parent;
        typename Model::vertex vertex;
        std::optional< container > resources; // only while queued or in a front
        typename Model::edge edge;
        std::uint64_t number;
    };

public:
    using label = record*;

    // Labels at `reported` come out of pop() even when they were dominated on arrival.
    pooled_labels(const Model& model, id reported, meter& work)
        : model_(model), rule_(detail::make_rule(model.dominance, work.shared().settings())),
          reported_(reported), work_(work), pool_(work.memory()), heap_(work.memory()),
          fronts_(work.memory())
    {
    }

    bool start()
    {
        if (!fronts_.reset(model_.size()) || !has_spare())
            return false;
        spare_->resources.emplace(model_.initial);
        return admit(nullptr, typename Model::edge(), model_.source);
    }

    bool is_empty() const noexcept { return heap_.empty(); }
    bool has_next() const noexcept { return !heap_.empty(); }

    // Null for a label of which nothing is left.
    label pop()
    {
        record* const top = heap_.top().label;
        heap_.pop();
        return top;
    }

    bool is_at(label l, const vertex& v) const { return l != nullptr && l->vertex == v; }
    static const vertex& vertex_of(label l) noexcept { return l->vertex; }
    static bool accept(label l) noexcept { return l != nullptr && l->in_front; }

    template < class Watch >
    BOOST_FORCEINLINE bool extend(
        label from, const typename Model::edge& e, const vertex& head, Watch watch)
    {
        container& before = *from->resources;
        if constexpr (is_compact< container >)
        {
            container next(std::as_const(before));
            if (!model_.extend(next, before, e))
                return work_.extended(1, 0);
            if (!has_spare())
                return false;
            spare_->resources.emplace(std::as_const(next));
        }
        else
        {
            if (!has_spare())
                return false;
            static_assert(!Recycles || std::is_copy_assignable_v< container >,
                "recycle_containers needs a resource container that can be assigned");
            if constexpr (Recycles)
                spare_->resources = std::as_const(before);
            else
                spare_->resources.emplace(std::as_const(before));
            if (!model_.extend(*spare_->resources, before, e))
                return work_.extended(1, 0);
        }
        watch(*spare_->resources, before);
        return admit(from, e, head);
    }

    void finish(label l)
    {
        if (l == nullptr)
            return;
        BOOST_ASSERT(l->queued);
        l->queued = false;
        reclaim(l);
    }

    void list(id index, buffer< label >& out)
    {
        if (const auto* here = fronts_.find(index))
            here->for_each([&](record* r) { out.push_back(r); });
        std::sort(
            out.begin(), out.end(), [](record* a, record* b) { return a->number < b->number; });
    }

    // The tree of paths, as outputs read it.
    static const container& resources(const record* r) noexcept { return *r->resources; }
    static bool is_root(const record* r) noexcept { return r->parent == nullptr; }
    static const typename Model::edge& edge(const record* r) noexcept { return r->edge; }
    static record* parent(const record* r) noexcept { return r->parent; }
    static std::uint64_t number(const record* r) noexcept { return r->number; }

private:
    struct entry_with_copy
    {
        held< container > copy;
        record* label;

        explicit entry_with_copy(record* r) noexcept
            : copy(std::in_place, std::as_const(*r->resources)), label(r)
        {
        }
        const container& key() const noexcept { return copy.get(); }
    };

    struct plain_entry
    {
        record* label;

        explicit plain_entry(record* r) noexcept : label(r) { }
        const container& key() const noexcept { return *label->resources; }
    };

    static constexpr bool heap_has_copies = is_compact< container > && sizeof(container) <= 32;
    using entry = std::conditional_t< heap_has_copies, entry_with_copy, plain_entry >;

    struct comes_later
    {
        bool operator()(const entry& a, const entry& b) const { return b.key() < a.key(); }
    };

    bool has_spare() { return spare_ != nullptr || (spare_ = pool_.take()) != nullptr; }

    // Queues the label whose container is in the spare record.
    BOOST_NOINLINE bool admit(record* parent, const typename Model::edge& e, const vertex& v)
    {
        const id index = model_.index(v, fronts_.vertex_count());
        auto* here = fronts_.touch(index);
        if (here == nullptr || !heap_.make_room())
            return false;
        record* const r = spare_;
        const bool survives = here->insert(*r->resources, r, rule_,
            [this](record* loser)
            {
                work_.dominated(1);
                loser->in_front = false;
                reclaim(loser);
            });
        work_.dominated(survives ? 0 : 1);
        entry queued(r);
        if (heap_has_copies && !survives && index != reported_)
            queued.label = nullptr;
        else
        {
            spare_ = nullptr;
            r->queued = true;
            r->in_front = survives;
            r->children = 0;
            r->parent = survives ? parent : nullptr;
            r->vertex = v;
            r->edge = e;
            r->number = next_number_++;
            if (r->parent != nullptr)
                ++parent->children;
        }
        heap_.push(queued);
        return work_.extended(1, 1, here->work());
    }

    // Frees what nothing needs any more, up the chain of ancestors. A container that goes back to
    // the pool is destroyed just before the next is made there, which then gets its memory at once.
    void reclaim(record* r)
    {
        while (r != nullptr && !r->queued && !r->in_front)
        {
            if (r->children != 0)
                return r->resources.reset();
            pool_.give_back(r);
            r = r->parent;
            if (r != nullptr)
                --r->children;
        }
    }

    const Model& model_;
    dominance_rule< typename Model::dominance_function > rule_;
    id reported_;
    meter& work_;
    std::uint64_t next_number_ = 0;
    object_pool< record > pool_;
    record* spare_ = nullptr; // where the next label is made
    stock_heap< entry, comes_later > heap_;
    vertex_table< live_front< container, typename Model::dominance_function, record* > > fronts_;
};

} // namespace boost::spprc::detail

#endif

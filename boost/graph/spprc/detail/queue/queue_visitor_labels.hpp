// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_QUEUE_QUEUE_VISITOR_LABELS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_QUEUE_QUEUE_VISITOR_LABELS_HPP

#include <boost/graph/spprc/detail/call/stock_label.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/vertex_table.hpp>
#include <boost/graph/spprc/detail/front/live_fronts.hpp>
#include <boost/graph/spprc/detail/queue/prefetching_pop_heap.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <queue>
#include <type_traits>
#include <vector>

namespace boost::spprc::detail
{

// The labels of a queue labeling with a visitor; see queue_labeling.hpp for the interface.
//
// A visitor can read the flags of any label and change any container, through the queue or a
// predecessor. So labels are compared when r_c_shortest_paths compares them, and a front's copies
// are taken afresh each time.
template < class Model, class Allocator, class Visitor > class queue_visitor_labels
{
    using factory = stock_label_factory< Model, Allocator, Visitor >;
    using handle = typename factory::handle;
    using pointer = typename handle::pointer;
    using container = typename Model::resources;
    using vertex = typename Model::vertex;

public:
    using label = const typename handle::label*;

    queue_visitor_labels(
        const Model& model, const Allocator& allocator, Visitor& visitor, meter& work)
        : model_(model), visitor_(visitor), work_(work),
          factory_(model, allocator, visitor, work.memory()), residents_(work.memory())
    {
    }

    queue_visitor_labels(const queue_visitor_labels&) = delete;
    queue_visitor_labels& operator=(const queue_visitor_labels&) = delete;

    ~queue_visitor_labels()
    {
        for (pointer& p : queue_.elements())
            static_cast< void >(handle(std::move(p), work_.memory()));
    }

    bool start() { return residents_.reset(model_.size()) && admit(factory_.first()); }

    bool is_empty() const noexcept { return queue_.empty(); }

    bool has_next()
    {
        if (queue_.empty())
            return false;
        if (visitor_.on_enter_loop(static_cast< stock_queue& >(queue_), model_.g))
            return !queue_.empty();
        work_.shared().stop(status::stopped_by_visitor);
        return false;
    }

    handle pop()
    {
        handle top(queue_.top(), work_.memory());
        queue_.pop_fetching_ahead();
        visitor_.on_label_popped(*top, model_.g);
        if (!top->b_is_dominated)
            compare_arrivals(
                *residents_.find(model_.index(top->resident_vertex, residents_.vertex_count())));
        return top;
    }

    bool is_at(const handle& l, const vertex& v) const { return l->resident_vertex == v; }
    static const vertex& vertex_of(const handle& l) noexcept { return l->resident_vertex; }

    bool accept(const handle& l)
    {
        if (l->b_is_dominated)
        {
            visitor_.on_label_dominated(*l, model_.g);
            return false;
        }
        l->b_is_processed = true;
        visitor_.on_label_not_dominated(*l, model_.g);
        return true;
    }

    template < class Watch >
    bool extend(const handle& from, const typename Model::edge& e, const vertex& head, Watch watch)
    {
        const handle to = factory_.child(from, e, head);
        if (!factory_.extend(to))
            return work_.extended(1, 0);
        watch(to->cumulated_resource_consumption, from->cumulated_resource_consumption);
        return admit(to);
    }

    static void finish(const handle&) noexcept { }

    void list(id index, buffer< label >& out)
    {
        const residents* here = residents_.find(index);
        if (here == nullptr)
            return;
        here->front.for_each([&](const handle& l) { out.push_back(&*l); });
        for (std::size_t i = here->compared; i < here->arrivals.size(); ++i)
            out.push_back(&*here->arrivals[i]);
    }

    // The tree of paths, as outputs read it.
    static const container& resources(label l) noexcept
    {
        return l->cumulated_resource_consumption;
    }
    static bool is_root(label l) noexcept { return l->num == 0; }
    static const typename Model::edge& edge(label l) noexcept { return l->pred_edge; }
    static label parent(label l) noexcept { return l->p_pred_label.get(); }
    static std::uint64_t number(label l) noexcept { return l->num; }

private:
    struct label_greater
    {
        bool operator()(const pointer& a, const pointer& b) const { return *a > *b; }
    };

    // With boost::shared_ptr, r_c_shortest_paths makes std::greater compare the labels, and a
    // visitor may have spelled out that very queue type.
    using order
        = std::conditional_t< std::is_same_v< pointer, std::shared_ptr< typename handle::label > >,
            label_greater, std::greater< pointer > >;
    using stock_queue = std::priority_queue< pointer, std::vector< pointer >, order >;

    struct open_queue : stock_queue
    {
        std::vector< pointer >& elements() noexcept { return this->c; }

        void pop_fetching_ahead()
        {
            detail::pop_heap_fetching_ahead(this->c.data(), this->c.size(), order(),
                [](const pointer& p) { return &p->cumulated_resource_consumption; });
            this->c.pop_back();
        }
    };

    struct residents
    {
        scan_front< container, handle, is_compact< container > > front;
        buffer< handle > arrivals;
        std::size_t compared = 0; // not zero only after a limit has struck

        explicit residents(arena& memory) : front(memory), arrivals(memory) { }
    };

    bool admit(const handle& l)
    {
        residents* here
            = residents_.touch(model_.index(l->resident_vertex, residents_.vertex_count()));
        if (here == nullptr)
            return false;
        here->arrivals.emplace_back(l);
        queue_.push(l.shared());
        return work_.extended(1, 1);
    }

    void compare_arrivals(residents& here)
    {
        const auto rule = detail::make_rule(model_.dominance, work_.shared().settings());
        const auto mark = [this](const handle& loser)
        {
            work_.dominated(1);
            loser->b_is_dominated |= !loser->b_is_processed;
        };
        if (here.compared != here.arrivals.size())
            here.front.refresh(
                [](const handle& l) -> container& { return l->cumulated_resource_consumption; });
        while (here.compared != here.arrivals.size())
        {
            const handle& next = here.arrivals[here.compared++];
            if (!here.front.insert(next->cumulated_resource_consumption, next, rule, mark))
                mark(next);
            if (!work_.proceed(here.front.work()))
                return;
        }
        here.arrivals.clear();
        here.compared = 0;
    }

    const Model& model_;
    Visitor& visitor_;
    meter& work_;
    factory factory_;
    vertex_table< residents > residents_;
    open_queue queue_;
};

} // namespace boost::spprc::detail

#endif

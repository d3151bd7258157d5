// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_STOCK_LABEL_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_STOCK_LABEL_HPP

#include <boost/graph/r_c_shortest_paths.hpp>
#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/core/arena.hpp>
#include <boost/smart_ptr/make_shared.hpp>

#include <memory>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

// Only this exact type is known to do nothing, so only it is spared the r_c_shortest_paths label
// objects.
template < class Visitor >
inline constexpr bool is_default_visitor
    = std::is_same_v< Visitor, default_r_c_shortest_paths_visitor >;

// Owns a real r_c_shortest_paths_label, the kind that visitors are written for.
//
// Each such label owns its predecessor, so dropping the last of a long chain would recurse once a
// label. This handle takes the chain apart in a loop.
template < class Graph, class Resources > class stock_label
{
public:
    using label = r_c_shortest_paths_label< Graph, Resources >;
    // boost::shared_ptr or std::shared_ptr, depending on the version of Boost.
    using pointer = std::remove_const_t< decltype(label::p_pred_label) >;

    stock_label(pointer p, arena& memory) noexcept : p_(std::move(p)), memory_(&memory) { }
    stock_label(const stock_label&) = default;
    stock_label(stock_label&&) noexcept = default;

    stock_label& operator=(stock_label other) noexcept
    {
        p_.swap(other.p_);
        return *this;
    }

    ~stock_label()
    {
        while (p_.use_count() == 1)
        {
            pointer previous = p_->p_pred_label;
            p_ = std::move(previous);
            memory_->refund(footprint);
        }
    }

    // The label comes straight from the allocator, because a visitor may keep it past the call.
    template < class Allocator, class... Args >
    static stock_label make(const Allocator& allocator, arena& memory, const Args&... args)
    {
        const typename std::allocator_traits< Allocator >::template rebind_alloc< label > labels(
            allocator);
        pointer p;
        if constexpr (std::is_same_v< pointer, std::shared_ptr< label > >)
            p = std::allocate_shared< label >(labels, args...);
        else
            p = boost::allocate_shared< label >(labels, args...);
        memory.charge(footprint);
        return stock_label(std::move(p), memory);
    }

    label& operator*() const noexcept { return *p_; }
    label* operator->() const noexcept { return p_.get(); }
    const pointer& shared() const noexcept { return p_; }

private:
    static constexpr std::size_t footprint = sizeof(label) + 4 * sizeof(void*);

    pointer p_;
    arena* memory_;
};

// Makes the r_c_shortest_paths labels of one search, numbers them, and shows new ones to the
// visitor.
template < class Model, class Allocator, class Visitor > class stock_label_factory
{
public:
    using handle = stock_label< typename Model::graph, typename Model::resources >;

    stock_label_factory(
        const Model& model, const Allocator& allocator, Visitor& visitor, arena& memory)
        : model_(model), allocator_(allocator), visitor_(visitor), memory_(memory)
    {
    }

    handle first()
    {
        return handle::make(allocator_, memory_, next_number_++, model_.initial,
            typename handle::pointer(), typename Model::edge(), model_.source);
    }

    // The child of `from` along e, not yet extended.
    handle child(
        const handle& from, const typename Model::edge& e, const typename Model::vertex& head)
    {
        return handle::make(allocator_, memory_, next_number_++,
            from->cumulated_resource_consumption, from.shared(), e, head);
    }

    bool extend(const handle& to)
    {
        const bool feasible = model_.extend(to->cumulated_resource_consumption,
            to->p_pred_label->cumulated_resource_consumption, to->pred_edge);
        if (feasible)
            visitor_.on_label_feasible(*to, model_.g);
        else
            visitor_.on_label_not_feasible(*to, model_.g);
        return feasible;
    }

private:
    const Model& model_;
    const Allocator& allocator_;
    Visitor& visitor_;
    arena& memory_;
    unsigned long next_number_ = 0;
};

} // namespace boost::spprc::detail

#endif

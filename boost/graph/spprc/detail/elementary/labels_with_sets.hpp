// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_LABELS_WITH_SETS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_LABELS_WITH_SETS_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/call/path_step.hpp>
#include <boost/graph/spprc/detail/elementary/state_space.hpp>
#include <boost/graph/spprc/detail/pulse/pulse_queues.hpp>
#include <boost/graph/spprc/items.hpp>
#include <boost/graph/spprc/strategy.hpp>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Says which item an arc uses up, and which arcs are out of the question:
//
//     item(edge, head_index)               no_id for none
//     allows(edge, head_index)
//
//  Nothing enters the source, unless it is the target too.
template < class Model, class Items > class item_usage
{
    static constexpr bool has_items = !std::is_null_pointer_v< Items >;

public:
    item_usage(const Model& model, const Items& items, const typename Model::vertex& t)
        : model_(model), items_(items), source_(model.source_index()),
          target_(model.target_index(t))
    {
        if constexpr (has_items)
            if constexpr (!Items::by_edge)
                ends_ = { items(model.source), items(t) };
    }

    BOOST_FORCEINLINE id item(
        [[maybe_unused]] const typename Model::edge& e, [[maybe_unused]] id head) const
    {
        if constexpr (!has_items)
            return head;
        else if constexpr (Items::by_edge)
            return items_(e);
        else
            return head == target_ ? no_id : items_(detail::head_of(e, model_.g));
    }

    BOOST_FORCEINLINE bool allows(const typename Model::edge& e, id head) const
    {
        if (head == source_ && head != target_)
            return false;
        const id used = has_items ? item(e, head) : no_id;
        return used == no_id || (used != ends_[0] && used != ends_[1]);
    }

private:
    const Model& model_;
    Items items_;
    id source_, target_;
    std::array< id, 2 > ends_ { no_id, no_id };
};

template < class Usage, class Edge >
std::vector< visit > visits_of(const Usage& usage, const path_step< Edge >* last)
{
    std::vector< visit > path;
    for (; last->previous != nullptr; last = last->previous)
        path.push_back({ last->index, usage.item(last->edge, last->index) });
    std::reverse(path.begin(), path.end());
    return path;
}

// Whether a path takes only arcs that are allowed, and uses no item twice.
template < class Usage, class Edge >
bool is_elementary(const Usage& usage, const path_step< Edge >* last)
{
    std::vector< id > items;
    for (; last->previous != nullptr; last = last->previous)
        if (!usage.allows(last->edge, last->index))
            return false;
        else if (const id item = usage.item(last->edge, last->index); item != no_id)
            items.push_back(item);
    std::sort(items.begin(), items.end());
    return std::adjacent_find(items.begin(), items.end()) == items.end();
}

// Another kind of label (see label_kinds.hpp), with a set of used items beside it.
template < class Model, class Inner, class Usage > class labels_with_sets
{
    using edge = typename Model::edge;

public:
    struct label
    {
        typename Inner::label inner;
        vertex_set visited;
        id length;
        id decreasing_arcs; // arcs that made it less under operator<
    };

    static constexpr bool thread_safe = Inner::thread_safe;

    labels_with_sets(const Model& model, Inner& inner, const state_space& space, const Usage& usage)
        : model_(model), inner_(inner), space_(space), usage_(usage), vertex_count_(model.size())
    {
    }

    label first() { return { inner_.first(), {}, 0, 0 }; }
    label child(const label& from, const edge& e, const typename Model::vertex& head)
    {
        return { inner_.child(from.inner, e, head), {}, from.length + 1, from.decreasing_arcs };
    }
    BOOST_FORCEINLINE bool may_enter(label& from, const edge& e, id head) const
    {
        return usage_.allows(e, head) && !space_.forbids(from.visited, usage_.item(e, head));
    }
    bool allows(const path_step< edge >* last) const { return detail::is_elementary(usage_, last); }
    static auto& resources(label& l) noexcept { return Inner::resources(l.inner); }
    template < class GoesOn > bool take_turn(const label& l, std::size_t waiting, GoesOn goes_on)
    {
        return inner_.take_turn(l.inner, waiting, goes_on);
    }

    BOOST_FORCEINLINE bool extend(label& to, label& from, const edge& e)
    {
        if (!inner_.extend(to.inner, from.inner, e))
            return false;
        const id head = model_.index(detail::head_of(e, model_.g), vertex_count_);
        space_.enter(to.visited, from.visited, { head, usage_.item(e, head) });
        to.decreasing_arcs
            += std::as_const(resources(to)) < std::as_const(resources(from)) ? 1U : 0U;
        return true;
    }

private:
    const Model& model_;
    Inner& inner_;
    const state_space& space_;
    const Usage& usage_;
    id vertex_count_;
};

// Paths with cycles that make a pass pointless. They are copies, because backtracking frees the
// steps of a path.
struct overlong_path
{
    std::atomic< bool > exists { false };
    std::vector< visit > visits; // written by the thread that set `exists`
};

// Paths end at the target. And a relaxed pass is given up at a path that has more arcs than there
// are vertices and repeats an item, since its cycles might never end.
template < class Usage > struct elementary_rules : strategy
{
    const Usage& usage;
    std::uint64_t too_long;
    overlong_path& overlong;

    template < class Label > bool prune_on_leaving(const Label& label) const
    {
        if (const id length = label.stored().length; BOOST_UNLIKELY(length >= too_long)
            && length % too_long == 0 && !detail::is_elementary(usage, &label.last_step())
            && !overlong.exists.exchange(true))
            overlong.visits = detail::visits_of(usage, &label.last_step());
        return (label.at_target() && label.stored().length != 0)
            || overlong.exists.load(std::memory_order_relaxed);
    }
};

// By operator< while extension never lowers a label. Where it does, as with negative costs first,
// that order would dive down one path after another, so shorter paths go first.
struct order_by_less_or_length : order_part
{
    static constexpr bool uses_operator_less = true;
    static constexpr std::size_t depth_limit = 1;
    template < class Pulse > using queue = heap_queue< Pulse, order_by_less_or_length >;

    template < class Label > static double key(const Label& label) noexcept
    {
        return label.stored().decreasing_arcs == 0 ? 0 : label.stored().length;
    }
};

} // namespace boost::spprc::detail

#endif

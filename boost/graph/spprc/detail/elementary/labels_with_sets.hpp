// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_LABELS_WITH_SETS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_LABELS_WITH_SETS_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/elementary/state_space.hpp>
#include <boost/graph/spprc/detail/pulse/path_step.hpp>
#include <boost/graph/spprc/detail/pulse/pulse_queues.hpp>

#include <cstddef>
#include <utility>

namespace boost::spprc::detail
{

// Another kind of label (see label_kinds.hpp), with a visited set beside it.
template < class Model, class Inner > class labels_with_sets
{
public:
    struct label
    {
        typename Inner::label inner;
        vertex_set visited;
        id length;
        id lowerings; // arcs that made it less under operator<
    };

    static constexpr bool thread_safe = Inner::thread_safe;

    labels_with_sets(
        const Model& model, Inner& inner, const state_space& space, id source, id target)
        : model_(model), inner_(inner), space_(space), vertex_count_(model.size()),
          closed_(source == target ? no_id : source)
    {
    }

    label first() { return { inner_.first(), {}, 0, 0 }; }
    label child(
        const label& from, const typename Model::edge& e, const typename Model::vertex& head)
    {
        return { inner_.child(from.inner, e, head), {}, from.length + 1, from.lowerings };
    }
    bool may_enter(const label& from, id head) const noexcept
    {
        return head != closed_ && !space_.forbids(from.visited, head);
    }
    template < class Edge > static bool allows(const path_step< Edge >* last)
    {
        return !detail::repeats_a_vertex(last);
    }
    static auto& resources(label& l) noexcept { return Inner::resources(l.inner); }
    template < class Verdict > bool take_turn(const label& l, std::size_t waiting, Verdict verdict)
    {
        return inner_.take_turn(l.inner, waiting, verdict);
    }

    BOOST_FORCEINLINE bool extend(label& to, label& from, const typename Model::edge& e)
    {
        if (!inner_.extend(to.inner, from.inner, e))
            return false;
        space_.enter(
            to.visited, from.visited, model_.index(detail::head_of(e, model_.g), vertex_count_));
        to.lowerings += std::as_const(resources(to)) < std::as_const(resources(from)) ? 1U : 0U;
        return true;
    }

private:
    const Model& model_;
    Inner& inner_;
    const state_space& space_;
    id vertex_count_;
    id closed_;
};

// By operator< while extension never lowers a label. Where it does, as with negative costs first,
// that order would dive down one path after another, so shorter paths go first.
struct order_by_lowerings : order_part
{
    static constexpr bool uses_operator_less = true;
    static constexpr std::size_t depth_limit = 1;
    template < class Pulse > using queue = heap_queue< Pulse, order_by_lowerings >;

    template < class Label > static double key(const Label& label) noexcept
    {
        return label.stored().lowerings == 0 ? 0 : label.stored().length;
    }
};

} // namespace boost::spprc::detail

#endif

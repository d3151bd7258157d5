// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DAG_JOINED_FRONT_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DAG_JOINED_FRONT_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/dag/front_index.hpp>
#include <boost/graph/spprc/detail/front/filters.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

// A complete path: label `forward` and label `backward` at the vertex of rank `vertex`.
template < class Resources > struct joined_label
{
    held< Resources > container;
    id vertex, forward, backward;

    joined_label(const Resources& start, id v, id f, id b)
        : container(std::in_place, start), vertex(v), forward(f), backward(b)
    {
    }
    Resources& resources() noexcept { return container.get(); }
    const Resources& resources() const noexcept { return container.get(); }
};

// Keeps the undominated ones of `labels`, in place. False if a limit interrupted it.
template < class Label, class Filter >
bool reduce(buffer< Label >& labels, Filter& filter, meter& work)
{
    buffer< Label > kept(labels.memory());
    if (!filter.apply(labels, work) || !kept.make_room(filter.size()))
        return false;
    for (std::size_t i = 0; i < filter.size(); ++i)
        kept.emplace_back(std::move_if_noexcept(filter[i]));
    work.dominated(labels.size() - kept.size());
    labels.swap(kept);
    return true;
}

template < class Join >
using fields_call = decltype(std::declval< const Join& >().forward_fields());

// The best complete paths so far, which answer whether a pair is worth forming.
//
// `Keys` is a componentwise object that says where to look for a dominator: the dominance itself,
// or the fields of a ready-made join. The dominance has the last word. With no_keys there is no
// index.
template < class Resources, class Dominance, class Keys > class joined_front
{
public:
    using label = joined_label< Resources >;
    static constexpr bool is_indexed = true;

    joined_front(const Dominance& dominance, const Keys& keys, arena& memory)
        : labels(memory), dominance_(dominance), keys_(keys), index_(memory)
    {
    }

    void reindex()
    {
        index_.build(labels.size(),
            [this](std::size_t i, auto& row) { keys_.write_keys(labels[i].resources(), row); });
    }

    // May miss a dominator, but never sees one where there is none.
    BOOST_FORCEINLINE bool covers(Resources& resources, id&)
    {
        typename shape_of< Keys, Resources >::row row;
        keys_.write_keys(resources, row);
        return index_.find(row,
            [&](id i)
            { return static_cast< bool >(dominance_(labels[i].resources(), resources)); });
    }

    std::size_t work() const noexcept { return index_.work(); }

    buffer< label > labels;

private:
    const Dominance& dominance_;
    const Keys& keys_;
    front_index< shape_of< Keys, Resources > > index_;
};

struct no_keys
{
};

template < class Resources, class Dominance > class joined_front< Resources, Dominance, no_keys >
{
public:
    using label = joined_label< Resources >;
    static constexpr bool is_indexed = false;

    joined_front(const Dominance& dominance, no_keys, arena& memory)
        : labels(memory), dominance_(dominance)
    {
    }

    static void reindex() noexcept { }

    // Goes round from the last dominator, `hint`, since similar pairs come one after another.
    bool covers(Resources& resources, id& hint)
    {
        for (std::size_t n = labels.size(), i = hint < n ? hint : 0; n != 0;
             --n, i = (i == 0 ? labels.size() : i) - 1)
            if (dominance_(labels[i].resources(), resources))
                return hint = static_cast< id >(i), true;
        return false;
    }

    std::size_t work() const noexcept { return labels.size() / 4; }

    buffer< label > labels;

private:
    const Dominance& dominance_;
};

template < class Resources, class Dominance, class Join >
auto keys_for_join([[maybe_unused]] const Dominance& dominance, [[maybe_unused]] const Join& join)
{
    if constexpr (has_keys< Dominance, Resources >())
        return dominance;
    else if constexpr (is_valid< fields_call, Join >)
        return join.forward_fields();
    else
        return no_keys();
}

} // namespace boost::spprc::detail

#endif

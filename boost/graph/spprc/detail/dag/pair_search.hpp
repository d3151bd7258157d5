// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DAG_PAIR_SEARCH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DAG_PAIR_SEARCH_HPP

#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/dag/joined_front.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>

namespace boost::spprc::detail
{

template < class Dominance, class Resources > constexpr bool has_envelopes()
{
    if constexpr (has_keys< Dominance, Resources >())
        return Dominance::template layout< Resources >::can_lower;
    else
        return false;
}

// One thread's search for the pairs at a vertex that the best paths so far do not dominate.
//
// The backward labels are split again and again, as in a k-d tree. A group's envelope is a made-up
// label with the best of each resource in it. A forward label whose join with the envelope is
// infeasible or dominated is done with the whole group, so most pairs are never formed.
//
// `Sides` gives forward(v, i), backward(v, i), their counts, join(...) and the backward dominance.
template < class Sides, class Front, class Filter > class pair_search
{
    using label = typename Front::label;
    using backward_container = typename Sides::backward_container;

public:
    static constexpr bool uses_envelopes = Front::is_indexed
        && has_envelopes< typename Sides::backward_dominance, backward_container >();

    pair_search(const Sides& sides, Front& front, Filter& filter, meter& work)
        : sides_(sides), front_(front), filter_(filter), work_(work), forward_(work.memory()),
          backward_(work.memory()), rows_(work.memory())
    {
    }

    // Adds the promising pairs at v to `out`.
    bool run(id v, buffer< label >& out)
    {
        vertex_ = v;
        out_ = &out;
        next_reduction_ = batch;
        if (!forward_.try_overwrite(sides_.forward_count(v))
            || !backward_.try_overwrite(sides_.backward_count(v)))
            return false;
        std::iota(forward_.begin(), forward_.end(), id(0));
        std::iota(backward_.begin(), backward_.end(), id(0));
        if constexpr (uses_envelopes)
        {
            if (!rows_.try_overwrite(sides_.backward_count(v)))
                return false;
            for (const id b : backward_)
                sides_.dominance().write_keys(sides_.backward(v, b), rows_[b]);
            for (std::size_t k = 0; k < shape::ordered; ++k)
            {
                const auto [low, high] = range(backward_.begin(), backward_.end(), k);
                scales_[k] = key_scale< shape >(low, high, k, 1U << 20U);
            }
        }
        return search(0, backward_.begin(), backward_.end());
    }

private:
    struct no_shape
    {
        using row = char;
        using key = int;
        static constexpr std::size_t ordered = 0;
    };

    template < bool, class = void > struct shape_for
    {
        using type = no_shape;
    };
    template < class Unused > struct shape_for< true, Unused >
    {
        using type = shape_of< typename Sides::backward_dominance, backward_container >;
    };
    using shape = typename shape_for< uses_envelopes >::type;

    static constexpr std::size_t batch = 16384;
    static constexpr std::ptrdiff_t smallest_group = 4;
    static constexpr std::ptrdiff_t largest_group
        = 64; // a larger one's envelope is seldom dominated

    // The forward labels from position `active` on, against the backward labels [first, last).
    // The depth of the recursion is the logarithm of their number.
    bool search(std::size_t active, id* first, id* last)
    {
        if constexpr (uses_envelopes)
            if (last - first > smallest_group)
            {
                id* const middle = split(first, last);
                const std::array< id*, 5 > cuts { first, split(first, middle), middle,
                    split(middle, last), last };
                for (std::size_t i = 0; i < 4; ++i)
                    if (!search_group(active, cuts[i], cuts[i + 1]))
                        return false;
                return true;
            }
        return std::all_of(first, last, [&](id b) { return form_pairs(active, b); });
    }

    bool search_group(std::size_t active, id* first, id* last)
    {
        if (last - first == 1)
            return form_pairs(active, *first);
        if (last - first > largest_group)
            return search(active, first, last);
        backward_container envelope(std::as_const(sides_.backward(vertex_, *first)));
        for (const id* b = first + 1; b != last; ++b)
            sides_.dominance().lower(envelope, sides_.backward(vertex_, *b));
        const std::size_t end = forward_.size();
        if (!forward_.make_room(end - active)
            || !for_each_promising(active, end, envelope,
                [this](label& joined) { forward_.push_back(joined.forward); }))
            return false;
        const bool finished = forward_.size() == end || search(end, first, last);
        forward_.truncate(end);
        return finished;
    }

    bool form_pairs(std::size_t active, id b)
    {
        const std::size_t before = out_->size();
        const auto keep = [&](label& joined)
        { out_->emplace_back(std::move_if_noexcept(joined)).backward = b; };
        if (!out_->make_room(forward_.size() - active)
            || !for_each_promising(active, forward_.size(), sides_.backward(vertex_, b), keep)
            || !work_.extended(out_->size() - before, out_->size() - before))
            return false;
        if (out_->size() < next_reduction_)
            return true;
        const bool reduced = detail::reduce(*out_, filter_, work_);
        next_reduction_ = batch + 2 * out_->size();
        return reduced;
    }

    template < class Keep >
    BOOST_FORCEINLINE bool for_each_promising(
        std::size_t first, std::size_t last, backward_container& rest, Keep keep)
    {
        while (first != last)
        {
            const std::size_t n = (std::min)(work_.allowance(last - first), std::size_t(64));
            for (const std::size_t end = first + n; first != end; ++first)
            {
                auto& start = sides_.forward(vertex_, forward_[first]);
                label joined(start, vertex_, forward_[first], no_id);
                if (sides_.join(joined.resources(), start, rest, vertex_)
                    && !front_.covers(joined.resources(), hint_))
                    keep(joined);
            }
            if (!work_.proceed(n * (meter::extension_work + front_.work())))
                return false;
        }
        return true;
    }

    auto range(const id* first, const id* last, std::size_t k) const
    {
        std::pair ends(rows_[*first][k], rows_[*first][k]);
        for (; first != last; ++first)
            ends = { (std::min)(ends.first, rows_[*first][k]),
                (std::max)(ends.second, rows_[*first][k]) };
        return ends;
    }

    // Halves a group along the key in which it is widest. A front of two keys is in order already.
    id* split(id* first, id* last)
    {
        id* const middle = first + (last - first) / 2;
        if (shape::ordered <= 2 || last - first <= 2)
            return middle;
        std::pair< std::int32_t, std::size_t > widest(-1, 0);
        for (std::size_t k = 0; k < shape::ordered; ++k)
        {
            const auto [low, high] = range(first, last, k);
            widest = (std::max)(widest, std::pair(scales_[k](high, k) - scales_[k](low, k), k));
        }
        std::nth_element(first, middle, last,
            [&](id a, id b) {
                return std::pair(rows_[a][widest.second], a)
                    < std::pair(rows_[b][widest.second], b);
            });
        return middle;
    }

    const Sides& sides_;
    Front& front_;
    Filter& filter_;
    meter& work_;
    buffer< id > forward_; // a stack of lists, one for each level of the search
    buffer< id > backward_;
    buffer< typename shape::row > rows_;
    std::array< key_scale< shape >, shape::ordered > scales_;
    buffer< label >* out_ = nullptr;
    std::size_t next_reduction_ = 0;
    id vertex_ = 0;
    id hint_ = 0;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_KEY_SKYLINE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_KEY_SKYLINE_HPP

#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/merge_sort.hpp>
#include <boost/graph/spprc/detail/front/swept_fronts.hpp>

#include <algorithm>
#include <cstddef>

namespace boost::spprc::detail
{

// The skyline of rows of keys, with hardly any sorting.
//
// One counting pass deals the rows into buckets by their first key. A bucket's rows are tested
// against the survivors of the earlier buckets, which needs no order among them and removes most.
// Only the few that remain are sorted and tested against one another.
template < class Shape > class key_skyline
{
public:
    using row = typename Shape::row;

    key_skyline(arena& memory, instruction_set isa)
        : rows_(memory), bucket_of_(memory), bucket_ends_(memory), order_(memory), sorter_(memory),
          front_(memory, isa)
    {
    }

    // `write(i, row)` gives row i of `n`. False if a limit interrupted it.
    template < class Write > bool compute(std::size_t n, Write write, meter& work)
    {
        kept_ = 0;
        if (n == 0)
            return true;
        if (!rows_.try_overwrite(n) || !order_.try_overwrite(n))
            return false;
        row low;
        row high;
        write(0, low);
        high = low;
        const bool read = in_batches(n, work,
            [&](std::size_t i)
            {
                write(i, rows_[i]);
                BOOST_SPPRC_UNROLL
                for (std::size_t k = 0; k < scaled_keys; ++k)
                {
                    low[k] = (std::min)(low[k], rows_[i][k]);
                    high[k] = (std::max)(high[k], rows_[i][k]);
                }
            });
        front_.start(low, high);
        return read && deal(low[0], high[0], work) && sweep(work);
    }

    // The positions of the undominated rows in lexicographic order; of equal rows, the first.
    span< const id > kept() const noexcept { return { order_.begin(), order_.begin() + kept_ }; }

private:
    static constexpr std::size_t rows_per_bucket = 12;
    static constexpr std::size_t scaled_keys
        = Shape::masks > 0 || Shape::ordered > 3 ? Shape::ordered : 1;

    template < class Body >
    BOOST_FORCEINLINE static bool in_batches(std::size_t n, meter& work, Body body)
    {
        for (std::size_t first = 0; first < n; first += 1024)
        {
            const std::size_t last = (std::min)(n, first + 1024);
            for (std::size_t i = first; i < last; ++i)
                body(i);
            if (!work.proceed(last - first))
                return false;
        }
        return true;
    }

    bool deal(typename Shape::key low, typename Shape::key high, meter& work)
    {
        const std::size_t n = rows_.size();
        const std::size_t buckets = n / rows_per_bucket + 1;
        if (!bucket_of_.try_overwrite(n) || !bucket_ends_.try_assign(buckets, 0))
            return false;
        const key_scale< Shape > scale(low, high, 0, buckets);
        id* const ends = bucket_ends_.begin();
        id* const bucket_of = bucket_of_.begin();
        id* const order = order_.begin();
        const row* const rows = rows_.begin();
        if (!in_batches(n, work,
                [=](std::size_t i)
                { ++ends[bucket_of[i] = static_cast< id >(scale(rows[i][0], 0))]; }))
            return false;
        id start = 0;
        for (id& end : bucket_ends_)
            start += std::exchange(end, start);
        return in_batches(
            n, work, [=](std::size_t i) { order[ends[bucket_of[i]]++] = static_cast< id >(i); });
    }

    // The survivors gather at the start of order_, behind the rows that are still to be read.
    bool sweep(meter& work)
    {
        const row* const rows = rows_.begin();
        const id* next = order_.begin();
        for (const id bucket_end : bucket_ends_)
        {
            const std::size_t earlier = kept_;
            id* const first = order_.begin() + earlier;
            id* last = first;
            for (const id* const end = order_.begin() + bucket_end; next != end;)
            {
                const auto batch = (std::min)(end - next, std::ptrdiff_t(64));
                for (const id* const batch_end = next + batch; next != batch_end; ++next)
                {
                    *last = *next;
                    last += !front_.covers(rows[*last], 0);
                }
                if (!work.proceed(static_cast< std::size_t >(batch) * front_.work()))
                    return false;
            }
            if (!sort(first, last, work))
                return false;
            for (const id* i = first; i != last; ++i)
            {
                if (i != first && front_.covers(rows[*i], earlier))
                    continue;
                front_.add(rows[*i]);
                order_[kept_++] = *i;
                if (!work.proceed(front_.work()))
                    return false;
            }
        }
        return true;
    }

    bool sort(id* first, id* last, meter& work)
    {
        const auto before
            = [rows = rows_.begin()](id a, id b) { return Shape::compare(rows[a], rows[b]) < 0; };
        if (last - first > 24)
            return sorter_.sort(first, last, before, work);
        for (id* next = first; next != last; ++next)
        {
            const id moving = *next;
            id* hole = next;
            for (; hole != first && before(moving, hole[-1]); --hole)
                *hole = hole[-1];
            *hole = moving;
        }
        return true;
    }

    buffer< row > rows_;
    buffer< id > bucket_of_;
    buffer< id > bucket_ends_;
    buffer< id > order_;
    std::size_t kept_ = 0;
    merge_sorter< id > sorter_;
    swept_front< Shape > front_;
};

} // namespace boost::spprc::detail

#endif

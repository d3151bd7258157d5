// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_MERGE_SORT_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_MERGE_SORT_HPP

#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>

#include <algorithm>
#include <cstddef>

namespace boost::spprc::detail
{

// A stable sort that merges the ascending runs it finds. Labels that came along one arc are
// usually such a run. Every index is bounded by a count and never by an answer of `less`, so it
// is safe and takes O(n log n) comparisons whatever `less` is, which std::sort does not promise.
template < class T > class merge_sorter
{
public:
    explicit merge_sorter(arena& memory) : spare_(memory), run_ends_(memory) { }

    // False if a limit interrupted it; the range then holds its elements in some order.
    template < class Less > bool sort(T* first, T* last, Less less, meter& work)
    {
        const auto n = static_cast< std::size_t >(last - first);
        run_ends_.clear();
        for (std::size_t i = 1; i < n; ++i)
        {
            if (less(first[i], first[i - 1]))
                run_ends_.push_back(i);
            if (i % batch == 0 && !work.proceed(batch))
                return false;
        }
        if (run_ends_.empty())
            return true;
        run_ends_.push_back(n);
        if (!spare_.try_overwrite(n))
            return false;

        T* from = first;
        T* to = spare_.begin();
        while (run_ends_.size() > 1 && merge_pairs(from, to, less, work))
            std::swap(from, to);
        if (from != first)
            std::copy_n(from, n, first);
        return run_ends_.size() == 1;
    }

private:
    static constexpr std::size_t batch = 256;

    template < class Less > bool merge_pairs(T* from, T* to, Less& less, meter& work)
    {
        std::size_t start = 0;
        std::size_t merged = 0;
        for (std::size_t run = 0; run < run_ends_.size(); run += 2)
        {
            const std::size_t end = run_ends_[(std::min)(run + 1, run_ends_.size() - 1)];
            if (!merge(from + start, from + run_ends_[run], from + end, to + start, less, work))
                return false;
            run_ends_[merged++] = start = end;
        }
        run_ends_.truncate(merged);
        return true;
    }

    template < class Less >
    static bool merge(T* left, T* middle, T* end, T* out, Less& less, meter& work)
    {
        T* right = middle;
        while (left != middle && right != end)
        {
            const auto steps = (std::min)({ middle - left, end - right, std::ptrdiff_t(batch) });
            for (auto i = steps; i != 0; --i)
            {
                const bool take_right = less(*right, *left);
                *out++ = *(take_right ? right : left);
                right += take_right;
                left += !take_right;
            }
            if (!work.proceed(static_cast< std::size_t >(steps)))
                return false;
        }
        std::copy(right, end, std::copy(left, middle, out));
        return true;
    }

    buffer< T > spare_;
    buffer< std::size_t > run_ends_;
};

// For a sort that no limit may interrupt.
template < class Range, class Less > void merge_sort(Range& range, Less less)
{
    unlimited_budget limits;
    meter work(limits.get());
    if (!range.empty())
        merge_sorter< std::decay_t< decltype(range[0]) > >(work.memory())
            .sort(&range[0], &range[0] + range.size(), less, work);
}

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DAG_FRONT_INDEX_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DAG_FRONT_INDEX_HPP

#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/front/keys.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>

namespace boost::spprc::detail
{

// Finds the members of a fixed front that may cover a row of keys (the bitmap skyline of Tan, Eng
// and Ooi, 2001). Members are sorted by their first key. For every other key and each of its
// levels there is a bit set of the members at or below that level, so that one AND of a few words
// tests 64 members. Levels are coarse, so the caller confirms each find.
template < class Shape > class front_index
{
public:
    using row = typename Shape::row;

    explicit front_index(arena& memory)
        : rows_(memory), members_(memory), ends_(memory), starts_(memory), bits_(memory)
    {
    }

    // `write(i, row)` gives row i of `n`. If the memory limit forbids it, nothing will be found.
    template < class Write > void build(std::size_t n, Write write)
    {
        words_ = 0;
        const std::size_t words = (n + 63) / 64;
        if (n == 0 || !rows_.try_overwrite(n) || !members_.try_overwrite(n)
            || !ends_.try_assign(first_levels, 0) || !starts_.try_assign((keys - 1) * levels, no_id)
            || !bits_.try_assign((keys - 1) * levels * words, 0))
            return;
        words_ = words;
        for (std::size_t i = 0; i < n; ++i)
            write(i, rows_[i]);
        for (std::size_t k = 0; k < keys; ++k)
        {
            const auto [low, high] = std::minmax_element(rows_.begin(), rows_.end(),
                [k](const row& a, const row& b) { return a[k] < b[k]; });
            low_[k] = (*low)[k];
            high_[k] = (*high)[k];
            scales_[k] = key_scale< Shape >(low_[k], high_[k], k, k == 0 ? first_levels : levels);
        }

        for (const row& r : rows_)
            ++ends_[level(r, 0)];
        std::exclusive_scan(ends_.begin(), ends_.end(), ends_.begin(), id(0));
        for (std::size_t i = 0; i < n; ++i)
        {
            const id place = ends_[level(rows_[i], 0)]++;
            members_[place] = static_cast< id >(i);
            for (std::size_t k = 1; k < keys; ++k)
            {
                const std::size_t at = level(rows_[i], k);
                bits_[offset(k, at) + place / 64] |= std::uint64_t(1) << place % 64;
                starts_[(k - 1) * levels + at] = (std::min)(starts_[(k - 1) * levels + at], place);
            }
        }
        for (std::size_t k = 1; k < keys; ++k)
        {
            for (std::size_t w = offset(k, 1); w != offset(k, levels); ++w)
                bits_[w] |= bits_[w - words_];
            id* const starts = starts_.begin() + (k - 1) * levels;
            std::partial_sum(
                starts, starts + levels, starts, [](id a, id b) { return (std::min)(a, b); });
        }
    }

    // Whether `confirm(i)` accepts a member i that may cover r.
    template < class Confirm > BOOST_FORCEINLINE bool find(const row& r, Confirm confirm) const
    {
        bool possible = words_ != 0;
        BOOST_SPPRC_UNROLL
        for (std::size_t k = 0; k < keys; ++k)
            possible &= r[k] >= low_[k];
        if (!possible)
            return false;
        std::array< const std::uint64_t*, keys > sets {};
        id first = 0;
        BOOST_SPPRC_UNROLL
        for (std::size_t k = 1; k < keys; ++k)
        {
            const std::size_t at = level(r, k);
            sets[k] = bits_.begin() + offset(k, at);
            first = (std::max)(first, starts_[(k - 1) * levels + at]);
        }
        const std::size_t last = ends_[level(r, 0)] - 1;
        if (first > last)
            return false;
        std::uint64_t allowed = ~std::uint64_t(0) >> (63 - last % 64);
        for (std::size_t w = last / 64 + 1; w-- != first / 64; allowed = ~std::uint64_t(0))
        {
            std::uint64_t found = allowed;
            BOOST_SPPRC_UNROLL
            for (std::size_t k = 1; k < keys; ++k)
                found &= sets[k][w];
            for (; found != 0; found &= found - 1)
                if (confirm(members_[64 * w + lowest_bit(found)]))
                    return true;
        }
        return false;
    }

    std::size_t work() const noexcept { return words_; }

private:
    static constexpr std::size_t keys = Shape::ordered;
    static constexpr std::size_t first_levels = 2048;
    static constexpr std::size_t levels = keys <= 3 ? 512 : 128;

    std::size_t level(const row& r, std::size_t k) const noexcept
    {
        return static_cast< std::size_t >(scales_[k]((std::min)(r[k], high_[k]), k));
    }
    std::size_t offset(std::size_t k, std::size_t at_level) const noexcept
    {
        return ((k - 1) * levels + at_level) * words_;
    }

    buffer< row > rows_;
    buffer< id > members_;
    buffer< id > ends_; // of each level of the first key, among the sorted members
    buffer< id > starts_; // the first member of each bit set
    buffer< std::uint64_t > bits_;
    std::size_t words_ = 0;
    row low_ {}, high_ {};
    std::array< key_scale< Shape >, keys > scales_;
};

} // namespace boost::spprc::detail

#endif

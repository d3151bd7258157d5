// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_SWEPT_FRONTS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_SWEPT_FRONTS_HPP

#include <boost/graph/spprc/detail/front/keys.hpp>
#include <boost/graph/spprc/detail/front/simd_columns.hpp>
#include <boost/graph/spprc/detail/front/staircase.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>

// The survivors of a sweep along the first key. Whatever is tested against them is no better in
// that key, so they only have to answer for the others. All three offer:
//
//     start(low, high)     forgets the survivors; the rows to come lie within these bounds
//     covers(row, since)   whether a survivor covers it; the first `since` are known not to
//     add(row)
//     work()               roughly what one `covers` costs

namespace boost::spprc::detail
{

// One or two keys: only the lowest last key matters.
template < class Shape > class swept_minimum
{
public:
    using row = typename Shape::row;

    swept_minimum(arena&, instruction_set) noexcept { }

    void start(const row&, const row&) noexcept { empty_ = true; }
    bool covers(const row& r, std::size_t) const noexcept
    {
        return !empty_ & (lowest_ <= r.back());
    }
    static std::size_t work() noexcept { return 1; }

    void add(const row& r) noexcept
    {
        empty_ = false;
        lowest_ = r.back();
    }

private:
    typename Shape::key lowest_ = 0;
    bool empty_ = true;
};

// Three keys: the staircase of the second and third (Kung, Luccio and Preparata, 1975).
template < class Shape > class swept_staircase
{
public:
    using row = typename Shape::row;

    swept_staircase(arena& memory, instruction_set) : steps_(memory) { }

    void start(const row&, const row&) noexcept { steps_.clear(); }
    bool covers(const row& r, std::size_t) const noexcept { return steps_.covers(r[1], r[2]); }
    void add(const row& r)
    {
        steps_.insert({ r[1], r[2] }, [](const step&) {});
    }
    std::size_t work() const noexcept { return 4 + steps_.size() / 256; }

private:
    struct step
    {
        typename Shape::key x, y;
    };

    staircase< step > steps_;
};

// Any shape: columns of 16-bit lanes, scaled to the range that each key has at this vertex.
template < class Shape > class swept_columns
{
public:
    using row = typename Shape::row;

    swept_columns(arena& memory, instruction_set isa) : lanes_(memory), rows_(memory), isa_(isa) { }

    void start(const row& low, const row& high) noexcept
    {
        lanes_.clear();
        rows_.clear();
        for (std::size_t i = 1; i < Shape::ordered; ++i)
            scales_[i]
                = key_scale< Shape >(low[i], high[i], i, (std::numeric_limits< lane >::max)());
    }

    bool covers(const row& r, std::size_t since) const noexcept
    {
        const auto confirm = [&](std::size_t i) { return Shape::covers(rows_[i], r); };
        if (rows_.size() - since > few)
            return lanes_.template find< side::covering >(isa_, narrow(r), since, confirm);
        bool any = false;
        for (std::size_t i = since; i < rows_.size(); ++i)
            any |= confirm(i);
        return any;
    }

    void add(const row& r)
    {
        lanes_.push_back(narrow(r));
        rows_.push_back(r);
    }

    std::size_t work() const noexcept { return 4 + rows_.size() / 64; }

private:
    using lane = std::int16_t;
    using store = simd_columns< lane, Shape::ordered - 1, mask_lanes< lane, Shape > >;
    static constexpr std::size_t few = 6;

    typename store::probe narrow(const row& r) const noexcept
    {
        typename store::probe values {};
        BOOST_SPPRC_UNROLL
        for (std::size_t i = 1; i < Shape::ordered; ++i)
            values[i - 1] = static_cast< lane >(scales_[i](r[i], i));
        fold_masks< Shape >(r, values.data() + Shape::ordered - 1);
        return values;
    }

    store lanes_;
    buffer< row > rows_;
    std::array< key_scale< Shape >, Shape::ordered > scales_;
    instruction_set isa_;
};

template < class Shape >
using swept_front = std::conditional_t< (Shape::masks > 0 || Shape::ordered > 3),
    swept_columns< Shape >,
    std::conditional_t< Shape::ordered == 3, swept_staircase< Shape >, swept_minimum< Shape > > >;

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_SCREENED_LIST_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_SCREENED_LIST_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/front/component.hpp>
#include <boost/graph/spprc/detail/front/simd_columns.hpp>

#include <array>
#include <cstddef>
#include <optional>

// Labels whose dominance keys cannot express: ranges, sets, tolerances, a caller's own condition.
// Lanes that a dominating pair must have in order screen out most pairs, sixteen at a time, and the
// dominance itself confirms those that are left.

namespace boost::spprc::detail
{

// The lanes of one label. A plain functor has none of its own. `Extra` more masks are the caller's
// to fill in.
template < class Resources, class Dominance, std::size_t Extra = 0 > class screen
{
    static constexpr bool is_declared = is_componentwise< Dominance >;

    static constexpr std::size_t capacity()
    {
        if constexpr (is_declared)
            return Dominance::template layout< Resources >::most_lanes + Extra + 1;
        else
            return Extra + 1;
    }
    static constexpr bool is_tolerant()
    {
        if constexpr (is_declared)
            return Dominance::is_tolerant;
        else
            return false;
    }

public:
    using row = std::array< screen_lane, capacity() >;

    screen([[maybe_unused]] const Dominance& dominance, [[maybe_unused]] const Resources& resources,
        const std::array< screen_lane, Extra >& extra = {})
    {
        for (std::size_t r = 0; r < rows_.size(); ++r)
        {
            layout_ = {};
            if constexpr (is_declared)
                layout_ = dominance.write_lanes(
                    resources, r == 2 ? -1 : static_cast< int >(r), rows_[r].data());
            for (const screen_lane mask : extra)
                rows_[r][layout_.columns++] = mask;
            if (layout_.columns == 0) // then every pair passes
                rows_[r][layout_.columns++] = 0;
        }
    }

    run_time_layout layout() const noexcept { return layout_; }
    const row& stored() const noexcept { return rows_[0]; }
    template < side Side > const row& probe() const noexcept
    {
        return rows_[!is_tolerant() ? 0 : Side == side::covering ? 1 : 2];
    }

private:
    std::array< row, is_tolerant() ? 3 : 1 > rows_;
    run_time_layout layout_;
};

// Lanes are comparable only between labels whose ranges have the same lengths.
template < class Dominance, class Resources >
void require_same_lengths([[maybe_unused]] const Dominance& dominance,
    [[maybe_unused]] const Resources& a, [[maybe_unused]] const Resources& b)
{
    if constexpr (is_componentwise< Dominance >)
    {
        const auto ours = dominance.lengths(a);
        const auto theirs = dominance.lengths(b);
        for (std::size_t i = 0; i < ours.size(); ++i)
            if (BOOST_UNLIKELY(ours[i] != theirs[i]))
                reject_lengths(i, ours[i], theirs[i]);
    }
}

// Members with their lanes, in no particular order. A member need not be assignable.
template < class Member > class screened_list
{
public:
    explicit screened_list(arena& memory) : lanes_(memory), members_(memory) { }

    std::size_t size() const noexcept { return members_.size(); }
    bool empty() const noexcept { return members_.empty(); }
    Member& operator[](std::size_t i) noexcept { return *members_[i]; }
    const Member& operator[](std::size_t i) const noexcept { return *members_[i]; }

    // Calls `accept(i)` for the members that pass, until it returns true. It may remove member i.
    // Members before `first` may be skipped.
    template < side Side, class Screen, class Accept >
    BOOST_FORCEINLINE bool find(
        instruction_set isa, const Screen& label, Accept accept, std::size_t first = 0) const
    {
        return has_members_for(label.layout())
            && lanes_.template find< Side >(isa, label.template probe< Side >(), first, accept);
    }

    template < class Screen > void add(const Screen& label, Member member)
    {
        if (empty())
            lanes_.clear(label.layout());
        lanes_.push_back(label.stored());
        members_.emplace_back(std::in_place, std::move_if_noexcept(member));
    }

    // Puts the last member in the place of member i.
    void remove(std::size_t i)
    {
        if (i + 1 != size())
            members_[i].emplace(std::move_if_noexcept(*members_.back()));
        members_.pop_back();
        lanes_.remove(i);
    }

    screen_lane first_lane(std::size_t i) noexcept { return lanes_.lane(0, i); }

    void clear() noexcept
    {
        members_.clear();
        lanes_.clear();
    }

    void release() noexcept
    {
        members_.release();
        lanes_.release();
    }

    // Roughly what one `find` costs.
    std::size_t work() const noexcept { return 8 + size() / 4; }

private:
    // Not a part of `find`, whose name an assertion would spell out with all the types of a search.
    bool has_members_for([[maybe_unused]] run_time_layout probe) const noexcept
    {
        BOOST_ASSERT(empty() || probe.columns == lanes_.layout().columns);
        return !empty();
    }

    basic_columns< screen_lane, run_time_layout > lanes_;
    buffer< std::optional< Member > > members_;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_VERTEX_SET_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_VERTEX_SET_HPP

#include <boost/graph/spprc/detail/core/bits.hpp>
#include <boost/graph/spprc/detail/core/config.hpp>
#include <boost/graph/spprc/detail/core/id.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost::spprc::detail
{

// A set of small numbers. The first 256 are held in place; any more spill into an array that is as
// long as the largest member needs.
class vertex_set
{
public:
    bool contains(id i) const noexcept { return (word(i / 64) >> i % 64 & 1U) != 0; }

    BOOST_FORCEINLINE void insert(id i)
    {
        (BOOST_LIKELY(i / 64 < in_place) ? first_[i / 64] : spilled(i / 64 - in_place))
            |= std::uint64_t(1) << i % 64;
    }

    // Makes an empty set the intersection of two others.
    BOOST_FORCEINLINE void assign_common(const vertex_set& a, const vertex_set& b)
    {
        BOOST_SPPRC_UNROLL
        for (std::size_t w = 0; w < in_place; ++w)
            first_[w] = a.first_[w] & b.first_[w];
        for (std::size_t w = (std::min)(a.more_.size(), b.more_.size()); w-- != 0;)
            if (const std::uint64_t common = a.more_[w] & b.more_[w]; common != 0)
                spilled(w) = common;
    }

    BOOST_FORCEINLINE bool is_subset_of(const vertex_set& other) const noexcept
    {
        std::uint64_t extra = 0;
        BOOST_SPPRC_UNROLL
        for (std::size_t w = 0; w < in_place; ++w)
            extra |= first_[w] & ~other.first_[w];
        for (std::size_t w = 0; extra == 0 && w < more_.size(); ++w)
            extra = more_[w] & ~other.word(w + in_place);
        return extra == 0;
    }

    // The least member that is at least `from`, or no_id.
    id next(id from) const noexcept
    {
        for (std::size_t w = from / 64; w < words(); ++w)
            if (const std::uint64_t bits
                = word(w) & (w == from / 64 ? ~std::uint64_t(0) << from % 64 : ~std::uint64_t(0));
                bits != 0)
                return static_cast< id >(64 * w + lowest_bit(bits));
        return no_id;
    }

    // All words ORed into one. That of a subset is a subset.
    std::uint64_t signature() const noexcept
    {
        std::uint64_t bits = 0;
        BOOST_SPPRC_UNROLL
        for (const std::uint64_t w : first_)
            bits |= w;
        for (const std::uint64_t w : more_)
            bits |= w;
        return bits;
    }

private:
    static constexpr std::size_t in_place = 4;

    BOOST_NOINLINE std::uint64_t& spilled(std::size_t w)
    {
        more_.resize((std::max)(more_.size(), w + 1));
        return more_[w];
    }

    std::size_t words() const noexcept { return in_place + more_.size(); }
    std::uint64_t word(std::size_t w) const noexcept
    {
        return w < in_place ? first_[w] : w < words() ? more_[w - in_place] : 0;
    }

    std::array< std::uint64_t, in_place > first_ {};
    std::vector< std::uint64_t > more_;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_LIMIT_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_LIMIT_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/arithmetic.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <vector>

namespace boost::spprc
{
namespace detail
{

// A caller's number, held exactly until the type of the weights is known.
class any_number
{
public:
    template < class T, class = std::enable_if_t< std::is_arithmetic_v< T > > >
    any_number(T x) : real_(static_cast< double >(x))
    {
        if (std::isnan(real_))
            reject("a limit is NaN");
        if (std::abs(real_) >= 0x1p61)
            floor_ = ceiling_ = real_ > 0 ? largest_sum : -largest_sum;
        else if constexpr (std::is_integral_v< T >)
            floor_ = ceiling_ = static_cast< std::int64_t >(x);
        else
        {
            floor_ = static_cast< std::int64_t >(std::floor(real_));
            ceiling_ = static_cast< std::int64_t >(std::ceil(real_));
        }
    }

    template < class Sum > Sum rounded_down() const noexcept { return pick< Sum >(floor_); }
    template < class Sum > Sum rounded_up() const noexcept { return pick< Sum >(ceiling_); }
    bool is_whole() const noexcept { return floor_ == ceiling_; }

private:
    template < class Sum > Sum pick([[maybe_unused]] std::int64_t whole) const noexcept
    {
        if constexpr (std::is_integral_v< Sum >)
            return whole;
        else
            return real_;
    }

    double real_;
    std::int64_t floor_ = 0;
    std::int64_t ceiling_ = 0;
};

} // namespace detail

/// What one resource may come to. Make it with at_most, between or time_windows.
struct limit
{
    struct window
    {
        detail::any_number opens, closes;
    };

    detail::any_number lower = 0;
    detail::any_number upper = std::numeric_limits< double >::infinity();
    /// By vertex index, or empty.
    std::vector< window > windows;
};

inline limit at_most(detail::any_number upper)
{
    return { 0, upper, {} };
}

/// The lower limit holds at the target only.
inline limit between(detail::any_number lower, detail::any_number upper)
{
    return { lower, upper, {} };
}

/// The resource is a clock that starts at 0. It waits at each vertex, the source included, until
/// `opens`, and may reach `closes` but not pass it. Both are vertex property maps.
template < class Graph, class VertexIndexMap, class OpensMap, class ClosesMap >
limit time_windows(const Graph& g, const VertexIndexMap& vertex_index, const OpensMap& opens,
    const ClosesMap& closes)
{
    limit clock;
    clock.windows.assign(static_cast< std::size_t >(num_vertices(g)), { 0, 0 });
    for (auto [next, last] = vertices(g); next != last; ++next)
        clock.windows.at(static_cast< std::size_t >(get(vertex_index, *next)))
            = { get(opens, *next), get(closes, *next) };
    return clock;
}

} // namespace boost::spprc

#endif

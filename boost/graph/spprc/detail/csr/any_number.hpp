// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CSR_ANY_NUMBER_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CSR_ANY_NUMBER_HPP

#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <type_traits>

namespace boost::spprc::detail
{

// A caller's limit for a ready-made problem, held exactly until the type of the weights is known.
class any_number
{
public:
    template < class T, class = std::enable_if_t< std::is_arithmetic_v< T > > >
    any_number(T x)
        : real_(static_cast< double >(x)), tolerance_(tolerance< T >), is_none_(is_no_limit(x))
    {
        if (std::isnan(real_))
            reject("a limit is NaN");
        floor_ = within_range(rounded_down< std::int64_t >(x));
        ceiling_ = within_range(rounded_up< std::int64_t >(x));
    }

    // The most that meets it as an upper limit, for weights of this tolerance.
    template < class Sum > Sum as_upper(double weights) const noexcept
    {
        const double allowed = grace(real_, (std::max)(weights, tolerance_));
        if constexpr (std::is_integral_v< Sum >)
            return is_none_                                          ? largest_sum
                : !is_whole() && std::ceil(real_) - real_ <= allowed ? ceiling_
                                                                     : floor_;
        else
            return is_none_ ? top< double > : real_ + allowed;
    }

    // The least that meets it as a lower limit.
    template < class Sum > Sum as_lower(double weights) const noexcept
    {
        const double allowed = grace(real_, (std::max)(weights, tolerance_));
        if constexpr (std::is_integral_v< Sum >)
            return !is_whole() && real_ - std::floor(real_) <= allowed ? floor_ : ceiling_;
        else
            return real_ - allowed;
    }

    // The number itself. For a whole `Sum`, it must be whole.
    template < class Sum > Sum as_value() const noexcept
    {
        if constexpr (std::is_integral_v< Sum >)
            return floor_;
        else
            return real_;
    }

    bool is_whole() const noexcept { return floor_ == ceiling_; }

private:
    static std::int64_t within_range(std::int64_t x) noexcept
    {
        return std::clamp(x, -largest_sum, largest_sum);
    }

    double real_;
    double tolerance_;
    bool is_none_;
    std::int64_t floor_ = 0;
    std::int64_t ceiling_ = 0;
};

} // namespace boost::spprc::detail

#endif

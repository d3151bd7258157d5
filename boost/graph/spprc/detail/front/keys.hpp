// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_KEYS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_KEYS_HPP

#include <boost/graph/spprc/detail/core/bits.hpp>
#include <boost/graph/spprc/detail/core/config.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <string>
#include <type_traits>

namespace boost::spprc::detail
{

// The tuned fronts never see a resource container. `componentwise` turns it into a row of signed
// integers, `Ordered` of them where less is better and then `Masks` bit sets where a subset is
// better. The mapping is exact: one row covers another just if its container dominates.
template < class Key, std::size_t Ordered, std::size_t Masks, std::uint64_t FloatKeys >
struct key_shape
{
    using key = Key;
    using row = std::array< Key, Ordered + Masks >;
    static constexpr std::size_t ordered = Ordered;
    static constexpr std::size_t masks = Masks;

    static bool covers(const row& a, const row& b) noexcept
    {
        bool all = true;
        BOOST_SPPRC_UNROLL
        for (std::size_t i = 0; i < Ordered + Masks; ++i)
            all &= i < Ordered ? a[i] <= b[i] : (a[i] & ~b[i]) == 0;
        return all;
    }

    // The sign of a lexicographic comparison, in which no row comes after one that it covers.
    static int compare(const row& a, const row& b) noexcept
    {
        using bits = std::make_unsigned_t< Key >;
        for (std::size_t i = 0; i < Ordered + Masks; ++i)
            if (a[i] != b[i])
                return (i < Ordered ? a[i] < b[i] : bits(a[i]) < bits(b[i])) ? -1 : 1;
        return 0;
    }

    // Whether key i came from a floating-point number. Only speed depends on the answer.
    static constexpr bool is_float(std::size_t i) noexcept
    {
        return i < 64 && (FloatKeys >> i & 1U) != 0;
    }
};

// The floating-point number behind a key, kept finite.
template < class Key > double finite_number(Key key) noexcept
{
    float_of< Key > number = 0;
    const Key bits = mirror_negative(key);
    std::memcpy(&number, &bits, sizeof bits);
    constexpr double huge = 1e300;
    return number > huge ? huge : number < -huge ? -huge : number;
}

// Spreads the values that key i takes over 0 to `steps` - 1, keeping their order.
template < class Shape > class key_scale
{
public:
    using key = typename Shape::key;

    key_scale() = default;

    key_scale(key low, key high, std::size_t i, std::size_t steps) noexcept : low_(low)
    {
        const double range = above_low(high, i);
        factor_ = range > 1e-290 ? (static_cast< double >(steps) - 0.5) / range : 0;
    }

    std::int32_t operator()(key value, std::size_t i) const noexcept
    {
        return static_cast< std::int32_t >(above_low(value, i) * factor_);
    }

private:
    double above_low(key value, std::size_t i) const noexcept
    {
        using bits = std::make_unsigned_t< key >;
        return Shape::is_float(i) ? finite_number(value) - finite_number(low_)
                                  : static_cast< double >(bits(value) - bits(low_));
    }

    key low_ = 0;
    double factor_ = 0;
};

[[noreturn]] BOOST_NOINLINE inline void reject_nan(std::size_t projection)
{
    reject("projection " + std::to_string(projection + 1) + " of componentwise(...) gave NaN");
}

// Whether a dominance function is the result of componentwise().
template < class Dominance, class = void > inline constexpr bool is_componentwise = false;
template < class Dominance >
inline constexpr bool
    is_componentwise< Dominance, std::void_t< typename Dominance::componentwise_tag > > = true;

// Whether it can also turn a `Resources` into a row of keys.
template < class Dominance, class Resources > constexpr bool has_keys()
{
    if constexpr (is_componentwise< Dominance >)
        return Dominance::template layout< Resources >::fits_keys;
    else
        return false;
}

template < class Dominance, class Resources >
using shape_of = typename Dominance::template layout< Resources >::shape;

// Throws if a declared resource is NaN, for searches that make no keys.
template < class Dominance, class Resources >
void check_declared(
    [[maybe_unused]] const Dominance& dominance, [[maybe_unused]] const Resources& resources)
{
    if constexpr (is_componentwise< Dominance >)
        dominance.check(resources);
}

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_BREACH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_BREACH_HPP

#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/core/id.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <string>
#include <type_traits>

// How an extension is held to its description: what counts as rounding, and what the error says.

namespace boost::spprc::detail
{

// What an extension did wrong to the cost, at position 0, or to a resource.
struct breach
{
    const char* what = nullptr; // null for nothing
    std::size_t position = 0;
    double actual = 0, promised = 0;

    static constexpr std::size_t of_the_state = ~std::size_t(0);

    [[noreturn]] BOOST_NOINLINE void reject_at(id tail, std::size_t head) const
    {
        std::array< char, 96 > values {};
        std::snprintf(values.data(), values.size(), ": %.15g, where the description says %.15g",
            actual, promised);
        reject("the extension breaks its description on an edge"
            + (tail == no_id ? "" : " from the vertex with index " + std::to_string(tail))
            + " into the vertex with index " + std::to_string(head) + ": it " + what
            + (position == of_the_state
                    ? ""
                    : (position == 0 ? " the cost" : " resource " + std::to_string(position))
                        + values.data()));
    }
};

// no_id if the graph does not offer source(e, g), which no search needs.
template < class Model >
auto index_of_tail(const Model& model, const typename Model::edge& e, int)
    -> decltype(model.index(source(e, model.g), 0))
{
    return model.index(source(e, model.g), model.size());
}

template < class Model > id index_of_tail(const Model&, const typename Model::edge&, long)
{
    return no_id;
}

template < class Field, class Other > bool differ(Field x, Other y) noexcept
{
    const double gap = std::abs(static_cast< double >(x) - static_cast< double >(y));
    return std::is_integral_v<
               Field > || !(gap <= step_slack< Field > * magnitude(x, y) + step_drift< Field >);
}

template < class Field, class Use >
BOOST_FORCEINLINE double rounding_in(Field before, Use use) noexcept
{
    return 8 * step_slack< Field > * magnitude(before, use) + step_drift< Field >;
}

template < class Field, class Use >
BOOST_FORCEINLINE bool adds_less(Field before, Field after, Use use) noexcept
{
    if constexpr (std::is_floating_point_v< Field >)
        return static_cast< double >(after)
            < static_cast< double >(before) + static_cast< double >(use) - rounding_in(before, use);
    else if (before <= after) // then the difference fits, whatever the type
        return is_less(
            static_cast< std::uint64_t >(after) - static_cast< std::uint64_t >(before), use);
    else
        return is_less(saturated_sum(rounded_down< std::int64_t >(after),
                           -rounded_down< std::int64_t >(before)),
                   use)
            && (holds_every< std::int64_t, Field > || !is_less(use, 0));
}

} // namespace boost::spprc::detail

#endif

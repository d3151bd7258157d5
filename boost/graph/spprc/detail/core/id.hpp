// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_ID_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_ID_HPP

#include <boost/graph/spprc/detail/core/config.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>

namespace boost::spprc::detail
{

// Vertices, arcs and labels are numbered in 32 bits, which halves the bookkeeping.
using id = std::uint32_t;
inline constexpr id no_id = 0xffffffffU;

[[noreturn]] BOOST_NOINLINE inline void too_many(const char* what)
{
    BOOST_THROW_EXCEPTION(std::length_error(std::string("more than 2^32 - 3 ") + what));
}

inline id to_id(std::size_t n, const char* what)
{
    if (BOOST_UNLIKELY(n >= no_id - 1))
        too_many(what);
    return static_cast< id >(n);
}

} // namespace boost::spprc::detail

#endif

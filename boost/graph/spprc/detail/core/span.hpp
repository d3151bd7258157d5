// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_SPAN_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_SPAN_HPP

#include <boost/graph/spprc/detail/core/config.hpp>

#include <cstddef>

namespace boost::spprc::detail
{

// Consecutive elements that belong to someone else.
template < class T > struct span
{
    T* first = nullptr;
    T* last = nullptr;

    T* begin() const noexcept { return first; }
    T* end() const noexcept { return last; }
    std::size_t size() const noexcept { return static_cast< std::size_t >(last - first); }
    bool empty() const noexcept { return first == last; }
    T& operator[](std::size_t i) const noexcept { return first[i]; }
};

} // namespace boost::spprc::detail

#endif

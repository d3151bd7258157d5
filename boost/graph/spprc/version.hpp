// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_VERSION_HPP
#define BOOST_GRAPH_SPPRC_VERSION_HPP

#include <boost/config.hpp>

/// major * 100000 + minor * 100 + patch, as BOOST_VERSION is.
#define BOOST_SPPRC_VERSION 400

#if __cplusplus >= 201703L || (defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)
#define BOOST_SPPRC_HAS_CXX17
#else
#error "boost_graph_spprc needs C++17 or later: compile with -std=c++17 or /std:c++17"
#endif

#endif

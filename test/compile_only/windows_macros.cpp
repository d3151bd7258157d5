// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The headers after the macros of <windows.h>, real or imitated.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/r_c_shortest_paths.hpp>

// These parts of libstdc++ do not survive the macros themselves.
#include <bitset>
#include <chrono>
#include <condition_variable>
#include <random>
#include <thread>

#ifdef _WIN32
#include <windows.h>
#undef min
#undef max
#else
#define near
#define far
#endif
#define small char
#define min(a, b) (((a) < (b)) ? (a) : (b))
#define max(a, b) (((a) > (b)) ? (a) : (b))

#include <boost/graph/spprc.hpp>

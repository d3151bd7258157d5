// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_CONFIG_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_CONFIG_HPP

#include <boost/config.hpp>
#include <boost/throw_exception.hpp>

// Loops over the resources of a label have a small constant length, but GCC's -O2 keeps them.
#if defined(__GNUC__) && !defined(__clang__)
#define BOOST_SPPRC_UNROLL _Pragma("GCC unroll 16")
#else
#define BOOST_SPPRC_UNROLL
#endif

// The wide kernels need per-function targets and run-time processor checks.
#if (defined(__GNUC__) || defined(__clang__)) && defined(__x86_64__) && !defined(_MSC_VER)
#define BOOST_SPPRC_HAS_X86_KERNELS
#define BOOST_SPPRC_TARGET_AVX2 __attribute__((target("avx2")))
#define BOOST_SPPRC_TARGET_AVX512 __attribute__((target("avx512f,avx512bw")))
#endif

#endif

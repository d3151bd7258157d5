// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_CONFIG_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_CONFIG_HPP

#include <boost/config.hpp>
#include <boost/graph/spprc/version.hpp>
#include <boost/throw_exception.hpp>

// A missing file is the one portable way to spare the reader the errors that would follow.
#ifndef BOOST_SPPRC_HAS_CXX17
#include <boost/graph/spprc/needs_cxx17>
#endif

// Loops over the resources of a label have a small constant length, but GCC's -O2 keeps them.
// It also calls the lambdas that visit those resources, where it should inline them.
#if defined(__GNUC__) && !defined(__clang__)
#define BOOST_SPPRC_UNROLL _Pragma("GCC unroll 16")
#define BOOST_SPPRC_INLINED __attribute__((always_inline))
#else
#define BOOST_SPPRC_UNROLL
#define BOOST_SPPRC_INLINED
#endif

namespace boost::spprc::detail
{

// Code that knows no caller's type is a template all the same, with the one argument void. So a
// source file compiles only what it calls, and BOOST_SPPRC_SEPARATE_COMPILATION can leave the
// definition to src.hpp. This names that argument in a way that depends on another.
template < class... > struct always_void
{
    using type = void;
};

template < class... T > using lazy = typename always_void< T... >::type;

} // namespace boost::spprc::detail

// The wide kernels need per-function targets and run-time processor checks. GCC on Windows cannot
// align its stack for their vectors.
#if (defined(__GNUC__) || defined(__clang__)) && defined(__x86_64__) && !defined(_WIN32)           \
    && !defined(BOOST_SPPRC_NO_VECTOR_KERNELS)
#define BOOST_SPPRC_HAS_X86_KERNELS
#define BOOST_SPPRC_TARGET_AVX2 __attribute__((target("avx2")))
// These versions have a separate switch for 512-bit registers, which a caller may have turned off.
#if defined(__clang__)                                                                             \
    ? !defined(__apple_build_version__) && __clang_major__ >= 18 && __clang_major__ <= 21          \
    : __GNUC__ == 14
#define BOOST_SPPRC_TARGET_AVX512 __attribute__((target("avx512f,avx512bw,evex512")))
#else
#define BOOST_SPPRC_TARGET_AVX512 __attribute__((target("avx512f,avx512bw")))
#endif
#endif

#endif

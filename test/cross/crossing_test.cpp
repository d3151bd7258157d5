// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Every algorithm against brute force, with all of its parts, goals, depths, threads and limits
// drawn together at random. Number types, graph types and the variations are fixed at compile time,
// and are dealt over these configurations. In a thorough build SPPRC_TEST_SCALE=10 checks over a
// million answers.

#include "cross_algorithms.hpp"

#include <cstdint>

BOOST_AUTO_TEST_SUITE(crossing_test)

using namespace test;

BOOST_AUTO_TEST_CASE(ints)
{
    cross< int, int, int, vector_kind, declared | on_routes >();
}

BOOST_AUTO_TEST_CASE(doubles)
{
    cross< double, double, double, reversed_kind, on_routes >();
}

#ifdef SPPRC_TEST_THOROUGH

BOOST_AUTO_TEST_CASE(wide_costs_beside_real_times)
{
    cross< std::int64_t, double, unsigned, list_kind, other_parts | on_routes >();
}

BOOST_AUTO_TEST_CASE(unsigned_64_bits)
{
    cross< std::uint64_t, std::uint64_t, std::int64_t, csr_kind, declared | watched | on_routes >();
}

BOOST_AUTO_TEST_CASE(the_overloads_for_one_path)
{
    cross< int, int, int, vector_kind, single | on_routes >();
}

BOOST_AUTO_TEST_CASE(floats_beside_ints)
{
    cross< int, float, float, filtered_kind, declared | other_parts | on_routes >();
}

BOOST_AUTO_TEST_CASE(real_costs_beside_narrow_types)
{
    cross< float, std::int64_t, short, compressed_kind, without_goal | screened >();
}

#endif

BOOST_AUTO_TEST_SUITE_END()

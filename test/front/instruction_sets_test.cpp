// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "../support/instruction_sets.hpp"
#include "../support/skip.hpp"
#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <string>

BOOST_AUTO_TEST_SUITE(instruction_sets_test)

BOOST_AUTO_TEST_CASE(the_other_tests_reach_every_kernel_that_the_processor_can_run)
{
    std::size_t supported = 1;
#ifdef BOOST_SPPRC_HAS_X86_KERNELS
    supported += (__builtin_cpu_supports("avx2") ? 1U : 0U)
        + (__builtin_cpu_supports("avx512bw") ? 1U : 0U);
#endif
    BOOST_TEST_REQUIRE(test::instruction_sets().size() == supported);
    if (supported != 3)
        test::skip(std::to_string(3 - supported) + " of the 3 vector paths cannot run here");
}

BOOST_AUTO_TEST_SUITE_END()

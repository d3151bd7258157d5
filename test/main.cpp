// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The test runner, compiled once and linked into every test program.

#define BOOST_TEST_MODULE spprc
#define BOOST_TEST_NO_MAIN
#define BOOST_TEST_ALTERNATIVE_INIT_API
#include "support/skip.hpp"
#include <boost/test/included/unit_test.hpp>

int main(int argc, char** argv)
{
    const int code = boost::unit_test::unit_test_main(init_unit_test, argc, argv);
    return code == 0 && test::has_skipped ? test::skip_code : code;
}

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_SUPPORT_DATA_HPP
#define BOOST_SPPRC_TEST_SUPPORT_DATA_HPP

// Tests on the public instances are skipped unless SPPRC_DATA names their folder.

#include "../../libs/spprc/bench/answers.hpp"
#include "skip.hpp"
#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <fstream>
#include <string>

namespace test
{

inline std::string data()
{
    const char* folder = std::getenv("SPPRC_DATA");
    return folder != nullptr ? folder : "";
}

inline boost::test_tools::assertion_result has_data(boost::unit_test::test_unit_id)
{
    const bool found = std::ifstream(data() + "/orlib/optima.tsv").good();
    if (!found)
        skip("SPPRC_DATA does not name the public instances");
    return found;
}

inline auto needs_data()
{
    return boost::unit_test::precondition(has_data);
}

} // namespace test

#endif

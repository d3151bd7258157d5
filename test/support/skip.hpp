// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef SPPRC_TEST_SUPPORT_SKIP_HPP
#define SPPRC_TEST_SUPPORT_SKIP_HPP

#include <iostream>
#include <string>

namespace test
{

// A program that has skipped something, and has had no failure, exits with this code.
inline constexpr int skip_code = 77;
inline bool has_skipped = false;

inline void skip(const std::string& why)
{
    std::cout << "skipped: " << why << '\n';
    has_skipped = true;
}

} // namespace test

#endif

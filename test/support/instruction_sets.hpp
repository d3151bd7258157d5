// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_SUPPORT_INSTRUCTION_SETS_HPP
#define BOOST_SPPRC_TEST_SUPPORT_INSTRUCTION_SETS_HPP

#include <boost/graph/spprc/detail/front/column_kernels.hpp>

#include <vector>

namespace test
{

// Those that this build and processor really have. Asking for another would only repeat a narrower
// one; instruction_sets_test reports it as a skip.
inline std::vector< boost::spprc::instruction_set > instruction_sets()
{
    using boost::spprc::instruction_set;
    std::vector< instruction_set > usable;
    for (const auto isa :
        { instruction_set::portable, instruction_set::avx2, instruction_set::avx512 })
        if (boost::spprc::detail::usable_instruction_set(isa) == isa)
            usable.push_back(isa);
    return usable;
}

} // namespace test

#endif

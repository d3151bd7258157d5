// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "../support/random_instance.hpp"
#include <boost/graph/spprc/detail/queue/stock_heap.hpp>
#include <boost/test/unit_test.hpp>
#include <cstddef>
#include <cstdint>
#include <queue>
#include <vector>

BOOST_AUTO_TEST_SUITE(stock_heap_test)

using namespace test;

namespace
{

struct item
{
    int x, y, number;

    const item& key() const { return *this; }
};

// No order at all, and full of ties.
struct comes_later
{
    bool operator()(const item& a, const item& b) const
    {
        return b.x < a.x && (b.y <= a.y || (a.x + b.y) % 7 == 0);
    }
};

} // namespace

BOOST_AUTO_TEST_CASE(pops_what_the_standard_queue_does)
{
    for (std::uint32_t seed = 0; seed < seeds(300); ++seed)
    {
        dice roll(seed);
        boost::spprc::detail::arena memory;
        boost::spprc::detail::stock_heap< item, comes_later > ours(memory);
        std::priority_queue< item, std::vector< item >, comes_later > theirs;
        const int pushes = seed == 0 ? 100000 : roll(1, 600);
        const std::size_t pace = 2 + roll.below(3);
        for (int made = 0; made < pushes || !theirs.empty();)
            if (theirs.empty() || (made < pushes && !roll.one_in(pace)))
            {
                const item next { roll(0, 30), roll(0, 3), made++ };
                ours.push(next);
                theirs.push(next);
            }
            else
            {
                if (ours.top().number != theirs.top().number)
                    BOOST_FAIL("seed " << seed);
                ours.pop();
                theirs.pop();
            }
        BOOST_TEST_REQUIRE(ours.empty());
    }
}

BOOST_AUTO_TEST_SUITE_END()

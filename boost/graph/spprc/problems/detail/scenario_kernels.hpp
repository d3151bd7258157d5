// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_SCENARIO_KERNELS_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_SCENARIO_KERNELS_HPP

#include <boost/graph/spprc/detail/core/config.hpp>
#include <boost/graph/spprc/options.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>

// Loops across scenarios. Each runs over chunks of constant length without branches, which
// compilers vectorise at -O2, and is compiled once for each instruction set.

namespace boost::spprc::detail
{

#ifdef BOOST_SPPRC_HAS_X86_KERNELS
template < class Kernel, class... Args >
BOOST_SPPRC_TARGET_AVX512 auto run_avx512(Args... args) noexcept
{
    return Kernel::run(args...);
}
template < class Kernel, class... Args >
BOOST_SPPRC_TARGET_AVX2 auto run_avx2(Args... args) noexcept
{
    return Kernel::run(args...);
}
#endif

template < class Kernel, class... Args >
auto run_kernel([[maybe_unused]] instruction_set isa, Args... args) noexcept
{
#ifdef BOOST_SPPRC_HAS_X86_KERNELS
    if (isa == instruction_set::avx512)
        return detail::run_avx512< Kernel >(args...);
    if (isa == instruction_set::avx2)
        return detail::run_avx2< Kernel >(args...);
#endif
    return Kernel::run(args...);
}

inline constexpr std::size_t scenario_chunk = 64;

// Calls `Kernel::chunk(first, count, args...)` along n scenarios, and adds up what it returns. It
// may stop as soon as that sum passes `enough`.
template < class Kernel > struct in_chunks
{
    template < class... Args >
    BOOST_FORCEINLINE static std::size_t run(
        std::size_t n, std::size_t enough, Args... args) noexcept
    {
        std::size_t sum = 0;
        std::size_t i = 0;
        for (; i + scenario_chunk <= n && sum <= enough; i += scenario_chunk)
            sum += Kernel::chunk(i, scenario_chunk, args...);
        return sum > enough ? sum : sum + Kernel::chunk(i, n - i, args...);
    }
};

// As wide as a lane, so that counting takes no shuffles.
template < class Lane >
using lane_count = std::conditional_t< sizeof(Lane) == 4, std::uint32_t, std::uint64_t >;

// to = min(to, from + cost), and how many that changed.
struct relax_scenarios
{
    template < class Lane, class Weight >
    BOOST_FORCEINLINE static std::size_t chunk(std::size_t first, std::size_t n,
        Lane* BOOST_RESTRICT to, const Lane* BOOST_RESTRICT from,
        const Weight* BOOST_RESTRICT cost) noexcept
    {
        lane_count< Lane > changed = 0;
        for (std::size_t i = 0; i < n; ++i)
        {
            const Lane offer = from[first + i] + static_cast< Lane >(cost[first + i]);
            changed += offer < to[first + i] ? 1U : 0U;
            to[first + i] = offer < to[first + i] ? offer : to[first + i];
        }
        return static_cast< std::size_t >(changed);
    }
};

// to = from + cost.
struct add_scenarios
{
    template < class Lane, class Weight >
    BOOST_FORCEINLINE static std::size_t chunk(std::size_t first, std::size_t n,
        Lane* BOOST_RESTRICT to, const Lane* BOOST_RESTRICT from,
        const Weight* BOOST_RESTRICT cost) noexcept
    {
        for (std::size_t i = 0; i < n; ++i)
            to[first + i] = from[first + i] + static_cast< Lane >(cost[first + i]);
        return 0;
    }
};

// In how many scenarios from + cost + rest exceeds `target`. More than `all` if it exceeds `limit`
// in any.
struct count_misses
{
    template < class Lane, class Weight >
    BOOST_FORCEINLINE static std::size_t chunk(std::size_t first, std::size_t n, const Lane* from,
        const Weight* cost, const Lane* rest, Lane target, Lane limit, std::size_t all) noexcept
    {
        lane_count< Lane > misses = 0;
        lane_count< Lane > violations = 0;
        for (std::size_t i = 0; i < n; ++i)
        {
            const Lane total
                = from[first + i] + static_cast< Lane >(cost[first + i]) + rest[first + i];
            misses += total > target ? 1U : 0U;
            violations += total > limit ? 1U : 0U;
        }
        return violations != 0 ? all + 1 : static_cast< std::size_t >(misses);
    }
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_SCENARIO_KERNELS_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_SCENARIO_KERNELS_HPP

#include <boost/graph/spprc/detail/core/config.hpp>
#include <boost/graph/spprc/options.hpp>

#include <algorithm>
#include <cstddef>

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

// to = min(to, from + cost), and whether that changed anything.
struct relax_scenarios
{
    template < class Lane, class Weight >
    BOOST_FORCEINLINE static Lane chunk(Lane* BOOST_RESTRICT to, const Lane* BOOST_RESTRICT from,
        const Weight* BOOST_RESTRICT cost, std::size_t n) noexcept
    {
        std::conditional_t< sizeof(Lane) == 4, std::int32_t, std::int64_t > changed = 0;
        for (std::size_t i = 0; i < n; ++i)
        {
            const Lane offer = from[i] + static_cast< Lane >(cost[i]);
            changed += offer < to[i] ? 1 : 0;
            to[i] = offer < to[i] ? offer : to[i];
        }
        return static_cast< Lane >(changed);
    }

    template < class Lane, class Weight >
    BOOST_FORCEINLINE static bool run(
        Lane* to, const Lane* from, const Weight* cost, std::size_t n) noexcept
    {
        Lane changed = 0;
        std::size_t i = 0;
        for (; i + scenario_chunk <= n; i += scenario_chunk)
            changed += chunk(to + i, from + i, cost + i, scenario_chunk);
        return changed + chunk(to + i, from + i, cost + i, n - i) != 0;
    }
};

// to = from + cost.
struct add_scenarios
{
    template < class Lane, class Weight >
    BOOST_FORCEINLINE static void chunk(Lane* BOOST_RESTRICT to, const Lane* BOOST_RESTRICT from,
        const Weight* BOOST_RESTRICT cost, std::size_t n) noexcept
    {
        for (std::size_t i = 0; i < n; ++i)
            to[i] = from[i] + static_cast< Lane >(cost[i]);
    }

    template < class Lane, class Weight >
    BOOST_FORCEINLINE static void run(
        Lane* to, const Lane* from, const Weight* cost, std::size_t n) noexcept
    {
        std::size_t i = 0;
        for (; i + scenario_chunk <= n; i += scenario_chunk)
            chunk(to + i, from + i, cost + i, scenario_chunk);
        chunk(to + i, from + i, cost + i, n - i);
    }
};

// In how many scenarios from + cost + rest exceeds `target`. More than n if it exceeds `limit` in
// any. It may stop as soon as the count passes `enough`.
struct count_misses
{
    template < class Lane, class Weight >
    BOOST_FORCEINLINE static std::size_t chunk(const Lane* from, const Weight* cost,
        const Lane* rest, Lane target, Lane limit, std::size_t n, std::size_t all) noexcept
    {
        std::conditional_t< sizeof(Lane) == 4, std::int32_t, std::int64_t > misses = 0;
        decltype(misses) violations = 0;
        for (std::size_t i = 0; i < n; ++i)
        {
            const Lane total = from[i] + static_cast< Lane >(cost[i]) + rest[i];
            misses += total > target ? 1 : 0;
            violations += total > limit ? 1 : 0;
        }
        return violations != 0 ? all + 1 : static_cast< std::size_t >(misses);
    }

    template < class Lane, class Weight >
    BOOST_FORCEINLINE static std::size_t run(const Lane* from, const Weight* cost, const Lane* rest,
        Lane target, Lane limit, std::size_t n, std::size_t enough) noexcept
    {
        std::size_t misses = 0;
        std::size_t i = 0;
        for (; i + scenario_chunk <= n && misses <= enough; i += scenario_chunk)
            misses += chunk(from + i, cost + i, rest + i, target, limit, scenario_chunk, n);
        return misses > enough
            ? misses
            : misses + chunk(from + i, cost + i, rest + i, target, limit, n - i, n);
    }
};

} // namespace boost::spprc::detail

#endif

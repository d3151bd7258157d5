// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_CLI_MALLOC_TUNING_HPP
#define BOOST_SPPRC_CLI_MALLOC_TUNING_HPP

#include <cstddef>
#include <cstdlib>
#include <limits>
#include <memory>

#if defined(__linux__) && defined(__GLIBC__)
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#endif

namespace cli
{

// A process that answers one query spends much of its time on page faults, above all in a virtual
// machine. So the heap keeps what is freed, and its start asks for huge pages. This reserves only
// addresses, and nothing changes if the system declines.
inline void prefer_huge_pages() noexcept
{
#if defined(__linux__) && defined(__GLIBC__) && defined(MADV_HUGEPAGE)
    // Under ulimit -v or -d, addresses are what is scarce.
    for (const auto resource : { RLIMIT_AS, RLIMIT_DATA })
        if (rlimit most {}; getrlimit(resource, &most) != 0 || most.rlim_cur != RLIM_INFINITY)
            return;
    constexpr std::size_t huge_page = std::size_t(2) << 20U;
    std::size_t size = 64 * huge_page;
    mallopt(M_TRIM_THRESHOLD, std::numeric_limits< int >::max());
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_MMAP_MAX, 0); // so that this one block comes from the heap
    void* const block = std::malloc(size);
    mallopt(M_MMAP_MAX, 1 << 16);
    if (void* aligned = block;
        block != nullptr && std::align(huge_page, huge_page, aligned, size) != nullptr)
        madvise(aligned, size - size % huge_page, MADV_HUGEPAGE);
    std::free(block);
#endif
}

} // namespace cli

#endif

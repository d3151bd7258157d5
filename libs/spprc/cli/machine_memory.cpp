// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "request.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <fstream>
#include <limits>
#include <string>

#if __has_include(<sys/resource.h>)
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace cli
{
namespace
{

// The number after a word in a file, or at its start. Infinite if there is none.
double number_in(const char* path, const std::string& word = {})
{
    std::ifstream file(path);
    for (std::string seen; !word.empty() && file >> seen && seen != word;)
        continue;
    double value = 0;
    return file >> value ? value : infinity;
}

// Linux gives these in kB.
double held_by_process(const char* kind)
{
    const double size = number_in("/proc/self/status", kind);
    return size == infinity ? 0 : 1024 * size;
}

} // namespace

std::size_t default_memory_limit()
{
    double free = 1024 * number_in("/proc/meminfo", "MemAvailable:");
    for (const char* group :
        { "/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes" })
        free = std::min(free, number_in(group) - held_by_process("VmRSS:"));
#if __has_include(<sys/resource.h>)
    if (const long pages = sysconf(_SC_PHYS_PAGES); pages > 0)
        free = std::min(
            free, static_cast< double >(pages) * static_cast< double >(sysconf(_SC_PAGESIZE)));
    for (const auto resource : { RLIMIT_AS, RLIMIT_DATA })
        if (rlimit most {}; getrlimit(resource, &most) == 0 && most.rlim_cur != RLIM_INFINITY)
            free
                = std::min(free, static_cast< double >(most.rlim_cur) - held_by_process("VmSize:"));
#endif
    // The rest is for what the library does not count, and for gaps in the heap.
    constexpr std::size_t none = std::numeric_limits< std::size_t >::max();
    const double share = 0.6 * std::max(free, 0.0);
    return share < static_cast< double >(none) ? static_cast< std::size_t >(share) : none;
}

} // namespace cli

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_THREADS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_THREADS_HPP

#include <boost/core/no_exceptions_support.hpp>
#include <boost/graph/spprc/detail/budget.hpp>

#include <algorithm>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace boost::spprc::detail
{

inline unsigned thread_count(const options& settings) noexcept
{
    constexpr unsigned most = 256;
    return std::clamp(
        settings.threads == 0 ? std::thread::hardware_concurrency() : settings.threads, 1U, most);
}

// Runs `task(0)` here and `task(i)` on `count` - 1 new threads. The first exception stops the
// budget, which every task must heed, and is thrown again once all have ended.
template < class Task > void run_on_threads(unsigned count, budget& limits, Task task)
{
    if (count == 1)
        return task(0U);
    limits.memory().share();
    std::exception_ptr failure;
    std::mutex failure_mutex;
    const auto guarded = [&](auto action) noexcept
    {
        BOOST_TRY
        {
            action();
        }
        BOOST_CATCH(...)
        {
            limits.stop(status::cancelled);
            const std::lock_guard< std::mutex > lock(failure_mutex);
            if (!failure)
                failure = std::current_exception();
        }
        BOOST_CATCH_END
    };
    const auto run = [&](unsigned i) { guarded([&] { task(i); }); };

    std::vector< std::thread > threads;
    guarded(
        [&]
        {
            threads.reserve(count - 1);
            for (unsigned i = 1; i < count; ++i)
                threads.emplace_back(run, i);
        });
    run(0);
    for (std::thread& thread : threads)
        thread.join();
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace boost::spprc::detail

#endif

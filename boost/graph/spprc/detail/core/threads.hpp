// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_THREADS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_THREADS_HPP

#include <boost/assert.hpp>
#include <boost/core/no_exceptions_support.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

inline unsigned thread_count(const options& settings) noexcept
{
    constexpr unsigned most = 256;
    return std::clamp(
        settings.threads == 0 ? std::thread::hardware_concurrency() : settings.threads, 1U, most);
}

// Threads that outlive a task, since starting one can cost more than a short task does.
class thread_team
{
public:
    explicit thread_team(budget& limits) : limits_(limits) { }
    thread_team(const thread_team&) = delete;
    thread_team& operator=(const thread_team&) = delete;

    ~thread_team()
    {
        if (threads_.empty())
            return;
        call_ = nullptr;
        announce([this] { ++round_; });
        for (std::thread& thread : threads_)
            thread.join();
    }

    // Runs `task(0)` here and `task(i)` on `count` - 1 other threads. The first exception stops the
    // budget, which every task must heed, and is thrown again once all have ended.
    template < class Task > void run(unsigned count, Task task)
    {
        BOOST_ASSERT(count != 0);
        if (count == 1)
            return task(0U);
        task_ = &task;
        call_ = [](void* erased, unsigned i) { (*static_cast< Task* >(erased))(i); };
        run_task(count);
    }

private:
    void run_task(unsigned count)
    {
        limits_.memory().share();
        guarded(
            [&]
            {
                for (auto i = static_cast< unsigned >(threads_.size() + 1); i < count; ++i)
                    threads_.emplace_back([this, i, seen = round_.load()] { serve(i, seen); });
            });
        count_ = count;
        busy_ = threads_.size();
        announce([this] { ++round_; });
        guarded([this] { call_(task_, 0); });
        await([this] { return busy_ == 0; });
        if (failure_)
            std::rethrow_exception(std::exchange(failure_, nullptr));
    }

    void serve(unsigned i, std::size_t seen)
    {
        for (;; ++seen)
        {
            await([&] { return round_ != seen; });
            if (call_ == nullptr)
                return;
            if (i < count_)
                guarded([&] { call_(task_, i); });
            announce([this] { --busy_; });
        }
    }

    template < class Action > void guarded(Action action) noexcept
    {
        BOOST_TRY
        {
            action();
        }
        BOOST_CATCH(...)
        {
            limits_.stop(status::cancelled);
            const std::lock_guard< std::mutex > lock(mutex_);
            if (!failure_)
                failure_ = std::current_exception();
        }
        BOOST_CATCH_END
    }

    template < class Change > void announce(Change change)
    {
        const std::lock_guard< std::mutex > lock(mutex_);
        change();
        changed_.notify_all();
    }

    // Most waits are shorter than waking a thread takes, so it sleeps only after a while.
    template < class Ready > void await(Ready ready)
    {
        for (int turns = 0; turns < 2000; ++turns, std::this_thread::yield())
            if (ready())
                return;
        std::unique_lock< std::mutex > lock(mutex_);
        changed_.wait(lock, ready);
    }

    budget& limits_;
    std::vector< std::thread > threads_;
    void* task_ = nullptr;
    void (*call_)(void*, unsigned) = nullptr; // null tells the threads to end
    unsigned count_ = 0;
    std::atomic< std::size_t > round_ { 0 };
    std::atomic< std::size_t > busy_ { 0 };
    std::exception_ptr failure_;
    std::mutex mutex_;
    std::condition_variable changed_;
};

} // namespace boost::spprc::detail

#endif

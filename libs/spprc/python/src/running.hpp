// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// A search beside the interpreter: its lock, Ctrl-C, and the end of the program.

#ifndef BOOST_SPPRC_PYTHON_SRC_RUNNING_HPP
#define BOOST_SPPRC_PYTHON_SRC_RUNNING_HPP

#include "network.hpp"
#include <nanobind/nanobind.h>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <future>
#include <mutex>
#include <optional>
#include <set>
#include <thread>

namespace spprc_python
{

namespace nb = nanobind;

// A search that is under way, without the interpreter's lock.
//
// A daemon thread that asks for that lock while the interpreter shuts down is killed by unwinding,
// which C++ answers with an abort. So `end_all` cancels the searches before then, and their threads
// never come back.
class running_search
{
public:
    std::atomic< bool > cancel { false };

    running_search()
    {
        std::unique_lock< std::mutex > lock(all().mutex);
        stay_if_ending(lock);
        all().searches.insert(this);
    }

    running_search(const running_search&) = delete;
    running_search& operator=(const running_search&) = delete;

    ~running_search()
    {
        std::unique_lock< std::mutex > lock(all().mutex);
        all().searches.erase(this);
        all().changed.notify_all();
        stay_if_ending(lock);
    }

    // A rule that does not return is waited for only so long.
    static void end_all()
    {
        const nb::gil_scoped_release released;
        std::unique_lock< std::mutex > lock(all().mutex);
        all().ending = std::this_thread::get_id();
        for (running_search* search : all().searches)
            search->cancel = true;
        all().changed.wait_for(
            lock, std::chrono::seconds(5), [] { return all().searches.empty(); });
    }

    // The threads of a parent do not exist in its forked child.
    static void forget_all() { current = new registry; }

private:
    struct registry
    {
        std::mutex mutex;
        std::condition_variable changed;
        std::set< running_search* > searches;
        std::optional< std::thread::id > ending; // the thread that ends the program
    };

    // Never destroyed, since threads may wait in it.
    static inline registry* current = nullptr;
    static registry& all() noexcept { return *current; }

    static void stay_if_ending(std::unique_lock< std::mutex >& lock)
    {
        all().changed.wait(
            lock, [] { return !all().ending || all().ending == std::this_thread::get_id(); });
    }

    nb::gil_scoped_release released_;
};

// Runs `search(options)`. Only the calling thread can see a signal, so with more threads the search
// gets one of its own.
template < class Search > answer interruptibly(const query& q, Search search)
{
    std::exception_ptr interruption;
    const auto run = [&]
    {
        running_search running;
        const auto check_signals = [&]
        {
            const nb::gil_scoped_acquire held;
            if (!running.cancel && PyErr_CheckSignals() != 0)
            {
                interruption = std::make_exception_ptr(nb::python_error());
                running.cancel = true;
            }
        };
        spprc::options options;
        options.time_limit = std::chrono::duration< double >(q.time_limit);
        options.memory_limit = q.memory_limit;
        options.threads = q.threads;
        options.cancel = &running.cancel;
        if (q.threads == 1)
        {
            options.progress = [&](const spprc::result&) { check_signals(); };
            return search(options);
        }
        auto task = std::async(std::launch::async, [&] { return search(options); });
        while (task.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready)
            check_signals();
        return task.get();
    };
    answer found = run();
    if (interruption)
        std::rethrow_exception(interruption);
    return found;
}

} // namespace spprc_python

#endif

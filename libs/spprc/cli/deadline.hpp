// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_CLI_DEADLINE_HPP
#define BOOST_SPPRC_CLI_DEADLINE_HPP

#include <chrono>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>
#include <utility>

namespace cli
{

// Calls a function on another thread if this object still exists after some seconds. So it also
// covers work that cannot look at a clock, such as waiting for a pipe.
class deadline
{
public:
    deadline(double seconds, std::function< void() > action)
    {
        if (seconds < 1e9)
            watcher_ = std::thread(
                [this, seconds, action = std::move(action)]
                {
                    std::unique_lock< std::mutex > lock(mutex_);
                    if (!ended_.wait_for(lock, std::chrono::duration< double >(seconds),
                            [this] { return has_ended_; }))
                        action();
                });
    }

    deadline(const deadline&) = delete;
    deadline& operator=(const deadline&) = delete;

    ~deadline()
    {
        {
            const std::lock_guard< std::mutex > lock(mutex_);
            has_ended_ = true;
        }
        ended_.notify_one();
        if (watcher_.joinable())
            watcher_.join();
    }

private:
    std::mutex mutex_;
    std::condition_variable ended_;
    bool has_ended_ = false;
    std::thread watcher_;
};

} // namespace cli

#endif

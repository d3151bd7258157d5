// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_PULSE_WORK_POOL_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_PULSE_WORK_POOL_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/arena.hpp>

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <utility>

namespace boost::spprc::detail
{

// A queue that the threads of a pulse share. The work is done when it is empty and nobody is busy.
template < class Item, class Queue > class work_pool
{
public:
    template < class Order >
    work_pool(const Order& order, arena& memory, bool concurrent)
        : queue_(order, memory), concurrent_(concurrent)
    {
    }

    // Whether a thread is waiting for work.
    bool hungry() const noexcept { return hungry_.load(std::memory_order_relaxed); }
    // Only for a search on one thread.
    Queue& queue() noexcept { return queue_; }

    template < class Label > BOOST_FORCEINLINE bool push(Item& item, const Label& label)
    {
        if (!concurrent_)
            return queue_.push(item, label);
        const std::lock_guard< std::mutex > lock(mutex_);
        hungry_.store(false, std::memory_order_relaxed);
        wake_.notify_one();
        return queue_.push(item, label);
    }

    // Calls `process(item)` until the work is done. If that returns false or throws, all stop.
    template < class Process > void drain(Process process)
    {
        const closer at_exit { *this };
        for (bool was_busy = false;; was_busy = true)
        {
            std::optional< Item > item = next(was_busy);
            if (!item || !process(*item))
                return;
        }
    }

private:
    struct closer
    {
        work_pool& pool;

        ~closer()
        {
            const std::lock_guard< std::mutex > lock(pool.mutex_);
            pool.closed_ = true;
            pool.wake_.notify_all();
        }
    };

    std::optional< Item > next(bool was_busy)
    {
        std::unique_lock< std::mutex > lock(mutex_);
        BOOST_ASSERT(!was_busy || busy_ != 0);
        busy_ -= was_busy ? 1 : 0;
        while (!closed_ && queue_.empty() && busy_ != 0)
        {
            hungry_.store(true, std::memory_order_relaxed);
            wake_.wait(lock);
        }
        if (closed_ || queue_.empty())
            return std::nullopt;
        ++busy_;
        Item item = queue_.pop();
        return std::optional< Item >(std::in_place, std::move_if_noexcept(item));
    }

    Queue queue_;
    bool concurrent_;
    bool closed_ = false;
    unsigned busy_ = 0;
    std::atomic< bool > hungry_ { false };
    std::mutex mutex_;
    std::condition_variable wake_;
};

} // namespace boost::spprc::detail

#endif

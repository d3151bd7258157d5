// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_BUDGET_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_BUDGET_HPP

#include <boost/graph/spprc/detail/core/arena.hpp>
#include <boost/graph/spprc/detail/core/plan.hpp>
#include <boost/graph/spprc/errors.hpp>
#include <boost/graph/spprc/options.hpp>
#include <boost/graph/spprc/result.hpp>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <limits>
#include <mutex>
#include <string_view>

namespace boost::spprc::detail
{

// The limits of one call and what has been spent of them, shared by all of its threads.
class budget
{
public:
    using clock = std::chrono::steady_clock;

    template < class... Parts >
    budget(const options_with< Parts... >& limits, arena& memory)
        : budget(static_cast< const options& >(limits), memory)
    {
        unused_ = limits.parts_given.lost;
    }

    budget(const options& limits, arena& memory)
        : options_(limits), memory_(memory), unused_(limits.parts_given.all())
    {
        if (std::isnan(limits.time_limit.count()))
            reject("options.time_limit is NaN");
        memory.set_limit(limits.memory_limit);
        if (timed())
            start_ = last_progress_ = clock::now();
    }

    const options& settings() const noexcept { return options_; }
    arena& memory() const noexcept { return memory_; }
    bool timed() const noexcept
    {
        return options_.progress
            || options_.time_limit.count() < std::numeric_limits< double >::infinity();
    }

    // Whether any limit could end the search early.
    bool can_stop() const noexcept
    {
        return options_.cancel != nullptr
            || options_.time_limit.count() < std::numeric_limits< double >::infinity()
            || options_.label_limit != (std::numeric_limits< std::uint64_t >::max)()
            || options_.memory_limit != (std::numeric_limits< std::size_t >::max)();
    }

    void count_pruned(std::uint64_t labels) noexcept
    {
        pruned_.fetch_add(labels, std::memory_order_relaxed);
    }

    // Only while one thread is running.
    void settle_for(guarantee weaker) noexcept { guarantee_ = weaker; }

    // Only while one thread is running.
    void raise_lower_bound(double bound) noexcept
    {
        lower_bound_ = (std::max)(lower_bound_, bound);
    }

    // Adds to what is known about the call, and gives the plan for all of it. Only while one thread
    // is running, as for the next.
    detail::plan plan(unsigned facts = fact::none) noexcept { return choose_plan(facts_ |= facts); }

    // `name` must be a literal.
    void note_unused(std::string_view name, bool is_unused = true) noexcept
    {
        if (is_unused)
            unused_.add(name);
    }

    // The first reason stands.
    void stop(status reason) noexcept
    {
        status running = status::complete;
        reason_.compare_exchange_strong(running, reason, std::memory_order_relaxed);
    }

    bool stopped() const noexcept
    {
        return reason_.load(std::memory_order_relaxed) != status::complete || memory_.exhausted();
    }

    std::uint64_t labels_created() const noexcept { return created_; }

    result report() const noexcept
    {
        result outcome;
        outcome.status = reason_;
        if (outcome.complete() && memory_.exhausted())
            outcome.status = status::memory_limit;
        outcome.guarantee = guarantee_;
        outcome.lower_bound = lower_bound_;
        outcome.method = choose_plan(facts_).method;
        outcome.unused = unused_;
        outcome.labels_created = created_;
        outcome.labels_dominated = dominated_;
        outcome.labels_pruned = pruned_;
        outcome.peak_memory = memory_.peak();
        return outcome;
    }

private:
    friend class meter;

    void tell_progress(clock::time_point now)
    {
        const std::unique_lock< std::mutex > lock(progress_mutex_, std::try_to_lock);
        if (!lock || now - last_progress_ < std::chrono::milliseconds(100))
            return;
        last_progress_ = now;
        options_.progress(report());
    }

    const options& options_;
    arena& memory_;
    clock::time_point start_;
    std::atomic< status > reason_ { status::complete };
    std::atomic< std::uint64_t > created_ { 0 };
    std::atomic< std::uint64_t > dominated_ { 0 };
    std::atomic< std::uint64_t > pruned_ { 0 };
    guarantee guarantee_ = guarantee::exact;
    double lower_bound_ = result().lower_bound;
    unsigned facts_ = fact::none;
    name_list unused_;
    std::mutex progress_mutex_;
    clock::time_point last_progress_;
};

// For small jobs that no limit may interrupt, such as sorting the paths of a stopped search.
class unlimited_budget
{
public:
    budget& get() noexcept { return budget_; }

private:
    options settings_;
    arena memory_;
    budget budget_ { settings_, memory_ };
};

// One thread's view of the budget. Every loop reports its work here and asks whether to go on.
// The answer costs a subtraction until the credit runs out; only then are the limits looked at.
// A unit of work is about one comparison of two labels.
class meter
{
public:
    static constexpr std::size_t extension_work = 16;

    explicit meter(budget& shared) noexcept : budget_(shared), last_look_(shared.start_) { }
    meter(const meter&) = delete;
    meter& operator=(const meter&) = delete;
    ~meter() { publish(); }

    budget& shared() const noexcept { return budget_; }
    arena& memory() const noexcept { return budget_.memory(); }

    [[nodiscard]] bool proceed(std::size_t work = 1)
    {
        credit_ -= static_cast< std::ptrdiff_t >(work);
        return BOOST_LIKELY(credit_ > 0) || look();
    }

    // Reports `tried` extensions, of which `feasible` gave a label, and any other work.
    [[nodiscard]] bool extended(std::size_t tried, std::size_t feasible, std::size_t work = 0)
    {
        created_ += feasible;
        return proceed(tried * extension_work + work);
    }

    // How many of `wanted` extensions to make before the next report; at least one.
    std::size_t allowance(std::size_t wanted) const noexcept
    {
        return (std::min)(wanted,
            static_cast< std::size_t >((std::max)(credit_, std::ptrdiff_t(1)) - 1) / extension_work
                + 1);
    }

    void dominated(std::size_t labels) noexcept { dominated_ += labels; }
    void pruned(std::size_t labels) noexcept { pruned_ += labels; }

    // Adds this thread's counts to the budget's, which happens now and then anyway.
    void publish() noexcept
    {
        if (created_ != 0)
            budget_.created_.fetch_add(created_, std::memory_order_relaxed);
        if (dominated_ != 0)
            budget_.dominated_.fetch_add(dominated_, std::memory_order_relaxed);
        if (pruned_ != 0)
            budget_.pruned_.fetch_add(pruned_, std::memory_order_relaxed);
        created_ = dominated_ = pruned_ = 0;
    }

private:
    BOOST_NOINLINE bool look()
    {
        publish();
        credit_ = 0;
        const options& limits = budget_.options_;
        const std::uint64_t created = budget_.created_.load(std::memory_order_relaxed);
        if (created > limits.label_limit)
            budget_.stop(status::label_limit);
        if (limits.cancel != nullptr && limits.cancel->load(std::memory_order_relaxed))
            budget_.stop(status::cancelled);
        if (budget_.timed())
            look_at_clock();
        if (budget_.stopped())
            return false;

        const bool watched = limits.cancel != nullptr
            || limits.memory_limit != (std::numeric_limits< std::size_t >::max)();
        const std::uint64_t stride = budget_.timed() ? timed_stride_
            : watched                                ? short_stride
                                                     : long_stride;
        // Each thread takes a small share of the labels that are left, so none overshoots.
        const std::uint64_t labels
            = (limits.label_limit - created) / (limits.threads == 1 ? 1 : 64);
        credit_ = static_cast< std::ptrdiff_t >(
            (std::min)(stride, ((std::min)(labels, stride) + 1) * extension_work));
        return true;
    }

    // Slow callbacks shorten the stride, so that the clock is still read often enough.
    void look_at_clock()
    {
        const auto now = budget::clock::now();
        if (now - budget_.start_ >= budget_.options_.time_limit)
            budget_.stop(status::time_limit);
        if (budget_.options_.progress)
            budget_.tell_progress(now);
        const bool slow = now - last_look_ > std::chrono::microseconds(100);
        timed_stride_ = slow ? 1 : (std::min)(2 * timed_stride_, short_stride);
        last_look_ = now;
    }

    static constexpr std::uint64_t short_stride = 2048;
    static constexpr std::uint64_t long_stride = 1U << 18U;

    budget& budget_;
    std::ptrdiff_t credit_ = 0;
    std::uint64_t created_ = 0;
    std::uint64_t dominated_ = 0;
    std::uint64_t pruned_ = 0;
    std::uint64_t timed_stride_ = 1;
    budget::clock::time_point last_look_;
};

} // namespace boost::spprc::detail

#endif

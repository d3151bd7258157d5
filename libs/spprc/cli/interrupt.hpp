// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_CLI_INTERRUPT_HPP
#define BOOST_SPPRC_CLI_INTERRUPT_HPP

// The first Ctrl-C or SIGTERM stops the search, which then prints what it has. A later one ends the
// program.

#include <atomic>
#include <csignal>
#include <ctime>
#include <initializer_list>

namespace cli
{

inline std::atomic< bool > interrupted { false };
inline std::atomic< std::time_t > first_interrupt { 0 };

// Signals within a second or two of the first count as that one, because timeout(1) and other
// supervisors signal both a process and its group.
extern "C" inline void on_interrupt(int number)
{
    static_cast< void >(std::signal(number, on_interrupt)); // some systems reset it
    interrupted = true;
    const std::time_t now = std::time(nullptr);
    std::time_t first = 0;
    if (!first_interrupt.compare_exchange_strong(first, now) && now - first > 1)
    {
        static_cast< void >(std::signal(number, SIG_DFL));
        static_cast< void >(std::raise(number));
    }
}

// Returns the flag that they set. A signal that the caller ignores, as a shell does for a job in
// the background, stays ignored.
inline std::atomic< bool >* catch_interrupts()
{
    for (const int number : { SIGINT, SIGTERM })
        if (std::signal(number, SIG_IGN) != SIG_IGN)
            static_cast< void >(std::signal(number, on_interrupt));
    return &interrupted;
}

} // namespace cli

#endif

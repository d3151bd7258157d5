// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "deadline.hpp"
#include "interrupt.hpp"
#include "malloc_tuning.hpp"
#include "request.hpp"

#include <utility>
#include <vector>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <limits>
#include <string>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace
{

void print(const cli::answer& found, const cli::request& asked)
{
    for (const std::string& warning : found.warnings)
        std::cerr << "spprc: warning: " << warning << '\n';
    asked.json ? cli::print_json(found) : cli::print_readable(found);
}

[[noreturn]] void stop_reading(const cli::request& asked)
{
    cli::answer nothing;
    nothing.result.status = boost::spprc::status::time_limit;
    nothing.seconds = asked.since_start.seconds();
    print(nothing, asked);
    std::_Exit(std::cout.flush() ? 0 : 1);
}

// Options that the file's format has no use for are refused, so that none is ignored.
spprc_io::input read(const cli::request& asked)
{
    // A small file is always read, so that its faults are reported.
    const cli::deadline limit(std::max(asked.seconds_left(), 0.2), [&] { stop_reading(asked); });
    std::vector< spprc_io::text > texts(asked.files.size());
    std::transform(asked.files.begin(), asked.files.end(), texts.begin(), spprc_io::read_text);
    spprc_io::input input = spprc_io::read_input(texts, asked.columns);
    const auto refuse = [&](const std::string& cause)
    { texts[0].fail(1, cause + " (read as: " + name_of(input.kind) + ")"); };
    const spprc_io::column_choice& columns = asked.columns;
    if (!(input.arcs && input.arcs->has_chosen_columns)
        && (columns.tail || columns.head || columns.cost || columns.negative_is_closed
            || columns.is_two_way || asked.windows))
        refuse("--tail, --head, --cost, --negative, --two-way and --windows go with a file that "
               "has named columns");
    if (asked.duals && (!input.sites || input.sites->has_prizes))
        refuse("--duals goes with a Solomon or TSPLIB file that has no profits of its own");
    if (asked.duals)
        spprc_io::read_duals(spprc_io::read_text(*asked.duals), *input.sites);
    if (asked.windows)
        spprc_io::read_windows(
            spprc_io::read_text(*asked.windows), *input.arcs, asked.window_columns);
    return input;
}

cli::answer solve(cli::request asked)
{
    spprc_io::input input = read(asked);
    const cli::stopwatch watch;
    bool shows_progress = false;
    if (!asked.json && isatty(2) != 0)
        asked.options.progress = [&](const boost::spprc::result& so_far)
        {
            if (watch.seconds() < 0.5)
                return;
            shows_progress = true;
            std::fprintf(stderr,
                "\r%.1f s, %llu labels, %zu MB. Ctrl-C prints the best so far.\033[K",
                watch.seconds(), static_cast< unsigned long long >(so_far.labels_created),
                so_far.peak_memory >> 20U);
        };
    asked.options.cancel = cli::catch_interrupts();

    cli::answer found;
    try
    {
        found = input.arcs ? cli::solve_network(std::move(*input.arcs), asked)
                           : cli::solve_routing(std::move(*input.sites), asked);
    }
    catch (const spprc_io::format_error& error)
    {
        throw spprc_io::format_error(error, std::string(" (read as: ") + name_of(input.kind) + ")");
    }
    found.format = name_of(input.kind);
    if (shows_progress)
        std::fputs("\r\033[K", stderr);
    return found;
}

int run(int argc, char** argv)
{
    cli::request asked;
    if (const auto code = cli::parse_arguments(argc, argv, asked))
        return *code;
    const cli::answer found = solve(asked);
    print(found, asked);
    if (!std::cout.flush())
        throw std::runtime_error("the answer could not be written");
    if (asked.svg)
        cli::write_svg(found, *asked.svg);
    return 0;
}

} // namespace

int main(int argc, char** argv)
try
{
    cli::prefer_huge_pages();
    return run(argc, argv);
}
catch (const spprc_io::format_error& error)
{
    std::cerr << spprc_io::escaped(error.what()) << '\n';
    return 2;
}
catch (const cli::usage_error& error)
{
    std::cerr << "spprc: " << spprc_io::escaped(error.what()) << '\n';
    return 2;
}
catch (const std::bad_alloc&)
{
    std::cerr << "spprc: out of memory before the search could start\n";
    return 1;
}
catch (const std::exception& error)
{
    std::cerr << "spprc: " << error.what() << '\n';
    return 1;
}

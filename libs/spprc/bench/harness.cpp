// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "harness.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <new>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#if defined(__GLIBC__)
#include <malloc.h>
#endif

namespace
{

std::atomic< bool > counting { false };
std::atomic< std::ptrdiff_t > held { 0 };
std::atomic< std::ptrdiff_t > peak { 0 };

} // namespace

// Elsewhere the benchmark still runs, and reports no memory.
#if defined(__GLIBC__)

void* operator new(std::size_t bytes)
{
    void* p = std::malloc(std::max< std::size_t >(bytes, 1));
    if (p == nullptr)
        throw std::bad_alloc();
    if (counting.load(std::memory_order_relaxed))
        peak = std::max(peak.load(), held += static_cast< std::ptrdiff_t >(malloc_usable_size(p)));
    return p;
}

__attribute__((noinline)) void operator delete(void* p) noexcept
{
    if (counting.load(std::memory_order_relaxed))
        held -= static_cast< std::ptrdiff_t >(malloc_usable_size(p));
    std::free(p);
}

void operator delete(void* p, std::size_t) noexcept
{
    operator delete(p);
}

#endif

namespace bench
{

double seconds_of(const std::function< void() >& work)
{
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration< double >(std::chrono::steady_clock::now() - start).count();
}

measurement measure(const std::function< void() >& work)
{
    held = peak = 0;
    counting = true;
    const double first = seconds_of(work);
    counting = false;
    std::vector< double > times;
    for (double spent = first; spent < 0.6 && times.size() < 25; spent += times.back())
        times.push_back(seconds_of(work));
    if (times.empty())
        times.push_back(first);
    std::sort(times.begin(), times.end());
    return { times[(times.size() - 1) / 2], static_cast< double >(peak) / 1e6 };
}

void require(bool same, const std::string& what)
{
    if (!same)
        throw std::runtime_error("the answers differ: " + what);
}

double geometric_mean(const std::vector< double >& values)
{
    double logs = 0;
    for (const double x : values)
        logs += std::log(x);
    return std::exp(logs / static_cast< double >(values.size()));
}

std::string figure(double value)
{
    const double size = std::abs(value);
    const int decimals = size >= 100 || value == std::floor(value)
        ? 0
        : 2 - static_cast< int >(std::floor(std::log10(size)));
    std::string text(400, ' ');
    text.resize(static_cast< std::size_t >(
        std::snprintf(text.data(), text.size(), "%.*f", std::min(decimals, 9), value)));
    return text;
}

namespace
{

struct tables
{
    std::string title;
    std::vector< std::string > columns;
    std::vector< cell > cells;
};

tables& printed()
{
    static tables all;
    return all;
}

void print(const std::vector< std::string >& cells)
{
    for (const std::string& each : cells)
        std::cout << "| " << each << ' ';
    std::cout << '|' << std::endl;
}

} // namespace

std::vector< cell > take_cells()
{
    return std::exchange(printed().cells, {});
}

void row(const std::vector< std::string >& cells)
{
    print(cells);
    tables& now = printed();
    for (std::size_t i = 1; i < std::min(cells.size(), now.columns.size()); ++i)
        now.cells.push_back({ "", now.title, cells[0], now.columns[i], cells[i] });
}

void row(const std::string& name, const std::vector< double >& values)
{
    std::vector< std::string > cells { name };
    for (const double x : values)
        cells.push_back(figure(x));
    row(cells);
}

void heading(const std::string& title, const std::vector< std::string >& columns)
{
    std::cout << "\n### " << title << "\n\n";
    printed().title = title;
    printed().columns = columns;
    print(columns);
    print(std::vector< std::string >(columns.size(), "---"));
}

void context::record(const std::string& name, double ratio, double target)
{
    const auto known = std::find_if(
        outcomes.begin(), outcomes.end(), [&](const outcome& o) { return o.name == name; });
    (known != outcomes.end() ? *known : outcomes.emplace_back()) = { name, ratio, target };
}

bool context::has_data(const char* skipped) const
{
    if (data.empty())
        std::cout << "\nSkipped without --data: " << skipped << ".\n";
    return !data.empty();
}

suite::suite(const char* suite_name, void (*body)(context&)) noexcept : name(suite_name), run(body)
{
    all().push_back(this);
}

std::vector< const suite* >& suite::all()
{
    static std::vector< const suite* > suites;
    return suites;
}

} // namespace bench

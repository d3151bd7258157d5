// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_RESULT_HPP
#define BOOST_GRAPH_SPPRC_RESULT_HPP

#include <boost/graph/spprc/detail/core/config.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string_view>

namespace boost::spprc
{

/// Why a search ended. Only `complete` proves anything about the paths that came back.
enum class status
{
    complete,
    time_limit,
    label_limit,
    memory_limit,
    cancelled,
    stopped_by_visitor,
    path_limit
};

/// A few words for messages, such as "time limit".
constexpr const char* to_string(status value) noexcept
{
    switch (value)
    {
    case status::complete:
        return "complete";
    case status::time_limit:
        return "time limit";
    case status::label_limit:
        return "label limit";
    case status::memory_limit:
        return "memory limit";
    case status::cancelled:
        return "cancelled";
    case status::stopped_by_visitor:
        return "stopped by the visitor";
    case status::path_limit:
        return "path limit";
    }
    return "unknown";
}

/// What a complete search has proved. It is `exact` unless the caller asked for less, as the
/// single-solution overload of fast_r_c_shortest_paths does when it stops early.
enum class guarantee
{
    exact,
    /// Paths may break a rule, as ng-routes may repeat a vertex. The best cost is a lower bound.
    relaxation,
    /// The paths are feasible, but there may be better ones.
    heuristic,
    /// Every point of the exact front is within `result::factor` of a path, in each objective.
    approximation
};

namespace detail
{

// A few literals, each once.
class name_list
{
public:
    using value_type = std::string_view;
    using const_iterator = const std::string_view*;
    using iterator = const_iterator;

    [[nodiscard]] constexpr iterator begin() const noexcept { return names_.data(); }
    [[nodiscard]] constexpr iterator end() const noexcept { return names_.data() + size_; }
    [[nodiscard]] constexpr std::size_t size() const noexcept { return size_; }
    [[nodiscard]] constexpr bool empty() const noexcept { return size_ == 0; }
    constexpr std::string_view operator[](std::size_t i) const noexcept { return names_[i]; }

    constexpr void add(std::string_view name) noexcept
    {
        for (const std::string_view known : *this)
            if (known == name)
                return;
        if (size_ < names_.size())
            names_[size_++] = name;
    }

private:
    std::array< std::string_view, 16 > names_ {};
    std::size_t size_ = 0;
};

} // namespace detail

/// What every algorithm returns beside its paths.
struct result
{
    spprc::status status = spprc::status::complete;
    spprc::guarantee guarantee = spprc::guarantee::exact;

    /// Feasible partial paths that were formed, the empty path included.
    std::uint64_t labels_created = 0;
    /// How many of them were dropped because another dominated them.
    std::uint64_t labels_dominated = 0;
    /// How many were dropped by a strategy or a goal.
    std::uint64_t labels_pruned = 0;
    /// The most bytes held at once, without what the resource containers own themselves.
    std::size_t peak_memory = 0;

    /// With a goal: no feasible path costs less, even if the search was stopped. It is minus
    /// infinity where the search has no bounds.
    double lower_bound = -std::numeric_limits< double >::infinity();

    /// Above 1 only for an `approximation`.
    double factor = 1;

    /// The search loop and the bounds that ran, in a few words; doc/architecture.md lists them. It
    /// refers to a literal.
    std::string_view method {};
    /// A range of std::string_view: the option parts and settings that were given and had no
    /// effect, each by its name.
    detail::name_list unused {};

    /// True if no limit, cancellation or visitor stopped the search.
    [[nodiscard]] constexpr bool complete() const noexcept
    {
        return status == spprc::status::complete;
    }

    /// True if the paths are optimal, and an empty answer means that there is no feasible path.
    [[nodiscard]] constexpr bool proved() const noexcept
    {
        return complete() && guarantee == spprc::guarantee::exact;
    }
};

} // namespace boost::spprc

#endif

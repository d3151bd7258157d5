// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_PLAN_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_PLAN_HPP

#include <boost/graph/spprc/detail/core/config.hpp>

#include <array>
#include <cstddef>
#include <string_view>

namespace boost::spprc::detail
{

// What is known about a call. Its overload knows the first facts, and later ones show once the
// graph has been read. doc/architecture.md has the same rules as `plan_rules`, and a test compares
// them.
namespace fact
{
enum : unsigned
{
    none = 0,

    fast_call = 1U << 0U,
    dag_call = 1U << 1U,
    pulse_call = 1U << 2U,
    elementary_call = 1U << 3U,
    routing_problem = 1U << 4U,
    constrained_problem = 1U << 5U,
    road_problem = 1U << 6U,

    goal = 1U << 7U,
    distinct = 1U << 8U,
    described = 1U << 9U,
    strategies = 1U << 10U,
    pulse_parts = 1U << 11U, // something is given that only the pulse can follow

    acyclic = 1U << 12U,
    negative_cycle = 1U << 13U,
    tiny = 1U << 14U,
    lenient = 1U << 15U // the goal has a gap, or there is an effort
};
} // namespace fact

enum class search_loop : unsigned char
{
    priority_queue,
    topological_sweep,
    pulse,
    best_first, // the pulse, in an order of its own
    buckets
};

enum class bounding : unsigned char
{
    none,
    strategies,
    distances,
    lagrangian,
    resource_left,
    bounding_matrix,
    backward_labels
};

struct plan
{
    search_loop loop;
    bounding bounds;
    std::string_view method;
};

struct plan_rule
{
    unsigned calls; // any of these
    unsigned given; // and all of these
    unsigned missing; // and none of these
    plan chosen;
};

// The first that fits is the plan.
inline constexpr auto plan_rules = []
{
    using namespace fact;
    constexpr auto queue = search_loop::priority_queue;
    constexpr auto sweep = search_loop::topological_sweep;
    constexpr auto pulse = search_loop::pulse;
    constexpr auto first = search_loop::best_first;
    constexpr auto buckets = search_loop::buckets;
    constexpr unsigned walks = fast_call | dag_call | pulse_call;
    constexpr unsigned routes = elementary_call | routing_problem;
    constexpr unsigned pulses = fast_call | pulse_call | elementary_call;
    using b = bounding;
    return std::array< plan_rule, 22 > { {
        { routes, goal | described | acyclic, pulse_parts,
            { buckets, b::lagrangian, "buckets, Lagrangian bounds" } },
        { routes, goal | described | tiny, pulse_parts, { buckets, b::none, "buckets" } },
        { routes, goal | described, pulse_parts,
            { buckets, b::backward_labels, "buckets, bounds by backward labels" } },
        { routing_problem, none, none, { pulse, b::bounding_matrix, "pulse, bounding matrix" } },

        { constrained_problem, acyclic, distinct | pulse_parts,
            { first, b::lagrangian, "best first, Lagrangian bounds" } },
        { constrained_problem | road_problem, none, none,
            { pulse, b::distances, "pulse, bounds by distances" } },

        { walks, goal | described | lenient | acyclic, distinct | pulse_parts,
            { first, b::lagrangian, "best first, Lagrangian bounds" } },
        { walks, goal | described | lenient | negative_cycle, distinct | pulse_parts,
            { first, b::resource_left, "best first, bounds by the resource left" } },
        { walks, goal | described | lenient, distinct | pulse_parts,
            { first, b::distances, "best first, bounds by distances" } },
        { dag_call, described, none,
            { sweep, b::lagrangian, "topological sweep, Lagrangian bounds" } },
        { dag_call, strategies, none,
            { sweep, b::strategies, "topological sweep, the caller's strategies" } },
        { dag_call, none, none, { sweep, b::none, "topological sweep" } },

        { fast_call, described | acyclic, distinct,
            { queue, b::lagrangian, "priority queue, Lagrangian bounds" } },
        { fast_call, described | negative_cycle, distinct,
            { queue, b::resource_left, "priority queue, bounds by the resource left" } },
        { fast_call, described, distinct,
            { queue, b::distances, "priority queue, bounds by distances" } },
        { fast_call, strategies, distinct,
            { queue, b::strategies, "priority queue, the caller's strategies" } },
        { fast_call, none, distinct, { queue, b::none, "priority queue" } },

        { pulses, described | acyclic, none, { pulse, b::lagrangian, "pulse, Lagrangian bounds" } },
        { pulses, described | negative_cycle, none,
            { pulse, b::resource_left, "pulse, bounds by the resource left" } },
        { pulses, described, none, { pulse, b::distances, "pulse, bounds by distances" } },
        { pulses, strategies, none, { pulse, b::strategies, "pulse, the caller's strategies" } },
        { pulses, none, none, { pulse, b::none, "pulse" } },
    } };
}();

// The one place where the loop and the bounds are chosen.
constexpr plan choose_plan(unsigned facts) noexcept
{
    for (const plan_rule& rule : plan_rules)
        if ((facts & rule.calls) != 0 && (facts & rule.given) == rule.given
            && (facts & rule.missing) == 0)
            return rule.chosen;
    return { search_loop::pulse, bounding::none, {} };
}

} // namespace boost::spprc::detail

#endif

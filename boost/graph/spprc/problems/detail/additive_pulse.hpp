// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ADDITIVE_PULSE_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ADDITIVE_PULSE_HPP

#include <boost/graph/spprc/componentwise.hpp>
#include <boost/graph/spprc/described.hpp>
#include <boost/graph/spprc/detail/elementary/elementary_pulse.hpp>
#include <boost/graph/spprc/problems/detail/additive_problem.hpp>
#include <boost/graph/spprc/problems/pulse_settings.hpp>
#include <boost/graph/spprc/strategies/limited_memory.hpp>
#include <boost/graph/spprc/strategies/prune_by_bound.hpp>
#include <boost/graph/spprc/strategies/pulse_queue.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

// Runs the pulse engine on an additive_problem.

namespace boost::spprc::detail
{

// A label with room for N resources, or for any number if N is `dynamic`.
template < class Sum, std::size_t N > struct totals
{
    Sum cost;
    std::conditional_t< N == dynamic, std::vector< Sum >, std::array< Sum, N == dynamic ? 1 : N > >
        used;

    friend bool operator<(const totals& a, const totals& b) noexcept { return a.cost < b.cost; }
};

template < class Totals > auto& objective_at(Totals& t, std::size_t k) noexcept
{
    return k == 0 ? t.cost : t.used[k - 1];
}

inline constexpr auto first_weight = [](const auto& label) { return label.used[0]; };

// Less is better, but only once a resource has met its lower limit.
template < class Problem > struct additive_dominance
{
    const Problem& problem;
    bool enabled;

    template < class Totals > bool operator()(const Totals& a, const Totals& b) const noexcept
    {
        if (!enabled || a.cost > b.cost)
            return false;
        for (std::size_t k = 0; k < problem.rules.size(); ++k)
            if (a.used[k] != b.used[k]
                && (a.used[k] > b.used[k] || a.used[k] < problem.rules[k].lower))
                return false;
        return true;
    }
};

// Constant-time dominance for one resource. If labels leave each vertex in order of cost, the
// lightest so far is the only one that matters. Only exact sums on one thread keep that order.
class lightest_so_far
{
public:
    static constexpr bool needs_path_marks = false;
    static constexpr bool is_cheap = true;

    explicit lightest_so_far(arena& memory) : weights_(memory) { }

    bool reset(std::size_t vertex_count, unsigned)
    {
        return weights_.try_assign(vertex_count, unreachable< std::int64_t >);
    }
    template < class Label >
    BOOST_FORCEINLINE bool covers(const Label& label, std::size_t&) const noexcept
    {
        return weights_[label.index()] <= label.resources().used[0];
    }

    template < class Label >
    BOOST_FORCEINLINE bool admit(const Label& label, std::size_t& work) noexcept
    {
        if (covers(label, work))
            return false;
        weights_[label.index()] = label.resources().used[0];
        return true;
    }

private:
    buffer< std::int64_t > weights_;
};

// prune_infeasible for every resource of an additive_problem.
template < std::size_t N, class Problem > struct prune_by_needs : strategy
{
    const Problem& problem;
    bool enabled;

    template < class Label > BOOST_FORCEINLINE bool prune(const Label& label) const
    {
        for (std::size_t k = 0; enabled && k < (N <= 2 ? N : problem.rules.size()); ++k)
            if (problem.is_over(k, label.resources().used[k], label.index()))
                return true;
        return false;
    }
};

// forbid_cycles, unless walks are allowed.
struct maybe_forbid_cycles : strategy
{
    static constexpr bool needs_path_marks = true;

    bool enabled;

    template < class Label > bool prune(const Label& label) const
    {
        return enabled && label.path_visits(label.index());
    }
};

template < std::size_t N, class Problem > class additive_pulse
{
    using sum = typename Problem::sum;

public:
    using label = totals< sum, N >;
    using path = const path_step< id >*;

    explicit additive_pulse(const Problem& problem) : problem_(problem), first_ {}
    {
        if constexpr (N == dynamic)
            first_.used.resize(problem.rules.size());
        for (std::size_t k = 0; k < (std::min)(problem.rules.size(), first_.used.size()); ++k)
            problem.rules[k].arrive(first_.used[k], problem.source);
    }

    const label& first() const noexcept { return first_; }

    // Calls `search(model)`.
    template < class Dominance, class Search >
    void with_model(const Dominance& dominance, Search search) const
    {
        const extension extend { problem_ };
        const identity_index index;
        search(detail::make_model(static_cast< const csr_graph& >(problem_.g), index,
            problem_.source, first_, extend, dominance));
    }

    // The memory for run_best_first.
    auto rising_memory() const
    {
        budget& limits = problem_.work.shared();
        if constexpr (N == 1 && std::is_integral_v< sum >)
            return lightest_so_far(limits.memory());
        else
            return remember_rising< std::is_integral_v< sum > >::template make< label >(
                dominance_, limits);
    }

    // The fastest setting, on one thread. The strategies' bound must be the cost plus the distance
    // to the target. `done()` is called while the solutions' paths are still valid.
    template < class Memory, class Solutions, class Done, class... Strategies >
    void run_best_first(Memory&& memory, Solutions& solutions, bool passes_target, Done done,
        Strategies... strategies) const
    {
        run(dominance_, order_by_rising_bound(), memory, solutions,
            { problem_.target, passes_target }, done, strategies...);
    }

    // The arcs of the cheapest path below `to_beat`, by the search that serves any description.
    auto run_described(sum to_beat) const
    {
        // Waiting adds more than the arcs do, so a clock's minimum cannot be described.
        std::vector< limit > limits;
        for (const auto& rule : problem_.rules)
            limits.push_back(rule.lower > 0 && rule.windows.empty()
                    ? spprc::between(rule.lower, rule.upper)
                    : spprc::at_most(rule.upper));
        const auto& g = problem_.g;
        const auto cost = [&](id arc) { return g.weight(arc, 0); };
        const auto uses = [&](id arc)
        {
            return span< const typename std::decay_t< decltype(g) >::weight_type > { g.row(arc) + 1,
                g.row(arc) + g.columns() };
        };
        return paths(
            problem_.work.shared().settings().with(spprc::best(objective).below(to_beat).within(0),
                prune_by_needs< N, Problem > { {}, problem_, true },
                spprc::described(summed(&label::cost, cost), summed(&label::used, uses, limits))),
            [](auto&... arguments) { best_first< label >::run(arguments...); });
    }

    // Any of the published settings. The best walk may revisit a vertex only with replenishment.
    template < class Solutions, class Done, class... Strategies >
    void run_as_set(const pulse_settings& settings, bool dominance_is_sound, Solutions& solutions,
        unsigned threads, Done done, Strategies... strategies) const
    {
        const additive_dominance< Problem > dominance { problem_, dominance_is_sound };
        const auto remembered = limited_memory(
            dominance_is_sound ? settings.memory_size : 0, settings.rule, objective, first_weight);
        auto memory = remembered.template make< label >(dominance, problem_.work.shared());
        run(dominance, pulse_queue(settings.depth_limit, settings.order, objective, first_weight),
            memory, solutions, { problem_.target, false, threads }, done,
            maybe_forbid_cycles { {}, !Problem::replenishes }, strategies...);
    }

    // For lower limits, and for cycles that cost nothing but rounding. There a label may stand in
    // for another only if it has used up no vertex that the other needs. Returns the arcs of a path
    // below `to_beat`.
    auto run_with_visited_sets(sum to_beat) const
    {
        // Below a lower limit labels hardly ever dominate, so walks that go to and fro would be
        // legion.
        const auto forbid_turning_back = [&g = problem_.g](state_space& space)
        {
            for (id v = 0; v < g.size(); ++v)
                for (const auto& in : g.into(v))
                    space.remember(v, in.tail);
        };
        return paths(problem_.work.shared().settings().with(spprc::best(objective).below(to_beat),
                         order_by_promise(), prune_by_needs< N, Problem > { {}, problem_, true },
                         prune_by_bound(objective, problem_.cheapest)),
            [&](auto&... arguments) { elementary_pulse::run(arguments..., forbid_turning_back); });
    }

    // The paths, as arcs from the source, that
    // `algorithm(model, output, allocator, visitor, settings, budget)` finds.
    template < class Options, class Algorithm >
    std::vector< std::vector< id > > paths(const Options& settings, Algorithm algorithm) const
    {
        std::vector< std::vector< id > > found;
        std::vector< label > ends;
        all_paths_output< csr_graph, label > output(problem_.target, found, ends);
        default_r_c_shortest_paths_allocator allocator;
        default_r_c_shortest_paths_visitor visitor;
        with_model(componentwise(&label::cost, &label::used,
                       where(additive_dominance< Problem > { problem_, true })),
            [&](const auto& model)
            { algorithm(model, output, allocator, visitor, settings, problem_.work.shared()); });
        output.commit(0);
        for (auto& arcs : found)
            std::reverse(arcs.begin(), arcs.end());
        return found;
    }

private:
    struct extension
    {
        const Problem& problem;

        BOOST_FORCEINLINE bool operator()(const csr_graph& g, label& to, const label&, id arc) const
        {
            to.cost += problem.g.weight(arc, 0);
            if constexpr (Problem::replenishes && std::is_integral_v< sum >)
                if (BOOST_UNLIKELY(to.cost >= largest_sum))
                    overflow("the sum of the costs along a walk");
            for (std::size_t k = 0; k < (N <= 2 ? N : problem.rules.size()); ++k)
                if (!problem.advance(k, to.used[k], arc)
                    || (g.heads[arc] == problem.target && to.used[k] < problem.rules[k].lower))
                    return false;
            return true;
        }
    };

    template < class Dominance, class Order, class Memory, class Solutions, class Done,
        class... Strategies >
    void run(const Dominance& dominance, const Order& order, Memory& memory, Solutions& solutions,
        pulse_setup setup, Done done, Strategies... strategies) const
    {
        with_model(dominance,
            [&](const auto& model)
            {
                detail::run_pulse(model, bare_labels(model), order, memory,
                    strategy_list< Strategies... > { { strategies... } }, solutions, setup,
                    problem_.work.shared(), done);
            });
    }

    static constexpr auto dominance_ = componentwise(&label::cost, &label::used);

    const Problem& problem_;
    label first_;
};

} // namespace boost::spprc::detail

#endif

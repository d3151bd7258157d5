// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_PARETO_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_PARETO_SHORTEST_PATHS_HPP

#include <boost/graph/spprc/problems/detail/apex_merging.hpp>
#include <boost/graph/spprc/problems/detail/cheapest_feasible.hpp>
#include <boost/graph/spprc/problems/detail/query.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <tuple>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost::spprc
{

/// For `options.with(...)` in pareto_shortest_paths: fewer paths, sooner. For every point of the
/// exact front, some path is at most 1 + `epsilon` times as large in each objective. No weight may
/// be negative.
struct approximate
{
    static constexpr const char* part_name = "approximate";

    double epsilon;

    explicit approximate(double e) : epsilon(e)
    {
        if (!(e >= 0 && e < 1e100))
            detail::reject("approximate(epsilon) needs a finite number that is not negative");
    }
};

namespace detail
{

// A* on labels (Mandow and Perez-de-la-Cruz, 2010), as a strategy of the pulse. Labels leave in the
// order of the first objective's bound, so a label that leaves the target is final, and prunes all
// whose best case it covers.
template < std::size_t N, class Problem > class pareto_search
{
    using sum = typename Problem::sum;
    using engine = additive_pulse< N, Problem >;
    using label = typename engine::label;

public:
    // `merged` are the epsilons of apex_merging.
    pareto_search(const Problem& p, sum most_cost, double epsilon, std::vector< double > merged,
        bool has_free_cycle)
        : p_(p), most_cost_(most_cost), epsilon_(epsilon), has_free_cycle_(has_free_cycle),
          memory_(engine_, p, std::move(merged))
    {
    }

    csr_paths< sum > run()
    {
        no_solutions none;
        engine_.run_best_first(
            memory_, none, true, [] {}, prune_by_bound(objective, p_.cheapest), rule { {}, *this });

        for (auto& [end, arcs] : found_)
            if (memory_.merges())
                end = without_cycles(arcs);
        // Of two paths with the same first objective, the worse may have come first.
        std::vector< std::pair< label, std::size_t > > keys;
        for (const auto& each : found_)
            keys.emplace_back(each.first, keys.size());
        for (std::size_t k = p_.rules.size() + 1; k-- != 0;)
            sort_by_objective(keys, k);
        arena unlimited;
        front filter(unlimited);
        csr_paths< sum > paths;
        for (auto& [key, i] : keys)
            if (auto& [end, arcs] = found_[i]; filter.admit(point { key }, rule_))
                paths.push_back({ end.cost, { end.used.data(), end.used.data() + p_.rules.size() },
                    std::move(arcs) });
        return paths;
    }

private:
    using dominance = decltype(componentwise(&label::cost, &label::used));
    using front = typename rising_slot< label, dominance, std::is_integral_v< sum > >::type;

    // A container as a front reads it.
    struct point
    {
        label& value;
        mutable id number = 0;

        label& resources() const noexcept { return value; }
        label& stored() const noexcept { return value; }
        id& ticket() const noexcept { return number; }
    };

    struct no_solutions
    {
        static constexpr bool excludes(sum) noexcept { return false; }
        template < class... Args > static void offer(const Args&...) noexcept { }
    };

    struct rule : strategy
    {
        pareto_search& search;

        template < class Label > BOOST_FORCEINLINE bool prune(const Label& l) const
        {
            return search.is_hopeless(l)
                || (BOOST_UNLIKELY(search.has_free_cycle_) && closes_a_cycle(l.last_step()))
                || (search.memory_.merges() && search.memory_.absorbs(l));
        }

        template < class Label > BOOST_FORCEINLINE bool prune_on_leaving(const Label& l) const
        {
            if (search.is_hopeless(l))
                return true;
            if (l.at_target() && search.memory_.merges())
                l.resources().used = search.memory_.representative().used;
            if (l.at_target() && search.solutions_.admit(point { l.resources() }, search.rule_))
                search.found_.emplace_back(
                    l.resources(), detail::edges_from_source(&l.last_step()));
            return l.at_target();
        }
    };

    // A stable sort, in which values that are the same within the tolerance become equal.
    template < class Keys > void sort_by_objective(Keys& keys, std::size_t k) const
    {
        const auto before = [k](const auto& a, const auto& b)
        { return objective_at(a.first, k) < objective_at(b.first, k); };
        if constexpr (std::is_floating_point_v< sum >)
        {
            std::vector< sum* > values;
            values.reserve(keys.size());
            for (auto& key : keys)
                values.push_back(&objective_at(key.first, k));
            std::sort(values.begin(), values.end(), [](sum* a, sum* b) { return *a < *b; });
            for (std::size_t i = 1; i < values.size(); ++i)
                if (*values[i] - *values[i - 1] <= grace(*values[i], p_.g.tolerance_of(k)))
                    *values[i] = *values[i - 1];
        }
        std::stable_sort(keys.begin(), keys.end(), before);
    }

    // A representative can come back to a vertex, for the sake of the paths that it stands for.
    label without_cycles(std::vector< id >& arcs) const
    {
        std::unordered_map< id, std::size_t > last_exit;
        for (std::size_t i = 0; i < arcs.size(); ++i)
            last_exit[i == 0 ? p_.source : p_.g.heads[arcs[i - 1]]] = i;
        std::vector< id > kept;
        label end = engine_.first();
        for (id v = p_.source; v != p_.target; v = p_.g.heads[kept.back()])
        {
            end.cost += p_.g.weight(kept.emplace_back(arcs[last_exit[v]]), 0);
            for (std::size_t k = 0; k < p_.rules.size(); ++k)
                end.used[k] += p_.g.weight(kept.back(), k + 1);
        }
        arcs = std::move(kept);
        return end;
    }

    static bool closes_a_cycle(const path_step< id >& last) noexcept
    {
        const path_step< id >* step = last.previous;
        while (step != nullptr && step->index != last.index)
            step = step->previous;
        return step != nullptr;
    }

    template < class Label > BOOST_FORCEINLINE bool is_hopeless(const Label& l)
    {
        label best = l.resources();
        best.cost = optimistic_sum(
            best.cost, p_.cheapest.distance(l.index()), cancelling_in(p_.cheapest));
        for (std::size_t k = 0; k < (N <= 2 ? N : p_.rules.size()); ++k)
        {
            if (!p_.lightest[k].reaches(l.index())
                || (best.used[k] = optimistic_sum(best.used[k], p_.lightest[k].distance(l.index())))
                    > p_.rules[k].upper)
                return true;
            if (epsilon_ != 0)
                best.used[k] += static_cast< sum >((std::min)(
                    static_cast< double >(best.used[k]) * epsilon_ * (1 - 1e-12), 0x1p60));
        }
        return best.cost > most_cost_ || solutions_.covers(point { best }, rule_);
    }

    const Problem& p_;
    sum most_cost_;
    double epsilon_;
    bool has_free_cycle_;
    engine engine_ { p_ };
    apex_merging< engine, Problem > memory_;
    dominance dominance_ = componentwise(&label::cost, &label::used);
    dominance_rule< dominance > rule_ = detail::make_rule(dominance_, p_.work.shared().settings());
    front solutions_ { p_.work.memory() };
    std::vector< std::pair< label, std::vector< id > > > found_;
};

template < class Options > struct pareto_problem
{
    static_assert(has_only_parts< Options, approximate >,
        "pareto_shortest_paths: options.with(...) takes approximate(epsilon)");

    const std::vector< limit >& limits;
    const Options& settings;

    static constexpr unsigned facts = fact::road_problem;
    reach needs() const
    {
        reach found = detail::reach_within(
            limits.data() + (limits.empty() ? 0 : 1), limits.data() + limits.size());
        return found.is_a_front = true, found;
    }
    static bool needs_only_totals() noexcept { return true; }
    double epsilon() const
    {
        return detail::part_or< approximate >(settings, approximate(0)).epsilon;
    }

    template < class Csr >
    csr_paths< typename Csr::sum > operator()(const Csr& g, id s, id t, budget& shared) const
    {
        using sum = typename Csr::sum;
        const std::size_t objectives = (std::max)(g.columns(), g.heads.empty() ? limits.size() : 1);
        if (!limits.empty() && limits.size() != objectives)
            reject("the edges have " + std::to_string(objectives) + " objectives, but there are "
                + std::to_string(limits.size()) + " limits");
        if (std::any_of(limits.begin(), limits.end(),
                [](const limit& l)
                { return !l.windows.empty() || l.lower.as_value< double >() > 0; }))
            reject("pareto_shortest_paths takes only limits from at_most");
        if (epsilon() != 0)
        {
            g.require_non_negative(0, "an objective of an approximate front");
            shared.settle_for(guarantee::approximation);
        }

        meter work(shared);
        additive_problem< Csr, false > p(g, s, t, work);
        for (std::size_t c = 1; c < objectives; ++c)
            p.add_resource(limits.empty() ? limit() : limits[c]);
        if (!p.start_cheapest()
            || !(p.can_fall(0) ? p.grow_cheapest_between() : p.grow_cheapest_to_source())
            || !p.cheapest.reaches(s))
            return {};
        const auto cheapest = p.follow(p.cheapest);
        // With two objectives, no point is heavier than the cheapest path.
        if (cheapest && objectives == 2)
            p.rules[0].upper = cheapest->resources[0];

        const sum most = limits.empty()
            ? top< sum >
            : limits[0].upper.template as_upper< sum >(g.tolerance_of(0));
        csr_paths< sum > front;
        if (s != t && !p.rules.empty() && p.grow_lightest()
            && (p.can_fall(0) || p.grow_cheapest_within_limit(unreachable< sum >)))
            front = search(p, most);
        if (front.empty() && cheapest)
            front.push_back(*cheapest);

        detail::erase_if(front, [&](const auto& path) { return path.objective > most; });
        return front;
    }

    // Labels get the smallest of a few fixed sizes that holds the objectives.
    template < class Problem > auto search(const Problem& p, typename Problem::sum most_cost) const
    {
        bool has_free_cycle = false;
        if constexpr (std::is_floating_point_v< typename Problem::sum >)
            has_free_cycle = p.can_fall(0) && !p.between.is_acyclic()
                && detail::may_have_free_cycle(p.g, p.cheapest, p.work.memory());
        // A representative must keep the limits wherever one of its paths does.
        std::vector< double > merged(
            epsilon() == 0 ? 0 : p.rules.size() + 1, epsilon() * (1 - 1e-6));
        for (std::size_t k = 0; k < merged.size() && k < limits.size(); ++k)
            merged[k] = limits[k].upper.template as_upper< double >(0) < p.g.facts[k].longest_path
                ? 0
                : merged[k];
        const auto run = [&](auto size)
        {
            return pareto_search< decltype(size)::value, Problem >(
                p, most_cost, epsilon(), merged, has_free_cycle)
                .run();
        };
        constexpr std::size_t columns = std::decay_t< decltype(p.g) >::static_columns;
        if constexpr (columns != dynamic)
            return run(label_size< (std::max)(columns, std::size_t(2)) - 1 >());
        else
            return p.rules.size() == 1 ? run(label_size< 1 >())
                : p.rules.size() == 2  ? run(label_size< 2 >())
                : p.rules.size() <= 4  ? run(label_size< 4 >())
                                       : run(label_size< dynamic >());
    }

    template < std::size_t N > using label_size = std::integral_constant< std::size_t, N >;

    template < class Solution > Solution with_factor(Solution found) const
    {
        found.factor = 1 + epsilon();
        return found;
    }
};

} // namespace detail

/// One path for each point of the Pareto front of all the graph's columns, in lexicographic order.
/// A path's `objective` is the first, and its `resources` are the others. `limits` is empty, or has
/// an at_most for each objective.
///
/// Only the first objective may be negative. A cycle that lowers it throws `negative_cycle_error`.
template < class Graph, class Storage, class Options = options >
auto pareto_shortest_paths(const prepared_graph< Graph, Storage >& graph,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, const std::vector< limit >& limits = {},
    const Options& settings = {})
{
    const detail::pareto_problem< Options > problem { limits, settings };
    return problem.with_factor(detail::query_prepared(graph, s, t, settings, problem));
}

/// The same, for one query. `objectives` gives each edge a range of numbers.
template < class Graph, class ObjectiveMap, class Options = options >
auto pareto_shortest_paths(const Graph& g, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, const ObjectiveMap& objectives,
    const std::vector< limit >& limits = {}, const Options& settings = {})
{
    const detail::pareto_problem< Options > problem { limits, settings };
    return problem.with_factor(detail::query_nearby(g, s, t, settings, problem, objectives));
}

} // namespace boost::spprc

#endif

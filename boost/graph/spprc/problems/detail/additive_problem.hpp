// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ADDITIVE_PROBLEM_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ADDITIVE_PROBLEM_HPP

#include <boost/graph/spprc/detail/core/threads.hpp>
#include <boost/graph/spprc/detail/csr/distance_tree.hpp>
#include <boost/graph/spprc/detail/csr/negative_costs.hpp>
#include <boost/graph/spprc/detail/csr/weighted_csr.hpp>
#include <boost/graph/spprc/problems/detail/query.hpp>
#include <boost/graph/spprc/problems/detail/resource_rule.hpp>
#include <boost/graph/spprc/problems/limit.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost::spprc::detail
{

// A cost in column 0 and resources in the next, with the trees that bound them. If `Replenishes`,
// there is one resource, and an arc that is not zero in column 2 resets it before it is travelled.
template < class Csr, bool Replenishes > struct additive_problem
{
    using sum = typename Csr::sum;
    using tree = distance_tree< sum >;
    using entry = typename tree::entry;
    static constexpr bool replenishes = Replenishes;

    const Csr& g;
    id source, target;
    meter& work;
    std::vector< resource_rule< sum > > rules;
    tree cheapest { work.memory() }; // along: the need of resource 0
    buffer< tree > lightest { work.memory() }; // for each resource its need; along: the cost
    s_t_subgraph between { work.memory() }; // after find_between()
    bool knows_between = false;

    additive_problem(const Csr& csr, id s, id t, meter& m) : g(csr), source(s), target(t), work(m)
    {
        g.require_safe_sums(0, "the costs");
    }

    bool can_fall(std::size_t column) const noexcept
    {
        return column < g.facts.size() && g.facts[column].least < 0;
    }

    bool find_between()
    {
        return knows_between = knows_between || between.find(g, source, target, work);
    }

    // For a resource that may be negative on an arc, though not round a cycle. False at a limit.
    bool add_signed_resource(const limit& given)
    {
        const std::size_t column = rules.size() + 1;
        if (!can_fall(column))
            return add_resource(given), true;
        g.require_safe_sums(column, "a resource");
        resource_rule< sum >& rule = rules.emplace_back(given, g, column);
        if (given.lower.template as_value< double >() != 0
            && given.lower.template as_value< double >() != bottom< double >)
            reject("resource " + std::to_string(column)
                + " is negative on some edge, so it can have no lower limit");
        rule.lower = bottom< sum >;
        rule.can_fall = true;
        tree totals(work.memory());
        const auto refuse = [&](id v) { BOOST_THROW_EXCEPTION(resource_cycle_error(v, column)); };
        return find_between() && totals.start(g.size(), target, 0, 0)
            && detail::grow_with_negative_costs(
                g, between, totals, [](const entry&, id, id) { return sum(0); }, work, refuse,
                column);
    }

    void add_resource(const limit& given, bool for_any_walk = false)
    {
        const std::size_t column = rules.size() + 1;
        g.require_non_negative(column, "a resource");
        g.require_safe_sums(column, "a resource");
        rules.emplace_back(given, g, column, for_any_walk);
    }

    bool resets([[maybe_unused]] id arc) const noexcept
    {
        if constexpr (Replenishes)
            return g.row(arc)[2] != 0;
        else
            return false;
    }

    BOOST_FORCEINLINE bool advance(std::size_t k, sum& used, id arc) const noexcept
    {
        used = (resets(arc) ? 0 : used) + g.weight(arc, k + 1);
        return rules[k].arrive(used, g.heads[arc]);
    }

    // Before a replenishment arc nothing is needed, provided that the way on is feasible at all.
    BOOST_FORCEINLINE sum need_before(
        std::size_t k, sum need_at_head, id arc, id tail) const noexcept
    {
        const sum need = rules[k].need_at(tail, need_at_head + g.weight(arc, k + 1));
        return resets(arc) && need != unreachable< sum > ? 0 : need;
    }

    sum need_along_cheapest(const entry& head, id arc, id tail) const noexcept
    {
        return rules.empty() ? 0 : need_before(0, head.along, arc, tail);
    }

    bool start_cheapest()
    {
        return cheapest.start(g.size(), target, 0, rules.empty() ? 0 : rules[0].need_at(target, 0));
    }

    template < class Usable, class Radius > bool grow_cheapest(Usable usable, Radius radius)
    {
        return cheapest.grow(
            work,
            [&](id v, const entry& here)
            {
                for (const auto& in : g.into(v))
                    if (const sum distance = here.distance + g.weight(in.arc, 0);
                        cheapest.improves(in.tail, distance) && usable(in.arc, in.tail, v))
                        cheapest.improve(in.tail,
                            { distance, need_along_cheapest(here, in.arc, in.tail), in.arc });
            },
            radius);
    }

    bool grow_cheapest_to_source()
    {
        return grow_cheapest(
            [](id, id, id) { return true; }, [this] { return cheapest.distance(source); });
    }

    // Through the vertices from which the first limit can be kept. It needs `grow_lightest`.
    bool grow_cheapest_within_limit(sum radius)
    {
        return grow_cheapest(
            [this](id, id tail, id) { return lightest[0].reaches(tail); }, [=] { return radius; });
    }

    // The whole tree, whatever the signs. Throws at a negative cycle.
    bool grow_cheapest_between()
    {
        const auto along = [this](const entry& head, id arc, id tail)
        { return need_along_cheapest(head, arc, tail); };
        return find_between()
            && (g.heads.empty()
                || detail::grow_with_negative_costs(g, between, cheapest, along, work));
    }

    // The needs of all resources, on as many threads as are allowed. False if the source cannot
    // meet one, or a limit struck.
    bool grow_lightest()
    {
        lightest.reserve(rules.size());
        while (lightest.size() < rules.size())
            lightest.emplace_back(work.memory());
        std::atomic< bool > is_feasible { true };
        const std::size_t threads = g.size() < 4096
            ? 1
            : std::clamp(
                rules.size(), std::size_t(1), std::size_t(thread_count(work.shared().settings())));
        thread_team(work.shared())
            .run(static_cast< unsigned >(threads),
                [&](unsigned thread)
                {
                    meter own(work.shared());
                    for (std::size_t k = thread; k < rules.size() && is_feasible; k += threads)
                        if (sum at_start = 0; !grow_needs(k, own) || !lightest[k].reaches(source)
                            || !rules[k].arrive(at_start, source))
                            is_feasible = false;
                });
        return is_feasible;
    }

    // Stops by itself at the budget, beyond which the need is "unreachable".
    bool grow_needs(std::size_t k, meter& own)
    {
        tree& needs = lightest[k];
        if (!needs.start(g.size(), target, rules[k].need_at(target, 0), 0))
            return false;
        // Rounding must not lower a need each time round a cycle that adds nothing.
        const sum noise = std::is_integral_v< sum > || !rules[k].can_fall
            ? 0
            : static_cast< sum >(g.tolerance_of(k + 1) * g.facts[k + 1].longest_path);
        needs.note_negative(
            static_cast< sum >(-static_cast< double >(noise) * g.size() / slack< double >));
        const auto relax = [&](id v, const entry& here, auto improve)
        {
            for (const auto& in : g.into(v))
                if (const sum need = need_before(k, here.distance, in.arc, in.tail);
                    needs.improves(in.tail, need + noise)
                    && (!knows_between || between.contains(in.tail)))
                    improve(in.tail,
                        entry { need, Replenishes ? 0 : here.along + g.weight(in.arc, 0), in.arc });
        };
        if (!knows_between || !between.is_acyclic())
            return needs.grow(own,
                [&](id v, const entry& here)
                { relax(v, here, [&](id u, const entry& better) { needs.improve(u, better); }); });
        for (const id v : between.from_target())
            if (needs.reaches(v))
                relax(v, needs[v], [&](id u, const entry& better) { needs.overwrite(u, better); });
        return own.proceed(g.heads.size());
    }

    // Whether a label that has used this much at v cannot keep the limit.
    BOOST_FORCEINLINE bool is_over(std::size_t k, sum used, std::size_t v) const noexcept
    {
        return !lightest[k].reaches(v)
            || optimistic_sum(used, lightest[k].distance(v),
                   static_cast< double >(lightest[k].most_negative()))
            > rules[k].upper;
    }

    // Cost and resources along these arcs, if they are feasible. With replenishment the resource
    // reported is the most that was ever used.
    std::optional< solution_path< id, sum > > evaluate(std::vector< id > arcs) const
    {
        solution_path< id, sum > path { 0, std::vector< sum >(rules.size()), std::move(arcs) };
        for (const id arc : path.edges)
            path.objective += g.weight(arc, 0);
        for (std::size_t k = 0; k < rules.size(); ++k)
        {
            sum used = 0;
            bool feasible = rules[k].arrive(used, source);
            path.resources[k] = used;
            for (std::size_t i = 0; feasible && i < path.edges.size(); ++i)
            {
                feasible = advance(k, used, path.edges[i]);
                path.resources[k] = Replenishes ? (std::max)(path.resources[k], used) : used;
            }
            if (!feasible || used < rules[k].lower)
                return std::nullopt;
        }
        return path;
    }

    std::optional< solution_path< id, sum > > follow(const tree& paths) const
    {
        if (!paths.reaches(source))
            return std::nullopt;
        std::vector< id > arcs;
        for (id v = source; v != target; v = g.heads[arcs.back()])
            arcs.push_back(paths.next_edge(v));
        return evaluate(std::move(arcs));
    }
};

} // namespace boost::spprc::detail

#endif

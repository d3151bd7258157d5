// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_CHEAPEST_FEASIBLE_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_CHEAPEST_FEASIBLE_HPP

#include <boost/graph/spprc/detail/bounds/priced_trees.hpp>
#include <boost/graph/spprc/detail/csr/negative_costs.hpp>
#include <boost/graph/spprc/detail/pulse/incumbent.hpp>
#include <boost/graph/spprc/problems/detail/additive_pulse.hpp>
#include <boost/graph/spprc/strategies/path_completion.hpp>
#include <boost/graph/spprc/strategies/prune_by_bound.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

// The cheapest feasible path of an additive_problem. Each reverse search goes only as far as it
// must: by cost until the source, which is often the answer; by each resource until its budget;
// and by cost again until the best path known.
template < class Problem > class cheapest_feasible
{
    using sum = typename Problem::sum;
    using entry = typename Problem::entry;

public:
    cheapest_feasible(Problem& problem, const pulse_settings& settings)
        : p_(problem), settings_(settings)
    {
    }

    // `Tunable` says whether the settings can be anything but the default.
    template < bool Tunable > csr_paths< sum > solve()
    {
        if (p_.source == p_.target && !p_.can_fall(0))
            consider(p_.evaluate({}));
        else if (find_bounds())
            search< Tunable >();
        return best_ ? csr_paths< sum > { std::move(*best_) } : csr_paths< sum >();
    }

private:
    bool has_lower_limits() const
    {
        return std::any_of(
            p_.rules.begin(), p_.rules.end(), [](const auto& rule) { return rule.lower > 0; });
    }
    bool is_acyclic() const { return p_.knows_between && p_.between.is_acyclic(); }

    // On the cheapest path. It proves a cycle without a look at the whole graph.
    bool has_two_way_arc() const
    {
        const auto& g = p_.g;
        for (id v = p_.source; v != p_.target; v = g.heads[p_.cheapest.next_edge(v)])
            for (const auto& in : g.into(v))
                if (in.tail == g.heads[p_.cheapest.next_edge(v)])
                    return true;
        return false;
    }

    sum to_beat() const { return best_ ? best_->objective : unreachable< sum >; }

    void consider(std::optional< solution_path< id, sum > > path)
    {
        if (path && path->objective < to_beat())
            best_ = std::move(path);
    }

    void consider_arcs(const std::vector< std::vector< id > >& paths)
    {
        for (const auto& arcs : paths)
            consider(p_.evaluate(arcs));
    }

    // False if no search is needed, or a limit forbids it.
    bool find_bounds()
    {
        const bool negative = p_.can_fall(0);
        if (!p_.start_cheapest() || (has_lower_limits() && !p_.find_between())
            || !(negative ? p_.grow_cheapest_between() : p_.grow_cheapest_to_source()))
            return false;
        const bool trivial = p_.source == p_.target || p_.rules.empty();
        if (settings_.path_completion || trivial)
            consider(p_.follow(p_.cheapest));
        if (best_ || trivial || !p_.cheapest.reaches(p_.source))
            return false;

        if (!Problem::replenishes && !has_two_way_arc() && !p_.find_between())
            return false;
        if constexpr (std::is_floating_point_v< sum >)
            has_free_cycle_ = !is_acyclic()
                && (std::any_of(p_.rules.begin(), p_.rules.end(),
                        [](const auto& rule) { return rule.can_fall; })
                    || (negative
                        && detail::may_have_free_cycle(p_.g, p_.cheapest, p_.work.memory())));

        if (!p_.grow_lightest())
            return false;
        // With replenishment, the lightest ways on can lead round in a circle.
        for (std::size_t k = 0;
             k < p_.rules.size() && settings_.path_completion && !Problem::replenishes; ++k)
            consider(p_.follow(p_.lightest[k]));
        if constexpr (Problem::replenishes)
            return bound_cost_on_usable_arcs();
        return negative || p_.grow_cheapest_within_limit(to_beat());
    }

    // The preprocessing of Smith, Boland and Waterer (2012): an arc is of no use if even the
    // lightest way to it leaves too little for the lightest way on.
    bool bound_cost_on_usable_arcs()
    {
        distance_tree< sum > arrivals(p_.work.memory());
        const auto usable_with = [this](sum& used, id arc, id head)
        {
            return p_.advance(0, used, arc)
                && optimistic_sum(used, p_.lightest[0].distance(head)) <= p_.rules[0].upper;
        };
        const auto forward = [&](id v, const entry& here)
        {
            for (id arc = p_.g.first_out[v]; arc != p_.g.first_out[v + 1]; ++arc)
                if (sum used = here.distance; usable_with(used, arc, p_.g.heads[arc])
                    && arrivals.improves(p_.g.heads[arc], used))
                    arrivals.improve(p_.g.heads[arc], { used, 0, arc });
        };
        const auto usable = [&](id arc, id tail, id head)
        {
            sum used = arrivals.distance(tail);
            return arrivals.reaches(tail) && usable_with(used, arc, head);
        };
        return arrivals.start(p_.g.size(), p_.source, 0, 0) && arrivals.grow(p_.work, forward)
            && p_.start_cheapest() && p_.grow_cheapest(usable, [] { return unreachable< sum >; });
    }

    // Labels get the smallest of a few fixed sizes that holds the resources.
    template < bool Tunable > void search()
    {
        constexpr std::size_t columns = std::decay_t< decltype(p_.g) >::static_columns;
        constexpr std::size_t known = Problem::replenishes ? 1
            : columns == dynamic                           ? dynamic
                                 : (std::max)(columns, std::size_t(2)) - 1;
        if constexpr (!Tunable && !Problem::replenishes)
        {
            if (p_.work.shared().plan(is_acyclic() ? fact::acyclic : fact::none).loop
                == search_loop::best_first)
                return consider_arcs(additive_pulse< known, Problem >(p_).run_described(to_beat()));
            if (has_lower_limits() || has_free_cycle_)
                return consider_arcs(
                    additive_pulse< known, Problem >(p_).run_with_visited_sets(to_beat()));
        }
        if constexpr (known != dynamic)
            pulse< known, Tunable >();
        else if (p_.rules.size() == 1)
            pulse< 1, Tunable >();
        else if (p_.rules.size() > 12 || Tunable)
            pulse< dynamic, true >();
        else if constexpr (!Tunable)
            p_.rules.size() == 2       ? pulse< 2, false >()
                : p_.rules.size() <= 4 ? pulse< 4, false >()
                                       : pulse< 12, false >();
    }

    template < std::size_t N, bool AsSet > void pulse()
    {
        const additive_pulse< N, Problem > engine(p_);
        incumbent< sum, const path_step< id >* > found(to_beat(), settings_.bounds);
        const auto done = [&]
        {
            if (found.path())
                consider(p_.evaluate(detail::edges_from_source(*found.path())));
        };
        // The trees carry resource 0 only, so with more of them a completion is a poor guess.
        const bool completes = settings_.path_completion && (AsSet || N == 1);
        const auto cheapest_fits = [&, completes](const auto& label)
        {
            return completes
                && optimistic_sum(label.resources().used[0], p_.cheapest[label.index()].along)
                <= p_.rules[0].upper;
        };
        const auto lightest_improves = [&, completes](const auto& label)
        {
            return !Problem::replenishes && completes
                && found.improved_by(label.resources().cost + p_.lightest[0][label.index()].along);
        };
        const prune_by_needs< N, Problem > feasibility { {}, p_, settings_.infeasibility };
        const prune_by_bound bound(objective, p_.cheapest);
        const path_completion along_cheapest(p_.cheapest, completion::conclusive, cheapest_fits);
        const path_completion along_lightest(
            p_.lightest[0], completion::tentative, lightest_improves);

        if constexpr (AsSet)
        {
            // Cutting a cycle out of a path can take it below a lower limit. So where there are
            // cycles the pulse has no dominance, and enumerates, depth first.
            const bool dominance_is_sound = !has_lower_limits() || is_acyclic();
            pulse_settings settings = settings_;
            settings.depth_limit = dominance_is_sound || settings.depth_limit != 1
                ? settings.depth_limit
                : unlimited;
            engine.run_as_set(settings, dominance_is_sound, found,
                thread_count(p_.work.shared().settings()), done, feasibility, bound, along_cheapest,
                along_lightest);
        }
        else if constexpr (N == 1)
            engine.run_best_first(engine.rising_memory(), found, false, done, feasibility, bound,
                along_cheapest, along_lightest);
        else
        {
            priced_trees< Problem > prices(p_);
            engine.run_best_first(engine.rising_memory(), found, false, done, feasibility, bound,
                typename priced_trees< Problem >::rule { {}, prices });
        }
    }

    Problem& p_;
    const pulse_settings& settings_;

    bool has_free_cycle_ = false; // then cycles have to be forbidden
    std::optional< solution_path< id, sum > > best_;
};

} // namespace boost::spprc::detail

#endif

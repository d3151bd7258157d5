// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ROBUST_SEARCH_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ROBUST_SEARCH_HPP

#include <boost/graph/pulse_search.hpp>
#include <boost/graph/spprc/detail/core/holders.hpp>
#include <boost/graph/spprc/detail/csr/distance_tree.hpp>
#include <boost/graph/spprc/detail/pulse/incumbent.hpp>
#include <boost/graph/spprc/problems/detail/query.hpp>
#include <boost/graph/spprc/problems/detail/scenario_kernels.hpp>
#include <boost/graph/spprc/strategies/forbid_cycles.hpp>
#include <boost/graph/spprc/strategies/limited_memory.hpp>
#include <boost/graph/spprc/strategies/pulse_queue.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <numeric>

namespace boost::spprc::detail
{

// The bw-robust pulse (Duque and Medaglia, 2019). A label's `cost` is the number of scenarios in
// which it is already sure to miss the target, and the search minimises that.
//
// A row of sums is as long as there are scenarios, so a label that arrives only looks at its
// parent's row and the arc's. It gets a row of its own if it survives.
template < class Csr, class Lane > class robust_search
{
    using row = buffer< Lane >;

    struct label
    {
        std::int64_t cost;
        double mean; // of the sums
        box< row > sums;
    };

public:
    robust_search(const Csr& g, id source, id target, Lane b, Lane w, budget& limits)
        : g_(g), source_(source), target_(target), n_(g.columns()), b_(b), w_(w), limits_(limits),
          isa_(usable_instruction_set(limits.settings().widest_instruction_set)),
          rest_(limits.memory()), mean_of_arc_(limits.memory()), by_mean_(limits.memory()),
          original_(limits.memory())
    {
    }

    csr_paths< typename Csr::sum > solve()
    {
        incumbent< std::int64_t, const path_step< id >* > found(
            static_cast< std::int64_t >(n_) + 1);
        if (meter work(limits_);
            !find_mean_distances(work) || !find_scenario_distances(work) || !sort_arcs(work))
            return {};

        // Few scenarios make dominance strong and rows small, so the search goes best first and
        // remembers all. With many it goes depth first, as published, and holds only a few rows.
        const bool few = n_ <= 16;
        const auto promise = [this](const auto& l)
        {
            return static_cast< double >(l.resources().cost)
                - 1 / (2 + l.resources().mean + by_mean_.distance(l.index()));
        };
        const auto order = pulse_queue(few ? 1 : unlimited, promise);
        const auto remembered = limited_memory(few ? unlimited
                : n_ <= 1024                       ? 8
                                                   : 2,
            memory_rule::elitist, &label::mean, &label::cost);
        const auto dominance = [](const label& a, const label& b)
        {
            return a.mean <= b.mean
                && std::equal(a.sums.get().begin(), a.sums.get().end(), b.sums.get().begin(),
                    std::less_equal<>());
        };
        const auto extend = [this](const csr_graph&, label& to, const label&, id arc)
        {
            to.mean += mean_of_arc_[original_[arc]];
            return true;
        };
        const label first { 0, 0, { limits_.memory(), row(limits_.memory(), n_, Lane(0)) } };
        const identity_index index;
        const auto model = detail::make_model(sorted_, index, source_, first, extend, dominance);
        using paths = csr_paths< typename Csr::sum >;
        return detail::run_pulse(model, bare_labels(model), order,
            remembered.template make< label >(dominance, limits_),
            strategy_list< forbid_cycles, robustness > { { {}, { {}, *this, found } } }, found,
            { target_, false, thread_count(limits_.settings()) }, limits_,
            [&] { return found.path() ? paths { evaluate(*found.path()) } : paths(); });
    }

private:
    // Pruning by w-robustness and by b-robustness, in one pass over the scenarios.
    struct robustness : strategy
    {
        const robust_search& search;
        const incumbent< std::int64_t, const path_step< id >* >& found;

        template < class Label > static std::int64_t bound(const Label& l) noexcept
        {
            return l.resources().cost;
        }

        template < class Label > bool prune(const Label& l) const
        {
            if (l.last_step().previous == nullptr)
                return false;
            label& here = l.resources();
            const auto* const arc = search.g_.row(search.original_[l.last_step().edge]);
            // Until the target, floating-point sums are only estimates of the final ones.
            const auto eased = [&](Lane x)
            {
                return std::is_integral_v< Lane > || l.at_target()
                    ? x
                    : static_cast< Lane >(-optimistic_sum(-x, Lane(0)));
            };
            const auto enough
                = static_cast< std::size_t >((std::max)(found.cost() - 1, std::int64_t(0)));
            l.report_work(search.n_ / 4);
            here.cost = static_cast< std::int64_t >(run_kernel< in_chunks< count_misses > >(
                search.isa_, search.n_, enough, std::as_const(here.sums.get()).begin(), arc,
                search.rest(l.index()), eased(search.b_), eased(search.w_), search.n_));
            if (found.excludes(here.cost))
                return true;
            row own(search.limits_.memory());
            if (!own.try_overwrite(search.n_))
                return true;
            run_kernel< in_chunks< add_scenarios > >(search.isa_, search.n_, search.n_, own.begin(),
                std::as_const(here.sums.get()).begin(), arc);
            here.sums = { search.limits_.memory(), std::move(own) };
            return false;
        }
    };

    const Lane* rest(std::size_t v) const noexcept { return rest_.begin() + v * n_; }

    bool find_mean_distances(meter& work)
    {
        if (!mean_of_arc_.try_overwrite(g_.heads.size()))
            return false;
        for (id a = 0; a < g_.heads.size(); ++a)
        {
            mean_of_arc_[a]
                = std::accumulate(g_.row(a), g_.row(a) + n_, 0.0,
                      [](double total, auto x) { return total + static_cast< double >(x); })
                / static_cast< double >(n_);
            if (!work.proceed(n_))
                return false;
        }
        return by_mean_.start(g_.size(), target_, 0, 0)
            && by_mean_.grow(work,
                [&](id v, const auto& here)
                {
                    nearest_first_.push_back(v);
                    for (const auto& in : g_.into(v))
                        if (const double distance = here.distance + mean_of_arc_[in.arc];
                            by_mean_.improves(in.tail, distance))
                            by_mean_.improve(in.tail, { distance, 0, in.arc });
                });
    }

    // Bellman-Ford in all scenarios at once. In the order of the mean distances few passes do.
    // Whatever is beyond w stays at the first value that is.
    bool find_scenario_distances(meter& work)
    {
        buffer< bool > changed(work.memory());
        if (!rest_.try_assign(g_.size() * n_,
                std::is_integral_v< Lane > ? w_ + 1 : std::numeric_limits< Lane >::infinity())
            || !changed.try_assign(g_.size(), false))
            return false;
        std::fill_n(rest_.begin() + target_ * n_, n_, Lane(0));
        changed[target_] = true;
        for (bool again = true; std::exchange(again, false);)
            for (const id v : nearest_first_)
                if (std::exchange(changed[v], false))
                    for (const auto& in : g_.into(v))
                    {
                        if (in.tail != v
                            && run_kernel< in_chunks< relax_scenarios > >(isa_, n_, n_,
                                   rest_.begin() + in.tail * n_, rest(v), g_.row(in.arc))
                                != 0)
                            again = changed[in.tail] = true;
                        if (!work.proceed(n_ / 4 + 1))
                            return false;
                    }
        return true;
    }

    // Depth first, the order of the arcs decides how soon there is a good incumbent.
    bool sort_arcs(meter& work)
    {
        if (!original_.try_overwrite(g_.heads.size()))
            return false;
        std::iota(original_.begin(), original_.end(), id(0));
        const auto outlook = [this](id a)
        { return std::pair(mean_of_arc_[a] + by_mean_.distance(g_.heads[a]), a); };
        for (id v = 0; v < g_.size() && work.proceed(meter::extension_work); ++v)
            std::sort(original_.begin() + g_.first_out[v], original_.begin() + g_.first_out[v + 1],
                [&](id a, id b) { return outlook(a) < outlook(b); });
        sorted_.first_out = g_.first_out;
        sorted_.heads.reserve(original_.size());
        for (const id a : original_)
            sorted_.heads.push_back(g_.heads[a]);
        return !limits_.stopped();
    }

    solution_path< id, typename Csr::sum > evaluate(const path_step< id >* last) const
    {
        using sum = typename Csr::sum;
        solution_path< id, sum > path { 0, std::vector< sum >(n_),
            detail::edges_from_source(last) };
        for (id& arc : path.edges)
        {
            arc = original_[arc];
            for (std::size_t k = 0; k < n_; ++k)
                path.resources[k] += g_.weight(arc, k);
        }
        path.objective = static_cast< sum >(std::count_if(
            path.resources.begin(), path.resources.end(), [this](sum x) { return x <= b_; }));
        return path;
    }

    const Csr& g_;
    id source_, target_;
    std::size_t n_;
    Lane b_, w_;
    budget& limits_;
    instruction_set isa_;
    buffer< Lane > rest_; // the distance to the target, by vertex and then by scenario
    buffer< double > mean_of_arc_;
    distance_tree< double > by_mean_;
    buffer< id > original_; // g_'s number for each arc of sorted_
    buffer< id > nearest_first_ { limits_.memory() };
    csr_graph sorted_;
};

} // namespace boost::spprc::detail

#endif

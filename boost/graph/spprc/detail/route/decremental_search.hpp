// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_DECREMENTAL_SEARCH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_DECREMENTAL_SEARCH_HPP

#include <algorithm>
#include <boost/graph/spprc/detail/route/front_search.hpp>
#include <boost/graph/spprc/detail/route/route_state.hpp>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// The elementary engine: decremental state-space relaxation (Righini and Salani, 2008). It labels
// a relaxation, forbids what its best paths do wrong, and labels again until they do nothing wrong.
//
// The first passes relax the numeric problem: they forget most visits, and all resources but one,
// and label from both ends. A cycle makes them remember more, and a broken limit makes them watch
// that resource as their second. Often their best path is then optimal in the model too.
//
// If the model refutes it, the later passes label forward on the model itself, bounded by the
// relaxation's backward labels. They remember more visits in the same way.
//
// Beams and a local search supply the incumbent, whose cost is the cutoff of each pass.
template < class Lazy > class decremental_search
{
    using relaxation_type = ng_relaxation< Lazy >;

public:
    explicit decremental_search(route_state& state) : s_(state) { }

    std::vector< route > solve(const std::vector< std::vector< id > >& starts)
    {
        start_from(starts);
        if (s_.base.rank == nullptr && s_.relaxes && !s_.allows_cycles)
            s_.space.remember_few_prizes();
        if (s_.base.rank == nullptr)
            s_.space.remember_neighbours(s_.allows_cycles ? s_.settings.ng_size
                    : s_.relaxes                          ? first_neighbours
                                                          : p_.size());
        // Under full memories the best path alone is nearly as hard to find as all.
        if (!(s_.goal.by_sets && p_.cuts != nullptr && s_.wants_all()
                && s_.settings.effort == effort::optimum))
            s_.until_done< Lazy >([this](auto* relaxation) { return search_best(relaxation); });
        if (limits_.stopped() && pool_.empty())
            s_.found.offer_greedy_path();

        const bool settles_for_less = s_.settings.effort == effort::heuristic
            || (s_.settings.effort == effort::any_improvement && !pool_.empty());
        if (settles_for_less || s_.allows_cycles)
            limits_.settle_for(s_.allows_cycles ? guarantee::relaxation : guarantee::heuristic);
        else if (s_.goal.gap > 0 && !pool_.empty())
            limits_.settle_for(guarantee::approximation);

        // Only the model knows the threshold to the last digit.
        const bool is_sharp
            = s_.resolution.is_whole || (s_.resolution.start == 0 && s_.resolution.drift == 0);
        if (!settles_for_less
            && (pool_.is_coarse()
                || (s_.goal.count != 1
                    && (!pool_.empty() || !is_sharp || (s_.goal.by_sets && p_.cuts != nullptr)))))
            front_ = front_search< Lazy >(s_).solve();
        s_.space.save_warm_start();
        if (!limits_.stopped() && !settles_for_less)
            lower_bound_ = !front_.empty() ? (std::min)(front_[0].end.cost, s_.goal.threshold)
                : pool_.empty()            ? s_.goal.threshold
                                           : pool_.best().end.cost - s_.goal.gap;
        return answer(settles_for_less);
    }

    // No route costs less.
    double lower_bound() const noexcept
    {
        double by_cheapest_arcs = 0;
        for (id v = 0; v < p_.size(); ++v)
            by_cheapest_arcs += std::accumulate(p_.out(v).begin(), p_.out(v).end(), 0.0,
                [](double least, const auto& a) { return (std::min)(least, a.cost); });
        return p_.has_own_items && !s_.allows_cycles ? (std::max)(lower_bound_, by_cheapest_arcs)
                                                     : lower_bound_;
    }

    // How many of the paths that `solve` gave are the goal's own. The extra ones follow them.
    std::size_t goal_paths = 0;

    // Hears how many labels a pass on the model has made, so that its bounds can get stronger.
    std::function< void(std::uint64_t) > sharpen = [](std::uint64_t) {};

private:
    // Chosen by measurement; none of them can change an optimum.
    static constexpr std::size_t first_neighbours = 4;
    static constexpr std::size_t labels_per_try
        = 200; // of a pass, for each try of the local search
    static constexpr std::size_t labels_per_beam_slot = 100;

    // What a pass has shown.
    struct pass_report
    {
        bool is_complete = false;
        double least = top< double >; // the cost of its best path
        path_check best = path_check::accepted;
        std::size_t violated = 0; // by the best path, if that is over a limit
        std::vector< std::vector< id > > cyclic; // among the best
        std::vector< id > runaway;
    };

    std::size_t first_width() const noexcept
    {
        return std::clamp(s_.settings.beam_width, std::size_t(1), std::size_t(1) << 16U);
    }

    bool is_refuted() const noexcept { return s_.found.least_refuted != top< double >; }

    bool is_enough() const noexcept
    {
        return limits_.stopped()
            || (s_.settings.effort == effort::any_improvement && !pool_.empty());
    }

    void start_from(const std::vector< std::vector< id > >& starts)
    {
        for (const auto& vertices : starts)
        {
            s_.found.offer_vertices(vertices);
            s_.found.improve(vertices, 1 + first_width());
        }
        // A beam loses its way on paths as long as a large graph has.
        if (s_.relaxes && p_.size() > look_back && s_.settings.effort != effort::any_improvement)
        {
            s_.found.offer_greedy_path();
            s_.found.improve_best(2);
        }
    }

    bool search_best(relaxation_type* relaxation)
    {
        if (relaxation == nullptr && s_.base.rank != nullptr && widen_sweeps())
            return true;
        if (relaxation != nullptr)
            relaxation->meanwhile = [this](std::size_t labels) { improve_meanwhile(labels); };
        if (relaxation != nullptr && s_.settings.effort == effort::heuristic)
            return search_heuristically(*relaxation);
        if (relaxation != nullptr && s_.model.steps == 0 && s_.found.model_refuses_many_steps()
            && solve_without_bounds(*relaxation))
            return true;
        bool is_on_model = relaxation == nullptr;
        for (std::size_t round = 0; s_.space.still_fits(); ++round)
        {
            if (!is_on_model && search_relaxed_beam(*relaxation, round))
                return false;
            // Once at the first refutation, and once more under the last bounds.
            if (relaxation != nullptr && is_refuted() && beam_series_ < (is_on_model ? 2 : 1))
            {
                widen_beams(*relaxation, beam_series_ == 0 ? 1 : 16);
                is_on_model = is_on_model || model_is_easy_;
                beam_series_ = is_on_model ? 2 : 1;
            }
            if (is_enough() || !s_.space.still_fits())
                return is_enough();
            const pass_report report = pass(relaxation, is_on_model);
            if (is_enough() || (report.is_complete && is_optimal(report, is_on_model)))
                return true;
            if (report.is_complete && !is_on_model)
                improve_after(report.cyclic, relaxation->labels_in_last_pass() / labels_per_try);
            s_.forbid_cycles(report.cyclic);
            const bool has_learnt = report.is_complete || s_.space.ng.forbid_cycles(report.runaway);
            if (is_enough())
                return true;
            if (!is_on_model && report.is_complete && report.best == path_check::over_a_limit
                && s_.space.watch(report.violated))
                return false;
            is_on_model = is_on_model || !has_learnt
                || (report.is_complete && is_as_tight_as_it_gets(report));
        }
        return false;
    }

    pass_report pass(
        relaxation_type* relaxation, bool is_on_model, std::uint64_t allowance = ~std::uint64_t(0))
    {
        pass_report report;
        bool is_first = true;
        const auto take = [&](std::size_t rank, double cost, const std::vector< id >& path)
        {
            const path_check said = is_on_model ? s_.found.keep(cost, path) : s_.found.offer(path);
            if (std::exchange(is_first, false))
            {
                report.least = cost;
                report.best = said;
                report.violated = s_.found.violated;
            }
            if (said == path_check::has_cycle && rank < cycles_a_pass
                && report.best != path_check::accepted)
                report.cyclic.push_back(path);
            return rank < cycles_a_pass + 4 * pool_.capacity() + 100
                || (is_on_model && pool_.empty());
        };
        const double to_beat = pool_.to_beat();
        const std::size_t enough
            = s_.settings.effort == effort::any_improvement ? pool_.capacity() : 0;
        report.is_complete = is_on_model
            ? s_.on_model(relaxation)
                  .pass(s_.truly_below(to_beat), enough, allowance, report.runaway, take)
            : relaxation->pass(s_.relaxed_below(to_beat), report.runaway, take);
        if (report.is_complete)
            lower_bound_ = (std::max)(lower_bound_, (std::min)(report.least, to_beat));
        return report;
    }

    bool is_optimal(const pass_report& report, bool is_on_model) const noexcept
    {
        return is_on_model
            ? report.best != path_check::has_cycle || report.least > s_.truly_below(pool_.to_beat())
            : report.least == top< double > || report.least > s_.relaxed_below(pool_.to_beat());
    }

    // Whether more passes of the relaxation would close too little of its gap to repay them.
    bool is_as_tight_as_it_gets(const pass_report& report) const noexcept
    {
        const double refuted = s_.found.least_refuted;
        return report.best != path_check::has_cycle
            || (is_refuted() && refuted - report.least <= pool_.to_beat() - refuted);
    }

    // True if its best path has broken a limit that the next relaxation is to watch.
    bool search_relaxed_beam(relaxation_type& relaxation, std::size_t round)
    {
        const std::size_t width = round == 0
            ? first_width()
            : std::clamp(relaxation.labels_in_last_pass() / (labels_per_beam_slot * p_.size()),
                std::size_t(2), std::size_t(256));
        std::optional< std::pair< std::size_t, double > > broken;
        relaxation.search_beam(s_.relaxed_below(pool_.to_beat()), width, round % 2 != 0,
            [&](std::size_t rank, double cost, const std::vector< id >& path)
            {
                if (s_.found.offer(path) == path_check::over_a_limit && rank == 0)
                    broken = { s_.found.violated, cost };
                return rank < pool_.capacity() + 8;
            });
        if (broken && s_.space.second_binds && broken->first != s_.routes.relaxed.size())
            s_.found.least_refuted = (std::min)(s_.found.least_refuted, broken->second);
        return broken && s_.space.watch(broken->first);
    }

    // True if the beam has turned out to be exact.
    bool search_beam(const relaxation_type* relaxation, std::size_t width)
    {
        return s_.on_model(relaxation)
            .search_beam(s_.truly_below(pool_.capacity() == 1 ? pool_.to_beat() : pool_.to_enter()),
                width,
                [&](std::size_t rank, double cost, const std::vector< id >& path)
                { return s_.found.keep(cost, path), rank + 1 < pool_.capacity(); });
    }

    // Beams on the model, which cost far less than a pass of a relaxation that is far from it. They
    // end once an exact pass would cost little more, or gain little from a better incumbent.
    void widen_beams(const relaxation_type& relaxation, std::size_t narrowest)
    {
        std::uint64_t last = 0;
        for (std::size_t times = narrowest; times <= 64 && beams_pay_ && !is_enough(); times *= 4)
        {
            const double to_beat = pool_.to_beat();
            const std::uint64_t before = limits_.report().labels_created;
            search_beam(&relaxation, times * first_width());
            const std::uint64_t labels = limits_.report().labels_created - before;
            model_is_easy_ = labels < last + last / 4;
            beams_pay_ = labels >= 2 * std::exchange(last, labels)
                && (s_.settings.effort == effort::any_improvement
                    || to_beat == top< double > || pool_.to_beat() < to_beat);
        }
    }

    // A model that refuses many of the relaxation's steps may be the easier of the two. It gets
    // about as much work as a pass of the relaxation would take.
    bool solve_without_bounds(relaxation_type& relaxation)
    {
        const std::uint64_t allowance = 8 * p_.arcs.size();
        while (s_.model.steps < allowance && s_.space.still_fits())
        {
            const pass_report report = pass(&relaxation, true, allowance);
            if (is_enough() || (report.is_complete && is_optimal(report, true)))
                return true;
            s_.forbid_cycles(report.cyclic);
            s_.space.ng.forbid_cycles(report.runaway);
        }
        return false;
    }

    // On an acyclic graph, ever wider beams, for as long as they improve. True if that is all.
    bool widen_sweeps()
    {
        for (std::size_t width = first_width(); width <= (std::size_t(1) << 24U) / p_.size();
             width *= 8)
        {
            const double before = pool_.to_beat();
            const std::uint64_t labels = limits_.report().labels_created;
            if (search_beam(nullptr, width) || is_enough()
                || s_.settings.effort == effort::heuristic)
                return true;
            sharpen(4 * (limits_.report().labels_created - labels));
            if (pool_.to_beat() == before && before != top< double > && width != first_width())
                break;
        }
        return false;
    }

    // A beam from each end, then local search from good paths that share few vertices.
    bool search_heuristically(relaxation_type& relaxation)
    {
        if (search_relaxed_beam(relaxation, 0))
            return false;
        std::vector< std::vector< id > > starts;
        for (const bool backward : { false, true })
        {
            std::vector< bool > covered(p_.size());
            const auto take = [&](std::size_t rank, double, const std::vector< id >& path)
            {
                s_.found.offer(path);
                const auto shared = static_cast< std::size_t >(std::count_if(
                    path.begin(), path.end(), [&](id a) { return covered[p_.arcs[a].head]; }));
                if (4 * shared < 3 * path.size() && starts.size() < (backward ? 16U : 8U))
                    for (const id v : starts.emplace_back(s_.found.vertices_of(path)))
                        covered[v] = true;
                return rank < 2000;
            };
            if (!is_refuted() || !pool_.empty())
                relaxation.search_beam(top< double >, first_width(), backward, take);
        }
        for (const auto& vertices : starts)
            s_.found.improve(vertices, 20 * first_width());
        if (!is_refuted())
            return true;
        // One pass costs less than a beam on the model, and guides it.
        std::vector< id > runaway;
        if (s_.settings.completion_bounds)
            relaxation.pass(s_.relaxed_below(pool_.to_enter()), runaway, takes_none);
        search_beam(&relaxation, 12 * first_width());
        return true;
    }

    // Local search from the incumbent and from a few of a pass's best paths.
    void improve_after(const std::vector< std::vector< id > >& paths, std::size_t tries)
    {
        for (std::size_t i = 0; i < paths.size(); i += paths.size() / 3 + 1)
            s_.found.improve(s_.found.vertices_of(paths[i]), tries / 4);
        s_.found.improve_best(tries / 4);
    }

    // On a large graph no pass may ever end, and the incumbent is all that the caller gets.
    void improve_meanwhile(std::size_t labels)
    {
        if (p_.size() > look_back && s_.settings.effort == effort::optimum
            && (unrepaid_labels_ += labels) >= 8 * labels_per_try)
            s_.found.improve_best(std::exchange(unrepaid_labels_, 0) / (2 * labels_per_try));
    }

    // The front or, in its place, the best incumbent; and then the extra paths.
    std::vector< route > answer(bool settles_for_less)
    {
        const bool is_cut_short
            = limits_.stopped() && limits_.report().status != status::path_limit;
        if (is_cut_short && !pool_.empty()
            && (front_.empty() || pool_.best().end.cost < front_[0].end.cost))
            front_.clear();
        const std::size_t least = s_.goal.count == 1 || settles_for_less || is_cut_short ? 1 : 0;
        pool_.top_up(front_, least);
        goal_paths = front_.size();
        pool_.top_up(front_, goal_paths + pool_.capacity() - 1);
        return std::move(front_);
    }

    route_state& s_;
    const route_problem& p_ = s_.problem;
    route_pool& pool_ = s_.found.pool;
    budget& limits_ = s_.limits;
    double lower_bound_ = bottom< double >;
    int beam_series_ = 0;
    bool beams_pay_ = true;
    bool model_is_easy_ = false; // a beam has had room for nearly all of its labels
    std::size_t unrepaid_labels_ = 0;
    std::vector< route > front_;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_CROSS_CROSSING_HPP
#define BOOST_SPPRC_TEST_CROSS_CROSSING_HPP

// One case of the crossing test: an instance, a draw of every option, and the check of an answer.
//
// A part's type is fixed at compile time, so each is wrapped in one that can be switched off. That
// way one instantiation of an algorithm meets all combinations of its parts.

#include "../support/graph_kinds.hpp"
#include "numbered_instance.hpp"
#include <boost/graph/spprc.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <set>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace test
{

namespace spprc = boost::spprc;

template < class Strategy > struct maybe : spprc::strategy
{
    std::optional< Strategy > inner;

    template < class Search > void start(const Search& search)
    {
        if (inner)
            inner->start(search);
    }
    template < class Label > bool prune(const Label& label) const
    {
        return inner && inner->prune(label);
    }
    template < class Label > bool prune_on_leaving(const Label& label) const
    {
        return inner && inner->prune_on_leaving(label);
    }
    template < class Label, class S = Strategy >
    auto bound(const Label& label) const -> decltype(std::declval< const S& >().bound(label))
    {
        return inner ? inner->bound(label)
                     : std::numeric_limits< decltype(inner->bound(label)) >::lowest();
    }
};

template < class Make > auto switched(bool on, Make make)
{
    maybe< decltype(make()) > part;
    if (on)
        part.inner.emplace(make());
    return part;
}

template < class Numbers, class Kind > class crossing
{
public:
    using totals = typename Numbers::totals;
    using graph_type = decltype(Kind::g);
    using edge_type = typename boost::graph_traits< graph_type >::edge_descriptor;
    using vertex_type = typename boost::graph_traits< graph_type >::vertex_descriptor;

    Numbers problem;
    dice& roll = problem.roll;
    Kind kind { problem.whole };
    vertex_type s = kind.vertex(problem.whole.source), t = kind.vertex(problem.whole.target);

    explicit crossing(std::uint32_t seed) : problem(seed) { }

    template < class T > auto by_edge(T totals::*field) const
    {
        return boost::make_function_property_map< edge_type >(
            [this, field](const edge_type& e) { return problem.uses[kind.g[e]].*field; });
    }
    template < class T > auto by_vertex(const std::vector< T >& values) const
    {
        return boost::make_function_property_map< vertex_type >(
            [this, &values](const vertex_type& v)
            {
                std::size_t i = 0;
                while (kind.vertex(i) != v)
                    ++i;
                return values[i];
            });
    }

    auto cost() const { return spprc::summed(&totals::cost, by_edge(&totals::cost)); }
    auto load() const
    {
        return spprc::summed(&totals::load, by_edge(&totals::load), problem.capacity);
    }
    auto time() const
    {
        return spprc::windowed(&totals::time, by_edge(&totals::time), by_vertex(problem.opens),
            by_vertex(problem.closes));
    }

    auto description() const { return spprc::described(cost(), time(), load()); }

    auto forbidden_edges() const
    {
        return spprc::forbid_edges(boost::make_function_property_map< edge_type >(
            [this](const edge_type& e) -> bool { return problem.is_forbidden[kind.g[e]]; }));
    }

    spprc::elementary_settings draw_settings()
    {
        spprc::elementary_settings settings;
        settings.beam_width = 1 + roll.below(3);
        settings.bidirectional = !roll.one_in(4);
        settings.completion_bounds = !roll.one_in(4);
        return settings;
    }

    // Threads, vector code, and limits that strike or only could.
    spprc::options draw_options()
    {
        spprc::options options;
        options.threads = roll.one_in(12) ? 2 + static_cast< unsigned >(roll.below(2)) : 1;
        options.widest_instruction_set = static_cast< spprc::instruction_set >(roll.below(3));
        draw_limits(roll, options, 40);
        return options_ = options;
    }

    // Its threshold is often just the cost of some path.
    auto draw_goal(bool elementary)
    {
        const auto& all = front(elementary);
        count_ = roll.one_in(3) ? spprc::unlimited : roll.one_in(2) ? 1 : 2 + roll.below(3);
        threshold_.reset();
        if (!all.empty() && roll.one_in(2))
            if (const auto x = all[roll.below(all.size())].cost;
                x < std::numeric_limits< decltype(x) >::max())
                threshold_ = x;
        const auto goal = spprc::best(count_, &totals::cost);
        return threshold_ ? goal.below(*threshold_) : goal;
    }

    void forget_goal() { threshold_.reset(); }

    struct expectation
    {
        bool elementary = false;
        bool rounds = false; // sums are grouped in another way than the extension's
        bool only_cost = false;
        bool relaxed = false;
        bool may_stop_early = false;
    };

    // Calls `algorithm(stock's arguments...)`, and names what is wrong with its answer, if
    // anything.
    template < bool IsSingle, class Dominance, class Algorithm >
    std::string fault_of(const Dominance& dominance, expectation expect, Algorithm algorithm)
    {
        const auto extend = [this](const graph_type& g, totals& to, const totals&,
                                const edge_type& e) { return problem.advance(to, g[e]); };
        std::vector< std::vector< edge_type > > found;
        std::vector< totals > ends;
        spprc::result result;
        if constexpr (IsSingle)
        {
            // No path has the first time there is.
            const totals untouched { {},
                std::numeric_limits< typename Numbers::time_type >::lowest(), {} };
            result = algorithm(kind.g, kind.index(), nullptr, s, t, found.emplace_back(),
                ends.emplace_back(untouched), problem.initial, extend, dominance);
            found.resize(ends[0] == untouched ? 0 : 1);
            ends.resize(found.size());
            count_ = 1;
        }
        else
            result = algorithm(kind.g, kind.index(), nullptr, s, t, found, ends, problem.initial,
                extend, dominance);
        if (found.size() != ends.size() || ends.size() > count_)
            return "the wrong number of paths";
        for (std::size_t i = 0; i < ends.size(); ++i)
            if (!is_path_of(found[i], ends[i], expect.elementary && !expect.relaxed)
                || (threshold_ && !(ends[i].cost < *threshold_)))
                return "a path that is infeasible, unwanted or not its container's";
        if (!result.complete())
            return is_stopped_by(options_, result) ? "" : "stopped for no reason";
        if (result.proved() == expect.relaxed && !expect.may_stop_early)
            return "the wrong guarantee";
        if (result.method.empty())
            return "no method";
        std::sort(ends.begin(), ends.end());
        return has_right_front(ends, expect) ? "" : "the wrong front";
    }

private:
    const std::vector< totals >& front(bool elementary)
    {
        auto& known = fronts_[elementary ? 1 : 0];
        return known ? *known : known.emplace(problem.front(elementary));
    }

    bool is_path_of(const std::vector< edge_type >& path, const totals& end, bool elementary) const
    {
        totals here = problem.initial;
        std::size_t at = problem.whole.source;
        std::set< std::size_t > left;
        for (auto e = path.rbegin(); e != path.rend(); ++e)
        {
            const std::size_t a = kind.g[*e];
            if (problem.whole.arcs[a].tail != at || problem.is_forbidden[a]
                || !problem.advance(here, a) || (!left.insert(at).second && elementary))
                return false;
            at = problem.whole.arcs[a].head;
        }
        return at == problem.whole.target && here == end
            && (!elementary || at == problem.whole.source || left.count(at) == 0);
    }

    // Up to what adding the instance's weights in another order can change.
    template < class T >
    bool nearly_at_most(const totals& a, const totals& b, T totals::*field) const
    {
        if constexpr (std::is_floating_point_v< T >)
        {
            T size = std::abs(problem.initial.*field) + 1;
            for (const totals& use : problem.uses)
                size += std::isfinite(use.*field) ? std::abs(use.*field) : 0;
            return a.*field <= b.*field + 16 * std::numeric_limits< T >::epsilon() * size;
        }
        else
            return a.*field <= b.*field;
    }

    bool has_right_front(const std::vector< totals >& ends, expectation expect)
    {
        const bool is_rough = expect.only_cost || expect.relaxed || (expect.rounds && has_reals);
        std::vector< totals > wanted;
        for (const totals& end : front(expect.elementary))
            if (wanted.size() < count_
                && (!threshold_
                    || (is_rough ? !nearly_at_most({ *threshold_, {}, {} }, end, &totals::cost)
                                 : end.cost < *threshold_)))
                wanted.push_back(end);
        if (!is_rough)
            return ends == wanted;
        if (expect.only_cost || expect.relaxed || ends.size() == count_)
            return wanted.empty()
                || (!ends.empty() && nearly_at_most(ends[0], wanted[0], &totals::cost));
        const auto is_matched = [&](const totals& w)
        {
            return std::any_of(ends.begin(), ends.end(),
                [&](const totals& e)
                {
                    return nearly_at_most(e, w, &totals::cost)
                        && nearly_at_most(e, w, &totals::time)
                        && nearly_at_most(e, w, &totals::load);
                });
        };
        return std::all_of(wanted.begin(), wanted.end(), is_matched);
    }

    static constexpr bool has_reals
        = std::is_floating_point_v< decltype(totals::cost + totals::time + totals::load) >;

    std::optional< std::vector< totals > > fronts_[2];
    spprc::options options_; // of the last draw
    std::size_t count_ = spprc::unlimited;
    std::optional< typename Numbers::cost_type > threshold_;
};

} // namespace test

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "../support/graph_kinds.hpp"
#include "crossing.hpp"
#include "numbered_instance.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <set>
#include <type_traits>
#include <utility>
#include <vector>

// Distinct goals in every algorithm against brute force, crossed with descriptions, forbidden
// edges, number types, graph types and limits.

BOOST_AUTO_TEST_SUITE(distinct_test)

namespace
{

using namespace test;
using arcs = std::vector< std::size_t >;

template < class Numbers, class Kind > struct distinct_case : crossing< Numbers, Kind >
{
    using base = crossing< Numbers, Kind >;
    using totals = typename Numbers::totals;
    using cost_type = typename Numbers::cost_type;
    using base::kind;
    using base::problem;
    using base::roll;

    std::uint32_t seed;
    std::size_t checked = 0;

    explicit distinct_case(std::uint32_t number) : base(number), seed(number) { }

    // False if there are too many.
    bool list(std::size_t v, const totals& here, arcs& path, bool elementary,
        std::map< arcs, totals >& all, int& steps) const
    {
        if (v == problem.whole.target)
            all[path] = here;
        if (++steps > 3000 || path.size() > 40)
            return false;
        for (std::size_t a = 0;
             a < problem.uses.size() && !(elementary && !path.empty() && v == problem.whole.target);
             ++a)
        {
            const std::size_t head = problem.whole.arcs[a].head;
            totals next = here;
            if (problem.whole.arcs[a].tail != v || problem.is_forbidden[a]
                || !problem.advance(next, a)
                || (elementary && head != problem.whole.target && set_of(path).count(head) != 0))
                continue;
            path.push_back(a);
            if (!list(head, next, path, elementary, all, steps))
                return false;
            path.pop_back();
        }
        return true;
    }

    std::set< std::size_t > set_of(const arcs& path) const
    {
        std::set< std::size_t > set { problem.whole.source };
        for (const std::size_t a : path)
            set.insert(problem.whole.arcs[a].head);
        return set;
    }

    template < class Algorithm > void check(const char* name, bool elementary, Algorithm algorithm)
    {
        std::map< arcs, totals > all;
        arcs scratch;
        int steps = 0;
        if (!list(problem.whole.source, problem.initial, scratch, elementary, all, steps))
            return;
        const auto front
            = spprc::best(roll.one_in(3) ? spprc::unlimited : 1 + roll.below(12), &totals::cost);
        auto goal = roll.one_in(3) ? front.distinct_sets() : front.distinct();
        std::map< std::pair< std::set< std::size_t >, arcs >, cost_type > least;
        for (const auto& [path, end] : all)
        {
            auto& known
                = least.try_emplace({ set_of(path), goal.by_sets ? arcs() : path }, end.cost)
                      .first->second;
            known = std::min(known, end.cost);
        }
        std::vector< cost_type > wanted;
        wanted.reserve(least.size());
        for (const auto& each : least)
            wanted.push_back(each.second);
        std::sort(wanted.begin(), wanted.end());
        if (!wanted.empty() && roll.one_in(2))
            if (const cost_type x = wanted[roll.below(wanted.size())];
                x < std::numeric_limits< cost_type >::max())
            {
                goal = goal.below(x);
                wanted.erase(std::lower_bound(wanted.begin(), wanted.end(), x), wanted.end());
            }
        wanted.resize(std::min(wanted.size(), goal.count));
        spprc::options options = this->draw_options();
        if (roll.one_in(6))
            options.path_limit = 1 + roll.below(6);

        std::vector< std::vector< typename base::edge_type > > found;
        std::vector< totals > ends;
        const spprc::result result
            = algorithm(options.with(goal, this->forbidden_edges()), kind.g, kind.index(), nullptr,
                this->s, this->t, found, ends, problem.initial, extension { problem },
                spprc::componentwise(&totals::cost, &totals::time, &totals::load));
        std::set< arcs > seen;
        std::vector< cost_type > costs;
        for (std::size_t i = 0; i < found.size(); ++i)
        {
            arcs path;
            for (auto e = found[i].rbegin(); e != found[i].rend(); ++e)
                path.push_back(kind.g[*e]);
            BOOST_TEST_REQUIRE(
                (all.count(path) != 0 && all[path] == ends[i] && seen.insert(path).second),
                name << ", seed " << seed);
            costs.push_back(ends[i].cost);
        }
        const bool is_capped = result.status == spprc::status::path_limit;
        BOOST_TEST_REQUIRE(
            (is_stopped_by(options, result)
                || (is_capped ? costs.size() == options.path_limit && wanted.size() > costs.size()
                              : result.proved() && is_close(costs, wanted)
                            && costs.size() <= options.path_limit)),
            name << ", seed " << seed);
        BOOST_TEST_REQUIRE((wanted.empty()
                               || result.lower_bound <= static_cast< double >(wanted[0])
                                       + 1e-9 * std::abs(static_cast< double >(wanted[0])) + 1e-9),
            name << ", seed " << seed);
        ++checked;
    }

    // Real costs that differ by rounding may change places.
    static bool is_close(const std::vector< cost_type >& a, const std::vector< cost_type >& b)
    {
        return std::equal(a.begin(), a.end(), b.begin(), b.end(),
            [](cost_type x, cost_type y)
            {
                return x == y
                    || (std::is_floating_point_v<
                            cost_type > && std::abs(static_cast< double >(x - y)) < 1e-5);
            });
    }

    struct extension
    {
        const Numbers& numbers;

        bool operator()(const typename base::graph_type& g, totals& to, const totals&,
            const typename base::edge_type& e) const
        {
            return numbers.advance(to, g[e]);
        }
    };

    template < class... Parts > void check_general_algorithms(const Parts&... parts)
    {
        check("pulse_search", false,
            [&](const auto& options, auto&&... args)
            { return boost::pulse_search(args..., options.with(parts...)); });
        check("fast_r_c_shortest_paths", false,
            [&](const auto& options, auto&&... args)
            { return boost::fast_r_c_shortest_paths(args..., options.with(parts...)); });
        check("elementary_spprc", true,
            [&](const auto& options, auto&&... args)
            { return boost::elementary_spprc(args..., options.with(parts...)); });
        if (problem.is_acyclic)
            check("dag_spprc", false,
                [&](const auto& options, auto&&... args)
                { return boost::dag_spprc(args..., options.with(parts...)); });
    }
};

BOOST_AUTO_TEST_CASE(without_bounds)
{
    std::size_t checked = 0;
    for (std::uint32_t seed = 0; seed < seeds(3000); ++seed)
    {
        distinct_case< numbered_instance< std::int64_t, double, unsigned >, list_kind > one(seed);
        one.check_general_algorithms();
        const spprc::additive_model model(one.problem.initial, one.cost(), one.time(), one.load());
        if (one.problem.is_acyclic)
            one.check("bidirectional_dag_spprc", false,
                [&](const auto& options, auto&&... args)
                { return boost::bidirectional_dag_spprc(args..., model, options); });
        if (one.s != one.t)
            one.check("forbid_cycles", true,
                [&](const auto& options, auto&&... args) {
                    return boost::pulse_search(
                        args..., options.with(spprc::forbid_cycles(), one.description()));
                });
        checked += one.checked;
    }
    BOOST_TEST(checked > 2 * seeds(3000));
}

BOOST_AUTO_TEST_CASE(with_a_description)
{
    std::size_t checked = 0;
    for (std::uint32_t seed = 0; seed < seeds(3000); ++seed)
    {
        distinct_case< numbered_instance< double, int, int >, reversed_kind > one(seed);
        one.check_general_algorithms(one.description());
        checked += one.checked;
    }
    BOOST_TEST(checked > 2 * seeds(3000));
}

} // namespace

BOOST_AUTO_TEST_SUITE_END()

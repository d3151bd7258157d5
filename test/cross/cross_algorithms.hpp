// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_CROSS_CROSS_ALGORITHMS_HPP
#define BOOST_SPPRC_TEST_CROSS_CROSS_ALGORITHMS_HPP

// Runs the five algorithms on one case, each with a fresh draw of all the parts that it takes.

#include "crossing.hpp"
#include <boost/heap/binomial_heap.hpp>
#include <boost/heap/d_ary_heap.hpp>
#include <boost/heap/fibonacci_heap.hpp>
#include <boost/heap/pairing_heap.hpp>
#include <boost/heap/priority_queue.hpp>
#include <boost/heap/skew_heap.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <stdexcept>
#include <string>
#include <tuple>
#include <type_traits>
#include <vector>

namespace test
{

// What only the compiler can vary. Each configuration of the test takes some of these.
enum variation : unsigned
{
    declared = 1, // componentwise in the place of a functor
    watched = 2, // a visitor and an allocator
    without_goal = 4,
    screened = 16, // componentwise on a vector, and with a condition
    on_routes = 32, // elementary_spprc on the route engine too
    single = 64, // the overloads for one path
    other_parts = 8 // those that exclude the usual ones
};

struct idle_visitor : boost::default_r_c_shortest_paths_visitor
{
};

template < class Numbers, class Kind, unsigned Variations >
class cross_algorithms : crossing< Numbers, Kind >
{
    using base = crossing< Numbers, Kind >;
    using totals = typename base::totals;
    using expectation = typename base::expectation;
    using base::kind;
    using base::problem;
    using base::roll;
    using base::s;
    using base::t;

    template < class T >
    using tree = spprc::path_tree< typename base::edge_type,
        std::conditional_t< std::is_integral_v< T >, std::int64_t, double > >;

public:
    // How many answers were checked.
    static std::size_t run(std::uint32_t seed)
    {
        cross_algorithms one(seed);
        one.queue_labeling();
        one.pulse();
        one.elementary();
        if constexpr (has(on_routes))
            one.described_routes();
        if (one.problem.is_acyclic)
            one.sweeps();
        return one.checked_;
    }

private:
    explicit cross_algorithms(std::uint32_t seed)
        : base(seed), seed_(seed), cheapest_(tree_of(&totals::cost)),
          lightest_(tree_of(&totals::load))
    {
        if (problem.is_acyclic)
            order_.emplace(kind.g, kind.index(), s, t);
    }

    static constexpr bool has(variation v) { return (Variations & v) != 0; }

    // None if the weights are refused: for a negative cycle, an infinity, or huge ones of both
    // signs.
    template < class T > std::optional< tree< T > > tree_of(T totals::*field) const
    try
    {
        return spprc::distances_to(kind.g, kind.index(), t, this->by_edge(field));
    }
    catch (const spprc::input_error&)
    {
        return std::nullopt;
    }
    catch (const std::overflow_error&)
    {
        BOOST_TEST_REQUIRE((!problem.has_small_costs && std::is_signed_v< T >));
        return std::nullopt;
    }

    // The goal and the strategies that every algorithm takes.
    auto common(bool elementary)
    {
        auto options = this->draw_options().with(
            switched(cheapest_ && roll.one_in(2),
                [&] { return spprc::prune_by_bound(&totals::cost, *cheapest_); }),
            switched(lightest_ && roll.one_in(2),
                [&]
                { return spprc::prune_infeasible(&totals::load, *lightest_, problem.capacity); }),
            switched(roll.one_in(2), [&] { return this->description(); }),
            switched(order_ && roll.one_in(2),
                [&] {
                    return spprc::completion_bounds(
                        *order_, this->cost(), this->time(), this->load());
                }),
            this->forbidden_edges());
        if constexpr (has(without_goal))
            return options;
        else
            return options.with(this->draw_goal(elementary));
    }

    // Those, and what both kinds of pulse take.
    auto for_pulses(expectation& expect)
    {
        const auto options = common(expect.elementary);
        if constexpr (!has(without_goal))
            expect.only_cost = cheapest_ && problem.has_small_costs
                && std::get< 5 >(options.parts).count == 1 && roll.one_in(2);

        const auto best_end = [this](const auto& label)
        {
            totals best = label.resources();
            best.cost = has_negative_costs()
                ? std::numeric_limits< typename Numbers::cost_type >::lowest()
                : best.cost;
            return best;
        };
        return options.with(heap(),
            spprc::pulse_queue(roll.one_in(3) ? spprc::unlimited : 1 + roll.below(3),
                static_cast< spprc::queue_order >(roll.below(5)), &totals::cost, &totals::time),
            switched(expect.only_cost,
                [&] { return spprc::path_completion(*cheapest_, spprc::completion::conclusive); }),
            switched(lightest_ && roll.one_in(3),
                [&] { return spprc::path_completion(*lightest_, spprc::completion::tentative); }),
            switched(roll.one_in(3), [&] { return spprc::prune_by_front(best_end); }));
    }

    // Each configuration has another.
    static auto heap()
    {
        using namespace boost::heap;
        return std::get< (Variations % screened == other_parts ? 5 : Variations % screened % 7) >(
            std::tuple(spprc::pulse_heap< pairing_heap >(),
                spprc::pulse_heap< d_ary_heap, arity< 3 > >(),
                spprc::pulse_heap< fibonacci_heap >(), spprc::pulse_heap< binomial_heap >(),
                spprc::pulse_heap< skew_heap >(), spprc::pulse_heap< priority_queue >()));
    }

    bool has_negative_costs() const
    {
        return std::any_of(problem.whole.arcs.begin(), problem.whole.arcs.end(),
            [](const arc& a) { return a.cost < 0; });
    }

    // `algorithm` takes stock's arguments, with or without an allocator and a visitor.
    template < class Algorithm >
    void check(const char* name, expectation expect, Algorithm algorithm)
    {
        const auto call = [&](auto&&... args)
        {
            if constexpr (has(watched))
                return algorithm(args..., spprc::node_block_allocator<>(), idle_visitor());
            else
                return algorithm(args...);
        };
        std::string fault;
        if constexpr (has(screened))
            fault = this->template fault_of< has(single) >(
                spprc::componentwise(
                    spprc::within(0, &totals::cost),
                    [](const totals& a) { return std::vector { a.time }; },
                    spprc::where(
                        [](const totals& a, const totals& b) { return a.load <= b.load; })),
                expect, call);
        else if constexpr (has(declared))
            fault = this->template fault_of< has(single) >(
                spprc::componentwise(&totals::cost, &totals::time, &totals::load), expect, call);
        else
            fault = this->template fault_of< has(single) >(
                [](const totals& a, const totals& b) { return a.covers(b); }, expect, call);
        if (!fault.empty())
            BOOST_FAIL(name << " gave " << fault << ", seed " << seed_);
        ++checked_;
    }

    void queue_labeling()
    {
        const auto options = common(false).with(spprc::recycle_containers());
        check("fast_r_c_shortest_paths", {},
            [&](auto&&... args) { return boost::fast_r_c_shortest_paths(args..., options); });
        if constexpr (has(single))
        {
            expectation expect;
            expect.may_stop_early = true;
            this->forget_goal();
            const auto early
                = this->draw_options().with(spprc::stop_at_target(), this->forbidden_edges());
            if (!has_negative_costs())
                check("stop_at_target", expect,
                    [&](auto&&... args) { return boost::fast_r_c_shortest_paths(args..., early); });
        }
    }

    void sweeps()
    {
        const auto for_sweeps = [&]
        {
            if constexpr (has(other_parts))
                return common(false).with(spprc::nested_loop_skyline(), *order_);
            else
                return common(false);
        };
        const auto forward = for_sweeps();
        check("dag_spprc", {}, [&](auto&&... args) { return boost::dag_spprc(args..., forward); });

        const spprc::additive_model model(
            problem.initial, this->cost(), this->time(), this->load());
        const auto both_ways
            = for_sweeps().with(spprc::milestone(kind.vertex(roll.below(problem.whole.size()))));
        expectation expect;
        expect.rounds = true;
        check("bidirectional_dag_spprc", expect,
            [&](auto&&... args)
            { return boost::bidirectional_dag_spprc(args..., model, both_ways); });
    }

    void pulse()
    {
        // With forbid_cycles there is no round trip.
        expectation expect;
        expect.elementary = has(other_parts);
        if (expect.elementary && s == t)
            return;
        const auto options = [&]
        {
            if constexpr (has(other_parts))
                return for_pulses(expect).with(spprc::forbid_cycles(),
                    switched(roll.one_in(2), [&] { return spprc::rollback(this->description()); }),
                    switched(roll.one_in(2),
                        [&] { return spprc::bounding_matrix(this->description()); }));
            else if constexpr (has(declared))
                return for_pulses(expect);
            else
                return for_pulses(expect).with(
                    spprc::limited_memory(roll.one_in(3) ? spprc::unlimited : roll.below(4),
                        static_cast< spprc::memory_rule >(roll.below(4)), &totals::cost,
                        &totals::time));
        }();
        check("pulse_search", expect,
            [&](auto&&... args) { return boost::pulse_search(args..., options); });
    }

    void elementary()
    {
        expectation expect;
        expect.elementary = true;
        expect.relaxed = has(other_parts) && has(declared);

        const auto finite_times = boost::make_function_property_map< typename base::edge_type >(
            [this](const auto& e)
            {
                return std::min(problem.uses[kind.g[e]].time,
                    std::numeric_limits< typename Numbers::time_type >::max());
            });
        const auto out_of_time = spprc::unreachable_in_time(
            kind.g, kind.index(), &totals::time, finite_times, this->by_vertex(problem.closes));
        auto usual = for_pulses(expect).with(
            spprc::visited_sets {
                static_cast< spprc::set_index >(roll.below(3)), roll.below(4), !roll.one_in(3) },
            spprc::unreachable_if([&, on = roll.one_in(2)](const auto& label, std::size_t v)
                { return on && out_of_time(label, v); }));
        const auto options = [&]
        {
            if constexpr (has(other_parts) && has(declared))
                return usual.with(spprc::ng_routes(draw_neighbours()));
            else if constexpr (has(other_parts))
                return usual.with(spprc::forbid_cycles(),
                    switched(roll.one_in(2), [&] { return spprc::rollback(this->description()); }),
                    switched(roll.one_in(2),
                        [&] { return spprc::bounding_matrix(this->description()); }));
            else
                return usual;
        }();
        check("elementary_spprc", expect,
            [&](auto&&... args) { return boost::elementary_spprc(args..., options); });
    }

    void described_routes()
    {
        const auto goal = this->draw_goal(true);
        expectation expect;
        expect.elementary = true;
        expect.only_cost = goal.count == 1;
        const auto options = this->draw_options().with(goal, this->description(),
            this->draw_settings(), this->forbidden_edges(), spprc::rollback(this->description()),
            switched(cheapest_ && roll.one_in(2),
                [&] { return spprc::prune_by_bound(&totals::cost, *cheapest_); }));
        check("elementary_spprc with a description", expect,
            [&](auto&&... args) { return boost::elementary_spprc(args..., options); });
    }

    std::vector< std::vector< std::size_t > > draw_neighbours()
    {
        std::vector< std::vector< std::size_t > > neighbours(problem.whole.size());
        for (auto& some : neighbours)
            for (std::size_t k = roll.below(4); k != 0; --k)
                some.push_back(roll.below(neighbours.size()));
        return neighbours;
    }

    std::uint32_t seed_;
    std::size_t checked_ = 0;
    std::optional< tree< typename Numbers::cost_type > > cheapest_;
    std::optional< tree< typename Numbers::load_type > > lightest_;
    std::optional< spprc::prepared_dag< typename base::graph_type > > order_;
};

template < class Cost, class Time, class Load, class Kind, unsigned Variations > void cross()
{
    std::size_t checked = 0;
    for (std::uint32_t seed = 0; seed < seeds(5000); ++seed)
        checked += cross_algorithms< numbered_instance< Cost, Time, Load >, Kind, Variations >::run(
            seed);
    BOOST_TEST(checked >= seeds(5000));
    BOOST_TEST_MESSAGE(checked << " answers checked");
}

} // namespace test

#endif

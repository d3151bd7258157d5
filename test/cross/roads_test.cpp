// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The road problems against brute force, with closed edges, lower limits, the approximate front,
// preparation, threads and limits drawn together. The graph is small, or has been stretched to
// either side of the size at which one query cuts it down.

#include "../support/random_instance.hpp"

#include <boost/graph/spprc/problems/constrained_shortest_path.hpp>
#include <boost/graph/spprc/problems/pareto_shortest_paths.hpp>
#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(roads_test)

namespace
{

namespace spprc = boost::spprc;

template < class Weight > struct road_case
{
    using point = std::array< Weight, 2 >;
    using map = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, point >;

    test::dice roll;
    std::size_t junctions = 3 + roll.below(7), t = junctions - 1;
    map g { junctions };
    std::vector< point > ends;
    spprc::options options;

    explicit road_case(std::uint32_t seed) : roll(seed)
    {
        for (std::size_t m = junctions * (2 + roll.below(2)); m != 0; --m)
        {
            std::size_t from = roll.below(junctions);
            const std::size_t to = roll.below(junctions);
            for (std::size_t inside = roll.below(3); inside != 0; --inside)
            {
                const std::size_t next = add_vertex(g);
                link(std::exchange(from, next), next);
            }
            link(from, to);
        }
        const std::size_t size = roll.one_in(6) ? 4095 + roll.below(4) : 0;
        // A dead end, or a region of junctions that lies far away.
        const bool is_far = roll.one_in(2);
        for (std::size_t v = roll.below(junctions); num_vertices(g) < size; v = num_vertices(g) - 1)
        {
            add_edge(v, num_vertices(g), is_far ? point { 50, 50 } : point { 1, 1 }, g);
            if (is_far && v > first_of_dead_end_ + 2)
                add_edge(v, v - 2, point { 1, 1 }, g);
        }
        std::vector< bool > is_on_path(num_vertices(g));
        list(0, {}, is_on_path, size == 0 ? num_vertices(g) : first_of_dead_end_);
        options.threads = roll.one_in(8) ? 2 : 1;
        test::draw_limits(roll, options, 30);
    }

    template < class Path > bool is_feasible(const Path& path) const
    {
        point sum {};
        std::size_t at = 0;
        for (const auto e : path.edges)
        {
            if (source(e, g) != std::exchange(at, target(e, g)))
                return false;
            sum = { sum[0] + g[e][0], sum[1] + g[e][1] };
        }
        return at == t && path.objective == sum[0] && path.resources.at(0) == sum[1]
            && std::count(ends.begin(), ends.end(), sum) != 0;
    }

private:
    void link(std::size_t from, std::size_t to)
    {
        point weights { static_cast< Weight >(roll(0, 30)), static_cast< Weight >(roll(0, 30)) };
        if (std::numeric_limits< Weight >::has_infinity && roll.one_in(15))
            weights[roll.below(2)] = std::numeric_limits< Weight >::infinity();
        add_edge(from, to, weights, g);
        first_of_dead_end_ = num_vertices(g);
    }

    void list(std::size_t v, point here, std::vector< bool >& is_on_path, std::size_t size)
    {
        if (v >= size || is_on_path[v] || !(here[0] + here[1] < 1000000))
            return;
        if (v == t)
            return ends.push_back(here);
        is_on_path[v] = true;
        for (const auto e : boost::make_iterator_range(out_edges(v, g)))
            list(target(e, g), { here[0] + g[e][0], here[1] + g[e][1] }, is_on_path, size);
        is_on_path[v] = false;
    }

    std::size_t first_of_dead_end_ = 0;
};

template < class Weight > void cross()
{
    for (std::uint32_t seed = 0; seed < test::seeds(2000); ++seed)
    {
        road_case< Weight > c(seed);
        const auto weights = get(boost::edge_bundle, c.g);
        const auto prepared = spprc::prepare(c.g, get(boost::vertex_index, c.g), weights);
        const int most = c.roll.one_in(3) ? std::numeric_limits< int >::max() : c.roll(10, 300);
        const auto holds = [&](const auto& found, auto is_right)
        {
            return std::all_of(found.paths.begin(), found.paths.end(),
                       [&](const auto& path)
                       { return c.is_feasible(path) && path.resources[0] <= most; })
                && (found.complete() ? is_right() : test::is_stopped_by(c.options, found));
        };

        const int least = c.roll.one_in(4) ? c.roll(0, std::min(most, 150)) : 0;
        const auto column = [&](std::size_t k)
        {
            using edge = typename road_case< Weight >::map::edge_descriptor;
            return boost::make_function_property_map< edge >([&c, k](edge e) { return c.g[e][k]; });
        };
        const std::vector< spprc::limit > range { spprc::between(least, most) };
        const auto cheapest = c.roll.one_in(2)
            ? spprc::constrained_shortest_path(prepared, 0, c.t, range, c.options)
            : spprc::constrained_shortest_path(c.g, 0, c.t, column(0), column(1), range, c.options);
        std::optional< Weight > best;
        for (const auto& end : c.ends)
            if (end[1] >= least && end[1] <= most)
                best = std::min(best.value_or(end[0]), end[0]);
        BOOST_TEST_REQUIRE(holds(cheapest,
                               [&]
                               {
                                   return best ? cheapest.paths.size() == 1
                                           && cheapest.paths[0].objective == *best
                                               : cheapest.paths.empty();
                               }),
            "seed " << seed);

        const double epsilon = c.roll.one_in(2) ? 0 : c.roll(1, 50) / 100.0;
        const auto options = c.options.with(spprc::approximate(epsilon));
        const std::vector< spprc::limit > limits { spprc::limit(), spprc::at_most(most) };
        const auto front = c.roll.one_in(2)
            ? spprc::pareto_shortest_paths(prepared, 0, c.t, limits, options)
            : spprc::pareto_shortest_paths(c.g, 0, c.t, weights, limits, options);
        const auto is_covered = [&](const auto& end)
        {
            return end[1] > most
                || std::any_of(front.paths.begin(), front.paths.end(),
                    [&](const auto& path)
                    {
                        return static_cast< double >(path.objective) <= (1 + epsilon) * end[0]
                            && static_cast< double >(path.resources[0]) <= (1 + epsilon) * end[1];
                    });
        };
        BOOST_TEST_REQUIRE(holds(front,
                               [&]
                               {
                                   return front.proved() == (epsilon == 0)
                                       && std::all_of(c.ends.begin(), c.ends.end(), is_covered);
                               }),
            "seed " << seed);
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(whole_weights)
{
    cross< int >();
}

BOOST_AUTO_TEST_CASE(real_weights_of_which_some_are_infinite)
{
    cross< double >();
}

BOOST_AUTO_TEST_CASE(new_costs_close_and_open_edges)
{
    road_case< double >::map g(2);
    const auto cheap = add_edge(0, 1, { std::numeric_limits< double >::infinity(), 0 }, g).first;
    const auto dear = add_edge(0, 1, { 5, 0 }, g).first;
    auto prepared = spprc::prepare(g, get(boost::vertex_index, g), get(boost::edge_bundle, g));
    const auto cheapest = [&]
    { return spprc::constrained_shortest_path(prepared, 0, 1, { spprc::limit() }).paths; };
    const auto set = [&](double of_cheap, double of_dear)
    {
        using edge = std::decay_t< decltype(cheap) >;
        spprc::set_costs(prepared,
            boost::make_function_property_map< edge >(
                [&](edge e) { return e == dear ? of_dear : of_cheap; }));
    };
    BOOST_TEST(cheapest().at(0).objective == 5);
    set(1, 5);
    BOOST_TEST((cheapest().at(0).edges.at(0) == cheap));
    set(g[cheap][0], g[cheap][0]);
    BOOST_TEST(cheapest().empty());
}

BOOST_AUTO_TEST_SUITE_END()

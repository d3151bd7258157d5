// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/fast_r_c_shortest_paths.hpp>
#include <boost/graph/spprc/described.hpp>

#include <algorithm>
#include <cstddef>
#include <exception>
#include <functional>
#include <iostream>
#include <optional>
#include <random>
#include <stdexcept>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

// The models of doc/recipes.md. Each is solved on random graphs with its dominance and without any,
// and the two optima must agree.

namespace spprc = boost::spprc;

namespace
{

//[common
struct place
{
    int opens, due;
    unsigned duty; // a bit if it must be visited
    unsigned pickup, delivery; // a bit for the request
    bool has_beds;
};

struct leg
{
    int cost, time, energy;
};

using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, place, leg >;
using edge = graph::edge_descriptor;
constexpr std::size_t start = 0, goal = 6;

struct trip
{
    int cost = 0, time = 0;

    bool operator<(const trip& b) const { return std::tie(time, cost) < std::tie(b.time, b.cost); }

    bool travel(const leg& l)
    {
        cost += l.cost;
        time += l.time;
        return time <= 16;
    }
};
//]

//[must_visit
struct must_visit : trip
{
    unsigned done = 0;

    bool extend(const graph& g, edge e)
    {
        done |= g[target(e, g)].duty;
        return travel(g[e]) && (target(e, g) != goal || done == 0b11);
    }

    static auto dominance()
    {
        return spprc::componentwise(&trip::cost, &trip::time, spprc::superset(&must_visit::done));
    }
};
//]

bool is_banned(std::size_t from, std::size_t at, std::size_t to)
{
    return (from + 2 * at + to) % 4 == 0;
}

//[turns
struct turns : trip
{
    std::size_t came_from = start;

    bool extend(const graph& g, edge e)
    {
        const std::size_t before = std::exchange(came_from, source(e, g));
        return travel(g[e]) && !is_banned(before, source(e, g), target(e, g));
    }

    static auto dominance()
    {
        return spprc::componentwise(&trip::cost, &trip::time, spprc::equal(&turns::came_from));
    }

    static auto rule(const graph& g)
    {
        const auto next = [&g](std::size_t before, edge e) -> std::optional< std::size_t >
        {
            if (is_banned(before, source(e, g), target(e, g)))
                return std::nullopt;
            return source(e, g);
        };
        return spprc::finite_state(&turns::came_from, next);
    }
};
//]

//[no_two_cycles
struct no_two_cycles : trip
{
    std::size_t came_from = start;

    bool extend(const graph& g, edge e)
    {
        return travel(g[e]) && std::exchange(came_from, source(e, g)) != target(e, g);
    }

    static auto dominance()
    {
        return spprc::componentwise(
            &trip::cost, &trip::time, spprc::equal(&no_two_cycles::came_from));
    }
};
//]

//[soft_windows
struct soft_windows : trip
{
    bool extend(const graph& g, edge e)
    {
        const bool fits = travel(g[e]);
        time = std::max(time, g[target(e, g)].opens);
        cost += 2 * std::max(time - g[target(e, g)].due, 0);
        return fits;
    }

    static auto dominance() { return spprc::componentwise(&trip::cost, &trip::time); }
};
//]

//[rush_hour
struct rush_hour : trip
{
    bool extend(const graph& g, edge e)
    {
        const int delay = std::max(3 - std::abs(time - 7), 0);
        return travel({ g[e].cost, g[e].time + delay, 0 });
    }

    static auto dominance() { return spprc::componentwise(&trip::cost, &trip::time); }
};
//]

//[battery
struct battery : trip
{
    int charge = 6;

    bool extend(const graph& g, edge e)
    {
        charge = std::min(charge - g[e].energy, 6);
        return travel(g[e]) && charge >= 0;
    }

    static auto dominance()
    {
        return spprc::componentwise(&trip::cost, &trip::time, spprc::more(&battery::charge));
    }
};
//]

//[rests
struct rests : trip
{
    int driven = 0; // since the last rest

    bool extend(const graph& g, edge e)
    {
        driven = (g[source(e, g)].has_beds ? 0 : driven) + g[e].time;
        return travel(g[e]) && driven <= 7;
    }

    static auto dominance()
    {
        return spprc::componentwise(&trip::cost, &trip::time, &rests::driven);
    }
};
//]

//[lower_limit
struct lower_limit : trip
{
    bool extend(const graph& g, edge e)
    {
        return travel(g[e]) && (target(e, g) != goal || time >= 12);
    }

    static auto dominance()
    {
        const auto lacking = [](const trip& t) { return std::max(12 - t.time, 0); };
        return spprc::componentwise(&trip::cost, &trip::time, lacking);
    }

    static auto rule(const graph&)
    {
        return spprc::summed(&trip::time, &leg::time, spprc::between(12, 16));
    }
};
//]

//[sequence
struct sequence : trip
{
    int climbs = 0; // in a row

    static std::optional< int > after(int so_far, const leg& l)
    {
        if (l.energy <= 0)
            return 0;
        return so_far < 2 ? std::optional(so_far + 1) : std::nullopt;
    }

    bool extend(const graph& g, edge e)
    {
        const std::optional< int > next = after(climbs, g[e]);
        climbs = next.value_or(0);
        return next && travel(g[e]);
    }

    static auto dominance()
    {
        return spprc::componentwise(&trip::cost, &trip::time, &sequence::climbs);
    }

    static auto rule(const graph& g)
    {
        return spprc::finite_state(
            &sequence::climbs, [&g](int so_far, edge e) { return after(so_far, g[e]); });
    }
};
//]

//[pickup_and_delivery
struct pickup_and_delivery : trip
{
    unsigned begun = 0, on_board = 0;

    bool extend(const graph& g, edge e)
    {
        const place& here = g[target(e, g)];
        const bool may_stop = (here.pickup & begun) == 0 && (here.delivery & ~on_board) == 0;
        begun |= here.pickup;
        on_board ^= here.pickup | here.delivery;
        return travel(g[e]) && may_stop && (target(e, g) != goal || on_board == 0);
    }

    static auto dominance()
    {
        return spprc::componentwise(&trip::cost, &trip::time,
            spprc::subset(&pickup_and_delivery::begun),
            spprc::equal(&pickup_and_delivery::on_board));
    }
};
//]

graph random_graph(unsigned seed)
{
    std::mt19937 random(seed);
    const auto below = [&](unsigned n) { return static_cast< int >(random() % n); };
    graph g;
    for (unsigned v = 0; v <= goal; ++v)
        add_vertex({ below(8), below(14), v == 2 || v == 3 ? v - 1 : 0, v == 1 || v == 2 ? v : 0,
                       v == 3 || v == 4 ? v - 2 : 0, below(3) == 0 },
            g);
    for (int i = 0; i < 18; ++i)
    {
        const std::size_t from = random() % goal;
        const std::size_t to = 1 + random() % goal;
        add_edge(from, to, { below(12) - 4, 2 + below(3), below(8) - 3 }, g);
    }
    return g;
}

template < class Model > void check(const char* name)
{
    using comparison = std::function< bool(const Model&, const Model&) >;
    std::size_t solved = 0;
    for (unsigned seed = 0; seed < 200; ++seed)
    {
        const graph g = random_graph(seed);
        const auto optimum = [&](const comparison& dominance)
        {
            std::vector< std::vector< edge > > paths;
            std::vector< Model > front;
            //[call
            const auto extend = [](const graph& on, Model& next, const Model&, edge e)
            { return next.extend(on, e); };
            boost::fast_r_c_shortest_paths(g, get(boost::vertex_index, g), nullptr, start, goal,
                paths, front, Model(), extend, dominance);
            //]
            std::optional< int > least;
            for (const Model& end : front)
                least = std::min(least.value_or(end.cost), end.cost);
            return least;
        };
        const auto best = optimum(Model::dominance());
        if (best != optimum([](const Model&, const Model&) { return false; }))
            throw std::logic_error(std::string(name) + ": the dominance lost the optimum");
        solved += best ? 1U : 0U;
    }
    if (solved < 20)
        throw std::logic_error(std::string(name) + ": too few graphs have a path");
}

// The same, and its rule must be true and keep the optimum as part of a description.
template < class Model > void check_with_rule(const char* name)
{
    check< Model >(name);
    const auto extend
        = [](const graph& on, Model& next, const Model&, edge e) { return next.extend(on, e); };
    for (unsigned seed = 0; seed < 200; ++seed)
    {
        const graph g = random_graph(seed);
        const auto index = get(boost::vertex_index, g);
        std::vector< std::vector< edge > > paths;
        std::vector< Model > front;
        std::vector< Model > best;
        boost::fast_r_c_shortest_paths(
            g, index, nullptr, start, goal, paths, front, Model(), extend, Model::dominance());
        //[described
        const auto description = spprc::described(spprc::summed(&trip::cost, &leg::cost),
            spprc::summed(&trip::time, &leg::time, 16), Model::rule(g));
        boost::fast_r_c_shortest_paths(g, index, nullptr, start, goal, paths, best, Model(), extend,
            Model::dominance(), spprc::options().with(spprc::best(&trip::cost), description));
        //]
        if (std::any_of(front.begin(), front.end(),
                [&](const Model& end) { return best.empty() || end.cost < best[0].cost; }))
            throw std::logic_error(std::string(name) + ": the description lost the optimum");
    }
}

} // namespace

int main()
try
{
    check< must_visit >("must_visit");
    check_with_rule< turns >("turns");
    check< no_two_cycles >("no_two_cycles");
    check< soft_windows >("soft_windows");
    check< rush_hour >("rush_hour");
    check< battery >("battery");
    check< rests >("rests");
    check_with_rule< lower_limit >("lower_limit");
    check_with_rule< sequence >("sequence");
    check< pickup_and_delivery >("pickup_and_delivery");
    std::cout << "Every dominance kept the optimum.\n";
}
catch (const std::exception& error)
{
    std::cerr << error.what() << '\n';
    return 2;
}

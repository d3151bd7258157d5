// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Polnik and Riccardi's set-up: the whole elementary front on Solomon's instances, with each arc's
// cost lowered at random by 0 to 20.

#include "../../../example/crew.hpp"
#include "../io/routing.hpp"
#include "harness.hpp"
#include <boost/graph/elementary_spprc.hpp>
#include <boost/graph/spprc/strategies/unreachable.hpp>

#include <bitset>
#include <chrono>
#include <random>
#include <tuple>

namespace
{

using namespace bench;
namespace spprc = boost::spprc;

struct route
{
    int cost = 0, time = 0, load = 0; // in tenths

    auto values() const { return std::tie(time, cost, load); }
    friend bool operator<(const route& a, const route& b) { return a.values() < b.values(); }
};

struct stop
{
    int opens, closes;
};

using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS, stop, route >;
using edge = graph::edge_descriptor;

struct pricing_problem
{
    graph g;
    int capacity;

    pricing_problem(spprc_io::routing_instance instance, std::size_t customers, std::uint32_t seed)
        : capacity(tenths(*instance.capacity))
    {
        instance.sites.resize(customers + 1);
        instance.sites.push_back(instance.sites[0]);
        const std::vector< double > distance = instance.all_distances(1);
        const std::size_t n = instance.sites.size();
        std::mt19937 random(seed);
        for (const auto& site : instance.sites)
            add_vertex({ tenths(site.opens), tenths(site.closes) }, g);
        for (std::size_t i = 0; i + 1 < n; ++i)
            for (std::size_t j = 1; j < n; ++j)
            {
                const int length = tenths(distance[i * n + j]);
                const route use { length - 10 * crew::between(random, 0, 20),
                    length + tenths(instance.sites[i].service), tenths(instance.sites[j].demand) };
                if (i != j && g[i].opens + use.time <= g[j].closes && (i != 0 || j + 1 != n))
                    add_edge(i, j, use, g);
            }
    }

    static int tenths(double x) { return static_cast< int >(std::lround(10 * x)); }

    bool operator()(const graph&, route& to, const route&, edge e) const
    {
        to = { to.cost + g[e].cost, std::max(to.time + g[e].time, g[target(e, g)].opens),
            to.load + g[e].load };
        return to.time <= g[target(e, g)].closes && to.load <= capacity;
    }
};

const auto dominates = [](const route& a, const route& b)
{ return a.cost <= b.cost && a.time <= b.time && a.load <= b.load; };

struct route_with_set : route
{
    std::bitset< 128 > visited;
};

struct deadline_visitor : boost::default_r_c_shortest_paths_visitor
{
    std::chrono::steady_clock::time_point deadline;
    bool* finished;

    template < class Queue > bool on_enter_loop(const Queue&, const graph&) const
    {
        return *finished = std::chrono::steady_clock::now() < deadline;
    }
};

constexpr std::chrono::seconds patience(2);
constexpr std::chrono::seconds patience_with_stock(15);

// Seconds, or 0 if it did not finish.
double run_stock(const pricing_problem& p, const std::vector< route >& expected)
{
    std::vector< std::vector< edge > > paths;
    std::vector< route_with_set > front;
    bool finished = false;
    const std::size_t sink = num_vertices(p.g) - 1;
    const auto extend = [&](const graph& g, route_with_set& to, const route_with_set& from, edge e)
    {
        to.visited = target(e, g) == sink ? 0 : to.visited.set(target(e, g));
        return !from.visited[target(e, g)] && p(g, to, from, e);
    };
    const auto with_subset = [](const route_with_set& a, const route_with_set& b)
    { return dominates(a, b) && (a.visited & ~b.visited).none(); };
    const double seconds = seconds_of(
        [&]
        {
            r_c_shortest_paths(p.g, get(boost::vertex_index, p.g), nullptr, 0, sink, paths, front,
                {}, extend, with_subset, std::allocator< int >(),
                deadline_visitor {
                    {}, std::chrono::steady_clock::now() + patience_with_stock, &finished });
        });
    std::sort(front.begin(), front.end());
    require(!finished
            || std::equal(front.begin(), front.end(), expected.begin(), expected.end(),
                [](const route& a, const route& b) { return a.values() == b.values(); }),
        "elementary front");
    return finished ? seconds : 0;
}

// The geometric mean of some runs, with their range; runs that did not finish are counted apart.
struct column
{
    std::vector< double > milliseconds;
    double megabytes = 0;
    int unfinished = 0;

    void add(double seconds)
    {
        seconds > 0 ? milliseconds.push_back(1e3 * seconds) : void(++unfinished);
    }

    std::string cell() const
    {
        if (milliseconds.empty())
            return "cut";
        const auto [low, high] = std::minmax_element(milliseconds.begin(), milliseconds.end());
        return figure(geometric_mean(milliseconds)) + " (" + figure(*low) + " to " + figure(*high)
            + ")" + (megabytes > 0 ? ", " + figure(megabytes) + " MB" : "")
            + (unfinished > 0 ? ", " + std::to_string(unfinished) + " cut" : "");
    }
};

void compare(const context& report, const std::string& name, std::size_t customers,
    std::vector< double >& ratios)
{
    const auto instance
        = spprc_io::read_solomon(spprc_io::read_text(report.data + "/solomon/" + name + ".txt"));
    std::array< column, 7 > columns;
    for (std::uint32_t seed = 1; seed <= 3; ++seed)
    {
        const pricing_problem p(instance, customers, seed);
        const auto index = get(boost::vertex_index, p.g);
        std::vector< route > expected;
        const auto run = [&](column& into, auto make_options)
        {
            std::vector< std::vector< edge > > paths;
            std::vector< route > front;
            spprc::options limited;
            limited.time_limit = patience;
            spprc::result result;
            const auto solve = [&]
            {
                result = boost::elementary_spprc(p.g, index, nullptr, 0, num_vertices(p.g) - 1,
                    paths, front, route(), p, dominates, make_options(limited));
            };
            double seconds = seconds_of(solve);
            for (int again = 0; again < 2 && seconds < 0.05; ++again)
                seconds = std::min(seconds, seconds_of(solve));
            into.add(result.complete() ? seconds : 0);
            if (!result.complete())
                return 0.0;
            into.megabytes
                = std::max(into.megabytes, static_cast< double >(result.peak_memory) / 1e6);
            expected = expected.empty() ? front : expected;
            require(front.size() == expected.size(), name);
            return seconds;
        };
        const auto full = [&](spprc::set_index kind)
        {
            return [&, kind](const spprc::options& o)
            {
                return o.with(
                    spprc::visited_sets { kind, spprc::visited_sets().burst_threshold, false },
                    spprc::unreachable_in_time(
                        p.g, index, &route::time, get(&route::time, p.g), get(&stop::closes, p.g)));
            };
        };
        const double ours = run(columns[1], [](const spprc::options& o) { return o; });
        run(columns[2],
            [](const spprc::options& o)
            { return o.with(spprc::visited_sets { spprc::set_index::list }); });
        run(columns[3],
            [](const spprc::options& o)
            { return o.with(spprc::visited_sets { spprc::set_index::trie }); });
        run(columns[4], full(spprc::set_index::list));
        run(columns[5], full(spprc::set_index::trie));
        run(columns[6], full(spprc::set_index::hat_trie));
        // Once stock has been cut it gets no more seeds.
        const double stock
            = expected.empty() || columns[0].unfinished != 0 ? 0 : run_stock(p, expected);
        columns[0].add(stock);
        if (stock > 0 && ours > 0)
            ratios.push_back(stock / ours);
    }
    std::vector< std::string > cells { name + "." + std::to_string(customers) };
    for (const column& c : columns)
        cells.push_back(c.cell());
    row(cells);
}

const suite registered("tries",
    [](context& report)
    {
        if (!report.has_data("the trie paper's set-up"))
            return;
        heading("The elementary front, in milliseconds over three seeds; r_c_shortest_paths is cut "
                "at 15 s, the "
                "rest at 2 s",
            { "Instance", "r_c_shortest_paths", "Default (decremental, HAT-trie)",
                "Decremental, list", "Decremental, trie", "Full sets, list", "Full sets, trie",
                "Full sets, HAT-trie" });
        std::vector< double > ratios;
        for (const std::size_t customers : { 50U, 100U })
            for (const char* name :
                { "C101", "C102", "C105", "C109", "R101", "R102", "R105", "R109" })
                compare(report, name, customers, ratios);
        report.record("elementary_spprc / r_c_shortest_paths with a bitset, where "
                      "r_c_shortest_paths finishes",
            geometric_mean(ratios), 50);
    });

} // namespace

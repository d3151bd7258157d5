// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Crew pricing with the pay rule of airlines: a duty costs the greatest of its flying time, a share
// of its length and a guaranteed minimum. The description knows only that flying time is paid.

#include "crew_runs.hpp"
#include <boost/graph/dag_spprc.hpp>
#include <boost/graph/elementary_spprc.hpp>
#include <boost/graph/spprc/componentwise.hpp>
#include <boost/graph/spprc/described.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <string>
#include <vector>

namespace
{

using namespace bench;
namespace spprc = boost::spprc;

template < std::size_t K > struct pairing : crew::resources< K >
{
    // By how much the guarantee, and the share of its length, exceed the open duty's flying time.
    int short_of_guarantee = 0, short_of_share = 0;
};

// A flight's dual is 0.75 to 1.75 times its pay, so that the rule decides which pairing is best.
int additive_cost(const crew::connection& c)
{
    return c.use[1] - c.dual / 8;
}

struct extend_with_pay
{
    const crew::network& net;
    bool has_rule;

    template < std::size_t K >
    bool operator()(
        const crew::graph& g, pairing< K >& to, const pairing< K >& from, crew::edge e) const
    {
        const crew::connection& c = g[e];
        const bool is_feasible = crew::extend { net.limit }(g, to, from, e);
        to.used[0] = from.used[0] + additive_cost(c);
        if (!has_rule)
            return is_feasible;
        if (c.starts_duty || target(e, g) == net.sink)
        {
            to.used[0] += std::max({ 0, from.short_of_guarantee, from.short_of_share });
            to.short_of_guarantee = c.starts_duty ? 240 : 0;
            to.short_of_share = 0;
        }
        to.short_of_guarantee = std::max(to.short_of_guarantee - c.use[1], 0);
        to.short_of_share += c.use[2] * 3 / 5 - c.use[1];
        return is_feasible;
    }
};

void pay_rule(context& report)
{
    heading("The best pairing under a pay rule, in milliseconds",
        { "Network", "Additive", "Pay rule", "Pay rule, elementary_spprc", "Cost without",
            "Cost with" });
    std::vector< double > ratios;
    for_large_and_real_networks(report,
        [&](const std::string& name, const crew::network& net, auto k)
        {
            using label = pairing< decltype(k)::value >;
            const auto cost = [](const label& l) { return l.used[0]; };
            const auto costs = boost::make_function_property_map< crew::edge >(
                [&](crew::edge e) { return additive_cost(net.g[e]); });
            const auto uses = boost::make_function_property_map< crew::edge >(
                [&](crew::edge e)
                {
                    crew::amounts use = net.g[e].use;
                    return use[0] = additive_cost(net.g[e]), use;
                });
            crew::amounts limit = net.limit;
            limit[0] = std::numeric_limits< int >::max();
            const auto options = spprc::options().with(spprc::best(cost),
                spprc::described(
                    spprc::summed(cost, costs), spprc::summed(&label::used, uses, limit)));
            std::vector< int > optima;
            const auto time = [&](auto algorithm, bool has_rule)
            {
                std::vector< std::vector< crew::edge > > paths;
                std::vector< label > ends;
                const measurement taken = measure(
                    [&]
                    {
                        algorithm(net.g, get(boost::vertex_index, net.g), nullptr, net.source,
                            net.sink, paths, ends, label(), extend_with_pay { net, has_rule },
                            spprc::componentwise(
                                &label::used, &label::short_of_guarantee, &label::short_of_share),
                            options);
                    });
                optima.push_back(ends.at(0).used[0]);
                return 1e3 * taken.seconds;
            };
            const auto dag = SPPRC_BENCH_CALL(boost::dag_spprc);
            const double additive = time(dag, false);
            const double with_rule = time(dag, true);
            const double in_buckets = time(SPPRC_BENCH_CALL(boost::elementary_spprc), true);
            require(optima[1] == optima[2], name);
            row({ name, figure(additive), figure(with_rule), figure(in_buckets),
                std::to_string(optima[0]), std::to_string(optima[1]) });
            ratios.push_back(additive / with_rule);
        });
    report.record("best pairing, pay rule / additive cost", geometric_mean(ratios), 1 / 5.0);
}

const suite registered("pay_rule", pay_rule);

} // namespace

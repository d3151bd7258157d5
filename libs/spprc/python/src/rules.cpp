// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// A network, its limits and a rule, as a model for elementary_spprc.

#include "route_parts.hpp"
#include <boost/container/small_vector.hpp>
#include <boost/graph/elementary_spprc.hpp>
#include <boost/graph/spprc/componentwise.hpp>
#include <boost/graph/spprc/described.hpp>
#include <boost/range/adaptor/reversed.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <vector>

namespace spprc_python
{

namespace
{

struct label
{
    boost::container::small_vector< double, 8 > values; // the cost, and then a value for each range
    std::vector< number > path; // if the query shows them
    number came_from;

    bool operator<(const label& b) const
    {
        return std::lexicographical_compare(
            values.begin(), values.end(), b.values.begin(), b.values.end());
    }
};

constexpr number nowhere = ~number(0);
constexpr auto cost_of = [](const label& l) { return l.values[0]; };

struct model
{
    const network& net;
    const query& q;
    const rule& step;

    // Waits for the windows to open. False if an upper limit is passed.
    bool arrive(label& l, number v) const
    {
        for (std::size_t k = 0; k < q.ranges.size(); ++k)
        {
            const range& r = q.ranges[k];
            double& value = l.values[k + 1];
            value = r.opens.empty() ? value : std::max(value, r.opens[v]);
            if (value > r.upper || (!r.closes.empty() && value > r.closes[v]))
                return false;
        }
        return true;
    }

    bool operator()(const network::graph& g, label& to, const label& from, network::edge e) const
    {
        const number head = target(e, g);
        if (q.forbids_two_cycles && head == from.came_from)
            return false;
        std::transform(net.rows()(e).begin(), net.rows()(e).end(), to.values.begin(),
            to.values.begin(), std::plus<>());
        if (to.values[0] == infinity || !arrive(to, head)
            || (step
                && !(step(g[e].value, from.values.data(), to.values.data(), from.path)
                    && arrive(to, head))))
            return false;
        for (std::size_t k = 0; k < q.ranges.size(); ++k)
            if (to.values[k + 1] < q.ranges[k].floor
                || (head == q.target && to.values[k + 1] < q.ranges[k].lower))
                return false;
        to.came_from = q.forbids_two_cycles && head != q.target ? source(e, g) : nowhere;
        if (q.shows_paths)
            to.path.push_back(head);
        return true;
    }

    auto dominance() const
    {
        return spprc::componentwise(&label::values,
            spprc::where(
                [this](const label& a, const label& b)
                {
                    for (std::size_t k = 1; k <= q.ranges.size(); ++k)
                        if (a.values[k] != b.values[k] && a.values[k] < q.ranges[k - 1].equal_below)
                            return false;
                    return a.came_from == b.came_from;
                }));
    }

    template < class Options > answer solve(const Options& options) const
    {
        label first { { 0.0 }, {}, nowhere };
        for (const range& r : q.ranges)
            first.values.push_back(r.start);
        if (q.shows_paths)
            first.path.push_back(q.source);
        if (!arrive(first, q.source))
            return {};
        std::vector< std::vector< network::edge > > paths;
        std::vector< label > ends;
        answer out { boost::elementary_spprc(net.g, get(boost::vertex_index, net.g), nullptr,
                         q.source, q.target, paths, ends, first, *this, dominance(), options),
            {} };
        for (std::size_t i = 0; i < paths.size(); ++i)
            out.paths.emplace_back(cost_of(ends[i]),
                std::vector< double >(ends[i].values.begin() + 1, ends[i].values.end()),
                answer::arcs_of(net, boost::adaptors::reverse(paths[i])));
        return out;
    }
};

} // namespace

answer with_described_rule(
    network& net, const query& q, const rule& step, const spprc::options& options)
{
    // The windows of the first clock are described. Of the others, only their ends are.
    const std::size_t count = net.columns - 1;
    const std::size_t clock
        = static_cast< std::size_t >(std::find_if(q.ranges.begin(), q.ranges.end(),
                                         [](const range& r) { return !r.opens.empty(); })
            - q.ranges.begin());
    const bool has_clock = clock < count;
    std::vector< double > uppers;
    for (std::size_t k = 0; k < count; ++k)
    {
        const range& r = q.ranges[k];
        uppers.push_back(k == clock ? infinity
                : r.closes.empty()
                ? r.upper
                : std::min(r.upper, *std::max_element(r.closes.begin(), r.closes.end())));
    }
    const auto rows = net.rows();
    const auto description
        = spprc::described(spprc::summed(cost_of, [=](network::edge e) { return rows(e)[0]; }),
            spprc::summed([=](const label& l)
                { return boost::make_iterator_range_n(l.values.data() + 1, count); },
                [=](network::edge e) { return rows(e).advance_begin(1); }, uppers),
            spprc::windowed([=](const label& l) { return has_clock ? l.values[clock + 1] : 0; },
                [=](network::edge e) { return has_clock ? rows(e).begin()[clock + 1] : 0; },
                [&](number v) { return has_clock ? q.ranges[clock].opens[v] : 0; },
                [&](number v) {
                    return has_clock ? std::min(q.ranges[clock].closes[v], q.ranges[clock].upper)
                                     : infinity;
                }));
    return model { net, q, step }.solve(
        with_branching(net, q, options)
            .with(items_of(q), q.settings, q.is_warm ? net.warm : spprc::warm_start(),
                spprc::best(q.paths, cost_of).below(q.below).distinct(), description));
}

answer with_any_rule(network& net, const query& q, const rule& step, const spprc::options& options)
{
    spprc::visited_sets sets;
    sets.decremental = !q.shows_paths;
    return model { net, q, step }.solve(options.with(items_of(q), sets, spprc::best(cost_of)));
}

} // namespace spprc_python

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "rule_model.hpp"

#include <boost/container_hash/hash.hpp>

#include <cmath>
#include <numeric>
#include <utility>

namespace spprc_python
{
namespace
{

const std::vector< std::uint64_t >& members_of(std::int64_t object)
{
    // NOLINTNEXTLINE(performance-no-int-to-ptr): compiled rules share these slots
    return reinterpret_cast< const interned* >(static_cast< std::intptr_t >(object))->members;
}

bool is_subset(std::int64_t a, std::int64_t b, storage kept)
{
    if (kept == storage::whole)
        return (a & ~b) == 0;
    const auto& fewer = members_of(a);
    const auto& more = members_of(b);
    return fewer.size() <= more.size()
        && std::equal(fewer.begin(), fewer.end(), more.begin(),
            [](std::uint64_t x, std::uint64_t y) { return (x & ~y) == 0; });
}

std::uint64_t folded(std::int64_t set, storage kept)
{
    if (kept == storage::whole)
        return static_cast< std::uint64_t >(set);
    return std::accumulate(
        members_of(set).begin(), members_of(set).end(), std::uint64_t(0), std::bit_or<>());
}

} // namespace

rule_model::rule_model(
    const network& of, const query& asked, rule given, label start, bool is_described)
    : net(of), q(asked), ranges(asked.ranges), step_(std::move(given)), is_described_(is_described),
      is_plain_(std::all_of(ranges.begin(), ranges.end(),
          [](const range& r) { return r.kept == storage::real && r.better != order::equal; }))
{
    for (range& r : ranges)
    {
        r.tolerance = std::max(r.tolerance, spprc::detail::tolerance< double >);
        r.upper = r.most_for(r.upper);
        for (double& closes : r.closes)
            closes = std::min(r.most_for(closes), r.upper);
        for (double* least : { &r.lower, &r.floor, &r.equal_below })
            *least = r.least_for(*least);
    }
    if (q.shows_paths)
        start.path.push_back(q.source);
    summarise(start);
    if (arrive(start, q.source))
        first = std::move(start);
}

bool rule_model::operator()(
    const network::graph& g, label& to, const label& from, network::edge e) const
{
    return extend(to, from, g[e].value);
}

std::vector< label > rule_model::replay(const std::vector< number >& arcs) const
{
    std::vector< label > labels { first.value() };
    for (const number arc : arcs)
        if (label next = labels.back(); extend(next, labels.back(), arc))
            labels.push_back(std::move(next));
        else
            break;
    return labels;
}

bool rule_model::extend(label& to, const label& from, number arc) const
{
    const auto [tail, head] = net.ends[arc];
    if ((q.forbids_two_cycles && head == from.came_from)
        || (!q.forbidden.empty() && q.forbidden[arc] != 0))
        return false;
    for (std::size_t c = 0; c < net.columns; ++c)
    {
        const double weight = net.weights[arc * net.columns + c];
        if (weight == infinity)
            return false;
        to.values[c] += weight;
    }
    if (!arrive(to, head) || (step_ && !(apply_rule(to, from, arc) && arrive(to, head))))
        return false;
    for (std::size_t k = 0; k < ranges.size(); ++k)
        if (to.values[k + 1]
            < (head == q.target ? std::max(ranges[k].lower, ranges[k].floor) : ranges[k].floor))
            return false;
    if (q.forbids_two_cycles)
        to.came_from = head != q.target ? tail : ~number(0);
    if (q.shows_paths)
        to.path.push_back(head);
    return true;
}

bool rule_model::apply_rule(label& to, const label& from, number arc) const
{
    if (!step_(arc, from, to) || to.values[0] == infinity)
        return false;
    // The same test as the library's, which could not say which of two parallel arcs it was.
    for (std::size_t c = 0; is_described_ && c < net.columns; ++c)
    {
        namespace arithmetic = spprc::detail;
        const double weight = net.weights[arc * net.columns + c];
        const double least = from.values[c] + weight;
        const double rounding
            = 8 * arithmetic::step_slack< double > * arithmetic::magnitude(from.values[c], weight)
            + arithmetic::step_drift< double >;
        if (to.values[c] < least - rounding && (c == 0 || !ranges[c - 1].may_be_lowered))
            throw lowered_value { arc, c, to.values[c], least };
    }
    summarise(to);
    return true;
}

// Waits for the windows to open. False if an upper limit is passed.
bool rule_model::arrive(label& l, number v) const
{
    for (std::size_t k = 0; k < ranges.size(); ++k)
    {
        const range& r = ranges[k];
        double& value = l.values[k + 1];
        value = r.opens.empty() ? value : std::max(value, r.opens[v]);
        if (value > (r.closes.empty() ? r.upper : r.closes[v]))
            return false;
    }
    return true;
}

void rule_model::summarise(label& l) const
{
    if (is_plain_)
        return;
    std::size_t hash = 0;
    l.subsets = l.supersets = 0;
    const std::int64_t* exact = l.exact.data();
    for (std::size_t k = 0; k < ranges.size(); ++k)
    {
        const range& r = ranges[k];
        if (r.kept == storage::real)
        {
            boost::hash_combine(hash, r.better == order::equal ? l.values[k + 1] : 0);
            continue;
        }
        const std::int64_t x = *exact++;
        if (r.better == order::more)
            l.values[k + 1] = -static_cast< double >(x);
        else if (r.better == order::equal)
            boost::hash_combine(hash, x);
        else
            (r.better == order::subset ? l.subsets : l.supersets) |= folded(x, r.kept);
    }
    l.hash = static_cast< std::uint32_t >(
        hash % 1000003); // few enough digits for a float to tell apart
}

// What the other projections of the dominance leave open.
bool rule_model::is_no_worse(const label& a, const label& b) const
{
    std::size_t slot = 0;
    for (std::size_t k = 0; k < ranges.size(); ++k)
    {
        const range& r = ranges[k];
        if (r.kept == storage::real)
        {
            if (a.values[k + 1] != b.values[k + 1]
                && (r.better == order::equal || a.values[k + 1] < r.equal_below))
                return false;
            continue;
        }
        const std::int64_t x = a.exact[slot];
        const std::int64_t y = b.exact[slot++];
        if (x != y
            && !(r.better == order::more ? x > y
                    : r.better == order::subset
                    ? is_subset(x, y, r.kept)
                    : r.better == order::superset && is_subset(y, x, r.kept)))
            return false;
    }
    return a.came_from == b.came_from;
}

} // namespace spprc_python

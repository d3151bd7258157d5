// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_ROUTE_BUILDER_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_ROUTE_BUILDER_HPP

#include <boost/graph/spprc/detail/buckets/route_problem.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/csr/numeric_problem.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Indexes a numeric problem for bucket labeling. If s is t, a copy of it becomes the target. A
// resource that has no limit or that can fall is left out.
class route_builder
{
public:
    explicit route_builder(const numeric_problem& g, bool keeps_infinite_costs = false)
        : g_(g), items_(g.items), end_(g.target), keeps_infinite_costs_(keeps_infinite_costs)
    {
        p_.source = g.source;
        p_.target = g.source == g.target ? g.size() : g.target;
        p_.windows.resize(std::size_t(g.size()) + (g.source == g.target ? 1 : 0));
    }

    // The result is unusable if the budget has been stopped.
    route_model build(meter& work)
    {
        // With the copies that the two directions work on.
        const std::size_t bytes = g_.heads.size()
                * (4 * sizeof(route_problem::arc) + g_.resources.size() * sizeof(double))
            + p_.windows.size() * (4 * sizeof(route_problem::window) + 64);
        if (!work.memory().claim(bytes))
            return {};
        number_items();
        for (std::size_t k = 0; k < g_.resources.size(); ++k)
            if (const auto& r = g_.resources[k];
                r.is_limited && !r.can_fall && std::abs(r.start) < infinite_weight)
                read_windows(k);
        m_.resource_count = m_.relaxed.size();
        if (!add_arcs(work))
            return {};
        p_.index_arcs();
        for (auto& a : p_.arcs)
            m_.numeric_arcs.push_back(std::exchange(a.number, p_.position(a)));
        p_.whole_size = p_.arcs.size();
        p_.has_minimum = g_.has_minimum();
        std::vector< std::pair< double, std::size_t > > ranks;
        for (std::size_t k = 0; k < m_.relaxed.size() && work.proceed(4 * p_.arcs.size()); ++k)
            ranks.emplace_back(-finish(m_.relaxed[k]), k);
        if (!work.shared().stopped())
            watch_tightest(ranks);
        return std::move(m_);
    }

private:
    id original(id v) const noexcept { return v == p_.target ? end_ : v; }

    // No arc enters an end's item, so the ends need none.
    void number_items()
    {
        p_.no_item = items_.exists ? 0 : p_.size();
        for (const id item : items_.items)
            p_.no_item = item == no_id ? p_.no_item : (std::max)(p_.no_item, item + 1);
        p_.has_arc_items = items_.by_arc;
        p_.item_at.assign(p_.size(), p_.no_item);
        std::vector< bool > is_taken(p_.no_item);
        for (id v = 0; v < g_.size(); ++v)
        {
            if (v == p_.source || v == end_)
                continue;
            const id item = !items_.exists ? v : items_.by_arc ? no_id : items_.items[v];
            p_.has_own_items = p_.has_own_items && item != no_id && !is_taken[item];
            if (item != no_id)
                is_taken[p_.item_at[v] = item] = true;
        }
        p_.has_own_items = p_.has_own_items && !items_.by_arc;
    }

    bool shares_item_with_an_end(id v) const noexcept
    {
        const auto& item = items_.items;
        return items_.exists && !items_.by_arc && v != p_.target && item[v] != no_id
            && (item[v] == item[p_.source] || item[v] == item[end_]);
    }

    void read_windows(std::size_t k)
    {
        relaxed_resource& r = m_.relaxed.emplace_back();
        const numeric_problem::resource& given = g_.resources[k];
        r.origin = { k, top< double >, given.origin };
        for (id v = 0; v < p_.size(); ++v)
        {
            const bool is_start = v == p_.source;
            const double opens = is_start ? given.start : given.opens[original(v)];
            const double closes = is_start ? given.start : given.closes[original(v)];
            r.opens.push_back((std::max)(opens - given.origin, 0.0));
            r.closes.push_back((std::min)(closes, given.closes[end_]) - given.origin);
        }
    }

    bool can_take(id tail, id a, id head) const noexcept
    {
        for (const relaxed_resource& r : m_.relaxed)
        {
            const double arrives
                = (std::max)(r.opens[tail] + g_.use(r.origin.number, a), r.opens[head]);
            if (!(r.opens[tail] <= r.closes[tail] && arrives <= r.closes[head]))
                return false;
        }
        return true;
    }

    bool add_arcs(meter& work)
    {
        p_.arcs.reserve(g_.heads.size());
        for (id v = 0; v < g_.size(); ++v)
        {
            const std::size_t first = p_.arcs.size();
            double dearest = 0;
            for (id a = g_.first_out[v]; a != g_.first_out[v + 1] && v != p_.target; ++a)
            {
                const id head = g_.heads[a] == end_ ? p_.target : g_.heads[a];
                const id item = !items_.by_arc ? p_.item_at[head]
                    : items_.items[a] == no_id ? p_.no_item
                                               : items_.items[a];
                const bool is_barred_loop = g_.heads[a] == v
                    && (v == p_.source ? !g_.allows_loops : p_.item_at[v] != p_.no_item);
                if (is_barred_loop || head == p_.source || shares_item_with_an_end(head)
                    || (g_.weights[a] >= infinite_weight && !keeps_infinite_costs_)
                    || !can_take(v, a, head))
                    continue;
                p_.arcs.push_back({ g_.weights[a], {}, v, head, a, item });
                dearest = (std::max)(dearest, std::abs(g_.weights[a]));
                p_.has_whole_costs
                    = p_.has_whole_costs && g_.weights[a] == std::floor(g_.weights[a]);
            }
            const auto before = [](const route_problem::arc& a, const route_problem::arc& b)
            { return std::tie(a.head, a.number) < std::tie(b.head, b.number); };
            if (const auto begin = p_.arcs.begin() + static_cast< std::ptrdiff_t >(first);
                !std::is_sorted(begin, p_.arcs.end(), before))
                std::sort(begin, p_.arcs.end(), before);
            p_.longest += dearest;
            if (!work.proceed(meter::extension_work * (g_.first_out[v + 1] - g_.first_out[v])))
                return false;
        }
        p_.has_whole_costs = p_.has_whole_costs && p_.longest < exact_in_a_double;
        return true;
    }

    // Gives a resource its uses and the nearest horizon that changes nothing. Returns how tight it
    // is.
    double finish(relaxed_resource& r)
    {
        const numeric_problem::resource& given = g_.resources[r.origin.number];
        const bool is_whole = given.is_whole && std::abs(given.origin) < exact_in_a_double;
        std::vector< double > most_out(p_.size());
        double last_arrival = 0;
        r.uses.reserve(p_.arcs.size());
        for (const auto& a : p_.arcs)
        {
            const double use
                = r.uses.emplace_back(g_.use(r.origin.number, m_.numeric_arcs[a.number]));
            most_out[a.tail] = (std::max)(most_out[a.tail], use);
            if (a.head == p_.target)
                last_arrival
                    = (std::max)({ last_arrival, r.closes[a.tail] + use, r.opens[a.head] });
        }
        double last_opening = 0;
        for (id v = 0; v < p_.size(); ++v)
            last_opening
                = r.opens[v] <= r.closes[v] ? (std::max)(last_opening, r.opens[v]) : last_opening;
        const double longest = p_.has_own_items
            ? more_than< double >(std::accumulate(most_out.begin(), most_out.end(), 0.0))
            : top< double >;
        double horizon = (std::min)(
            r.closes[p_.target], is_whole ? last_arrival : more_than< double >(last_arrival));
        if (horizon > last_opening + longest)
        {
            r.origin.most_counted = last_opening;
            for (double& closes : r.closes)
                if (closes <= last_opening + longest)
                    r.origin.most_counted = (std::max)(r.origin.most_counted, closes);
                else
                    closes = top< double >;
            horizon = std::ceil(more_than< double >(r.origin.most_counted + longest));
        }
        if (!(horizon < 1e300))
            return ignore(r);
        for (id v = 0; v < p_.size(); ++v)
        {
            r.closes[v] = (std::min)(r.closes[v], horizon);
            if (r.opens[v] > r.closes[v]) // then it has no arcs that lead anywhere
                r.opens[v] = r.closes[v] = std::clamp(r.closes[v], 0.0, (std::max)(horizon, 0.0));
        }
        r.margin
            = is_whole && horizon < exact_in_a_double ? 0 : slack< double > * magnitude(horizon);
        r.horizon = (std::max)(horizon + r.margin, 0.0);
        return tightness(r);
    }

    double ignore(relaxed_resource& r)
    {
        r = { { r.origin.number, 0 }, std::vector< double >(p_.arcs.size()),
            std::vector< double >(p_.size()), std::vector< double >(p_.size()) };
        return 0;
    }

    // About how many times over a path through all vertices would fill their windows. A limit means
    // the same however it is spelled.
    double tightness(const relaxed_resource& r) const
    {
        std::vector< double > least_out(p_.size(), top< double >);
        std::vector< double > least_in(least_out);
        for (const auto& a : p_.arcs)
            if (a.tail != p_.source && a.head != p_.target)
            {
                least_out[a.tail] = (std::min)(least_out[a.tail], r.uses[a.number]);
                least_in[a.head] = (std::min)(least_in[a.head], r.uses[a.number]);
            }
        std::array< double, 2 > shares {};
        for (id v = 0; v < p_.size(); ++v)
        {
            const double width = r.closes[v] - r.opens[v];
            for (std::size_t side = 0; side < 2; ++side)
                if (const double least = (side == 0 ? least_out : least_in)[v];
                    least > 0 && least != top< double >)
                    shares[side] += least / (std::max)(width, least);
        }
        return (std::max)(shares[0], shares[1]);
    }

    // Buckets and bounds follow the first resource, so it should be the one that allows fewest
    // arcs.
    void watch_tightest(std::vector< std::pair< double, std::size_t > >& ranks)
    {
        std::sort(ranks.begin(), ranks.end());
        std::vector< relaxed_resource > by_rank;
        by_rank.reserve(ranks.size());
        for (const auto& rank : ranks)
            by_rank.push_back(std::move(m_.relaxed[rank.second]));
        m_.relaxed = std::move(by_rank);
        const std::size_t count = (std::min)(m_.relaxed.size(), route_problem::resources);
        for (std::size_t slot = 0; slot < count; ++slot)
            m_.watch(slot, slot);
        m_.relaxed.erase(
            m_.relaxed.begin(), m_.relaxed.begin() + static_cast< std::ptrdiff_t >(count));
    }

    const numeric_problem& g_;
    const item_table& items_;
    id end_;
    bool keeps_infinite_costs_;
    route_model m_;
    route_problem& p_ = m_.problem;
};

} // namespace boost::spprc::detail

#endif

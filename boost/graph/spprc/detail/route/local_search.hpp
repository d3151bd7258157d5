// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_LOCAL_SEARCH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_LOCAL_SEARCH_HPP

#include <boost/graph/spprc/detail/buckets/route_problem.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <random>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Ruin and recreate: takes a few vertices out of a route and fills it up again greedily. It only
// supplies incumbents, but the sooner the cutoff is right, the fewer labels a proof needs.
class local_search
{
    using arc = route_problem::arc;
    using state = route_problem::state;

public:
    local_search(const route_problem& problem, arena& memory)
        : p_(problem), cheapest_(memory), from_(memory), into_(memory)
    {
    }

    // `walk` may repeat vertices. Makes `tries` routes, and calls `found(arcs)` for the wanted
    // ones.
    template < class IsWanted, class Found >
    void improve(const std::vector< id >& walk, std::size_t tries, meter& work, IsWanted is_wanted,
        Found found)
    {
        if (tries == 0 || (has_tables_ && into_.empty() && !index_arcs()))
            return;
        promising_.resize(p_.size());
        std::vector< id > current;
        is_on_route_.assign(p_.size(), 0);
        for (const id v : walk)
            if (is_on_route_[v] == 0)
                is_on_route_[current.emplace_back(v)] = 1;
        double current_cost = unreachable< double >;

        for (std::size_t i = 0; i < tries && work.proceed(4 * current.size() * p_.size()); ++i)
        {
            route_ = current;
            if (i != 0)
                ruin();
            if (!measure())
                continue;
            while (insert_one(i % 2 == 0) || reverse_a_part() || remove_one())
                if (!measure() || !work.proceed(route_.size() * p_.size() / 64))
                    break;
            const double cost = measure() ? reached_.back().cost : unreachable< double >;
            // Slightly worse routes are accepted at first, to get out of a local optimum.
            if (cost < current_cost
                    + 1e-3 * p_.longest / p_.size() * static_cast< double >(random_() % 64)
                        * static_cast< double >(tries - i) / static_cast< double >(tries))
            {
                current = route_;
                current_cost = cost;
            }
            if (is_wanted(cost))
                found(arcs());
        }
    }

    // Always takes the arc that gains most for the resource that it uses, as long as the target
    // stays one arc away. Empty if there is no such path.
    std::vector< id > greedy_path()
    {
        std::vector< id > path;
        std::vector< bool > is_used(std::size_t(p_.no_item) + 1);
        state here = p_.start();
        id v = p_.source;
        while (path.size() < p_.size())
        {
            std::pair< double, const arc* > best(0, nullptr);
            for (const arc& a : p_.out(v))
            {
                state next = here;
                if (a.cost >= 0 || a.item == p_.no_item || is_used[a.item] || !p_.advance(next, a))
                    continue;
                const double worth
                    = -a.cost / (next.used[0] - here.used[0] + 1e-9 * p_.horizon[0] + 1e-30);
                if (const arc* home = worth > best.first ? p_.find(a.head, p_.target) : nullptr;
                    home != nullptr && p_.advance(next, *home))
                    best = { worth, &a };
            }
            if (best.second == nullptr)
                break;
            p_.advance(here, *best.second);
            path.push_back(best.second->number);
            is_used[best.second->item] = true;
            v = best.second->head;
        }
        if (const arc* home = p_.find(v, p_.target))
            return path.push_back(home->number), path;
        return {};
    }

private:
    // Enough of an arc to rule out most moves without a branch.
    struct hop
    {
        double cost = unreachable< double >, time = 0;
    };

    bool index_arcs()
    {
        const std::size_t n = p_.size();
        if (!cheapest_.try_assign(n * n, nullptr) || !from_.try_assign(n * n, {})
            || !into_.try_assign(n * n, {}))
            return false;
        for (const arc& a : p_.arcs)
            if (const arc*& known = cheapest_[a.tail * n + a.head];
                known == nullptr || a.cost < known->cost)
            {
                known = &a;
                from_[a.tail * n + a.head] = into_[a.head * n + a.tail] = { a.cost, a.use[0] };
            }
        return true;
    }

    double cost_between(std::size_t i, std::size_t j) const noexcept
    {
        if (has_tables_)
            return from_[std::size_t(route_[i]) * p_.size() + route_[j]].cost;
        const arc* const a = link(route_[i], route_[j]);
        return a == nullptr ? unreachable< double > : a->cost;
    }

    const arc* link(id tail, id head) const noexcept
    {
        return has_tables_ ? cheapest_[std::size_t(tail) * p_.size() + head] : p_.find(tail, head);
    }
    bool go(state& s, id tail, id head) const noexcept
    {
        return link(tail, head) != nullptr && p_.advance(s, *link(tail, head));
    }
    auto at(std::size_t i) noexcept { return route_.begin() + static_cast< std::ptrdiff_t >(i); }

    std::vector< id > arcs() const
    {
        std::vector< id > path(route_.size() - 1);
        for (std::size_t i = 0; i < path.size(); ++i)
            path[i] = link(route_[i], route_[i + 1])->number;
        return path;
    }

    // Where the route stands at each position, and the latest that it may. False if infeasible.
    bool measure()
    {
        reached_.assign(route_.size(), p_.start());
        latest_.assign(route_.size(), p_.windows[route_.back()].closes);
        for (std::size_t i = 1; i < route_.size(); ++i)
            if (!go(reached_[i] = reached_[i - 1], route_[i - 1], route_[i]))
                return false;
        for (std::size_t i = route_.size() - 1; i-- != 0;)
            for (std::size_t k = 0; k < 2; ++k)
                latest_[i][k]
                    = (std::min)(latest_[i + 1][k] - link(route_[i], route_[i + 1])->use[k],
                        p_.windows[route_[i]].closes[k]);
        return true;
    }

    // What is saved by reaching position i as `s`; nothing if the rest would then be infeasible.
    double saving(const state& s, std::size_t i) const noexcept
    {
        return s.used[0] <= latest_[i][0] && s.used[1] <= latest_[i][1]
                && s.cost < reached_[i].cost - 1e-9 * p_.longest
            ? reached_[i].cost - s.cost
            : 0;
    }

    // Takes out a few vertices, scattered or in a row.
    void ruin()
    {
        const std::size_t inner = route_.size() - 2;
        const bool is_scattered = random_() % 2 == 0;
        std::size_t i = random_();
        for (std::size_t left = 1 + random_() % (2 + route_.size() / 4); left != 0 && inner > 1;
             --left)
            route_[1 + (is_scattered ? random_() : i++) % inner] = no_id;
        detail::erase_if(route_, [](id v) { return v == no_id; });
    }

    // The vertices whose insertion before position i saves something and keeps the first clock.
    span< const id > promising_before(std::size_t i) noexcept
    {
        if (!has_tables_)
            return neighbours_before(i);
        const hop* const in = &from_[std::size_t(route_[i - 1]) * p_.size()];
        const hop* const out = &into_[std::size_t(route_[i]) * p_.size()];
        const double direct = cost_between(i - 1, i);
        const double leaves = reached_[i - 1].used[0];
        const double latest = latest_[i][0];
        id* last = promising_.data();
        for (const id v : off_route_)
        {
            const double arrives = (std::max)(leaves + in[v].time, p_.windows[v].opens[0]);
            *last = v;
            last += all_hold(in[v].cost + out[v].cost < direct, arrives <= p_.windows[v].closes[0],
                arrives + out[v].time <= latest);
        }
        return { promising_.data(), last };
    }

    // Without tables: those that can be reached in time.
    span< const id > neighbours_before(std::size_t i) noexcept
    {
        id* last = promising_.data();
        for (const arc& a : p_.out(route_[i - 1]))
            if (is_on_route_[a.head] == 0 && reached_[i - 1].used[0] + a.use[0] <= latest_[i][0]
                && (last == promising_.data() || last[-1] != a.head))
                *last++ = a.head;
        return { promising_.data(), last };
    }

    bool insert_one(bool by_ratio)
    {
        is_on_route_.assign(p_.size(), 0);
        for (const id v : route_)
            is_on_route_[v] = 1;
        off_route_.clear();
        for (id v = 0; has_tables_ && v < p_.size(); ++v)
            if (is_on_route_[v] == 0)
                off_route_.push_back(v);
        double best = 0;
        std::pair< std::size_t, id > choice;
        for (std::size_t i = 1; i < route_.size(); ++i)
            for (const id v : promising_before(i))
            {
                state s = reached_[i - 1];
                if (!go(s, route_[i - 1], v) || !go(s, v, route_[i]) || saving(s, i) == 0)
                    continue;
                const double price = by_ratio ? (std::max)(s.used[0] - reached_[i].used[0], 0.0)
                        + 1e-3 * p_.horizon[0] + 1e-30
                                              : 1;
                if (const double worth
                    = saving(s, i) / price * static_cast< double >(8 + random_() % 8);
                    worth > best)
                {
                    best = worth;
                    choice = { i, v };
                }
            }
        if (best > 0)
            route_.insert(at(choice.first), choice.second);
        return best > 0;
    }

    bool reverse_a_part()
    {
        for (std::size_t i = 1; i + 2 < route_.size(); ++i)
        {
            double backwards = 0;
            for (std::size_t j = i + 1; j + 1 < (std::min)(route_.size(), i + 16); ++j)
            {
                backwards += cost_between(j, j - 1);
                if (cost_between(i - 1, j) + backwards + cost_between(i, j + 1)
                    >= reached_[j + 1].cost - reached_[i - 1].cost)
                    continue;
                state s = reached_[i - 1];
                bool feasible = go(s, route_[i - 1], route_[j]);
                for (std::size_t k = j; feasible && k > i; --k)
                    feasible = go(s, route_[k], route_[k - 1]);
                if (feasible && go(s, route_[i], route_[j + 1]) && saving(s, j + 1) > 0)
                    return std::reverse(at(i), at(j + 1)), true;
            }
        }
        return false;
    }

    bool remove_one()
    {
        for (std::size_t i = 1; i + 1 < route_.size(); ++i)
            if (state s = reached_[i - 1];
                go(s, route_[i - 1], route_[i + 1]) && saving(s, i + 1) > 0)
                return route_.erase(at(i)), true;
        return false;
    }

    const route_problem& p_;
    // They have an entry for every two vertices, which a large graph must be dense to repay.
    bool has_tables_ = p_.size() <= 512
        || std::size_t(p_.size()) * p_.size()
            <= (std::min)(16 * p_.arcs.size(), std::size_t(1) << 22U);
    buffer< const arc* > cheapest_; // by tail and then by head
    buffer< hop > from_, into_; // by tail and then by head, and the other way round
    std::vector< id > route_;
    std::vector< state > reached_;
    std::vector< route_problem::amounts > latest_;
    std::vector< id > off_route_, promising_;
    std::vector< char > is_on_route_;
    std::minstd_rand random_ { 1 }; // results must repeat
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ROUTE_IMPROVER_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_ROUTE_IMPROVER_HPP

#include <boost/graph/spprc/detail/budget.hpp>
#include <boost/graph/spprc/detail/route_problem.hpp>

#include <algorithm>
#include <cstddef>
#include <random>
#include <vector>

namespace boost::spprc::detail
{

// Ruin and recreate: takes a few vertices out of a route and fills it up again greedily. It only
// supplies incumbents, but the sooner the cutoff is right, the fewer labels a proof needs.
class route_improver
{
    using arc = route_problem::arc;
    using state = route_problem::state;

public:
    explicit route_improver(const route_problem& problem) : p_(problem), on_route_(problem.size())
    {
    }

    // `walk` may repeat vertices. Makes `tries` routes, and calls `found(arcs)` for the wanted
    // ones.
    template < class IsWanted, class Found >
    void improve(const std::vector< id >& walk, std::size_t tries, meter& work, IsWanted is_wanted,
        Found found)
    {
        if (p_.size() > 2048 || tries == 0)
            return;
        if (cheapest_.empty())
            index_arcs();
        std::vector< id > current;
        std::copy_if(walk.begin(), walk.end(), std::back_inserter(current),
            [&](id v) { return std::find(current.begin(), current.end(), v) == current.end(); });
        double current_cost = unreachable< double >;

        for (std::size_t i = 0; i < tries && work.proceed(4 * current.size() * p_.size()); ++i)
        {
            route_ = current;
            if (i != 0)
                ruin();
            if (!measure())
                continue;
            while (insert_one(i % 2 == 0) || reverse_a_part() || remove_one())
                if (!measure())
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

private:
    void index_arcs()
    {
        cheapest_.assign(std::size_t(p_.size()) * p_.size(), nullptr);
        for (const arc& a : p_.arcs)
            if (const arc*& known = cheapest_[std::size_t(a.tail) * p_.size() + a.head];
                known == nullptr || a.cost < known->cost)
                known = &a;
    }

    const arc* link(id tail, id head) const noexcept
    {
        return cheapest_[std::size_t(tail) * p_.size() + head];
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
            path[i] = p_.number(*link(route_[i], route_[i + 1]));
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

    void ruin()
    {
        const bool scattered = random_() % 2 == 0;
        std::size_t i = random_();
        for (std::size_t left = 1 + random_() % (2 + route_.size() / 4);
             left != 0 && route_.size() > 3; --left)
            route_.erase(at(i = scattered || i >= route_.size() - 1 || i == 0
                    ? 1 + random_() % (route_.size() - 2)
                    : i));
    }

    bool insert_one(bool by_ratio)
    {
        std::fill(on_route_.begin(), on_route_.end(), false);
        for (const id v : route_)
            on_route_[v] = true;
        double best = 0;
        std::pair< std::size_t, id > choice;
        for (std::size_t i = 1; i < route_.size(); ++i)
            for (const arc& in : p_.out(route_[i - 1]))
            {
                state s = reached_[i - 1];
                if (on_route_[in.head] || !p_.advance(s, in) || !go(s, in.head, route_[i])
                    || saving(s, i) == 0)
                    continue;
                const double price = by_ratio ? (std::max)(s.used[0] - reached_[i].used[0], 0.0)
                        + 1e-3 * p_.horizon[0] + 1e-30
                                              : 1;
                if (const double worth
                    = saving(s, i) / price * static_cast< double >(8 + random_() % 8);
                    worth > best)
                {
                    best = worth;
                    choice = { i, in.head };
                }
            }
        if (best > 0)
            route_.insert(at(choice.first), choice.second);
        return best > 0;
    }

    bool reverse_a_part()
    {
        for (std::size_t i = 1; i + 2 < route_.size(); ++i)
            for (std::size_t j = i + 1; j + 1 < (std::min)(route_.size(), i + 16); ++j)
            {
                state s = reached_[i - 1];
                bool feasible = go(s, route_[i - 1], route_[j]);
                for (std::size_t k = j; feasible && k > i; --k)
                    feasible = go(s, route_[k], route_[k - 1]);
                if (feasible && go(s, route_[i], route_[j + 1]) && saving(s, j + 1) > 0)
                    return std::reverse(at(i), at(j + 1)), true;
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
    std::vector< const arc* > cheapest_; // by tail and then by head
    std::vector< id > route_;
    std::vector< state > reached_;
    std::vector< route_problem::amounts > latest_;
    std::vector< char > on_route_;
    std::minstd_rand random_ { 1 }; // results must repeat
};

} // namespace boost::spprc::detail

#endif

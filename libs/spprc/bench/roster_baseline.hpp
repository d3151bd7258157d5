// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// A solver that is written for one problem, the pricing of a roster, as a yardstick.
//
// Its graph has the rules about sequences in the vertices. It finds Lagrange multipliers by cutting
// planes, with a signed one for the minutes, and then searches best first, deepest label on ties.

#ifndef SPPRC_BENCH_ROSTER_BASELINE_HPP
#define SPPRC_BENCH_ROSTER_BASELINE_HPP

#include "../../../example/rostering/ward.hpp"

#include <ClpSimplex.hpp>
#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>
#include <queue>
#include <tuple>
#include <vector>

namespace bench
{

class roster_baseline
{
public:
    roster_baseline(const rostering::ward& w, const rostering::employee& e) : employee_(e)
    {
        unroll(w);
        find_ranges();
        master_.setLogLevel(0);
        master_.scaling(0);
    }

    // The least reduced cost if it is below `threshold`, and else 0.
    template < class Reward > double solve(Reward reward, double employees_dual, double threshold)
    {
        for (arc& a : arcs_)
            a.cost = employee_.displeasure[a.day][a.shift] - (a.day == 0 ? employees_dual : 0)
                - (a.shift == 0 ? 0 : reward(a.day, a.shift));
        return find_prices(threshold) < threshold ? search(threshold) : 0;
    }

private:
    // The weekends, and then the shifts whose limits can bind. The minutes come after these.
    static constexpr std::size_t counters = 10;
    static constexpr std::size_t none = ~std::size_t(0);
    static constexpr int far = 1 << 28;
    using counts = std::array< short, counters >;
    using totals = std::array< double, counters + 1 >;

    struct arc
    {
        std::size_t head, day, shift, counter; // counter 0 stands for none
        int units; // of the minutes
        short weekends;
        double cost;
    };

    struct vertex
    {
        std::size_t first_arc = 0, first_cell = 0;
        int least = far, most = -1; // the units from which the sink's range can be met
        counts floor {}; // to have used less than this cannot matter
    };

    struct label
    {
        double cost;
        std::size_t at, next; // next: at the same vertex and units
        int units;
        counts used;
        bool is_dominated;
    };

    std::vector< std::size_t > number_counters(const rostering::ward& w)
    {
        std::vector< std::size_t > counter(w.shifts.size());
        std::size_t count = 1;
        limits_[0] = static_cast< short >(employee_.most_weekends);
        for (std::size_t s = 1; s < w.shifts.size(); ++s)
        {
            const int most = employee_.most_shifts[s];
            unit_ = most == 0 ? unit_ : std::gcd(unit_, w.shifts[s].minutes);
            if (most != 0 && (most + 1) * w.shifts[s].minutes <= employee_.most_minutes)
                limits_.at(counter[s] = count++) = static_cast< short >(most);
        }
        unit_ = std::max(unit_, 1);
        return counter;
    }

    // A vertex is a morning with the last shift, the days worked in a row, and the days for which
    // the present work or rest must go on. Shifts that bar the same shifts are one.
    void unroll(const rostering::ward& w)
    {
        const rostering::employee& e = employee_;
        const std::vector< std::size_t > counter = number_counters(w);
        using state = std::tuple< std::size_t, int, int >;
        std::vector< state > today(1);
        for (std::size_t day = 0; day < w.days; ++day)
        {
            const std::size_t first = vertices_.size() + today.size();
            std::map< state, std::size_t > numbers;
            std::vector< state > tomorrow;
            for (const auto& [last, run, owed] : today)
            {
                vertices_.emplace_back().first_arc = arcs_.size();
                for (std::size_t s = 0; s < w.shifts.size(); ++s)
                {
                    const bool works = s != 0;
                    const bool goes_on = works == (run > 0) || day == 0;
                    if ((!goes_on && owed > 0)
                        || (works
                            && (e.most_shifts[s] == 0 || e.is_on_leave[day] || run == e.longest_work
                                || w.shifts[last].bars[s])))
                        continue;
                    std::size_t kind = works ? 1 : 0;
                    while (w.shifts[kind].bars != w.shifts[s].bars)
                        ++kind;
                    const int due = goes_on ? owed : works ? e.shortest_work : e.shortest_rest;
                    const state next = day + 1 == w.days
                        ? state()
                        : state(kind, works ? run + 1 : 0, std::max(due - 1, 0));
                    const auto [place, is_new] = numbers.try_emplace(next, first + tomorrow.size());
                    if (is_new)
                        tomorrow.push_back(next);
                    const bool is_weekend = works && (day % 7 == 5 || (day % 7 == 6 && last == 0));
                    arcs_.push_back({ place->second, day, s, counter[s],
                        w.shifts[s].minutes / unit_, static_cast< short >(is_weekend), 0 });
                }
            }
            today = tomorrow;
        }
        sink_ = vertices_.size();
        vertices_.resize(sink_ + 2, { arcs_.size() });
    }

    template < class Visit > void for_each_arc(std::size_t v, Visit visit) const
    {
        for (std::size_t a = vertices_[v].first_arc; a != vertices_[v + 1].first_arc; ++a)
            visit(arcs_[a]);
    }

    void find_ranges()
    {
        least_ = (employee_.least_minutes + unit_ - 1) / unit_;
        most_ = employee_.most_minutes / unit_;
        std::vector< counts > ahead(sink_ + 1);
        vertices_[sink_].least = least_;
        vertices_[sink_].most = most_;
        for (std::size_t v = sink_ + 1; v-- != 0;)
        {
            vertex& here = vertices_[v];
            for_each_arc(v,
                [&](const arc& a)
                {
                    here.least
                        = std::min(here.least, std::max(vertices_[a.head].least - a.units, 0));
                    here.most = std::max(here.most, vertices_[a.head].most - a.units);
                    const counts used = after(ahead[a.head], a);
                    for (std::size_t k = 0; k < counters; ++k)
                        ahead[v][k] = std::max(ahead[v][k], used[k]);
                });
            for (std::size_t k = 0; k < counters; ++k)
                here.floor[k] = static_cast< short >(std::max(limits_[k] - ahead[v][k], 0));
        }
        std::vector< int > most_on_arrival(sink_ + 1);
        for (std::size_t v = 0; v <= sink_; ++v)
        {
            vertex& here = vertices_[v];
            here.most = std::min(here.most, most_on_arrival[v]);
            here.first_cell = cell_count_;
            cell_count_ += static_cast< std::size_t >(std::max(here.most - here.least + 1, 0));
            for_each_arc(v,
                [&](const arc& a) {
                    most_on_arrival[a.head]
                        = std::max(most_on_arrival[a.head], here.most + a.units);
                });
        }
    }

    static counts after(counts used, const arc& a)
    {
        used[0] = static_cast< short >(used[0] + a.weekends);
        if (a.counter != 0)
            ++used[a.counter];
        return used;
    }

    double bound(const label& l) const
    {
        double total = l.cost + rests_[l.at]
            + prices_[counters] * (l.units - (prices_[counters] > 0 ? most_ : least_));
        for (std::size_t k = 0; k < counters; ++k)
            total += prices_[k] * (l.used[k] - limits_[k]);
        return total;
    }

    // The cheapest way on from each vertex under the prices, and the whole of it from the source.
    label find_rests()
    {
        rests_.assign(sink_ + 1, 1e30);
        choices_.resize(sink_);
        rests_[sink_] = 0;
        for (std::size_t v = sink_; v-- != 0;)
            for_each_arc(v,
                [&](const arc& a)
                {
                    const double rest = a.cost + a.weekends * prices_[0]
                        + (a.counter != 0 ? prices_[a.counter] : 0) + a.units * prices_[counters]
                        + rests_[a.head];
                    if (rest < rests_[v])
                    {
                        rests_[v] = rest;
                        choices_[v] = &a;
                    }
                });
        label end {};
        while (end.at != sink_)
        {
            const arc& a = *choices_[end.at];
            end = { end.cost + a.cost, a.head, none, end.units + a.units, after(end.used, a),
                false };
        }
        return end;
    }

    // Leaves the best prices, and returns their bound.
    double find_prices(double threshold)
    {
        constexpr int rows = counters + 2; // the last makes the paths' shares add up to 1
        std::array< int, rows > numbers {};
        std::iota(numbers.begin(), numbers.end(), 0);
        master_.resize(0, 0);
        master_.resize(rows, 0);
        for (std::size_t k = 0; k <= counters; ++k)
        {
            master_.setRowBounds(numbers[k], k < counters ? -COIN_DBL_MAX : least_,
                k < counters ? limits_[k] : most_);
            for (const double sign : { -1.0, 1.0 })
                master_.addColumn(1, &numbers[k], &sign, 0, COIN_DBL_MAX, 1000);
        }
        master_.setRowBounds(rows - 1, 1, 1);

        totals best = prices_ = {};
        double highest = -1e30;
        for (int round = 0; round < 300; ++round)
        {
            const label end = find_rests();
            if (const double value = bound(label {}); value > highest)
            {
                highest = value;
                best = prices_;
            }
            if (highest >= threshold || (round > 0 && master_.objectiveValue() - highest < 1e-7))
                break;
            std::array< double, rows > column {};
            std::copy(end.used.begin(), end.used.end(), column.begin());
            column[counters] = end.units;
            column.back() = 1;
            master_.addColumn(rows, numbers.data(), column.data(), 0, COIN_DBL_MAX, end.cost);
            master_.primal();
            for (std::size_t k = 0; k <= counters; ++k)
                prices_[k] = std::max(-master_.dualRowSolution()[k], k < counters ? 0 : -1e30);
        }
        prices_ = best;
        return highest;
    }

    // False if a label with the same vertex and units dominates it.
    bool insert(label added)
    {
        const vertex& v = vertices_[added.at];
        std::size_t& first
            = cells_[v.first_cell + static_cast< std::size_t >(added.units - v.least)];
        for (std::size_t* link = &first; *link != none;)
        {
            label& old = labels_[*link];
            bool is_no_worse = old.cost <= added.cost + 1e-9;
            bool is_no_better = old.cost >= added.cost;
            for (std::size_t k = 0; k < counters; ++k)
            {
                is_no_worse &= old.used[k] <= added.used[k];
                is_no_better &= old.used[k] >= added.used[k];
            }
            if (is_no_worse)
                return false;
            old.is_dominated = is_no_better;
            if (is_no_better)
                *link = old.next;
            else
                link = &old.next;
        }
        added.next = first;
        first = labels_.size();
        labels_.push_back(added);
        return true;
    }

    bool extend(label& l, const arc& a) const
    {
        const vertex& head = vertices_[a.head];
        l = { l.cost + a.cost, a.head, none, l.units + a.units, after(l.used, a), false };
        if (l.units < head.least || l.units > head.most || l.used[0] > limits_[0]
            || l.used[a.counter] > limits_[a.counter])
            return false;
        for (std::size_t k = 0; k < counters; ++k)
            l.used[k] = std::max(l.used[k], head.floor[k]);
        return true;
    }

    double search(double threshold)
    {
        find_rests();
        cells_.assign(cell_count_, none);
        labels_.assign(1, label {});
        // Minus the bound in steps of 1e-7, the vertex, and the label.
        std::priority_queue< std::tuple< long long, std::size_t, std::size_t > > open;
        open.emplace(1LL << 60U, 0, 0);
        double upper = threshold;
        while (!open.empty()
            && -1e-7 * static_cast< double >(std::get< 0 >(open.top())) < upper - 2e-7)
        {
            const long long key = std::get< 0 >(open.top());
            const label from = labels_[std::get< 2 >(open.top())];
            open.pop();
            if (from.is_dominated)
                continue;
            for_each_arc(from.at,
                [&](const arc& a)
                {
                    label to = from;
                    if (!extend(to, a))
                        return;
                    const double least = to.at == sink_ ? to.cost : bound(to);
                    if (least >= upper || !insert(to))
                        return;
                    // A child never ranks before its parent, so rounding breaks up no tie.
                    const long long own = std::llround(-1e7 * least);
                    if (to.at == sink_)
                        upper = least;
                    else
                        open.emplace(own >= key - 1 ? key : own, to.at, labels_.size() - 1);
                });
        }
        return upper < threshold ? upper : 0;
    }

    const rostering::employee& employee_;
    std::vector< vertex > vertices_; // in topological order, and one more after the sink
    std::vector< arc > arcs_;
    std::size_t sink_ = 0, cell_count_ = 0;
    int unit_ = 0, least_ = 0, most_ = 0;
    counts limits_ {};

    ClpSimplex master_;
    totals prices_ {};
    std::vector< double > rests_;
    std::vector< const arc* > choices_;
    std::vector< std::size_t > cells_; // the first label for each vertex and number of units
    std::vector< label > labels_;
};

} // namespace bench

#endif

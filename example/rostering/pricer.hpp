// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The pricing problem of one employee: the legal line of work with the least reduced cost.
//
// An edge is a shift on a day. Each morning has two vertices, for those who worked yesterday and
// those who did not, so that an edge knows whether it begins a working weekend. The rules on
// sequences are a finite state, and the others are totals.

#ifndef SPPRC_EXAMPLE_ROSTERING_PRICER_HPP
#define SPPRC_EXAMPLE_ROSTERING_PRICER_HPP

#include "ward.hpp"
#include <boost/container/static_vector.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dag_spprc.hpp>
#include <boost/graph/spprc/componentwise.hpp>
#include <boost/graph/spprc/described.hpp>

#include <array>
#include <optional>
#include <tuple>

namespace rostering
{

namespace spprc = boost::spprc;

class pricer
{
public:
    // The last shift, and the number of days that the present work or rest has lasted.
    using stretch = std::array< int, 2 >;

    struct label
    {
        double cost = 0;
        int minutes = 0, minutes_owed = 0, weekends = 0;
        stretch last {};
        boost::container::static_vector< short, 32 > shifts; // of each kind whose limit can bind

        auto tied() const { return std::tie(cost, minutes, weekends, last, shifts); }
        bool operator<(const label& other) const { return tied() < other.tied(); }
        bool operator==(const label& other) const { return tied() == other.tied(); }
    };

    line best_line;
    double best_cost = 0;

    pricer(const ward& w, const employee& e)
        : ward_(w), employee_(e), g_(2 * w.days), counted_(w.shifts.size())
    {
        for (std::size_t s = 0; s < w.shifts.size(); ++s)
        {
            const auto bars_the_same
                = [&](const shift& other) { return other.bars == w.shifts[s].bars; };
            kinds_.push_back(static_cast< int >(s == 0
                    ? 0
                    : std::find_if(w.shifts.begin() + 1, w.shifts.end(), bars_the_same)
                        - w.shifts.begin()));
            if (s == 0 || e.most_shifts[s] == 0
                || (e.most_shifts[s] + 1) * w.shifts[s].minutes > e.most_minutes)
                continue;
            most_shifts_.push_back(e.most_shifts[s]);
            for (std::size_t other = 0; other < w.shifts.size(); ++other)
                counted_[other].push_back(other == s ? 1 : 0);
        }
        if (most_shifts_.size() > start_.shifts.capacity())
            throw std::runtime_error(e.name + " has limits on more than 32 shifts");
        start_.shifts.resize(most_shifts_.size());
        start_.minutes_owed = e.least_minutes;
        start_.last = { 0, e.shortest_rest };
        for (std::size_t day = 0; day < w.days; ++day)
            for (std::size_t s = 0; s < w.shifts.size(); ++s)
                if (s == 0 || (e.most_shifts[s] != 0 && !e.is_on_leave[day]))
                    add_edges(day, s);
    }

    // `reward(day, shift)` is the dual value of that demand.
    template < class Reward > void set_duals(Reward reward, double employees_dual)
    {
        for (const edge e : boost::make_iterator_range(edges(g_)))
        {
            duty& d = g_[e];
            d.cost = employee_.displeasure[d.day][d.shift]
                - (d.shift == 0 ? 0 : reward(d.day, d.shift));
        }
        start_.cost = -employees_dual;
    }

    // Leaves `best_line` empty if the goal has no path.
    template < class Options > spprc::result solve(const Options& options)
    {
        const auto counted = [this](edge e) -> const auto&
        {
            return counted_[g_[e].shift];
        };
        const auto next = [this](stretch last, edge e) { return after(last, g_[e]); };
        const auto description = spprc::described(spprc::summed(&label::cost, &duty::cost),
            spprc::summed(&label::minutes, &duty::minutes,
                spprc::between(employee_.least_minutes, employee_.most_minutes)),
            spprc::summed(&label::weekends, &duty::weekends, employee_.most_weekends),
            spprc::summed(&label::shifts, counted, most_shifts_),
            spprc::finite_state(&label::last, next));

        const auto extend
            = [this](const graph&, label& to, const label&, edge e) { return advance(to, g_[e]); };
        const auto dominance = spprc::componentwise(&label::cost, &label::minutes,
            &label::minutes_owed, &label::weekends, &label::shifts, spprc::equal(&label::last));
        std::vector< edge > path;
        label end;
        spprc::result result = boost::dag_spprc(g_, get(boost::vertex_index, g_), nullptr, 0,
            sink(), path, end, start_, extend, dominance, options.with(description, warm_));

        best_cost = end.cost;
        best_line.resize(path.size());
        for (const edge e : path)
            best_line[g_[e].day] = g_[e].shift;
        return result;
    }

private:
    struct duty
    {
        std::size_t day, shift;
        int minutes, weekends;
        double cost;
    };
    using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, duty >;
    using edge = graph::edge_descriptor;

    // The first morning needs only vertex 0.
    static constexpr std::size_t sink() { return 1; }

    void add_edges(std::size_t day, std::size_t s)
    {
        const std::size_t head = day + 1 == ward_.days ? sink() : 2 * (day + 1) + (s == 0 ? 0 : 1);
        for (std::size_t worked = 0; worked < (day == 0 ? 1U : 2U); ++worked)
        {
            const bool begins_weekend = s != 0 && (day % 7 == 5 || (day % 7 == 6 && worked == 0));
            add_edge(2 * day + worked, head,
                { day, s, ward_.shifts[s].minutes, begins_weekend ? 1 : 0, 0 }, g_);
        }
    }

    std::optional< stretch > after(stretch last, const duty& d) const
    {
        const auto [kind, length] = last;
        const employee& e = employee_;
        if (d.shift == 0 && kind == 0) // a longer rest allows nothing more
            return stretch { 0, std::min(length + 1, e.shortest_rest) };
        if (d.shift == 0 && (length >= e.shortest_work || length == static_cast< int >(d.day)))
            return stretch { 0, 1 };
        if (d.shift != 0 && kind == 0 && length >= e.shortest_rest && e.longest_work > 0)
            return stretch { kinds_[d.shift], 1 };
        if (d.shift != 0 && kind != 0 && length < e.longest_work
            && !ward_.shifts[static_cast< std::size_t >(kind)].bars[d.shift])
            return stretch { kinds_[d.shift], length + 1 };
        return std::nullopt;
    }

    bool advance(label& l, const duty& d) const
    {
        const std::optional< stretch > next = after(l.last, d);
        if (!next)
            return false;
        l.last = *next;
        l.cost += d.cost;
        l.minutes += d.minutes;
        l.minutes_owed = std::max(l.minutes_owed - d.minutes, 0);
        l.weekends += d.weekends;
        for (std::size_t k = 0; k < most_shifts_.size(); ++k)
            if (counted_[d.shift][k] != 0 && ++l.shifts[k] > most_shifts_[k])
                return false;
        return l.minutes <= employee_.most_minutes && l.weekends <= employee_.most_weekends
            && (d.day + 1 < ward_.days || l.minutes_owed == 0);
    }

    const ward& ward_;
    const employee& employee_;
    graph g_;
    std::vector< int >
        kinds_; // by shift: the first that bars the same shifts, so that states are few
    std::vector< int > most_shifts_;
    std::vector< std::vector< int > > counted_; // by shift: what it adds to label::shifts
    label start_;
    spprc::warm_start warm_;
};

} // namespace rostering

#endif

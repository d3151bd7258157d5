// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_DESCRIBED_GRAPH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_DESCRIBED_GRAPH_HPP

#include <boost/graph/spprc/detail/csr/nearby_graph.hpp>
#include <boost/graph/spprc/detail/csr/numeric_problem.hpp>
#include <boost/graph/spprc/detail/described/description.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// A description in numbers: the part of a caller's graph that the source reaches within a limit,
// with the described cost as the one column of weights. Vertices are numbered as they are found, so
// the source is 0.
//
// All numbers err towards keeping a path: uses and openings are rounded down, and limits are raised
// by what the caller's own sums could round.
struct described_graph : numeric_problem
{
    std::vector< id > number_of_index; // no_id if it was not reached
    std::vector< id > index_of;

    // Calls `on_arc(edge)` and `on_vertex(vertex)` in the order of their numbers. If it
    // `allows_loops`, arc 0 is the empty path, and has no call. False at a limit.
    template < class Model, class Description, class OnVertex, class OnArc >
    bool read(const Model& model, const Description& described, id target_index, meter& work,
        OnVertex on_vertex, OnArc on_arc)
    {
        read_start(described, model.initial);
        const id n = model.size();
        if (!work.memory().claim(n * sizeof(id)))
            return false;
        number_of_index.assign(n, no_id);
        std::vector< typename Model::vertex > found;
        const auto number = [&](const typename Model::vertex& v)
        {
            const id index = model.index(v, n);
            if (number_of_index[index] == no_id)
            {
                number_of_index[index] = static_cast< id >(found.size());
                index_of.push_back(index);
                found.push_back(v);
            }
            return number_of_index[index];
        };
        nearby_graph nearby(model, work);
        const bool stays_near
            = n > 256 && find_within_a_limit(nearby, model, described, target_index);
        number(model.source);
        if (allows_loops)
            add_empty_path();
        for (std::size_t i = 0; i < found.size(); ++i)
        {
            const typename Model::vertex v = found[i];
            on_vertex(v);
            read_windows(model, described, v);
            double heaviest = 0;
            if (!stays_near || nearby.contains(v))
                model.for_each_out_edge(v,
                    [&](const typename Model::edge& e, const typename Model::vertex& head)
                    {
                        heads.push_back(number(head));
                        heaviest = (std::max)(heaviest, read_arc(model, described, e));
                        return on_arc(e), true;
                    });
            facts[0].longest_path += heaviest;
            const std::size_t arcs = heads.size() - first_out.back();
            first_out.push_back(to_id(heads.size(), "edges"));
            if (!work.proceed((4 + resources.size()) * (arcs + 1))
                || (i % 256 == 255 && !claim_growth(work.memory())))
                return false;
        }
        target = number_of_index[target_index];
        if (allows_loops)
            open_source();
        return claim_growth(work.memory());
    }

private:
    // By the first resource that has one limit for all vertices. False if that allows much of the
    // graph.
    template < class Model, class Description >
    bool find_within_a_limit(nearby_graph< Model >& nearby, const Model& model,
        const Description& described, id target_index) const
    {
        std::optional< bool > is_found;
        described.for_each_number(model.initial,
            [&](const auto& d, std::size_t i, std::size_t slot, auto)
            {
                if constexpr (!std::decay_t< decltype(d) >::has_windows)
                {
                    const resource& r = resources[slot];
                    const double most
                        = upper_limit< double >(described.closes_at(model.g, d, model.source, i));
                    const auto use = [&](const typename Model::edge& e)
                    {
                        const double x = rounded_down< double >(described.use_at(model.g, d, e, i));
                        return r.is_whole ? std::floor(x) : x;
                    };
                    if (!is_found && most < 1e15)
                        is_found = nearby.find_within(model.source, target_index,
                            most - r.start + (r.slack + 1e-9) * magnitude(most, r.start)
                                + 2 * r.drift,
                            use);
                }
            });
        return is_found.value_or(false);
    }

    void add_empty_path()
    {
        heads.push_back(0);
        weights.push_back(0);
        for (resource& r : resources)
            r.uses.push_back(0);
    }

    // The empty path need not keep the source's window.
    void open_source() noexcept
    {
        for (resource& r : resources)
        {
            r.opens[0] = (std::min)(r.opens[0], r.start);
            r.closes[0] = (std::max)(r.closes[0], r.start);
        }
    }

    template < class Description, class Container >
    void read_start(const Description& described, const Container& initial)
    {
        using cost = decltype(described.cost_of(initial));
        start_cost = static_cast< double >(described.cost_of(initial));
        cost_slack = slack< cost >;
        cost_drift = drift< cost >;
        has_whole_costs = std::is_integral_v< cost >;
        facts.resize(1);
        described.for_each_number(initial,
            [&](const auto&, std::size_t, std::size_t, auto x)
            {
                const double start = rounded_down< double >(x);
                resources.push_back({ start, std::is_integral_v< decltype(x) >,
                    slack< decltype(x) >, step_slack< decltype(x) >, drift< decltype(x) >, start });
            });
    }

    template < class Model, class Description >
    void read_windows(
        const Model& model, const Description& described, const typename Model::vertex& v)
    {
        described.for_each_number(model.initial,
            [&](const auto& d, std::size_t i, std::size_t slot, auto)
            {
                resource& r = resources[slot];
                const double opens = rounded_down< double >(described.opens_at(model.g, d, v));
                const double closes = upper_limit< double >(described.closes_at(model.g, d, v, i));
                if (std::isnan(opens) || std::isnan(closes))
                    reject("described: a limit is NaN");
                r.is_limited = r.is_limited || closes < infinite_weight;
                const bool is_exact = r.is_whole && magnitude(closes, r.start) < 0x1p50;
                r.opens.push_back(r.is_whole ? std::floor(opens)
                                             : opens - r.step_slack * magnitude(opens) - r.drift);
                r.closes.push_back(closes >= infinite_weight ? top< double >
                        : is_exact                           ? std::floor(closes)
                                   : closes + r.slack * magnitude(closes, r.start) + 2 * r.drift);
            });
    }

    // Returns the size of its cost.
    template < class Model, class Description >
    BOOST_FORCEINLINE double read_arc(
        const Model& model, const Description& described, const typename Model::edge& e)
    {
        const double cost = weight_of(described.cost_at(model.g, e));
        weights.push_back(cost);
        has_infinite_costs = has_infinite_costs || cost == infinite_weight;
        facts[0].least = (std::min)(facts[0].least, cost);
        described.for_each_number(model.initial,
            [&](const auto& d, std::size_t i, std::size_t slot, auto x)
            {
                const auto given = described.use_at(model.g, d, e, i);
                const double use
                    = std::is_integral_v< decltype(x) > && !std::is_integral_v< decltype(given) >
                    ? std::floor(weight_of(given))
                    : weight_of(given);
                resources[slot].uses.push_back(use);
                resources[slot].can_fall = resources[slot].can_fall || use < 0;
            });
        return cost == infinite_weight ? 0 : std::abs(cost);
    }

    template < class Number > BOOST_FORCEINLINE static double weight_of(Number x)
    {
        const double weight = rounded_down< double >(x);
        if (BOOST_UNLIKELY(!(weight > -infinite_weight)))
            reject("described: an edge has a weight that is NaN or below -1e100");
        return (std::min)(weight, infinite_weight);
    }
};

} // namespace boost::spprc::detail

#endif

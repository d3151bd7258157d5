// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_DESCRIBED_GRAPH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DESCRIBED_DESCRIBED_GRAPH_HPP

#include <boost/graph/spprc/detail/csr/nearby_graph.hpp>
#include <boost/graph/spprc/detail/csr/numeric_problem.hpp>
#include <boost/graph/spprc/detail/described/description.hpp>
#include <boost/graph/spprc/detail/described/state_table.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace boost::spprc::detail
{

// A description in numbers: the part of a caller's graph that the source reaches within a limit,
// with the described cost as the one column of weights. With a finite state, each vertex here is a
// pair of a caller's vertex and a state. Vertices are numbered as they are found, so the source is
// 0.
//
// All numbers err towards keeping a path: uses and openings are rounded down, and limits are raised
// by what the caller's own sums could round.
struct described_graph : numeric_problem
{
    std::vector< id > number_of_index; // of the first pair there; no_id if it was not reached
    std::vector< id > index_of;

    // Set this if paths end where they reach the target, and never come back to the source. The
    // state does not matter there, and each is one vertex. Otherwise the pairs at the target each
    // get an arc to a vertex of its own.
    bool has_plain_ends = false;
};

// Fills in a described_graph.
template < class Model, class Description > class description_reader
{
    using vertex = typename Model::vertex;
    using edge = typename Model::edge;
    using state = decltype(std::declval< Description >().state_of(std::declval< Model >().initial));
    using resource = numeric_problem::resource;

    // Unless a map looks at the state, the pairs at a vertex share the rows of its edges.
    static constexpr bool shares_rows = Description::has_state
        && !Description::template has_map_of_states< typename Model::graph >();

public:
    state_table< state > states;

    description_reader(described_graph& g, const Model& model, const Description& described,
        id target_index, meter& work)
        : g_(g), model_(model), described_(described), target_index_(target_index), work_(work)
    {
    }

    // Calls `on_vertex(vertex)` and `on_arc(edge)` in the order of their numbers. If the graph
    // `allows_loops`, arc 0 is the empty path, and has no call. False at a limit.
    template < class OnVertex, class OnArc > bool read(OnVertex on_vertex, OnArc on_arc)
    {
        read_start();
        if (!work_.memory().claim(count_ * sizeof(id)))
            return false;
        g_.number_of_index.assign(count_, no_id);
        nearby_graph nearby(model_, work_);
        const bool stays_near = count_ > 256 && find_within_a_limit(nearby);

        const bool has_sink = Description::has_state && !g_.has_plain_ends;
        number(model_.source, described_.state_of(model_.initial));
        if (has_sink)
            add_vertex(found_[0], target_index_); // its place is filled in below
        for (std::size_t v = 0; v < found_.size(); ++v)
        {
            const auto [tail, here] = pair(found_[v]);
            on_vertex(tail);
            if (has_sink ? v != sink && g_.index_of[v] == target_index_ : v == 0 && g_.allows_loops)
                add_arc_without_edge(has_sink ? sink : 0);
            if (!(has_sink && v == sink) && (!stays_near || nearby.contains(tail)))
                read_arcs(tail, here, g_.number_of_index[g_.index_of[v]], on_arc);
            const std::size_t arcs = g_.heads.size() - g_.first_out.back();
            g_.first_out.push_back(to_id(g_.heads.size(), "edges"));
            if (!work_.proceed((4 + g_.resources.size()) * (arcs + 1))
                || (v % 256 == 255 && !g_.claim_growth(work_.memory())))
                return false;
        }

        g_.target = g_.number_of_index[target_index_];
        if (has_sink && g_.target != no_id)
        {
            found_[sink] = found_[g_.target];
            g_.target = sink;
        }
        if (g_.resources.empty())
            g_.rows.clear();
        read_windows();
        g_.note_costs();
        return g_.claim_growth(work_.memory());
    }

    bool read()
    {
        const auto nothing = [](const auto&) {};
        return read(nothing, nothing);
    }

private:
    using pair = std::pair< vertex, state >;

    static constexpr id sink = 1;
    static constexpr std::size_t most_arcs = std::size_t(1) << 23U, more_an_edge = 16;

    // By the first resource that has one limit for all vertices. False if that allows much of the
    // graph.
    bool find_within_a_limit(nearby_graph< Model >& nearby) const
    {
        std::optional< bool > is_found;
        described_.for_each_number(model_.initial,
            [&](const auto& d, std::size_t i, std::size_t slot, auto)
            {
                if constexpr (!std::decay_t< decltype(d) >::has_windows
                    && !needs_state< typename Model::graph, decltype(d.use) >)
                {
                    const resource& r = g_.resources[slot];
                    const double most = upper_limit< double >(
                        described_.closes_at(model_.g, d, model_.source, i));
                    const auto use = [&](const edge& e)
                    { return use_of(r, described_.use_at(model_.g, d, 0, e, i)); };
                    if (!is_found && most < exact_in_a_double)
                        is_found = nearby.find_within(model_.source, target_index_,
                            most - r.start + (r.slack + 1e-9) * magnitude(most, r.start)
                                + 2 * r.drift,
                            use);
                }
            });
        return is_found.value_or(false);
    }

    void read_start()
    {
        using cost = decltype(described_.cost_of(model_.initial));
        g_.start_cost = static_cast< double >(described_.cost_of(model_.initial));
        g_.cost_slack = slack< cost >;
        g_.cost_drift = drift< cost >;
        g_.has_whole_costs = std::is_integral_v< cost >;
        described_.for_each_number(model_.initial,
            [&](const auto&, std::size_t, std::size_t, auto x)
            {
                const double start = rounded_down< double >(x);
                g_.resources.push_back({ start, std::is_integral_v< decltype(x) >,
                    slack< decltype(x) >, step_slack< decltype(x) >, drift< decltype(x) >, start });
            });
    }

    void add_vertex(pair added, id index)
    {
        found_.push_back(added);
        g_.index_of.push_back(index);
    }

    BOOST_FORCEINLINE id number(const vertex& v, const state& there)
    {
        const id index = model_.index(v, count_);
        const auto next = static_cast< id >(found_.size());
        id& first = g_.number_of_index[index];
        id known = first = (std::min)(first, next);
        if constexpr (Description::has_state)
            if (!g_.has_plain_ends || (first != 0 && index != target_index_))
                known = states.insert(first, there, next, index);
        if (known == next)
            add_vertex({ v, there }, index);
        return known;
    }

    void add_arc_without_edge(id head)
    {
        if constexpr (shares_rows)
            g_.rows.push_back(static_cast< id >(costs_.size()));
        g_.heads.push_back(head);
        g_.weights.push_back(0);
        costs_.push_back(0);
        for (resource& r : g_.resources)
            r.uses.push_back(0);
    }

    // `first` is the first pair at the tail.
    template < class OnArc >
    void read_arcs(const vertex& tail, const state& here, id first, OnArc& on_arc)
    {
        const bool is_first = first == g_.size();
        if constexpr (shares_rows)
            first_rows_.resize(g_.size() + 1, static_cast< id >(costs_.size()));
        id row = shares_rows ? first_rows_[first] : 0;
        model_.for_each_out_edge(tail,
            [&](const edge& e, const vertex& head)
            {
                edges_read_ += is_first ? 1 : 0;
                if (shares_rows && is_first)
                    costs_.push_back(read_row(here, e));
                if (const std::optional< state > there = described_.next_state(here, e))
                {
                    g_.heads.push_back(number(head, *there));
                    g_.weights.push_back(shares_rows ? costs_[row] : read_row(here, e));
                    if constexpr (shares_rows)
                        g_.rows.push_back(row);
                    on_arc(e);
                }
                ++row;
                return true;
            });
        if (g_.heads.size() > most_arcs + more_an_edge * edges_read_)
            reject("finite_state: too many states; the pairs of vertex and state may have 2^23 "
                   "arcs, and 16 more for each edge");
    }

    // Adds a row of uses, and returns the cost.
    BOOST_FORCEINLINE double read_row(const state& here, const edge& e)
    {
        described_.for_each_number(model_.initial,
            [&](const auto& d, std::size_t i, std::size_t slot, auto)
            {
                resource& r = g_.resources[slot];
                const double use = use_of(r, described_.use_at(model_.g, d, here, e, i));
                r.uses.push_back(use);
                r.can_fall = r.can_fall || use < 0;
            });
        return described_weight(described_.cost_at(model_.g, here, e));
    }

    template < class Number >
    BOOST_FORCEINLINE static double use_of(const resource& r, Number given)
    {
        return !std::is_integral_v< Number > && r.is_whole ? std::floor(described_weight(given))
                                                           : described_weight(given);
    }

    void read_windows()
    {
        // The empty path need not keep the limits of the source.
        const bool is_round_trip = g_.index_of[0] == target_index_;
        described_.for_each_number(model_.initial,
            [&](const auto& d, std::size_t i, std::size_t slot, auto)
            {
                resource& r = g_.resources[slot];
                for (std::size_t v = 0; v < (d.has_windows ? found_.size() : 1); ++v)
                    add_window(r,
                        rounded_down< double >(described_.opens_at(model_.g, d, found_[v].first)),
                        upper_limit< double >(
                            described_.closes_at(model_.g, d, found_[v].first, i)));
                r.opens.resize(found_.size(), r.opens[0]);
                r.closes.resize(found_.size(), r.closes[0]);
                r.least_at_target = described_.least_at(d, i);
                r.grows_exactly = r.least_at_target != bottom< double > && !is_round_trip;
                if (is_round_trip && (g_.allows_loops || g_.target != 0))
                {
                    r.opens[g_.target] = (std::min)(r.opens[g_.target], r.start);
                    r.closes[g_.target] = (std::max)(r.closes[g_.target], r.start);
                }
            });
    }

    static void add_window(resource& r, double opens, double closes)
    {
        if (std::isnan(opens) || std::isnan(closes))
            reject("described: a limit is NaN");
        r.is_limited = r.is_limited || closes < infinite_weight;
        const bool is_exact = r.is_whole && magnitude(closes, r.start) < exact_in_a_double;
        r.opens.push_back(
            r.is_whole ? std::floor(opens) : opens - r.step_slack * magnitude(opens) - r.drift);
        r.closes.push_back(closes >= infinite_weight ? top< double >
                : is_exact                           ? std::floor(closes)
                           : closes + r.slack * magnitude(closes, r.start) + 2 * r.drift);
    }

    described_graph& g_;
    const Model& model_;
    const Description& described_;
    id count_ = model_.size();
    id target_index_;
    meter& work_;
    std::vector< pair > found_;
    std::size_t edges_read_ = 0;

    // Where rows are shared.
    std::vector< id > first_rows_; // by the first pair at a vertex
    std::vector< double > costs_; // by row
};

} // namespace boost::spprc::detail

#endif

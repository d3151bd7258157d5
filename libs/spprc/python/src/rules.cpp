// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The library's general algorithms on a rule_model.

#include "route_parts.hpp"
#include "rule_model.hpp"
#include <boost/graph/elementary_spprc.hpp>
#include <boost/graph/pulse_search.hpp>
#include <boost/graph/spprc/check_model.hpp>
#include <boost/graph/spprc/described.hpp>
#include <boost/range/adaptor/reversed.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace spprc_python
{
namespace
{

constexpr auto cost_of = [](const label& l) { return l.values[0]; };

// Some of a row of numbers.
struct picked
{
    const double* row;
    const std::vector< std::size_t >* positions;

    std::size_t size() const noexcept { return positions->size(); }
    double operator[](std::size_t i) const noexcept { return row[(*positions)[i]]; }
};

// The windows of the first clock are described. Of the others, only their ends are. A minimum is
// described where nothing but the edges adds to its resource.
class description
{
public:
    explicit description(const rule_model& model) : model_(model)
    {
        for (std::size_t c = 1; c < model.net.columns; ++c)
        {
            const range& r = model.ranges[c - 1];
            if (r.may_be_lowered)
                continue;
            if (clock_ == 0 && !r.opens.empty())
            {
                clock_ = c;
                continue;
            }
            const double most
                = r.closes.empty() ? r.upper : *std::max_element(r.closes.begin(), r.closes.end());
            sums_.push_back(c);
            limits_.push_back(model.has_rule() || !r.opens.empty() || r.lower == -infinity
                    ? spprc::at_most(most)
                    : spprc::between(r.lower, most));
        }
    }

    // It refers to this object.
    auto get() const
    {
        const auto row = [rows = model_.net.rows()](network::edge e) { return rows(e).begin(); };
        const range* const clock = clock_ == 0 ? nullptr : &model_.ranges[clock_ - 1];
        return spprc::described(spprc::summed(cost_of, [=](network::edge e) { return row(e)[0]; }),
            spprc::summed(
                [this](const label& l) {
                    return picked { l.values.data(), &sums_ };
                },
                [this, row](network::edge e) {
                    return picked { row(e), &sums_ };
                },
                limits_),
            spprc::windowed([c = clock_](const label& l) { return c != 0 ? l.values[c] : 0; },
                [c = clock_, row](network::edge e) { return c != 0 ? row(e)[c] : 0; },
                [=](number v) { return clock != nullptr ? clock->opens[v] : 0; },
                [=](number v) { return clock != nullptr ? clock->closes[v] : infinity; }));
    }

private:
    const rule_model& model_;
    std::size_t clock_ = 0; // its column
    std::vector< std::size_t > sums_; // their columns
    std::vector< spprc::limit > limits_;
};

template < class Algorithm, class Options >
answer solve(Algorithm algorithm, const rule_model& model, const Options& options)
{
    if (!model.first)
        return {};
    const network::graph& g = model.net.g;
    std::vector< std::vector< network::edge > > paths;
    std::vector< label > ends;
    answer out { algorithm(g, get(boost::vertex_index, g), nullptr, model.q.source, model.q.target,
                     paths, ends, *model.first, model, model.dominance(), options),
        {} };
    for (std::size_t i = 0; i < paths.size(); ++i)
        out.paths.emplace_back(cost_of(ends[i]),
            std::vector< double >(ends[i].values.begin() + 1, ends[i].values.end()),
            answer::arcs_of(model.net, boost::adaptors::reverse(paths[i])));
    return out;
}

constexpr auto elementary_spprc
    = [](auto&&... arguments) { return boost::elementary_spprc(arguments...); };
constexpr auto pulse_search = [](auto&&... arguments) { return boost::pulse_search(arguments...); };

auto goal_of(const query& q)
{
    return spprc::best(q.paths, cost_of).below(q.below);
}

spprc::warm_start warm_start_of(const rule_model& model)
{
    return model.q.is_warm ? model.net.warm : spprc::warm_start();
}

} // namespace

answer described_routes(const rule_model& model, const spprc::options& options)
{
    const query& q = model.q;
    return solve(elementary_spprc, model,
        with_branching(model.net, q, options)
            .with(items_of(q), q.settings, warm_start_of(model), goal_of(q).distinct(),
                description(model).get()));
}

answer described_walk(const rule_model& model, const spprc::options& options)
{
    const query& q = model.q;
    return solve(pulse_search, model,
        without_forbidden(model.net, q, options)
            .with(goal_of(q).within(0), q.settings.effort, warm_start_of(model),
                description(model).get()));
}

answer any_routes(const rule_model& model, const spprc::options& options)
{
    const query& q = model.q;
    spprc::visited_sets sets;
    sets.decremental = !q.shows_paths;
    const auto with_sets = options.with(items_of(q), sets);
    return q.paths == 1 ? solve(elementary_spprc, model, with_sets.with(goal_of(q)))
                        : solve(elementary_spprc, model, with_sets.with(goal_of(q).distinct()));
}

answer check_order(const rule_model& model, const spprc::options& /*options*/)
{
    answer out;
    if (!model.first)
        return out;
    const network::graph& g = model.net.g;
    const auto report = spprc::check_model(g, get(boost::vertex_index, g), model.q.source,
        *model.first, model, model.dominance(), model.q.paths);
    for (const auto& finding : report.findings)
        if (finding.fault == spprc::model_fault::dominance_lost_by_extension)
            for (const auto& path : finding.witnesses)
                out.paths.emplace_back(0, std::vector< double >(),
                    answer::arcs_of(model.net, boost::adaptors::reverse(path)));
    return out;
}

} // namespace spprc_python

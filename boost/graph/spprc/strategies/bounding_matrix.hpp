// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_STRATEGIES_BOUNDING_MATRIX_HPP
#define BOOST_GRAPH_SPPRC_STRATEGIES_BOUNDING_MATRIX_HPP

#include <boost/graph/spprc/described.hpp>
#include <boost/graph/spprc/detail/buckets/route_builder.hpp>
#include <boost/graph/spprc/detail/route_pulse/route_pulse.hpp>
#include <boost/graph/spprc/strategies/forbid_cycles.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

namespace boost::spprc
{

namespace detail
{

template < class Description > class matrix_strategy : public forbid_cycles
{
public:
    using rule_type = matrix_strategy;
    static constexpr const char* part_name = "bounding_matrix";

    matrix_strategy(Description d, double step) : description_(std::move(d)), step_(step) { }

    template < class Search > void start(const Search& search)
    {
        tables_ = nullptr;
        const auto made = std::make_shared< tables >();
        // The matrix has a row for each vertex, whatever its state.
        search.work().shared().note_unused(part_name, Description::has_state);
        if (Description::has_state
            || !description_reader(made->g, search.model(), description_,
                static_cast< id >(search.target_index()), search.work())
                    .read())
            return;
        // Sums of such sizes have lost too much to bound anything.
        if (made->g.target == no_id || counts_as_infinite(made->g.facts[0].longest_path))
            return;
        budget& limits = search.work().shared();
        made->model = route_builder(made->g).build(search.work());
        if (limits.stopped() || made->model.resource_count == 0)
            return;
        made->settings.matrix_step = step_;
        made->slot = made->model.watched[0].number;
        made->matrix
            = &made->pulse.emplace(made->model.problem, route_goal(), made->settings, limits)
                   .bound();
        tables_ = made;
    }

    template < class Label > double bound(const Label& label) const
    {
        if (!tables_)
            return bottom< double >;
        const tables& t = *tables_;
        double used = 0;
        description_.for_each_number(label.resources(),
            [&](const auto&, std::size_t, std::size_t slot, auto x) {
                used = slot == t.slot ? static_cast< double >(x) - t.g.resources[slot].start : used;
            });
        const auto cost = static_cast< double >(description_.cost_of(label.resources()));
        const double rest = t.matrix->rest(t.g.number_of_index[label.index()],
            std::clamp(used, 0.0, t.model.watched[0].most_counted));
        return rest == bottom< double > ? rest
                                        : cost + rest - t.g.cost_drift
                - t.g.cost_slack * magnitude(cost, t.model.problem.longest);
    }

private:
    struct tables
    {
        described_graph g;
        route_model model;
        elementary_settings settings;
        std::optional< route_pulse< lazy< Description > > > pulse;
        const route_matrix* matrix = nullptr;
        std::size_t slot = 0;
    };

    Description description_;
    double step_;
    std::shared_ptr< const tables > tables_;
};

} // namespace detail

/// For the pulse with a goal (Lozano, Duque and Medaglia, 2016): bounds a label by the cheapest
/// elementary way on from its vertex, for a start at one of some evenly spaced values of the
/// tightest resource. Each search finds those by pulses of its own. It includes forbid_cycles.
///
/// `description` is the result of described(...). `step` is the spacing; 0 makes it a fortieth of
/// the resource's range.
template < class Described > auto bounding_matrix(const Described& description, double step = 0)
{
    static_assert(std::is_base_of_v< detail::described_part, Described >,
        "bounding_matrix takes the result of described(...)");
    if (!(step >= 0 && std::isfinite(step)))
        detail::reject(
            "the step of a bounding_matrix must be a finite number that is not negative");
    return detail::matrix_strategy(description.description(), step);
}

} // namespace boost::spprc

#endif

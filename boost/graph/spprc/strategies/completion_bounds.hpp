// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_STRATEGIES_COMPLETION_BOUNDS_HPP
#define BOOST_GRAPH_SPPRC_STRATEGIES_COMPLETION_BOUNDS_HPP

#include <boost/graph/spprc/detail/bounds/lagrangian_bounds.hpp>
#include <boost/graph/spprc/errors.hpp>
#include <boost/graph/spprc/prepared_dag.hpp>
#include <boost/graph/spprc/resources.hpp>
#include <boost/graph/spprc/strategy.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <tuple>
#include <vector>

namespace boost::spprc
{

/// A strategy for pricing on an acyclic graph. It prunes a label that cannot reach the target
/// within a limit, and gives a goal Lagrangian bounds on the cost, which take the limits into
/// account.
///
/// `cost` is `summed(field, map)`; each resource is `summed` with a limit, or `windowed`. It is
/// sound if the extension function adds at least that much and keeps those limits; it may do more.
///
/// Make it once. Every search reads the cost map afresh, so new duals need no call. The resources'
/// maps are read only once. Copies share their tables, so concurrent searches each need their own.
template < class Graph, class Cost, class... Resources > class completion_bounds : public strategy
{
    static_assert(
        !Cost::has_windows, "completion_bounds: describe the cost with summed(field, map)");

public:
    completion_bounds(const prepared_dag< Graph >& dag, Cost cost, Resources... resources)
        : dag_(dag), cost_(std::move(cost)), resources_(std::move(resources)...),
          tables_(std::make_shared< tables >())
    {
    }

    template < class Search > void start(const Search& search) const
    {
        using container = std::decay_t< decltype(search.initial()) >;
        detail::dag_access::require_ends(dag_, search.source_index(), search.target_index());
        const auto& dag = order();
        tables& t = *tables_;
        if (dag.size() == 0 || (!t.has_resources && !read_resources< container >(search)))
            return;
        for (detail::id a = 0; a < dag.arc_count(); ++a)
        {
            t.bounds.tables.costs[a]
                = finite(detail::use_at(search.model().g, cost_, dag.arc_at(a).edge, 0));
            if (a % 256 == 0 && !search.proceed(1024))
                return;
        }
        std::vector< detail::lagrangian_bounds::limit > limits;
        detail::for_each_number< container, 1 >(resources_,
            [&](const auto& d, std::size_t i, std::size_t slot)
            {
                if (t.limits[slot] != infinity)
                    limits.push_back(
                        { slot, static_cast< double >(detail::field_at(d, search.initial(), i)),
                            t.limits[slot] });
            });
        t.bounds.compute(std::move(limits), [&](std::size_t work) { return search.proceed(work); });
    }

    /// Called between the passes of a labeling, with the number of labels that the last one made.
    template < class Proceed > void sharpen(std::uint64_t labels, Proceed proceed) const
    {
        tables_->bounds.sharpen(labels, proceed);
    }

    template < class Label > BOOST_FORCEINLINE bool prune(const Label& label) const
    {
        const detail::id v = order().rank(label.index());
        if (v == detail::no_id)
            return true;
        const double* const most = tables_->most.data() + v * tables_->limits.size();
        bool too_much = false;
        numbers_of(label.resources())(
            [&](std::size_t slot, double used) { too_much |= used > most[slot]; });
        return too_much;
    }

    template < class Label > BOOST_FORCEINLINE double bound(const Label& label) const
    {
        const auto cost = detail::field_at(cost_, label.resources(), 0);
        using number = std::decay_t< decltype(cost) >;
        return tables_->bounds.at(order().rank(label.index()), numbers_of(label.resources()))
            .after(static_cast< double >(cost), detail::slack< number >, detail::drift< number >);
    }

private:
    static constexpr double infinity = detail::top< double >;

    struct tables
    {
        bool has_resources = false;
        std::vector< double > limits; // by slot
        std::vector< double > most; // that a label may have used, by vertex and then by slot
        detail::lagrangian_bounds bounds;
    };

    template < class Container > BOOST_FORCEINLINE auto numbers_of(const Container& resources) const
    {
        return [&](auto visit)
        {
            detail::for_each_number< Container, 1 >(resources_,
                [&](const auto& d, std::size_t i, std::size_t slot)
                { visit(slot, static_cast< double >(detail::field_at(d, resources, i))); });
        };
    }

    const auto& order() const noexcept { return detail::dag_access::order(dag_); }

    // Bounds stay valid if a weight is lowered, and their sums then stay finite.
    template < class Number > static double finite(Number x)
    {
        if (!(static_cast< double >(x) > -detail::infinite_weight))
            detail::reject("completion_bounds: an edge has a weight that is NaN or below -1e100");
        return (std::min)(static_cast< double >(x), detail::infinite_weight);
    }

    template < class Container, class Search > bool read_resources(const Search& search) const
    {
        const auto& dag = order();
        tables& t = *tables_ = tables();
        for (detail::id v = 0; v <= dag.size(); ++v)
            t.bounds.tables.first_arc.push_back(dag.first_arc(v));
        for (detail::id a = 0; a < dag.arc_count(); ++a)
            t.bounds.tables.tails.push_back(dag.arc_at(a).tail);
        t.bounds.tables.costs.resize(dag.arc_count());
        detail::for_each_number< Container, 1 >(resources_,
            [&](const auto&, std::size_t, std::size_t) { t.limits.push_back(infinity); });

        t.most.assign(dag.size() * t.limits.size(), -infinity);
        bool going = true;
        detail::for_each_number< Container, 1 >(resources_,
            [&](const auto& d, std::size_t i, std::size_t slot)
            { going = going && this->template read_resource< Container >(d, i, slot, search); });
        return t.has_resources = going;
    }

    template < class Container, class Description, class Search >
    bool read_resource(
        const Description& d, std::size_t i, std::size_t slot, const Search& search) const
    {
        const auto& dag = order();
        tables& t = *tables_;
        const auto most
            = [&](detail::id v) -> double& { return t.most[v * t.limits.size() + slot]; };
        using field = typename detail::field_numbers< Description, Container >::type;
        const auto closes = [&]([[maybe_unused]] detail::id v)
        {
            if (v == 0)
                return infinity;
            if constexpr (Description::has_windows)
                return detail::drift<
                           field > + detail::upper_limit< double >(detail::value_in(search.model().g, d.closes, dag.vertex(v)));
            else
                return detail::drift< field > + d.template limit_at< double >(i);
        };
        most(dag.size() - 1) = closes(dag.size() - 1);
        const double limit = (std::max)(most(dag.size() - 1), -detail::infinite_weight);
        const double size = detail::magnitude(limit, detail::field_at(d, search.initial(), i));
        t.limits[slot]
            = limit > detail::infinite_weight ? infinity : limit + detail::slack< field > * size;
        std::vector< double > uses(dag.arc_count());
        for (detail::id v = dag.size(); v-- != 0;)
        {
            most(v) = (std::min)(most(v), closes(v));
            const double latest = most(v)
                += detail::step_slack< field > * detail::magnitude(most(v));
            for (detail::id a = dag.first_arc(v); a != dag.first_arc(v + 1); ++a)
            {
                uses[a] = latest == infinity
                    ? 0
                    : finite(detail::use_at(search.model().g, d, dag.arc_at(a).edge, i));
                most(dag.arc_at(a).tail) = (std::max)(most(dag.arc_at(a).tail),
                    latest - uses[a] + detail::step_slack< field > * std::abs(uses[a]));
            }
            if (!search.proceed(4 * (dag.first_arc(v + 1) - dag.first_arc(v) + 1)))
                return false;
        }
        if (t.limits[slot] != infinity)
            t.bounds.tables.uses.push_back(std::move(uses));
        return true;
    }

    prepared_dag< Graph > dag_;
    Cost cost_;
    std::tuple< Resources... > resources_;
    std::shared_ptr< tables > tables_;
};

} // namespace boost::spprc

#endif

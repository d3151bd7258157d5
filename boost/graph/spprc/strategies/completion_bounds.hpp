// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_STRATEGIES_COMPLETION_BOUNDS_HPP
#define BOOST_GRAPH_SPPRC_STRATEGIES_COMPLETION_BOUNDS_HPP

#include <boost/graph/spprc/detail/bounds/lagrangian_tables.hpp>
#include <boost/graph/spprc/detail/bounds/resource_tables.hpp>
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
            t.lagrangian.costs[a] = finite(detail::use_at(cost_, dag.arc_at(a).edge, 0));
            if (a % 256 == 0 && !search.proceed(1024))
                return;
        }
        std::vector< double >& rooms = t.rooms;
        rooms.clear();
        t.priced.clear();
        t.by_room.clear();
        detail::for_each_number< container, 1 >(resources_,
            [&](const auto& d, std::size_t i, std::size_t slot)
            {
                if (t.limits[slot] != infinity)
                    t.priced.push_back(slot);
                if (t.limits[slot] != infinity)
                    rooms.push_back(t.limits[slot]
                        - static_cast< double >(detail::field_at(d, search.initial(), i)));
            });
        if (!t.lagrangian.compute(rooms, [&](std::size_t work) { return search.proceed(work); }))
            return;
        t.credit = t.credit_magnitude = 0;
        for (std::size_t slot = 0, k = 0; slot < t.limits.size(); ++slot)
        {
            t.prices[slot] = t.limits[slot] == infinity ? 0 : t.lagrangian.multiplier(k++);
            t.credit += t.prices[slot] == 0 ? 0 : t.prices[slot] * t.limits[slot];
            t.credit_magnitude
                += t.prices[slot] == 0 ? 0 : t.prices[slot] * std::abs(t.limits[slot]);
        }
    }

    /// Called between the passes of a labeling, with the number of labels that the last one made.
    template < class Proceed > void sharpen(std::uint64_t labels, Proceed proceed) const
    {
        tables_->by_room.compute(tables_->lagrangian, tables_->rooms, labels, proceed);
    }

    template < class Label > BOOST_FORCEINLINE bool prune(const Label& label) const
    {
        using container = std::decay_t< decltype(label.resources()) >;
        const detail::id v = order().rank(label.index());
        if (v == detail::no_id)
            return true;
        const double* const most = tables_->most.data() + v * tables_->limits.size();
        bool too_much = false;
        detail::for_each_number< container, 1 >(resources_,
            [&](const auto& d, std::size_t i, std::size_t slot) {
                too_much |= static_cast< double >(detail::field_at(d, label.resources(), i))
                    > most[slot];
            });
        return too_much;
    }

    template < class Label > BOOST_FORCEINLINE double bound(const Label& label) const
    {
        using container = std::decay_t< decltype(label.resources()) >;
        const tables& t = *tables_;
        double credit = t.credit;
        detail::for_each_number< container, 1 >(resources_,
            [&](const auto& d, std::size_t i, std::size_t slot) {
                credit -= t.prices[slot]
                    * static_cast< double >(detail::field_at(d, label.resources(), i));
            });
        const auto cost = detail::field_at(cost_, label.resources(), 0);
        const detail::id v = order().rank(label.index());
        const auto room = [&](std::size_t k)
        {
            double left = t.limits[t.priced[k]];
            detail::for_each_number< container, 1 >(resources_,
                [&](const auto& d, std::size_t i, std::size_t slot)
                {
                    left -= slot == t.priced[k]
                        ? static_cast< double >(detail::field_at(d, label.resources(), i))
                        : 0;
                });
            return left;
        };
        return static_cast< double >(cost)
            - detail::drift< std::decay_t<
                decltype(cost) > > + (std::max)(t.lagrangian.bound(v, credit), t.by_room.bound(v, credit, room))
            - detail::slack<
                  decltype(cost) > * detail::magnitude(cost, credit, t.lagrangian.magnitude(), t.credit_magnitude);
    }

private:
    static constexpr double infinity = std::numeric_limits< double >::infinity();

    struct tables
    {
        bool has_resources = false;
        std::vector< std::size_t > priced; // the slots that have a limit
        std::vector< double > rooms;
        detail::resource_tables by_room;
        std::vector< double > limits, prices; // by slot
        std::vector< double > most; // that a label may have used, by vertex and then by slot
        double credit = 0, credit_magnitude = 0;
        detail::lagrangian_tables lagrangian;
    };

    const auto& order() const noexcept { return detail::dag_access::order(dag_); }

    // Bounds stay valid if a weight is lowered, and their sums then stay finite.
    template < class Number > static double finite(Number x)
    {
        if (!(static_cast< double >(x) > -1e100))
            detail::reject("completion_bounds: an edge has a weight that is NaN or below -1e100");
        return (std::min)(static_cast< double >(x), 1e100);
    }

    template < class Container, class Search > bool read_resources(const Search& search) const
    {
        const auto& dag = order();
        tables& t = *tables_ = tables();
        for (detail::id v = 0; v <= dag.size(); ++v)
            t.lagrangian.first_arc.push_back(dag.first_arc(v));
        for (detail::id a = 0; a < dag.arc_count(); ++a)
            t.lagrangian.tails.push_back(dag.arc_at(a).tail);
        t.lagrangian.costs.resize(dag.arc_count());
        detail::for_each_number< Container, 1 >(resources_,
            [&](const auto&, std::size_t, std::size_t) { t.limits.push_back(infinity); });
        t.prices.resize(t.limits.size());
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
                           field > + detail::upper_limit< double >(detail::value_at(d.closes, dag.vertex(v)));
            else
                return detail::drift< field > + d.template limit_at< double >(i);
        };
        most(dag.size() - 1) = closes(dag.size() - 1);
        const double limit = (std::max)(most(dag.size() - 1), -1e100);
        const double size = detail::magnitude(limit, detail::field_at(d, search.initial(), i));
        t.limits[slot] = limit > 1e100 ? infinity : limit + detail::slack< field > * size;
        std::vector< double > uses(dag.arc_count());
        for (detail::id v = dag.size(); v-- != 0;)
        {
            most(v) = (std::min)(most(v), closes(v));
            const double latest = most(v)
                += detail::step_slack< field > * detail::magnitude(most(v));
            for (detail::id a = dag.first_arc(v); a != dag.first_arc(v + 1); ++a)
            {
                uses[a] = latest == infinity ? 0 : finite(detail::use_at(d, dag.arc_at(a).edge, i));
                most(dag.arc_at(a).tail) = (std::max)(most(dag.arc_at(a).tail),
                    latest - uses[a] + detail::step_slack< field > * std::abs(uses[a]));
            }
            if (!search.proceed(4 * (dag.first_arc(v + 1) - dag.first_arc(v) + 1)))
                return false;
        }
        if (t.limits[slot] != infinity)
            t.lagrangian.uses.push_back(std::move(uses));
        return true;
    }

    prepared_dag< Graph > dag_;
    Cost cost_;
    std::tuple< Resources... > resources_;
    std::shared_ptr< tables > tables_;
};

} // namespace boost::spprc

#endif

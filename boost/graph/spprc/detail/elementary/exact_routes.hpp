// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_EXACT_ROUTES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_EXACT_ROUTES_HPP

#include <boost/graph/spprc/detail/elementary/beam.hpp>
#include <boost/graph/spprc/detail/elementary/labels_with_sets.hpp>
#include <boost/graph/spprc/detail/elementary/set_store.hpp>
#include <boost/graph/spprc/detail/pulse/pulse_search_impl.hpp>
#include <boost/graph/spprc/detail/route/route_judge.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// The judge of a decremental_search: forward labeling with the true model's containers, on the arcs
// that the relaxation has left and pruned by its backward labels. It starts from the relaxation's
// memories, and remembers more where its own best paths have cycles.
//
// A `Truth` has the types `resources` and `dominance_function`, and
//
//     initial(), dominance(), extend(to, from, original_arc)
//     cost(resources), used(resources, k)    counted from the start of the path
//     goal_below(band)                       the goal, for paths that also cost less than that
//     free_counters(resources)               the complement of its tally, or null
template < class Truth > class exact_routes : public route_judge
{
protected:
    using container = typename Truth::resources;
    using path = const path_step< id >*;

public:
    exact_routes(const route_model& model, const Truth& truth, budget& limits)
        : m_(model), p_(model.problem), truth_(truth), limits_(limits)
    {
    }

    exact_routes(const exact_routes&) = delete;
    exact_routes& operator=(const exact_routes&) = delete;
    virtual ~exact_routes() = default;

    std::optional< container > replay(const std::vector< id >& arcs) const
    {
        return detail::extended_along(truth_.initial(), arcs,
            [this](container& to, container& from, id a)
            { return truth_.extend(to, from, p_.arcs[a].original); });
    }

    // Whether some feasible path cost infinity, which no pool takes.
    bool has_seen_infinity() const noexcept { return has_seen_infinity_; }

    std::optional< double > cost_of(const std::vector< id >& arcs) override
    {
        const auto end = replay(arcs);
        has_seen_infinity_ = has_seen_infinity_ || (end && truth_.cost(*end) == top< double >);
        return end ? std::optional(truth_.cost(*end)) : std::nullopt;
    }

    void search_beam(const hints& known, std::size_t width, route_pool& pool) override
    {
        course way(*this, known);
        state_space everything(p_.size(), true, limits_.memory());
        pooled_paths found { way, pool, true };
        way.cutoff = just_below(pool.to_enter());
        run(way, everything, found, width);
    }

    bool search_best(
        const hints& known, std::uint64_t allowance, bool only_once, route_pool& pool) override
    {
        course way(*this, known);
        way.allowance = allowance;
        for (state_space& space = learn(known); !limits_.stopped();)
        {
            pooled_paths found { way, pool, false, only_once };
            way.cutoff = just_below(pool.to_beat());
            const bool ran_away = !run(way, space, found, 0);
            // The cheapest came last. All that count are below the best route.
            std::size_t faults = 0;
            for (auto f = found.faulty.rbegin();
                 f != found.faulty.rend() && f->first < pool.to_beat() && faults < 60;
                 ++f, ++faults)
                space.forbid_cycles(f->second);
            if (only_once && !pool.empty())
                return true;
            if (way.is_exhausted() || (!ran_away && faults == 0))
                return !way.is_exhausted();
        }
        return true;
    }

    std::vector< route > search_front(const hints& known, double band, double margin) override
    {
        course way(*this, known);
        way.cutoff = band + margin;
        const auto goal = truth_.goal_below(band);
        state_space& space = learn(known);
        std::vector< route > routes;
        for (std::size_t patience = 1;;)
        {
            solution_set< container, typename Truth::dominance_function, path,
                std::decay_t< decltype(goal) > >
                found(truth_.dominance(), goal, limits_, false, patience);
            bool has_cycles = false;
            const auto list = [&](const auto* s)
            {
                if (known.are_final || !space.forbid_cycles(detail::visits_of(way, s->path)))
                    routes.push_back(way.route_of(*s->resources, s->path));
                else
                    has_cycles = true;
            };
            routes.clear();
            has_cycles
                = !run(way, space, found, 0, [&] { found.for_each_listed(list); }) || has_cycles;
            if (limits_.stopped() || (!has_cycles && found.is_conclusive()))
                return routes;
            patience *= has_cycles ? 1 : 2;
        }
    }

protected:
    // The arcs of one search, and what prunes it. See course_of_items.
    struct course
    {
        const exact_routes& owner;
        const hints& known;
        const route_problem& p; // the relaxation's, if there are bounds
        csr_graph graph;
        double cutoff = 0; // a path may cost this much
        std::uint64_t spent = 0, allowance = ~std::uint64_t(0); // of labels

        course(const exact_routes& e, const hints& h)
            : owner(e), known(h), p(h.bounds ? *h.bounds->problem : e.p_)
        {
            graph.first_out = p.first_arc;
            for (const auto& a : p.arcs)
                graph.heads.push_back(a.head);
        }

        bool is_exhausted() const noexcept { return spent >= allowance; }
        id whole_arc(id a) const noexcept { return known.bounds ? p.arcs[a].original : a; }
        id item(id a, id) const noexcept
        {
            return p.arcs[a].item == p.no_item ? no_id : p.arcs[a].item;
        }
        static constexpr bool allows(id, id) noexcept { return true; }

        BOOST_FORCEINLINE double used(const container& resources, std::size_t slot) const
        {
            const resource_origin& origin = owner.m_.watched[slot];
            return p.horizon[slot] == 0
                ? 0
                : (std::min)(owner.truth_.used(resources, origin.number), origin.most_counted);
        }

        BOOST_FORCEINLINE route_problem::state state_of(const container& resources) const
        {
            return { owner.truth_.cost(resources),
                { used(resources, 0), known.watches_both ? used(resources, 1) : 0 } };
        }

        // Spares the caller's extension, and a copy, where the description already says no.
        BOOST_FORCEINLINE bool may_take(const container& resources, id a) const
        {
            route_problem::state next = state_of(resources);
            const auto& arc = p.arcs[a];
            const bool fits = p.advance(next, arc);

            const double first = (std::min)(next.used[0], owner.m_.watched[0].most_counted);

            return fits
                && (!known.bounds || next.cost + known.bounds->least(arc.head, first) <= cutoff);
        }

        route route_of(const container& end, path last) const
        {
            route found { { owner.truth_.cost(end), {} }, detail::edges_from_source(last) };
            for (id& a : found.arcs)
                a = whole_arc(a);
            return found;
        }
    };

    struct pruning : strategy
    {
        course& way;
        const state_space& space;
        beam& narrow;

        template < class Label > BOOST_FORCEINLINE bool prune(const Label& label) const
        {
            ++way.spent;
            const auto v = static_cast< id >(label.index());
            return v != way.p.source && v != way.p.target
                && (cannot_complete(label, v)
                    || (narrow.exists() && !narrow.lets_arrive(v, slice(label), cost(label))));
        }

        template < class Label > bool prune_on_leaving(const Label& label) const
        {
            return narrow.exists() && label.index() != way.p.source
                ? !narrow.lets_leave(static_cast< id >(label.index()), slice(label), cost(label))
                : way.is_exhausted();
        }

        // Without the bound, which would favour the labels that the true model will refuse.
        template < class Label > double cost(const Label& label) const
        {
            return way.owner.truth_.cost(label.resources());
        }

        template < class Label > std::size_t slice(const Label& label) const
        {
            const double horizon = way.p.horizon[0];
            return horizon == 0
                ? label.stored().length
                : static_cast< std::size_t >(
                    std::clamp(way.used(label.resources(), 0) / horizon, 0.0, 1.0) * beam::slices);
        }

        template < class Label >
        BOOST_FORCEINLINE bool cannot_complete(const Label& label, id v) const
        {
            if (!way.known.bounds)
                return false;
            route_problem::state left = way.state_of(label.resources());
            left.cost = way.cutoff - left.cost;
            const auto& members = way.known.ng.members(v);
            const auto remembers
                = [&](std::size_t i) { return space.forbids(label.stored().visited, members[i]); };
            std::size_t work = members.size();
            const bool completes = way.known.bounds->completes(v, left, members.size(), remembers,
                way.owner.truth_.free_counters(label.resources()), work);
            label.report_work(work);
            return !completes;
        }
    };

    // The solutions of a search for the best routes. Those with cycles lower the cutoff too, until
    // the next pass.
    struct pooled_paths
    {
        course& way;
        route_pool& pool;
        bool is_beam;
        bool only_once = false;
        std::vector< std::pair< double, std::vector< visit > > > faulty {};

        template < class MakePath >
        void offer(const container& resources, MakePath make_path, std::size_t& work)
        {
            const double cost = way.owner.truth_.cost(resources);
            way.owner.has_seen_infinity_ = way.owner.has_seen_infinity_ || cost == top< double >;
            if (!pool.wants(cost))
                return;
            const path last = make_path();
            work += 16 * meter::extension_work;
            if (is_beam || way.known.are_final || detail::is_elementary(way, last))
            {
                pool.add(way.route_of(resources, last));
                way.cutoff = (std::min)(way.cutoff,
                    just_below(is_beam || only_once ? pool.to_enter() : pool.to_beat()));
                // Other good routes tend to follow closely.
                if (only_once)
                    way.allowance = (std::min)(way.allowance, way.spent + way.spent / 2);
            }
            else if (cost <= way.cutoff)
            {
                faulty.emplace_back(cost, detail::visits_of(way, last));
                way.cutoff = just_below(cost);
            }
        }
    };

    // The relaxation's first resource never falls, so few labels are extended and dominated later.
    struct order_by_resource
    {
        static constexpr bool uses_operator_less = true;
        static constexpr std::size_t depth_limit = 1;
        template < class Pulse > using queue = heap_queue< Pulse, order_by_resource >;

        const course& way;

        template < class Label > double key(const Label& label) const
        {
            return way.p.horizon[0] == 0
                ? label.stored().length
                : way.owner.truth_.used(label.resources(), way.owner.m_.watched[0].number);
        }
    };

    state_space& learn(const hints& known)
    {
        if (!space_)
            space_.emplace(p_.size(), false, limits_.memory());
        for (id v = 0; v < p_.size() && !limits_.stopped(); ++v)
            for (const id item : known.ng.members(v))
                space_->remember(v, item);
        return *space_;
    }

    template < class Solutions >
    bool run(course& way, state_space& space, Solutions& found, std::size_t width)
    {
        return run(way, space, found, width, [] {});
    }

    // Calls `search(model, pulse)`. `pulse(memory, solutions, done)` labels once, and leaves a path
    // in `runaway` if it gives up on it.
    template < class Search >
    void with_pulse(course& way, const state_space& space, std::size_t width, runaway_path& runaway,
        Search search)
    {
        const auto extend = [&](const csr_graph&, container& to, container& from, id a)
        { return truth_.extend(to, from, p_.arcs[way.whole_arc(a)].original); };
        const identity_index index;
        const auto model = detail::make_model(
            way.graph, index, p_.source, truth_.initial(), extend, truth_.dominance());
        beam narrow(width, limits_.memory());
        default_r_c_shortest_paths_visitor none;
        if (narrow.reset(p_.size()))
            search(model,
                [&](auto&& memory, auto&& found, auto done)
                {
                    detail::with_labels< true >(model, 0, none, limits_,
                        [&](auto&& inner)
                        {
                            detail::run_pulse(model, labels_with_sets(model, inner, space, way),
                                order_by_resource { way }, memory,
                                strategy_list< elementary_rules< course >, pruning > {
                                    { { {}, way, p_.size() + std::uint64_t(2), runaway },
                                        { {}, way, space, narrow } } },
                                found, { p_.target }, limits_, done);
                        });
                });
    }

    // False if a runaway path ended it; its cycles are forbidden then.
    template < class Solutions, class Done >
    bool run(course& way, state_space& space, Solutions& found, std::size_t width, Done done)
    {
        runaway_path runaway;
        const nothing_unreachable nothing;
        with_pulse(way, space, width, runaway,
            [&](const auto&, auto pulse)
            {
                pulse(set_memory< container, typename Truth::dominance_function,
                          nothing_unreachable >(truth_.dominance(),
                          width == 0 ? 1024 : ~std::size_t(0), space, nothing, limits_, width != 0),
                    found, done);
            });
        return !(runaway.exists && space.forbid_cycles(runaway.visits));
    }

    const route_model& m_;
    const route_problem& p_;
    const Truth& truth_;
    budget& limits_;
    std::optional< state_space > space_;
    mutable bool has_seen_infinity_ = false;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_STRATEGIES_COMPLETION_BOUNDS_HPP
#define BOOST_GRAPH_SPPRC_STRATEGIES_COMPLETION_BOUNDS_HPP

#include <boost/graph/spprc/described.hpp>
#include <boost/graph/spprc/prepared_dag.hpp>
#include <boost/graph/spprc/resources.hpp>
#include <boost/graph/spprc/strategy.hpp>

#include <memory>
#include <utility>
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
/// maps are read only once, unless the first container changes. Copies share their tables, so
/// concurrent searches each need their own.
template < class Graph, class Cost, class... Resources > class completion_bounds : public strategy
{
    using description = detail::description< Cost, Resources... >;
    static_assert(
        !Cost::has_windows, "completion_bounds: describe the cost with summed(field, map)");
    static_assert(
        !description::has_state, "completion_bounds: a finite_state needs described(...)");

public:
    completion_bounds(const prepared_dag< Graph >& dag, Cost cost, Resources... resources)
        : dag_(dag), shared_(std::make_shared< read_once >(
                         description(std::move(cost), std::move(resources)...)))
    {
    }

    template < class Search > void start(const Search& search) const
    {
        detail::dag_access::require_ends(dag_, search.source_index(), search.target_index());
        // Edges that this call forbids may be back in the next.
        const auto& m = search.model();
        shared_->start(
            detail::make_model(m.g, m.index_map, m.source, m.initial, m.extension, m.dominance),
            static_cast< detail::id >(search.target_index()), search.work());
    }

    /// Called between the passes of a labeling, with the number of labels that the last one made.
    template < class Proceed > void sharpen(std::uint64_t labels, Proceed proceed) const
    {
        shared_->sharpen(labels, proceed);
    }

    template < class Label > BOOST_FORCEINLINE bool prune(const Label& label) const
    {
        return shared_->prune(label);
    }
    template < class Label > BOOST_FORCEINLINE double bound(const Label& label) const
    {
        return shared_->bound(label);
    }

private:
    class read_once : public detail::described_strategy< description >
    {
    public:
        using detail::described_strategy< description >::described_strategy;

        template < class Model >
        void start(const Model& model, detail::id target, detail::meter& work)
        {
            // It comes back once it is whole.
            auto tables = std::move(this->tables_);
            const description& described = this->description_;
            described.for_each_number(model.initial,
                [&](const auto&, std::size_t, std::size_t slot, auto x)
                {
                    if (tables && tables->g.resources[slot].start != static_cast< double >(x))
                        tables = nullptr;
                });
            if (tables && tables->is_known)
            {
                for (std::size_t a = 0; a < edges_.size(); ++a)
                    tables->g.weights[a]
                        = detail::described_weight(described.cost_at(model.g, 0, edges_[a]));
                tables->g.note_costs();
                tables->bounds.bound_cost(work);
            }
            else
            {
                detail::described_graph g;
                edges_.clear();
                if (!detail::description_reader(g, model, described, target, work)
                         .read([](const auto&) {}, [&](const auto& e) { edges_.push_back(e); }))
                    return;
                tables = std::make_shared< detail::described_tables >();
                tables->update(std::move(g), work);
            }
            if (tables->is_known)
                this->tables_ = std::move(tables);
        }

    private:
        std::vector< detail::edge_of< Graph > > edges_; // by arc
    };

    prepared_dag< Graph > dag_;
    std::shared_ptr< read_once > shared_;
};

} // namespace boost::spprc

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_MODEL_SAMPLER_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_MODEL_SAMPLER_HPP

#include <boost/graph/spprc/detail/stock_model.hpp>
#include <boost/graph/spprc/model_report.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <initializer_list>
#include <random>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Grows a random tree of feasible labels, then tries every law on the labels that share a vertex.
// At most 64 are kept at a vertex, so that a relation is a matrix with one word a row.
template < class Model > class model_sampler
{
    using container = typename Model::resources;
    using edge = typename Model::edge;
    using vertex = typename Model::vertex;

public:
    model_sampler(const Model& model, std::uint32_t seed)
        : model_(model), random_(seed), residents_(model.size())
    {
    }

    model_report< typename Model::graph > run(std::size_t sample_size)
    {
        keep({ model_.initial, model_.source, edge(), nullptr });
        while (!open_.empty() && labels_.size() < sample_size)
        {
            // Half of the time the newest, so that the sample also goes deep.
            if (random_() % 2 == 0)
                std::swap(open_[random_() % open_.size()], open_.back());
            label* next = open_.back();
            open_.pop_back();
            grow(*next);
        }
        for (const auto& group : residents_)
            examine(group);
        report_.labels_sampled = labels_.size();
        return std::move(report_);
    }

private:
    static constexpr std::size_t group_limit = 64;

    struct label
    {
        container resources;
        vertex at;
        edge last_edge;
        const label* parent;
    };

    using relation = std::array< std::uint64_t, group_limit >;

    static bool holds(const relation& r, std::size_t a, std::size_t b) noexcept
    {
        return (r[a] >> b & 1U) != 0;
    }
    bool dominates(label& a, label& b) const
    {
        return static_cast< bool >(model_.dominance(a.resources, b.resources));
    }
    static bool less(const label& a, const label& b) { return a.resources < b.resources; }
    static label child(const label& from, const edge& e, const vertex& head)
    {
        return { from.resources, head, e, &from };
    }

    void keep(const label& l)
    {
        auto& group = residents_[model_.index(l.at, residents_.size())];
        if (group.size() == group_limit)
            return;
        labels_.push_back(l);
        group.push_back(&labels_.back());
        open_.push_back(&labels_.back());
    }

    void grow(label& from)
    {
        model_.for_each_out_edge(from.at,
            [&](const edge& e, const vertex& head)
            {
                label to = child(from, e, head);
                label again = child(from, e, head);
                const bool feasible = model_.extend(to.resources, from.resources, e);
                const bool feasible_again = model_.extend(again.resources, from.resources, e);
                if (feasible != feasible_again || (feasible && !indistinguishable(to, again)))
                    record(model_fault::extension_not_repeatable, { &to });
                if (feasible && less(to, from) && !less(from, to))
                    record(model_fault::extension_lowers_label, { &from, &to });
                if (feasible)
                    keep(to);
                return true;
            });
    }

    // The container has no ==, so two labels count as the same if they compare as a label does
    // with itself.
    bool indistinguishable(label& a, label& b) const
    {
        const bool self_less = less(a, a);
        const bool self_dominates = dominates(a, a);
        return less(a, b) == self_less && less(b, a) == self_less
            && dominates(a, b) == self_dominates && dominates(b, a) == self_dominates;
    }

    void examine(const std::vector< label* >& group)
    {
        relation dominance {};
        relation lower {};
        relation not_lower {};
        for (std::size_t a = 0; a < group.size(); ++a)
            for (std::size_t b = 0; b < group.size(); ++b)
            {
                dominance[a] |= std::uint64_t(a == b || dominates(*group[a], *group[b])) << b;
                (less(*group[a], *group[b]) ? lower : not_lower)[a] |= std::uint64_t(1) << b;
            }
        require_transitive(dominance, group, model_fault::dominance_not_transitive);
        require_transitive(not_lower, group, model_fault::less_not_an_order);
        for (std::size_t a = 0; a < group.size(); ++a)
            for (std::size_t b = 0; b < group.size(); ++b)
            {
                if (holds(lower, a, b) && holds(lower, b, a))
                    record(model_fault::less_not_an_order, { group[a], group[b] });
                if (holds(dominance, a, b) && !holds(dominance, b, a) && holds(lower, b, a))
                    record(model_fault::less_against_dominance, { group[a], group[b] });
            }
        if (group.size() > 1)
            model_.for_each_out_edge(group[0]->at,
                [&](const edge& e, const vertex& head)
                { return survives(dominance, group, e, head); });
    }

    void require_transitive(
        const relation& r, const std::vector< label* >& group, model_fault fault)
    {
        for (std::size_t a = 0; a < group.size(); ++a)
            for (std::size_t b = 0; b < group.size(); ++b)
                if (const std::uint64_t missing = r[b] & ~r[a]; holds(r, a, b) && missing != 0)
                    return record(fault, { group[a], group[b], group[highest_bit(missing)] });
    }

    bool survives(const relation& dominance, const std::vector< label* >& group, const edge& e,
        const vertex& head)
    {
        std::deque< label > after;
        std::array< bool, group_limit > feasible {};
        for (std::size_t i = 0; i < group.size(); ++i)
        {
            after.push_back(child(*group[i], e, head));
            feasible[i] = model_.extend(after[i].resources, group[i]->resources, e);
        }
        for (std::size_t a = 0; a < group.size(); ++a)
            for (std::size_t b = 0; b < group.size(); ++b)
                if (a != b && holds(dominance, a, b) && feasible[b]
                    && !(feasible[a] && dominates(after[a], after[b])))
                {
                    record(model_fault::dominance_lost_by_extension, { &after[a], &after[b] });
                    return false;
                }
        return true;
    }

    void record(model_fault fault, std::initializer_list< const label* > witnesses)
    {
        if (report_.has(fault))
            return;
        report_.findings.push_back({ fault, {} });
        for (const label* l : witnesses)
            for (auto& path = report_.findings.back().witnesses.emplace_back();
                 l->parent != nullptr; l = l->parent)
                path.push_back(l->last_edge);
    }

    const Model& model_;
    std::minstd_rand random_;
    std::deque< label > labels_;
    std::vector< label* > open_;
    std::vector< std::vector< label* > > residents_;
    model_report< typename Model::graph > report_;
};

} // namespace boost::spprc::detail

#endif

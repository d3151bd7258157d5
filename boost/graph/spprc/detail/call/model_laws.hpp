// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_MODEL_LAWS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_MODEL_LAWS_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/bits.hpp>
#include <boost/graph/spprc/detail/core/config.hpp>
#include <boost/graph/spprc/detail/core/id.hpp>
#include <boost/graph/spprc/model_report.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>

namespace boost::spprc::detail
{

// The laws that check_model tries on sampled labels, and the report of those that fail.
template < class Model > class model_laws
{
public:
    using container = typename Model::resources;
    using edge = typename Model::edge;
    using vertex = typename Model::vertex;

    // So that a relation on a group is a matrix with one word a row.
    static constexpr std::size_t largest_group = 32;

    struct label
    {
        container resources;
        vertex at;
        edge last_edge;
        const label* parent;
        std::size_t depth;
    };

    model_report< typename Model::graph > report;

    // Whether an extension breaks the description, if there is one.
    std::function< bool(const label& from, const label& to) > breaks_description;

    explicit model_laws(const Model& model) : model_(model) { }

    bool dominates(label& a, label& b) const
    {
        return static_cast< bool >(model_.dominance(a.resources, b.resources));
    }
    static bool less(const label& a, const label& b) { return a.resources < b.resources; }

    // Not yet extended.
    static label child(const label& from, const edge& e, const vertex& head)
    {
        return { from.resources, head, e, &from, from.depth + 1 };
    }

    // Extends a child, and tries the laws of a single extension.
    bool extend(label& to, label& from)
    {
        label again = child(from, to.last_edge, to.at);
        const bool feasible = model_.extend(to.resources, from.resources, to.last_edge);
        const bool feasible_again = model_.extend(again.resources, from.resources, to.last_edge);
        if (feasible != feasible_again || (feasible && !indistinguishable(to, again)))
            record(model_fault::extension_not_repeatable, { &to });
        if (feasible && less(to, from) && !less(from, to))
            record(model_fault::extension_lowers_label, { &from, &to });
        if (feasible && breaks_description && breaks_description(from, to))
            record(model_fault::description_broken, { &from, &to });
        return feasible;
    }

    // Tries the laws of pairs and triples on labels at one vertex.
    void examine(label* const* group, std::size_t size)
    {
        BOOST_ASSERT(size <= largest_group);
        relation dominance {};
        relation not_lower {};
        for (std::size_t a = 0; a < size; ++a)
            for (std::size_t b = 0; b < size; ++b)
            {
                dominance[a] |= std::uint64_t(a == b || dominates(*group[a], *group[b])) << b;
                not_lower[a] |= std::uint64_t(!less(*group[a], *group[b])) << b;
            }
        require_transitive(dominance, group, size, model_fault::dominance_not_transitive);
        require_transitive(not_lower, group, size, model_fault::less_not_an_order);
        std::size_t pairs = 0;
        for (std::size_t a = 0; a < size; ++a)
            for (std::size_t b = 0; b < size; ++b)
            {
                const bool a_is_less = !holds(not_lower, a, b);
                const bool b_is_less = !holds(not_lower, b, a);
                if (a_is_less && b_is_less)
                    record(model_fault::less_not_an_order, { group[a], group[b] });
                if (a == b || !holds(dominance, a, b))
                    continue;
                ++pairs;
                if (!holds(dominance, b, a) && b_is_less)
                    record(model_fault::less_against_dominance, { group[a], group[b] });
                if (holds(dominance, b, a) && a_is_less && !b_is_less)
                    record(model_fault::dominance_has_tolerance, { group[a], group[b] });
            }
        if (pairs == 0 || report.has(model_fault::dominance_lost_by_extension))
            return;
        report.pairs_extended += pairs;
        model_.for_each_out_edge(group[0]->at,
            [&](const edge& e, const vertex& head)
            { return survives(dominance, group, size, e, head); });
    }

private:
    using relation = std::array< std::uint64_t, largest_group >;

    static bool holds(const relation& r, std::size_t a, std::size_t b) noexcept
    {
        return (r[a] >> b & 1U) != 0;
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

    void require_transitive(
        const relation& r, label* const* group, std::size_t size, model_fault fault)
    {
        for (std::size_t a = 0; a < size; ++a)
            for (std::size_t b = 0; b < size; ++b)
                if (const std::uint64_t missing = r[b] & ~r[a]; holds(r, a, b) && missing != 0)
                    return record(fault, { group[a], group[b], group[highest_bit(missing)] });
    }

    bool survives(const relation& dominance, label* const* group, std::size_t size, const edge& e,
        const vertex& head)
    {
        std::deque< label > after;
        std::array< bool, largest_group > feasible {};
        for (std::size_t i = 0; i < size; ++i)
        {
            after.push_back(child(*group[i], e, head));
            feasible[i] = model_.extend(after[i].resources, group[i]->resources, e);
        }
        for (std::size_t a = 0; a < size; ++a)
            for (std::size_t b = 0; b < size; ++b)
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
        if (report.has(fault))
            return;
        report.findings.push_back({ fault, {} });
        for (const label* l : witnesses)
            for (auto& path = report.findings.back().witnesses.emplace_back(); l->parent != nullptr;
                 l = l->parent)
                path.push_back(l->last_edge);
    }

    const Model& model_;
};

} // namespace boost::spprc::detail

#endif

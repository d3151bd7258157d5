// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ELEMENTARY_PATHS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ELEMENTARY_PATHS_HPP

#include <boost/graph/spprc/detail/elementary/labels_with_sets.hpp>
#include <boost/graph/spprc/detail/elementary/set_store.hpp>
#include <boost/graph/spprc/detail/elementary/state_space.hpp>
#include <boost/graph/spprc/detail/pulse/distinct_pulse.hpp>
#include <boost/graph/spprc/visited_sets.hpp>

#include <cstddef>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// The kind of paths, in the sense of distinct_pulse.hpp, that use no item twice. Labels remember
// what the `space` says, and it learns from the paths with cycles that a search meets.
template < class Model, class Options > class elementary_paths
{
    using edge = typename Model::edge;
    using items = decltype(detail::part_or< item_part >(std::declval< const Options& >(), nullptr));
    using usage = item_usage< Model, items >;

    const Model& model_;
    const Options& settings_;
    budget& limits_;

public:
    // With ng_routes the space is final, and cycles that it does not see are allowed.
    static constexpr bool is_relaxation = count_parts< Options, ng_routes > != 0;

    // A strategy that looks at paths keeps a label from vertices that only full sets show.
    const bool has_full_sets = count_parts< Options, elementary_strategy > != 0
        || (!is_relaxation
            && ((wants_distinct< Options > && must_meet_every_path< Options >)
                || !detail::part_or< visited_sets >(settings_, visited_sets()).decremental));
    state_space space { model_.size(), has_full_sets, limits_.memory() };

    elementary_paths(const Model& model, const typename Model::vertex& t, const Options& settings,
        budget& limits)
        : model_(model), settings_(settings), limits_(limits),
          usage_(model, detail::part_or< item_part >(settings, nullptr), t)
    {
        if constexpr (is_relaxation)
        {
            if (!has_full_sets && !limits.stopped())
                space.remember(detail::part_or< ng_routes >(settings, nullptr).neighbours(),
                    has_items ? most_items : model.size());
            limits.settle_for(guarantee::relaxation);
        }
    }

    template < class Searched, class Inner >
    labels_with_sets< Searched, Inner, usage > labels(const Searched& model, Inner& inner) const
    {
        return { model, inner, space, usage_ };
    }

    static order_by_less_or_length order() noexcept { return {}; }

    // A ranking must see the sets as the labels made them, so it takes no rule for unreachable
    // vertices.
    template < class Unreachable = nothing_unreachable >
    auto memory(Unreachable unreachable = {}) const
    {
        const visited_sets sets = detail::part_or< visited_sets >(settings_, visited_sets());
        return set_memory< typename Model::resources, typename Model::dominance_function,
            Unreachable >(model_.dominance,
            sets.index == set_index::list       ? ~std::size_t(0)
                : sets.index == set_index::trie ? 0
                                                : sets.burst_threshold,
            space, std::move(unreachable), limits_);
    }

    // Items can be far fewer than vertices, so their first pass looks for cycles early.
    std::tuple< elementary_rules< usage > > rules()
    {
        const std::uint64_t too_long = is_relaxation ? ~std::uint64_t(0)
            : has_items && space.remembers_nothing() ? 8
                                                     : model_.size() + std::uint64_t(2);
        return { { {}, usage_, too_long, overlong_ } };
    }

    template < class Label > bool dominates(Label& a, Label& b) const
    {
        return a.visited.is_subset_of(b.visited) && model_.dominance(a.inner, b.inner);
    }

    static constexpr bool passes_target = false;

    bool is_valid(const path_step< edge >* last) const
    {
        return detail::is_elementary(usage_, last);
    }

    bool check(const path_step< edge >* last)
    {
        if (is_relaxation || is_valid(last))
            return true;
        faults_.push_back(detail::visits_of(usage_, last));
        return false;
    }

    std::size_t faults() const noexcept { return faults_.size(); }
    bool has_overlong_path() const noexcept { return overlong_.exists; }

    bool tighten()
    {
        if (overlong_.exists.exchange(false))
            faults_.push_back(overlong_.visits);
        for (const auto& path : faults_)
            space.forbid_cycles(path);
        return !std::exchange(faults_, {}).empty();
    }

private:
    static constexpr bool has_items = count_parts< Options, item_part > != 0;

    usage usage_;
    overlong_path overlong_;
    std::vector< std::vector< visit > > faults_;
};

} // namespace boost::spprc::detail

#endif

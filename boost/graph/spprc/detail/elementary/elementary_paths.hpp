// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ELEMENTARY_PATHS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_ELEMENTARY_PATHS_HPP

#include <boost/graph/spprc/detail/elementary/labels_with_sets.hpp>
#include <boost/graph/spprc/detail/elementary/set_store.hpp>
#include <boost/graph/spprc/detail/elementary/state_space.hpp>
#include <boost/graph/spprc/detail/pulse/distinct_pulse.hpp>

#include <cstddef>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// The kind of paths, in the sense of distinct_pulse.hpp, that use no item twice. Labels remember
// what the `space` says, and it learns from the paths with cycles that a ranking meets.
template < class Items > class elementary_paths
{
public:
    // If it `allows_cycles`, the space is final.
    elementary_paths(
        const Items& items, state_space& space, id vertex_count, bool allows_cycles, budget& limits)
        : items_(items), space_(space),
          too_long_(allows_cycles ? ~std::uint64_t(0) : vertex_count + std::uint64_t(2)),
          allows_cycles_(allows_cycles), limits_(limits)
    {
    }

    template < class Model, class Inner >
    labels_with_sets< Model, Inner, Items > labels(const Model& model, Inner& inner) const
    {
        return { model, inner, space_, items_ };
    }

    static order_by_lowerings order() noexcept { return {}; }

    template < class Model >
    set_memory< typename Model::resources, typename Model::dominance_function, nothing_unreachable >
    memory(const Model& model) const
    {
        return { model.dominance, 1024, space_, nothing_, limits_ };
    }

    std::tuple< elementary_rules< Items > > rules()
    {
        return { { {}, items_, too_long_, runaway_ } };
    }

    template < class Model, class Label >
    static bool dominates(const Model& model, Label& a, Label& b)
    {
        return a.visited.is_subset_of(b.visited) && model.dominance(a.inner, b.inner);
    }

    static bool passes_target() noexcept { return false; }

    template < class Edge > bool is_valid(const path_step< Edge >* last) const
    {
        return detail::is_elementary(items_, last);
    }

    runaway_path& runaway() noexcept { return runaway_; }

    void start()
    {
        faulty_.clear();
        runaway_.exists = false;
    }

    template < class Edge >
    bool check(const std::vector< Edge >& edges, const std::vector< id >& indices)
    {
        std::vector< visit > path;
        for (std::size_t i = 0; i < edges.size() && !allows_cycles_; ++i)
        {
            path.push_back({ indices[i + 1], items_.item(edges[i], indices[i + 1]) });
            if (path.back().item != no_id && path.back().item >= last_seen_.size())
                last_seen_.resize(std::size_t(path.back().item) + 1, no_id);
        }
        if (!find_cycles(path, last_seen_, nullptr))
            return true;
        faulty_.push_back(std::move(path));
        return false;
    }

    std::size_t faults() const noexcept { return faulty_.size(); }
    bool has_run_away() const noexcept { return runaway_.exists; }

    void tighten()
    {
        if (runaway_.exists)
            space_.forbid_cycles(runaway_.visits);
        for (const auto& path : faulty_)
            space_.forbid_cycles(path);
    }

private:
    const Items& items_;
    state_space& space_;
    std::uint64_t too_long_;
    bool allows_cycles_;
    budget& limits_;
    nothing_unreachable nothing_;
    runaway_path runaway_;
    std::vector< std::vector< visit > > faulty_;
    std::vector< id > last_seen_;
};

} // namespace boost::spprc::detail

#endif

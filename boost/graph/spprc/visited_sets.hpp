// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_VISITED_SETS_HPP
#define BOOST_GRAPH_SPPRC_VISITED_SETS_HPP

#include <boost/graph/spprc/detail/core/config.hpp>

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace boost::spprc
{

/// How elementary_spprc finds, among the labels at a vertex, those whose set is a subset.
enum class set_index
{
    list,
    trie,
    /// A trie whose leaves are lists (Polnik and Riccardi).
    hat_trie
};

/// Give this to `options.with(...)` to change how elementary_spprc keeps its sets. The front is the
/// same for every choice.
struct visited_sets
{
    static constexpr const char* part_name = "visited_sets";

    set_index index = set_index::hat_trie;
    /// A HAT-trie's leaf bursts when it holds more labels than this.
    std::size_t burst_threshold = 256;
    /// Decremental state-space relaxation: remember no visits at first, and search again with
    /// those that the answer's cycles show to matter, until it has none. The extension function
    /// then also sees walks that repeat a vertex, and a visitor sees every pass.
    bool decremental = true;
};

/// For `options.with(...)`: at vertex v a label remembers only its visits to `neighbours[v]`, so a
/// path may come back to a vertex that it has forgotten. Both are vertex indices. The result's
/// `guarantee` is `relaxation`. As with r_c_shortest_paths, the resources must keep every cycle
/// finite.
class ng_routes
{
public:
    static constexpr const char* part_name = "ng_routes";

    explicit ng_routes(std::vector< std::vector< std::size_t > > neighbours)
        : neighbours_(std::make_shared< const std::vector< std::vector< std::size_t > > >(
            std::move(neighbours)))
    {
    }

    [[nodiscard]] const std::vector< std::vector< std::size_t > >& neighbours() const noexcept
    {
        return *neighbours_;
    }

private:
    std::shared_ptr< const std::vector< std::vector< std::size_t > > > neighbours_;
};

} // namespace boost::spprc

#endif

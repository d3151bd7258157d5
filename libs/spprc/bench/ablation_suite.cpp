// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Zeng and Zhao's ablation: neither improvement, blocks, the skyline, and both.

#include "crew_runs.hpp"
#include <boost/graph/dag_spprc.hpp>
#include <boost/graph/spprc/node_block_allocator.hpp>

#include <memory>

namespace
{

using namespace bench;
namespace spprc = boost::spprc;

// The sweep always keeps a vertex's containers together. To take that away, this container puts
// each label's resources in an allocation of their own, as stock does.
template < class Resources > struct scattered
{
    std::unique_ptr< Resources > held = std::make_unique< Resources >();

    scattered() = default;
    scattered(const scattered& other) : held(std::make_unique< Resources >(*other.held)) { }
    scattered(scattered&&) noexcept = default;

    friend bool operator<(const scattered& a, const scattered& b) { return *a.held < *b.held; }
};

template < class Options > auto with_scattered_labels(Options options)
{
    return [=](const auto& g, auto index, auto edge_index, auto s, auto t, auto& paths, auto& front,
               auto initial, const crew::extend& extend)
    {
        using label = scattered< decltype(initial) >;
        std::vector< label > found;
        const auto result = boost::dag_spprc(
            g, index, edge_index, s, t, paths, found, label(),
            [&](const crew::graph& graph, label& to, const label& from, crew::edge e)
            { return extend(graph, *to.held, *from.held, e); },
            [](const label& a, const label& b) { return crew::dominates()(*a.held, *b.held); },
            options);
        front.clear();
        for (const label& l : found)
            front.push_back(*l.held);
        return result;
    };
}

const suite registered("ablation",
    [](context&)
    {
        heading("The DAG paper's ablation, in seconds",
            { "Network", "Naive", "Blocks", "Skyline", "Both" });
        for_small_networks(
            [](const std::string& name, const crew::network& net, auto k)
            {
                using resources = crew::resources< decltype(k)::value >;
                const auto nested = spprc::options().with(spprc::nested_loop_skyline());
                const auto sorting = spprc::options().with(spprc::sort_filter_skyline());
                const auto in_blocks = [&](const auto& options)
                {
                    return run_on< resources >(net, SPPRC_BENCH_CALL(boost::dag_spprc),
                        crew::dominates(), spprc::node_block_allocator<>(),
                        boost::default_r_c_shortest_paths_visitor(), options);
                };
                const auto naive = run_on< resources >(net, with_scattered_labels(nested));
                const auto blocks = in_blocks(nested);
                const auto skyline = run_on< resources >(net, with_scattered_labels(sorting));
                const auto both = in_blocks(sorting);
                for (const auto* other : { &blocks, &skyline, &both })
                    require_same_front(naive.front, other->front, name);
                row(name, { naive.seconds, blocks.seconds, skyline.seconds, both.seconds });
            });
    });

} // namespace

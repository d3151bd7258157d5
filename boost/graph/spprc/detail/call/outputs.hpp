// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_OUTPUTS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_OUTPUTS_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/fronts.hpp>
#include <boost/range/begin.hpp>
#include <boost/range/end.hpp>

#include <cstddef>
#include <unordered_map>
#include <utility>
#include <vector>

// Where an engine leaves its answer. There is one output for each kind of overload:
//
//     targets()                      the vertices whose fronts are wanted
//     add(index, labels, tree)       the front at one of them, in its final order
//     commit(vertex_count)           hands everything to the caller
//
// The caller's variables change only in commit, so an exception leaves them as they were. `tree`
// explains the engine's label handles: resources(l), is_root(l), edge(l), parent(l), number(l).

namespace boost::spprc::detail
{

// A label's edges, from its end back.
template < class Tree, class Label > auto trace_back(const Tree& tree, Label label)
{
    std::size_t length = 0;
    for (Label l = label; !tree.is_root(l); l = tree.parent(l))
        ++length;
    std::vector< std::decay_t< decltype(tree.edge(label)) > > path;
    path.reserve(length);
    for (; !tree.is_root(label); label = tree.parent(label))
        path.push_back(tree.edge(label));
    return path;
}

template < class Graph, class Resources > class all_paths_output
{
public:
    using paths = std::vector< std::vector< edge_of< Graph > > >;
    static constexpr bool single = false;

    all_paths_output(
        vertex_of< Graph > target, paths& caller_paths, std::vector< Resources >& caller_front)
        : target_(target), caller_paths_(caller_paths), caller_front_(caller_front)
    {
    }

    span< const vertex_of< Graph > > targets() const noexcept { return { &target_, &target_ + 1 }; }

    template < class Labels, class Tree >
    void add(std::size_t, const Labels& labels, const Tree& tree)
    {
        paths_.reserve(labels.size());
        front_.reserve(labels.size());
        for (const auto& label : labels)
        {
            paths_.push_back(detail::trace_back(tree, label));
            front_.push_back(std::as_const(tree.resources(label)));
        }
    }

    void commit(std::size_t) noexcept
    {
        caller_paths_.swap(paths_);
        caller_front_.swap(front_);
    }

private:
    vertex_of< Graph > target_;
    paths& caller_paths_;
    std::vector< Resources >& caller_front_;
    paths paths_;
    std::vector< Resources > front_;
};

// Keeps the first label of a goal, or else the first that no later one is less than. No path:
// nothing is touched.
template < class Graph, class Resources > class one_path_output
{
public:
    using path = std::vector< edge_of< Graph > >;
    static constexpr bool single = true;

    bool has_goal = false;

    one_path_output(vertex_of< Graph > target, path& caller_path, Resources& caller_resources)
        : target_(target), caller_path_(caller_path), caller_resources_(caller_resources)
    {
        static_assert(std::is_copy_assignable_v< Resources >,
            "the single-solution overloads need a resource container that can be assigned");
    }

    span< const vertex_of< Graph > > targets() const noexcept { return { &target_, &target_ + 1 }; }

    template < class Labels, class Tree >
    void add(std::size_t, const Labels& labels, const Tree& tree)
    {
        auto least = labels.begin();
        if (least == labels.end())
            return;
        for (auto next = least; !has_goal && ++next != labels.end();)
            if (std::as_const(tree.resources(*next)) < std::as_const(tree.resources(*least)))
                least = next;
        path_ = detail::trace_back(tree, *least);
        found_.push_back(std::as_const(tree.resources(*least)));
    }

    void commit(std::size_t)
    {
        if (found_.empty())
            return;
        caller_resources_ = std::as_const(found_.front());
        caller_path_.swap(path_);
    }

private:
    vertex_of< Graph > target_;
    path& caller_path_;
    Resources& caller_resources_;
    path path_;
    std::vector< Resources > found_;
};

template < class Graph, class Resources > class fronts_output
{
    using result_type = fronts< Graph, Resources >;

public:
    static constexpr bool single = false;
    static constexpr bool has_several_targets = true;

    template < class Range >
    fronts_output(const Range& sinks, result_type& caller)
        : targets_(boost::begin(sinks), boost::end(sinks)), caller_(caller)
    {
    }

    span< const vertex_of< Graph > > targets() const noexcept
    {
        return { targets_.data(), targets_.data() + targets_.size() };
    }

    template < class Labels, class Tree >
    void add(std::size_t index, const Labels& labels, const Tree& tree)
    {
        if (index >= fronts_.sinks_.size())
            fronts_.sinks_.resize(index + 1);
        auto& sink = fronts_.sinks_[index];
        if (!sink.resources.empty()) // named twice
            return;
        sink.resources.reserve(labels.size());
        for (const auto& label : labels)
        {
            sink.resources.push_back(std::as_const(tree.resources(label)));
            sink.last_steps.push_back(copy_path(tree, label));
        }
    }

    void commit(std::size_t vertex_count)
    {
        fronts_.sinks_.resize(vertex_count);
        caller_ = std::move(fronts_);
    }

private:
    // Copies steps until it meets one that an earlier path has brought along.
    template < class Tree, class Label > std::size_t copy_path(const Tree& tree, Label label)
    {
        auto& steps = fronts_.steps_;
        const std::size_t first = steps.size();
        std::size_t known = result_type::no_step;
        for (; !tree.is_root(label); label = tree.parent(label))
        {
            const auto [place, is_new] = copied_.try_emplace(tree.number(label), steps.size());
            if (!is_new)
            {
                known = place->second;
                break;
            }
            steps.push_back({ tree.edge(label), steps.size() + 1 });
        }
        if (steps.size() == first)
            return known;
        steps.back().previous = known;
        return first;
    }

    std::vector< vertex_of< Graph > > targets_;
    result_type& caller_;
    result_type fronts_;
    std::unordered_map< std::uint64_t, std::size_t > copied_;
};

} // namespace boost::spprc::detail

#endif

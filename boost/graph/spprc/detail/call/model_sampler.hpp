// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_MODEL_SAMPLER_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_MODEL_SAMPLER_HPP

#include <boost/graph/spprc/detail/call/model_laws.hpp>
#include <boost/graph/spprc/detail/core/merge_sort.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <random>
#include <unordered_set>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Samples feasible labels for check_model, in two halves.
//
// The first grows a random tree, which for a small model is all there is. The second makes dives,
// each as far as any edge is feasible, since most faults show only near a limit. A dive takes along
// a label that is comparable with its own, so that one of the two meets the limit before the other.
//
// Most dives keep to the vertices from which long paths go on, so that an edge to a sink, which
// every vertex of a pricing graph has, does not end them early.
//
// Then the labels at each vertex are examined in groups: at random, and as neighbours under
// operator<, which is where a tolerance shows.
template < class Model > class model_sampler
{
    using laws = model_laws< Model >;
    using label = typename laws::label;
    using edge = typename Model::edge;
    using vertex = typename Model::vertex;

public:
    model_sampler(const Model& model, std::uint32_t seed)
        : model_(model), laws_(model), random_(seed), residents_(model.size())
    {
    }

    template < class Description > model_sampler& against(const Description& described)
    {
        laws_.breaks_description = [&described, &g = model_.g](const label& from, const label& to)
        {
            return described
                       .find_breach(
                           g, from.resources, to.resources, to.last_edge, [] { return false; })
                       .what
                != nullptr;
        };
        return *this;
    }

    model_report< typename Model::graph > run(std::size_t sample_size)
    {
        auto& report = laws_.report;
        report.saw_every_label = grow_tree(sample_size / 2);
        if (!report.saw_every_label)
            find_heights();
        // Most dives add many labels, but none need add any.
        for (std::size_t dives = 0;
             !report.saw_every_label && labels_.size() < sample_size && dives < 4 * sample_size;
             ++dives)
            dive(sample_size);
        for (auto& group : residents_)
        {
            report.vertices_reached += group.empty() ? 0U : 1U;
            examine(group);
        }
        report.labels_sampled = labels_.size();
        report.vertex_count = residents_.size();
        return std::move(report);
    }

private:
    std::size_t below(std::size_t n) { return random_() % n; }
    std::vector< label* >& residents(const vertex& v)
    {
        return residents_[model_.index(v, residents_.size())];
    }

    label* keep(const label& l)
    {
        laws_.report.longest_path = (std::max)(laws_.report.longest_path, l.depth);
        return residents(l.at).emplace_back(&labels_.emplace_back(l));
    }

    template < class Visit > void for_each_child(label& from, Visit visit)
    {
        bool is_at_a_limit = false;
        model_.for_each_out_edge(from.at,
            [&](const edge& e, const vertex& head)
            {
                if (label to = laws::child(from, e, head); laws_.extend(to, from))
                    visit(to);
                else
                    is_at_a_limit = true;
                return true;
            });
        if (is_at_a_limit)
            laws_.report.labels_at_a_limit += at_a_limit_.insert(&from).second ? 1U : 0U;
    }

    // True if it ran out of labels.
    bool grow_tree(std::size_t size)
    {
        std::vector< label* > open { keep({ model_.initial, model_.source, edge(), nullptr, 0 }) };
        while (!open.empty() && labels_.size() <= size)
        {
            std::swap(open[below(open.size())], open.back());
            label* next = open.back();
            open.pop_back();
            for_each_child(*next, [&](const label& to) { open.push_back(keep(to)); });
        }
        return open.empty();
    }

    // A label at the same vertex that differs from this one, and of which one dominates the other.
    label* find_companion(label& l)
    {
        const auto& group = residents(l.at);
        for (std::size_t tries = (std::min)(group.size(), std::size_t(4)); tries != 0; --tries)
            if (label& other = *group[below(group.size())];
                laws_.dominates(l, other) != laws_.dominates(other, l))
                return &other;
        return nullptr;
    }

    // The most edges that can follow each vertex, or no_id if a cycle can.
    void find_heights()
    {
        const id count = model_.size();
        std::vector< std::vector< id > > tails(count);
        std::vector< id > unknown_heads(count);
        std::vector< id > known;
        std::vector< bool > is_seen(count);
        is_seen[model_.index(model_.source, count)] = true;
        for (std::vector< vertex > open { model_.source }; !open.empty();)
        {
            const vertex v = open.back();
            const id tail = model_.index(v, count);
            open.pop_back();
            model_.for_each_out_edge(v,
                [&](const edge&, const vertex& w)
                {
                    const id head = model_.index(w, count);
                    if (!is_seen[head])
                        open.push_back(w);
                    is_seen[head] = true;
                    tails[head].push_back(tail);
                    return ++unknown_heads[tail], true;
                });
            if (unknown_heads[tail] == 0)
                known.push_back(tail);
        }
        heights_.assign(count, no_id);
        for (const id sink : known)
            heights_[sink] = 0;
        // Heights rise along this list, so a vertex's last head is its highest.
        for (std::size_t i = 0; i < known.size(); ++i)
            for (const id tail : tails[known[i]])
                if (--unknown_heads[tail] == 0)
                {
                    heights_[tail] = heights_[known[i]] + 1;
                    known.push_back(tail);
                }
    }

    std::uint64_t height_of(const label& l) const
    {
        return heights_[model_.index(l.at, heights_.size())];
    }

    // A random child, or with `greedy` the least of two. It is at least `tenths` as high as any.
    std::optional< label > choose_child(label& from, bool greedy, std::uint64_t tenths)
    {
        std::deque< label > children;
        std::uint64_t highest = 0;

        for_each_child(from,
            [&](const label& to)
            { highest = (std::max)(highest, height_of(children.emplace_back(to))); });
        std::vector< const label* > high;
        for (const label& child : children)
            if (10 * height_of(child) >= tenths * highest)
                high.push_back(&child);
        if (high.empty())
            return std::nullopt;
        const label& first = *high[below(high.size())];
        const label& second = *high[below(high.size())];
        return greedy && laws::less(second, first) ? second : first;
    }

    void dive(std::size_t sample_size)
    {
        label* here = &labels_[below(3) == 0 ? 0 : below(labels_.size())];
        label* companion = nullptr;
        std::array< label*, 2 > before {}; // those two, one edge back
        const bool greedy = below(2) == 0;
        const std::uint64_t tenths = std::array< std::uint64_t, 4 > { 0, 5, 9, 10 }[below(4)];
        // A model without limits must not spend the whole sample on one dive.
        const std::size_t end = (std::min)(sample_size, labels_.size() + sample_size / 8 + 2);
        for (std::size_t dead_ends = 0; labels_.size() < end;)
        {
            companion = companion != nullptr ? companion : find_companion(*here);
            if (companion != nullptr)
                laws_.examine(std::array< label*, 2 > { here, companion }.data(), 2);
            const std::optional< label > next = choose_child(*here, greedy, tenths);
            // The extension may know of dead ends that the graph does not show.
            if (!next
                && (before[0] == nullptr || tenths == 0 || ++dead_ends > 3 + here->depth
                    || height_of(*here) == 0))
                return;
            if (!next)
            {
                here = before[0];
                companion = before[1];
                continue;
            }
            before = { here, companion };
            here = keep(*next);
            if (companion == nullptr)
                continue;
            label beside = laws::child(*companion, next->last_edge, next->at);
            companion = laws_.extend(beside, *companion) ? keep(beside) : nullptr;
        }
    }

    void examine(std::vector< label* >& group)
    {
        const auto in_parts = [&](std::size_t stride)
        {
            for (std::size_t first = 0; first < group.size(); first += stride)
                laws_.examine(&group[first], (std::min)(group.size() - first, laws::largest_group));
        };
        for (std::size_t i = group.size(); i > laws::largest_group; --i)
            std::swap(group[i - 1], group[below(i)]);
        in_parts(laws::largest_group);
        if (group.size() <= laws::largest_group)
            return;
        detail::merge_sort(
            group, [](const label* a, const label* b) { return laws::less(*a, *b); });
        in_parts(laws::largest_group - 2);
    }

    const Model& model_;
    laws laws_;
    std::minstd_rand random_;
    std::deque< label > labels_;
    std::vector< std::vector< label* > > residents_;
    std::unordered_set< const label* > at_a_limit_;
    std::vector< id > heights_;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_SET_TRIE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_SET_TRIE_HPP

#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/elementary/vertex_set.hpp>
#include <boost/graph/spprc/detail/front/screened_list.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

// The labels at one vertex, indexed by their visited sets (Polnik and Riccardi). A label can
// dominate another only if its set is a subset of the other's, so a search for dominators follows
// only the branches whose vertex the new label has too.
//
// A set is spelled in ascending order from the root. A leaf holds a list of labels that share its
// prefix, and bursts into children when that passes `rule.burst_threshold`. With a threshold of 0
// this is a plain trie, with no threshold a plain list, and in between a HAT-trie.
//
// A list is screened: on a signature of the sets, and on the resources if the dominance is
// declared.
template < class Resources, class Dominance > class set_trie
{
    using lanes = screen< Resources, Dominance, 2 >;

public:
    explicit set_trie(arena& memory) : nodes_(memory), stack_(memory), removed_(memory)
    {
        nodes_.emplace_back(memory, id(0));
    }

    std::size_t work() const noexcept { return 8 + size_ / 16; }

    // For a label that was admitted: whether a later one has taken its place.
    bool is_replaced(id ticket) const noexcept { return removed_[ticket]; }

    // Unless a member dominates the label, adds it and gives it its ticket.
    template < class Label, class Rule > bool admit(const Label& label, const Rule& rule)
    {
        const vertex_set& visited = label.stored().visited;
        require_usual_lengths(label.resources(), rule.dominates);
        const lanes own = lanes_of(label.resources(), visited, rule);
        if (is_dominated(label, visited, own, rule))
            return false;
        remove_dominated(label, visited, own, rule);
        ++size_;
        label.ticket() = to_id(removed_.size(), "labels at one vertex");
        removed_.push_back(false);
        id at = 0;
        while (nodes_[at].has_burst && visited.next(nodes_[at].rest) != no_id)
            at = child(at, visited.next(nodes_[at].rest));
        nodes_[at].entries.add(own, { hold(label), label.ticket(), visited });
        last_added_ = at;
        if (nodes_[at].entries.size() > rule.burst_threshold)
            burst_from(at, rule);
        return true;
    }

private:
    static constexpr bool is_boxed = !std::is_trivially_destructible_v< Resources >;
    using holder = std::conditional_t< is_boxed, box< Resources >, held< Resources > >;

    template < class Label > holder hold(const Label& label) const
    {
        if constexpr (is_boxed)
            return detail::box_of(
                label.stored().inner, std::as_const(label.resources()), nodes_.memory());
        else
            return { std::in_place, std::as_const(label.resources()) };
    }

    template < class Rule >
    static lanes lanes_of(const Resources& resources, const vertex_set& visited, const Rule& rule)
    {
        const std::uint64_t signature = visited.signature();
        return { rule.dominates, resources,
            { static_cast< screen_lane >(signature),
                static_cast< screen_lane >(signature >> 32U) } };
    }

    void require_usual_lengths(const Resources& resources, const Dominance& dominance)
    {
        if (size_ != 0)
            detail::require_same_lengths(
                dominance, nodes_[last_added_].entries[0].resources.get(), resources);
    }

    template < class Label, class Rule >
    bool is_dominated(
        const Label& label, const vertex_set& visited, const lanes& own, const Rule& rule)
    {
        const auto dominates = [&](entry& e) {
            return e.visited.is_subset_of(visited)
                && rule.dominates(e.resources.get(), label.resources());
        };
        if (auto& entries = nodes_[last_node_].entries;
            !is_componentwise< Dominance > && last_entry_ < entries.size()
            && dominates(entries[last_entry_]))
            return true;
        for (start_walk(); !stack_.empty();)
        {
            last_node_ = stack_.back();
            node& at = next_node();
            if (at.entries.template find< side::covering >(rule.isa, own,
                    [&](std::size_t i) { return dominates(at.entries[last_entry_ = i]); }))
                return true;
            for (const branch& b : at.branches)
                if (visited.contains(b.member))
                    stack_.push_back(b.node);
        }
        return false;
    }

    struct entry
    {
        holder resources;
        id ticket;
        vertex_set visited;
    };

    struct branch
    {
        id member;
        id node;
    };

    struct node
    {
        screened_list< entry > entries; // once burst, only the sets that end here
        buffer< branch > branches;
        id rest; // the members below this are spelled by the way here
        bool has_burst = false;

        node(arena& memory, id first_unspelled)
            : entries(memory), branches(memory), rest(first_unspelled)
        {
        }
    };

    void start_walk()
    {
        stack_.clear();
        stack_.push_back(0);
    }

    node& next_node() noexcept
    {
        const id top = stack_.back();
        stack_.pop_back();
        return nodes_[top];
    }

    // A superset may have any other members, but cannot skip the next one of the new label's.
    template < class Label, class Rule >
    void remove_dominated(
        const Label& label, const vertex_set& visited, const lanes& own, const Rule& rule)
    {
        for (start_walk(); !stack_.empty();)
        {
            node& at = next_node();
            at.entries.template find< side::covered >(rule.isa, own,
                [&](std::size_t i)
                {
                    if (entry& e = at.entries[i]; visited.is_subset_of(e.visited)
                        && rule.dominates(label.resources(), e.resources.get()))
                    {
                        removed_[e.ticket] = true;
                        at.entries.remove(i);
                        --size_;
                    }
                    return false;
                });
            const id required = visited.next(at.rest);
            for (const branch& b : at.branches)
                if (b.member <= required)
                    stack_.push_back(b.node);
        }
    }

    id child(id parent, id member)
    {
        for (const branch& b : nodes_[parent].branches)
            if (b.member == member)
                return b.node;
        const id added = to_id(nodes_.size(), "trie nodes at one vertex");
        nodes_.emplace_back(nodes_.memory(), member + 1);
        nodes_[parent].branches.push_back({ member, added });
        return added;
    }

    template < class Rule > void burst_from(id first, const Rule& rule)
    {
        stack_.clear();
        for (stack_.push_back(first); !stack_.empty();)
        {
            const id at = stack_.back();
            if (const node& full = next_node();
                full.has_burst || full.entries.size() <= rule.burst_threshold)
                continue;
            nodes_[at].has_burst = true;
            for (std::size_t i = nodes_[at].entries.size(); i-- != 0;)
                if (const id member = nodes_[at].entries[i].visited.next(nodes_[at].rest);
                    member != no_id)
                {
                    const id to = child(at, member);
                    entry& e = nodes_[at].entries[i];
                    const lanes own = lanes_of(e.resources.get(), e.visited, rule);
                    nodes_[to].entries.add(own, std::move_if_noexcept(e));
                    nodes_[at].entries.remove(i);
                    last_added_ = to;
                }
            if (nodes_[at].entries.empty())
                nodes_[at].entries.release();
            for (const branch& b : nodes_[at].branches)
                stack_.push_back(b.node);
        }
    }

    buffer< node > nodes_;
    buffer< id > stack_;
    buffer< bool > removed_; // by ticket
    std::size_t size_ = 0;
    id last_added_ = 0; // a node that is not empty, unless all are
    // Where the last dominator was found. Whatever lies there now is tried first.
    id last_node_ = 0;
    std::size_t last_entry_ = 0;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_SET_TRIE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_SET_TRIE_HPP

#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/elementary/vertex_set.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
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
template < class Resources > class set_trie
{
public:
    explicit set_trie(arena& memory) : nodes_(memory), stack_(memory), removed_(memory)
    {
        nodes_.emplace_back(memory, id(0));
    }

    std::size_t work() const noexcept { return size_ / 4; }

    // For a label that was admitted: whether a later one has taken its place.
    template < class Label, class Rule > bool covers(const Label& label, const Rule&) const noexcept
    {
        return removed_[label.stored().ticket];
    }

    // Unless a member dominates the label, adds it and gives it its ticket.
    template < class Label, class Rule > bool admit(const Label& label, const Rule& rule)
    {
        if (is_dominated(label, rule))
            return false;
        remove_dominated(label, rule);
        ++size_;
        auto& stored = label.stored();
        stored.ticket = to_id(removed_.size(), "labels at one vertex");
        removed_.push_back(false);
        id at = 0;
        while (nodes_[at].has_burst && stored.visited.next(nodes_[at].rest) != no_id)
            at = child(at, stored.visited.next(nodes_[at].rest));
        nodes_[at].add({ label.resources(), stored.ticket, stored.visited });
        burst_from(at, rule.burst_threshold);
        return true;
    }

private:
    template < class Label, class Rule > bool is_dominated(const Label& label, const Rule& rule)
    {
        const vertex_set& visited = label.stored().visited;
        const std::uint64_t absent = ~visited.signature();
        const auto dominates = [&](node& at, std::size_t i)
        {
            return (at.signatures[i] & absent) == 0
                && rule.dominates(at.entries[i]->resources, label.resources())
                && at.entries[i]->visited.is_subset_of(visited);
        };
        if (last_entry_ < nodes_[last_node_].entries.size()
            && dominates(nodes_[last_node_], last_entry_))
            return true;
        for (start_walk(); !stack_.empty();)
        {
            const id number = stack_.back();
            node& at = next_node();
            for (std::size_t i = at.entries.size(); i-- != 0;)
                if (dominates(at, i))
                {
                    last_node_ = number;
                    last_entry_ = i;
                    return true;
                }
            for (const branch& b : at.branches)
                if (visited.contains(b.member))
                    stack_.push_back(b.node);
        }
        return false;
    }

    struct entry
    {
        Resources resources;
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
        buffer< std::uint64_t > signatures;
        buffer< std::optional< entry > > entries; // once burst, only the sets that end here
        buffer< branch > branches;
        id rest; // the members below this are spelled by the way here
        bool has_burst = false;

        node(arena& memory, id first_unspelled)
            : signatures(memory), entries(memory), branches(memory), rest(first_unspelled)
        {
        }

        void add(entry e)
        {
            entries.reserve(1);
            signatures.push_back(e.visited.signature());
            entries.emplace_back(std::in_place, std::move_if_noexcept(e));
        }

        void remove(std::size_t i)
        {
            if (i + 1 != entries.size())
                entries[i].emplace(std::move_if_noexcept(*entries.back()));
            signatures[i] = signatures.back();
            entries.pop_back();
            signatures.pop_back();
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
    template < class Label, class Rule > void remove_dominated(const Label& label, const Rule& rule)
    {
        const vertex_set& visited = label.stored().visited;
        const std::uint64_t signature = visited.signature();
        for (start_walk(); !stack_.empty();)
        {
            node& at = next_node();
            for (std::size_t i = at.entries.size(); i-- != 0;)
                if ((signature & ~at.signatures[i]) == 0
                    && rule.dominates(label.resources(), at.entries[i]->resources)
                    && visited.is_subset_of(at.entries[i]->visited))
                {
                    removed_[at.entries[i]->ticket] = true;
                    at.remove(i);
                    --size_;
                }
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

    void burst_from(id first, std::size_t threshold)
    {
        stack_.clear();
        for (stack_.push_back(first); !stack_.empty();)
        {
            const id at = stack_.back();
            if (const node& full = next_node(); full.has_burst || full.entries.size() <= threshold)
                continue;
            nodes_[at].has_burst = true;
            for (std::size_t i = nodes_[at].entries.size(); i-- != 0;)
                if (const id member = nodes_[at].entries[i]->visited.next(nodes_[at].rest);
                    member != no_id)
                {
                    const id to = child(at, member);
                    nodes_[to].add(std::move_if_noexcept(*nodes_[at].entries[i]));
                    nodes_[at].remove(i);
                }
            if (nodes_[at].entries.empty())
            {
                nodes_[at].entries.release();
                nodes_[at].signatures.release();
            }
            for (const branch& b : nodes_[at].branches)
                stack_.push_back(b.node);
        }
    }

    buffer< node > nodes_;
    buffer< id > stack_;
    buffer< bool > removed_; // by ticket
    std::size_t size_ = 0;
    // Where the last dominator was found. Whatever lies there now is tried first.
    id last_node_ = 0;
    std::size_t last_entry_ = 0;
};

} // namespace boost::spprc::detail

#endif

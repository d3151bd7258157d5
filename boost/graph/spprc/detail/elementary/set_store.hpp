// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_SET_STORE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_SET_STORE_HPP

#include <boost/graph/spprc/detail/elementary/set_trie.hpp>
#include <boost/graph/spprc/detail/elementary/state_space.hpp>
#include <boost/graph/spprc/detail/pulse/dominance_store.hpp>

#include <cstddef>
#include <type_traits>

namespace boost::spprc::detail
{

struct unreachable_part
{
    static constexpr const char* part_name = "unreachable_if";
};

struct nothing_unreachable : unreachable_part
{
    template < class Label > constexpr bool operator()(const Label&, std::size_t) const noexcept
    {
        return false;
    }
};

// A set_trie at each vertex, which takes a label in on arrival. Vertices that the label cannot
// reach join its set first.
template < class Resources, class Dominance, class Unreachable > class set_memory
{
    struct rule
    {
        const Dominance& dominates;
        instruction_set isa;
        std::size_t burst_threshold;
    };

public:
    static constexpr bool needs_path_marks = false;
    static constexpr bool is_cheap = false;

    set_memory(const Dominance& dominance, std::size_t burst_threshold, const state_space& space,
        Unreachable unreachable, budget& limits)
        : tries_({ dominance, usable_instruction_set(limits.settings().widest_instruction_set),
                     burst_threshold },
            limits.memory()),
          space_(space), unreachable_(std::move(unreachable))
    {
    }

    bool reset(std::size_t vertex_count, unsigned threads)
    {
        return tries_.reset(vertex_count, threads);
    }
    template < class Label > bool admit(const Label& label, std::size_t& work)
    {
        return label.ticket() == no_id ? !covers(label, work) : tries_.admit(label, work);
    }

    template < class Label > bool covers(const Label& label, std::size_t& work)
    {
        if constexpr (!std::is_same_v< Unreachable, nothing_unreachable >)
        {
            vertex_set& visited = label.stored().visited;
            space_.for_each_remembered(static_cast< id >(label.index()),
                [&](id bit, id vertex)
                {
                    ++work;
                    if (!visited.contains(bit) && unreachable_(label, std::size_t(vertex)))
                        visited.insert(bit, space_.memory());
                });
        }
        return tries_.covers(label, work);
    }

private:
    arrival_memory< set_trie< Resources, Dominance >, rule > tries_;
    const state_space& space_;
    Unreachable unreachable_;
};

} // namespace boost::spprc::detail

#endif

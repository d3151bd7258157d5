// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_VERTEX_TABLE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_VERTEX_TABLE_HPP

#include <boost/graph/spprc/detail/core/buffer.hpp>

#include <cstddef>

namespace boost::spprc::detail
{

// A `T` for each vertex that a search touches. The others cost four bytes each, which matters when
// a query sees a corner of a large network. Touching a new vertex moves the values.
template < class T > class vertex_table
{
public:
    explicit vertex_table(arena& memory) : slot_of_(memory), values_(memory) { }

    [[nodiscard]] bool reset(std::size_t vertex_count)
    {
        values_.clear();
        return slot_of_.try_assign(vertex_count, no_id);
    }

    std::size_t vertex_count() const noexcept { return slot_of_.size(); }

    // Makes the value from the table's memory on first use. Null if the memory limit forbids it.
    T* touch(id index)
    {
        id& slot = slot_of_[index];
        if (slot == no_id)
        {
            if (!values_.make_room(1))
                return nullptr;
            values_.emplace_back(values_.memory());
            slot = static_cast< id >(values_.size() - 1);
        }
        return &values_[slot];
    }

    T* find(id index) noexcept
    {
        return index < slot_of_.size() && slot_of_[index] != no_id ? &values_[slot_of_[index]]
                                                                   : nullptr;
    }

private:
    buffer< id > slot_of_;
    buffer< T > values_;
};

} // namespace boost::spprc::detail

#endif

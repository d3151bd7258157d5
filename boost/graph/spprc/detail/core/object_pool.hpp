// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CORE_OBJECT_POOL_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CORE_OBJECT_POOL_HPP

#include <boost/graph/spprc/detail/core/buffer.hpp>

#include <algorithm>
#include <cstddef>

namespace boost::spprc::detail
{

// Default-constructed objects that never move. One that is given back is handed out again as it
// is, and all are destroyed with the pool, in a loop, whatever links they have to one another.
template < class T > class object_pool
{
public:
    explicit object_pool(arena& memory) : chunks_(memory), idle_(memory) { }

    // Null if the memory limit forbids it.
    T* take()
    {
        if (!idle_.empty())
        {
            T* object = idle_.back();
            idle_.pop_back();
            return object;
        }
        if (room_ == 0 && !add_chunk())
            return nullptr;
        --room_;
        return &chunks_.back().emplace_back();
    }

    void give_back(T* object) { idle_.push_back(object); }

private:
    BOOST_NOINLINE bool add_chunk()
    {
        const std::size_t n = std::clamp(
            total_ / 2, std::size_t(16), (std::max)(std::size_t(16), 65536 / sizeof(T)));
        if (!chunks_.memory().grants(n * sizeof(T)))
            return false;
        chunks_.emplace_back(chunks_.memory()).reserve(n);
        total_ += room_ = n;
        return true;
    }

    buffer< buffer< T > > chunks_;
    buffer< T* > idle_;
    std::size_t room_ = 0;
    std::size_t total_ = 0;
};

} // namespace boost::spprc::detail

#endif

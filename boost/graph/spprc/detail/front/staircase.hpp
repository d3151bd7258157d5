// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_STAIRCASE_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_STAIRCASE_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>

#include <algorithm>
#include <cstddef>

namespace boost::spprc::detail
{

// The undominated points of a plane, by rising x and hence falling y. `Step` has those two members
// and may carry more. The last step at or left of x is the only one that can cover (x, y).
template < class Step > class staircase
{
public:
    using coordinate = decltype(Step::x);

    explicit staircase(arena& memory) : steps_(memory) { }

    const Step* begin() const noexcept { return steps_.begin(); }
    const Step* end() const noexcept { return steps_.end(); }
    std::size_t size() const noexcept { return steps_.size(); }
    void clear() noexcept { steps_.clear(); }

    bool covers(coordinate x, coordinate y) const noexcept
    {
        if (steps_.empty())
            return false;
        const Step& step = steps_[last_at_or_before(x)];
        return (step.x <= x) & (step.y <= y);
    }

    // Adds a step that is not covered, and calls `evict` for each step that it covers.
    template < class Evict > void insert(const Step& step, Evict evict)
    {
        BOOST_ASSERT(!covers(step.x, step.y));
        std::size_t first = steps_.empty() ? 0 : last_at_or_before(step.x);
        if (first != steps_.size() && steps_[first].x < step.x)
            ++first;
        std::size_t last = first;
        if (last == steps_.size() || steps_[last].y < step.y)
        {
            steps_.push_back(step);
            std::copy_backward(steps_.begin() + first, steps_.end() - 1, steps_.end());
        }
        else
        {
            for (; last != steps_.size() && steps_[last].y >= step.y; ++last)
                evict(steps_[last]);
            if (last != first + 1)
                steps_.adopt(
                    std::copy(steps_.begin() + last, steps_.end(), steps_.begin() + first + 1));
        }
        steps_[first] = step;
    }

private:
    // A binary search without branches on the data; 0 if every step is right of x.
    std::size_t last_at_or_before(coordinate x) const noexcept
    {
        std::size_t found = 0;
        for (std::size_t n = steps_.size(); n > 1; n -= n / 2)
            found += steps_[found + n / 2].x <= x ? n / 2 : 0;
        return found;
    }

    buffer< Step > steps_;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_PULSE_RECORDED_SOLUTIONS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_PULSE_RECORDED_SOLUTIONS_HPP

#include <boost/graph/spprc/detail/call/best_so_far.hpp>
#include <boost/graph/spprc/detail/call/path_step.hpp>

#include <cstddef>
#include <memory>
#include <mutex>
#include <utility>

namespace boost::spprc::detail
{

// A set of solutions that also shows each path to a best_so_far.
template < class Solutions, class Best, class IsValid > class recorded_solutions
{
public:
    // With null for `best`, nothing is recorded. Only paths for which `is_valid(last_step)` are.
    recorded_solutions(Solutions& solutions, Best* best, IsValid is_valid) noexcept
        : solutions_(solutions), best_(best), is_valid_(is_valid)
    {
    }

    template < class Bound > bool excludes(Bound bound) const { return solutions_.excludes(bound); }
    template < class Resources > bool covers(Resources& resources)
    {
        return solutions_.covers(resources);
    }

    template < class Resources, class MakePath >
    void offer(Resources& resources, MakePath make_path, std::size_t& work)
    {
        if (const auto lock = lock_if(best_ != nullptr, mutex_);
            lock && best_->is_improved_by(resources))
            if (const auto* const last = make_path(); is_valid_(last))
            {
                best_->offer(resources, [=] { return detail::edges_back(last); });
                work += 4 * best_->edges.size();
            }
        solutions_.offer(resources, make_path, work);
    }

private:
    Solutions& solutions_;
    Best* best_;
    IsValid is_valid_;
    std::mutex mutex_;
};

} // namespace boost::spprc::detail

#endif

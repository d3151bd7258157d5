// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_RESOURCE_STAIRCASES_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BOUNDS_RESOURCE_STAIRCASES_HPP

#include <boost/graph/spprc/detail/bounds/completion_bound.hpp>
#include <boost/graph/spprc/detail/core/radix_queue.hpp>
#include <boost/graph/spprc/detail/csr/numeric_problem.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Bounds on the cost from each vertex to the target where cycles pay, so that only a resource keeps
// it finite: for each vertex, the least cost of a walk as a falling function of what is left of
// that one.
//
// Steps are found backward from the target, latest first. If there are too many, as where a cycle
// pays and uses nothing, the early ones are missing and give no bound.
class resource_staircases
{
public:
    // No arc may lower the resource. False at a limit.
    bool compute(const numeric_problem& g, std::size_t slot, meter& work)
    {
        const numeric_problem::resource& r = g.resources[slot_ = slot];
        const id target = target_ = g.target;
        std::vector< double > least(g.size(), top< double >);
        steps_.resize(g.size());
        std::size_t found = 0;
        radix_queue< std::pair< id, step > > waiting(work.memory());
        if (!waiting.push(sort_key(-r.closes[target]), { target, { r.closes[target], 0 } }))
            return false;

        for (const std::size_t most_steps = 256 * std::size_t(g.size()) + 4 * g.heads.size();
             !waiting.empty();)
        {
            const auto [v, here] = waiting.pop();
            const auto [latest, cost] = here;
            if (cost >= least[v])
                continue;
            if (found++ == most_steps)
            {
                known_above_ = latest;
                break;
            }
            steps_[v].push_back(here);
            least[v] = cost;
            size_ = (std::max)(size_, std::abs(cost));
            for (const auto& in :
                latest >= r.opens[v] ? g.into(v) : span< const csr_graph::in_arc >())
            {
                // The source's own window does not hold at the start.
                const double leaves = r.before(latest, g.use(slot, in.arc));
                const double before = (std::min)(
                    { leaves, latest, in.tail == g.source ? top< double > : r.closes[in.tail] });
                const double total = cost + g.weight(in.arc, 0);
                if (total < least[in.tail]
                    && before
                        >= (in.tail == g.source ? r.start : (std::max)(r.start, r.opens[in.tail]))
                    && !waiting.push(sort_key(-before), { in.tail, { before, total } }))
                    return false;
            }
            if (!work.proceed(4 * g.into(v).size() + 4))
                return false;
        }
        // A barred arc must not blur all bounds: a large sum matters only if rewards can cancel it.
        size_ = (std::min)(size_, -g.facts[0].least * static_cast< double >(found));
        return true;
    }

    template < class Numbers >
    BOOST_FORCEINLINE completion_bound at(id v, Numbers for_each_number) const
    {
        double used = 0;
        for_each_number([&](std::size_t slot, double x) { used = slot == slot_ ? x : used; });
        if (!(used > known_above_))
            return {};
        const auto first = steps_[v].begin();
        const auto end = std::partition_point(
            first, steps_[v].end(), [=](const step& s) { return s.latest >= used; });
        const double least = end == first ? top< double > : end[-1].cost;
        return { v == target_ ? (std::min)(least, 0.0) : least, size_ };
    }

private:
    struct step
    {
        double latest, cost;
    };

    std::size_t slot_ = 0;
    id target_ = no_id;
    std::vector< std::vector< step > > steps_; // by vertex, latest first
    double known_above_ = bottom< double >;
    double size_ = 0;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_TALLIED_TRUTH_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ELEMENTARY_TALLIED_TRUTH_HPP

#include <boost/container/small_vector.hpp>
#include <boost/graph/spprc/detail/buckets/route_problem.hpp>
#include <boost/graph/spprc/goals.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost::spprc::detail
{

// A truth of exact_routes with the counters of cuts and pairs beside its containers. The inner one
// says by `absorbs(resources, penalty)` whether it takes a penalty into its own cost.
template < class Truth > class tallied_truth
{
    using counters = container::small_vector< cut_counters::word, 4 >;

public:
    struct resources
    {
        typename Truth::resources own;
        double penalty;
        counters state;

        friend bool operator<(const resources& a, const resources& b)
        {
            return static_cast< bool >(a.own < b.own);
        }
    };

    struct dominance_function
    {
        const tallied_truth& whole;

        template < class A, class B > bool operator()(A& a, B& b) const
        {
            const double slack = whole.cost(b) - whole.cost(a);
            return slack >= 0 && whole.tally_.is_within(a.state.data(), b.state.data(), slack)
                && whole.truth_.dominance()(a.own, b.own);
        }
    };

    tallied_truth(const Truth& truth, const route_problem& problem, const cut_counters& tally,
        std::size_t count)
        : truth_(truth), tally_(tally),
          count_(count), initial_ { truth.initial(), 0, counters(tally.words()) }
    {
        for (const auto& a : problem.arcs)
        {
            steps_.resize((std::max)(steps_.size(), std::size_t(a.original) + 1));
            steps_[a.original] = { a.item, a.head == problem.target };
        }
    }

    tallied_truth(const tallied_truth&) = delete;

    const resources& initial() const noexcept { return initial_; }
    const dominance_function& dominance() const noexcept { return dominance_; }
    double cost(const resources& r) const { return truth_.cost(r.own) + r.penalty; }
    double used(const resources& r, std::size_t k) const { return truth_.used(r.own, k); }

    auto goal_below(double band) const
    {
        return spprc::best(count_, [this](const resources& r) { return cost(r); }).below(band);
    }

    bool extend(resources& to, resources& from, id a) const
    {
        tally_.forget(to.state.data(), steps_[a].item);
        const double paid = tally_.count(to.state.data(), steps_[a].item);
        if (paid == top< double > || (steps_[a].is_last && !tally_.can_end(to.state.data()))
            || !truth_.extend(to.own, from.own, a))
            return false;
        to.penalty += truth_.absorbs(to.own, paid) ? 0 : paid;
        if (steps_[a].is_last)
            std::fill(to.state.begin(), to.state.end(), 0);
        return true;
    }

    const cut_counters::word* free_counters(const resources& r) const
    {
        question_.assign(r.state.begin(), r.state.end());
        tally_.complement(question_.data());
        return question_.data();
    }

private:
    struct step
    {
        id item;
        bool is_last;
    };

    const Truth& truth_;
    const cut_counters& tally_;
    std::size_t count_;
    resources initial_;
    dominance_function dominance_ { *this };
    std::vector< step > steps_; // by the truth's number of an arc
    mutable std::vector< cut_counters::word > question_;
};

} // namespace boost::spprc::detail

#endif

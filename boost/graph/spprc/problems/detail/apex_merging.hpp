// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_APEX_MERGING_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_APEX_MERGING_HPP

#include <boost/graph/spprc/problems/detail/additive_pulse.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// The merging of A*pex (Zhang, Salzman, Kumar, Felner, Hernandez Ulloa and Koenig, 2022), around
// the memory of a best-first pulse on one thread.
//
// A label stands for several paths to its vertex. Its container is their apex: the least that any
// of them has in each objective. Its own path is their representative. Two labels that wait at a
// vertex become one if, with the distances to the target added, one's path is within the factor of
// their common apex. The distances are consistent, so that stays true along every arc.
template < class Engine, class Problem > class apex_merging
{
    using totals_type = typename Engine::label;
    using memory_type = decltype(std::declval< const Engine& >().rising_memory());

public:
    static constexpr bool needs_path_marks = false;
    static constexpr bool is_cheap = memory_type::is_cheap;

    // `epsilons` has one for each objective. If it is empty, nothing is merged.
    apex_merging(const Engine& engine, const Problem& p, std::vector< double > epsilons)
        : memory_(engine.rising_memory()), p_(p), epsilons_(std::move(epsilons)),
          entries_(p.work.memory()), idle_(p.work.memory()), first_waiting_(p.work.memory())
    {
    }

    bool merges() const noexcept { return !epsilons_.empty(); }

    bool reset(std::size_t vertex_count, unsigned threads)
    {
        return memory_.reset(vertex_count, threads)
            && first_waiting_.try_assign(merges() ? vertex_count : 0, no_id);
    }

    template < class View > BOOST_FORCEINLINE bool covers(const View& label, std::size_t& work)
    {
        return memory_.covers(label, work);
    }

    template < class View > BOOST_FORCEINLINE bool admit(const View& label, std::size_t& work)
    {
        return (!merges() || take_apex(label)) && memory_.admit(label, work);
    }

    // The last word on a label that arrives. True if it need not wait, or the memory limit forbids
    // it.
    template < class View > BOOST_NOINLINE bool absorbs(const View& label)
    {
        std::size_t work = 0;
        if (memory_.covers(label, work) || !entries_.make_room(1))
            return true;
        const std::size_t v = label.index();
        entry own { label.resources(), label.resources(), first_waiting_[v] };
        for (std::size_t k = 0; k < epsilons_.size() && leaving_; ++k)
            objective_at(own.path, k)
                += objective_at(leaving_->path, k) - objective_at(leaving_->apex, k);
        for (id* link = &own.next; *link != no_id; link = &entries_[*link].next)
        {
            label.report_work(4);
            entry& other = entries_[*link];
            // The queue's order rests on the cost of the label that is in it.
            const double ours = slack_of(own, other, v);
            const double theirs = other.apex.cost <= own.apex.cost ? slack_of(other, own, v) : -1;
            if (theirs >= 0 && theirs >= ours)
                return lower(other.apex, own.apex), true;
            if (ours >= 0)
            {
                lower(own.apex, other.apex);
                other.is_absorbed = true;
                *link = other.next;
                break;
            }
        }
        label.resources() = own.apex;
        first_waiting_[v] = label.ticket()
            = idle_.empty() ? to_id(entries_.size(), "labels") : idle_.back();
        if (idle_.empty())
            return entries_.push_back(std::move(own)), false;
        entries_[idle_.back()] = std::move(own);
        return idle_.pop_back(), false;
    }

    // The totals of the path of the label that has left last.
    const totals_type& representative() const noexcept { return leaving_->path; }

private:
    struct entry
    {
        totals_type apex, path;
        id next; // that waits at the same vertex
        bool is_absorbed = false;
    };

    void lower(totals_type& apex, const totals_type& other) const noexcept
    {
        for (std::size_t k = 0; k < epsilons_.size(); ++k)
            objective_at(apex, k) = (std::min)(objective_at(apex, k), objective_at(other, k));
    }

    // The least share of the factor that is left if the path of `a` stands for both. It is negative
    // if that path is too far from the apex.
    BOOST_FORCEINLINE double slack_of(const entry& a, const entry& b, std::size_t v) const noexcept
    {
        double least = 1;
        for (std::size_t k = epsilons_.size(); k-- != 0;)
        {
            const auto apex = (std::min)(objective_at(a.apex, k), objective_at(b.apex, k));
            const auto excess = static_cast< double >(objective_at(a.path, k) - apex);
            const double allowed = epsilons_[k]
                * static_cast< double >(
                    apex + (k == 0 ? p_.cheapest : p_.lightest[k - 1]).distance(v));
            if (excess > allowed)
                return -1;
            least = excess > 0 ? (std::min)(least, 1 - excess / allowed) : least;
        }
        return least;
    }

    template < class View > BOOST_NOINLINE bool take_apex(const View& label)
    {
        idle_.push_back(label.ticket());
        const entry& own = leaving_.emplace(entries_[label.ticket()]);
        if (own.is_absorbed)
            return false;
        id* link = &first_waiting_[label.index()];
        while (*link != label.ticket())
            link = &entries_[*link].next;
        *link = own.next;
        label.resources() = own.apex;
        return true;
    }

    memory_type memory_;
    const Problem& p_;
    std::vector< double > epsilons_;
    buffer< entry > entries_; // by ticket
    buffer< id > idle_;
    buffer< id > first_waiting_; // by vertex
    std::optional< entry > leaving_;
};

} // namespace boost::spprc::detail

#endif

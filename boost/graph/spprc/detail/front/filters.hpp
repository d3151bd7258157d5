// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_FILTERS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_FILTERS_HPP

#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/merge_sort.hpp>
#include <boost/graph/spprc/detail/front/key_skyline.hpp>
#include <boost/graph/spprc/detail/front/screened_list.hpp>
#include <boost/graph/spprc/skyline.hpp>

#include <cstddef>
#include <type_traits>

// A filter reduces the candidates at one vertex to the undominated ones:
//
//     apply(candidates, work)   false if a limit interrupted it
//     size(), operator[](i)     the survivors, which may be moved from
//
// A candidate's `resources()` is its container.

namespace boost::spprc::detail
{

// Stands for "no policy was given".
struct default_skyline : sort_filter_skyline
{
};

// Runs a skyline policy. Compact candidates are their own handles, so that the policy's loops run
// over contiguous values; others stay where they are and the policy moves pointers. A candidate
// keeps its container in a `held`.
template < class Candidate, class Dominance, class Skyline > class policy_filter
{
    static constexpr bool in_place = is_compact< Candidate >;
    using handle = std::conditional_t< in_place, Candidate, Candidate* >;

    static Candidate& candidate(Candidate& c) noexcept { return c; }
    static Candidate& candidate(Candidate* c) noexcept { return *c; }

public:
    class context
    {
    public:
        context(policy_filter& filter, meter& work) noexcept
            : filter_(filter), dominance_(filter.dominance_), work_(work)
        {
        }

        // r_c_shortest_paths hands its callbacks containers that are not const, and some take them
        // so.
        static auto& resources(const handle& h) noexcept
        {
            return candidate(const_cast< handle& >(h)).resources();
        }
        bool dominates(const handle& a, const handle& b) const
        {
            return static_cast< bool >(dominance_(resources(a), resources(b)));
        }
        static bool less(const handle& a, const handle& b)
        {
            return std::as_const(resources(a)) < std::as_const(resources(b));
        }
        bool proceed(std::size_t comparisons) { return work_.proceed(comparisons); }

        bool sort(handle* first, handle* last)
        {
            return filter_.sorter_.sort(
                first, last, [](const handle& a, const handle& b) { return less(a, b); }, work_);
        }

    private:
        policy_filter& filter_;
        const Dominance& dominance_;
        meter& work_;
    };

    policy_filter(const Dominance& dominance, const Skyline& skyline, budget& limits)
        : dominance_(dominance), skyline_(skyline), pointers_(limits.memory()),
          sorter_(limits.memory())
    {
    }

    bool apply(buffer< Candidate >& candidates, meter& work)
    {
        for (Candidate& c : candidates)
            detail::check_declared(dominance_, c.resources());
        if constexpr (in_place)
            kept_.first = candidates.begin();
        else
        {
            if (!pointers_.try_overwrite(candidates.size()))
                return false;
            for (std::size_t i = 0; i < candidates.size(); ++i)
                pointers_[i] = &candidates[i];
            kept_.first = pointers_.begin();
        }
        kept_.last = kept_.first + candidates.size();
        if (candidates.size() > 1)
        {
            context tools(*this, work);
            kept_.last = skyline_(kept_.first, kept_.last, tools);
        }
        return !work.shared().stopped();
    }

    std::size_t size() const noexcept { return kept_.size(); }
    Candidate& operator[](std::size_t i) const noexcept { return candidate(kept_[i]); }

private:
    const Dominance& dominance_;
    const Skyline& skyline_;
    buffer< Candidate* > pointers_;
    merge_sorter< handle > sorter_;
    span< handle > kept_;
};

// The tuned path behind `componentwise`.
template < class Candidate, class Dominance, class Shape > class key_filter
{
public:
    key_filter(const Dominance& dominance, const default_skyline&, budget& limits)
        : dominance_(dominance),
          skyline_(
              limits.memory(), usable_instruction_set(limits.settings().widest_instruction_set))
    {
    }

    bool apply(buffer< Candidate >& candidates, meter& work)
    {
        Candidate* const first = candidates_ = candidates.begin();
        const auto write = [first, &dominance = dominance_](std::size_t i, typename Shape::row& row)
        { dominance.write_keys(first[i].resources(), row); };
        return skyline_.compute(candidates.size(), write, work);
    }

    std::size_t size() const noexcept { return skyline_.kept().size(); }
    Candidate& operator[](std::size_t i) const noexcept { return candidates_[skyline_.kept()[i]]; }

private:
    const Dominance& dominance_;
    key_skyline< Shape > skyline_;
    Candidate* candidates_ = nullptr;
};

// For a componentwise dominance without keys: sort-filter-skyline on the lanes. In the order of the
// first lane, a candidate can dominate only the last few survivors.
template < class Candidate, class Resources, class Dominance > class screened_filter
{
    using lanes = screen< Resources, Dominance >;

public:
    screened_filter(const Dominance& dominance, const default_skyline&, budget& limits)
        : dominance_(dominance),
          isa_(usable_instruction_set(limits.settings().widest_instruction_set)),
          screens_(limits.memory()), order_(limits.memory()), sorter_(limits.memory()),
          kept_(limits.memory())
    {
    }

    bool apply(buffer< Candidate >& candidates, meter& work)
    {
        kept_.clear();
        screens_.clear();
        if (!screens_.make_room(candidates.size()) || !order_.try_overwrite(candidates.size()))
            return false;
        for (id i = 0; i < candidates.size(); ++i)
        {
            detail::require_same_lengths(
                dominance_, candidates[0].resources(), candidates[i].resources());
            const lanes& made = screens_.emplace_back(dominance_, candidates[i].resources());
            order_[i] = { made.layout().ordered == 0 ? 0 : made.stored()[0], i };
            if (!work.proceed(meter::extension_work))
                return false;
        }
        if (!sorter_.sort(
                order_.begin(), order_.end(),
                [](const place& a, const place& b) { return a.lane < b.lane; }, work))
            return false;
        std::size_t first_comparable
            = 0; // the first survivor that this or a later candidate could dominate
        for (const place& next : order_)
        {
            const lanes& own = screens_[next.candidate];
            while (own.layout().ordered != 0 && first_comparable < kept_.size()
                && kept_.first_lane(first_comparable) < own.template probe< side::covered >()[0])
                ++first_comparable;
            consider(candidates[next.candidate], own, first_comparable);
            if (!work.proceed(kept_.work()))
                return false;
        }
        return true;
    }

    std::size_t size() const noexcept { return kept_.size(); }
    Candidate& operator[](std::size_t i) const noexcept { return *kept_[i]; }

private:
    struct place
    {
        screen_lane lane;
        id candidate;
    };

    void consider(Candidate& c, const lanes& own, std::size_t first_comparable)
    {
        if (kept_.template find< side::covering >(isa_, own,
                [&](std::size_t i) { return dominance_(kept_[i]->resources(), c.resources()); }))
            return;
        if (first_comparable < kept_.size())
            kept_.template find< side::covered >(
                isa_, own,
                [&](std::size_t i)
                {
                    if (i >= first_comparable && dominance_(c.resources(), kept_[i]->resources()))
                        kept_.remove(i);
                    return false;
                },
                first_comparable);
        kept_.add(own, &c);
    }

    const Dominance& dominance_;
    instruction_set isa_;
    buffer< lanes > screens_;
    buffer< place > order_;
    merge_sorter< place > sorter_;
    screened_list< Candidate* > kept_;
};

template < class Candidate, class Resources, class Dominance, class Skyline,
    bool Tuned = std::is_same_v< Skyline, default_skyline >&& has_keys< Dominance, Resources >() >
struct filter_for
{
    using type = std::conditional_t<
        std::is_same_v< Skyline, default_skyline > && is_componentwise< Dominance >,
        screened_filter< Candidate, Resources, Dominance >,
        policy_filter< Candidate, Dominance, Skyline > >;
};

template < class Candidate, class Resources, class Dominance, class Skyline >
struct filter_for< Candidate, Resources, Dominance, Skyline, true >
{
    using type = key_filter< Candidate, Dominance, shape_of< Dominance, Resources > >;
};

} // namespace boost::spprc::detail

#endif

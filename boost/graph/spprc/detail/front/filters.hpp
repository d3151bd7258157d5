// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_FILTERS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_FILTERS_HPP

#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/merge_sort.hpp>
#include <boost/graph/spprc/detail/front/key_skyline.hpp>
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
// over contiguous values; others stay where they are and the policy moves pointers.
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

        // Stock hands its callbacks containers that are not const, and some take them so.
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

template < class Candidate, class Resources, class Dominance, class Skyline,
    bool Tuned = std::is_same_v< Skyline, default_skyline >&& has_keys< Dominance, Resources >() >
struct filter_for
{
    using type = policy_filter< Candidate, Dominance, Skyline >;
};

template < class Candidate, class Resources, class Dominance, class Skyline >
struct filter_for< Candidate, Resources, Dominance, Skyline, true >
{
    using type = key_filter< Candidate, Dominance, shape_of< Dominance, Resources > >;
};

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_LIVE_FRONTS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_LIVE_FRONTS_HPP

#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/front/keys.hpp>
#include <boost/graph/spprc/detail/front/screened_list.hpp>
#include <boost/graph/spprc/detail/front/simd_columns.hpp>
#include <boost/graph/spprc/detail/front/staircase.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>

// The undominated labels at one vertex, while more keep arriving in no particular order.
//
//     insert(resources, item, rule, evict)   false if a member dominates it; calls `evict(item)`
//                                            for each member that it dominates
//     covers(resources, rule)                whether a member dominates it
//     for_each(visit)                        visits the items
//     work()                                 roughly what one insert costs
//
// `Item` is the engine's name for a label. Of two equal labels the older stays.

namespace boost::spprc::detail
{

// What all fronts of a search share.
template < class Dominance > struct dominance_rule
{
    const Dominance& dominates;
    instruction_set isa;
};

template < class Dominance >
dominance_rule< Dominance > make_rule(const Dominance& dominance, const options& settings) noexcept
{
    return { dominance, usable_instruction_set(settings.widest_instruction_set) };
}

// Any dominance. It asks about each pair in the order that r_c_shortest_paths does, oldest member
// first, so the same labels survive even if the dominance is not transitive. Unless `Copies` is set
// it points to the containers, which must then stay where they are.
template < class Resources, class Item, bool Copies > class scan_front
{
public:
    static constexpr bool points_to_resources = !Copies;

    explicit scan_front(arena& memory) : entries_(memory) { }

    template < class Rule, class Evict >
    bool insert(Resources& resources, const Item& item, const Rule& rule, Evict evict)
    {
        detail::check_declared(rule.dominates, resources);
        copy_or_pointer incoming = hold(resources);
        entry* next = entries_.begin();
        entry* const last = entries_.end();
        for (;; ++next)
        {
            if (next == last)
            {
                entries_.push_back({ incoming, item });
                return true;
            }
            if (rule.dominates(use(next->resources), use(incoming)))
                return last_dominator_ = static_cast< std::size_t >(next - entries_.begin()), false;
            if (rule.dominates(use(incoming), use(next->resources)))
                break;
        }

        // The rarer case: close the gaps while going on.
        entry* kept = next;
        bool survives = true;
        for (evict((next++)->item); next != last; ++next)
        {
            survives = survives && !rule.dominates(use(next->resources), use(incoming));
            if (survives && rule.dominates(use(incoming), use(next->resources)))
                evict(next->item);
            else
                *kept++ = std::move(*next);
        }
        entries_.truncate(static_cast< std::size_t >(kept - entries_.begin()));
        if (survives)
            entries_.push_back({ incoming, item });
        return survives;
    }

    template < class Visit > void for_each(Visit visit) const
    {
        for (const entry& e : entries_)
            visit(e.item);
    }

    template < class Rule > bool covers(Resources& resources, const Rule& rule)
    {
        if (likely_covers(resources, rule))
            return true;
        for (std::size_t i = entries_.size(); i-- != 0;)
            if (rule.dominates(use(entries_[i].resources), resources))
                return last_dominator_ = i, true;
        return false;
    }

    // Whether the member that dominated the last label dominates this one too.
    template < class Rule > bool likely_covers(Resources& resources, const Rule& rule)
    {
        return last_dominator_ < entries_.size()
            && rule.dominates(use(entries_[last_dominator_].resources), resources);
    }

    // Takes the copies again, from `resources_of(item)`.
    template < class ResourcesOf > void refresh([[maybe_unused]] ResourcesOf resources_of)
    {
        if constexpr (Copies)
            for (entry& e : entries_)
                e.resources = hold(resources_of(e.item));
    }

    std::size_t work() const noexcept { return entries_.size(); }

private:
    using copy_or_pointer = std::conditional_t< Copies, held< Resources >, Resources* >;

    struct entry
    {
        copy_or_pointer resources;
        Item item;
    };

    static copy_or_pointer hold(Resources& resources) noexcept
    {
        if constexpr (Copies)
            return { std::in_place, std::as_const(resources) };
        else
            return std::addressof(resources);
    }

    static Resources& use(held< Resources >& resources) noexcept { return resources.get(); }
    static Resources& use(Resources* resources) noexcept { return *resources; }

    buffer< entry > entries_;
    std::size_t last_dominator_ = 0;
};

// One or two keys: a binary search answers both questions.
template < class Shape, class Item > class staircase_front
{
public:
    static constexpr bool points_to_resources = false;

    explicit staircase_front(arena& memory) : steps_(memory) { }

    template < class Resources, class Rule >
    bool covers(const Resources& resources, const Rule& rule) const
    {
        typename Shape::row row;
        rule.dominates.write_keys(resources, row);
        // In a best-first search the last step nearly always decides.
        if (steps_.size() != 0 && steps_.end()[-1].x <= row.front())
            return steps_.end()[-1].y <= row.back();
        return steps_.covers(row.front(), row.back());
    }

    template < class Resources, class Rule, class Evict >
    bool insert(const Resources& resources, const Item& item, const Rule& rule, Evict evict)
    {
        typename Shape::row row;
        rule.dominates.write_keys(resources, row);
        if (steps_.covers(row.front(), row.back()))
            return false;
        steps_.insert({ row.front(), row.back(), item }, [&](const step& s) { evict(s.item); });
        return true;
    }

    template < class Visit > void for_each(Visit visit) const
    {
        for (const step& s : steps_)
            visit(s.item);
    }

    std::size_t work() const noexcept { return 4 + steps_.size() / 256; }

private:
    struct step
    {
        typename Shape::key x, y;
        Item item;
    };

    staircase< step > steps_;
};

// A 32-bit image of key i that keeps order, for when the range of the keys is not known. Integer
// keys gather at zero or, if unsigned, at either end; the image is finest at those three places.
template < class Shape >
BOOST_FORCEINLINE std::int32_t coarse_key(
    typename Shape::key key, [[maybe_unused]] std::size_t i) noexcept
{
    if constexpr (sizeof key == sizeof(std::int32_t))
        return key;
    else
    {
        using wide = std::numeric_limits< std::int64_t >;
        using narrow = std::numeric_limits< std::int32_t >;
        const auto squeeze = [](std::int64_t distance)
        { return to_key< std::int32_t >(static_cast< float >(distance)) / 2; };
        if (Shape::is_float(i))
            return static_cast< std::int32_t >(key >> 32);
        if (key < (wide::min)() / 2)
            return (narrow::min)() + squeeze(key - (wide::min)());
        if (key > (wide::max)() / 2)
            return (narrow::max)() - squeeze((wide::max)() - key);
        return key < 0 ? -squeeze(-key) : squeeze(key);
    }
}

// Any shape: vectorised columns, in no particular order.
template < class Shape, class Item > class column_front
{
public:
    static constexpr bool points_to_resources = false;

    explicit column_front(arena& memory) : lanes_(memory), members_(memory) { }

    template < class Resources, class Rule >
    bool covers(const Resources& resources, const Rule& rule) const
    {
        typename Shape::row row;
        rule.dominates.write_keys(resources, row);
        return covers(row, lanes_of(row), rule.isa);
    }

    template < class Resources, class Rule, class Evict >
    bool insert(const Resources& resources, const Item& item, const Rule& rule, Evict evict)
    {
        member incoming { {}, item };
        rule.dominates.write_keys(resources, incoming.row);
        const auto values = lanes_of(incoming.row);
        if (covers(incoming.row, values, rule.isa))
            return false;
        lanes_.template find< side::covered >(rule.isa, values, 0,
            [&](std::size_t i)
            {
                if (exact || Shape::covers(incoming.row, members_[i].row))
                {
                    evict(members_[i].item);
                    members_[i] = members_.back();
                    members_.pop_back();
                    lanes_.remove(i);
                }
                return false;
            });
        members_.push_back(incoming);
        lanes_.push_back(values);
        return true;
    }

    template < class Visit > void for_each(Visit visit) const
    {
        for (const member& m : members_)
            visit(m.item);
    }

    std::size_t work() const noexcept { return 4 + members_.size() / 16; }

private:
    using lane = std::int32_t;
    using store = simd_columns< lane, Shape::ordered, mask_lanes< lane, Shape > >;
    static constexpr bool exact
        = sizeof(typename Shape::key) == sizeof(lane) && Shape::masks == mask_lanes< lane, Shape >;

    struct member
    {
        typename Shape::row row;
        Item item;
    };

    static typename store::probe lanes_of(const typename Shape::row& row) noexcept
    {
        typename store::probe values {};
        BOOST_SPPRC_UNROLL
        for (std::size_t i = 0; i < Shape::ordered; ++i)
            values[i] = coarse_key< Shape >(row[i], i);
        fold_masks< Shape >(row, values.data() + Shape::ordered);
        return values;
    }

    bool covers(const typename Shape::row& row, const typename store::probe& values,
        instruction_set isa) const
    {
        return lanes_.template find< side::covering >(isa, values, 0,
            [&](std::size_t i) { return exact || Shape::covers(members_[i].row, row); });
    }

    store lanes_;
    buffer< member > members_;
};

// A componentwise dominance without keys. It points to the containers. If it is not transitive, the
// same labels survive as in a scan_front.
template < class Resources, class Dominance, class Item > class screened_front
{
    using lanes = screen< Resources, Dominance >;

public:
    static constexpr bool points_to_resources = true;

    explicit screened_front(arena& memory) : members_(memory) { }

    template < class Rule > bool covers(const Resources& resources, const Rule& rule) const
    {
        return find_dominator(
            resources, lanes_of(resources, rule), rule, [](const member&) { return true; });
    }

    template < class Rule > static bool likely_covers(const Resources&, const Rule&) noexcept
    {
        return false;
    }

    template < class Rule, class Evict >
    bool insert(const Resources& resources, const Item& item, const Rule& rule, Evict evict)
    {
        const lanes incoming = lanes_of(resources, rule);
        const bool survives
            = !find_dominator(resources, incoming, rule, [](const member&) { return true; });
        // A scan by age evicts what it meets before the oldest dominator.
        const auto comes_first = [&](const member& m)
        {
            return survives
                || !find_dominator(
                    resources, incoming, rule, [&](const member& d) { return d.age <= m.age; });
        };
        if (survives || !Dominance::is_surely_transitive)
            remove_dominated(resources, incoming, rule, evict, comes_first);
        if (survives)
            members_.add(incoming, { std::addressof(resources), arrivals_++, item });
        return survives;
    }

    template < class Visit > void for_each(Visit visit) const
    {
        for (std::size_t i = 0; i < members_.size(); ++i)
            visit(members_[i].item);
    }

    std::size_t work() const noexcept { return members_.work(); }

private:
    struct member
    {
        const Resources* resources;
        std::uint64_t age;
        Item item;
    };

    template < class Rule > lanes lanes_of(const Resources& resources, const Rule& rule) const
    {
        if (!members_.empty())
            detail::require_same_lengths(rule.dominates, *members_[0].resources, resources);
        return { rule.dominates, resources };
    }

    template < class Rule, class Counts >
    bool find_dominator(
        const Resources& resources, const lanes& incoming, const Rule& rule, Counts counts) const
    {
        return members_.template find< side::covering >(rule.isa, incoming,
            [&](std::size_t i)
            { return counts(members_[i]) && rule.dominates(*members_[i].resources, resources); });
    }

    template < class Rule, class Evict, class Counts >
    void remove_dominated(const Resources& resources, const lanes& incoming, const Rule& rule,
        Evict& evict, Counts counts)
    {
        members_.template find< side::covered >(rule.isa, incoming,
            [&](std::size_t i)
            {
                if (rule.dominates(resources, *members_[i].resources) && counts(members_[i]))
                {
                    evict(members_[i].item);
                    members_.remove(i);
                }
                return false;
            });
    }

    screened_list< member > members_;
    std::uint64_t arrivals_ = 0;
};

template < class Resources, class Dominance, class Item, bool = has_keys< Dominance, Resources >() >
struct live_front_for
{
    using type = std::conditional_t< is_componentwise< Dominance >,
        screened_front< Resources, Dominance, Item >,
        scan_front< Resources, Item, is_compact< Resources > > >;
};

template < class Resources, class Dominance, class Item >
struct live_front_for< Resources, Dominance, Item, true >
{
    using shape = shape_of< Dominance, Resources >;
    using type = std::conditional_t< shape::masks == 0 && shape::ordered <= 2,
        staircase_front< shape, Item >, column_front< shape, Item > >;
};

template < class Resources, class Dominance, class Item >
using live_front = typename live_front_for< Resources, Dominance, Item >::type;

} // namespace boost::spprc::detail

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_FRONT_RISING_FRONT_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_FRONT_RISING_FRONT_HPP

#include <boost/assert.hpp>
#include <boost/graph/spprc/detail/front/live_fronts.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <type_traits>

namespace boost::spprc::detail
{

// A front for labels that come by rising first key, as they leave a vertex in a best-first search.
// The first key then decides nothing, so only the others are kept and compared (Pulido, Mandow and
// Perez-de-la-Cruz, 2015): three keys need just a staircase. The latest member is the likeliest to
// dominate, and is asked first.
//
// Unless the order `IsCertain`, it also lists the whole rows, and at the first label out of order
// becomes an ordinary front.
template < class Shape, bool IsCertain > class rising_front
{
    using row = typename Shape::row;

    static_assert(Shape::masks == 0 && Shape::ordered >= 2);

public:
    explicit rising_front(arena& memory) : rest_(memory), doubts_(memory) { }

    std::size_t work() const noexcept { return rest_.work(); }

    template < class Label, class Rule >
    BOOST_FORCEINLINE bool covers(const Label& label, const Rule& rule)
    {
        row keys;
        rule.dominates.write_keys(label.resources(), keys);
        if constexpr (!IsCertain)
            if (is_out_of_order(keys, rule.isa))
                return doubts_.whole.covers(keys, from< 0 > { {}, rule.isa });
        return latest_covers(keys) || rest_.covers(keys, from< 1 > { {}, rule.isa });
    }

    // False if a member dominates it.
    template < class Label, class Rule >
    BOOST_FORCEINLINE bool admit(const Label& label, const Rule& rule)
    {
        row keys;
        rule.dominates.write_keys(label.resources(), keys);
        if constexpr (!IsCertain)
            if (is_out_of_order(keys, rule.isa))
                return doubts_.whole.insert(keys, {}, from< 0 > { {}, rule.isa }, [](nothing) {});
        if (latest_covers(keys)
            || !rest_.insert(keys, {}, from< 1 > { {}, rule.isa }, [](nothing) {}))
            return false;
        BOOST_ASSERT(is_empty_ || latest_[0] <= keys[0]);
        latest_ = keys;
        is_empty_ = false;
        if constexpr (!IsCertain)
            doubts_.rows.push_back(keys);
        return true;
    }

private:
    struct nothing
    {
    };

    struct rest_shape
    {
        using key = typename Shape::key;
        static constexpr std::size_t ordered = Shape::ordered - 1;
        static constexpr std::size_t masks = 0;
        using row = std::array< key, ordered >;

        static constexpr bool is_float(std::size_t i) noexcept { return Shape::is_float(i + 1); }

        static bool covers(const row& a, const row& b) noexcept
        {
            return std::equal(a.begin(), a.end(), b.begin(), std::less_equal<>());
        }
    };

    // The rule by which the inner fronts read a row from key `First` on.
    template < std::size_t First > struct from
    {
        struct reader
        {
            template < class Part > static void write_keys(const row& keys, Part& part) noexcept
            {
                BOOST_SPPRC_UNROLL
                for (std::size_t i = 0; i < part.size(); ++i)
                    part[i] = keys[First + i];
            }
        };

        reader dominates;
        instruction_set isa;
    };

    struct fallback
    {
        buffer< row > rows;
        column_front< Shape, nothing > whole;
        bool is_in_use = false;

        explicit fallback(arena& memory) : rows(memory), whole(memory) { }
    };

    struct no_fallback
    {
        explicit no_fallback(arena&) noexcept { }
    };

    BOOST_FORCEINLINE bool latest_covers(const row& keys) const noexcept
    {
        bool covers = !is_empty_;
        BOOST_SPPRC_UNROLL
        for (std::size_t i = 1; i < Shape::ordered; ++i)
            covers &= latest_[i] <= keys[i];
        return covers;
    }

    bool is_out_of_order(const row& keys, instruction_set isa)
    {
        if (doubts_.is_in_use || is_empty_ || latest_[0] <= keys[0])
            return doubts_.is_in_use;
        for (const row& member : doubts_.rows)
            doubts_.whole.insert(member, {}, from< 0 > { {}, isa }, [](nothing) {});
        doubts_.rows.release();
        return doubts_.is_in_use = true;
    }

    row latest_ {};
    bool is_empty_ = true;
    std::conditional_t< rest_shape::ordered <= 2, staircase_front< rest_shape, nothing >,
        column_front< rest_shape, nothing > >
        rest_;
    std::conditional_t< IsCertain, no_fallback, fallback > doubts_;
};

} // namespace boost::spprc::detail

#endif

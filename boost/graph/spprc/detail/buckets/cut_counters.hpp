// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_CUT_COUNTERS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_CUT_COUNTERS_HPP

#include <boost/graph/spprc/cuts.hpp>
#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/core/bits.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>
#include <boost/graph/spprc/detail/core/id.hpp>
#include <boost/graph/spprc/errors.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// The counters that a path keeps for cuts and pairs, packed into words so that one instruction
// compares 64 of them.
//
// A cut with denominator d has d - 1 bits, of which as many as its sum are set, from the lowest up.
// So `a & ~b` has a run of bits for each cut in which a is ahead of b, and might pay once more. Two
// items that go apart are a cut with an infinite penalty. Two that go together have a bit that is
// set while a path has just one of them; labels compare only if they agree in it.
class cut_counters
{
public:
    using word = std::uint64_t;

    // Paths have items below `no_item`, and the caller may name those below `item_limit`.
    cut_counters(const subset_row_cuts& cuts, const item_pairs& pairs, id no_item,
        std::size_t item_limit, bool remembers_all)
        : no_item_(no_item), item_limit_(item_limit), wide_(std::size_t(no_item) + 1)
    {
        for (const bool together : { true, false })
            for (const auto& [i, j] : together ? pairs.together : pairs.apart)
            {
                if (i == j)
                    reject("item_pairs pairs item " + std::to_string(i) + " with itself");
                add({ { i, j }, top< double > }, together, true);
            }
        // The dearest first, so that a comparison ends early.
        std::vector< const subset_row_cut* > by_penalty;
        for (const subset_row_cut& cut : cuts.cuts)
        {
            check(cut);
            if (cut.penalty != 0)
                by_penalty.push_back(&cut);
        }
        std::sort(by_penalty.begin(), by_penalty.end(),
            [](const auto* a, const auto* b)
            { return a->penalty != b->penalty ? a->penalty > b->penalty : a < b; });
        for (const subset_row_cut* cut : by_penalty)
        {
            add(*cut, false, remembers_all);
            most_paid_ += cut->penalty * static_cast< double >(cut->members.size());
            is_whole_ = is_whole_ && cut->penalty == std::floor(cut->penalty);
        }
    }

    void forbid_repeating(id item) { add({ { item }, top< double > }, false, true); }

    std::size_t words() const noexcept { return masks_.size(); }
    double most_paid() const noexcept { return most_paid_; }
    bool is_whole() const noexcept { return is_whole_; }

    // A step with this item forgets some sums, and then counts. Counting returns what it costs.
    void forget(word* state, id item) const noexcept
    {
        for (std::size_t w = 0; w < words(); ++w)
            state[w] &= effect_of(w, item).keeps;
    }

    double count(word* state, id item) const noexcept
    {
        double paid = 0;
        for (std::size_t w = 0; w < words(); ++w)
        {
            const word flips = effect_of(w, item).flips;
            for (word bits = state[w] & flips & ~masks_[w].parities; bits != 0; bits &= bits - 1)
                paid += penalties_[64 * w + lowest_bit(bits)];
            state[w] ^= flips;
        }
        for (const auto& [number, numerator] : wide_[item])
        {
            const field& f = fields_[number];
            const unsigned sum = f.read(state) + numerator;
            paid += sum > f.width ? penalties_[f.first_bit] : 0;
            f.write(state, sum > f.width ? sum - f.width - 1 : sum);
        }
        return paid;
    }

    // False if the memory limit forbids it.
    [[nodiscard]] bool append(const word* state, buffer< word >& states) const
    {
        if (!states.make_room(words()))
            return false;
        states.adopt(std::uninitialized_copy_n(state, words(), states.end()));
        return true;
    }

    bool can_end(const word* state) const noexcept
    {
        for (std::size_t w = 0; w < words(); ++w)
            if ((state[w] & masks_[w].parities) != 0)
                return false;
        return true;
    }

    // Whether a path in state a pays at most `slack` more than one in state b, on any way on.
    BOOST_FORCEINLINE bool is_within(const word* a, const word* b, double slack) const noexcept
    {
        for (std::size_t w = 0; w < words(); ++w)
        {
            if (((a[w] ^ b[w]) & masks_[w].parities) != 0)
                return false;
            const word ahead = a[w] & ~b[w];
            for (word bits = ahead & ~(ahead << 1U & masks_[w].inner); bits != 0; bits &= bits - 1)
                if ((slack -= penalties_[64 * w + lowest_bit(bits)]) < 0)
                    return false;
        }
        return true;
    }

    // Turns a state into the highest that the other half of the path can have at no cost.
    void complement(word* state) const noexcept
    {
        for (std::size_t w = 0; w < words(); ++w)
            state[w] ^= masks_[w].singles & ~masks_[w].parities;
        for (const field& f : fields_)
            f.write(state, f.width - f.read(state));
    }

    // Infinite if a pair is broken.
    template < class Steps, class ItemOf >
    double penalty_along(const Steps& steps, ItemOf item_of) const
    {
        std::vector< word > state(words());
        double paid = 0;
        for (const auto& step : steps)
        {
            forget(state.data(), item_of(step));
            paid += count(state.data(), item_of(step));
        }
        return can_end(state.data()) ? paid : top< double >;
    }

private:
    struct masks
    {
        word singles = 0; // counters of one bit
        word parities = 0; // those of them that are for pairs that go together
        word inner = 0; // the bits of wider counters, but for the first of each
    };

    struct effect
    {
        word keeps = ~word(0), flips = 0;
    };

    // A counter of more than one bit.
    struct field
    {
        std::size_t first_bit;
        unsigned width;

        word lowest(unsigned bits) const noexcept
        {
            return ((word(1) << bits) - 1) << first_bit % 64;
        }

        unsigned read(const word* state) const noexcept
        {
            return highest_bit(
                (state[first_bit / 64] & lowest(width)) >> first_bit % 64 << 1U | 1U);
        }

        void write(word* state, unsigned sum) const noexcept
        {
            state[first_bit / 64] = (state[first_bit / 64] & ~lowest(width)) | lowest(sum);
        }
    };

    const effect& effect_of(std::size_t w, id item) const noexcept
    {
        return effects_[w * wide_.size() + item];
    }

    static void check(const subset_row_cut& cut)
    {
        if (!(cut.penalty >= 0 && cut.penalty < infinite_weight))
            reject("a cut's penalty must be finite and not negative: it is minus the dual value");
        if (cut.denominator < 2 || cut.denominator > 64)
            reject("a cut's denominator must be from 2 to 64");
        if ((!cut.numerators.empty() && cut.numerators.size() != cut.members.size())
            || std::any_of(cut.numerators.begin(), cut.numerators.end(),
                [&](unsigned x) { return x >= cut.denominator; }))
            reject("a cut needs one numerator for each member, below its denominator, or none");
        for (auto member = cut.members.begin(); member != cut.members.end(); ++member)
            if (std::find(cut.members.begin(), member, *member) != member)
                reject("a cut has item " + std::to_string(*member) + " twice");
    }

    bool occurs(std::size_t item) const
    {
        if (item >= item_limit_)
            reject("a cut or a pair names item " + std::to_string(item) + ", but items are below "
                + std::to_string(item_limit_));
        return item < no_item_;
    }

    void add(const subset_row_cut& cut, bool is_parity, bool remembers_all)
    {
        const unsigned width = cut.denominator - 1;
        if (penalties_.size() + width > 64 * words())
        {
            penalties_.resize(64 * words());
            masks_.emplace_back();
            effects_.resize(effects_.size() + wide_.size());
        }
        const field f { penalties_.size(), width };
        penalties_.resize(penalties_.size() + width, cut.penalty);
        const word bits = f.lowest(width);
        effect* const effects = &effects_[(words() - 1) * wide_.size()];
        masks_.back().singles |= width == 1 ? bits : 0;
        masks_.back().parities |= is_parity ? bits : 0;
        masks_.back().inner |= bits & ~f.lowest(1);
        if (cut.memory && !remembers_all)
        {
            for (id item = 0; item < no_item_; ++item)
                effects[item].keeps &= ~bits;
            for (const std::size_t item : *cut.memory)
                if (occurs(item))
                    effects[item].keeps |= bits;
        }
        for (std::size_t i = 0; i < cut.members.size(); ++i)
        {
            const std::size_t item = cut.members[i];
            const unsigned numerator = cut.numerators.empty() ? 1 : cut.numerators[i];
            if (!occurs(item))
                continue;
            effects[item].keeps |= bits;
            if (width != 1)
                wide_[item].emplace_back(fields_.size(), numerator);
            else if (numerator != 0)
                effects[item].flips |= bits;
        }
        if (width != 1)
            fields_.push_back(f);
    }

    id no_item_;
    std::size_t item_limit_;
    std::vector< std::vector< std::pair< std::size_t, unsigned > > >
        wide_; // by item: fields and numerators
    std::vector< masks > masks_; // by word
    std::vector< effect > effects_; // by word, then by item
    std::vector< double > penalties_; // by bit
    std::vector< field > fields_;
    double most_paid_ = 0;
    bool is_whole_ = true;
};

} // namespace boost::spprc::detail

#endif

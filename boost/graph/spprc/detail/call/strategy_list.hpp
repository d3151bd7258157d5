// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CALL_STRATEGY_LIST_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CALL_STRATEGY_LIST_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/option_parts.hpp>
#include <boost/graph/spprc/goals.hpp>
#include <boost/graph/spprc/strategy.hpp>
#include <boost/graph/spprc/warm_start.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <tuple>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

template < class Strategy, class Label >
using bound_call = decltype(std::declval< Strategy& >().bound(std::declval< const Label& >()));

template < class Output > using several_targets = decltype(Output::has_several_targets);

template < class Strategy >
using sharpen_call = decltype(std::declval< Strategy& >().sharpen(
    std::uint64_t(), std::declval< bool (*)(std::size_t) >()));

// A strategy that allows no cycles. Dominance that ignores the visited vertices is then unsound
// wherever a cycle could pay.
struct elementary_strategy : strategy
{
};

// The result of described(...).
struct described_part : strategy
{
    static constexpr const char* part_name = "described";
};

// The library's strategies that only the pulse asks have a `rule_type`. A caller's strategy that is
// derived from one may do more, so this holds for the very type.
template < class Strategy, class = void > inline constexpr bool is_pulse_rule = false;
template < class Strategy >
inline constexpr bool is_pulse_rule< Strategy, std::void_t< typename Strategy::rule_type > > = std::
    is_same_v< Strategy, typename Strategy::rule_type >;

// Valid if the strategy has no prune_on_leaving of its own.
template < class Strategy >
using inherited_departure_rule
    = std::enable_if_t< std::is_same_v< decltype(&Strategy::template prune_on_leaving< int >),
        bool (strategy::*)(const int&) const noexcept > >;

template < class Options >
void note_unused_pulse_rules(const Options& settings, [[maybe_unused]] budget& limits)
{
    [[maybe_unused]] const auto note = [&](const auto& part)
    {
        using type = std::decay_t< decltype(part) >;
        if constexpr (is_pulse_rule< type >)
            limits.note_unused(part.part_name);
        else if constexpr (std::is_base_of_v< strategy,
                               type > && !is_valid< inherited_departure_rule, type >)
            limits.note_unused("prune_on_leaving", limits.plan().loop != search_loop::buckets);
    };
    std::apply([&](const auto&... parts) { (note(parts), ...); }, detail::parts_of(settings));
}

template < class Options >
inline constexpr unsigned facts_about_parts
    = (count_parts< Options, goal_part > != 0 ? fact::goal : fact::none)
    | (count_parts< Options, distinct_part > != 0 ? fact::distinct : fact::none)
    | (count_parts< Options, described_part > != 0 ? fact::described : fact::none)
    | (count_parts< Options, gap_part > + count_parts< Options, effort > != 0 ? fact::lenient
                                                                              : fact::none)
    | (count_parts< Options, strategy > != 0 ? fact::strategies : fact::none);

// It is defined beside described(...), which every call that goes there has.
template < class Lazy > struct best_first;

template < class Options, class Output > constexpr bool goes_best_first(unsigned facts) noexcept
{
    return choose_plan(facts | facts_about_parts< Options >).loop == search_loop::best_first
        && !is_valid< several_targets, Output >;
}

// Lists the parts of these kinds as unused.
template < class... Kinds, class Options > void note_unused_kinds(const Options&, budget& limits)
{
    (limits.note_unused(name_of_part< Kinds >, count_parts< Options, Kinds > != 0), ...);
}

template < class Model, class Options > constexpr bool description_fits() noexcept
{
    if constexpr (count_parts< Options, described_part > == 0)
        return true;
    else
        return std::decay_t< decltype(detail::part_or< described_part >(
            std::declval< const Options& >(), nullptr)
                                          .description()) >::template check< typename Model::graph,
            typename Model::resources >();
}

// A description bounds one field, so a goal that is seen to name another is a mistake.
template < class Options > void require_same_cost([[maybe_unused]] const Options& settings)
{
    if constexpr (count_parts< Options, described_part > != 0
        && count_parts< Options, goal_part > != 0)
    {
        auto wanted = detail::part_or< goal_part >(settings, nullptr).cost;
        auto bounded
            = detail::part_or< described_part >(settings, nullptr).description().cost.field;
        bool same = true;
        if constexpr (
            std::is_member_object_pointer_v<
                decltype(wanted) > && std::is_same_v< decltype(wanted), decltype(bounded) >)
            same = wanted == bounded;
        if (!same)
            reject("the goal's cost is not the field that described(...) names first");
    }
}

// What a strategy is told before a search.
template < class Model > class search_view
{
public:
    search_view(const Model& model, id target, meter& work)
        : model_(model), source_(model.source_index()), target_(target), work_(work)
    {
    }

    const typename Model::resources& initial() const noexcept { return model_.initial; }
    std::size_t source_index() const noexcept { return source_; }
    std::size_t target_index() const noexcept { return target_; }
    bool proceed(std::size_t work) const { return work_.proceed(work); }

    // For the library's own strategies.
    const Model& model() const noexcept { return model_; }
    meter& work() const noexcept { return work_; }

private:
    const Model& model_;
    id source_, target_;
    meter& work_;
};

// A beam that keeps the pace strictly nearly always finds a path, and a loose one finds cheaper
// paths. Both were set on rosters of a year.
inline constexpr double strict_pace = 1, loose_pace = 0.03;

// Several strategies, asked in turn.
template < class Positions, class... Strategies > struct strategies_in_turn;

template < std::size_t... I, class... Strategies >
struct strategies_in_turn< std::index_sequence< I... >, Strategies... >
{
    static constexpr bool needs_path_marks = (Strategies::needs_path_marks || ...);
    template < class Label >
    static constexpr bool has_bound = (is_valid< bound_call, Strategies, Label > || ...);

    std::tuple< Strategies... > items;

    // `target` is no_id if there are several.
    template < class Model >
    void start([[maybe_unused]] const Model& model, [[maybe_unused]] id target,
        [[maybe_unused]] budget& limits)
    {
        if constexpr (sizeof...(Strategies) != 0)
        {
            meter work(limits);
            const search_view< Model > search(model, target, work);
            (std::get< I >(items).start(search), ...);
        }
    }

    // See walk_bounds::keep_pace.
    void keep_pace(double strictness)
    {
        for_each_description([=](const auto& s) { s.keep_pace(strictness); });
    }

    // Offers them to spend more on their bounds, after a pass that made this many labels.
    void sharpen([[maybe_unused]] std::uint64_t labels, budget& limits)
    {
        meter work(limits);
        [[maybe_unused]] const auto offer = [&](auto& s)
        {
            if constexpr (is_valid< sharpen_call, std::decay_t< decltype(s) > >)
                s.sharpen(labels, [&](std::size_t amount) { return work.proceed(amount); });
        };
        (offer(std::get< I >(items)), ...);
    }

    template < class Visit >
    BOOST_FORCEINLINE void for_each_description([[maybe_unused]] Visit visit)
    {
        [[maybe_unused]] const auto pick = [&]([[maybe_unused]] auto& s) BOOST_SPPRC_INLINED
        {
            if constexpr (std::is_base_of_v< described_part, std::decay_t< decltype(s) > >)
                visit(s);
        };
        (pick(std::get< I >(items)), ...);
    }

    // Throws if a feasible extension has broken a description.
    template < class Model, class Resources >
    BOOST_FORCEINLINE void check_extension([[maybe_unused]] const Model& model,
        [[maybe_unused]] const Resources& from, [[maybe_unused]] const Resources& to,
        [[maybe_unused]] const typename Model::edge& e)
    {
        for_each_description(
            [&](const auto& s) BOOST_SPPRC_INLINED { s.require_kept(model, from, to, e); });
    }

    template < class Label > BOOST_FORCEINLINE bool prune([[maybe_unused]] const Label& label)
    {
        return (std::get< I >(items).prune(label) || ...);
    }
    template < class Label >
    BOOST_FORCEINLINE bool prune_on_leaving([[maybe_unused]] const Label& label)
    {
        return (std::get< I >(items).prune_on_leaving(label) || ...);
    }

    template < class Label > BOOST_FORCEINLINE auto bound([[maybe_unused]] const Label& label)
    {
        using sum = sum_of< decltype(bound_of(std::get< I >(items), label))... >;
        sum highest = bottom< sum >;
        ((highest = is_valid< bound_call, Strategies, Label >
                 ? (std::max)(highest, rounded_down< sum >(bound_of(std::get< I >(items), label)))
                 : highest),
            ...);
        return highest;
    }

private:
    template < class Strategy, class Label >
    BOOST_FORCEINLINE static auto bound_of(
        [[maybe_unused]] Strategy& s, [[maybe_unused]] const Label& label)
    {
        if constexpr (is_valid< bound_call, Strategy, Label >)
            return detail::as_number(s.bound(label));
        else
            return 0;
    }
};

template < class... Strategies >
using strategy_list = strategies_in_turn< std::index_sequence_for< Strategies... >, Strategies... >;

template < class... Strategies >
strategy_list< Strategies... > make_strategy_list(std::tuple< Strategies... > items)
{
    return { std::move(items) };
}

// Null without a warm_start.
template < class Options > warm_state* warm_state_of([[maybe_unused]] const Options& settings)
{
    if constexpr (count_parts< Options, warm_start > != 0)
        return &state_of(detail::part_or< warm_start >(settings, nullptr));
    else
        return nullptr;
}

template < class Part > using is_strategy = std::is_base_of< strategy, Part >;

// Copies of the strategies among a call's options.
template < class Options > auto strategies_of(const Options& settings)
{
    auto list = detail::make_strategy_list(detail::parts_that< is_strategy >(settings));
    list.for_each_description([&](auto& s)
        { s.prepare(detail::warm_state_of(settings), count_parts< Options, gap_part > != 0); });
    return list;
}

} // namespace boost::spprc::detail

#endif

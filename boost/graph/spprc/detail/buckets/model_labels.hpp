// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_MODEL_LABELS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_MODEL_LABELS_HPP

#include <boost/graph/spprc/detail/buckets/label_gates.hpp>
#include <boost/graph/spprc/detail/buckets/label_model.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost::spprc::detail
{

struct model_label
{
    label_model::label* own;
};

// The labels of a label_model that have been settled, by vertex and group. One dominates another if
// it costs no more with its penalties, remembers no more, and the model agrees.
//
// Lanes screen the pairs: the model's own or, if it has none, the two watched resources. A caller
// has not promised that their dominance compares those. But it is always sound to dominate less,
// except at the target.
class model_labels
{
public:
    // A refusal of memory stops the budget.
    model_labels(
        const route_model& routes, const cut_counters* cuts, label_model& model, budget& limits)
        : routes_(routes), cuts_(cuts), model_(model),
          isa_(usable_instruction_set(limits.settings().widest_instruction_set)),
          fronts_(limits.memory()), probe_(model.most_lanes + 5)
    {
        if (const std::size_t count = routes.problem.size() * model.groups;
            fronts_.make_room(count))
            while (fronts_.size() < count)
                fronts_.emplace_back(limits.memory());
    }

    // A `first` for later calls of `covers`, that leaves out what is there now if it can.
    std::size_t count(id v) const noexcept
    {
        return model_.groups == 1 ? fronts_[v].entries.size() : 0;
    }

    // `counters` are those of cuts, and may be null at the target.
    bool dominates(const route_label& a, const cut_counters::word* counters_of_a,
        label_model::label& own_a, const route_label& b, const cut_counters::word* counters_of_b,
        label_model::label& own_b) const
    {
        return (a.memory & ~b.memory) == 0 && a.state.cost <= b.state.cost
            && (cuts_ == nullptr || counters_of_b == nullptr
                || cuts_->is_within(counters_of_a, counters_of_b, b.state.cost - a.state.cost))
            && model_.dominates(own_a, own_b);
    }

    // Looks at the labels from number `first` on.
    BOOST_FORCEINLINE bool covers(id v, std::size_t first, const route_label& question,
        const cut_counters::word* counters, label_model::label& own, std::size_t& work)
    {
        const front& at = front_of(v, own);
        const auto probe = [&]() -> const auto&
        {
            // Ranges of other lengths have other lanes, and are the dominance's to refuse.
            const run_time_layout layout = write_lanes(v, question, own, 1);
            if (BOOST_UNLIKELY(layout.columns != at.lanes.columns.layout().columns))
                model_.dominates(*at.entries[0].own, own);
            return probe_;
        };
        return at.lanes.find(question.state.cost, probe, first, at.entries.size(), isa_, work,
            [&](std::size_t i)
            {
                work += 2;
                return dominates(at.entries[i].value,
                    at.counters.begin() + (at.counters.empty() ? 0 : i * cuts_->words()),
                    *at.entries[i].own, question, counters, own);
            });
    }

    [[nodiscard]] bool add(
        id v, const route_label& l, const cut_counters::word* counters, label_model::label& own)
    {
        front& at = front_of(v, own);
        if (!at.entries.make_room(1)
            || (cuts_ != nullptr && counters != nullptr && !cuts_->append(counters, at.counters)))
            return false;
        const run_time_layout layout = write_lanes(v, l, own, 0);
        if (at.entries.empty())
            at.lanes.columns.clear(layout);
        at.entries.push_back({ l, &own });
        at.lanes.push_back(probe_, l.state.cost);
        return true;
    }

private:
    struct entry
    {
        route_label value;
        label_model::label* own;
    };

    struct front
    {
        buffer< entry > entries;
        settled_lanes< basic_columns< screen_lane, run_time_layout > > lanes;
        buffer< cut_counters::word > counters;

        explicit front(arena& memory) : entries(memory), lanes(memory), counters(memory) { }
    };

    front& front_of(id v, label_model::label& own)
    {
        return fronts_[model_.groups == 1 ? v : v * model_.groups + model_.group_of(own)];
    }

    BOOST_FORCEINLINE run_time_layout write_lanes(
        id v, const route_label& l, label_model::label& own, int leniency)
    {
        const bool is_at_target = v == routes_.problem.target;
        screen_lane* const lanes = probe_.data();
        run_time_layout layout { 2, 2 };
        lanes[0] = lane_of(l.state.cost);
        if (model_.most_lanes != 0)
            layout = model_.write_lanes(own, leniency, lanes + 1);
        else
            for (std::size_t k = 0; k < 2; ++k)
                lanes[k + 1] = is_at_target
                    ? 0
                    : lane_of((std::min)(l.state.used[k], routes_.watched[k].most_counted));
        lanes[layout.columns + 1] = static_cast< screen_lane >(l.memory | l.memory >> 32U);
        return { layout.ordered + 1, layout.columns + 2 };
    }

    const route_model& routes_;
    const cut_counters* cuts_;
    label_model& model_;
    instruction_set isa_;
    buffer< front > fronts_;
    std::vector< screen_lane > probe_;
};

} // namespace boost::spprc::detail

#endif

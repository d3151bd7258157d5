// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_RANKING_PATH_RANKING_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_RANKING_PATH_RANKING_HPP

#include <boost/graph/spprc/detail/call/label_kinds.hpp>
#include <boost/graph/spprc/detail/ranking/distinct_set.hpp>
#include <boost/graph/spprc/detail/ranking/extended_paths.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <deque>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// Lists all feasible paths in the order of their cost, from the labels that a labeling has kept. It
// is the idea of sidetracks (Eppstein, 1998), with dominance in the place of a shortest-path tree.
//
// A sidetrack is a feasible extension of a kept label that was not kept itself, so some kept label
// dominates it and adopts it. Every path either leaves the kept labels by its last edge at the
// earliest, or is a sidetrack and a way on. The same way on from the sidetrack's adopter is
// feasible and costs no more. So the paths form a forest in which no child is cheaper than its
// parent, and each path that is listed offers its children: for each kept label on it, the adopted
// sidetracks with the rest of the path. The work follows the length of the answer, and needs no
// bounds.
//
// `Labels` is a kind of label_kinds.hpp, and `Dominates` compares two of them.
template < class Model, class Labels, class Dominates, class Found > class path_ranking
{
    using label = typename Labels::label;
    using edge = typename Model::edge;
    using vertex = typename Model::vertex;
    using cost_type = typename Found::cost_type;

public:
    // Unless paths `pass_target`, they end where they first reach it.
    path_ranking(const Model& model, Labels& labels, Dominates dominates,
        const extended_paths< vertex, edge >& kept, id target, bool pass_target, Found& found,
        budget& limits)
        : model_(model), labels_(labels), dominates_(dominates), kept_(kept), target_(target),
          pass_target_(pass_target), found_(found), work_(limits)
    {
    }

    // Gives `found` the paths for which `is_valid(last_step)`, until it wants no more
    // or `may_go_on()` is false. Then this is false too.
    template < class IsValid, class MayGoOn > bool run(IsValid is_valid, MayGoOn may_go_on)
    {
        if (kept_.size() == 0 || !list_places())
            return true;
        if (kept_[0].index == target_)
            offer(0, no_id, *label_at(0));
        if (const auto end = places_.find(target_); end != places_.end())
            for_each_arrival(end->second,
                [&](id from, const step& last, label& arrived)
                { offer(from, last, no_id, arrived); });
        while (!waiting_.empty() && !found_.excludes(waiting_[0].cost) && !work_.shared().stopped())
        {
            if (!may_go_on())
                return false;
            std::pop_heap(waiting_.begin(), waiting_.end());
            const candidate next = waiting_.back();
            waiting_.pop_back();
            take(next, is_valid);
            if (!found_.excludes(next.cost))
                offer_children(next);
        }
        return true;
    }

private:
    struct step
    {
        edge along;
        vertex head;
        id index;
    };

    // The rest of a path. Paths share their ends.
    struct link
    {
        step first;
        id next;
    };

    struct candidate
    {
        cost_type cost;
        id base; // the kept label after which the links follow
        id rest;

        bool operator<(const candidate& other) const noexcept { return other.cost < cost; }
    };

    struct sidetrack
    {
        id parent;
        step last;
        label value;
    };

    struct entrance
    {
        id tail;
        step by;
        id next;
    };

    struct place
    {
        id first_node = no_id, first_entrance = no_id;
        bool has_sidetracks = false;
        std::vector< id > orphans; // sidetracks that nobody has adopted
    };

    struct node_state
    {
        id next_at_place;
        std::optional< label >* value; // made on demand
        id first_adopted, last_adopted; // no_id until a listed path has come by
    };

    bool list_places()
    {
        if (!nodes_.try_assign(kept_.size(), { no_id, nullptr, no_id, no_id }))
            return false;
        for (id n = 0; n < kept_.size(); ++n)
            nodes_[n].next_at_place = std::exchange(places_[kept_[n].index].first_node, n);
        places_[target_];
        const id vertex_count = model_.size();
        for (id n = 0; n < kept_.size() && work_.proceed(4); ++n)
            if (nodes_[n].next_at_place == no_id)
                model_.for_each_out_edge(kept_[n].vertex,
                    [&](const edge& e, const vertex& head)
                    {
                        const auto to = places_.find(model_.index(head, vertex_count));
                        if (to == places_.end())
                            return true;
                        if (!entrances_.make_room(1))
                            return false;
                        entrances_.push_back({ kept_[n].index, { e, head, to->first },
                            std::exchange(
                                to->second.first_entrance, static_cast< id >(entrances_.size())) });
                        return work_.proceed(4);
                    });
        return !work_.shared().stopped();
    }

    // Leaves `to` empty if the step is infeasible. A limit ends the loops that call this.
    void extend(std::optional< label >& to, label& from, const step& s)
    {
        to.reset();
        if (!labels_.may_enter(from, s.along, s.index))
            return;
        to.emplace(labels_.child(from, s.along, s.head));
        if (!labels_.extend(*to, from, s.along))
            to.reset();
        static_cast< void >(work_.extended(1, to ? 1 : 0));
    }

    step step_to(id n) const { return { kept_[n].edge, kept_[n].vertex, kept_[n].index }; }

    // Null only if the extension has changed its mind.
    label* label_at(id n)
    {
        for (id up = n; up != no_id && nodes_[up].value == nullptr; up = kept_[up].parent)
            unknown_.push_back(up);
        for (; !unknown_.empty(); unknown_.pop_back())
        {
            const id next = unknown_.back();
            std::optional< label >& value = values_.emplace_back();
            nodes_[next].value = &value;
            charged_.add(sizeof value);
            if (next == 0)
                value.emplace(labels_.first());
            else if (auto& before = *nodes_[kept_[next].parent].value)
                extend(value, *before, step_to(next));
        }
        return *nodes_[n].value ? std::addressof(**nodes_[n].value) : nullptr;
    }

    // Calls `visit(node, step, label)` for each feasible extension of a kept label into a place.
    template < class Visit > void for_each_arrival(const place& at, Visit visit)
    {
        std::optional< label > arrived;
        for (id i = at.first_entrance; i != no_id; i = entrances_[i].next)
            for (id n = places_.at(entrances_[i].tail).first_node; n != no_id;
                 n = nodes_[n].next_at_place)
            {
                if (!work_.proceed())
                    return;
                if (label* const from = label_at(n);
                    from != nullptr && (extend(arrived, *from, entrances_[i].by), arrived))
                    visit(n, entrances_[i].by, *arrived);
            }
    }

    void find_sidetracks(place& at)
    {
        std::unordered_multimap< id, id > by_parent;
        for (id n = at.first_node; n != no_id; n = nodes_[n].next_at_place)
            by_parent.emplace(kept_[n].parent, n);
        for_each_arrival(at,
            [&](id from, const step& last, label& arrived)
            {
                const auto same = by_parent.equal_range(from);
                if (std::any_of(same.first, same.second,
                        [&](const auto& n) { return kept_[n.second].edge == last.along; }))
                    return;
                at.orphans.push_back(to_id(sidetracks_.size(), "labels"));
                sidetracks_.push_back({ from, last, std::move_if_noexcept(arrived) });
                charged_.add(sizeof(sidetrack) + sizeof(id));
            });
    }

    void adopt_sidetracks(id n)
    {
        place& at = places_.at(kept_[n].index);
        if (!std::exchange(at.has_sidetracks, true) && (pass_target_ || kept_[n].index != target_))
            find_sidetracks(at);
        nodes_[n].first_adopted = static_cast< id >(adopted_.size());
        std::size_t left = 0;
        label* const adopter = label_at(n);
        for (const id t : at.orphans)
            if (adopter != nullptr && work_.proceed(2)
                && dominates_(*adopter, sidetracks_[t].value))
                adopted_.push_back(t);
            else
                at.orphans[left++] = t;
        at.orphans.resize(left);
        nodes_[n].last_adopted = static_cast< id >(adopted_.size());
    }

    id add_link(const step& first, id next)
    {
        static_cast< void >(links_.make_room(1)); // a refusal stops the budget
        links_.push_back({ first, next });
        return to_id(links_.size() - 1, "steps of paths");
    }

    void offer(id base, id rest, label& end)
    {
        if (!waiting_.make_room(1))
            return;
        waiting_.push_back({ found_.cost_of(Labels::resources(end)), base, rest });
        std::push_heap(waiting_.begin(), waiting_.end());
    }

    void offer(id base, const step& first, id rest, label& end)
    {
        if (!found_.excludes(found_.cost_of(Labels::resources(end))))
            offer(base, add_link(first, rest), end);
    }

    // The label at the end of the links, or null. It lasts until the next call.
    label* follow(label* reached, id rest)
    {
        std::size_t steps = 0;
        for (; rest != no_id && reached != nullptr && work_.proceed(); rest = links_[rest].next)
        {
            std::optional< label >& next = scratch_[steps++ % 2];
            extend(next, *reached, links_[rest].first);
            reached = next ? std::addressof(*next) : nullptr;
        }
        return work_.proceed() ? reached : nullptr;
    }

    template < class IsValid > void take(const candidate& c, IsValid& is_valid)
    {
        trail_.clear();
        for (id n = c.base; n != no_id; n = kept_[n].parent)
            trail_.push_back({ nullptr, kept_[n].edge, kept_[n].index });
        std::reverse(trail_.begin(), trail_.end());
        for (id l = c.rest; l != no_id; l = links_[l].next)
            trail_.push_back({ nullptr, links_[l].first.along, links_[l].first.index });
        for (std::size_t i = 1; i < trail_.size(); ++i)
            trail_[i].previous = &trail_[i - 1];
        if (label* const end = follow(label_at(c.base), c.rest);
            end != nullptr && is_valid(&trail_.back()))
            found_.add(Labels::resources(*end), &trail_.back());
    }

    void offer_children(const candidate& c)
    {
        for (id n = c.base, rest = c.rest; rest != no_id && work_.proceed(4); n = kept_[n].parent)
        {
            if (nodes_[n].first_adopted == no_id)
                adopt_sidetracks(n);
            for (id i = nodes_[n].first_adopted; i != nodes_[n].last_adopted; ++i)
            {
                sidetrack& t = sidetracks_[adopted_[i]];
                if (label* const end = follow(std::addressof(t.value), rest))
                    offer(t.parent, t.last, rest, *end);
            }
            rest = n == 0 ? no_id : add_link(step_to(n), rest);
        }
    }

    const Model& model_;
    Labels& labels_;
    Dominates dominates_;
    const extended_paths< vertex, edge >& kept_;
    id target_;
    bool pass_target_;
    Found& found_;
    meter work_;
    loan charged_ { work_.memory() };
    std::unordered_map< id, place > places_; // by vertex index
    buffer< entrance > entrances_ { work_.memory() };
    buffer< node_state > nodes_ { work_.memory() };
    std::deque< std::optional< label > > values_;
    std::deque< sidetrack > sidetracks_;
    buffer< id > adopted_ { work_.memory() }, unknown_ { work_.memory() };
    buffer< link > links_ { work_.memory() };
    buffer< candidate > waiting_ { work_.memory() };
    std::array< std::optional< label >, 2 > scratch_;
    std::vector< path_step< edge > > trail_; // of the path that is being listed
};

// Ranks the paths of a model whose labels are its bare containers.
template < class Model, class Kept, class Found >
void rank_plain_paths(const Model& model, const Kept& kept, id target, Found& found, budget& limits)
{
    bare_labels labels(model);
    path_ranking(
        model, labels, [&](auto& a, auto& b) { return static_cast< bool >(model.dominance(a, b)); },
        kept, target, true, found, limits)
        .run([](const auto*) { return true; }, [] { return true; });
}

// Hands a distinct_set to whatever has `deliver(index, front, tree, output)`.
template < class Found, class Passes, class Output >
void deliver_distinct(const Found& found, Passes& passes, id target, Output& output)
{
    typename Found::tree paths;
    found.list(paths);
    passes.deliver(target, paths.front, paths, output);
}

} // namespace boost::spprc::detail

#endif

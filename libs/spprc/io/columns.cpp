// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "columns.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace spprc_io
{

namespace
{

class chooser
{
public:
    column_layout layout;

    chooser(const table& arcs, std::size_t rows, const column_choice& choice)
        : table_(arcs), rows_(rows), choice_(choice)
    {
        for (const column_facts& column : arcs.columns)
        {
            names_.push_back(column.name);
            plain_.push_back(column.plain);
        }
        layout.replenish = find("replenish");
        choose_ends();
        find_direction_column();
        choose_weights();
        choose_opposite_arcs();
        choose_id();
        for (std::size_t i = 0; i < names_.size(); ++i)
            if (is_free(i) && !contains(layout.weights, i) && !contains(layout.reverse_weights, i)
                && !contains(layout.closes, i) && !contains(layout.closes_reverse, i)
                && arcs.columns[i].numbers + arcs.columns[i].texts != 0)
                layout.passed_over.push_back(arcs.label(i));
    }

private:
    static bool contains(const std::vector< std::size_t >& list, std::size_t i)
    {
        return std::find(list.begin(), list.end(), i) != list.end();
    }

    // The column of this very name, in any letter case.
    std::size_t find(const std::string& lower) const
    {
        std::vector< reading > readings;
        for (std::size_t i = 0; i < names_.size(); ++i)
            if (lower_case(names_[i]) == lower)
                readings.push_back({ i });
        return table_.settle(readings, quoted(lower), "Rename one of them").first;
    }

    std::size_t find_plain(const std::string& name) const
    {
        const auto found = std::find(plain_.begin(), plain_.end(), name);
        return found == plain_.end() ? absent : static_cast< std::size_t >(found - plain_.begin());
    }

    void warn(std::size_t i, const std::string& doubt)
    {
        layout.warnings.push_back("column " + quoted(table_.label(i)) + ' ' + doubt);
    }

    bool is_free(std::size_t i) const
    {
        return i != layout.tail && i != layout.head && i != layout.replenish
            && i != layout.direction_column;
    }

    // Before the ends, a column that counts the rows is an index under any name.
    bool is_identifier(std::size_t i, std::size_t first_end) const
    {
        return names_an_identifier(plain_[i])
            || (i < first_end
                && (plain_[i].empty()
                    || (table_.columns[i].counts_rows && !names_a_cost(plain_[i])
                        && (rows_ > 2 || is_among(plain_[i], "x 1 n")))));
    }

    // A name and coordinates would pass for a tail, a head and a cost.
    void refuse_nodes() const
    {
        const auto has = [&](std::string_view names)
        {
            return std::any_of(plain_.begin() + 1, plain_.end(),
                [&](const std::string& name) { return is_among(name, names); });
        };
        const char* const across = "x x_coord xcoord lon lng long longitude";
        const char* const up = "y y_coord ycoord lat latitude";
        if (has(across) && has(up) && !plain_[0].empty() && plain_[0].rfind("unnamed", 0) != 0
            && (is_among(plain_[1], across) || is_among(plain_[1], up)
                || (is_among(plain_[0], "node node_id id stop_id vertex")
                    && !are_twins(plain_[0], plain_[1]))))
            table_.refuse("this is a table of nodes, not of arcs",
                "Give the table of links, or choose its ends with --tail and --head");
    }

    // The first two columns are a reading too, unless they are something else.
    std::vector< reading > possible_ends() const
    {
        std::vector< reading > readings = find_ends(names_);
        const std::size_t first = names_.size() > 3
                && (plain_[0].empty() || plain_[0].rfind("unnamed", 0) == 0)
                && table_.columns[0].counts_rows && !plain_[1].empty()
            ? 1
            : 0;
        const bool may_number_the_links = names_.size() > first + 3
            && !names_a_cost(plain_[first + 2]) && !are_twins(plain_[first], plain_[first + 1])
            && (names_an_identifier(plain_[first]) || plain_[first].empty()
                || (are_twins(plain_[first + 1], plain_[first + 2])
                    && table_.columns[first].counts_rows));
        if (readings.empty())
            refuse_nodes();
        if (!may_number_the_links && !names_a_cost(plain_[first])
            && !names_a_cost(plain_[first + 1])
            && (readings.empty() ? !choice_.tail && !choice_.head
                                 : std::min(readings[0].first, readings[0].second) > first + 1))
            readings.push_back({ first, first + 1, 1 });
        return readings;
    }

    // Whether the query's vertex stands in one of these columns.
    bool holds(const reading& ends, const std::optional< std::string >& vertex) const
    {
        const auto is_it = [wanted = lower_case(trimmed(vertex.value_or("")))](
                               std::string_view cell) { return lower_case(cell) == wanted; };
        return table_.has_cell(ends.first, is_it) || table_.has_cell(ends.second, is_it);
    }

    void choose_ends()
    {
        const char* const remedy = "Choose them with --tail and --head";
        reading ends { 0, 1 };
        if (!(choice_.tail && choice_.head) && table_.vertices == nullptr)
            ends = table_.settle(possible_ends(), "an arc's ends", remedy,
                [&](const reading& r) { return holds(r, choice_.from) && holds(r, choice_.to); });
        if (ends.first == absent)
            table_.refuse("it is not clear which columns hold an arc's ends", remedy);
        layout.tail = choice_.tail ? table_.named(*choice_.tail, "--tail") : ends.first;
        layout.head = choice_.head ? table_.named(*choice_.head, "--head") : ends.second;
        if (layout.tail == layout.head || layout.replenish == layout.tail
            || layout.replenish == layout.head)
            table_.refuse("the tail and the head need columns of their own", remedy);
    }

    // The column with the same weight for the opposite arc, such as reverse_cost_s for cost_s.
    std::size_t reverse_of(std::size_t i) const
    {
        const std::string& name = plain_[i];
        for (const std::string& other : { "reverse_" + name, name + "_reverse", "rev_" + name,
                 name + "_rev", name == "cost" ? "rcost" : "reverse" + name })
            if (const std::size_t j = find_plain(other); j != absent && is_free(i) && is_free(j)
                && !name.empty() && (table_.columns[j].numbers != 0 || names_a_cost(name)))
                return j;
        return absent;
    }

    bool is_reverse(std::size_t j) const
    {
        if (plain_[j].find("rev") == std::string::npos && plain_[j] != "rcost")
            return false;
        for (std::size_t i = 0; i < names_.size(); ++i)
            if (reverse_of(i) == j)
                return true;
        return false;
    }

    bool is_named_by_user(std::size_t i) const
    {
        return (choice_.cost && table_.named(*choice_.cost, "--cost") == i)
            || std::any_of(choice_.resources.begin(), choice_.resources.end(),
                [&](const std::string& name) { return table_.named(name, "--limit") == i; });
    }

    void find_direction_column()
    {
        std::vector< std::size_t > columns;
        for (std::size_t i = 0; i < names_.size(); ++i)
            if (is_free(i) && !table_.columns[i].flags.empty() && !is_named_by_user(i))
                columns.push_back(i);
        std::stable_sort(columns.begin(), columns.end(),
            [&](std::size_t a, std::size_t b)
            { return direction_rank(plain_[a]) < direction_rank(plain_[b]); });
        for (const std::size_t i : columns)
        {
            layout.spelling = find_spelling(plain_[i], table_.columns[i].flags);
            if (layout.spelling != nullptr)
            {
                layout.direction_column = i;
                return;
            }
            if (may_mean_both_ways(plain_[i], table_.columns[i].flags) && !choice_.is_two_way)
                warn(i,
                    "may say which way each row goes, but its values are not understood, so it "
                    "is not obeyed; a column 'directed' with true or false would be");
        }
    }

    void choose_id()
    {
        const auto is_id = [&](std::size_t i, bool is_strict)
        {
            return is_free(i) && !contains(layout.weights, i) && names_an_identifier(plain_[i])
                && plain_[i].rfind("unnamed", 0) != 0
                && (!is_strict || is_among(plain_[i], "id gid link_id edge_id arc_id"));
        };
        for (const bool is_strict : { true, false })
            for (std::size_t i = 0; i < names_.size() && layout.id == absent; ++i)
                if (is_id(i, is_strict))
                    layout.id = i;
    }

    bool is_text(std::size_t i) const
    {
        const column_facts& c = table_.columns[i];
        return c.numbers == 0 || c.numbers < c.texts
            || (c.texts != 0 && names_an_attribute(plain_[i]));
    }

    // The columns that hold weights, as far as the file itself shows.
    std::vector< std::size_t > find_candidates()
    {
        const std::size_t first_end = std::min(layout.tail, layout.head);
        for (std::size_t i = 0; i < names_.size(); ++i)
            is_export_ = is_export_
                || (is_free(i)
                    && (names_an_identifier(plain_[i]) || is_reverse(i)
                        || (table_.columns[i].texts != 0 && is_text(i))));
        std::vector< std::size_t > found;
        for (std::size_t i = 0; i < names_.size(); ++i)
        {
            const bool is_flags = !table_.columns[i].flags.empty()
                && find_spelling(plain_[i], table_.columns[i].flags) != nullptr;
            const bool has_gaps = table_.columns[i].numbers != rows_;
            const bool is_needless = (choice_.cost || choice_.is_unordered || is_export_)
                && (names_an_attribute(plain_[i]) || (has_gaps && !names_a_cost(plain_[i])));
            // A cost such as "5 km" is a fault to report, and no text to pass over.
            const bool is_missing = table_.columns[i].numbers + table_.columns[i].texts == 0
                && names_a_cost(plain_[i]) && !is_export_ && !choice_.cost;
            const bool is_words = is_text(i) && !is_missing
                && (choice_.cost || !names_a_cost(plain_[i]) || names_an_attribute(plain_[i])
                    || (find_plain("cost") != absent && plain_[i] != "cost"));
            if (is_free(i) && !is_identifier(i, first_end) && !is_reverse(i) && !is_words
                && !table_.columns[i].is_cosmetic && !is_flags
                && !(is_needless && !(choice_.is_unordered && plain_[i] == "label" && !has_gaps)))
                found.push_back(i);
        }
        return found;
    }

    // Without a column named cost, it is the first weight, unless the order of the columns is no
    // choice of the table's author.
    std::size_t default_cost(const std::vector< std::size_t >& candidates) const
    {
        std::vector< reading > readings;
        for (std::size_t i = 0; i < names_.size(); ++i)
            if (is_free(i) && plain_[i] == "cost")
                readings.push_back({ i, absent, lower_case(names_[i]) == "cost" ? 0 : 1 });
        for (const std::size_t i : candidates)
            if (choice_.is_unordered && lower_case(names_[i]) == "weight")
                readings.push_back({ i, absent, 2 });
            else if (i == candidates[0]
                || (!choice_.are_scenarios
                    && (choice_.is_unordered
                        || (is_export_ && names_a_cost(plain_[i])
                            && !names_a_cost(plain_[candidates[0]])))))
                readings.push_back({ i, absent, 3 });
        if (readings.empty())
            table_.refuse("no column holds a cost", "Choose one with --cost");
        return table_
            .settle(readings, "it is not clear which column is the cost: it",
                "Choose it with --cost, and the resources with --limit NAME=X")
            .first;
    }

    std::size_t choose_cost(const std::vector< std::size_t >& candidates)
    {
        if (choice_.cost)
            return table_.named(*choice_.cost, "--cost");
        const std::size_t cost = default_cost(candidates);
        const column_facts& facts = table_.columns[cost];
        const auto is_a_cost = [this](std::size_t i) { return names_a_cost(plain_[i]); };
        if (choice_.are_scenarios)
            return cost;
        if (facts.is_constant && rows_ > 1)
            warn(cost, "is taken as the cost, but is the same in every row; see --cost");
        else if (!is_a_cost(cost)
            && (names_a_coordinate(facts.plain) || names_an_attribute(facts.plain)
                || (facts.counts_rows && rows_ > 2)
                || std::any_of(candidates.begin(), candidates.end(), is_a_cost)))
            warn(cost, "is taken as the cost, but does not look like it; see --cost");
        return cost;
    }

    void choose_weights()
    {
        const std::vector< std::size_t > candidates = find_candidates();
        auto& weights = layout.weights;
        weights = { choose_cost(candidates) };
        for (const std::string& name : choice_.resources)
            weights.push_back(table_.named(name, "--limit"));
        if (choice_.resources.empty() && !choice_.reads_only_named)
            std::copy_if(candidates.begin(), candidates.end(), std::back_inserter(weights),
                [cost = weights[0]](std::size_t i) { return i != cost; });
        if (choice_.needs_clock)
        {
            std::vector< reading > clocks;
            for (const std::size_t i : candidates)
                if (names_a_clock(plain_[i]) || (candidates.size() == 2 && i != weights[0]))
                    clocks.push_back({ i, absent, names_a_clock(plain_[i]) ? 0 : 1 });
            const std::string unclear
                = "it is not clear which column is the travel time for --windows";
            const std::size_t clock = choice_.clock
                ? table_.named(*choice_.clock, "--clock")
                : table_.settle(clocks, unclear + ": it", "Choose it with --clock").first;
            if (clock == absent)
                table_.refuse(unclear, "Choose it with --clock");
            layout.clock = static_cast< std::size_t >(
                std::find(weights.begin() + 1, weights.end(), clock) - weights.begin());
            if (layout.clock == weights.size())
                weights.push_back(clock);
        }
        for (const std::size_t i : weights)
            if (i == layout.tail || i == layout.head)
                table_.refuse(quoted(table_.label(i)) + " holds vertices, so it is no weight",
                    "See --tail, --head and --cost");
    }

    void choose_opposite_arcs()
    {
        const std::size_t cost = layout.weights[0];
        for (const std::size_t i : layout.weights)
            layout.reverse_weights.push_back(reverse_of(i) == absent ? i : reverse_of(i));
        bool has_pairs = false;
        for (std::size_t i = 0; i < names_.size() && !is_reverse(cost); ++i)
        {
            // pgRouting's are cost and cost_s. The first such pair closes arcs whatever is sought.
            const bool is_a_cost = plain_[i] == "cost"
                || (plain_[i].rfind("cost_", 0) == 0 && find_plain("cost") == absent && !has_pairs);
            if ((!is_a_cost && !contains(layout.weights, i)) || reverse_of(i) == absent)
                continue;
            has_pairs = true;
            if (plain_[reverse_of(i)] == "rcost")
                warn(reverse_of(i),
                    "is taken as the cost of the opposite arc, as in pgRouting; if it is not, "
                    "rename it");
            if ((is_a_cost || i == cost) && choice_.negative_is_closed.value_or(true))
            {
                layout.closes.push_back(i);
                layout.closes_reverse.push_back(reverse_of(i));
            }
        }
        if (!layout.closes.empty() || choice_.is_two_way)
            layout.spelling = nullptr;
        if (has_pairs || choice_.is_two_way)
            layout.common_direction = direction::both;
        if (!has_pairs)
            choose_negative_costs();
        for (std::size_t i = 0; i < names_.size(); ++i)
            if (layout.common_direction == direction::forward && layout.spelling == nullptr
                && plain_[i].rfind("reverse_", 0) == 0 && table_.columns[i].numbers != 0
                && !is_named_by_user(i))
                warn(i,
                    "suggests that rows go both ways, but each is read as one arc; see "
                    "--two-way");
    }

    void choose_negative_costs()
    {
        const std::size_t cost = layout.weights[0];
        const column_facts& costs = table_.columns[cost];
        const bool may_be_pgrouting = plain_[cost] == "cost" && plain_[layout.tail] == "source"
            && (find_plain("id") != absent || find_plain("gid") != absent);
        if (!choice_.negative_is_closed && may_be_pgrouting && costs.has_minus_one
            && !costs.has_other_negatives)
            table_.refuse("a cost of -1 closes an arc in pgRouting, and is a gain elsewhere",
                "Say which with --negative closed or --negative cost");
        if (choice_.negative_is_closed.value_or(false))
            layout.closes = layout.closes_reverse = { cost };
    }

    const table& table_;
    std::size_t rows_;
    const column_choice& choice_;
    std::vector< std::string > names_, plain_;
    bool is_export_
        = false; // it has identifiers or text, so its author did not order it for this program
};

} // namespace

column_layout choose_columns(const table& arcs, std::size_t rows, const column_choice& choice)
{
    return chooser(arcs, rows, choice).layout;
}

} // namespace spprc_io

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "columns.hpp"
#include "column_names.hpp"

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

constexpr std::size_t absent = column_layout::absent;

class chooser
{
public:
    column_layout layout;

    chooser(const text& source, const table_facts& table, const column_choice& choice)
        : source_(source), table_(table), choice_(choice)
    {
        for (const column_facts& column : table.columns)
        {
            const std::string lower = lower_case(column.name);
            if (is_among(lower, "tail head cost replenish") && find(lower) != absent)
                source.fail(table.header_line, "two columns are named " + quoted(column.name));
            names_.push_back(column.name);
            plain_.push_back(plain_name(column.name));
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
                && table.columns[i].numbers + table.columns[i].texts != 0)
                layout.passed_over.push_back(label(i));
    }

private:
    static bool contains(const std::vector< std::size_t >& list, std::size_t i)
    {
        return std::find(list.begin(), list.end(), i) != list.end();
    }

    std::string label(std::size_t i) const
    {
        return names_[i].empty() ? "column " + std::to_string(i + 1) : names_[i];
    }

    [[noreturn]] void refuse(const std::string& cause, const std::string& remedy) const
    {
        std::string list;
        for (std::size_t i = 0; i < std::min< std::size_t >(names_.size(), 40); ++i)
            list += (i == 0 ? "" : ", ") + quoted(label(i));
        source_.fail(table_.header_line,
            cause + "; the columns are " + list + (names_.size() > 40 ? " and more" : "") + ". "
                + remedy);
    }

    std::size_t find(const std::string& lower) const
    {
        const auto found = std::find_if(names_.begin(), names_.end(),
            [&](const std::string& name) { return lower_case(name) == lower; });
        return found == names_.end() ? absent : static_cast< std::size_t >(found - names_.begin());
    }

    std::size_t find_plain(const std::string& name) const
    {
        const auto found = std::find(plain_.begin(), plain_.end(), name);
        return found == plain_.end() ? absent : static_cast< std::size_t >(found - plain_.begin());
    }

    // The column that the user means: by its very name, a looser spelling, or its number.
    std::size_t named(const std::string& given, const char* option) const
    {
        const std::string name(trimmed(given));
        for (const auto& [list, wanted] :
            { std::pair(&names_, name), { &plain_, plain_name(name) } })
        {
            const auto matches
                = wanted.empty() ? 0 : std::count(list->begin(), list->end(), wanted);
            if (matches > 1)
                refuse("several columns are named " + quoted(name),
                    std::string("Give ") + option + " a column's number");
            if (matches == 1)
                return static_cast< std::size_t >(
                    std::find(list->begin(), list->end(), wanted) - list->begin());
        }
        if (const double number = to_number(name).value_or(0); number >= 1
            && number <= static_cast< double >(names_.size()) && number == std::floor(number))
            return static_cast< std::size_t >(number) - 1;
        refuse("there is no column " + quoted(name), std::string("Give one of them to ") + option);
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
                        && (table_.rows > 2 || is_among(plain_[i], "x 1 n")))));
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
            refuse("this is a table of nodes, not of arcs",
                "Give the table of links, or choose its ends with --tail and --head");
    }

    void choose_ends()
    {
        auto ends = find_ends(names_);
        if (ends && !ends->is_certain && std::min(ends->tail, ends->head) >= 2
            && !is_identifier(0, 0) && !plain_[0].empty() && !names_a_cost(plain_[0])
            && !names_a_cost(plain_[1]))
            ends.reset();
        if (!ends && !(choice_.tail && choice_.head))
        {
            refuse_nodes();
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
            if (choice_.tail || choice_.head || may_number_the_links || names_a_cost(plain_[first])
                || (names_.size() > 1 && names_a_cost(plain_[first + 1])))
                refuse("it is not clear which columns hold an arc's ends",
                    "Choose them with --tail and --head");
            ends = { first, first + 1, false };
        }
        layout.tail = choice_.tail ? named(*choice_.tail, "--tail") : ends->tail;
        layout.head = choice_.head ? named(*choice_.head, "--head") : ends->head;
        if (layout.tail == layout.head || layout.replenish == layout.tail
            || layout.replenish == layout.head)
            refuse("the tail and the head need columns of their own",
                "Choose them with --tail and --head");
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
        return (choice_.cost && named(*choice_.cost, "--cost") == i)
            || std::any_of(choice_.resources.begin(), choice_.resources.end(),
                [&](const std::string& name) { return named(name, "--limit") == i; });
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
                layout.warnings.push_back("column " + quoted(names_[i])
                    + " may say which way each row goes, but its values are not understood, so it "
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
            const bool has_gaps = table_.columns[i].numbers != table_.rows;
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

    std::size_t choose_cost(const std::vector< std::size_t >& candidates) const
    {
        if (choice_.cost)
            return named(*choice_.cost, "--cost");
        for (const std::size_t i : { find("cost"), find_plain("cost") })
            if (i != absent && is_free(i))
                return i;
        if (candidates.empty())
            refuse("no column holds a cost", "Choose one with --cost");
        if (choice_.is_unordered && contains(candidates, find("weight")))
            return find("weight");
        const bool has_rival = std::any_of(candidates.begin() + 1, candidates.end(),
            [&](std::size_t i)
            {
                return choice_.is_unordered
                    || (is_export_ && names_a_cost(plain_[i])
                        && !names_a_cost(plain_[candidates[0]]));
            });
        if (has_rival && !choice_.are_scenarios)
            refuse("it is not clear which column is the cost",
                "Choose it with --cost, and the resources with --limit NAME=X");
        return candidates[0];
    }

    void choose_weights()
    {
        const std::vector< std::size_t > candidates = find_candidates();
        auto& weights = layout.weights;
        weights = { choose_cost(candidates) };
        for (const std::string& name : choice_.resources)
            weights.push_back(named(name, "--limit"));
        if (choice_.resources.empty() && !choice_.reads_only_named)
            std::copy_if(candidates.begin(), candidates.end(), std::back_inserter(weights),
                [cost = weights[0]](std::size_t i) { return i != cost; });
        if (choice_.needs_clock)
        {
            std::vector< std::size_t > clocks;
            std::copy_if(candidates.begin(), candidates.end(), std::back_inserter(clocks),
                [&](std::size_t i) { return names_a_clock(plain_[i]); });
            if (clocks.empty() && candidates.size() == 2 && weights.size() == 2)
                clocks = { weights[1] };
            if (!choice_.clock && clocks.size() != 1)
                refuse("it is not clear which column is the travel time for --windows",
                    "Choose it with --clock");
            const std::size_t clock = choice_.clock ? named(*choice_.clock, "--clock") : clocks[0];
            layout.clock = static_cast< std::size_t >(
                std::find(weights.begin() + 1, weights.end(), clock) - weights.begin());
            if (layout.clock == weights.size())
                weights.push_back(clock);
        }
        for (const std::size_t i : weights)
            if (i == layout.tail || i == layout.head)
                refuse(quoted(label(i)) + " holds vertices, so it is no weight",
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
                layout.warnings.push_back("column " + quoted(names_[i])
                    + " suggests that rows go both ways, but each is read as one arc; see "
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
            refuse("a cost of -1 closes an arc in pgRouting, and is a gain elsewhere",
                "Say which with --negative closed or --negative cost");
        if (choice_.negative_is_closed.value_or(false))
            layout.closes = layout.closes_reverse = { cost };
    }

    const text& source_;
    const table_facts& table_;
    const column_choice& choice_;
    std::vector< std::string > names_, plain_;
    bool is_export_
        = false; // it has identifiers or text, so its author did not order it for this program
};

} // namespace

column_layout choose_columns(
    const text& source, const table_facts& table, const column_choice& choice)
{
    return chooser(source, table, choice).layout;
}

} // namespace spprc_io

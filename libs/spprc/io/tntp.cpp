// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The network files of Transportation Networks for Research: <TAGS>, comments after ~, and a link
// on each line up to a semicolon. The last comment that names the ends of a link is the header.

#include "column_names.hpp"
#include "network.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace spprc_io
{
namespace
{

// In their usual order, each with its other spellings.
constexpr std::array< std::pair< const char*, const char* >, 10 > usual_columns { {
    { "init_node", "init initnode tail tail_node from from_node fromnode source a_node anode" },
    { "term_node", "term termnode head head_node to to_node tonode target b_node bnode" },
    { "capacity", "" },
    { "length", "" },
    { "free_flow_time", "fftt fft ftime ff_time freeflowtime freeflow_time free_flow_travel_time" },
    { "b", "" },
    { "power", "" },
    { "speed", "speed_limit" },
    { "toll", "" },
    { "link_type", "type" },
} };

// Empty if it is none of them.
std::string usual_name(std::string_view given)
{
    const std::string name = plain_name(given);
    for (const auto& [usual, others] : usual_columns)
        if (name == usual || (!name.empty() && is_among(name, others)))
            return usual;
    return {};
}

void split(
    std::string_view line, std::string_view separators, std::vector< std::string_view >& cells)
{
    cells.clear();
    for (line = line.substr(0, line.find(';')); !line.empty();)
    {
        const std::size_t end = std::min(line.find_first_of(separators), line.size());
        if (const std::string_view cell = trimmed(line.substr(0, end)); !cell.empty())
            cells.push_back(cell);
        line.remove_prefix(std::min(end + 1, line.size()));
    }
}

// Among spaces, only the usual names can be known to have several words.
std::vector< std::string > names_among_spaces(std::string_view line)
{
    std::string bare;
    std::size_t depth = 0;
    for (const char c : line)
    {
        depth += c == '(' || c == '[' ? 1 : 0;
        bare += depth == 0 ? c : ' ';
        depth -= depth != 0 && (c == ')' || c == ']') ? 1 : 0;
    }
    std::vector< std::string_view > words;
    split(bare, " \t", words);
    std::vector< std::string > names;
    for (std::size_t i = 0, longest = 1; i < words.size(); i += std::exchange(longest, 1))
    {
        std::string phrase(words[i]);
        names.push_back(phrase);
        for (std::size_t n = 2; n <= 4 && i + n <= words.size(); ++n)
            if (!usual_name(phrase.append("_").append(words[i + n - 1])).empty())
            {
                names.back() = phrase;
                longest = n;
            }
    }
    return names;
}

std::vector< std::string > names_in(std::string_view header, std::size_t width)
{
    std::vector< std::string_view > cells;
    split(header, "\t", cells);
    std::vector< std::string > names(cells.begin(), cells.end());
    if (names.size() < width || names.size() < 3)
        names = names_among_spaces(header);
    for (std::string& name : names)
        if (!usual_name(name).empty())
            name = usual_name(name);
    return names;
}

class tntp_reader
{
public:
    explicit tntp_reader(const text& source) : source_(source)
    {
        std::vector< std::string_view > cells;
        std::optional< std::size_t > promised;
        scanner in(source);
        while (in.next_line())
        {
            const std::string_view whole = in.rest_of_line();
            const std::string_view line = trimmed(whole.substr(0, whole.find('~')));
            const std::string start = lower_case(line.substr(0, 20));
            if (start.rfind("<total od flow>", 0) == 0 || start.rfind("origin", 0) == 0)
                in.fail("this is a TNTP table of trips; give the network, whose name ends in "
                        "_net.tntp");
            if (start.rfind("<first thru node>", 0) == 0)
                first_through_ = value_of(line, in);
            else if (start.rfind("<number of links>", 0) == 0 && line.back() != '>')
                promised = static_cast< std::size_t >(std::clamp(value_of(line, in), 0.0, 1e15));
            else if (const std::string_view names = line.empty() ? whole.substr(1) : line;
                     links_.empty() && is_tntp_header(names))
            {
                header_ = names;
                table_.header_line = in.line();
            }
            else if (split(line, " \t", cells); !cells.empty() && line[0] != '<')
            {
                links_.emplace_back(line, in.line());
                width_ = std::max(width_, cells.size());
            }
        }
        if (links_.empty())
            in.fail("the file has no links");
        if (promised.value_or(links_.size()) != links_.size())
            in.fail("the header promises " + std::to_string(*promised) + " arcs, but the file has "
                + std::to_string(links_.size()));
    }

    network read(column_choice choice)
    {
        name_columns();
        for (std::string& name : choice.resources)
            name = as_in_table(name);
        if (choice.cost)
            choice.cost = as_in_table(*choice.cost);
        for (const char* name : { "free_flow_time", "cost", "time", "length" })
            if (!choice.cost && has_column(name))
                choice.cost = name;
        choice.reads_only_named = true;
        table_.separator = '\t';
        table_.for_each_row = [&](const table::row_visitor& visit)
        {
            std::vector< std::string_view > cells;
            for (const auto& [link, line] : links_)
            {
                split(link, " \t", cells);
                visit({ cells, line });
            }
        };
        network net = read_arcs(table_, choice);
        for (const std::string& name : net.names)
            net.is_zone.push_back(first_through_ > 1 && to_number(name) < first_through_);
        return net;
    }

private:
    static double value_of(std::string_view tagged, const scanner& in)
    {
        const std::size_t end = tagged.find('>') + 1;
        std::vector< std::string_view > words;
        split(tagged.substr(end), " \t", words);
        const auto value = words.empty() ? 1.0 : to_number(words[0]);
        if (!value)
            in.fail(
                escaped(tagged.substr(0, end)) + " should be a number, not " + quoted(words[0]));
        return *value;
    }

    bool has_column(const std::string& name) const
    {
        return std::any_of(table_.columns.begin(), table_.columns.end(),
            [&](const column_facts& column) { return plain_name(column.name) == name; });
    }

    std::string as_in_table(const std::string& name) const
    {
        return !usual_name(name).empty() && has_column(usual_name(name)) ? usual_name(name) : name;
    }

    void name_columns()
    {
        std::vector< std::string > names = names_in(header_, width_);
        std::size_t usual = 0;
        while (usual < std::min(names.size(), usual_columns.size())
            && names[usual] == usual_columns[usual].first)
            ++usual;
        if (names.size() > width_ && usual < std::min< std::size_t >(width_, 5))
            source_.fail(table_.header_line,
                "the header has " + std::to_string(names.size()) + " names, but a link has "
                    + std::to_string(width_) + " numbers; put tabs between the names");
        // Surplus words may belong to any name after the usual ones.
        if (names.size() > width_)
            names.resize(std::min(usual, width_));
        const bool is_usual = names_in(header_, width_).size() == usual;
        for (std::size_t i = 0; i < width_; ++i)
            table_.columns.push_back({ i < names.size()    ? names[i]
                    : is_usual && i < usual_columns.size() ? usual_columns[i].first
                                                           : "column_" + std::to_string(i + 1) });
    }

    const text& source_;
    std::string_view header_;
    std::vector< std::pair< std::string_view, std::size_t > > links_; // each with its line
    std::size_t width_ = 0;
    double first_through_ = 1;
    table table_ { source_ };
};

} // namespace

bool is_tntp_header(std::string_view line)
{
    if (line.find_first_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ") == line.npos)
        return false;
    std::vector< std::string > names = names_in(line, 3);
    if (names.size() > 3 && names_an_identifier(plain_name(names[0])))
        names.erase(names.begin());
    return names.size() >= 3
        && ((names[0] == "init_node" && names[1] == "term_node")
            || (names[1] == "init_node" && names[0] == "term_node"));
}

network read_tntp(const text& source, column_choice choice)
{
    return tntp_reader(source).read(std::move(choice));
}

} // namespace spprc_io

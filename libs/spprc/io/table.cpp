// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "table.hpp"

#include <algorithm>
#include <cmath>

namespace spprc_io
{

std::string table::label(std::size_t i) const
{
    return columns[i].name.empty() ? "column " + std::to_string(i + 1) : columns[i].name;
}

void table::refuse(const std::string& cause, const std::string& remedy) const
{
    std::string list;
    for (std::size_t i = 0; i < std::min< std::size_t >(columns.size(), 40); ++i)
        list += (i == 0 ? "" : ", ") + quoted(label(i));
    source.fail(header_line,
        cause + "; the columns are " + list + (columns.size() > 40 ? " and more" : "") + ". "
            + remedy);
}

std::size_t table::named(const std::string& given, const std::string& option) const
{
    const std::string name(trimmed(given));
    std::vector< reading > readings;
    for (std::size_t i = 0; i < columns.size(); ++i)
        if (columns[i].name == name)
            readings.push_back({ i });
        else if (!columns[i].plain.empty() && columns[i].plain == plain_name(name))
            readings.push_back({ i, absent, 1 });
        else if (to_number(name) == i + 1)
            readings.push_back({ i, absent, 2 });
    if (readings.empty())
        refuse("there is no column " + quoted(name), "Give one of them to " + option);
    return settle(readings, quoted(name), "Give " + option + " a column's number").first;
}

bool table::has_cell(std::size_t column, const std::function< bool(std::string_view) >& test) const
{
    bool found = false;
    for_each_row([&](const table_row& row) { found = found || test(row[column]); });
    return found;
}

std::vector< reading > table::columns_where(
    const std::function< bool(const std::string&) >& test, int doubt) const
{
    std::vector< reading > readings;
    for (std::size_t i = 0; i < columns.size(); ++i)
        if (test(columns[i].plain))
            readings.push_back({ i, absent, doubt });
    return readings;
}

reading table::settle(std::vector< reading > readings, const std::string& what,
    const std::string& remedy, const std::function< bool(const reading&) >& fit) const
{
    if (readings.empty())
        return {};
    std::stable_sort(readings.begin(), readings.end(),
        [](const reading& a, const reading& b) { return a.doubt < b.doubt; });
    // Each test is a pass over the rows, and a few rivals are enough for a refusal.
    while (readings.back().doubt != readings[0].doubt || readings.size() > 16)
        readings.pop_back();
    if (readings.size() > 1 && fit)
        if (const auto unfit = std::stable_partition(readings.begin(), readings.end(), fit);
            unfit != readings.begin())
            readings.erase(unfit, readings.end());

    bool differ = false;
    std::string list;
    for (const reading& r : readings)
    {
        list += (list.empty() ? "" : ", or ") + quoted(label(r.first))
            + (r.second == absent ? "" : " and " + quoted(label(r.second)));
        if (&r != readings.data())
            for_each_row(
                [&](const table_row& row)
                {
                    differ = differ || row[r.first] != row[readings[0].first]
                        || row[r.second] != row[readings[0].second];
                });
    }
    if (differ)
        refuse(what + " could be " + list, remedy);
    return readings[0];
}

} // namespace spprc_io

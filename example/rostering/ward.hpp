// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// An instance of the shift scheduling benchmark of Curtois and Qu (2014), and its rules.

#ifndef SPPRC_EXAMPLE_ROSTERING_WARD_HPP
#define SPPRC_EXAMPLE_ROSTERING_WARD_HPP

#include <algorithm>
#include <cstddef>
#include <istream>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace rostering
{

// What one employee does on each day: a shift's number, where shift 0 is a day off.
using line = std::vector< std::size_t >;

struct shift
{
    std::string name;
    int minutes = 0;
    std::vector< bool > bars; // by shift: it may not come on the next day
};

struct employee
{
    std::string name;
    std::vector< int > most_shifts; // of each kind
    int most_minutes = 0, least_minutes = 0;
    int longest_work = 0, shortest_work = 0, shortest_rest = 0; // days in a row
    int most_weekends = 0;
    std::vector< bool > is_on_leave; // by day
    std::vector< std::vector< int > > displeasure; // by day and shift, from the requests
};

struct demand
{
    int staff = 0, cost_of_lack = 0, cost_of_excess = 0;
};

// Day 0 is a Monday.
struct ward
{
    std::size_t days = 0;
    std::vector< shift > shifts { { ".", 0, {} } };
    std::vector< employee > staff;
    std::vector< std::vector< demand > > demands; // by day and shift

    explicit ward(std::istream& in)
    {
        std::map< std::string, std::vector< fields > > sections;
        std::string section;
        for (std::string text; std::getline(in, text);)
        {
            text.erase(text.find_last_not_of(" \r") + 1);
            if (text.compare(0, 8, "SECTION_") == 0)
                section = text.substr(8);
            else if (!text.empty() && text[0] != '#')
                sections[section].push_back(cut(text, ','));
        }
        if (sections["HORIZON"].empty() || sections["STAFF"].empty())
            throw std::runtime_error("a roster's file needs SECTION_HORIZON and SECTION_STAFF");
        days = static_cast< std::size_t >(number(sections["HORIZON"][0], 0));
        read_shifts(sections["SHIFTS"]);
        for (const fields& row : sections["STAFF"])
            read_employee(row);
        for (const fields& row : sections["DAYS_OFF"])
            for (std::size_t i = 1; i < row.size(); ++i)
                staff[find(staff, row[0])].is_on_leave[day(row, i)] = true;
        for (const fields& row : sections["SHIFT_ON_REQUESTS"])
            read_request(row, true);
        for (const fields& row : sections["SHIFT_OFF_REQUESTS"])
            read_request(row, false);
        demands.assign(days, std::vector< demand >(shifts.size()));
        for (const fields& row : sections["COVER"])
        {
            const demand wanted { number(row, 2), number(row, 3), number(row, 4) };
            demands[day(row, 0)][find(shifts, row[1])] = wanted;
        }
    }

    // A stretch of work or rest at either end of the horizon may be short.
    bool allows(const employee& e, const line& l) const
    {
        int minutes = 0;
        int weekends = 0;
        std::size_t began = 0;
        for (std::size_t d = 0; d < days; ++d)
        {
            minutes += shifts[l[d]].minutes;
            weekends += d % 7 == 5 && (l[d] != 0 || (d + 1 < days && l[d + 1] != 0)) ? 1 : 0;
            const int length = static_cast< int >(d + 1 - began);
            if (l[d] != 0 && (e.is_on_leave[d] || length > e.longest_work))
                return false;
            if (d + 1 == days)
                break;
            if (shifts[l[d]].bars[l[d + 1]])
                return false;
            if ((l[d] == 0) == (l[d + 1] == 0))
                continue;
            if (began != 0 && length < (l[d] == 0 ? e.shortest_rest : e.shortest_work))
                return false;
            began = d + 1;
        }
        for (std::size_t s = 1; s < shifts.size(); ++s)
            if (std::count(l.begin(), l.end(), s) > e.most_shifts[s])
                return false;
        return e.least_minutes <= minutes && minutes <= e.most_minutes
            && weekends <= e.most_weekends;
    }

    int cost_of(const employee& e, const line& l) const
    {
        int cost = 0;
        for (std::size_t d = 0; d < days; ++d)
            cost += e.displeasure[d][l[d]];
        return cost;
    }

    // A roster has a line for each employee.
    int cost_of(const std::vector< line >& roster) const
    {
        int cost = 0;
        for (std::size_t who = 0; who < staff.size(); ++who)
            cost += cost_of(staff[who], roster[who]);
        for (std::size_t d = 0; d < days; ++d)
            for (std::size_t s = 1; s < shifts.size(); ++s)
            {
                const demand& wanted = demands[d][s];
                int lack = wanted.staff;
                for (const line& l : roster)
                    lack -= l[d] == s ? 1 : 0;
                cost += lack > 0 ? lack * wanted.cost_of_lack : -lack * wanted.cost_of_excess;
            }
        return cost;
    }

private:
    using fields = std::vector< std::string >;

    static fields cut(const std::string& text, char separator)
    {
        fields found;
        std::istringstream in(text);
        for (std::string field; std::getline(in, field, separator);)
            found.push_back(field);
        return found;
    }

    static int number(const fields& row, std::size_t i)
    {
        int value = -1;
        std::istringstream in(i < row.size() ? row[i] : "");
        if (!(in >> value) || !in.eof() || value < 0)
            throw std::runtime_error("field " + std::to_string(i + 1)
                + " of the line that begins with \"" + (row.empty() ? "" : row[0])
                + "\" should be a whole number");
        return value;
    }

    std::size_t day(const fields& row, std::size_t i) const
    {
        const auto d = static_cast< std::size_t >(number(row, i));
        if (d >= days)
            throw std::runtime_error("day " + row[i] + " is beyond the horizon");
        return d;
    }

    template < class Named >
    static std::size_t find(const std::vector< Named >& all, const std::string& name)
    {
        for (std::size_t i = 0; i < all.size(); ++i)
            if (all[i].name == name)
                return i;
        throw std::runtime_error("no shift or employee is called " + name);
    }

    void read_shifts(const std::vector< fields >& rows)
    {
        for (const fields& row : rows)
            shifts.push_back({ row[0], number(row, 1), {} });
        for (shift& s : shifts)
            s.bars.resize(shifts.size());
        for (const fields& row : rows)
            for (const std::string& name : cut(row.size() > 2 ? row[2] : "", '|'))
                shifts[find(shifts, row[0])].bars[find(shifts, name)] = true;
    }

    void read_employee(const fields& row)
    {
        staff.push_back(
            { row[0], std::vector< int >(shifts.size(), static_cast< int >(days)), number(row, 2),
                number(row, 3), number(row, 4), number(row, 5), number(row, 6), number(row, 7),
                std::vector< bool >(days), { days, std::vector< int >(shifts.size()) } });
        for (const std::string& text : cut(row[1], '|'))
        {
            const fields pair = cut(text, '=');
            const int most = number(pair, 1);
            staff.back().most_shifts[find(shifts, pair[0])] = most;
        }
    }

    void read_request(const fields& row, bool is_wanted)
    {
        const int weight = number(row, 3);
        std::vector< int >& by_shift = staff[find(staff, row[0])].displeasure[day(row, 1)];
        const std::size_t named = find(shifts, row[2]);
        for (std::size_t s = 0; s < shifts.size(); ++s)
            by_shift[s] += (s == named) != is_wanted ? weight : 0;
    }
};

} // namespace rostering

#endif

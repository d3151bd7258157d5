// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_EXAMPLE_SCHEDULE_HPP
#define BOOST_SPPRC_EXAMPLE_SCHEDULE_HPP

// The flights of the crew examples: generated, or read from a folder named on the command line.

#include "crew.hpp"

#include <algorithm>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace schedule
{

// `words` is [FOLDER [DAYS]]. The flights come in order of departure, so that flight i is vertex i
// of the network that crew::make_network builds from them.
inline std::pair< std::vector< crew::flight >, int > from_arguments(
    const std::vector< std::string >& words, std::size_t generated_flights, int days)
{
    if (words.size() > 2 || (!words.empty() && words[0].rfind('-', 0) == 0))
        throw std::invalid_argument(
            "expected [FOLDER [DAYS]], where FOLDER holds day_1.csv, day_2.csv and so on");
    if (words.size() == 2)
    {
        char* end = nullptr;
        const long given = std::strtol(words[1].c_str(), &end, 10);
        if (*end != 0 || given < 1 || given > 366)
            throw std::invalid_argument(
                "DAYS should be a whole number from 1 to 366, not '" + words[1] + "'");
        days = static_cast< int >(given);
    }
    auto flights = words.empty() ? crew::random_flights(generated_flights, days, 1)
                                 : crew::real_flights(words[0], days);
    std::stable_sort(flights.begin(), flights.end(),
        [](const crew::flight& a, const crew::flight& b) { return a.departs < b.departs; });
    return { std::move(flights), days };
}

} // namespace schedule

#endif

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "routing.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// TSPLIB 95 (Reinelt, 1995) and the formats that extend it: CVRPLIB, VRPLIB, SPPRCLIB, OPLib and
// Roberti's pricing problems.

namespace spprc_io
{

namespace
{

class tsplib_reader
{
public:
    explicit tsplib_reader(const text& source) : source_(source), in_(source)
    {
        out_.file = source.name;
        out_.has_coordinates = false;
    }

    routing_instance read()
    {
        for (bool has_line = in_.next_line(); has_line && lower_case(in_.peek()) != "eof";
             has_line = in_.skip_to_word())
        {
            const std::string_view line = in_.rest_of_line();
            const std::size_t end = std::min(line.find_first_of(": \t"), line.size());
            const std::string key = lower_case(line.substr(0, end));
            std::string_view value = trimmed(line.substr(end));
            value = trimmed(value.substr(value.substr(0, 1) == ":" ? 1 : 0));
            if (key != "comment" && !seen_.insert(key).second)
                in_.fail(quoted(key) + " appears twice");
            const bool is_section = key.size() > 8 && key.substr(key.size() - 8) == "_section";
            if (!is_section)
                read_field(key, value);
            // A section's numbers may begin on its own line.
            while (!in_.peek().empty() && !(is_section && to_number(in_.peek())))
                in_.word("");
            if (is_section)
                read_section(key);
        }
        finish();
        return std::move(out_);
    }

private:
    using site = routing_instance::site;

    bool has(const char* key) const { return seen_.count(key) != 0; }

    void read_field(const std::string& key, std::string_view given)
    {
        // Padded, so that a scanner over the value reports the right line.
        const text value { source_.name,
            key == "comment" ? "" : std::string(in_.line() - 1, '\n').append(given) };
        scanner field(value);
        const std::string word = field.next_line() ? lower_case(field.peek()) : "";
        if (key == "dimension")
        {
            out_.sites.resize(
                static_cast< std::size_t >(field.integer("DIMENSION", 1, most_sites)));
            for (std::size_t v = 0; v < out_.sites.size(); ++v)
            {
                out_.sites[v].name = std::to_string(v + 1);
                out_.sites[v].closes = std::numeric_limits< double >::infinity();
            }
        }
        else if (key == "capacity")
            out_.capacity = read_non_negative(field, "CAPACITY");
        else if (key == "cost_limit" || key == "distance" || key == "tmax")
            length_limit_ = read_non_negative(field, "the limit on a route's length");
        else if (key == "service_time")
            service_ = read_non_negative(field, "SERVICE_TIME");
        else if (key == "scale")
            out_.scale = static_cast< double >(field.integer("SCALE", 1, 1000000000));
        else if (key == "type")
            read_type(word);
        else if (key == "edge_weight_type")
            read_rule(word);
        else if (key == "edge_weight_format")
            layout_ = word;
        else if (!is_among(key,
                     "name comment vehicles tspsol node_coord_type display_data_type "
                     "edge_data_format best_known optimal_value"))
            in_.fail("expected a keyword such as CAPACITY, not " + quoted(in_.rest_of_line()));
        if (field.rest_of_line() != given && to_number(field.peek()))
            in_.fail("there is more than one number in " + quoted(in_.rest_of_line()));
    }

    void read_type(const std::string& word)
    {
        for (const auto& [types, problem] : { std::pair("sop", "a sequential ordering problem"),
                 { "hcp", "a Hamiltonian cycle problem" }, { "tour", "a tour" },
                 { "gtsp agtsp", "a generalised travelling salesman problem" },
                 { "pdptw pdtsp vrpspd vrpspdtw vrpmpd", "a pickup and delivery problem" },
                 { "mdvrp mdvrptw", "a problem with several depots" },
                 { "vrpb vrpbtw", "a problem with backhauls" },
                 { "ovrp", "an open routing problem" }, { "top", "a team orienteering problem" } })
            if (is_among(word, types))
                in_.fail("this is " + std::string(problem) + " (TYPE " + quoted(word)
                    + "), which this command does not solve");
        out_.is_a_tour = is_among(word, "tsp atsp");
    }

    void read_rule(const std::string& word)
    {
        using rule = distance_rule;
        for (const auto& [names, meaning] : { std::pair("explicit euc_2d euc_3d", rule::nearest),
                 { "exact_2d exact_3d", rule::exact }, { "ceil_2d ceil_3d", rule::ceiling },
                 { "floor_2d floor_3d", rule::floor }, { "man_2d man_3d", rule::manhattan },
                 { "max_2d max_3d", rule::maximum }, { "geo", rule::geographical },
                 { "att", rule::pseudo_euclidean } })
            if (is_among(word, names))
            {
                out_.rule = meaning;
                weight_type_ = word;
                return;
            }
        in_.fail("EDGE_WEIGHT_TYPE " + quoted(word) + " cannot be read");
    }

    // Rows that start with a vertex, one for each, in any order. Some files leave the depot's out.
    template < class ReadRest > void read_rows(const char* what, ReadRest read_rest)
    {
        const auto n = static_cast< std::int64_t >(out_.sites.size());
        std::vector< bool > is_listed(out_.sites.size());
        while (in_.skip_to_word() && to_number(in_.peek()))
        {
            const auto v = static_cast< std::size_t >(in_.integer("the vertex", 1, n) - 1);
            if (is_listed[v])
                in_.fail("vertex " + std::to_string(v + 1) + " has two rows of " + what);
            is_listed[v] = true;
            out_.sites[v].line = in_.line();
            read_rest(out_.sites[v]);
        }
        if (const auto missing
            = std::find(is_listed.begin() + (std::string_view(what) == "coordinates" ? 0 : 1),
                is_listed.end(), false);
            missing != is_listed.end())
            in_.fail("vertex " + std::to_string(missing - is_listed.begin() + 1) + " has no row of "
                + what);
    }

    void read_section(const std::string& key)
    {
        if (out_.sites.empty())
            in_.fail("DIMENSION is missing; it must come before the sections");
        if (key == "edge_weight_section")
            read_matrix();
        else if (key == "node_coord_section" || key == "display_data_section")
        {
            const bool only_shows = key == "display_data_section" && out_.has_coordinates;
            read_rows("coordinates",
                [&](site& real)
                {
                    site shown;
                    site& s = only_shows ? shown : real;
                    s.x = in_.number("the x coordinate");
                    s.y = in_.number("the y coordinate");
                    s.z = in_.peek().empty() ? 0 : in_.number("the z coordinate");
                    in_.end_line();
                });
            out_.has_coordinates = true;
        }
        else if (key == "demand_section")
            read_rows("demands", [&](site& s) { s.demand = read_non_negative(in_, "the demand"); });
        else if (key == "node_weight_section")
            for (site& s : out_.sites)
                s.prize = -in_.onward("a vertex weight").number("a vertex weight");
        else if (key == "profit_section" || key == "prize_section")
            read_rows("profits", [&](site& s) { s.prize = in_.number("the profit"); });
        else if (key == "node_score_section")
            read_rows("scores", [&](site& s) { s.prize = read_non_negative(in_, "the score"); });
        else if (key == "service_time_section")
            read_rows("service times",
                [&](site& s) { s.service = read_non_negative(in_, "the service time"); });
        else if (key == "time_window_section")
            read_rows("time windows",
                [&](site& s)
                {
                    s.opens = read_non_negative(in_, "the opening time");
                    s.closes = read_non_negative(in_, "the closing time");
                    if (s.closes < s.opens)
                        in_.fail("the time window of vertex " + s.name + " closes before it opens");
                });
        else if (key == "depot_section")
            read_depot();
        else
            in_.fail("a " + quoted(key) + " describes a problem that this command does not solve");
    }

    void read_depot()
    {
        out_.source = out_.target = static_cast< std::size_t >(
            in_.onward("the depot")
                .integer("the depot", 1, static_cast< std::int64_t >(out_.sites.size()))
            - 1);
        if (in_.skip_to_word() && to_number(in_.peek()) && in_.number("") != -1)
            in_.fail("this problem has several depots, which this command does not solve");
    }

    // A triangle by columns is the other triangle by rows.
    void read_matrix()
    {
        const bool is_full = layout_ == "full_matrix";
        const bool is_upper
            = is_among(layout_, "upper_row upper_diag_row lower_col lower_diag_col");
        if (!is_full && !is_upper
            && !is_among(layout_, "lower_row lower_diag_row upper_col upper_diag_col"))
            in_.fail("EDGE_WEIGHT_FORMAT " + quoted(layout_) + " is no layout of a matrix");
        const std::size_t n = out_.sites.size();
        const std::size_t diagonal = layout_.find("diag") != std::string::npos ? 1 : 0;
        if (n * (n - 1) / 2 > source_.content.size())
            in_.fail("the file is too short for the matrix of " + std::to_string(n) + " vertices");
        out_.matrix.resize(n * n);
        for (std::size_t i = 0; i < n; ++i)
            for (std::size_t j = is_upper ? i + 1 - diagonal : 0;
                 j < (is_full || is_upper ? n : i + diagonal); ++j)
            {
                out_.matrix[i * n + j] = in_.onward("an edge weight").weight("an edge weight");
                if (!is_full)
                    out_.matrix[j * n + i] = out_.matrix[i * n + j];
            }
        if (in_.skip_to_word() && to_number(in_.peek()))
            in_.fail("the matrix has more numbers than its DIMENSION and EDGE_WEIGHT_FORMAT allow");
    }

    void finish()
    {
        const auto require = [&](bool holds, const char* what)
        {
            if (!holds)
                in_.fail(std::string("the file has no ") + what);
        };
        require(has("dimension"), "DIMENSION");
        require(!out_.matrix.empty() || !weight_type_.empty(), "EDGE_WEIGHT_TYPE");
        require(!out_.matrix.empty() || weight_type_ != "explicit", "EDGE_WEIGHT_SECTION");
        require(!out_.matrix.empty() || has("node_coord_section"), "NODE_COORD_SECTION");
        require(has("capacity") || !has("demand_section"), "CAPACITY");
        require(has("demand_section") || !has("capacity"), "DEMAND_SECTION");
        out_.collects_scores = has("node_score_section");
        require(length_limit_ || !out_.collects_scores, "COST_LIMIT");
        require(out_.collects_scores || !has("cost_limit"), "NODE_SCORE_SECTION");
        if (length_limit_ && has("time_window_section"))
            in_.fail("a limit on the length cannot be read together with time windows");
        if (out_.collects_scores && out_.capacity)
            in_.fail(
                "this is a capacitated orienteering problem, which this command does not solve");
        if (weight_type_.find("3d") == std::string::npos)
            for (site& s : out_.sites)
                s.z = 0;
        out_.has_prizes = out_.collects_scores || has("node_weight_section")
            || has("profit_section") || has("prize_section");
        out_.has_windows = length_limit_ || has("time_window_section");
        for (std::size_t v = 0; v < out_.sites.size() && !has("service_time_section"); ++v)
            out_.sites[v].service = v == out_.source ? 0 : service_;
        if (length_limit_)
        {
            out_.sites[out_.target].closes = *length_limit_;
            out_.clock_name = "length";
        }
    }

    const text& source_;
    scanner in_;
    routing_instance out_;
    std::set< std::string > seen_;
    std::string weight_type_, layout_ = "full_matrix";
    std::optional< double > length_limit_;
    double service_ = 0;
};

} // namespace

routing_instance read_tsplib(const text& source)
{
    return tsplib_reader(source).read();
}

} // namespace spprc_io

// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "../io/column_names.hpp"
#include "../io/routing_graph.hpp"
#include "request.hpp"

#include <boost/graph/spprc/problems/elementary_shortest_paths.hpp>
#include <boost/graph/spprc/problems/orienteering_path.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <new>
#include <optional>
#include <string>
#include <utility>

namespace cli
{

namespace
{

namespace spprc = boost::spprc;
using spprc_io::leg;
using spprc_io::routing_graph;
using spprc_io::routing_instance;

class routing_solver
{
public:
    routing_solver(routing_instance instance, const request& asked)
        : in_(std::move(instance)), asked_(asked), scores_(in_.collects_scores)
    {
    }

    answer solve()
    {
        check_request();
        const std::size_t home = in_.target;
        in_.source = find_site(asked_.from, in_.source);
        in_.target = find_site(asked_.to, in_.target);
        set_limits(home);
        if (asked_.decimals == "exact")
            in_.rule = spprc_io::distance_rule::exact;
        else if (!asked_.decimals.empty())
            decimals_ = std::stoi(asked_.decimals);
        else if (in_.rule == spprc_io::distance_rule::truncated && in_.has_whole_coordinates())
            decimals_ = 1;
        describe();
        search();
        return std::move(out_);
    }

private:
    // Beyond these, a first route is sought on a part of the legs. Setting up a search takes about
    // this long and this much memory for each.
    static constexpr std::size_t many_legs = 500000;
    static constexpr double seconds_a_leg = 5e-7, bytes_a_leg = 300;

    [[noreturn]] void fail(const std::string& cause) const
    {
        throw spprc_io::format_error(in_.file, 1, cause);
    }

    std::size_t find_site(const std::optional< std::string >& name, std::size_t otherwise) const
    {
        const auto found = std::find_if(in_.sites.begin(), in_.sites.end(),
            [&](const auto& site) { return site.name == name; });
        if (name && found == in_.sites.end())
            fail("there is no vertex " + spprc_io::quoted(*name));
        return name ? static_cast< std::size_t >(found - in_.sites.begin()) : otherwise;
    }

    void check_request() const
    {
        const std::string problem = scores_ ? "orienteering" : "elementary";
        if (in_.is_a_tour && !in_.has_prizes && !asked_.to)
            fail("this is a travelling salesman problem, which this command does not solve; it "
                 "finds the cheapest round trip with --duals, or a path with --from and --to");
        if (!asked_.problem.empty() && asked_.problem != problem)
            fail("this file describes the " + problem + " problem, not " + asked_.problem);
        if (!asked_.decimals.empty()
            && (!in_.matrix.empty() || in_.rule > spprc_io::distance_rule::floor))
            fail("--decimals is for Euclidean distances, but this file has "
                + std::string(in_.matrix.empty() ? "others" : "a matrix"));
        if (asked_.svg && !in_.has_coordinates)
            fail("--svg needs coordinates, which this file lacks");
        if (asked_.target || asked_.epsilon)
            throw usage_error(asked_.target ? "--target goes with --problem robust"
                                            : "--epsilon goes with --problem pareto");
        if (asked_.paths != 1 && scores_)
            throw usage_error("--paths goes with --problem shortest or elementary");
        if (asked_.algorithm.rfind("pulse-", 0) == 0)
            throw usage_error("for this problem --algorithm is auto, labeling or pulse");
    }

    // The clock's limit is the closing time at `home`, wherever the path ends.
    void set_limits(std::size_t home)
    {
        const bool has_load = in_.capacity || in_.needs_capacity;
        if (asked_.limits.size() > 1 && !asked_.has_named_limits())
            fail(std::string("--limit takes one number here: ")
                + (has_load ? "the capacity" : "the time budget"));
        for (const limit_request& given : asked_.limits)
        {
            const std::string name = spprc_io::plain_name(given.name);
            const bool is_load
                = has_load && (name.empty() || spprc_io::is_among(name, "load capacity demand"));
            if (!is_load
                && !(in_.has_windows
                    && (name.empty() || spprc_io::is_among(name, "time length budget"))))
                fail("there is no resource "
                    + (name.empty() ? "to limit" : spprc_io::quoted(given.name))
                    + (has_load ? "; there is 'load'" : "")
                    + (in_.has_windows ? "; there is '" + in_.clock_name + "'" : ""));
            (is_load ? in_.capacity.emplace() : in_.sites[home].closes) = given.upper;
            (is_load ? load_ : clock_).lower = given.lower;
        }
        if (has_load && !in_.capacity)
            fail("the file has no VEHICLE section, so the capacity is unknown; give it with "
                 "--limit");
        load_.upper = in_.capacity.value_or(infinity);
        clock_.upper = in_.sites[home].closes;
        clock_.has_windows = in_.clock_name == "time";
        if (scores_ || !clock_.has_windows
            || std::any_of(asked_.limits.begin(), asked_.limits.end(),
                [](const limit_request& l) { return spprc_io::plain_name(l.name) == "time"; }))
            in_.sites[in_.target].closes = std::min(in_.sites[in_.target].closes, clock_.upper);
        clock_.upper = in_.sites[in_.target].closes;

        // A path that is no round trip never enters its source, whose weight and demand still
        // count.
        start_prize_ = in_.source == in_.target || scores_ ? 0 : in_.sites[in_.source].prize;
        start_load_ = in_.source == in_.target || !has_load ? 0 : in_.sites[in_.source].demand;
        if (start_load_ != 0) // the tolerance is that of the whole capacity
            in_.capacity = spprc::limit_value(load_.upper).as_upper< double >(0) - start_load_;
    }

    void describe()
    {
        out_.objective_name = scores_ ? "score" : asked_.duals ? "reduced cost" : "cost";
        out_.purpose = scores_ ? "the highest" : "the least";
        if (in_.has_windows)
        {
            out_.resource_names.push_back(in_.clock_name);
            out_.limits.push_back(clock_);
        }
        if (in_.capacity)
        {
            out_.resource_names.emplace_back("load");
            out_.limits.push_back(load_);
        }
        if (decimals_)
            out_.notes.push_back("Distances are truncated to " + std::to_string(*decimals_)
                + (decimals_ == 1 ? " decimal" : " decimals"));
        if (!in_.has_prizes && in_.source == in_.target)
            out_.notes.emplace_back("Without --duals this is the shortest single route, and no "
                                    "plan that serves every customer");
        for (const auto& site : in_.sites)
            if (asked_.svg)
                out_.coordinates.emplace_back(site.x, site.y);
    }

    // On ever more legs, until they are all or the time is too short for more. The early searches
    // are cut by their labels, not by the clock, so that more time never gives a worse answer.
    void search()
    try
    {
        const std::size_t n = in_.sites.size();
        for (std::size_t most = n * n > many_legs ? 24 : n, labels = 0;;
             most = std::max(6 * most, 3 * many_legs / n), labels = 400 * n)
        {
            const routing_graph net(in_, decimals_, most);
            const bool is_whole = num_edges(net.g) == net.possible_legs;
            spprc::options options = asked_.options_now();
            options.label_limit = is_whole ? options.label_limit : labels + 4 * n;
            keep_better(net, options, is_whole);
            if (is_whole
                || !(out_.result.complete() || out_.result.status == spprc::status::label_limit))
                return;
            const auto next_legs
                = static_cast< double >(std::min(6 * num_edges(net.g) + n, net.possible_legs));
            out_.result.status
                = bytes_a_leg * next_legs > static_cast< double >(options.memory_limit)
                ? spprc::status::memory_limit
                : spprc::status::time_limit;
            if (out_.result.status == spprc::status::memory_limit
                || asked_.seconds_left() < seconds_a_leg * next_legs)
                return;
        }
    }
    catch (const std::bad_alloc&)
    {
        out_.result.status = spprc::status::memory_limit;
    }

    void keep_better(const routing_graph& net, const spprc::options& options, bool is_whole)
    {
        spprc::elementary_settings settings;
        if (asked_.algorithm != "auto" && is_whole && asked_.paths == 1)
            settings.method = asked_.algorithm == "pulse" ? spprc::elementary_method::pulse
                                                          : spprc::elementary_method::labeling;
        if (!out_.paths.empty() && out_.paths[0].sites.size() > 1
            && settings.method != spprc::elementary_method::pulse)
            settings.start_paths = { out_.paths[0].sites };
        auto limits = net.limits;
        for (std::size_t k = 0; k < limits.size(); ++k)
            if (out_.limits[k].lower)
                limits[k].lower
                    = *out_.limits[k].lower - (net.resources[k] == &leg::load ? start_load_ : 0);
        const auto s = static_cast< std::uint32_t >(in_.source);
        const auto t = static_cast< std::uint32_t >(in_.target);
        const stopwatch watch;
        const auto found = scores_
            ? spprc::orienteering_path(net.g, s, t, get(&routing_instance::site::prize, net.g),
                get(&leg::time, net.g), limits[0], options.with(settings))
            : spprc::elementary_shortest_paths(net.g, s, t, get(&leg::cost, net.g), net.uses(),
                limits,
                options.with(settings, spprc::best(asked_.paths, spprc::objective).distinct()));
        out_.seconds += watch.seconds();
        out_.result = found;
        const double sign = scores_ ? -1 : 1;
        if (!(is_whole && found.complete())
            && (found.paths.empty()
                || (!out_.paths.empty()
                    && sign * (found.paths[0].objective - start_prize_)
                        > sign * out_.paths[0].objective)))
            return;
        out_.paths.clear();
        for (const auto& path : found.paths)
        {
            auto& named = out_.paths.emplace_back(answer::path { path.objective - start_prize_,
                { path.resources.begin(), path.resources.end() }, {}, { s } });
            if (in_.capacity)
                named.resources.back() += start_load_;
            for (const auto e : path.edges)
                named.sites.push_back(target(e, net.g));
            for (const std::size_t v : named.sites)
                named.vertices.push_back(in_.sites[v].name);
        }
    }

    routing_instance in_;
    const request& asked_;
    bool scores_;
    std::optional< int > decimals_;
    answer::limit clock_, load_;
    double start_prize_ = 0, start_load_ = 0;
    answer out_;
};

} // namespace

answer solve_routing(routing_instance instance, const request& asked)
{
    return routing_solver(std::move(instance), asked).solve();
}

} // namespace cli

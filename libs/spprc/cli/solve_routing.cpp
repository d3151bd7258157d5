// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "../io/routing_graph.hpp"
#include "request.hpp"
#include <boost/graph/spprc/problems/elementary_shortest_paths.hpp>
#include <boost/graph/spprc/problems/orienteering_path.hpp>

namespace cli
{
namespace
{

namespace spprc = boost::spprc;
using spprc_io::leg;
using spprc_io::routing_instance;

std::size_t find_site(const routing_instance& instance, const std::optional< std::string >& name)
{
    const auto found = std::find_if(instance.sites.begin(), instance.sites.end(),
        [&](const auto& site) { return !name || site.name == *name; });
    if (found == instance.sites.end())
        throw spprc_io::format_error(
            instance.file, 1, "there is no vertex " + spprc_io::quoted(*name));
    return static_cast< std::size_t >(found - instance.sites.begin());
}

void check_request(
    const routing_instance& instance, const std::string& problem, const request& asked)
{
    const auto fail
        = [&](const std::string& cause) { throw spprc_io::format_error(instance.file, 1, cause); };
    if (!asked.problem.empty() && asked.problem != problem)
        fail("this file describes the " + problem + " problem, not " + asked.problem);
    if (asked.limits.size() > 1)
        fail(std::string("--limit takes one number here: ")
            + (instance.capacity ? "the capacity" : "the time budget"));
    if (!asked.decimals.empty() && !instance.matrix.empty())
        fail("--decimals is for Euclidean distances, but this file has a matrix");
    if (asked.target)
        throw usage_error("--target goes with --problem robust");
    if (asked.algorithm.rfind("pulse-", 0) == 0)
        throw usage_error("for this problem --algorithm is auto, labeling or pulse");
}

} // namespace

answer solve_routing(routing_instance instance, spprc_io::format kind,
    const std::optional< spprc_io::text >& duals, const request& asked)
{
    const bool scores = kind == spprc_io::format::orienteering;
    check_request(instance, scores ? "orienteering" : "elementary", asked);
    if (duals)
        spprc_io::read_duals(*duals, instance);
    const std::size_t s = find_site(instance, asked.from);
    const std::size_t t = find_site(instance, asked.to);
    if (!asked.limits.empty())
        (scores ? instance.sites[t].closes : *instance.capacity) = asked.limits[0];
    // A path that is no round trip never enters its source, whose weight and demand still count.
    const double start_prize = s == t || scores ? 0 : instance.sites[s].prize;
    const double start_load = s == t ? 0 : instance.sites[s].demand;
    if (instance.capacity && start_load != 0) // the tolerance is that of the whole capacity
        *instance.capacity
            = spprc::detail::any_number(*instance.capacity).as_upper< double >(0) - start_load;

    std::optional< int > decimals;
    if (asked.decimals.empty() ? instance.has_whole_coordinates() : asked.decimals != "exact")
        decimals = asked.decimals.empty() ? 1 : std::stoi(asked.decimals);
    const spprc_io::routing_graph net(instance, decimals);
    spprc::elementary_settings settings;
    if (asked.algorithm != "auto")
        settings.method = asked.algorithm == "pulse" ? spprc::elementary_method::pulse
                                                     : spprc::elementary_method::labeling;
    const auto options = asked.options.with(settings);
    const stopwatch watch;
    const auto found = scores
        ? spprc::orienteering_path(net.g, s, t, get(&routing_instance::site::prize, net.g),
            get(&leg::time, net.g), net.limits[0], options)
        : spprc::elementary_shortest_paths(
            net.g, s, t, get(&leg::cost, net.g), net.uses(), net.limits, options);

    answer out;
    out.result = found;
    out.seconds = watch.seconds();
    out.objective_name = scores ? "score" : duals ? "reduced cost" : "cost";
    for (const auto resource : net.resources)
        out.resource_names.emplace_back(resource == &leg::time ? "time" : "load");
    for (const auto& path : found.paths)
    {
        out.paths.push_back({ path.objective - start_prize,
            { path.resources.begin(), path.resources.end() }, { instance.sites[s].name } });
        out.paths.back().resources.back() += start_load;
        for (const auto e : path.edges)
            out.paths.back().vertices.push_back(instance.sites[target(e, net.g)].name);
    }
    return out;
}

} // namespace cli

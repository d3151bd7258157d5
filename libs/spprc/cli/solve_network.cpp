// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "network_query.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace cli
{
namespace
{

using spprc_io::network;
constexpr double infinity = std::numeric_limits< double >::infinity();

class translator
{
public:
    translator(const network& net, const request& asked)
        : net_(net), asked_(asked), problem_(asked.problem.empty() ? "shortest" : asked.problem),
          is_robust_(problem_ == "robust")
    {
    }

    answer solve()
    {
        check_request();
        q_.source = find_end(asked_.from, net_.source, "--from");
        q_.target = find_end(asked_.to, net_.target, "--to");
        check_signs();
        copy_weights();
        set_limits();
        build_graph();
        try
        {
            const stopwatch watch;
            const network_answer found = run();
            const double seconds = watch.seconds();
            answer named = translate(found);
            named.seconds = seconds;
            return named;
        }
        catch (const boost::spprc::negative_cycle_error& error)
        {
            const auto on_cycle = std::find_if(net_.arcs.begin(), net_.arcs.end(),
                [&](const network::arc& a) { return a.tail == error.vertex_index; });
            fail("vertex " + spprc_io::quoted(net_.name(on_cycle->tail))
                    + " is on a cycle of negative cost; use --problem elementary, which visits no "
                      "vertex twice",
                on_cycle->line);
        }
        catch (const std::overflow_error& error)
        {
            fail(error.what());
        }
    }

private:
    [[noreturn]] void fail(const std::string& cause, std::size_t line = 1) const
    {
        throw spprc_io::format_error(net_.file, line, cause);
    }
    bool replenishes() const { return !net_.replenishes.empty(); }

    void check_request() const
    {
        const std::size_t resources = net_.columns - 1;
        if (problem_ == "orienteering")
            fail("--problem orienteering needs a file with scores and time windows, and this is a "
                 "list of arcs");
        if (!asked_.decimals.empty())
            fail("--decimals is for Euclidean distances, but this file is a list of arcs");
        if (asked_.target.has_value() != is_robust_)
            throw usage_error(is_robust_
                    ? "--problem robust needs --target, the cost to stay within in most scenarios"
                    : "--target goes with --problem robust");
        if (is_robust_ && asked_.limits.size() > 1)
            throw usage_error("for --problem robust, --limit takes one number");
        if (!is_robust_ && !asked_.limits.empty() && asked_.limits.size() != resources)
            fail("--limit has " + std::to_string(asked_.limits.size())
                + " numbers, but each arc has a cost and " + std::to_string(resources)
                + " resources; write inf for no limit");
        if (replenishes() && (problem_ != "shortest" || resources != 1))
            fail("a replenish column goes with --problem shortest and exactly one resource");
        if (problem_ != "shortest" && problem_ != "elementary"
            && std::any_of(
                net_.lower_limits.begin(), net_.lower_limits.end(), [](double x) { return x > 0; }))
            fail("the file has lower limits, which only --problem shortest and elementary take");
        if (asked_.algorithm.rfind("pulse-", 0) == 0 && (is_robust_ || problem_ == "elementary"))
            throw usage_error("for this problem --algorithm is auto, labeling or pulse");
    }

    std::uint32_t find_end(const std::optional< std::string >& name,
        std::optional< std::uint32_t > in_file, const std::string& option) const
    {
        if (!name && !in_file)
            fail("the file does not say where the path "
                + std::string(option == "--from" ? "starts" : "ends") + "; give " + option);
        if (!name)
            return *in_file;
        const std::string wanted(spprc_io::trimmed(*name));
        if (const auto exact = net_.find(wanted))
            return *exact;
        const auto same_letters = [lower = spprc_io::lower_case(wanted)](const std::string& other)
        { return spprc_io::lower_case(other) == lower; };
        if (std::count_if(net_.names.begin(), net_.names.end(), same_letters) != 1)
            fail("there is no vertex " + spprc_io::quoted(wanted) + " (" + option + ")");
        return static_cast< std::uint32_t >(
            std::find_if(net_.names.begin(), net_.names.end(), same_letters) - net_.names.begin());
    }

    double vertex_use(std::uint32_t v, std::size_t column) const
    {
        return column == 0 || net_.vertex_use.empty()
            ? 0
            : net_.vertex_use[v * (net_.columns - 1) + column - 1];
    }

    void check_signs()
    {
        for (std::size_t a = 0; a < net_.arcs.size(); ++a)
            for (std::size_t c = 0; c < net_.columns; ++c)
            {
                if (net_.weight(a, c) + vertex_use(net_.arcs[a].head, c) >= 0)
                    continue;
                if (c != 0 || is_robust_ || replenishes())
                    fail(spprc_io::quoted(net_.column_names[c])
                            + " is negative, which this problem does not allow",
                        net_.arcs[a].line);
                has_negative_costs_ = true;
            }
    }

    static bool is_whole_at(double x, double scale)
    {
        return std::abs(x) * scale < 1e15 ? std::round(x * scale) / scale == x
                                          : scale == 1 && x == std::floor(x);
    }

    // The least power of ten that makes a column whole; the scenarios of a robust problem share
    // one.
    void choose_scales()
    {
        scales_.assign(net_.columns, 1);
        const auto for_each_number = [&](auto visit)
        {
            for (std::size_t i = 0; i < net_.weights.size(); ++i)
                visit(net_.weights[i], scales_[is_robust_ ? 0 : i % net_.columns]);
            for (std::size_t i = 0; i < net_.vertex_use.size(); ++i)
                visit(net_.vertex_use[i], scales_[is_robust_ ? 0 : 1 + i % (net_.columns - 1)]);
        };
        for_each_number(
            [](double x, double& scale)
            {
                while (scale < 1e9 && !is_whole_at(x, scale))
                    scale *= 10;
            });
        const double most = std::min(1e15 / static_cast< double >(net_.vertex_count), 1e15);
        for_each_number(
            [&](double x, double scale)
            {
                q_.is_whole = q_.is_whole && is_whole_at(x, scale)
                    && (scale == 1 || std::abs(x) * scale < most);
            });
        if (!q_.is_whole || is_robust_)
            scales_.assign(net_.columns, q_.is_whole ? scales_[0] : 1);
    }

    double scaled(double x, std::size_t column) const
    {
        return q_.is_whole && is_whole_at(x, scales_[column]) ? std::round(x * scales_[column])
                                                              : x * scales_[column];
    }

    void copy_weights()
    {
        choose_scales();
        q_.columns = net_.columns + (replenishes() ? 1 : 0);
        q_.weights.reserve(net_.arcs.size() * q_.columns);
        for (std::size_t a = 0; a < net_.arcs.size(); ++a)
        {
            for (std::size_t c = 0; c < net_.columns; ++c)
                q_.weights.push_back(scaled(net_.weight(a, c), c)
                    + (is_robust_ ? 0 : scaled(vertex_use(net_.arcs[a].head, c), c)));
            if (replenishes())
                q_.weights.push_back(net_.replenishes[a] ? 1 : 0);
        }
    }

    void set_limits()
    {
        if (is_robust_)
        {
            q_.lower = { scaled(*asked_.target, 0) };
            q_.upper = { asked_.limits.empty() ? infinity : scaled(asked_.limits[0], 0) };
            return;
        }
        const std::vector< double >& upper
            = asked_.limits.empty() ? net_.upper_limits : asked_.limits;
        for (std::size_t c = 1; c < net_.columns; ++c)
        {
            const double at_source = scaled(vertex_use(q_.source, c), c);
            q_.lower.push_back(
                net_.lower_limits.empty() ? 0 : scaled(net_.lower_limits[c - 1], c) - at_source);
            q_.upper.push_back(upper.empty() ? infinity : scaled(upper[c - 1], c) - at_source);
        }
    }

    void build_graph()
    {
        std::vector< std::pair< std::uint32_t, std::uint32_t > > ends(net_.arcs.size());
        std::vector< network_query::arc_number > numbers(net_.arcs.size());
        for (std::size_t a = 0; a < ends.size(); ++a)
        {
            ends[a] = { net_.arcs[a].tail, net_.arcs[a].head };
            numbers[a].value = a;
        }
        q_.g = { boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), numbers.begin(),
            static_cast< std::uint32_t >(net_.vertex_count) };
        q_.options = asked_.options;
        q_.by_pulse = asked_.algorithm == "pulse";
        if (asked_.algorithm == "pulse-2013")
            q_.paper = { boost::spprc::unlimited, {}, 3, boost::spprc::memory_rule::three_label,
                true, true, false };
        if (asked_.algorithm == "pulse-2014")
            q_.paper.emplace().depth_limit = 2;
    }

    network_answer run() const
    {
        if (is_robust_)
            return solve_robust(q_);
        if (replenishes())
            return solve_replenishment(q_);
        if (problem_ == "elementary")
            return solve_elementary(q_);
        if (problem_ == "pareto" && net_.columns == 2 && !has_negative_costs_)
            return solve_biobjective(q_);
        // For a front too this finds any negative cycle, and shows whether there is a path at all.
        network_answer cheapest = solve_constrained(q_);
        return problem_ == "shortest" || net_.columns == 1 || cheapest.paths.empty()
                || !cheapest.result.complete()
            ? cheapest
            : solve_many_objectives(q_);
    }

    answer translate(const network_answer& found) const
    {
        const std::size_t first_resource = is_robust_ ? 0 : 1;
        const auto is_plain_number = [](const std::string& name)
        {
            return name.size() < 16
                && std::to_string(static_cast< long long >(
                       std::clamp(spprc_io::to_number(name).value_or(0), -1e16, 1e16)))
                == name;
        };
        answer out;
        out.result = found.result;
        out.objective_name = is_robust_ ? "scenarios within the target:" : net_.column_names[0];
        out.resource_names.assign(
            net_.column_names.begin() + static_cast< std::ptrdiff_t >(first_resource),
            net_.column_names.end());
        out.numbered_vertices = std::all_of(net_.names.begin(), net_.names.end(), is_plain_number);
        for (const auto& path : found.paths)
        {
            out.paths.push_back({ is_robust_ ? path.objective : path.objective / scales_[0], {},
                { net_.name(q_.source) } });
            for (std::size_t k = 0; k < path.resources.size(); ++k)
                out.paths.back().resources.push_back(path.resources[k] / scales_[first_resource + k]
                    + (is_robust_ ? 0 : vertex_use(q_.source, k + 1)));
            for (const std::uint32_t v : path.heads)
                out.paths.back().vertices.push_back(net_.name(v));
        }
        return out;
    }

    const network& net_;
    const request& asked_;
    std::string problem_;
    bool is_robust_;
    bool has_negative_costs_ = false;
    std::vector< double > scales_;
    network_query q_;
};

} // namespace

answer solve_network(const network& net, const request& asked)
{
    return translator(net, asked).solve();
}

} // namespace cli

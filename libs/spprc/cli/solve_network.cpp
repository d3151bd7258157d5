// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "../io/column_names.hpp"
#include "network_query.hpp"
#include "scaling.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <new>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace cli
{
namespace
{

using spprc_io::network;
class translator
{
public:
    translator(network net, const request& asked)
        : net_(std::move(net)), asked_(asked),
          problem_(asked.problem.empty() ? "shortest" : asked.problem),
          is_robust_(problem_ == "robust"), scale_(net_, is_robust_)
    {
    }

    answer solve()
    {
        check_request();
        q_.source = find_end(asked_.from, net_.source, "--from");
        q_.target = find_end(asked_.to, net_.target, "--to");
        choose_limits();
        set_aside_unlimited_columns();
        check_signs();
        scale_weights();
        scale_limits();
        build_graph();
        choose_method();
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
            fail("vertex "
                    + spprc_io::quoted(net_.name(static_cast< std::uint32_t >(error.vertex_index)))
                    + " is on a cycle of negative cost; use --problem elementary, which visits no "
                      "vertex twice",
                first_line_of(error.vertex_index));
        }
        catch (const boost::spprc::resource_cycle_error& error)
        {
            fail("vertex "
                    + spprc_io::quoted(net_.name(static_cast< std::uint32_t >(error.vertex_index)))
                    + " is on a cycle that lowers "
                    + spprc_io::quoted(net_.column_names[error.resource]),
                first_line_of(error.vertex_index));
        }
        catch (const std::overflow_error& error)
        {
            fail(error.what());
        }
        catch (const std::bad_alloc&)
        {
            network_answer nothing;
            nothing.result.status = boost::spprc::status::memory_limit;
            return translate(nothing);
        }
    }

private:
    [[noreturn]] void fail(const std::string& cause, std::size_t line = 1) const
    {
        throw spprc_io::format_error(net_.file, line, cause);
    }
    std::size_t first_line_of(std::size_t tail) const
    {
        const auto first = std::find_if(net_.arcs.begin(), net_.arcs.end(),
            [&](const network::arc& a) { return a.tail == tail; });
        return first == net_.arcs.end() ? 1 : first->line;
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
        if (replenishes() && (problem_ != "shortest" || resources != 1 || !net_.windows.empty()))
            fail("a replenish column goes with --problem shortest, exactly one resource and no "
                 "windows");
        if (problem_ != "shortest" && problem_ != "elementary"
            && (asked_.paths != 1 || !net_.windows.empty()))
            throw usage_error("--paths and --windows go with --problem shortest or elementary");
        if (asked_.epsilon && problem_ != "pareto")
            throw usage_error("--epsilon goes with --problem pareto");
        if (asked_.svg && (problem_ != "pareto" || resources != 1))
            fail("--svg needs coordinates, which this file lacks, or --problem pareto with two "
                 "objectives");
        if (asked_.algorithm.rfind("pulse-", 0) == 0 && (asked_.paths != 1 || asked_.epsilon))
            throw usage_error("the published settings do not go with --paths or --epsilon");
        if (asked_.algorithm.rfind("pulse-", 0) == 0 && (is_robust_ || problem_ == "elementary"))
            throw usage_error("for this problem --algorithm is auto, labeling or pulse");
    }

    std::uint32_t find_end(const std::optional< std::string >& name,
        std::optional< std::uint32_t > in_file, const std::string& option)
    {
        if (!name && !in_file)
            fail("the file does not say where the path "
                + std::string(option == "--from" ? "starts" : "ends") + "; give " + option);
        if (!name)
            return *in_file;
        const std::string wanted(spprc_io::trimmed(*name));
        const auto exact = net_.find(wanted);
        std::set< std::uint32_t > others; // that have it as their name or label
        std::string list;
        for (const auto& [alias, v] : net_.aliases)
            if (alias == *name && v != exact && others.insert(v).second)
                list += (list.empty() ? " is the name or label of " : " and of ")
                    + spprc_io::quoted(net_.name(v));
        list.insert(0, spprc_io::quoted(wanted) + " (" + option + ")");
        if (exact && !others.empty())
            net_.warnings.push_back(list + ", but is taken as the identifier of another vertex");
        if (exact)
            return *exact;
        if (others.size() > 1)
            fail(list + "; give one of these");
        if (others.size() == 1)
        {
            net_.notes.push_back(list);
            return *others.begin();
        }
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

    // A table has been read with just the columns that are named, in their order.
    std::size_t resource_for(std::size_t position) const
    {
        const std::string& name = asked_.limits[position].name;
        if (name.empty() || net_.has_chosen_columns)
            return position;
        for (std::size_t c = 1; c < net_.columns; ++c)
            if (spprc_io::plain_name(net_.column_names[c]) == spprc_io::plain_name(name))
                return c - 1;
        fail("there is no resource " + spprc_io::quoted(name) + "; " + list_resources());
    }

    std::string list_resources() const
    {
        std::string list;
        for (std::size_t c = 1; c < net_.columns; ++c)
            list += (c == 1 ? "the resources are " : ", ") + spprc_io::quoted(net_.column_names[c]);
        return list.empty() ? "there are none" : list;
    }

    void choose_limits()
    {
        limits_.resize(is_robust_ ? net_.columns : net_.columns - 1);
        for (std::size_t k = 0; k < net_.upper_limits.size() && !is_robust_; ++k)
            limits_[k].upper = net_.upper_limits[k];
        for (std::size_t k = 0; k < net_.lower_limits.size(); ++k)
            if (net_.lower_limits[k] > 0)
                limits_[k].lower = net_.lower_limits[k];
        if (!is_robust_ && !asked_.limits.empty() && !asked_.has_named_limits()
            && asked_.limits.size() != limits_.size())
            fail("--limit has " + std::to_string(asked_.limits.size())
                + " numbers, but each arc has a cost and " + std::to_string(limits_.size())
                + " resources (" + list_resources() + "); write inf for no limit, or NAME=X");
        for (std::size_t i = 0;
             i < (is_robust_ && !asked_.limits.empty() ? limits_.size() : asked_.limits.size());
             ++i)
        {
            const limit_request& given = asked_.limits[is_robust_ ? 0 : i];
            answer::limit& own = limits_[is_robust_ ? i : resource_for(i)];
            own.upper = given.upper;
            own.lower = given.lower ? given.lower : own.lower;
        }
        if (!net_.windows.empty())
            limits_[net_.clock - 1].has_windows = true;
        if ((replenishes() || (problem_ != "shortest" && problem_ != "elementary"))
            && std::any_of(
                limits_.begin(), limits_.end(), [](const bounds& b) { return b.lower > 0; }))
            fail("only --problem shortest and elementary take lower limits, and not with "
                 "replenishment");
    }

    // The search has no use for a resource without a limit, so it is only added up afterwards.
    void set_aside_unlimited_columns()
    {
        aside_.resize(net_.columns);
        for (std::size_t c = 1;
             c < net_.columns && (problem_ == "shortest" || problem_ == "elementary")
             && !replenishes() && net_.vertex_use.empty();
             ++c)
            if (const answer::limit& l = limits_[c - 1];
                !l.lower && l.upper == infinity && !l.has_windows)
                for (std::size_t a = 0; a < net_.arcs.size(); ++a)
                    aside_[c].push_back(std::exchange(net_.weights[a * net_.columns + c], 0));
    }

    void check_signs()
    {
        for (std::size_t a = 0; a < net_.arcs.size(); ++a)
            for (std::size_t c = 0; c < net_.columns; ++c)
            {
                if (net_.weight(a, c) + vertex_use(net_.arcs[a].head, c) >= 0)
                    continue;
                if ((c != 0 && problem_ != "shortest") || is_robust_ || replenishes()
                    || asked_.epsilon > 0)
                    fail(spprc_io::quoted(net_.column_names[c])
                            + " is negative, which this problem does not allow",
                        net_.arcs[a].line);
                if (c != 0 && (limits_[c - 1].lower || !net_.vertex_use.empty()))
                    fail(spprc_io::quoted(net_.column_names[c])
                            + " is negative, so it can have no lower limit and no use at vertices",
                        net_.arcs[a].line);
                has_negative_costs_ = has_negative_costs_ || c == 0;
            }
    }

    void scale_weights()
    {
        q_.is_whole = scale_.is_whole;
        q_.columns = net_.columns + (replenishes() ? 1 : 0);
        q_.weights = std::move(net_.weights);
        q_.weights.resize(net_.arcs.size() * q_.columns);
        // Backward, since rows may grow.
        for (std::size_t a = net_.arcs.size(); a-- != 0;)
        {
            for (std::size_t c = net_.columns; c-- != 0;)
            {
                const double service = c == net_.clock && !net_.windows.empty()
                    ? net_.windows[net_.arcs[a].tail].service
                    : 0;
                q_.weights[a * q_.columns + c] = scale_.up(q_.weights[a * net_.columns + c], c)
                    + scale_.up(service, c)
                    + (is_robust_ ? 0 : scale_.up(vertex_use(net_.arcs[a].head, c), c));
            }
            if (replenishes())
                q_.weights[a * q_.columns + net_.columns] = net_.replenishes[a] ? 1 : 0;
        }
    }

    void scale_limits()
    {
        if (is_robust_)
        {
            q_.target_cost = scale_.up(*asked_.target, 0);
            q_.worst_cost = scale_.up(limits_[0].upper, 0);
            return;
        }
        for (std::size_t c = 1; c < net_.columns; ++c)
        {
            const double at_source = scale_.up(vertex_use(q_.source, c), c);
            const bounds& given = limits_[c - 1];
            q_.limits.push_back(
                boost::spprc::between(given.lower ? scale_.up(*given.lower, c) - at_source : 0,
                    scale_.up(given.upper, c) - at_source));
        }
        for (const network::window& w : net_.windows)
            q_.limits[net_.clock - 1].windows.push_back(
                { scale_.up(w.opens, net_.clock), scale_.up(w.closes, net_.clock) });
    }

    void build_graph()
    {
        std::vector< std::pair< std::uint32_t, std::uint32_t > > ends;
        std::vector< network_query::arc_number > numbers;
        ends.reserve(net_.arcs.size());
        numbers.reserve(net_.arcs.size());
        for (std::uint32_t a = 0; a < net_.arcs.size(); ++a)
        {
            const network::arc& arc = net_.arcs[a];
            if (!net_.is_zone.empty() && net_.is_zone[arc.tail] && arc.tail != q_.source)
                continue;
            ends.emplace_back(arc.tail, arc.head);
            numbers.push_back({ a });
        }
        q_.g = { boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), numbers.begin(),
            static_cast< std::uint32_t >(net_.vertex_count) };
    }

    void choose_method()
    {
        q_.options = asked_.options_now();
        q_.paths = asked_.paths;
        q_.epsilon = asked_.epsilon.value_or(0);
        q_.by_pulse = asked_.algorithm == "pulse" && asked_.paths == 1;
        if (asked_.algorithm == "pulse-2013")
            q_.paper = { boost::spprc::unlimited, {}, 3, boost::spprc::memory_rule::three_label,
                true, true, false };
        if (asked_.algorithm == "pulse-2014")
            q_.paper.emplace().depth_limit = 2;
        if (problem_ == "pareto" && (net_.columns != 2 || has_negative_costs_))
            q_.paper.reset();
    }

    network_answer run() const
    {
        if (is_robust_)
            return solve_robust(q_);
        if (replenishes())
            return solve_replenishment(q_);
        return problem_ == "elementary" ? solve_elementary(q_)
            : problem_ == "pareto"      ? solve_pareto(q_)
                                        : solve_constrained(q_);
    }

    bool reaches_target() const
    {
        std::vector< bool > is_seen(net_.vertex_count);
        for (std::vector< std::uint32_t > open { q_.source }; !open.empty();)
        {
            const std::uint32_t v = open.back();
            open.pop_back();
            for (const std::uint32_t head : boost::make_iterator_range(adjacent_vertices(v, q_.g)))
                if (!is_seen[head])
                {
                    is_seen[head] = true;
                    open.push_back(head);
                }
        }
        return is_seen[q_.target] || (q_.source == q_.target && problem_ != "elementary");
    }

    answer translate(const network_answer& found) const
    {
        const std::size_t first_resource = is_robust_ ? 0 : 1;
        const auto is_plain_number = [](const std::string& name)
        {
            const std::size_t first = name[0] == '-' ? 1 : 0;
            return name.size() < 16 && name.size() > first
                && name.find_first_not_of("0123456789", first) == std::string::npos
                && (name[first] != '0' || name.size() == 1);
        };
        answer out;
        out.result = found.result;
        out.objective_name = is_robust_ ? "scenarios within the target" : net_.column_names[0];
        out.purpose = is_robust_   ? "the most"
            : problem_ == "pareto" ? "the trade-offs of"
                                   : "the least";
        out.limits = limits_;
        out.warnings = net_.warnings;
        out.is_unreachable = found.result.complete() && found.paths.empty() && !reaches_target();
        out.notes = net_.notes;
        out.has_rows = true;
        out.has_ids = !net_.ids.empty();
        for (const std::string& name : net_.passed_over)
        {
            if (&name == net_.passed_over.data())
                out.notes.push_back("Columns passed over: " + name);
            else
                out.notes.back() += ", " + name;
        }
        out.resource_names.assign(
            net_.column_names.begin() + static_cast< std::ptrdiff_t >(first_resource),
            net_.column_names.end());
        out.numbered_vertices = std::all_of(net_.names.begin(), net_.names.end(), is_plain_number);
        out.numbered_ids = std::all_of(net_.ids.begin(), net_.ids.end(), is_plain_number);
        for (const auto& path : found.paths)
        {
            out.paths.push_back({ is_robust_ ? path.objective : scale_.down(path.objective, 0), {},
                { net_.name(q_.source) } });
            for (std::size_t k = 0, c = first_resource; k < path.resources.size(); ++k, ++c)
            {
                long double total = path.resources[k];
                for (std::size_t i = 0; i < path.arcs.size() && !aside_[c].empty(); ++i)
                    total += scale_.up(aside_[c][path.arcs[i]], c);
                out.paths.back().resources.push_back(
                    scale_.down(total, c) + (is_robust_ ? 0 : vertex_use(q_.source, c)));
            }
            for (const std::uint32_t a : path.arcs)
            {
                const network::arc& arc = net_.arcs[a];
                out.paths.back().vertices.push_back(net_.name(arc.head));
                out.paths.back().rows.push_back(
                    { arc.row, arc.line, out.has_ids ? net_.ids[arc.row - 1] : "" });
            }
        }
        return out;
    }

    network net_;
    const request& asked_;
    std::string problem_;
    bool is_robust_;
    bool has_negative_costs_ = false;
    scaling scale_;
    std::vector< answer::limit > limits_;
    std::vector< std::vector< double > >
        aside_; // by column: the weights that the search does not get
    network_query q_;
};

} // namespace

answer solve_network(network net, const request& asked)
{
    return translator(std::move(net), asked).solve();
}

} // namespace cli

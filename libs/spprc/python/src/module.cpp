// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The module spprc._core.

#include "python_rule.hpp"
#include "running.hpp"
#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace spprc_python
{

namespace
{

template < class T, std::size_t Dimensions = 1 >
using array = nb::ndarray< const T, nb::ndim< Dimensions >, nb::c_contig, nb::device::cpu >;

void make_network(network* net, number vertices, const array< number >& tails,
    const array< number >& heads, const array< double, 2 >& weights)
{
    if (heads.size() != tails.size() || weights.shape(0) != tails.size() || weights.shape(1) == 0)
        throw nb::value_error("there must be a head and a row of weights for each tail");
    std::vector< std::pair< number, number > > ends;
    std::vector< network::arc > arcs;
    for (number a = 0; a < tails.size(); ++a)
    {
        if (std::max(tails(a), heads(a)) >= vertices)
            throw nb::value_error("an arc ends at a vertex that does not exist");
        ends.emplace_back(tails(a), heads(a));
        arcs.push_back({ a });
    }
    new (net) network { { boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(),
                            arcs.begin(), vertices },
        ends, weights.shape(1), { weights.data(), weights.data() + weights.size() }, {}, {}, {} };
}

void set_costs(network& net, const array< double >& costs)
{
    if (costs.size() != num_edges(net.g))
        throw nb::value_error("there must be a cost for each arc");
    if (net.copy)
        spprc::set_costs(*net.copy, [&](network::edge e) { return costs(net.g[e].value); });
    for (std::size_t a = 0; a < costs.size(); ++a)
        net.weights[a * net.columns] = costs(a);
}

// Raises spprc._core.Fault(what, numbers...), which the Python side puts in the caller's words.
template < class... Numbers > [[noreturn]] void raise_fault(const char* what, Numbers... numbers)
{
    PyErr_SetObject(nb::module_::import_("spprc._core").attr("Fault").ptr(),
        nb::make_tuple(what, numbers...).ptr());
    throw nb::python_error();
}

template < class Search > answer run(const query& q, Search search)
try
{
    return interruptibly(q, search);
}
catch (const spprc::negative_cycle_error& error)
{
    raise_fault("negative cycle", error.vertex_index);
}
catch (const spprc::resource_cycle_error& error)
{
    raise_fault("resource cycle", error.vertex_index, error.resource);
}
catch (const lowered_value& error)
{
    raise_fault("lowered", error.arc, error.position, error.given, error.least);
}
catch (const std::overflow_error& error)
{
    throw nb::value_error(error.what());
}

template < answer (*Solve)(network&, const query&, const spprc::options&) >
answer solve(network& net, const query& q)
{
    return run(q, [&](const spprc::options& options) { return Solve(net, q, options); });
}

// The answer and, if the parts have a `start`, each path's tuple at each of its vertices.
template < answer (*Solve)(const rule_model&, const spprc::options&) >
std::pair< answer, nb::list > solve_model(
    const network& net, const query& q, const rule_parts& parts, bool is_described)
{
    python_rule given(parts, net, q);
    const rule_model model(net, q, given.step(), given.start(), is_described);
    std::vector< std::vector< label > > labels;
    answer found = run(q,
        [&](const spprc::options& options)
        {
            answer out = Solve(model, options);
            for (std::size_t i = 0; !parts.start.is_none() && i < out.paths.size(); ++i)
                labels.push_back(model.replay(std::get< 2 >(out.paths[i])));
            return out;
        });
    nb::list traces;
    for (const auto& along : labels)
    {
        nb::list trace;
        for (const label& l : along)
            trace.append(given.tuple_of(l));
        traces.append(trace);
    }
    return { std::move(found), traces };
}

void define_rule(nb::module_& m)
{
    nb::enum_< order >(m, "Order")
        .value("less", order::less)
        .value("more", order::more)
        .value("equal", order::equal)
        .value("subset", order::subset)
        .value("superset", order::superset);
    nb::enum_< storage >(m, "Storage")
        .value("real", storage::real)
        .value("whole", storage::whole)
        .value("object", storage::object);
    nb::class_< rule_parts >(m, "RuleParts")
        .def(nb::init<>())
        .def_rw("function", &rule_parts::function, nb::arg().none())
        .def_rw("edges", &rule_parts::edges)
        .def_rw("attributes", &rule_parts::attributes)
        .def_rw("tuple_type", &rule_parts::tuple_type)
        .def_rw("start", &rule_parts::start)
        .def_rw("finite_states", &rule_parts::finite_states)
        .def_rw("members", &rule_parts::members)
        .def_rw("compiled", &rule_parts::compiled);
}

void define_query(nb::module_& m)
{
    nb::class_< range >(m, "Range")
        .def(nb::init<>())
        .def(nb::init< const range& >())
        .def_rw("lower", &range::lower)
        .def_rw("upper", &range::upper)
        .def_rw("opens", &range::opens)
        .def_rw("closes", &range::closes)
        .def_rw("tolerance", &range::tolerance)
        .def_rw("may_be_lowered", &range::may_be_lowered)
        .def_rw("better", &range::better)
        .def_rw("kept", &range::kept)
        .def_rw("start", &range::start)
        .def_rw("floor", &range::floor)
        .def_rw("equal_below", &range::equal_below);
    nb::class_< query >(m, "Query")
        .def(nb::init<>())
        .def(nb::init< const query& >())
        .def_rw("source", &query::source)
        .def_rw("target", &query::target)
        .def_rw("ranges", &query::ranges)
        .def_rw("paths", &query::paths)
        .def_rw("below", &query::below)
        .def_rw("epsilon", &query::epsilon)
        .def_rw("goal", &query::goal)
        .def_rw("gap", &query::gap)
        .def_rw("scores", &query::scores)
        .def_rw("items", &query::items)
        .def_rw("is_warm", &query::is_warm)
        .def_rw("shows_paths", &query::shows_paths)
        .def_rw("forbids_two_cycles", &query::forbids_two_cycles)
        .def_rw("time_limit", &query::time_limit)
        .def_rw("memory_limit", &query::memory_limit)
        .def_rw("threads", &query::threads)
        .def("forbid",
            [](query& q, const array< std::uint8_t >& mask)
            { q.forbidden.assign(mask.data(), mask.data() + mask.size()); })
        .def(
            "add_cut",
            [](query& q, std::vector< std::size_t > members, double penalty,
                std::optional< std::vector< std::size_t > > memory,
                std::vector< unsigned > numerators, unsigned denominator)
            {
                q.cuts.cuts.push_back({ std::move(members), penalty, std::move(memory),
                    std::move(numerators), denominator });
            },
            nb::arg(), nb::arg(), nb::arg().none(), nb::arg(), nb::arg())
        .def("add_pair",
            [](query& q, bool together, std::size_t a, std::size_t b)
            { (together ? q.pairs.together : q.pairs.apart).emplace_back(a, b); })
        .def("add_start_path",
            [](query& q, std::vector< std::size_t > vertices)
            { q.settings.start_paths.push_back(std::move(vertices)); })
        .def("set_effort",
            [](query& q, int effort, std::size_t extra_paths)
            {
                q.settings.effort = static_cast< spprc::effort >(effort);
                q.settings.extra_paths = extra_paths;
            });
}

} // namespace

} // namespace spprc_python

NB_MODULE(_core, m)
{
    using namespace spprc_python;
    // A daemon thread still holds its objects when the program ends.
    nb::set_leak_warnings(false);
    running_search::forget_all();
    m.def("forget_searches", running_search::forget_all);
    m.def("end_searches", running_search::end_all);
    m.attr("Fault") = nb::steal(PyErr_NewException("spprc._core.Fault", nullptr, nullptr));
    m.attr("FLOAT_TOLERANCE") = spprc::detail::tolerance< float >;
    m.attr("VERSION") = BOOST_SPPRC_VERSION;
    define_rule(m);
    define_query(m);
    nb::class_< answer >(m, "Answer")
        .def_prop_ro("paths", [](const answer& a) { return a.paths; })
        .def_prop_ro("report",
            [](const answer& a)
            {
                return std::tuple(to_string(a.status), static_cast< int >(a.guarantee),
                    a.lower_bound, a.factor, a.method,
                    std::vector< std::string_view >(a.unused.begin(), a.unused.end()),
                    a.labels_created);
            });
    nb::class_< network >(m, "Network")
        .def("__init__", make_network)
        .def("set_costs", set_costs)
        .def("constrained", solve< constrained >)
        .def("replenishment", solve< replenishment >)
        .def("pareto", solve< pareto >)
        .def("robust", solve< robust >)
        .def("elementary", solve< elementary >)
        .def("orienteering", solve< orienteering >)
        .def("fixable", solve< fixable >)
        .def("described_routes", solve_model< described_routes >)
        .def("described_walk", solve_model< described_walk >)
        .def("any_routes", solve_model< any_routes >)
        .def("check_order", solve_model< check_order >);
}

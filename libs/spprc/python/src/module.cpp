// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The module spprc._core: conversions, the interpreter's lock, and Ctrl-C.

#include "network.hpp"
#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <future>
#include <string>
#include <utility>
#include <vector>

namespace spprc_python
{

namespace
{

namespace nb = nanobind;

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
        weights.shape(1), { weights.data(), weights.data() + weights.size() }, {}, {}, {} };
}

void set_costs(network& net, const array< double >& costs)
{
    if (costs.size() != num_edges(net.g))
        throw nb::value_error("there must be a cost for each arc");
    const nb::gil_scoped_release released;
    const std::lock_guard< std::mutex > lock(net.mutex);
    if (net.copy)
        spprc::set_costs(*net.copy, [&](network::edge e) { return costs(net.g[e].value); });
    for (std::size_t a = 0; a < costs.size(); ++a)
        net.weights[a * net.columns] = costs(a);
}

// Runs `search(options)` without the interpreter's lock. Only the calling thread can see a signal,
// so with more threads the search gets one of its own.
template < class Search > answer interruptibly(network& net, const query& q, Search search)
{
    std::atomic< bool > cancel { false };
    std::exception_ptr interruption;
    const auto check_signals = [&]
    {
        const nb::gil_scoped_acquire held;
        if (!cancel && PyErr_CheckSignals() != 0)
        {
            interruption = std::make_exception_ptr(nb::python_error());
            cancel = true;
        }
    };
    spprc::options options;
    options.time_limit = std::chrono::duration< double >(q.time_limit);
    options.memory_limit = q.memory_limit;
    options.threads = q.threads;
    options.cancel = &cancel;
    const auto run = [&]
    {
        const nb::gil_scoped_release released;
        const std::lock_guard< std::mutex > lock(net.mutex);
        if (q.threads == 1)
        {
            options.progress = [&](const spprc::result&) { check_signals(); };
            return search(options);
        }
        auto task = std::async(std::launch::async, [&] { return search(options); });
        while (task.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready)
            check_signals();
        return task.get();
    };
    answer found = run();
    if (interruption)
        std::rethrow_exception(interruption);
    return found;
}

template < answer (*Solve)(network&, const query&, const spprc::options&) >
answer solve(network& net, const query& q)
{
    return interruptibly(
        net, q, [&](const spprc::options& options) { return Solve(net, q, options); });
}

// `type` is tuple, or a named tuple.
template < class Number >
nb::object tuple_of(nb::handle type, const Number* values, std::size_t count)
{
    const auto size = static_cast< Py_ssize_t >(count);
    auto* const kind = reinterpret_cast< PyTypeObject* >(type.ptr());
    nb::object made
        = nb::steal(kind == &PyTuple_Type ? PyTuple_New(size) : kind->tp_alloc(kind, size));
    if (!made.is_valid())
        throw nb::python_error();
    for (Py_ssize_t i = 0; i < size; ++i)
        PyTuple_SetItem(made.ptr(), i, nb::cast(values[i]).release().ptr());
    return made;
}

// Reads what a rule has returned into `after`. False if it forbids the step.
bool read_reply(const nb::object& reply, double* after, std::size_t count, nb::handle edge)
{
    if (reply.is_none())
        return false;
    if (PySequence_Check(reply.ptr()) == 0
        && (PyBool_Check(reply.ptr()) || nb::hasattr(reply, "dtype")))
        return PyObject_IsTrue(reply.ptr()) == 1;
    const auto fault = [&](const char* what)
    {
        return "the rule returned " + std::string(nb::repr(reply).c_str()) + " on edge "
            + nb::repr(edge).c_str() + what;
    };
    std::vector< double > values;
    if (!nb::try_cast(reply, values) || values.size() != count)
        throw nb::type_error((fault(", where None, a bool or a sequence of ")
            + std::to_string(count) + " numbers is needed")
                                 .c_str());
    if (std::any_of(values.begin(), values.end(), [](double x) { return !(x > -infinity); }))
        throw nb::value_error(fault(", which has NaN or minus infinity").c_str());
    std::copy(values.begin(), values.end(), after);
    return values[0] != infinity;
}

// `function(edges[arc], before, after)` is the rule, with the path as a fourth argument if the
// query shows them. It may be None.
answer solve_with_rule(network& net, const query& q, bool is_described, const nb::object& function,
    const nb::list& edges, nb::type_object label)
{
    if (PyType_IsSubtype(reinterpret_cast< PyTypeObject* >(label.ptr()), &PyTuple_Type) == 0
        || edges.size() != num_edges(net.g) || q.ranges.size() + 1 < net.columns)
        throw nb::value_error(
            "a rule needs a type of tuple, an edge for each arc and a range for each resource");
    const std::size_t count = q.ranges.size() + 1;
    const rule step
        = [&](number arc, const double* before, double* after, const std::vector< number >& path)
    {
        const nb::gil_scoped_acquire held;
        const nb::object edge = edges[arc];
        const nb::object from = tuple_of(label, before, count);
        const nb::object to = tuple_of(label, after, count);
        const nb::object reply = q.shows_paths ? function(edge, from, to,
                                     tuple_of(nb::handle(&PyTuple_Type), path.data(), path.size()))
                                               : function(edge, from, to);
        return reply.is(to) || read_reply(reply, after, count, edge);
    };
    const rule given = function.is_none() ? rule() : step;
    return interruptibly(net, q,
        [&](const spprc::options& options)
        { return (is_described ? with_described_rule : with_any_rule)(net, q, given, options); });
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
        .def("with_rule", solve_with_rule, nb::arg(), nb::arg(), nb::arg().none(), nb::arg(),
            nb::arg());
}

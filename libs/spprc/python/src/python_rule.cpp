// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "python_rule.hpp"

#include <nanobind/stl/vector.h>

#include <algorithm>
#include <string>
#include <utility>

namespace spprc_python
{
namespace
{

nb::object checked(PyObject* made)
{
    if (made == nullptr)
        throw nb::python_error();
    return nb::steal(made);
}

std::string about(nb::handle reply, nb::handle edge)
{
    return "the rule returned " + std::string(nb::repr(reply).c_str()) + " on edge "
        + nb::repr(edge).c_str();
}

// Python's or NumPy's. A number is neither.
bool is_bool(nb::handle reply)
{
    return PyBool_Check(reply.ptr())
        || (PySequence_Check(reply.ptr()) == 0 && nb::hasattr(reply, "dtype")
            && reply.attr("dtype").attr("kind").equal(nb::str("b")));
}

} // namespace

python_rule::python_rule(const rule_parts& parts, const network& net, const query& q)
    : parts_(parts), q_(q), known_(q.ranges.size())
{
    const auto is_by_arc
        = [&](nb::handle list) { return list.is_none() || nb::len(list) == net.ends.size(); };
    if (!PyType_Check(parts.tuple_type.ptr())
        || PyType_IsSubtype(
               reinterpret_cast< PyTypeObject* >(parts.tuple_type.ptr()), &PyTuple_Type)
            == 0
        || !(parts.function.is_none() || is_by_arc(parts.edges)) || !is_by_arc(parts.attributes)
        || !is_by_arc(parts.finite_states) || q.ranges.size() + 1 < net.columns)
        throw nb::value_error(
            "a rule needs a type of tuple, an edge for each arc and a range for each resource");
    if (!parts.finite_states.is_none() && !net.ends.empty())
        finite_count_ = nb::len(nb::object(parts.finite_states[0][0]));
}

label python_rule::start()
{
    label first;
    first.values.push_back(0);
    for (const range& r : q_.ranges)
    {
        first.values.push_back(r.start);
        first.exact.resize(first.exact.size() + (r.kept == storage::real ? 0 : 1));
    }
    if (!parts_.start.is_none())
        read(parts_.start, first, nb::none());
    return first;
}

rule python_rule::step()
{
    if (parts_.function.is_none())
        return {};
    if (parts_.compiled == 0)
        return [this](number arc, const label& before, label& after)
        { return call(arc, before, after); };

    // NOLINTNEXTLINE(performance-no-int-to-ptr): Numba gives the address as a number
    return [this, compiled = reinterpret_cast< compiled_rule >(parts_.compiled)](
               number arc, const label& before, label& after)
    {
        const std::int32_t said = compiled(arc, before.values.data(), after.values.data(),
            before.exact.data(), after.exact.data());
        // Only a call through the interpreter can say what went wrong.
        return said == 2 ? call(arc, before, after) : said == 1;
    };
}

nb::object python_rule::tuple_of(const label& l, nb::handle more) const
{
    const auto size
        = static_cast< Py_ssize_t >(l.values.size() + (more.is_valid() ? finite_count_ : 0));
    auto* const type = reinterpret_cast< PyTypeObject* >(parts_.tuple_type.ptr());
    nb::object made
        = checked(type == &PyTuple_Type ? PyTuple_New(size) : type->tp_alloc(type, size));
    Py_ssize_t filled = 0;
    const auto append
        = [&](nb::object x) { PyTuple_SetItem(made.ptr(), filled++, x.release().ptr()); };

    append(nb::float_(l.values[0]));
    const std::int64_t* exact = l.exact.data();
    for (std::size_t k = 0; k < q_.ranges.size(); ++k)
        if (const range& r = q_.ranges[k]; r.kept == storage::real)
            append(nb::float_(r.better == order::more ? 0 - l.values[k + 1] : l.values[k + 1]));
        else if (r.kept == storage::whole)
            append(nb::int_(*exact++));
        else
        {
            const auto address = static_cast< std::intptr_t >(*exact++);
            // NOLINTNEXTLINE(performance-no-int-to-ptr): compiled rules share these slots
            const auto* const value = reinterpret_cast< const interned* >(address);
            append(static_cast< const object_value* >(value)->object);
        }
    for (std::size_t i = 0, count = static_cast< std::size_t >(size - filled); i < count; ++i)
        append(more[i]);
    return made;
}

bool python_rule::call(number arc, const label& before, label& after)
{
    const nb::gil_scoped_acquire held;
    const nb::object edge = parts_.edges[arc];
    const bool has_states = finite_count_ != 0;
    const nb::object from
        = tuple_of(before, has_states ? nb::object(parts_.finite_states[arc][0]) : nb::object());
    const nb::object to
        = tuple_of(after, has_states ? nb::object(parts_.finite_states[arc][1]) : nb::object());
    const nb::object reply = q_.shows_paths
        ? parts_.function(edge, from, to, nb::tuple(nb::cast(before.path)))
        : parts_.attributes.is_none() ? parts_.function(edge, from, to)
                                      : parts_.function(edge, from, to, parts_.attributes[arc]);
    if (reply.is(to) || reply.is_none())
        return reply.is(to);
    if (!PyTuple_Check(reply.ptr()) && is_bool(reply))
        return PyObject_IsTrue(reply.ptr()) == 1;
    read(reply, after, edge);
    return true;
}

// A reply may leave out the finite states, which no rule can change.
void python_rule::read(nb::handle reply, label& into, nb::handle edge)
{
    const std::size_t count = into.values.size();
    const auto wrong_type = [&](const std::string& needed)
    {
        PyErr_Clear();
        return nb::type_error((about(reply, edge) + ", where " + needed + " is needed").c_str());
    };
    const Py_ssize_t size = PySequence_Check(reply.ptr()) != 0 && !PyUnicode_Check(reply.ptr())
            && !PyBytes_Check(reply.ptr())
        ? PySequence_Size(reply.ptr())
        : -1;
    if (size != static_cast< Py_ssize_t >(count)
        && size != static_cast< Py_ssize_t >(count + finite_count_))
        throw wrong_type("None, a bool or a sequence of " + std::to_string(count) + " numbers");

    std::int64_t* exact = into.exact.data();
    for (std::size_t i = 0; i < count; ++i)
    {
        nb::object x = checked(PySequence_GetItem(reply.ptr(), static_cast< Py_ssize_t >(i)));
        const storage kept = i == 0 ? storage::real : q_.ranges[i - 1].kept;
        double& value = into.values[i];
        if (kept == storage::object)
            *exact++ = intern(i - 1, std::move(x));
        else if (kept == storage::whole)
        {
            if (PyIndex_Check(x.ptr()) == 0 || !nb::try_cast(x, *exact++))
                throw wrong_type(
                    "an integer of 64 bits, as value " + std::to_string(i) + " is at the start,");
        }
        else if (!nb::try_cast(x, value))
            throw wrong_type("None, a bool or a sequence of " + std::to_string(count) + " numbers");
        else if (i != 0 && q_.ranges[i - 1].better == order::more && value == value)
            value = -value;
        else if (!(value > -infinity))
            throw nb::value_error(
                (about(reply, edge) + ", which has NaN or minus infinity").c_str());
    }
}

std::int64_t python_rule::intern(std::size_t k, nb::object object)
{
    if (PySet_Check(object.ptr()))
        object = checked(PyFrozenSet_New(object.ptr()));
    if (PyObject* const address = PyDict_GetItemWithError(known_[k].ptr(), object.ptr()))
        return nb::cast< std::int64_t >(nb::handle(address));
    PyErr_Clear(); // `members` has the better words for an object that has no hash

    const auto members = nb::cast< std::vector< std::size_t > >(parts_.members(k, object));
    object_value& added = objects_.emplace_back();
    for (const std::size_t member : members)
    {
        added.members.resize(std::max(added.members.size(), member / 64 + 1));
        added.members[member / 64] |= std::uint64_t(1) << member % 64;
    }
    added.object = object;
    const std::int64_t address
        = reinterpret_cast< std::intptr_t >(static_cast< interned* >(&added));
    known_[k][object] = address;
    return address;
}

} // namespace spprc_python

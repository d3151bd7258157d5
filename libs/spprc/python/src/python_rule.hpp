// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// A rule that is written in Python, or that Numba has compiled, and the tuples that it sees.

#ifndef BOOST_SPPRC_PYTHON_SRC_PYTHON_RULE_HPP
#define BOOST_SPPRC_PYTHON_SRC_PYTHON_RULE_HPP

#include "rule_model.hpp"
#include <nanobind/nanobind.h>

#include <cstddef>
#include <cstdint>
#include <deque>
#include <vector>

namespace spprc_python
{

namespace nb = nanobind;

// What the Python side says about a rule. The lists are by arc.
struct rule_parts
{
    // `function(edge, before, after)`, or None. A fourth argument is the arc's entry in
    // `attributes` unless that is None, or the path so far if the query shows them.
    nb::object function = nb::none();
    nb::list edges;
    nb::object attributes = nb::none();

    nb::object tuple_type
        = nb::borrow(reinterpret_cast< PyObject* >(&PyTuple_Type)); // or a named one
    nb::object start = nb::none(); // a tuple of the first values; by default, the ranges' own

    // None, or for each arc the tuples of finite states that end `before` and `after`.
    nb::object finite_states = nb::none();

    // `members(k, object)` checks a value of range k that is kept as an object, and lists its
    // members' numbers if it is a set.
    nb::object members = nb::none();

    // 0, or the address of a compiled_rule that does what `function` does.
    std::uintptr_t compiled = 0;
};

// Gives 0 to forbid the step, 1 to take it, and 2 if it has failed.
using compiled_rule = std::int32_t (*)(std::int64_t arc, const double* before, double* after,
    const std::int64_t* exact_before, std::int64_t* exact_after);

// For one search. Only the result of `step` may be used without the interpreter's lock.
class python_rule
{
public:
    python_rule(const rule_parts& parts, const network& net, const query& q);

    label start();
    rule step();
    nb::object tuple_of(const label& l, nb::handle more = {}) const;

private:
    struct object_value : interned
    {
        nb::object object;
    };

    bool call(number arc, const label& before, label& after);
    void read(nb::handle reply, label& into, nb::handle edge);
    std::int64_t intern(std::size_t k, nb::object object);

    const rule_parts& parts_;
    const query& q_;
    std::size_t finite_count_ = 0;
    std::deque< object_value > objects_;
    std::vector< nb::dict > known_; // by range, from each object to its address in objects_
};

} // namespace spprc_python

#endif

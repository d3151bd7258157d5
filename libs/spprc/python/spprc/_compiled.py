# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""A rule that Numba has compiled, as a C function that the search calls without the interpreter."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np

from spprc import _core

# The table of the arcs is found by its address, which is a constant of the compiled code.
_SOURCE = """
def step(arc, before, after, exact_before, exact_after):
    row = carray(address(), count, row_type)[arc]
    try:
        reply = rule({edge}, label({before}), label({after}){attributes})
    except Exception:
        return 2
{store}
"""


class _NotNumbers(Exception):
    pass


def compile_rule(parts: _core.RuleParts, is_real: Sequence[bool], orders: Sequence[str]) -> Any:
    """Sets `parts.compiled` if the function is Numba's. Returns what must outlive that, or None."""
    numba = sys.modules.get("numba")
    if numba is None or not numba.extending.is_jitted(parts.function) or not parts.edges:
        return None
    try:
        return _compile(numba, parts, is_real, orders)
    except _NotNumbers as cause:
        warnings.warn(
            f"the compiled rule is called through the interpreter, which is slow, because {cause}",
            stacklevel=5,
        )
        return None


def _compile(
    numba: Any, parts: _core.RuleParts, is_real: Sequence[bool], orders: Sequence[str]
) -> Any:
    types = numba.types
    table = _table_of_arcs(parts)
    names = table.dtype.names or ()
    if any(not real and not _fits(x) for real, x in zip(is_real, parts.start, strict=True)):
        raise _NotNumbers("a value of state is not a number of 64 bits")

    # Where each value is kept. The library holds the negative of a float of which more is better.
    places, exact = [], 0
    for i, (real, order) in enumerate(zip(is_real, orders, strict=True)):
        places.append(
            ("-" if order == "more" else "", f"{{}}[{i}]") if real else ("", f"exact_{{}}[{exact}]")
        )
        exact += not real

    def values(side: str) -> str:
        own = [sign + place.format(side) for sign, place in places]
        return ", ".join(own + [f"row[{name!r}]" for name in names if name.startswith(f"{side} ")])

    ends = [f"row[{name!r}]" for name in names if name.startswith("end ")]
    is_tuple = isinstance(parts.edges[0], tuple)
    label = parts.tuple_type
    label_type = numba.typeof(
        label(*[0.0 if real else 0 for real in is_real], *[0] * (len(label._fields) - len(is_real)))
    )
    signature = [
        types.UniTuple(types.int64, len(ends)) if is_tuple else types.int64,
        label_type,
        label_type,
    ]
    if parts.attributes is not None:
        signature.append(numba.from_dtype(table.dtype))
    parts.function.compile(tuple(signature))
    returned = parts.function.overloads[tuple(signature)].signature.return_type

    @numba.extending.intrinsic  # type: ignore[untyped-decorator]
    def address(_: Any) -> Any:
        def generate(context: Any, builder: Any, *_: Any) -> Any:
            pointer = context.get_value_type(types.voidptr)
            return builder.inttoptr(context.get_constant(types.uintp, table.ctypes.data), pointer)

        return types.voidptr(), generate

    source = _SOURCE.format(
        edge=f"({', '.join(ends)},)" if is_tuple else ends[0],
        before=values("before"),
        after=values("after"),
        attributes="" if parts.attributes is None else ", row",
        store="\n".join(
            "    " + line for line in _store(types, returned, places, is_real, len(label._fields))
        ),
    )
    scope = {
        "carray": numba.carray,
        "address": address,
        "count": len(table),
        "row_type": table.dtype,
        "rule": parts.function,
        "label": label,
        "lowest": -np.inf,
    }
    exec(source, scope)
    floats, integers = types.CPointer(types.float64), types.CPointer(types.int64)
    step = numba.cfunc(types.int32(types.int64, floats, floats, integers, integers))(scope["step"])
    parts.compiled = step.address
    return step, table


def _store(
    types: Any, returned: Any, places: Sequence[tuple[str, str]], is_real: Sequence[bool], size: int
) -> list[str]:
    """The code that takes a reply of this type. Any fault is left to the interpreter to name."""
    plain = returned.type if isinstance(returned, types.Optional) else returned
    if isinstance(plain, types.NoneType):
        return ["return 0"]
    lines = ["if reply is None:", "    return 0"]
    if isinstance(plain, types.Boolean):
        return [*lines, "return 1 if reply else 0"]
    if not isinstance(plain, types.BaseTuple) or len(plain) not in (len(places), size):
        return [*lines, "return 2"]
    whole = (types.Integer, types.Boolean)
    for i, real in enumerate(is_real):
        if not isinstance(plain[i], (*whole, types.Float) if real else whole):
            return [*lines, "return 2"]
    lines.append(f"{', '.join(f'x{i}' for i in range(len(plain)))}, = reply")
    for i, (sign, _) in enumerate(places):
        if is_real[i]:
            lines += [f"if {f'x{i} != x{i}' if sign else f'not x{i} > lowest'}:", "    return 2"]
    lines += [f"{place.format('after')} = {sign}x{i}" for i, (sign, place) in enumerate(places)]
    return [*lines, "return 1"]


def _fits(x: Any) -> bool:
    return isinstance(x, (int, np.integer, np.bool_)) and -(2**63) <= int(x) < 2**63


def _table_of_arcs(parts: _core.RuleParts) -> np.ndarray[Any, Any]:
    """A record for each arc, with its edge, its finite states and its numeric attributes."""
    columns: dict[str, Any] = {}

    def add(prefix: str, rows: Sequence[Any], what: str) -> None:
        if not all(_fits(x) for row in rows for x in row):
            raise _NotNumbers(f"{what} are not integers")
        for i, column in enumerate(np.array(rows, dtype=np.int64).T):
            columns[f"{prefix} {i}"] = column

    add("end", [e if isinstance(e, tuple) else (e,) for e in parts.edges], "the vertices")
    if parts.finite_states is not None:
        for side, name in enumerate(("before", "after")):
            add(name, [states[side] for states in parts.finite_states], "the finite states")
    for name in parts.attributes[0] if parts.attributes is not None else ():
        values = [row.get(name) for row in parts.attributes]
        if isinstance(name, str) and all(
            _fits(x) or isinstance(x, (float, np.floating)) for x in values
        ):
            columns[name] = np.array(values)
    layout = np.dtype([(name, column.dtype) for name, column in columns.items()], align=True)
    table = np.empty(len(parts.edges), dtype=layout)
    for name, column in columns.items():
        table[name] = column
    return table
